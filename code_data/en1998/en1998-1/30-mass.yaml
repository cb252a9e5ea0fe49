topic: Height and mass

inputs:
  base_elevation: {symbol: Z_0}
  story_height: {}
  elevation: {symbol: Z_i}
  weight: {symbol: W_i, ref: Cl. 3.2.4(2)}

rules:
  hx: {symbol: z_i, ref: Cl. 4.3.3.2.3(3)}
  hsx: {symbol: h}
  height_from_stories: {}
  hn: {symbol: H, ref: Cl. 4.3.3.2.2(3)}
  stories: {symbol: n}
  levels_above: {ref: By definition}
  W: {ref: Cl. 3.2.4(2)}
  level_mass: {symbol: m_i, ref: Cl. 3.2.4(2), show: summary}
  total_mass: {ref: Cl. 4.3.3.2.2(1)}
