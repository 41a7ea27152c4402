assumptions:
  - seals: true
    clause: algemeen
    text:
      nl: Alle zegels blijven heel. Ze worden alleen bij een storing verbroken, en storingen vallen buiten het bewijs.
      en: Every seal stays whole. Seals are broken only after a failure, and failures are outside the proof.
  - unlocked: overweg
    clause: algemeen
    text:
      nl: De overwegbomen zijn niet met de seinen gekoppeld. Alleen het voorschrift zorgt dat ze voor een trein gesloten zijn.
      en: The barriers are not interlocked with the signals. Only the rules see to it that they are closed for a train.
  - left_alone: wissel 1
    clause: art-7
    text:
      nl: Wissel 1 heeft geen wisselstraatsper. T legt het niet om zolang een binnengelaten of vertrekkende trein het nog moet berijden.
      en: Wissel 1 has no route lock. T does not move it while a train that has passed its signal has yet to clear it.
  - seen_free: sein A1 A2 D1 D2
    clause: algemeen
    text:
      nl: Er is geen spoorisolatie. T neemt een inrijsein pas na te hebben gezien dat de weg en het spoor vrij zijn.
      en: There are no track circuits. T clears a home signal only after seeing that the road and the track are free.
  - actions: T reverse handel B
    only_if: rail west free
    clause: algemeen
    text:
      nl: T neemt sein B niet terwijl er nog een trein op de wissels aan de kant van Hoorn rijdt.
      en: T does not clear sein B while a train is still on the points at the Hoorn end.
  - actions: T reverse handel C
    only_if: rail oost free and (sper 18 locked or sper 19 locked)
    clause: art-5
    text:
      nl: >-
        T neemt sein C niet terwijl er een trein op de wissels aan de kant van Hoogkarspel rijdt, en legt de trekker
        tussen twee treinen terug, zodat de wisselstraatsper opnieuw invalt.
      en: >-
        T does not clear sein C while a train is on the points at the Hoogkarspel end, and puts the trekker back
        between two trains, so that the route lock engages afresh.
  - actions: T reverse handel D1 D2
    only_if: sper 12 locked or sper 13 locked
    clause: art-6
    text:
      nl: T legt trekker 12 of 13 tussen twee treinen terug, zodat de wisselstraatsper opnieuw invalt.
      en: T puts trekker 12 or 13 back between two trains, so that the route lock engages afresh.
  - actions: Hks operate venster 2
    only_if: rail lijn-oost free
    clause: art-3
    text:
      nl: Hoogkarspel geeft het blok pas terug als de trein daar binnen is. Zijn eigen blokknopsper is niet beschreven.
      en: Hoogkarspel gives the section back only once the train has arrived there. Its own blokknopsper is not described.
  - actions: Hn operate venster 2
    only_if: rail lijn-Hn free
    clause: art-3
    text:
      nl: Hoorn geeft het blok pas terug als de trein daar binnen is. Zijn eigen blokknopsper is niet beschreven.
      en: Hoorn gives the section back only once the train has arrived there. Its own blokknopsper is not described.
  - actions: T operate venster 5
    only_if: rail 5 free
    clause: art-4
    text:
      nl: T bedient venster 5 pas als de trein van de geïsoleerde spoorstaaf af is. Anders zou die trein blokknopsper 5 ook voor de volgende vrijmaken.
      en: T operates venster 5 only once the train is off the insulated rail. Otherwise that train would free blokknopsper 5 for the next one too.
