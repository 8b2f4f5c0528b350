"""Runs jobs from the dock, and shows how they went."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.PyQt.QtCore import QCoreApplication, Qt
from qgis.PyQt.QtWidgets import QFileDialog, QProgressDialog

from ..documents.formats import TABLE_FORMATS
from ..engine.base import fields as f
from ..engine.base.findings import ERROR, CancelledError, Finding, WaterMainsError
from ..i18n import tr
from ..jobs import JOBS
from ..jobs.parameters import Destination
from .dock import Dock
from .edits import Edits
from .freshness import FRESH, Freshness
from .messages import Messages
from .project_layers import add_tables
from .session import Session
from .tasks import Outcome, Task, job_task
from .widgets import ask_where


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

    def run(self, job: str, **given: Any) -> None:
        """Its results go into the open layers if it would write a project, else to the file that is given."""
        self.cancel()
        done = self._calculated if JOBS[job].project_output else self._reported if given else self._checked
        task = self._task = job_task(JOBS[job], given, self._session, done)
        self._revision = self._freshness.revision
        task.progressChanged.connect(self._show_progress)
        self._dock.show_progress(0)
        task.start()

    def _show_progress(self, percent: float) -> None:
        if self.running:
            self._dock.show_progress(percent)

    def ask_to_write(self, job: str) -> None:
        """For a job whose result is one file."""
        (file,), window = JOBS[job].of(Destination), self._dock.window()
        if name := ask_where(window, tr(JOBS[job].title), self._session.project.homePath(), file.formats):
            self.run(job, **{file.name: name})

    def ask_to_import(self, schema: f.Schema) -> None:
        home = self._session.project.homePath()
        if name := QFileDialog.getOpenFileName(self._dock.window(), tr(schema.label), home, TABLE_FORMATS)[0]:
            self.import_table(schema, name)

    def import_table(self, schema: f.Schema, name: str) -> None:
        """In the place of the project's own rows, as one step to undo."""
        session = self._session
        if add_tables(session.project, session.file, {schema} - set(session.layers()), session.layers()[f.NODES].crs()):
            session.layers_changed.emit()
        self.run("importtables", **{schema.name.upper(): name})

    def _reported(self, outcome: Outcome) -> None:
        if self._listed(outcome):
            self._messages.tell(tr("Written: {path}", path=outcome.value["OUTPUT"]))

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
            write(outcome.value.calculated, self._session, self._edits, on_progress)
        except WaterMainsError as error:
            self._messages.warn(str(error))
            return
        finally:
            dialog.close()
            dialog.deleteLater()
        if not outcome.value.calculated.changes:  # only tables were brought
            self._messages.tell(outcome.notes[-1])
            return
        self._freshness.set(FRESH)
        self._on_written()
        summary = tr(
            "Calculated. Dictating node: {node}. Warnings: {count}.",
            node=outcome.value.calculated.dictating_node or "–",
            count=len(outcome.findings),
        )
        (self._messages.warn if outcome.findings else self._messages.tell)(summary)
