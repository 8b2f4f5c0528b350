from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingParameterEnum,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ..engine import fields as f
from ..i18n import later, speaking, tr
from ..layers import compat
from .base import Algorithm

if TYPE_CHECKING:
    from .run import Run

PAPERS = ("A4", "A3", "A2", "A1")
FORMATS = "PDF (*.pdf);;DXF (*.dxf);;SVG (*.svg);;PNG (*.png);;CSV (*.csv)"


class LongitudinalProfile(Algorithm):
    ID = "profile"
    TITLE = later("Longitudinal profile")
    HELP = (
        later("Draws the ground, the pipe, the required head and the piezometric line along a route, over a table."),
        later(
            "Give the balanced nodes and pipes. List the route's nodes with commas; they are joined by the shortest "
            "paths. With no route the profile follows the outer contour. A DEM gives the ground between nodes."
        ),
        later(
            "Sheets are at true scale, and a long route takes several. The file's type (DXF, PDF, SVG, PNG or CSV) "
            "follows from its name."
        ),
    )

    def define(self) -> None:
        self.add_layer(f.NODES, f.NODE_ID, f.ELEV, f.HEAD_REQ)
        self.add_layer(f.PIPES, f.PIPE_ID, f.FROM_NODE, f.TO_NODE, f.LENGTH, f.DN, f.D_INNER, f.MATERIAL, f.STATUS)
        self.add(QgsProcessingParameterString("ROUTE", tr("Route: node ids with commas"), optional=True))
        self.add_dem()
        self.add_layer(f.CASE_NODES, optional=True, label=tr("Nodes by case, to draw every case"))
        self.add_setting("frost_depth")
        scales = {
            "HORIZONTAL_SCALE": tr("Horizontal scale, 1 : (0 chooses one)"),
            "VERTICAL_SCALE": tr("Vertical scale, 1 : (0 chooses one)"),
        }
        for name, label in scales.items():
            self.add(QgsProcessingParameterNumber(name, label, compat.INTEGER, 0, False, 0, 500_000))
        self.add(QgsProcessingParameterEnum("PAPER", tr("Paper"), list(PAPERS), False, PAPERS.index("A3")))
        self.add(QgsProcessingParameterString("TITLE", tr("Title"), optional=True), advanced=True)
        self.add_language()
        self.add_setting("diameter_unit", advanced=True)
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("Profile"), FORMATS))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..documents.profile import SheetOptions, write_profile
        from ..engine.profile import build_profile

        tables, path = run.read(), run.output_file("OUTPUT")
        run.protect_inputs(path)
        profile = build_profile(tables, run.text("ROUTE"), run.terrain(), run.settings(), run.log)
        run.log.progress(60)
        options = SheetOptions(
            run.choice("PAPER", PAPERS), run.number("HORIZONTAL_SCALE"), run.number("VERTICAL_SCALE"), run.text("TITLE")
        )
        with speaking(run.language()):
            write_profile(profile, path, options, run.log)
        return {"OUTPUT": str(path)}
