"""The choices of working drawings."""

from __future__ import annotations

from ...i18n import later
from ..design.options import Option

PAGES = {"fittings": later("Fittings"), "laying": later("Laying")}
_SOILS = {"sand": later("Sand or gravel"), "clay": later("Clay")}

OPTIONS = {
    "hydrant_spacing": Option(
        "fittings", later("Greatest distance between hydrants, m (default: their reach)"), bounds=(10.0, 2000.0)
    ),
    "hose_length": Option("fittings", later("Length of the hoses, m (100–150 for motor pumps)"), 200.0, (50.0, 400.0)),
    "hose_factor": Option("fittings", later("Factor for bends in the hoses"), 0.8, (0.5, 1.0)),
    "jet_reach": Option("fittings", later("Reach of the jet, m"), 17.0, (0.0, 50.0)),
    "segment_hydrants": Option("fittings", later("Most hydrants in a repair segment"), 5, (1, 50)),
    "distribution_dn": Option("fittings", later("Largest distribution line, mm"), 160.0, (0.0, 1000.0)),
    "least_slope": Option("laying", later("Least slope of the pipes, ‰"), 0.5, (0.0, 10.0)),
    "soil": Option("laying", later("Soil"), "sand", choices=_SOILS),
}
