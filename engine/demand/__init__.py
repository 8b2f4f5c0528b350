"""From building zones to nodal demands."""
