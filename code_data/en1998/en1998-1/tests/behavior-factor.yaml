# Expected values are worked from the formulas, without the engine.
- id: concrete-moment-frame-DCM
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_moment_frame, ductility_class: DCM}
  expect: {q: 3.6}
- id: concrete-moment-frame-DCH
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_moment_frame, ductility_class: DCH}
  expect: {q: 5.4}
- id: concrete-dual-frame-equivalent-DCM
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_dual_frame_equivalent, ductility_class: DCM}
  expect: {q: 3.9}
- id: concrete-dual-frame-equivalent-DCH
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_dual_frame_equivalent, ductility_class: DCH}
  expect: {q: 5.85}
- id: concrete-dual-wall-equivalent-DCM
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_dual_wall_equivalent, ductility_class: DCM, wall_aspect: 3}
  expect: {q: 3.6}
- id: concrete-dual-wall-equivalent-DCH
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_dual_wall_equivalent, ductility_class: DCH, wall_aspect: 3}
  expect: {q: 5.4}
- id: concrete-coupled-walls-DCM
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_coupled_walls, ductility_class: DCM, wall_aspect: 3}
  expect: {q: 3.6}
- id: concrete-coupled-walls-DCH
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_coupled_walls, ductility_class: DCH, wall_aspect: 3}
  expect: {q: 5.4}
- id: concrete-uncoupled-walls-DCM
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_uncoupled_walls, ductility_class: DCM, wall_aspect: 3}
  expect: {q: 3.0}
- id: concrete-uncoupled-walls-DCH
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_uncoupled_walls, ductility_class: DCH, wall_aspect: 3}
  expect: {q: 4.4}
- id: concrete-two-uncoupled-walls-DCM
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_two_uncoupled_walls, ductility_class: DCM, wall_aspect: 3}
  expect: {q: 3.0}
- id: concrete-two-uncoupled-walls-DCH
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_two_uncoupled_walls, ductility_class: DCH, wall_aspect: 3}
  expect: {q: 4.0}
- id: concrete-torsionally-flexible-DCM
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_torsionally_flexible, ductility_class: DCM, wall_aspect: 3}
  expect: {q: 2.0}
- id: concrete-torsionally-flexible-DCH
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_torsionally_flexible, ductility_class: DCH, wall_aspect: 3}
  expect: {q: 3.0}
- id: concrete-inverted-pendulum-DCM
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_inverted_pendulum, ductility_class: DCM}
  expect: {q: 1.5}
- id: concrete-inverted-pendulum-DCH
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_inverted_pendulum, ductility_class: DCH}
  expect: {q: 2.0}
- id: steel-moment-frame-DCM
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: steel_moment_frame, ductility_class: DCM}
  expect: {q: 4.0}
- id: steel-moment-frame-DCH
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: steel_moment_frame, ductility_class: DCH}
  expect: {q: 6.0}
- id: steel-diagonal-bracing-DCM
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: steel_diagonal_bracing, ductility_class: DCM}
  expect: {q: 4.0}
- id: steel-diagonal-bracing-DCH
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: steel_diagonal_bracing, ductility_class: DCH}
  expect: {q: 4.0}
- id: steel-v-bracing-DCM
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: steel_v_bracing, ductility_class: DCM}
  expect: {q: 2.0}
- id: steel-v-bracing-DCH
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: steel_v_bracing, ductility_class: DCH}
  expect: {q: 2.5}
- id: steel-eccentric-bracing-DCM
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: steel_eccentric_bracing, ductility_class: DCM}
  expect: {q: 4.0}
- id: steel-eccentric-bracing-DCH
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: steel_eccentric_bracing, ductility_class: DCH}
  expect: {q: 6.0}
- id: steel-inverted-pendulum-DCM
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: steel_inverted_pendulum, ductility_class: DCM}
  expect: {q: 2.0}
- id: steel-inverted-pendulum-DCH
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: steel_inverted_pendulum, ductility_class: DCH}
  expect: {q: 2.0}
- id: steel-dual-concentric-DCM
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: steel_dual_concentric, ductility_class: DCM}
  expect: {q: 4.0}
- id: steel-dual-concentric-DCH
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: steel_dual_concentric, ductility_class: DCH}
  expect: {q: 4.8}
- id: several-bays
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: RC MRF, ductility_class: DCM, multi_bay: true}
  expect: {q: 3.9}
- id: one-story
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 1, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_moment_frame, ductility_class: DCM, multi_bay: true}
  expect: {q: 3.3}
- id: two-stories
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 2, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_moment_frame, ductility_class: DCM}
  expect: {q: 3.6}
  notices: [one bay]
- id: irregular-in-plan
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: false,
      regular_in_elevation: true, system: concrete_moment_frame, ductility_class: DCM, multi_bay: true}
  expect: {q: 3.45}
- id: irregular-in-elevation
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: false, system: concrete_moment_frame, ductility_class: DCM}
  expect: {q: 2.88}
- id: steel-irregular-in-elevation
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: false, system: steel chevron bracing, ductility_class: DCH}
  expect: {q: 2.0}
- id: pushover
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_moment_frame, ductility_class: DCM, alpha_analysis: 1.49}
  expect: {q: 4.47}
- id: pushover-capped
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_moment_frame, ductility_class: DCM, alpha_analysis: 1.55}
  expect: {q: 4.5}
- id: steel-pushover
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: steel MRF, ductility_class: DCH, alpha_analysis: 1.55}
  expect: {q: 7.75}
- id: steel-pushover-capped
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: EBF, ductility_class: DCH, alpha_analysis: 1.7}
  expect: {q: 8.0}
- id: wall-aspect-0.4
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_uncoupled_walls, ductility_class: DCH, wall_aspect: 0.4}
  expect: {q: 2.2}
- id: wall-aspect-0.6
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_uncoupled_walls, ductility_class: DCH, wall_aspect: 0.6}
  expect: {q: 2.34667}
- id: wall-aspect-1.9
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_uncoupled_walls, ductility_class: DCH, wall_aspect: 1.9}
  expect: {q: 4.25333}
- id: wall-aspect-2.1
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_uncoupled_walls, ductility_class: DCH, wall_aspect: 2.1}
  expect: {q: 4.4}
- id: least-q
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_torsionally_flexible, ductility_class: DCM, wall_aspect: 0.5}
  expect: {q: 1.5}
- id: walls-need-their-aspect
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_coupled_walls, ductility_class: DCM}
  refused: wall_aspect
- id: regularity-is-not-assumed
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      system: concrete_moment_frame, ductility_class: DCM}
  refused: regular_in_elevation
- id: k-bracing
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: steel K bracing, ductility_class: DCM}
  refused: K bracing is not permitted
- id: walls-must-be-told-apart
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete shear walls, ductility_class: DCM}
  refused: coupled walls
- id: DCL-at-0.08-g
  building:
    {agR: 0.08 g, importance_class: II, ground_type: D, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_moment_frame, ductility_class: DCL}
  expect: {q: 1.5}
  no_notices: [DCL is recommended only]
- id: DCL-past-0.08-g
  building:
    {agR: 0.081 g, importance_class: II, ground_type: D, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_moment_frame, ductility_class: DCL}
  expect: {q: 1.5}
  notices: [DCL is recommended only]
- id: DCL-at-0.1-g-with-soil
  building:
    {agR: 0.1 g, importance_class: II, ground_type: A, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_moment_frame, ductility_class: DCL}
  expect: {q: 1.5}
  no_notices: [DCL is recommended only]
- id: DCL-past-0.1-g-with-soil
  building:
    {agR: 0.101 g, importance_class: II, ground_type: A, spectrum_type: 1, T: 0.4 s, stories: 4, regular_in_plan: true,
      regular_in_elevation: true, system: concrete_moment_frame, ductility_class: DCL}
  expect: {q: 1.5}
  notices: [DCL is recommended only]
