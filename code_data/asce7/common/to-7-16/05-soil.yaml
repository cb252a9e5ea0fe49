topic: Soil

tables:
  N_class_table:
    title: Site class by blow count
    ref: Table 20.3-1
    rows: {column: N, by: band}
    fields: &classes
      site_class: {choices: [A, B, C, D, E]}
  su_class_table:
    title: Site class by undrained shear strength
    ref: Table 20.3-1
    rows: {column: su, by: band, unit: psf}
    fields: *classes

rules:
  cohesive:
    title: The layer is cohesive
    per: soil_layers
    type: flag
    show: hidden
    formula: given(su) and not (given(PI) and PI <= 20)
    ref: Sec. 20.4.3
  N_avg:
    title: Average blow count of the top 100 ft
    above: 0
    max: 100
    show: summary
    usually_given: true
    only_with: N
    formula: sum(di) / sum(di / min(N, 100), di > 0 ft)
    ref: Eq. 20.4-2
  Nch_avg:
    title: Average blow count of the cohesionless layers
    symbol: N_ch
    above: 0
    max: 100
    show: summary
    only_with: su
    not_applicable: {when: not any(di > 0 ft and not cohesive), text: No layer is cohesionless.}
    formula: sum(di, not cohesive) / sum(di / min(N, 100), di > 0 ft and not cohesive)
    ref: Eq. 20.4-3
  su_avg:
    title: Average undrained shear strength of the cohesive layers
    unit: psf
    above: 0
    max: 5000
    show: summary
    usually_given: true
    only_with: su
    not_applicable: {when: not any(di > 0 ft and cohesive), text: No layer is cohesive.}
    formula: sum(di, cohesive) / sum(di / min(su, 5000 psf), di > 0 ft and cohesive)
    ref: Eq. 20.4-4
  class_by_strength:
    title: Site class by su, and by the blow count of any cohesionless layers
    choices: [A, B, C, D, E]
    show: hidden
    ref: Sec. 20.3.3
    cases:
      mixed:
        when: given(Nch_avg) or (given(soil_layers) and any(di > 0 ft and not cohesive))
        because: The profile has cohesionless layers too, and the softer of the two classes governs.
        formula: max(su_class_table(su_avg).site_class, N_class_table(Nch_avg).site_class)
      cohesive:
        formula: su_class_table(su_avg).site_class
  soil_described:
    formula: given(soil_layers) or given(vs30) or given(N_avg) or given(su_avg)
    ref: Sec. 20.1
  class_by_averages:
    cases:  # a measured velocity comes first; of the other two routes, the softer
      blow_count:
        when: not known(vs30) and known(N_avg) and not known(class_by_strength)
        because: The shear wave velocity is not known, so the blow count is used.
        formula: N_class_table(N_avg).site_class
      strength:
        when: not known(vs30) and known(class_by_strength) and not known(N_avg)
        because: The shear wave velocity is not known, so the undrained shear strength is used.
        formula: class_by_strength
      softer:
        when: not known(vs30) and known(N_avg) and known(class_by_strength)
        because: >
          The shear wave velocity is not known, so the softer of the classes by blow count and by shear strength is
          used.
        formula: max(N_class_table(N_avg).site_class, class_by_strength)
        ref: Sec. 20.3.3
