topic: Site hazard

tables:
  kp_table:
    title: Probability factors
    ref: Table 3.1
    <<: &hazard {evidence: two_sources, sources: UTILITYSCRIPTS; CONSTRATUM}
    rows: {column: probability}
    fields:
      kp: {above: 0, max: 2}
  least_hazard_table:
    title: Least values of kp Z
    ref: Table 3.3
    <<: *hazard
    rows: {column: kp, by: interpolation}
    fields:
      kpZ: {above: 0, max: 1}

inputs:
  importance_level:
    title: Importance level
    evidence: two_sources
    sources: CONSTRATUM; MIDAS
    choices: ["2", "3", "4"]
    aliases: {IL2: "2", IL3: "3", IL4: "4"}
    show: summary
    essential: true
    hint: Give 2, 3 or 4, from the National Construction Code.
    ref: Cl. 2.2
  Z:
    title: Hazard design factor
    above: 0
    max: 1
    usual_max: 0.6
    safer: higher
    show: summary
    essential: true
    hint: Take it from Table 3.2 or the maps. Sydney and Melbourne have 0.08.
    ref: Cl. 3.2
  subsoil:
    title: Site sub-soil class
    evidence: two_sources
    sources: UTILITYSCRIPTS; MIDAS
    choices: {Ae: Strong rock, Be: Rock, Ce: Shallow soil, De: Deep or soft soil, Ee: Very soft soil}
    aliases: {A: Ae, B: Be, C: Ce, D: De, E: Ee}
    show: summary
    essential: true
    ref: Cl. 4.2

rules:
  probability:
    title: Annual probability of exceedance
    symbol: P
    choices: [1/100, 1/200, 1/250, 1/500, 1/800, 1/1000, 1/1500, 1/2000, 1/2500]
    aliases:
      {"100": 1/100, "200": 1/200, "250": 1/250, "500": 1/500, "800": 1/800, "1000": 1/1000, "1500": 1/1500, "2000": 1/2000,
       "2500": 1/2500}
    safer: higher
    show: summary
    ref: National Construction Code, Part B1
    evidence: recalled
    first_of:
      unknown: {when: not given(importance_level), needs: "Give importance_level; or the probability, such as 1/500; or kp."}
      level_2: {when: importance_level == "2", formula: '"1/500"', because: The importance level is 2.}
      level_3: {when: importance_level == "3", formula: '"1/1000"', because: The importance level is 3.}
      level_4: {formula: '"1/1500"', because: The importance level is 4.}
  kp:
    title: Probability factor
    above: 0
    max: 1.8
    safer: higher
    show: summary
    formula: kp_table(probability).kp
    ref: Table 3.1
    evidence: derived
  kpZ:
    title: Design hazard
    symbol: kpZ
    above: 0
    max: 1.5
    safer: higher
    show: summary
    formula: kp * Z
    ref: Cl. 3.2
    <<: *hazard
    at_least:
      minimum:
        when: kp == 1 or kp >= 1.3
        because: The product has a least value for this probability.
        formula: least_hazard_table(kp).kpZ
        ref: Table 3.3
      untabulated:
        when: not (kp == 1 or kp >= 1.3)
        because: Table 3.3 has no row for this probability, so Z is taken as at least 0.08.
        formula: 0.08 * kp
        ref: Cl. 3.2
        evidence: assumed

notices:
  hazard_before_amendment:
    about: kpZ
    when: Z < 0.08
    warn: Z = {Z} is under 0.08, the least on the maps since Amendment 2. Check that it comes from the amended standard.
    ref: Table 3.2
    evidence: recalled
  given_hazard_too_low:
    about: kpZ
    when: given(kpZ) and kpZ < 0.08
    warn: The given kpZ = {kpZ} is under 0.08, the least for an annual probability of 1/500.
    ref: Table 3.3
    <<: *hazard
