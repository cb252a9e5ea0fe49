# One steel moment frame under four standards. Each has the hazard of a site in its own country, on stiff soil.
# What describes the building stands at the top, and each standard's own values under its edition.
name: Four-story steel frame
units: si
compare: [7-22, en1998-1, as1170.4, nbc-2020]
levels:
  - {name: "1", elevation: 4, weight: 4000, stiffness: 420, gravity_load: 4600}
  - {name: "2", elevation: 7.5, weight: 4000, stiffness: 420, gravity_load: 4600}
  - {name: "3", elevation: 11, weight: 4000, stiffness: 340, gravity_load: 4600}
  - {name: Roof, elevation: 14.5, weight: 2500, stiffness: 220, gravity_load: 2700}
editions:
  7-22:
    risk_category: II
    system: steel_special_moment_frame
    site_class: C
    SMS: 1.2
    SM1: 0.6
    Ss: 1.1
    S1: 0.4
    TL: 8 s
    irregularities: []
  en1998-1:
    agR: 0.2 g
    importance_class: II
    ground_type: B
    spectrum_type: 1
    system: steel_moment_frame
    ductility_class: DCH
    multi_bay: true
    regular_in_plan: true
    regular_in_elevation: true
  as1170.4:
    importance_level: 2
    Z: 0.11
    subsoil: Ce
    system: steel_intermediate_moment_frame
  nbc-2020:
    importance_category: Normal
    site_class: C
    Sa: {periods: [0.2, 0.5, 1, 2, 5, 10], Sa: [0.848, 0.751, 0.425, 0.257, 0.080, 0.029]}
    system: steel_ductile_moment_frame
    irregularity_types: []
