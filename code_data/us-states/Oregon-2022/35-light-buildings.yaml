# The exceptions for one-story steel buildings test the seismic weight at the roof, and not its dead load alone.
topic: System

rules:
  roof_seismic_load:
    title: Seismic weight at the roof, with the walls, per area of roof
    symbol: q_W
    unit: psf
    above: 0
    safer: higher
    only_with: use_one_story_exception
    <<: &seen {ref: "OSSC Secs. 1613.4.3, 1613.4.4, 1613.4.6 and 1613.4.7", evidence: enacted_law, sources: ORE}
    cases:
      from_levels: {when: given(levels), formula: largest(weight / area)}
      from_plan: {formula: W / (plan_X * plan_Y)}
  excepted_frame:
    choices: [OMF, IMF, OCBF, cantilever, none]
    cases:
      cantilever:
        when: system == "cantilever_column_steel_ordinary" and SDC >= "D"
        formula: '"cantilever"'
        <<: *seen
        ref: OSSC Sec. 1613.4.3
  one_story_open:
    formula: >
      excepted_frame != "none" and one_story_or_unknown
      and not_known_that(floor_dead_load > 20 psf) and not_known_that(roof_seismic_load > 20 psf)
      and not (heavy_walls and hn > 35 ft)
    <<: *seen
  height_limit:
    first_of:
      one_story:
        when: use_one_story_exception and one_story_open
        because: >
          The engineer states that the building has one story, with a seismic weight at the roof of at most 20 psf, walls
          included.
        formula: system_exceptions(excepted_frame, SDC).one_story
        <<: *seen

inputs:
  use_one_story_exception:
    title: Exception for a one-story OMF, IMF, OCBF or ordinary cantilever columns (vouches for 20 psf at the roof, walls included)

notices:
  roof_too_heavy:
    about: system_permitted
    when: (use_one_story_exception or use_equipment_exception) and excepted_frame != "none" and roof_seismic_load > 20 psf
    warn: >
      The exception for one-story buildings is not open. The seismic weight at the roof, with the walls, is
      {roof_seismic_load}, and the limit is 20 psf.
    <<: *seen
  roof_weight_unchecked:
    about: system_permitted
    when: (use_one_story_exception or use_equipment_exception) and one_story_open and not known(roof_seismic_load)
    warn: The seismic weight at the roof, with the walls, may be at most 20 psf of roof area. That is not checked.
    advice: To have it checked, give the weight, with plan_X and plan_Y.
    <<: *seen
  cantilever_exceptions: remove
