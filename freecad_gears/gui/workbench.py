"""Registers the workbench. This runs at FreeCAD's start, so its commands load on first use."""

import FreeCADGui as Gui

from . import view_provider  # noqa: F401  (saved documents name it)
from .resources import QT_TRANSLATE_NOOP, data_folder, icon


class ConjugateGearsWorkbench(Gui.Workbench):
    MenuText = QT_TRANSLATE_NOOP("Workbench", "Conjugate Gears")
    ToolTip = QT_TRANSLATE_NOOP("Workbench", "The teeth that tools, rollers and mates really leave")
    Icon = icon("workbench")

    def Initialize(self) -> None:
        from . import commands

        Gui.addLanguagePath(str(data_folder("translations")))
        Gui.updateLocale()
        menu: list[str] = []
        for title, names in commands.register().items():
            self.appendToolbar(title, names)
            menu += [*names, "Separator"]
        self.appendMenu(QT_TRANSLATE_NOOP("Workbench", "&Gears"), menu[:-1])

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    if ConjugateGearsWorkbench.__name__ not in Gui.listWorkbenches():
        Gui.addWorkbench(ConjugateGearsWorkbench())
