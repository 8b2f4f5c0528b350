"""Water supply and drainage inside a building."""
