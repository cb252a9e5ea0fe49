topic: Redundancy

rules:
  rho:
    title: Redundancy factor
    type: number
    choices: [1.0, 1.3]
    show: summary
    cases:
      high_seismic: {when: SDC >= "D", formula: 1.3}
      low_seismic: {formula: 1.0}
