"""Head-loss laws, the solver and the balance of a network."""
