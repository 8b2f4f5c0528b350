"""Gravity sewers of yards and streets."""
