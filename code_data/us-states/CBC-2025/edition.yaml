id: CBC-2025
title: California Building Code 2025, on ASCE 7-22
format: 2
code: true
extends: IBC-2024

notices:
  amendments_left_out:
    note: >
      Not applied from the CBC: Chapter 16A (hospitals and public schools), the agencies' rules for ceilings, ducts, pipes
      and elevators, the exemptions, the supplements to ASCE 7-22, the rules for materials, and any local amendments.
    ref: CBC Chapter 16
