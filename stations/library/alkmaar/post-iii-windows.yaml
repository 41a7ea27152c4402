apparatus:
  III:
    venster 4:
      field: 4
      role: receiving
      plate: "II: IVb"
      clause: iii-van-cas
      purpose: {nl: "Toestemming van II: van Castricum op spoor IVb", en: "Consent from II: from Castricum to track IVb"}
      frees: II venster 14
      hand_release: II venster 14 blocked
    venster 6:
      field: 6
      role: giving
      plate: "T: van Cas"
      clause: iii-van-cas
      purpose: {nl: "Toestemming aan T: een trein van Castricum", en: "Consent to T: a train from Castricum"}
      needs: krukje 1 reversed or krukje 2 reversed or krukje 3 reversed or krukje 4 reversed or krukje 5 reversed
      frees:
        - T venster 7 while krukje 1 reversed
        - T venster 9 while krukje 2 reversed
        - T venster 11 while krukje 3 reversed
        - T venster 15 while krukje 4 reversed
        - T venster 12 while krukje 5 reversed
      hand_release: T venster 7 9 11 15 12 blocked
    venster 10:
      field: 10
      role: receiving
      plate: sein G
      clause: iii-van-cas
      purpose: {nl: "Toestemming van T: sein G bedienen", en: "Consent from T: work sein G"}
      frees: T venster 16
      hand_release: T venster 16 blocked
    blokknopsper 10:
      field: 10
      aliases: 10b
      clause: iii-van-cas
      rail: rail 91
      hand_release: handel G1 G2 G3-7 normal and rail 91 lijn-Cas free
    venster 13:
      field: 13
      role: receiving
      plate: "II: naar Cas"
      clause: vertrek
      purpose: {nl: "Toestemming van II: een vertrek van spoor IVb, 5, 6 of 7", en: "Consent from II: a departure from track IVb, 5, 6 or 7"}
      frees: II venster 17
      hand_release: II venster 17 blocked
    venster 15:
      field: 15
      role: receiving
      plate: "T: naar Cas"
      clause: vertrek
      purpose: {nl: "Toestemming van T: een vertrek naar Castricum", en: "Consent from T: a departure for Castricum"}
      frees: T venster 1
      hand_release: T venster 1 blocked
    venster 21:
      field: 21
      role: giving
      plate: "T: van Hwd"
      clause: iii-van-hwd
      purpose: {nl: "Toestemming aan T: een trein van Heerhugowaard", en: "Consent to T: a train from Heerhugowaard"}
      needs: krukje 20 reversed or krukje 21 reversed
      frees: [T venster 22 while krukje 20 reversed, T venster 26 while krukje 21 reversed]
      hand_release: T venster 22 26 blocked

    lampje Cas:
      aliases: [AkdCas, Akd-Cas, AkdtrvCas, Akdtrv.Cas, Akdtr.v.Cas, Akd, geel]
      plate: Akd tr v. Cas
      colour: yellow
      clause: iii-van-cas
      purpose: {nl: Een trein van Castricum nadert, en: A train is approaching from Castricum}
      shows: {on: rail akd-Cas occupied}
    schel Cas:
      aliases: [AkdCas, Akd-Cas, AkdtrvCas, Akdtrv.Cas, Akdtr.v.Cas, Akd]
      plate: Akd tr v. Cas
      clause: iii-van-cas
      purpose: {nl: Een trein van Castricum nadert, en: A train is approaching from Castricum}
      shows: {ringing: rail akd-Cas occupied}
    lampje Blok-Cas:
      plate: Blok n. Cas
      clause: vertrek
      purpose: {nl: Brandt zolang de vertrokken trein in het eerste blok is, en: Lit while the departed train is in the first section}
      shows: {on: rail naar-Cas occupied}
    lampje G1:
      aliases: [SeinG1]
      plate: Sein G1
      clause: iii-van-cas
      purpose: {nl: Brandt zolang sein G1 veilig kan komen, en: Lit while sein G1 can clear}
      shows: {on: krukje 12 reversed and relais G off}
    lampje G2:
      aliases: [SeinG2]
      plate: Sein G2
      clause: iii-van-cas
      purpose: {nl: Brandt zolang sein G2 veilig kan komen, en: Lit while sein G2 can clear}
      shows: {on: krukje 11 reversed and relais G off}
    lampje G3-7:
      aliases: [SeinG3-7, G3, G3.7, G3/7]
      plate: Sein G3-7
      clause: iii-van-cas
      purpose: {nl: Brandt zolang sein G3-7 veilig kan komen, en: Lit while sein G3-7 can clear}
      shows: {on: krukje 10 reversed and relais G off}
    venstertje G/C2:
      aliases: [G]
      plate: G/C2
      clause: iii-van-cas
      purpose: {nl: Wit als een sein G veilig staat, en: White while a G signal is clear}
      shows: {white: sein G1 clear or sein G2 clear or sein G3-7 clear}
    venstertje C2:
      aliases: [C2v]
      plate: C2
      clause: iii-van-cas
      purpose: {nl: Wit als de voorseinarm C2 veilig staat, en: White while distant arm C2 is clear}
      shows: {white: sein C2v clear}

    # Remembers the first axle past the G signals until the consent has gone back to T.
    relais G:
      clause: iii-van-cas
      set: venster 10 free and rail G occupied
      reset: venster 10 blocked
