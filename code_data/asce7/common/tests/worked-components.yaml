# Worked examples by others, of components, walls, collectors and the orthogonal combination. Where a source gives only
# ratios, the weight here is 1,000 lb. Where it prints a wrong value, the note says so and the right one is expected.
- id: masonry-parapet
  source: Design of Reinforced Masonry Structures, Example 6.1, page 6.37
  editions: [7-05]
  building: {SDS: 1.0, risk_category: III, components: [{component: parapet_unbraced, z_over_h: 1, Wp_line: 224 lb/ft}]}
  expect: {ap: [2.5], Rp: [2.5], Ip: [1.0], Fp_ratio: [1.2], Fp_line: [269 lb/ft]}
  tolerance: printed
- id: b31-pipe-minimum-governs
  source: CAESAR II user's guide, seismic example, as copied in Eng-Tips thread 290365
  note: The source prints 0.1149 for 0.7 x 0.20694.
  editions: [7-05, 7-10, 7-16]
  building: {SDS: 1.0347, components: [{component: pipe_b31_welded, Ip: 1.0, z_over_h: 0.5, Wp: 1000 lb}]}
  expect: {Fp_ratio: [0.31041], Fpv_ratio: 0.20694, Fp_asd: [217.3 lb], Fpv_asd: [144.9 lb]}
  refs: {Fp_ratio: Eq. 13.3-3}
  tolerance: printed
- id: pipe-rp-3-5
  source: https://docs.hexagonppm.com/r/ru-RU/CAESAR-II-Users-Guide/Version-12/335699
  note: The manual changed Rp from 12 to 3.5, but kept the lower bound as its answer.
  editions: [7-10]
  building: {SDS: 1.0347, components: [{ap: 2.5, Rp: 3.5, Ip: 1.0, z_over_h: 0.5, Wp: 1000 lb}]}
  expect: {Fp_ratio: [0.59126], Fp_asd: [413.9 lb]}
  tolerance: printed
- id: heat-pump-above-roof
  source: https://lfportal.everettwa.gov/WebLink/0/doc/1614580/Page69.aspx
  note: The sheet takes z/h = 1.17 and prints 99.3 lb, though z/h need not exceed 1.
  editions: [7-10]
  building: {SDS: 0.876, h: 12 ft, components: [{component: hvac_air_side, Ip: 1.0, z: 14 ft, Wp: 204 lb}]}
  expect: {Fp: [89.35 lb], Fpv: [35.7 lb]}
  tolerance: printed
- id: rooftop-unit
  source: https://lfportal.everettwa.gov/WebLink/0/doc/1550732/Page60.aspx, and page 64 for the second unit
  editions: [7-16]
  building:
    SDS: 1.083
    h: 20 ft
    components: [{component: RTU, Ip: 1.0, z: 20 ft, Wp: 520 lb}, {component: RTU, Ip: 1.0, z: 20 ft, Wp: 770 lb}]
  expect: {Fp_ratio: [0.54, 0.54], Fp: [281 lb, 416 lb], Fpv: [113 lb, 167 lb], Fp_asd: [197 lb, _]}
  tolerance: printed
- id: security-closure
  source: https://publicdocs.santa-ana.org/BuildingWeblink/0/doc/375324/Page10.aspx
  editions: [7-16]
  building: {SDS: 1.027, h: 20 ft, components: [{ap: 1.0, Rp: 2.5, Ip: 1.0, z: 11.458333 ft, Wp_area: 2.7 psf}]}
  expect: {Fp_area: [0.95 psf]}
  tolerance: printed
- id: hung-hood
  source: https://publicdocs.santa-ana.org/BuildingWeblink/0/doc/375308/Page106.aspx
  editions: [7-16]
  building: {SDS: 1.70, components: [{component: hood, Ip: 1.0, z_over_h: 1, Wp: 0.60 kip}]}
  expect: {Fp_ratio: [0.85], Fp: [0.51 kip]}
- id: component-at-base
  source: https://calcs.app/analysis/nonstructural-components-seismic-demand
  editions: [7-16]
  building: {SDS: 0.85, h: 30 ft, components: [{ap: 1.0, Rp: 1.0, Ip: 1.0, z: 0 ft, Wp: 250 lb}]}
  expect: {Fp: [85 lb]}
- id: nist-cabinet
  source: NIST GCR 18-917-43, section 4.9.2 and Table 4-10, as quoted in the tests of github.com/clay-good/anvilate
  editions: [7-16]
  building: {SDS: 1.0, components: [{component: storage_cabinet, Ip: 1.0, z_over_h: 0.75, Wp: 1000 lb}]}
  expect: {Fp_ratio: [0.40], Fp_anchorage: [800 lb]}
- id: nist-braced-frame-profile
  source: NIST GCR 18-917-43, Tables 4-3, 4-12 and 4-14, as quoted in the tests of github.com/clay-good/anvilate
  note: The report prints R_mu as 1.33, and keeps it at z = 0. It does not print Hf.
  editions: [7-22]
  building: &nist
    SDS: 1.0
    Ta: 0.41 s
    R: 3.25
    omega0: 2.0
    Ie: 1.0
    components:
      - &item {z_over_h: 0, at_grade: false, CAR: 1.0, Rpo: 1.3, omega0p: 1.5, Ip: 1.0, Wp: 1 kip}
      - {<<: *item, z_over_h: 0.25}
      - {<<: *item, z_over_h: 0.5}
      - {<<: *item, z_over_h: 0.75}
      - {<<: *item, z_over_h: 1}
  expect:
    R_mu: [1.337, 1.337, 1.337, 1.337, 1.337]
    Hf: [1.0, 1.60976, 2.21956, 2.83198, 3.48721]
    Fp_ratio: [0.30, 0.37, 0.51, 0.65, 0.80]
    Fp_anchorage: [0.45 kip, 0.56 kip, 0.77 kip, 0.98 kip, 1.20 kip]
  tolerance: printed
- id: nist-upper-bound
  source: NIST GCR 18-917-43, Tables 4-12 and 4-13, as quoted in the tests of github.com/clay-good/anvilate
  note: The formula gives 3.21. The report holds it to a proposed 2.00, where 7-22 kept 1.6.
  editions: [7-22]
  building: {<<: *nist, components: [{<<: *item, z_over_h: 1, CAR: 4.0}]}
  expect: {Fp_ratio: [1.6]}
  refs: {Fp_ratio: Eq. 13.3-2}
- id: hf-stiff-building
  source: &panacheg https://www.panacheg.com/blog/hf-rmu-height-amplification-asce-7-22
  editions: [7-22]
  building: {Ta: 0.4 s, components: [{z_over_h: 0}, {z_over_h: 0.5}, {z_over_h: 1}]}
  expect: {Hf: [1.0, 2.25, 3.5]}
- id: hf-flexible-roofs
  source: *panacheg
  note: The article drops the a2 term, and prints 2.0.
  editions: [7-22]
  building: {Ta: 1.0 s, components: [{z_over_h: 1}]}
  expect: {Hf: [2.84]}
- id: hf-flexible-roofs-at-3-s
  source: *panacheg
  note: The article turns to Eq. 13.3-5, which is not required, and prints 3.5.
  editions: [7-22]
  building: {Ta: 3.0 s, components: [{z_over_h: 1}]}
  expect: {Hf: [2.3156]}
- id: hf-mid-height
  source: Tests of a public 7-22 equipment anchorage calculator (repository not identified)
  editions: [7-22]
  building: {Ta: 0.5 s, h: 100 ft, components: [{z: 50 ft}]}
  expect: {Hf_a1: 2.0, Hf_a2: 0.36, Hf: [2.000]}
  tolerance: printed

- id: masonry-wall-out-of-plane
  source: Design of Reinforced Masonry Structures, Example 6.1, pages 6.36 and 6.37
  note: The book's force on the whole height of the wall is that of an anchor which holds all of it.
  editions: [7-05]
  building: {SDS: 1.0, Ie: 1.25, wall_anchors: [{wall_weight: 84 psf, tributary_height: 22.67 ft, Lf: 0 ft}]}
  expect: {Fp_wall: [42 psf], Fp_anchor: [952 lb/ft]}
  tolerance: printed
- id: wall-anchor-short-span
  source: https://calcs.app/analysis/wall-anchorage
  note: The program prints 396.7 lb on 56 by 12 in of wall, which is 85 psf.
  editions: [7-10, 7-16, 7-22]
  building: {SDS: 0.85, Ie: 1.0, wall_anchors: [{wall_weight: 250 psf, tributary_height: 56 in, Lf: 10 ft, spacing: 12 in}]}
  expect: {Wp_wall: [1166.7 lb/ft], Fp_wall: [85 psf], ka: [1.1], anchor_force: [436.3 lb]}
  tolerance: printed
- id: collector-first-printing-cap
  source: http://www.eng-tips.com/viewthread.cfm?qid=295618
  note: >
    Each level weighs 100 kip here. The first printing of 7-10 capped these forces at 12.4 kip; that cap is never applied.
    The thread has no diaphragm forces, so they are left out.
  editions: [7-10]
  building:
    SDS: 0.31
    Ie: 1.0
    SDC: C
    omega0: 3.0
    levels: [{elevation: 10 ft, weight: 100 kip}]
    collectors:
      - &collector {Q_Fx: 4 kip, Q_Fpx: 0 kip, share: 1}
      - {<<: *collector, Q_Fx: 5 kip}
      - {<<: *collector, Q_Fx: 9 kip}
      - {<<: *collector, Q_Fx: 10 kip}
      - {<<: *collector, Q_Fx: 15 kip}
      - {<<: *collector, Q_Fx: 20 kip}
      - {<<: *collector, Q_Fx: 25 kip}
  expect: {F_collector: [12 kip, 15 kip, 27 kip, 30 kip, 45 kip, 60 kip, 75 kip]}
- id: skewed-wall-100-30
  source: &course Public notes of a California seismic exam course, chapter 5 (repository not identified)
  editions: [7-16]
  building: {SDC: C, irregularities: [nonparallel], orthogonal_effects: [{effect_x: 150 kip, effect_y: 200 kip}]}
  expect: {x_leads: [210 kip], y_leads: [245 kip], QE_orthogonal: [245 kip]}
- id: corner-column-100-30
  source: *course
  editions: [7-16]
  building: {SDC: D, orthogonal_effects: [{effect_x: 15 kip, effect_y: 20 kip, shared: true}]}
  expect: {QE_orthogonal: [24.5 kip]}
