# No departure table for Castricum survives.
procedures:
  naar-castricum:
    title: {nl: Van spoor $id naar Castricum, en: From track $id to Castricum}
    clause: vertrek
    lead: T
    from: track $id
    to: Cas
    signal: sein $sein
    columns:
      - {id: Ib, sein: D1, t_krukje: 1L, iii_om: 3 2 1 21 22, iii_terug: 22 21 1 2 3, iii_krukje: 17, iii_sein: D1, iii_van_ii: "-",
         ii: "-", ii_om: "-", ii_terug: "-", ii_krukje: "-"}
      - {id: IIb, sein: D2, t_krukje: 1R, iii_om: 34 36, iii_terug: 36 34, iii_krukje: 16, iii_sein: D2, iii_van_ii: "-",
         ii: "-", ii_om: "-", ii_terug: "-", ii_krukje: "-"}
      - {id: IIIb, sein: D3, t_krukje: 2L, iii_om: "-", iii_terug: "-", iii_krukje: 15, iii_sein: D3, iii_van_ii: "-",
         ii: "-", ii_om: "-", ii_terug: "-", ii_krukje: "-"}
      - {id: IVb, sein: D4, t_krukje: 2R, iii_om: 7 8, iii_terug: 8 7, iii_krukje: 14, iii_sein: D4, iii_van_ii: 13,
         ii: II, ii_om: "-", ii_terug: "-", ii_krukje: 14}
      - {id: 5, sein: D5, t_krukje: 3, iii_om: 7 8, iii_terug: 8 7, iii_krukje: 13, iii_sein: D5-7, iii_van_ii: 13,
         ii: II, ii_om: 25, ii_terug: 25, ii_krukje: 15}
      - {id: 6, sein: D6, t_krukje: 3, iii_om: 7 8, iii_terug: 8 7, iii_krukje: 13, iii_sein: D5-7, iii_van_ii: 13,
         ii: II, ii_om: 15 25, ii_terug: 25 15, ii_krukje: 16}
      - {id: 7, sein: D7, t_krukje: 3, iii_om: 7 8, iii_terug: 8 7, iii_krukje: 13, iii_sein: D5-7, iii_van_ii: 13,
         ii: II, ii_om: 14 15 25, ii_terug: 25 15 14, ii_krukje: 17}
    steps:
      # Post T
      - {do: T ring III}
      - {do: T reverse krukje $t_krukje}
      - {do: T operate venster 1}
      - {wait: T venster 1 free, behind: true}
      - {do: T normal krukje $t_krukje}
      # Post II
      - {wait: $ii hears III ring}
      - {do: II reverse handel $ii_om}
      - {do: II reverse krukje $ii_krukje}
      - {do: $ii operate venster 17}
      - {wait: $ii venster 17 free, behind: true}
      - {do: II normal krukje $ii_krukje}
      - {do: II normal handel $ii_terug}
      # Post III
      - {wait: III hears T ring}
      - {do: III ring $ii}
      - {do: III reverse handel $iii_om}
      - {do: III reverse krukje $iii_krukje}
      - {wait: III venster $iii_van_ii free}
      - {wait: III venster 15 free}
      - {wait: III lampje Blok-Cas off}
      - {do: III reverse handel $iii_sein}
      - {wait: III train past wissel III.22, behind: true}
      - {do: III normal handel $iii_sein}
      - {do: III normal krukje $iii_krukje, when: train past wissel III.22}
      - {do: III operate venster 15}
      - {do: III operate venster $iii_van_ii}
      - {do: III normal handel $iii_terug}
