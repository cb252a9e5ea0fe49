# For a standard that works in masses. Include it after shared/levels.
topic: Height and weight

rules:
  gravity:
    title: Acceleration of gravity
    symbol: g
    unit: m/s^2
    min: 9.7
    max: 10
    safer: same
    formula: 9.80665 m/s^2
    <<: &defined {ref: By definition, evidence: derived}
  level_mass:
    title: Seismic mass of the level
    symbol: m_x
    per: levels
    unit: t
    above: 0
    safer: higher
    formula: weight / gravity
    <<: *defined
  total_mass:
    title: Seismic mass
    symbol: m
    unit: t
    above: 0
    safer: higher
    show: summary
    formula: W / gravity
    <<: *defined
