scenarios:
  sper-weigert:
    title: {nl: De sper weigert, en: The sper fails}
    brief:
      nl: Na het vertrek blijft de trekker vastzitten. Verbreek het zegel pas als de hele trein voorbij is en het sein weer onveilig staat.
      en: After the departure the trekker stays locked. Break the seal only when the whole train has passed and the signal is back at stop.
    posts: T
    level: 4
    trains:
      - {number: 3, from: Hn, to: Hks, via: II}
    faults:
      - {part: T sper 19}
  sein-weigert:
    title: {nl: Het inrijsein weigert, en: The home signal fails}
    brief:
      nl: Het handel gaat om, maar de arm blijft liggen. Stel de rijweg toch helemaal in, en geef de trein lastgeving als hij voor het sein staat.
      en: The lever goes over, but the arm stays down. Set the whole route all the same, and order the train past once it stands at the signal.
    posts: T
    level: 4
    trains:
      - {number: 1, from: Hn, to: Hks, via: I, stop: true}
    faults:
      - {part: sein A1}
  blokknopsper-weigert:
    title: {nl: De blokknopsper weigert, en: The blokknopsper fails}
    brief:
      nl: De trein is binnen, maar u kunt het blok achter hem niet vrijgeven. Overtuig u er eerst van dat hij er helemaal is.
      en: The train is in, but you cannot free the block behind it. First make sure that all of it has arrived.
    posts: T
    level: 4
    trains:
      - {number: 1, from: Hn, to: Hks, via: I, stop: true}
    faults:
      - {part: T blokknopsper 5}
  wissel-weigert:
    title: {nl: Een wissel loopt niet om, en: Points do not go over}
    brief:
      nl: Het handel gaat om, maar de grendel wil niet. Hier helpt geen zegel; laat het sein onveilig tot de monteur klaar is.
      en: The lever goes over, but the bolt will not follow. No seal helps here; keep the signal at stop until the fitter has done.
    posts: T
    level: 4
    trains:
      - {number: 1, from: Hn, to: Hks, via: I, stop: true}
    faults:
      - {part: wissel 1, lasts: 420}
  trein-eindigt:
    title: {nl: Een trein rijdt niet verder, en: A train goes no further}
    brief:
      nl: Trein 1 eindigt op spoor I en wordt daar weggezet. Trein 2 is laat, en moet daarna over datzelfde spoor. Lees art. 2 over de haak.
      en: Train 1 ends on track I and is put away there. Train 2 is late, and then needs that same track. Read about the hook in art. 2.
    posts: T
    level: 4
    trains:
      - {number: 1, from: Hn, to: track I, stabled_after: 120}
      - {number: 2, from: Hks, to: Hn, via: I, stop: true, at: 600}
