"""Speed and memory, measured beside FCGear where it has the same gear."""
