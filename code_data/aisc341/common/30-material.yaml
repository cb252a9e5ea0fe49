topic: Material

tables:
  grades:
    title: Specified minimum stresses, by grade and product form
    rows: {column: [material, form]}
    fields:
      Fy: {unit: ksi, above: 0}
      Fu: {unit: ksi, above: 0}
    ref: ASTM specification
  expected_ratios:
    title: Ry and Rt, by grade and product form
    ref: {341-05: Table I-6-1, 341-10: Table A3.1, 341-22: Table A3.2}
    rows: {column: [material, form]}
    fields:
      Ry: {min: 1, max: 2}
      Rt: {min: 1, max: 2}
    markers:
      unlisted: {refuse: "This edition does not list the grade. Use another, or give its Ry and Rt from tests."}

inputs:
  material:
    title: Steel grade
    choices_from: grades
    show: summary
    essential: true
    hint: Name a grade, such as A992 or A500 Gr C; or give Fy, Fu, Ry and Rt.
    aliases:
      ASTM A36: A36
      ASTM A992: A992
      A992 Gr 50: A992
      A572: [A572 Gr 50, A572 Gr 55]
      A572-50: A572 Gr 50
      A572-55: A572 Gr 55
      A572 Gr. 50: A572 Gr 50
      A572 Grade 50: A572 Gr 50
      A572 Grade 55: A572 Gr 55
      A913: [A913 Gr 50, A913 Gr 60, A913 Gr 65, A913 Gr 70]
      A913-50: A913 Gr 50
      A913-60: A913 Gr 60
      A913-65: A913 Gr 65
      A913-70: A913 Gr 70
      A500: [A500 Gr B, A500 Gr C]
      A500-B: A500 Gr B
      A500-C: A500 Gr C
      A500B: A500 Gr B
      A500C: A500 Gr C
      A500 Gr. B: A500 Gr B
      A500 Gr. C: A500 Gr C
      A500 Grade B: A500 Gr B
      A500 Grade C: A500 Gr C
      A53: A53 Gr B
      A53 Grade B: A53 Gr B

rules:
  form:
    title: Product form (plate for a built-up section)
    choices:
      shape: Rolled shape
      plate: Plate
      rectangular_HSS: Rectangular HSS
      round_HSS: Round HSS or pipe
    usually_given: true
    ref: Definition
    evidence: derived
    cases:
      rolled: {when: shape == "I", formula: '"shape"', because: "The section is an I-shape, taken as rolled."}
      rectangular:
        when: shape == "rectangular"
        because: The section is a rectangular HSS.
        formula: '"rectangular_HSS"'
      round: {when: shape == "round", formula: '"round_HSS"', because: The section is a round HSS or a pipe.}
  E:
    title: Modulus of elasticity
    unit: ksi
    min: 28000
    max: 31000
    safer: lower
    ref: AISC 360
    formula: 29000 ksi
  Fy:
    title: Specified minimum yield stress
    unit: ksi
    min: 20
    max: 130
    range_hint: A bare stress is in ksi, or in MPa in an SI file.
    safer: same
    show: summary
    usually_given: true
    ref: ASTM specification
    formula: grades(material, form).Fy
  Fu:
    title: Specified minimum tensile strength
    unit: ksi
    min: 20
    max: 150
    range_hint: A bare stress is in ksi, or in MPa in an SI file.
    safer: same
    usually_given: true
    ref: ASTM specification
    formula: grades(material, form).Fu
  Ry:
    title: Ratio of expected to specified yield stress
    min: 1
    max: 2
    safer: higher
    show: summary
    formula: expected_ratios(material, form).Ry
    ref: {341-05: Table I-6-1, 341-10: Table A3.1, 341-22: Table A3.2}
  Rt:
    title: Ratio of expected to specified tensile strength
    min: 1
    max: 2
    safer: lower
    formula: expected_ratios(material, form).Rt
    ref: {341-05: Table I-6-1, 341-10: Table A3.1, 341-22: Table A3.2}
  Fye:
    title: Expected yield stress
    unit: ksi
    above: 0
    safer: same
    show: summary
    formula: Ry * Fy
    ref: {341-05: Sec. 6.2, 341-10: Sec. A3.2}
  Fue:
    title: Expected tensile strength
    unit: ksi
    above: 0
    safer: same
    formula: Rt * Fu
    ref: {341-05: Sec. 6.2, 341-10: Sec. A3.2}
  # Changed in from-341-16, to-341-10.
  column_Fy_cap:
    title: Greatest Fy of a column
    unit: ksi
    above: 0
    safer: lower
    show: hidden

notices:
  grade_in_another_form:
    about: form
    at: material
    when: >
      given(material) and (
      (material in [A500 Gr B, A500 Gr C, A1085] and form in [shape, plate])
      or (material == "A53 Gr B" and form != "round_HSS")
      or (material in [A36, A572 Gr 50] and form in [rectangular_HSS, round_HSS])
      or (material in [A992, A572 Gr 55, A913 Gr 50, A913 Gr 60, A913 Gr 65, A913 Gr 70] and form != "shape"))
    refuse: >
      There are no values for {material} in this product form. Rolled shapes are usually A992, plates A572 Gr 50,
      HSS A500 Gr C and pipes A53 Gr B.
    ref: ASTM specification
  A1085_by_name:
    about: Ag
    at: material
    when: given(material) and material == "A1085" and given(section)
    refuse: >
      The listed properties of {section} are for the thinner design wall of A500, and would understate the forces
      from an A1085 brace. Leave the name out, and give shape, Ag, r, and b_t or D_t.
    ref: ASTM specification
  Fu_under_Fy:
    about: Fu
    at: Fy
    when: (given(Fy) or given(Fu)) and Fu < Fy
    refuse: Fy = {Fy} is over the tensile strength. Give an Fu to go with it.
    ref: ASTM specification
    evidence: derived
  axial_yield:
    about: Pu
    when: given(Pu) and known(Fy * Ag) and alpha_s * Pu >= Fy * Ag
    refuse: This load would yield the whole section. Check Pu and its unit, or choose a heavier section.
    ref: Statics
    evidence: derived
  expected_stress_given:
    about: [Fye, Fue]
    when: given(Fye) or given(Fue)
    warn: Fye and Fue are only reported, and no limit or force follows a given one.
    advice: Give Ry or Rt instead.
    ref: Definition
    evidence: derived
  round_A500_yield:
    about: Fy
    when: not given(Fy) and material in [A500 Gr B, A500 Gr C] and form == "round_HSS"
    note: >
      Since 2021, ASTM A500 gives round sections the Fy of rectangular ones (46 ksi for Gr B, 50 ksi for Gr C). The
      older value is used here, and understates the expected forces of such steel.
    advice: For such steel give Fy.
    ref: ASTM A500-21
  Fy_of_yielding_member:
    about: Fy
    when: role != "column" and Fy > if(system in [OMF, OCBF], 55 ksi, 50 ksi)
    warn: >
      Fy = {Fy} is over the cap for a member that is meant to yield, which is 50 ksi (55 ksi in an OMF or OCBF)
      unless tests support the steel.
    ref: {341-05: Sec. 6.1, 341-10: Sec. A3.1}
