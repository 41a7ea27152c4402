apparatus:
  T:
    venster 1:
      field: 1
      role: giving
      plate: naar Cas
      clause: vertrek
      purpose: {nl: "Toestemming aan III: een vertrek naar Castricum", en: "Consent to III: a departure for Castricum"}
      needs: krukje 1 reversed or krukje 2 reversed or krukje 3 reversed
      frees: III venster 15
      hand_release: III venster 15 blocked
    venster 6:
      field: 6
      role: receiving
      plate: "I: Ia"
      clause: t-van-cas
      purpose: {nl: "Toestemming van I: van Castricum op spoor Ia", en: "Consent from I: from Castricum to track Ia"}
      frees: I venster 8
      hand_release: I venster 8 blocked
    venster 7:
      field: 7
      role: receiving
      plate: "III: Ib"
      clause: t-van-cas
      purpose: {nl: "Toestemming van III: van Castricum op spoor Ib", en: "Consent from III: from Castricum to track Ib"}
      frees: III venster 6
      hand_release: III venster 6 blocked and III krukje 1 reversed
    venster 8:
      field: 8
      role: receiving
      plate: "I: IIa"
      clause: t-van-cas
      purpose: {nl: "Toestemming van I: van Castricum op spoor IIa", en: "Consent from I: from Castricum to track IIa"}
      frees: I venster 9
      hand_release: I venster 9 blocked
    venster 9:
      field: 9
      role: receiving
      plate: "III: IIb"
      clause: t-van-cas
      purpose: {nl: "Toestemming van III: van Castricum op spoor IIb", en: "Consent from III: from Castricum to track IIb"}
      frees: III venster 6
      hand_release: III venster 6 blocked and III krukje 2 reversed
    venster 10:
      field: 10
      role: receiving
      plate: "I: IIIa"
      clause: t-van-cas
      purpose: {nl: "Toestemming van I: van Castricum op spoor IIIa", en: "Consent from I: from Castricum to track IIIa"}
      frees: I venster 10
      hand_release: I venster 10 blocked
    venster 11:
      field: 11
      role: receiving
      plate: "III: IIIb"
      clause: t-van-cas
      purpose: {nl: "Toestemming van III: van Castricum op spoor IIIb", en: "Consent from III: from Castricum to track IIIb"}
      frees: III venster 6
      hand_release: III venster 6 blocked and III krukje 3 reversed
    venster 12:
      field: 12
      role: receiving
      plate: "III: 5-7"
      clause: t-van-cas
      purpose: {nl: "Toestemming van III: van Castricum op spoor 5-7", en: "Consent from III: from Castricum to track 5-7"}
      frees: III venster 6
      hand_release: III venster 6 blocked and III krukje 5 reversed
    venster 13:
      field: 13
      role: receiving
      plate: "II: 6,7"
      clause: t-van-cas
      purpose: {nl: "Toestemming van II: van Castricum op spoor 6,7", en: "Consent from II: from Castricum to track 6,7"}
      frees: II venster 15
      hand_release: II venster 15 blocked and II krukje 15 normal
    venster 14:
      field: 14
      role: receiving
      plate: "II: 5"
      clause: t-van-cas
      purpose: {nl: "Toestemming van II: van Castricum op spoor 5", en: "Consent from II: from Castricum to track 5"}
      frees: II venster 15
      hand_release: II venster 15 blocked and II krukje 15 reversed
    venster 15:
      field: 15
      role: receiving
      plate: "III: IVb"
      clause: t-van-cas
      purpose: {nl: "Toestemming van III: van Castricum op spoor IVb", en: "Consent from III: from Castricum to track IVb"}
      frees: III venster 6
      hand_release: III venster 6 blocked and III krukje 4 reversed
    venster 16:
      field: 16
      role: giving
      plate: van Cas
      clause: t-van-cas
      purpose: {nl: "Toestemming aan III: een trein van Castricum", en: "Consent to III: a train from Castricum"}
      needs: krukje 5 reversed or krukje 7 reversed or krukje 9 reversed or krukje 11 reversed or krukje 13 reversed or krukje 14 reversed or krukje 15 reversed
      frees: III venster 10
      hand_release: III venster 10 blocked
    venster 22:
      field: 22
      role: receiving
      plate: "III: Ib,IIb"
      clause: t-van-hwd
      purpose: {nl: "Toestemming van III: van Heerhugowaard op spoor Ib,IIb", en: "Consent from III: from Heerhugowaard to track Ib,IIb"}
      frees: III venster 21
      hand_release: III venster 21 blocked and III krukje 20 reversed
    venster 23:
      field: 23
      role: receiving
      plate: "I: Ia"
      clause: t-van-hwd
      purpose: {nl: "Toestemming van I: van Heerhugowaard op spoor Ia", en: "Consent from I: from Heerhugowaard to track Ia"}
      frees: I venster 6
      hand_release: I venster 6 blocked and I krukje 1 reversed
    venster 24:
      field: 24
      role: receiving
      plate: "I: IIa"
      clause: t-van-hwd
      purpose: {nl: "Toestemming van I: van Heerhugowaard op spoor IIa", en: "Consent from I: from Heerhugowaard to track IIa"}
      frees: I venster 6
      hand_release: I venster 6 blocked and I krukje 2 reversed
    venster 25:
      field: 25
      rest: free
      colours: [white, green]
      plate: brug
      clause: t-brug
      purpose: {nl: "Toestemming aan IV: de brug openen", en: "Consent to IV: open the bridge"}
      needs: krukje 25 reversed
      frees: IV venster 4
      hand_release: IV venster 4 blocked
    venster 26:
      field: 26
      role: receiving
      plate: "III: IIIb"
      clause: t-van-hwd
      purpose: {nl: "Toestemming van III: van Heerhugowaard op spoor IIIb", en: "Consent from III: from Heerhugowaard to track IIIb"}
      frees: III venster 21
      hand_release: III venster 21 blocked and III krukje 21 reversed
    venster 27:
      field: 27
      role: receiving
      plate: "I: IIIa"
      clause: t-van-hwd
      purpose: {nl: "Toestemming van I: van Heerhugowaard op spoor IIIa", en: "Consent from I: from Heerhugowaard to track IIIa"}
      frees: I venster 6
      hand_release: I venster 6 blocked and I krukje 3 reversed
    venster 28:
      field: 28
      role: receiving
      plate: "I: IVa"
      clause: t-van-hwd
      purpose: {nl: "Toestemming van I: van Heerhugowaard op spoor IVa", en: "Consent from I: from Heerhugowaard to track IVa"}
      frees: I venster 6
      hand_release: I venster 6 blocked and I krukje 4 reversed
    venster 29:
      field: 29
      role: receiving
      plate: "I: 6,7"
      clause: t-van-hwd
      purpose: {nl: "Toestemming van I: van Heerhugowaard op spoor 6,7", en: "Consent from I: from Heerhugowaard to track 6,7"}
      frees: I venster 6
      hand_release: I venster 6 blocked and I krukje 5 reversed
    venster 31:
      field: 31
      role: giving
      plate: van Hwd
      clause: t-van-hwd
      purpose: {nl: "Toestemming aan IV: een trein van Heerhugowaard", en: "Consent to IV: a train from Heerhugowaard"}
      needs: krukje 23 reversed or krukje 24 reversed or krukje 27 reversed or krukje 28 reversed or krukje 29 reversed
      frees:
        - IV venster 1 while krukje 23 reversed or krukje 24 reversed
        - IV venster 2 while krukje 27 reversed
        - IV venster 3 while krukje 28 reversed or krukje 29 reversed
      hand_release: IV venster 1 2 3 blocked
    venster 33:
      field: 33
      role: receiving
      plate: "IV: sp. a"
      clause: vertrek
      purpose: {nl: "Toestemming van IV: een vertrek over spoor a", en: "Consent from IV: a departure over line a"}
      frees: IV venster 5
      hand_release: IV venster 5 blocked
    venster 34:
      field: 34
      role: receiving
      plate: "IV: sp. b"
      clause: vertrek
      purpose: {nl: "Toestemming van IV: een vertrek over spoor b", en: "Consent from IV: a departure over line b"}
      frees: IV venster 6
      hand_release: IV venster 6 blocked
    venster 35:
      field: 35
      role: giving
      plate: naar Hwd a
      clause: vertrek
      purpose: {nl: "Toestemming aan I: een beweging over spoor a", en: "Consent to I: a movement over line a"}
      needs: [krukje 33 reversed or krukje 34L reversed or krukje 35 reversed, venster 33 free or krukje 34L reversed]
      frees: I venster 11
      hand_release: I venster 11 blocked
    venster 36:
      field: 36
      role: giving
      plate: naar Hwd b
      clause: vertrek
      purpose: {nl: "Toestemming aan I: een vertrek over spoor b", en: "Consent to I: a departure over line b"}
      needs: [krukje 34R reversed or krukje 36 reversed or krukje 37 reversed, venster 34 free]
      frees: I venster 12
      hand_release: I venster 12 blocked

    lampje Hwd:
      aliases: [AkdHwd, Akd-Hwd, AkdtrvHwd, Akdtrv.Hwd, Akdtr.v.Hwd]
      plate: Akd tr v. Hwd
      colour: yellow
      clause: t-van-hwd
      purpose: {nl: Een trein van Heerhugowaard nadert, en: A train is approaching from Heerhugowaard}
      shows: {on: relais akd-Hwd on}
    schel Hwd:
      aliases: [AkdHwd, Akd-Hwd, AkdtrvHwd, Akdtrv.Hwd, Akdtr.v.Hwd]
      plate: Akd tr v. Hwd
      clause: t-van-hwd
      purpose: {nl: Een trein van Heerhugowaard nadert, en: A train is approaching from Heerhugowaard}
      shows: {ringing: relais akd-Hwd on}
    lampje Cas:
      aliases: [AkdCas, Akd-Cas, AkdtrvCas, Akdtrv.Cas, Akdtr.v.Cas]
      plate: Akd tr v. Cas
      colour: yellow
      clause: t-van-cas
      purpose: {nl: Een trein van Castricum nadert, en: A train is approaching from Castricum}
      shows: {on: rail akd-Cas occupied}
    schel Cas:
      aliases: [AkdCas, Akd-Cas, AkdtrvCas, Akdtrv.Cas, Akdtr.v.Cas]
      plate: Akd tr v. Cas
      clause: t-van-cas
      purpose: {nl: Een trein van Castricum nadert, en: A train is approaching from Castricum}
      shows: {ringing: rail akd-Cas occupied}

forbidden:
  - actions: T operate venster 31
    unless: venster 25 free
    finding: out-of-order
    clause: t-van-hwd
    reason: {nl: venster 31 is bediend terwijl de brug was vrijgegeven, en: venster 31 was operated while the bridge was released}
  - actions: T operate venster 25
    unless: venster 31 free
    finding: out-of-order
    clause: t-brug
    reason:
      nl: de brug is vrijgegeven terwijl een trein van Heerhugowaard toestemming had
      en: the bridge was released while a train from Heerhugowaard had consent
