# A link at the middle of a bay in an eccentrically braced frame.
name: EBF link
compare: [341-05, 341-10, 341-16, 341-22]

member: link
system: EBF
material: A992
section: W18x50

e: 36 in
Vu: 140 kip
Pu: 40 kip

span: 30 ft
story_height: 13 ft
elastic_drift: 0.3 in
drift: 1.2 in          # the elastic drift times Cd
