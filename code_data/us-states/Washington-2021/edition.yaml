id: Washington-2021
title: Washington State Building Code 2021, on ASCE 7-16 with Supplements 1 to 3
format: 2
code: true
extends: 7-16
numbering: IBC-2021
include: [ibc/common, ibc/common/from-2015, ibc/common/rigid-diaphragm, ibc/common/2018-and-2021,
          ibc/common/supplement-3]
model_code: IBC-2021

notices:
  amendments_left_out:
    note: >
      Not applied from Washington's code: the exemptions, its site classes for the multi-period spectrum, that spectrum
      as the lower limit on a site study, the rules for materials, and the rules of Seattle and other cities.
    ref: WSBC Sec. 1613
