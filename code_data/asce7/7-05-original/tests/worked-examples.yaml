- id: staad-ibc2006-si
  source: >
    https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v15/en/GUID-265117D3-AB12-4139-8097-5540911D48EF.html
  note: >
    Kind: a vendor's verification example. Inputs that the source lacks: risk_category. The source misprints Cs, V;
    the corrected values are expected.
  building:
    Ss: 2.247
    S1: 0.817
    site_class: D
    TL: 12 s
    R: 3
    Ct: 0.016
    x: 0.9
    T_analysis: 1.286 s
    levels:
      - {elevation: 4 m, weight: 200 kN}
      - {elevation: 8 m, weight: 200 kN}
      - {elevation: 12 m, weight: 200 kN}
      - {elevation: 16 m, weight: 200 kN}
    risk_category: II
  tolerance: printed
  expect:
    Fa: 1
    Fv: 1.5
    SMS: 2.247
    SM1: 1.2255
    SDS: 1.498
    SD1: 0.817
    Ta: 0.565 s
    Cu: 1.4
    T: 0.791 s
    Cs: 0.34416
    V: 275.33 kN
    k: 1.1455
