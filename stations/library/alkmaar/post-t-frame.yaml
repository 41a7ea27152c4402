# The tables give each handel by its field only, so what it works rests on the clause `emplacement`.
apparatus:
  T:
    handel 1:
      field: 1
      works: points
      plate: wissel
      clause: emplacement
      purpose: {nl: Wissel naar een spoor dat niet is getekend, en: Points to a track that is not drawn}
    handel 3:
      field: 3
      works: grendel
      plate: stop IIb
      clause: emplacement
      purpose: {nl: Houdt het perronsein van spoor IIb op stop, en: Keeps the platform signal of track IIb at stop}
    handel 4:
      field: 4
      works: grendel
      plate: stop IIa
      clause: emplacement
      purpose: {nl: Houdt het perronsein van spoor IIa op stop, en: Keeps the platform signal of track IIa at stop}
    handel 5:
      field: 5
      works: grendel
      plate: stop Ib
      clause: emplacement
      purpose: {nl: Houdt het perronsein van spoor Ib op stop, en: Keeps the platform signal of track Ib at stop}
    handel 7: {field: 7, works: points, plate: wissel, clause: emplacement, purpose: {nl: Wissel T.7, en: Wissel T.7}}
    handel 8: {field: 8, works: points, plate: wissel, clause: emplacement, purpose: {nl: Wissel T.8, en: Wissel T.8}}
    handel 10:
      field: 10
      works: grendel
      plate: gr. 7/8
      holds: handel 7 8
      only_if:
        - wissel T.7 + while handel 7 normal
        - wissel T.7 - while handel 7 reversed
        - wissel T.8 + while handel 8 normal
        - wissel T.8 - while handel 8 reversed
      clause: emplacement
      purpose: {nl: Grendel van wissel T.7 en T.8, en: Grendel of wissel T.7 and T.8}
    handel 13: {field: 13, works: points, plate: wissel, clause: emplacement, purpose: {nl: Wissel T.13, en: Wissel T.13}}
    handel 15:
      field: 15
      works: grendel
      plate: gr. 13/16
      holds: handel 13 16
      only_if:
        - wissel T.13 + while handel 13 normal
        - wissel T.13 - while handel 13 reversed
        - wissel T.16 + while handel 16 normal
        - wissel T.16 - while handel 16 reversed
      clause: emplacement
      purpose: {nl: Grendel van wissel T.13 en T.16, en: Grendel of wissel T.13 and T.16}
    handel 16: {field: 16, works: points, plate: wissel, clause: emplacement, purpose: {nl: Wissel T.16, en: Wissel T.16}}
    handel 17:
      field: 17
      works: points
      plate: wissel
      clause: emplacement
      purpose: {nl: Wissel naar een spoor dat niet is getekend, en: Points to a track that is not drawn}
    handel 18:
      field: 18
      works: grendel
      plate: gr.
      clause: emplacement
      purpose: {nl: Grendel van een wissel dat niet is getekend, en: Grendel of points that are not drawn}
    handel 19:
      field: 19
      works: points
      plate: wissel
      clause: emplacement
      purpose: {nl: Wissel naar een spoor dat niet is getekend, en: Points to a track that is not drawn}
    handel 20:
      field: 20
      works: points
      plate: wissel
      clause: emplacement
      purpose: {nl: Wissel naar een spoor dat niet is getekend, en: Points to a track that is not drawn}
    handel 21:
      field: 21
      works: grendel
      plate: gr.
      clause: emplacement
      purpose: {nl: Grendel van een wissel dat niet is getekend, en: Grendel of points that are not drawn}
    handel 23:
      field: 23
      works: grendel
      plate: stop IIIa
      clause: emplacement
      purpose: {nl: Houdt het perronsein van spoor IIIa op stop, en: Keeps the platform signal of track IIIa at stop}
    handel 24:
      field: 24
      works: grendel
      plate: stop IIIb
      clause: emplacement
      purpose: {nl: Houdt het perronsein van spoor IIIb op stop, en: Keeps the platform signal of track IIIb at stop}
    handel 26: {field: 26, works: points, plate: wissel, clause: emplacement, purpose: {nl: Wissel T.26, en: Wissel T.26}}
    handel 28: {field: 28, works: points, plate: wissel, clause: emplacement, purpose: {nl: Wissel T.28, en: Wissel T.28}}
    handel 29:
      field: 29
      works: points
      plate: wissel
      clause: emplacement
      purpose: {nl: Wissel naar een spoor dat niet is getekend, en: Points to a track that is not drawn}
    handel 30:
      field: 30
      works: grendel
      plate: gr. 26/28
      holds: handel 26 28
      only_if:
        - wissel T.26 + while handel 26 normal
        - wissel T.26 - while handel 26 reversed
        - wissel T.28 + while handel 28 normal
        - wissel T.28 - while handel 28 reversed
      clause: emplacement
      purpose: {nl: Grendel van wissel T.26 en T.28, en: Grendel of wissel T.26 and T.28}
    handel 31: {field: 31, works: points, plate: wissel, clause: emplacement, purpose: {nl: Wissel T.31, en: Wissel T.31}}
    handel 32:
      field: 32
      works: grendel
      plate: gr. 31/37
      holds: handel 31 37
      only_if:
        - wissel T.31 + while handel 31 normal
        - wissel T.31 - while handel 31 reversed
        - wissel T.37 + while handel 37 normal
        - wissel T.37 - while handel 37 reversed
      clause: emplacement
      purpose: {nl: Grendel van wissel T.31 en T.37, en: Grendel of wissel T.31 and T.37}
    handel 37: {field: 37, works: points, plate: wissel, clause: emplacement, purpose: {nl: Wissel T.37, en: Wissel T.37}}

    krukje 1:
      field: 1
      plate: Ib | IIb
      clause: vertrek
      purpose:
        nl: "L: van spoor Ib naar Castricum; R: van spoor IIb naar Castricum"
        en: "L: from track Ib to Castricum; R: from track IIb to Castricum"
      L:
        bars: krukje 2 3
      R:
        bars: krukje 2 3
    krukje 2:
      field: 2
      plate: IIIb | IVb
      clause: vertrek
      purpose:
        nl: "L: van spoor IIIb naar Castricum; R: van spoor IVb naar Castricum"
        en: "L: from track IIIb to Castricum; R: from track IVb to Castricum"
      L:
        bars: krukje 1 3
      R:
        bars: krukje 1 3
    krukje 3:
      field: 3
      plate: 5-7
      clause: vertrek
      purpose: {nl: Van spoor 5-7 naar Castricum, en: From track 5-7 to Castricum}
      bars: krukje 1 2
    krukje 5:
      field: 5
      plate: Ib-IIa | Ib
      clause: t-van-cas
      purpose:
        nl: "L: van Castricum op spoor Ib/IIa; R: van Castricum op spoor Ib"
        en: "L: from Castricum to track Ib/IIa; R: from Castricum to track Ib"
      L:
        bars: krukje 1L 5R 7 9 11..15 23 24 34L 35L
        needs: [handel 1 normal, handel 7 8 10 reversed, venster 7 8 free]
      R:
        bars: krukje 1 5L 7 9 11..15 23 24L
        needs: [handel 1 13 16 normal, handel 5 reversed, venster 7 free]
    krukje 7:
      field: 7
      plate: Ib-Ia
      clause: t-van-cas
      purpose: {nl: Van Castricum op spoor Ib/Ia, en: From Castricum to track Ib/Ia}
      bars: krukje 1L 5 9 11..15 23 24L 34L 35R
      needs: [handel 1 7 8 13 16 normal, handel 10 reversed, venster 7 6 free]
    krukje 9:
      field: 9
      plate: IIb-IIa | IIb
      clause: t-van-cas
      purpose:
        nl: "L: van Castricum op spoor IIb/IIa; R: van Castricum op spoor IIb"
        en: "L: from Castricum to track IIb/IIa; R: from Castricum to track IIb"
      L:
        bars: krukje 1 5 7 9R 11..15 23 24 34L 35L
        needs: [handel 7 8 13 16 normal, handel 10 15 reversed, venster 9 8 free]
      R:
        bars: krukje 1 5 7 9L 11..15 23 24
        needs: [handel 7 8 normal, handel 3 reversed, venster 9 free]
    krukje 11:
      field: 11
      plate: IIIb-IIIa | IIIb
      clause: t-van-cas
      purpose:
        nl: "L: van Castricum op spoor IIIb/IIIa; R: van Castricum op spoor IIIb"
        en: "L: from Castricum to track IIIb/IIIa; R: from Castricum to track IIIb"
      L:
        bars: krukje 1 2 3 5 7 9 11R 12..15 27 28 29 33 34R 36 37
        needs: [handel 17 19 26 28 31 37 normal, handel 18 32 reversed, venster 11 10 free]
      R:
        bars: krukje 1 2 3 5 7 9 11L 12..15 27 28 33L 34R 36
        needs: [handel 17 19 normal, handel 18 24 reversed, venster 11 free]
    krukje 12:
      field: 12
      plate: 5-7
      clause: t-van-cas
      purpose: {nl: Van Castricum op spoor 5-7, en: From Castricum to track 5-7}
      bars: krukje 1 2 3 5 7 9 11 15 29 33R 37
      needs: venster 12 free
    krukje 13:
      field: 13
      plate: 6,7
      clause: t-van-cas
      purpose: {nl: "Met krukje 12: van Castricum op spoor 6 of 7", en: "With krukje 12: from Castricum to track 6 or 7"}
      bars: krukje 1 2 3 5 7 9 11 14 15 29 33R 37
      needs: [venster 13 free, {if: krukje 12 reversed, clause: sluitingen}]
    krukje 14:
      field: 14
      plate: 5
      clause: t-van-cas
      purpose: {nl: "Met krukje 12: van Castricum op spoor 5", en: "With krukje 12: from Castricum to track 5"}
      bars: krukje 1 2 3 5 7 9 11 13 15 29 33R 37
      needs: [handel 20 29 normal, venster 14 free, {if: krukje 12 reversed, clause: sluitingen}]
    krukje 15:
      field: 15
      plate: IVb-IIIa
      clause: t-van-cas
      purpose: {nl: Van Castricum op spoor IVb/IIIa, en: From Castricum to track IVb/IIIa}
      bars: krukje 1 2 3 5 7 9 11..14 27 28 29 33 34R 36 37
      needs: [handel 17 19 20 29 normal, handel 21 26 28 30 reversed, venster 15 10 free]
    krukje 23:
      field: 23
      plate: Ia-Ib | Ia-IIb
      clause: t-van-hwd
      purpose:
        nl: "L: van Heerhugowaard op spoor Ia/Ib; R: van Heerhugowaard op spoor Ia/IIb"
        en: "L: from Heerhugowaard to track Ia/Ib; R: from Heerhugowaard to track Ia/IIb"
      L:
        bars: krukje 1L 5 7 9 23R 24 27 28 29 33..37
        needs: [handel 1 7 8 13 16 normal, handel 15 reversed, venster 22 23 free]
      R:
        bars: krukje 1 5 7 9 23L 24 27 28 29 33..37
        needs: [handel 13 16 15 reversed, venster 22 23 free]
    krukje 24:
      field: 24
      plate: IIa-IIb | IIa
      clause: t-van-hwd
      purpose:
        nl: "L: van Heerhugowaard op spoor IIa/IIb; R: van Heerhugowaard op spoor IIa"
        en: "L: from Heerhugowaard to track IIa/IIb; R: from Heerhugowaard to track IIa"
      L:
        bars: krukje 1 5 7 9 23 24R 27 28 29 33..37
        needs: [handel 7 8 13 16 normal, handel 10 reversed, venster 22 24 free]
      R:
        bars: krukje 1R 5L 9 23 24L 27 28 29 33..37
        needs: [handel 13 16 normal, handel 4 reversed, venster 24 free]
    krukje 25:
      field: 25
      plate: brug
      clause: t-brug
      purpose: {nl: Geeft de brug vrij, en: Releases the bridge}
      bars: krukje 33..37
    krukje 27:
      field: 27
      plate: IIIa-IIIb | IIIa
      clause: t-van-hwd
      purpose:
        nl: "L: van Heerhugowaard op spoor IIIa/IIIb; R: van Heerhugowaard op spoor IIIa"
        en: "L: from Heerhugowaard to track IIIa/IIIb; R: from Heerhugowaard to track IIIa"
      L:
        bars: krukje 2R 11 15 23 24 27R 28 29 33 34R 36 37
        needs: [handel 17 19 26 28 31 37 normal, handel 30 reversed, venster 26 27 free]
      R:
        bars: krukje 2 11 15 23 24 27L 28 29 33 34R 36 37
        needs: [handel 19 normal, handel 23 reversed, venster 27 free]
    krukje 28:
      field: 28
      plate: IVa-IIIb
      clause: t-van-hwd
      purpose: {nl: Van Heerhugowaard op spoor IVa/IIIb, en: From Heerhugowaard to track IVa/IIIb}
      bars: krukje 2 11 15 23 24 27 29 33 34R 36 37
      needs: [handel 17 19 normal, handel 31 37 32 reversed, venster 26 28 free]
    krukje 29:
      field: 29
      plate: 6,7
      clause: t-van-hwd
      purpose: {nl: "Van Heerhugowaard op spoor 6,7", en: "From Heerhugowaard to track 6,7"}
      bars: krukje 2R 3 11L 12 13 14 15 23 24 27 28 33 34R 36 37
      needs: venster 29 free
    krukje 33:
      field: 33
      plate: IIIa | 6,7
      clause: vertrek
      purpose:
        nl: "L: van spoor IIIa naar Heerhugowaard over spoor a; R: van spoor 6,7 naar Heerhugowaard over spoor a"
        en: "L: from track IIIa to Heerhugowaard over line a; R: from track 6,7 to Heerhugowaard over line a"
      L:
        bars: krukje 34..37
      R:
        bars: krukje 34..37
    krukje 34:
      field: 34
      plate: Ind. | IVa
      clause: vertrek
      purpose:
        nl: "L: rangeren tussen spoor Ia en het Industrieterrein; R: van spoor IVa naar Heerhugowaard over spoor b"
        en: "L: shunting between track Ia and the Industrieterrein; R: from track IVa to Heerhugowaard over line b"
      L:
        bars: krukje 33 35
      R:
        bars: krukje 33 36 37
    krukje 35:
      field: 35
      plate: Ia | IIa
      clause: vertrek
      purpose:
        nl: "L: van spoor Ia naar Heerhugowaard over spoor a; R: van spoor IIa naar Heerhugowaard over spoor a"
        en: "L: from track Ia to Heerhugowaard over line a; R: from track IIa to Heerhugowaard over line a"
      L:
        bars: krukje 33 34L
      R:
        bars: krukje 33 34L
    krukje 36:
      field: 36
      plate: IIIa
      clause: vertrek
      purpose: {nl: Van spoor IIIa naar Heerhugowaard over spoor b, en: From track IIIa to Heerhugowaard over line b}
      bars: krukje 33 34R 37
    krukje 37:
      field: 37
      plate: 6,7
      clause: vertrek
      purpose: {nl: "Van spoor 6,7 naar Heerhugowaard over spoor b", en: "From track 6,7 to Heerhugowaard over line b"}
      bars: krukje 33 34R 36
