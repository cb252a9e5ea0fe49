topic: Base shear

rules:
  beta:
    title: Lower bound factor of the design spectrum
    min: 0
    max: 1
    safer: higher
    formula: 0.2
    ref: Cl. 3.2.2.5(4)
    <<: &spectrum {evidence: two_sources, sources: STABILEO; EUROCODEPY; OUROCODE}
  Sd:
    title: Design spectral acceleration
    unit: m/s^2
    above: 0
    safer: higher
    show: summary
    ref: Cl. 3.2.2.5(4)
    <<: *spectrum
    first_of:
      rising:
        when: T < TB
        because: The period is below the plateau of the spectrum.
        formula: ag * S * (2 / 3 + T / TB * (2.5 / q - 2 / 3))
        ref: Eq. 3.13
      plateau:
        when: T <= TC
        because: The period is on the plateau of the spectrum.
        formula: ag * S * 2.5 / q
        ref: Eq. 3.14
      falling:
        when: T <= TD
        because: The period is between TC and TD.
        formula: ag * S * 2.5 / q * TC / T
        ref: Eq. 3.15
      long_period:
        because: The period is beyond TD.
        formula: ag * S * 2.5 / q * TC * TD / T^2
        ref: Eq. 3.16
    at_least:
      minimum:
        when: T > TC
        because: Past the plateau, the spectrum has a lower bound.
        formula: beta * ag
        ref: Eqs. 3.15 and 3.16, lower bound
  lambda:
    title: Correction factor for the effective mass
    min: 0.85
    max: 1
    safer: higher
    show: summary
    ref: Cl. 4.3.3.2.2(1)
    <<: &shear {evidence: two_sources, sources: STABILEO; OUROCODE; ROBOT}
    cases:
      reduced:
        when: T <= 2 * TC and stories > 2
        because: The building has more than two stories, and its period is at most twice TC.
        formula: 0.85
      full: {formula: 1, because: "The building has at most two stories, or its period is over twice TC."}
  Fb:
    title: Seismic base shear
    unit: kN
    above: 0
    safer: higher
    show: summary
    formula: Sd * total_mass * lambda
    ref: Eq. 4.5
    <<: *shear
  shear_ratio:
    title: Base shear over the seismic weight
    symbol: Fb/W
    above: 0
    show: hidden
    formula: Fb / W
    ref: By definition
    evidence: derived
  T_limit:
    title: Longest period for the lateral force method
    symbol: T_1,max
    unit: s
    above: 0
    safer: lower
    formula: min(4 * TC, 2 s)
    ref: Eq. 4.4
    <<: &method {evidence: two_sources, sources: STABILEO; OUROCODE}

checks:
  static_permitted:
    title: Lateral force method permitted
    show: summary
    ref: Cl. 4.3.3.2.1(2)
    <<: *method
    cases:
      irregular:
        when: known(regular_in_elevation) and not regular_in_elevation
        because: The method is only for buildings that are regular in elevation.
        require: regular_in_elevation
        text: The building is not regular in elevation, so it needs a modal response spectrum analysis.
      period:
        because: The method needs a short enough period, and regularity in elevation.
        require: T <= T_limit and regular_in_elevation
        text: The period of {T} is over {T_limit}, so the building needs a modal response spectrum analysis.

curves:
  design_spectrum:
    title: Design spectrum
    x: T
    y: Sd
    keys: [periods, Sd]
    points: [0 s, 0.1 s, 0.2 s, 0.3 s, 0.4 s, 0.5 s, 0.6 s, 0.8 s, 1 s, 1.25 s, 1.5 s, 2 s, 2.5 s, 3 s, 4 s, TB, TC, TD]
