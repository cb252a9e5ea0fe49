settings:
  batch:
    needs: [SMS, SM1, S1, risk_category, system, hn, W]
    remedies:
      S1: Look it up in the ASCE Hazard Tool or the USGS design service.
      hn: Add it, or stories and story_height.
      W: Add it.
      stories: Add it.
      SMS: >
        7-22 has no Fa or Fv, so Ss and S1 are not enough. Get SMS and SM1 for each site and its class from the
        USGS design service or the ASCE Hazard Tool.
