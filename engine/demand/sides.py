"""The side rules: each side of a pipe gives half its length to the zone built there, stretch by stretch."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ...i18n import tr
from ..base import fields as f
from ..base.arrays import Flags, Floats, Ints, objects, pair_keys, run_starts
from ..base.findings import listed
from ..base.tables.rows import Names
from ..base.tables.table import NewLayer
from ..network.lines import Lines, cross
from ..network.model import Pipes
from .zones import Zones

LEFT, RIGHT = 0, 1
_UNBUILT = ("-", "–", "—", "−")
_SLACK = 0.05  # m: so that a block drawn exactly at the reach is found in every CRS
_SLIVER = 0.1  # m


@dataclass(frozen=True)
class Stretches:
    """Built stretches, ordered along each side. Side 2·i is the left of pipe i as drawn, 2·i + 1 its right."""

    side: Ints
    zone: Ints
    start: Floats  # m along the line
    end: Floats

    def __getitem__(self, chosen: Flags | Ints) -> Stretches:
        return Stretches(self.side[chosen], self.zone[chosen], self.start[chosen], self.end[chosen])

    @property
    def pipe(self) -> Ints:
        return self.side // 2

    def calculated_lengths(self, pipes: Pipes) -> Floats:
        """Half of each stretch, m, scaled to the pipe's typed length if it has one."""
        return (self.end - self.start) / 2 * (pipes.length / pipes.lines.length)[self.pipe]


def built_stretches(pipes: Pipes, zones: Zones, reach: float) -> Stretches:
    """Which zone is built along which stretch of each side.

    A street is up to twice the reach wide. Such a gap does not interrupt a frontage, and a frontage runs on
    to a node that stands within the reach of it, in the middle of a crossing.
    """
    reach += _SLACK
    found = _across_streets(_probe(pipes.lines, zones, reach), 2 * reach)
    length = pipes.lines.length[found.pipe]
    found = Stretches(found.side, found.zone, np.maximum(found.start, 0), np.minimum(found.end, length))
    found = found[found.end - found.start > np.minimum(_SLIVER, length / 2)]
    return _overridden(_up_to_neighbours(found, pipes.lines, reach), pipes, zones)


def _probe(lines: Lines, zones: Zones, reach: float) -> Stretches:
    """Follow each side at the reach, and a street's width past both ends, noting the zones on the way."""
    vertex = np.repeat(lines.segments, 2)
    pipe = lines.owner[vertex]
    side = 2 * pipe + np.tile([LEFT, RIGHT], len(lines.segments))
    direction = lines.xy[vertex + 1] - lines.xy[vertex]
    direction /= np.hypot(*direction.T)[:, None]
    outwards = np.where(side % 2 == LEFT, reach, -reach)[:, None] * direction[:, ::-1] * [-1, 1]
    before, after = 2 * reach * (vertex == lines.first[pipe]), 2 * reach * (vertex + 1 == lines.last[pipe])
    along = lines.along[vertex] - before
    span = lines.along[vertex + 1] + after - along
    origin = lines.xy[vertex] + outwards - before[:, None] * direction

    crossed, distance = _crossings(origin, direction, span, zones)
    every = np.arange(len(span))
    probe, distance = np.concatenate([every, crossed, every]), np.concatenate([0 * span, distance, span])
    order = np.lexsort((distance, probe))
    probe, distance = probe[order], distance[order]
    piece = np.flatnonzero((probe[1:] == probe[:-1]) & (np.diff(distance) > 1e-9))
    probe, start, end = probe[piece], distance[piece], distance[piece + 1]
    zone = zones.at(origin[probe] + direction[probe] * ((start + end) / 2)[:, None])
    return _in_order(Stretches(side[probe], zone, along[probe] + start, along[probe] + end)[zone >= 0])


def _crossings(origin: Floats, direction: Floats, span: Floats, zones: Zones) -> tuple[Ints, Floats]:
    """Each probe that crosses a zone's edge, and how far along it does."""
    outline = Lines(shapely.get_rings(zones.polygons))
    edges = np.stack([outline.xy[outline.segments], outline.xy[outline.segments + 1]], axis=1)
    probes = shapely.linestrings(np.stack([origin, origin + direction * span[:, None]], axis=1))
    probe, edge = shapely.STRtree(shapely.linestrings(edges)).query(probes)
    run, offset = edges[edge, 1] - edges[edge, 0], edges[edge, 0] - origin[probe]
    with np.errstate(divide="ignore", invalid="ignore"):
        sine = cross(direction[probe], run)
        distance, on_edge = cross(offset, run) / sine, cross(offset, direction[probe]) / sine
    hit = (distance > 0) & (distance < span[probe]) & (np.abs(on_edge - 0.5) <= 0.5 + 1e-9)
    return probe[hit], distance[hit]


def _in_order(stretches: Stretches) -> Stretches:
    return stretches[np.lexsort((stretches.start, stretches.side))]


def _across_streets(found: Stretches, street: float) -> Stretches:
    """Merge neighbouring stretches of one zone."""
    first = run_starts(found.side, found.zone)
    first[1:] |= found.start[1:] - found.end[:-1] > street
    return Stretches(found.side[first], found.zone[first], found.start[first], found.end[np.roll(first, -1)])


def _up_to_neighbours(found: Stretches, lines: Lines, reach: float) -> Stretches:
    """Share a street between two zones equally, and carry frontages on to the pipe's ends."""
    start, end = found.start.copy(), found.end.copy()
    first = run_starts(found.side)
    street = np.flatnonzero(~first[1:] & (start[1:] - end[:-1] <= 2 * reach))
    end[street] = start[street + 1] = (end[street] + start[street + 1]) / 2
    # Never by more than the frontage itself: a pipe that barely touches a zone does not front it.
    allowed, length = np.minimum(reach, end - start), lines.length[found.pipe]
    start[first & (start <= allowed)] = 0
    end = np.where(np.roll(first, -1) & (length - end <= allowed), length, end)
    return Stretches(found.side, found.zone, start, end)


def _overridden(found: Stretches, pipes: Pipes, zones: Zones) -> Stretches:
    texts = np.column_stack([pipes.rows.texts(f.ZONE_LEFT), pipes.rows.texts(f.ZONE_RIGHT)]).ravel()
    side = np.flatnonzero(texts != "")
    zone = Names(zones.ids).find(texts[side])
    for unknown in side[zone < 0]:
        if texts[unknown] not in _UNBUILT:
            field = (f.ZONE_LEFT, f.ZONE_RIGHT)[unknown % 2]
            pipes.rows.error(
                [unknown // 2],
                tr("{field} names the zone “{zone}”, which does not exist", field=field.name, zone=texts[unknown]),
                tr("Enter one of {zones}, or “-” for an unbuilt side.", zones=listed(zones.ids, 20)),
            )
    length = pipes.lines.length[side // 2]
    typed = Stretches(side, zone, 0 * length, length)[(zone >= 0) & (length > 0)]
    kept = found[texts[found.side] == ""]
    return _in_order(Stretches(*(np.concatenate(pair) for pair in zip(vars(kept).values(), vars(typed).values()))))


def lengths_layer(stretches: Stretches, pipes: Pipes, zones: Zones) -> NewLayer:
    pairs, pair = np.unique(pair_keys(stretches.pipe, stretches.zone, len(zones)), return_inverse=True)
    pipe, zone = np.divmod(pairs, len(zones))
    total = np.bincount(pair, stretches.calculated_lengths(pipes), len(pairs))
    return NewLayer(f.LENGTHS, {f.PIPE: pipes.rows.ids[pipe], f.ZONE: zones.ids[zone], f.LEN_CALC: total})


def sides_layer(stretches: Stretches, pipes: Pipes, zones: Zones) -> NewLayer:
    columns = {
        f.PIPE: pipes.rows.ids[stretches.pipe],
        f.SIDE: objects(["left", "right"])[stretches.side % 2],
        f.ZONE: zones.ids[stretches.zone],
        f.LEN_CALC: stretches.calculated_lengths(pipes),
    }
    return NewLayer(f.SIDES, columns, pipes.lines.cut(stretches.pipe, stretches.start, stretches.end))
