posts:
  T: {name: Post T, playable: true, clause: idea}

layout:
  clause: idea
  speed: 60
  nodes: {a: [30, 90], s: [280, 90], span-w: [420, 90], span-e: [540, 90], road-w: [680, 90], road-e: [694, 90], b: [830, 90]}
  boundaries:
    A: {nodes: a, name: Aburg}
    B: {nodes: b, name: Bedorp}
  pieces:
    approach: {from: a, to: s, length: 250}
    bank: {from: s, to: span-w, length: 140}
    span: {from: span-w, to: span-e, length: 100}
    other-bank: {from: span-e, to: road-w, length: 140}
    road: {from: road-w, to: road-e, length: 10}
    onward: {from: road-e, to: b, length: 140}
  marks:
    - {kind: water, at: [420, 15], size: [120, 150]}
    - {kind: post, at: [600, 145], text: T}

outdoors:
  sein A: {post: T, at: s, facing: right, shows: {clear: handel A reversed}}
  brug Kanaal: {post: T, pieces: span, seconds: 30, needs: sleutel 1 taken}
  overweg Dorpsweg: {post: T, pieces: road, seconds: 8}

apparatus:
  T:
    handel A:
      works: signal
      purpose: {nl: Zet sein A veilig, en: Clears sein A}
    sleutel 1:
      plate: brug
      purpose: {nl: Zonder deze sleutel kan de brug niet open, en: The bridge cannot be opened without this key}

procedures:
  passing:
    title: {nl: Een trein doorlaten, en: Passing a train}
    clause: idea
    lead: T
    from: A
    to: B
    signal: sein A
    steps:
      - do: T close overweg
      - wait: T overweg closed
      - do: T reverse handel A
      - {wait: T train past overweg Dorpsweg, behind: true}
      - do: T normal handel A
      - do: T open overweg

scenarios:
  experiment:
    title: {nl: De proef, en: The experiment}
    posts: T
    trains:
      - {number: 1, from: A, to: B}

assumptions:
  - seen_free: sein A
    clause: idea
    text:
      nl: Dit model heeft geen blokstelsel. Men kijkt zelf of de vorige trein weg is.
      en: This model has no block system. The staff see for themselves that the last train has gone.
  - left_alone: brug Kanaal
    clause: idea
    text:
      nl: Dit model heeft geen wisselstraatsper. T laat alles liggen tot de hele trein voorbij is.
      en: This model has no route lock. T leaves everything as it is until the whole train has passed.
  - unlocked: overweg Dorpsweg
    clause: lock
    text:
      nl: De overweg heeft geen sluiting. Alleen het voorschrift zorgt dat hij dicht is.
      en: The crossing has no lock. Only the rules see to it that it is closed.
