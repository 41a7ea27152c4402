# The tables give each handel by its field only, so what it works rests on the clause `emplacement`.
apparatus:
  II:
    handel 3: {field: 3, works: points, plate: wissel, clause: emplacement, purpose: {nl: Wissel II.3, en: Wissel II.3}}
    handel 6:
      field: 6
      works: points
      plate: wissel
      clause: emplacement
      purpose: {nl: Wissel naar een spoor dat niet is getekend, en: Points to a track that is not drawn}
    handel 7:
      field: 7
      works: grendel
      plate: gr. 3
      holds: handel 3
      only_if: [wissel II.3 + while handel 3 normal, wissel II.3 - while handel 3 reversed]
      clause: emplacement
      purpose: {nl: Grendel van wissel II.3, en: Grendel of wissel II.3}
    handel 14: {field: 14, works: points, plate: wissel, clause: emplacement, purpose: {nl: Wissel II.14, en: Wissel II.14}}
    handel 15: {field: 15, works: points, plate: wissel, clause: emplacement, purpose: {nl: Wissel II.15, en: Wissel II.15}}
    handel 16:
      field: 16
      works: points
      plate: wissel
      clause: emplacement
      purpose: {nl: Wissel naar een spoor dat niet is getekend, en: Points to a track that is not drawn}
    handel 25: {field: 25, works: points, plate: wissel, clause: emplacement, purpose: {nl: Wissel II.25, en: Wissel II.25}}

    krukje 14:
      field: 14
      plate: IVb Cas
      clause: ii-aanvulling
      purpose: {nl: "Spoor IVb, van of naar Castricum", en: "Track IVb, from or to Castricum"}
      needs: handel 25 normal
    krukje 15:
      field: 15
      plate: 5 Cas
      clause: ii-aanvulling
      purpose: {nl: "Spoor 5, van of naar Castricum", en: "Track 5, from or to Castricum"}
      needs: [handel 15 normal, handel 25 reversed]
    krukje 16:
      field: 16
      plate: 6 Cas
      clause: ii-aanvulling
      purpose: {nl: "Spoor 6, van of naar Castricum", en: "Track 6, from or to Castricum"}
      needs: [handel 14 normal, handel 15 25 reversed]
    krukje 17:
      field: 17
      plate: 7 Cas
      clause: ii-aanvulling
      purpose: {nl: "Spoor 7, van of naar Castricum", en: "Track 7, from or to Castricum"}
      needs: handel 14 15 25 reversed
    krukje 18:
      field: 18
      plate: 6 Hwd
      clause: ii-aanvulling
      purpose: {nl: Van spoor 6 naar Heerhugowaard, en: From track 6 to Heerhugowaard}
      needs: handel 3 reversed
    krukje 19:
      field: 19
      plate: 7 Hwd
      clause: ii-aanvulling
      purpose: {nl: Van spoor 7 naar Heerhugowaard, en: From track 7 to Heerhugowaard}
      needs: [handel 3 normal, handel 7 reversed]
    krukje 20:
      field: 20
      plate: "?"
      clause: ii-aanvulling
      purpose: {nl: "Waarvoor dit krukje diende, is niet bekend", en: What this krukje was for is not known}
    krukje 21:
      field: 21
      plate: 6 | 7
      clause: ii-van-hwd
      purpose:
        nl: "L: van Heerhugowaard op spoor 6; R: van Heerhugowaard op spoor 7"
        en: "L: from Heerhugowaard to track 6; R: from Heerhugowaard to track 7"
      L:
        bars: krukje 14..20 21R
        needs: [handel 6 15 16 25 normal, handel 3 reversed]
      R:
        bars: krukje 14..20 21L
        needs: [handel 3 14 normal, handel 7 reversed]

    venster 14:
      field: 14
      role: giving
      plate: "III: IVb"
      clause: ii-aanvulling
      purpose: {nl: "Toestemming aan III: een trein van Castricum op spoor IVb", en: "Consent to III: a train from Castricum to track IVb"}
      needs: krukje 14 reversed
      frees: III venster 4
      hand_release: III venster 4 blocked
    venster 15:
      field: 15
      role: giving
      plate: "T: 5-7"
      clause: ii-aanvulling
      purpose: {nl: "Toestemming aan T: een trein van Castricum op spoor 5, 6 of 7", en: "Consent to T: a train from Castricum to track 5, 6 or 7"}
      needs: krukje 15 reversed or krukje 16 reversed or krukje 17 reversed
      frees: [T venster 14 while krukje 15 reversed, T venster 13 while krukje 15 normal]
      hand_release: T venster 14 13 blocked
    venster 17:
      field: 17
      role: giving
      plate: naar Cas
      clause: ii-aanvulling
      purpose: {nl: "Toestemming aan III: een vertrek naar Castricum", en: "Consent to III: a departure for Castricum"}
      needs: krukje 14 reversed or krukje 15 reversed or krukje 16 reversed or krukje 17 reversed
      frees: III venster 13
      hand_release: III venster 13 blocked
    venster 18:
      field: 18
      role: giving
      plate: naar Hwd
      clause: ii-aanvulling
      purpose: {nl: "Toestemming aan I: een vertrek naar Heerhugowaard", en: "Consent to I: a departure for Heerhugowaard"}
      needs: krukje 18 reversed or krukje 19 reversed
      frees: I venster 13
      hand_release: I venster 13 blocked
    venster 21:
      field: 21
      role: giving
      plate: van Hwd
      clause: ii-van-hwd
      purpose: {nl: "Toestemming aan I: een trein van Heerhugowaard", en: "Consent to I: a train from Heerhugowaard"}
      needs: krukje 21 reversed
      frees: I venster 7
      hand_release: I venster 7 blocked
