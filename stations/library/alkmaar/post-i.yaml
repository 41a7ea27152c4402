# Post I's pages are missing. All of this follows from what the other posts cite, and from the layout.
apparatus:
  I:
    handel 1: {works: points, plate: w. I.1}
    handel 2: {works: points, plate: w. I.2/I.3}
    handel 4: {works: points, plate: w. I.4}
    handel 5: {works: points, plate: w. I.5}
    handel C1: {works: signal, needs: krukje 11 reversed}
    handel C2: {works: signal, needs: krukje 12 reversed}
    handel C3: {works: signal, needs: krukje 13 reversed or krukje 15 reversed}
    handel C4: {works: signal, needs: krukje 16 reversed}
    handel C6-7: {works: signal, needs: krukje 14 reversed or krukje 17 reversed}
    handel R1: {works: signal, needs: krukje 18 reversed}

    # Arrivals from Heerhugowaard
    krukje 1:
      plate: Ia
      bars: krukje 2 3 4 5 11..18
      needs: [handel 2 normal, handel 1 reversed]
    krukje 2:
      plate: IIa
      bars: krukje 1 3 4 5 11..18
      needs: handel 1 2 normal
    krukje 3:
      plate: IIIa
      bars: krukje 1 2 4 5 13..17
      needs: handel 2 4 normal
    krukje 4:
      plate: IVa
      bars: krukje 1 2 3 5 13..17
      needs: [handel 2 5 normal, handel 4 reversed]
    krukje 5:
      plate: 6,7
      bars: krukje 1 2 3 4 13..17
      needs: [handel 2 normal, handel 4 5 reversed, venster 7 free]

    # The north end kept clear for an arrival from Castricum
    krukje 8: {plate: Ia, bars: krukje 1 18}
    krukje 9: {plate: IIa, bars: krukje 2}
    krukje 10: {plate: IIIa, bars: krukje 3}

    # Departures, and shunting to the Industrieterrein
    krukje 11:
      plate: Ia-a
      bars: krukje 12 13 14 18
      needs: [handel 2 normal, handel 1 reversed, venster 11 free, T krukje 35L reversed]
    krukje 12:
      plate: IIa-a
      bars: krukje 11 13 14 18
      needs: [handel 1 2 normal, venster 11 free, T krukje 35R reversed]
    krukje 13:
      plate: IIIa-a
      bars: krukje 11 12 14 15 16 17 18
      needs: [handel 4 normal, handel 2 reversed, venster 11 free, T krukje 33L reversed]
    krukje 14:
      plate: 6,7-a
      bars: krukje 11 12 13 15 16 17 18
      needs: [handel 2 4 5 reversed, venster 11 13 free, T krukje 33R reversed]
    krukje 15:
      plate: IIIa-b
      bars: krukje 13 14 16 17
      needs: [handel 2 4 normal, venster 12 free, T krukje 36 reversed]
    krukje 16:
      plate: IVa-b
      bars: krukje 13 14 15 17
      needs: [handel 2 5 normal, handel 4 reversed, venster 12 free, T krukje 34R reversed]
    krukje 17:
      plate: 6,7-b
      bars: krukje 13 14 15 16
      needs: [handel 2 normal, handel 4 5 reversed, venster 12 13 free, T krukje 37 reversed]
    krukje 18:
      plate: Ia-a
      bars: krukje 11 12 13 14
      needs: [handel 2 normal, handel 1 reversed, venster 11 free, T krukje 34L reversed]

    venster 6:
      role: giving
      needs: krukje 1 reversed or krukje 2 reversed or krukje 3 reversed or krukje 4 reversed or krukje 5 reversed
      frees:
        - T venster 23 while krukje 1 reversed
        - T venster 24 while krukje 2 reversed
        - T venster 27 while krukje 3 reversed
        - T venster 28 while krukje 4 reversed
        - T venster 29 while krukje 5 reversed
      hand_release: T venster 23 24 27 28 29 blocked
    venster 7: {role: receiving, frees: II venster 21, hand_release: II venster 21 blocked}
    venster 8: {role: giving, needs: krukje 8 reversed, frees: T venster 6, hand_release: T venster 6 blocked}
    venster 9: {role: giving, needs: krukje 9 reversed, frees: T venster 8, hand_release: T venster 8 blocked}
    venster 10: {role: giving, needs: krukje 10 reversed, frees: T venster 10, hand_release: T venster 10 blocked}
    venster 11: {role: receiving, frees: T venster 35, hand_release: T venster 35 blocked}
    venster 12: {role: receiving, frees: T venster 36, hand_release: T venster 36 blocked}
    venster 13: {role: receiving, frees: II venster 18, hand_release: II venster 18 blocked}
