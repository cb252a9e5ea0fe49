from: 7-05-original
changes:
  - impact: major
    text: >
      Supplement 2 adds a minimum base shear of 0.044 SDS times the importance factor and the weight. The minimum was
      1% of the weight, so forces rise for tall and flexible buildings.
    ref: Eq. 12.8-5
    explains: [Cs.minimum]
