"""Layers and tables as people really have them."""

import csv
import io
import math

import openpyxl
import pytest
from osgeo import ogr
from pytest import approx
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsDistanceArea,
    QgsPointXY,
    QgsProject,
)
from qgis.PyQt.QtCore import QLocale
from support import MEMORY, balance, layer, node, one_pipe, opened, pipe, refused, renamed, rows, run, zone

from watermains.engine.base.tables import table

LOSS = 0.00163 * 1000 * 0.02**1.81 / 0.2036**4.9  # of `one_pipe`


def loss(nodes, pipes, **parameters):
    return sum(row["headloss"] for row in balance(nodes, pipes, **parameters).pipes.values())


@pytest.mark.parametrize(
    ("kind", "wkt"),
    [
        ("MultiLineString", "MULTILINESTRING((0 0, 1000 0))"),
        ("MultiLineString", "MULTILINESTRING((400 0, 1000 0), (400 0, 0 0))"),
        ("LineStringZM", "LINESTRING ZM(0 0 5 1, 1000 0 300 2)"),
        ("LineStringM", "LINESTRING M(0 0 1, 1000 0 2)"),
        ("LineString", "LINESTRING(0 0, 0 0, 300 0, 300 0, 1000 0, 1000 0)"),
        ("CompoundCurve", "COMPOUNDCURVE((0 0, 1000 0))"),
    ],
)
def test_lines_of_any_kind(tmp_path, kind, wkt):
    nodes, (plain,) = one_pipe()
    result = balance(nodes, layer("pipes", kind, [plain | {"wkt": wkt}]), OUTPUT_PIPES=tmp_path / "pipes.gpkg")
    assert (result.pipes["P"]["headloss"], result.pipes["P"]["flow"]) == approx((LOSS, 20))
    assert result.pipes["P"]["wkt"] == rows(layer("pipes", kind, [{"id": 1, "wkt": wkt}]))[0]["wkt"]


def test_an_arc_has_its_true_length():
    nodes, (plain,) = one_pipe()
    arc = layer("pipes", "CircularString", [plain | {"wkt": "CIRCULARSTRING(0 0, 500 500, 1000 0)"}])
    assert loss(nodes, arc) == approx(LOSS * math.pi / 2, rel=1e-4)


def test_a_nodes_z_serves_where_elev_is_absent_but_not_a_flat_zero():
    nodes, pipes = one_pipe()

    def with_z(z):
        return layer(
            "nodes",
            "MultiPointZ",
            [
                nodes[0] | {"wkt": "MULTIPOINTZ((0 0 7))"},
                nodes[1] | {"wkt": f"MULTIPOINTZ((1000 0 {z}))", "elev": None},
            ],
        )

    result = balance(with_z(70), pipes).nodes
    assert (result["S"]["free_head"], result["A"]["free_head"]) == approx((40, 30 - LOSS))
    assert "id A: no value for “Ground level”" in refused(balance, with_z(0), pipes)


FAULTS = {
    "id P: the parts of the line do not join": [{"id": "P", "wkt": "MULTILINESTRING((0 0, 400 0), (500 0, 1000 0))"}],
    "id P (0.05 m from node A): the end of the pipe misses its node": [pipe("P", (0, 0), (999.95, 0))],
    "id P (0.40 m from node A)": [pipe("P", (0, 0), (1000.4, 0))],
    "id Q: there is no node at the end of the pipe": [
        pipe("P", (0, 0), (1000, 0)),
        pipe("Q", (0, 0), (0, 50), (300, 0)),
    ],
    "id Q (pipe P): the pipe is drawn over another": [pipe("P", (0, 0), (1000, 0)), pipe("Q", (1000, 0), (0, 0))],
    "id Q: the pipe runs from a node to itself": [
        pipe("P", (0, 0), (1000, 0)),
        pipe("Q", (0, 0), (0, 50), (-50, 0), (0, 0)),
    ],
    "id Q: the line has zero length": [pipe("P", (0, 0), (1000, 0)), pipe("Q", (0, 0), (0, 0))],
    "id P: from_node names the node “Z”": [pipe("P", (0, 0), (1000, 0), from_node="Z")],
    "id P: status cannot be “ajar”": [pipe("P", (0, 0), (1000, 0), status="ajar")],
    "id P: dn is “0,2 м”, which is not a number": [pipe("P", (0, 0), (1000, 0), dn="0,2 м")],
    "id P: length is “1,000”, which may mean thousands or decimals": [pipe("P", (0, 0), (1000, 0), length="1,000")],
}


@pytest.mark.parametrize("words", FAULTS)
def test_faults_of_pipes_are_named(words):
    assert f"Layer “mains”, {words}" in refused(
        balance, one_pipe()[0], layer("mains", "MultiLineString", FAULTS[words])
    )


def test_a_branch_from_a_node_on_an_unsplit_main_is_named():
    nodes, pipes = one_pipe()
    message = refused(balance, [*nodes, node("T", 400, 0)], [*pipes, pipe("Q", (400, 0), (400, 90), (1000, 0))])
    assert "id T (pipe P): the node lies on a pipe but is not joined" in message


def test_nulls_and_duplicates_are_named_together():
    nodes, pipes = one_pipe()
    nodes += [node(None, 5, 99), node("A", 5, 199), {"id": "ghost", "elev": 1.0}]
    message = refused(balance, nodes, [pipes[0] | {"length": 0.0}, {"id": "void", "dn": 100, "material": "steel"}])
    for words in (
        "id #3: no id",
        "id A: the id is used more than once",
        "id ghost: no geometry",
        "id void: no geometry",
        "id P: length is zero",
    ):
        assert words in message


def test_ids_that_are_wholly_absent_are_generated():
    nodes, pipes = one_pipe()
    result = balance([row | {"id": None} for row in nodes], renamed(pipes, id="remark"))
    assert (list(result.nodes), result.pipes["1"]["to_node"]) == (["1", "2"], "2")


@pytest.mark.parametrize(
    "crs", ["EPSG:32636", "EPSG:4326", "EPSG:3857", "PROJ:+proj=utm +zone=36 +datum=WGS84 +units=us-ft"]
)
@pytest.mark.parametrize("bearing", [0, 1.0])
def test_a_kilometre_at_sixty_north_in_any_crs(crs, bearing):
    ruler, degrees = QgsDistanceArea(), QgsCoordinateReferenceSystem("EPSG:4326")
    ruler.setEllipsoid("WGS84")
    ends = [QgsPointXY(31, 60), ruler.computeSpheroidProject(QgsPointXY(31, 60), 1000, bearing)]
    onto = QgsCoordinateTransform(degrees, QgsCoordinateReferenceSystem(crs), QgsProject.instance())
    nodes = [row | {"wkt": f"POINT({end.x()!r} {end.y()!r})"} for row, end in zip(one_pipe()[0], ends)]
    pipes = layer("pipes", "LineString", [pipe("P", *((at.x(), at.y()) for at in map(onto.transform, ends)))], crs)
    assert loss(layer("nodes", "Point", nodes, "EPSG:4326"), pipes) == approx(LOSS, rel=1e-5)


def test_reach_is_in_metres_in_degrees_too():
    def counted(gap):  # a degree of latitude is 111,412 m here
        built = zone("Z", 30, 60 + gap / 111_412, 30.02, 60.01)
        return rows(
            run(
                "calculatedlengths",
                "EPSG:4326",
                PIPES=[pipe("P", (30, 60), (30.001, 60))],
                ZONES=[built],
                OUTPUT_PIPES=MEMORY,
            )["OUTPUT_PIPES"]
        )[0]["len_calc"]

    assert (counted(24), counted(26)) == approx((27.9, 0), abs=0.05)


@pytest.mark.parametrize("crs", ["", 'WKT:LOCAL_CS["site",UNIT["metre",1]]'])
def test_with_no_crs_coordinates_are_metres_and_the_log_says_so(tmp_path, crs):
    files = {"OUTPUT_NODES": tmp_path / "nodes.gpkg", "OUTPUT_PIPES": tmp_path / "pipes.gpkg"}
    assert "taken as metres" in balance(*one_pipe(), crs=crs, **files).outputs["notes"]
    assert loss(*files.values()) == approx(LOSS)


def test_a_wrong_crs_is_named():
    assert "Set the CRS in which" in refused(balance, *one_pipe(), crs="EPSG:4326")
    nodes = [node("S", 30, 60, kind="source"), node("A", 30.01, 60, demand=1.0)]
    assert "look like degrees" in refused(balance, nodes, [pipe("P", (30, 60), (30.01, 60))])


@pytest.mark.parametrize(
    "names",
    [
        {"elev": "ELEVATION", "dn": "DIAMETER", "from_node": "NODE1", "id": "DC_ID"},
        {"elev": "Отметка", "dn": "діаметр", "material": "Матеріал", "demand": "відбір"},
        {"elev": "Elev ", "dn": "Диаметр, мм", "from_node": "From Node", "head_fix": "HEAD FIX"},
    ],
)
def test_aliases_are_recognised_and_logged(names):
    nodes, pipes = one_pipe(from_node="S")
    result = balance(renamed(nodes, **names), renamed(pipes, **names))
    assert result.nodes["A"]["free_head"] == approx(40 - LOSS)
    assert f"dn is read from “{names['dn']}”" in result.outputs["notes"]


def test_any_field_can_be_chosen_by_hand():
    nodes, pipes = one_pipe(TRUBA=200)
    pipes[0]["dn"] = 100
    assert loss(renamed(nodes, elev="H1"), pipes, NODES_ELEV_FIELD="H1", PIPES_DN_FIELD="TRUBA") == approx(LOSS)


def test_old_results_in_head_are_not_known_levels():
    nodes, pipes = one_pipe()
    assert loss([nodes[0] | {"head_fix": None, "head": 5.0}, nodes[1] | {"head": 4.0}], pipes) == approx(LOSS)


@pytest.mark.parametrize("locale", ["uk_UA", "en_US"])
@pytest.mark.parametrize("dn", ["Ø200", "DN 200", "Ду200", "200 мм", " 200,0 "])
def test_numbers_and_ids_as_text(locale, dn):
    QLocale.setDefault(QLocale(locale))
    try:
        nodes, pipes = one_pipe(dn=dn, length=" 1\u00a0250 ", from_node="6.0", to_node=7.0)
        nodes = [nodes[0] | {"id": 6}, nodes[1] | {"id": 7, "elev": "12,5", "demand": "20"}]
        assert balance(nodes, pipes).nodes[7]["free_head"] == approx(87.5 - 1.25 * LOSS)
    finally:
        QLocale.setDefault(QLocale.c())


@pytest.mark.parametrize(
    ("material", "dn", "bore"),
    [
        ("чавун", 200, 203.6),
        ("Чугун", 200, 203.6),
        ("CAST IRON", 200, 203.6),
        ("сталь", 250, 261),
        ("ПЭ100", 225, 198.2),
        ("HDPE", 225, 198.2),
        ("а/ц", 200, 189),
        ("Ж/Б", 500, 500),
    ],
)
def test_materials_in_any_case_and_language(material, dn, bore):
    assert balance(*one_pipe(material=material, dn=dn)).pipes["P"]["d_used"] == bore


@pytest.mark.parametrize(
    ("values", "unit"), [({"dn": 0.15}, 1), ({"d_inner": 0.1524}, 1), ({"dn": 6}, 2), ({"dn": 24}, 2)]
)
def test_metres_and_inches_are_never_taken_as_millimetres(values, unit):
    network = one_pipe(material=None, roughness=130, **values)
    assert "id P: the diameter is too small for millimetres" in refused(balance, *network, LAW=2)
    assert 150 <= balance(*network, LAW=2, DIAMETER_UNIT=unit).pipes["P"]["d_used"] < 610


def test_shapefile_output_run_twice_in_a_cyrillic_folder(tmp_path):
    folder = tmp_path / "Моє місто 1"
    nodes, pipes = one_pipe(примітка="нова")
    inputs, tables = (renamed(nodes, elev="отметка"), pipes), []
    for number in (1, 2):
        files = {f"OUTPUT_{name.upper()}": folder / f"{name} {number}.shp" for name in ("nodes", "pipes")}
        result = balance(*inputs, **files)
        inputs = files.values()
        tables.append((result.nodes, result.pipes))
    assert tables[0] == tables[1] and "нова" in tables[1][1]["P"].values()


@pytest.mark.parametrize("code_page", [0, 0x57, 0xC9])
def test_cp1251_shapefile_that_does_not_say_so(tmp_path, code_page):
    file = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(str(tmp_path / "pipes.shp"))
    made = file.CreateLayer("pipes", None, ogr.wkbLineString, ["ENCODING=CP1251"])
    for name in ("id", "dn", "XXXXXXXX"):
        made.CreateField(ogr.FieldDefn(name, ogr.OFTString))
    feature = ogr.Feature(made.GetLayerDefn())
    feature.SetGeometry(ogr.CreateGeometryFromWkt("LINESTRING(0 0, 1000 0)"))
    for index, value in enumerate(["Труба", "200", "YYYYY"]):
        feature.SetField(index, value)
    made.CreateFeature(feature)
    del feature, made, file
    (tmp_path / "pipes.cpg").unlink()
    data = bytearray((tmp_path / "pipes.dbf").read_bytes())
    data[29] = code_page
    for placeholder, text in {b"XXXXXXXX": "матеріал", b"YYYYY": "чавун", "Труба".encode(): "Труба     "}.items():
        data = data.replace(placeholder, text.encode("cp1251"))
    (tmp_path / "pipes.dbf").write_bytes(data)
    assert balance(one_pipe()[0], tmp_path / "pipes.shp").pipes["Труба"]["headloss"] == approx(LOSS)


NODE_TABLE = [
    ["id", "x", "y", "Отметка, м", "demand", "head_fix"],
    ["Башта", 0, 0, 60.5, None, 100],
    ["A", 1000, 0, 60.5, 20, None],
]
PIPE_TABLE = [["id", "from_node", "to_node", "dn", "material"], ["P", "Башта", "A", 200, "чавун"]]


def saved(path, grid, encoding="utf-8", delimiter=",", before=(), after=()):
    grid = [*before, grid[0], *([[]] if before else []), *grid[1:], *after]
    if path.suffix == ".xlsx":
        book = openpyxl.Workbook()
        book.active.append(["Notes"])
        sheet = book.create_sheet()
        for row in grid:
            sheet.append(row)
        book.save(path)
    else:
        text = io.StringIO()
        comma = "," if delimiter == ";" else "."
        csv.writer(text, delimiter=delimiter).writerows(
            [str(c).replace(".", comma) if isinstance(c, float) else c for c in row] for row in grid
        )
        path.write_bytes(text.getvalue().encode(encoding))
    return path


@pytest.mark.parametrize(
    ("suffix", "form"),
    [
        (".csv", {}),
        (".csv", {"encoding": "utf-8-sig"}),
        (".csv", {"encoding": "utf-16", "delimiter": "\t"}),
        (".csv", {"encoding": "cp1251", "delimiter": ";"}),
        (".csv", {"delimiter": ";", "before": [["Таблиця 1, вихідні дані"], []], "after": [[None] * 3, ["Разом", 5]]}),
        (".xlsx", {}),
        (".xlsx", {"before": [["Таблиця 1"], []], "after": [[]]}),
    ],
)
def test_tables_from_spreadsheets(tmp_path, suffix, form):
    result = balance(
        saved(tmp_path / f"n{suffix}", NODE_TABLE, **form), saved(tmp_path / f"p{suffix}", PIPE_TABLE, **form)
    )
    assert result.nodes["A"]["free_head"] == approx(39.5 - LOSS)
    assert result.pipes["P"]["wkt"] == "LineString (0 0, 1000 0)"


def test_a_table_dropped_into_qgis_is_read_past_its_title(tmp_path):
    catalogue = [["material", "dn", "d_inner", "like"], ["ВЧШГ", 200, 203.6, "чавун"]]
    dropped = opened(saved(tmp_path / "c.csv", catalogue, "cp1251", ";", [["Каталог", "труб", None, None]]))
    assert loss(*one_pipe(material="ВЧШГ"), PIPE_CATALOGUE=dropped) == approx(LOSS)


def test_decimal_commas_among_commas_are_not_guessed(tmp_path):
    (tmp_path / "n.csv").write_text("id,x,y,elev\nS,0,0,60,5\n")
    assert "row 2 has more cells" in refused(balance, tmp_path / "n.csv", one_pipe()[1])


def test_a_row_of_units_and_a_row_of_numbers_under_the_headings(tmp_path):
    grid = [[*PIPE_TABLE[0], "Длина"], [None, None, None, "мм", "-", "км"], [1, 2, 3, 4, 5, 6], [*PIPE_TABLE[1], 2]]
    assert loss(saved(tmp_path / "n.csv", NODE_TABLE), saved(tmp_path / "p.xlsx", grid)) == approx(2 * LOSS)


def test_a_point_among_decimal_commas_is_not_guessed(tmp_path):
    (tmp_path / "n.csv").write_text("id;x;y;elev;head_fix\nS;0;0;60,5;99\nA;1.000;0;60,5;\n")
    assert "“1.000”, which may mean thousands" in refused(balance, tmp_path / "n.csv", one_pipe()[1])


def test_lone_cyrillic_letters_are_told_from_western_signs(tmp_path):
    (tmp_path / "n.csv").write_bytes("id,x,y,elev,demand,head_fix\nВ1,0,0,0,,50\nК2,1000,0,0,20,\n".encode("cp1251"))
    (tmp_path / "p.csv").write_bytes("id,from,to,dn,material\nRésidence,S,A,Ø200,steel\n".encode("cp1252"))
    assert list(balance(tmp_path / "n.csv", one_pipe()[1]).nodes) == ["В1", "К2"]
    assert list(balance(one_pipe()[0], tmp_path / "p.csv").pipes) == ["Résidence"]


@pytest.mark.parametrize("before", [0, 30])
def test_a_stray_nul_byte_is_named(tmp_path, before):
    (tmp_path / "n.csv").write_text("id,x,y,elev\n" + "S,0,0,60\n" * before + "A,1,0,6\0" + "0\n")
    message = refused(balance, tmp_path / "n.csv", one_pipe()[1])
    assert f"row {before + 2} holds a NUL byte" in message and "Save it again" in message


@pytest.mark.parametrize(
    ("material", "dn", "bore"),
    [
        ("ПЭ100", "110х6,6", 96.8),
        ("ПЭ100", "Ø160 x 14.6", 130.8),
        ("сталь", "219×6", 207),
        ("ПЭ100 SDR 13,6", 110, 93.8),
        ("PE 100 SDR9", 110, 85.4),
        ("Труба ПЕ 80 SDR 21", 315, 285),
        ("HDPE PN16", 225, 184),
        ("ПЭ100 SDR 26", 160, 147.6),
        ("PVC", 160, 147.6),
        ("НПВХ PN 12,5", 160, 144.6),
        ("ВЧШГ", 200, 204.6),
        ("Ductile iron", 400, 406),
    ],
)
def test_sizes_and_materials_as_makers_write_them(material, dn, bore):
    assert balance(*one_pipe(material=material, dn=dn)).pipes["P"]["d_used"] == approx(bore)


@pytest.mark.parametrize("beside", [{"SDR": 11}, {"PN": "PN16"}, {"Толщина стенки, мм": "14,6"}])
def test_a_class_or_a_wall_in_a_column_of_its_own(beside):
    assert balance(*one_pipe(material="ПЭ100", dn=160, **beside)).pipes["P"]["d_used"] == approx(130.8)
    catalogue = [{"Материал": "ПЭ100", "Дн": 160, "Толщина стенки": 14.6}]
    assert balance(*one_pipe(material="ПЭ100", dn=160), PIPE_CATALOGUE=catalogue).pipes["P"]["d_used"] == approx(130.8)


def test_a_wall_is_not_taken_off_a_nominal_size():
    result = balance(*one_pipe(material="сталь", dn=250, wall=6))
    assert result.pipes["P"]["d_used"] == 261 and "its wall is not used" in result.warnings


@pytest.mark.parametrize("material", ["ПЭ100 SDR 12", "ПЭ 63", "сталь ПЭ", "стеклопластик"])
def test_a_material_is_not_guessed(material):
    assert "is unknown" in refused(balance, *one_pipe(material=material))


def test_a_layer_past_the_limit_is_refused_before_it_is_read(tmp_path):
    (tmp_path / "n.csv").write_text("id,x,y\n" + "1,1,1\n" * (table.MAX_FEATURES + 100))
    assert "more than the 2 000 000 features" in refused(balance, tmp_path / "n.csv", one_pipe()[1])


def test_a_layer_of_the_wrong_kind_is_named():
    assert "wrong kind. Choose a layer of lines" in refused(
        balance, one_pipe()[0], layer("plots", "Polygon", [zone("Z", 0, 0, 5, 5)])
    )
