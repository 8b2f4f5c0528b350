"""Layers belong to the main thread, and a model decides itself what it loads."""

import sys
import threading

import processing
import pytest
from harness import ROOT
from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProject,
)
from qgis.PyQt.QtCore import QEventLoop
from support import Feedback, by_id, opened, run

from watermains.processing.algorithm import Algorithm


@pytest.mark.parametrize("name", ["balance", "calculate", "buildnetwork"])
def test_no_layer_is_touched_in_the_background(town, tmp_path, monkeypatch, name):
    touched, threads, work = [], [], Algorithm.processAlgorithm

    def watch(frame, event, function):
        if event == "c_call" and isinstance(getattr(function, "__self__", None), (QgsMapLayer, QgsProject)):
            touched.append(f"{frame.f_code.co_name}: {function.__name__}")

    def watched(*arguments):
        threads.append(threading.current_thread())
        sys.setprofile(watch)
        try:
            return work(*arguments)
        finally:
            sys.setprofile(None)

    run("calculate", PROJECT=town, OUTPUT=town)
    monkeypatch.setattr(Algorithm, "processAlgorithm", watched)
    nodes, pipes, out = opened(town, "nodes"), opened(town, "pipes"), str(tmp_path / "out.gpkg")
    given = {"NODES": nodes, "PIPES": pipes, "LINES": pipes, "DEM": str(ROOT / "sample_data" / "town_dem.tif")}
    given |= {"PROJECT": str(town), "OUTPUT": out, "OUTPUT_NODES": out, "OUTPUT_PIPES": "memory:"}
    context, feedback, loop, ended = QgsProcessingContext(), Feedback(), QEventLoop(), []
    algorithm = QgsApplication.processingRegistry().algorithmById(f"watermains:{name}")
    task = QgsProcessingAlgRunnerTask(algorithm, given, context, feedback)
    task.executed.connect(lambda done, _: (ended.append(done), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert ended == [True] and threads[0] is not threading.main_thread() and touched == []
    assert by_id(out, "nodes" if name == "calculate" else "out").keys() == by_id(nodes).keys()


def test_a_step_of_a_model_loads_no_layers(town, tmp_path):
    model, step = QgsProcessingModelAlgorithm("town"), QgsProcessingModelChildAlgorithm("watermains:calculate")
    given = {"PROJECT": str(town), "OUTPUT": str(tmp_path / "out.gpkg"), "LOAD": True}
    for name, value in given.items():
        step.addParameterSources(name, [QgsProcessingModelChildParameterSource.fromStaticValue(value)])
    model.addChildAlgorithm(step)
    for algorithm, parameters, loads in ((model, {}, False), ("watermains:calculate", given, True)):
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        processing.run(algorithm, parameters, context=context, feedback=Feedback(), is_child_algorithm=True)
        assert bool(context.layersToLoadOnCompletion()) == loads
