procedures:
  naar-heerhugowaard-a:
    title: {nl: Van spoor $id naar Heerhugowaard over spoor a, en: From track $id to Heerhugowaard over line a}
    clause: iv-naar-hwd-a
    lead: T
    from: track $id
    via: track a
    to: Hwd
    signal: sein $sein
    shares: overweg 41.505
    columns:
      - {id: Ia, sein: C1, t_krukje: 35L, i_om: 1, i_terug: 1, i_krukje: 11, i_sein: C1, i_van_ii: "-", ii: "-", ii_om: "-", ii_krukje: "-"}
      - {id: IIa, sein: C2, t_krukje: 35R, i_om: "-", i_terug: "-", i_krukje: 12, i_sein: C2, i_van_ii: "-", ii: "-", ii_om: "-", ii_krukje: "-"}
      - {id: IIIa, sein: C3, t_krukje: 33L, i_om: 2, i_terug: 2, i_krukje: 13, i_sein: C3, i_van_ii: "-", ii: "-", ii_om: "-", ii_krukje: "-"}
      - {id: 6, sein: C6, t_krukje: 33R, i_om: 2 4 5, i_terug: 5 4 2, i_krukje: 14, i_sein: C6-7, i_van_ii: 13, ii: II, ii_om: 3, ii_krukje: 18}
      - {id: 7, sein: C7, t_krukje: 33R, i_om: 2 4 5, i_terug: 5 4 2, i_krukje: 14, i_sein: C6-7, i_van_ii: 13, ii: II, ii_om: 7, ii_krukje: 19}
    steps:
      # Post T. Only the rows that IV cites have a number.
      - {do: T ring IV, row: 2, cites: IV 1, clause: vertrek}
      - {do: T ring I, clause: vertrek}
      - {wait: T venster 33 free, row: 3, cites: IV 6, clause: vertrek}
      - {do: T reverse krukje $t_krukje, clause: vertrek}
      - {do: T operate venster 35, clause: vertrek}
      - {wait: T venster 35 free, behind: true, clause: vertrek}
      - {do: T normal krukje $t_krukje, clause: vertrek}
      - {wait: T train past overweg 41.505, clause: vertrek}
      - {do: T operate venster 33, row: 12, cites: IV 9, clause: vertrek}
      # Post I
      - {wait: I hears T ring, clause: post-i}
      - {do: I ring $ii, clause: post-i}
      - {do: I reverse handel $i_om, clause: post-i}
      - {wait: I venster $i_van_ii free, clause: post-i}
      - {wait: I venster 11 free, clause: post-i}
      - {do: I reverse krukje $i_krukje, clause: post-i}
      - {do: I reverse handel $i_sein, clause: post-i}
      - {wait: I train past wissel I.2, behind: true, clause: post-i}
      - {do: I normal handel $i_sein, clause: post-i}
      - {do: I normal krukje $i_krukje, clause: post-i}
      - {do: I operate venster 11, clause: post-i}
      - {do: I operate venster $i_van_ii, clause: post-i}
      - {do: I normal handel $i_terug, clause: post-i}
      # Post II
      - {wait: $ii hears I ring, clause: ii-aanvulling}
      - {do: II reverse handel $ii_om, clause: ii-aanvulling}
      - {do: II reverse krukje $ii_krukje, clause: ii-aanvulling}
      - {do: $ii operate venster 18, clause: ii-aanvulling}
      - {wait: $ii venster 18 free, behind: true, clause: ii-aanvulling}
      - {do: II normal krukje $ii_krukje, clause: ii-aanvulling}
      - {do: II normal handel $ii_om, clause: ii-aanvulling}
      # Post IV
      - {wait: IV hears T ring, row: 1, cites: T 2, clause: iv-naar-hwd-a}
      - {wait: IV relais blok-a off, clause: algemeen, text: {nl: wacht tot lampje Blok-a uit is, en: wait until lampje Blok-a is out}}
      - {do: IV check lampje Blok-a, row: 2, shows: off, clause: iv-naar-hwd-a}
      - {do: IV check lampje w.1/St1, row: 2, shows: off, clause: iv-naar-hwd-a}
      - observe: IV
        row: 3
        clause: iv-naar-hwd-a
        text: {nl: "niet omgelegd mag zijn: knop 7L, 11, 12", en: "must not be reversed: knop 7L, 11, 12"}
      - {do: IV close overweg, row: 4, clause: iv-naar-hwd-a}
      - {wait: IV overweg closed, clause: algemeen}
      - {do: IV reverse knop 9L, row: 5, clause: iv-naar-hwd-a}
      - {do: IV operate venster 5, row: 6, cites: T 3, clause: iv-naar-hwd-a}
      - observe: IV
        row: 7
        behind: true
        clause: iv-naar-hwd-a
        text:
          nl: de eerste as op de las voor wissel 3 laat lampje Blok-a branden
          en: the first axle on the joint before wissel 3 lights lampje Blok-a
      - {do: IV open overweg, row: 8, when: train past overweg, minor: true, clause: iv-naar-hwd-a}
      - {wait: IV venster 5 free, row: 9, cites: T 12, clause: iv-naar-hwd-a}
      - wait: IV sper 9 free
        row: 10
        clause: iv-naar-hwd-a
        text:
          nl: wacht tot de laatste as wissel 1 voorbij is en sper 9 wit wordt
          en: wait until the last axle is past wissel 1 and sper 9 turns white
      - {do: IV normal knop 9L, row: 11, clause: iv-naar-hwd-a}
      - observe: IV
        row: 12
        clause: iv-naar-hwd-a
        text: {nl: lampje Blok-a dooft als de trein sein 640 voorbij is, en: lampje Blok-a goes out once the train is past sein 640}

  naar-heerhugowaard-b:
    title: {nl: Van spoor $id naar Heerhugowaard over spoor b, en: From track $id to Heerhugowaard over line b}
    clause: iv-naar-hwd-b
    lead: T
    from: track $id
    via: track b
    to: Hwd
    signal: sein $sein
    shares: overweg 41.505
    columns:
      - {id: IIIa, sein: C3, t_krukje: 36, i_om: "-", i_terug: "-", i_krukje: 15, i_sein: C3, i_van_ii: "-", ii: "-", ii_om: "-", ii_krukje: "-"}
      - {id: IVa, sein: C4, t_krukje: 34R, i_om: 4, i_terug: 4, i_krukje: 16, i_sein: C4, i_van_ii: "-", ii: "-", ii_om: "-", ii_krukje: "-"}
      - {id: 6, sein: C6, t_krukje: 37, i_om: 4 5, i_terug: 5 4, i_krukje: 17, i_sein: C6-7, i_van_ii: 13, ii: II, ii_om: 3, ii_krukje: 18}
      - {id: 7, sein: C7, t_krukje: 37, i_om: 4 5, i_terug: 5 4, i_krukje: 17, i_sein: C6-7, i_van_ii: 13, ii: II, ii_om: 7, ii_krukje: 19}
    steps:
      # Post T. Only the rows that IV cites have a number.
      - {do: T ring IV, row: 2, cites: IV 1, clause: vertrek}
      - {do: T ring I, clause: vertrek}
      - {wait: T venster 34 free, row: 3, cites: IV 6, clause: vertrek}
      - {do: T reverse krukje $t_krukje, clause: vertrek}
      - {do: T operate venster 36, clause: vertrek}
      - {wait: T venster 36 free, behind: true, clause: vertrek}
      - {do: T normal krukje $t_krukje, clause: vertrek}
      - {wait: T train past overweg 41.505, clause: vertrek}
      - {do: T operate venster 34, row: 12, cites: IV 9, clause: vertrek}
      # Post I
      - {wait: I hears T ring, clause: post-i}
      - {do: I ring $ii, clause: post-i}
      - {do: I reverse handel $i_om, clause: post-i}
      - {wait: I venster $i_van_ii free, clause: post-i}
      - {wait: I venster 12 free, clause: post-i}
      - {do: I reverse krukje $i_krukje, clause: post-i}
      - {do: I reverse handel $i_sein, clause: post-i}
      - {wait: I train past wissel I.3, behind: true, clause: post-i}
      - {do: I normal handel $i_sein, clause: post-i}
      - {do: I normal krukje $i_krukje, clause: post-i}
      - {do: I operate venster 12, clause: post-i}
      - {do: I operate venster $i_van_ii, clause: post-i}
      - {do: I normal handel $i_terug, clause: post-i}
      # Post II
      - {wait: $ii hears I ring, clause: ii-aanvulling}
      - {do: II reverse handel $ii_om, clause: ii-aanvulling}
      - {do: II reverse krukje $ii_krukje, clause: ii-aanvulling}
      - {do: $ii operate venster 18, clause: ii-aanvulling}
      - {wait: $ii venster 18 free, behind: true, clause: ii-aanvulling}
      - {do: II normal krukje $ii_krukje, clause: ii-aanvulling}
      - {do: II normal handel $ii_om, clause: ii-aanvulling}
      # Post IV
      - {wait: IV hears T ring, row: 1, cites: T 2, clause: iv-naar-hwd-b}
      - {wait: IV relais blok-b off, clause: algemeen, text: {nl: wacht tot lampje Blok-b uit is, en: wait until lampje Blok-b is out}}
      - {do: IV check lampje Blok-b, row: 2, shows: off, clause: iv-naar-hwd-b}
      - observe: IV
        row: 3
        clause: iv-naar-hwd-b
        text: {nl: "niet omgelegd mag zijn: knop 7, 8L, 11, 12", en: "must not be reversed: knop 7, 8L, 11, 12"}
      - {do: IV close overweg, row: 4, clause: iv-naar-hwd-b}
      - {wait: IV overweg closed, clause: algemeen}
      - {do: IV reverse knop 10L, row: 5, clause: iv-naar-hwd-b}
      - {do: IV operate venster 6, row: 6, cites: T 3, clause: iv-naar-hwd-b}
      - observe: IV
        row: 7
        behind: true
        clause: iv-naar-hwd-b
        text:
          nl: de eerste as op de las voor wissel 2 laat lampje Blok-b branden
          en: the first axle on the joint before wissel 2 lights lampje Blok-b
      - {do: IV open overweg, row: 8, when: train past overweg, minor: true, clause: iv-naar-hwd-b}
      - {wait: IV venster 6 free, row: 9, cites: T 12, clause: iv-naar-hwd-b}
      - wait: IV sper 10 free
        row: 10
        clause: iv-naar-hwd-b
        text:
          nl: wacht tot de laatste as wissel 1 voorbij is en sper 10 wit wordt
          en: wait until the last axle is past wissel 1 and sper 10 turns white
      - {do: IV normal knop 10L, row: 11, clause: iv-naar-hwd-b}
      - observe: IV
        row: 12
        clause: iv-naar-hwd-b
        text: {nl: lampje Blok-b dooft als de trein sein 638 voorbij is, en: lampje Blok-b goes out once the train is past sein 638}
