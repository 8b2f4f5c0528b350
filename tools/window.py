"""Drives the real QGIS window on a virtual screen, for the desktop tests, the screenshots and a benchmark.

`in_window` starts QGIS with the checkout as a plugin, and has it call a function with a `User`.
"""

from __future__ import annotations

import importlib
import json
import os
import site
import subprocess
import sys
import time
import traceback
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def in_window(script: Path, function: str, folder: Path, locale: str = "en_US", *arguments: str):
    """What the function returns. Raises if it fails, or if any of the plugin's slots raises meanwhile."""
    settings = folder / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text(
        f"[PythonPlugins]\nwatermains=true\nprocessing=true\n[locale]\noverrideFlag=true\nuserLocale={locale}\n"
        "[qgis]\ncheckVersion=false\n[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
        "[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\nplugin_installer\\checkOnStart=false\n"
        "[plugin-manager]\nautomatically-check-for-updates=false\n"
    )
    for name in ("plugins", "temporary"):
        (folder / name).mkdir()
    (folder / "plugins" / "watermains").symlink_to(ROOT)
    (folder / "start.py").write_text(f"import window\nwindow.serve({script.stem!r}, {function!r}, {str(folder)!r})\n")
    # QGIS would show a plugin's failure to start in a dialog, and wait.
    (folder / "early.py").write_text(
        "import os, sys, traceback, qgis.utils\nsys.loaded_by_qgis = set(sys.modules)\n"
        "qgis.utils.showException = lambda *error, **_: (os.write(2, ''.join(traceback.format_exception(*error[:3]))"
        ".encode()), os._exit(1))\n"
    )
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("QT_", "QGIS_"))} | {
        "QGIS_PLUGINPATH": str(folder / "plugins"),
        "PYTHONPATH": os.pathsep.join([site.getsitepackages()[0], str(ROOT / "tools"), str(script.parent)]),
        "PYQGIS_STARTUP": str(folder / "early.py"),
        "PATH": "/usr/bin:/bin",
        "XDG_RUNTIME_DIR": str(folder),
        "TMPDIR": str(folder / "temporary"),  # or QGIS would take the whole folder's layers for temporary
        "HOME": str(folder),  # where the panel puts files while there is no project
        "MPLCONFIGDIR": str(Path.home() / ".cache" / "matplotlib"),
        "PYTHONFAULTHANDLER": "1",
    }
    command = [
        "xvfb-run",
        f"--server-num={100 + 10 * (os.getpid() % 1000)}",  # or two tests at once would race for one screen
        "-a",
        "-s",
        "-screen 0 1366x768x24",
        "timeout",
        "600",
        "qgis",
        "--nologo",
        "--noversioncheck",
    ]
    command += ["--profiles-path", str(folder), "--code", str(folder / "start.py"), *arguments]
    done = subprocess.run(command, env=environment, cwd=folder, capture_output=True, text=True, check=False)
    (folder / "plugins" / "watermains").unlink()
    if not (folder / "answer.json").exists():
        raise RuntimeError(f"QGIS ended with status {done.returncode}:\n{done.stderr[:4000]}")
    answer = json.loads((folder / "answer.json").read_text())
    if answer["failures"]:
        raise RuntimeError("".join(answer["failures"]))
    return answer["value"]


def serve(module: str, function: str, folder: str) -> None:
    from qgis.PyQt.QtCore import QTimer

    def run() -> None:
        answer = {"failures": [], "value": None}

        def end(*error) -> None:
            answer["failures"] += traceback.format_exception(*error) if error else []
            Path(folder, "answer.json").write_text(json.dumps(answer))
            os._exit(0)

        sys.excepthook = end
        assert not {"shapely", "scipy"} & (set(sys.modules) - sys.loaded_by_qgis), "the plugin must start without them"
        answer["value"] = getattr(importlib.import_module(module), function)(User(Path(folder)))
        end()

    QTimer.singleShot(500, run)


class User:
    """A mouse, a keyboard and patience. Places are in the map's coordinates."""

    def __init__(self, folder: Path) -> None:
        from qgis import utils
        from qgis.PyQt.QtCore import QCoreApplication, Qt

        QCoreApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
        self.folder, self.iface = folder, utils.iface
        self.window, self.canvas = self.iface.mainWindow(), self.iface.mapCanvas()
        self.window.setGeometry(0, 0, 1366, 768)
        self.window.activateWindow()
        self.clicks = 0
        self.pause(0.3)

    @property
    def desktop(self):
        from qgis import utils

        return utils.plugins["watermains"].desktop

    def layer(self, name: str):
        return next(layer for schema, layer in self.desktop.session.layers().items() if schema.name == name)

    def pause(self, seconds: float) -> None:
        from qgis.PyQt.QtCore import QCoreApplication, QEvent, QEventLoop, QTimer

        loop = QEventLoop()
        QTimer.singleShot(int(1000 * seconds), loop.quit)
        loop.exec()
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)  # as the main loop would

    def wait(self, condition, seconds: float = 120) -> None:
        deadline = time.monotonic() + seconds
        while not condition():
            if time.monotonic() > deadline:
                raise TimeoutError
            self.pause(0.02)

    def settle(self) -> None:
        from qgis.core import QgsApplication

        def idle() -> bool:
            busy = self.desktop.calculation.running or self.desktop.freshness.checking or self.canvas.isDrawing()
            return not busy and QgsApplication.taskManager().countActiveTasks() == 0

        for _ in range(2):
            self.pause(0.1)
            self.wait(idle)

    def press(self, action: str) -> None:
        self.desktop.actions[action].trigger()
        self.settle()

    def push(self, action: str) -> None:
        """Click the action's button, on the toolbar or the panel, turning to its page if need be."""
        from qgis.PyQt.QtWidgets import QToolButton

        dock = self.desktop.dock
        everywhere = (*dock.findChildren(QToolButton), *self.desktop.toolbar.findChildren(QToolButton))
        own = [button for button in everywhere if button.defaultAction() is self.desktop.actions[action]]
        if not any(button.isVisible() for button in own):
            pages = (n for n in range(dock.tabs.count()) if dock.tabs.isTabVisible(n))
            dock.tabs.setCurrentIndex(next(n for n in pages if any(map(dock.tabs.widget(n).isAncestorOf, own))))
            self.clicks += 1
        self.clicks += 1
        next(button for button in own if button.isVisible()).click()
        self.settle()

    def expect(self, *answers) -> None:
        """Have each function deal with the next modal dialog. One that is left open is accepted."""
        from qgis.PyQt.QtCore import QMetaObject, QTimer
        from qgis.PyQt.QtWidgets import QApplication, QProgressDialog

        def look() -> None:
            dialog = QApplication.activeModalWidget()
            if dialog is None or isinstance(dialog, QProgressDialog):
                QTimer.singleShot(30, look)
                return
            answers[0](dialog)
            if dialog.isVisible():
                self.clicks += 1
                QMetaObject.invokeMethod(dialog, "accept")  # that of a file dialog is protected
            if answers[1:]:
                self.expect(*answers[1:])

        QTimer.singleShot(30, look)

    def choose(self, box, value) -> None:
        self.clicks += 2
        assert box.findData(value) >= 0, value
        box.setCurrentIndex(box.findData(value))
        box.activated.emit(box.currentIndex())
        self.settle()

    def look_at(self, *bounds: float) -> None:
        from qgis.core import QgsRectangle

        self.canvas.setExtent(QgsRectangle(*bounds))
        self.canvas.refresh()
        self.settle()

    def mouse(self, widget, kind: str, pixel, button: str = "LeftButton", shift: bool = False) -> None:
        from qgis.PyQt.QtCore import QEvent, QPointF, Qt
        from qgis.PyQt.QtGui import QMouseEvent
        from qgis.PyQt.QtWidgets import QApplication

        pressed = getattr(Qt.MouseButton, "NoButton" if kind == "MouseMove" else button)
        keys = Qt.KeyboardModifier.ShiftModifier if shift else Qt.KeyboardModifier.NoModifier
        QApplication.sendEvent(widget, QMouseEvent(getattr(QEvent.Type, kind), QPointF(*pixel), pressed, pressed, keys))

    def on_map(self, kind: str, x: float, y: float, **options) -> None:
        pixel = self._pixel(x, y)
        self.mouse(self.canvas.viewport(), kind, pixel, **options)

    def _pixel(self, x: float, y: float) -> tuple[int, int]:
        from qgis.core import QgsPointXY

        pixel = self.canvas.getCoordinateTransform().transform(QgsPointXY(x, y))
        return round(pixel.x()), round(pixel.y())

    def click(self, x: float, y: float, **options) -> None:
        self.clicks += 1
        for kind in ("MouseMove", "MouseButtonPress", "MouseButtonRelease"):
            self.on_map(kind, x, y, **options)

    def drag(self, start, end) -> None:
        for kind, place in (("MouseButtonPress", start), ("MouseMove", end), ("MouseButtonRelease", end)):
            self.on_map(kind, *place)

    def edit_menu(self, action: str) -> None:
        """QGIS's own Undo or Redo."""
        from qgis.PyQt.QtWidgets import QAction

        self.window.findChild(QAction, f"mAction{action}").trigger()
        self.settle()

    def screenshot(self, path: Path, widget=None, *, messages: bool = False) -> None:
        if not messages:
            self.iface.messageBar().clearWidgets()
        self.settle()
        assert (widget or self.window).grab().save(str(path))
