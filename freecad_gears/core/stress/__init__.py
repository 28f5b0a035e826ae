"""Bending stress at the root, by plane finite elements."""
