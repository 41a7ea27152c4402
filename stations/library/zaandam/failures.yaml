scenarios:
  buiten-volgorde:
    title: {nl: Buiten volgorde, en: Out of order}
    brief:
      nl: Stoptrein 2 is laat, en de doorgaande trein 4 komt nu vóór hem. De stoptrein eindigt op spoor 3 en wordt daar weggezet.
      en: Stopping train 2 is late, and through train 4 now comes before it. The stopping train ends on track 3 and is put away there.
    posts: T
    level: 4
    trains:
      - {number: 4, from: Wm, to: Asd, via: 3}
      - {number: 2, from: Wm, to: track 3, stabled_after: 120, at: 120}
