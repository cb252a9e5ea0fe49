# All by hand. The basic combinations run: two for strength, three for ASD, then the same five with overstrength.
# With SDS = 1 and rho = 1, Ev is 20 kip and E is 80 kip.
- id: snow-is-kept-until-its-load-is-given
  editions: &to_2021 [IBC-2006, IBC-2009, IBC-2012, IBC-2015, IBC-2018, IBC-2021, Oregon-2022, Washington-2021]
  building: &member
    {SDS: 1.0, SD1: 0.6, S1: 0.5, site_class: C, risk_category: II, system: SMF, rho: 1.0,
     D: 100 kip, L: 40 kip, S: 50 kip, QE: 60 kip}
  expect: {effect_max: [250 kip, _, _, 209.5 kip, _, _, _, _, _, _], effect_min: [_, _, _, _, 4 kip, _, _, _, _, _]}
  notices: [With snow_load]
- id: snow-of-30-psf
  editions: *to_2021
  building: {<<: *member, snow_load: 30 psf}
  expect:
    S_factor: [0.2, 0, 0, 0, 0, 0.2, 0, 0, 0.75, 0]
    effect_max: [250 kip, _, _, 172 kip, _, _, _, _, _, _]
- id: snow-over-30-psf
  editions: *to_2021
  building: &snowy {<<: *member, snow_load: 31 psf}
  expect: {snow_share: 0.2, effect_max: [250 kip, _, _, 179.5 kip, _, _, _, _, _, _]}
  notices: [can also be read]
- id: snow-of-45-psf
  editions: &from_2024 [IBC-2024]
  building: {<<: *member, snow_load: 45 psf}
  expect: {S_factor: [0.15, 0, 0, 0, 0, 0.15, 0, 0, 0.1, 0]}
- id: snow-over-45-psf
  editions: *from_2024
  building: {<<: *member, snow_load: 46 psf}
  expect: {snow_share: 0.15, S_factor: [0.15, 0, 0, 0.1, 0, 0.15, 0, 0, 0.1, 0]}

- id: alternative-asd
  note: 100 + 40 + 0.2 x 50 + 80 / 1.4, and 90 - 80 / 1.4.
  editions: *to_2021
  building: &alternative {<<: *snowy, use_alternative_asd: true}
  expect: {effect_max_alternative: [207.143 kip, 118.571 kip], effect_min_alternative: [121.429 kip, 32.857 kip]}
- id: alternative-asd-with-snow-at-strength-level
  note: 100 + 40 + 0.7 x 0.15 x 50 + 80 / 1.4.
  editions: *from_2024
  building: {<<: *alternative, snow_load: 46 psf}
  expect: {effect_max_alternative: [202.393 kip, _], effect_min_alternative: [_, 32.857 kip]}
- id: alternative-asd-for-a-foundation
  building: {<<: *alternative, use_zero_Ev_for_foundations: true}
  expect: {Ev_alternative: 0 kip, effect_min_alternative: [_, 47.143 kip], Ev: 20 kip}
- id: foundation-needs-alternative-asd
  building: {<<: *member, use_zero_Ev_for_foundations: true}
  expect: {Ev: 20 kip}
  notices: [only the alternative ASD]

- id: overturning-is-reduced
  note: V = 65 / 6.5, shared as 400 to 500.
  building: &house
    {SDS: 1.0, SD1: 0.6, S1: 0.5, site_class: C, risk_category: II, R: 6.5, Ct: 0.02, x: 0.75, system: SMF, method: ASD,
     levels: [{elevation: 10 ft, weight: 40 kip}, {elevation: 20 ft, weight: 25 kip}]}
  expect: {M_base: 155.556 kip*ft, M_foundation: 116.667 kip*ft, V_asd: 9.1 kip}
  notices: [may not be used with the alternative]
- id: alternative-asd-bars-the-reduction
  building: {<<: *house, use_alternative_asd: true}
  expect:
    overturning_factor: 1
    M_foundation: 155.556 kip*ft
    V_asd: 9.1 kip
    V_alternative: 9.28571 kip
    Fx_alternative: [4.12698 kip, 5.15873 kip]
    Vx_alternative: [9.28571 kip, 5.15873 kip]
  refs: {overturning_factor: IBC Sec.}
  notices: [2% more]
- id: alternative-asd-in-two-stages
  note: The upper shear is 100 / 8, with rho = 1.0; the podium's is 500 / 5, with 1.3; the transfer factor is 8 / 1.0 over 5 / 1.3.
  building:
    {SDS: 1.0, SD1: 0.6, S1: 0.5, site_class: C, risk_category: II, use_two_stage: true, use_alternative_asd: true,
     rho_upper: 1.0,
     levels: [{elevation: 12 ft, weight: 500 kip, system: bearing_wall_special_rc_shear_wall},
              {elevation: 24 ft, weight: 100 kip, system: SMF}]}
  expect: {Vx_alternative: [111.429 kip, 8.92857 kip]}

- id: dwelling-in-C
  building: &dwelling
    {Ss: 0.6, S1: 0.1, SDS: 0.45, SD1: 0.15, site_class: C, risk_category: II, system: wood shear walls, hn: 20 ft, W: 65 kip}
  expect: {V: 4.5 kip}
  notices: [family dwelling needs no seismic design]
- {id: dwelling-in-D, building: &in_D {<<: *dwelling, SD1: 0.2, Ss: 0.4}, expect: {V: 4.5 kip}, no_notices: [family dwelling]}
- {id: dwelling-at-low-Ss, editions: *to_2021, building: {<<: *in_D, Ss: 0.39}, expect: {V: 4.5 kip}, notices: [family dwelling]}
- {id: low-Ss-no-longer-exempts, editions: *from_2024, building: {<<: *in_D, Ss: 0.39}, expect: {V: 4.5 kip}, no_notices: [family dwelling]}
- {id: says-what-it-leaves-out, building: *dwelling, notices: [Not applied from]}
- id: no-floor-on-SMS
  editions: [IBC-2006, IBC-2009, IBC-2012, IBC-2015]
  building: {Ss: 0.15, S1: 0.14, site_class: E}
  expect: {SMS: 0.375, SM1: 0.4732}
- {id: clause-from-2021, editions: [IBC-2021, IBC-2024, Oregon-2022], building: *alternative, refs: {Ev_alternative: IBC Sec. 1605.2}}
