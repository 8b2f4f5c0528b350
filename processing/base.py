"""What all algorithms share: their description, their parameters, and how a run reports."""

from __future__ import annotations

import gc
import html
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)
from qgis.PyQt.QtGui import QIcon

from .. import libraries
from ..engine import fields as f
from ..engine.findings import Log, WaterMainsError, describe
from ..engine.settings import CHOICES, LABELS, OPTIONS, RANGES, Settings
from ..i18n import LANGUAGES, later, tr
from ..layers import compat
from ..styles import icon_path

if TYPE_CHECKING:
    from .run import Run

GROUPS = {
    "project": later("Project"),
    "network": later("Network, step by step"),
    "design": later("Design, step by step"),
    "operation": later("Operation and EPANET"),
    "studies": later("What if"),
    "construction": later("Construction"),
    "building": later("Building"),
    "sewer": later("Sewer"),
}
REPORT_FORMATS = "DOCX (*.docx);;HTML (*.html);;XLSX (*.xlsx)"
SHEET_FORMATS = "PDF (*.pdf);;DXF (*.dxf);;SVG (*.svg);;PNG (*.png)"
FORM_PAPERS = ("A3", "A2", "A1")
TITLE_BLOCK = {
    "TITLE": later("Title block: the project"),
    "CODE": later("Title block: its code"),
    "DESIGNER": later("Designed by"),
    "CHECKER": later("Checked by"),
    "COMPANY": later("Title block: the company"),
}
SPREADSHEETS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm")


class Algorithm(QgsProcessingAlgorithm):
    """A subclass declares its parameters in `define` and does its work in `execute`.

    The engine is imported only inside `execute`, so that QGIS starts quickly and without its libraries.
    """

    ID = ""
    TITLE = ""
    GROUP = "network"
    HELP: tuple[str, ...] = ()

    def define(self) -> None:
        raise NotImplementedError

    def execute(self, run: Run) -> dict[str, Any]:
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return tr(GROUPS[self.GROUP])

    def shortDescription(self) -> str:
        return tr(self.HELP[0])

    def shortHelpString(self) -> str:
        return "\n".join(html.escape(tr(paragraph), quote=False) for paragraph in self.HELP)

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return icon_path(self.ID)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.layers: dict[str, f.Schema] = {}
        self.sinks: dict[str, tuple[f.Schema, str]] = {}
        self.define()

    def add(self, parameter: QgsProcessingParameterDefinition, *, advanced: bool = False) -> None:
        if advanced:
            parameter.setFlags(parameter.flags() | compat.ADVANCED)
        self.addParameter(parameter)

    def add_layer(
        self,
        schema: f.Schema,
        *mapped: f.Field,
        optional: bool = False,
        advanced: bool = False,
        label: str = "",
        any_shape: bool = False,
    ) -> None:
        """An input layer, and a parameter for each field that may be chosen by hand."""
        name = schema.name.upper()
        self.layers[name] = schema
        types = [compat.SOURCE_TYPES[schema.shape]]
        if any_shape or schema in (f.NODES, f.PIPES, f.BUILDINGS, f.SPOT_HEIGHTS):  # these may also be plain tables
            types.append(compat.SOURCE_TYPES[None])
        self.add(
            QgsProcessingParameterFeatureSource(name, label or tr(schema.label), types, optional=optional),
            advanced=advanced,
        )
        for field in mapped:
            title = tr("{layer}: the field for “{title}”", layer=tr(schema.label), title=field.title)
            self.add(
                QgsProcessingParameterField(field_parameter(schema, field), title, None, name, optional=True),
                advanced=True,
            )

    def add_setting(self, name: str, *, advanced: bool = False, override: bool = False) -> None:
        """A parameter for one of the `Settings`. One that overrides a project's has no default."""
        default, label = OPTIONS[name].default if name in OPTIONS else getattr(Settings(), name), tr(LABELS[name])
        override = override or default is None
        if name in CHOICES:
            options = [tr(option) for option in CHOICES[name].values()]
            index = None if override else list(CHOICES[name]).index(str(default))
            parameter = QgsProcessingParameterEnum(name.upper(), label, options, False, index, override)
        elif name not in RANGES:
            parameter = QgsProcessingParameterString(name.upper(), label, None if override else default, optional=True)
        else:
            kind = compat.INTEGER if isinstance(RANGES[name][0], int) else compat.DOUBLE
            value = None if override else default
            parameter = QgsProcessingParameterNumber(name.upper(), label, kind, value, override, *RANGES[name])
        self.add(parameter, advanced=advanced)

    def add_number(
        self,
        name: str,
        label: str,
        default: float | None,
        least: float,
        most: float,
        *,
        optional: bool = False,
        advanced: bool = False,
    ) -> None:
        """Whole bounds mean whole values."""
        kind = compat.INTEGER if isinstance(least, int) else compat.DOUBLE
        self.add(QgsProcessingParameterNumber(name, label, kind, default, optional, least, most), advanced=advanced)

    def add_report(self, name: str = "REPORT", *, optional: bool = True) -> None:
        self.add(QgsProcessingParameterFile("TEMPLATE", tr("Template of the report"), optional=True), advanced=True)
        self.add_language()
        self.add(
            QgsProcessingParameterFileDestination(name, tr("Report"), REPORT_FORMATS, None, optional, not optional)
        )

    def add_form(self, paper: str) -> None:
        """The paper and the title block of standard sheets."""
        self.add(QgsProcessingParameterEnum("PAPER", tr("Paper"), list(FORM_PAPERS), False, FORM_PAPERS.index(paper)))
        for name, label in TITLE_BLOCK.items():
            self.add(QgsProcessingParameterString(name, tr(label), optional=True), advanced=True)

    def add_sheets(self, name: str, label: str, paper: str) -> None:
        self.add_form(paper)
        self.add(QgsProcessingParameterFileDestination(name, label, SHEET_FORMATS, None, True, False))

    def add_dem(self) -> None:
        self.add(QgsProcessingParameterRasterLayer("DEM", tr("Terrain model (DEM)"), optional=True))
        label = tr("Metres in a unit of the DEM's heights (0.3048 for feet)")
        self.add(QgsProcessingParameterNumber("DEM_FACTOR", label, compat.DOUBLE, 1.0, False, 1e-6), advanced=True)

    def add_language(self) -> None:
        options = [tr("As in QGIS"), *LANGUAGES.values()]
        self.add(QgsProcessingParameterEnum("LANGUAGE", tr("Language"), options, False, 0), advanced=True)

    def add_sink(
        self,
        name: str,
        schema: f.Schema,
        *,
        style: str = "",
        optional: bool = False,
        label: str = "",
        by_default: bool = True,
    ) -> None:
        self.sinks[name] = (schema, style or schema.name)
        kind = compat.SOURCE_TYPES[schema.shape]
        self.add(QgsProcessingParameterFeatureSink(name, label or tr(schema.label), kind, None, optional, by_default))

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """As QGIS checks them, but letting through the spreadsheets that only we can read."""
        for definition in self.parameterDefinitions():
            value = parameters.get(definition.name())
            if definition.name() in self.layers and spreadsheet(value):
                continue
            if value is None and definition.defaultValue() is not None:
                continue
            if not definition.checkValueIsAcceptable(value, context):
                return False, tr("The value of “{title}” is missing or not valid.", title=definition.description()) + (
                    f" ({definition.name()}{'' if value is None else f' = {value}'})"
                )
        return True, ""

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        feedback = feedback or QgsProcessingFeedback()
        log = Log(feedback.setProgress, feedback.isCanceled, on_status=feedback.setProgressText)
        try:
            libraries.require(*libraries.ENGINE)
            from .run import Run

            with _collector_paused():
                outputs = self.execute(Run(self, parameters, context, log))
        except WaterMainsError as error:
            message = str(error)
        else:
            feedback.setProgress(100)
            return outputs
        finally:
            for note in log.notes:
                feedback.pushInfo(note)
            for warning in describe(log.warnings):
                feedback.pushWarning(warning)
        # Raised out here, so that QGIS shows the message with no chained traceback.
        raise QgsProcessingException(message)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A run makes a million small objects and no cycles; looking for cycles would take a tenth of its time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def field_parameter(schema: f.Schema, field: f.Field) -> str:
    return f"{schema.name}_{field.name}_field".upper()


def spreadsheet(value: Any) -> tuple[Path, str] | None:
    """The file and sheet, if the value is the path of a spreadsheet."""
    if not isinstance(value, str):
        return None
    path, _, sheet = value.partition("|layername=")
    return (Path(path), sheet) if path.lower().endswith(SPREADSHEETS) and Path(path).is_file() else None
