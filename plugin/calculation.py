"""Calculating and checking from the dock."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QCoreApplication, Qt
from qgis.PyQt.QtWidgets import QProgressDialog

from .. import libraries
from ..engine import fields as f
from ..engine.findings import ERROR, CancelledError, Finding, WaterMainsError
from ..i18n import tr
from .dock import Dock
from .edits import Edits
from .freshness import FRESH, Freshness
from .messages import Messages
from .session import Session
from .tasks import Input, Outcome, Task


def _results(name: str, given: Input, **more: Any) -> Any:
    from . import results

    return getattr(results, name)(given, **more)


def _export(path: Path, given: Input) -> Path:
    from ..documents.epanet.writing import write_inp

    write_inp(path, given.tables, given.settings, given.plane, given.log)
    return path


def _report(name: str, path: Path, given: Input) -> Path:
    from ..documents.report.writing import reporting
    from ..engine.design.results import work_out

    def build() -> Any:
        from ..documents.report.content import build_report

        return build_report(work_out("report", given.tables, given.settings, given.log), name)

    with reporting(build, path, given.log):
        given.log.progress()
    return path


def _check(given: Input) -> bool:
    from ..engine.review import check_network

    check_network(given.tables, given.settings, given.log)
    return True


class Calculation:
    def __init__(
        self,
        session: Session,
        edits: Edits,
        freshness: Freshness,
        dock: Dock,
        messages: Messages,
        on_written: Callable[[], None],
    ) -> None:
        self._session, self._edits, self._freshness, self._dock = session, edits, freshness, dock
        self._messages, self._on_written = messages, on_written
        self._task: Task | None = None
        self._revision = 0
        dock.cancel.clicked.connect(self.cancel)

    @property
    def running(self) -> bool:
        return self._task is not None and self._task.running

    def cancel(self) -> None:
        if self._task is not None:
            self._task.abandon()
            self._task = None
        self._dock.show_progress(None)

    def _start(self, title: str, work: Callable[[Input], Any], done: Callable[[Outcome], None]) -> None:
        self.cancel()
        task = self._task = Task(title, self._session, work, done)
        self._revision = self._freshness.revision
        task.progressChanged.connect(self._show_progress)
        self._dock.show_progress(0)
        task.start()

    def _show_progress(self, percent: float) -> None:
        if self.running:
            self._dock.show_progress(percent)

    def calculate(self) -> None:
        dem = self._dem() if self._session.purpose == "sewer" else None
        self._start(tr("Calculate"), partial(_results, "calculate", dem=dem), self._calculated)

    def design(self) -> None:
        self._start(tr("Design"), partial(_results, "design"), self._calculated)

    def simulate(self) -> None:
        self._start(tr("Simulate"), partial(_results, "simulate"), self._calculated)

    def _dem(self) -> Any:
        libraries.require(*libraries.ENGINE)
        from ..layers.terrain import Dem

        return None if self._session.dem is None else Dem(self._session.dem)

    def place_fittings(self) -> None:
        self._start(tr("Place fittings"), partial(_results, "fittings", dem=self._dem()), self._calculated)

    def export(self, path: Path) -> None:
        self._start(tr("Export to EPANET"), partial(_export, path), self._reported)

    def report(self, path: Path) -> None:
        name = (self._session.file or path).stem
        self._start(tr("Report"), partial(_report, name, path), self._reported)

    def _reported(self, outcome: Outcome) -> None:
        if self._listed(outcome):
            self._messages.tell(tr("Written: {path}", path=outcome.value))

    def check(self) -> None:
        self._start(tr("Check network"), _check, self._checked)

    def _listed(self, outcome: Outcome) -> bool:
        """Show the findings, and say whether the run came to its end."""
        self._dock.show_progress(None)
        nodes = self._session.layer(f.NODES)
        if outcome.cancelled or nodes is None:
            return False
        findings = outcome.findings
        if outcome.failure and not any(finding.severity == ERROR for finding in findings):
            findings = [Finding(ERROR, "", "", outcome.failure.rstrip("."), ""), *findings]
        self._dock.findings.show_findings(findings, outcome.notes, nodes.crs())
        self._dock.setUserVisible(True)
        if outcome.failure:
            self._messages.warn(tr("Not calculated. The WaterMains panel lists what to mend."))
        return not outcome.failure

    def _checked(self, outcome: Outcome) -> None:
        if self._listed(outcome):
            errors = sum(finding.severity == ERROR for finding in outcome.findings)
            summary = tr(
                "Errors: {errors}. Warnings: {warnings}.", errors=errors, warnings=len(outcome.findings) - errors
            )
            (self._messages.warn if outcome.findings else self._messages.tell)(summary)

    def _calculated(self, outcome: Outcome) -> None:
        if not self._listed(outcome):
            return
        if self._revision != self._freshness.revision:
            self._messages.warn(tr("The network was edited meanwhile, so nothing was written. Calculate again."))
            return
        from .results import write

        # Layers can be edited only in this thread. A modal dialog keeps QGIS answering, and the layers still.
        dialog = QProgressDialog(tr("Writing the results…"), tr("Cancel"), 0, 100, self._dock)
        dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
        dialog.setMinimumDuration(0)
        dialog.reset()

        def on_progress(percent: float) -> None:
            dialog.show()
            dialog.setValue(min(int(percent), 99))
            QCoreApplication.processEvents()
            if dialog.wasCanceled():
                raise CancelledError(tr("Cancelled. Nothing was written."))

        try:
            write(outcome.value, self._session, self._edits, on_progress)
        except WaterMainsError as error:
            self._messages.warn(str(error))
            return
        finally:
            dialog.close()
            dialog.deleteLater()
        self._freshness.set(FRESH)
        self._on_written()
        summary = tr(
            "Calculated. Dictating node: {node}. Warnings: {count}.",
            node=outcome.value.dictating_node or "–",
            count=len(outcome.findings),
        )
        (self._messages.warn if outcome.findings else self._messages.tell)(summary)
