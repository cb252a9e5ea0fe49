topic: Height and weight

notices:
  fluids_not_counted:
    about: contents_weight
    when: fluids > 0 kip
    warn: This edition does not list fluids in the seismic weight, so they are left out.
    advice: Put any that are an operating weight under equipment.
    ref: Sec. 12.7.2
