from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterBoolean, QgsProcessingParameterNumber

from ..engine import fields as f
from ..engine.settings import DEFAULT_TOLERANCE
from ..i18n import later, tr
from ..layers import compat
from .base import Algorithm

if TYPE_CHECKING:
    from .run import Run


class BuildNetwork(Algorithm):
    ID = "buildnetwork"
    TITLE = later("Build network")
    HELP = (
        later("Turns lines from CAD or a cadastre into connected nodes and pipes, and lists each repair."),
        later(
            "Within the tolerance it closes gaps, trims overshoots and splits mains where branches meet them. It "
            "leaves out lines that are drawn twice. Lines that cross with no shared vertex are joined only on request."
        ),
        later(
            "Attributes are kept. Nodes that you give stay where they are. A node with no ground level takes it from "
            "the DEM, or from contour lines and spot heights."
        ),
    )

    def define(self) -> None:
        self.add_layer(f.LINES, f.PIPE_ID, f.LENGTH)
        self.add_layer(f.NODES, f.NODE_ID, f.ELEV, optional=True)
        self.add_dem()
        self.add(
            QgsProcessingParameterNumber(
                "TOLERANCE", tr("Tolerance, m"), compat.DOUBLE, DEFAULT_TOLERANCE, False, 0, 1000
            )
        )
        self.add(QgsProcessingParameterBoolean("JOIN_CROSSINGS", tr("Join lines that cross"), False))
        self.add_layer(f.CONTOURS, f.HEIGHT, optional=True)
        self.add_layer(f.SPOT_HEIGHTS, f.HEIGHT, optional=True)
        self.add_sink("OUTPUT_NODES", f.NODES)
        self.add_sink("OUTPUT_PIPES", f.PIPES)
        self.add_sink("OUTPUT_REPAIRS", f.FINDINGS, optional=True, label=tr("Repairs"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..engine.network.building import build_network
        from ..engine.review import findings_layer

        def step(tables: Any, *_unused: Any) -> Any:
            results = build_network(tables, run.number("TOLERANCE"), run.flag("JOIN_CROSSINGS"), run.terrain(), run.log)
            results.add(findings_layer(run.log.findings, tables))
            return results

        return run.step(step)[1]
