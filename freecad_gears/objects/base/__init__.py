"""What kinds are built on."""
