"""The desktop: toolbar, dock and map tools."""
