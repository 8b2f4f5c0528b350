"""“Calculate” works from the residents wherever a flow is not typed."""

import pytest
from support import Feedback, by_id, column, edit, node, pipe, project_of, rows, run, zone

from watermains.engine.base import fields as f


def town(path, **values):
    at = [(0, 0), (600, 0), (600, 400), (0, 400)]
    nodes = [node(str(n), *xy, kind=("source", "junction", "tower", "junction")[n]) for n, xy in enumerate(at)]
    pipes = [pipe(str(n), at[n - 1], at[n]) for n in range(4)]
    zones = [zone("1", -50, -50, 650, 450, **{"residents": 2500, "storeys": 2, "norm": 200} | values)]
    return project_of(path, nodes=nodes, pipes=pipes, zones=zones)


def ran(job, project, feedback=None):
    output = str(project).replace(".gpkg", f"-{job}.gpkg")
    return run(job, feedback=feedback, PROJECT=str(project), OUTPUT=output)["OUTPUT"]


def drawn(project):
    return sum(column(by_id(project, "nodes"), "demand").values())


def test_before_any_design_the_draw_is_that_of_the_peak_hour(tmp_path):
    project = town(tmp_path / "t.gpkg")
    peak = max(row[f.USED.name] for row in rows(ran("design", project), "hourly_use"))
    assert drawn(ran("calculate", project)) == pytest.approx(peak / 3.6)
    assert 1.2 < drawn(ran("calculate", project)) / (2500 * 200 / 86400) < 3  # the day's and the hour's peaking


def test_new_residents_after_a_design_give_what_a_new_project_would(tmp_path):
    designed = ran("design", town(tmp_path / "t.gpkg"))
    before = drawn(designed)
    edit(designed, "zones", {"residents": 9000}, "1")
    after = drawn(ran("calculate", designed))
    assert after > 2.5 * before and after == pytest.approx(
        drawn(ran("calculate", town(tmp_path / "n.gpkg", residents=9000)))
    )


def test_calculating_a_design_changes_none_of_its_heads(tmp_path):
    designed = ran("design", town(tmp_path / "t.gpkg"))
    before, after = by_id(designed, "nodes"), by_id(ran("calculate", designed), "nodes")
    assert column(after, "head") == pytest.approx(column(before, "head"), abs=1e-3)


def test_a_typed_flow_holds_and_is_named_if_the_residents_draw_another(tmp_path):
    project, feedback = town(tmp_path / "t.gpkg", flow=40.0), Feedback()
    edit(project, "nodes", {"kind": "junction"}, "2")
    assert drawn(ran("calculate", project, feedback)) == pytest.approx(40)
    assert "the typed flow is used" in feedback.warnings
