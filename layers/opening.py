"""Opens a layer of a GeoPackage. The plugin needs this before Shapely may be loaded."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsVectorLayer

from ..engine.base.findings import InputError, refusal
from ..i18n import tr


def open_layer(path: Path, name: str, *, styled: bool = False, title: str = "") -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=styled)
    options.skipCrsValidation = True  # or QGIS may ask for a CRS, from a thread that has no windows
    layer = QgsVectorLayer(f"{path}|layername={name}", title or name, "ogr", options)
    if not layer.isValid():
        raise damaged(path, name)
    return layer


def damaged(path: Path, name: str) -> InputError:
    return refusal(name, tr("it cannot be opened in “{path}”", path=path), tr("Restore the project from a copy."))
