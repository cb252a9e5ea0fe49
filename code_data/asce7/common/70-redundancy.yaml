topic: Redundancy

rules:
  rho:
    title: Redundancy factor
    type: number
    choices: [1.0, 1.3]
    show: summary
    ref: Sec. 12.3.4
    cases:
      high_seismic:
        when: SDC >= "D"
        because: The building is in Category {SDC}, and the conditions for 1.0 are not claimed.
        formula: 1.3
        ref: Sec. 12.3.4.2
      low_seismic: {formula: 1.0, ref: Sec. 12.3.4.1, because: "The building is in Category {SDC}."}
  rho_reduced:
    title: rho is given as 1.0 where it would be 1.3
    type: flag
    show: hidden
    formula: given(rho) and rho < 1.3 and SDC >= "D"
    ref: Sec. 12.3.4.2

notices:
  rho_vouched_for:
    about: rho
    when: rho_reduced
    warn: >
      The given rho = 1.0 is less safe than the 1.3 of Category {SDC}. The conditions for it, on the layout or on the
      loss of an element, are not checked.
    ref: Sec. 12.3.4.2
