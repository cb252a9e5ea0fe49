topic: Nonstructural components

tables:
  component_table:
    fields:
      omega0p: {min: 1, max: 3}
    markers:
      NA: {not_applicable: The table has no overstrength factor for this component.}

rules:
  Fp_ratio_attachment:
    title: Horizontal force over the weight for the attachments, with Rp at most 6
    symbol: (Fp/Wp)_attachment
    per: components
    only_with: components
    like: Fp_ratio
    with: {Rp: "min(Rp, 6)"}
  anchorage_factor:
    ref: Sec. 13.4.2
    first_of:
      none:
        when: not given(omega0p) and known(component) and not known(omega0p)
        formula: 1
        because: The table has no overstrength factor for this component.
      limited:
        when: Rp > 6
        formula: omega0p * Fp_ratio_attachment / Fp_ratio
        ref: Secs. 13.4.1 and 13.4.2
        because: The force in an attachment is found with Rp no higher than 6.
      overstrength: {formula: omega0p}

notices:
  attachment_takes_more:
    about: Fp_ratio
    when: Fp_ratio_attachment > Fp_ratio and Rp > 6
    note: Every attachment is designed with Rp no higher than 6, and so takes more than Fp.
    advice: Its force over the weight is Fp_ratio_attachment.
    ref: Sec. 13.4.1
