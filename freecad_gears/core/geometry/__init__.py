"""Plane curves, envelopes and fitting, shared by every family."""
