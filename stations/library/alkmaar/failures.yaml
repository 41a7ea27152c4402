scenarios:
  t-wissel-weigert:
    title: {nl: "Post T: een wissel loopt niet om", en: "Post T: points do not go over"}
    brief:
      nl: Een wissel van het kruiswissel volgt zijn handel niet. Hier helpt geen zegel; geef de rijweg pas af als de monteur klaar is.
      en: Points of the scissors do not follow their lever. No seal helps here; give the route only when the fitter has done.
    posts: T
    level: 4
    trains:
      - {number: 3, from: Hwd, to: Cas, via: IIb, stop: true}
    faults:
      - {part: wissel T.13, lasts: 420}
  iii-buiten-volgorde:
    title: {nl: "Post III: buiten volgorde", en: "Post III: out of order"}
    brief:
      nl: Trein 51 is laat, zodat trein 56 uit Castricum vóór hem komt. Die eindigt op spoor IIb en wordt daar weggezet.
      en: Train 51 is late, so train 56 from Castricum comes before it. That one ends on track IIb and is put away there.
    posts: III
    level: 4
    trains:
      - {number: 56, from: Cas, to: track IIb, stabled_after: 120}
      - {number: 51, from: Hwd, to: Cas, via: IIIb, stop: true, at: 180}
