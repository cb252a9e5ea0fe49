changes:
  - impact: minor
    text: A diaphragm counts as rigid if it deflects at most twice the average story drift.
    ref: IBC Sec. 1604.4
    explains: [rigid_by_deflection]
