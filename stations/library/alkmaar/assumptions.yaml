assumptions:
  - seals: true
    clause: algemeen
    text:
      nl: Alle zegels blijven heel. Ze worden alleen bij een storing verbroken, en storingen vallen buiten het bewijs.
      en: Every seal stays whole. Seals are broken only after a failure, and failures are outside the proof.
  - unlocked: overweg
    clause: algemeen
    text:
      nl: Niets in het toestel let op de overweg. Alleen het voorschrift zorgt dat de bomen voor een trein gesloten zijn.
      en: Nothing in the apparatus watches the crossing. Only the rules see to it that the barriers are closed for a train.
  - left_alone:
      - wissel I.1 I.2 I.3 I.4 I.5 II.3 II.14 II.15 II.25
      - wissel T.7 T.8 T.13 T.16 T.26 T.28 T.31 T.37
      - wissel III.1 III.2 III.3 III.5 III.7 III.8 III.21 III.22 III.34 III.36
    clause: algemeen
    text:
      nl: >-
        Alleen post IV heeft spervensters. Bij T, I, II en III legt niemand een wissel om dat een binnengelaten of
        vertrekkende trein nog moet berijden, ook niet als een toestemming te vroeg is teruggegeven.
      en: >-
        Only post IV has route locks. At T, I, II and III nobody moves points that a train has yet to clear once it has
        passed its signal, even if a consent has been given back too soon.
  - seen_free:
      - sein A1-2 A3 A4-6-7 G1 G2 G3-7 P1a P2a P3a P4a P1b P2b P3b P4b
      - sein C1 C2 C3 C4 C6 C7 D1 D2 D3 D4 D5 D6 D7 R1 H1 H2 H3 H4
    clause: algemeen
    text:
      nl: De stationssporen zijn niet geïsoleerd. Wie een sein neemt, heeft zich ervan overtuigd dat de weg erachter vrij is.
      en: The station tracks have no track circuits. Whoever clears a signal has made sure that the road beyond it is free.
  - actions: I reverse handel C1 C2 C3 C4 C6-7
    only_if: >-
      ((IV sper 9 locked and rail 3-1 free) or krukje 11 12 13 14 normal) and
      ((IV sper 10 locked and rail 2-1 free) or krukje 15 16 17 normal)
    clause: vertrek
    text:
      nl: Een toestemming geldt voor één trein. Post I neemt een sein C niet nog eens als een trein de spoorstaaf van sper 9 of 10 al heeft bereikt.
      en: A consent is good for one train. Post I does not clear a sein C again once a train has reached the rail that frees sper 9 or 10.
  - left_alone: [wissel St1 3, brug Kanaal]
    behind: sein H1 H2 H3
    clause: iv-industrieterrein
    text:
      nl: >-
        Geen sper beschermt het rangeerdeel voor de aansluiting. Niemand legt wissel 1 of 3 of het ontspoorblok om, of opent
        de brug, zolang het die nog moet berijden.
      en: >-
        No route lock protects the vehicles for the siding. Nobody moves wissel 1 or 3 or the derailer, or opens the
        bridge, while they have yet to clear them.
