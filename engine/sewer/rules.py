"""The limits of SP 32.13330 and SNiP 2.04.03-85 for a domestic sewer, by its size in mm."""

from __future__ import annotations

import math

SIZES = (150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900, 1000, 1200, 1400, 1600, 2000)
COVER, ABOVE_FROST = 0.7, 0.3  # m
LEAST_FILLING = 0.3  # under which, at the least slope, a flow is too small to calculate
OPEN_CHUTE, HIGHEST_DROP = 0.3, 6.0  # m
_FILLING = {300: 0.6, 450: 0.7, 900: 0.75, math.inf: 0.8}
_VELOCITY = {250: 0.7, 400: 0.8, 500: 0.9, 800: 1.0, 1200: 1.15, 1500: 1.3, math.inf: 1.5}
_SPACING = {160: 35.0, 450: 50.0, 600: 75.0, 900: 100.0, 1400: 150.0, math.inf: 200.0}


def _up_to(table: dict, dn: float) -> float:
    return next(value for most, value in table.items() if dn <= most)


def greatest_filling(dn: float) -> float:
    return _up_to(_FILLING, dn)


def least_velocity(dn: float) -> float:
    return _up_to(_VELOCITY, dn)


def manhole_spacing(dn: float) -> float:
    return _up_to(_SPACING, dn)


def least_slope(dn: float) -> float:
    return 1 / dn if dn > 200 else max(1 / dn, 0.008 if dn < 200 else 0.007)


def slope_for_small_flows(dn: float) -> float:
    """A flow that is too small to calculate is laid no steeper than this to gain velocity."""
    return least_slope(min(dn, 200))
