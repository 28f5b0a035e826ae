"""The one proxy class of every object. Saved files name this module and class: keep both.

An object's `Kind` property selects its behaviour, which is loaded only when it is first needed.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, Any

from ..catalogue import CATALOGUE
from ..core.errors import GearError
from ..requirements import SOLVERS, require
from ..translation import tr

if TYPE_CHECKING:
    from .base.kind import Kind

FORMAT_VERSION = 1
ASSEMBLY_PART = "AssemblyPart"
_WITH_SHAPE = 2  # what FreeCAD may want of getSubObject

# The GUI adds a function here, to give each new or reopened object its view provider.
view_makers: list[Callable[[Any], None]] = []


@cache
def kind_named(name: str) -> Kind:
    require(*SOLVERS)
    if name != ASSEMBLY_PART and name not in CATALOGUE:
        raise GearError(tr("Kind {!r} is from a newer Conjugate Gears; update the add-on.", name))
    module = "assembly_part" if name == ASSEMBLY_PART else CATALOGUE[name].module
    kind: Kind = getattr(import_module(f"{__package__}.kinds.{module}"), f"{name}Kind")()
    return kind


def is_ours(obj: Any, *kinds: str) -> bool:
    ours = isinstance(getattr(obj, "Proxy", None), GearProxy)
    return ours and (not kinds or obj.Kind in kinds)


def check_not_deleted(obj: Any, role: str) -> None:
    try:
        getattr(obj, "Name", None)
    except ReferenceError:
        raise GearError(tr("{} has been deleted; undo that, or pass another.", role)) from None


def kind_of(obj: Any) -> Kind:
    check_not_deleted(obj, tr("The object"))
    if not is_ours(obj):
        name = getattr(obj, "Label", obj)
        raise GearError(
            tr("{!r} is not a Conjugate Gears object; pass one made by create().", name)
        )
    if obj.FormatVersion > FORMAT_VERSION:
        raise GearError(
            tr(
                "{} has FormatVersion {}, from a newer Conjugate Gears; update the add-on to edit "
                "it.",
                obj.Label,
                obj.FormatVersion,
            )
        )
    return kind_named(obj.Kind)


def gear_in(obj: Any) -> Any:
    """The last of our features in a Body. Anything else stands for itself."""
    check_not_deleted(obj, tr("The object"))
    if getattr(obj, "TypeId", "") != "PartDesign::Body":
        return obj
    features = [f for f in obj.Group if is_ours(f) and f.isDerivedFrom("PartDesign::Feature")]
    return features[-1] if features else obj


def dependents(obj: Any, *kinds: str) -> list[Any]:
    """The objects of these kinds whose Source is `obj`."""
    linked = {other.Name: other for other in obj.InList}.values()
    return [other for other in linked if is_ours(other, *kinds) and other.Source == obj]


def _is_assembly(obj: Any) -> bool:
    return not obj.isDerivedFrom("Part::Feature")


def _parts_count_already(assembly: Any) -> bool:
    """A Part counts them itself, until the GUI has nested them under their assembly."""
    container = assembly.getParentGeoFeatureGroup()
    counted = container.getSubObjects() if container else ()
    return any(f"{part.Name}." in counted for part in dependents(assembly, ASSEMBLY_PART))


class GearProxy:
    # None of these is saved, and __init__ does not run when a file opens.
    design: Any = None
    solution: Any = None
    built: Any = None
    saved_visibility: bool | None = None  # the GUI hides all of a file that was saved without it
    _is_writing = False  # true while the changes are our own, so that nothing follows them

    def execute(self, obj: Any) -> None:
        with self._writing():
            kind_of(obj).execute(obj)

    def mustExecute(self, obj: Any) -> bool:
        """Without its parts, an assembly would not show."""
        return _is_assembly(obj) and obj.isValid() and not dependents(obj, ASSEMBLY_PART)

    def onChanged(self, obj: Any, name: str) -> None:
        if self._is_writing:
            return
        if name == "Visibility" and "Restore" in obj.State and self.saved_visibility is None:
            self.saved_visibility = obj.Visibility
        if obj.Document.Restoring or obj.Document.Transacting or "Restore" in obj.State:
            return
        with self._writing():
            for follower, value in kind_named(obj.Kind).followers(obj, name).items():
                setattr(obj, follower, value)

    @contextmanager
    def _writing(self) -> Iterator[None]:
        self._is_writing = True
        try:
            yield
        finally:
            self._is_writing = False

    def onDocumentRestored(self, obj: Any) -> None:
        for make_view in view_makers:
            make_view(obj)
        kind_of(obj).add_missing_properties(obj)
        if obj.Document.Importing:
            kind_of(obj).after_paste(obj)

    def getSubObject(
        self, obj: Any, subname: str, wanted: int, matrix: Any, transform: bool, _depth: int
    ) -> Any:
        """Gives an assembly's shape to FreeCAD's own exports and booleans."""
        if subname or wanted != _WITH_SHAPE or not _is_assembly(obj):
            return False
        if obj.Shape.isNull() or _parts_count_already(obj):
            return False
        matrix = matrix * obj.Placement.toMatrix() if transform else matrix
        return obj, matrix, obj.Shape.transformed(matrix * obj.Placement.inverse().toMatrix())

    def dumps(self) -> None:
        return None

    def loads(self, _state: None) -> None:
        return None

    __getstate__, __setstate__ = dumps, loads  # the names before FreeCAD 0.21.2
