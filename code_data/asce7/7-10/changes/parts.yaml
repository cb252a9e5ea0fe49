changes:
  - impact: moderate
    text: >
      The force that anchors a wall now grows with the span of a flexible diaphragm, and reaches its old level at 100 ft.
      It applies to all structural walls, has new minimums in place of those per foot of wall, and may be reduced below
      the roof.
    ref: Sec. 12.11.2
    explains: [Fp_anchor]
    also: [ka, anchor_reduction_open, Fp_anchor_reduced, anchor_reduction_denied, anchor_reduction_could_help]
  - impact: moderate
    text: >
      Anchors of components in concrete or masonry take an overstrength factor, mostly 2.5, in place of a factor of 1.3
      and a limit on Rp. Their forces rise for some components and fall for others. Supplement 1 added the factor.
    ref: Sec. 13.4.2
    explains: [anchorage_factor, omega0p]
    also: [component_table.omega0p, Fp_ratio_attachment, ductile_anchors_take_less, attachment_takes_more,
           no_anchorage_overstrength]
  - impact: minor
    text: The forces on signs fall by a sixth, and those on conduit and rigid cable trays rise by 4%.
    until: 7-22
    ref: Tables 13.5-1 and 13.6-1
    explains: [component_table.sign.Rp, component_table.conduit.ap, component_table.conduit.Rp,
               component_table.cable_tray_rigid.ap, component_table.cable_tray_rigid.Rp]
  - impact: minor
    text: Book shelving and egress stairs have coefficients of their own.
    ref: Table 13.5-1
    explains: [component_table.library_shelving, component_table.egress_stair]
  - impact: minor
    text: >
      The minimum diaphragm force is no longer multiplied by the overstrength factor in designing a collector. Collector
      forces fall where that minimum governs.
    ref: Sec. 12.10.2.1
    explains: [Q_Fpx, F_collector.least_diaphragm_force]
    also: [Fpx_before_minimum]
  - impact: minor
    text: >
      The gap between two structures is the square root of the sum of the squares of their displacements, and a structure
      stands back from a property line by its own. 7-05 gave no formula, so the larger plain sum is used for it here.
    ref: Sec. 12.12.3
    explains: [separation]
