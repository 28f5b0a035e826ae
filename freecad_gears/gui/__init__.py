"""The workbench, its commands, view providers and panels."""
