"""Plots of a convex-concave gear."""

import numpy as np
from matplotlib.figure import Figure

from ..core.cylindrical.convex_concave import ConvexConcaveGear
from ..core.geometry import chains
from ..core.geometry.rack_envelope import contact_with_mate
from .drawing import MICROMETRES, chart, drawing, legend, plot_of, trace, upright


@plot_of(ConvexConcaveGear, "Flank, path of contact and rack")
def flank_and_rack(figure: Figure, gear: ConvexConcaveGear) -> None:
    design, side = gear.design, gear.tooth.coast
    assert gear.rack
    axes = drawing(figure, "mm", "mm above the pitch point")
    rack = chains.stretched(gear.rack, design.stretch)
    offset = rack[-1].start.imag  # puts the flank on the pitch point
    turned = chains.moved(side, np.exp(-1j * offset / design.pitch_radius))
    trace(axes, upright(turned, design.pitch_radius), label="Gear")
    trace(axes, upright(chains.moved(rack, offset=-1j * offset)), "--", label="Rack")
    path = contact_with_mate(*chains.sampled(chains.with_role(side, "flank")), design.pitch_radius)[
        0
    ]
    trace(axes, 1j * path, ":", label="Path of contact")
    legend(axes)


@plot_of(ConvexConcaveGear, "Curvature along the flank")
def curvature(figure: Figure, gear: ConvexConcaveGear) -> None:
    axes = chart(figure, "Diameter, mm", "Curvature, per mm (convex above 0)")
    for curve in chains.with_role(gear.tooth.coast, "flank"):
        axes.plot(2 * np.abs(curve.points), curve.curvature())
    axes.axhline(0, color="black", linewidth=0.8)


@plot_of(ConvexConcaveGear, "Deviation that cutter arcs cause")
def deviation(figure: Figure, gear: ConvexConcaveGear) -> None:
    axes = chart(figure, "Diameter, mm", "Outside the exact flank, µm")
    if gear.design.cutter_arcs:
        radii, deviations = gear.deviations()
        axes.plot(2 * radii, deviations * MICROMETRES)
    else:
        axes.set_title("None: CutterArcs is off", fontsize="medium")
