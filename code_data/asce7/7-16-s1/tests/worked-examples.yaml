- id: seaoc-2018-ex30
  source: >
    2018 IBC SEAOC Structural/Seismic Design Manual Vol. 1, Design Example 30, as quoted in
    github.com/acmeanvil/Cruncha templates/structural/loads/structural.seismic.baseShear.cruncha.md
  note: >
    Kind: seen only as a third party quotes it. Inputs that the source lacks: site_class, risk_category.
  building:
    SDS: 0.45
    SD1: 0.28
    S1: 0.21
    system: steel_special_moment_frame
    hn: 60 ft
    W: 1626 kip
    site_class: D
    risk_category: II
  tolerance: printed
  expect:
    SDC: D
    Ta: 0.74 s
    Cs: 0.0562
    V: 91.4 kip

- id: seaoc-2018-ex31
  source: >
    2018 IBC SEAOC Structural/Seismic Design Manual Vol. 1, Design Example 31, as quoted in
    github.com/acmeanvil/Cruncha templates/structural/loads/structural.seismic.baseShear.cruncha.md
  note: >
    Kind: seen only as a third party quotes it.
  building:
    system: rc_special_moment_frame
    hn: 33 ft
  tolerance: printed
  expect:
    Ta: 0.37 s

- id: seaoc-2021-ex2-spectrum
  source: >
    2021 IBC SEAOC Structural/Seismic Design Manual Vol. 1, Design Example 2, as quoted in a public test suite
  note: >
    Kind: seen only as a third party quotes it. Inputs that the source lacks: risk_category.
  building:
    SDS: 0.55
    SD1: 0.34
    TL: 8 s
    risk_category: II
  tolerance: printed
  expect:
    T0: 0.12 s
    Ts: 0.62 s

- id: enercalc-2-story-sds-cap
  source: >
    https://publicdocs.santa-ana.org/BuildingWeblink/0/doc/548648/Page109.aspx
  note: >
    Kind: a permit calculation. Inputs that the source lacks: SD1, S1, site_class, Ct, x, rho, risk_category.
  building:
    SDS: 1.064
    R: 6.5
    levels:
      - {elevation: 8 ft, weight: 41.40 kip}
      - {elevation: 17 ft, weight: 20.90 kip}
    SD1: 0.47
    S1: 0.47
    site_class: C
    Ct: 0.02
    x: 0.75
    rho: 1.0
    use_low_rise_cap: true
    risk_category: II
  tolerance: printed
  expect:
    Cs: 0.1538
    V: 9.58 kip
    k: 1.0
    Fx: [4.62 kip, 4.96 kip]
    M_base: 121.3 kip*ft
    Fpx: [8.81 kip, 4.96 kip]

- id: enercalc-default-site-d
  source: >
    https://publicdocs.santa-ana.org/BuildingWeblink/0/doc/540545/Page31.aspx
  note: >
    Kind: a permit calculation.
  building:
    Ss: 1.325
    S1: 0.472
    site_class: default
    risk_category: II
  tolerance: printed
  expect:
    Fa: 1.2
    Fv: 1.83
    SMS: 1.59
    SM1: 0.863
    SDS: 1.06
    SD1: 0.575
    SDC: D

- id: permit-stale-fv
  source: >
    https://publicdocs.santa-ana.org/BuildingWeblink/0/doc/380941/Page26.aspx
  note: >
    Kind: a permit calculation. Inputs that the source lacks: site_class. The source misprints Fv, SM1, SD1; the
    corrected values are expected.
  building:
    Ss: 1.277
    S1: 0.458
    site_class: default
    TL: 8 s
    risk_category: II
    R: 6.5
    Ct: 0.02
    x: 0.75
    hn: 19 ft
  tolerance: printed
  expect:
    Fa: 1.2
    Fv: 1.842
    SMS: 1.532
    SM1: 0.84364
    SDS: 1.022
    SD1: 0.56242
    SDC: D

- id: permit-carport-low-R
  source: >
    https://lfportal.everettwa.gov/WebLink/0/doc/1852116/Page76.aspx
  note: >
    Kind: a permit calculation. Inputs that the source lacks: S1, site_class, risk_category.
  building:
    SDS: 1.11
    SD1: 0.594
    R: 1.25
    T: 0.095 s
    W: 1426.16 lbf
    S1: 0.5
    site_class: D
    risk_category: II
  tolerance: printed
  expect:
    SDC: D
    Cs: 0.888

- id: asce-guide-site-b
  source: >
    Guide to the Seismic Load Provisions of ASCE 7-16, as quoted in github.com/nmorabowen/apeQuake
    tests/test_code_spectrum_asce7_16.py
  note: >
    Kind: seen only as a third party quotes it. Inputs that the source lacks: risk_category.
  building:
    Ss: 0.75
    S1: 0.3
    site_class: B
    risk_category: II
  tolerance: printed
  expect:
    Fa: 0.9
    Fv: 0.8
    SDS: 0.45
    SD1: 0.16
