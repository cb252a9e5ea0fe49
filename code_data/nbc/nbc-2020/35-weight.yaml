topic: Height and weight

inputs:
  base_elevation: {ref: By definition}
  story_height: {}
  elevation: {symbol: z_x}
  weight: {symbol: W_x, ref: Article 4.1.8.2.}

rules:
  hx: {ref: Article 4.1.8.2.}
  hsx: {symbol: h_s}
  height_from_stories: {}
  hn: {ref: Article 4.1.8.2.}
  stories: {ref: By definition}
  levels_above: {ref: By definition}
  W: {ref: Article 4.1.8.2.}
