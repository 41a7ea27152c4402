posts:
  T: {name: Post T, playable: true, clause: idea}

layout:
  clause: idea
  speed: 100
  nodes: {a: [30, 80], av: [170, 80], sight: [440, 80], s: [600, 80], road-w: [660, 80], road-e: [674, 80], b: [830, 80]}
  boundaries:
    A: {nodes: a, name: Aburg, running: true}
    B: {nodes: b, name: Bedorp}
  pieces:
    approach: {from: a, to: av, length: 250}
    braking: {from: av, to: sight, length: 550}
    in-sight: {from: sight, to: s, length: 250}
    overrun: {from: s, to: road-w, length: 50}
    road: {from: road-w, to: road-e, length: 10}
    onward: {from: road-e, to: b, length: 200}
  marks:
    - {kind: label, at: [385, 125], text: 800 m}
    - {kind: post, at: [740, 135], text: T}

outdoors:
  sein Av: {type: distant, post: T, at: av, facing: right, announces: sein A, shows: {clear: handel Av reversed}}
  sein A: {post: T, at: s, facing: right, shows: {clear: handel A reversed}}
  overweg Dorpsweg: {post: T, pieces: road, seconds: 8}

apparatus:
  T:
    handel Av:
      works: signal
      purpose: {nl: Zet het voorsein veilig, en: Clears the distant signal}
    handel A:
      works: signal
      purpose: {nl: Zet het hoofdsein veilig, en: Clears the main signal}
      needs: overweg Dorpsweg closed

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
      - do: T reverse handel Av
      - {wait: T train past overweg Dorpsweg, behind: true}
      - do: T normal handel Av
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
  - left_alone: overweg Dorpsweg
    clause: idea
    text:
      nl: Dit model heeft geen wisselstraatsper. T laat alles liggen tot de hele trein voorbij is.
      en: This model has no route lock. T leaves everything as it is until the whole train has passed.
