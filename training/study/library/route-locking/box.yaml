posts:
  T: {name: Post T, playable: true, clause: idea}

layout:
  clause: idea
  speed: 40
  nodes: {a: [30, 70], s: [330, 70], w: [420, 70], b-clear: [520, 70], b: [830, 70], c-clear: [520, 130], c: [830, 130]}
  boundaries:
    A: {nodes: a, name: Aburg}
    B: {nodes: b, name: Bedorp}
    C: {nodes: c, name: Cedorp}
  pieces:
    approach: {from: a, to: s, length: 170}
    entry: {from: s, to: w, length: 50}
    straight: {from: w, to: b-clear, length: 55}
    main: {from: b-clear, to: b, length: 175}
    turnout: {from: w, to: c-clear, length: 55, bends: [[490, 130]]}
    branch: {from: c-clear, to: c, length: 175}
  marks:
    - {kind: post, at: [370, 135], text: T}

outdoors:
  sein A: {post: T, at: s, facing: right, shows: {clear: handel A reversed}}
  wissel 1: {post: T, at: w, legs: [straight, turnout], thrown: handel 1 reversed}
  rail 1: {pieces: [entry, straight, turnout]}

apparatus:
  T:
    handel 1:
      works: points
      plate: w. 1
      purpose: {nl: Legt wissel 1 naar Cedorp, en: Sets wissel 1 for Cedorp}
    handel A:
      works: signal
      purpose: {nl: Zet sein A veilig, en: Clears sein A}
      needs: trekker 2 out
    trekker 2:
      purpose: {nl: Rijweg naar Bedorp, en: Route to Bedorp}
      needs: handel 1 normal

procedures:
  passing:
    title: {nl: Een trein naar Bedorp, en: A train to Bedorp}
    clause: idea
    lead: T
    from: A
    to: B
    signal: sein A
    steps:
      - do: T pull trekker 2
      - do: T reverse handel A
      - {wait: T train past wissel 1, behind: true}
      - do: T normal handel A
      - wait: T rail 1 free
      - do: T push trekker 2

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
