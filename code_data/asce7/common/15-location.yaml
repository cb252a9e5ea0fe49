topic: Site

inputs:
  latitude:
    title: Latitude, in degrees north
    min: -90
    max: 90
    hint: Give it in decimal degrees, as in 34.05.
  longitude:
    title: Longitude, in degrees east (west is negative)
    min: -360
    max: 360
    hint: Give it in decimal degrees, as in -118.25.
  usgs_SDC:
    title: Seismic Design Category in the USGS reply
    choices: [A, B, C, D, E, F]
    show: hidden
  usgs_risk_category:
    title: Risk Category that the USGS reply was asked for
    choices: [I, II, III, IV]
    show: hidden

notices:
  usgs_category_differs:
    about: SDC
    when: >
      given(usgs_SDC) and given(usgs_risk_category) and (usgs_risk_category == "IV") == (risk_category == "IV")
      and usgs_SDC != SDC and not (shortcut_applies or one_table_applies)
    warn: >
      USGS reports Category {usgs_SDC}, but the values in its reply give Category {SDC} (S1 = {S1}, SDS = {SDS}, SD1 =
      {SD1}). USGS decides before it rounds them, and applies no supplement. Category {SDC} is used.
    advice: To use the other, give it as SDC.
    ref: Sec. 11.6

settings:
  usgs:
    request:
      latitude: {as: latitude, within: 0.001}
      longitude: {as: longitude, within: 0.001}
      risk_category: {as: riskCategory, default: II}
      site_class: {as: siteClass, adopt: true}
    # Only mapped values are taken, so that the edition's own tables and supplements apply.
    values:
      Ss: {from: ss}
      S1: {from: s1}
      TL: {from: [tl, t-sub-l], optional: true}
      usgs_SDC: {from: sdc, optional: true, unless: [SDC, site_specific, Ss, S1, Fa, Fv, SMS, SM1, SDS, SD1]}
      usgs_risk_category: {from: riskCategory, optional: true}
