"""Joins loose lines into a network: where its nodes are, and where each line is cut."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...i18n import tr
from ..base.arrays import Flags, Floats, Ints, Shapes, pair_keys, run_starts
from ..base.tables.shapes import POINT, TOUCHING, parts_of
from .lines import Lines
from .model import components

SAME_NODE = 0.3  # m: the user's own nodes are merged only when this close, however wide the tolerance

# Takes lines, what was done to them, where, and by how far (m) if that matters.
Listing = Callable[[Ints, str, Floats, "Floats | None"], None]


@dataclass(frozen=True)
class Pieces:
    """Stretches of the lines, each between two nodes."""

    line: Ints
    start: Floats  # m along the line
    end: Floats
    nodes: Ints  # two columns

    def __getitem__(self, chosen: Flags | Ints) -> Pieces:
        return Pieces(self.line[chosen], self.start[chosen], self.end[chosen], self.nodes[chosen])


def _close_pairs(xy: Floats, distance: float) -> Ints:
    return cKDTree(xy).query_pairs(distance, output_type="ndarray") if len(xy) else np.empty((0, 2), dtype=int)


def _groups(xy: Floats) -> tuple[Ints, Floats]:
    """Which points are at one place, and those places."""
    group = components(len(xy), *_close_pairs(xy, TOUCHING).T)
    places = np.empty((group.max(initial=-1) + 1, 2))
    order = np.lexsort(xy.T)  # the same member whatever the order of features
    places[group[order]] = xy[order]
    return group, places


def _gathered(places: Floats, pairs: Ints, rank: Ints, chain: Ints, tolerance: float) -> Ints:
    """The place to which each moves. Pairs merge in turn, while all stay within the tolerance and no chain folds."""
    xy, ranks, chains = places.tolist(), rank.tolist(), chain.tolist()
    centre = list(range(len(xy)))
    members = {place: [place] for place in np.unique(pairs).tolist()}
    for first, second in pairs.tolist():
        a, b = sorted((centre[first], centre[second]), key=ranks.__getitem__)
        if a == b or {chains[place] for place in members[a]} & {chains[place] for place in members[b]}:
            continue
        both = members[a] + members[b]
        for target in (a, b, *both):
            if all(math.dist(xy[target], xy[place]) <= tolerance for place in both):
                members[target] = both
                for place in both:
                    centre[place] = target
                break
    return np.array(centre, dtype=int)


class Noding:
    """The user's nodes come first in `xy` and never move. `alias` sends a merged node to the one that stays."""

    def __init__(self, shapes: Shapes, given: Floats, tolerance: float, listing: Listing) -> None:
        self.shapes, self.lines, self.tolerance, self._list = shapes, Lines(shapes), max(tolerance, TOUCHING), listing
        self.xy, self.given = given.copy(), len(given)
        self.alias = np.arange(len(given))
        self.end_node = np.full((len(shapes), 2), -1)
        self.span = np.column_stack([np.zeros(len(shapes)), self.lines.length])  # what is left of each line
        self._cuts: list[tuple[Ints, Floats, Ints]] = []  # line, distance along it, node
        self._tree = shapely.STRtree(shapes)

    def _add_nodes(self, xy: Floats) -> Ints:
        numbers = len(self.xy) + np.arange(len(xy))
        self.xy, self.alias = np.vstack([self.xy, xy]), np.append(self.alias, numbers)
        return numbers

    def _nodes_at(self, xy: Floats, within: float) -> Ints:
        """The node near each place, made if there is none."""
        live = np.unique(self.alias)
        node = np.append(live, -1)[cKDTree(self.xy[live]).query(xy, distance_upper_bound=within)[1]]
        group, places = _groups(xy[node < 0])
        node[node < 0] = self._add_nodes(places)[group]
        return node

    def snap_to_given_nodes(self) -> None:
        if self.given == 0:
            return
        pairs = _close_pairs(self.xy, min(self.tolerance, SAME_NODE))
        exact = cKDTree(self.xy).query(self.lines.ends, distance_upper_bound=TOUCHING)[1]
        linked = set(map(tuple, np.sort(exact, axis=1).tolist()))
        pairs = pairs[np.array([tuple(pair) not in linked for pair in pairs.tolist()], dtype=bool)]
        group = components(self.given, *pairs.T)
        self.alias = np.unique(group, return_index=True)[1][group]

        live = np.unique(self.alias)
        distance, near = cKDTree(self.xy[live]).query(self.lines.ends, k=2, distance_upper_bound=self.tolerance)
        near = np.append(live, -1)[near]
        self.end_node = near[:, :, 0].copy()
        # A short line between two close nodes may have both ends nearer to one of them.
        chord = np.linalg.norm(self.lines.ends[:, 0] - self.lines.ends[:, 1], axis=1)
        folded = np.flatnonzero((near[:, 0, 0] == near[:, 1, 0]) & (near[:, 0, 0] >= 0) & (chord > TOUCHING))
        detour = distance[folded, :, 1] - distance[folded, :, 0]
        side = detour.argmin(axis=1)
        other = near[folded, side, 1]
        self.end_node[folded[other >= 0], side[other >= 0]] = other[other >= 0]

    def join_free_ends(self) -> None:
        """Ends within the tolerance meet where most of them already do. No end moves further than that."""
        free = self.end_node < 0
        group, places = _groups(self.lines.ends[free])
        ends = np.full(free.shape, -1)
        ends[free] = group
        # Ends that short lines already join are a finely drawn curve, not a gap.
        short = ends[(self.lines.length <= self.tolerance) & free.all(axis=1)]
        chain = components(len(places), *short.T)
        pairs = _close_pairs(places, self.tolerance)
        pairs = pairs[chain[pairs[:, 0]] != chain[pairs[:, 1]]]
        rank = np.argsort(np.lexsort((*places.T, -np.bincount(group, minlength=len(places)))))
        gap = np.linalg.norm(places[pairs[:, 0]] - places[pairs[:, 1]], axis=1)
        pairs = pairs[np.lexsort((*np.sort(rank[pairs], axis=1).T, gap.round(3)))]
        kept, index = np.unique(_gathered(places, pairs, rank, chain, self.tolerance), return_inverse=True)
        self.end_node[free] = self._add_nodes(places[kept])[index[group]]

    def join_shared_vertices(self) -> None:
        """A vertex from which lines leave in three or more directions is a junction."""
        lines = self.lines
        inner = np.ones(len(lines.xy), dtype=bool)
        inner[lines.first] = inner[lines.last] = False
        if not inner.any():
            return
        group, places = _groups(lines.xy)
        a, b = group[lines.segments], group[lines.segments + 1]
        links = np.unique(pair_keys(np.append(a, b), np.append(b, a), len(places))[np.tile(a != b, 2)])
        ways = np.bincount(links // len(places), minlength=len(places))
        vertex = np.flatnonzero(
            inner & (ways[group] > 2) & (np.bincount(group[inner], minlength=len(places))[group] > 1)
        )
        self._cut_at(lines.owner[vertex], lines.along[vertex], places[group[vertex]], tr("split at a shared vertex"))

    def join_crossings(self) -> None:
        a, b = self._tree.query(self.shapes, predicate="intersects")
        a, b = a[a < b], b[a < b]
        apart = ~shapely.touches(self.shapes[a], self.shapes[b])
        a, b = a[apart], b[apart]
        points, pair = parts_of(shapely.intersection(self.shapes[a], self.shapes[b]), POINT)
        line, points = np.concatenate([a[pair], b[pair]]), np.tile(points, 2)
        along = shapely.line_locate_point(self.shapes[line], points)
        # Near an end it is an overshoot, which `join_tees` trims.
        inner = np.tile(
            (np.minimum(along, self.lines.length[line] - along) > self.tolerance).reshape(2, -1).all(axis=0), 2
        )
        self._cut_at(line[inner], along[inner], shapely.get_coordinates(points[inner]), tr("split at a crossing"))

    def _cut_at(self, line: Ints, along: Floats, xy: Floats, what: str) -> None:
        if len(line):
            node = self._nodes_at(xy, min(self.tolerance, SAME_NODE))
            new = ~self._attached(line, node) | (np.minimum(along, self.lines.length[line] - along) > self.tolerance)
            self._cuts.append((line[new], along[new], node[new]))
            self._list(line[new], what, xy[new], None)

    def _attached(self, line: Ints, node: Ints) -> Flags:
        size = len(self.xy)
        known = [(np.arange(len(self.shapes))[:, None], self.end_node), *((a, b) for a, _, b in self._cuts)]
        return np.isin(pair_keys(line, node, size), np.concatenate([pair_keys(a, b, size).ravel() for a, b in known]))

    def _degree(self) -> Ints:
        cut_nodes = [node for _, _, node in self._cuts]
        return np.bincount(np.concatenate([self.end_node.ravel(), *cut_nodes, *cut_nodes]), minlength=len(self.xy))

    def join_tees(self) -> None:
        """Split a line at each node that lies on it, or that ends another line within the tolerance of it."""
        degree, live = self._degree(), np.unique(self.alias)
        pieces = self.pieces()
        part = components(len(self.xy), *pieces.nodes.T)
        corners = np.stack([self.xy[live] - self.tolerance, self.xy[live] + self.tolerance], axis=1)
        node, line = self._tree.query(shapely.linestrings(corners))
        node = live[node]
        loose = ~self._attached(line, node)
        node, line = node[loose], line[loose]
        points = shapely.points(self.xy[node])
        gap, along = shapely.distance(points, self.shapes[line]), shapely.line_locate_point(self.shapes[line], points)

        own_end = np.zeros(len(self.xy), dtype=int)  # of a dead end: 2 × its line + which end
        own_end[self.end_node.ravel()] = np.arange(self.end_node.size)
        root = self.end_node.ravel()[own_end[node] ^ 1]
        separate, on_it = part[node] != part[self.end_node[line, 0]], gap <= min(self.tolerance, SAME_NODE)
        # A short stub beside the line that it springs from is not a gap.
        stub = (self.end_node[line] == root[:, None]).any(axis=1) & (
            self.lines.length[own_end[node] // 2] < 3 * self.tolerance
        )
        midway = np.minimum(along, self.lines.length[line] - along) > np.maximum(gap, TOUCHING)
        reaches = (gap <= self.tolerance) & (separate | on_it | ((degree[node] == 1) & ~stub & midway))
        chosen = np.flatnonzero(reaches & (midway | separate))
        chosen = chosen[np.lexsort((gap[chosen], node[chosen]))]
        chosen = chosen[run_starts(node[chosen]) | (gap[chosen] <= TOUCHING)]
        node, line, gap, along, midway = (column[chosen] for column in (node, line, gap, along, midway))

        self._merge_with_ends(node[~midway], line[~midway], along[~midway])
        node, line, gap, along = (column[midway] for column in (node, line, gap, along))
        moving = (node >= self.given) & (gap > 0) & run_starts(node)
        crossing = self._overshoots(own_end[node], line, moving & (degree[node] == 1))
        along = np.where(np.isnan(crossing), along, crossing)
        self.xy[node[moving]] = self.lines.at(line[moving], along[moving])
        self._cuts.append((line, along, node))
        self._list(line, tr("split where another line or a node meets it"), self.xy[node], None)
        self._merge_close_cuts()

    def _overshoots(self, own_end: Ints, main: Ints, dead_end: Flags) -> Floats:
        """How far along the main a dead end has crossed it within the tolerance; NaN if it has not."""
        along, chosen = np.full(len(main), np.nan), np.flatnonzero(dead_end)
        tails = self.lines.cut(own_end[chosen] // 2, *self._tail(own_end[chosen], 2 * self.tolerance))
        points, which = parts_of(shapely.intersection(tails, self.shapes[main[chosen]]), POINT)
        along[chosen[which]] = shapely.line_locate_point(self.shapes[main[chosen[which]]], points)
        return along

    def _tail(self, end: Ints, reach: Floats | float) -> tuple[Floats, Floats]:
        length = self.lines.length[end // 2]
        reach = np.minimum(reach, 0.45 * length)
        return np.where(end % 2 == 0, 0, length - reach), np.where(end % 2 == 0, reach, length)

    def _merge(self, a: Ints, b: Ints) -> None:
        every = np.arange(len(self.xy))
        group = components(len(self.xy), np.concatenate([a, every]), np.concatenate([b, self.alias]))
        self.alias = np.unique(group, return_index=True)[1][group]

    def _merge_with_ends(self, node: Ints, line: Ints, along: Floats) -> None:
        """Separate parts that come within the tolerance at their nodes."""
        other = self.end_node[line, (along > self.lines.length[line] / 2).astype(int)]
        near = np.linalg.norm(self.xy[node] - self.xy[other], axis=1) <= self.tolerance
        lone = (self._degree()[node] == 0) & (other < self.given)  # no gap: just a node that no line reaches
        self._merge(node[near & ~lone], other[near & ~lone])

    def _merge_close_cuts(self) -> None:
        """Two branches that meet a main from either side share one node."""
        line, along, node = self._cuts[-1]
        order = np.lexsort((along, line))
        line, along, node = line[order], along[order], node[order]
        close = (
            (line[1:] == line[:-1])
            & (np.diff(along) <= self.tolerance)
            & (np.maximum(node[1:], node[:-1]) >= self.given)
        )
        close[1:] &= ~close[:-1]  # never in a chain
        self._merge(node[:-1][close], node[1:][close])

    def trim_ends(self) -> None:
        """List each end that moves, and cut off what runs on past its node."""
        places = self.xy[self.alias[self.end_node]].reshape(-1, 2)
        gap = np.linalg.norm(places - self.lines.ends.reshape(-1, 2), axis=1)
        end = np.flatnonzero(gap > TOUCHING)
        along = self.lines.nearest(end // 2, places[end], *self._tail(end, 2 * gap[end]))
        past = np.abs(along - self.span.ravel()[end]) > gap[end] / 2
        self.span.ravel()[end[past]] = along[past]
        for chosen, what in ((end[past], tr("an overshoot was trimmed")), (end[~past], tr("a gap was closed"))):
            self._list(chosen // 2, what, places[chosen], gap[chosen])

    def split_rings(self) -> None:
        pieces = self.pieces()
        rings = pieces[(pieces.nodes[:, 0] == pieces.nodes[:, 1]) & (pieces.end - pieces.start > 4 * self.tolerance)]
        middle = (rings.start + rings.end) / 2
        xy = self.lines.at(rings.line, middle)
        wide = np.linalg.norm(xy - self.xy[rings.nodes[:, 0]], axis=1) > self.tolerance
        self._cuts.append((rings.line[wide], middle[wide], self._add_nodes(xy[wide])))
        self._list(rings.line[wide], tr("it ran from a node to itself, and a node was put on it"), xy[wide], None)

    def pieces(self) -> Pieces:
        """Every stretch between two marks on a line, those from a node to itself included."""
        every = np.arange(len(self.shapes))
        ends = [(every, self.span[:, side], self.end_node[:, side]) for side in (0, 1)]
        line, along, node = (np.concatenate(column) for column in zip(ends[0], *self._cuts, ends[1]))
        along = np.clip(along, *self.span[line].T)
        order = np.lexsort((along, line))
        line, along, node = line[order], along[order], self.alias[node[order]]
        first = np.flatnonzero(line[1:] == line[:-1])
        return Pieces(line[first], along[first], along[first + 1], np.column_stack([node[first], node[first + 1]]))
