topic: Torsion

rules:
  torsion_amplified:
    formula: SDC >= "C" and diaphragm != "flexible" and twists and not light_frame
