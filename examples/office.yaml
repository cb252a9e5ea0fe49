# A five-story steel office east of Los Angeles (34 N, 118 W), on Site Class C.
# The hazard values are those of the USGS Seismic Design Web Services for each edition.
name: Five-story office
risk_category: II
system: steel_special_moment_frame
site_class: C
TL: 8 s
irregularities: []
levels:  # stiffness and gravity_load serve the drift and stability checks, and may be left out
  - {name: "2", elevation: 13 ft, weight: 1000 kip, stiffness: 1500 kip/in, gravity_load: 1300 kip}
  - {name: "3", elevation: 26 ft, weight: 1000 kip, stiffness: 1400 kip/in, gravity_load: 1300 kip}
  - {name: "4", elevation: 39 ft, weight: 1000 kip, stiffness: 1200 kip/in, gravity_load: 1300 kip}
  - {name: "5", elevation: 52 ft, weight: 1000 kip, stiffness: 900 kip/in, gravity_load: 1300 kip}
  - {name: Roof, elevation: 65 ft, weight: 235 kip, stiffness: 500 kip/in, gravity_load: 300 kip}
editions:
  7-05: {Ss: 2.123, S1: 0.784}
  7-10: {Ss: 2.308, S1: 0.825}
  7-16: {Ss: 1.888, S1: 0.669}
  7-22: {Ss: 2.15, S1: 0.75, SMS: 2.19, SM1: 1.05}
