"""Elliptic root fillets on gears, worms and racks (Babichev and others, 2013)."""
