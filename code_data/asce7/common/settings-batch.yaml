# What "seismicode batch" writes, counts and suggests.
settings:
  batch:
    also: [SMS, SM1, height_limit]
    failures_by: {system_permitted: system}
    failures_called: {system_permitted: Systems no longer permitted}
    hints: {bldg height: hn, bldg type: system, struct type: system, structural type: system, hazus type: system,
            model building type: system, MBT: system, storeys: stories, floors: stories, number of floors: stories,
            num floors: stories, num story: stories, no of stories: stories, story count: stories,
            floor count: stories, floor height: story_height, floor to floor: story_height}
    needs: [Ss, S1, site_class, risk_category, system, hn, W]
    instead: {hn: [stories, story_height]}
    remedies:
      Ss: &mapped Look it up in the ASCE Hazard Tool or the USGS design service.
      S1: *mapped
      hn: Add it, or stories and story_height.
      W: Add it.
      stories: Add it.
