# The hidden flags keep these forces to the files that ask for them.
topic: Nonstructural components

rules:
  asd_by_weight:
    title: Allowable stress forces are asked for, and a component has a total weight
    per: components
    <<: &asked {type: flag, show: hidden, ref: Chapter 2, evidence: derived}
    formula: allowable_stress and given(Wp)
  asd_by_length:
    title: Allowable stress forces are asked for, and a component has a weight per length
    per: components
    <<: *asked
    formula: allowable_stress and given(Wp_line)
  asd_by_area:
    title: Allowable stress forces are asked for, and a component has a weight per area
    per: components
    <<: *asked
    formula: allowable_stress and given(Wp_area)
  Fp_asd:
    title: Horizontal force for ASD, with 0.7
    symbol: F_p,ASD
    <<: &force
      per: components
      unit: lb
      above: 0
      show: summary
      only_with: asd_by_weight
      ref: {7-05: Sec. 2.4.1, 7-16: Sec. 2.4.5}
      evidence: derived
    formula: 0.7 * Fp
  Fpv_asd:
    title: Vertical force for ASD, with 0.7
    symbol: F_pv,ASD
    <<: *force
    shown_with: Fp_asd
    formula: 0.7 * Fpv
  Fp_line_asd:
    title: Horizontal force per length for ASD, with 0.7
    symbol: F_p,ASD
    <<: &line {<<: *force, unit: lb/ft, si: kN/m, only_with: asd_by_length}
    formula: 0.7 * Fp_line
  Fpv_line_asd:
    title: Vertical force per length for ASD, with 0.7
    symbol: F_pv,ASD
    <<: *line
    shown_with: Fp_line_asd
    formula: 0.7 * Fpv_line
  Fp_area_asd:
    title: Horizontal force per area for ASD, with 0.7
    symbol: F_p,ASD
    <<: &area {<<: *force, unit: psf, only_with: asd_by_area}
    formula: 0.7 * Fp_area
  Fpv_area_asd:
    title: Vertical force per area for ASD, with 0.7
    symbol: F_pv,ASD
    <<: *area
    shown_with: Fp_area_asd
    formula: 0.7 * Fpv_area
