"""WaterMains without QGIS: GeoDataFrames in and out. Units are m, L/s, mm for diameters, and m/s."""

from ..engine.findings import Finding, InputError, NotConvergedError, WaterMainsError
from ..engine.settings import Settings
from ..i18n import set_language
from .job import Result, WaterMainsWarning
from .network import balance, build_network, calculated_lengths, check_network, nodal_demands, profile
from .project import Project, calculate, read_project, sample_path

__all__ = [
    "Finding",
    "InputError",
    "NotConvergedError",
    "Project",
    "Result",
    "Settings",
    "WaterMainsError",
    "WaterMainsWarning",
    "balance",
    "build_network",
    "calculate",
    "calculated_lengths",
    "check_network",
    "nodal_demands",
    "profile",
    "read_project",
    "sample_path",
    "set_language",
]
