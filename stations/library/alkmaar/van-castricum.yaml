# Each line of a column holds the entries of one post. `row` and `cites` are the numbers in the source.
procedures:
  van-castricum:
    title: {nl: Van Castricum op spoor $spoor, en: From Castricum to track $spoor}
    clause: t-van-cas
    lead: T
    from: Cas
    via: track $via
    to: track $to
    signal: sein $sein
    through: $through
    columns:
      - {id: Ib, spoor: Ib, via: "-", to: Ib, through: false, sein: G1,
         t_niet: "1, 5L, 7, 9, 11–15, 23, 24L", t_normaal: "1, 13, 16", t_om: 5, t_terug: 5, t_krukje: 5R, t_krukje_terug: 5R,
         t_van_iii: 7, t_van_i: "-", t_van_ii: "-", t_wekt_ii: "-", t_wekt: III,
         i: "-", i_veld: "-",
         ii: "-", ii_gewekt_door: "-", ii_om: "-", ii_terug: "-", ii_krukje: "-", ii_venster: "-",
         iii_niet: "2, 3, 4, 5, 10, 11, 17, 20, 24L, 37", iii_normaal: "4, 5, 6, 21, 22, 26, 28, 33, 35, 38", iii_sleutel: 73/St73,
         iii_wekt: "-", iii_van_ii: "-", iii_om: 3 2 1 18 20, iii_terug: 20 18 1 2 3, iii_krukje: 1, iii_seinkrukje: 12}
      - {id: Ib-IIa, spoor: Ib/IIa, via: Ib, to: IIa, through: false, sein: G1,
         t_niet: "1L, 5R, 7, 9, 11–15, 23, 24, 34L, 35L", t_normaal: 1, t_om: 7 8 10, t_terug: 10 8 7, t_krukje: 5L, t_krukje_terug: 5L,
         t_van_iii: 7, t_van_i: 8, t_van_ii: "-", t_wekt_ii: "-", t_wekt: III,
         i: I, i_veld: 9,
         ii: "-", ii_gewekt_door: "-", ii_om: "-", ii_terug: "-", ii_krukje: "-", ii_venster: "-",
         iii_niet: "2, 3, 4, 5, 10, 11, 17, 20, 24L, 37", iii_normaal: "4, 5, 6, 21, 22, 26, 28, 33, 35, 38", iii_sleutel: 73/St73,
         iii_wekt: "-", iii_van_ii: "-", iii_om: 3 2 1 18 20, iii_terug: 20 18 1 2 3, iii_krukje: 1, iii_seinkrukje: 12}
      - {id: Ib-Ia, spoor: Ib/Ia, via: Ib, to: Ia, through: true, sein: G1,
         t_niet: "1L, 5, 9, 11–15, 23, 24L, 34L, 35R", t_normaal: "1, 7, 8, 13, 16", t_om: 10, t_terug: 10, t_krukje: 7, t_krukje_terug: 7,
         t_van_iii: 7, t_van_i: 6, t_van_ii: "-", t_wekt_ii: "-", t_wekt: III,
         i: I, i_veld: 8,
         ii: "-", ii_gewekt_door: "-", ii_om: "-", ii_terug: "-", ii_krukje: "-", ii_venster: "-",
         iii_niet: "2, 3, 4, 5, 10, 11, 17, 20, 24L, 37", iii_normaal: "4, 5, 6, 21, 22, 26, 28, 33, 35, 38", iii_sleutel: 73/St73,
         iii_wekt: "-", iii_van_ii: "-", iii_om: 3 2 1 18 20, iii_terug: 20 18 1 2 3, iii_krukje: 1, iii_seinkrukje: 12}
      - {id: IIb-IIa, spoor: IIb/IIa, via: IIb, to: IIa, through: true, sein: G2,
         t_niet: "1, 5, 7, 9R, 11–15, 23, 24, 34L, 35L", t_normaal: "7, 8, 13, 16", t_om: 10 15, t_terug: 15 10, t_krukje: 9L, t_krukje_terug: 9L,
         t_van_iii: 9, t_van_i: 8, t_van_ii: "-", t_wekt_ii: "-", t_wekt: III,
         i: I, i_veld: 9,
         ii: "-", ii_gewekt_door: "-", ii_om: "-", ii_terug: "-", ii_krukje: "-", ii_venster: "-",
         iii_niet: "1, 3, 4, 5, 10, 12, 16, 17, 20, 24L", iii_normaal: "2, 3, 5, 6, 21, 22, 26, 27, 28, 33, 34, 35, 36", iii_sleutel: "-",
         iii_wekt: "-", iii_van_ii: "-", iii_om: 1 18 31 32, iii_terug: 32 31 18 1, iii_krukje: 2, iii_seinkrukje: 11}
      - {id: IIb, spoor: IIb, via: "-", to: IIb, through: false, sein: G2,
         t_niet: "1, 5, 7, 9L, 11–15, 23, 24", t_normaal: "7, 8", t_om: 3, t_terug: 3, t_krukje: 9R, t_krukje_terug: 9R,
         t_van_iii: 9, t_van_i: "-", t_van_ii: "-", t_wekt_ii: "-", t_wekt: III,
         i: "-", i_veld: "-",
         ii: "-", ii_gewekt_door: "-", ii_om: "-", ii_terug: "-", ii_krukje: "-", ii_venster: "-",
         iii_niet: "1, 3, 4, 5, 10, 12, 16, 17, 20, 24L", iii_normaal: "2, 3, 5, 6, 21, 22, 26, 27, 28, 33, 34, 35, 36", iii_sleutel: "-",
         iii_wekt: "-", iii_van_ii: "-", iii_om: 1 18 31 32, iii_terug: 32 31 18 1, iii_krukje: 2, iii_seinkrukje: 11}
      - {id: IIIb-IIIa, spoor: IIIb/IIIa, via: IIIb, to: IIIa, through: true, sein: G3-7,
         t_niet: "1, 2, 3, 5, 7, 9, 11R, 12–15, 27, 28, 29, 33, 34R, 36, 37", t_normaal: "17, 19, 26, 28, 31, 37", t_om: 18 32, t_terug: 32 18, t_krukje: 11L, t_krukje_terug: 11L,
         t_van_iii: 11, t_van_i: 10, t_van_ii: "-", t_wekt_ii: "-", t_wekt: III,
         i: I, i_veld: 10,
         ii: "-", ii_gewekt_door: "-", ii_om: "-", ii_terug: "-", ii_krukje: "-", ii_venster: "-",
         iii_niet: "1, 2, 4, 5, 11–17, 21, 24", iii_normaal: "1, 8, 23, 25, 27, 28, 34, 36", iii_sleutel: "-",
         iii_wekt: "-", iii_van_ii: "-", iii_om: 5 6 9 18 29 30, iii_terug: 30 29 18 9 6 5, iii_krukje: 3, iii_seinkrukje: 10}
      - {id: IIIb, spoor: IIIb, via: "-", to: IIIb, through: false, sein: G3-7,
         t_niet: "1, 2, 3, 5, 7, 9, 11L, 12–15, 27, 28, 33L, 34R, 36", t_normaal: "17, 19", t_om: 18 24, t_terug: 24 18, t_krukje: 11R, t_krukje_terug: 11R,
         t_van_iii: 11, t_van_i: "-", t_van_ii: "-", t_wekt_ii: "-", t_wekt: III,
         i: "-", i_veld: "-",
         ii: "-", ii_gewekt_door: "-", ii_om: "-", ii_terug: "-", ii_krukje: "-", ii_venster: "-",
         iii_niet: "1, 2, 4, 5, 11–17, 21, 24", iii_normaal: "1, 8, 23, 25, 27, 28, 34, 36", iii_sleutel: "-",
         iii_wekt: "-", iii_van_ii: "-", iii_om: 5 6 9 18 29 30, iii_terug: 30 29 18 9 6 5, iii_krukje: 3, iii_seinkrukje: 10}
      - {id: IVb-IIIa, spoor: IVb/IIIa, via: IVb, to: IIIa, through: false, sein: G3-7,
         t_niet: "1, 2, 3, 5, 7, 9, 11–14, 27, 28, 29, 33, 34R, 36, 37", t_normaal: "17, 19, 20, 29", t_om: 21 26 28 30, t_terug: 30 28 26 21, t_krukje: 15, t_krukje_terug: 15,
         t_van_iii: 15, t_van_i: 10, t_van_ii: "-", t_wekt_ii: "-", t_wekt: III,
         i: I, i_veld: 10,
         ii: II, ii_gewekt_door: III, ii_om: "-", ii_terug: "-", ii_krukje: 14, ii_venster: 14,
         iii_niet: "1, 2, 3, 5, 11–17, 21, 24R", iii_normaal: "23, 25, 27", iii_sleutel: "-",
         iii_wekt: II, iii_van_ii: 4, iii_om: 5 6 7 8 9 18 19, iii_terug: 19 18 9 8 7 6 5, iii_krukje: 4, iii_seinkrukje: 10}
      - {id: 5, spoor: 5, via: "-", to: 5, through: false, sein: G3-7,
         t_niet: "1, 2, 3, 5, 7, 9, 11, 13, 15, 29, 33R, 37", t_normaal: "20, 29", t_om: "-", t_terug: "-", t_krukje: 12 14, t_krukje_terug: 14 12,
         t_van_iii: 12, t_van_i: "-", t_van_ii: 14, t_wekt_ii: II, t_wekt: "-",
         i: "-", i_veld: "-",
         ii: II, ii_gewekt_door: T, ii_om: 25, ii_terug: 25, ii_krukje: 15, ii_venster: 15,
         iii_niet: "1, 2, 3, 4, 11–17, 24R", iii_normaal: "23, 25, 27", iii_sleutel: "-",
         iii_wekt: "-", iii_van_ii: "-", iii_om: 5 6 7 8 9 18 19, iii_terug: 19 18 9 8 7 6 5, iii_krukje: 5, iii_seinkrukje: 10}
      - {id: 6, spoor: 6, via: "-", to: 6, through: false, sein: G3-7,
         t_niet: "1, 2, 3, 5, 7, 9, 11, 14, 15, 29, 33R, 37", t_normaal: –, t_om: "-", t_terug: "-", t_krukje: 12 13, t_krukje_terug: 13 12,
         t_van_iii: 12, t_van_i: "-", t_van_ii: 13, t_wekt_ii: II, t_wekt: "-",
         i: "-", i_veld: "-",
         ii: II, ii_gewekt_door: T, ii_om: 15 25, ii_terug: 25 15, ii_krukje: 16, ii_venster: 15,
         iii_niet: "1, 2, 3, 4, 11–17, 24R", iii_normaal: "23, 25, 27", iii_sleutel: "-",
         iii_wekt: "-", iii_van_ii: "-", iii_om: 5 6 7 8 9 18 19, iii_terug: 19 18 9 8 7 6 5, iii_krukje: 5, iii_seinkrukje: 10}
      - {id: 7, spoor: 7, via: "-", to: 7, through: false, sein: G3-7,
         t_niet: "1, 2, 3, 5, 7, 9, 11, 14, 15, 29, 33R, 37", t_normaal: –, t_om: "-", t_terug: "-", t_krukje: 12 13, t_krukje_terug: 13 12,
         t_van_iii: 12, t_van_i: "-", t_van_ii: 13, t_wekt_ii: II, t_wekt: "-",
         i: "-", i_veld: "-",
         ii: II, ii_gewekt_door: T, ii_om: 14 15 25, ii_terug: 25 15 14, ii_krukje: 17, ii_venster: 15,
         iii_niet: "1, 2, 3, 4, 11–17, 24R", iii_normaal: "23, 25, 27", iii_sleutel: "-",
         iii_wekt: "-", iii_van_ii: "-", iii_om: 5 6 7 8 9 18 19, iii_terug: 19 18 9 8 7 6 5, iii_krukje: 5, iii_seinkrukje: 10}
    steps:
      # Post T
      - observe: T
        row: 1
        when: train past sein 806
        clause: t-van-cas
        text:
          nl: het gele lampje brandt en de schel slaat langzaam zolang de trein tussen sein 806 en sein 804 is
          en: the yellow lamp is lit and the bell beats slowly while the train is between sein 806 and sein 804
      - {do: T ring III, row: 2, cites: III 2, clause: t-van-cas}
      - {do: T ring $i, row: 2, cites: I 1, clause: t-van-cas}
      - {do: T ring $t_wekt_ii, row: 2, cites: II 1, clause: t-van-cas}
      - {observe: T, row: 3, clause: t-van-cas, text: {nl: "niet omgelegd mag zijn: krukje $t_niet", en: "must not be reversed: krukje $t_niet"}}
      - observe: T
        row: 4
        clause: t-van-cas
        text: {nl: "niet omgelegd mag zijn: handel $t_normaal", en: "must not be reversed: handel $t_normaal"}
      - {do: T reverse handel $t_om, row: 5, clause: t-van-cas}
      - {wait: T venster $t_van_iii free, row: 6, cites: III 8, clause: t-van-cas}
      - {wait: T venster $t_van_i free, row: 7, cites: I 3, clause: t-van-cas}
      - {wait: T venster $t_van_ii free, row: 8, cites: II 9, clause: t-van-cas}
      - {do: T reverse krukje $t_krukje, row: 9, clause: t-van-cas}
      - {do: T operate venster 16, row: 10, cites: III 9, clause: t-van-cas}
      - {wait: T train arrived, behind: true, clause: algemeen}
      - {do: T ring $t_wekt, row: 11, cites: III 16, clause: t-van-cas}
      - {wait: T venster 16 free, row: 12, cites: III 17, clause: t-van-cas}
      - {do: T normal krukje $t_krukje_terug, row: 13, clause: t-van-cas}
      - {do: T operate venster $t_van_ii, row: 14, cites: II 10, clause: t-van-cas}
      - {do: T operate venster $t_van_i, row: 15, cites: I 4, clause: t-van-cas}
      - {do: T operate venster $t_van_iii, row: 16, cites: III 18, clause: t-van-cas}
      - {do: T normal handel $t_terug, row: 17, clause: t-van-cas}
      # Post I
      - {wait: $i hears T ring, row: 1, cites: T 2, clause: post-i}
      - {do: I reverse krukje $i_veld, clause: post-i}
      - {do: I operate venster $i_veld, row: 3, cites: T 7, clause: post-i}
      - {wait: I venster $i_veld free, row: 4, cites: T 15, behind: true, clause: post-i}
      - {do: I normal krukje $i_veld, clause: post-i}
      # Post II
      - {wait: II hears $ii_gewekt_door ring, row: 1, clause: ii-aanvulling}
      - {do: II reverse handel $ii_om, clause: ii-aanvulling}
      - {do: II reverse krukje $ii_krukje, clause: ii-aanvulling}
      - {do: II operate venster $ii_venster, row: 9, clause: ii-aanvulling}
      - {wait: II venster $ii_venster free, row: 10, behind: true, clause: ii-aanvulling}
      - {wait: $ii train arrived, clause: ii-aanvulling}
      - {do: II normal krukje $ii_krukje, clause: ii-aanvulling}
      - {do: II normal handel $ii_terug, clause: ii-aanvulling}
      # Post III
      - observe: III
        row: 1
        clause: iii-van-cas
        text:
          nl: het gele lampje brandt en de schel slaat langzaam zolang de trein tussen sein 806 en sein 804 is
          en: the yellow lamp is lit and the bell beats slowly while the train is between sein 806 and sein 804
      - {wait: III hears T ring, row: 2, cites: T 2, clause: iii-van-cas}
      - {do: III ring $iii_wekt, row: 3, cites: II 1, clause: iii-van-cas}
      - observe: III
        row: 3a
        clause: iii-van-cas
        text: {nl: "niet omgelegd mag zijn: krukje $iii_niet", en: "must not be reversed: krukje $iii_niet"}
      - observe: III
        row: 4
        clause: iii-van-cas
        text: {nl: "niet omgelegd mag zijn: handel $iii_normaal", en: "must not be reversed: handel $iii_normaal"}
      - observe: III $iii_sleutel
        row: 4a
        clause: iii-van-cas
        text: {nl: sleutel $iii_sleutel moet in het slot van het toestel zitten, en: sleutel $iii_sleutel must be in its lock in the frame}
      - {do: III reverse handel $iii_om, row: 5, clause: iii-van-cas}
      - {wait: III venster $iii_van_ii free, row: 6, cites: II 9, clause: iii-van-cas}
      - {do: III reverse krukje $iii_krukje, row: 7, clause: iii-van-cas}
      - {do: III operate venster 6, row: 8, cites: T 6, clause: iii-van-cas}
      - {wait: III venster 10 free, row: 9, cites: T 10, clause: iii-van-cas}
      - {do: III reverse krukje $iii_seinkrukje, row: 10, clause: iii-van-cas}
      - {do: III reverse handel $sein, row: 11, clause: iii-van-cas}
      - wait: III train past sein $sein
        row: 12
        behind: true
        clause: iii-van-cas
        text:
          nl: de eerste as voorbij het sein dooft lampje $sein; venstertje G/C2 wordt rood
          en: the first axle past the signal puts lampje $sein out; venstertje G/C2 turns red
      - {wait: III blokknopsper 10 free, row: 13, clause: iii-van-cas}
      - {do: III normal handel $sein, row: 14, clause: iii-van-cas}
      - {do: III normal krukje $iii_seinkrukje, row: 15, clause: iii-van-cas}
      - {wait: $t_wekt hears T ring, row: 16, cites: T 11, id: gewekt, clause: iii-van-cas}
      - {do: III operate venster 10, row: 17, cites: T 12, after: gewekt, clause: iii-van-cas}
      - {wait: III venster 6 free, row: 18, cites: T 16, clause: iii-van-cas}
      - {wait: III train arrived, clause: algemeen}
      - {do: III normal krukje $iii_krukje, row: 19, clause: iii-van-cas}
      - {do: III operate venster $iii_van_ii, row: 20, cites: II 10, clause: iii-van-cas}
      - {do: III normal handel $iii_terug, row: 21, clause: iii-van-cas}
