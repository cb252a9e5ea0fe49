changes:
  - impact: major
    text: >
      The SM1 that bounds SMS is taken with its 50% increase for Site Class D, so the limit reaches ordinary sites of
      that class. The code can also be read without the increase.
    ref: IBC Sec. 1613.2.3
    explains: [floor_has_increase]
    also: [use_unincreased_SM1, SMS_least, SDS_unincreased]
