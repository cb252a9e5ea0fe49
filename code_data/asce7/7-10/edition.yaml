id: 7-10
title: ASCE 7-10
standard: ASCE 7
prefixes: [ASCE, ASCE/SEI]
adopted_by: [IBC-2012, IBC-2015]
compare_by_default: true
format: 2
include: [shared/levels, asce7/common, asce7/common/to-7-16, asce7/common/to-7-10, asce7/common/from-7-10,
          asce7/common/7-10-and-7-16]
numbering: 7-10
main: [SDC, Cs]
headline: V
