"""WaterMains: design of a town's water supply, as a QGIS plugin and as a Python package."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    from .plugin.main import WaterMainsPlugin

    return WaterMainsPlugin(iface)
