changes:
  - impact: moderate
    text: On a roof that does not shed snow, the strength combination takes 0.7 of the snow load with earthquake, in place of 0.2.
    ref: IBC Sec. 1605.2
    explains: [S_factor.held_on_roof]
    also: [roof_holds_snow, roof_taken_to_shed_snow]
  - impact: minor
    text: The strength combination may halve any live load but that of a garage, or an assembly load over 100 psf.
    ref: IBC Sec. 1605.2
    explains: [half_live_load_by_code]
