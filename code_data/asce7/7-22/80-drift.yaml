topic: Drift

rules:
  Sa_multi_period_drift:
    title: Multi-period design spectrum at the period for drift
    symbol: S_a,drift
    unit: g
    show: hidden
    like: Sa_multi_period
    with: {T: T_drift}
    ref: Sec. 11.4.5.1
  Sa_method_1_drift:
    title: Spectral acceleration for Method 1, at the period for drift
    symbol: S_a,drift
    unit: g
    show: hidden
    like: Sa_method_1
    with: {T: T_drift, Sa_multi_period: Sa_multi_period_drift}
    ref: Sec. 12.8.1.1
  Cs_drift:
    with: {Sa_method_1: Sa_method_1_drift}
