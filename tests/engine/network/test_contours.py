"""Piezometric contours, against the heads along the pipes."""

import numpy as np
import pytest
import shapely
from support import MEMORY, balance, by_id, node, pipe, project_of, rows, run


def grid(count=4, left=0, name="", **source):
    """Blocks of 300 m, with the corner nearest the origin first."""
    at = {(i, j): (left + 300 * i, 300 * j) for i in range(count) for j in range(count)}
    nodes = [node(f"{name}{i}.{j}", *xy, q_point=4.0) for (i, j), xy in at.items()]
    pairs = [(a, b) for a in at for b in ((a[0] + 1, a[1]), (a[0], a[1] + 1)) if b in at]
    nodes[0] |= source
    return nodes, [pipe(f"{name}{a}{b}", at[a], at[b], dn=150) for a, b in pairs]


def lines(contours):
    return [(row["level"], shapely.from_wkt(row["wkt"])) for row in contours]


@pytest.mark.parametrize("seed", range(3))
def test_they_cross_bent_pipes_where_the_head_has_their_level(seed):
    random, (nodes, pipes) = np.random.default_rng(seed), grid(kind="source", head_fix=80.0)
    for own in pipes:
        first, last = shapely.get_coordinates(shapely.from_wkt(own["wkt"]))
        own["wkt"] = pipe("", first, (first + last) / 2 + random.uniform(-60, 60, 2), last)["wkt"]
    outputs = balance(nodes, pipes, OUTPUT_HEAD_CONTOURS=MEMORY).outputs
    heads, contours, errors = by_id(outputs["OUTPUT_NODES"]), lines(rows(outputs["OUTPUT_HEAD_CONTOURS"])), []
    for row in rows(outputs["OUTPUT_PIPES"]):
        line, ends = shapely.from_wkt(row["wkt"]), [heads[row[end]]["head"] for end in ("from_node", "to_node")]
        for level, contour in contours:
            shares = line.project(shapely.points(shapely.get_coordinates(line & contour)), normalized=True)
            errors += list(np.interp(shares, (0, 1), ends) - level)
    step = np.diff(sorted({level for level, _ in contours})).min()
    assert len(errors) > 20 and np.abs(errors).max() < 0.15 * step


def test_they_stay_in_the_town_when_the_station_is_far_away():
    nodes, pipes = grid()
    nodes.append(node("station", -4000, -3000, kind="source", head_fix=120.0))
    pipes.append(pipe("conduit", (-4000, -3000), (0, 0), dn=300))
    contours = lines(rows(balance(nodes, pipes, OUTPUT_HEAD_CONTOURS=MEMORY).outputs["OUTPUT_HEAD_CONTOURS"]))
    assert len(contours) > 5 and all(shapely.box(-60, -60, 960, 960).contains(line) for _, line in contours)


@pytest.mark.parametrize("link", [{"element": "prv", "setting": 30.0}, {"status": "closed"}], ids=["regulator", "shut"])
def test_they_break_between_pressure_zones(tmp_path, link):
    fed = {"kind": "source", "head_fix": 30.0} if "status" in link else {}
    high, low = grid(3, 0, "h", kind="source", head_fix=90.0), grid(3, 900, "l", **fed)
    between = pipe("between", (600, 0), (900, 0), **link)
    project = project_of(tmp_path / "in.gpkg", nodes=high[0] + low[0], pipes=[*high[1], *low[1], between])
    made = run("calculate", PROJECT=str(project), OUTPUT=str(tmp_path / "out.gpkg"))["OUTPUT"]
    levels = np.array([row["level"] for row in rows(made, "head_contours")])
    upper = min(row["head"] for row in rows(made, "nodes") if row["id"].startswith("h"))
    assert (levels > upper).any() and (levels < 30).any() and not ((levels > 30) & (levels < upper)).any()
