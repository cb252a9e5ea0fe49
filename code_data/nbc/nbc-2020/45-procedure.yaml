topic: Method of analysis

inputs:
  irregularity_types:
    title: Structural irregularities
    evidence: recalled
    type: set
    choices:
      vertical_stiffness: Type 1, vertical stiffness
      mass: Type 2, weight (mass)
      geometric: Type 3, vertical geometric
      in_plane_discontinuity: Type 4, in-plane discontinuity
      out_of_plane_offset: Type 5, out-of-plane offsets
      weak_story: Type 6, weak story
      torsional_sensitivity: Type 7, torsional sensitivity
      non_orthogonal: Type 8, non-orthogonal systems
      gravity_induced: Type 9, gravity-induced lateral demand
      sloped_column: Type 10, sloped column
    aliases:
      {"1": vertical_stiffness, "2": mass, "3": geometric, "4": in_plane_discontinuity, "5": out_of_plane_offset, "6": weak_story,
       "7": torsional_sensitivity, "8": non_orthogonal, "9": gravity_induced, "10": sloped_column, weak storey: weak_story}
    essential: true
    hint: List their type numbers, or write [] for a regular building.
    ref: Table 4.1.8.6.

rules:
  needs_dynamic:
    title: An irregularity rules out the static procedure in SC3 and SC4
    type: flag
    show: hidden
    formula: not everywhere(not irregularity_types has [vertical_stiffness, torsional_sensitivity, gravity_induced, sloped_column])
    ref: Clause 4.1.8.7.(1)(c)
    <<: &calculator {evidence: one_source, sources: INFRASPECTIVE}
  irregular:
    title: The building is irregular
    type: flag
    show: hidden
    formula: >
      needs_dynamic or not everywhere(not irregularity_types has
      [mass, geometric, in_plane_discontinuity, out_of_plane_offset, weak_story, non_orthogonal])
    ref: Article 4.1.8.6.
    evidence: derived

checks:
  static_permitted:
    title: Equivalent static force procedure permitted
    show: summary
    ref: Sentence 4.1.8.7.(1)
    <<: *calculator
    first_of:
      low_seismicity:
        when: SC <= "SC2"
        because: The procedure is open to any building in SC1 and SC2.
        require: SC <= "SC2"
        ref: Clause 4.1.8.7.(1)(a)
      tall:
        when: hn >= 60 m
        because: In SC3 and SC4, the procedure is only for buildings under 60 m.
        require: hn < 60 m
        text: In Seismic Category {SC}, a height of {hn} needs a dynamic analysis, as it is not under 60 m.
        ref: Clause 4.1.8.7.(1)(b)
      regular:
        when: not irregular
        because: The building is regular and under 60 m, so its period must be under 2 s in both directions.
        require: T < 2 s and everywhere(T < 2 s)
        text: In Seismic Category {SC}, a period of 2 s or more in either direction needs a dynamic analysis.
        ref: Clause 4.1.8.7.(1)(b)
      barred:
        when: needs_dynamic
        because: In SC3 and SC4, the procedure is not for irregularities of Types 1, 7, 9 and 10.
        require: not needs_dynamic
        text: In Seismic Category {SC}, an irregularity of Type 1, 7, 9 or 10 needs a dynamic analysis.
        ref: Clause 4.1.8.7.(1)(c)
      irregular:
        because: The building is irregular, so it must be under 20 m, with a period under 0.5 s in both directions.
        require: hn < 20 m and T < 0.5 s and everywhere(T < 0.5 s)
        text: >
          In Seismic Category {SC}, an irregular building needs a dynamic analysis unless it is under 20 m, with a period
          under 0.5 s in both directions.
        ref: Clause 4.1.8.7.(1)(c)

notices:
  weak_story:
    about: V
    when: irregularity_types has [weak_story]
    warn: A weak story is barred outside SC1, and needs higher forces there. Neither is applied here.
    ref: Sentence 4.1.8.10.(1)
    evidence: recalled
  post_disaster_ductility:
    about: Rd
    when: importance_category == "Post-disaster" and Rd < 2
    warn: A post-disaster building needs a system with an Rd of at least 2.0, and this one has {Rd}.
    ref: Sentence 4.1.8.10.(2)
    evidence: recalled
