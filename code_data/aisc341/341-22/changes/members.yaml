from: 341-16
changes:
  - impact: major
    text: >
      The webs of moment frames have limits of their own, which fall steeply with axial load. Deep columns of special
      moment frames need much thicker webs, while beams of intermediate frames may have thinner ones.
      Other web limits tighten by up to about 5%.
    ref: Tables D1.1a and D1.1b
    explains: [web_limit]
  - impact: major
    text: The limits on flange slenderness tighten by 5 to 6%, so fewer sections qualify.
    ref: Table D1.1b
    explains: [flange_limit]
  - impact: moderate
    text: Beams must be braced about 10% more closely.
    ref: Sec. D1.2
    explains: [Lb_max]
  - impact: minor
    text: The axial load ratio that sets a web's limit loses its resistance factor and is 10% lower, which eases the limit.
    ref: Table D1.1b
    explains: [Ca]
  - impact: data
    text: >
      Sources disagree on the wall limits of hollow braces in 341-22. The data keeps those of 341-16, and warns where the
      stricter reading would fail a brace.
    ref: Table D1.1a
    explains: [disputed_wall_limit, wall_limit_disputed]
