"""Figures of the norms. Each data file names its sources in its first lines."""
