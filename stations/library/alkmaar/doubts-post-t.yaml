# `scan` holds the fragments of a cell as they came out, faults and all. The readings are model-labelled.
doubts:
  - clause: t-van-hwd
    where: {nl: Kop van de tabel, en: Heading of the table}
    scan: '1%/1° */11° 11%/11° | 118 111%/1119 111% w2/111°|6,7'
    reading: Ia/Ib, Ia/IIb, IIa/IIb, IIa, IIIa/IIIb, IIIa, IVa/IIIb, 6,7
    why:
      nl: De kop staat driemaal op het blad, en de rijen 8 en 13 hebben elk acht krukjes.
      en: The heading appears three times on the page, and rows 8 and 13 have eight krukjes each.
  - clause: t-van-hwd
    where: {nl: Rij 2, en: Row 2}
    scan: 'I? IIben ITI oox III'
    reading: Ib, IIb, IIIb
    why:
      nl: De tabel van post III noemt dezelfde drie sporen.
      en: Post III's table names the same three tracks.
  - clause: t-van-hwd
    where: {nl: "Rij 3, kolom Ia/Ib", en: "Row 3, column Ia/Ib"}
    scan: '11-‘159?’9’ 23R, 2k, 27]'
    reading: 1L, 5, 7, 9, 23R, 24, 27
    why:
      nl: Bijna overal waar "11" of "2k" staat, geeft een andere rij 1L of 24. Krukje 5, 7 en 9 sluiten op hun beurt 23 uit.
      en: Almost wherever the scan has "11" or "2k", another row gives 1L or 24. Krukje 5, 7 and 9 bar 23 in their turn.
  - clause: t-van-hwd
    where: {nl: "Rij 3, kolom Ia/IIb", en: "Row 3, column Ia/IIb"}
    scan: '1.5)799’ 23L, 24,27 23.29.35'
    reading: 1, 5, 7, 9, 23L, 24, 27, 28, 29, 33–37
    why:
      nl: Gelijk aan de buurkolommen; krukje 28 sluit 23 uit.
      en: As in the columns beside it; krukje 28 bars 23.
  - clause: t-van-hwd
    where: {nl: "Rij 3, kolom IIa/IIb", en: "Row 3, column IIa/IIb"}
    scan: '1l5!7$9! 2%,24R,27 28429453 t/m 57'
    reading: 1, 5, 7, 9, 23, 24R, 27, 28, 29, 33–37
    why:
      nl: Er is geen veld 53 of 57; de scan leest een 3 vaak als 5.
      en: There is no field 53 or 57; the scan often reads a 3 as a 5.
  - clause: t-van-hwd
    where: {nl: "Rij 3, kolom IIa", en: "Row 3, column IIa"}
    scan: '1R15L, 9125'
    reading: 1R, 5L, 9, 23
    why:
      nl: Krukje 5L, 9L en 9R sluiten 24 geheel uit, 5R en 7 alleen 24L. Krukje 23 sluit 24 uit.
      en: Krukje 5L, 9L and 9R bar all of 24, while 5R and 7 bar only 24L. Krukje 23 bars 24.
  - clause: t-van-hwd
    where: {nl: "Rij 3, kolom IIIa/IIIb", en: "Row 3, column IIIa/IIIb"}
    scan: '2R|11’15’'
    reading: 2R, 11, 15
    why:
      nl: Krukje 11 en 15 sluiten 27 uit. Met alleen 2R blijft 2L over voor een doorgaande trein.
      en: Krukje 11 and 15 bar 27. Barring only 2R leaves 2L for a through train.
  - clause: t-van-hwd
    where: {nl: "Rij 3, kolom IIIa, IVa/IIIb", en: "Row 3, column IIIa, IVa/IIIb"}
    scan: '2111i15? 21111153'
    reading: 2, 11, 15
    why:
      nl: De komma's zijn als enen gelezen. Krukje 11 en 15 sluiten 27 en 28 uit.
      en: The commas came out as ones. Krukje 11 and 15 bar 27 and 28.
  - clause: t-van-hwd
    where: {nl: "Rij 3, kolom IIIa/IIIb, IIIa", en: "Row 3, column IIIa/IIIb, IIIa"}
    scan: '23,29,33, 34R, 364374'
    reading: 28, 29, 33, 34R, 36, 37
    why:
      nl: 23 staat al een regel hoger, en krukje 28 sluit 27 uit.
      en: 23 is already on the line above, and krukje 28 bars 27.
  - clause: t-van-hwd
    where: {nl: "Rij 3, kolom 6,7", en: "Row 3, column 6,7"}
    scan: '2R!3|11L 27,428,337 4R, 36, 57'
    reading: 2R, 3, 11L, 27, 28, 33, 34R, 36, 37
    why:
      nl: Krukje 11L sluit 29 uit en 11R niet. Het slot van de reeks is gelijk aan dat van de buurkolom.
      en: Krukje 11L bars 29 and 11R does not. The end of the list is that of the next column.
  - clause: t-van-hwd
    where: {nl: "Rij 4, kolom Ia/Ib", en: "Row 4, column Ia/Ib"}
    scan: '1, 7 8,1%,16'
    reading: 1, 7, 8, 13, 16
    why:
      nl: De cel loopt over de vouw. Ib/Ia van Castricum, dezelfde weg andersom, heeft deze reeks.
      en: The cell runs across the fold. Ib/Ia from Castricum, the same road the other way, has this list.
  - clause: t-van-hwd
    where: {nl: "Rij 4, kolom Ia/IIb", en: "Row 4, column Ia/IIb"}
    scan: '|0'
    reading: –
    why:
      nl: Gelezen als een streepje. Ook Ib/IIa van Castricum noemt de andere helft van het kruiswissel niet.
      en: Read as a dash. Ib/IIa from Castricum does not name the other half of the scissors either.
  - clause: t-van-hwd
    where: {nl: "Rij 4, kolom IIa/IIb, IIa", en: "Row 4, column IIa/IIb, IIa"}
    scan: '7484135, 13,16'
    reading: 7, 8, 13, 16; 13, 16
    why:
      nl: IIb/IIa van Castricum heeft 7, 8, 13, 16.
      en: IIb/IIa from Castricum has 7, 8, 13, 16.
  - clause: t-van-hwd
    where: {nl: "Rij 4, kolom IIIa/IIIb", en: "Row 4, column IIIa/IIIb"}
    scan: '17,19,264 28,321,37'
    reading: 17, 19, 26, 28, 31, 37
    why:
      nl: IIIb/IIIa van Castricum heeft dezelfde reeks.
      en: IIIb/IIIa from Castricum has the same list.
  - clause: t-van-hwd
    where: {nl: "Rij 4, kolom IIIa, IVa/IIIb, 6,7", en: "Row 4, column IIIa, IVa/IIIb, 6,7"}
    scan: '19 17,19'
    reading: 19; 17, 19; –
    why:
      nl: Twee cellen voor drie kolommen. Voor 6,7 legt T ook geen handel om.
      en: Two cells for three columns. For 6,7 T reverses no handel either.
  - clause: t-van-hwd
    where: {nl: "Rij 5, 16, kolom IIa", en: "Row 5, 16, column IIa"}
    scan: '&4; b'
    reading: 4
    why:
      nl: Op de bladen van post IV wordt overwegboom 4 op dezelfde twee manieren verlezen.
      en: On post IV's pages barrier 4 is misread in the same two ways.
  - clause: t-van-hwd
    where: {nl: "Rij 16, kolom Ia/IIb", en: "Row 16, column Ia/IIb"}
    scan: '15,13,16'
    reading: 15, 16, 13
    why:
      nl: De bron zet alleen de grendel voorop. De volgorde van de twee wissels maakt niets uit; hier is die van rij 5 omgekeerd.
      en: The source only moves the grendel to the front. The order of the two points makes no difference; here it is row 5 backwards.
  - clause: t-van-hwd
    where: {nl: "Rij 16, kolom IVa/IIIb", en: "Row 16, column IVa/IIIb"}
    scan: '32,331,371~'
    reading: 32, 37, 31
    why:
      nl: Rij 5 heeft 31, 37, 32.
      en: Row 5 has 31, 37, 32.
  - clause: t-van-hwd
    where: {nl: "Rij 6, 15", en: "Row 6, 15"}
    scan: '22 26 26; 22 - 26 - 26 -'
    reading: 22, 22, 22, –, 26, –, 26, –
    why:
      nl: Eén cel overspant drie kolommen. Post III werkt alleen mee voor Ib, IIb en IIIb.
      en: One cell spans three columns. Post III takes part only for Ib, IIb and IIIb.
  - clause: t-van-hwd
    where: {nl: Rij 7, en: Row 7}
    scan: '23 2h 27 28 29'
    reading: 23, 23, 24, 24, 27, 27, 28, 29
    why:
      nl: Rij 14 heeft 24. Elk venster draagt het nummer van zijn krukje.
      en: Row 14 has 24. Each window has the number of its krukje.
  - clause: t-van-hwd
    where: {nl: "Rij 8, 13, kolom IIa/IIb, IVa/IIIb", en: "Row 8, 13, column IIa/IIb, IVa/IIIb"}
    scan: '2LL; 23'
    reading: 24L; 28
    why:
      nl: Naast 24R hoort 24L. Rij 8 heeft 28.
      en: 24R needs a 24L beside it. Row 8 has 28.
  - clause: t-van-hwd
    where: {nl: Verwijzingen in de rand, en: References in the margin}
    scan: 'T7{h) S (14)'
    reading: IV (4), IV (14)
    why:
      nl: Post IV verwijst in die rijen terug naar T (10) en T (11).
      en: In those rows post IV refers back to T (10) and T (11).
  - clause: t-van-cas
    where: {nl: Kop van de tabel, en: Heading of the table}
    scan: 'Ib Ib/IIa Ib/ °/12 11%/11* | 11° 111°/1112 |111° wP/11® | s 6,7'
    reading: Ib, Ib/IIa, Ib/Ia, IIb/IIa, IIb, IIIb/IIIa, IIIb, IVb/IIIa, 5, 6,7
    why:
      nl: De derde kolom staat op beide helften van het blad. De vensters in de rijen 6 en 7 geven het eerste en het laatste spoor.
      en: The third column is on both halves of the page. The windows in rows 6 and 7 give the first track and the last.
  - clause: t-van-cas
    where: {nl: Rij 2, en: Row 2}
    scan: 'I, I I or, I bing I, 1 I, IT'
    reading: "III; I: Ib/IIa, Ib/Ia, IIb/IIa, IIIb/IIIa, IVb/IIIa; II: 5, 6,7"
    why:
      nl: T wekt de posten waarvan hij in de rijen 6 tot en met 8 een venster krijgt.
      en: T rings the posts that give it a window in rows 6 to 8.
  - clause: t-van-cas
    where: {nl: "Rij 3, kolom Ib", en: "Row 3, column Ib"}
    scan: '1,501,729, N4 15,23 241'
    reading: 1, 5L, 7, 9, 11–15, 23, 24L
    why:
      nl: Krukje 24L sluit 5 uit, 24R alleen 5L. De 1 kan ook 1L zijn; de strengste lezing is gekozen.
      en: Krukje 24L bars 5, and 24R only 5L. The 1 could be 1L; the stricter reading was taken.
  - clause: t-van-cas
    where: {nl: "Rij 3, kolom Ib/IIa", en: "Row 3, column Ib/IIa"}
    scan: '14,5R, 7,91, t/m 15, 32,24,5AL 22'
    reading: 1L, 5R, 7, 9, 11–15, 23, 24, 34L, 35L
    why:
      nl: Het slot is onleesbaar en is overgenomen van IIb/IIa, dat op hetzelfde spoor eindigt.
      en: The end is illegible, and is taken from IIb/IIa, which ends on the same track.
  - clause: t-van-cas
    where: {nl: "Rij 3, kolom Ib/Ia", en: "Row 3, column Ib/Ia"}
    scan: '1L5,9,11 23,241,341 35R'
    reading: 1L, 5, 9, 11–15, 23, 24L, 34L, 35R
    why:
      nl: Een L is als 1 gelezen. Krukje 24L sluit 7 uit en 24R niet.
      en: An L came out as a 1. Krukje 24L bars 7 and 24R does not.
  - clause: t-van-cas
    where: {nl: "Rij 3, kolom IIb/IIa, IIb", en: "Row 3, column IIb/IIa, IIb"}
    scan: '190373 9R 23, 2k, 541; 105,7,9Ly'
    reading: 1, 5, 7, 9R, 23, 24, 34L; 1, 5, 7, 9L
    why:
      nl: Krukje 5, 7, 23 en 24 sluiten alle 9 uit.
      en: Krukje 5, 7, 23 and 24 all bar 9.
  - clause: t-van-cas
    where: {nl: "Rij 3, kolom IIIb/IIIa, IIIb, IVb/IIIa", en: "Row 3, column IIIb/IIIa, IIIb, IVb/IIIa"}
    scan: '15,202,547, 1923590071 1429342471'
    reading: 1, 2, 3, 5, 7
    why:
      nl: Drie kolommen beginnen gelijk, en krukje 5 en 7 sluiten 11 t/m 15 uit.
      en: Three columns begin alike, and krukje 5 and 7 bar 11 to 15.
  - clause: t-van-cas
    where: {nl: "Rij 3, kolom IIIb", en: "Row 3, column IIIb"}
    scan: '28,335Ly D4R, 26,'
    reading: 28, 33L, 34R, 36
    why:
      nl: Er is geen krukje 26. Na de laatste komma kan een 37 verloren zijn; die is niet toegevoegd.
      en: There is no krukje 26. A 37 may be lost after the last comma; it was not added.
  - clause: t-van-cas
    where: {nl: "Rij 3, kolom IVb/IIIa", en: "Row 3, column IVb/IIIa"}
    scan: '29,23, 4R} 36,37'
    reading: 29, 33, 34R, 36, 37
    why:
      nl: De reeks loopt op, en IIIb/IIIa eindigt hetzelfde.
      en: The list ascends, and IIIb/IIIa ends the same way.
  - clause: t-van-cas
    where: {nl: "Rij 3, kolom 5, 6,7", en: "Row 3, column 5, 6,7"}
    scan: '1425 3,5411,2, 3,9,; 33R,37?'
    reading: 1, 2, 3, 5; 33R, 37
    why:
      nl: Krukje 9 staat al op de volgende regel, en krukje 5 sluit 11 t/m 15 uit.
      en: Krukje 9 is already on the next line, and krukje 5 bars 11 to 15.
  - clause: t-van-cas
    where: {nl: "Rij 4, kolom Ib/Ia, IIb/IIa", en: "Row 4, column Ib/Ia, IIb/IIa"}
    scan: '1, 7y %,13%,16; 748,132,716'
    reading: 1, 7, 8, 13, 16; 7, 8, 13, 16
    why:
      nl: Rechtdoor moeten alle vier de handels van het kruiswissel normaal liggen, zoals van Heerhugowaard.
      en: Straight through, all four handels of the scissors must be normal, as from Heerhugowaard.
  - clause: t-van-cas
    where: {nl: "Rij 5, kolom IIIb/IIIa", en: "Row 5, column IIIb/IIIa"}
    scan: '13,32'
    reading: 18, 32
    why:
      nl: Rij 17 heeft 32, 18.
      en: Row 17 has 32, 18.
  - clause: t-van-cas
    where: {nl: "Rij 5, 17, kolom IVb/IIIa", en: "Row 5, 17, column IVb/IIIa"}
    scan: '21,25,28, 30; 150,23,26, 21'
    reading: 21, 26, 28, 30; 30, 28, 26, 21
    why:
      nl: De twee rijen vullen elkaar aan, en 26 en 28 staan elders als paar.
      en: The two rows complete each other, and 26 and 28 appear elsewhere as a pair.
  - clause: t-van-cas
    where: {nl: "Rij 17, kolom IIIb", en: "Row 17, column IIIb"}
    scan: '2k, 18'
    reading: 24, 18
    why:
      nl: Rij 5 heeft 18, 24.
      en: Row 5 has 18, 24.
  - clause: t-van-cas
    where: {nl: "Rij 6, 16", en: "Row 6, 16"}
    scan: '7 9 11 15 12'
    reading: 7, 7, 7, 9, 9, 11, 11, 15, 12, 12
    why:
      nl: Vijf cellen, één voor elke kolom van post III.
      en: Five cells, one for each of post III's columns.
  - clause: t-van-cas
    where: {nl: "Rij 9, 13, kolom Ib/IIa, Ib/Ia", en: "Row 9, 13, column Ib/IIa, Ib/Ia"}
    scan: 'St 7; 5L Vi'
    reading: 5L, 7
    why:
      nl: Elke rij geeft wat de andere mist.
      en: Each row gives what the other lacks.
  - clause: t-van-cas
    where: {nl: Rij 11, en: Row 11}
    scan: '1T — -'
    reading: "III; 5, 6,7: –"
    why:
      nl: De noot bij de tabel van post III geldt alleen voor de sporen I tot en met IV.
      en: The note under post III's table covers only tracks I to IV.
  - clause: t-van-cas
    where: {nl: Verwijzingen in de rand, en: References in the margin}
    scan: 'III(2) III(15) II1(16) ITI(17)'
    reading: III (9), III (16), III (17), III (18)
    why:
      nl: Post III verwijst vanuit die rijen terug naar T (10), T (11), T (12) en T (16).
      en: Post III refers back from those rows to T (10), T (11), T (12) and T (16).
  - clause: t-van-cas
    where: {nl: Verwijzingen in de rand, en: References in the margin}
    scan: 'II(3) (1) I(3)'
    reading: II (9), II (10), I (4)
    why:
      nl: Post III verwijst voor hetzelfde werk van II naar (9) en (10). Het venster van I kan niet in dezelfde handeling gaan en terugkomen.
      en: For the same work at II, post III cites (9) and (10). The window of post I cannot go and come back in one step.
  - clause: t-brug
    where: {nl: Rij 3, en: Row 3}
    scan: '33, 3%, 35, 36, 37'
    reading: 33, 34, 35, 36, 37
    why:
      nl: Een doorlopende reeks.
      en: An unbroken series.
  - clause: t-brug
    where: {nl: Rij 7, en: Row 7}
    scan: 'T legt krw:ije normaal in veld 25'
    reading: krukje 25
    why:
      nl: De regel is boven de tabel terechtgekomen. Hij kan alleen na rij 6 komen.
      en: The line has strayed above the table. It can only follow row 6.
  - clause: t-brug
    where: {nl: Verwijzingen in de rand, en: References in the margin}
    scan: 'iv(a) wv(1z2)'
    reading: IV (2), IV (11)
    why:
      nl: Post IV verwijst vanuit die rijen terug naar T (5) en T (6).
      en: Post IV refers back from those rows to T (5) and T (6).
