topic: Site

rules:
  SMS_mapped:
    title: SMS before its lower limit
    symbol: S_MS,mapped
    <<: &helper {unit: g, show: hidden, ref: IBC Sec. 1613.2.3, evidence: derived}
    formula: Fa * Ss
  # Changed in supplement-3.
  SMS_least:
    title: Lower limit on SMS
    symbol: S_MS,min
    <<: *helper
    formula: SM1
  SMS_limited:
    title: SMS comes from the maps, and so has a lower limit
    <<: &flag {type: flag, show: hidden, ref: IBC Sec. 1613.2.3, evidence: derived}
    formula: not site_specific
  SMS_raised:
    title: SMS is raised to SM1
    <<: *flag
    extension: true
    formula: SMS_limited and not given(SMS) and not given(SDS) and known(SMS_least > SMS_mapped) and SMS_least > SMS_mapped
  SMS:
    at_least:
      long_period:
        when: SMS_raised
        because: SMS may not be less than SM1, except in finding the design category.
        formula: SMS_least
        <<: &seen {ref: IBC Sec. 1613.2.3, evidence: enacted_law, sources: TX}
  SDC_short:
    cases:
      before_floor:
        when: SMS_raised
        because: The category is found from SDS as it is before SMS is raised to SM1.
        formula: SDC_short_table(2 / 3 * SMS_mapped, risk_category)
        <<: *seen

notices:
  SMS_is_raised:
    about: SMS
    when: SMS_raised
    note: SMS is raised from {SMS_mapped} to {SMS_least}, since it may not be less than SM1. The category does not take the increase.
    ref: IBC Sec. 1613.2.3
    evidence: derived
  given_SDS_under_floor:
    about: SDS
    when: SMS_limited and SDS < 0.995 * if(given(SD1), SD1, 2 / 3 * SMS_least)
    warn: >
      With the given ground motions, SDS = {SDS} is under SD1 = {SD1}, and is kept. The building code does not let SMS be
      less than SM1, so the forces are too low.
    advice: Give SDS as large as SD1, or give Ss and S1 alone.
    <<: *seen
  SMS_floor_unchecked:
    about: SDS
    when: SMS_limited and known(SDS) and not known(SD1)
    warn: SMS may not be less than SM1. That is not checked, since SM1 is not known.
    advice: Give S1 and site_class, or SD1.
    ref: IBC Sec. 1613.2.3
    evidence: derived

settings:
  why:
    Lower limit on SMS: {rules: [SMS.long_period], shows: [SDS]}
