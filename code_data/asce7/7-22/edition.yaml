id: 7-22
title: ASCE 7-22
standard: ASCE 7
prefixes: [ASCE, ASCE/SEI]
adopted_by: [IBC-2024]
compare_by_default: true
format: 2
include: [shared/levels, asce7/common, asce7/common/from-7-10, asce7/common/from-7-16]
numbering: 7-22
main: [SDC, Cs]
headline: V
