topic: Height and weight

inputs:
  snow_load: {basis: strength}

rules:
  contents_weight:
    formula: equipment + landscaping + fluids
    ref: Sec. 12.7.2
  snow_weight:
    cases:
      heavy:
        when: given(snow_load) and snow_load > 45 psf
        because: The flat roof snow load of {snow_load} is over 45 psf.
        formula: 0.15 * snow_load * snow_area
        ref: Sec. 12.7.2
