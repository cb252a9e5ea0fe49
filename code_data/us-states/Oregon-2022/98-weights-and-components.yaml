topic: Nonstructural components

inputs:
  storage_load:
    title: Live load of the storage area or library stack room

notices:
  library_stacks:
    about: floor_weight
    when: given(dead_load) and live_load > 100 psf and not given(storage_load)
    warn: A level has a heavy live load and no storage. Library stack rooms count as storage, at 25% of their live load.
    advice: Give their live load as storage_load.
    ref: OSSC Sec. 1613.4.10
    <<: &seen {evidence: enacted_law, sources: ORE}
  exempt_small:
    when: SDC >= "D" and Ip == 1 and component_table(component).group in [equipment, isolated] and 75 lb < Wp <= 400 lb
    ref: OSSC Sec. 1613.4.2
    <<: *seen
  exempt_light:
    when: SDC >= "C" and component_table(component).kind == "mechanical" and (Wp <= 75 lb or Wp_line <= 5 lb/ft)
    note: >
      A component of at most 75 lb (333 N), or a distribution system of at most 5 lb/ft (73 N/m), may be exempt. Confirm
      that it is positively attached.
    ref: OSSC Sec. 1613.4.2
    <<: *seen
