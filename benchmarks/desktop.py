"""Times the tracing tool in the real QGIS window, on the project town.gpkg beside its profile."""

import time

import numpy as np
from streets import BLOCK, ORIGIN


def clicks(user):
    """Milliseconds from a mouse event to its answer: new nodes, tees and nodes that exist."""
    user.canvas.freeze(True)  # the whole city need not be drawn first
    user.desktop.projects.open(user.folder.parent / "town.gpkg")
    x, y = ORIGIN + 50 * BLOCK
    user.canvas.freeze(False)
    user.look_at(x - 50, y - 50, x + 1050, y + 650)
    user.press("trace")
    random, times = np.random.default_rng(0), []
    for across, up in random.integers(0, [20, 12], (60, 2)) * BLOCK / 2:
        began = time.perf_counter()
        user.click(x + across, y + up)
        times.append(1000 * (time.perf_counter() - began))
        user.pause(0.2)
    assert user.layer("pipes").editBuffer().addedFeatures()
    return [float(np.median(times)), max(times)]
