changes:
  - impact: minor
    text: Steel systems are detailed to AISC 341 in Categories B and C too, unless they are designed for R = 3 without seismic detailing.
    ref: IBC Chapter 22
    explains: [steel_detailing]
  - impact: minor
    text: Anchors in concrete that are sized for the wall anchorage force need no further overstrength in tension.
    ref: IBC Sec. 1905
    explains: [anchors_without_overstrength]
