posts:
  Hmb:
    name: {nl: Brugpost Hembrug, en: Hembrug bridge post}
    playable: true
    frame: knobs
    clause: brugpost

apparatus:
  Hmb:
    knop 1:
      field: 1
      half: true
      works: signal
      plate: C/(Cv)
      clause: naar-amsterdam
      purpose: {nl: "Sein C, voor treinen naar Amsterdam", en: "Sein C, for trains to Amsterdam"}
      bars: {if: knop 3, clause: brug}
      only_if:
        - if: grendel brugslot locked
          clause: brug
          reason: {nl: "de brug is nog niet vastgelegd: het venstertje Seinen bedienbaar is rood", en: "the bridge is not locked yet: the Seinen bedienbaar indicator is red"}
          provenance: reconstructed
          note:
            nl: Het voorschrift laat Hmb naar het venstertje kijken; dat de knop ook vastzit is afgeleid uit de naam ervan.
            en: The instruction has Hmb look at the indicator; that the knob is held as well is inferred from its name.
      full_only_if:
        - if: sper 1 locked and sper 1 waiting
          reason: {nl: knop 1 moet tussen twee treinen helemaal terug, en: knop 1 must go right back between two trains}
          provenance: reconstructed
          note:
            nl: Anders zou de volgende trein rijden zonder dat de sper de brug vasthoudt.
            en: Otherwise the next train would run without the sper holding the bridge.
    sper 1:
      field: 1
      clause: naar-amsterdam
      purpose: {nl: "Spervenstertje: blauw zolang knop 1 niet terug kan", en: "Spervenstertje: blue while knop 1 cannot go back"}
      rail: rail Asd
      hand_release: knop 1 not reversed and rail brug-Asd free
    venstertje v.Zd-n.Asd:
      aliases: [v-Zd-n-Asd, v.-Zd-n.-Asd, v.Zdn.Asd, vZdnAsd, vZd-nAsd, Zd-Asd, Zd-n-Asd, van-Zd-naar-Asd]
      field: 1
      plate: v. Zd n. Asd
      clause: naar-amsterdam
      purpose: {nl: Wit zolang de rijweg van knop 1 op de trein wacht, en: White while the route of knop 1 awaits the train}
      shows: {white: knop 1 reversed and sein C not dropped}
    venstertje sein-C:
      aliases: [C, seinC, C/Cv, sein-C/Cv, sein-C-Cv]
      field: 1
      plate: Sein C/(Cv)
      clause: naar-amsterdam
      purpose: {nl: Seinmeldingsvenstertje van sein C, en: Repeater of sein C}
      shows: {white: knop 1 reversed and sein C not dropped}
    lampje C-veilig:
      aliases: [C, Cveilig]
      field: 1
      plate: C veilig
      clause: naar-amsterdam
      purpose: {nl: Brandt als de arm van sein C werkelijk omhoog staat, en: Lit while the arm of sein C really is up}
      shows: {on: sein C clear}

    knop 2:
      field: 2
      half: true
      works: signal
      plate: D/Dv/(Bv)
      clause: naar-zaandam
      purpose: {nl: "Sein D, voor treinen naar Zaandam", en: "Sein D, for trains to Zaandam"}
      bars: {if: knop 3, clause: brug}
      only_if:
        - if: grendel brugslot locked
          clause: brug
          reason: {nl: "de brug is nog niet vastgelegd: het venstertje Seinen bedienbaar is rood", en: "the bridge is not locked yet: the Seinen bedienbaar indicator is red"}
          provenance: reconstructed
          note:
            nl: Het voorschrift laat Hmb naar het venstertje kijken; dat de knop ook vastzit is afgeleid uit de naam ervan.
            en: The instruction has Hmb look at the indicator; that the knob is held as well is inferred from its name.
      full_only_if:
        - if: sper 2 locked and sper 2 waiting
          reason: {nl: knop 2 moet tussen twee treinen helemaal terug, en: knop 2 must go right back between two trains}
          provenance: reconstructed
          note:
            nl: Anders zou de volgende trein rijden zonder dat de sper de brug vasthoudt.
            en: Otherwise the next train would run without the sper holding the bridge.
    sper 2:
      field: 2
      clause: naar-zaandam
      purpose: {nl: "Spervenstertje: blauw zolang knop 2 niet terug kan", en: "Spervenstertje: blue while knop 2 cannot go back"}
      rail: rail Zd
      hand_release: knop 2 not reversed and rail brug-Zd free
    venstertje v.Asd-n.Zd:
      aliases: [v-Asd-n-Zd, v.-Asd-n.-Zd, v.Asdn.Zd, vAsdnZd, vAsd-nZd, Asd-Zd, Asd-n-Zd, van-Asd-naar-Zd]
      field: 2
      plate: v. Asd n. Zd
      clause: naar-zaandam
      purpose: {nl: Wit zolang de rijweg van knop 2 op de trein wacht, en: White while the route of knop 2 awaits the train}
      shows: {white: knop 2 reversed and sein D not dropped}
    venstertje sein-D:
      aliases: [D, seinD, D/Dv, D/Dv/Bv, sein-D/Dv/Bv, sein-D-Dv-Bv]
      field: 2
      plate: Sein D/Dv/(Bv)
      clause: naar-zaandam
      purpose: {nl: Seinmeldingsvenstertje van sein D, en: Repeater of sein D}
      shows: {white: knop 2 reversed and sein D not dropped}
    lampje D-veilig:
      aliases: [D, Dveilig]
      field: 2
      plate: D veilig
      clause: naar-zaandam
      purpose: {nl: Brandt als de arm van sein D werkelijk omhoog staat, en: Lit while the arm of sein D really is up}
      shows: {on: sein D clear}

    knop 3:
      field: 3
      plate: brugslot
      clause: brug
      purpose: {nl: Omgelegd heft hij de vastlegging van de brug op, en: "Reversed, it unlocks the bridge"}
    venstertje seinen-bedienbaar:
      aliases: [seinenbedienbaar, brug-gegr., brug-gegr, bruggegr., bruggegr, brug-gegrendeld]
      field: 3
      plate: Seinen bedienbaar
      clause: brug
      purpose: {nl: "Wit als de brug vastligt; vroeger heette het Brug gegr.", en: "White while the bridge is locked; it used to be called Brug gegr."}
      shows: {white: knop 3 normal and grendel brugslot locked}
    venstertje brug-bedienbaar:
      aliases: [brugbedienbaar]
      field: 3
      plate: Brug bedienbaar
      clause: brug
      purpose: {nl: Wit als de vastlegging van de brug is opgeheven, en: White once the bridge has been unlocked}
      shows: {white: knop 3 reversed and grendel brugslot free}
    relais ontgrendelen:
      clause: brug
      follows: knop 3 reversed
      delay: 10
      provenance: reconstructed
      note: {nl: De looptijd van het brugslot is aangenomen., en: The time that the bridge lock takes is assumed.}
    relais vastgelegd:
      clause: brug
      rest: on
      set: knop 3 normal and brug closed
      reset: relais ontgrendelen on
      delay: 10
      provenance: reconstructed
      note: {nl: De looptijd van het brugslot is aangenomen., en: The time that the bridge lock takes is assumed.}

    drukknop brug:
      aliases: [B.Brug, sleutel, sleutelcontactkastje, kastje]
      plate: sleutelcontactkastje
      clause: brug
      purpose: {nl: Geeft sleutel B.Brug vrij als de brug bedienbaar is, en: Frees sleutel B.Brug once the bridge can be worked}
      does: relais sleutel on while knop 3 reversed and grendel brugslot free
    relais sleutel: {clause: brug, shown_as: drukknop brug, reset: knop 3 normal}
    venstertje sleutelcontactkastje:
      aliases: [B.Brug, brug, sleutel, kastje, sleutelkastje]
      plate: B. Brug
      clause: brug
      purpose: {nl: Blauw zolang de sleutel vrij of uitgenomen is, en: Blue while the key is free or out}
      shows: {blue: relais sleutel on}
      otherwise: white
    sleutel B.Brug:
      aliases: [Brug, B-Brug, BBrug, B.-Brug]
      plate: B. Brug
      clause: brug
      purpose: {nl: Hieraan hangt de sleutel van de bedieningstafel van de brug, en: The key of the bridge's control desk is tied to it}
      needs: knop 3 reversed
      only_if:
        - venstertje brug-bedienbaar white
        - if: relais sleutel on
          reason: {nl: eerst moet de knop van het sleutelcontactkastje worden gedrukt, en: the button of the key box must be pressed first}
      back_does: relais sleutel off

    venster 2:
      field: 2
      plate: blok n. Hmw
      clause: naar-amsterdam
      purpose: {nl: Blokvenster voor het blok naar Hmw, en: Blokvenster for the section to Hmw}
      with: venster 3b
      frees: venster 3
      hand_release: Hmw venster 2 blocked and Hmw venster 3 blocked and rail lijn-naar-Hmw free
    blokknopsper 2:
      aliases: [2º, 2a, 2b]
      field: 2
      clause: naar-amsterdam
      rail: rail Asd
      release: onto
      hand_release: rail lijn-van-Z free and rail brug-Asd free
    venster 3:
      field: 3
      plate: ontbl. Z
      clause: naar-amsterdam
      purpose: {nl: "Ontblokvenster: hiermee neemt Hmb een trein van Z aan", en: "Ontblokvenster: with it Hmb accepts a train from Z"}
      hand_release: Z venster 2 blocked and (Zd venster 1 blocked and rail lijn-van-Zd free while Z schakelaar reversed) and rail lijn-van-Z free
    venster 3b:
      plate: van Z
      clause: naar-amsterdam
      purpose: {nl: "Voorbijgangsvenster: vrij als er een trein van Z onderweg is", en: "Voorbijgangsvenster: free while a train is on its way from Z"}
      hand_release: Z venster 2 blocked
    venster 4:
      field: 4
      plate: blok n. Z
      clause: naar-zaandam
      purpose: {nl: Blokvenster voor het blok naar Z, en: Blokvenster for the section to Z}
      with: venster 5b
      frees: venster 5
      hand_release: (Z venster 3 blocked or (Z schakelaar reversed and Zd venster 2 blocked and rail lijn-naar-Zd free)) and rail lijn-naar-Z free
    blokknopsper 4:
      aliases: [4º, 4a, 4b]
      field: 4
      clause: naar-zaandam
      rail: rail Zd
      release: onto
      hand_release: rail lijn-van-Hmw free and rail brug-Zd free
    venster 5:
      field: 5
      plate: ontbl. Hmw
      clause: naar-zaandam
      purpose: {nl: "Ontblokvenster: hiermee neemt Hmb een trein van Hmw aan", en: "Ontblokvenster: with it Hmb accepts a train from Hmw"}
      hand_release: Hmw venster 1 blocked and rail lijn-van-Hmw free
    venster 5b:
      plate: van Hmw
      clause: naar-zaandam
      purpose: {nl: "Voorbijgangsvenster: vrij als er een trein van Hmw onderweg is", en: "Voorbijgangsvenster: free while a train is on its way from Hmw"}
      hand_release: Hmw venster 1 blocked

blocks:
  - system: III
    clause: naar-amsterdam
    blokvenster: Hmb venster 2
    ontblokvenster: Hmw venster 2
    voorbijgangsvenster: Hmw venster 3
    levers: knop 1
    signals: sein C
    first_axle: true
  - system: III
    clause: naar-zaandam
    blokvenster: Hmb venster 4
    ontblokvenster: Z venster 3
    voorbijgangsvenster: Z venster 3b
    levers: knop 2
    signals: sein D
    first_axle: true
    bypass: {while: Z schakelaar reversed, ontblokvenster: Zd venster 2, voorbijgangsvenster: Zd venster 3}

forbidden:
  - actions: Hmb close brug
    unless: Schip schakelaar doorvaart normal
    finding: out-of-order
    clause: algemeen
    reason:
      nl: de brug is dichtgedraaid terwijl het schip er nog doorheen voer
      en: the bridge was swung shut while the ship was still passing through
