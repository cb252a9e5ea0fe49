topic: Section

tables:
  sections:
    title: Section properties
    provider: aisc_shapes
    rows: {column: section}
    fields:
      shape: {choices: [I, rectangular, round]}
      A: {unit: in^2, above: 0}
      Zx: {unit: in^3, above: 0}
      rx: {unit: in, above: 0}
      ry: {unit: in, above: 0}
      d: {unit: in, above: 0}
      bf: {unit: in, above: 0}
      tf: {unit: in, above: 0}
      tw: {unit: in, above: 0}
      bf_2tf: {above: 0}
      h_tw: {above: 0}
      b_t: {above: 0}
      h_t: {above: 0}
      D_t: {above: 0}
    markers:
      "-": {not_applicable: This kind of section has no such property.}
    ref: AISC Shapes Database v15.0

inputs:
  section:
    title: Section of the member, or of a joint's beams
    choices_from: sections
    show: summary
    essential: true
    hint: There is nothing to check. Name one, such as W24x84 or HSS6x6x1/2, or give its shape and properties.

rules:
  by_properties:
    title: The section is described by its properties
    type: flag
    show: hidden
    ref: Definition
    evidence: derived
    formula: >
      not given(section) and (given(shape) or given(Ag) or given(Zx) or given(d) or given(bf) or given(tf)
      or given(tw) or given(ry) or given(r) or given(bf_2tf) or given(h_tw) or given(b_t) or given(D_t))
  shape:
    title: Section type
    choices: {I: I-shape, rectangular: Rectangular HSS, round: Round HSS or pipe}
    aliases: {W: I, wide flange: I, square: rectangular, pipe: round, HSS: [rectangular, round]}
    safer: same
    usually_given: true
    ref: Definition
    evidence: derived
    cases:
      named: {formula: sections(section).shape, ref: AISC Shapes Database v15.0}
      not_a_brace:
        when: by_properties and member != "brace" and not (given(b_t) or given(D_t))
        because: The section is described by its properties, and only a brace may be hollow.
        formula: '"I"'
      stated:
        when: by_properties and (member == "brace" or given(b_t) or given(D_t))
        needs: Say whether it is I, rectangular or round.
  Ag:
    title: Gross area
    unit: in^2
    above: 0
    usual_min: 0.15 in^2
    usual_max: 1000 in^2
    range_hint: A bare area is in square inches or square millimeters.
    safer: same
    usually_given: true
    ref: AISC Shapes Database v15.0
    cases:
      named: {formula: sections(section).A}
      stated: {when: by_properties, needs: "Give it, or name the section."}
  Zx:
    title: Plastic section modulus
    unit: in^3
    above: 0
    usual_min: 1 in^3
    usual_max: 20000 in^3
    range_hint: A bare modulus is in cubic inches or cubic millimeters.
    safer: same
    usually_given: true
    ref: AISC Shapes Database v15.0
    not_applicable: {when: shape != "I", text: This applies only to I-shapes.}
    cases:
      named: {formula: sections(section).Zx}
      stated: {when: by_properties, needs: "Give it, or name the section."}
  d:
    title: Depth
    unit: in
    above: 0
    usual_min: 2 in
    usual_max: 120 in
    range_hint: A bare length is in inches or millimeters.
    safer: same
    usually_given: true
    ref: AISC Shapes Database v15.0
    not_applicable: {when: shape != "I", text: This applies only to I-shapes.}
    cases:
      named: {formula: sections(section).d}
      stated: {when: by_properties, needs: "Give it, or name the section."}
  bf:
    title: Flange width
    unit: in
    above: 0
    usual_min: 1.5 in
    usual_max: 48 in
    range_hint: A bare length is in inches or millimeters.
    safer: same
    usually_given: true
    ref: AISC Shapes Database v15.0
    not_applicable: {when: shape != "I", text: This applies only to I-shapes.}
    cases:
      named: {formula: sections(section).bf}
      stated: {when: by_properties, needs: "Give it, or name the section."}
  tf:
    title: Flange thickness
    unit: in
    above: 0
    usual_min: 0.1 in
    usual_max: 8 in
    range_hint: A bare length is in inches or millimeters.
    safer: same
    usually_given: true
    ref: AISC Shapes Database v15.0
    not_applicable: {when: shape != "I", text: This applies only to I-shapes.}
    cases:
      named: {formula: sections(section).tf}
      stated: {when: by_properties, needs: "Give it, or name the section."}
  tw:
    title: Web thickness
    unit: in
    above: 0
    usual_min: 0.08 in
    usual_max: 6 in
    range_hint: A bare length is in inches or millimeters.
    safer: same
    usually_given: true
    ref: AISC Shapes Database v15.0
    not_applicable: {when: shape != "I", text: This applies only to I-shapes.}
    cases:
      named: {formula: sections(section).tw}
      stated: {when: by_properties, needs: "Give it, or name the section."}
  ry:
    title: Radius of gyration about the weak axis
    unit: in
    above: 0
    usual_min: 0.2 in
    usual_max: 12 in
    range_hint: A bare length is in inches or millimeters.
    safer: same
    usually_given: true
    ref: AISC Shapes Database v15.0
    not_applicable: {when: shape != "I", text: This applies only to I-shapes.}
    cases:
      named: {formula: sections(section).ry}
      stated: {when: by_properties, needs: "Give it, or name the section."}
  r:
    title: Radius of gyration about the axis of buckling
    unit: in
    above: 0
    usual_min: 0.1 in
    usual_max: 15 in
    range_hint: A bare length is in inches or millimeters.
    safer: same
    usually_given: true
    ref: AISC Shapes Database v15.0
    not_applicable: {when: member != "brace", text: This applies only to braces.}
    cases:
      named: {formula: "min(sections(section).rx, sections(section).ry)"}
      stated: {when: by_properties, needs: "Give it, or name the section."}
  bf_2tf:
    title: Flange slenderness, bf/2tf
    symbol: λ_f
    above: 0
    usual_min: 1
    range_hint: It is the width over the thickness.
    safer: same
    usually_given: true
    ref: AISC Shapes Database v15.0
    not_applicable: {when: shape != "I", text: This applies only to I-shapes.}
    cases:
      named: {formula: sections(section).bf_2tf}
      from_sizes:
        when: by_properties or given(bf) or given(tf)
        because: The ratio is worked from the given flange dimensions.
        formula: bf / (2 * tf)
        ref: Definition
        evidence: derived
  h_tw:
    title: Web slenderness, h/tw
    symbol: λ_w
    above: 0
    usual_min: 1
    range_hint: It is the width over the thickness.
    safer: same
    usually_given: true
    ref: AISC Shapes Database v15.0
    not_applicable: {when: shape != "I", text: This applies only to I-shapes.}
    cases:
      named: {formula: sections(section).h_tw}
      stated: {when: by_properties, needs: "Give it, or name the section."}
  b_t:
    title: Wall slenderness, the larger of b/t and h/t
    symbol: λ_b/t
    above: 0
    usual_min: 1
    range_hint: It is the width over the thickness.
    safer: same
    usually_given: true
    ref: AISC Shapes Database v15.0
    not_applicable: {when: shape != "rectangular", text: This applies only to rectangular HSS.}
    cases:
      named: {formula: "max(sections(section).b_t, sections(section).h_t)"}
      stated: {when: by_properties, needs: "Give it, or name the section."}
  D_t:
    title: Wall slenderness, D/t
    symbol: λ_D/t
    above: 0
    usual_min: 1
    range_hint: It is the width over the thickness.
    safer: same
    usually_given: true
    ref: AISC Shapes Database v15.0
    not_applicable: {when: shape != "round", text: This applies only to round HSS.}
    cases:
      named: {formula: sections(section).D_t}
      stated: {when: by_properties, needs: "Give it, or name the section."}

notices:
  hollow_member:
    about: shape
    at: section
    when: shape != "I" and member != "brace"
    refuse: Hollow sections are covered only as braces; other members have other limits. Use an I-shape.
    ref: Scope
    evidence: derived
  flanges_fill_the_depth:
    about: d
    when: given(d) and known(tf) and d <= 2 * tf
    refuse: Two flanges of {tf} leave no web in a depth of {d}. Check d and tf.
    ref: Geometry
    evidence: derived
