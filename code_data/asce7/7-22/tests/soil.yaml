- {id: vs-5001, building: {vs30: 5001 ft/s}, expect: {site_class: A}}
- {id: vs-5000, building: {vs30: 5000 ft/s}, expect: {site_class: B}}
- {id: vs-3001, building: {vs30: 3001 ft/s}, expect: {site_class: B}}
- {id: vs-3000, building: {vs30: 3000 ft/s}, expect: {site_class: BC}}
- {id: vs-2101, building: {vs30: 2101 ft/s}, expect: {site_class: BC}}
- {id: vs-2100, building: {vs30: 2100 ft/s}, expect: {site_class: C}}
- {id: vs-1451, building: {vs30: 1451 ft/s}, expect: {site_class: C}}
- {id: vs-1450, building: {vs30: 1450 ft/s}, expect: {site_class: CD}}
- {id: vs-1001, building: {vs30: 1001 ft/s}, expect: {site_class: CD}}
- {id: vs-1000, building: {vs30: 1000 ft/s}, expect: {site_class: D}}
- {id: vs-701, building: {vs30: 701 ft/s}, expect: {site_class: D}}
- {id: vs-700, building: {vs30: 700 ft/s}, expect: {site_class: DE}}
- {id: vs-501, building: {vs30: 501 ft/s}, expect: {site_class: DE}}
- {id: vs-500, building: {vs30: 500 ft/s}, expect: {site_class: E}}

- id: last-layer-extended  # 100 / (20/500 + 80/2000)
  building: {soil_layers: [{thickness: 20 ft, vs: 500 ft/s}, {thickness: 30 ft, vs: 2000 ft/s}]}
  expect: {vs30: 1250 ft/s, site_class: CD}
  notices: [extended to 100 ft]
- {id: blow-counts-do-not-classify, building: {soil_layers: [{thickness: 100 ft, N: 20}]}, only: [site_class], refused: velocity alone}
- id: estimated-velocity  # 1560 and 923 ft/s
  building: {vs30: 1200 ft/s, vs_estimated: true}
  expect: {site_class: CD}
  notices: ["C, CD and D"]
