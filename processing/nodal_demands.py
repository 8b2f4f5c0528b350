from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..engine import fields as f
from ..i18n import later
from .base import Algorithm

if TYPE_CHECKING:
    from .run import Run


class NodalDemands(Algorithm):
    ID = "nodaldemands"
    TITLE = later("Nodal demands")
    HELP = (
        later("Shares each zone's flow among the nodes, and adds their concentrated draws (q_point)."),
        later(
            "By length, a node takes half the draw along each pipe that meets it. By area, it takes the part of the "
            "zone that is nearest to it. By residents, it takes the buildings that are nearest to it."
        ),
        later("A node with no head_req gets 10 m plus 4 m for each storey above the first of the zones it serves."),
    )

    def define(self) -> None:
        self.add_layer(f.NODES, f.NODE_ID, f.Q_POINT, f.HEAD_REQ)
        self.add_layer(f.PIPES, f.PIPE_ID, f.FROM_NODE, f.TO_NODE, f.LENGTH, f.ZONE_LEFT, f.ZONE_RIGHT)
        self.add_layer(f.ZONES, *f.ZONE_INPUTS)
        self.add_layer(f.BUILDINGS, f.RESIDENTS, optional=True)
        self.add_setting("method")
        self.add_setting("reach")
        self.add_sink("OUTPUT_NODES", f.NODES, style="nodes_demand")
        self.add_sink("OUTPUT_AREAS", f.AREAS, optional=True)

    def execute(self, run: Run) -> dict[str, Any]:
        from ..engine import steps

        return run.step(steps.nodal_demands)[1]
