notices:
  tension_only_uncovered:
    about: ductility
    when: concentric and tension_only
    warn: >
      This edition's rules for tension-only braces are not applied. The brace's slenderness is checked like any other's.
    ref: Scope
    evidence: derived
