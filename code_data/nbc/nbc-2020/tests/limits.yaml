# Each edge of the seismic categories, the height limits and the choice of procedure, from both sides.
- id: category-at-0.199-and-0.099
  building: {Sa_02: 0.199, Sa_05: 0.15, Sa_1: 0.099, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, T: 0.3 s}
  expect: {SC: SC1}
- id: category-at-0.2-and-0.05
  building: {Sa_02: 0.2, Sa_05: 0.15, Sa_1: 0.05, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, T: 0.3 s}
  expect: {SC: SC2}
- id: category-at-0.349-and-0.199
  building: {Sa_02: 0.349, Sa_05: 0.15, Sa_1: 0.199, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, T: 0.3 s}
  expect: {SC: SC2}
- id: category-at-0.35-and-0.05
  building: {Sa_02: 0.35, Sa_05: 0.15, Sa_1: 0.05, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, T: 0.3 s}
  expect: {SC: SC3}
- id: category-at-0.75-and-0.3
  building: {Sa_02: 0.75, Sa_05: 0.15, Sa_1: 0.3, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, T: 0.3 s}
  expect: {SC: SC3}
- id: category-at-0.751-and-0.05
  building: {Sa_02: 0.751, Sa_05: 0.15, Sa_1: 0.05, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, T: 0.3 s}
  expect: {SC: SC4}
- id: category-at-0.15-and-0.1
  building: {Sa_02: 0.15, Sa_05: 0.15, Sa_1: 0.1, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, T: 0.3 s}
  expect: {SC: SC2}
- id: category-at-0.15-and-0.2
  building: {Sa_02: 0.15, Sa_05: 0.15, Sa_1: 0.2, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, T: 0.3 s}
  expect: {SC: SC3}
- id: category-at-0.15-and-0.301
  building: {Sa_02: 0.15, Sa_05: 0.15, Sa_1: 0.301, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, T: 0.3 s}
  expect: {SC: SC4}
- id: category-takes-IE
  building: {Sa_02: 0.3, Sa_05: 0.15, Sa_1: 0.05, Sa_2: 0.03, Sa_5: 0.01, IE: 1.3, system_type: walls, T: 0.3 s}
  expect: {SC: SC3}
- id: ductile-concrete-shear-walls-SC4-at-200-m
  building:
    {Sa_02: 0.9, Sa_05: 0.15, Sa_1: 0.4, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system: ductile concrete shear walls, hn: 200
        m}
  expect: {Rd: 3.5, Ro: 1.6, height_limit: no limit, system_permitted: pass}
- id: MD-concrete-walls-SC4-at-60-m
  building: {Sa_02: 0.9, Sa_05: 0.15, Sa_1: 0.4, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system: MD concrete walls, hn: 60 m}
  expect: {Rd: 2, Ro: 1.4, system_permitted: pass}
- id: MD-concrete-walls-SC4-at-60.1-m
  building: {Sa_02: 0.9, Sa_05: 0.15, Sa_1: 0.4, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system: MD concrete walls, hn: 60.1 m}
  expect: {system_permitted: fail}
- id: MD-concrete-walls-SC3-at-100-m
  building: {Sa_02: 0.6, Sa_05: 0.15, Sa_1: 0.2, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system: MD concrete walls, hn: 100 m}
  expect: {system_permitted: pass}
- id: LD-steel-MRF-SC3-at-60-m
  building: {Sa_02: 0.6, Sa_05: 0.15, Sa_1: 0.2, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system: LD steel MRF, hn: 60 m}
  expect: {system_permitted: pass}
- id: LD-steel-MRF-SC3-at-60.1-m
  building: {Sa_02: 0.6, Sa_05: 0.15, Sa_1: 0.2, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system: LD steel MRF, hn: 60.1 m}
  expect: {system_permitted: fail}
- id: LD-steel-MRF-SC4-at-30.1-m
  building: {Sa_02: 0.9, Sa_05: 0.15, Sa_1: 0.4, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system: LD steel MRF, hn: 30.1 m}
  expect: {system_permitted: fail}
- id: MD-CBF-SC4-at-40-m
  building: {Sa_02: 0.9, Sa_05: 0.15, Sa_1: 0.4, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system: MD CBF, hn: 40 m}
  expect: {Rd: 3, system_permitted: pass}
- id: MD-tension-only-CBF-SC4-at-20.1-m
  building: {Sa_02: 0.9, Sa_05: 0.15, Sa_1: 0.4, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system: MD tension-only CBF, hn: 20.1 m}
  expect: {system_permitted: fail}
- id: plywood-shear-walls-SC4-at-20-m
  building: {Sa_02: 0.9, Sa_05: 0.15, Sa_1: 0.4, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system: plywood shear walls, hn: 20 m}
  expect: {Rd: 3, Ro: 1.7, system_permitted: pass}
- id: steel-conventional-braced-frame-SC3-at-15-m-assembly-true
  building:
    {Sa_02: 0.6, Sa_05: 0.15, Sa_1: 0.2, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system: steel_conventional_braced_frame,
      hn: 15 m, assembly: true}
  expect: {system_permitted: pass}
- id: steel-conventional-braced-frame-SC3-at-15.1-m-assembly-true
  building:
    {Sa_02: 0.6, Sa_05: 0.15, Sa_1: 0.2, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system: steel_conventional_braced_frame,
      hn: 15.1 m, assembly: true}
  expect: {system_permitted: fail}
- id: steel-conventional-braced-frame-SC3-at-60-m-assembly-false
  building:
    {Sa_02: 0.6, Sa_05: 0.15, Sa_1: 0.2, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system: steel_conventional_braced_frame,
      hn: 60 m, assembly: false}
  expect: {system_permitted: pass}
- id: steel-conventional-braced-frame-SC3-at-30-m
  building:
    {Sa_02: 0.6, Sa_05: 0.15, Sa_1: 0.2, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system: steel_conventional_braced_frame,
      hn: 30 m}
  expect: {system_permitted: not_checked}
- id: steel-conventional-braced-frame-SC2-at-70-m-assembly-true
  building:
    {Sa_02: 0.3, Sa_05: 0.15, Sa_1: 0.1, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system: steel_conventional_braced_frame,
      hn: 70 m, assembly: true}
  expect: {system_permitted: pass}
- id: steel-other-SC2-at-15-m
  building: {Sa_02: 0.3, Sa_05: 0.15, Sa_1: 0.1, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system: steel_other, hn: 15 m}
  expect: {system_permitted: pass}
- id: steel-other-SC1-at-15.1-m
  building: {Sa_02: 0.15, Sa_05: 0.15, Sa_1: 0.05, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system: steel_other, hn: 15.1 m}
  expect: {system_permitted: fail}
- id: concrete-other-SC3-at-5-m
  building: {Sa_02: 0.6, Sa_05: 0.15, Sa_1: 0.2, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system: concrete_other, hn: 5 m}
  expect: {system_permitted: fail}
- id: procedure-SC2-types-7-100-m-3-s
  building:
    {Sa_02: 0.3, Sa_05: 0.15, Sa_1: 0.1, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, hn: 100 m, T: 3 s,
      irregularity_types: [7]}
  expect: {static_permitted: pass}
- id: procedure-SC3-regular-59.9-m-1.99-s
  building:
    {Sa_02: 0.6, Sa_05: 0.15, Sa_1: 0.2, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, hn: 59.9 m, T: 1.99
        s, irregularity_types: []}
  expect: {static_permitted: pass}
- id: procedure-SC3-regular-60-m-1-s
  building:
    {Sa_02: 0.6, Sa_05: 0.15, Sa_1: 0.2, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, hn: 60 m, T: 1 s, irregularity_types: []}
  expect: {static_permitted: fail}
- id: procedure-SC3-regular-50-m-2-s
  building:
    {Sa_02: 0.6, Sa_05: 0.15, Sa_1: 0.2, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, hn: 50 m, T: 2 s, irregularity_types: []}
  expect: {static_permitted: fail}
- id: procedure-SC4-types-2-3-4-5-8-19.9-m-0.49-s
  building:
    {Sa_02: 0.9, Sa_05: 0.15, Sa_1: 0.4, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, hn: 19.9 m, T: 0.49
        s, irregularity_types: [2, 3, 4, 5, 8]}
  expect: {static_permitted: pass}
- id: procedure-SC4-types-2-20-m-0.4-s
  building:
    {Sa_02: 0.9, Sa_05: 0.15, Sa_1: 0.4, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, hn: 20 m, T: 0.4 s,
      irregularity_types: [2]}
  expect: {static_permitted: fail}
- id: procedure-SC4-types-8-15-m-0.5-s
  building:
    {Sa_02: 0.9, Sa_05: 0.15, Sa_1: 0.4, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, hn: 15 m, T: 0.5 s,
      irregularity_types: [8]}
  expect: {static_permitted: fail}
- id: procedure-SC3-types-6-15-m-0.4-s
  building:
    {Sa_02: 0.6, Sa_05: 0.15, Sa_1: 0.2, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, hn: 15 m, T: 0.4 s,
      irregularity_types: [6]}
  expect: {static_permitted: pass}
- id: procedure-SC3-types-1-10-m-0.3-s
  building:
    {Sa_02: 0.6, Sa_05: 0.15, Sa_1: 0.2, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, hn: 10 m, T: 0.3 s,
      irregularity_types: [1]}
  expect: {static_permitted: fail}
- id: procedure-SC3-types-7-10-m-0.3-s
  building:
    {Sa_02: 0.6, Sa_05: 0.15, Sa_1: 0.2, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, hn: 10 m, T: 0.3 s,
      irregularity_types: [7]}
  expect: {static_permitted: fail}
- id: procedure-SC3-types-9-10-m-0.3-s
  building:
    {Sa_02: 0.6, Sa_05: 0.15, Sa_1: 0.2, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, hn: 10 m, T: 0.3 s,
      irregularity_types: [9]}
  expect: {static_permitted: fail}
- id: procedure-SC3-types-2-10-10-m-0.3-s
  building:
    {Sa_02: 0.6, Sa_05: 0.15, Sa_1: 0.2, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, hn: 10 m, T: 0.3 s,
      irregularity_types: [2, 10]}
  expect: {static_permitted: fail}
- id: procedure-SC3-unknown-10-m-0.3-s
  building: {Sa_02: 0.6, Sa_05: 0.15, Sa_1: 0.2, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, hn: 10 m, T: 0.3 s}
  expect: {static_permitted: not_checked}
- id: procedure-SC3-unknown-60-m-0.3-s
  building: {Sa_02: 0.6, Sa_05: 0.15, Sa_1: 0.2, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, hn: 60 m, T: 0.3 s}
  expect: {static_permitted: fail}
- id: the-other-direction-is-too-flexible
  building:
    {Sa_02: 0.6, Sa_05: 0.15, Sa_1: 0.2, Sa_2: 0.03, Sa_5: 0.01, IE: 1, system_type: walls, hn: 59 m, irregularity_types: [],
      T_analysis: {X: 1 s, Y: 2.05 s}}
  expect: {static_permitted: fail}
  direction: X
- id: post-disaster-with-Rd-1.5
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 0.2 s, Rd: 1.5, Ro: 1.6, W: 2800 kN, site_class: C, importance_category: post-disaster}
  expect: {V: 980 kN}
  notices: [Rd of at least 2.0]
- id: post-disaster-with-Rd-2
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 0.2 s, Rd: 2, Ro: 1.6, W: 2800 kN, site_class: C, importance_category: post-disaster}
  expect: {V: 735 kN}
  no_notices: [Rd of at least 2.0]
