from: 7-16-original
label: 7-16
changes:
  - impact: moderate
    text: >
      Supplement 1 gives Fv for Site Class E with S1 of 0.2 g or more, so a building of short period there can do
      without a site study. Fv falls where S1 is between 0.1 g and 0.2 g.
    ref: Table 11.4-2
    until: 7-22
    explains: [class_E_has_no_Fv]
    also: [Fv_table.E]
