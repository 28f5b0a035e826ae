"""What the public functions and the commands do to a document."""
