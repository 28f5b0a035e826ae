"""The measurements that need the GUI."""

import time
from importlib import import_module


def start_up() -> float:
    """What InitGui.py does. It must run before anything else of the add-on is imported."""
    started = time.perf_counter()
    import_module("freecad_gears.gui.workbench").register()
    return time.perf_counter() - started


def main() -> None:
    loading = start_up()
    from benchmarks import redrawing
    from benchmarks.measuring import ms, row

    redrawing.main()
    row("Loading the add-on at start", ms(loading), "", "")
