id: en1998-1
title: EN 1998-1:2004
standard: EN 1998-1
aliases: [EC8, Eurocode 8, "EN 1998-1:2004"]
format: 2
include: [shared/levels, shared/mass, shared/statics]
main: [Sd]
headline: Fb
