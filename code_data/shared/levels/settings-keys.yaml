# A standard adds to these, and need not repeat them.
settings:
  keys:
    aliases:
      T_analysis: [period, analysis period, computed period, calculated period, fundamental period, building period, T_computed]
      hn: [structural height]
      W: [seismic weight, total weight, building weight]
      stories: [number of stories, num stories, n_stories]
      levels: [floors, stories, storeys, story data]
    hints:
      hn: [height, building height, total height]
      W: [weight, mass]
      T_analysis: [T1]
