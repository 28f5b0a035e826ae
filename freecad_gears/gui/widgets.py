"""The widgets that panels and dialogs share."""

from collections.abc import Callable
from typing import Any

from ..core.errors import GearError
from ..requirements import PLOTS, require
from ..translation import tr
from .qt import QtCore, QtGui, QtWidgets

_DPI = 80


class PlotView(QtWidgets.QLabel):
    """Shows a matplotlib figure as an image, which works alike under Qt 5 and 6."""

    def __init__(self, height: int = 250) -> None:
        super().__init__()
        self.setMinimumSize(360, height)
        self.setWordWrap(True)
        self.setAlignment(QtCore.Qt.AlignmentFlag.AlignCenter)
        self._draw: Callable[[Any], None] | None = None
        self._soon = QtCore.QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._render)

    def show_plot(self, draw: Callable[[Any], None]) -> None:
        """Draws once edits pause, so that typing never waits for a plot."""
        self._draw = draw
        self._soon.start(60)

    def sizeHint(self) -> Any:
        """The picture follows the widget's size, and not the other way round."""
        return QtCore.QSize(self.minimumWidth(), self.minimumHeight())

    minimumSizeHint = sizeHint

    def hasHeightForWidth(self) -> bool:
        return False

    def resizeEvent(self, _event: Any) -> None:
        self._soon.start(60)

    def mouseDoubleClickEvent(self, _event: Any) -> None:
        if self._draw and not isinstance(self.window(), QtWidgets.QDialog):
            window, large = QtWidgets.QDialog(self), PlotView(600)
            window.setWindowTitle(tr("Plot"))
            QtWidgets.QVBoxLayout(window).addWidget(large)
            window.resize(900, 640)
            large.show_plot(self._draw)
            window.show()

    def _render(self) -> None:
        if self._draw is None:
            return
        try:
            require(*PLOTS)
            self.setPixmap(self._pixmap(self._draw))
        except GearError as error:
            self.setText(str(error))

    def _pixmap(self, draw: Callable[[Any], None]) -> Any:
        from matplotlib.backends.backend_agg import FigureCanvasAgg
        from matplotlib.figure import Figure

        scale = self.devicePixelRatioF()
        size = self.width() / _DPI, self.height() / _DPI
        canvas = FigureCanvasAgg(Figure(size, _DPI * scale, layout="constrained"))
        draw(canvas.figure)
        pixels, (width, height) = canvas.print_to_buffer()
        image = QtGui.QImage(pixels, width, height, QtGui.QImage.Format.Format_RGBA8888)
        pixmap = QtGui.QPixmap.fromImage(image.copy())
        pixmap.setDevicePixelRatio(scale)
        return pixmap


def plain_label(text: str = "") -> Any:
    label = QtWidgets.QLabel(text)
    label.setTextFormat(QtCore.Qt.TextFormat.PlainText)
    label.setTextInteractionFlags(QtCore.Qt.TextInteractionFlag.TextSelectableByMouse)
    label.setWordWrap(True)
    return label
