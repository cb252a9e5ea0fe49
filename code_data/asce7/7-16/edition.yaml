id: 7-16
title: ASCE 7-16 with Supplements 1 to 3
standard: ASCE 7
prefixes: [ASCE, ASCE/SEI]
aliases: [7-16-s3]
compare_by_default: true
format: 2
include: [shared/levels, asce7/common, asce7/common/to-7-16, asce7/common/from-7-10, asce7/common/7-10-and-7-16,
          asce7/common/from-7-16]
numbering: 7-16
main: [SDC, Cs]
headline: V
