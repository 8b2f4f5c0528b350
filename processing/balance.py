from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputString

from ..engine import fields as f
from ..i18n import later, tr
from .base import Algorithm

if TYPE_CHECKING:
    from .run import Run


class Balance(Algorithm):
    ID = "balance"
    TITLE = later("Balance network")
    HELP = (
        later("Finds the flow in every pipe and the head at every node, and the dictating node."),
        later(
            "Nodes need a ground level (elev) and a demand in L/s. Pipes need a nominal diameter (dn) and a material, "
            "or a bore (d_inner), in mm. The power law and Shevelev's take their coefficients from the material; the "
            "other laws read roughness."
        ),
        later(
            "Where nodes have a known piezometric level (head_fix), heads follow from it. Otherwise one source feeds "
            "what the other supplies leave, and heads are raised until the worst-served node has its required head."
        ),
    )

    def define(self) -> None:
        self.add_layer(f.NODES, *f.NODE_INPUTS)
        self.add_layer(f.PIPES, *(field for field in f.PIPE_INPUTS if field not in (f.ZONE_LEFT, f.ZONE_RIGHT)))
        self.add_setting("law")
        self.add_layer(f.PIPE_CATALOGUE, optional=True, advanced=True)
        self.add_layer(f.CURVES, optional=True, advanced=True)
        for name in ("diameter_unit", "local_losses", "max_head", "contour_step", "max_iterations"):
            self.add_setting(name, advanced=True)
        self.add_sink("OUTPUT_NODES", f.NODES)
        self.add_sink("OUTPUT_PIPES", f.PIPES)
        for schema in (f.LOOPS, f.HEAD_CONTOURS, f.FREE_HEAD_CONTOURS):
            self.add_sink(f"OUTPUT_{schema.name.upper()}", schema, optional=True)
        self.addOutput(QgsProcessingOutputString("DICTATING_NODE", tr("Dictating node")))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..engine import steps

        results, outputs = run.step(steps.balance)
        return outputs | {"DICTATING_NODE": results.dictating_node}
