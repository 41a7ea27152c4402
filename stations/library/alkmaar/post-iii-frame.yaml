# The tables give each handel by its field only, so what it works rests on the clause `emplacement`.
apparatus:
  III:
    handel 1: {field: 1, works: points, plate: wissel, clause: emplacement, purpose: {nl: Wissel III.1, en: Wissel III.1}}
    handel 2: {field: 2, works: points, plate: wissel, clause: emplacement, purpose: {nl: Wissel III.2, en: Wissel III.2}}
    handel 3: {field: 3, works: points, plate: wissel, clause: emplacement, purpose: {nl: Wissel III.3, en: Wissel III.3}}
    handel 4:
      field: 4
      works: points
      plate: wissel
      clause: emplacement
      purpose: {nl: Wissel naar een spoor dat niet is getekend, en: Points to a track that is not drawn}
    handel 5: {field: 5, works: points, plate: wissel, clause: emplacement, purpose: {nl: Wissel III.5, en: Wissel III.5}}
    handel 6: {field: 6, works: points, plate: w. 91, clause: emplacement, purpose: {nl: Wissel 91, en: Wissel 91}}
    handel 7: {field: 7, works: points, plate: wissel, clause: emplacement, purpose: {nl: Wissel III.7, en: Wissel III.7}}
    handel 8: {field: 8, works: points, plate: wissel, clause: emplacement, purpose: {nl: Wissel III.8, en: Wissel III.8}}
    handel 9:
      field: 9
      works: grendel
      plate: gr. 8
      holds: handel 8
      only_if: [wissel III.8 + while handel 8 normal, wissel III.8 - while handel 8 reversed]
      clause: emplacement
      purpose: {nl: Grendel van wissel III.8, en: Grendel of wissel III.8}
    handel 18:
      field: 18
      works: grendel
      plate: gr. 6
      holds: handel 6
      only_if: [wissel 91 + while handel 6 normal, wissel 91 - while handel 6 reversed]
      clause: emplacement
      purpose: {nl: Grendel van wissel 91, en: Grendel of wissel 91}
    handel 19:
      field: 19
      works: grendel
      plate: gr. 7
      holds: handel 7
      only_if: [wissel III.7 + while handel 7 normal, wissel III.7 - while handel 7 reversed]
      clause: emplacement
      purpose: {nl: Grendel van wissel III.7, en: Grendel of wissel III.7}
    handel 20:
      field: 20
      works: grendel
      plate: gr. 2
      holds: handel 2
      only_if: [wissel III.2 + while handel 2 normal, wissel III.2 - while handel 2 reversed]
      clause: emplacement
      purpose: {nl: Grendel van wissel III.2, en: Grendel of wissel III.2}
    handel 21: {field: 21, works: points, plate: wissel, clause: emplacement, purpose: {nl: Wissel III.21, en: Wissel III.21}}
    handel 22: {field: 22, works: points, plate: wissel, clause: emplacement, purpose: {nl: Wissel III.22, en: Wissel III.22}}
    handel 23:
      field: 23
      works: points
      plate: wissel
      clause: emplacement
      purpose: {nl: Wissel naar een spoor dat niet is getekend, en: Points to a track that is not drawn}
    handel 25:
      field: 25
      works: points
      plate: wissel
      clause: emplacement
      purpose: {nl: Wissel naar een spoor dat niet is getekend, en: Points to a track that is not drawn}
    handel 26:
      field: 26
      works: points
      plate: wissel
      clause: emplacement
      purpose: {nl: Wissel naar een spoor dat niet is getekend, en: Points to a track that is not drawn}
    handel 27:
      field: 27
      works: points
      plate: wissel
      clause: emplacement
      purpose: {nl: Wissel naar een spoor dat niet is getekend, en: Points to a track that is not drawn}
    handel 28:
      field: 28
      works: points
      plate: wissel
      clause: emplacement
      purpose: {nl: Wissel naar een spoor dat niet is getekend, en: Points to a track that is not drawn}
    handel 29:
      field: 29
      works: grendel
      plate: gr. 36
      holds: handel 36
      only_if: [wissel III.36 + while handel 36 normal, wissel III.36 - while handel 36 reversed]
      clause: emplacement
      purpose: {nl: Grendel van wissel III.36, en: Grendel of wissel III.36}
    handel 30:
      field: 30
      works: grendel
      plate: gr.
      clause: emplacement
      purpose: {nl: Grendel van een wissel dat niet is getekend, en: Grendel of points that are not drawn}
    handel 31:
      field: 31
      works: grendel
      plate: gr. 2
      holds: handel 2
      only_if: [wissel III.2 + while handel 2 normal, wissel III.2 - while handel 2 reversed]
      clause: emplacement
      purpose: {nl: Grendel van wissel III.2, en: Grendel of wissel III.2}
    handel 32:
      field: 32
      works: grendel
      plate: gr. 34
      holds: handel 34
      only_if: [wissel III.34 + while handel 34 normal, wissel III.34 - while handel 34 reversed]
      clause: emplacement
      purpose: {nl: Grendel van wissel III.34, en: Grendel of wissel III.34}
    handel 33:
      field: 33
      works: points
      plate: wissel
      clause: emplacement
      purpose: {nl: Wissel naar een spoor dat niet is getekend, en: Points to a track that is not drawn}
    handel 34: {field: 34, works: points, plate: wissel, clause: emplacement, purpose: {nl: Wissel III.34, en: Wissel III.34}}
    handel 35:
      field: 35
      works: points
      plate: wissel
      clause: emplacement
      purpose: {nl: Wissel naar een spoor dat niet is getekend, en: Points to a track that is not drawn}
    handel 36: {field: 36, works: points, plate: wissel, clause: emplacement, purpose: {nl: Wissel III.36, en: Wissel III.36}}
    handel 38:
      field: 38
      works: points
      plate: wissel
      clause: emplacement
      purpose: {nl: Wissel naar een spoor dat niet is getekend, en: Points to a track that is not drawn}
    handel G1:
      works: signal
      plate: G1
      clause: iii-van-cas
      purpose: {nl: "Inrijsein van Castricum, spoor Ib", en: "Home signal from Castricum, track Ib"}
      needs: krukje 12 reversed
    handel G2:
      aliases: [G2/C2, G2/C2v]
      works: signal
      plate: G2/(C2)
      clause: iii-van-cas
      purpose: {nl: "Inrijsein van Castricum, spoor IIb", en: "Home signal from Castricum, track IIb"}
      needs: krukje 11 reversed
    handel G3-7:
      aliases: [G3, G3.7, G3/7, G37, "G3,7"]
      works: signal
      plate: G3-7
      clause: iii-van-cas
      purpose: {nl: "Inrijsein van Castricum, spoor IIIb, IVb, 5-7", en: "Home signal from Castricum, track IIIb, IVb, 5-7"}
      needs: krukje 10 reversed
    handel D1:
      works: signal
      plate: D1
      clause: vertrek
      purpose: {nl: "Uitrijsein naar Castricum, spoor Ib", en: "Exit signal for Castricum, track Ib"}
      needs: [krukje 17 reversed, venster 15 free, T krukje 1L reversed]
      only_if: lampje Blok-Cas off
    handel D2:
      works: signal
      plate: D2
      clause: vertrek
      purpose: {nl: "Uitrijsein naar Castricum, spoor IIb", en: "Exit signal for Castricum, track IIb"}
      needs: [krukje 16 reversed, venster 15 free, T krukje 1R reversed]
      only_if: lampje Blok-Cas off
    handel D3:
      works: signal
      plate: D3
      clause: vertrek
      purpose: {nl: "Uitrijsein naar Castricum, spoor IIIb", en: "Exit signal for Castricum, track IIIb"}
      needs: [krukje 15 reversed, venster 15 free, T krukje 2L reversed]
      only_if: lampje Blok-Cas off
    handel D4:
      works: signal
      plate: D4
      clause: vertrek
      purpose: {nl: "Uitrijsein naar Castricum, spoor IVb", en: "Exit signal for Castricum, track IVb"}
      needs: [krukje 14 reversed, venster 15 free, T krukje 2R reversed, venster 13 free, II krukje 14 reversed]
      only_if: lampje Blok-Cas off
    handel D5-7:
      works: signal
      plate: D5-7
      clause: vertrek
      purpose: {nl: "Uitrijsein naar Castricum, spoor 5-7", en: "Exit signal for Castricum, track 5-7"}
      needs: [krukje 13 reversed, venster 15 free, T krukje 3 reversed, venster 13 free]
      only_if: lampje Blok-Cas off

    krukje 1:
      field: 1
      plate: I
      clause: iii-van-cas
      purpose: {nl: Van Castricum op spoor I, en: From Castricum to track I}
      bars: krukje 2 3 4 5 10 11 17 20 24L 37
      needs: [handel 4 5 6 21 22 26 28 33 35 38 normal, handel 3 2 1 18 20 reversed, sleutel 73/St73 present]
    krukje 2:
      field: 2
      plate: II
      clause: iii-van-cas
      purpose: {nl: Van Castricum op spoor II, en: From Castricum to track II}
      bars: krukje 1 3 4 5 10 12 16 17 20 24L
      needs: [handel 2 3 5 6 21 22 26 27 28 33 34 35 36 normal, handel 1 18 31 32 reversed]
    krukje 3:
      field: 3
      plate: III
      clause: iii-van-cas
      purpose: {nl: Van Castricum op spoor III, en: From Castricum to track III}
      bars: krukje 1 2 4 5 11..17 21 24
      needs: [handel 1 8 23 25 27 28 34 36 normal, handel 5 6 9 18 29 30 reversed]
    krukje 4:
      field: 4
      plate: IV
      clause: iii-van-cas
      purpose: {nl: Van Castricum op spoor IV, en: From Castricum to track IV}
      bars: krukje 1 2 3 5 11..17 21 24R
      needs: [handel 23 25 27 normal, handel 5 6 7 8 9 18 19 reversed, venster 4 free]
    krukje 5:
      field: 5
      plate: 5-7
      clause: iii-van-cas
      purpose: {nl: Van Castricum op spoor 5-7, en: From Castricum to track 5-7}
      bars: krukje 1 2 3 4 11..17 24R
      needs: [handel 23 25 27 normal, handel 5 6 7 8 9 18 19 reversed]
    krukje 10:
      field: 10
      plate: G3-7
      clause: iii-van-cas
      purpose: {nl: Maakt handel G3-7 vrij, en: Frees handel G3-7}
      needs: [venster 10 free, krukje 3 reversed or krukje 4 reversed or krukje 5 reversed]
    krukje 11:
      field: 11
      plate: G2
      clause: iii-van-cas
      purpose: {nl: Maakt handel G2 vrij, en: Frees handel G2}
      needs: [venster 10 free, krukje 2 reversed]
    krukje 12:
      field: 12
      plate: G1
      clause: iii-van-cas
      purpose: {nl: Maakt handel G1 vrij, en: Frees handel G1}
      needs: [venster 10 free, krukje 1 reversed]
    krukje 13:
      field: 13
      plate: 5-7 Cas
      clause: vertrek
      purpose: {nl: Van spoor 5-7 naar Castricum, en: From track 5-7 to Castricum}
      bars: krukje 14 15 16 17
      needs: [handel 5 22 normal, handel 7 8 reversed]
    krukje 14:
      field: 14
      plate: IVb Cas
      clause: vertrek
      purpose: {nl: Van spoor IVb naar Castricum, en: From track IVb to Castricum}
      bars: krukje 13 15 16 17
      needs: [handel 5 22 normal, handel 7 8 reversed]
    krukje 15:
      field: 15
      plate: IIIb Cas
      clause: vertrek
      purpose: {nl: Van spoor IIIb naar Castricum, en: From track IIIb to Castricum}
      bars: krukje 13 14 16 17
      needs: handel 5 8 22 34 36 normal
    krukje 16:
      field: 16
      plate: IIb Cas
      clause: vertrek
      purpose: {nl: Van spoor IIb naar Castricum, en: From track IIb to Castricum}
      bars: krukje 13 14 15 17
      needs: [handel 5 8 22 normal, handel 34 36 reversed]
    krukje 17:
      field: 17
      plate: Ib Cas
      clause: vertrek
      purpose: {nl: Van spoor Ib naar Castricum, en: From track Ib to Castricum}
      bars: krukje 13 14 15 16
      needs: [handel 5 6 normal, handel 3 2 1 21 22 reversed, sleutel 73/St73 present]
    krukje 20:
      field: 20
      plate: Ib,IIb
      clause: iii-van-hwd
      purpose: {nl: "Van Heerhugowaard op spoor Ib, IIb", en: "From Heerhugowaard to track Ib, IIb"}
      bars: krukje 1 2 11 12 17 21
      needs: [handel 4 38 normal, sleutel 73/St73 present]
    krukje 21:
      field: 21
      plate: IIIb
      clause: iii-van-hwd
      purpose: {nl: Van Heerhugowaard op spoor IIIb, en: From Heerhugowaard to track IIIb}
      bars: krukje 3 4 14 20 24L
      needs: handel 23 25 28 34 normal
    krukje 24:
      field: 24
      plate: "?"
      clause: iii-van-cas
      purpose: {nl: "Waarvoor dit krukje diende, is niet bekend", en: What this krukje was for is not known}
      L:
        bars: krukje 1 2 3 21
      R:
        bars: krukje 3 4 5
    krukje 37:
      field: 37
      plate: "?"
      clause: iii-van-cas
      provenance: illegible
      note: {nl: Alleen bekend van een los getal onder de kolom voor spoor I., en: Known only from a stray number under the column for track I.}
      purpose: {nl: "Waarvoor dit krukje diende, is niet bekend", en: What this krukje was for is not known}
    sleutel 73/St73:
      aliases: [73, St73, B.73/St73]
      plate: 73/St73
      clause: iii-van-cas
      purpose: {nl: Ontsluit wissel 73 en zijn stop-ontspoorblok, en: Unlocks wissel 73 and its derailer}
