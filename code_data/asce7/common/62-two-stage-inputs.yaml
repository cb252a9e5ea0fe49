# The rules are in 63, under the topic of the base shear, so that a report works them out before V.
topic: Two-stage procedure

inputs:
  use_two_stage:
    title: Two-stage procedure (vouches for the stiffness and period conditions that are not checked)
    type: flag
    default: false
    extension: true
  T_upper_analysis:
    title: Period of the upper part from analysis, fixed at the podium
    symbol: T_upper,analysis
    unit: s
    above: 0
    usual_min: 0.01
    usual_max: 15
