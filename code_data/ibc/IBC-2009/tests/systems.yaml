- id: reinforced-aac
  building: &aac {SDC: C, system: bearing_wall_ordinary_reinforced_aac_shear_wall, hn: 35 ft}
  expect: {R: 2, omega0: 2.5, Cd: 2, system_permitted: pass}
  refs: {R: IBC Sec. 1613.6.4}
- {id: reinforced-aac-too-tall, building: {<<: *aac, hn: 36 ft}, expect: {system_permitted: fail}}
- {id: reinforced-aac-in-B, building: {<<: *aac, SDC: B, hn: 200 ft}, expect: {system_permitted: pass}}
- {id: reinforced-aac-in-D, building: {<<: *aac, SDC: D}, expect: {system_permitted: fail}}
- id: plain-aac
  building: &plain {SDC: B, system: bearing_wall_ordinary_plain_aac_shear_wall, hn: 20 ft}
  expect: {R: 1.5, omega0: 2.5, Cd: 1.5, system_permitted: pass}
- {id: plain-aac-in-C, building: {<<: *plain, SDC: C}, expect: {system_permitted: fail}}
- {id: plate-wall-until-asked, building: &wall {SDC: D, system: SPSW, hn: 200 ft}, expect: {system_permitted: fail}}
- id: plate-wall-of-240-ft
  building: &raised {<<: *wall, hn: 240 ft, use_height_increase: true}
  expect: {system_permitted: pass}
  notices: [steel plate shear walls]
- {id: plate-wall-over-240-ft, building: {<<: *raised, hn: 241 ft}, expect: {system_permitted: fail}}
