"""The provider `watermains`."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..i18n import tr
from ..styles import icon_path
from .balance import Balance
from .build_network import BuildNetwork
from .building import BuildingDrainage, BuildingLoads, BuildingSupply, ConnectBuilding
from .calculate import Calculate
from .calculated_lengths import CalculatedLengths
from .check_network import CheckNetwork
from .compare_variants import CompareVariants
from .construction import Drawings, Fittings
from .design_steps import DESIGN_ALGORITHMS
from .epanet import ExportInp, ImportInp
from .new_project import NewBuilding, NewProject, NewSewer
from .nodal_demands import NodalDemands
from .norm_tables import NormTables
from .profile import LongitudinalProfile
from .sewer import GravitySewer
from .simulate import DesignModel, PumpCurves, Simulate
from .studies import FireFlow, Optimize, Outages

ALGORITHMS = (
    Calculate,
    NewProject,
    BuildNetwork,
    CheckNetwork,
    CalculatedLengths,
    NodalDemands,
    Balance,
    LongitudinalProfile,
    *DESIGN_ALGORITHMS,
    CompareVariants,
    NormTables,
    ImportInp,
    ExportInp,
    Simulate,
    DesignModel,
    PumpCurves,
    FireFlow,
    Outages,
    Optimize,
    Fittings,
    Drawings,
    NewBuilding,
    BuildingLoads,
    BuildingSupply,
    ConnectBuilding,
    BuildingDrainage,
    NewSewer,
    GravitySewer,
)


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "watermains"

    def name(self) -> str:
        return "WaterMains"

    def longName(self) -> str:
        return tr("WaterMains: design of water supply")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return icon_path("watermains")

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
