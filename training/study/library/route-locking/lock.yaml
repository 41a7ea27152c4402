apparatus:
  T:
    sper 2: {rail: rail 1, clause: lock}

assumptions:
  - actions: T reverse handel A
    only_if: sper 2 locked and sper 2 waiting
    clause: lock
    text:
      nl: T duwt de trekker tussen twee treinen in, zodat de sper opnieuw invalt.
      en: T pushes the trekker in between two trains, so that the sper engages afresh.
