changes:
  - impact: major
    text: >
      The force on a nonstructural component has a new formula and new coefficients, and depends on the building's own
      period and system. It tends to rise at the roof of a low building, and to fall in a tall, flexible one.
    ref: Sec. 13.3.1
    explains: [Fp_ratio.value]
    also: [component_table.ap, component_table.Rp, component_table.CAR_grade, component_table.CAR_above, component_table.Rpo,
           ap, Rp, Hf, Hf_a1, Hf_a2, R_mu, CAR, Rpo, on_grade, Ta_least, Ta_whole, R_over_omega0_least,
           grade_taken_from_height, structure_could_help]
  - impact: moderate
    text: The overstrength factor on a component's anchors changes for some kinds, mostly falling from 2 to 1.75.
    ref: Tables 13.5-1 and 13.6-1
    explains: [component_table.omega0p]
    also: [anchorage_factor, omega0p]
  - impact: minor
    text: Equipment platforms, and the supports of pipes and ducts, are now designed with coefficients of their own.
    ref: Table 13.6-1
    explains: [component_table.platform_stiff, component_table.platform_r_over_3, component_table.platform_r_up_to_3,
               component_table.platform_other, component_table.support_cable, component_table.support_cold_formed,
               component_table.support_hot_rolled, component_table.support_other_rigid, component_table.support_rod_bending,
               component_table.support_cantilever]
    also: [equipment_on_platform, supports_take_own_row]
  - impact: minor
    text: A component needs an analysis with the structure from 20% of the weight. The special rules began at 25%.
    ref: Sec. 13.2.9
    explains: [heavy_component]
  - impact: minor
    text: With a torsional irregularity, members also take 30% of the force from the other direction.
    ref: Sec. 12.5.3
    explains: [orthogonal_for_all]
  - impact: data
    text: No source shows a successor in 7-22 to the limit of 6 on Rp for attachments, so the data has none.
    ref: Sec. 13.4.1
    explains: [Fp_ratio_attachment]
    also: [Fp_ratio_snug_for_Fp_ratio_attachment, attachment_takes_more]
  - impact: data
    text: The row for conveyors is new only to the data, which has no source for it in 7-16.
    ref: Table 13.6-1
    explains: [component_table.conveyor]
