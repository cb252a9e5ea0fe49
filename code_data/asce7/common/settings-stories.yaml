settings:
  stories:
    levels:
      names: [story, storey, floor, level name, story name, floor name, level no, story no, floor no, floor level, label]
      columns:
        elevation: [elev, el, z, floor elevation, level elevation, story elevation]
        weight: [w, wx, wi, wt, seismic weight, story weight, storey weight, floor weight, level weight,
                 effective seismic weight]
        elastic_drift: [elastic drift, elastic story drift]
        elastic_displacement: [elastic displacement, elastic deflection, δxe]
        stiffness: [stiffness, story stiffness, lateral stiffness]
        Px: [Px]
      masses:
        weight: [mass, seismic mass, story mass, storey mass, floor mass]
      datum: base_elevation
      rises: [story height, storey height, story ht, floor to floor, floor to floor height, hsx, hs]
      from_datum: [height above base, height from base, hx]
      either: [height, floor height, level height, h, hi, ht]
      top: [roof, penthouse, top]
      base: [base, seismic base]
      ground: [ground, ground floor, grade, foundation, G, GF]
      basements: [B, basement]
      advice:
        drift: &elastic >
          If it comes straight from the analysis, before Cd / Ie, head it "elastic_drift" (or "elastic_drift_ratio").
        story drift: *elastic
        drift ratio: *elastic
        displacement: If it comes straight from the analysis, before Cd / Ie, head it "elastic_displacement".
      etabs: {mass: weight, drift_ratio: elastic_drift_ratio}
    design_spectrum:
      columns:
        periods: [T, period]
        Sa: [design Sa, acceleration, spectral acceleration]
