clauses:
  - id: art-1
    number: Art. 1
    title: {nl: De ruststand, en: The normal position}
    nl: |
      In rust toont sein A stop en is de overweg open. Handel A kan alleen om als de overweg dicht is.
    en: |
      At rest sein A is at stop and the overweg is open. Handel A can be reversed only while the overweg is closed.
  - id: art-2
    number: Art. 2
    title: {nl: Een trein doorlaten, en: Passing a train}
    nl: |
      1. T sluit de overweg en legt handel A om.
      2. Heeft de trein sper A vrijgemaakt, dan legt T handel A terug en opent de overweg.
    en: |
      1. T closes the overweg and reverses handel A.
      2. When the train has freed sper A, T puts handel A back and opens the overweg.
