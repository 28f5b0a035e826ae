<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1">
<context><name>App::Property</name>
  <message><source>0 for automatic</source><translation type="unfinished"/></message>
  <message><source>0 for none</source><translation type="unfinished"/></message>
  <message><source>A DIN 6885 keyway, toward +X</source><translation type="unfinished"/></message>
  <message><source>A hob that is straight in its normal (ZN) or axial (ZA) section, or a rack, which gives the exact involute</source><translation type="unfinished"/></message>
  <message><source>A pin, plus twice the shaft's throw and Clearance</source><translation type="unfinished"/></message>
  <message><source>A rack cutter, a hob, or a form cutter or grinding wheel</source><translation type="unfinished"/></message>
  <message><source>A sketch of one flank, from root to tip, in place of the involute</source><translation type="unfinished"/></message>
  <message><source>Across the teeth, at their outer end</source><translation type="unfinished"/></message>
  <message><source>Addendum, in modules</source><translation type="unfinished"/></message>
  <message><source>Advance in one turn</source><translation type="unfinished"/></message>
  <message><source>Along X; two racks that butt together keep the pitch</source><translation type="unfinished"/></message>
  <message><source>Along Z</source><translation type="unfinished"/></message>
  <message><source>Along the teeth</source><translation type="unfinished"/></message>
  <message><source>An ellipse that meets the flank at KinkAngle, an ellipse that ends at ShapeAngle, or a circle</source><translation type="unfinished"/></message>
  <message><source>As a transverse arc</source><translation type="unfinished"/></message>
  <message><source>As a transverse arc on the rolling circles</source><translation type="unfinished"/></message>
  <message><source>As placed</source><translation type="unfinished"/></message>
  <message><source>At the bottom of the groove</source><translation type="unfinished"/></message>
  <message><source>At the bottom of the spaces</source><translation type="unfinished"/></message>
  <message><source>At the pitch point; positive is right-hand</source><translation type="unfinished"/></message>
  <message><source>Axial for ZA; normal for ZN and ZI</source><translation type="unfinished"/></message>
  <message><source>Axial module</source><translation type="unfinished"/></message>
  <message><source>Between fillet and flank as built</source><translation type="unfinished"/></message>
  <message><source>Between fillet and flank; positive is a relief for grinding</source><translation type="unfinished"/></message>
  <message><source>Between the flank's normal and the wheel's motion</source><translation type="unfinished"/></message>
  <message><source>Between the halves of a double helical gear</source><translation type="unfinished"/></message>
  <message><source>Between the mate's tip and the root</source><translation type="unfinished"/></message>
  <message><source>Between the tool's length or axis and the gear's face</source><translation type="unfinished"/></message>
  <message><source>Blank</source><translation type="unfinished"/></message>
  <message><source>By roller</source><translation type="unfinished"/></message>
  <message><source>CentroidRadius over Rollers; setting it sets CentroidRadius</source><translation type="unfinished"/></message>
  <message><source>Cones</source><translation type="unfinished"/></message>
  <message><source>Cut the gear with circular arcs in place of the exact cutter</source><translation type="unfinished"/></message>
  <message><source>Cutter arcs</source><translation type="unfinished"/></message>
  <message><source>Cutting edges round the hob, for GeneratingFlatDepth</source><translation type="unfinished"/></message>
  <message><source>Dedendum, in modules</source><translation type="unfinished"/></message>
  <message><source>Dedendum, in modules; 0 for the deepest that fits</source><translation type="unfinished"/></message>
  <message><source>Diameter at which the fillet leaves the flank</source><translation type="unfinished"/></message>
  <message><source>Diameter at which the fillet leaves the flank; 0 for the lowest point that the mate touches</source><translation type="unfinished"/></message>
  <message><source>Drive</source><translation type="unfinished"/></message>
  <message><source>Estimated depth of the flats across the profile</source><translation type="unfinished"/></message>
  <message><source>Estimated depth of the scallops along the tooth</source><translation type="unfinished"/></message>
  <message><source>Fillet</source><translation type="unfinished"/></message>
  <message><source>Fillet results</source><translation type="unfinished"/></message>
  <message><source>Fixed side</source><translation type="unfinished"/></message>
  <message><source>For OverPins; 0 for automatic</source><translation type="unfinished"/></message>
  <message><source>For this tool, helix and shift</source><translation type="unfinished"/></message>
  <message><source>From the apex to the outer end of the teeth</source><translation type="unfinished"/></message>
  <message><source>From the back to the tips</source><translation type="unfinished"/></message>
  <message><source>From the back to the tips; 0 for automatic</source><translation type="unfinished"/></message>
  <message><source>From tooth to tooth, along X</source><translation type="unfinished"/></message>
  <message><source>Gear</source><translation type="unfinished"/></message>
  <message><source>Gearing</source><translation type="unfinished"/></message>
  <message><source>Greatest radius of curvature</source><translation type="unfinished"/></message>
  <message><source>Half of a roller's cone, β</source><translation type="unfinished"/></message>
  <message><source>Height above the back at which the fillet leaves the flank</source><translation type="unfinished"/></message>
  <message><source>Height above the back at which the fillet leaves the flank; 0 for the lowest point that the mate touches</source><translation type="unfinished"/></message>
  <message><source>HelixAngle less the lead angle, which is negative for a left hand</source><translation type="unfinished"/></message>
  <message><source>Hertz stress at Torque, MPa</source><translation type="unfinished"/></message>
  <message><source>Hertz stress on the cam, MPa</source><translation type="unfinished"/></message>
  <message><source>Hertz stress on the crown, MPa</source><translation type="unfinished"/></message>
  <message><source>Hertz stress, MPa</source><translation type="unfinished"/></message>
  <message><source>How far each roller is squeezed, mm</source><translation type="unfinished"/></message>
  <message><source>How far the input has turned</source><translation type="unfinished"/></message>
  <message><source>How many carry a load</source><translation type="unfinished"/></message>
  <message><source>How many teeth Span covers</source><translation type="unfinished"/></message>
  <message><source>How much this part's teeth are thinned, along its pitch line</source><translation type="unfinished"/></message>
  <message><source>In modules; positive thickens the root</source><translation type="unfinished"/></message>
  <message><source>Input speed over output speed; negative if they turn opposite ways</source><translation type="unfinished"/></message>
  <message><source>Inspection</source><translation type="unfinished"/></message>
  <message><source>Johnson's, or the paper's handbook formulas</source><translation type="unfinished"/></message>
  <message><source>Largest departure from the exact flank</source><translation type="unfinished"/></message>
  <message><source>Largest departure from the involute, along its normal</source><translation type="unfinished"/></message>
  <message><source>Least radius of curvature</source><translation type="unfinished"/></message>
  <message><source>Load</source><translation type="unfinished"/></message>
  <message><source>Machining</source><translation type="unfinished"/></message>
  <message><source>Mate</source><translation type="unfinished"/></message>
  <message><source>N</source><translation type="unfinished"/></message>
  <message><source>Normal module</source><translation type="unfinished"/></message>
  <message><source>Normal pressure angle at the pitch point</source><translation type="unfinished"/></message>
  <message><source>Number of rollers, Z2</source><translation type="unfinished"/></message>
  <message><source>Number of teeth</source><translation type="unfinished"/></message>
  <message><source>Number of threads</source><translation type="unfinished"/></message>
  <message><source>Number of threads on the hob</source><translation type="unfinished"/></message>
  <message><source>N·m</source><translation type="unfinished"/></message>
  <message><source>N·m; used while GeneratorTwist is 0</source><translation type="unfinished"/></message>
  <message><source>Of a cam; 0 for none</source><translation type="unfinished"/></message>
  <message><source>Of a crown; 0 for automatic</source><translation type="unfinished"/></message>
  <message><source>Of a hob; negative for a left hand</source><translation type="unfinished"/></message>
  <message><source>Of both gears</source><translation type="unfinished"/></message>
  <message><source>Of both gears, MPa</source><translation type="unfinished"/></message>
  <message><source>Of cam and crown</source><translation type="unfinished"/></message>
  <message><source>Of each roller or pin, r_p</source><translation type="unfinished"/></message>
  <message><source>Of the -Y flank; 0 for a symmetric tooth</source><translation type="unfinished"/></message>
  <message><source>Of the arcs' common tangent on the pitch line</source><translation type="unfinished"/></message>
  <message><source>Of the cage's centroid, r2</source><translation type="unfinished"/></message>
  <message><source>Of the cam and its half of the roller, mm</source><translation type="unfinished"/></message>
  <message><source>Of the cam, per mm: positive on a lobe, negative in a seat</source><translation type="unfinished"/></message>
  <message><source>Of the contact with the cam, mm</source><translation type="unfinished"/></message>
  <message><source>Of the contact with the crown, mm</source><translation type="unfinished"/></message>
  <message><source>Of the contacts at the output, N·m per minute of arc</source><translation type="unfinished"/></message>
  <message><source>Of the crank's shaft</source><translation type="unfinished"/></message>
  <message><source>Of the crown</source><translation type="unfinished"/></message>
  <message><source>Of the crown and its half of the roller, mm</source><translation type="unfinished"/></message>
  <message><source>Of the crown, per mm: positive on a lobe, negative in a seat</source><translation type="unfinished"/></message>
  <message><source>Of the crown; 0 for automatic</source><translation type="unfinished"/></message>
  <message><source>Of the cutter's arc that forms the gear's addendum</source><translation type="unfinished"/></message>
  <message><source>Of the cutter's arc that forms the gear's dedendum</source><translation type="unfinished"/></message>
  <message><source>Of the gear that it meshes with; 0 for a rack</source><translation type="unfinished"/></message>
  <message><source>Of the input shaft</source><translation type="unfinished"/></message>
  <message><source>Of the input, with the output held</source><translation type="unfinished"/></message>
  <message><source>Of the input, with the output held; 0 to use OutputTorque</source><translation type="unfinished"/></message>
  <message><source>Of the involute on the +Y flank; 0 if the flank is a sketch</source><translation type="unfinished"/></message>
  <message><source>Of the journal in the cam</source><translation type="unfinished"/></message>
  <message><source>Of the journal in the cam; 0 for automatic</source><translation type="unfinished"/></message>
  <message><source>Of the path of contact on the addendum</source><translation type="unfinished"/></message>
  <message><source>Of the path of contact on the addendum; 0 for automatic</source><translation type="unfinished"/></message>
  <message><source>Of the path of contact on the dedendum</source><translation type="unfinished"/></message>
  <message><source>Of the path of contact on the dedendum; 0 for automatic</source><translation type="unfinished"/></message>
  <message><source>Of the reference circle</source><translation type="unfinished"/></message>
  <message><source>Of the reference cylinder</source><translation type="unfinished"/></message>
  <message><source>Of the rollers</source><translation type="unfinished"/></message>
  <message><source>Of the rollers that touch the fixed wheel, from 0 to 1</source><translation type="unfinished"/></message>
  <message><source>Of the rollers that touch the output wheel, from 0 to 1</source><translation type="unfinished"/></message>
  <message><source>Of the rollers that touch, from 0 to 1</source><translation type="unfinished"/></message>
  <message><source>Of the rollers' axes below their crown's plane, δ</source><translation type="unfinished"/></message>
  <message><source>Of the thread</source><translation type="unfinished"/></message>
  <message><source>Of those pins</source><translation type="unfinished"/></message>
  <message><source>On its crown: one more or one fewer</source><translation type="unfinished"/></message>
  <message><source>On the hob's pitch cylinder</source><translation type="unfinished"/></message>
  <message><source>On the pinion, N·m</source><translation type="unfinished"/></message>
  <message><source>On the reference cylinder</source><translation type="unfinished"/></message>
  <message><source>On the wheel</source><translation type="unfinished"/></message>
  <message><source>One fewer than Rollers on a cam, and one more on a crown</source><translation type="unfinished"/></message>
  <message><source>Output side</source><translation type="unfinished"/></message>
  <message><source>Outside diameter of a hob or disc</source><translation type="unfinished"/></message>
  <message><source>Outside diameter of a hob or disc; 0 for automatic</source><translation type="unfinished"/></message>
  <message><source>Outside diameter of the hob</source><translation type="unfinished"/></message>
  <message><source>Outside diameter; 0 for automatic</source><translation type="unfinished"/></message>
  <message><source>Over SpanTeeth teeth, on the generated flank; 0 if asymmetric or sketched</source><translation type="unfinished"/></message>
  <message><source>Over the face width that the two share</source><translation type="unfinished"/></message>
  <message><source>Over the thread</source><translation type="unfinished"/></message>
  <message><source>Over the tips</source><translation type="unfinished"/></message>
  <message><source>Over the whole wheel</source><translation type="unfinished"/></message>
  <message><source>Over two pins, or two balls if helical</source><translation type="unfinished"/></message>
  <message><source>Pair</source><translation type="unfinished"/></message>
  <message><source>Path of contact</source><translation type="unfinished"/></message>
  <message><source>Per revolution of the gear, for FeedMarkDepth</source><translation type="unfinished"/></message>
  <message><source>Pinion speed over wheel speed; 0 with a rack</source><translation type="unfinished"/></message>
  <message><source>Pins that run in the cam's holes</source><translation type="unfinished"/></message>
  <message><source>Pins that run in the cam's holes; 0 for automatic</source><translation type="unfinished"/></message>
  <message><source>Place the tool in the cut, and draw a hob's line of contact</source><translation type="unfinished"/></message>
  <message><source>Points on each fillet in a CSV export, N</source><translation type="unfinished"/></message>
  <message><source>Rack</source><translation type="unfinished"/></message>
  <message><source>Radius of the rollers' circle over CentroidRadius, χ; above 1</source><translation type="unfinished"/></message>
  <message><source>Radius of the tool's corners</source><translation type="unfinished"/></message>
  <message><source>Radius of the tool's corners, in modules</source><translation type="unfinished"/></message>
  <message><source>Results</source><translation type="unfinished"/></message>
  <message><source>Rollers in a cage between two lobed wheels, or pins in a housing</source><translation type="unfinished"/></message>
  <message><source>Sets SwivelAngle; the profile is the same</source><translation type="unfinished"/></message>
  <message><source>Sizes</source><translation type="unfinished"/></message>
  <message><source>Sizes used</source><translation type="unfinished"/></message>
  <message><source>Source</source><translation type="unfinished"/></message>
  <message><source>Straight in the axial (ZA) or normal (ZN) section, or an involute (ZI)</source><translation type="unfinished"/></message>
  <message><source>Taken off each lobed profile, for printing or grinding</source><translation type="unfinished"/></message>
  <message><source>Taken off the teeth at their outer end; it tapers to the apex</source><translation type="unfinished"/></message>
  <message><source>Teeth per inch of diameter; follows Module</source><translation type="unfinished"/></message>
  <message><source>The cam inside the rollers, or the crown round them</source><translation type="unfinished"/></message>
  <message><source>The crank's tilt, θ</source><translation type="unfinished"/></message>
  <message><source>The driven gear, or a rack</source><translation type="unfinished"/></message>
  <message><source>The driving gear</source><translation type="unfinished"/></message>
  <message><source>The ellipse's parameter where it meets the flank, u_max</source><translation type="unfinished"/></message>
  <message><source>The face that the anvils need; on a narrower one, use OverPins</source><translation type="unfinished"/></message>
  <message><source>The gear or worm to be cut</source><translation type="unfinished"/></message>
  <message><source>The gear that it follows</source><translation type="unfinished"/></message>
  <message><source>The mate's AddendumCoefficient</source><translation type="unfinished"/></message>
  <message><source>The mate's ProfileShift</source><translation type="unfinished"/></message>
  <message><source>The pin that OverPins is for</source><translation type="unfinished"/></message>
  <message><source>The smaller gap between a tip and a root</source><translation type="unfinished"/></message>
  <message><source>The sum of ProfileShift that closes this distance</source><translation type="unfinished"/></message>
  <message><source>The upper half has the opposite hand</source><translation type="unfinished"/></message>
  <message><source>Their last step (at the flank) over their first, k</source><translation type="unfinished"/></message>
  <message><source>Through the roller seats</source><translation type="unfinished"/></message>
  <message><source>Through the rollers' centres; setting it sets ShiftCoefficient</source><translation type="unfinished"/></message>
  <message><source>Through the tips of the lobes</source><translation type="unfinished"/></message>
  <message><source>Through their centres</source><translation type="unfinished"/></message>
  <message><source>To the wheel's axis or the rack's pitch line; 0 for what the shifts give</source><translation type="unfinished"/></message>
  <message><source>Tool</source><translation type="unfinished"/></message>
  <message><source>Tooth</source><translation type="unfinished"/></message>
  <message><source>Transverse</source><translation type="unfinished"/></message>
  <message><source>Transverse, at the pitch point</source><translation type="unfinished"/></message>
  <message><source>Unloaded, peak to peak, on the rolling circles</source><translation type="unfinished"/></message>
  <message><source>What builds but is doubtful</source><translation type="unfinished"/></message>
  <message><source>Wheel</source><translation type="unfinished"/></message>
  <message><source>Where the fillet ends and the flank begins</source><translation type="unfinished"/></message>
  <message><source>Whether the addendum is convex and the dedendum concave throughout</source><translation type="unfinished"/></message>
  <message><source>Whether the fillet cuts into the flank</source><translation type="unfinished"/></message>
  <message><source>Whether the rollers cut away a part of each lobe</source><translation type="unfinished"/></message>
  <message><source>Whether the rollers cut away a part of each tooth</source><translation type="unfinished"/></message>
  <message><source>Whether the teeth run into each other</source><translation type="unfinished"/></message>
  <message><source>Which wheel turns; the other is held</source><translation type="unfinished"/></message>
  <message><source>Width of the land as built</source><translation type="unfinished"/></message>
  <message><source>Width of the land between the two fillets of a space</source><translation type="unfinished"/></message>
  <message><source>Worm</source><translation type="unfinished"/></message>
  <message><source>Young's modulus of cam and crown, MPa</source><translation type="unfinished"/></message>
  <message><source>Young's modulus of the rollers, MPa</source><translation type="unfinished"/></message>
  <message><source>u_max of the fillet as built</source><translation type="unfinished"/></message>
</context>
<context><name>ConjugateGears</name>
  <message><source>Animate</source><translation type="unfinished"/></message>
  <message><source>Cancel</source><translation type="unfinished"/></message>
  <message><source>Cancelled; the gear is as it was.</source><translation type="unfinished"/></message>
  <message><source>Chart: end angle</source><translation type="unfinished"/></message>
  <message><source>Chart: greatest radius</source><translation type="unfinished"/></message>
  <message><source>Chart: least radius</source><translation type="unfinished"/></message>
  <message><source>Chord tolerance</source><translation type="unfinished"/></message>
  <message><source>Compute</source><translation type="unfinished"/></message>
  <message><source>Conjugate Gears</source><translation type="unfinished"/></message>
  <message><source>Contact line on the hob</source><translation type="unfinished"/></message>
  <message><source>Contact stress by roller</source><translation type="unfinished"/></message>
  <message><source>Copy flank</source><translation type="unfinished"/></message>
  <message><source>Create mate</source><translation type="unfinished"/></message>
  <message><source>Curvature along the fillet</source><translation type="unfinished"/></message>
  <message><source>Curvature along the flank</source><translation type="unfinished"/></message>
  <message><source>Curvature along the tooth</source><translation type="unfinished"/></message>
  <message><source>Data sheet</source><translation type="unfinished"/></message>
  <message><source>Deformation along the profiles</source><translation type="unfinished"/></message>
  <message><source>Deviation from the involute</source><translation type="unfinished"/></message>
  <message><source>Deviation that cutter arcs cause</source><translation type="unfinished"/></message>
  <message><source>Double-click to enlarge</source><translation type="unfinished"/></message>
  <message><source>Edit</source><translation type="unfinished"/></message>
  <message><source>Export</source><translation type="unfinished"/></message>
  <message><source>Fillet</source><translation type="unfinished"/></message>
  <message><source>Flank, path of contact and rack</source><translation type="unfinished"/></message>
  <message><source>Forces on the mesh</source><translation type="unfinished"/></message>
  <message><source>Format</source><translation type="unfinished"/></message>
  <message><source>Hertz stress</source><translation type="unfinished"/></message>
  <message><source>Input angle</source><translation type="unfinished"/></message>
  <message><source>Inputs</source><translation type="unfinished"/></message>
  <message><source>Keep the root circle</source><translation type="unfinished"/></message>
  <message><source>Least radial clearance, modules</source><translation type="unfinished"/></message>
  <message><source>Least tip thickness, modules</source><translation type="unfinished"/></message>
  <message><source>Mesh and path of contact</source><translation type="unfinished"/></message>
  <message><source>Optimise</source><translation type="unfinished"/></message>
  <message><source>Optimise root</source><translation type="unfinished"/></message>
  <message><source>Pause</source><translation type="unfinished"/></message>
  <message><source>Peak tensile stress {:.4g} MPa, which is {:.3f} Ft / (b·m).</source><translation type="unfinished"/></message>
  <message><source>Play</source><translation type="unfinished"/></message>
  <message><source>Plot</source><translation type="unfinished"/></message>
  <message><source>Pressure angle along the tooth</source><translation type="unfinished"/></message>
  <message><source>Profile</source><translation type="unfinished"/></message>
  <message><source>Profilogram</source><translation type="unfinished"/></message>
  <message><source>Property</source><translation type="unfinished"/></message>
  <message><source>Results</source><translation type="unfinished"/></message>
  <message><source>Root stress</source><translation type="unfinished"/></message>
  <message><source>Save as…</source><translation type="unfinished"/></message>
  <message><source>Specific sliding</source><translation type="unfinished"/></message>
  <message><source>Stress over Ft / (b·m): {:.3f} before, {:.3f} after ({:+.1%}).</source><translation type="unfinished"/></message>
  <message><source>Study</source><translation type="unfinished"/></message>
  <message><source>Teeth of the mate</source><translation type="unfinished"/></message>
  <message><source>Teeth of the mate (0 for a rack)</source><translation type="unfinished"/></message>
  <message><source>The root that ISO 53 rack A cuts has {:.3f}; this is {:+.1%}.</source><translation type="unfinished"/></message>
  <message><source>Thicken the tooth by ProfileShift</source><translation type="unfinished"/></message>
  <message><source>Tooth space and tool</source><translation type="unfinished"/></message>
  <message><source>Torque, N·m</source><translation type="unfinished"/></message>
  <message><source>Transmission error</source><translation type="unfinished"/></message>
  <message><source>Turns a minute</source><translation type="unfinished"/></message>
  <message><source>Values, between semicolons</source><translation type="unfinished"/></message>
  <message><source>Where contact is 100 % multi-pair</source><translation type="unfinished"/></message>
  <message><source>Written:</source><translation type="unfinished"/></message>
  <message><source>no</source><translation type="unfinished"/></message>
  <message><source>yes</source><translation type="unfinished"/></message>
</context>
<context><name>ConjugateGears_Animate</name>
  <message><source>Animate</source><translation type="unfinished"/></message>
  <message><source>Turns the selected pair or drive</source><translation type="unfinished"/></message>
</context>
<context><name>ConjugateGears_ConvexConcaveGear</name>
  <message><source>A gear with an S-shaped path of contact</source><translation type="unfinished"/></message>
  <message><source>Convex-concave gear</source><translation type="unfinished"/></message>
</context>
<context><name>ConjugateGears_CopyFlank</name>
  <message><source>Copies the selected gear's flank into an editable sketch</source><translation type="unfinished"/></message>
  <message><source>Copy flank</source><translation type="unfinished"/></message>
</context>
<context><name>ConjugateGears_CreateMate</name>
  <message><source>Create mate</source><translation type="unfinished"/></message>
  <message><source>Makes the selected gear's mate, and puts the two in mesh</source><translation type="unfinished"/></message>
</context>
<context><name>ConjugateGears_CuttingTool</name>
  <message><source>Cutting tool</source><translation type="unfinished"/></message>
  <message><source>The rack, hob or disc that cuts the selected gear</source><translation type="unfinished"/></message>
</context>
<context><name>ConjugateGears_CycloidalDrive</name>
  <message><source>A whole cycloidal reducer, with its loads</source><translation type="unfinished"/></message>
  <message><source>Cycloidal drive</source><translation type="unfinished"/></message>
</context>
<context><name>ConjugateGears_CycloidalWheel</name>
  <message><source>Cycloidal wheel</source><translation type="unfinished"/></message>
  <message><source>The cam or the crown of a cycloidal drive</source><translation type="unfinished"/></message>
</context>
<context><name>ConjugateGears_DataSheet</name>
  <message><source>Data sheet</source><translation type="unfinished"/></message>
  <message><source>Lists the selected object's sizes in a live spreadsheet</source><translation type="unfinished"/></message>
</context>
<context><name>ConjugateGears_EllipticFilletGear</name>
  <message><source>A gear with a stronger, elliptic root</source><translation type="unfinished"/></message>
  <message><source>Elliptic fillet gear</source><translation type="unfinished"/></message>
</context>
<context><name>ConjugateGears_EllipticFilletRack</name>
  <message><source>A straight or helical rack with an elliptic root</source><translation type="unfinished"/></message>
  <message><source>Elliptic fillet rack</source><translation type="unfinished"/></message>
</context>
<context><name>ConjugateGears_EllipticFilletWorm</name>
  <message><source>A ZA, ZN or ZI worm with an elliptic root</source><translation type="unfinished"/></message>
  <message><source>Elliptic fillet worm</source><translation type="unfinished"/></message>
</context>
<context><name>ConjugateGears_Export</name>
  <message><source>Export</source><translation type="unfinished"/></message>
  <message><source>Writes the selection as STEP, STL, 3MF, DXF, SVG or CSV</source><translation type="unfinished"/></message>
</context>
<context><name>ConjugateGears_GearPair</name>
  <message><source>Gear pair</source><translation type="unfinished"/></message>
  <message><source>Puts two selected gears, or a gear and a rack, in mesh</source><translation type="unfinished"/></message>
</context>
<context><name>ConjugateGears_HobbedGear</name>
  <message><source>A spur or helical gear, as a hob or a rack cuts it</source><translation type="unfinished"/></message>
  <message><source>Hobbed gear</source><translation type="unfinished"/></message>
</context>
<context><name>ConjugateGears_NutationDrive</name>
  <message><source>A whole nutation reducer</source><translation type="unfinished"/></message>
  <message><source>Nutation drive</source><translation type="unfinished"/></message>
</context>
<context><name>ConjugateGears_NutationWheel</name>
  <message><source>Nutation wheel</source><translation type="unfinished"/></message>
  <message><source>The bevel wheel that nutating conical rollers leave</source><translation type="unfinished"/></message>
</context>
<context><name>ConjugateGears_OptimizeRoot</name>
  <message><source>Finds the elliptic fillet with the least stress</source><translation type="unfinished"/></message>
  <message><source>Optimise root</source><translation type="unfinished"/></message>
</context>
<context><name>ConjugateGears_Outline</name>
  <message><source>Outline</source><translation type="unfinished"/></message>
  <message><source>The selected gear's whole outline, for Pad or CAM</source><translation type="unfinished"/></message>
</context>
<context><name>ConjugateGears_ProfileSketch</name>
  <message><source>A sketch of one pitch that follows the selected gear</source><translation type="unfinished"/></message>
  <message><source>Profile sketch</source><translation type="unfinished"/></message>
</context>
<context><name>ConjugateGears_RootStress</name>
  <message><source>Root stress</source><translation type="unfinished"/></message>
  <message><source>Shows the bending stress in the selected gear's tooth</source><translation type="unfinished"/></message>
</context>
<context><name>ConjugateGears_Study</name>
  <message><source>Overlays the profiles for several values of one property</source><translation type="unfinished"/></message>
  <message><source>Study</source><translation type="unfinished"/></message>
</context>
<context><name>Workbench</name>
  <message><source>&amp;Gears</source><translation type="unfinished"/></message>
  <message><source>Conjugate Gears</source><translation type="unfinished"/></message>
  <message><source>Conjugate gears</source><translation type="unfinished"/></message>
  <message><source>Gear analysis</source><translation type="unfinished"/></message>
  <message><source>Gear output</source><translation type="unfinished"/></message>
  <message><source>Gear pairs and tools</source><translation type="unfinished"/></message>
  <message><source>The teeth that tools, rollers and mates really leave</source><translation type="unfinished"/></message>
</context>
</TS>
