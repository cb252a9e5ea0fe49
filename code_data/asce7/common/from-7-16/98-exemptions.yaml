topic: Nonstructural components

notices:
  exempt_mechanical_in_C:
    note: >
      A mechanical or electrical component with Ip = 1.0 may be exempt in Category C. Confirm its Ip, and that it is
      positively attached.
    ref: &exemptions {7-16: Sec. 13.1.4, 7-22: Table 13.1-1}
  exempt_light:
    when: SDC >= "C" and component_table(component).kind == "mechanical" and (Wp <= 20 lb or Wp_line <= 5 lb/ft)
    note: >
      A component of at most 20 lb (89 N), or a distribution system of at most 5 lb/ft (73 N/m), may be exempt. Confirm
      that it is positively attached.
    ref: *exemptions
