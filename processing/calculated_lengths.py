from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..engine import fields as f
from ..i18n import later
from .base import Algorithm

if TYPE_CHECKING:
    from .run import Run


class CalculatedLengths(Algorithm):
    ID = "calculatedlengths"
    TITLE = later("Calculated lengths")
    HELP = (
        later("Finds each pipe's calculated length from the zones that are built along its two sides."),
        later(
            "Each side gives half its length to the zone found at the given distance from the pipe, stretch by "
            "stretch. Zones may be drawn as outlines or as blocks; a cross street does not interrupt a frontage."
        ),
        later(
            "To overrule the plan, put a zone's id, or “-” for an unbuilt side, in zone_left or zone_right. Left and "
            "right are as the line is drawn. The layer “Sides counted” shows what was counted for which zone."
        ),
    )

    def define(self) -> None:
        self.add_layer(f.PIPES, f.PIPE_ID, f.LENGTH, f.ZONE_LEFT, f.ZONE_RIGHT)
        self.add_layer(f.ZONES, f.ZONE_ID)
        self.add_setting("reach")
        self.add_sink("OUTPUT_PIPES", f.PIPES, style="pipes_lengths")
        self.add_sink("OUTPUT_LENGTHS", f.LENGTHS, optional=True)
        self.add_sink("OUTPUT_SIDES", f.SIDES, optional=True)

    def execute(self, run: Run) -> dict[str, Any]:
        from ..engine import steps

        return run.step(steps.calculated_lengths)[1]
