# In ASD these editions divide the strengths by 1.5, where later ones multiply the loads.
topic: Moment ratio

inputs:
  use_probable_moment:
    title: Mpr of AISC 358 as the hinge moment in the moment ratio
    type: flag
    default: false

rules:
  Mpc:
    formula: column_Zx * (column_Fy / alpha_s - column_Pu / column_Ag)
    ref: {341-05: Sec. 9.6, 341-10: Sec. E3.4a}
  M_hinge:
    cases:
      expected: {formula: 1.1 * Ry * Fy * Ze / alpha_s}
      probable:
        when: use_probable_moment
        because: The probable maximum moment of AISC 358 is taken as the hinge moment.
        formula: Mpr / alpha_s
  V_hinge:
    formula: 2 * M_hinge / Lh
    ref: {341-05: Sec. 9.6, 341-10: Sec. E3.4a}
  sum_Mpb:
    formula: sum_M_hinge + sum_Mv
    ref: {341-05: Sec. 9.6, 341-10: Sec. E3.4a}

notices:
  welded_web_moment:
    about: M_hinge
    when: special_joint and connection == "WUF-W" and not use_probable_moment
    warn: The moment ratio takes 1.1 Ry Fy Z, but AISC 358 gives this connection Cpr = 1.4.
    advice: To use that, give use_probable_moment.
    ref: {341-05: Sec. 9.6, 341-10: Sec. E3.4a}
