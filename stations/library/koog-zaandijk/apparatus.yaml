posts:
  T:
    name: Post T
    playable: true
    frame: hsm
    clause: art-11
  I:
    name: Post I
    playable: true
    frame: hsm
    clause: art-11

apparatus:
  T:
    handel P:
      works: signal
      plate: P
      clause: art-9
      purpose: {nl: Rangeerstoplantaarn naar de goederensporen, en: Shunting lantern for the goods tracks}
      needs: trekker 5 out
    handel 10A:
      aliases: [10, 10A/10B, 10A/B]
      works: points
      plate: w. 10A
      purpose: {nl: "Wissel 10A: omgelegd voor een vertrek van spoor 3", en: "Wissel 10A: reversed for a departure from track 3"}
    handel 11:
      aliases: [10B/11]
      works: points
      plate: w. 11
      purpose: {nl: "Wissel 11: omgelegd naar de goederensporen", en: "Wissel 11: reversed for the goods tracks"}
    handel G10A/11:
      aliases: [10A/11, grendel10A/11]
      works: grendel
      plate: gr. 10A/11
      purpose: {nl: Grendel van de wissels 10A en 11, en: Grendel of wissel 10A and wissel 11}
      holds: handel 10A 11
      only_if:
        - wissel 10A 10B - while handel 10A reversed
        - wissel 10A 10B + while handel 10A normal
        - wissel 11 - while handel 11 reversed
        - wissel 11 + while handel 11 normal
    handel C2:
      aliases: [C2/C2v, C2/Cv]
      works: signal
      plate: C2/(C2v)
      clause: art-7
      purpose: {nl: Uitrijsein van spoor II naar Zaandam, en: Exit signal from track II towards Zaandam}
      needs: trekker 8 out
    handel C3:
      works: signal
      plate: C3
      clause: art-7
      purpose: {nl: Uitrijsein van spoor 3 naar Zaandam, en: Exit signal from track 3 towards Zaandam}
      needs: trekker 9 out

    trekker 2:
      field: 2
      clause: art-8
      purpose: {nl: Van spoor I naar Wormerveer, en: From track I to Wormerveer}
    trekker 4:
      field: 4
      clause: art-6
      purpose: {nl: Van Wormerveer op spoor II, en: From Wormerveer to track II}
      needs:
        - if: handel 10A 11 normal and trekker 5 9 in
          provenance: reconstructed
          note:
            nl: De sluitingstabel is niet gezien. Aangenomen is dat het spoor achter sein C2 vrij moet blijven voor een trein die doorschiet.
            en: The locking table was not seen. The line beyond sein C2 is assumed to be kept clear for a train that overruns.
    trekker 5:
      field: 5
      clause: art-9
      purpose: {nl: Rangeren naar de goederensporen, en: Shunting to the goods tracks}
      needs:
        - if: handel 10A normal and handel 11 reversed and trekker 8 9 in
          provenance: reconstructed
          note: {nl: De sluitingstabel is niet gezien; dit volgt uit de rijweg., en: The locking table was not seen; this follows from the route.}
      only_if:
        - if: wissel 10A + and wissel 11 -
          provenance: reconstructed
          note: {nl: Zonder grendel moet de trekker zelf de ligging van de wissels nagaan., en: "With no grendel, the trekker itself has to prove how the points lie."}
        - if: rail 10B/11 free
          provenance: reconstructed
          note: {nl: Anders zou een vertrekkende trein de sper van het rangeerdeel vrijmaken., en: Otherwise a departing train would free the sper that is meant for the shunt.}
    trekker 8:
      field: 8
      clause: art-7
      purpose: {nl: Van spoor II naar Zaandam, en: From track II to Zaandam}
      needs:
        - if: handel 10A 11 normal and handel G10A/11 reversed and trekker 9 in
          provenance: reconstructed
          note: {nl: De sluitingstabel is niet gezien; dit volgt uit de rijweg., en: The locking table was not seen; this follows from the route.}
    trekker 9:
      field: 9
      clause: art-7
      purpose: {nl: Van spoor 3 naar Zaandam, en: From track 3 to Zaandam}
      needs:
        - if: handel 10A G10A/11 reversed and handel 11 normal
          provenance: reconstructed
          note: {nl: De sluitingstabel is niet gezien; dit volgt uit de rijweg., en: The locking table was not seen; this follows from the route.}

    venster 3:
      field: 3
      role: giving
      plate: vertrek n. Wm
      clause: art-8
      purpose: {nl: "Vertrekvenster: hiermee staat T post I een vertrek naar Wormerveer toe", en: "Vertrekvenster: with it T lets post I send a train to Wormerveer"}
      needs: trekker 2 out
      frees: I venster 12
      hand_release: I venster 12 blocked
    venster 4:
      field: 4
      role: giving
      plate: spoor II bezet
      clause: art-6
      purpose: {nl: "Spoorbezettingsvenster: onthoudt dat er een trein op spoor II is toegelaten", en: "Spoorbezettingsvenster: remembers that a train was let into track II"}
      with: venster 5
    venster 5:
      field: 5
      role: giving
      plate: aank. v. Wm
      clause: art-6
      purpose: {nl: "Aankomstvenster: hiermee staat T post I een aankomst op spoor II toe", en: "Aankomstvenster: with it T lets post I bring a train into track II"}
      needs: trekker 4 out
      frees: I venster 7
      hand_release: I venster 7 blocked
    venster 9:
      field: 9
      plate: blok n. Zd
      clause: art-7
      purpose: {nl: Blokvenster voor het blok naar Zaandam, en: Blokvenster for the section to Zaandam}
      frees: venster 4 while relais van-II on
      hand_release: Zd venster 2 blocked and Zd venster 3 blocked and rail lijn-naar-Zd free
    venster 10:
      field: 10
      plate: ontbl. Zd
      clause: art-8
      purpose: {nl: "Ontblokvenster: hiermee neemt T een trein uit Zaandam aan", en: "Ontblokvenster: with it T accepts a train from Zaandam"}
      hand_release: Zd venster 1 blocked and rail lijn-van-Zd free
    venster 11:
      field: 11
      plate: van Zd
      clause: art-8
      purpose: {nl: "Voorbijgangsvenster: vrij als er een trein van Zaandam onderweg is", en: "Voorbijgangsvenster: free while a train is on its way from Zaandam"}
      only_if:
        - if: never
          reason: {nl: venster 11 gaat vanzelf terug als I achter de trein blokt, en: venster 11 goes back by itself when I blocks behind the train}
          provenance: reconstructed
          note: {nl: Het voorschrift zegt niet wanneer dit venster teruggaat., en: The instruction does not say when this window goes back.}
      hand_release: Zd venster 1 blocked and rail lijn-van-Zd occupied
    sper 5: {field: 5, clause: art-9, rail: rail 10B/11, armed: wissel 11 -, hand_release: handel P normal and rail rangeerweg free}

    # Venster 9 frees venster 4 only behind a train from track II, and by then the frame is normal again.
    relais van-II:
      clause: art-7
      shown_as: venster 4
      set: handel C2 reversed or (sein C2 passing and wissel 11 +)
      reset: venster 4 free or venster 9 blocked or handel C3 reversed or sein C3 passing

    venstertje B1v:
      aliases: [Bv]
      plate: B1v
      clause: art-4
      purpose: {nl: "Seinmeldingsvenstertje: wit als voorsein B1v veilig toont", en: "Repeater: white while distant B1v is clear"}
      shows: {white: sein B1v clear}
    venstertje melder:
      aliases: [10, Wm, melder-Wm, melder-10]
      plate: trein v. Wm
      clause: art-6
      purpose: {nl: "Melder: rood als het voorbijgangsvenster van post I vrij is", en: "Indicator: red while post I's voorbijgangsvenster is free"}
      shows: {red: I venster 10 free}
      otherwise: white
      provenance: reconstructed
      note: {nl: "De melder staat in het voorschrift, zijn kleuren niet. Ze zijn gelijk genomen aan die van het venster.", en: "The instruction has the indicator but not its colours. They are taken to be those of the window."}
    schel 10B/11:
      aliases: [5, 11]
      plate: wissel 10B/11
      clause: art-9
      purpose: {nl: Luidt zolang het rangeerdeel op wissel 10B/11 rijdt, en: Rings while the shunt is on wissel 10B/11}
      shows: {ringing: sper 5 touched}

    drukknop goederensporen:
      aliases: [trein-op-goederensporen, treinopgoederensporen, trein-op-goed.sp., trein-op-goed-sp]
      plate: trein op goederensporen
      clause: art-9
      purpose: {nl: "Ingedrukt houden en aan de inductor draaien maakt venster 4 vrij", en: "Hold it down and crank the inductor to free venster 4"}
    inductor:
      clause: art-9
      purpose: {nl: De kruk die de blokstroom opwekt, en: The crank that makes the block current}
      does: venster 4 free while drukknop goederensporen held
    slot Ontbl.sp.II:
      aliases: [Ontbl-sp-II, Ontbl.-sp.-II, OntblspII, zelfontblokking, sp.II, II, 4]
      plate: Ontbl. sp. II
      clause: art-6
      purpose: {nl: Slot voor zelfontblokking van spoor II, en: Lock for the self-release of track II}
    inhaalknop Ontbl.sp.II:
      aliases: [Ontbl-sp-II, Ontbl.-sp.-II, OntblspII, zelfontblokking, sp.II, II, 4]
      plate: inhaalknop
      sealed: true
      clause: art-6
      purpose: {nl: Maakt bij storing venster 4 vrij, en: Frees venster 4 when the apparatus has failed}
      only_if: slot Ontbl.sp.II unlocked
      does: venster 4 free

  I:
    handel A2:
      aliases: [A, A2/A2v, A2/A2v/C2v, A2/Av/Cv]
      works: signal
      plate: A2/A2v/(C2v)
      clause: art-6
      purpose: {nl: Inrijsein uit Wormerveer, en: Home signal from Wormerveer}
      needs:
        - trekker 7 out
        - if: trekker 15 in
          clause: art-5
      only_if:
        - if: relais binnen off
          reason: {nl: "er is al een trein binnengelaten, en venster 7 is daarachter nog niet bediend", en: "a train has been let in already, and venster 7 has not been operated behind it"}
          provenance: reconstructed
          note:
            nl: Het voorschrift noemt geen sper tegen een tweede trein op dezelfde toestemming; zonder die sper zou het sein naar een bezet spoor veilig kunnen komen.
            en: The instruction names no lock against a second train on the same consent; without one the signal could be cleared into an occupied track.
    handel B1:
      aliases: [B, B1/B1v, B1/Bv]
      works: signal
      plate: B1/(B1v)
      clause: art-8
      purpose: {nl: Bloksein naar Wormerveer, en: Block signal towards Wormerveer}
      needs:
        - trekker 12 out
        - if: trekker 15 in
          clause: art-5
    relais binnen: {clause: art-6, shown_as: venster 7, set: sein A2 passing, reset: venster 7 blocked}

    trekker 7:
      field: 7
      clause: art-6
      purpose: {nl: Van Wormerveer op spoor II, en: From Wormerveer to track II}
      needs: venster 7 free
    trekker 12:
      field: 12
      clause: art-8
      purpose: {nl: Van spoor I naar Wormerveer, en: From track I to Wormerveer}
      needs: venster 12 free
    trekker 15:
      field: 15
      rest: out
      clause: art-5
      purpose: {nl: Ingeduwd houdt hij de overwegbomen dicht, en: "Pushed in, it keeps the barriers down"}
      needs: overweg closed
      only_if: drukknop ovb held
      back_only_if:
        - if: trekker 7 in or sper 7 free
          reason: {nl: trekker 7 houdt de bomen vast tot de trein binnen is, en: trekker 7 holds the barriers until the train is in}
          provenance: reconstructed
          note:
            nl: Post I heeft geen wissels, dus de wisselstraatsper van trekker 7 kan alleen voor de overweg bedoeld zijn.
            en: Post I has no points, so the wisselstraatsper of trekker 7 can only be meant for the crossing.

    venster 7:
      field: 7
      role: receiving
      plate: aank. v. Wm
      clause: art-6
      purpose: {nl: "Aankomstvenster: vrij als T een aankomst op spoor II toestaat", en: "Aankomstvenster: free while T allows an arrival on track II"}
      with: venster 10
      frees: [T venster 5, venster 9]
      hand_release: T venster 5 blocked and track II free
    venster 9:
      field: 9
      plate: ontbl. Wm
      clause: art-6
      purpose: {nl: "Ontblokvenster: hiermee neemt I een trein uit Wormerveer aan", en: "Ontblokvenster: with it I accepts a train from Wormerveer"}
      hand_release: Wm venster 1 blocked and rail lijn-van-Wm free
    venster 10:
      field: 10
      plate: van Wm
      clause: art-6
      purpose: {nl: "Voorbijgangsvenster: vrij als er een trein van Wormerveer onderweg is", en: "Voorbijgangsvenster: free while a train is on its way from Wormerveer"}
      hand_release: Wm venster 1 blocked
    blokknopsper 10:
      aliases: 10b
      field: 10
      clause: art-6
      rail: rail II
      release: cleared
      armed: venster 10 free or venster 7 free
      hand_release: Wm venster 1 blocked and rail lijn-van-Wm free
    venster 12:
      field: 12
      role: receiving
      plate: vertrek n. Wm
      clause: art-8
      purpose: {nl: "Vertrekvenster: vrij als T een vertrek naar Wormerveer toestaat", en: "Vertrekvenster: free while T allows a departure for Wormerveer"}
      frees: T venster 3
      hand_release: T venster 3 blocked
    venster 14:
      field: 14
      plate: blok n. Wm
      clause: art-8
      purpose: {nl: Blokvenster voor het blok naar Wormerveer, en: Blokvenster for the section to Wormerveer}
      with: venster 12
      frees: T venster 10
      does: T venster 11 blocked
      hand_release: Wm venster 2 blocked and Wm venster 3 blocked and rail lijn-naar-Wm free
    blokknopsper 14:
      aliases: 14b
      field: 14
      clause: art-8
      rail: rail Wm
      release: cleared
      hand_release: rail lijn-van-Zd free and rail Wm free
    sper 7: {field: 7, clause: art-6, rail: rail II, hand_release: handel A2 normal and rail inrit free}

    venstertje A2v:
      aliases: [Av]
      plate: A2v
      clause: art-4
      purpose: {nl: "Seinmeldingsvenstertje: wit als voorsein A2v veilig toont", en: "Repeater: white while distant A2v is clear"}
      shows: {white: sein A2v clear}
    venstertje C2v:
      aliases: [Cv]
      plate: C2v
      clause: art-4
      purpose: {nl: "Seinmeldingsvenstertje: wit als voorsein C2v veilig toont", en: "Repeater: white while distant C2v is clear"}
      shows: {white: sein C2v clear}
    schel II:
      aliases: [7]
      plate: spoor II
      clause: art-6
      purpose: {nl: Luidt zolang een trein op de geïsoleerde spoorstaaf in spoor II rijdt, en: Rings while a train is on the insulated rail in track II}
      shows: {ringing: sper 7 touched}

    drukknop ovb:
      plate: ovb
      clause: art-5
      purpose: {nl: Ingedrukt houden om trekker 15 in te duwen, en: Hold it down to push trekker 15 in}
    lampje ovb:
      plate: ovb
      clause: art-5
      purpose: {nl: Brandt zolang de knop ovb bij gesloten bomen wordt ingedrukt, en: Lit while the ovb button is held with the barriers down}
      shows: {on: drukknop ovb held and overweg closed}
    drukknop knipperlichten:
      aliases: [knipperlicht, rode-knipperlichten]
      plate: knipperlichten
      purpose: {nl: Zet de rode knipperlichten van de overweg aan of uit, en: Switches the crossing's red flashing lights on or off}
      does: [relais knipperlichten on while relais knipperlichten off, relais knipperlichten off]
      provenance: reconstructed
      note:
        nl: Art. 11 noemt alleen de drukknop. Aangenomen is dat de lichten ook branden zolang de bomen niet open staan.
        en: Art. 11 names only the button. The lights are assumed also to flash whenever the barriers are not open.
    relais knipperlichten: {reset: overweg closed}

blocks:
  - system: III
    clause: art-7
    blokvenster: T venster 9
    ontblokvenster: Zd venster 2
    voorbijgangsvenster: Zd venster 3
    levers: handel C2 C3
    signals: sein C2 C3
    unless: wissel 11 -
  - system: III
    clause: art-8
    blokvenster: I venster 14
    ontblokvenster: Wm venster 2
    voorbijgangsvenster: Wm venster 3
    levers: handel B1
    signals: sein B1

forbidden:
  - actions: I pull trekker 15
    unless: rail overweg free
    finding: out-of-order
    clause: art-5
    reason:
      nl: trekker 15 is uitgetrokken voordat de trein over de overweg was
      en: trekker 15 was pulled out before the train was over the crossing
  - actions: T crank inductor
    unless: drukknop goederensporen released or venster 4 free or (track II free and venster 5 free and relais van-II off)
    finding: release-misuse
    clause: art-9
    reason:
      nl: venster 4 is met de knop "trein op goederensporen" vrijgemaakt terwijl de trein niet van spoor II was weggerangeerd
      en: venster 4 was freed with the "trein op goederensporen" button although the train had not been shunted off track II
  - actions: T press inhaalknop
    unless: venster 4 free or (track II free and venster 5 free and relais van-II off)
    finding: release-misuse
    clause: art-6
    reason:
      nl: venster 4 is met de inhaalknop vrijgemaakt terwijl de trein niet van spoor II was weggerangeerd
      en: venster 4 was freed with the inhaalknop although the train had not been shunted off track II
