promises:
  - clause: t-van-hwd
    post: T
    keeps: $rest while krukje $n reversed
    columns:
      - {n: 23L, rest: krukje 1L 5 7 9 23R 24 27 28 29 33..37 normal and handel 1 7 8 13 16 normal}
      - {n: 23R, rest: krukje 1 5 7 9 23L 24 27 28 29 33..37 normal}
      - {n: 24L, rest: krukje 1 5 7 9 23 24R 27 28 29 33..37 normal and handel 7 8 13 16 normal}
      - {n: 24R, rest: krukje 1R 5L 9 23 24L 27 28 29 33..37 normal and handel 13 16 normal}
      - {n: 27L, rest: krukje 2R 11 15 23 24 27R 28 29 33 34R 36 37 normal and handel 17 19 26 28 31 37 normal}
      - {n: 27R, rest: krukje 2 11 15 23 24 27L 28 29 33 34R 36 37 normal and handel 19 normal}
      - {n: 28, rest: krukje 2 11 15 23 24 27 29 33 34R 36 37 normal and handel 17 19 normal}
      - {n: 29, rest: krukje 2R 3 11L 12 13 14 15 23 24 27 28 33 34R 36 37 normal}
    provenance: illegible
    note:
      nl: De rijen zijn slecht leesbaar. Bij de twijfelgevallen staat hoe ze zijn gelezen.
      en: The rows are hard to read. The list of doubts says how they were read.
    text:
      nl: Bij aankomst van Heerhugowaard blijft in post T normaal wat de tabel bij die rijweg noemt.
      en: At post T, for an arrival from Heerhugowaard, what the table names for that route stays normal.
  - clause: t-van-cas
    post: T
    keeps: $rest while krukje $n reversed
    columns:
      - {n: 5L, rest: krukje 1L 5R 7 9 11..15 23 24 34L 35L normal and handel 1 normal}
      - {n: 5R, rest: krukje 1 5L 7 9 11..15 23 24L normal and handel 1 13 16 normal}
      - {n: 7, rest: krukje 1L 5 9 11..15 23 24L 34L 35R normal and handel 1 7 8 13 16 normal}
      - {n: 9L, rest: krukje 1 5 7 9R 11..15 23 24 34L 35L normal and handel 7 8 13 16 normal}
      - {n: 9R, rest: krukje 1 5 7 9L 11..15 23 24 normal and handel 7 8 normal}
      - {n: 11L, rest: krukje 1 2 3 5 7 9 11R 12..15 27 28 29 33 34R 36 37 normal and handel 17 19 26 28 31 37 normal}
      - {n: 11R, rest: krukje 1 2 3 5 7 9 11L 12..15 27 28 33L 34R 36 normal and handel 17 19 normal}
      - {n: 13, rest: krukje 1 2 3 5 7 9 11 14 15 29 33R 37 normal}
      - {n: 14, rest: krukje 1 2 3 5 7 9 11 13 15 29 33R 37 normal and handel 20 29 normal}
      - {n: 15, rest: krukje 1 2 3 5 7 9 11..14 27 28 29 33 34R 36 37 normal and handel 17 19 20 29 normal}
    provenance: illegible
    note:
      nl: De rijen zijn slecht leesbaar. Bij de twijfelgevallen staat hoe ze zijn gelezen.
      en: The rows are hard to read. The list of doubts says how they were read.
    text:
      nl: Bij aankomst van Castricum blijft in post T normaal wat de tabel bij die rijweg noemt.
      en: At post T, for an arrival from Castricum, what the table names for that route stays normal.
  - clause: ii-van-hwd
    post: II
    keeps: $rest while krukje $n reversed
    columns:
      - {n: 21L, rest: krukje 14..20 21R normal and handel 6 15 16 25 normal}
      - {n: 21R, rest: krukje 14..20 21L normal and handel 3 14 normal}
    provenance: illegible
    note:
      nl: De rijen zijn slecht leesbaar. Bij de twijfelgevallen staat hoe ze zijn gelezen.
      en: The rows are hard to read. The list of doubts says how they were read.
    text:
      nl: Bij aankomst op spoor 6 of 7 blijft in post II normaal wat de tabel bij die rijweg noemt.
      en: At post II, for an arrival on track 6 or 7, what the table names for that route stays normal.
  - clause: iii-van-hwd
    post: III
    keeps: $rest while krukje $n reversed
    columns:
      - {n: 20, rest: krukje 1 2 11 12 17 21 normal and handel 4 38 normal and sleutel 73/St73 present}
      - {n: 21, rest: krukje 3 4 14 20 24L normal and handel 23 25 28 34 normal}
    provenance: illegible
    note:
      nl: De rijen zijn slecht leesbaar. Bij de twijfelgevallen staat hoe ze zijn gelezen.
      en: The rows are hard to read. The list of doubts says how they were read.
    text:
      nl: Bij aankomst van Heerhugowaard blijft in post III normaal wat de tabel bij die rijweg noemt.
      en: At post III, for an arrival from Heerhugowaard, what the table names for that route stays normal.
  - clause: iii-van-cas
    post: III
    keeps: $rest while krukje $n reversed
    columns:
      - {n: 1, rest: krukje 2 3 4 5 10 11 17 20 24L 37 normal and handel 4 5 6 21 22 26 28 33 35 38 normal and sleutel 73/St73 present}
      - {n: 2, rest: krukje 1 3 4 5 10 12 16 17 20 24L normal and handel 2 3 5 6 21 22 26 27 28 33 34 35 36 normal}
      - {n: 3, rest: krukje 1 2 4 5 11..17 21 24 normal and handel 1 8 23 25 27 28 34 36 normal}
      - {n: 4, rest: krukje 1 2 3 5 11..17 21 24R normal and handel 23 25 27 normal}
      - {n: 5, rest: krukje 1 2 3 4 11..17 24R normal and handel 23 25 27 normal}
    provenance: illegible
    note:
      nl: De rijen zijn slecht leesbaar. Bij de twijfelgevallen staat hoe ze zijn gelezen.
      en: The rows are hard to read. The list of doubts says how they were read.
    text:
      nl: Bij aankomst van Castricum blijft in post III normaal wat de tabel bij die rijweg noemt.
      en: At post III, for an arrival from Castricum, what the table names for that route stays normal.
  - clause: iv-van-hwd
    post: IV
    keeps: $rest while knop $n turned
    columns:
      - {n: 7L, rest: knop 7R 8L 9 10 12 normal}
      - {n: 7R, rest: knop 7L 8L 10 11 12 normal}
      - {n: 8L, rest: knop 7 10 11 12 normal}
    provenance: illegible
    note:
      nl: De rijen zijn slecht leesbaar. Bij de twijfelgevallen staat hoe ze zijn gelezen.
      en: The rows are hard to read. The list of doubts says how they were read.
    text:
      nl: Bij aankomst van Heerhugowaard blijft in post IV normaal wat de tabel bij die rijweg noemt.
      en: At post IV, for an arrival from Heerhugowaard, what the table names for that route stays normal.
  - clause: t-brug
    post: T
    keeps: krukje 33..37 normal and krukje 25 reversed while brug Kanaal not closed
    text:
      nl: De brug gaat alleen open met krukje 25 om, en dan blijven de krukjes 33 tot en met 37 normaal.
      en: The bridge opens only with krukje 25 reversed, and krukjes 33 to 37 then stay normal.
  - clause: iv-brug
    post: IV
    keeps: (knop 12 reversed and venster 4 free while sleutel B.Brug taken) and (sleutel B.Brug taken while brug Kanaal not closed)
    text:
      nl: De brug gaat alleen open met sleutel B.Brug, en die is alleen uit het slot met knop 12 om en venster 4 vrij.
      en: The bridge opens only with sleutel B.Brug, and that is out of its lock only with knop 12 reversed and venster 4 free.
  - clause: iii-van-cas
    post: III
    after: blokknopsper 10 locked
    until: [rail 91 occupied, rail 91 free]
    keeps: blokknopsper 10 locked
    text:
      nl: Blokknopsper 10b komt pas vrij als de laatste as van een trein voorbij wissel 91 is.
      en: Blokknopsper 10b comes free only when a train's last axle is past wissel 91.
  - clause: iii-van-cas
    keeps: sein G1 G2 G3-7 stop while rail G occupied
    text:
      nl: De eerste as voorbij sein G zet dat sein terug.
      en: The first axle past sein G puts that signal back.
  - clause: iv-van-hwd
    keeps: sein A1-2 A3 A4-6-7 stop while rail A occupied
    text:
      nl: De eerste as voorbij sein A zet dat sein terug.
      en: The first axle past sein A puts that signal back.
  - clause: iv-van-hwd
    post: IV
    after: $held
    until: [rail 2/3 occupied, rail 2/3 free]
    keeps: $held
    columns: [{held: knop 7 turned}, {held: knop 8 turned}, {held: blokknopsper 2/3 locked}]
    text:
      nl: Knop 7 of 8 kan pas normaal, en blokknopsper 2/3 komt pas vrij, als de laatste as voorbij wissel 2 of 3 is.
      en: Knop 7 or 8 cannot go back to normal, nor blokknopsper 2/3 come free, until the last axle is past wissel 2 or 3.
  - clause: iv-naar-hwd-a
    post: IV
    keeps: knop 7L 11 12 normal while knop 9L turned
    text:
      nl: Bij vertrek over spoor a blijven de knoppen 7L, 11 en 12 normaal.
      en: For a departure over track a, knop 7L, 11 and 12 stay normal.
  - clause: iv-naar-hwd-a
    post: IV
    after: knop 9 turned
    until: [rail 3-1 occupied, rail 3-1 free]
    keeps: knop 9 turned
    text:
      nl: Knop 9 kan pas normaal als de laatste as voorbij wissel 1 is.
      en: Knop 9 cannot go back to normal until the last axle is past wissel 1.
  - clause: iv-naar-hwd-b
    post: IV
    keeps: knop 7 8L 11 12 normal while knop 10L turned
    text:
      nl: Bij vertrek over spoor b blijven de knoppen 7, 8L, 11 en 12 normaal.
      en: For a departure over track b, knop 7, 8L, 11 and 12 stay normal.
  - clause: iv-naar-hwd-b
    post: IV
    after: knop 10 turned
    until: [rail 2-1 occupied, rail 2-1 free]
    keeps: knop 10 turned
    text:
      nl: Knop 10 kan pas normaal als de laatste as ter hoogte van wissel 1 voorbij is.
      en: Knop 10 cannot go back to normal until the last axle has passed the place of wissel 1.
  - clause: iv-industrieterrein
    post: IV
    keeps: lampje w.1/St1 on while wissel 1 local
    text:
      nl: Zolang wissel 1 ontsloten is, brandt bij IV het lampje w.1/St1.
      en: While wissel 1 is unlocked, lampje w.1/St1 is lit at post IV.
