# IBC 2015 to 2021 have this rule. Oregon and IBC 2024 drop it.
topic: System

notices:
  rigid_by_deflection:
    about: [V, Fpx]
    when: diaphragm == "semirigid"
    note: A diaphragm counts as rigid if it deflects at most twice the average drift of the story.
    ref: IBC Sec. 1604.4
    evidence: enacted_law
    sources: TX
