label: France
changes:
  - impact: major
    text: The seismic zone sets the reference acceleration, from 0.4 m/s² in zone 1 to 3.0 m/s² in zone 5, and the spectrum.
    ref: French annex, Cl. 3.2.1(2)
    explains: [agR, spectrum_type]
    also: [zone, zone_table]
  - impact: major
    text: >
      Zones 1 to 4 have a spectrum of their own in place of Type 2. Its plateau is longer on ground types C to E, which
      raises the forces there at all but short periods. On rock it is shorter.
    ref: French annex, Cl. 3.2.2.2(2)
    explains: [spectrum_table]
  - impact: moderate
    text: Drift is multiplied by 0.4 for damage limitation in every importance class, which eases the check in classes I and II.
    ref: French annex, Cl. 4.4.3.2(2)
    explains: [nu]
  - impact: moderate
    text: No seismic design is required in zone 1, in importance class I, or in class II in zone 2.
    ref: French annex, Cl. 3.2.1(5)
    explains: [no_design_required]
