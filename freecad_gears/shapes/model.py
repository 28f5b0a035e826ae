"""A shape that remembers how it was made, so that it can be meshed well."""

from __future__ import annotations

from dataclasses import dataclass, replace

import FreeCAD as App
import numpy as np
import Part

from .meshing import Mesh, kernel_mesh
from .sweep import Sweep, swept_solid
from .sweep_meshing import swept_mesh


@dataclass(frozen=True)
class Model:
    shape: Part.Shape
    sweep: Sweep | None = None

    @classmethod
    def swept(cls, sweep: Sweep) -> Model:
        return cls(swept_solid(sweep), sweep)

    def moved(self, placement: App.Placement) -> Model:
        """Shares its faces with this one."""
        shape = Part.Shape(self.shape)
        shape.Placement = placement * shape.Placement
        return replace(self, shape=shape)

    def mesh(self, tolerance: float) -> Mesh:
        if self.sweep is None:
            return kernel_mesh(self.shape, tolerance)
        points, triangles = swept_mesh(self.sweep, tolerance)
        matrix = np.reshape(self.shape.Placement.toMatrix().A, (4, 4))
        return Mesh(points @ matrix[:3, :3].T + matrix[:3, 3], triangles)
