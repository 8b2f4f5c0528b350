"""EPANET's input files, in and out."""
