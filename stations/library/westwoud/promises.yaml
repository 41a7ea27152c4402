promises:
  - clause: art-2
    post: T
    keeps: trekker 8 out and sein B stop while venster 8 blocked
    text:
      nl: Zolang venster 8 bediend is, blijft trekker 8 uit en sein B onveilig.
      en: While venster 8 is blocked, trekker 8 stays out and sein B at stop.
  - clause: art-2
    post: T
    after: handel $home reversed
    until: T normal handel $exit or T pull haak $exit
    keeps: handel $opposite normal and trekker $trekker in
    columns:
      - {home: A1, opposite: D1, trekker: 12, exit: C}
      - {home: A2, opposite: D2, trekker: 13, exit: C}
      - {home: D1, opposite: A1, trekker: 2, exit: B}
      - {home: D2, opposite: A2, trekker: 3, exit: B}
    text:
      nl: >-
        Is een trein op een spoor binnengelaten, dan blijft het inrijsein van de andere kant voor dat spoor vast, tot
        het uitrijsein aan die kant is bediend of aan de haak is getrokken.
      en: >-
        Once a train has been let into a track, the home signal for that track at the other end stays locked, until the
        starting signal at that end has been worked or its hook pulled.
  - clause: art-2
    post: T
    keeps: wissel 2 St2 + and wissel 2 St2 locked while handel G2/St2 normal
    text:
      nl: Met handel G2/St2 normaal zijn wissel 2 en het ontspoorblok in de normale stand gegrendeld.
      en: With handel G2/St2 normal, wissel 2 and the derailer are bolted in their normal position.
  - clause: art-4
    post: T
    after: blokknopsper 5 locked
    until: rail 5 occupied
    keeps: blokknopsper 5 locked
    text:
      nl: Blokknopsper 5b komt pas vrij als een trein de geïsoleerde spoorstaaf voor wissel 1 berijdt.
      en: Blokknopsper 5b comes free only when a train is on the insulated rail before wissel 1.
  - clause: art-5
    post: T
    after: trekker $n out
    until: [rail 4 occupied, rail 4 free]
    keeps: trekker $n out
    columns: [{n: 18}, {n: 19}]
    text:
      nl: Trekker 18 of 19 blijft uit tot een trein over wissel 4 heen is.
      en: Trekker 18 or 19 stays out until a train has passed over wissel 4.
  - clause: art-6
    post: T
    after: $held
    until: [rail 4 occupied, rail 4 free]
    keeps: $held
    columns: [{held: trekker 12 out}, {held: trekker 13 out}, {held: blokknopsper 13 locked}]
    text:
      nl: Trekker 12 of 13 blijft uit, en blokknopsper 13b vast, tot een trein over wissel 4 heen is.
      en: Trekker 12 or 13 stays out, and blokknopsper 13b locked, until a train has passed over wissel 4.
  - clause: art-5
    post: T
    after: venster 15 blocked
    until: Hks operate venster 2
    keeps: venster 15 blocked and sein C stop
    text:
      nl: Is achter een trein geblokt, dan blijft sein C onveilig tot Hoogkarspel het blok teruggeeft.
      en: Once T has blocked behind a train, sein C stays at stop until Hoogkarspel gives the section back.
  - clause: art-7
    post: T
    after: venster 6 blocked
    until: Bkr operate venster 3 4
    keeps: venster 6 blocked and sein B stop
    text:
      nl: Is achter een trein geblokt, dan blijft sein B onveilig tot Blokker het blok teruggeeft.
      en: Once T has blocked behind a train, sein B stays at stop until Blokker gives the section back.
