"""Limits of SNiP 2.04.02-84, in m unless named otherwise."""

from __future__ import annotations

from typing import Any

MIN_FREE_HEAD = 10.0
HEAD_PER_STOREY = 4.0
MAX_FREE_HEAD = 60.0
DEPTH_BELOW_FROST = 0.5
MAX_DEAD_END = 200.0
MAX_PIPE_LENGTH = 1000.0
MIN_TOWN_DIAMETER = 100.0  # mm


def required_free_head(storeys: Any) -> Any:
    """H = 10 + 4·(storeys − 1), m."""
    return MIN_FREE_HEAD + HEAD_PER_STOREY * (storeys - 1)


LEAST_SHARE = 70.0  # % of the demand that is met with any repair segment shut
