posts:
  T: {name: {nl: NX-tableau, en: NX panel}, playable: true, frame: nx, clause: idea}

layout:
  clause: idea
  speed: 90
  nodes: {a: [30, 80], near: [300, 100], foot: [400, 100], s: [420, 100], w: [510, 100], b-clear: [610, 100], b: [830, 100], c-clear: [610, 160], c: [830, 160]}
  boundaries:
    A: {nodes: a, name: Aburg}
    B: {nodes: b, name: Bedorp}
    C: {nodes: c, name: Cedorp}
  pieces:
    approach: {from: a, to: near, length: 900, shortened: true, bends: [[80, 80], [100, 100]]}
    close: {from: near, to: foot, length: 60}
    foot: {from: foot, to: s, length: 5}
    entry: {from: s, to: w, length: 40}
    straight: {from: w, to: b-clear, length: 60}
    main: {from: b-clear, to: b, length: 400}
    turnout: {from: w, to: c-clear, length: 60, bends: [[580, 160]]}
    branch: {from: c-clear, to: c, length: 400}

outdoors:
  sein 2: {type: light, post: T, at: s, facing: right}
  wissel 1: {post: T, at: w, legs: [straight, turnout], seconds: 6}
  rail A: {pieces: [approach, close]}
  rail 2: {pieces: foot}
  rail 1: {pieces: [entry, straight, turnout]}
  rail B: {pieces: main}
  rail C: {pieces: branch}

nx:
  T:
    clause: lock
    entrances:
      2: {purpose: {nl: Hier begint de rijweg, en: The route begins here}}
    exits:
      B: {at: b, purpose: {nl: Naar Bedorp, en: To Bedorp}}
      C: {at: c, purpose: {nl: Naar Cedorp, en: To Cedorp}}
    points:
      1:

procedures:
  passing:
    title: {nl: Een trein naar $name, en: A train to $name}
    clause: idea
    lead: T
    from: A
    to: $id
    signal: sein 2
    columns: [{id: B, name: Bedorp}, {id: C, name: Cedorp}]
    steps:
      - do: T route 2 to $id
      - {wait: T train gone, behind: true}

scenarios:
  experiment:
    title: {nl: De proef, en: The experiment}
    posts: T
    trains:
      - {number: 1, from: A, to: B}
