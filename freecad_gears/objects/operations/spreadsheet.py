"""A spreadsheet of an object's inputs and results, bound to it by expressions."""

from itertools import groupby
from typing import Any

from ..properties import Type
from ..proxy import kind_of
from ..updating import up_to_date

_SUFFIXES = {Type.CHOICE: ".String", Type.LINK: ".Label"}
_COLUMN_WIDTHS = {"A": 220, "B": 130}


def data_sheet(obj: Any) -> Any:
    up_to_date(obj)
    kind = kind_of(obj)
    sheet = obj.Document.addObject("Spreadsheet::Sheet", "DataSheet")
    rows = [(f"={obj.Name}.Label", f"'{kind.name}", True)]
    for table in (kind.inputs, kind.results):
        order = list(dict.fromkeys(prop.group for prop in table))
        listed = [prop for prop in table if prop.type not in (Type.TEXTS, Type.NUMBERS)]
        listed = [prop for prop in listed if prop.type is not Type.LINK or getattr(obj, prop.name)]
        for group, props in groupby(
            sorted(listed, key=lambda p: order.index(p.group)), lambda p: p.group
        ):
            rows.append((f"'{group}", "", True))
            rows += [
                (f"'{p.name}", f"={obj.Name}.{p.name}{_SUFFIXES.get(p.type, '')}", False)
                for p in props
            ]
    for number, (name, value, is_heading) in enumerate(rows, 1):
        sheet.set(f"A{number}", name)
        sheet.set(f"B{number}", value)
        if is_heading:
            sheet.setStyle(f"A{number}", "bold")
    for column, width in _COLUMN_WIDTHS.items():
        sheet.setColumnWidth(column, width)
    obj.Document.recompute()
    return sheet
