# A tilt-up warehouse east of Los Angeles (34 N, 118 W), on Site Class C: 150 by 240 ft, with a panelized wood roof.
# The 8 in walls stand 30 ft to the roof, with a 3 ft parapet, so the anchors hold 15 + 3 ft of wall.
# The hazard values are those of the USGS Seismic Design Web Services for each edition.
name: Tilt-up warehouse
risk_category: II
system: bearing_wall_intermediate_precast_shear_wall
site_class: C
TL: 8 s
diaphragm: flexible
irregularities: [reentrant_corner]
levels:
  - {name: Roof, elevation: 30 ft, weight: 1900 kip}
wall_anchors:  # Lf is the span of the roof diaphragm that holds the wall
  - {name: Long walls, wall_weight: 100 psf, tributary_height: 18 ft, Lf: 240 ft, spacing: 8 ft}
  - {name: End walls, wall_weight: 100 psf, tributary_height: 18 ft, Lf: 150 ft, spacing: 4 ft}
collectors:  # share is the collector's force over the whole force on the roof diaphragm
  - {name: Loading dock, share: 0.15}
compare: [7-16, 7-22]
editions:
  7-16: {Ss: 1.888, S1: 0.669}
  7-22: {Ss: 2.15, S1: 0.75, SMS: 2.19, SM1: 1.05}
