# A standard adds to these, and need not repeat them.
settings:
  stories:
    levels:
      columns:
        elastic_drift: [elastic story drift, elastic storey drift]
        elastic_displacement: [elastic deflection]
        stiffness: [story stiffness, storey stiffness, lateral stiffness]
      results: [Fx, Vx, Mx, delta_xe]
      advice:
        drift: &elastic If it comes straight from the analysis, call it "elastic_drift" (or "elastic_drift_ratio").
        story drift: *elastic
        storey drift: *elastic
        drift ratio: *elastic
        displacement: If it comes straight from the analysis, call it "elastic_displacement".
      etabs:
        drift_ratio: elastic_drift_ratio
        displacement: elastic_displacement
        stiffness: stiffness
