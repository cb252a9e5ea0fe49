topic: Collectors

inputs:
  use_light_frame_collectors:
    title: Design the collectors without overstrength (vouches that only wood light-frame shear walls brace the building)

rules:
  Eh_transfer:
    ref: Sec. 12.10.1.1
    cases:
      offset:
        when: collector_transfer > 0 kip and not everywhere(not out_of_plane_offset)
        formula: collector_omega0 * collector_transfer
        because: With an out-of-plane offset, a transfer force takes overstrength in place of the increase for irregularity.
  light_frame_collectors_open:
    title: The system is one of wood light-frame shear walls
    formula: >
      system in [bearing_wall_light_frame_wood_wsp, building_frame_light_frame_wood_wsp,
      bearing_wall_light_frame_other_panels, building_frame_light_frame_other_panels]
    ref: Sec. 12.10.2.1
