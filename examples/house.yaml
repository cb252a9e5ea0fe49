# The hazard values are round numbers for illustration. Look up those of your own site.
name: Two-story house
risk_category: II
system: wood shear walls
site_class: default
method: ASD
irregularities: []
levels:
  - {name: Second floor, elevation: 10 ft, weight: 45 kip}
  - {name: Roof, elevation: 19 ft, weight: 30 kip}
edition: 7-22
compare: [7-16, 7-22]
editions:
  7-16: {Ss: 1.5, S1: 0.6}
  7-22: {Ss: 1.5, S1: 0.6, SMS: 1.74, SM1: 1.62}
