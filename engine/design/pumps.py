"""The conduits, and the pumps that lift water through them."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ...i18n import later, tr
from .. import fields as f
from ..findings import refusal
from ..hydraulics.laws import COEFFICIENTS, GRAVITY, PipeLosses, area
from ..norms.materials import Material, find_material
from ..tables.rows import Names, Rows
from .cases import Solved
from .diameters import by_factor, mean_output
from .schedule import Schedule
from .scheme import Scheme
from .stock import price_of
from .storage import ReservoirLevels, TowerLevels
from .working import Phrase, Working, say, verbatim

_M, _RESISTANCE = f.METRE, later("s²/m⁵")
_WORKING_RANGE = (0.5, 1.3)  # of a pump's rated flow
_MOST_PUMPS = 10
_USUAL_SHUTOFF = 1.25  # of the duty head, where no pump is chosen


@dataclass(frozen=True)
class Conduits:
    lines: int
    length: float
    material: Material
    dn: float
    law: str
    local_losses: float
    cost: float

    def _losses(self, law: str, length: float) -> PipeLosses:
        coefficients = {name: np.array([self.material.coefficients[name]]) for name in COEFFICIENTS[law]}
        return PipeLosses(
            law,
            np.array([self.material.design_bore(self.dn, law) / 1000]),
            np.array([length]),
            np.zeros(1),
            coefficients,
        )

    def loss(self, flow: float) -> float:
        """m, for m³/s through all the lines."""
        return float(
            self._losses(self.law, self.length * (1 + self.local_losses / 100))(np.array([flow / self.lines]))[0][0]
        )

    def worked_loss(self, flow: float) -> tuple[str, dict[str, float]]:
        """The formula of `loss` and the numbers in it."""
        terms = {"K_s": 1 + self.local_losses / 100, "L": self.length}
        if self.law != "power":
            return "h_c = {K_s} * {i} * {L}", terms | {"i": self.loss(flow) / math.prod(terms.values())}
        terms |= {name: self.material.coefficients[name] for name in COEFFICIENTS[self.law]}
        terms |= {"Q": flow, "n": self.lines, "d": self.material.design_bore(self.dn, self.law) / 1000}
        return "h_c = {K_s} * {L} * {k} * ({Q} / {n})**({beta}) / {d}**({m})", terms

    @property
    def specific_resistance(self) -> float:
        """A (s²/m⁶) at 1 m/s, as Shevelev's tables give it."""
        losses = self._losses("shevelev" if "sh_m" in self.material.coefficients else "power", 1)
        return float(losses(area(losses.bore))[0][0] / area(losses.bore)[0] ** 2)


@dataclass(frozen=True)
class Duty:
    title: Phrase
    flow: float  # m³/s
    head: float
    lift: float  # the part of the head that does not vary with the flow


@dataclass(frozen=True)
class Pump:
    name: str
    shutoff: float
    resistance: float  # of one: H = shutoff − resistance·Q²
    rated: float
    efficiency: float

    def head(self, flow: float, units: int) -> float:
        return self.shutoff - self.resistance * (flow / units) ** 2

    def units_for(self, duty: Duty, least: int) -> int | None:
        fitting = (n for n in range(least, _MOST_PUMPS + 1) if duty.flow / n <= _WORKING_RANGE[1] * self.rated)
        return next((n for n in fitting if self.head(duty.flow, n) >= duty.head), None)

    def operating_flow(self, duty: Duty, units: int) -> float:
        """Where the pumps' curve meets the system's parabola through the duty point."""
        system = max(duty.head - duty.lift, 0) / duty.flow**2
        return math.sqrt((self.shutoff - min(duty.lift, duty.head)) / (self.resistance / units**2 + system))


@dataclass(frozen=True)
class Station:
    duties: list[Duty]  # the steps, rising, and then any fire
    main: int  # the top step
    pump: Pump | None
    units: list[int | None]


def lay_conduits(materials: Mapping[str, Material], greatest_day: float, working: Working) -> Conduits | None:
    if not (length := working.option("conduit_length")):
        return None
    lines, name, settings = int(working.option("conduit_lines")), working.option("conduit_material"), working.settings
    material, law = find_material(name, materials), "shevelev" if settings.law == "shevelev" else "power"
    if material is None or not material.coefficients.keys() >= {*COEFFICIENTS[law], "alpha_conduit"}:
        cause = tr("the setting {name} cannot be “{value}”", name="conduit_material", value=name)
        raise refusal("", cause, tr("Choose one of: {names}.", names=", ".join(materials)))
    terms = {
        "alpha": material.coefficients["alpha_conduit"],
        "beta": material.coefficients["beta"],
        "m": material.coefficients["m"],
    }
    flow, factor = mean_output(greatest_day, working), working.option("economic_factor")
    bore = working.figure(
        "conduits.conduit_economic",
        say("Economic diameter of each of the lines"),
        "d = ({E} * ({Q} / {n})**({beta} + 1))**(1 / ({alpha} + {m}))",
        float(by_factor(flow / lines, factor, **terms)),
        _M,
        3,
        E=factor,
        Q=flow,
        n=lines,
        **terms,
    )
    sizes = [
        size for size in sorted(material.bores) if size >= settings.min_diameter and material.bores[size] >= 1000 * bore
    ]
    dn = working.option("conduit_dn", sizes[0] if sizes else None)
    if dn not in material.bores:
        cause = tr(
            "the catalogue has no {material} pipe of size {size:g}",
            material=material.name,
            size=dn or round(1000 * bore),
        )
        raise refusal("", cause, tr("Set another diameter, material or number of lines for the conduits."))
    working.figure("conduits.conduit_dn", say("Diameter of the conduits"), "DN", dn, f.MILLIMETRE, 0)
    cost = lines * length * price_of(material, dn, material.bores[dn] / 1000, "alpha_conduit", working)
    return Conduits(lines, length, material, dn, law, settings.local_losses, cost)


def find_duties(
    scheme: Scheme,
    solved: dict[str, Solved],
    schedule: Schedule,
    tower: TowerLevels | None,
    reservoirs: ReservoirLevels,
    conduits: Conduits | None,
    working: Working,
) -> list[Duty]:
    figure, inlet = working.figure, {name: float(case.head[scheme.inlet]) for name, case in solved.items()}
    lower = {"Z_3": reservoirs.low, "Z_4": reservoirs.top}
    if tower is None:
        node = solved["peak"].dictating
        needed = float(scheme.ground[node] + scheme.required[node])
        lift = figure(
            "pumps.pump_lift",
            say("Mean lift from the reservoirs to the dictating node"),
            "H_g = {P_d} - ({Z_3} + {Z_4}) / 2",
            needed - sum(lower.values()) / 2,
            _M,
            2,
            P_d=needed,
            **lower,
        )
        network = figure(
            "pumps.pump_network",
            say("Loss in the network"),
            "h_n = {P_1} - {P_d}",
            inlet["peak"] - needed,
            _M,
            2,
            P_1=inlet["peak"],
            P_d=needed,
        )
    else:
        lift = figure(
            "pumps.pump_lift",
            say("Mean lift from the reservoirs to the tower"),
            "H_g = ({Z_1} + {Z_2}) / 2 - ({Z_3} + {Z_4}) / 2",
            (tower.low + tower.top - sum(lower.values())) / 2,
            _M,
            2,
            Z_1=tower.low,
            Z_2=tower.top,
            **lower,
        )
        if "transit" in inlet:
            network = figure(
                "pumps.pump_network",
                say("Mean loss from the inlet to the tower, at the peak and in transit"),
                "h_n = ({P_1} - {Z_1} + {P_2} - {Z_2}) / 2",
                (inlet["peak"] - tower.low + inlet["transit"] - tower.top) / 2,
                _M,
                2,
                P_1=inlet["peak"],
                Z_1=tower.low,
                P_2=inlet["transit"],
                Z_2=tower.top,
            )
        else:
            at_tower = float(solved["peak"].head[scheme.tower])
            network = figure(
                "pumps.pump_network",
                say("Loss from the inlet to the tower"),
                "h_n = {P_1} - {P_t}",
                inlet["peak"] - at_tower,
                _M,
                2,
                P_1=inlet["peak"],
                P_t=at_tower,
            )

    def duty(key: str, title: Phrase, flow: float, lift: float, station: float, network: float) -> Duty:
        lost = 0.0
        if conduits:
            name = say("Loss in the conduits at {flow:.1f} L/s", flow=1000 * flow)
            equation, numbers = conduits.worked_loss(flow)
            lost = figure(f"pumps.{key}_conduits", name, equation, conduits.loss(flow), _M, 2, **numbers)
        name, terms = (
            say("Head of the pumps: {duty}", duty=title),
            {"H_g": lift, "h_s": station, "h_c": lost, "h_n": network},
        )
        return Duty(
            title,
            flow,
            figure(f"pumps.{key}", name, "H = {H_g} + {h_s} + {h_c} + {h_n}", sum(terms.values()), _M, 2, **terms),
            lift,
        )

    steps = schedule.steps
    # The network's loss is known for the top step, and falls with the square of the flow.
    duties = [
        duty(
            "pump_head" if step == steps[-1] else f"pump_head_{number}",
            say("step {number}", number=number),
            step / 3600,
            lift,
            working.option("station_loss"),
            network * (step / steps[-1]) ** 2,
        )
        for number, step in reversed(list(enumerate(steps, 1)))
    ][::-1]
    if fire := solved.get("fire"):
        node = fire.dictating
        ground, free = float(scheme.ground[node]), float(fire.free_head[node])
        fire_lift = figure(
            "pumps.fire_pump_lift",
            say("Lift in a fire, from the reservoirs' floor to node {node}", node=scheme.network.nodes.ids[node]),
            "H_g = {Z} + {H_free} - {Z_0}",
            ground + free - reservoirs.bottom,
            _M,
            2,
            Z=ground,
            H_free=free,
            Z_0=reservoirs.bottom,
        )
        lost = figure(
            "pumps.fire_network",
            say("Loss in the network in a fire"),
            "h_n = {P_1} - {P_d}",
            inlet["fire"] - ground - free,
            _M,
            2,
            P_1=inlet["fire"],
            P_d=ground + free,
        )
        duties.append(
            duty(
                "fire_pump_head",
                say("fire"),
                float(fire.case.demand.sum()),
                fire_lift,
                working.option("station_fire_loss"),
                lost,
            )
        )
    return duties


def _read_pumps(rows: Rows, working: Working) -> list[Pump]:
    rows.check_ids()
    shutoff, flow, head, efficiency = (rows.numbers(field) for field in f.PUMP_CATALOGUE.inputs[1:])
    for field in (f.SHUTOFF, f.RATED_FLOW, f.RATED_HEAD):
        rows.require(field, rows.blank(field))
    rows.error(
        shutoff <= head, tr("the head at no flow is not above the rated head"), tr("Correct the value, or clear it.")
    )
    rows.error(efficiency > 1, tr("the efficiency is above 1"), tr("Write it as a fraction, such as 0.75."))
    rows.log.raise_errors()
    efficiency = np.where(
        np.isnan(efficiency), working.option("efficiency") if np.isnan(efficiency).any() else 0, efficiency
    )
    pumps = [
        Pump(*row) for row in zip(rows.ids, shutoff, (shutoff - head) / (flow / 1000) ** 2, flow / 1000, efficiency)
    ]
    if name := working.option("pump_model"):
        if (row := Names(rows.ids).find([name])[0]) < 0:
            cause = tr("the setting {name} cannot be “{value}”", name="pump_model", value=name)
            raise refusal("", cause, tr("Choose one of: {names}.", names=", ".join(rows.ids[:50])))
        return [pumps[row]]
    return pumps


def choose_pumps(duties: list[Duty], main: int, catalogue: Rows | None, category: int, working: Working) -> Station:
    """The model that meets the most duties within its working range, and of those the least power-hungry."""
    top, least = duties[main], 1 if working.village else 2
    if min(duty.head for duty in duties) <= 0:
        working.check(
            "pumps",
            say("The pumps have a head to give"),
            say("{height:.2f} m", height=min(duty.head for duty in duties)),
            False,
        )
        return Station(duties, main, None, [None] * len(duties))
    options = []
    for pump in _read_pumps(catalogue, working) if catalogue else ():
        units = [pump.units_for(duty, least if duty is top else 1) for duty in duties]
        if count := units[main]:
            throttled = top.flow / count < _WORKING_RANGE[0] * pump.rated
            options.append(
                ((units.count(None), throttled, pump.head(top.flow, count) / pump.efficiency, count), pump, units)
            )
    if not options:
        if catalogue:
            working.check("pumps", say("A pump of the catalogue meets every duty"), say("none does"), False)
        return Station(duties, main, None, [None] * len(duties))
    (unmet, throttled, *_), pump, units = min(options, key=lambda option: option[0])
    working.check(
        "pumps", say("A pump of the catalogue meets every duty"), verbatim(pump.name), not unmet and not throttled
    )
    count, most = units[main] or 1, max(n or 0 for n in units)
    working.figure("pumps.pump_units", say("Working pumps {name} at the top step", name=pump.name), "n", count, "", 0)
    working.figure(
        "pumps.pump_power",
        say("Power that they take"),
        "N = 9.81 * {Q} * {H} / {eta}",
        GRAVITY * top.flow * pump.head(top.flow, count) / pump.efficiency,
        later("kW"),
        1,
        Q=top.flow,
        H=pump.head(top.flow, count),
        eta=pump.efficiency,
    )
    standby = working.option("standby", 2 if category == 1 or (category == 2 and most > 9) else 1)
    working.figure(
        "pumps.pump_total",
        say("Pumps in all: the most that work at once, and standby"),
        "n = {n_w} + {n_s}",
        most + standby,
        "",
        0,
        n_w=most,
        n_s=standby,
    )
    return Station(duties, main, pump, units)


def cross_connections(conduits: Conduits, station: Station, working: Working) -> None:
    """Enough of them that, with one segment shut, the pumps still give the emergency share."""
    lines, share = conduits.lines, working.option("emergency_share")
    rule = say("With a segment of the conduits shut, {share:g}% is still supplied", share=share)
    if lines == 1:
        working.check("conduits", rule, say("one line: an emergency reserve is needed in the town"), False)
        return
    figure, top, specific, a = working.figure, station.duties[station.main], conduits.specific_resistance, share / 100
    resistance = figure(
        "connections.conduit_resistance",
        say("Resistance of the conduits"),
        "S_c = {A} * {L} / {m}**2",
        specific * conduits.length / lines**2,
        _RESISTANCE,
        2,
        A=specific,
        L=conduits.length,
        m=lines,
    )
    if station.pump and (units := station.units[station.main]):
        one = station.pump.resistance
        pumps = figure(
            "connections.pump_resistance",
            say("Steepness of the pumps' curve"),
            "S_p = {S} / {n}**2",
            one / units**2,
            _RESISTANCE,
            1,
            S=one,
            n=units,
        )
    else:
        pumps = figure(
            "connections.pump_resistance",
            say("Steepness of the pumps' curve, assuming a quarter more head at no flow"),
            "S_p = 0.25 * {H} / {Q}**2",
            (_USUAL_SHUTOFF - 1) * max(top.head, 0) / top.flow**2,
            _RESISTANCE,
            1,
            H=max(top.head, 0),
            Q=top.flow,
        )
    pipework = working.option("station_resistance")
    segments = figure(
        "connections.conduit_segments", say("Segments that each line needs"),
        "n = {a}**2 * (2 * {m} - 1) * {S_c} / ((1 - {a}**2) * ({m} - 1)**2 * ({S_p} + {S_s} + {S_c}))",
        a**2 * (2 * lines - 1) * resistance / ((1 - a**2) * (lines - 1) ** 2 * (pumps + pipework + resistance)), "", 2,
        a=a, m=lines, S_c=resistance, S_p=pumps, S_s=pipework,
    )  # fmt: skip
    count = figure(
        "connections.cross_connections",
        say("Cross-connections: the segments, rounded up, less one"),
        "R",
        math.ceil(segments) - 1,
        "",
        0,
    )
    working.check("conduits", rule, say("cross-connections: {count:.0f}", count=count), True)
