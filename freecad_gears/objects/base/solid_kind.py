"""Kinds that build one solid, alone or as an additive feature of a PartDesign Body."""

from typing import Any

import Part

from ...core.errors import GearError
from ...shapes.model import Model
from ...translation import tr
from ..proxy import kind_named
from .solved_kind import SolvedKind

BODY_FEATURE = "PartDesign::FeatureAdditivePython"


class SolidKind(SolvedKind):
    fits_in_body = True

    def new_feature(self, body: Any) -> Any:
        obj = self.new_object(body.Document, type_id=BODY_FEATURE)
        obj.addExtension("Part::AttachExtensionPython")
        obj.setEditorMode("Placement", 0)
        body.addObject(obj)
        return obj

    def add_companions(self, obj: Any) -> None:
        kind_named("ProfileSketch").new_object(obj.Document, Source=obj, Visibility=False)

    def execute(self, obj: Any) -> None:
        solid = self.built(obj).shape
        obj.Shape = _added_to_body(obj, solid) if obj.TypeId == BODY_FEATURE else solid
        self.publish_results(obj, obj.Proxy.solution)
        if obj.TypeId == BODY_FEATURE and len(obj.Shape.Solids) > 1:
            obj.Warnings += [tr("It does not touch the rest of its Body; attach or move it.")]

    def parts(self, obj: Any) -> dict[str, Model]:
        """A feature stands for its Body so far, as its Shape does."""
        if getattr(obj, "BaseFeature", None):
            return super().parts(obj)
        return {self.name: self.built(obj)}


def _added_to_body(obj: Any, solid: Part.Shape) -> Part.Shape:
    obj.positionBySupport()
    obj.AddSubShape = solid
    if obj.BaseFeature is None or obj.BaseFeature.Shape.isNull():
        return solid
    try:
        fused = Model(obj.BaseFeature.Shape).moved(obj.Placement.inverse()).shape.fuse(solid)
        fused = fused.removeSplitter() if obj.Refine else fused
    except Part.OCCError as error:
        raise GearError(
            tr(
                "FreeCAD cannot fuse it with {} ({}); change Placement so that the two overlap "
                "clearly.",
                obj.BaseFeature.Label,
                error,
            )
        ) from error
    solids = fused.Solids
    return solids[0] if len(solids) == 1 and solids[0].Placement.isIdentity() else fused
