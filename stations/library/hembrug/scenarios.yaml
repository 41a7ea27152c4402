scenarios:
  naar-amsterdam:
    title: {nl: Een trein naar Amsterdam, en: A train to Amsterdam}
    brief:
      nl: Ontblok Z, vraag Hemweg om ontblokking en zet sein C veilig. Achter de trein gaat knop 1 in twee stappen terug.
      en: Release Z, ask Hemweg for a release and clear sein C. Behind the train, knop 1 goes back in two stages.
    posts: Hmb
    trains:
      - {number: 1, from: Zd, to: Hmw}
  naar-zaandam:
    title: {nl: Een trein naar Zaandam, en: A train to Zaandam}
    brief:
      nl: Hetzelfde werk in de andere richting, met knop 2 en de vensters 4 en 5.
      en: The same work in the other direction, with knop 2 and windows 4 and 5.
    posts: Hmb
    trains:
      - {number: 2, from: Hmw, to: Zd}
  schip:
    title: {nl: Een schip, en: A ship}
    brief:
      nl: Er rijdt niets, en een schip vraagt om een opening. Ontgrendel de brug, draai haar open en leg haar daarna weer vast.
      en: Nothing is running, and a ship asks for an opening. Unlock the bridge, swing it open, and lock it again afterwards.
    posts: Hmb
    level: 2
    tasks:
      - {procedure: schip}
  beide-richtingen:
    title: {nl: Twee treinen tegelijk, en: Two trains at once}
    brief:
      nl: De treinen ontmoeten elkaar bij de brug. Houd de twee reeksen handelingen uit elkaar.
      en: The trains meet near the bridge. Keep the two sequences apart.
    posts: Hmb
    level: 3
    trains:
      - {number: 1, from: Zd, to: Hmw}
      - {number: 2, from: Hmw, to: Zd, at: 15}
  z-uitgeschakeld:
    title: {nl: Z is uitgeschakeld, en: Z is switched out}
    brief:
      nl: Blokpost Z gaat dicht. U werkt daarna met Zaandam zelf, dus vraagt u ook daar om ontblokking.
      en: Block post Z closes. From then on you work with Zaandam itself, so that is where you ask for a release.
    posts: Hmb
    level: 3
    tasks:
      - {procedure: z-uitschakelen}
    trains:
      - {number: 1, from: Zd, to: Hmw, at: 30}
      - {number: 2, from: Hmw, to: Zd, at: 240}
  schip-tussen-treinen:
    title: {nl: Een schip tussen twee treinen, en: A ship between two trains}
    brief:
      nl: Het schip meldt zich terwijl er een trein aankomt. Laat eerst de trein over, en heb de brug weer vast voor de volgende.
      en: The ship calls while a train is coming. Pass the train first, and have the bridge locked again for the next.
    posts: Hmb
    level: 4
    trains:
      - {number: 1, from: Zd, to: Hmw}
      - {number: 2, from: Hmw, to: Zd, at: 720}
    tasks:
      - {procedure: schip, at: 60}
  sper-weigert:
    title: {nl: Het spervenstertje blijft blauw, en: The spervenstertje stays blue}
    brief:
      nl: De trein maakt de sper van knop 1 niet vrij, en een schip wacht. Verbreek het zegel pas als de hele trein van de brug is.
      en: The train fails to free the sper of knop 1, and a ship is waiting. Break the seal only when the whole train is off the bridge.
    posts: Hmb
    level: 4
    trains:
      - {number: 1, from: Zd, to: Hmw, stock: goods}
    tasks:
      - {procedure: schip, at: 120}
    faults:
      - {part: Hmb sper 1}
  sein-weigert:
    title: {nl: Het lampje blijft uit, en: The lamp stays dark}
    brief:
      nl: Knop 2 gaat om en de venstertjes worden wit, maar sein D komt niet veilig. Geef lastgeving als de trein ervoor staat.
      en: Knop 2 goes over and the indicators turn white, but sein D does not clear. Order the train past once it stands there.
    posts: Hmb
    level: 4
    trains:
      - {number: 2, from: Hmw, to: Zd}
    faults:
      - {part: sein D}
  dienst:
    title: {nl: Een uur dienst, en: An hour on duty}
    brief:
      nl: Negen treinen en twee schepen; tegen het einde gaat Z dicht. De dienstregeling is verzonnen.
      en: Nine trains and two ships; towards the end Z closes. The timetable is made up.
    posts: Hmb
    level: 5
    trains:
      - {number: 11, from: Zd, to: Hmw}
      - {number: 12, from: Hmw, to: Zd, at: 120}
      - {number: 13, from: Zd, to: Hmw, at: 1020}
      - {number: 14, from: Hmw, to: Zd, at: 1040}
      - {number: 51, from: Zd, to: Hmw, stock: goods, at: 1440}
      - {number: 16, from: Hmw, to: Zd, at: 1680}
      - {number: 15, from: Zd, to: Hmw, at: 2700}
      - {number: 18, from: Hmw, to: Zd, at: 2820}
      - {number: 52, from: Hmw, to: Zd, stock: goods, at: 3240}
    tasks:
      - {procedure: schip, at: 330}
      - {procedure: schip, at: 1860}
      - {procedure: z-uitschakelen, at: 2580}
