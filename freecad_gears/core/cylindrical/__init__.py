"""Spur and helical gears that a rack or a hob generates."""
