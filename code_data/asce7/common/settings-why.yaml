settings:
  why:
    Hazard maps: {inputs: [Ss, S1, TL]}
    Site-adjusted ground motions: {inputs: [SMS, SM1, SDS, SD1], routes: [SMS, SM1, SDS, SD1], shows: [SDS, SD1]}
    Design spectrum:
      {inputs: [design_spectrum, periods, Sa], rules: [SMS.from_spectrum, SM1.from_spectrum], shows: [SDS, SD1]}
    Site coefficients: {rules: [Fa, Fv]}
    System factors: {rules: [R, omega0, Cd, R_upper]}
    Period: {inputs: [T_analysis, T], rules: [period_type, Ct, x, Ta, Cu, T, Ta_upper, T_upper]}
    Site study: {inputs: [site_specific]}
    Site class: {inputs: [site_class]}
    Structural system: {inputs: [system]}
    Increase in SM1 for Site Class D: {rules: [SM1.increased], shows: [SD1]}
    Increase in Cs for Site Class D:
      {rules: [Cs.increased_cap, Cs.increased_long_period_cap, Cs_upper.increased_cap, Cs_upper.increased_long_period_cap,
               Cs_story.increased_cap, Cs_story.increased_long_period_cap, Cs_drift.increased_cap,
               Cs_drift.increased_long_period_cap]}
    Minimum Cs: {rules: [Cs.minimum, Cs_upper.minimum, Cs_story.minimum, Cs_drift.minimum]}
    Upper limit on Cs: {rules: [Cs_capped]}
    Low-rise cap: {rules: [Cs.low_rise, Cs_drift.low_rise]}
    Method for Cs: {inputs: [Cs_method], rules: [Cs.method_1, Cs_upper.method_1, Cs_story.method_1, Cs_drift.method_1]}
    Component formula: {rules: [Fp_ratio]}
    Component coefficients: {rules: [ap, Rp, CAR, Rpo]}
    Anchor overstrength: {rules: [omega0p, anchorage_factor, Fp_ratio_attachment]}
    Anchorage formula: {rules: [Fp_anchor]}
    Collector force: {rules: [Q_Fpx, F_collector, Eh_transfer]}
    Stacked systems: {rules: [R_story, omega0_story, Cd_story]}
    Snow: {inputs: [snow_load, S], rules: [snow_weight]}
    Stability limit: {rules: [theta_max]}
  diff:
    remarks: [limits_inferred, min_height_unconfirmed, omega_disputed, period_judgement]
