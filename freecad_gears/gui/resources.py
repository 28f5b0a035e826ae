"""Icons and translations."""

from pathlib import Path

import FreeCAD as App

_PACKAGE = Path(__file__).resolve().parents[1]

translate = App.Qt.translate
QT_TRANSLATE_NOOP = App.Qt.QT_TRANSLATE_NOOP


def data_folder(name: str) -> Path:
    """Inside the package when pip installed it, and beside it in a checkout."""
    return _PACKAGE / name if (_PACKAGE / name).is_dir() else _PACKAGE.parent / name


def icon(name: str) -> str:
    return str(data_folder("icons") / f"{name}.svg")
