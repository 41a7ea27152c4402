posts:
  T: {name: Post T, playable: true, clause: idea}
  B: {name: Bedorp, clause: idea}

layout:
  clause: idea
  speed: 60
  nodes:
    a-out: [30, 120]
    a-in: [30, 60]
    s: [210, 120]
    clear: [210, 60]
    w: [310, 60]
    n1: [362, 60]
    n2: [414, 60]
    n3: [466, 60]
    n4: [518, 60]
    n5: [570, 60]
    n6: [622, 60]
    n7: [674, 60]
    n8: [726, 60]
    n9: [778, 60]
    b: [830, 60]
  boundaries:
    A: {nodes: [a-out, a-in], name: Aburg}
    B: {nodes: b, name: Bedorp}
  pieces:
    departure: {from: a-out, to: s, length: 200}
    turnout: {from: s, to: w, length: 100, bends: [[250, 120]]}
    arrival: {from: a-in, to: clear, length: 200}
    straight: {from: clear, to: w, length: 100}
    # Trains collide on sharing a piece. Short pieces let them come close first.
    line-1: {from: w, to: n1, length: 60}
    line-2: {from: n1, to: n2, length: 60}
    line-3: {from: n2, to: n3, length: 60}
    line-4: {from: n3, to: n4, length: 60}
    line-5: {from: n4, to: n5, length: 60}
    line-6: {from: n5, to: n6, length: 60}
    line-7: {from: n6, to: n7, length: 60}
    line-8: {from: n7, to: n8, length: 60}
    line-9: {from: n8, to: n9, length: 60}
    line-10: {from: n9, to: b, length: 60}
  marks:
    - {kind: post, at: [330, 130], text: T}
    - {kind: label, at: [570, 105], text: {nl: enkelspoor, en: single line}}

outdoors:
  sein A: {post: T, at: s, facing: right, shows: {clear: handel A reversed}}
  sein B: {post: B, at: b, facing: left, shows: {clear: handel B reversed}}
  wissel 1: {post: T, at: w, legs: [straight, turnout], thrown: handel A reversed or venster 1 free or rail uit occupied}
  rail aankomst: {hidden: true, pieces: arrival}
  rail uit: {hidden: true, pieces: turnout}
  # Stands for the block windows, which this model leaves out.
  rail lijn: {hidden: true, pieces: [turnout, straight, line-1, line-2, line-3, line-4, line-5, line-6, line-7, line-8, line-9, line-10]}

apparatus:
  T:
    handel A:
      works: signal
      purpose: {nl: Zet sein A veilig en legt het wissel, en: Clears sein A and sets the points}
    venster 1:
      role: enkelspoor-receiving
      plate: enkelspoor
      purpose: {nl: Wit als u naar Bedorp mag zenden, en: White while you may send trains to Bedorp}
      frees: B venster 2
      only_if:
        - {if: rail lijn free, clause: lock, reason: {nl: er is nog een trein op het enkelspoor, en: a train is still on the single line}}
  B:
    handel B: {works: signal, needs: venster 2 free}
    venster 2: {role: enkelspoor-sending, frees: T venster 1, only_if: rail lijn free}

procedures:
  leaving:
    title: {nl: Een trein naar Bedorp, en: A train to Bedorp}
    clause: idea
    lead: T
    from: A
    to: B
    signal: sein A
    steps:
      - do: T request B
      - wait: B hears T request
      - do: B operate venster 2
      - wait: T venster 1 free
      - do: T reverse handel A
      - {wait: T train past wissel 1, behind: true}
      - do: T normal handel A
      - wait: T train gone
      - do: T operate venster 1
  coming:
    title: {nl: Een trein uit Bedorp, en: A train from Bedorp}
    clause: idea
    lead: B
    from: B
    to: A
    signal: sein B
    steps:
      # Just as the other train has drawn up, while the line is still empty.
      - {do: B reverse handel B, pause: 40}
      - {wait: B train past sein B, behind: true}
      - do: B normal handel B

scenarios:
  experiment:
    title: {nl: De proef, en: The experiment}
    posts: T
    trains:
      - {number: 2, from: B, to: A}
      - {number: 1, from: A, to: B}

assumptions:
  - actions: T reverse handel A
    only_if: rail lijn free while venster 1 free
    clause: idea
    text:
      nl: Dit model heeft geen blokvensters. T kijkt zelf of zijn vorige trein weg is.
      en: This model has no block windows. T sees for himself that his last train has gone.
  - actions: B reverse handel B
    only_if: rail lijn free and rail aankomst free
    clause: idea
    text:
      nl: B doet hetzelfde voor zijn treinen.
      en: B does the same for his trains.
