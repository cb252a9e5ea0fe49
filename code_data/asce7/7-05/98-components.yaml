topic: Nonstructural components

rules:
  Fp_ratio_attachment:
    title: Horizontal force over the weight for nonductile anchors, with Rp at most 1.5
    symbol: (Fp/Wp)_attachment
    per: components
    only_with: components
    like: Fp_ratio
    with: {Rp: "min(Rp, 1.5)"}
  anchorage_factor:
    formula: 1.3 * Fp_ratio_attachment / Fp_ratio
    because: An anchor takes 1.3 times the force, found with Rp no higher than 1.5.
    ref: Sec. 13.4.2

notices:
  ductile_anchors_take_less:
    about: anchorage_factor
    when: any(not given(anchorage_factor) and anchorage_factor > 1.3)
    note: >
      The force on the anchors is found with Rp = 1.5. It is only 1.3 Fp where a ductile steel element governs, or a
      post-installed anchor is prequalified for seismic use, or the anchor meets the rules of Chapter 14.
    ref: Sec. 13.4.2
  exempt_small:
    note: >
      Equipment of at most 400 lb (1,780 N) with Ip = 1.0 may be exempt. Confirm that it is mounted at most 4 ft (1.22 m)
      above the floor, and that its ducts, pipes and conduit have flexible connections.
    ref: Sec. 13.1.4
  exempt_light:
    note: >
      A component of at most 20 lb (89 N), or a distribution system of at most 5 lb/ft (73 N/m), may be exempt with
      Ip = 1.0. Confirm that its ducts, pipes and conduit have flexible connections.
    ref: Sec. 13.1.4
