apparatus:
  IV:
    knop 7:
      field: 7
      half: true
      plate: A1,2 | A3
      clause: iv-van-hwd
      purpose: {nl: "Van Heerhugowaard. L: op spoor I of II; R: op spoor III", en: "From Heerhugowaard. L: to track I or II; R: to track III"}
      L:
        bars: knop 7R 8L 9 10 12
        needs: [knop 11 reversed, venster 1 free, {if: sleutel B.1/St1 present or Bgl sleutel B.1/St1 present, clause: sluitingen}]
      R:
        bars: knop 7L 8L 10 11 12
        needs: venster 2 free
    knop 8:
      field: 8
      half: true
      plate: A4,6,7
      clause: iv-van-hwd
      purpose: {nl: "Van Heerhugowaard op spoor IV, 6 of 7", en: "From Heerhugowaard to track IV, 6 or 7"}
      L:
        bars: knop 7 10 11 12
        needs: venster 3 free
    knop 9:
      field: 9
      half: true
      plate: sp. a
      clause: iv-naar-hwd-a
      purpose: {nl: Naar Heerhugowaard over spoor a, en: To Heerhugowaard over line a}
      L:
        bars: knop 7L 11 12
        needs: [{if: sleutel B.1/St1 present or Bgl sleutel B.1/St1 present, clause: sluitingen}]
        only_if: [{if: wissel 1 3 +, clause: sluitingen}]
    knop 10:
      field: 10
      half: true
      plate: sp. b
      clause: iv-naar-hwd-b
      purpose: {nl: Naar Heerhugowaard over spoor b, en: To Heerhugowaard over line b}
      L:
        bars: knop 7 8L 11 12
        needs: [{if: Hwd handel 636 normal, clause: sluitingen}]
        only_if: [{if: wissel 2 +, clause: sluitingen}, {if: relais akd-Hwd off, clause: sluitingen}]
    knop 11:
      field: 11
      works: points
      plate: w. 2/3
      clause: iv-van-hwd
      purpose: {nl: "Wissel 2 en wissel 3: omgelegd naar de sporen I en II", en: "Wissel 2 and wissel 3: reversed for tracks I and II"}
    knop 12:
      field: 12
      pull: true
      plate: brug
      clause: iv-brug
      purpose: {nl: Geeft sleutel B.Brug vrij, en: Releases sleutel B.Brug}
      needs: venster 4 free

    venster 1:
      field: 1
      role: receiving
      plate: "T: I,II"
      clause: iv-van-hwd
      purpose: {nl: "Toestemming van T: van Heerhugowaard op spoor I, II", en: "Consent from T: from Heerhugowaard to track I, II"}
      frees: T venster 31
      hand_release: T venster 31 blocked and (T krukje 23 reversed or T krukje 24 reversed)
      with: blokknopsper 2/3
    venster 2:
      field: 2
      role: receiving
      plate: "T: III"
      clause: iv-van-hwd
      purpose: {nl: "Toestemming van T: van Heerhugowaard op spoor III", en: "Consent from T: from Heerhugowaard to track III"}
      frees: T venster 31
      hand_release: T venster 31 blocked and T krukje 27 reversed
      with: blokknopsper 2/3
    blokknopsper 2/3:
      aliases: [2/3b, 2/3a, 1, 2, 3, 2b, 3b]
      field: 2
      clause: iv-van-hwd
      rail: rail 2/3
      armed: venster 1 free or venster 2 free or venster 3 free
      hand_release: knop 7 8 normal and rail 2/3 lijn-b free and Hwd handel 636 normal
    venster 3:
      field: 3
      role: receiving
      plate: "T: IV,6,7"
      clause: iv-van-hwd
      purpose: {nl: "Toestemming van T: van Heerhugowaard op spoor IV, 6, 7", en: "Consent from T: from Heerhugowaard to track IV, 6, 7"}
      frees: T venster 31
      hand_release: T venster 31 blocked and (T krukje 28 reversed or T krukje 29 reversed)
      with: blokknopsper 2/3
    venster 4:
      field: 4
      rest: blocked
      colours: [green, white]
      plate: brug
      clause: iv-brug
      purpose: {nl: "Toestemming van T: de brug openen", en: "Consent from T: open the bridge"}
      frees: T venster 25
      hand_release: T venster 25 blocked
    venster 5:
      field: 5
      role: giving
      plate: "T: sp. a"
      clause: iv-naar-hwd-a
      purpose: {nl: "Toestemming aan T: een vertrek over spoor a", en: "Consent to T: a departure over line a"}
      needs: knop 9L reversed
      frees: T venster 33
      hand_release: T venster 33 blocked
    venster 6:
      field: 6
      role: giving
      plate: "T: sp. b"
      clause: iv-naar-hwd-b
      purpose: {nl: "Toestemming aan T: een vertrek over spoor b", en: "Consent to T: a departure over line b"}
      needs: knop 10L reversed
      frees: T venster 34
      hand_release: T venster 34 blocked

    koppelstroomvenster 7:
      field: 7
      clause: iv-van-hwd
      purpose: {nl: Wit zolang het sein veilig kan komen, en: White while the signal can clear}
      shows: {white: knop 7 turned and relais A off and brug closed and (wissel 2 3 - while knop 7L turned) and (wissel 2 + while knop 7R turned)}
    venstertje 7:
      field: 7
      aliases: onveiligmelding7
      clause: iv-van-hwd
      provenance: illegible
      note:
        nl: Het teken dat dit venster toont is in de scan verloren; hier is het rood.
        en: The symbol that this window shows is lost in the scan; here it is red.
      purpose:
        nl: "Onveiligmeldingsvenster: de knop ligt om en het sein staat onveilig"
        en: "Onveiligmeldingsvenster: the knob is turned and the signal is at stop"
      otherwise: white
      shows: {red: knop 7 turned and sein A1-2 A3 stop}
    koppelstroomvenster 8:
      field: 8
      clause: iv-van-hwd
      purpose: {nl: Wit zolang het sein veilig kan komen, en: White while the signal can clear}
      shows: {white: knop 8 turned and relais A off and brug closed and wissel 2 +}
    venstertje 8:
      field: 8
      aliases: onveiligmelding8
      clause: iv-van-hwd
      provenance: illegible
      note:
        nl: Het teken dat dit venster toont is in de scan verloren; hier is het rood.
        en: The symbol that this window shows is lost in the scan; here it is red.
      purpose:
        nl: "Onveiligmeldingsvenster: de knop ligt om en het sein staat onveilig"
        en: "Onveiligmeldingsvenster: the knob is turned and the signal is at stop"
      otherwise: white
      shows: {red: knop 8 turned and sein A4-6-7 stop}
    sper 7: {field: 7, clause: iv-van-hwd, rail: rail 2/3}
    noodknop 7:
      field: 7
      sealed: true
      clause: iv-van-hwd
      purpose: {nl: Maakt sper 7 vrij als de trein dat niet heeft gedaan, en: Frees sper 7 when the train has failed to}
      does: sper 7 free
    sper 8: {field: 8, clause: iv-van-hwd, rail: rail 2/3}
    noodknop 8:
      field: 8
      sealed: true
      clause: iv-van-hwd
      purpose: {nl: Maakt sper 8 vrij als de trein dat niet heeft gedaan, en: Frees sper 8 when the train has failed to}
      does: sper 8 free
    sper 9: {field: 9, clause: iv-naar-hwd-a, rail: rail 3-1}
    noodknop 9:
      field: 9
      sealed: true
      clause: iv-naar-hwd-a
      purpose: {nl: Maakt sper 9 vrij als de trein dat niet heeft gedaan, en: Frees sper 9 when the train has failed to}
      does: sper 9 free
    sper 10: {field: 10, clause: iv-naar-hwd-b, rail: rail 2-1}
    noodknop 10:
      field: 10
      sealed: true
      clause: iv-naar-hwd-b
      purpose: {nl: Maakt sper 10 vrij als de trein dat niet heeft gedaan, en: Frees sper 10 when the train has failed to}
      does: sper 10 free

    lampje Hwd:
      aliases: [AkdHwd, Akd-Hwd, AkdtrvHwd, Akdtrv.Hwd, Akdtr.v.Hwd, Akd, geel]
      plate: Akd tr v. Hwd
      colour: yellow
      clause: iv-van-hwd
      purpose: {nl: Een trein van Heerhugowaard nadert, en: A train is approaching from Heerhugowaard}
      shows: {on: relais akd-Hwd on}
    schel Hwd:
      aliases: [AkdHwd, Akd-Hwd, AkdtrvHwd, Akdtrv.Hwd, Akdtr.v.Hwd, Akd]
      plate: Akd tr v. Hwd
      clause: iv-van-hwd
      purpose: {nl: Een trein van Heerhugowaard nadert, en: A train is approaching from Heerhugowaard}
      shows: {ringing: relais akd-Hwd on}
    lampje groen:
      aliases: [Hwd-groen]
      plate: geen trein
      colour: green
      clause: iv-van-hwd
      purpose: {nl: Er nadert geen trein van Heerhugowaard, en: No train is approaching from Heerhugowaard}
      shows: {on: relais akd-Hwd off}
    lampje Blok-a:
      aliases: [a, sp.a, spa, Bloka, Blok.a, Blok-sp-a, Blokn.Hwdsp.a, Blokn.Hwdspa, BloknHwdspa]
      plate: Blok n. Hwd sp. a
      clause: iv-naar-hwd-a
      purpose: {nl: Brandt tot de vertrokken trein sein 640 voorbij is, en: Lit until the departed train is past sein 640}
      shows: {on: relais blok-a on}
    lampje Blok-b:
      aliases: [b, sp.b, spb, Blokb, Blok.b, Blok-sp-b, Blokn.Hwdsp.b, Blokn.Hwdspb, BloknHwdspb]
      plate: Blok n. Hwd sp. b
      clause: iv-naar-hwd-b
      purpose: {nl: Brandt tot de vertrokken trein sein 638 voorbij is, en: Lit until the departed train is past sein 638}
      shows: {on: relais blok-b on}
    lampje w.1/St1:
      aliases: [w1/St1, 1/St1, w.1/St1gesloten, gesloten]
      plate: w.1/St1 gesloten
      clause: iv-industrieterrein
      purpose: {nl: Brandt zolang sleutel B.1/St1 in geen van beide kastjes zit, en: Lit while sleutel B.1/St1 is in neither box}
      shows: {on: sleutel B.1/St1 taken and Bgl sleutel B.1/St1 taken or Bgl drukknop B.1/St1 held}

    # The two sleutelrelaiskastjes
    lampje Brug:
      aliases: B.Brug
      plate: Brug
      colour: green
      clause: iv-brug
      purpose: {nl: De sleutel van de brug kan worden uitgenomen, en: The bridge key can be taken}
      shows: {on: knop 12 reversed and drukknop Brug released}
    drukknop Brug:
      aliases: B.Brug
      plate: Brug
      clause: iv-brug
      purpose: {nl: Ingedrukt houden om sleutel B.Brug uit te nemen, en: Hold down to take sleutel B.Brug}
    sleutel B.Brug:
      aliases: [Brug, BBrug]
      plate: B.Brug
      clause: iv-brug
      purpose: {nl: Ontsluit de brug, en: Unlocks the bridge}
      needs: knop 12 reversed
      only_if: drukknop Brug held
    lampje B.1/St1:
      aliases: [B1/St1]
      plate: B.1/St1
      colour: green
      clause: iv-industrieterrein
      purpose: {nl: De sleutel van de aansluiting kan worden uitgenomen, en: The siding key can be taken}
      shows: {on: knop 7L 9 normal and drukknop B.1/St1 released}
    drukknop B.1/St1:
      aliases: [B1/St1, 1/St1]
      plate: B.1/St1
      clause: iv-industrieterrein
      purpose: {nl: Ingedrukt houden om sleutel B.1/St1 uit te nemen, en: Hold down to take sleutel B.1/St1}
    sleutel B.1/St1:
      aliases: [B1/St1, 1/St1]
      plate: B.1/St1
      clause: iv-industrieterrein
      purpose: {nl: Ontsluit wissel 1 en het stop-ontspoorblok, en: Unlocks wissel 1 and the derailer}
      only_if: drukknop B.1/St1 held

    # Remembers the first axle past the A signals until the consent has gone back to T.
    relais A:
      clause: iv-van-hwd
      set: rail A occupied and (knop 7 turned or knop 8 turned)
      reset: venster 1 2 3 blocked

forbidden:
  - actions: IV press noodknop 7
    unless: sper 7 passed or sper 7 free or knop 7 not reversed and rail lijn-b 2/3 free and Hwd handel 636 normal
    finding: release-misuse
    clause: iv-van-hwd
    reason:
      nl: noodknop 7 is gedrukt voordat de laatste as de wissels voorbij was
      en: noodknop 7 was pressed before the last axle had cleared the points
  - actions: IV press noodknop 8
    unless: sper 8 passed or sper 8 free or knop 8 not reversed and rail lijn-b 2/3 free and Hwd handel 636 normal
    finding: release-misuse
    clause: iv-van-hwd
    reason:
      nl: noodknop 8 is gedrukt voordat de laatste as de wissels voorbij was
      en: noodknop 8 was pressed before the last axle had cleared the points
  - actions: IV press noodknop 9
    unless: sper 9 passed or sper 9 free or venster 5 free and rail 3-1 free and (track a free or T krukje 34L reversed)
    finding: release-misuse
    clause: iv-naar-hwd-a
    reason:
      nl: noodknop 9 is gedrukt voordat de laatste as de wissels voorbij was
      en: noodknop 9 was pressed before the last axle had cleared the points
  - actions: IV press noodknop 10
    unless: sper 10 passed or sper 10 free or venster 6 free and rail 2-1 free and track b free
    finding: release-misuse
    clause: iv-naar-hwd-b
    reason:
      nl: noodknop 10 is gedrukt voordat de laatste as de wissels voorbij was
      en: noodknop 10 was pressed before the last axle had cleared the points
  - actions: IV operate venster 5
    unless: relais blok-a off
    finding: out-of-order
    clause: iv-naar-hwd-a
    reason:
      nl: venster 5 is bediend terwijl de vorige trein nog in het blok was
      en: venster 5 was operated while the previous train was still in the section
  - actions: IV operate venster 6
    unless: relais blok-b off
    finding: out-of-order
    clause: iv-naar-hwd-b
    reason:
      nl: venster 6 is bediend terwijl de vorige trein nog in het blok was
      en: venster 6 was operated while the previous train was still in the section
