topic: Procedure

checks:
  elf_permitted:
    ref: Sec. 12.6
    cases:
      category_A: {when: category_A, not_applicable: Category A needs no seismic analysis., ref: Sec. 11.7}
      value: {not_applicable: This edition permits the procedure for every structure.}
