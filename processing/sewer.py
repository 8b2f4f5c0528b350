from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from ..engine import fields as f
from ..engine.sewer.options import OPTIONS
from ..i18n import later, speaking, tr
from .base import Algorithm

if TYPE_CHECKING:
    from .run import Run


class GravitySewer(Algorithm):
    ID = "sewer"
    TITLE = later("Gravity sewer")
    GROUP = "sewer"
    HELP = (
        later("Finds the diameters, slopes and levels of the shallowest yard or street sewer that meets the norms."),
        later(
            "Draw the pipes downstream. Give the nodes design inflows in q_point, or the users and fixtures of their "
            "buildings, or give zones. Typed diameters and slopes are kept and checked."
        ),
    )

    def define(self) -> None:
        self.add_layer(f.SEWER_NODES, f.NODE_ID, f.ELEV, f.INFLOW_POINT, any_shape=True)
        self.add_layer(f.SEWER_PIPES, f.PIPE_ID, f.FROM_NODE, f.TO_NODE, f.LENGTH, f.DN, any_shape=True)
        self.add_layer(f.SEWER_ZONES, optional=True)
        self.add_dem()
        self.add_setting("frost_depth")
        for name in (*OPTIONS, "consumer", "reach"):
            self.add_setting(name, advanced=name not in ("least_dn", "sharing"))
        self.add_layer(f.USER_GROUPS, optional=True, advanced=True, label=tr("Your own groups of users"))
        self.add_sink("OUTPUT_NODES", f.SEWER_NODES, style="sewer_nodes")
        self.add_sink("OUTPUT_PIPES", f.SEWER_PIPES, style="sewer_pipes")
        self.add_sink("OUTPUT_MANHOLES", f.MANHOLES, optional=True)
        self.add_report()
        self.add_number("SCALE", tr("Horizontal scale of the profile, 1 :"), 500, 100, 20_000, advanced=True)
        self.add_sheets("PROFILE", tr("Profile"), "A2")

    def execute(self, run: Run) -> dict[str, Any]:
        from ..documents.report.building_sections import sewer_report
        from ..documents.sewer_profile import sewer_profiles
        from ..engine.sewer.design import Sewer
        from ..engine.sewer.manholes import Manholes

        settings, tables, sinks = run.settings(), run.read(), run.sinks()
        with speaking(run.language()):
            manholes = Manholes(Sewer(tables, run.terrain(), settings, run.log))
            results = manholes.add_to(manholes.sewer.results())
            with (
                run.drawing("PROFILE", partial(sewer_profiles, manholes, horizontal=run.number("SCALE"))) as sheets,
                run.reporting(partial(sewer_report, manholes.sewer, results)) as report,
            ):
                return run.write(sinks, results) | sheets | report
