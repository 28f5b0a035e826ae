"""The measurements that need the GUI."""

import time
from importlib import import_module
from typing import Any

import FreeCADGui as Gui


def start_up() -> float:
    """What InitGui.py does. It must run before anything else of the add-on is imported."""
    started = time.perf_counter()
    import_module("freecad_gears.gui.workbench").register()
    return time.perf_counter() - started


def main() -> None:
    loading = start_up()
    from .measuring import Action, compare, editing, heading, ms, our_gear, peer_gear, row

    def redrawn(obj: Any, name: str) -> Action:
        edit, view = editing(obj, name), Gui.getDocument(obj.Document.Name).ActiveView
        view.viewIsometric()
        view.fitAll()
        viewport = Gui.getMainWindow().findChildren(
            import_module("freecad_gears.gui.qt").QtWidgets.QMdiArea
        )[0]
        window = viewport.activeSubWindow()

        def edit_and_draw(index: int) -> None:
            viewport.setActiveSubWindow(window)
            edit(index)
            view.redraw()
            Gui.updateGui()

        return edit_and_draw

    heading("In the GUI", "Conjugate Gears", "FCGear", "Times as fast")
    for teeth in (20, 200):
        ours = redrawn(our_gear(teeth), "PressureAngle")
        peer = peer_gear(teeth)
        compare(
            f"Edit to redrawn view, z {teeth}",
            ours,
            peer and redrawn(peer, "pressure_angle"),
            15 if teeth < 100 else 3,
        )
    row("Loading the add-on at start", ms(loading), "", "")
