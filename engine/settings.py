"""The choices of a calculation, and their form as the rows of a project's `settings` table."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any

from ..i18n import later, tr
from .building import options as building
from .construction import options as construction
from .design import options as design
from .findings import refusal
from .norms import limits
from .operation import options as operation
from .sewer import options as sewer

OPTIONS = design.OPTIONS | operation.OPTIONS | construction.OPTIONS | building.OPTIONS | sewer.OPTIONS
PURPOSES = {"town": later("Water supply network"), "building": later("Building"), "sewer": later("Sewer")}
OPTIONS["purpose"] = design.Option("", later("The project is of"), "town", choices=PURPOSES)
FORMAT_VERSION = 2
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
CHOICES: dict[str, Mapping[str, str]] = {"law": LAWS, "method": METHODS, "diameter_unit": DIAMETER_UNITS}
RANGES: dict[str, tuple[float, float]] = {  # whole bounds mean whole values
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
CHOICES |= {name: option.choices for name, option in OPTIONS.items() if option.choices}
RANGES |= {name: option.bounds for name, option in OPTIONS.items() if option.bounds}
LABELS |= {name: option.label for name, option in OPTIONS.items()}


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
    design: Mapping[str, float | str] = field(default_factory=dict)  # those of `OPTIONS` that the user has set

    def __post_init__(self) -> None:
        for name, value in self.as_keywords().items():
            if name in CHOICES:
                valid, allowed = value in CHOICES[name], ", ".join(CHOICES[name])
            elif name in RANGES:
                low, high = RANGES[name]
                valid = isinstance(value, (int, float)) and low <= value <= high
                valid = valid and (isinstance(low, float) or value == int(value))
                allowed = f"{low:g} … {high:g}" if isinstance(low, float) else f"{low}, {low + 1} … {high}"
            else:
                valid, allowed = name in OPTIONS and isinstance(value, str), ", ".join(LABELS)
            if not valid:
                raise refusal(
                    "",
                    tr("the setting {name} cannot be “{value}”", name=name, value=value),
                    tr("Allowed: {allowed}.", allowed=allowed),
                )

    def option(self, name: str) -> Any:
        return self.design.get(name, OPTIONS[name].default)

    @property
    def from_epanet(self) -> bool:
        """Then its units are certain, and its map may be a sketch."""
        return "inp_units" in self.design

    def as_keywords(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in NETWORK_SETTINGS} | dict(self.design)

    def changed(self, **keywords: Any) -> Settings:
        """A copy with these settings or design options. An option of None goes back to its default."""
        chosen = self.as_keywords() | keywords
        own = {name: chosen.pop(name) for name in NETWORK_SETTINGS}
        return Settings(**own, design={name: value for name, value in chosen.items() if value is not None})

    def as_rows(self) -> dict[str, str]:
        return {"format_version": str(FORMAT_VERSION)} | {
            name: str(value) for name, value in self.as_keywords().items()
        }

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
        for name in LABELS:
            if text := rows.get(name, "").strip():
                values[name] = text.lower() if name in CHOICES else _number(text) if name in RANGES else text
        return cls().changed(**values)


NETWORK_SETTINGS = tuple(setting.name for setting in fields(Settings) if setting.name != "design")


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
