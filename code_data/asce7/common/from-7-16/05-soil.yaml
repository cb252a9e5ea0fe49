topic: Soil

inputs:
  vs_estimated:
    title: Velocities estimated, not measured
    type: flag
    default: false

notices:
  rock_not_measured:
    about: site_class
    when: vs_estimated and site_class in [A, B]
    warn: Site Class {site_class} needs a measured velocity.
    advice: For rock without one, give site_class as B-estimated.
    ref: {7-16: Sec. 11.4.3, 7-22: Sec. 20.2}
