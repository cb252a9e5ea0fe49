# A four-story apartment building whose levels come from a spreadsheet, saved as CSV.
# The hazard values are those of the USGS Seismic Design Web Services for 34 N, 118 W, Site Class C.
name: Four-story apartments
latitude: 34
longitude: -118
site_class: C
risk_category: II
system: SCBF
levels: levels.csv
compare: [7-16, 7-22]
editions:
  7-16: {Ss: 1.888, S1: 0.669}
  7-22: {Ss: 2.15, S1: 0.75, SMS: 2.19, SM1: 1.05}
