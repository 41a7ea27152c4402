scenarios:
  blokknopsper-weigert:
    title: {nl: De blokknopsper weigert, en: The blokknopsper fails}
    brief:
      nl: De trein is voorbij, maar u kunt niet achter hem blokken. Overtuig u er eerst van dat hij helemaal voorbij is.
      en: The train has passed, but you cannot block behind it. First make sure that all of it has gone by.
    posts: Hmb
    level: 4
    trains:
      - {number: 1, from: Zd, to: Hmw}
    faults:
      - {part: Hmb blokknopsper 2}
  late-trein:
    title: {nl: Een late trein, en: A late train}
    brief:
      nl: Trein 1 is tien minuten te laat, zodat trein 3 hem op de hielen zit. Laat de tweede pas toe als het blok achter de eerste vrij is.
      en: Train 1 is ten minutes late, so train 3 is on its heels. Let the second come only once the block behind the first is free.
    posts: Hmb
    level: 4
    trains:
      - {number: 2, from: Hmw, to: Zd}
      - {number: 1, from: Zd, to: Hmw, at: 600}
      - {number: 3, from: Zd, to: Hmw, at: 660}
