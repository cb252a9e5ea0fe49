topic: Period

rules:
  wall_height:
    title: Height
    symbol: h_i
    key: height
    per: walls
    unit: ft
    above: 0
    formula: hn
    ref: Sec. 12.8.2.1
  period_by_walls:
    formula: Ta_method == "walls" and shear_wall_system
    ref: Sec. 12.8.2.1
  Cw:
    formula: 100 / base_area * sum((hn / wall_height)^2 * wall_area / (1 + 0.83 * (wall_height / wall_length)^2))
    ref: Eq. 12.8-10

notices:
  period_by_walls_denied:
    warn: Ta comes from the height. The formula from the walls needs a system of concrete or masonry shear walls.
