"""QGIS layers to engine tables and back, and the project GeoPackage."""
