settings:
  page:
    inputs: [h]
    columns:
      components: [component, Wp, z, Ip]
      wall_anchors: [wall_weight, tributary_height, Lf, z]
    # The hazard values are those of the USGS Seismic Design Web Services for 34 N, 118 W.
    example: |
      name: Five-story office
      units: us
      risk_category: II
      system: steel_special_moment_frame
      site_class: C
      TL: 8
      levels:
        - {name: Roof, elevation: 65, weight: 235}
        - {name: "5", elevation: 52, weight: 1000}
        - {name: "4", elevation: 39, weight: 1000}
        - {name: "3", elevation: 26, weight: 1000}
        - {name: "2", elevation: 13, weight: 1000}
      editions:
        7-05: {Ss: 2.123, S1: 0.784}
        7-10: {Ss: 2.308, S1: 0.825}
        7-16: {Ss: 1.888, S1: 0.669}
        7-22: {Ss: 2.15, S1: 0.75, SMS: 2.19, SM1: 1.05}
