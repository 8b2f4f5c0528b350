"""A project of each earlier format opens whole."""

import lzma
from pathlib import Path

import pytest
from support import by_id, column, rows, run

from watermains.documents import geopackage
from watermains.engine.settings import FORMAT_VERSION


@pytest.mark.parametrize("version", range(1, FORMAT_VERSION))
def test_an_older_project_keeps_its_layers_and_results(tmp_path, version):
    old = tmp_path / "old.gpkg"
    old.write_bytes(
        lzma.decompress((Path(__file__).parent / "data" / f"village-format-{version}.gpkg.xz").read_bytes())
    )
    assert geopackage.read_settings(old)["format_version"] == str(version)
    calculated = run("calculate", PROJECT=old, OUTPUT=tmp_path / "new.gpkg", LOAD=False)["OUTPUT"]
    for name in ("zones", "consumers", "design_figures", "case_nodes"):  # so its design is not taken for stale
        assert rows(calculated, name) == rows(old, name) != []
    designed = run("design", PROJECT=old, OUTPUT=tmp_path / "designed.gpkg", LOAD=False)["OUTPUT"]
    assert column(by_id(designed, "nodes"), "head") == pytest.approx(column(by_id(old, "nodes"), "head"), abs=1e-6)
    assert rows(run("simulate", PROJECT=old, HOURS=1, OUTPUT=old, LOAD=False)["OUTPUT"], "pump_energy")
