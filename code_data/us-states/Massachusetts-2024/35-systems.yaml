# The notes that go with the changes in tables/systems.csv.
topic: System

rules:
  other_panels:
    title: There are light-frame walls with other panels, in Category B or C
    <<: &condition {type: flag, show: hidden, ref: 780 CMR 1613, evidence: derived}
    formula: >
      SDC in [B, C] and if(several_systems,
      any(each_system in [bearing_wall_light_frame_other_panels, building_frame_light_frame_other_panels]),
      system in [bearing_wall_light_frame_other_panels, building_frame_light_frame_other_panels])
  undetailed_steel:
    title: There is steel without seismic detailing
    <<: *condition
    formula: if(several_systems, any(each_system == "steel_not_seismically_detailed"), system == "steel_not_seismically_detailed")
  heaviest_level:
    title: Greatest seismic weight of a level, per area
    symbol: q_W,max
    unit: psf
    above: 0
    safer: higher
    only_with: other_panels
    formula: largest(weight / area)
    ref: 780 CMR 1613, note 1 to Table 12.2-1
    evidence: derived

checks:
  other_panels_permitted:
    title: Limits on walls with other panels
    show: summary
    only_with: other_panels
    not_applicable: {when: not other_panels, text: There are no such walls in Category B or C.}
    <<: &note_1 {ref: "780 CMR 1613, note 1 to Table 12.2-1", evidence: enacted_law, sources: MA}
    cases:
      essential:
        when: risk_category == "IV"
        not_permitted: Walls with other panels are not permitted in Risk Category IV.
      light:
        because: Walls with other panels may brace only levels of at most 25 psf.
        require: heaviest_level <= 25 psf
        text: A level weighs {heaviest_level}, and walls with other panels may brace at most 25 psf.
        advice: Choose another system, such as walls with structural wood panels.

notices:
  other_panels_where:
    about: system_permitted
    when: other_panels
    note: Walls with other panels may serve only as exterior walls and fire-rated walls.
    <<: *note_1
  undetailed_steel_connections:
    about: system_permitted
    when: undetailed_steel
    warn: >
      With R = 3 steel, connections take twice the seismic force, up to the expected strength of the brace (Ry Fy Ag) or
      beam (1.1 Ry Mp). K-braces are barred, and columns and the beams at V-braces have further rules. None is checked.
    <<: *note_1
    ref: 780 CMR 1613, note 2 to Table 12.2-1
