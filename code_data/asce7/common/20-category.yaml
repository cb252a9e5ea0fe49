topic: Category

tables:
  Ie_table:
    title: Importance factor by risk category
    ref: {7-05: Table 11.5-1, 7-10: Table 1.5-2}
    rows: {column: risk_category}
    fields:
      Ie: {above: 0}
  SDC_short_table:
    title: Seismic Design Category by SDS
    ref: Table 11.6-1
    rows: {column: SDS, by: band, unit: g}
    columns: {by: key}
    cells: {choices: [A, B, C, D, E, F]}
  SDC_long_table:
    title: Seismic Design Category by SD1
    ref: Table 11.6-2
    rows: {column: SD1, by: band, unit: g}
    columns: {by: key}
    cells: {choices: [A, B, C, D, E, F]}

inputs:
  risk_category:
    title: Risk Category
    choices: [I, II, III, IV]
    aliases: {"1": I, "2": II, "3": III, "4": IV}
    show: summary
    essential: true
    hint: Give I, II, III or IV.
    ref: {7-05: Table 1-1, 7-10: Table 1.5-1}
  use_short_period_sdc:
    title: Design category from SDS alone (vouches for the diaphragms)
    type: flag
    default: false
    ref: Sec. 11.6

rules:
  Ie:
    title: Seismic importance factor
    min: 1
    usual_max: 1.5
    safer: higher
    show: summary
    formula: Ie_table(risk_category).Ie
    ref: {7-05: Table 11.5-1, 7-10: Table 1.5-2}
  SDC_short:
    title: Design category from SDS
    symbol: SDC_short
    choices: [A, B, C, D, E, F]
    safer: higher
    formula: SDC_short_table(SDS, risk_category)
    ref: Table 11.6-1
  SDC_long:
    title: Design category from SD1
    symbol: SDC_long
    choices: [A, B, C, D, E, F]
    safer: higher
    formula: SDC_long_table(SD1, risk_category)
    ref: Table 11.6-2
  near_fault:
    title: S1 alone sets the category
    type: flag
    safer: higher
    show: hidden
    formula: S1 >= 0.75
    ref: Sec. 11.6
  one_table_conditions:
    title: The periods and S1 allow the category from SDS alone
    type: flag
    safer: lower
    show: hidden
    formula: not near_fault and Ta < 0.8 * Ts and T_drift < Ts and not use_two_stage
    ref: Sec. 11.6
  one_table_applies:
    title: The category comes from SDS alone
    type: flag
    safer: lower
    show: hidden
    formula: everywhere(use_short_period_sdc and one_table_conditions)
    ref: Sec. 11.6
  SDC:
    title: Seismic Design Category
    choices: [A, B, C, D, E, F]
    safer: higher
    show: summary
    ref: Sec. 11.6
    cases:
      shortcut:
        when: shortcut_applies
        because: Ss is at most 0.15 g and S1 at most 0.04 g, which permits Category A.
        formula: '"A"'
        ref: {7-05: Sec. 11.4.1, 7-16: Sec. 11.4.2, 7-22: Sec. 11.6}
      near_fault:
        when: near_fault
        because: S1 is at least 0.75 g, so the category is E, or F in Risk Category IV.
        formula: if(risk_category == "IV", "F", "E")
      one_table:
        when: one_table_applies and not shortcut_applies
        because: The period is short and S1 is under 0.75 g, so the category is taken from SDS alone.
        formula: SDC_short
        ref: Table 11.6-1 alone, Sec. 11.6
      both_tables:
        because: The more severe of the categories from SDS and SD1 governs.
        formula: max(SDC_short, SDC_long)
        ref: Tables 11.6-1 and 11.6-2
  category_A:
    title: Only the Category A forces apply
    type: flag
    safer: lower
    show: hidden
    ref: Sec. 11.7
    cases:
      category_known: {when: known(SDC), formula: SDC == "A"}
      category_unknown:  # SDS can rule Category A out without the risk category
        formula: SDC == "A" and (shortcut_applies or SDC_short_table(SDS, "I") == "A")

notices:
  one_table_used:
    about: one_table_applies
    when: one_table_applies
    note: >
      The category comes from SDS alone, so Cs has no upper bound from SD1. The diaphragms must be
      rigid, or span at most 40 ft between vertical elements; that is not checked.
    ref: Sec. 11.6
  one_table_needs_short_spans:
    about: one_table_applies
    when: one_table_applies and diaphragm != "rigid"
    warn: >
      The diaphragm is {diaphragm}, so the category may come from SDS alone only if the vertical elements are at most 40
      ft apart.
    advice: If they are not, leave out use_short_period_sdc.
    ref: Sec. 11.6
    evidence: derived
  one_table_denied:
    about: SDC
    when: use_short_period_sdc and not one_table_applies
    warn: >
      The category is not taken from SDS alone. In every direction that needs S1 < 0.75, Ta < 0.8 Ts and a drift period
      under Ts (here Ta = {Ta}, Ts = {Ts}).
    advice: use_short_period_sdc is not applied unless every direction asks for it and qualifies.
    ref: Sec. 11.6
  one_table_could_help:
    about: SDC_long
    when: not use_short_period_sdc and SDC_short < SDC and everywhere(one_table_conditions)
    tip: use_short_period_sdc would give Category {SDC_short}, if the diaphragms are rigid or span at most 40 ft.
    ref: Sec. 11.6
