# The figures are as the source prints them.
- id: jrc-six-story-x
  source: JRC report EUR 25204, pp. 29 and 49, as quoted in the tests of Stabileo. The rounded masses sum to 2364 t.
  building:
    {ag: 0.25 g, ground_type: B, spectrum_type: 1, q: 3, W: 2362 t, levels: {elevation: [4 m, 7 m, 10 m, 13 m,
          16 m, 19 m], weight: [408 t, 396 t, 396 t, 396 t, 396 t, 372 t]}, T: 0.92 s}
  expect: {lambda: 0.85, Fb: 2676 kN, Fx: [162 kN, 276 kN, 394 kN, 512 kN, 630 kN, 703 kN]}
  tolerance: 0.5%
- id: jrc-six-story-y
  source: JRC report EUR 25204, pp. 29 and 49, as quoted in the tests of Stabileo. The rounded masses sum to 2364 t.
  building:
    {ag: 0.25 g, ground_type: B, spectrum_type: 1, q: 3, W: 2362 t, levels: {elevation: [4 m, 7 m, 10 m, 13 m,
          16 m, 19 m], weight: [408 t, 396 t, 396 t, 396 t, 396 t, 372 t]}, T: 0.68 s}
  expect: {lambda: 0.85, Fb: 3621 kN, Fx: [220 kN, 373 kN, 533 kN, 692 kN, 852 kN, 951 kN]}
  tolerance: 0.5%
