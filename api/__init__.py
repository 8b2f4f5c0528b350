"""WaterMains without QGIS: GeoDataFrames in and out. Units are m, L/s, mm for diameters, and m/s."""

from ..documents.sheet_form import Form
from ..engine.findings import Finding, InputError, NotConvergedError, WaterMainsError
from ..engine.settings import Settings
from ..i18n import set_language
from .building import building_drainage, building_loads, building_supply, sewer
from .construction import drawings, fittings
from .design_steps import (
    compare_variants,
    conduits,
    consumption,
    design,
    design_cases,
    diameters,
    fires,
    pumps,
    report,
    reservoirs,
    tower,
)
from .job import Result, WaterMainsWarning
from .network import balance, build_network, calculated_lengths, check_network, nodal_demands, profile
from .operation import design_model, export_inp, import_inp, pump_curves, simulate
from .project import Project, calculate, read_project, sample_path
from .studies import fire_flow, optimize, outages

__all__ = [
    "Finding",
    "Form",
    "InputError",
    "NotConvergedError",
    "Project",
    "Result",
    "Settings",
    "WaterMainsError",
    "WaterMainsWarning",
    "balance",
    "build_network",
    "building_drainage",
    "building_loads",
    "building_supply",
    "calculate",
    "calculated_lengths",
    "check_network",
    "compare_variants",
    "conduits",
    "consumption",
    "design",
    "design_cases",
    "design_model",
    "diameters",
    "drawings",
    "export_inp",
    "fire_flow",
    "fires",
    "fittings",
    "import_inp",
    "nodal_demands",
    "optimize",
    "outages",
    "profile",
    "pump_curves",
    "pumps",
    "read_project",
    "report",
    "reservoirs",
    "sample_path",
    "set_language",
    "sewer",
    "simulate",
    "tower",
]
