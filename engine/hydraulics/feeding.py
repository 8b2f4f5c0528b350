"""How each connected part of a network is fed, and what fixes its heads."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from ..base import fields as f
from ..base.arrays import Flags, Floats, Ints, Texts
from ..base.tables.rows import Rows
from ..base.tables.table import Columns
from ..network.model import Network

_IMBALANCE = 1e-3  # of the demand: what rounding of the supplies can explain


@dataclass(frozen=True)
class Feeding:
    part: Ints  # of each node, through open pipes
    supply: Floats  # m³/s fed in; at a datum, what is left over is added by the solution
    level: Floats  # m: known piezometric levels, else NaN
    datum: Floats  # the levels, and 0 at one node of each part that is to be lifted
    wet: Flags  # nodes that water reaches
    lifted: Flags  # nodes whose heads are lifted to a dictating node
    free: Flags  # sources that feed whatever the others leave


def read_known_levels(nodes: Rows) -> tuple[Floats, Columns]:
    """`head_fix`, and the column that preserves it if it came from a field that results replace.

    Other programs keep a reservoir's level in `head`. It is told from results by being on few nodes.
    """
    if nodes.source(f.HEAD_FIX) is None and f.HEAD_FIX.name not in nodes.table.mapping:
        source = nodes.source(f.HEAD) if nodes.source(f.FREE_HEAD) is None else None
        given = ~np.isnan(nodes.numbers(f.HEAD)) if source else np.zeros(0, dtype=bool)
        if source and given.sum() <= len(nodes) / 2:
            nodes.use(f.HEAD_FIX, f.HEAD)
            nodes.warn(
                given,
                tr("“{source}” is taken as a known piezometric level", source=source),
                tr("If it is an old result, clear it."),
            )
    level = nodes.numbers(f.HEAD_FIX)
    return level, {f.HEAD_FIX: level} if (nodes.source(f.HEAD_FIX) or "").lower() == f.HEAD.name else {}


def read_feeding(network: Network, kind: Texts, is_open: Flags, demand: Floats, level: Floats) -> Feeding:
    nodes = network.nodes
    given = nodes.numbers(f.SUPPLY) / 1000
    known, supply = ~np.isnan(level), np.nan_to_num(given)
    unrated = np.isnan(given) & ~known
    free = (kind == "source") & unrated
    part = network.parts(is_open)

    def in_part(nodes_or_values: np.ndarray) -> Floats:
        return np.bincount(part, nodes_or_values)[part]

    has_level, draws = in_part(known) > 0, in_part(np.abs(demand)) > 0
    has_feed = in_part(free | (supply > 0)) > 0
    wet = has_level | (has_feed & (draws | (in_part(np.abs(supply)) > 0)))
    if not wet.any():  # a network at rest
        wet = has_feed & (in_part(np.ones(len(part))) > 1)
    lifted = wet & ~has_level
    _check_islands(network, wet, has_feed, draws | (supply < 0), demand)
    nodes.warn(
        (kind == "tower") & unrated & wet,
        tr("the tower has neither a supply nor a known level, so it feeds nothing"),
        tr("Fill in supply or head_fix."),
    )

    # A single level on a node that is not itself a free feed only sets the height of the whole part.
    benchmark = (in_part(known) == 1) & (in_part(known & ((kind == "junction") | ~np.isnan(given))) == 1)
    alone = (in_part(free) == 1) & (lifted | benchmark)
    nodes.error(
        free & wet & ~alone,
        tr("the source has neither a supply nor a known level, and is not the only such feed"),
        tr("Fill in supply or head_fix."),
    )
    rest = in_part(demand) - in_part(supply)
    slack = _IMBALANCE * in_part(np.abs(demand)) + 1e-12
    supply = np.where(free & alone, rest, supply)
    _check_sums(nodes, part, (free & alone & (rest < -slack)), lifted & (in_part(free) == 0) & (abs(rest) > slack),
                in_part(demand), in_part(np.nan_to_num(given)), given)  # fmt: skip

    datum = level.copy()
    # The greatest feed of a lifted part takes up what rounding leaves over.
    order = np.lexsort((*network.xy.T, np.where(free, np.inf, supply)))[::-1]
    order = order[lifted[order]]
    anchors = order[np.unique(part[order], return_index=True)[1]]
    datum[anchors] = 0.0
    if known.any():
        nodes.error(
            anchors,
            tr("the part fed here is not connected to any known level"),
            tr("Connect it, open the pipe to it, or fill in head_fix here too."),
        )
    elif len(anchors) > 1:
        nodes.warn(
            anchors,
            tr("the parts fed here are not connected, so each is lifted to a dictating node of its own"),
            tr("Connect them if they are one system."),
        )
    return Feeding(part, supply, level, datum, wet, lifted, free & alone & wet)


def _check_islands(network: Network, wet: Flags, has_feed: Flags, draws: Flags, demand: Floats) -> None:
    nodes = network.nodes
    remedy = tr("Connect it to the network, or open the closed pipe that leads to it.")
    if not wet.any() and len(nodes):
        nodes.error(
            None,
            tr("no source feeds the network"),
            tr("Set kind to “source” at the node where water enters, or give it a supply or a known level (head_fix)."),
        )
        # With no source to measure from, the islands are all but the largest part.
        part = network.parts(np.ones(len(network.start), dtype=bool))
        wet, draws = part == np.bincount(part).argmax(), np.bincount(part, np.abs(demand))[part] > 0
    nodes.error(
        ~wet & draws & ~has_feed, tr("the node is cut off from every source, in a part that draws water"), remedy
    )
    nodes.warn(~wet & ~draws, tr("the node is cut off from the supply, so it gets no head"), remedy)


def _check_sums(
    nodes: Rows, part: Ints, overfed: Flags, unequal: Flags, demand: Floats, supply: Floats, given: Floats
) -> None:
    for number in np.unique(part[overfed | unequal]):
        feeds = np.flatnonzero((part == number) & ~np.isnan(given))
        first = np.flatnonzero(part == number)[0]
        cause = tr(
            "supplies add up to {supply:.2f} L/s and demands to {demand:.2f} L/s",
            supply=1000 * supply[first],
            demand=1000 * demand[first],
        )
        if unequal[first]:
            remedy = tr("Make them equal, or clear the supply of one source so that it feeds the rest.")
        else:
            remedy = tr("Reduce the supplies: they leave the source a negative flow.")
        nodes.error(feeds if len(feeds) else [first], cause, remedy)
