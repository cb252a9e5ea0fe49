id: IBC-2018
title: IBC 2018, on ASCE 7-16 as first printed
format: 2
code: true
extends: 7-16-original
include: [ibc/common, ibc/common/to-2018, ibc/common/from-2015, ibc/common/rigid-diaphragm, ibc/common/2018-and-2021,
          ibc/common/not-seen]
