"""Reports and sheets, each in one step and beside the project."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from ..engine.base import fields as f
from ..i18n import tr
from .calculation import Calculation
from .messages import Messages
from .places import beside
from .session import Session
from .tables import add_lacking, take_back_removed

_CONSTRUCTION = (*f.CONSTRUCTION_INPUTS, *f.CONSTRUCTION_RESULTS)


class Documents:
    def __init__(self, session: Session, calculation: Calculation, messages: Messages) -> None:
        self._session, self._calculation, self._messages = session, calculation, messages

    def report(self) -> None:
        self._calculation.run("report", OUTPUT=beside(self._session, "report.docx"))

    def place_fittings(self, sheets: Path | None = None, report: Path | None = None) -> None:
        """The report was written just before, and is offered with the sheets."""
        add_lacking(self._session, _CONSTRUCTION)
        then = (lambda: self._messages.written([report, sheets])) if report and sheets else None
        self._calculation.run("drawings", then, SHEETS=sheets)

    def drawings(self) -> None:
        self.place_fittings(beside(self._session, "drawings"))

    def whole_set(self) -> None:
        take_back_removed(session := self._session)
        report, sheets = beside(session, "report.docx"), beside(session, "drawings")
        if session.purpose == "building":
            self._calculation.run("buildingsupply", REPORT=report, SCHEME=beside(session, "scheme.pdf"))
        elif session.purpose == "sewer":
            self._calculation.run("sewer", REPORT=report, PROFILE=beside(session, "profiles.pdf"))
        elif self._has_consumption():
            self._calculation.run("report", lambda: self.place_fittings(sheets, report), OUTPUT=report)
        else:
            add_lacking(session, _CONSTRUCTION)
            self._calculation.run(
                "drawings", partial(self._name_the_short_report, report, sheets), SHEETS=sheets, REPORT=report
            )

    def _has_consumption(self) -> bool:
        zones, consumers = self._session.layer(f.ZONES), self._session.layer(f.CONSUMERS)
        index = None if zones is None else self._session.field_indexes(f.ZONES).get(f.RESIDENTS)
        lived_in = zones is not None and index is not None and any(zones.uniqueValues(index, 3))
        return lived_in or (consumers is not None and consumers.featureCount() != 0)

    def _name_the_short_report(self, *paths: Path) -> None:
        self._messages.written(paths)
        text = tr("With no residents or consumers there is no design, so the report is of the fittings alone.")
        self._messages.overflowed.emit(text)
