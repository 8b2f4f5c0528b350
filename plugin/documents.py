"""Reports and sheets, each in one step and beside the project."""

from __future__ import annotations

from pathlib import Path

from ..engine.base import fields as f
from .calculation import Calculation
from .messages import Messages
from .places import beside
from .session import Session
from .tables import add_lacking


class Documents:
    def __init__(self, session: Session, calculation: Calculation, messages: Messages) -> None:
        self._session, self._calculation, self._messages = session, calculation, messages

    def report(self) -> None:
        self._calculation.run("report", OUTPUT=beside(self._session, "report.docx"))

    def place_fittings(self, sheets: Path | None = None, report: Path | None = None, *others: Path) -> None:
        """`others` are files that were written just before, to be offered with these."""
        add_lacking(self._session, (*f.CONSTRUCTION_INPUTS, *f.CONSTRUCTION_RESULTS))
        then = (lambda: self._messages.written([*others, sheets])) if others and sheets else None
        self._calculation.run("drawings", then, SHEETS=sheets, REPORT=report)

    def drawings(self) -> None:
        self.place_fittings(beside(self._session, "drawings"))

    def whole_set(self) -> None:
        session = self._session
        report, sheets = beside(session, "report.docx"), beside(session, "drawings")
        if session.purpose == "building":
            self._calculation.run("buildingsupply", REPORT=report, SCHEME=beside(session, "scheme.pdf"))
        elif session.purpose == "sewer":
            self._calculation.run("sewer", REPORT=report, PROFILE=beside(session, "profiles.pdf"))
        elif (figures := session.layer(f.FIGURES)) is not None and figures.featureCount():
            self._calculation.run("report", lambda: self.place_fittings(sheets, None, report), OUTPUT=report)
        else:  # with no design to report on, the report is of the fittings
            self.place_fittings(sheets, report)
