id: en1998-1-pt
title: EN 1998-1:2004, Portugal
aliases: [EC8-PT, NP EN 1998-1]
format: 2
extends: en1998-1
family: en1998-1-pt
