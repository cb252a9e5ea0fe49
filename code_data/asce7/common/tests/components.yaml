# Expected values are by hand, where no source is named. Published examples are in worked-components.yaml.
- id: height-of-the-attachment
  building: &site
    SDS: 1.0
    risk_category: II
    h: 40 ft
    components:
      - {name: pit, component: chiller, z: -10 ft}
      - {name: slab, component: chiller, at_grade: true}
      - {name: floor, component: chiller, z: 10 ft}
      - {name: roof, component: chiller, z: 40 ft}
      - {name: frame, component: chiller, z: 46 ft}
  expect: {z_over_h: [0, 0, 0.25, 1, 1], Fpv_ratio: 0.2}
  no_notices: [far above the roof]
- id: h-is-that-of-the-levels
  building: {SDS: 1.0, levels: [{elevation: 15 ft}, {elevation: 30 ft}], components: [{z: 15 ft}]}
  expect: {h: 30 ft, z_over_h: [0.5]}
- id: heights-from-a-datum
  building: {<<: *site, components: [{component: RTU, z: 140 ft}]}
  expect: {z_over_h: [1]}
  notices: [far above the roof]
- id: at-grade-and-on-the-roof
  building: {<<: *site, components: [{component: RTU, z: 40 ft, at_grade: true}]}
  notices: [nearer to the roof]
- {id: no-roof-height, building: {<<: *site, h: null}, refused: "h (Average height of the roof above the base) is missing"}
- id: one-item-has-no-height
  building: {<<: *site, components: [{name: A, component: RTU, z: 40 ft}, {name: B, component: RTU}]}
  refused: Item B has no z.

- id: bounds-before-7-22
  editions: &earlier [7-05, 7-10, 7-16]
  source: 0.4 x 1 / 2.5 = 0.16; 0.4 x 2.5 x 3 / 6 = 0.5; 0.4 x 2.5 x 3 / 1.5 = 2; and each times Ip
  building: &bounds
    <<: *site
    components:
      - {component: boiler, z: 0 ft, at_grade: true, Wp: 1000 lb}
      - {component: RTU, z: 40 ft, Wp: 1000 lb}
      - {component: flexible_low_deformability, z: 40 ft, Wp: 1000 lb}
      - {component: boiler, z: 0 ft, at_grade: true, Wp: 1000 lb, Ip: 1.5}
      - {component: RTU, z: 40 ft, Wp: 1000 lb, Ip: 1.5}
      - {component: flexible_low_deformability, z: 40 ft, Wp: 1000 lb, Ip: 1.5}
  expect:
    Fp: [300 lb, 500 lb, 1600 lb, 450 lb, 750 lb, 2400 lb]
    Fpv: [200 lb, 200 lb, 200 lb, 200 lb, 200 lb, 200 lb]
- id: bounds-in-7-22
  editions: [7-22]
  source: 0.4 / 1.5 = 0.267; 0.4 x 3.5 / 1.3 x 1.4 / 2 = 0.75385; 0.4 x 3.5 / 1.3 x 2.8 / 1.5 = 2.01; and each times Ip
  building: *bounds
  expect: {Fp: [300 lb, 753.85 lb, 1600 lb, 450 lb, 1130.77 lb, 2400 lb], Fp_anchorage: [600 lb, 1507.7 lb, 2400 lb, _, _, _]}
  refs: {Hf: Eq. 13.3-5}

- id: weights-of-three-kinds
  building:
    <<: *site
    components:
      - {Fp_ratio: 0.5, anchorage_factor: 2, Wp: 2 kip}
      - {Fp_ratio: 0.5, anchorage_factor: 2, Wp: 30 lb/ft}
      - {Fp_ratio: 0.5, anchorage_factor: 2, Wp: 10 psf}
  expect:
    Fp: [1000 lb, null, null]
    Fp_line: [null, 15 lb/ft, null]
    Fp_area: [null, null, 5 psf]
    Fpv_line: [null, 6 lb/ft, null]
    Fpv_area: [null, null, 2 psf]
    Fp_line_asd: [null, 10.5 lb/ft, null]
    Fpv_line_asd: [null, 4.2 lb/ft, null]
    Fp_area_asd: [null, null, 3.5 psf]
    Fpv_area_asd: [null, null, 1.4 psf]
    Fp_anchorage_line: [null, 30 lb/ft, null]
    Fp_anchorage_area: [null, null, 10 psf]
- id: a-ceiling-weighs-4-psf
  building:
    <<: *site
    components:
      - {component: ceiling, Fp_ratio: 0.5, Wp: 3.9 psf}
      - {component: ceiling, Fp_ratio: 0.5, Wp: 4.1 psf}
      - {component: sign, Fp_ratio: 0.5, Wp: 3.9 psf}
  expect: {Fp_area: [2 psf, 2.05 psf, 1.95 psf], Fpv_area: [0.8 psf, 0.82 psf, 0.78 psf]}

- id: isolator-gap
  source: The upper bound of 1.6 SDS is doubled too
  building:
    <<: *site
    components:
      - {component: isolated_spring, z: 40 ft, snubber_gap: 0.25 in}
      - {component: isolated_spring, z: 40 ft, snubber_gap: 0.26 in}
  editions: [7-22]
  expect: {Fp_ratio: [1.6, 3.2]}
- id: isolator-gap-before-7-22
  source: 0.4 x 2.5 x 3 / 2 = 1.5
  editions: *earlier
  building:
    <<: *site
    components:
      - {component: isolated_spring, z: 40 ft, snubber_gap: 0.25 in}
      - {component: isolated_spring, z: 40 ft, snubber_gap: 0.26 in}
  expect: {Fp_ratio: [1.5, 3.0]}
  no_notices: [a wider one doubles]
- {id: gap-not-given, building: {<<: *site, components: [{component: isolated_spring, z: 40 ft}]}, notices: [a wider one doubles]}
- {id: gap-with-no-isolators, building: {<<: *site, components: [{component: RTU, z: 40 ft, snubber_gap: 1 in}]}, notices: [no isolators]}

- id: Ip-does-not-follow-Ie
  building: &RTU {<<: *site, risk_category: III, components: [{component: RTU, z: 40 ft, Wp: 1000 lb}]}
  expect: {Ip: [1.0]}
  no_notices: [Risk Category IV]
- {id: Ip-in-an-essential-building, building: {<<: *RTU, risk_category: IV}, expect: {Ip: [1.5]}, notices: [In Risk Category IV]}
- id: Ip-stated-in-an-essential-building
  building: {<<: *site, risk_category: IV, components: [{component: RTU, z: 40 ft, Ip: 1.0}]}
  expect: {Ip: [1.0]}
  no_notices: [In Risk Category IV]
- id: Ip-of-an-egress-stair
  editions: [7-10, 7-16, 7-22]
  building: &stair {<<: *site, components: [{component: egress_stair, z: 20 ft}]}
  expect: {Ip: [1.5]}
- {id: no-stairs-in-7-05, editions: [7-05], building: *stair, refused: egress_stair}
- {id: Ip-of-a-pipe, building: {<<: *site, components: [{component: grooved sprinkler pipe, z: 20 ft}]}, notices: [1.5 for sprinkler piping]}
- {id: parapet-is-two-rows, building: {<<: *site, components: [{component: parapet, z: 40 ft}]}, refused: parapet_braced}

- id: anchors-in-7-05
  editions: [7-05]
  source: 1.3 times Fp with Rp = 1.5. For the unit, 0.4 x 2.5 x 3 / 1.5 = 2 is held to 1.6; the fastener has Rp = 1
  building: &anchors
    <<: *site
    components:
      - {component: RTU, z: 40 ft, Wp: 1000 lb}
      - {component: exterior_wall_fastener, z: 40 ft, Wp: 1000 lb}
      - {component: pipe_b31_welded, z: 40 ft, Wp: 1000 lb, Ip: 1.0}
      - {component: exterior_wall_element, z: 40 ft, Wp: 1000 lb}
  expect: {Fp_anchorage: [2080 lb, 1950 lb, 2080 lb, 1040 lb]}
  notices: [found with Rp = 1.5]
- id: anchors-in-7-10
  editions: [7-10]
  source: The pipe's 0.25 rises to the minimum of 0.3, and its attachments take 0.5, with Rp = 6
  building: *anchors
  expect: {Fp_ratio: [0.5, 1.5, 0.3, 0.48], Fp_ratio_attachment: [0.5, 1.5, 0.5, 0.48], Fp_anchorage: [1250 lb, 2250 lb, 1250 lb, 1200 lb]}
  notices: [Rp no higher than 6]
- {id: anchors-in-7-16, editions: [7-16], building: *anchors, expect: {Fp_anchorage: [1000 lb, 1500 lb, 1000 lb, 480 lb]}}

- id: under-a-quarter-of-the-weight
  editions: *earlier
  building: {<<: *site, W: 100 kip, components: [{component: RTU, z: 40 ft, Wp: 24.9 kip}]}
  expect: {Fp: [12.45 kip]}
- id: a-quarter-of-the-weight
  editions: *earlier
  building: {<<: *site, W: 100 kip, components: [{component: RTU, z: 40 ft, Wp: 25 kip}]}
  only: [Fp]
  refused: nonbuilding structure
- id: under-a-fifth-of-the-weight
  editions: [7-22]
  building: {<<: *site, W: 100 kip, components: [{component: RTU, z: 40 ft, Wp: 19.9 kip}]}
  only: [Fp]
  no_notices: [analyzed together]
- id: a-fifth-of-the-weight
  editions: [7-22]
  building: {<<: *site, W: 100 kip, components: [{component: RTU, z: 40 ft, Wp: 20 kip}]}
  only: [Fp]
  notices: [analyzed together]

- {id: exempt-in-A, building: {<<: *RTU, SDS: 0.15, SDC: A}, expect: {Fpv: [30 lb]}, only: [Fp], notices: [are exempt]}
- {id: equipment-in-B, building: {<<: *RTU, SDC: B}, notices: [may be exempt in Category B], no_notices: [are exempt]}
- {id: equipment-in-C, building: {<<: *RTU, SDC: C}, notices: [may be exempt in Category C]}
- {id: equipment-in-D, building: {<<: *RTU, SDC: D}, no_notices: [exempt]}
- {id: essential-equipment-in-C, building: {<<: *RTU, SDC: C, risk_category: IV}, no_notices: [exempt]}
- {id: sign-in-B, building: &sign {<<: *site, SDC: B, components: [{component: sign, z: 9 ft, Wp: 15 lb}]}, notices: [may be exempt]}
- {id: sign-in-C, building: {<<: *sign, SDC: C}, no_notices: [exempt]}
- id: parapet-in-B-before-7-16
  editions: [7-05, 7-10]
  building: &parapet {<<: *sign, components: [{component: unbraced parapet, z: 40 ft}]}
  notices: [no bearing wall or shear wall]
- {id: parapet-in-B, editions: [7-16, 7-22], building: *parapet, no_notices: [exempt]}
- {id: 400-lb, building: &D {<<: *site, SDC: D, components: [{component: pump, z: 9 ft, Wp: 400 lb}]}, notices: [at most 400 lb]}
- {id: 401-lb, building: {<<: *D, components: [{component: pump, z: 9 ft, Wp: 401 lb}]}, no_notices: [exempt]}
- {id: 20-lb, building: {<<: *D, components: [{component: pump, z: 9 ft, Wp: 20 lb}]}, notices: [at most 20 lb]}
- {id: 21-lb, building: {<<: *D, components: [{component: pump, z: 9 ft, Wp: 21 lb}]}, no_notices: [at most 20 lb]}
- {id: 5-plf, building: {<<: *D, components: [{component: conduit, z: 9 ft, Wp: 5 lb/ft}]}, notices: [at most 5 lb/ft]}
- {id: over-5-plf, building: {<<: *D, components: [{component: conduit, z: 9 ft, Wp: 5.1 lb/ft}]}, no_notices: [exempt]}
- id: light-and-essential-before-7-16
  editions: [7-05, 7-10]
  building: &light {<<: *D, components: [{component: pump, z: 9 ft, Wp: 20 lb, Ip: 1.5}]}
  no_notices: [exempt]
- {id: light-and-essential, editions: [7-16, 7-22], building: *light, notices: [at most 20 lb]}

- id: a-building-still-needs-its-system
  building: {<<: *RTU, SD1: 0.6, S1: 0.5, site_class: C, levels: [{elevation: 40 ft, weight: 900 kip}]}
  refused: system (Seismic force-resisting system) is missing
