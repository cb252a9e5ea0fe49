- id: atlanta-health-care
  source: >
    J. W. Andrew, "Seismic Analysis Values with Spreadsheet"
  note: >
    Kind: the source's inputs, with results worked again independently.
  building:
    Ss: 23.9 %g
    S1: 8.8 %g
    site_class: D
    TL: 12 s
    risk_category: III
    system: bearing_wall_light_frame_flat_strap
    hn: 18 ft
    use_short_period_sdc: true
  tolerance: 0.001%
  expect:
    Fa: 1.6
    Fv: 2.4
    SDS: 0.254933
    SD1: 0.1408
    Ta: 0.174777 s
    Cs: 0.0796667
    SDC: B

- id: atlanta-both-tables
  source: >
    J. W. Andrew, "Seismic Analysis Values with Spreadsheet"
  note: >
    Kind: the source's inputs, with results worked again independently.
  building:
    Ss: 23.9 %g
    S1: 8.8 %g
    site_class: D
    TL: 12 s
    risk_category: III
    system: bearing_wall_light_frame_flat_strap
    hn: 18 ft
  tolerance: 0.001%
  expect:
    SDC: C
    Cs: 0.0796667

- id: office-65ft-7-05
  source: >
    A web article on a 65 ft office, labelled ASCE 7-22
  note: >
    Kind: the source's inputs, with results worked again independently.
  building:
    Ss: 1.5
    S1: 0.6
    site_class: D
    TL: 8 s
    risk_category: II
    system: steel_special_moment_frame
    levels:
      - {elevation: 13 ft, weight: 999.9 kip}
      - {elevation: 26 ft, weight: 999.9 kip}
      - {elevation: 39 ft, weight: 999.9 kip}
      - {elevation: 52 ft, weight: 999.9 kip}
      - {elevation: 65 ft, weight: 234.9 kip}
  tolerance: 0.001%
  expect:
    Fv: 1.5
    Cs: 0.094967
    V: 402.138 kip

- id: beginners-guide-juneau
  source: >
    https://slideum.com/doc/2991146/sample-problem-nehrp-seismic-provisions (first half) and
    https://idoc.tips/asce705seismicsampleprob-pdf-free.html (second half of the same slides)
  note: >
    Kind: a teaching example.
  building:
    Ss: 0.612
    S1: 0.289
    site_class: D
    risk_category: II
    system: bearing_wall_light_frame_wsp_or_steel_sheet
    levels:
      - {elevation: 10 ft, weight: 77.48 kip}
      - {elevation: 20 ft, weight: 77.48 kip}
      - {elevation: 30 ft, weight: 77.48 kip}
      - {elevation: 40 ft, weight: 67.3 kip}
  tolerance: printed
  expect:
    Fa: 1.311
    Fv: 1.822
    SMS: 0.802
    SM1: 0.526
    SDS: 0.535
    SD1: 0.351
    Cs: 0.0823
    V: 24.67 kip
    k: 1
    Cvx: [0.106, 0.211, 0.317, 0.367]
    Fx: [2.60 kip, 5.21 kip, 7.81 kip, 9.05 kip]
