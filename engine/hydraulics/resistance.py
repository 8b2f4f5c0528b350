"""From each pipe's diameter, material and roughness to its resistance."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np

from ...i18n import later, tr
from ..base import fields as f
from ..base.arrays import Flags, Floats, Texts
from ..base.findings import ERROR, WARNING
from ..base.settings import Settings
from ..base.tables.rows import Rows
from ..base.units import MILLIMETRES
from ..network.model import Pipes
from ..network.sizes import millimetres
from ..norms.materials import Material, find_material
from .laws import COEFFICIENTS, PipeLosses
from .options import LAWS

_LEAST_DIAMETER, _GREATEST_DIAMETER = 13.0, 10_000.0  # mm
_INCH_SIZES = (14, 16, 18, 24, 30, 36, 42, 48)
_ROUGHNESS = {
    "hazen_williams": (10.0, 1000.0, later("the coefficient C, usually 80 to 150")),
    "darcy_weisbach": (0.0, 50.0, later("the height in mm, usually 0.01 to 3")),
    "manning": (0.001, 0.1, later("the coefficient n, usually 0.009 to 0.015")),
}


def _severity(settings: Settings) -> str:
    """EPANET models use odd values on purpose, as for a pipe that should lose nothing."""
    return WARNING if settings.from_epanet else ERROR


def read_diameters(rows: Rows, settings: Settings, unsized: Flags) -> tuple[Floats, Floats]:
    """`dn` and `d_inner` in mm, with values that are plainly in another unit named and dropped."""
    unit, severity = settings["diameter_unit"], _severity(settings)
    dn, bore = millimetres(rows, settings)
    dn[unsized] = bore[unsized] = np.nan
    rows.require(f.DN, rows.blank(f.DN) & rows.blank(f.D_INNER) & ~unsized)
    used = np.where(np.isnan(bore), dn, bore)
    remedy = tr("Enter millimetres, or set the unit in which diameters are given.")
    small, large = used < _LEAST_DIAMETER, used > _GREATEST_DIAMETER
    if rows.factor(f.DN, MILLIMETRES[unit]) == 1 and not (used > max(_INCH_SIZES)).any():
        small |= np.isin(dn, _INCH_SIZES) & np.isnan(bore)
    rows.report(
        severity, small, tr("the diameter is too small for millimetres, and looks like metres or inches"), remedy
    )
    rows.report(severity, large, tr("the diameter is over 10 m"), remedy)
    if severity == ERROR:
        dn[small | large] = bore[small | large] = np.nan
    return dn.round(6), bore


def read_losses(
    pipes: Pipes,
    materials: Mapping[str, Material],
    settings: Settings,
    unsized: Flags | None = None,
    names: Texts | None = None,
) -> PipeLosses:
    """Pipes that are `unsized` have their diameter chosen later, and get NaN for a bore.

    `names` take the place of the pipes' own materials.
    Pumps and valves lose nothing here. A valve's bore is its diameter, and a pump gets one of 1 m.
    """
    rows, law, is_pipe, is_pump = pipes.rows, settings["law"], pipes.is_pipe, pipes.element == "pump"
    dn, bore = read_diameters(rows, settings, is_pump if unsized is None else unsized | is_pump)
    bore = np.where(is_pump, 1000.0, np.where(~is_pipe & np.isnan(bore), dn, bore))
    by_norms = law in COEFFICIENTS
    coefficients = {name: np.full(len(rows), np.nan) for name in COEFFICIENTS.get(law, (law,))}
    roughness = rows.numbers(f.ROUGHNESS) if not by_norms else None
    needs_material = is_pipe & (np.isnan(bore) | (True if by_norms else rows.blank(f.ROUGHNESS)))

    names = rows.texts(f.MATERIAL) if names is None else names
    for material, made_of in materials_of(rows, np.where(needs_material, names, ""), materials, law):
        look_up_bores(rows, material, made_of & np.isnan(bore) & ~np.isnan(dn), dn, bore, law)
        for coefficient, column in coefficients.items():
            column[made_of] = material.coefficients.get(coefficient, np.nan)

    if roughness is None:
        remedy = tr(
            "Fill in the field material, which the law “{law}” needs, or choose another law.", law=tr(LAWS[law])
        )
        rows.error(is_pipe & (names == ""), tr("no material"), remedy)
    else:
        as_bore = (names == "") & np.isnan(bore) & ~np.isnan(dn)
        bore[as_bore] = dn[as_bore]
        if as_bore.any():
            rows.log.note(
                tr("{count} pipes have no material, so their diameter is the bore.", count=int(as_bore.sum()))
            )
        coefficients = {"roughness": _roughness(pipes, settings, roughness, coefficients[law])}
        if law == "darcy_weisbach":
            coefficients["viscosity"] = np.full(len(rows), settings["viscosity"])
    for column in coefficients.values():
        column[~is_pipe] = 1.0
    length = is_pipe * pipes.length * rows.numbers(f.KS) * (1 + settings["local_losses"] / 100)
    return PipeLosses(law, bore / 1000, length, rows.numbers(f.MINOR_LOSS), coefficients)


def materials_of(
    rows: Rows, names: Texts, materials: Mapping[str, Material], law: str
) -> Iterator[tuple[Material, Flags]]:
    """Each material that is named, with its pipes. One that is unknown, or does not suit the law, is a fault."""
    for name in sorted(set(names.tolist()) - {""}):
        material, made_of = find_material(name, materials), names == name
        if material is None:
            remedy = tr("Use one of {names}, or add it to the pipe catalogue.", names=", ".join(materials))
            rows.error(made_of, tr("the material “{material}” is unknown", material=name), remedy)
            continue
        yield material, made_of
        if not material.coefficients.keys() >= {*COEFFICIENTS.get(law, ())}:
            cause = tr("the catalogue has no coefficients of “{material}” for this law", material=name)
            rows.error(made_of, cause, tr("Fill in its field “like” in the pipe catalogue."))


def look_up_bores(rows: Rows, material: Material, sought: Flags, dn: Floats, bore: Floats, law: str) -> None:
    for size in np.unique(dn[sought]).tolist():
        pipes = sought & (dn == size)
        if size in material.bores:
            bore[pipes] = material.design_bore(size, law)
        else:
            sizes = ", ".join(f"{known:g}" for known in sorted(material.bores))
            rows.error(
                pipes,
                tr("the catalogue has no {material} pipe of size {size:g}", material=material.name, size=size),
                tr("Give its bore in d_inner, or choose one of: {sizes}.", sizes=sizes),
            )


def _roughness(pipes: Pipes, settings: Settings, given: Floats, typical: Floats) -> Floats:
    rows, law = pipes.rows, settings["law"]
    least, most, meaning = _ROUGHNESS[law]
    remedy = tr("Under the law “{law}” roughness is {meaning}.", law=tr(LAWS[law]), meaning=tr(meaning))
    blank, odd = rows.blank(f.ROUGHNESS) & pipes.is_pipe, ((given < least) | (given > most)) & pipes.is_pipe
    rows.report(_severity(settings), odd, tr("the roughness does not suit the head-loss law"), remedy)
    rows.error(blank & np.isnan(typical), tr("no roughness"), remedy)
    for value in np.unique(typical[blank & ~np.isnan(typical)]):
        cause = tr("no roughness, so {value:g} is taken as typical of the material", value=value)
        rows.warn(blank & (typical == value), cause, tr("Fill in the field {field}.", field=f.ROUGHNESS.name))
    return np.where(blank, typical, given)
