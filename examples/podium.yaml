# The hazard values are round numbers for illustration. Look up those of your own site.
name: Five wood stories on a concrete podium
risk_category: II
site_class: C
use_two_stage: true
system: wood shear walls  # of the levels that name none
levels:
  - {name: Podium, elevation: 15 ft, weight: 4500 kip, stiffness: 40000 kip/in, system: bearing wall special concrete shear walls}
  - {name: "3", elevation: 25 ft, weight: 700 kip, stiffness: 2000 kip/in}
  - {name: "4", elevation: 35 ft, weight: 700 kip, stiffness: 1800 kip/in}
  - {name: "5", elevation: 45 ft, weight: 700 kip, stiffness: 1500 kip/in}
  - {name: "6", elevation: 55 ft, weight: 700 kip, stiffness: 1100 kip/in}
  - {name: Roof, elevation: 65 ft, weight: 450 kip, stiffness: 600 kip/in}
T_analysis: 0.693 s  # the whole structure
T_upper_analysis: 0.688 s  # the wood stories, fixed at the podium
edition: 7-22
compare: [7-16, 7-22]
editions:
  7-16: {Ss: 1.25, S1: 0.6}
  7-22: {Ss: 1.4, S1: 0.55, SMS: 1.5, SM1: 0.9}
