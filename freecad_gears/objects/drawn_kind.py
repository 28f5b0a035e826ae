"""Kinds that draw another object's section, and follow it."""

from typing import Any

import FreeCAD as App

from ..core.geometry.section import Profiled, Section
from .kind import Kind, linked_solution
from .properties import WARNINGS, inputs, link

_XZ_PLANE = App.Placement(App.Vector(), App.Rotation(App.Vector(1, 0, 0), 90))


class DrawnKind(Kind):
    properties = (*inputs("Source", link("Source", "The gear that it follows")), *WARNINGS)

    def default_links(self, values: dict[str, Any]) -> dict[str, tuple[str, dict[str, Any]]]:
        return {"Source": ("HobbedGear", {})}

    def solution(self, obj: Any) -> Any:
        return linked_solution(obj, "Source", Profiled, "a gear, worm, rack, wheel or tool")

    def draw(self, obj: Any, section: Section) -> None:
        raise NotImplementedError

    def is_axial(self, section: Section) -> bool:
        raise NotImplementedError

    def execute(self, obj: Any) -> None:
        solution = self.solution(obj)
        attached = obj.MapMode != "Deactivated"
        obj.setEditorMode("Placement", 1)
        if attached:
            obj.positionBySupport()
        else:
            container = obj.getGlobalPlacement() * obj.Placement.inverse()
            plane = _XZ_PLANE if self.is_axial(solution.section) else App.Placement()
            placement = container.inverse() * obj.Source.getGlobalPlacement() * plane
            if placement != obj.Placement:
                obj.Placement = placement
        self.draw(obj, solution.section)
