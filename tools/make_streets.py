"""Builds sample_data/streets.gpkg: the sample town with distribution lines along its streets, and things to cross."""

from __future__ import annotations

import shutil

import numpy as np
import shapely
from harness import finish, start_plugin
from make_sample import FOLDER, MAINS, RIVER_AXIS, add_features, smooth, streets
from qgis import core as q
from shapely import LineString

OBSTACLES = [
    (smooth(RIVER_AXIS), {"id": "River", "kind": "river", "width": 56, "depth": 2.0}),
    (LineString([(-400, -60), (-40, -95), (60, -330)]), {"id": "Siding", "kind": "railway"}),
    (LineString([(4, 100), (4, 780)]), {"id": "K1", "kind": "sewer", "dn": 300, "depth": 3.2}),
    (LineString([(545, 900), (545, -150)]), {"id": "G1", "kind": "gas_low", "dn": 110, "depth": 1.0}),
]


def distribution_lines() -> list[LineString]:
    """The streets within the rings of mains, cut where they meet."""
    mains = shapely.union_all(list(MAINS.values()))
    rings = shapely.get_parts(shapely.polygonize([mains]))
    land = shapely.union_all(rings).difference(smooth(RIVER_AXIS).buffer(45))
    inside = shapely.union_all([line for part in streets() for line in part]).intersection(land)
    pieces = [x for x in shapely.get_parts(shapely.union_all([inside, mains])) if mains.distance(x.centroid) > 3]
    pieces = [x for x in pieces if not mains.buffer(0.5).contains(x)]
    for _ in range(3):  # no dead ends
        ends = [np.array(x.coords)[[0, -1]] for x in pieces]
        every = np.vstack(ends)

        def joined(xy, every=every):
            return (np.hypot(*(every - xy).T) < 0.1).sum() > 1 or mains.distance(shapely.Point(xy)) < 0.1

        pieces = [x for x, own in zip(pieces, ends) if all(map(joined, own))]
    return pieces


def main() -> None:
    run = start_plugin()
    from watermains.layers.opening import open_layer

    path = FOLDER / "streets.gpkg"
    shutil.copyfile(FOLDER / "town.gpkg", path)
    nodes, pipes = (open_layer(path, name) for name in ("nodes", "pipes"))
    values = {"dn": 110, "material": "plastic", "status": "open", "locked": 1, "ks": 1.0}
    add_features(pipes, [(line, values | {"id": f"d{n}"}) for n, line in enumerate(distribution_lines(), 1)])
    given = {"LINES": pipes, "NODES": nodes, "DEM": str(FOLDER / "town_dem.tif")}
    built = run("watermains:buildnetwork", given | {"OUTPUT_NODES": "memory:", "OUTPUT_PIPES": "memory:"})
    for layer, made in ((nodes, built["OUTPUT_NODES"]), (pipes, built["OUTPUT_PIPES"])):
        layer.dataProvider().truncate()
        names = [name for name in made.fields().names() if name in layer.fields().names() and name != "fid"]
        features = []
        for row in made.getFeatures():
            features.append(q.QgsFeature(layer.fields()))
            features[-1].setGeometry(row.geometry())
            for name in set(names) - {"q_first", "q_transit"}:
                features[-1][name] = "main" if name == "role" and row["material"] == "cast_iron" else row[name]
        assert layer.dataProvider().addFeatures(features)[0]
    add_features(open_layer(path, "utilities"), OBSTACLES)


if __name__ == "__main__":
    main()
    finish()
