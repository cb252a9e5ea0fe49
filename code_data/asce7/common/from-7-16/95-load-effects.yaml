topic: Load effects

rules:
  zero_Ev_open:
    formula: SDC == "B"
    ref: Sec. 12.4.2.2
  Ev_factor:
    cases:
      low_rise:
        when: low_rise_applies and not (use_zero_Ev and zero_Ev_open)
        because: SDS is capped for a short regular building, as it is for Cs.
        formula: 0.2 * SDS_low_rise
        ref: Eq. 12.4-4a, Sec. 12.8.1.3
