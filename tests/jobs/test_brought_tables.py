"""Consumers and catalogues from CSV and XLSX, through each door."""

import openpyxl
import pytest
from pytest import approx
from support import by_id, refused, run

from watermains import api
from watermains.api.command import main

CONSUMERS = [
    ["Відомість споживачів"],
    ["Найменування", "Тип", "Кількість", "Норма, л/добу", "Години", "Вузол", "Потрібний напір, МПа"],
    ["Завод", "підприємство", 10, 2500, "8-16", 3, 0.25],
    ["Школа", "громадська", 400, 20, "8-18", 5, None],
]
PUMPS = "Марка;H0, м;Q, м3/ч;H, м;КПД, %\nД 720-50;62;720;50;78\nД 1080-70;85;1080;70;80\n"


@pytest.fixture
def files(tmp_path):
    book = openpyxl.Workbook()
    for row in CONSUMERS:
        book.active.append(row)
    book.save(tmp_path / "c.xlsx")
    (tmp_path / "p.csv").write_bytes(PUMPS.encode("cp1251"))
    return tmp_path / "c.xlsx", tmp_path / "p.csv"


@pytest.mark.parametrize("door", ["processing", "api", "command"])
def test_they_are_used_and_stay_in_the_project(town, files, tmp_path, door):
    (consumers, pumps), out = files, tmp_path / "out.gpkg"
    if door == "processing":
        run("consumption", PROJECT=town, CONSUMERS=consumers, PUMP_CATALOGUE=pumps, OUTPUT=out)
    elif door == "api":
        api.consumption(town, out, consumers=consumers, pump_catalogue=pumps)
    else:
        assert (
            main(["consumption", str(town), f"--consumers={consumers}", f"--pump-catalogue={pumps}", f"-o{out}"]) == 0
        )
    works, pump = by_id(out, "consumers")["Завод"], by_id(out, "pump_catalogue")["Д 720-50"]
    assert (works["kind"], works["norm"], works["nodes"], works["head_req"]) == (
        "works",
        2.5,
        "3",
        approx(25.48, abs=0.01),
    )
    assert [pump[name] for name in ("shutoff", "flow", "head", "efficiency")] == approx([62, 200, 50, 0.78])
    use = api.consumption(out).daily_use.set_index("consumer")["q_mean"]
    assert (use["Завод"], use["Школа"]) == approx((25, 8)) and "Works B" not in use


def test_a_column_of_units_holds_for_its_rows_norm(town, tmp_path):
    (tmp_path / "c.csv").write_text("id;quantity;norm;Ед. изм.;nodes\nA;500;20;л/сут;3\nB;2;3;м3;3\n", encoding="utf-8")
    use = api.consumption(town, consumers=tmp_path / "c.csv").daily_use.set_index("consumer")["q_mean"]
    assert (use["A"], use["B"]) == approx((10, 6))


def test_a_table_of_something_else_does_not_empty_the_projects_own(town, tmp_path):
    (tmp_path / "x.csv").write_text("a,b\n1,2\n")
    assert "Head its columns: id, shutoff" in refused(
        run, "importtables", PROJECT=town, PUMP_CATALOGUE=tmp_path / "x.csv", OUTPUT=town
    )
