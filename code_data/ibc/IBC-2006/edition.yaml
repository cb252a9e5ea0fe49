id: IBC-2006
title: IBC 2006, on ASCE 7-05 as first printed
format: 2
code: true
extends: 7-05-original
include: [ibc/common, ibc/common/to-2018, ibc/common/not-seen]
