"""Nodes and pipes: how they join, their loops and routes."""
