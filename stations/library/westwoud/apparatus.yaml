posts:
  T:
    name: {nl: Post T, en: Post T}
    playable: true
    frame: hsm
    clause: art-2

apparatus:
  T:
    handel A1:
      works: signal
      plate: A1/Av
      clause: art-4
      purpose: {nl: "Inrijsein uit Hoorn, spoor I", en: "Home signal from Hoorn, track I"}
      needs: trekker 2 out
      only_if:
        - if: relais A1 off
          clause: art-2
          reason: {nl: "op spoor I is een trein uit Hoogkarspel binnengelaten, en handel B is daarna niet bewogen", en: "a train from Hoogkarspel was let into track I, and handel B has not been worked since"}
      does: relais D1 on
    handel A2:
      works: signal
      plate: A2/Av
      clause: art-4
      purpose: {nl: "Inrijsein uit Hoorn, spoor II", en: "Home signal from Hoorn, track II"}
      needs: trekker 3 out
      only_if:
        - if: relais A2 off
          clause: art-2
          reason: {nl: "op spoor II is een trein uit Hoogkarspel binnengelaten, en handel B is daarna niet bewogen", en: "a train from Hoogkarspel was let into track II, and handel B has not been worked since"}
      does: relais D2 on
    handel B:
      aliases: [B1-2, B1.2]
      works: signal
      plate: B1-2
      clause: art-7
      purpose: {nl: Uitrijsein naar Hoorn, en: Exit signal towards Hoorn}
      needs:
        - {if: trekker 8 in, clause: art-2}
        - if: handel G2/St2 normal while handel 1 reversed
          provenance: reconstructed
          note: {nl: Volgt uit de aangenomen ligging van wissel 2., en: Follows from the assumed place of wissel 2.}
      bars:
        - if: trekker 2 3
          provenance: reconstructed
          note: {nl: Aankomst en vertrek gebruiken hetzelfde enkelspoor., en: Arrival and departure use the same single line.}
      holds:
        - if: handel 1
          provenance: reconstructed
          note: {nl: "Het sein geldt voor beide sporen, dus in beide standen van wissel 1.", en: "The signal serves both tracks, so both lies of wissel 1."}
      back_does:
        - relais A1 off while handel D1 normal or handel 1 reversed
        - relais A2 off while handel D2 normal or handel 1 normal
    haak B:
      clause: art-2
      purpose: {nl: Telt als een slag van handel B, en: Counts as a stroke of handel B}
      does: [relais A1 off, relais A2 off]
    handel G1:
      aliases: [grendel1]
      works: grendel
      plate: gr. 1
      clause: bediening
      purpose: {nl: Grendel van wissel 1, en: Grendel of wissel 1}
      holds: handel 1
      only_if: [wissel 1 - while handel 1 reversed, wissel 1 + while handel 1 normal]
    handel 1:
      works: points
      plate: w. 1
      clause: bediening
      purpose: {nl: "Wissel 1: omgelegd naar spoor I", en: "Wissel 1: reversed for track I"}
    handel G2/St2:
      aliases: [G2, 2/St2, grendel2/St2]
      works: grendel
      plate: gr. 2/St2
      clause: art-2
      purpose: {nl: Omgelegd geeft het wissel 2 en het ontspoorblok vrij, en: "Reversed, it frees wissel 2 and the derailer"}
    handel 3:
      works: points
      plate: w. 3
      clause: bediening
      purpose: {nl: "Wissel 3: omgelegd voor spoor I", en: "Wissel 3: reversed for track I"}
    handel 4:
      works: points
      plate: w. 4
      clause: bediening
      purpose: {nl: "Wissel 4: omgelegd naar spoor I", en: "Wissel 4: reversed for track I"}
    handel G3/4:
      aliases: [3/4, grendel3/4]
      works: grendel
      plate: gr. 3/4
      clause: bediening
      purpose: {nl: Grendel van de wissels 3 en 4, en: Grendel of wissel 3 and wissel 4}
      holds: handel 3 4
      only_if:
        - wissel 3 - while handel 3 reversed
        - wissel 3 + while handel 3 normal
        - wissel 4 - while handel 4 reversed
        - wissel 4 + while handel 4 normal
    handel C:
      aliases: [C1-2, C1.2]
      works: signal
      plate: C1-2
      clause: art-5
      purpose: {nl: Uitrijsein naar Hoogkarspel, en: Exit signal towards Hoogkarspel}
      needs: [trekker 18 out or trekker 19 out, trekker 14 in]
      back_does:
        - relais D1 off while handel A1 normal or trekker 18 out
        - relais D2 off while handel A2 normal or trekker 19 out
    haak C:
      clause: art-2
      purpose: {nl: Telt als een slag van handel C, en: Counts as a stroke of handel C}
      does: [relais D1 off, relais D2 off]
    handel D1:
      works: signal
      plate: D1/Dv
      clause: art-6
      purpose: {nl: "Inrijsein uit Hoogkarspel, spoor I", en: "Home signal from Hoogkarspel, track I"}
      needs: trekker 12 out
      only_if:
        - if: relais D1 off
          clause: art-2
          reason: {nl: "op spoor I is een trein uit Hoorn binnengelaten, en handel C is daarna niet bewogen", en: "a train from Hoorn was let into track I, and handel C has not been worked since"}
      does: relais A1 on
    handel D2:
      works: signal
      plate: D2/Dv
      clause: art-6
      purpose: {nl: "Inrijsein uit Hoogkarspel, spoor II", en: "Home signal from Hoogkarspel, track II"}
      needs: trekker 13 out
      only_if:
        - if: relais D2 off
          clause: art-2
          reason: {nl: "op spoor II is een trein uit Hoorn binnengelaten, en handel C is daarna niet bewogen", en: "a train from Hoorn was let into track II, and handel C has not been worked since"}
      does: relais A2 on

    # The mechanical memory of art. 2: each is named for the home signal that it keeps locked.
    relais A1: {shown_as: haak B}
    relais A2: {shown_as: haak B}
    relais D1: {shown_as: haak C}
    relais D2: {shown_as: haak C}

    trekker 2:
      field: 2
      clause: art-4
      purpose: {nl: Van Hoorn op spoor I, en: From Hoorn to track I}
      needs:
        - if: handel 1 reversed and handel G1 reversed and handel G2/St2 normal and trekker 3 in
          provenance: reconstructed
          note: {nl: De sluitingstabel is niet gezien; dit volgt uit de rijweg., en: The locking table was not seen; this follows from the route.}
      bars: [{if: trekker 12, clause: art-2}]
      only_if:
        - if: relais A1 off
          clause: art-2
          reason: {nl: "op spoor I is een trein uit Hoogkarspel binnengelaten, en handel B is daarna niet bewogen", en: "a train from Hoogkarspel was let into track I, and handel B has not been worked since"}
    trekker 3:
      field: 3
      clause: art-4
      purpose: {nl: Van Hoorn op spoor II, en: From Hoorn to track II}
      needs:
        - if: handel 1 normal and handel G1 reversed
          provenance: reconstructed
          note: {nl: De sluitingstabel is niet gezien; dit volgt uit de rijweg., en: The locking table was not seen; this follows from the route.}
      bars: [{if: trekker 13, clause: art-2}]
      only_if:
        - if: relais A2 off
          clause: art-2
          reason: {nl: "op spoor II is een trein uit Hoogkarspel binnengelaten, en handel B is daarna niet bewogen", en: "a train from Hoogkarspel was let into track II, and handel B has not been worked since"}
    trekker 8:
      field: 8
      rest: out
      clause: art-2
      purpose: {nl: "Rijrichting Hoorn: ingeduwd voor een vertrek", en: "Direction on the Hoorn line: in for a departure"}
      needs: venster 8 free
    trekker 12:
      field: 12
      clause: art-6
      purpose: {nl: Van Hoogkarspel op spoor I, en: From Hoogkarspel to track I}
      needs:
        - if: handel 3 4 G3/4 reversed and handel G2/St2 normal and trekker 13 18 19 in
          provenance: reconstructed
          note: {nl: De sluitingstabel is niet gezien; dit volgt uit de rijweg., en: The locking table was not seen; this follows from the route.}
      only_if:
        - if: relais D1 off
          clause: art-2
          reason: {nl: "op spoor I is een trein uit Hoorn binnengelaten, en handel C is daarna niet bewogen", en: "a train from Hoorn was let into track I, and handel C has not been worked since"}
    trekker 13:
      field: 13
      clause: art-6
      purpose: {nl: Van Hoogkarspel op spoor II, en: From Hoogkarspel to track II}
      needs:
        - if: handel 3 4 normal and handel G3/4 reversed and trekker 18 19 in
          provenance: reconstructed
          note: {nl: De sluitingstabel is niet gezien; dit volgt uit de rijweg., en: The locking table was not seen; this follows from the route.}
      only_if:
        - if: relais D2 off
          clause: art-2
          reason: {nl: "op spoor II is een trein uit Hoorn binnengelaten, en handel C is daarna niet bewogen", en: "a train from Hoorn was let into track II, and handel C has not been worked since"}
    trekker 14:
      field: 14
      clause: art-6
      purpose: {nl: "Rijrichting Hoogkarspel: uitgetrokken voor een aankomst", en: "Direction on the Hoogkarspel line: out for an arrival"}
    trekker 18:
      field: 18
      clause: art-5
      purpose: {nl: Van spoor I naar Hoogkarspel, en: From track I to Hoogkarspel}
      needs:
        - if: handel 3 4 G3/4 reversed and trekker 19 in
          provenance: reconstructed
          note: {nl: De sluitingstabel is niet gezien; dit volgt uit de rijweg., en: The locking table was not seen; this follows from the route.}
    trekker 19:
      field: 19
      clause: art-5
      purpose: {nl: Van spoor II naar Hoogkarspel, en: From track II to Hoogkarspel}
      needs:
        - if: handel 3 4 normal and handel G3/4 reversed
          provenance: reconstructed
          note: {nl: De sluitingstabel is niet gezien; dit volgt uit de rijweg., en: The locking table was not seen; this follows from the route.}

    venster 5:
      field: 5
      plate: van Bkr
      clause: art-4
      purpose: {nl: "Voorbijgangsvenster: vrij als er een trein van Blokker onderweg is", en: "Voorbijgangsvenster: free while a train is on its way from Blokker"}
      only_if: handel A1 A2 normal
      hand_release: Bkr venster 2 blocked
    blokknopsper 5: {aliases: 5b, field: 5, clause: art-4, rail: rail 5, release: onto, hand_release: venster 5 free and rail lijn-west free}
    venster 6:
      field: 6
      plate: naar Bkr
      clause: art-7
      purpose: {nl: Blokvenster voor het blok naar Blokker, en: Blokvenster for the section to Blokker}
      hand_release: rail lijn-west free
    venster 8:
      field: 8
      plate: enkelspoor Hn
      clause: art-7
      purpose: {nl: "Enkelspoorvenster: vrij als Westwoud naar Hoorn mag zenden", en: "Enkelspoorvenster: free while Westwoud may send trains to Hoorn"}
      hand_release: Hn venster 3 blocked
    venster 13:
      field: 13
      plate: van Hks
      clause: art-6
      purpose: {nl: "Voorbijgangsvenster: vrij als er een trein van Hoogkarspel onderweg is", en: "Voorbijgangsvenster: free while a train is on its way from Hoogkarspel"}
      only_if: handel D1 D2 normal
      hand_release: Hks venster 1 blocked
    blokknopsper 13: {aliases: 13b, field: 13, clause: art-6, rail: rail 4, release: cleared, hand_release: venster 13 free and rail lijn-oost free and rail 4 free}
    venster 14:
      field: 14
      plate: enkelspoor Hks
      clause: art-6
      purpose: {nl: "Enkelspoorvenster: vrij als Westwoud naar Hoogkarspel mag zenden", en: "Enkelspoorvenster: free while Westwoud may send trains to Hoogkarspel"}
      needs: trekker 14 out
      hand_release: Hks venster 3 blocked
    venster 15:
      field: 15
      plate: naar Hks
      clause: art-5
      purpose: {nl: Blokvenster voor het blok naar Hoogkarspel, en: Blokvenster for the section to Hoogkarspel}
      hand_release: rail lijn-oost free

    sper 12: {field: 12, clause: art-6, rail: rail 4, hand_release: handel D1 normal and rail oost free}
    sper 13: {field: 13, clause: art-6, rail: rail 4, hand_release: handel D2 normal and rail oost free}
    sper 18: {field: 18, clause: art-5, rail: rail 4, hand_release: handel C normal and rail 4 free}
    sper 19: {field: 19, clause: art-5, rail: rail 4, hand_release: handel C normal and rail 4 free}
    schel 4:
      plate: wissel 4
      clause: art-5
      purpose: {nl: Luidt zolang een trein op wissel 4 rijdt, en: Rings while a train is on wissel 4}
      shows: {ringing: sper 12 touched or sper 13 touched or sper 18 touched or sper 19 touched}

blocks:
  - {system: C, clause: art-7, blokvenster: T venster 6, voorbijgangsvenster: Bkr venster 3, levers: handel B, signals: sein B}
  - {system: C, clause: art-5, blokvenster: T venster 15, voorbijgangsvenster: Hks venster 2, levers: handel C, signals: sein C}

single_lines:
  - clause: art-3
    windows: [Hn venster 3, T venster 8]
    sections: [Hn venster 1, Bkr venster 2, T venster 6, Bkr venster 4]
  - clause: art-3
    windows: [T venster 14, Hks venster 3]
    sections: [T venster 15, Hks venster 1]

forbidden:
  - actions: T pull haak C
    unless: >-
      (relais D1 on or relais D2 on) and handel A1 A2 normal and (rail west free or venster 8 free)
      and (track I free while relais D1 on) and (track II free while relais D2 on)
    finding: release-misuse
    clause: art-2
    reason:
      nl: aan haak C is getrokken terwijl de trein het spoor nog niet verlaten had, of terwijl er niets vrij te maken was; de haak is alleen voor een spoor dat leeg is en nog als bezet geldt
      en: haak C was pulled while the train had not left the track, or while there was nothing to free; use the hook only for a track that is empty and still counts as occupied
  - actions: T pull haak B
    unless: >-
      (relais A1 on or relais A2 on) and handel D1 D2 normal and (rail oost free or venster 14 free)
      and (track I free while relais A1 on) and (track II free while relais A2 on)
    finding: release-misuse
    clause: art-2
    reason:
      nl: aan haak B is getrokken terwijl de trein het spoor nog niet verlaten had, of terwijl er niets vrij te maken was; de haak is alleen voor een spoor dat leeg is en nog als bezet geldt
      en: haak B was pulled while the train had not left the track, or while there was nothing to free; use the hook only for a track that is empty and still counts as occupied
  - actions: T operate venster 5
    unless: sein A1 not passing
    finding: block-early
    clause: art-4
    reason:
      nl: venster 5 is bediend voordat de hele trein binnen sein A was
      en: venster 5 was operated before the whole train was inside sein A
