# Expected values are by hand. Each wall holds 100 psf x 18 ft = 1,800 lb/ft, unless it says otherwise.
- id: tilt-up-wall
  building: &site
    SDS: 1.0
    risk_category: II
    wall_anchors: [{wall_weight: 100 psf, tributary_height: 18 ft, Lf: 150 ft, spacing: 4 ft}]
  expect:
    Fp_wall: [40 psf]
    Fp_anchor: [1440 lb/ft]
    Fp_anchor_steel: [2016 lb/ft]
    anchor_force: [5760 lb]
    anchor_force_steel: [8064 lb]
  no_notices: [bending between]
- {id: walls-need-no-structure, building: *site, no_notices: [give]}
- id: allowable-stress
  building: {<<: *site, method: ASD}
  expect:
    Fp_wall_asd: [28 psf]
    Fp_anchor_asd: [1008 lb/ft]
    Fp_anchor_steel_asd: [1411.2 lb/ft]
    anchor_force_asd: [4032 lb]
    anchor_force_steel_asd: [5644.8 lb]
- {id: essential-wall, building: {<<: *site, risk_category: IV}, expect: {Fp_wall: [60 psf], Fp_anchor: [2160 lb/ft]}}
- {id: over-a-tenth-of-the-weight, building: {<<: *site, SDS: 0.26}, expect: {Fp_wall: [10.4 psf]}}
- {id: a-tenth-of-the-weight, building: {<<: *site, SDS: 0.24}, expect: {Fp_wall: [10 psf]}}
- id: anchors-far-apart
  building: {<<: *site, wall_anchors: [{wall_weight: 100 psf, tributary_height: 18 ft, Lf: 150 ft, spacing: 49 in}]}
  notices: [bending between]
- id: the-span-is-never-guessed
  building: &no_span {<<: *site, wall_anchors: [{name: North, wall_weight: 100 psf, tributary_height: 18 ft}]}
  refused: Wall anchor North has no Lf.
- {id: rigid-diaphragm, building: {<<: *no_span, diaphragm: rigid}, expect: {Fp_anchor: [720 lb/ft]}}
- id: flexible-with-no-span
  building: {<<: *site, diaphragm: flexible, wall_anchors: [{wall_weight: 100 psf, tributary_height: 18 ft, Lf: 0 ft}]}
  notices: [as if to a rigid one]
- {id: steel-parts-in-C, building: {<<: *site, SDC: C}, expect: {Fp_anchor_steel: [2016 lb/ft]}}
- {id: wall-in-A, building: {<<: *site, SDS: 0.1, SDC: A}, notices: [least anchorage]}

- id: ka
  editions: &later [7-10, 7-16, 7-22]
  building:
    <<: *site
    wall_anchors:
      - {wall_weight: 100 psf, tributary_height: 18 ft, Lf: 0 ft}
      - {wall_weight: 100 psf, tributary_height: 18 ft, Lf: 99 ft}
      - {wall_weight: 100 psf, tributary_height: 18 ft, Lf: 101 ft}
      - {wall_weight: 100 psf, tributary_height: 18 ft, Lf: 15.24 m, concrete_or_masonry: false}
  expect: {ka: [1, 1.99, 2, 1.5], Fp_anchor_steel: [1008 lb/ft, _, _, 1080 lb/ft]}
- {id: over-the-minimum, editions: *later, building: {<<: *site, SDS: 0.51}, expect: {Fp_anchor: [734.4 lb/ft]}}
- {id: the-minimum-has-ka, editions: *later, building: {<<: *site, SDS: 0.49}, expect: {Fp_anchor: [720 lb/ft]}}
- {id: steel-parts-in-B, editions: *later, building: {<<: *site, SDS: 0.3, SDC: B}, expect: {Fp_anchor_steel: [720 lb/ft]}}
- id: five-psf
  editions: *later
  building:
    <<: *site
    wall_anchors:
      - {wall_weight: 12 psf, tributary_height: 10 ft, Lf: 0 ft}
      - {wall_weight: 13 psf, tributary_height: 10 ft, Lf: 0 ft}
  expect: {Fp_anchor: [50 lb/ft, 52 lb/ft]}

- id: no-reduction-until-asked
  editions: *later
  building: &floors
    <<: *site
    h: 40 ft
    diaphragm: rigid
    wall_anchors:
      - {wall_weight: 100 psf, tributary_height: 18 ft, z: 4 ft}
      - {wall_weight: 100 psf, tributary_height: 18 ft, z: 20 ft}
      - {wall_weight: 100 psf, tributary_height: 18 ft, z: 40 ft}
  expect: {Fp_anchor: [720 lb/ft, 720 lb/ft, 720 lb/ft]}
- {id: the-reduction-could-help, editions: [7-10], building: *floors, notices: [would lower the anchorage force]}
- id: reduction-in-7-10
  editions: [7-10]
  source: 0.4 x 720 = 288 is under 0.2 x 1,800; 2/3 x 720 = 480
  building: &reduced {<<: *floors, use_anchor_reduction: true}
  expect: {Fp_anchor: [360 lb/ft, 480 lb/ft, 720 lb/ft]}
- id: the-wall-force-undoes-the-reduction
  editions: &latest [7-16, 7-22]
  building: *reduced
  expect: {Fp_anchor: [720 lb/ft, 720 lb/ft, 720 lb/ft]}
- {id: the-reduction-cannot-help, editions: *latest, building: *floors, no_notices: [would lower the anchorage force]}
- id: reduction-of-the-minimum
  editions: *latest
  source: 0.2 x 1.5 x 1,800 = 540 at the roof; below it, 0.2 x 1,800 is over 0.4 x 0.3 x 1.5 x 1,800 = 324
  building: {<<: *reduced, SDS: 0.3, risk_category: IV}
  expect: {Fp_anchor: [360 lb/ft, 360 lb/ft, 540 lb/ft]}
- id: a-flexible-roof-bars-the-reduction
  editions: *later
  building:
    <<: *reduced
    wall_anchors:
      - {wall_weight: 100 psf, tributary_height: 18 ft, z: 20 ft}
      - {wall_weight: 100 psf, tributary_height: 18 ft, z: 40 ft, Lf: 50 ft}
  expect: {Fp_anchor: [720 lb/ft, 1080 lb/ft]}
  notices: [is not reduced]

- {id: no-reduction-in-7-05, editions: [7-05], building: *reduced, expect: {Fp_anchor: [720 lb/ft, 720 lb/ft, 720 lb/ft]}, notices: [no reduction]}
- id: 400-plf
  editions: [7-05]
  building: &light
    <<: *no_span
    diaphragm: rigid
    wall_anchors: [{wall_weight: 99 psf, tributary_height: 10 ft}, {wall_weight: 101 psf, tributary_height: 10 ft}]
  expect: {Fp_anchor: [400 lb/ft, 404 lb/ft]}
- {id: over-280-plf, editions: [7-05], building: {<<: *light, SDS: 0.71}, expect: {Fp_anchor: [284 lb/ft, 286.84 lb/ft]}}
- {id: 280-plf, editions: [7-05], building: {<<: *light, SDS: 0.69}, expect: {Fp_anchor: [280 lb/ft, 280 lb/ft]}}
- {id: doubled-in-C, editions: [7-05], building: {<<: *site, SDS: 0.45, SDC: C}, expect: {Fp_anchor: [648 lb/ft]}}
- id: not-doubled-in-B
  editions: [7-05]
  building: {<<: *site, SDS: 0.45, SDC: B}
  expect: {Fp_anchor: [324 lb/ft], Fp_anchor_steel: [324 lb/ft]}
- id: only-concrete-and-masonry-in-7-05
  editions: [7-05]
  building: {<<: *site, wall_anchors: [{wall_weight: 15 psf, tributary_height: 5 ft, Lf: 30 ft, concrete_or_masonry: false}]}
  expect: {Fp_wall: [6 psf], Fp_anchor: null}
