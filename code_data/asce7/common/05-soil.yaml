topic: Soil

lists:
  soil_layers:
    title: Soil layers, from the surface down
    item: layer
    hint: Add soil_layers, each with its thickness and vs.

tables:
  # Changed in 7-22.
  vs_class_table:
    title: Site class by shear wave velocity
    ref: {7-05: Table 20.3-1, 7-22: Table 20.2-1}
    rows: {column: vs, by: band, unit: ft/s}
    fields:
      site_class: {choices: [A, B, C, D, E]}

inputs:
  thickness: {title: Thickness, symbol: t_i, per: soil_layers, unit: ft, above: 0, usual_max: 3000, complete: true}
  # Changed in 7-22.
  vs: {title: Shear wave velocity, per: soil_layers, unit: ft/s, above: 0, usual_min: 50, usual_max: 12000}
  N: {title: Standard penetration blow count, symbol: N_i, per: soil_layers, above: 0, count_per: 12 in}
  su: {title: Undrained shear strength, per: soil_layers, unit: psf, above: 0, usual_min: 20}
  PI:
    title: Plasticity index
    symbol: PI
    per: soil_layers
    min: 0
    hint: With su under 500 psf, PI and moisture decide whether the layer is soft clay.
  moisture:
    title: Moisture content
    symbol: w
    per: soil_layers
    unit: "%"
    min: 0
    usual_min: 3
    range_hint: It is a percentage, as in "45 %".
  soil:
    title: Kind of soil
    per: soil_layers
    choices:
      ordinary: Any soil or rock but those below
      peat: Peat or highly organic clay
      liquefiable: Liquefiable, quick or collapsible soil
    default: ordinary
  foundation_depth:
    title: Depth of the bottom of the footings or mat, below the top of the soil layers
    symbol: D_f
    unit: ft
    min: 0
    usual_max: 200
    only_with: soil_layers
    ref: Sec. 20.1

rules:
  layer_top:
    title: Depth to the top of the layer
    symbol: z_i
    per: soil_layers
    unit: ft
    show: hidden
    formula: sum(thickness) - sum_above(thickness)
    ref: Sec. 20.4
  # Changed in 7-22.
  profile_too_short:
    title: The layers are not deep enough to classify the site
    type: flag
    show: hidden
    formula: sum(thickness) < 30 m
    ref: Sec. 20.1
  # Changed in 7-22.
  di:
    title: Thickness counted in the averages
    per: soil_layers
    unit: ft
    min: 0
    only_with: soil_layers
    ref: Sec. 20.4
    not_applicable:
      when: given(site_class) and profile_too_short
      text: The layers are not deep enough to check the given site class.
    cases:
      too_short:
        when: profile_too_short
        refuse: The soil_layers do not reach 100 ft (30 m). Add the deeper layers, or give site_class.
      within:
        because: Only the part of the layer within the top 100 ft counts.
        formula: max(0 ft, min(thickness, 100 ft - layer_top))
  vs30:
    title: Average shear wave velocity of the top 100 ft
    symbol: v_s30
    unit: ft/s
    above: 0
    usual_min: 300
    usual_max: 12000
    safer: same
    show: summary
    usually_given: true
    ref: Eq. 20.4-1
    cases:
      from_layers:
        when: given(soil_layers)
        because: The velocity is averaged over the soil layers.
        formula: sum(di) / sum(di / vs, di > 0 ft)
      unknown: {needs: "Give vs30, or soil_layers with their vs."}
  # Changed in to-7-16.
  soil_described:
    title: The site class can be found from the soil
    type: flag
    show: hidden
    formula: given(soil_layers) or given(vs30)
    ref: Sec. 20.1
  # Changed in 7-22, to-7-16.
  class_by_averages:
    title: Site class by the averages alone
    choices: [A, B, C, D, E]
    show: hidden
    ref: {7-05: Table 20.3-1, 7-22: Table 20.2-1}
    cases:
      velocity:
        formula: vs_class_table(vs30).site_class
  soil_needs_study:
    title: The profile holds a soil of Site Class F
    type: flag
    show: hidden
    formula: >
      given(soil_layers) and (any(soil == "liquefiable") or sum(thickness, soil == "peat") > 10 ft
      or sum(thickness, given(PI) and PI > 75) > 25 ft or sum(thickness, given(su) and su < 1000 psf) > 120 ft)
    ref: {7-05: Sec. 20.3.1, 7-22: Sec. 20.2.1}
  soft_clay:
    title: The profile holds over 10 ft of soft clay
    type: flag
    show: hidden
    formula: >
      given(soil_layers) and sum(thickness, given(su) and su < 500 psf) > 10 ft
      and sum(thickness, given(su) and su < 500 psf and PI > 20 and moisture >= 0.40) > 10 ft
    ref: {7-05: Sec. 20.3.2, 7-22: Sec. 20.2.2}
  rock:
    title: The layer is rock, by its velocity
    per: soil_layers
    type: flag
    show: hidden
    formula: given(vs) and vs_class_table(vs).site_class < "C"
    ref: Sec. 20.1
    evidence: assumed
  soil_cover:
    title: Soil between the foundation and the rock
    symbol: t_cover
    unit: ft
    min: 0
    show: hidden
    ref: Sec. 20.1
    evidence: derived
    cases:
      on_rock:
        when: given(soil_layers) and any(rock)
        because: The depth is measured to the first layer whose velocity is that of rock.
        formula: max(0 ft, smallest(layer_top, rock) - if(given(foundation_depth), foundation_depth, 0 ft))
      no_rock: {not_applicable: No layer is known to be rock.}
  rock_too_deep:
    title: Over 10 ft of soil on the rock rules out Site Classes A and B
    type: flag
    show: hidden
    formula: given(soil_layers) and known(soil_cover) and soil_cover > 10 ft
    ref: Sec. 20.1
  layer_number:
    title: Number of the layer, from the surface
    per: soil_layers
    show: hidden
    formula: count(soil_layers) + 1 - sum_above(if(soil_layers, 1, 0))
    ref: Sec. 20.4
    evidence: derived
  class_F_soil:
    title: Soil of Site Class F
    per: soil_layers
    type: flag
    only_with: soil_needs_study
    because: Liquefiable soil, or enough peat, very plastic clay or soft clay, makes a site Class F.
    formula: >
      soil == "liquefiable" or (soil == "peat" and sum(thickness, soil == "peat") > 10 ft)
      or (given(PI) and PI > 75 and sum(thickness, given(PI) and PI > 75) > 25 ft)
      or (given(su) and su < 1000 psf and sum(thickness, given(su) and su < 1000 psf) > 120 ft)
    ref: &class_F {7-05: Sec. 20.3.1, 7-22: Sec. 20.2.1}
    evidence: derived
  liquefaction_set_aside:
    title: A site class other than F is given for a site with liquefiable soil
    type: flag
    show: hidden
    formula: given(soil_layers) and any(soil == "liquefiable") and site_class != "F" and not site_specific
    ref: *class_F
    evidence: derived

checks:
  liquefaction_exception:
    because: Liquefiable soil needs no site study if the period is at most 0.5 s.
    title: Period limit for liquefiable soil without a site study
    only_with: liquefaction_set_aside
    not_applicable: {when: not liquefaction_set_aside, text: The exception for liquefiable soil is not taken.}
    require: T_drift <= 0.5 s
    text: The period of {T_drift} is over 0.5 s, so the liquefiable soil makes the site Class F. It needs a site study.
    advice: 'Give the values of a site response analysis with "site_specific: true", or stiffen the building.'
    ref: *class_F

notices:
  rock_under_soil:
    about: site_class
    when: soil_described and not given(site_class) and site_class in [A, B] and not known(soil_cover)
    note: >
      Site Class {site_class} may not be used with over 10 ft of soil between the rock and the foundation; that is not
      checked.
    advice: Give soil_layers with their vs, and that is tested.
    ref: Sec. 20.1
  rock_class_lowered:
    about: site_class
    when: rock_too_deep and not given(site_class) and class_by_averages < site_class <= "C"
    note: >
      The average gives Site Class {class_by_averages}, which is barred by the {soil_cover} of soil over the rock. Class
      {site_class} is used.
    advice: If the foundation is within 10 ft of the rock, give foundation_depth.
    ref: Sec. 20.1
    evidence: derived
  rock_class_barred:
    about: site_class
    when: rock_too_deep and given(site_class) and site_class in [A, B, B-estimated]
    warn: Site Class {site_class} may not be used with {soil_cover} of soil between the rock and the foundation.
    advice: Leave site_class out, or give foundation_depth if that is within 10 ft of the rock.
    ref: Sec. 20.1
    evidence: derived
  liquefiable_layer:
    about: class_F_soil
    at: soil
    when: soil == "liquefiable" and not given(site_class) and not site_specific
    refuse: >
      Layer {layer_number} is liquefiable, which makes the site Class F. A building with a period of up to 0.5 s is
      excepted: give site_class as it would be without liquefaction, and the period is checked.
    ref: *class_F
  class_F_layer:
    about: class_F_soil
    at: thickness
    when: class_F_soil and soil != "liquefiable" and not given(site_class) and not site_specific
    refuse: Layer {layer_number} is part of the peat, very plastic clay or deep soft clay that makes the site Class F.
    ref: *class_F
    evidence: derived
