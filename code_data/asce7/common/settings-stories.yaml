# The levels have the headings of shared/levels too.
settings:
  stories:
    levels:
      columns:
        area: [floor area]
        elastic_drift: [elastic story drift]
        elastic_displacement: [elastic deflection, δxe]
        stiffness: [story stiffness, storey stiffness, lateral stiffness]
        strength: [story strength, storey strength]
      alone: {floor_weight: weight}
      results: [Cvx, Fx, Vx, Mx, Ax, Mt, Mta, delta_xe, drift, drift_allowable, displacement, theta, Fpx]
      advice:
        drift: &elastic >
          If it comes straight from the analysis, before Cd / Ie, call it "elastic_drift" (or "elastic_drift_ratio").
        story drift: *elastic
        drift ratio: *elastic
        displacement: &displaced If it comes straight from the analysis, before Cd / Ie, call it "elastic_displacement".
        deflection: *displaced
        sway: *displaced
        R: R follows from the system, so give the level its "system".
        rho: For the two parts of a two-stage analysis, give rho_upper and rho_lower outside the levels.
      etabs:
        drift_ratio: elastic_drift_ratio
        displacement: elastic_displacement
        stiffness: stiffness
        torsion_ratio: torsion_ratio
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
