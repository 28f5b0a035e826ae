"""Placements in the document's frame, whatever Body or Part holds an object."""

from typing import Any

import FreeCAD as App


def _frame(obj: Any) -> App.Placement:
    container = obj.getParentGeoFeatureGroup()
    return container.getGlobalPlacement() if container else App.Placement()


def global_placement(obj: Any) -> App.Placement:
    return _frame(obj) * obj.getPropertyByName("Placement")


def place(obj: Any, placement: App.Placement) -> None:
    obj.Placement = _frame(obj).inverse() * placement
