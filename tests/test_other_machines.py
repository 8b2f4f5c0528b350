"""What Windows and macOS do otherwise than Debian, by emulation."""

import os
import subprocess
import sys

import openpyxl
import pytest
from harness import ROOT

from watermains import libraries

_GRID = """
import narrow_integers, harness; narrow_integers.install(); harness.import_checkout()
import geopandas, numpy as np, shapely, warnings
from watermains import api
from watermains.engine.base.arrays import ranges
warnings.simplefilter("ignore")
assert ranges(np.zeros(1, "int32"), np.ones(1, "int32"))[1].dtype == np.int32
side = 225
steps = 50.0 * np.arange(side)
streets = [np.column_stack([steps, np.full(side, at)]) for at in steps]
lines = geopandas.GeoDataFrame(geometry=shapely.linestrings([*streets, *(xy[:, ::-1] for xy in streets)]))
built = api.build_network(lines.assign(dn=300, material="steel"))
assert (len(built.nodes), len(built.pipes)) == (side**2, 2 * side * (side - 1))
nodes = built.nodes.assign(elev=0.0, demand=0.001, head_fix=[50.0] + [None] * (side**2 - 1))
result = api.balance(nodes, built.pipes)
heads = result.nodes["head"].to_numpy().reshape(side, side)
assert abs(result.nodes["inflow"][0] - 0.001 * side**2) < 1e-4 and np.abs(heads - heads.T).max() < 1e-5
assert len(result.loops) == (side - 1) ** 2 and not result.findings, result.findings[:2]
"""
_DOCUMENTS = """
import harness, sys; run = harness.start_plugin(); town, out = sys.argv[1:]
for ending in ("docx", "xlsx"):
    run("watermains:report", {"PROJECT": town, "OUTPUT": f"{out}/r.{ending}"})
run("watermains:calculate", {"PROJECT": town, "OUTPUT": town, "LOAD": False})
run("watermains:importtables", {"PROJECT": town, "CONSUMERS": f"{out}/c.xlsx", "OUTPUT": town, "LOAD": False})
layers = {name.upper(): f"{town}|layername={name}" for name in ("nodes", "pipes")}
for ending in ("pdf", "dxf"):
    run("watermains:profile", {**layers, "OUTPUT": f"{out}/p.{ending}"})
loaded = [name for name in sys.modules if name.startswith("lxml")]
import lxml.etree  # another plugin still may
print(loaded)
harness.finish()
"""


def apart(script, *arguments):
    environment = os.environ | {"PYTHONPATH": str(ROOT / "tests" / "helpers")}
    command = [sys.executable, "-c", script, *arguments]
    done = subprocess.run(command, cwd=ROOT / "tools", env=environment, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr[-3000:]
    return done.stdout


@pytest.mark.slow
def test_a_city_with_integers_of_32_bits():
    apart(_GRID)


@pytest.mark.slow
def test_reports_sheets_and_spreadsheets_never_load_lxml(town, tmp_path):
    book = openpyxl.Workbook()
    for row in (["id", "quantity"], ["A", 1]):
        book.active.append(row)
    book.save(tmp_path / "c.xlsx")
    assert apart(_DOCUMENTS, town, tmp_path).strip() == "[]"


def advice(monkeypatch, platform, program, prefix):
    for name, value in {"platform": platform, "executable": program, "prefix": prefix, "base_prefix": prefix}.items():
        monkeypatch.setattr(sys, name, str(value))
    monkeypatch.setattr(libraries.sysconfig, "get_path", lambda _: str(prefix))
    monkeypatch.setitem(libraries.LIBRARIES, "shapely", ("shapely", (99, 0)))
    monkeypatch.setattr("shapely.__version__", "1.7.1")
    with pytest.raises(libraries.MissingLibraryError) as caught:
        libraries.require("shapely")
    return str(caught.value)


def test_the_advice_for_a_missing_library_names_the_python_of_qgis(monkeypatch, tmp_path):
    home = tmp_path / "QGIS LTR.app" / "Contents" / "MacOS"
    (home / "bin").mkdir(parents=True)
    (home / "bin" / "python3").touch()
    command = f'"{home}/bin/python3" -m pip install --user "shapely>=99.0" "numpy=='
    assert command in advice(monkeypatch, "darwin", home / "QGIS", home)
    told = advice(monkeypatch, "win32", home / "qgis-bin.exe", home)
    assert "OSGeo4W Shell" in told and ': python -m pip install --user "shapely' in told
    (home / "EXTERNALLY-MANAGED").touch()
    assert "--user --break-system-packages" in advice(monkeypatch, "linux", "/usr/bin/qgis", home)
    monkeypatch.setenv("FLATPAK_ID", "org.qgis.qgis")
    assert "flatpak run --command=python3 org.qgis.qgis -m pip" in advice(monkeypatch, "linux", "/app/bin/qgis", home)
