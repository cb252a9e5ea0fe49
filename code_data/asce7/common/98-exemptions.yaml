# Fp is always computed. An exemption rests on things that a file does not say, so it is only pointed out.
topic: Nonstructural components

notices:
  exempt_in_A:
    about: Fp_ratio
    when: category_A
    note: In Category A, nonstructural components are exempt. The forces are shown all the same.
    ref: Sec. 11.7
  exempt_architectural_in_B:
    about: Fp_ratio
    when: >
      SDC == "B" and Ip == 1 and component_table(component).kind == "architectural"
      and not component in [parapet_unbraced, parapet_braced]
    note: An architectural component with Ip = 1.0 may be exempt in Category B. Confirm its Ip.
    ref: &exemptions {7-05: Sec. 13.1.4, 7-22: Table 13.1-1}
  exempt_mechanical_in_B:
    about: Fp_ratio
    when: SDC == "B" and component_table(component).kind == "mechanical"
    note: A mechanical or electrical component may be exempt in Category B. Confirm the category of its structure.
    ref: *exemptions
  # Changed in from-7-16.
  exempt_mechanical_in_C:
    about: Fp_ratio
    when: SDC == "C" and Ip == 1 and component_table(component).kind == "mechanical"
    note: A mechanical or electrical component with Ip = 1.0 may be exempt in Category C. Confirm its Ip.
    ref: *exemptions
  # Changed in 7-05.
  exempt_small:
    about: Fp_ratio
    when: SDC >= "D" and Ip == 1 and component_table(component).group in [equipment, isolated] and 20 lb < Wp <= 400 lb
    note: >
      Equipment of at most 400 lb (1,780 N) with Ip = 1.0 may be exempt. Confirm that it is positively attached, that
      its center of mass is at most 4 ft (1.22 m) above the floor, and that its ducts, pipes and conduit have flexible
      connections.
    ref: *exemptions
  # Changed in 7-05, from-7-16.
  exempt_light:
    about: Fp_ratio
    when: SDC >= "D" and Ip == 1 and component_table(component).kind == "mechanical" and (Wp <= 20 lb or Wp_line <= 5 lb/ft)
    note: >
      A component of at most 20 lb (89 N), or a distribution system of at most 5 lb/ft (73 N/m), may be exempt with
      Ip = 1.0. Confirm that it is positively attached, and that its ducts, pipes and conduit have flexible connections.
    ref: *exemptions
