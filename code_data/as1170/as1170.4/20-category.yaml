topic: Design category

tables:
  category_table:
    title: Values of kp Z that part the design categories
    ref: Table 2.1
    evidence: one_source
    sources: CONSTRATUM
    rows: {column: subsoil}
    fields: {low: &edge {above: 0, max: 1}, high: *edge}

rules:
  EDC:
    title: Earthquake design category
    choices: [I, II, III]
    safer: higher
    show: summary
    ref: Table 2.1
    evidence: two_sources
    sources: CONSTRATUM; MIDAS (which puts exact heights in the lower category)
    first_of:
      level_4:
        when: importance_level == "4"
        because: At importance level 4, Category III starts at a height of 12 m.
        formula: if(hn < 12 m, "II", "III")
      high_hazard:
        when: kpZ > category_table(subsoil).high
        because: The hazard is high for this sub-soil class, so Category III starts at a height of 25 m.
        formula: if(hn < 25 m, "II", "III")
      low_hazard:
        when: importance_level == "2" and kpZ <= category_table(subsoil).low and hn <= 12 m
        because: The hazard is low for this sub-soil class, the importance level is 2, and the height is at most 12 m.
        formula: '"I"'
      other:
        because: For this hazard and importance level, Category III starts at a height of 50 m.
        formula: if(hn < 50 m, "II", "III")

checks:
  static_permitted:
    title: Static analysis permitted
    show: summary
    require: EDC <= "II"
    text: Earthquake Design Category III needs a dynamic analysis.
    ref: Cl. 5.4.2 and 5.5.2
    evidence: recalled

notices:
  category_I:
    about: V
    when: EDC == "I"
    note: >
      In Category I, a force of 0.1 times the weight of each level may serve in place of an analysis. The forces here
      are those of the static analysis.
    ref: Cl. 5.3
    evidence: recalled
