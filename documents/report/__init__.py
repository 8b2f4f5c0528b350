"""The design report, as DOCX, HTML or XLSX."""
