"""Fills a new GeoPackage layer in one statement, which takes a third of the time of feature after feature."""

from __future__ import annotations

import struct
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from osgeo import ogr

from ..documents.files import cannot_write
from ..documents.geopackage import quoted, writing
from .writing import BATCH, Output

_PLAIN = {int, float, str, bool, type(None)}


def suits(output: Output) -> bool:
    """True if no value and no geometry needs converting, which only QGIS's own writer would do."""
    header = struct.pack("<BI", 1, int(output.wkb_type))
    same_type = all(wkb is None or wkb[:5] == header for wkb in output.geometries or ())
    return same_type and all(set(map(type, column)) <= _PLAIN for column in output.columns)


def _ask_gdal(path: Path, function: str, table: str, column: str) -> None:
    file = ogr.Open(str(path), 1)
    if file is None:
        raise cannot_write(path, function)
    arguments = ", ".join("'" + name.replace("'", "''") + "'" for name in (table, column))
    file.ReleaseResultSet(file.ExecuteSQL(f"SELECT {function}({arguments})"))


def fill(path: Path, table: str, output: Output, on_batch: Callable[[], None]) -> None:
    """Insert the rows into the empty layer that QGIS has made for them."""
    # sqlite3 is slow to bind None and bytes, so empty columns are left out and geometry goes as bytearray.
    filled = [index for index, column in enumerate(output.columns) if column.count(None) < len(column)] or [0]
    names, columns = [output.fields.at(index).name() for index in filled], [output.columns[index] for index in filled]
    with writing(path) as database:
        query = "SELECT column_name, srs_id FROM gpkg_geometry_columns WHERE table_name = ?"
        geometry = database.execute(query, (table,)).fetchone()
    if geometry:
        header = bytearray(struct.pack("<2sBBi", b"GP", 0, 1, geometry[1]))
        names.append(geometry[0])
        columns.append([wkb and header + wkb for wkb in output.geometries or ()])
        _ask_gdal(path, "DisableSpatialIndex", table, geometry[0])  # its triggers need functions that only GDAL has

    def rows() -> Iterator[tuple[Any, ...]]:
        for first in range(0, len(output), BATCH):
            yield from zip(*(column[first : first + BATCH] for column in columns))
            on_batch()

    with writing(path) as database:
        # GDAL's trigger would recount the features at every row.
        query = "SELECT name, sql FROM sqlite_master WHERE name = 'trigger_insert_feature_count_' || ?"
        counters = database.execute(query, (table,)).fetchall()
        for name, _ in counters:
            database.execute(
                "UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?", (len(output), table)
            )
            database.execute(f"DROP TRIGGER {quoted(name)}")
        places = ", ".join("?" * len(names))
        database.executemany(f"INSERT INTO {quoted(table)} ({', '.join(map(quoted, names))}) VALUES ({places})", rows())
        for _, definition in counters:
            database.execute(definition)
    if geometry:
        _ask_gdal(path, "CreateSpatialIndex", table, geometry[0])
        with writing(path) as database:
            database.execute(
                "UPDATE gpkg_contents SET (min_x, min_y, max_x, max_y) = (SELECT min(minx), min(miny), max(maxx),"
                f" max(maxy) FROM {quoted(f'rtree_{table}_{geometry[0]}')}) WHERE table_name = ?",
                (table,),
            )
