"""The task panel of every kind, built from its table of properties."""

import re
from collections.abc import Iterable
from typing import Any

from ...core.errors import GearError
from ...objects.properties import Property
from ...objects.proxy import kind_of
from ...requirements import PLOTS, require
from ...translation import tr
from ..qt import QtWidgets
from ..resources import translate
from ..widgets import PlotView, plain_label
from .editors import Editor, TextEditor, editor_for, shown_value

_ERROR_STYLE = "background: #f8d7d4; color: #5c110a; padding: 4px"
_WARNING_STYLE = "background: #fdf0c8; color: #4d3a00; padding: 4px"


class EditPanel:
    def __init__(self, obj: Any) -> None:
        self.obj, self.kind = obj, kind_of(obj)
        self.editors = {prop.name: editor_for(obj, prop, self._edited) for prop in self.kind.inputs}
        self.results = {
            prop: plain_label() for prop in self.kind.results if prop.name != "Warnings"
        }
        self.message, self.plot, self.plot_choice = plain_label(), PlotView(), QtWidgets.QComboBox()
        self._unreadable: dict[Editor, str] = {}
        self._plots: dict[str, Any] = {}
        self.plot_choice.activated.connect(lambda *_: self._show_plot())
        self.form = self._lay_out()
        obj.Document.openTransaction(f"{tr('Edit')} {obj.Label}")
        self._refresh()

    def accept(self) -> bool:
        for editor in self._text_editors():
            editor.finish_typing()
        if self._unreadable:
            return False
        self.obj.Document.commitTransaction()
        self.obj.ViewObject.Document.resetEdit()
        return True

    def reject(self) -> bool:
        for editor in self._text_editors():
            editor.discard_typing()
        self.obj.Document.abortTransaction()
        self.obj.Document.recompute()
        self.obj.ViewObject.Document.resetEdit()
        return True

    def _text_editors(self) -> list[TextEditor]:
        return [editor for editor in self.editors.values() if isinstance(editor, TextEditor)]

    def _lay_out(self) -> Any:
        form, tabs = QtWidgets.QWidget(), QtWidgets.QTabWidget()
        form.setWindowTitle(self.obj.Label)
        inputs = ((editor.prop, editor.widget) for editor in self.editors.values())
        tabs.addTab(_grouped(inputs), tr("Inputs"))
        tabs.addTab(_grouped(self.results.items()), tr("Results"))
        column = QtWidgets.QVBoxLayout(form)
        for widget in (self.plot_choice, self.plot, self.message, tabs):
            column.addWidget(widget)
        self.plot.setToolTip(tr("Double-click to enlarge"))
        return form

    def _edited(self, editor: Editor) -> None:
        try:
            editor.apply()
            self._unreadable.pop(editor, None)
            self.obj.Document.recompute()
        except GearError as error:
            self._unreadable[editor] = str(error)
        self._refresh(editor)

    def _refresh(self, in_use: Editor | None = None) -> None:
        for editor in self.editors.values():
            if editor is not in_use and editor not in self._unreadable:
                editor.refresh()
        for prop, label in self.results.items():
            label.setText(shown_value(prop, self.obj))
        errors = list(self._unreadable.values())
        errors += [] if self.obj.isValid() else [self.obj.getStatusString()]
        self.message.setText("\n".join(errors or self.obj.Warnings))
        self.message.setStyleSheet(_ERROR_STYLE if errors else _WARNING_STYLE)
        self.message.setVisible(bool(self.message.text()))
        if not errors:
            self._list_plots()

    def _list_plots(self) -> None:
        try:
            require(*PLOTS)
            from ...plots import plots_for

            plots = plots_for(self.kind.solution(self.obj))
        except GearError as error:
            self.plot.setText(str(error))
            return
        if plots.keys() != self._plots.keys():
            self.plot_choice.clear()
            self.plot_choice.addItems([tr(title) for title in plots])
        self._plots = plots
        self._show_plot()

    def _show_plot(self) -> None:
        self.plot.show_plot(list(self._plots.values())[self.plot_choice.currentIndex()])


def _grouped(rows: Iterable[tuple[Property, Any]]) -> Any:
    """Scrolls by itself, so that the plot stays in view."""
    page, groups = QtWidgets.QWidget(), {}
    column = QtWidgets.QVBoxLayout(page)
    for prop, widget in rows:
        if prop.group not in groups:
            box = QtWidgets.QGroupBox(translate("App::Property", prop.group))
            groups[prop.group] = QtWidgets.QFormLayout(box)
            column.addWidget(box)
        widget.setObjectName(prop.name)
        widget.setToolTip(translate("App::Property", prop.tip))
        groups[prop.group].addRow(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", prop.name), widget)
    column.addStretch()
    scroller = QtWidgets.QScrollArea()
    scroller.setWidget(page)
    scroller.setWidgetResizable(True)
    scroller.setFixedHeight(320)
    return scroller
