changes:
  - impact: major
    text: >
      Community colleges (DSA-SS/CC) and some health buildings (OSHPD 1R, 2 and 5) are in Category D or higher, with its
      limits on systems and its redundancy factor.
    ref: CBC Secs. 1613.2 and 1617.10.1
    explains: [SDC.health_building, SDC.college]
    also: [agency, health_building, college, SDC.one_table, SDC.mapped, category_under_D, agency_not_named,
           one_table_could_help, chapter_16A]
  - impact: moderate
    text: >
      Colleges may not use light-frame walls with other panels. Neither they nor those health buildings may use
      cold-formed special bolted moment frames.
    ref: CBC Sec. 1617.12.2 and Chapter 22
    explains: [tabulated_limit.college, tabulated_limit.health_building]
    also: [tabulated_limit, limit_each, use_approved_system, barred_for_college, barred_for_health, barred_system_on_roof,
           barred_for_college_for_limit_each, barred_for_health_for_limit_each]
  - impact: moderate
    text: Colleges may not have an extreme soft story in Category D.
    ref: CBC Sec. 1617.12.6
    explains: [irregularity_permitted.college]
    also: [irregularity_permitted.D]
  - impact: moderate
    text: College foundations are designed for the strength of the superstructure, or for overstrength if that is less.
    ref: CBC Sec. 1617.12.9
    explains: [foundation_strength]
  - impact: moderate
    text: A college building that retains earth takes the unbalanced pressure and its seismic increment with the lateral forces.
    ref: CBC Sec. 1617.12.7
    explains: [earth_pressure]
  - impact: minor
    text: Colleges may not use the exception for moment frames that enclose equipment.
    ref: CBC Secs. 1617.12.3 to 1617.12.5
    explains: [no_equipment_exception]
    also: [equipment_open]
  - impact: minor
    text: In colleges, concrete and masonry walls are anchored for at least 280 lb/ft.
    ref: CBC Sec. 1617.2.3
    explains: [Fp_anchor.college]
  - impact: minor
    text: In colleges, only wood shear walls free their collectors from overstrength.
    ref: CBC Sec. 1617.12.8
    explains: [wood_collectors_only]
  - impact: minor
    text: In those health buildings, equipment for life safety or life support takes Ip = 1.5.
    ref: CBC Sec. 1613.7
    explains: [life_support_equipment]
