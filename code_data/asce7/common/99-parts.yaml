# Those who anchor a wall or a piece of equipment often know the site, and nothing of the structure.
topic: Nonstructural components

rules:
  parts_only:
    title: The file describes components or walls, and not the structure
    type: flag
    show: hidden
    formula: >
      (given(components) or given(wall_anchors)) and not given(levels) and not given(W)
      and not (known(R) and known(T) and known(SDC))
    ref: Sec. 13.3.1
    evidence: derived

settings:
  parts:
    main:
      components: Fp_ratio
      wall_anchors: Fp_anchor
      collectors: F_collector
      separations: separation
      orthogonal_effects: QE_orthogonal
    alone: parts_only
    keep: [SDC]
