id: en1998-1-fr
title: EN 1998-1:2004, France
aliases: [EC8-FR, NF EN 1998-1]
format: 2
extends: en1998-1
family: en1998-1-fr
