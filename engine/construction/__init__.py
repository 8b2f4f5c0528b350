"""From a calculated network to what is built: fittings, wells, crossings and the bill of materials."""
