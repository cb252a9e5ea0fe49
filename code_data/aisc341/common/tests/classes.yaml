- id: OMF-beam
  source: The class that the system needs
  building: {units: us, member: beam, system: OMF}
  expect: {ductility: none}

- id: OMF-column
  source: The class that the system needs
  building: {units: us, member: column, system: OMF}
  expect: {ductility: none}

- id: IMF-beam-10
  source: The class that the system needs
  editions: [341-10, 341-16, 341-22]
  building: {units: us, member: beam, system: IMF}
  expect: {ductility: moderate}

- id: IMF-column-10
  source: The class that the system needs
  editions: [341-10, 341-16, 341-22]
  building: {units: us, member: column, system: IMF}
  expect: {ductility: moderate}

- id: SMF-beam-10
  source: The class that the system needs
  editions: [341-10, 341-16, 341-22]
  building: {units: us, member: beam, system: SMF}
  expect: {ductility: high}

- id: SMF-column-10
  source: The class that the system needs
  editions: [341-10, 341-16, 341-22]
  building: {units: us, member: column, system: SMF}
  expect: {ductility: high}

- id: OCBF-brace-10
  source: The class that the system needs
  editions: [341-10, 341-16, 341-22]
  building: {units: us, member: brace, system: OCBF}
  expect: {ductility: moderate}

- id: SCBF-brace-10
  source: The class that the system needs
  editions: [341-10, 341-16, 341-22]
  building: {units: us, member: brace, system: SCBF}
  expect: {ductility: high}

- id: SCBF-column-10
  source: The class that the system needs
  editions: [341-10, 341-16, 341-22]
  building: {units: us, member: column, system: SCBF}
  expect: {ductility: high}

- id: SCBF-beam-16
  source: The class that the system needs
  editions: [341-16, 341-22]
  building: {units: us, member: beam, system: SCBF}
  expect: {ductility: high}

- id: EBF-link-10
  source: The class that the system needs
  editions: [341-10, 341-16, 341-22]
  building: {units: us, member: link, system: EBF}
  expect: {ductility: high}

- id: EBF-column-10
  source: The class that the system needs
  editions: [341-10, 341-16, 341-22]
  building: {units: us, member: column, system: EBF}
  expect: {ductility: high}

- id: EBF-brace-10
  source: The class that the system needs
  editions: [341-10, 341-16, 341-22]
  building: {units: us, member: brace, system: EBF}
  expect: {ductility: moderate}

- id: BRBF-beam-16
  source: The class that the system needs
  editions: [341-16, 341-22]
  building: {units: us, member: beam, system: BRBF}
  expect: {ductility: moderate}

- id: BRBF-column-16
  source: The class that the system needs
  editions: [341-16, 341-22]
  building: {units: us, member: column, system: BRBF}
  expect: {ductility: moderate}

- id: OMF-has-no-limits
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: OMF, shape: I, material: A992}
  expect: {flange_slenderness: not_applicable, web_slenderness: not_applicable, beam_bracing: not_applicable}

- id: BRBF-brace
  source: What is not covered is refused
  building: {units: us, member: brace, system: BRBF, shape: I, material: A992}
  refused: is not in the data

- id: OCBF-column
  source: What is not covered is refused
  building: {units: us, member: column, system: OCBF, shape: I, material: A992}
  refused: is not in the data

- id: brace-in-SMF
  source: What is not covered is refused
  building: {units: us, member: brace, system: SMF, shape: I, material: A992}
  refused: has no braces

- id: link-in-SCBF
  source: What is not covered is refused
  building: {units: us, member: link, system: SCBF, shape: I, material: A992}
  refused: Only an EBF has links

- id: joint-in-SCBF
  source: What is not covered is refused
  building: {units: us, member: joint, system: SCBF, shape: I, material: A992}
  refused: Only the joints of moment frames

- id: hollow-column
  source: What is not covered is refused
  building: {units: us, member: column, system: SCBF, shape: rectangular, material: A500 Gr C}
  refused: covered only as braces

- id: nothing-to-check
  source: What is not covered is refused
  building: {units: us, member: beam, system: SMF, material: A992}
  refused: There is nothing to check
