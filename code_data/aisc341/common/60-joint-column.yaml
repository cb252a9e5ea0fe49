# The column at a joint. A column in a file of its own uses the plain names: section, Pu and so on.
topic: Joint column

inputs:
  column_section:
    title: Section of the column below the joint
    choices_from: sections
    show: summary
    essential: true
  column_Pu:
    title: Required axial strength of the column, with overstrength (Pa in ASD)
    symbol: P_uc
    unit: kip
    min: 0
    usual_max: 20000 kip
    range_hint: A bare force is in kips or kilonewtons.
    essential: true
  column_form:
    title: Product form of the column (plate for a built-up section)
    choices:
      shape: Rolled shape
      plate: Plate
    default: shape

rules:
  column_by_properties:
    title: The column is described by its properties
    type: flag
    show: hidden
    ref: Definition
    evidence: derived
    formula: >
      not given(column_section) and (given(column_Ag) or given(column_Zx) or given(column_d)
      or given(column_bf_2tf) or given(column_h_tw))
  column_role:
    title: The column's row in the tables
    choices: [beam, column, brace, link]
    show: hidden
    ref: Definition
    evidence: derived
    not_applicable: {when: member != "joint", text: This applies only to joints.}
    formula: '"column"'
  column_shape:
    title: Kind of section of the column
    choices: [I, rectangular, round]
    show: hidden
    ref: Definition
    evidence: derived
    not_applicable: {when: member != "joint", text: This applies only to joints.}
    cases:
      named: {when: given(column_section), formula: sections(column_section).shape}
      stated: {formula: '"I"'}
  column_Ag:
    title: Gross area of the column
    symbol: A_gc
    unit: in^2
    above: 0
    usual_min: 0.15 in^2
    usual_max: 1000 in^2
    range_hint: A bare area is in square inches or square millimeters.
    safer: same
    usually_given: true
    like: Ag
    with: {section: column_section, by_properties: column_by_properties}
  column_Zx:
    title: Plastic section modulus of the column
    symbol: Z_c
    unit: in^3
    above: 0
    usual_min: 1 in^3
    usual_max: 20000 in^3
    range_hint: A bare modulus is in cubic inches or cubic millimeters.
    safer: same
    usually_given: true
    like: Zx
    with: {section: column_section, by_properties: column_by_properties, shape: column_shape}
  column_d:
    title: Depth of the column
    symbol: d_c
    unit: in
    above: 0
    usual_min: 2 in
    usual_max: 120 in
    range_hint: A bare length is in inches or millimeters.
    safer: same
    usually_given: true
    like: d
    with: {section: column_section, by_properties: column_by_properties, shape: column_shape}
  column_h_tw:
    title: Web slenderness of the column, h/tw
    symbol: λ_wc
    above: 0
    safer: same
    usually_given: true
    like: h_tw
    with: {section: column_section, by_properties: column_by_properties, shape: column_shape}
  column_bf_2tf:
    title: Flange slenderness of the column, bf/2tf
    symbol: λ_fc
    above: 0
    safer: same
    usually_given: true
    ref: AISC Shapes Database v15.0
    not_applicable: {when: column_shape != "I", text: This applies only to I-shapes.}
    cases:
      named: {formula: sections(column_section).bf_2tf}
      stated: {when: column_by_properties, needs: "Give it, or name the section."}
  column_material:
    title: Steel grade of the column (the beam's, if not given)
    choices_from: grades
    aliases: {A572-50: A572 Gr 50, A913-50: A913 Gr 50, A913-65: A913 Gr 65, A913-70: A913 Gr 70}
    usually_given: true
    ref: As the beam
    evidence: derived
    cases:
      same: {when: given(material), formula: material, because: The column is of the same steel as the beam.}
      stated: {needs: "Name the column's grade, or give column_Fy and column_Ry."}
  column_Fy:
    title: Specified minimum yield stress of the column
    symbol: F_yc
    unit: ksi
    min: 20
    max: 130
    range_hint: A bare stress is in ksi, or in MPa in an SI file.
    safer: same
    usually_given: true
    like: Fy
    with: {material: column_material, form: column_form}
  column_Ry:
    title: Ratio of expected to specified yield stress of the column
    symbol: R_yc
    min: 1
    max: 2
    safer: higher
    like: Ry
    with: {material: column_material, form: column_form}
  # Changed in 341-05.
  column_ductility:
    title: Required ductility class of the column
    choices:
      none: No ductility class
      moderate: Moderately ductile
      high: Highly ductile
    safer: higher
    show: summary
    like: ductility
    with: {role: column_role}
  column_Ca:
    title: Axial load ratio for the web limit of the column
    symbol: C_ac
    min: 0
    max: 1
    safer: higher
    show: summary
    like: Ca
    with:
      shape: column_shape
      ductility: column_ductility
      Fy: column_Fy
      Ry: column_Ry
      Pu: column_Pu
      Ag: column_Ag
  column_flange_limit:
    title: Limit on the column's flange slenderness, bf/2tf
    symbol: λ_fc,max
    above: 0
    safer: lower
    show: summary
    like: flange_limit
    with:
      shape: column_shape
      ductility: column_ductility
      Fy: column_Fy
      Ry: column_Ry
      flange_ductility: column_ductility
  column_web_limit:
    title: Limit on the column's web slenderness, h/tw
    symbol: λ_wc,max
    above: 0
    safer: lower
    show: summary
    like: web_limit
    with:
      shape: column_shape
      ductility: column_ductility
      Fy: column_Fy
      Ry: column_Ry
      role: column_role
      Ca: column_Ca

checks:
  column_flange_slenderness:
    title: Flange slenderness of the column
    show: summary
    require: column_bf_2tf <= column_flange_limit
    ref: {341-05: Table I-8-1, 341-10: Table D1.1, 341-22: Table D1.1b}
    text: The column's bf/2tf = {column_bf_2tf} is over the limit of {column_flange_limit}.
    advice: Choose a column with thicker or narrower flanges.
  column_web_slenderness:
    title: Web slenderness of the column
    show: summary
    require: column_h_tw <= column_web_limit
    ref: {341-05: Table I-8-1, 341-10: Table D1.1, 341-22: Table D1.1b}
    text: The column's h/tw = {column_h_tw} is over the limit of {column_web_limit}.
    advice: Choose a column with a thicker or shallower web.

notices:
  hollow_column:
    about: column_section
    when: given(column_section) and sections(column_section).shape != "I"
    refuse: Hollow sections are covered only as braces; other members have other limits. Use an I-shape.
    ref: Scope
    evidence: derived
  column_axial_yield:
    about: column_Pu
    when: given(column_Pu) and known(column_Fy * column_Ag) and alpha_s * column_Pu >= column_Fy * column_Ag
    refuse: This load would yield the whole column. Check column_Pu and its unit, or choose a heavier section.
    ref: Statics
    evidence: derived
  Fy_of_joint_column:
    about: column_Fy
    when: column_Fy > column_Fy_cap
    warn: The column's Fy = {column_Fy} is over the cap of {column_Fy_cap} for columns, unless tests support the steel.
    ref: {341-05: Sec. 6.1, 341-10: Sec. A3.1}
