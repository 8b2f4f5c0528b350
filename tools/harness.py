"""Starts QGIS without a window, with the checkout loaded as the plugin `watermains`.

The checkout is never put on `sys.path`: its folder `processing` would hide QGIS's own.
"""

from __future__ import annotations

import atexit
import importlib.util
import os
import shutil
import sys
import tempfile
from functools import cache
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
_alive: list[Any] = []


def import_checkout() -> None:
    if "watermains" not in sys.modules:
        spec = importlib.util.spec_from_file_location("watermains", ROOT / "__init__.py")
        assert spec and spec.loader
        sys.modules["watermains"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["watermains"])


@cache
def start_qgis() -> Any:
    """QGIS with Processing, in a profile of its own."""
    profile = tempfile.mkdtemp(prefix="watermains-profile-")
    atexit.register(shutil.rmtree, profile, ignore_errors=True)
    os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=profile, XDG_RUNTIME_DIR=profile)
    from qgis.analysis import QgsNativeAlgorithms
    from qgis.core import QgsApplication

    application = QgsApplication([], True)
    application.initQgis()
    sys.path.append(str(Path(QgsApplication.pkgDataPath(), "python", "plugins")))
    _alive.extend([application, QgsNativeAlgorithms()])
    application.processingRegistry().addProvider(_alive[-1])
    from processing.core.ProcessingConfig import ProcessingConfig

    ProcessingConfig.initialize()
    import_checkout()
    return application


@cache
def start_plugin() -> Any:
    """Returns `processing.run`."""
    start_qgis()
    import processing

    import watermains
    from watermains.i18n import set_language

    _alive.append(watermains.classFactory(None))
    set_language("en")
    _alive[-1].initProcessing()
    return processing.run


def finish(status: int = 0) -> None:
    """Leave without tearing QGIS down, which can crash in its destructors after all work is done."""
    atexit._run_exitfuncs()
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(status)
