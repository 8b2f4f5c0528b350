"""The plugin in the real QGIS window, on a virtual screen. The scenes hold the assertions."""

import pytest
from window import ROOT, in_window

pytestmark = pytest.mark.slow

SCENES = ROOT / "tests" / "helpers" / "desktop_scenes.py"


@pytest.mark.parametrize(
    "scene",
    [
        "trace_two_loops",
        "bring_tables_and_state_units",
        "work_with_the_sample",
        "adopt_untidy_layers",
        "design_the_village",
        "run_a_model",
        "shut_a_pipe",
        "place_fittings",
        "a_house_and_a_sewer",
        "add_a_pump_to_own_layers",
        "open_every_dialog",
    ],
)
def test_scene(tmp_path, scene):
    in_window(SCENES, scene, tmp_path)


def test_the_interface_follows_the_language_of_qgis(tmp_path):
    assert in_window(SCENES, "titles", tmp_path, "uk") == ["Розрахувати", "Ув’язка мережі", "Вузли", "Диктуюча точка"]
