scenarios:
  i-blokknopsper-weigert:
    title: {nl: "Post I: de blokknopsper weigert", en: "Post I: the blokknopsper fails"}
    brief:
      nl: De trein is voorbij, maar u kunt niet achter hem blokken. Overtuig u er eerst van dat hij helemaal voorbij is.
      en: The train has passed, but you cannot block behind it. First make sure that all of it has gone by.
    posts: I
    level: 4
    trains:
      - {number: 1, from: Wm, to: Zd, via: II, stop: true}
    faults:
      - {part: I blokknopsper 10}
  t-wissel-weigert:
    title: {nl: "Post T: een wissel loopt niet om", en: "Post T: points do not go over"}
    brief:
      nl: De weg naar de goederensporen komt niet goed te liggen. Hier helpt geen zegel; laat het sein onveilig tot de monteur klaar is.
      en: The road to the goods tracks will not lie right. No seal helps here; keep the signal at stop until the fitter has done.
    posts: T
    level: 4
    trains:
      - {number: 53, from: Wm, to: track goederensporen, via: II, stop: true, stock: goods}
    faults:
      - {part: wissel 11, lasts: 720}
  t-buiten-volgorde:
    title: {nl: "Post T: buiten volgorde", en: "Post T: out of order"}
    brief:
      nl: Stoptrein 1 is laat, zodat doorgaande trein 3 vóór hem komt. De stoptrein rijdt niet verder en wordt weggerangeerd (art. 9).
      en: Stopping train 1 is late, so through train 3 comes before it. The stopping train goes no further and is shunted away (art. 9).
    posts: T
    level: 4
    trains:
      - {number: 3, from: Wm, to: Zd, via: II}
      - {number: 1, from: Wm, to: track goederensporen, via: II, stop: true, at: 180}
