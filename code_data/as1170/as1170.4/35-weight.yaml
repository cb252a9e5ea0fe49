topic: Height and weight

inputs:
  weight: {symbol: W_i, ref: Cl. 6.2.2}

rules:
  hx: {symbol: h_i, ref: Cl. 6.3}
  hsx: {symbol: h_si}
  hn: {ref: Cl. 6.2.3}
  W: {symbol: W_t, ref: Cl. 6.2.2}
