"""Opens a job's dialog in Processing, filled in from the open project."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..engine.base import fields as f
from ..engine.base.findings import refusal
from ..engine.base.quantities import quantity_of
from ..engine.base.tables.matching import stated
from ..i18n import tr
from ..jobs import JOBS
from ..jobs.parameters import Layer, Value
from ..processing.parameters import field_parameter, unit_parameter
from .projects import Projects
from .session import Session


class JobDialogs:
    def __init__(self, session: Session, projects: Projects) -> None:
        self._session, self._projects = session, projects

    def parameters(self, name: str) -> dict[str, Any]:
        """The saved project if the job takes one, else the open layers with their fields and settings."""
        job, session = JOBS[name], self._session
        given: dict[str, Any] = {"DEM": session.dem} if job.takes("DEM") else {}
        if job.takes("PROJECT"):
            if session.file is None or any(layer.isModified() for layer in session.layers(f.INPUT_LAYERS).values()):
                raise refusal("", tr("this works on a saved project"), tr("Press “Save edits” first."))
            return given | {"PROJECT": str(session.file)}
        for x in job.of(Layer):
            if (layer := session.layer(x.schema)) is not None and layer.featureCount() != 0:
                chosen = session.mapping(x.schema)
                for field in (field for field in x.mapped if field.name in chosen):
                    column, unit = stated(chosen[field.name], layer.fields().names())
                    given[field_parameter(x.schema, field)], units = column, quantity_of(field)[0].offered
                    given |= {unit_parameter(x.schema, field): units.index(unit)} if unit in units else {}
                given[x.name] = layer
        for own in job.of(Value):
            if own.is_setting and (value := session.settings().chosen.get(own.name.lower())) is not None:
                given[own.name] = list(own.option.choices).index(value) if own.option.choices else value
        return given

    def open(self, name: str, parameters: dict[str, Any] | None = None) -> dict[str, Any]:
        import processing

        given = self.parameters(name) if parameters is None else parameters
        return processing.execAlgorithmDialog(f"watermains:{name}", given) or {}

    def make_project(self, name: str, **given: Any) -> None:
        """And go on to work on the project that it writes."""
        if made := self.open(name, self.parameters(name) | given | {"LOAD": False}).get("OUTPUT"):
            self._projects.open(Path(made))
