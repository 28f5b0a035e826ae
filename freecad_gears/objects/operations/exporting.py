"""Chooses a writer by extension, and replaces files only once all have been written."""

import os
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import FreeCAD as App
import Part

from ...core.errors import GearError
from ...files import drawings, meshes, solids, tables
from ...translation import tr
from ..properties import length
from ..proxy import gear_in, kind_of
from ..typed_values import match_name, parse
from ..updating import placed_parts, up_to_date

EXTENSIONS = (".step", ".stp", ".stl", ".3mf", ".dxf", ".svg", ".csv")
EXACT = (".step", ".stp", ".csv")
_MESH_TOLERANCE = 0.005  # modules
_FINEST_TOLERANCE = 1e-4  # modules; the solid itself is no truer

Writers = dict[str, Callable[[Path], None]]  # by part name


def export(obj: Any, path: Any, tolerance: Any = None) -> list[str]:
    if not isinstance(path, str | os.PathLike):
        raise GearError(tr("The path is {!r}; use a file name such as 'gear.step'.", path))
    target = Path(path).expanduser()
    extension = match_name(target.suffix, EXTENSIONS, tr("an extension that can be exported"))
    writers = _writers(obj, extension, tolerance)
    targets = [target.with_stem(f"{target.stem}-{name}") for name in writers]
    targets = targets if len(targets) > 1 else [target]
    try:
        with tempfile.TemporaryDirectory(dir=target.parent) as folder:
            drafts = [Path(folder, f"{name}{extension}") for name in writers]
            for draft, write in zip(drafts, writers.values()):
                write(draft)
            for draft, final in zip(drafts, targets):
                draft.replace(final)
    except (OSError, Part.OCCError, App.Base.FreeCADError) as error:
        cause = getattr(error, "strerror", None) or error
        raise GearError(
            tr("{} cannot be written ({}); choose another path.", target, cause)
        ) from error
    return [str(final) for final in targets]


def module_of(obj: Any) -> float:
    """The scale of the object's teeth, in which tolerances are reckoned."""
    solution = up_to_date(gear_in(obj))
    return float(solution.section.module if hasattr(solution, "section") else solution.module)


def usual_tolerance(obj: Any, extension: str) -> float:
    is_mesh = extension in (".stl", ".3mf")
    return module_of(obj) * (_MESH_TOLERANCE if is_mesh else _FINEST_TOLERANCE)


def _writers(obj: Any, extension: str, tolerance: Any) -> Writers:
    if tolerance is None:
        tolerance = usual_tolerance(obj, extension)
    elif extension in EXACT:
        raise GearError(
            tr("tolerance does not apply to {}, which is exact; leave it out.", extension)
        )
    else:
        finest = float(f"{_FINEST_TOLERANCE * module_of(obj):.2g}")
        tolerance = parse(length("tolerance", "", finest), tolerance)
    if extension in (".dxf", ".svg", ".csv"):
        return _flat_writers(gear_in(obj), extension, tolerance)
    models = placed_parts(obj)
    if not all(model.shape.Solids for model in models.values()):
        raise GearError(
            tr("{} has no solid; export its Source, or use .dxf, .svg or .csv.", obj.Label)
        )
    if extension == ".stl":
        return {n: partial(meshes.write_stl, mesh=m.mesh(tolerance)) for n, m in models.items()}
    if extension == ".3mf":
        return {
            n: partial(meshes.write_3mf, name=n, mesh=m.mesh(tolerance)) for n, m in models.items()
        }
    shapes = {name: model.shape for name, model in models.items()}
    return {gear_in(obj).Kind: partial(solids.write_step, shapes=shapes)}


def _flat_writers(obj: Any, extension: str, tolerance: float) -> Writers:
    sections = kind_of(obj).sections(obj)
    writers: Writers = {}
    for name, section in sections.items():
        if extension == ".dxf":
            writers[name] = partial(drawings.write_dxf, loops=section.loops, tolerance=tolerance)
        elif extension == ".svg":
            writers[name] = partial(
                drawings.write_svg, loops=section.loops, tolerance=tolerance, title=obj.Label
            )
        elif section.pitch:
            writers[name] = partial(tables.write_csv, section=section)
    if not writers:
        raise GearError(
            tr("{} has no profile for {}; use .step, .stl or .3mf.", obj.Label, extension)
        )
    return writers
