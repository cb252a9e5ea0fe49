topic: Collectors

rules:
  Fpx_before_minimum:
    title: Diaphragm force before its lower bound
    symbol: F_px,0
    per: levels
    unit: kip
    show: hidden
    like: Fpx
    without: [least]
  Q_Fpx:
    title: Collector force from the diaphragm force, before its lower bound
    formula: collector_share * sum(if(given(Fpx), Fpx, Fpx_before_minimum), at_collector)
    ref: Sec. 12.10.2.1
    evidence: assumed
  F_collector:
    at_least:
      least_diaphragm_force:
        when: collector_overstrength
        formula: collector_factor * collector_share * 0.2 * SDS * Ie * sum(wpx, at_collector) + Eh_transfer
        ref: Sec. 12.10.2.1, Eq. 12.10-2
        because: The least diaphragm force applies too, without overstrength.
