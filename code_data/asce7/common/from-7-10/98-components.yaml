topic: Nonstructural components

rules:
  omega0p:
    title: Overstrength factor of the component's anchorage
    symbol: Ω_0p
    per: components
    only_with: components
    show: summary
    shown_with: Fp_ratio
    min: 1
    usual_max: 2.5
    safer: higher
    ref: Tables 13.5-1 and 13.6-1
    cases:
      tabulated: {when: known(component), formula: component_table(component).omega0p}
      unknown: {needs: "Give omega0p, or name the component."}

notices:
  no_anchorage_overstrength:
    about: Fp_ratio
    when: any(known(anchorage_factor)) and not known(anchorage_factor)
    tip: For the force on anchors in concrete or masonry, give omega0p.
    ref: Sec. 13.4.2
    evidence: derived
