topic: Direction of loading

rules:
  orthogonal_for_all:
    formula: SDC >= "C" and (twists or not everywhere(not nonparallel))
    ref: Sec. 12.5.3, Table 12.3-1a
