# The keys that engineers type for the values here. schemas/settings/keys.schema.json says how each part is used.
settings:
  keys:
    aliases:
      risk_category: [risk, risk cat, occupancy category]
      site_class: [soil class, soil site class]
      system: [structural system, lateral system, seismic system, SFRS, LFRS, SLRS]
      TL: [long period, long period transition]
      Ie: [importance factor, seismic importance factor]
      SDC: [seismic design category, design category]
      omega0: [omega, omega_o, Ω0, Ωo, overstrength, overstrength factor]
      rho: [ρ, redundancy, redundancy factor]
      latitude: [lat]
      longitude: [lon, long, lng]
      diaphragm: [diaphragms, diaphragm type]
      use_two_stage: [two stage, two stage procedure]
      method: [design method]
      irregularities: [irregularity]
      snow_load: [flat roof snow load, pf]
      soil_layers: [soil profile, boring]
      components: [equipment, equipment schedule, nonstructural components]
      wall_anchors: [wall anchorage, wall anchor]
      collectors: [collector, drag struts]
      separations: [separation, building separation]
      h: [average roof height, mean roof height]
    hints:
      use_two_stage: [podium]
      site_class: [site, soil, soil type]
      risk_category: [occupancy, category, RC]
      Ie: [I, importance]
      vs30: [vs, shear wave velocity]
      system: [structure, structure type, building type, construction, material, frame, framing]
      snow_load: [snow, roof snow]
      latitude: [coordinates, coords, lat long, lat lon]
    understood:
      keys: [procedure, analysis, analysis procedure, analysis method, analysis type, method]
      values: [ELF, ELFP, ELF procedure, equivalent lateral force, equivalent lateral force procedure, static, equivalent static]
    advice:
      roof_height:
        words: [roof height]
        text: Give hn for the structural height, or h for the average height of the roof that components need.
      periods:
        words: [Tx, Ty]
        text: 'For the periods from your analysis, write "period: {X: ..., Y: ...}".'
      wind:
        words: [wind, exposure, Kzt, Kd, Vult, tornado]
        text: Wind loads are out of scope. Only seismic loads are computed.
      other_loads:
        words: [flood, tsunami, rain, ice, ground snow, pg, blast]
        text: Loads other than seismic are out of scope. For snow in the seismic weight, give the flat roof's snow_load.
      nonbuilding:
        words: [nonbuilding, non-building, tank, silo, bin, hopper, rack, bridge, pier, wharf, sloshing, Chapter 15]
        text: Nonbuilding structures (Chapter 15) are out of scope.
      simplified:
        words: [simplified, "12.14"]
        text: The simplified procedure (Sec. 12.14) is out of scope. The equivalent lateral force procedure is what is computed.
      modal:
        words: [modal, mode, MRSA, RSA, response spectrum, dynamic]
        text: >
          Modal analysis is out of scope. Give your own analysis's period as T_analysis, and its base shear as V_modal
          to get the scale factors. For a spectrum, see design_spectrum.
      history:
        words: [response history, time history, pushover, nonlinear, ground motion record]
        text: Response history and nonlinear analysis are out of scope.
      isolation:
        words: [isolation, isolated, isolator]
        text: Seismically isolated structures (Chapter 17) are out of scope.
      damping:
        words: [damper, damped, damping]
        text: Damping systems (Chapter 18) are out of scope, and the spectrum is that for 5% damping.
      foundations:
        words: [soil structure interaction, SSI, foundation, footing, pile, retaining, earth pressure, bearing pressure]
        text: Foundation design and soil-structure interaction are out of scope.
      ground_failure:
        words: [liquefaction, PGA, PGAM, slope stability]
        text: Geologic hazards are out of scope, so the peak ground acceleration is not used.
      existing:
        words: [retrofit, existing, ASCE 41, performance level]
        text: The evaluation and retrofit of existing buildings are out of scope.
      place:
        words: [zip, zipcode, city, state, county, zone]
        text: The hazard is not found from a place's name. Give latitude and longitude, or the mapped values.
      remarks:
        words: [note, comment, description, remark, client, owner, revision, job number, job no, project number, project no]
        text: 'To keep it in the file, start its line with #, or make it a part of "project".'
