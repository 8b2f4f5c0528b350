"""A smooth surface over the served land that has the pipes' own values all along them."""

from __future__ import annotations

import numpy as np
import shapely
from scipy import sparse
from scipy.sparse.linalg import splu
from scipy.spatial import ConvexHull, Delaunay, QhullError, cKDTree

from ..base.arrays import Flags, Floats, Ints, ranges
from .lines import cross
from .model import Network, components

_CELLS = 3500  # over the served land
_MOST_SAMPLES = 20_000  # beyond which the pipes lie close enough by themselves
_MARGIN = 2.2  # cells beyond the outer pipes
_STIFFNESS = 3.0  # cells over which a change of slope is spread


def _served(network: Network, wet: Flags, draws: Flags) -> Flags:
    """The links among the nodes that draw water, which leaves out conduits from afar."""
    links = network.joined & (wet[network.start] | wet[network.end]) & (network.pipes.lines.count > 0)
    if draws.sum() < 3 or not links.any():
        return links
    try:
        hull = shapely.polygons(network.xy[draws][ConvexHull(network.xy[draws]).vertices])
    except QhullError:  # all in a row
        hull = shapely.multipoints(network.xy[draws]).convex_hull
    # Not contains_xy: it crashes where another plugin has tied Shapely to QGIS's older GEOS.
    near = shapely.distance(hull, shapely.points(network.xy)) < 1.5 * np.median(network.pipes.lines.length[links]) + 1
    return links & near[network.start] & near[network.end]


def _triangles(xy: Floats) -> Delaunay | None:
    try:
        return Delaunay(xy - xy[:1]) if len(xy) > 2 else None
    except QhullError:  # all in a row
        return None


def _sides(xy: Floats, triangles: Ints) -> Floats:
    """For each triangle, the side that faces each corner."""
    corners = xy[triangles]
    return np.roll(corners, -1, axis=1) - np.roll(corners, 1, axis=1)


def _among_pipes(xy: Floats, mesh: Delaunay, usual: float) -> Flags:
    """The triangles between pipes that lie close, and those that such pipes enclose."""
    sides = np.linalg.norm(_sides(xy, mesh.simplices), axis=2)
    longest = sides.max(axis=1)
    wide = np.append(longest > 0.8 * usual, True)  # the last stands for the outside
    own, other = np.repeat(np.arange(len(longest)), 3), mesh.neighbors.ravel() % len(wide)
    way = wide[own] & wide[other] & (sides.ravel() > 0.8 * usual)
    part = components(len(wide), own[way], other[way])
    return (part != part[-1])[:-1] & (longest < 8 * usual)


class Surface:
    """It breaks at the links that are not `passing`: pumps, regulators and whatever is shut."""

    def __init__(self, network: Network, wet: Flags, passing: Flags, draws: Flags) -> None:
        self._network, links = network, np.flatnonzero(_served(network, wet, draws))
        self.triangles, self._free, self.cell = np.empty((0, 3), dtype=int), 0, 0.0
        lengths = network.pipes.lines.length[links]
        if len(links) == 0 or lengths.max() == 0:
            self._sample(links[:0], 1.0)
            return
        usual = float(np.percentile(lengths[lengths > 0], 75))
        ends = network.xy[np.append(network.start[links], network.end[links])]
        land = min(float(np.ptp(ends, axis=0).prod()), lengths.sum() * usual)
        self.cell = max(np.sqrt(land / _CELLS), lengths.sum() / _MOST_SAMPLES, usual / 40)
        self._sample(links, self.cell)
        zone = network.parts(passing)
        self._zone = np.where(passing[self._link] | (self._share % 1 == 0), zone[self._from], -1)
        if (mesh := _triangles(self.xy)) is None:
            return
        inside = _among_pipes(self.xy, mesh, max(usual, 3 * self.cell))
        self.triangles = mesh.simplices[inside]
        if self.cell < usual / 2:
            self._fill(mesh, inside)
        own = self._zone[self.triangles]
        self.triangles = self.triangles[(own.min(axis=1) == own.max(axis=1)) & (own[:, 0] >= 0)]

    def _sample(self, links: Ints, step: float) -> None:
        """The nodes, and points along the links that keep their bends."""
        network, lines = self._network, self._network.pipes.lines
        nodes, first = np.unique(np.append(network.start[links], network.end[links]), return_index=True)
        pieces = np.maximum(np.ceil(lines.length[links] / step), 1 + ~network.pipes.is_pipe[links]).astype(int)
        place, owner = ranges(np.ones(len(links), dtype=int), pieces - 1)
        link, share = links[owner], place / pieces[owner]
        self.xy = np.vstack([network.xy[nodes], lines.at(link, share * lines.length[link])])
        self._link = np.append(np.tile(links, 2)[first], link)
        self._from, self._to = np.append(nodes, network.start[link]), np.append(nodes, network.end[link])
        self._share = np.append(np.zeros(len(nodes)), np.where(network.backwards[link], 1 - share, share))

    def _fill(self, mesh: Delaunay, inside: Flags) -> None:
        """Add a lattice of points between the pipes and just beyond them."""
        cell, tree = self.cell, cKDTree(self.xy)
        low, high = self.xy.min(axis=0) - 3 * cell, self.xy.max(axis=0) + 3 * cell
        if np.prod((high - low) / cell) > 400 * _CELLS:
            return
        x, y = np.meshgrid(np.arange(low[0], high[0], cell), np.arange(low[1], high[1], cell * 3**0.5 / 2))
        x[::2] += cell / 2
        lattice = np.column_stack([x.ravel(), y.ravel()])
        gap, self._nearest = tree.query(lattice)
        within = np.append(inside, False)[mesh.find_simplex(lattice - self.xy[:1])]
        kept = (gap > 0.7 * cell) & (within | (gap < _MARGIN * cell))
        xy = np.vstack([self.xy, lattice[kept]])
        if (fine := _triangles(xy)) is not None:
            self.xy, self._free, self._nearest = xy, int(kept.sum()), self._nearest[kept]
            self._zone = np.append(self._zone, self._zone[self._nearest])
            self.triangles = fine.simplices[np.linalg.norm(_sides(xy, fine.simplices), axis=2).max(axis=1) < 2 * cell]

    def values(self, at_nodes: Floats) -> Floats:
        """Linear along each pipe. Between them it bends as little as it can, like a plate under tension."""
        known = at_nodes[self._from] * (1 - self._share) + at_nodes[self._to] * self._share
        if self._free == 0:
            return known
        values, count = np.append(known, known[self._nearest]), len(known)
        triangles = self.triangles[~np.isnan(values[self.triangles]).any(axis=1)]
        sides = _sides(self.xy / self.cell, triangles)
        area = np.abs(cross(sides[:, 0], sides[:, 1])) / 2
        sides, triangles, area = (column[area > 0.02] for column in (sides, triangles, area))
        weights = np.einsum("tik,tjk->tij", sides, sides) / (4 * area[:, None, None])
        places = (np.repeat(triangles, 3, axis=1).ravel(), np.tile(triangles, 3).ravel())
        slope = sparse.csr_matrix((weights.ravel(), places), (len(values),) * 2)
        share = np.bincount(triangles.ravel(), np.repeat(area / 3, 3), len(values))
        # At the edge the surface may keep its slope.
        inner = (share > 0.62) | (np.arange(len(values)) < count)
        energy = (_STIFFNESS**2 * slope @ sparse.diags(inner / np.maximum(share, 0.3)) @ slope + slope).tocsr()[count:]
        start = np.nan_to_num(values)
        change = splu((energy[:, count:] + 1e-9 * sparse.identity(self._free)).tocsc()).solve(-(energy @ start))
        low, high = (np.full(self._zone.max() + 2, np.nan) for _ in range(2))  # of each pressure zone's pipes
        np.fmin.at(low, self._zone[:count], known)
        np.fmax.at(high, self._zone[:count], known)
        values[count:] = np.clip(values[count:] + change, low[self._zone[count:]], high[self._zone[count:]])
        return values
