id: 7-05
title: ASCE 7-05 with Supplement 2
standard: ASCE 7
prefixes: [ASCE, ASCE/SEI]
aliases: [7-05-s2]
adopted_by: [IBC-2009]
compare_by_default: true
format: 2
include: [shared/levels, asce7/common, asce7/common/to-7-16, asce7/common/to-7-10]
numbering: 7-05
main: [SDC, Cs]
headline: V
