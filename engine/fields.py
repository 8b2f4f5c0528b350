"""The field registry. Reading, templates, forms and the manual's field reference derive from it.

Names have at most 10 characters, so that they survive a shapefile. Nothing here imports NumPy: the
plugin reads the registry while QGIS starts.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..i18n import later, tr

TEXT, REAL, INTEGER = "text", "real", "integer"
POINT, LINE, POLYGON = "point", "line", "polygon"
METRE, MILLIMETRE, LITRES_PER_SECOND = later("m"), later("mm"), later("L/s")


@dataclass(frozen=True)
class Choice:
    value: str
    label: str
    aliases: tuple[str, ...] = ()


@dataclass(frozen=True)
class Field:
    name: str
    type: str
    label: str
    unit: str = ""
    aliases: tuple[str, ...] = ()
    default: float | str | None = None
    choices: tuple[Choice, ...] = ()
    positive: bool = False
    signed: bool = False

    @property
    def title(self) -> str:
        return f"{tr(self.label)}, {tr(self.unit)}" if self.unit else tr(self.label)

    def named(self, name: str) -> Field:
        return replace(self, name=name)


@dataclass(frozen=True)
class Schema:
    """A kind of layer: what the user gives, and what calculations write."""

    name: str
    label: str
    shape: str | None
    inputs: tuple[Field, ...] = ()
    results: tuple[Field, ...] = ()

    @property
    def fields(self) -> tuple[Field, ...]:
        return self.inputs + self.results


def _words(text: str) -> tuple[str, ...]:
    return tuple(text.split())


ID = Field("id", TEXT, later("Id"), aliases=_words("dc_id name label номер № назва название имя"))

# Nodes
NODE_ID = replace(ID, aliases=(*_words("node_id node вузол узел номер_вузла номер_узла"), *ID.aliases))
ELEV = Field(
    "elev", REAL, later("Ground level"), METRE, signed=True,
    aliases=_words(
        "elevation ground ground_level отметка отметка_земли отм позначка позначка_землі відмітка відмітка_землі z"
    ),
)  # fmt: skip
KIND = Field(
    "kind", TEXT, later("Kind of node"), aliases=_words("node_type тип_вузла тип_узла"), default="junction",
    choices=(
        Choice("junction", later("junction"), _words("node вузол узел")),
        Choice("source", later("source"), _words("reservoir джерело источник резервуар")),
        Choice("tower", later("water tower"), _words("tank башта вежа башня")),
    ),
)  # fmt: skip
HEAD_REQ = Field(
    "head_req", REAL, later("Required free head"), METRE,
    _words("required_head необхідний_напір потрібний_напір требуемый_напор"),
)  # fmt: skip
Q_POINT = Field(
    "q_point", REAL, later("Concentrated draw"), LITRES_PER_SECOND,
    _words("demand_pto зосереджена_витрата сосредоточенный_расход"), signed=True,
)  # fmt: skip
SUPPLY = Field("supply", REAL, later("Flow fed in"), LITRES_PER_SECOND, ("подача",), signed=True)
HEAD_FIX = Field("head_fix", REAL, later("Known piezometric level"), METRE, _words("fixed_head base_head"), signed=True)
DEMAND = Field(
    "demand", REAL, later("Nodal demand"), LITRES_PER_SECOND,
    _words("відбір отбор вузлова_витрата узловой_расход витрата расход"), signed=True,
)  # fmt: skip
Q_PATH = Field("q_path", REAL, later("Share of the distributed draw"), LITRES_PER_SECOND)
HEAD = Field("head", REAL, later("Piezometric level"), METRE, signed=True)
FREE_HEAD = Field("free_head", REAL, later("Free head"), METRE, signed=True)
MARGIN = Field("margin", REAL, later("Free head over the required"), METRE, signed=True)
DICTATING = Field("dictating", INTEGER, later("Dictating node"))
HEAD_CHECK = Field(
    "head_check", TEXT, later("Check of the free head"),
    choices=(
        Choice("ok", later("within the limits")),
        Choice("low", later("below the required")),
        Choice("high", later("above the limit")),
    ),
)  # fmt: skip
INFLOW = Field("inflow", REAL, later("Calculated feed"), LITRES_PER_SECOND, signed=True)
STAMP = Field("stamp", TEXT, later("Fingerprint of the input"))
# A value that a run filled in is repeated in one of these. While the two agree, the next run works it
# out afresh; once the user types another value, that one holds.
AUTO_REQ = Field("auto_req", REAL, later("Required head as filled in"), METRE)
AUTO_Q = Field("auto_q", REAL, later("Demand as filled in"), LITRES_PER_SECOND, signed=True)
AUTO_FROM = Field("auto_from", TEXT, later("Start node as filled in"))
AUTO_TO = Field("auto_to", TEXT, later("End node as filled in"))

# Pipes
PIPE_ID = replace(ID, aliases=(*_words("pipe_id pipe ділянка участок"), *ID.aliases))
FROM_NODE = Field(
    "from_node", TEXT, later("Start node"), aliases=_words("node1 from start_node start_node_name початок начало")
)
TO_NODE = Field("to_node", TEXT, later("End node"), aliases=_words("node2 to end_node end_node_name кінець конец"))
LENGTH = Field("length", REAL, later("Length"), METRE, _words("len довжина длина"), positive=True)
DN = Field(
    "dn", REAL, later("Nominal diameter"), MILLIMETRE, _words("diameter diam діаметр диаметр ду dy d"), positive=True
)
MATERIAL = Field("material", TEXT, later("Material"), aliases=_words("mat матеріал материал"))
D_INNER = Field(
    "d_inner", REAL, later("Bore"), MILLIMETRE,
    _words("bore inner_diameter внутрішній_діаметр внутренний_диаметр dвн"), positive=True,
)  # fmt: skip
KS = Field("ks", REAL, later("Resistance factor"), default=1.0, positive=True)
ROUGHNESS = Field("roughness", REAL, later("Roughness"), aliases=_words("шорсткість шероховатость"))
MINOR_LOSS = Field("minor_loss", REAL, later("Sum of local loss coefficients"), default=0.0)
STATUS = Field(
    "status", TEXT, later("Status"), aliases=("initial_status",), default="open",
    choices=(
        Choice("open", later("open"), _words("opened відкрита відкрито відкритий открыта открыто открыт")),
        Choice("closed", later("closed"), _words("shut закрита закрито закритий закрыта закрыто закрыт")),
    ),
)  # fmt: skip
ZONE_LEFT = Field("zone_left", TEXT, later("Zone on the left"))
ZONE_RIGHT = Field("zone_right", TEXT, later("Zone on the right"))
LEN_CALC = Field("len_calc", REAL, later("Calculated length"), METRE)
LEN_USED = Field("len_used", REAL, later("Length used"), METRE)
D_USED = Field("d_used", REAL, later("Bore used"), MILLIMETRE)
FLOW = Field("flow", REAL, later("Flow"), LITRES_PER_SECOND, signed=True)
FLOW_DIR = Field("flow_dir", INTEGER, later("Flow along (1) or against (−1) the line"), signed=True)
VELOCITY = Field("velocity", REAL, later("Velocity"), later("m/s"))
HEADLOSS = Field("headloss", REAL, later("Head loss"), METRE)
GRADIENT = Field("gradient", REAL, later("Hydraulic gradient"), later("m/km"))

# Zones and buildings
ZONE_ID = replace(ID, aliases=(*_words("zone_id zone зона"), *ID.aliases))
ZONE_FLOW = Field("flow", REAL, later("Distributed draw"), LITRES_PER_SECOND, _words("demand витрата расход q"))
RESIDENTS = Field(
    "residents", REAL, later("Residents"),
    aliases=_words("population pop жителі мешканці населення жители жителей население"),
)  # fmt: skip
STOREYS = Field(
    "storeys", INTEGER, later("Storeys"), positive=True,
    aliases=_words("floors stories поверхи поверховість этажи этажность"),
)  # fmt: skip

# The user's pipe catalogue
LIKE = Field("like", TEXT, later("Loses head like this material"), aliases=_words("base аналог"))
POWER_K = Field("k", REAL, later("Power law: k"), positive=True)
POWER_BETA = Field("beta", REAL, later("Power law: β"), aliases=("β",), positive=True)
POWER_M = Field("m", REAL, later("Power law: m"), positive=True)

# Coordinates, in tables that have no geometry
X = Field("x", REAL, later("Easting"), aliases=_words("easting x_coord х"), signed=True)
Y = Field("y", REAL, later("Northing"), aliases=_words("northing y_coord у"), signed=True)

# Layers that calculations make
PIPE = Field("pipe", TEXT, later("Pipe"))
NODE = Field("node", TEXT, later("Node"))
ZONE = Field("zone", TEXT, later("Zone"))
SIDE = Field("side", TEXT, later("Side"), choices=(Choice("left", later("left")), Choice("right", later("right"))))
AREA = Field("area_ha", REAL, later("Area"), later("ha"))
LOOP_PIPES = Field("pipes", TEXT, later("Pipes, clockwise"))
MISCLOSURE = Field("misclosure", REAL, later("Misclosure"), METRE, signed=True)
LEVEL = Field("level", REAL, later("Level"), METRE, signed=True)
SEVERITY = Field(
    "severity", TEXT, later("Severity"),
    choices=(Choice("error", later("error")), Choice("warning", later("warning")), Choice("repair", later("repair"))),
)  # fmt: skip
LAYER = Field("layer", TEXT, later("Layer"))
FEATURE = Field("feature", TEXT, later("Feature"))
CAUSE = Field("cause", TEXT, later("Cause"))
REMEDY = Field("remedy", TEXT, later("Remedy"))

NODES = Schema(
    "nodes", later("Nodes"), POINT,
    (NODE_ID, ELEV, KIND, HEAD_REQ, Q_POINT, SUPPLY, HEAD_FIX, DEMAND),
    (Q_PATH, HEAD, FREE_HEAD, MARGIN, DICTATING, HEAD_CHECK, INFLOW, AUTO_REQ, AUTO_Q, STAMP),
)  # fmt: skip
PIPES = Schema(
    "pipes", later("Pipes"), LINE,
    (PIPE_ID, FROM_NODE, TO_NODE, LENGTH, DN, MATERIAL, D_INNER, KS, ROUGHNESS, MINOR_LOSS, STATUS, ZONE_LEFT,
     ZONE_RIGHT),
    (LEN_CALC, FLOW, VELOCITY, HEADLOSS, GRADIENT, LEN_USED, D_USED, FLOW_DIR, AUTO_FROM, AUTO_TO),
)  # fmt: skip
ZONES = Schema("zones", later("Zones"), POLYGON, (ZONE_ID, ZONE_FLOW, RESIDENTS, STOREYS))
BUILDINGS = Schema("buildings", later("Buildings"), POINT, (ID, RESIDENTS))
PIPE_CATALOGUE = Schema(
    "pipe_catalogue", later("Pipe catalogue"), None, (MATERIAL, DN, D_INNER, LIKE, POWER_K, POWER_BETA, POWER_M)
)
LENGTHS = Schema("lengths", later("Calculated lengths"), None, results=(PIPE, ZONE, LEN_CALC))
SIDES = Schema("sides", later("Sides counted"), LINE, results=(PIPE, SIDE, ZONE, LEN_CALC))
AREAS = Schema("areas", later("Areas of influence"), POLYGON, results=(NODE, ZONE, AREA, Q_PATH))
LOOPS = Schema("loops", later("Loops"), POLYGON, results=(ID, LOOP_PIPES, LENGTH, MISCLOSURE))
HEAD_CONTOURS = Schema("head_contours", later("Piezometric contours"), LINE, results=(LEVEL,))
FREE_HEAD_CONTOURS = Schema("free_head_contours", later("Free-head contours"), LINE, results=(LEVEL,))
FINDINGS = Schema("findings", later("Findings"), POINT, results=(SEVERITY, LAYER, FEATURE, CAUSE, REMEDY))
HEIGHT = replace(ELEV, aliases=(*ELEV.aliases, *_words("level height contour ele h висота высота горизонталь")))
LINES = replace(PIPES, name="lines", label=later("Lines"))
CONTOURS = Schema("contours", later("Contour lines"), LINE, (HEIGHT,))
SPOT_HEIGHTS = Schema("spot_heights", later("Spot heights"), POINT, (HEIGHT,))

INPUT_LAYERS = (NODES, PIPES, ZONES, BUILDINGS, PIPE_CATALOGUE)
DERIVED_LAYERS = (LENGTHS, SIDES, AREAS, LOOPS, HEAD_CONTOURS, FREE_HEAD_CONTOURS)
PROJECT_LAYERS = INPUT_LAYERS + DERIVED_LAYERS
ECHOES = {HEAD_REQ: AUTO_REQ, DEMAND: AUTO_Q, FROM_NODE: AUTO_FROM, TO_NODE: AUTO_TO}
