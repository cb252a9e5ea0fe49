id: Massachusetts-2024
title: Massachusetts State Building Code of 2024, on ASCE 7-16 with Supplement 1
format: 2
code: true
extends: IBC-2021

notices:
  amendments_left_out:
    note: >
      Not applied from 780 CMR: its table of Ss, S1 and snow by town, the exemptions, the simplified procedure, and the
      rules for materials. That it rests on IBC 2021 is recalled, and not confirmed.
    ref: 780 CMR Chapter 16
