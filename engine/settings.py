"""The choices of a calculation, and their form as the rows of a project's `settings` table."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass, fields
from typing import Any

from ..i18n import later, tr
from .findings import refusal
from .norms import limits

FORMAT_VERSION = 1
SETTINGS_TABLE = "settings"
DEFAULT_TOLERANCE = 0.5  # m, within which lines are joined

# The order of these is the order of the algorithms' choices, which scripts rely on.
LAWS = {
    "power": later("Power law"),
    "shevelev": later("Shevelev"),
    "hazen_williams": later("Hazen–Williams"),
    "darcy_weisbach": later("Darcy–Weisbach"),
    "manning": later("Manning"),
}
METHODS = {"linear": later("By length (linear)"), "area": later("By area"), "residents": later("By residents")}
DIAMETER_UNITS = {"mm": later("millimetres"), "m": later("metres"), "in": later("inches")}
CHOICES = {"law": LAWS, "method": METHODS, "diameter_unit": DIAMETER_UNITS}
RANGES = {
    "reach": (0.1, 1000.0),
    "local_losses": (0.0, 100.0),
    "max_head": (1.0, 10000.0),
    "contour_step": (0.0, 1000.0),
    "max_iterations": (1, 10000),
    "frost_depth": (0.0, 10.0),
    "min_diameter": (0.0, 1000.0),
}
LABELS = {
    "law": later("Head-loss law"),
    "method": later("Allocation of demands"),
    "reach": later("Distance from a pipe at which its zone is sought, m"),
    "diameter_unit": later("Diameters are given in"),
    "local_losses": later("Local losses, % of friction"),
    "max_head": later("Greatest free head allowed, m"),
    "contour_step": later("Contour interval, m (0 chooses one)"),
    "max_iterations": later("Most iterations"),
    "frost_depth": later("Frost depth, m"),
    "min_diameter": later("Least diameter allowed, mm"),
}


@dataclass(frozen=True)
class Settings:
    law: str = "power"
    method: str = "linear"
    reach: float = 25.0
    diameter_unit: str = "mm"
    local_losses: float = 0.0
    max_head: float = limits.MAX_FREE_HEAD
    contour_step: float = 0.0
    max_iterations: int = 100
    frost_depth: float = 1.2
    min_diameter: float = limits.MIN_TOWN_DIAMETER

    def __post_init__(self) -> None:
        for name, value in asdict(self).items():
            if name in CHOICES:
                valid, allowed = value in CHOICES[name], ", ".join(CHOICES[name])
            else:
                low, high = RANGES[name]
                valid, allowed = isinstance(value, (int, float)) and low <= value <= high, f"{low:g} … {high:g}"
            if not valid:
                raise refusal(
                    "",
                    tr("the setting {name} cannot be “{value}”", name=name, value=value),
                    tr("Allowed: {allowed}.", allowed=allowed),
                )

    def as_rows(self) -> dict[str, str]:
        return {"format_version": str(FORMAT_VERSION)} | {name: str(value) for name, value in asdict(self).items()}

    @classmethod
    def from_rows(cls, rows: Mapping[str, str]) -> Settings:
        version = _number(rows.get("format_version") or str(FORMAT_VERSION))
        if isinstance(version, str) or version > FORMAT_VERSION:
            raise refusal(
                "",
                tr("the project has format version {version}, which this WaterMains does not know", version=version),
                tr("Install the latest WaterMains."),
            )
        values: dict[str, Any] = {}
        for setting in fields(cls):
            if text := rows.get(setting.name, "").strip():
                values[setting.name] = text.lower() if setting.name in CHOICES else _number(text)
        return cls(**values)


def field_mapping(rows: Mapping[str, str], layer: str) -> dict[str, str]:
    """The fields chosen by hand for a layer, from settings such as ``field.nodes.elev``."""
    prefix = f"field.{layer}."
    return {key.removeprefix(prefix): value for key, value in rows.items() if key.startswith(prefix)}


def _number(text: str) -> float | str:
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        return text
    return int(value) if math.isfinite(value) and value.is_integer() else value
