- id: W18x50-link
  source: "steelcalculator.app/reference/link-beam, for its arithmetic only"
  building:
    {units: us, member: link, system: EBF, material: A992, Ag: 14.7, Zx: 101, d: 18, tf: 0.57, tw: 0.355, Pu: 0,
     e: 36}
  expect: {Vp: 179.6 kip, Mp: 5050 kip*in, link_type: shear}
  tolerance: 0.03%

- id: Ry-A500-Gr-B
  source: Bentley note KB0116762
  editions: [341-10, 341-16]
  building: {units: us, member: brace, system: SCBF, shape: rectangular, material: A500 Gr B}
  expect: {Ry: 1.4}

- id: W24x76-RBS
  source: "Recalled from the AISC Seismic Design Manual, with the arithmetic worked again"
  building: {units: us, member: beam, system: SMF, shape: I, material: A992, Zx: 200, d: 23.9, tf: 0.68, rbs_c: 2}
  expect: {Ze: 136.84 in^3, Cpr: 1.15, Mpr: 8655 kip*in}

- id: W24x76-bracing-05
  source: "Recalled from the AISC Seismic Design Manual, with the arithmetic worked again"
  editions: [341-05, 341-10]
  building: {units: us, member: beam, system: SMF, shape: I, material: A992, ry: 1.92}
  expect: {Lb_max: 95.77 in}
