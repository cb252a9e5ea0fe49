id: IBC-2012
title: IBC 2012, on ASCE 7-10
format: 2
code: true
extends: 7-10
include: [ibc/common, ibc/common/to-2018, ibc/common/not-seen]
