- {id: vs-5001, building: {vs30: 5001 ft/s}, expect: {site_class: A}}
- {id: vs-5000, building: {vs30: 5000 ft/s}, expect: {site_class: B}}
- {id: vs-2501, building: {vs30: 2501 ft/s}, expect: {site_class: B}}
- {id: vs-2500, building: {vs30: 2500 ft/s}, expect: {site_class: C}}
- {id: vs-1201, building: {vs30: 1201 ft/s}, expect: {site_class: C}}
- {id: vs-1200, building: {vs30: 1200 ft/s}, expect: {site_class: D}}
- {id: vs-600, building: {vs30: 600 ft/s}, expect: {site_class: D}}
- {id: vs-599, building: {vs30: 599 ft/s}, expect: {site_class: E}}
- {id: vs-760-m-per-s, building: {vs30: 760 m/s}, expect: {site_class: C}}
- {id: N-51, building: {N_avg: 51}, expect: {site_class: C}}
- {id: N-50, building: {N_avg: 50}, expect: {site_class: D}}
- {id: N-15, building: {N_avg: 15}, expect: {site_class: D}}
- {id: N-14, building: {N_avg: 14}, expect: {site_class: E}}
- {id: su-2001, building: {su_avg: 2001 psf}, expect: {site_class: C}}
- {id: su-2000, building: {su_avg: 2000 psf}, expect: {site_class: D}}
- {id: su-1000, building: {su_avg: 1000 psf}, expect: {site_class: D}}
- {id: su-999, building: {su_avg: 999 psf}, expect: {site_class: E}}

- {id: profile-under-30-m, building: {soil_layers: [{thickness: 98 ft, vs: 900 ft/s}]}, only: [site_class], refused: do not reach 100 ft}
- id: blow-counts-are-capped  # 100 / (50/25 + 50/100)
  building: {soil_layers: [{thickness: 50 ft, N: 25}, {thickness: 50 ft, N: 300}]}
  expect: {N_avg: 40, site_class: D}
- id: strengths-are-capped  # 100 / (50/1250 + 50/5000)
  building: {soil_layers: [{thickness: 50 ft, su: 1250 psf}, {thickness: 50 ft, su: 9000 psf}]}
  expect: {su_avg: 2000 psf, site_class: D}
- id: loose-sand-over-stiff-clay
  building: {soil_layers: [{thickness: 40 ft, N: 10}, {thickness: 60 ft, su: 3000 psf}]}
  expect: {Nch_avg: 10, su_avg: 3000 psf, site_class: E}
- id: dense-sand-over-firm-clay
  building: {soil_layers: [{thickness: 40 ft, N: 60}, {thickness: 60 ft, su: 1500 psf}]}
  expect: {site_class: D}
- id: the-softer-route-governs
  building: {soil_layers: [{thickness: 40 ft, N: 60}, {thickness: 60 ft, N: 60, su: 1500 psf}]}
  expect: {N_avg: 60, site_class: D}
- id: velocity-comes-first
  building: {soil_layers: [{thickness: 100 ft, N: 20, vs: 1300 ft/s}]}
  expect: {site_class: C}
