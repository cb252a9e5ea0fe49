id: IBC-2021
title: IBC 2021, on ASCE 7-16 with Supplement 1
format: 2
code: true
extends: 7-16-s1
numbering: IBC-2021
include: [ibc/common, ibc/common/from-2015, ibc/common/rigid-diaphragm, ibc/common/2018-and-2021]
