"""From residents to diameters, tower, reservoirs, conduits and pumps."""
