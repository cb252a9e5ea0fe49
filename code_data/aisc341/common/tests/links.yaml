- id: length-40
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: link, system: EBF, Ry: 1.1, Vp: 100, Mp: 2500, e: 40}
  expect: {link_type: shear, link_rotation_max: 0.08, Vn: 100 kip}

- id: length-40.1
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: link, system: EBF, Ry: 1.1, Vp: 100, Mp: 2500, e: 40.1}
  expect: {link_type: intermediate, link_rotation_max: 0.07976, Vn: 100 kip}

- id: length-52.5
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: link, system: EBF, Ry: 1.1, Vp: 100, Mp: 2500, e: 52.5}
  expect: {link_type: intermediate, link_rotation_max: 0.05, Vn: 95.2381 kip}

- id: length-64.9
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: link, system: EBF, Ry: 1.1, Vp: 100, Mp: 2500, e: 64.9}
  expect: {link_type: intermediate, link_rotation_max: 0.02024, Vn: 77.0416 kip}

- id: length-65
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: link, system: EBF, Ry: 1.1, Vp: 100, Mp: 2500, e: 65}
  expect: {link_type: flexural, link_rotation_max: 0.02, Vn: 76.92308 kip}

- id: length-90
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: link, system: EBF, Ry: 1.1, Vp: 100, Mp: 2500, e: 90}
  expect: {link_type: flexural, link_rotation_max: 0.02, Vn: 55.55556 kip}

- id: strength-at-49.9
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: link, system: EBF, Ry: 1.1, Vp: 100, Mp: 2500, e: 49.9}
  expect: {Vn: 100 kip}

- id: strength-at-50.1
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: link, system: EBF, Ry: 1.1, Vp: 100, Mp: 2500, e: 50.1}
  expect: {Vn: 99.8004 kip}

- id: W18x50-at-44.99
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 0,
     e: 44.99}
  expect: {link_type: shear}

- id: W18x50-at-45.01
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 0,
     e: 45.01}
  expect: {link_type: intermediate}

- id: W18x50-at-73.11
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 0,
     e: 73.11}
  expect: {link_type: intermediate}

- id: W18x50-at-73.13
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 0,
     e: 73.13}
  expect: {link_type: flexural}

- id: axial-at-0.15
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 110.25}
  expect: {Vp: 179.559 kip, Mp: 5050 kip*in}
  tolerance: 0.0001%

- id: axial-over-0.15-10
  source: "Worked from the formulas, apart from the engine"
  editions: [341-10, 341-16, 341-22]
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 110.5}
  expect: {Vp: 177.5182 kip, Mp: 5047.979 kip*in}
  tolerance: 0.0001%

- id: axial-high-10
  source: "Worked from the formulas, apart from the engine"
  editions: [341-10, 341-16, 341-22]
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 294}
  expect: {Vp: 164.5685 kip, Mp: 3564.706 kip*in}
  tolerance: 0.0001%

- id: axial-high-in-ASD-10
  source: "Worked from the formulas, apart from the engine"
  editions: [341-10, 341-16, 341-22]
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 196,
     method: ASD}
  expect: {Vp: 164.5685 kip, Mp: 3564.706 kip*in}
  tolerance: 0.0001%

- id: low-axial-has-no-cap
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 110.25,
     e: 36, Vu: 100}
  expect: {link_length: not_applicable}

- id: cap-before-its-break-10
  source: "Worked from the formulas, apart from the engine"
  editions: [341-10, 341-16, 341-22]
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 150,
     Vu: 73.8}
  expect: {e_max: 43.04191 in}

- id: cap-past-its-break-10
  source: "Worked from the formulas, apart from the engine"
  editions: [341-10, 341-16, 341-22]
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 150,
     Vu: 72.8}
  expect: {e_max: 42.99851 in}

- id: cap-in-ASD-10
  source: "Worked from the formulas, apart from the engine"
  editions: [341-10, 341-16, 341-22]
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 196,
     Vu: 50, method: ASD}
  expect: {e_max: 29.89919 in}

- id: length-just-under-its-cap-10
  source: "Worked from the formulas, apart from the engine"
  editions: [341-10, 341-16, 341-22]
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 294,
     Vu: 80, e: 30.512}
  expect: {link_length: pass}

- id: length-just-over-its-cap-10
  source: "Worked from the formulas, apart from the engine"
  editions: [341-10, 341-16, 341-22]
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 294,
     Vu: 80, e: 30.532}
  expect: {link_length: fail}

- id: shear-LRFD-90
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: link, system: EBF, Ry: 1.1, Vp: 100, Mp: 2500, e: 36, method: LRFD, Vu: 90}
  expect: {link_shear: pass, V_adjusted: 137.5 kip}

- id: shear-LRFD-90.01
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: link, system: EBF, Ry: 1.1, Vp: 100, Mp: 2500, e: 36, method: LRFD, Vu: 90.01}
  expect: {link_shear: fail, V_adjusted: 137.5 kip}

- id: shear-ASD-59.88
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: link, system: EBF, Ry: 1.1, Vp: 100, Mp: 2500, e: 36, method: ASD, Vu: 59.88}
  expect: {link_shear: pass, V_adjusted: 137.5 kip}

- id: shear-ASD-59.89
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: link, system: EBF, Ry: 1.1, Vp: 100, Mp: 2500, e: 36, method: ASD, Vu: 59.89}
  expect: {link_shear: fail, V_adjusted: 137.5 kip}

- id: rotation-at-drift-0.45
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 0,
     e: 36, span: 360, story_height: 150, elastic_drift: 0.3, drift: 0.45}
  expect: {link_rotation: 0.01, link_rotation_limit: pass, stiffener_spacing: 14.86 in}

- id: rotation-at-drift-0.6
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 0,
     e: 36, span: 360, story_height: 150, elastic_drift: 0.3, drift: 0.6}
  expect: {link_rotation: 0.02, link_rotation_limit: pass, stiffener_spacing: 14.86 in}

- id: rotation-at-drift-1.05
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 0,
     e: 36, span: 360, story_height: 150, elastic_drift: 0.3, drift: 1.05}
  expect: {link_rotation: 0.05, link_rotation_limit: pass, stiffener_spacing: 10.955 in}

- id: rotation-at-drift-1.5
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 0,
     e: 36, span: 360, story_height: 150, elastic_drift: 0.3, drift: 1.5}
  expect: {link_rotation: 0.08, link_rotation_limit: pass, stiffener_spacing: 7.05 in}

- id: rotation-at-drift-1.51
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 0,
     e: 36, span: 360, story_height: 150, elastic_drift: 0.3, drift: 1.51}
  expect: {link_rotation: 0.08066667, link_rotation_limit: fail, stiffener_spacing: 7.05 in}

- id: rotation-needs-the-drifts
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 0,
     e: 36, span: 360, story_height: 150}
  expect: {link_rotation_limit: not_checked}
  missing: {link_rotation_limit: [drift, elastic_drift]}

- id: link-needs-its-axial-load
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, e: 36,
     Vu: 10}
  expect: {link_shear: not_checked, link_length: not_checked}

- id: drift-under-elastic
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 0,
     e: 36, span: 360, story_height: 150, elastic_drift: 0.3, drift: 0.2}
  refused: so it cannot be less

- id: link-fills-the-bay
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 0,
     e: 360, span: 360, story_height: 150, elastic_drift: 0.3}
  refused: shorter than the bay

- id: short-link-flange-not-claimed
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 0,
     bf_2tf: 8, e: 36}
  expect: {flange_slenderness: fail}
  notices: [give use_short_link_flanges]

- id: short-link-flange-at-44.99
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 0,
     bf_2tf: 8, e: 44.99, use_short_link_flanges: true}
  expect: {flange_slenderness: pass}

- id: short-link-flange-at-45.01
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 0,
     bf_2tf: 8, e: 45.01, use_short_link_flanges: true}
  expect: {flange_slenderness: fail}
