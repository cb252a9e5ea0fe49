# An interior joint of a special moment frame. Its column is too weak, so strong_column fails.
name: SMF joint
compare: [341-05, 341-10, 341-16, 341-22]

member: joint
system: SMF
material: A992

# The beams, one on each side
section: W24x84
beams: 2
span: 30 ft            # between column centers
Pu: 0 kip
V_gravity: 0 kip
Lb: 7 ft               # spacing of the lateral braces
hinge_offset: 0 in     # hinges at the column face
tested_drift_angle: 0.04

# A reduced beam section makes the joint pass:
# rbs_a: 5.5 in
# rbs_b: 18 in
# rbs_c: 2.0 in

# The column, above and below
column_section: W14x176
columns: 2
column_Pu: 600 kip     # with overstrength

# To check the panel zone, give the total thickness of its doubler plates, or 0 in:
# doubler: 1 in
