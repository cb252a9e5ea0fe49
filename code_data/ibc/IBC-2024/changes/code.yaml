changes:
  - impact: major
    text: >
      Hospitals and nursing homes, most prisons, and public plants for power, water and sewage are all in Risk Category
      IV. For those that were in III, Ie rises from 1.25 to 1.5.
    ref: IBC Table 1604.5
    explains: [more_in_risk_category_IV]
  - impact: moderate
    text: The design category may be read from the code's own maps, except on Site Classes DE, E and F.
    ref: IBC Sec. 1613.2
    explains: [SDC.mapped]
    also: [mapped_SDC, SDC_from_map, map_not_for_soft_soil, map_under_tables]
  - impact: minor
    text: In allowable stress design, the snow that goes with earthquake is 15% of a load over 45 psf, at strength level.
    ref: IBC Sec. 1605
    explains: [snow_share]
