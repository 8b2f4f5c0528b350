"""The fields that make a node a tank or an emitter, and a link a pump or a valve."""

from __future__ import annotations

from ....i18n import later
from .kinds import CUBIC_METRES, FLAG, INTEGER, LITRES_PER_SECOND, METRE, REAL, TEXT, Choice, Field, words

KILOWATT = later("kW")

TIME_PATTERN = Field("pattern", TEXT, later("Pattern"))
TAG = Field("tag", TEXT, later("Tag"))
COMMENT = Field("comment", TEXT, later("Comment"))

EMITTER = Field("emitter", REAL, later("Emitter's flow at a free head of 1 m"), LITRES_PER_SECOND)
SHAFT = Field("shaft", REAL, later("Tank's floor above the ground"), METRE, signed=True)
LEVEL_INIT = Field("level_init", REAL, later("Depth of water at the start"), METRE, words("init_level initial_level"))
LEVEL_MIN = Field("level_min", REAL, later("Least depth of water"), METRE, ("min_level",))
LEVEL_MAX = Field("level_max", REAL, later("Greatest depth of water"), METRE, ("max_level",))
TANK_DIAM = Field("tank_diam", REAL, later("Tank's diameter"), METRE, ("tank_diameter",), positive=True)
MIN_VOLUME = Field("min_volume", REAL, later("Volume at the least depth"), CUBIC_METRES)
VOL_CURVE = Field("vol_curve", TEXT, later("Volume curve"))
OVERFLOW = Field("overflow", INTEGER, later("Spills when full"), choices=FLAG)
TANK_INPUTS = (SHAFT, LEVEL_INIT, LEVEL_MIN, LEVEL_MAX, TANK_DIAM, MIN_VOLUME, VOL_CURVE, OVERFLOW)
NODE_ELEMENTS = (TIME_PATTERN, EMITTER, *TANK_INPUTS, TAG, COMMENT)
Q_DRAWN = Field("q_drawn", REAL, later("Flow drawn"), LITRES_PER_SECOND, signed=True)

VALVES = {
    "prv": later("pressure-reducing valve"),
    "psv": later("pressure-sustaining valve"),
    "pbv": later("pressure-breaker valve"),
    "fcv": later("flow-control valve"),
    "tcv": later("throttle valve"),
    "gpv": later("valve with a loss curve"),
    "pcv": later("positional valve"),
}
ELEMENT = Field(
    "element", TEXT, later("Element"), default="pipe",
    choices=(
        Choice("pipe", later("pipe"), words("труба")),
        Choice("cv", later("pipe with a check valve"), words("check_valve")),
        Choice("pump", later("pump"), words("насос")),
        *(Choice(name, label) for name, label in VALVES.items()),
    ),
)  # fmt: skip
CHECK_VALVE = Field("check_valve", INTEGER, later("pipe with a check valve"), aliases=("cv",), choices=FLAG)
SETTING = Field("setting", REAL, later("Setting: m, L/s, ζ or % open"), signed=True)
CURVE = Field("curve", TEXT, later("Curve"))
POWER = Field("power", REAL, later("Constant power given to the water"), KILOWATT, positive=True)
SPEED = Field("speed", REAL, later("Relative speed"))
EFF_CURVE = Field("eff_curve", TEXT, later("Efficiency curve"))
PRICE = Field("price", REAL, later("Price of 1 kWh"))
PRICE_PAT = Field("price_pat", TEXT, later("Pattern of the price"))
LEAK_AREA = Field("leak_area", REAL, later("Area of cracks, mm² in 100 m"))
LEAK_GROWTH = Field("leak_grow", REAL, later("Its growth for 1 m of head"))
PUMP_INPUTS = (CURVE, POWER, SPEED, TIME_PATTERN, EFF_CURVE, PRICE, PRICE_PAT)
LINK_ELEMENTS = (ELEMENT, SETTING, *PUMP_INPUTS, LEAK_AREA, LEAK_GROWTH, TAG, COMMENT)
STATE = Field(
    "state", TEXT, later("State"),
    choices=(Choice("open", later("open")), Choice("closed", later("closed")), Choice("active", later("regulating"))),
)  # fmt: skip
RUN_STATE = STATE.named("run_state")  # users' own layers often have a field “state”
PUMP_HEAD = Field("pump_head", REAL, later("Head of the pump"), METRE, signed=True)
