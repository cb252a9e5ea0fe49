# All by hand.
- id: regular-building-of-250-ft
  note: T = 0.02 x 250^0.75. The amended table both permits and bars the procedure.
  building: &tower
    {Ss: 1.4, S1: 0.5, site_class: D, risk_category: II, system: dual_smf_special_rc_shear_wall, hn: 250 ft, stories: 20,
     W: 1000 kip, TL: 8 s, irregularities: []}
  expect: {T: 1.25743 s, elf_permitted: pass}
  notices: [permits only a nonlinear response history]
- {id: building-of-240-ft, building: {<<: *tower, hn: 240 ft}, expect: {elf_permitted: pass}, no_notices: [nonlinear]}
- {id: modal-at-240-ft, building: &modal {<<: *tower, hn: 240 ft, irregularities: [torsional], V_modal: 80 kip}, expect: {elf_permitted: not_applicable}}
- {id: modal-over-240-ft, building: {<<: *modal, hn: 241 ft}, expect: {elf_permitted: fail}, refs: {elf_permitted: WSBC Sec. 1613.4.2}}
- {id: tall-in-C, building: {<<: *tower, Ss: 0.4, S1: 0.1}, expect: {SDC: C, elf_permitted: pass}, no_notices: [nonlinear]}
- id: height-increase
  building: &walls {SDC: D, system: building_frame_special_rc_shear_wall, hn: 161 ft, use_height_increase: true}
  expect: {system_permitted: pass}
  notices: [foundation of a core]
- {id: increase-not-needed, building: {<<: *walls, hn: 160 ft}, expect: {system_permitted: pass}, no_notices: [foundation of a core]}

- id: multi-period-values
  note: SD1 is not raised, and bounds Cs at 0.6 / (1.0 x 8).
  building: &usgs
    {Ss: 1.4, S1: 0.5, site_class: D, SDS: 1.1, SD1: 0.6, risk_category: II, system: SMF, T: 1 s, W: 1000 kip,
     use_multi_period_spectrum: true}
  expect: {V: 75 kip}
  notices: [multi-period values of USGS]
- {id: not-asked-for, building: {<<: *usgs, use_multi_period_spectrum: false}, refused: lacks the 50% increase}
- {id: needs-its-values, building: {<<: *usgs, SDS: null, SD1: null}, refused: as USGS has them for ASCE 7-22}
- {id: class-E-keeps-its-bound, building: {<<: *usgs, site_class: E}, expect: {V: 75 kip}}
- {id: class-F-needs-a-study, building: {<<: *usgs, site_class: F}, refused: Site Class F needs a site study}
- {id: no-floor-on-SDS, building: {<<: *usgs, SD1: 1.2}, expect: {SDS: 1.1}, no_notices: [less than SM1]}
- id: spectrum-bounds-Cs
  building: &spectrum {<<: *usgs, design_spectrum: {periods: [0 s, 0.3 s, 1 s, 2 s], Sa: [0.4, 1.2, 0.56, 0.33]}}
  expect: {Sa_T: 0.56, V: 70 kip}
  refs: {Cs: WSBC Sec. 1613.4.4}
- {id: SD1-is-the-lower-bound, building: {<<: *spectrum, T: 1.5 s}, expect: {Sa_T: 0.445, V: 50 kip}}
- {id: short-period-keeps-SDS, building: {<<: *spectrum, T: 0.1 s}, expect: {V: 137.5 kip}}
