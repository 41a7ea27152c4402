assumptions:
  - seals: true
    clause: algemeen
    text:
      nl: Alle zegels blijven heel. Ze worden alleen bij een storing verbroken, en storingen vallen buiten het bewijs.
      en: Every seal stays whole. Seals are broken only after a failure, and failures are outside the proof.
  - left_alone: wissel 10A 11
    while: T sper 5 free
    clause: art-11
    text:
      nl: >-
        Alleen de rangeerweg naar de goederensporen heeft een wisselstraatsper. Achter een vertrekkende trein laat T
        de wissels 10 en 11 liggen tot de trein er geheel af is.
      en: >-
        Only the shunt road into the goods tracks has a route lock. Behind a departing train T leaves points 10 and 11
        alone until the whole train is off them.
  - no_stock: track II
    clause: art-6
    text:
      nl: Elke trein op spoor II is daar op sein A2 binnengekomen. Venster 4 onthoudt alleen zulke treinen.
      en: Every train on track II came in by sein A2. Venster 4 remembers no others.
  - no_stock: track I
    clause: art-8
    text:
      nl: Op spoor I begint geen trein. Elke trein daar komt uit Zaandam, en het blok dekt hem tot voorbij sein B1.
      en: No train starts from track I. Every train there came from Zaandam, and the block covers it until it is past sein B1.
