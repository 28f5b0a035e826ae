"""One module for each kind in the catalogue."""
