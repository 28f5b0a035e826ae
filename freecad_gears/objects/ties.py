"""Expressions that tie objects to a gear, and their release when it is deleted."""

import re
from typing import Any

import FreeCAD as App

from .proxy import is_ours

_CELL = re.compile(r"[A-Z]{1,2}\d+")


def tie(obj: Any, name: str, source: Any, source_name: str = "", form: str = "{}") -> None:
    obj.setExpression(name, form.format(f"{source.Name}.{source_name or name}"))


def tie_back(obj: Any, name: str, source: Any, source_name: str) -> None:
    """For a source that already depends on `obj`; FreeCAD allows a cycle only if it is hidden."""
    tie(obj, name, source, source_name, "hiddenref({})")


class _Releaser:
    """What was tied to a deleted object keeps its values, in place of expressions that fail."""

    def slotDeletedObject(self, deleted: Any) -> None:
        document = deleted.Document
        if not is_ours(deleted) or document.Transacting or not deleted.Removing:
            return
        plain_tie = re.compile(rf"(-|=|hiddenref\()?{re.escape(deleted.Name)}\.[\w.]+\)?")
        for obj in filter(is_ours, document.Objects):
            for name, expression in obj.ExpressionEngine:
                if plain_tie.fullmatch(expression):
                    obj.setExpression(name, None)
        for sheet in {obj for obj in deleted.InList if obj.isDerivedFrom("Spreadsheet::Sheet")}:
            for cell in filter(_CELL.fullmatch, sheet.PropertiesList):
                if plain_tie.fullmatch(sheet.getContents(cell)):
                    value = sheet.get(cell)
                    sheet.set(cell, f"'{value}" if isinstance(value, str) else f"={value}")


App.addDocumentObserver(_Releaser())
