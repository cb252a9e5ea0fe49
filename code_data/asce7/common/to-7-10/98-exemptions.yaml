topic: Nonstructural components

notices:
  exempt_parapet_in_B:
    about: Fp_ratio
    when: SDC == "B" and Ip == 1 and component in [parapet_unbraced, parapet_braced]
    note: A parapet with Ip = 1.0 may be exempt in Category B. Confirm that it stands on no bearing wall or shear wall.
    ref: Sec. 13.1.4
