changes:
  - impact: major
    text: >
      SMS may not be less than SM1, except in finding the design category. On soft sites that raises the base shear of
      short buildings, and the forces on diaphragms, walls and components.
    ref: IBC Sec. 1613.2.3
    explains: [SMS.long_period]
    also: [SMS_mapped, SMS_least, SMS_limited, SMS_raised, SDC_short.before_floor, SMS_is_raised, given_SDS_under_floor,
           SMS_floor_unchecked]
