# Each edge of Table 2.1, from both sides.
- id: level-2-Ae-0.14-at-12-m
  building: {subsoil: Ae, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.14, hn: 12 m}
  expect: {EDC: I, static_permitted: pass}
- id: level-2-Ae-0.141-at-12-m
  building: {subsoil: Ae, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.141, hn: 12 m}
  expect: {EDC: II, static_permitted: pass}
- id: level-2-Ae-0.21-at-25-m
  building: {subsoil: Ae, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.21, hn: 25 m}
  expect: {EDC: II, static_permitted: pass}
- id: level-2-Ae-0.211-at-25-m
  building: {subsoil: Ae, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.211, hn: 25 m}
  expect: {EDC: III, static_permitted: fail}
- id: level-2-Be-0.11-at-12-m
  building: {subsoil: Be, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.11, hn: 12 m}
  expect: {EDC: I, static_permitted: pass}
- id: level-2-Be-0.111-at-12-m
  building: {subsoil: Be, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.111, hn: 12 m}
  expect: {EDC: II, static_permitted: pass}
- id: level-2-Be-0.17-at-25-m
  building: {subsoil: Be, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.17, hn: 25 m}
  expect: {EDC: II, static_permitted: pass}
- id: level-2-Be-0.171-at-25-m
  building: {subsoil: Be, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.171, hn: 25 m}
  expect: {EDC: III, static_permitted: fail}
- id: level-2-Ce-0.08-at-12-m
  building: {subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.08, hn: 12 m}
  expect: {EDC: I, static_permitted: pass}
- id: level-2-Ce-0.081-at-12-m
  building: {subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.081, hn: 12 m}
  expect: {EDC: II, static_permitted: pass}
- id: level-2-Ce-0.12-at-25-m
  building: {subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.12, hn: 25 m}
  expect: {EDC: II, static_permitted: pass}
- id: level-2-Ce-0.121-at-25-m
  building: {subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.121, hn: 25 m}
  expect: {EDC: III, static_permitted: fail}
- id: level-2-De-0.05-at-12-m
  building: {subsoil: De, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.05, hn: 12 m}
  expect: {EDC: I, static_permitted: pass}
- id: level-2-De-0.051-at-12-m
  building: {subsoil: De, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.051, hn: 12 m}
  expect: {EDC: II, static_permitted: pass}
- id: level-2-De-0.08-at-25-m
  building: {subsoil: De, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.08, hn: 25 m}
  expect: {EDC: II, static_permitted: pass}
- id: level-2-De-0.081-at-25-m
  building: {subsoil: De, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.081, hn: 25 m}
  expect: {EDC: III, static_permitted: fail}
- id: level-2-Ee-0.05-at-12-m
  building: {subsoil: Ee, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.05, hn: 12 m}
  expect: {EDC: I, static_permitted: pass}
- id: level-2-Ee-0.051-at-12-m
  building: {subsoil: Ee, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.051, hn: 12 m}
  expect: {EDC: II, static_permitted: pass}
- id: level-2-Ee-0.08-at-25-m
  building: {subsoil: Ee, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.08, hn: 25 m}
  expect: {EDC: II, static_permitted: pass}
- id: level-2-Ee-0.081-at-25-m
  building: {subsoil: Ee, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.081, hn: 25 m}
  expect: {EDC: III, static_permitted: fail}
- id: level-2-Ce-0.08-at-12.1-m
  building: {subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.08, hn: 12.1 m}
  expect: {EDC: II, static_permitted: pass}
- id: level-2-Ce-0.08-at-49.9-m
  building: {subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.08, hn: 49.9 m}
  expect: {EDC: II, static_permitted: pass}
- id: level-2-Ce-0.08-at-50-m
  building: {subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.08, hn: 50 m}
  expect: {EDC: III, static_permitted: fail}
- id: level-2-Ce-0.13-at-24.9-m
  building: {subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 2, kpZ: 0.13, hn: 24.9 m}
  expect: {EDC: II, static_permitted: pass}
- id: level-3-Ce-0.08-at-10-m
  building: {subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 3, kpZ: 0.08, hn: 10 m}
  expect: {EDC: II, static_permitted: pass}
- id: level-3-Ce-0.12-at-49.9-m
  building: {subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 3, kpZ: 0.12, hn: 49.9 m}
  expect: {EDC: II, static_permitted: pass}
- id: level-3-Ce-0.12-at-50-m
  building: {subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 3, kpZ: 0.12, hn: 50 m}
  expect: {EDC: III, static_permitted: fail}
- id: level-3-Ce-0.121-at-25-m
  building: {subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 3, kpZ: 0.121, hn: 25 m}
  expect: {EDC: III, static_permitted: fail}
- id: level-4-Ce-0.12-at-11.9-m
  building: {subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 4, kpZ: 0.12, hn: 11.9 m}
  expect: {EDC: II, static_permitted: pass}
- id: level-4-Ce-0.12-at-12-m
  building: {subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s, importance_level: 4, kpZ: 0.12, hn: 12 m}
  expect: {EDC: III, static_permitted: fail}
- id: category-needs-the-importance-level
  building: {subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s, kpZ: 0.1, hn: 20 m}
  expect: {static_permitted: not_checked}
