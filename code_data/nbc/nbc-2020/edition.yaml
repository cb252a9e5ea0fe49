id: nbc-2020
title: NBC 2020
standard: NBC
aliases: [NBCC 2020]
format: 2
include: [shared/levels, shared/statics]
main: [S, Mv, J, IE, Rd, Ro]
headline: V
