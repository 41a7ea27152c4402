procedures:
  naar-amsterdam:
    title: {nl: Een trein van Zaandam naar Amsterdam, en: A train from Zaandam to Amsterdam}
    clause: naar-amsterdam
    lead: Hmb
    from: Zd
    to: Hmw
    signal: sein C
    steps:
      - {do: Zd request Z, unless: Z schakelaar reversed, clause: blokposten}
      - {wait: Z hears Zd request, unless: schakelaar reversed, clause: blokposten}
      - {do: Z operate venster 1, unless: schakelaar reversed, clause: blokposten}
      - {do: Z request Hmb, unless: schakelaar reversed}
      - {wait: Hmb hears Z request, unless: Z schakelaar reversed}
      - {do: Zd request Hmb, unless: Z schakelaar normal, clause: z-uitgeschakeld}
      - {wait: Hmb hears Zd request, unless: Z schakelaar normal, clause: z-uitgeschakeld}
      - wait: Hmb venster 3 free
      - do: Hmb operate venster 3
      - do: Hmb request Hmw
      - {wait: Zd venster 1 free, clause: blokposten}
      - {do: Zd reverse handel uit, clause: blokposten}
      - {wait: Z venster 2 free, unless: schakelaar reversed}
      - {do: Z reverse handel A, unless: schakelaar reversed}
      - wait: Hmw hears Hmb request
      - do: Hmw operate venster 2
      - wait: Hmb venster 2 free
      - {do: Hmb check venstertje seinen-bedienbaar, shows: white}
      - do: Hmb reverse knop 1
      - {wait: Zd train past sein Zd, behind: sein Zd, clause: blokposten}
      - {do: Zd normal handel uit, clause: blokposten}
      - {do: Zd operate venster 1, clause: blokposten}
      - {wait: Z train past sein A, behind: sein A}
      - {do: Z normal handel A, unless: schakelaar reversed}
      - {do: Z operate venster 2, unless: schakelaar reversed}
      - {wait: Hmb venster 3b free, behind: true}
      - wait: Hmb blokknopsper 2 free
      - do: Hmb half knop 1
      - do: Hmb operate venster 2
      - wait: Hmb sper 1 free
      - do: Hmb normal knop 1
      - {wait: Hmw train gone, behind: true}
      - wait: Hmw venster 3 free
      - do: Hmw operate venster 3

  naar-zaandam:
    title: {nl: Een trein van Amsterdam naar Zaandam, en: A train from Amsterdam to Zaandam}
    clause: naar-zaandam
    lead: Hmb
    from: Hmw
    to: Zd
    signal: sein D
    steps:
      - do: Hmw request Hmb
      - wait: Hmb hears Hmw request
      - wait: Hmb venster 5 free
      - do: Hmb operate venster 5
      - wait: Hmw venster 1 free
      - do: Hmw reverse handel uit
      - {do: Hmb request Z, unless: Z schakelaar reversed}
      - {wait: Z hears Hmb request, unless: schakelaar reversed}
      - {do: Z operate venster 3, unless: schakelaar reversed}
      - {do: Z request Zd, unless: schakelaar reversed, clause: blokposten}
      - {wait: Zd hears Z request, unless: Z schakelaar reversed, clause: blokposten}
      - {do: Hmb request Zd, unless: Z schakelaar normal, clause: z-uitgeschakeld}
      - {wait: Zd hears Hmb request, unless: Z schakelaar normal, clause: z-uitgeschakeld}
      - {do: Zd operate venster 2, clause: blokposten}
      - {wait: Z venster 4 free, unless: schakelaar reversed, clause: blokposten}
      - {do: Z reverse handel B, unless: schakelaar reversed, clause: blokposten}
      - wait: Hmb venster 4 free
      - {do: Hmb check venstertje seinen-bedienbaar, shows: white}
      - do: Hmb reverse knop 2
      - {wait: Hmw train past sein Hmw, behind: sein Hmw}
      - do: Hmw normal handel uit
      - do: Hmw operate venster 1
      - {wait: Hmb venster 5b free, behind: true}
      - wait: Hmb blokknopsper 4 free
      - do: Hmb half knop 2
      - do: Hmb operate venster 4
      - wait: Hmb sper 2 free
      - do: Hmb normal knop 2
      - {wait: Z train past sein B, behind: sein B, clause: blokposten}
      - {do: Z normal handel B, unless: schakelaar reversed, clause: blokposten}
      - {do: Z operate venster 4, unless: schakelaar reversed, clause: blokposten}
      - {wait: Zd train gone, behind: true, clause: blokposten}
      - {wait: Zd venster 3 free, clause: blokposten}
      - {do: Zd operate venster 3, clause: blokposten}

  brug:
    title: {nl: De brug openen en sluiten, en: Opening and closing the bridge}
    clause: brug
    lead: Hmb
    on_demand: true
    steps:
      - do: Hmb reverse knop 3
      - wait: Hmb venstertje brug-bedienbaar white
      - do: Hmb press drukknop brug
      - do: Hmb take sleutel B.Brug
      - do: Hmb open brug
      - wait: Hmb brug open
      - do: Hmb close brug
      - wait: Hmb brug closed
      - do: Hmb insert sleutel B.Brug
      - do: Hmb normal knop 3
      - wait: Hmb venstertje seinen-bedienbaar white

  schip:
    title: {nl: Een schip doorlaten, en: Letting a ship through}
    clause: brug
    lead: Hmb
    steps:
      - {do: Schip reverse schakelaar wachten, early: true, clause: algemeen, text: {nl: het schip komt voor de brug, en: the ship comes up to the bridge}}
      - {do: Schip ring Hmb, early: true, clause: algemeen, text: {nl: het schip vraagt om een opening, en: the ship asks for an opening}}
      - {wait: Hmb hears Schip ring, clause: algemeen, text: {nl: wacht tot het schip om een opening vraagt, en: wait until the ship asks for an opening}}
      - do: Hmb reverse knop 3
      - wait: Hmb venstertje brug-bedienbaar white
      - do: Hmb press drukknop brug
      - do: Hmb take sleutel B.Brug
      - do: Hmb open brug
      - {wait: Schip brug open, clause: algemeen}
      - {do: Schip reverse schakelaar doorvaart, clause: algemeen, text: {nl: het schip vaart de opening in, en: the ship enters the opening}}
      - {do: Schip normal schakelaar doorvaart, pause: 90, clause: algemeen, text: {nl: het schip vaart door de brug, en: the ship passes through the bridge}}
      - {do: Schip normal schakelaar wachten, pause: 0, clause: algemeen, text: {nl: het schip vaart weg, en: the ship sails on}}
      - {wait: Hmb lampje schip off, clause: algemeen, text: {nl: wacht tot het schip door de brug is, en: wait until the ship is through}}
      - do: Hmb close brug
      - wait: Hmb brug closed
      - do: Hmb insert sleutel B.Brug
      - do: Hmb normal knop 3
      - wait: Hmb venstertje seinen-bedienbaar white

  z-uitschakelen:
    title: {nl: Blokpost Z uitschakelen, en: Switching block post Z out}
    clause: z-uitgeschakeld
    lead: Z
    steps:
      - do: Z reverse schakelaar
      - do: Z ring Hmb

  z-inschakelen:
    title: {nl: Blokpost Z inschakelen, en: Switching block post Z in}
    clause: z-uitgeschakeld
    lead: Z
    steps:
      - do: Z normal schakelaar
      - do: Z ring Hmb
