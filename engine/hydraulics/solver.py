"""Newton's method on heads and flows together (the global gradient algorithm).

The solver knows links only by their loss and slope, and nodes only as having a known head or a known
draw. A pump is a link with a negative loss; a tank is a known head.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

import numpy as np
import scipy.sparse
from scipy.sparse.linalg import splu

from ..arrays import Floats, Ints

HEAD_TOLERANCE = 1e-7  # m, in any link
FLOW_TOLERANCE = 1e-7  # m³/s, the last correction of any link
CONTINUITY_TOLERANCE = 1e-9  # m³/s, at any node


class Links(Protocol):
    @property
    def typical_flow(self) -> Floats: ...

    def __call__(self, flow: Floats) -> tuple[Floats, Floats]:
        """The loss from start to end, and its slope, which must be positive."""


@dataclass(frozen=True)
class Solution:
    head: Floats  # m
    flow: Floats  # m³/s, from start to end
    residual: Floats  # m: each link's loss less its difference of heads
    iterations: int
    converged: bool


def solve(
    start: Ints,
    end: Ints,
    links: Links,
    draw: Floats,
    known_head: Floats,
    max_iterations: int = 100,
    on_iteration: Callable[[int], None] = lambda _iteration: None,
    near: Floats | None = None,
    system: HeadSystem | None = None,
) -> Solution:
    """Heads and flows that satisfy both of Kirchhoff's laws.

    `known_head` is NaN where the head is sought; every such node must be connected to a known one.
    A series of like networks is solved sooner from flows that are `near`, and with one `system` for all.
    """
    sought = np.isnan(known_head)
    head = np.where(sought, np.nanmean(known_head), known_head)
    system = system or HeadSystem()
    system.fit(start, end, sought)

    def excess(flow: Floats) -> Floats:
        return np.bincount(end, flow, len(head)) - np.bincount(start, flow, len(head)) - draw

    if near is None:
        # The first step solves a linear network from rest, so the way a pipe is drawn cannot matter.
        flow, loss, typical = np.zeros(len(start)), np.zeros(len(start)), links.typical_flow
        slope = links(typical)[0] / typical
    else:
        flow, (loss, slope) = near, links(near)
    residual = loss - (head[start] - head[end])
    for iteration in range(1, max_iterations + 1):
        on_iteration(iteration)
        # Solving for corrections, not for heads, lets each step mend the rounding of the last.
        rise = system.solve(1 / slope, excess(flow - residual / slope))
        correction = (rise[start] - rise[end] - residual) / slope
        head, flow = head + rise, flow + correction
        loss, slope = links(flow)
        residual = loss - (head[start] - head[end])
        if not np.isfinite(residual).all():
            break
        tolerance = max(HEAD_TOLERANCE, 1e-12 * np.abs(head).max())
        settled = (np.abs(residual) <= tolerance).all() and (np.abs(correction) <= FLOW_TOLERANCE).all()
        if settled and (np.abs(excess(flow)[sought]) <= CONTINUITY_TOLERANCE).all():
            return Solution(head, flow, residual, iteration, True)
    return Solution(head, flow, residual, iteration, False)


class HeadSystem:
    """The weighted Laplacian over the nodes whose head is sought, ordered once for little fill."""

    _layout: tuple[bytes, ...] = ()

    def fit(self, start: Ints, end: Ints, sought: np.ndarray) -> None:
        if (layout := (start.tobytes(), end.tobytes(), sought.tobytes())) == self._layout:
            return
        self._layout = layout
        link = np.arange(len(start))
        signs = (np.repeat([1.0, -1.0], len(link)), (np.tile(link, 2), np.concatenate([start, end])))
        self._nodes = np.flatnonzero(sought)
        self._incidence = scipy.sparse.csc_matrix(signs, shape=(len(link), len(sought)))[:, self._nodes]
        self._transposed, self._ordered = self._incidence.T.tocsc(), False

    def solve(self, conductance: Floats, excess: Floats) -> Floats:
        rise = np.zeros(len(excess))
        if len(self._nodes) == 0:
            return rise
        # The incidence stays in compressed columns throughout: a change of format costs as much as the product.
        weighted = self._incidence.copy()
        weighted.data *= conductance[weighted.indices]
        matrix = self._transposed @ weighted
        try:
            factors = splu(
                matrix,
                permc_spec="NATURAL" if self._ordered else "MMD_AT_PLUS_A",
                diag_pivot_thresh=0,
                relax=1,
                panel_size=1,
                options={"SymmetricMode": True},
            )
        except RuntimeError:  # singular: resistances too far apart for the arithmetic
            return rise + np.nan
        rise[self._nodes] = factors.solve(excess[self._nodes])
        if not self._ordered:
            order = np.argsort(factors.perm_c)
            self._nodes, self._incidence, self._ordered = self._nodes[order], self._incidence[:, order], True
            self._transposed = self._incidence.T.tocsc()
        return rise
