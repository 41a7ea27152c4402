format: 1
slug: koog-zaandijk
name: Koog=Zaandijk
about:
  nl: Een station aan een dubbelsporige lijn, met aan elk einde een seinhuis. De twee hebben elkaar voor elke trein nodig, en een ervan bewaakt ook de overweg.
  en: A station on a double line, with a signal box at each end. The two need each other for every train, and one of them also guards the level crossing.
editions:
  - abv: 8370
    lost: true
    summary:
      nl: Hoorde bij het vorige voorschrift, uit de tijd van post II en de seinen D. Alleen het nummer is bekend, doordat abv 8541 het intrekt.
      en: Belonged to the previous instruction, from the days of post II and the D signals. Only its number is known, because abv 8541 withdraws it.
  - abv: 8401
    lost: true
    summary:
      nl: Hoorde eveneens bij het vorige voorschrift en verviel met abv 8541. Inhoud en datum zijn onbekend.
      en: Also belonged to the previous instruction, and lapsed with abv 8541. Its content and date are unknown.
  - abv: 8541
    date: 1965
    folder: 8541
    summary:
      nl: >-
        Een nieuw voorschrift, in de plaats van het vorige met abv 8370 en 8401. Post II verdwijnt, net als de seinen D
        en hun baak. Sein B1 komt op km 67.560, met een nieuw voorsein op km 68.260 en een baak van twee planken op km 68.410.
      en: >-
        A new instruction, in place of the previous one with abv 8370 and 8401. Post II goes, as do the D signals and
        their baak. Sein B1 moves to km 67.560, with a new distant at km 68.260 and a two-plank baak at km 68.410.
    provenance: reconstructed
    note:
      nl: Het oorspronkelijke blad 2 is niet bewaard. Art. 5 is teruggeredeneerd uit het wijzigingsblad; van art. 4 en 6, op hetzelfde blad, is aangenomen dat ze gelijk bleven.
      en: The original page 2 has not survived. Art. 5 is worked back from the amendment sheet; art. 4 and 6, on the same page, are assumed not to have changed.
  - abv: 8857
    sheet: 1
    date: 1966
    summary:
      nl: De bomen van de overweg op km 67.524 werken voortaan samen met de verkeerslichten. Blad 2 is daarvoor vervangen.
      en: The barriers of the crossing at km 67.524 now work together with the traffic lights. Page 2 is replaced to say so.
    note:
      nl: Dag en maand van ingang zijn op de scan niet te lezen.
      en: The day and month on which it took effect cannot be read on the scan.
