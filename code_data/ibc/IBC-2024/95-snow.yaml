# Snow is at strength level in ASCE 7-22.
topic: Load effects

rules:
  snow_share:
    sources: IL
    first_of:
      light:
        when: snow_load <= 45 psf
        because: The flat roof snow load of {snow_load} is at most 45 psf.
        formula: 0
      heavy:
        because: The flat roof snow load of {snow_load} is over 45 psf.
        formula: 0.15
