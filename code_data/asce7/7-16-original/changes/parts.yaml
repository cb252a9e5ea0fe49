label: 7-16
changes:
  - impact: moderate
    text: >
      The overstrength factor on the anchors of most components falls from 2.5 to 2, and their forces by a fifth. For a
      few, such as light fixtures, it rises from 1.5 to 2.
    ref: Tables 13.5-1 and 13.6-1
    explains: [component_table.omega0p]
  - impact: moderate
    text: Forces that a diaphragm transfers at an out-of-plane offset take the overstrength factor, and so about double.
    ref: Sec. 12.10.1.1
    explains: [Eh_transfer.offset]
  - impact: minor
    text: >
      Only wood light-frame shear walls excuse a collector from overstrength. Collector forces rise in cold-formed steel
      buildings.
    ref: Sec. 12.10.2.1
    explains: [light_frame_collectors_open]
  - impact: minor
    text: A wall's anchorage force, where it is reduced below the roof, may not fall under the force on the wall itself.
    ref: Sec. 12.11.2.1
    explains: [Fp_anchor.wall_force]
  - impact: minor
    text: Raised air coolers, the fasteners of egress stairs and pneumatic tubes have coefficients of their own.
    ref: Tables 13.5-1 and 13.6-1
    explains: [component_table.air_cooler_elevated, component_table.egress_stair_fastener, component_table.pneumatic_tube]
  - impact: minor
    text: Very light equipment may be exempt whatever its importance factor, and no parapet is exempt in Category B.
    ref: Sec. 13.1.4
    explains: [exempt_light, exempt_parapet_in_B]
  - impact: data
    text: The data has no row for conveyors in 7-16, because no source for it lists one.
    ref: Table 13.6-1
    explains: [component_table.conveyor]
    until: 7-22
