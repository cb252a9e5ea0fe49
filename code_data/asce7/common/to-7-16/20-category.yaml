topic: Category

inputs:
  use_sdc_a_shortcut:
    title: Category A from very low mapped values
    type: flag
    default: false
    ref: {7-05: Sec. 11.4.1, 7-16: Sec. 11.4.2}

rules:
  shortcut_conditions:
    title: The mapped values allow Category A
    type: flag
    safer: lower
    show: hidden
    formula: Ss <= 0.15 and S1 <= 0.04
    ref: {7-05: Sec. 11.4.1, 7-16: Sec. 11.4.2}
  shortcut_applies:
    title: Category A is taken from the mapped values
    type: flag
    safer: lower
    show: hidden
    formula: everywhere(use_sdc_a_shortcut and shortcut_conditions)
    ref: {7-05: Sec. 11.4.1, 7-16: Sec. 11.4.2}

notices:
  shortcut_denied:
    about: SDC
    when: use_sdc_a_shortcut and not shortcut_applies
    warn: Category A is not taken from the mapped values. That needs Ss <= 0.15 and S1 <= 0.04.
    advice: use_sdc_a_shortcut is not applied unless the site qualifies and every direction asks for it.
    ref: {7-05: Sec. 11.4.1, 7-16: Sec. 11.4.2}
  shortcut_could_help:
    about: SDC
    when: not use_sdc_a_shortcut and shortcut_conditions and SDC != "A"
    tip: use_sdc_a_shortcut would give Category A.
    ref: {7-05: Sec. 11.4.1, 7-16: Sec. 11.4.2}
