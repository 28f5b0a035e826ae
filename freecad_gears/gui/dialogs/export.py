"""Asks for a file and a chord tolerance, and exports."""

from pathlib import Path
from typing import Any

from ...objects.operations import exporting
from ...translation import tr
from ..qt import QtWidgets
from .form import FormDialog

_FORMATS = {
    "STEP": ".step",
    "STL": ".stl",
    "3MF": ".3mf",
    "DXF": ".dxf",
    "SVG": ".svg",
    "CSV": ".csv",
}


class ExportDialog(FormDialog):
    def __init__(self, obj: Any) -> None:
        super().__init__(tr("Export"), obj, tr("Save as…"))
        self.format = self.add_field(tr("Format"), QtWidgets.QComboBox())
        self.tolerance = self.add_field(tr("Chord tolerance"), QtWidgets.QLineEdit())
        self.format.addItems(list(_FORMATS))
        self.format.currentTextChanged.connect(lambda *_: self._suggest_tolerance())
        self._suggest_tolerance()

    @property
    def extension(self) -> str:
        return _FORMATS[self.format.currentText()]

    def act(self) -> None:
        folder = Path(self.obj.Document.FileName or Path.home() / "new").parent
        path, _ = QtWidgets.QFileDialog.getSaveFileName(
            self,
            self.windowTitle(),
            str(folder / f"{self.obj.Label}{self.extension}"),
            f"*{self.extension}",
        )
        if path:
            self.save(path)

    def save(self, path: str) -> None:
        with self.showing_errors():
            known = Path(path).suffix.lower() in exporting.EXTENSIONS
            tolerance = self.tolerance.text() or None
            written = exporting.export(
                self.obj, path if known else path + self.extension, tolerance
            )
            self.message.setText("\n".join([tr("Written:"), *written]))

    def _suggest_tolerance(self) -> None:
        exact = self.extension in exporting.EXACT
        self.tolerance.setEnabled(not exact)
        self.tolerance.setText(
            "" if exact else f"{exporting.usual_tolerance(self.obj, self.extension):.2g} mm"
        )
