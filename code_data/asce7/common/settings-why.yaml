settings:
  why:
    Hazard maps: {inputs: [Ss, S1, TL]}
    Site-adjusted ground motions: {inputs: [SMS, SM1, SDS, SD1], routes: [SMS, SM1, SDS, SD1], shows: [SDS, SD1]}
    Design spectrum:
      {inputs: [design_spectrum, periods, Sa], rules: [SMS.from_spectrum, SM1.from_spectrum], shows: [SDS, SD1]}
    Site coefficients: {rules: [Fa, Fv]}
    System factors: {rules: [R, omega0, Cd]}
    Period: {inputs: [T_analysis, T], rules: [period_type, Ct, x, Ta, Cu, T]}
    Site study: {inputs: [site_specific]}
    Site class: {inputs: [site_class]}
    Structural system: {inputs: [system]}
    Increase in SM1 for Site Class D: {rules: [SM1.increased], shows: [SD1]}
    Increase in Cs for Site Class D: {rules: [Cs.increased_cap, Cs.increased_long_period_cap]}
    Minimum Cs: {rules: [Cs.minimum, Cs_drift.minimum]}
    Low-rise cap: {rules: [Cs.low_rise, Cs_drift.low_rise]}
    Method for Cs: {inputs: [Cs_method], rules: [Cs.method_1, Cs_drift.method_1]}
  diff:
    remarks: [limits_inferred, min_height_unconfirmed, omega_disputed, period_judgement]
