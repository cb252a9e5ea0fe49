# The French spectrum of zones 1 to 4 takes the place of Type 2, in tables/spectrum_table.csv.
topic: Seismic action

tables:
  zone_table:
    title: Reference accelerations of the French seismic zones
    ref: French annex, Cl. 3.2.1(2)
    <<: &zones {evidence: two_sources, sources: OUROCODE; MIDAS}
    rows: {column: zone}
    fields:
      agR: {unit: m/s^2, above: 0}

inputs:
  zone:
    title: Seismic zone
    evidence: two_sources
    sources: OUROCODE; MIDAS
    choices: ["1", "2", "3", "4", "5"]
    show: summary
    essential: true
    hint: Give the zone of the commune, from 1 to 5.
    ref: French annex, Cl. 3.2.1(2)

rules:
  agR:
    essential: false
    formula: zone_table(zone).agR / gravity
    ref: French annex, Cl. 3.2.1(2)
    evidence: derived
  spectrum_type:
    essential: false
    safer: same
    ref: French annex, Cl. 3.2.2.2(2)
    cases:
      antilles: {when: zone == "5", formula: '"1"', because: Zone 5 keeps the Type 1 spectrum., evidence: recalled}
      others: {formula: '"2"', because: "Zones 1 to 4 have the French spectrum, in place of Type 2.", <<: *zones}
  nu:
    formula: 0.4
    ref: French annex, Cl. 4.4.3.2(2)
    <<: &ourocode {evidence: one_source, sources: OUROCODE}

notices:
  recommended_values:
    about: Sd
    when: true
    note: The zones, spectra and nu are the French ones. All else, the importance factors included, is as EN 1998-1 recommends.
    ref: French annex
    evidence: recalled
  no_design_required:
    about: Sd
    when: zone == "1" or importance_class == "I" or (zone == "2" and importance_class == "II")
    note: French rules ask for no seismic design of a building of class {importance_class} in this zone.
    ref: French annex, Cl. 3.2.1(5)
    <<: *ourocode

settings:
  report:
    criteria:
      [zone, agR, importance_class, gamma_I, ag, ground_type, S, TC, system, ductility_class, q, T, Sd, total_mass, Fb,
       {title: Method of analysis, cases: [{text: Lateral force method}]}]
