topic: Torsion

rules:
  accidental_torsion:
    because: Accidental torsion is required in Categories B to F, unless the diaphragms are flexible.
    formula: diaphragm != "flexible" and not category_A
    ref: Sec. 12.8.4.2
