# What all standards agree on, so that one building can be compared under several.

# These keys mean the same in every standard. Any other key of a building file serves one standard alone.
common:
  [levels, base_elevation, hn, stories, story_height, W, T, T_analysis, V_analysis, plan_X, plan_Y, force_direction,
   elevation, hx, hsx, weight, plan_width, stiffness, gravity_load,
   elastic_drift, elastic_drift_ratio, elastic_displacement]

# An edition.yaml names its own value for each of these. `unit` is one that the value must convert to, if any.
# `common` is the value that has the role where an edition names none.
roles:
  base_shear: {title: Base shear, unit: kN}
  base_shear_ratio: {title: Base shear over weight, unit: ""}
  weight: {title: Seismic weight, unit: kN, common: W}
  period: {title: Period, unit: s, common: T}
  hazard: {title: Hazard}
  importance: {title: Importance factor, unit: ""}
  force_reduction: {title: Force reduction, unit: ""}
  category: {title: Design category}
  system: {title: Structural system}
  story_force: {title: Story force, unit: kN, per: levels}
  story_shear: {title: Story shear, unit: kN, per: levels}
  story_drift: {title: Design story drift, unit: mm, per: levels}
  drift_check: {title: Drift check, section: checks}
  stability_check: {title: Stability check, section: checks}

report_title: Seismic design under several standards
caution: >
  These standards differ in their return periods and load factors, and in what they measure the hazard by, so base
  shear alone does not rank them.
