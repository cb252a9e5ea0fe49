# Equipment on an existing three-story building east of Los Angeles (34 N, 118 W), on Site Class C.
# Nothing is known of the structure but the height of its roof. Under 7-22, its system and hn may lower the forces.
# The hazard values are those of the USGS Seismic Design Web Services for each edition.
name: Mechanical upgrade
risk_category: II
site_class: C
h: 42 ft
components: schedule.csv
compare: [7-16, 7-22]
editions:
  7-16: {Ss: 1.888, S1: 0.669}
  7-22: {Ss: 2.15, S1: 0.75, SMS: 2.19, SM1: 1.05}
