settings:
  stories:
    levels:
      names: [story, storey, floor, level name, story name, floor name, level no, story no, floor no, floor level, label,
              lvl, flr]
      columns:
        elevation: [elev, el, z, floor elevation, level elevation, story elevation, TOS, TOS elevation,
                    TOS elev, top of slab, top of steel, FFE]
        weight: [w, wx, wi, wt, seismic weight, story weight, storey weight, level weight,
                 effective seismic weight, seismic wt, story wt, level wt]
        area: [floor area]
        elastic_drift: [elastic story drift]
        elastic_displacement: [elastic deflection, δxe]
        stiffness: [story stiffness, storey stiffness, lateral stiffness]
        strength: [story strength, storey strength]
      last_resorts:
        weight: [total weight, total seismic weight, total wt, total]
      working: [k, hxk, hik, wxhx, wihi, wh, wxhxk, wihik, whk, cumulative weight, story shear]
      alone: {floor_weight: weight}
      results: [Cvx, Fx, Vx, Mx, Ax, Mt, Mta, delta_xe, drift, drift_allowable, displacement, theta, Fpx]
      masses:
        weight: [mass, seismic mass, story mass, storey mass, floor mass]
      datum: base_elevation
      rises: [story height, storey height, story ht, floor to floor, floor to floor height, hsx, hs]
      from_datum: [height above base, height from base, hx, total height, cumulative height]
      either: [height, floor height, level height, h, hi, ht]
      top: [roof, penthouse, top]
      base: [base, seismic base]
      ground: [ground, ground floor, first floor, 1st floor, grade, foundation, G, GF]
      basements: [B, basement]
      advice:
        drift: &elastic >
          If it comes straight from the analysis, before Cd / Ie, call it "elastic_drift" (or "elastic_drift_ratio").
        story drift: *elastic
        drift ratio: *elastic
        displacement: If it comes straight from the analysis, before Cd / Ie, call it "elastic_displacement".
        R: R follows from the system, so give the level its "system".
        rho: For the two parts of a two-stage analysis, give rho_upper and rho_lower outside the levels.
      etabs:
        mass: weight
        drift_ratio: elastic_drift_ratio
        displacement: elastic_displacement
        stiffness: stiffness
        torsion_ratio: torsion_ratio
        period: T_analysis
        modal_shear: V_modal
    soil_layers:
      columns:
        thickness: [layer thickness]
        vs: [shear wave velocity]
        N: [SPT N, blow count]
    design_spectrum:
      columns:
        periods: [T, period]
        Sa: [design Sa, acceleration, spectral acceleration]
