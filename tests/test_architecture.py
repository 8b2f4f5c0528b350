"""Which folder may import which."""

import ast
import re

import pytest
from harness import ROOT

from watermains.engine import fields as f

BASE = {"engine", "i18n", "libraries"}
# folder: our own folders that it may import, and libraries that it may not
RULES = {
    "i18n": (set(), {"qgis", "numpy"}),
    "engine": ({"i18n"}, {"qgis", "osgeo", "matplotlib", "ezdxf", "sqlite3"}),
    "documents": (BASE, {"qgis", "osgeo"}),
    "layers": (BASE | {"documents"}, set()),
    "styles": (BASE | {"layers"}, set()),
    "processing": (BASE | {"documents", "layers", "styles"}, set()),
    "plugin": (BASE | {"documents", "layers", "styles", "processing"}, {"scipy"}),
    "api": (BASE | {"documents", "styles"}, {"qgis", "osgeo"}),
}


@pytest.mark.parametrize("folder", RULES)
def test_imports(folder):
    allowed, forbidden = RULES[folder]
    forbidden = (
        forbidden | {"PyQt5", "PyQt6", "watermains"} | (set() if folder == "api" else {"pandas", "geopandas", "pyproj"})
    )
    for path in (ROOT / folder).rglob("*.py"):
        package = path.relative_to(ROOT).parts[:-1]
        for statement in ast.walk(ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 9))):
            if isinstance(statement, ast.Import):
                assert not {alias.name.split(".")[0] for alias in statement.names} & forbidden, path
            elif isinstance(statement, ast.ImportFrom) and statement.level == 0:
                assert statement.module.split(".")[0] not in forbidden, path
            elif isinstance(statement, ast.ImportFrom) and statement.level > len(package):
                targets = [statement.module] if statement.module else [alias.name for alias in statement.names]
                assert {target.split(".")[0] for target in targets} <= allowed | {folder}, path


def test_field_names_survive_a_shapefile():
    for schema in (value for value in vars(f).values() if isinstance(value, f.Schema)):
        # The price list is a plain table that is only read, and scripts rely on its longer name for the bore.
        names = [field.name for field in schema.fields if (schema, field) != (f.PRICE_LIST, f.BORE)]
        assert len(set(names)) == len(names) and all(re.fullmatch("[a-z_0-9]{1,10}", name) for name in names)


def test_the_plugin_and_the_package_have_one_version():
    (version,) = re.findall(r"^version=(.+)$", (ROOT / "metadata.txt").read_text(), re.MULTILINE)
    assert f'version = "{version}"' in (ROOT / "pyproject.toml").read_text()
