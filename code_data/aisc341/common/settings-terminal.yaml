settings:
  terminal:
    answer: [moment_ratio, T_expected, C_expected, unbalanced_vertical, link_rotation]
