settings:
  why:
    Hazard maps: {inputs: [Ss, S1, TL]}
    Site-adjusted ground motions: {inputs: [SMS, SM1, SDS, SD1], routes: [SMS, SM1, SDS, SD1]}
    Design spectrum: {inputs: [design_spectrum, periods, Sa], rules: [SMS.from_spectrum, SM1.from_spectrum]}
    Site coefficients: {rules: [Fa, Fv]}
    System factors: {rules: [R, omega0, Cd]}
    Period: {inputs: [T_analysis, T], rules: [period_type, Ct, x, Ta, Cu, T]}
