# For a state that adopts IBC 2021 with Supplement 3 of ASCE 7-16. The IBC does not say whether the SM1 that bounds SMS
# has that supplement's 50% increase, so the higher reading is the default.
topic: Site

inputs:
  use_unincreased_SM1:
    title: Lower limit on SMS from SM1 without its 50% increase (vouches that the building official agrees)
    type: flag
    default: false
    ref: IBC Sec. 1613.2.3

rules:
  SMS_least:
    at_most:
      unincreased:
        when: use_unincreased_SM1 and class_D_trigger
        because: The engineer takes the limit from SM1 without the 50% increase for Site Class D.
        formula: Fv * S1
        ref: IBC Sec. 1613.2.3
        evidence: assumed
  SDS_unincreased:
    title: SDS, if its lower limit is taken from SM1 without the 50% increase
    unit: g
    show: hidden
    formula: 2 / 3 * max(SMS_mapped, Fv * S1)
    ref: IBC Sec. 1613.2.3
    evidence: derived

notices:
  floor_has_increase:
    about: SMS
    when: SMS_raised and class_D_trigger and not use_unincreased_SM1
    note: >
      The SM1 that bounds SMS is taken with its 50% increase, which gives SDS = {SDS}. The code can also be read without
      the increase, which gives {SDS_unincreased}.
    advice: 'If the building official takes that reading, give "use_unincreased_SM1: true".'
    ref: IBC Sec. 1613.2.3
    evidence: assumed
