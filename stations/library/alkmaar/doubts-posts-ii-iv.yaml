# `scan` holds the fragments of a cell as they came out, faults and all. The readings are model-labelled.
doubts:
  - clause: ii-van-hwd
    where: {nl: "Rij 4, kolom 6", en: "Row 4, column 6"}
    scan: 'a'
    reading: 3
    why:
      nl: Rij 9 legt handel 3 normaal.
      en: Row 9 restores handel 3.
  - clause: iii-van-hwd
    where: {nl: Kop van de tabel, en: Heading of the table}
    scan: '1511° 111b'
    reading: Ib, IIb; IIIb
    why:
      nl: T krijgt venster 22 voor Ib en IIb, en venster 26 voor IIIb.
      en: T gets venster 22 for Ib and IIb, and venster 26 for IIIb.
  - clause: iii-van-hwd
    where: {nl: "Rij 2, kolom Ib, IIb", en: "Row 2, column Ib, IIb"}
    scan: '192411,12,17,2%'
    reading: 1, 2, 11, 12, 17, 21
    why:
      nl: Krukje 21 sluit 20 uit, dus 20 ook 21. Het laatste getal kan ook 24 zijn.
      en: Krukje 21 bars 20, so 20 bars 21. The last number could also be 24.
  - clause: iii-van-hwd
    where: {nl: "Rij 2, kolom IIIb", en: "Row 2, column IIIb"}
    scan: '3,4,1%,20,24L'
    reading: 3, 4, 14, 20, 24L
    why:
      nl: 13 of 14. Met 14, het vertrek van IVb, klopt de rij met die van T, waar 27L krukje 2R uitsluit.
      en: 13 or 14. With 14, the departure from IVb, the row agrees with T's, where 27L bars krukje 2R.
  - clause: iii-van-hwd
    where: {nl: Rij 3, en: Row 3}
    scan: '438 23,25,28,3h'
    reading: 4, 38; 23, 25, 28, 34
    why:
      nl: Dezelfde handels staan bij de sporen I en III van Castricum.
      en: The same handels appear for tracks I and III from Castricum.
  - clause: iii-van-hwd
    where: {nl: Rij 3a, en: Row 3a}
    scan: '- : 73 st73'
    reading: "Ib, IIb: 73/St73"
    why:
      nl: De kolom is niet te zien. Van Castricum hoort de sleutel bij spoor I.
      en: The column cannot be seen. From Castricum the key goes with track I.
  - clause: iii-van-cas
    where: {nl: "Rij 3a, kolom I", en: "Row 3a, column I"}
    scan: '2’394’5‘109 11.17,20,24L, 37'
    reading: 2, 3, 4, 5, 10, 11, 17, 20, 24L, 37
    why:
      nl: Elke kolom sluit de andere vier krukjes en de andere seinkrukjes uit. De 37 komt nergens anders voor en is gelaten zoals hij staat.
      en: Each column bars the other four krukjes and the other signal krukjes. The 37 appears nowhere else, and is left as it stands.
  - clause: iii-van-cas
    where: {nl: "Rij 3a, kolom II–5-7", en: "Row 3a, column II–5-7"}
    scan: '1!3’4)5!10’ 1’2’4!5’11 1’293’5)11 1’27394’11'
    reading: 1, 3, 4, 5, 10; 1, 2, 4, 5, 11; 1, 2, 3, 5, 11; 1, 2, 3, 4, 11
    why:
      nl: Elke kolom sluit de andere vier krukjes uit.
      en: Each column bars the other four krukjes.
  - clause: iii-van-cas
    where: {nl: "Rij 4, kolom II, III", en: "Row 4, column II, III"}
    scan: '272833343536; 28,134,136'
    reading: 27, 28, 33, 34, 35, 36; 28, 34, 36
    why:
      nl: De komma's zijn weggevallen of als enen gelezen; de reeksen lopen op.
      en: The commas are lost or came out as ones; the lists ascend.
  - clause: iii-van-cas
    where: {nl: Rij 4a, en: Row 4a}
    scan: '73/st73'
    reading: "I: 73/St73"
    why:
      nl: De enige ingevulde cel; ze staat vooraan.
      en: The only cell that is filled in; it comes first.
  - clause: iii-van-cas
    where: {nl: "Rij 5, kolom I", en: "Row 5, column I"}
    scan: '3,21,18,20'
    reading: 3, 2, 1, 18, 20
    why:
      nl: Rij 21 heeft 20, 18, 1, 2, 3, en handel 21 mag in deze kolom niet om.
      en: Row 21 has 20, 18, 1, 2, 3, and handel 21 must not be reversed in this column.
  - clause: iii-van-cas
    where: {nl: Rij 6, en: Row 6}
    scan: '_ - 4 -'
    reading: "IV: 4"
    why:
      nl: Eén streepje ontbreekt. De rijen 3 en 20 zetten post II in de vierde kolom.
      en: One dash is missing. Rows 3 and 20 put post II in the fourth column.
  - clause: iii-van-cas
    where: {nl: Rij 10, en: Row 10}
    scan: '12 11 10'
    reading: 12, 11, 10, 10, 10
    why:
      nl: De laatste cel overspant drie kolommen, net als sein G3-7.
      en: The last cell spans three columns, as sein G3-7 does.
  - clause: iii-van-cas
    where: {nl: "Rij 11, 14", en: "Row 11, 14"}
    scan: 'G4 Go/(C3) Gy_7'
    reading: G1, G2/(C2), G3-7
    why:
      nl: De cijfers volgen de sporen, en de tekst van rij 11 noemt sein C2. Die arm is als voorsein gelezen.
      en: The figures follow the tracks, and the text of row 11 names sein C2. That arm is read as a distant.
  - clause: iii-van-cas
    where: {nl: Rij 13, en: Row 13}
    scan: 'wissel 91; 10P'
    reading: wissel 91; 10b
    why:
      nl: Het wisselnummer is niet te controleren. Venster 10b is de blokknopsper boven venster 10.
      en: The number of the points cannot be checked. Venster 10b is the blokknopsper over venster 10.
  - clause: iii-van-cas
    where: {nl: "Rij 21, kolom II, IV, 5-7", en: "Row 21, column II, IV, 5-7"}
    scan: '32,131,181; 19,18,9,8,7, 6!5! 615'
    reading: 32, 31, 18, 1; 19, 18, 9, 8, 7, 6, 5
    why:
      nl: Rij 5 in omgekeerde volgorde.
      en: Row 5 backwards.
  - clause: iv-naar-hwd-a
    where: {nl: Rij 3, en: Row 3}
    scan: '7L,11412'
    reading: 7L, 11, 12
    why:
      nl: Knop 7L sluit 9 uit, en 7R en 8L doen dat niet.
      en: Knop 7L bars 9, while 7R and 8L do not.
  - clause: iv-naar-hwd-a
    where: {nl: Rij 12, en: Row 12}
    scan: '€40 vij km 59.031'
    reading: 640, km 39.031
    why:
      nl: Sein 636 staat bij km 37.456 en de overweg bij km 41.505.
      en: Sein 636 is at km 37.456 and the crossing at km 41.505.
  - clause: iv-naar-hwd-b
    where: {nl: Rij 3, en: Row 3}
    scan: '7,3L,11,12'
    reading: 7, 8L, 11, 12
    why:
      nl: Er is geen knop 3, en knop 8L sluit 10 uit.
      en: There is no knop 3, and knop 8L bars 10.
  - clause: iv-naar-hwd-b
    where: {nl: Rij 6, en: Row 6}
    scan: 'veaster t'
    reading: 6
    why:
      nl: Rij 9 maakt venster 6 vrij.
      en: Row 9 frees venster 6.
  - clause: iv-naar-hwd-b
    where: {nl: Rij 10, en: Row 10}
    scan: 'vilssell'
    reading: wissel 1
    why:
      nl: Wissel 1 ligt in spoor a; gelezen als de las in spoor b ter hoogte ervan.
      en: Wissel 1 lies in line a; read as the joint in line b abreast of it.
  - clause: iv-naar-hwd-b
    where: {nl: Rij 12, en: Row 12}
    scan: '€33 bl iwu 33.450'
    reading: 638, km 38.450
    why:
      nl: Tussen de seinen 636 en 640; de scan leest een 8 vaak als 3.
      en: Between signals 636 and 640; the scan often reads an 8 as a 3.
  - clause: iv-van-hwd
    where: {nl: "Rij 2, 10, 12", en: "Row 2, 10, 12"}
    scan: '3L'
    reading: 8L
    why:
      nl: Rij 7 heeft 8L.
      en: Row 7 has 8L.
  - clause: iv-van-hwd
    where: {nl: "Rij 3, 6, 16", en: "Row 3, 6, 16"}
    scan: '11; tyuet/stt | = - |'
    reading: "I, II: knop 11, w.1/St1"
    why:
      nl: De andere twee kolommen sluiten knop 11 uit, en bij het lampje staan daar streepjes.
      en: The other two columns bar knop 11, and have dashes for the lamp.
  - clause: iv-van-hwd
    where: {nl: "Rij 7, 9", en: "Row 7, 9"}
    scan: '[ toont onveiligreldingsvenster'
    reading: onveiligmeldingsvenster
    why:
      nl: Het teken vóór "toont" is verloren. Het venster is hier rood zolang de knop omligt en het sein onveilig staat.
      en: The symbol before "toont" is lost. Here the window is red while the knob is turned and the signal is at stop.
  - clause: iv-van-hwd
    where: {nl: Rij 8, en: Row 8}
    scan: 'A1,2 Az AL, 5,7'
    reading: A1,2; A3; A4,6,7
    why:
      nl: De cijfers volgen de sporen in de kop.
      en: The figures follow the tracks in the heading.
  - clause: iv-van-hwd
    where: {nl: "Rij 11, 15", en: "Row 11, 15"}
    scan: '2/3® 2/3® 2/3%®; 2/3° en 1 3'
    reading: 2/3b; 1, 2, 3
    why:
      nl: Net als 10b bij post III een blokknopsper, hier voor alle drie de vensters uit rij 4.
      en: A blokknopsper like 10b at post III, here for all three windows of row 4.
  - clause: iv-van-hwd
    where: {nl: Rij 14, en: Row 14}
    scan: 'T(sp IV)'
    reading: I, II, III, IV
    why:
      nl: De noot onder de tabel geldt voor de sporen I tot en met IV; in de derde kolom dus niet voor 6 en 7.
      en: The note under the table covers tracks I to IV; so in the third column, not 6 and 7.
  - clause: iv-brug
    where: {nl: Rij 2, en: Row 2}
    scan: 'k4'
    reading: 4
    why:
      nl: Rij 11 bedient venster 4.
      en: Row 11 operates venster 4.
  - clause: iv-industrieterrein
    where: {nl: Rij 2–14, en: Row 2–14}
    scan: 'B.1/5t1, B.1/5tV, w.1/St?'
    reading: B.1/St1, w.1/St1
    why:
      nl: Rij 5 noemt wissel 1 en stop-ontspoorblok St1.
      en: Row 5 names wissel 1 and derailer St1.
  - clause: iv-industrieterrein
    where: {nl: Rij 11, en: Row 11}
    scan: 'wet de azan deze sleutel Leveoliiue sleutel'
    reading: met de aan deze sleutel bevestigde sleutel
    why:
      nl: Rij 12 spreekt van sleutels. De twee tellen hier als één.
      en: Row 12 speaks of keys. Here the two count as one.
