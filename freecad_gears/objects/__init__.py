"""Document objects: one proxy class, and a table of properties for each kind."""
