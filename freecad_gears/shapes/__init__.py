"""Curves to FreeCAD shapes, sketch geometry and meshes. Knows no gear family."""
