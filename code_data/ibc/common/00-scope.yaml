# What every edition of the IBC from 2006 to 2024 adds to ASCE 7. The marks here are those of IBC 2021.
topic: Category

# IBC 2018 and 2021 both take the clauses of ASCE 7-16, but 2021 renumbers its own load combinations.
numberings: [7-05, 7-10, 7-16, IBC-2021, 7-22]

inputs:
  risk_category:
    hint: Give I, II, III or IV, from Table 1604.5 of the building code.
    ref: IBC Table 1604.5

notices:
  # Changed in IBC-2024.
  dwelling_exempt:
    about: V
    when: light_frame and risk_category == "II" and not_known_that(stories > 3) and (SDC <= "C" or Ss < 0.4)
    note: A detached one- or two-family dwelling needs no seismic design in Categories A to C, or where Ss is under 0.4 g.
    ref: IBC Sec. 1613.1
    evidence: enacted_law
    sources: TX
  # Changed in IBC-2009, IBC-2015, IBC-2024.
  amendments_left_out:
    about: [SDS, SDC, Cs, V]
    when: true
    note: >
      Not applied from the IBC: its exemptions, its rules for concrete, masonry, steel and wood, and any state or local
      amendments.
    ref: IBC Sec. 1613
    evidence: derived
