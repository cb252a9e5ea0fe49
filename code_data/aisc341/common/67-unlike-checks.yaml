# The second beam and the column above are held to the limits of the first, as far as the file describes them.
topic: Unlike members

rules:
  second_bf:
    title: Flange width of the second beam
    symbol: b_f2
    unit: in
    above: 0
    usual_min: 1.5 in
    usual_max: 48 in
    range_hint: A bare length is in inches or millimeters.
    safer: same
    usually_given: true
    ref: As the first beam
    evidence: derived
    not_applicable: {when: not unlike_beams, text: There is no second beam of another kind.}
    cases:
      same: {formula: bf, because: It is taken as for the first beam.}
      named:
        when: given(second_section)
        because: The second beam is a {second_section}.
        formula: sections(second_section).bf
        ref: AISC Shapes Database v15.0
      stated: {when: given(second_Zx) and not given(second_section), needs: Give it too.}
  second_flange_ratio:
    title: Flange slenderness of the second beam, as checked
    symbol: λ_f2
    above: 0
    safer: higher
    show: hidden
    like: flange_ratio
    with: {bf_2tf: sections(second_section).bf_2tf, bf_rbs: second_bf_rbs, tf: second_tf}
  second_rbs_radius:
    title: Radius of the second beam's cut
    symbol: R_2
    unit: in
    above: 0
    show: hidden
    like: rbs_radius
    with: {rbs_b: second_rbs_b, rbs_c: second_rbs_c}
  second_bf_rbs:
    title: Flange width of the second beam at the ends of the middle two-thirds of the cut
    symbol: b_f2,RBS
    unit: in
    above: 0
    safer: higher
    show: hidden
    like: bf_rbs
    with: {bf: second_bf, rbs_b: second_rbs_b, rbs_c: second_rbs_c, rbs_radius: second_rbs_radius}
  second_Ca:
    title: Axial load ratio of the second beam, under the first beam's load
    symbol: C_a2
    min: 0
    max: 1
    safer: higher
    show: hidden
    like: Ca
    with: {Ag: sections(second_section).A, Pu: Pu}
  second_web_limit:
    title: Limit on the second beam's web slenderness, h/tw
    symbol: λ_w2,max
    above: 0
    safer: lower
    show: hidden
    like: web_limit
    with: {Ca: "min(second_Ca, 1)"}
  upper_h_tw:
    title: Web slenderness of the column above, h/tw
    symbol: λ_wc2
    above: 0
    safer: same
    show: hidden
    ref: As the column below
    evidence: derived
    cases:
      same: {formula: column_h_tw, because: The column above has the section of the column below.}
      named:
        when: given(upper_section)
        because: The column above is a {upper_section}.
        formula: sections(upper_section).h_tw
        ref: AISC Shapes Database v15.0
      stated: {when: (given(upper_Zx) or given(upper_Ag)) and not given(upper_section), needs: Give it too.}
  upper_Ca:
    title: Axial load ratio of the column above
    symbol: C_ac2
    min: 0
    max: 1
    safer: higher
    show: hidden
    like: Ca
    with: {shape: column_shape, ductility: column_ductility, Fy: column_Fy, Ry: column_Ry, Pu: upper_Pu, Ag: upper_Ag}
  upper_web_limit:
    title: Limit on the web slenderness of the column above, h/tw
    symbol: λ_wc2,max
    above: 0
    safer: lower
    show: hidden
    like: web_limit
    with:
      shape: column_shape
      ductility: column_ductility
      Fy: column_Fy
      Ry: column_Ry
      role: column_role
      Ca: min(upper_Ca, 1)

checks:
  second_cut:
    title: Dimensions of the second beam's RBS cut
    show: summary
    not_applicable: {when: connection != "RBS" or not unlike_beams, text: There is no second cut.}
    require: >
      0.5 * second_bf <= second_rbs_a <= 0.75 * second_bf and 0.65 * second_d <= second_rbs_b <= 0.85 * second_d
      and 0.1 * second_bf <= second_rbs_c <= 0.25 * second_bf
    text: >
      With bf = {second_bf} and d = {second_d}, the second beam's cut must start 0.5 to 0.75 bf from the column face,
      and be 0.65 to 0.85 d long and 0.1 to 0.25 bf deep.
    advice: Change second_rbs_a, second_rbs_b or second_rbs_c.
    ref: AISC 358 (RBS cut limits)
    evidence: recalled
  second_flange_slenderness:
    title: Flange slenderness of the second beam
    show: summary
    not_applicable: {when: not given(second_section), text: No second section is named.}
    require: second_flange_ratio <= flange_limit
    text: The second beam's bf/2tf = {second_flange_ratio} is over the limit of {flange_limit}.
    advice: Choose a second beam with thicker or narrower flanges.
    ref: {341-05: Table I-8-1, 341-10: Table D1.1, 341-22: Table D1.1b}
    evidence: derived
  second_web_slenderness:
    title: Web slenderness of the second beam
    show: summary
    not_applicable: {when: not given(second_section), text: No second section is named.}
    require: sections(second_section).h_tw <= second_web_limit
    text: The second beam's h/tw is over the limit of {second_web_limit}.
    advice: Choose a second beam with a thicker or shallower web.
    ref: {341-05: Table I-8-1, 341-10: Table D1.1, 341-22: Table D1.1b}
    evidence: derived
  upper_flange_slenderness:
    title: Flange slenderness of the column above
    show: summary
    not_applicable: {when: not given(upper_section), text: No section is named for the column above.}
    require: sections(upper_section).bf_2tf <= column_flange_limit
    text: The bf/2tf of the column above is over the limit of {column_flange_limit}.
    advice: Choose a section with thicker or narrower flanges for the column above.
    ref: {341-05: Table I-8-1, 341-10: Table D1.1, 341-22: Table D1.1b}
    evidence: derived
  upper_web_slenderness:
    title: Web slenderness of the column above
    show: summary
    not_applicable: {when: not unlike_columns, text: There is no upper column of another kind.}
    require: upper_h_tw <= upper_web_limit
    text: The h/tw = {upper_h_tw} of the column above is over the limit of {upper_web_limit}.
    advice: Choose a section with a thicker or shallower web for the column above.
    ref: {341-05: Table I-8-1, 341-10: Table D1.1, 341-22: Table D1.1b}
    evidence: derived
