promises:
  - clause: art-3
    keeps: (T trekker 4 out while sein A2 clear) and (T trekker 2 out while sein B1 clear)
    text:
      nl: Post I kan geen trein laten binnenkomen of vertrekken zonder dat T meewerkt.
      en: Post I cannot let a train in or out without T taking part.
  - clause: art-4
    keeps: (sein A2 clear while sein A2v clear) and (sein B1 clear while sein B1v clear) and (sein A2 C2 clear while sein C2v clear)
    text:
      nl: De voorseinen van A2 en B1 volgen hun hoofdsein. Dat van C2 vraagt zowel C2 als A2.
      en: The distants of A2 and B1 follow their main signals. That of C2 needs both C2 and A2.
  - clause: art-5
    post: I
    keeps: (overweg closed while trekker 15 in) and (trekker 15 in while sein A2 clear or sein B1 clear)
    text:
      nl: De seinen A2 en B1 vragen trekker 15 in, en die houdt de overwegbomen dicht.
      en: Sein A2 and sein B1 need trekker 15 in, and that keeps the barriers closed.
  - clause: art-6
    post: I
    after: $held
    until: [rail II occupied, rail II free]
    keeps: $held
    columns: [{held: trekker 7 out}, {held: blokknopsper 10 locked}]
    text:
      nl: Trekker 7 blijft uit, en blokknopsper 10b vast, tot een trein over de spoorstaaf in spoor II heen is.
      en: Trekker 7 stays out, and blokknopsper 10b locked, until a train has passed over the rail in track II.
  - clause: art-6
    post: T
    after: venster 4 blocked
    until: T operate venster 9 or T crank inductor
    keeps: venster 4 blocked
    text:
      nl: Venster 4 houdt spoor II bezet, tot T achter de trein blokt of hem met de inductor op de goederensporen meldt.
      en: Venster 4 keeps track II occupied, until T blocks behind the train or cranks to say that it is on the goods tracks.
  - clause: art-8
    post: I
    after: blokknopsper 14 locked
    until: [rail Wm occupied, rail Wm free]
    keeps: blokknopsper 14 locked
    text:
      nl: Blokknopsper 14b komt pas vrij als een trein over de spoorstaaf naar Wormerveer heen is.
      en: Blokknopsper 14b comes free only when a train has passed over the rail towards Wormerveer.
  - clause: art-9
    post: T
    after: trekker 5 out
    until: [rail 10B/11 occupied, rail 10B/11 free]
    keeps: trekker 5 out
    text:
      nl: Trekker 5 blijft uit tot een rangeerdeel over wissel 10B/11 heen is.
      en: Trekker 5 stays out until vehicles have passed over wissel 10B/11.
