clauses:
  - id: art-5
    number: Art. 5
    title: {nl: De overwegbomen, en: The barriers}
    provenance: reconstructed
    note:
      nl: Het oorspronkelijke blad 2 is niet bewaard. Dit is het latere artikel zonder de verkeerslichten, de enige verandering die het wijzigingsblad noemt.
      en: The original page 2 has not survived. This is the later article without the traffic lights, the only change that the amendment sheet names.
    nl: |
      1. I laat de bomen neer.
      2. I houdt drukknop ovb op het bloktoestel ingedrukt. Lampje ovb licht op.
      3. Met de knop nog ingedrukt gaat trekker 15 naar binnen. De bomen liggen nu vast.
      4. I laat de knop los, en het lampje gaat uit.

      Dit hoort bij elke trein van art. 6 en art. 8, ook al wordt het daar niet herhaald.

      Is de trein voorbij, dan gaat eerst trekker 15 weer uit. Pas daarna kunnen de bomen omhoog.
    en: |
      1. I lowers the barriers.
      2. I holds down drukknop ovb on the block instrument. Lampje ovb lights.
      3. With the button still down, trekker 15 goes in. The barriers are now locked.
      4. I lets go of the button, and the lamp goes out.

      This belongs to every train of art. 6 and art. 8, though it is not repeated there.

      Once the train has passed, trekker 15 comes out first. Only then can the barriers go up.
