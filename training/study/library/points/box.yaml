posts:
  T: {name: Post T, playable: true, clause: idea}
  C: {name: Cedorp, clause: idea}

layout:
  clause: idea
  speed: 60
  nodes: {a: [30, 70], s: [300, 70], w: [400, 70], i-w: [480, 70], i-e: [720, 70], c: [830, 70], clear: [500, 130], b: [830, 130]}
  boundaries:
    A: {nodes: a, name: Aburg}
    B: {nodes: b, name: Bedorp}
    C: {nodes: c, name: Cedorp}
  pieces:
    approach: {from: a, to: s, length: 260}
    entry: {from: s, to: w, length: 90}
    straight: {from: w, to: i-w, length: 70}
    occupied: {from: i-w, to: i-e, length: 208, track: I}
    beyond: {from: i-e, to: c, length: 100}
    turnout: {from: w, to: clear, length: 90, bends: [[470, 130]]}
    branch: {from: clear, to: b, length: 300}
  marks:
    - {kind: post, at: [350, 135], text: T}

outdoors:
  sein A: {post: T, at: s, facing: right, shows: {clear: handel A reversed}}
  sein C: {post: C, at: i-e, facing: right, shows: {clear: handel C reversed}}
  wissel 1: {post: T, at: w, legs: [straight, turnout], thrown: handel 1 reversed, locked: grendel 1 locked}
  grendel 1: {post: T, at: w, locked: handel G1 reversed}

apparatus:
  C:
    handel C: {works: signal}
  T:
    handel 1:
      works: points
      plate: w. 1
      purpose: {nl: Legt wissel 1 naar Bedorp, en: Sets wissel 1 for Bedorp}
    handel G1:
      works: grendel
      plate: gr. 1
      purpose: {nl: Vergrendelt wissel 1, en: Bolts wissel 1}
      holds: {if: handel 1, clause: lock}
    handel A:
      works: signal
      purpose: {nl: Zet sein A veilig, en: Clears sein A}

procedures:
  passing:
    title: {nl: Een trein naar Bedorp, en: A train to Bedorp}
    clause: idea
    lead: T
    from: A
    to: B
    signal: sein A
    steps:
      - do: T reverse handel 1
      - do: T reverse handel G1
      - do: T reverse handel A
      - {wait: T train past wissel 1, behind: true}
      - do: T normal handel A
      - do: T normal handel G1
      - do: T normal handel 1
  # The long pause keeps the goods train standing throughout the experiment.
  goods:
    title: {nl: De goederentrein vertrekt, en: The goods train leaves}
    clause: idea
    lead: C
    from: track I
    to: C
    signal: sein C
    steps:
      - {do: C reverse handel C, pause: 1800}
      - {wait: C train past sein C, behind: true}
      - do: C normal handel C

scenarios:
  experiment:
    title: {nl: De proef, en: The experiment}
    posts: T
    trains:
      - {number: 2, from: track I, to: C, stock: goods}
      - {number: 1, from: A, to: B}

assumptions:
  - seen_free: sein A C
    clause: idea
    text:
      nl: Dit model heeft geen blokstelsel. Men kijkt zelf of de vorige trein weg is.
      en: This model has no block system. The staff see for themselves that the last train has gone.
  - left_alone: wissel 1
    clause: idea
    text:
      nl: Dit model heeft geen wisselstraatsper. T laat alles liggen tot de hele trein voorbij is.
      en: This model has no route lock. T leaves everything as it is until the whole train has passed.
