"""Questions that take thousands of solutions: a fire at every node, every pipe out, the cheapest diameters."""
