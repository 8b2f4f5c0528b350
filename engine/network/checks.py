"""Faults of drawing that would otherwise give a plausible but wrong network."""

from __future__ import annotations

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...i18n import tr
from ..base import fields as f
from ..base.arrays import Flags, Ints, pair_keys, run_starts
from ..base.findings import ERROR, WARNING
from ..base.tables.shapes import TOUCHING
from .model import Network

_CLOSE = 0.3  # m: nodes and pipes nearer than this were probably meant to join
_SAME_PIPE = (f.DN, f.D_INNER, f.MATERIAL, f.LENGTH, f.ROUGHNESS, f.KS, f.STATUS)


def check_drawing(network: Network) -> None:
    _check_tees(network)
    _check_gaps(network)
    _check_doubles(network)


def _check_tees(network: Network) -> None:
    """A node that lies on a pipe without splitting it."""
    placed = np.flatnonzero(np.isfinite(network.xy[:, 0]))
    xy, shapes = network.xy[placed], network.pipes.shapes
    node, pipe = shapely.STRtree(shapes).query(shapely.linestrings(np.stack([xy - _CLOSE, xy + _CLOSE], axis=1)))
    node = placed[node]
    apart = (network.start[pipe] != node) & (network.end[pipe] != node)
    node, pipe = node[apart], pipe[apart]
    midway = np.linalg.norm(network.pipes.lines.ends[pipe] - network.xy[node, None], axis=2).min(axis=1) > _CLOSE
    node, pipe = node[midway], pipe[midway]
    distance = shapely.distance(shapely.points(network.xy[node]), shapes[pipe])
    degree = network.degree()
    for n, p, gap in zip(*(column[distance <= _CLOSE] for column in (node, pipe, distance))):
        certain = gap <= TOUCHING and degree[n] == 1 and not network.typed_ends[p].all()
        network.nodes.report(
            ERROR if certain else WARNING,
            [n],
            tr("the node lies on a pipe but is not joined to it"),
            tr("Split the pipe at the node, or run “Build network”."),
            details=[tr("pipe {pipe}", pipe=network.pipes.rows.ids[p])],
        )


def _check_gaps(network: Network) -> None:
    """Two nodes almost at one place, with no pipe between them."""
    placed = np.flatnonzero(np.isfinite(network.xy[:, 0]))
    pairs = placed[cKDTree(network.xy[placed], balanced_tree=False).query_pairs(_CLOSE, output_type="ndarray")]
    if len(pairs) == 0:
        return
    gap = np.linalg.norm(network.xy[pairs[:, 0]] - network.xy[pairs[:, 1]], axis=1)
    linked = np.isin(_pair_key(network, *pairs.T), _pair_key(network, network.start, network.end))
    network.nodes.warn(
        np.unique(pairs[~linked & (gap > TOUCHING)]),
        tr("the node is within 0.3 m of another but is not joined to it"),
        tr("If they are one node, run “Build network”."),
    )


def _pair_key(network: Network, a: Ints, b: Ints) -> Ints:
    return pair_keys(np.minimum(a, b), np.maximum(a, b), len(network.xy))


def _check_doubles(network: Network) -> None:
    """A pipe drawn over another. It is a true twin if it differs, or if the user has named its nodes."""
    rows, shapes = network.pipes.rows, network.pipes.shapes
    drawn = np.flatnonzero(network.joined & network.pipes.is_pipe & ~shapely.is_missing(shapes))
    key = _pair_key(network, network.start[drawn], network.end[drawn])
    order = np.lexsort((network.pipes.lines.length[drawn].round(1), key))
    repeat = np.flatnonzero(~run_starts(key[order]))
    first, second = drawn[order[repeat - 1]], drawn[order[repeat]]
    over = shapely.hausdorff_distance(shapes[first], shapes[second]) <= _CLOSE
    first, second = first[over], second[over]
    if len(first) == 0:
        return
    copy: Flags = ~network.typed_ends[second].all(axis=1)
    for field in _SAME_PIPE:
        texts = rows.texts(field)
        copy &= texts[first] == texts[second]
    for a, b, certain in zip(first, second, copy):
        rows.report(
            ERROR if certain else WARNING,
            [b],
            tr("the pipe is drawn over another"),
            tr("Delete the copy. If there really are two pipes, draw them apart or fill in from_node and to_node."),
            details=[tr("pipe {pipe}", pipe=rows.ids[a])],
        )
