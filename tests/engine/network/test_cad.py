"""A plan from CAD, with pipes, wells and buildings on layers of their own."""

import ezdxf
import pytest
from pytest import approx
from qgis.core import QgsVectorLayer
from support import MEMORY, pipe, refused, rows, run

from watermains import api

WELLS = {(0, 0), (100, 0), (100, 80), (200, 0), (50, 0)}


@pytest.fixture
def plan(tmp_path):
    drawing = ezdxf.new()
    well, space = drawing.blocks.new("ВК"), drawing.modelspace()
    well.add_circle((0, 0), 0.75)
    well.add_line((0.5, 0.5), (2.5, 2.5))
    well.add_text("ПГ").set_placement((2.5, 2.5))
    space.add_text("Колодязь 1", dxfattribs={"layer": "Колодязі"}).set_placement((3, 3))
    space.add_lwpolyline([(10, 10), (40, 10), (40, 30), (10, 30)], close=True, dxfattribs={"layer": "Будівлі"})
    for line in ([(0.75, 0), (99, 0)], [(100, 1), (100, 79.25)], [(101, 0), (150, 0), (200, 0)]):
        space.add_lwpolyline(line, dxfattribs={"layer": "В1"})
    for at in ((0, 0), (100, 80)):
        space.add_blockref("ВК", at, dxfattribs={"layer": "Колодязі"})
    space.add_circle((100, 0), 1, dxfattribs={"layer": "Колодязі"})
    space.add_circle((200, 0), 1, dxfattribs={"layer": "В1"})
    space.add_point((50, 0, 112.5), dxfattribs={"layer": "Колодязі"})
    drawing.saveas(tmp_path / "plan.dxf")
    return tmp_path / "plan.dxf"


def built(lines, **parameters):
    outputs = run("buildnetwork", LINES=lines, OUTPUT_NODES=MEMORY, OUTPUT_PIPES=MEMORY, **parameters)
    return [
        [feature.geometry() for feature in outputs[x].getFeatures()] for x in ("OUTPUT_NODES", "OUTPUT_PIPES")
    ], outputs


@pytest.mark.parametrize("loaded", [False, True])
def test_the_user_picks_the_layers_and_wells_become_nodes(plan, loaded):
    lines = QgsVectorLayer(f"{plan}|layername=entities|geometrytype=LineString", "plan") if loaded else plan
    assert "several CAD layers: В1 (3), Будівлі (1). Name the CAD layers" in refused(built, lines)
    assert "no CAD layer “в2”. Choose one of: Будівлі, В1, Колодязі" in refused(built, lines, PIPE_LAYERS="В2")
    (nodes, pipes), outputs = built(lines, PIPE_LAYERS="в1", NODE_LAYERS="Колодязі")
    assert {(round(x.asPoint().x(), 1), round(x.asPoint().y(), 1)) for x in nodes} == WELLS and len(nodes) == 5
    assert sorted(line.length() for line in pipes) == approx([50, 50, 80, 100], abs=0.05)
    assert [row["elev"] for row in rows(outputs["OUTPUT_NODES"]) if row["elev"]] == [112.5]
    assert "separate parts" not in outputs["notes"] and "left out:" not in outputs["warnings"]


def test_the_same_without_qgis(plan):
    result = api.build_network(plan, pipe_layers="В1", node_layers="Колодязі")
    assert {(round(at.x, 1), round(at.y, 1)) for at in result.nodes.geometry} == WELLS
    assert result.pipes.length.sum() == approx(280, abs=0.05)


@pytest.mark.parametrize("apart", [0, 0.004, 0.05, 0.3])
@pytest.mark.parametrize("copy", [0, 1])
def test_a_branch_that_ends_on_one_copy_of_a_line_drawn_twice(apart, copy):
    corners = [(0, 0), (200, 0), (200, 100)]
    twice = [pipe("A", *corners), pipe("B", (0, 0), (10, apart), (190, apart), *corners[1:])]
    (nodes, pipes), _ = built([*twice, pipe("C", (100, apart * copy), (100, 50 if copy else -50))])
    assert len(nodes) == 4 and sorted(line.length() for line in pipes) == approx([50, 100, 200], abs=0.35)
    assert any((at.x(), at.y()) == (200, 0) for line in pipes for at in line.vertices())


def test_a_branch_on_a_stretch_that_is_drawn_twice():
    lines = [pipe("A", (0, 0), (300, 0)), pipe("B", (50, 0.2), (250, 0.2)), pipe("C", (100, 0.2), (100, 50))]
    (_, pipes), _ = built(lines)
    assert sum(line.length() for line in pipes) == approx(350, abs=0.3)
