changes:
  - impact: major
    text: >
      The exceptions for one-story ordinary and intermediate steel frames count the walls in the 20 psf at the roof, so
      fewer buildings qualify.
    ref: OSSC Secs. 1613.4.4, 1613.4.6 and 1613.4.7
    explains: [roof_too_heavy, roof_weight_unchecked]
    also: [roof_seismic_load, one_story_open]
  - impact: moderate
    text: Ordinary steel cantilever columns are permitted in Categories D to F, for one light story of up to 35 ft.
    ref: OSSC Sec. 1613.4.3
    explains: [excepted_frame.cantilever]
    also: [excepted_frame, system_exceptions, cantilever_exceptions]
  - impact: moderate
    text: >
      Extreme torsion bars neither the increased height nor Categories E and F, where the stories that have it drift at
      most 0.25% at their corners.
    ref: OSSC Secs. 1613.4.5 and 1613.4.8
    explains: [small_drift_used]
    also: [use_small_drift_exception, corner_drift_ratio, twists_with_small_drift, torsion_excused, height_increase_open,
           irregularity_permitted.E_or_F, small_drift_denied, small_drift_could_help]
  - impact: moderate
    text: >
      On Site Classes D and E, the lower limit on a site study falls toward the tabulated Fv by the share of the hazard
      that comes from the Cascadia interface.
    ref: OSSC Sec. 1613.4.14
    explains: [Fv_study.cascadia]
    also: [cascadia_share, Fv_study_plain]
  - impact: minor
    text: In the two-stage procedure, each part qualifies for its method of analysis at its own height.
    ref: OSSC Sec. 1613.4.1
    explains: [elf_permitted.own_heights]
    also: [parts_qualify, by_own_heights, elf_permitted.two_stage_other, upper_procedure_not_checked]
  - impact: minor
    text: Mechanical and electrical components are exempt up to 75 lb, in place of 20 lb.
    ref: OSSC Sec. 1613.4.2
    explains: [exempt_light]
    also: [exempt_small]
  - impact: minor
    text: Library stack rooms count as storage, so a quarter of their live load is in the seismic weight.
    ref: OSSC Sec. 1613.4.10
    explains: [library_stacks]
  - impact: minor
    text: Category A from low mapped values is deleted from the code's own text, though ASCE 7 still allows it.
    ref: OSSC Sec. 1613.2.1
    explains: [shortcut_by_standard]
