"""Pumps, tanks and valves at work together, at one instant and over time."""
