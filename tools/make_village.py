"""Builds sample_data/village.gpkg: a tower, one loop, branches, a farm and a machine yard, with no diameters."""

from __future__ import annotations

import shapely
from harness import finish, start_plugin
from make_sample import EPSG, FOLDER, add_features

# id: x, y, ground level
NODES = {
    "1": (0, 0, 106.0),
    "2": (200, 0, 104.5),
    "3": (350, 0, 103.8),
    "4": (350, 300, 102.6),
    "5": (750, 300, 100.9),
    "6": (930, 300, 100.2),
    "7": (1110, 300, 99.6),
    "8": (750, 0, 101.7),
    "9": (750, -170, 101.0),
    "10": (350, 480, 102.0),
}
PIPES = ("1-2", "2-3", "3-4", "4-5", "3-8", "8-5", "5-6", "6-7", "4-10", "8-9")
OUTLINE = [(-60, -60), (810, -60), (810, 240), (930, 240), (930, 360), (290, 360), (290, 60), (-60, 60)]
CONSUMERS = [
    ((1140, 300), {"id": "Dairy farm", "kind": "livestock", "item": "dairy_cows", "quantity": 600}),
    ((350, 510), {"id": "Tractor yard", "kind": "machinery", "item": "tractors", "quantity": 40}),
    ((750, -200), {"id": "Garage", "kind": "machinery", "item": "cars", "quantity": 30}),
]
YARDS = {name: {"head_req": 10} for name in ("7", "9", "10")}
SETTINGS = {"design_method": "village", "law": "shevelev", "local_losses": "10", "min_diameter": "75"}


def main() -> None:
    run = start_plugin()
    from watermains.documents.geopackage import write_settings
    from watermains.layers.opening import open_layer
    from watermains.processing.loading import save_styles

    path = FOLDER / "village.gpkg"
    path.unlink(missing_ok=True)
    run("watermains:newproject", {"CRS": f"EPSG:{EPSG}", "LOAD": False, "OUTPUT": str(path)})
    zone = {"id": "1", "residents": 1800, "storeys": 2, "amenity": 5, "alpha": 1.3}
    layers = {
        "nodes": [
            (
                shapely.Point(x, y),
                {"id": name, "elev": elev, "kind": "tower" if name == "1" else "junction"} | YARDS.get(name, {}),
            )
            for name, (x, y, elev) in NODES.items()
        ],
        "pipes": [
            (shapely.LineString([NODES[end][:2] for end in name.split("-")]), {"id": name, "material": "cast_iron"})
            for name in PIPES
        ],
        "zones": [(shapely.MultiPolygon([shapely.Polygon(OUTLINE)]), zone)],
        "consumers": [(shapely.Point(at), values) for at, values in CONSUMERS],
    }
    for name, rows in layers.items():
        add_features(open_layer(path, name), rows)
    write_settings(path, SETTINGS)
    save_styles(path)


if __name__ == "__main__":
    main()
    finish()
