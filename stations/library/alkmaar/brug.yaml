procedures:
  brug:
    title: {nl: De brug openen en sluiten, en: Opening and closing the bridge}
    clause: iv-brug
    lead: IV
    on_demand: true
    steps:
      # Post IV
      - {do: IV ring T, row: 1, cites: T 1, clause: iv-brug}
      - {wait: IV venster 4 free, row: 2, cites: T 5, clause: iv-brug}
      - {do: IV pull knop 12, row: 3, clause: iv-brug}
      - {do: IV reverse knop 12, row: 4, clause: iv-brug}
      - {observe: IV, row: 5, clause: iv-brug, text: {nl: het groene lampje Brug gaat branden, en: the green lampje Brug lights}}
      - {do: IV hold drukknop Brug, row: 6, clause: iv-brug}
      - {do: IV take sleutel B.Brug, row: 6, clause: iv-brug}
      - {do: IV release drukknop Brug, row: 6, clause: iv-brug}
      - {do: IV open brug, row: 7, clause: iv-brug}
      - {wait: IV brug open, row: 7, clause: iv-brug}
      - {do: IV close brug, row: 8, pause: 90, clause: iv-brug}
      - {wait: IV brug closed, row: 8, clause: iv-brug}
      - {do: IV insert sleutel B.Brug, row: 8, clause: iv-brug}
      - {do: IV pull knop 12, row: 9, clause: iv-brug}
      - {do: IV normal knop 12, row: 10, clause: iv-brug}
      - {do: IV operate venster 4, row: 11, cites: T 6, clause: iv-brug}
      # Post T
      - {wait: T hears IV ring, row: 1, cites: IV 1, clause: t-brug}
      - {do: T check venster 31, row: 2, shows: free, clause: t-brug}
      - observe: T
        row: 3
        clause: t-brug
        text: {nl: "niet omgelegd mag zijn: krukje 33, 34, 35, 36, 37", en: "must not be reversed: krukje 33, 34, 35, 36, 37"}
      - {do: T reverse krukje 25, row: 4, clause: t-brug}
      - {do: T operate venster 25, row: 5, cites: IV 2, clause: t-brug}
      - {wait: T venster 25 free, row: 6, cites: IV 11, clause: t-brug}
      - {do: T normal krukje 25, row: 7, clause: t-brug}
