"""All the engineering. No QGIS, no Qt, and no files but its own norm tables."""
