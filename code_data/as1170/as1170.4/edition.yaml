id: as1170.4
title: AS 1170.4-2007 (Amendments 1 and 2)
standard: AS 1170.4
aliases: [AS 1170.4-2007]
format: 2
include: [shared/levels, shared/statics]
main: [Cd]
headline: V
