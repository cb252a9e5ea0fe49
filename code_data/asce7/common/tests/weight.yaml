# A floor is 918 kip and the roof 216 kip. The wall is 6.3 kip per foot of height.
- id: office
  building:
    plan_X: 120 ft
    plan_Y: 90 ft
    cladding: 15 psf
    levels:
      - {elevation: 13 ft, dead_load: 85 psf}
      - {elevation: 26 ft, dead_load: 85 psf}
      - {elevation: 39 ft, dead_load: 85 psf}
      - {elevation: 52 ft, dead_load: 85 psf}
      - {elevation: 65 ft, dead_load: 20 psf, parapet: 3 ft}
  expect: {weight: [999.9 kip, 999.9 kip, 999.9 kip, 999.9 kip, 275.85 kip], W: 4275.45 kip}
- id: each-story-has-its-own-wall  # 2 kip/ft over 20 ft, then 0.5 kip/ft over 10 ft
  building:
    levels:
      - {elevation: 20 ft, dead_load: 100 psf, area: 1000 ft^2, perimeter: 100 ft, cladding: 20 psf}
      - {elevation: 30 ft, dead_load: 100 psf, area: 400 ft^2, perimeter: 50 ft, cladding: 10 psf}
  expect: {cladding_weight: [22.5 kip, 2.5 kip]}

- {id: no-cladding, building: {levels: [&floor {elevation: 10 ft, dead_load: 100 psf, area: 1000 ft^2}]}, expect: {W: 100 kip}, notices: [no cladding]}
- {id: no-area, building: {levels: [{elevation: 10 ft, dead_load: 100 psf}]}, only: [W], refused: take-off is incomplete}
- {id: no-perimeter, building: {cladding: 10 psf, levels: [*floor]}, only: [W], refused: take-off is incomplete}
- {id: no-partitions, building: {levels: [{<<: *floor, partitions: 0 psf}]}, expect: {W: 100 kip}}
- {id: light-partitions, building: {levels: [{<<: *floor, partitions: 9 psf}]}, expect: {W: 110 kip}}
- {id: heavy-partitions, building: {levels: [{<<: *floor, partitions: 11 psf}]}, expect: {W: 111 kip}}
- {id: storage, building: {levels: [&store {<<: *floor, storage_load: 200 psf}]}, expect: {W: 150 kip}}
- {id: storage-in-part, building: {levels: [{<<: *store, storage_area: 200 ft^2}]}, expect: {W: 110 kip}}
- {id: storage-over-the-area, building: {levels: [{<<: *store, storage_area: 1001 ft^2}]}, only: [W], refused: larger than}
- {id: equipment, building: {levels: [{<<: *floor, equipment: 7 kip, other_dead_load: 2 kip}]}, expect: {W: 109 kip}}
- id: contents-in-7-05
  editions: [7-05]
  building: &garden {levels: [{<<: *floor, landscaping: 10 kip, fluids: 5 kip}]}
  expect: {W: 100 kip}
  notices: [does not list landscaping, does not list fluids]
- {id: landscaping, editions: [7-10, 7-16], building: *garden, expect: {W: 110 kip}}
- {id: fluids, editions: [7-22], building: *garden, expect: {W: 115 kip}}
- id: a-given-weight-is-whole
  building: {levels: [{elevation: 10 ft, weight: 80 kip, equipment: 5 kip}]}
  expect: {W: 80 kip}
  notices: [is the whole seismic weight]

- {id: snow-of-30-psf, building: {snow_load: 30 psf, levels: [*floor]}, expect: {W: 100 kip}}
- {id: snow-over-30-psf, editions: [7-05, 7-10, 7-16], building: {snow_load: 31 psf, levels: [*floor]}, expect: {W: 106.2 kip}}
- {id: snow-of-45-psf, editions: [7-22], building: {snow_load: 45 psf, levels: [*floor]}, expect: {W: 100 kip}}
- {id: snow-over-45-psf, editions: [7-22], building: {snow_load: 46 psf, levels: [*floor]}, expect: {W: 106.9 kip}}
- id: snow-lies-on-setbacks
  building: {snow_load: 50 psf, levels: [*floor, {<<: *floor, elevation: 20 ft}, {<<: *floor, elevation: 30 ft, area: 400 ft^2}]}
  expect: {snow_area: [0 ft^2, 600 ft^2, 400 ft^2]}

- id: gravity-before-7-22  # 100 dead, 50 live, and 20 of snow on the roof
  editions: [7-05, 7-10, 7-16]
  building: &loaded {snow_load: 20 psf, levels: [{<<: *floor, live_load: 50 psf}, {<<: *floor, elevation: 20 ft, live_load: 0 psf}]}
  expect: {Px: [270 kip, 120 kip]}
- {id: gravity-in-7-22, editions: [7-22], building: *loaded, expect: {Px: [210 kip, 100 kip]}}
- {id: live-load-of-100-psf, editions: [7-22], building: {levels: [{<<: *floor, live_load: 100 psf}]}, expect: {Px: [120 kip]}}
- {id: live-load-over-100-psf, editions: [7-22], building: {levels: [{<<: *floor, live_load: 101 psf}]}, expect: {Px: [140.4 kip]}}
- {id: gravity-of-storage, editions: [7-22], building: {levels: [*store]}, expect: {Px: [180 kip]}}
- id: height-from-the-stories
  building: {stories: 8, story_height: 12.5 ft}
  expect: {hn: 100 ft, story_height: 12.5 ft}
- id: a-given-height-beats-the-stories
  building: {stories: 8, story_height: 12.5 ft, hn: 104 ft}
  expect: {hn: 104 ft}
- id: levels-beat-the-story-height
  building: {story_height: 12.5 ft, levels: [{elevation: 15 ft, weight: 1 kip}, {elevation: 27 ft, weight: 1 kip}]}
  expect: {hn: 27 ft}
