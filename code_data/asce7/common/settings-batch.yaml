# What "seismicode batch" writes, counts and suggests.
settings:
  batch:
    also: [SMS, SM1, height_limit]
    failures_by: {system_permitted: system}
    failures_called: {system_permitted: Systems no longer permitted}
    remedies:
      Ss: &mapped Look it up in the ASCE Hazard Tool or the USGS design service.
      S1: *mapped
      hn: Add it.
      W: Add it.
      stories: Add it.
