topic: Height and weight

inputs:
  base_elevation: {ref: By definition}
  story_height: {}
  elevation: {symbol: z_i}
  weight: {symbol: W_i, ref: Cl. 6.2.2}

rules:
  hx: {symbol: h_i, ref: Cl. 6.3}
  hsx: {symbol: h_si}
  height_from_stories: {}
  hn: {ref: Cl. 6.2.3}
  stories: {ref: By definition}
  levels_above: {ref: By definition}
  W: {symbol: W_t, ref: Cl. 6.2.2}
