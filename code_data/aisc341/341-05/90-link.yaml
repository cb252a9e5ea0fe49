rules:
  Mp:
    cases:
      high_axial:
        because: The axial load is over 0.15 of the yield load, and reduces the strength.
        formula: 1.18 * Fy * Zx * (1 - axial_ratio)
  axial_to_shear:
    formula: Pu / Vu * Alw / Ag
    ref: Sec. 15.2b
  e_max:
    cases:
      moderate:
        when: axial_to_shear < 0.3
        because: The ratio of axial load to shear, {axial_to_shear}, is under 0.3.
        formula: 1.6 * Mp / Vp
      high:
        because: The ratio of axial load to shear, {axial_to_shear}, is at least 0.3.
        formula: max(1.15 - 0.5 * axial_to_shear, 0) * 1.6 * Mp / Vp
