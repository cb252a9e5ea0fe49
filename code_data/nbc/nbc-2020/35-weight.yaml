topic: Height and weight

inputs:
  weight: {symbol: W_x, ref: Article 4.1.8.2.}

rules:
  hx: {ref: Article 4.1.8.2.}
  hsx: {symbol: h_s}
  hn: {ref: Article 4.1.8.2.}
  W: {ref: Article 4.1.8.2.}
