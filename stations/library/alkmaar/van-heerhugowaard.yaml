# Each line of a column holds the entries of one post. `row` and `cites` are the numbers in the source.
procedures:
  van-heerhugowaard:
    title: {nl: Van Heerhugowaard op spoor $spoor, en: From Heerhugowaard to track $spoor}
    clause: t-van-hwd
    lead: T
    from: Hwd
    via: track $via
    to: track $to
    signal: sein $sein
    through: $through
    shares: overweg 41.505
    columns:
      - {id: Ia-Ib, spoor: Ia/Ib, via: Ia, to: Ib, through: true,
         t_niet: "1L, 5, 7, 9, 23R, 24, 27, 28, 29, 33–37", t_normaal: "1, 7, 8, 13, 16", t_om: 15, t_terug: 15, t_krukje: 23L, t_van_iii: 22, t_van_i: 23, t_wekt: IV,
         i_om: 1, i_terug: 1, i_krukje: 1, i_van_ii: "-",
         ii: "-", ii_niet: "-", ii_normaal: "-", ii_om: "-", ii_krukje: "-",
         iii: III, iii_niet: "1, 2, 11, 12, 17, 21", iii_normaal: "4, 38", iii_sleutel: 73/St73, iii_krukje: 20,
         iv_niet: "7R, 8L, 9, 10, 12", iv_wissels: 11, iv_venster: 1, iv_lampje: w.1/St1, iv_knop: 7L, iv_veld: 7,
         sein: A1-2, iv_wissel: 3}
      - {id: Ia-IIb, spoor: Ia/IIb, via: Ia, to: IIb, through: false,
         t_niet: "1, 5, 7, 9, 23L, 24, 27, 28, 29, 33–37", t_normaal: –, t_om: 13 16 15, t_terug: 15 16 13, t_krukje: 23R, t_van_iii: 22, t_van_i: 23, t_wekt: IV,
         i_om: 1, i_terug: 1, i_krukje: 1, i_van_ii: "-",
         ii: "-", ii_niet: "-", ii_normaal: "-", ii_om: "-", ii_krukje: "-",
         iii: III, iii_niet: "1, 2, 11, 12, 17, 21", iii_normaal: "4, 38", iii_sleutel: 73/St73, iii_krukje: 20,
         iv_niet: "7R, 8L, 9, 10, 12", iv_wissels: 11, iv_venster: 1, iv_lampje: w.1/St1, iv_knop: 7L, iv_veld: 7,
         sein: A1-2, iv_wissel: 3}
      - {id: IIa-IIb, spoor: IIa/IIb, via: IIa, to: IIb, through: true,
         t_niet: "1, 5, 7, 9, 23, 24R, 27, 28, 29, 33–37", t_normaal: "7, 8, 13, 16", t_om: 10, t_terug: 10, t_krukje: 24L, t_van_iii: 22, t_van_i: 24, t_wekt: IV,
         i_om: "-", i_terug: "-", i_krukje: 2, i_van_ii: "-",
         ii: "-", ii_niet: "-", ii_normaal: "-", ii_om: "-", ii_krukje: "-",
         iii: III, iii_niet: "1, 2, 11, 12, 17, 21", iii_normaal: "4, 38", iii_sleutel: 73/St73, iii_krukje: 20,
         iv_niet: "7R, 8L, 9, 10, 12", iv_wissels: 11, iv_venster: 1, iv_lampje: w.1/St1, iv_knop: 7L, iv_veld: 7,
         sein: A1-2, iv_wissel: 3}
      - {id: IIa, spoor: IIa, via: "-", to: IIa, through: false,
         t_niet: "1R, 5L, 9, 23, 24L, 27, 28, 29, 33–37", t_normaal: "13, 16", t_om: 4, t_terug: 4, t_krukje: 24R, t_van_iii: "-", t_van_i: 24, t_wekt: IV,
         i_om: "-", i_terug: "-", i_krukje: 2, i_van_ii: "-",
         ii: "-", ii_niet: "-", ii_normaal: "-", ii_om: "-", ii_krukje: "-",
         iii: "-", iii_niet: "-", iii_normaal: "-", iii_sleutel: "-", iii_krukje: "-",
         iv_niet: "7R, 8L, 9, 10, 12", iv_wissels: 11, iv_venster: 1, iv_lampje: w.1/St1, iv_knop: 7L, iv_veld: 7,
         sein: A1-2, iv_wissel: 3}
      - {id: IIIa-IIIb, spoor: IIIa/IIIb, via: IIIa, to: IIIb, through: true,
         t_niet: "2R, 11, 15, 23, 24, 27R, 28, 29, 33, 34R, 36, 37", t_normaal: "17, 19, 26, 28, 31, 37", t_om: 30, t_terug: 30, t_krukje: 27L, t_van_iii: 26, t_van_i: 27, t_wekt: IV,
         i_om: "-", i_terug: "-", i_krukje: 3, i_van_ii: "-",
         ii: "-", ii_niet: "-", ii_normaal: "-", ii_om: "-", ii_krukje: "-",
         iii: III, iii_niet: "3, 4, 14, 20, 24L", iii_normaal: "23, 25, 28, 34", iii_sleutel: "-", iii_krukje: 21,
         iv_niet: "7L, 8L, 10, 11, 12", iv_wissels: "-", iv_venster: 2, iv_lampje: "-", iv_knop: 7R, iv_veld: 7,
         sein: A3, iv_wissel: 2}
      - {id: IIIa, spoor: IIIa, via: "-", to: IIIa, through: false,
         t_niet: "2, 11, 15, 23, 24, 27L, 28, 29, 33, 34R, 36, 37", t_normaal: 19, t_om: 23, t_terug: 23, t_krukje: 27R, t_van_iii: "-", t_van_i: 27, t_wekt: IV,
         i_om: "-", i_terug: "-", i_krukje: 3, i_van_ii: "-",
         ii: "-", ii_niet: "-", ii_normaal: "-", ii_om: "-", ii_krukje: "-",
         iii: "-", iii_niet: "-", iii_normaal: "-", iii_sleutel: "-", iii_krukje: "-",
         iv_niet: "7L, 8L, 10, 11, 12", iv_wissels: "-", iv_venster: 2, iv_lampje: "-", iv_knop: 7R, iv_veld: 7,
         sein: A3, iv_wissel: 2}
      - {id: IVa-IIIb, spoor: IVa/IIIb, via: IVa, to: IIIb, through: false,
         t_niet: "2, 11, 15, 23, 24, 27, 29, 33, 34R, 36, 37", t_normaal: "17, 19", t_om: 31 37 32, t_terug: 32 37 31, t_krukje: 28, t_van_iii: 26, t_van_i: 28, t_wekt: IV,
         i_om: 4, i_terug: 4, i_krukje: 4, i_van_ii: "-",
         ii: "-", ii_niet: "-", ii_normaal: "-", ii_om: "-", ii_krukje: "-",
         iii: III, iii_niet: "3, 4, 14, 20, 24L", iii_normaal: "23, 25, 28, 34", iii_sleutel: "-", iii_krukje: 21,
         iv_niet: "7, 10, 11, 12", iv_wissels: "-", iv_venster: 3, iv_lampje: "-", iv_knop: 8L, iv_veld: 8,
         sein: A4-6-7, iv_wissel: 2}
      - {id: 6, spoor: 6, via: "-", to: 6, through: false,
         t_niet: "2R, 3, 11L, 12, 13, 14, 15, 23, 24, 27, 28, 33, 34R, 36, 37", t_normaal: –, t_om: "-", t_terug: "-", t_krukje: 29, t_van_iii: "-", t_van_i: 29, t_wekt: "-",
         i_om: 4 5, i_terug: 5 4, i_krukje: 5, i_van_ii: 7,
         ii: II, ii_niet: "14–20, 21R", ii_normaal: "6, 15, 16, 25", ii_om: 3, ii_krukje: 21L,
         iii: "-", iii_niet: "-", iii_normaal: "-", iii_sleutel: "-", iii_krukje: "-",
         iv_niet: "7, 10, 11, 12", iv_wissels: "-", iv_venster: 3, iv_lampje: "-", iv_knop: 8L, iv_veld: 8,
         sein: A4-6-7, iv_wissel: 2}
      - {id: 7, spoor: 7, via: "-", to: 7, through: false,
         t_niet: "2R, 3, 11L, 12, 13, 14, 15, 23, 24, 27, 28, 33, 34R, 36, 37", t_normaal: –, t_om: "-", t_terug: "-", t_krukje: 29, t_van_iii: "-", t_van_i: 29, t_wekt: "-",
         i_om: 4 5, i_terug: 5 4, i_krukje: 5, i_van_ii: 7,
         ii: II, ii_niet: "14–20, 21L", ii_normaal: "3, 14", ii_om: 7, ii_krukje: 21R,
         iii: "-", iii_niet: "-", iii_normaal: "-", iii_sleutel: "-", iii_krukje: "-",
         iv_niet: "7, 10, 11, 12", iv_wissels: "-", iv_venster: 3, iv_lampje: "-", iv_knop: 8L, iv_veld: 8,
         sein: A4-6-7, iv_wissel: 2}
    steps:
      # Heerhugowaard lets the train onto the line.
      - {do: Hwd reverse handel 636, clause: emplacement}
      - {wait: Hwd train past sein 636, behind: sein 636, clause: emplacement}
      - {do: Hwd normal handel 636, clause: emplacement}
      # Post T
      - observe: T
        row: 1
        when: train past sein 636
        clause: t-van-hwd
        text:
          nl: het gele lampje brandt en de schel luidt zolang de trein nadert
          en: the yellow lamp is lit and the bell rings while the train approaches
      - {do: T ring I, row: 2, cites: I 1, clause: t-van-hwd}
      - {do: T ring $iii, row: 2, cites: III 1, clause: t-van-hwd}
      - {observe: T, row: 3, clause: t-van-hwd, text: {nl: "niet omgelegd mag zijn: krukje $t_niet", en: "must not be reversed: krukje $t_niet"}}
      - observe: T
        row: 4
        clause: t-van-hwd
        text: {nl: "niet omgelegd mag zijn: handel $t_normaal", en: "must not be reversed: handel $t_normaal"}
      - {do: T reverse handel $t_om, row: 5, clause: t-van-hwd}
      - {wait: T venster $t_van_iii free, row: 6, cites: III 5, clause: t-van-hwd}
      - {wait: T venster $t_van_i free, row: 7, cites: I 8, clause: t-van-hwd}
      - {do: T reverse krukje $t_krukje, row: 8, clause: t-van-hwd}
      - {do: T check venster 25, row: 9, shows: free, clause: t-van-hwd}
      - {do: T operate venster 31, row: 10, cites: IV 4, clause: t-van-hwd}
      - {wait: T train arrived, behind: true, clause: algemeen}
      - {do: T ring $t_wekt, row: 11, cites: IV 14, clause: t-van-hwd}
      - {wait: T venster 31 free, row: 12, cites: IV 15, clause: t-van-hwd}
      - {do: T normal krukje $t_krukje, row: 13, clause: t-van-hwd}
      - {do: T operate venster $t_van_i, row: 14, cites: I 9, clause: t-van-hwd}
      - {do: T operate venster $t_van_iii, row: 15, cites: III 6, clause: t-van-hwd}
      - {do: T normal handel $t_terug, row: 16, clause: t-van-hwd}
      # Post I. Only the rows that other posts cite have a number.
      - {wait: I hears T ring, row: 1, cites: T 2, clause: post-i}
      - {do: I ring $ii, row: 2, cites: II 1, clause: post-i}
      - {wait: I venster $i_van_ii free, row: 3, cites: II 6, clause: post-i}
      - {do: I reverse handel $i_om, clause: post-i}
      - {do: I reverse krukje $i_krukje, clause: post-i}
      - {do: I operate venster 6, row: 8, cites: T 7, clause: post-i}
      - {wait: I venster 6 free, row: 9, cites: T 14, behind: true, clause: post-i}
      - {wait: I train arrived, clause: post-i}
      - {do: I normal krukje $i_krukje, clause: post-i}
      - {do: I operate venster $i_van_ii, row: 11, cites: II 7, clause: post-i}
      - {do: I normal handel $i_terug, clause: post-i}
      # Post II
      - {wait: $ii hears I ring, row: 1, cites: I 2, clause: ii-van-hwd}
      - {observe: $ii, row: 2, clause: ii-van-hwd, text: {nl: "niet omgelegd mag zijn: krukje $ii_niet", en: "must not be reversed: krukje $ii_niet"}}
      - observe: $ii
        row: 3
        clause: ii-van-hwd
        text: {nl: "niet omgelegd mag zijn: handel $ii_normaal", en: "must not be reversed: handel $ii_normaal"}
      - {do: II reverse handel $ii_om, row: 4, clause: ii-van-hwd}
      - {do: II reverse krukje $ii_krukje, row: 5, clause: ii-van-hwd}
      - {do: $ii operate venster 21, row: 6, cites: I 3, clause: ii-van-hwd}
      - {wait: $ii venster 21 free, row: 7, cites: I 11, behind: true, clause: ii-van-hwd}
      - {do: II normal krukje $ii_krukje, row: 8, clause: ii-van-hwd}
      - {do: II normal handel $ii_om, row: 9, clause: ii-van-hwd}
      # Post III
      - {wait: $iii hears T ring, row: 1, cites: T 2, clause: iii-van-hwd}
      - observe: $iii
        row: 2
        clause: iii-van-hwd
        text: {nl: "niet omgelegd mag zijn: krukje $iii_niet", en: "must not be reversed: krukje $iii_niet"}
      - observe: $iii
        row: 3
        clause: iii-van-hwd
        text: {nl: "niet omgelegd mag zijn: handel $iii_normaal", en: "must not be reversed: handel $iii_normaal"}
      - observe: III $iii_sleutel
        row: 3a
        clause: iii-van-hwd
        text: {nl: sleutel $iii_sleutel moet in het slot van het toestel zitten, en: sleutel $iii_sleutel must be in its lock in the frame}
      - {do: III reverse krukje $iii_krukje, row: 4, clause: iii-van-hwd}
      - {do: $iii operate venster 21, row: 5, cites: T 6, clause: iii-van-hwd}
      - {wait: $iii venster 21 free, row: 6, cites: T 15, behind: true, clause: iii-van-hwd}
      - {do: III normal krukje $iii_krukje, row: 7, clause: iii-van-hwd}
      # Post IV
      - observe: IV
        row: 1
        when: train past sein 636
        clause: iv-van-hwd
        text:
          nl: het gele lampje brandt, het groene is uit en de schel luidt zolang de trein nadert
          en: the yellow lamp is lit, the green one is out and the bell rings while the train approaches
      - {observe: IV, row: 2, clause: iv-van-hwd, text: {nl: "niet omgelegd mag zijn: knop $iv_niet", en: "must not be reversed: knop $iv_niet"}}
      - {do: IV reverse knop $iv_wissels, row: 3, clause: iv-van-hwd}
      - {wait: IV venster $iv_venster free, row: 4, cites: T 10, clause: iv-van-hwd}
      - {do: IV close overweg, row: 5, clause: iv-van-hwd}
      - {wait: IV overweg closed, clause: algemeen}
      - {do: IV check lampje $iv_lampje, row: 6, shows: off, clause: iv-van-hwd}
      - {do: IV half knop $iv_knop, row: 7, clause: iv-van-hwd}
      - {do: IV reverse knop $iv_knop, row: 8, clause: iv-van-hwd}
      - wait: IV train past sein $sein
        row: 9
        behind: true
        clause: iv-van-hwd
        text:
          nl: de eerste as zet sein $sein terug; koppelstroomvenster $iv_veld wordt blauw
          en: the first axle puts sein $sein back; koppelstroomvenster $iv_veld turns blue
      - {do: IV half knop $iv_knop, row: 10, clause: iv-van-hwd}
      - wait: IV sper $iv_veld free
        row: 11
        clause: iv-van-hwd
        text:
          nl: wacht tot de laatste as wissel $iv_wissel voorbij is en sper $iv_veld wit wordt
          en: wait until the last axle is past wissel $iv_wissel and sper $iv_veld turns white
      - {wait: IV blokknopsper 2/3 free, row: 11, clause: iv-van-hwd}
      - {do: IV normal knop $iv_knop, row: 12, clause: iv-van-hwd}
      - {do: IV open overweg, row: 13, when: train past overweg, minor: true, clause: iv-van-hwd}
      - {wait: $t_wekt hears T ring, row: 14, cites: T 11, id: gewekt, clause: iv-van-hwd}
      - {do: IV operate venster $iv_venster, row: 15, cites: T 12, after: gewekt, clause: iv-van-hwd}
      - {do: IV normal knop $iv_wissels, row: 16, clause: iv-van-hwd}
