"""The working drawings of a water network."""
