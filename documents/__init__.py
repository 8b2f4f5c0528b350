"""Drawings, reports and exchange files. No QGIS."""
