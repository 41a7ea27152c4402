posts:
  T: {name: Post T, playable: true, clause: idea}
  B: {name: Bedorp, clause: idea}

layout:
  clause: idea
  speed: 80
  nodes: {a: [30, 80], s: [220, 80], bend: [590, 80], home: [720, 80], inside: [770, 80], b: [830, 80]}
  boundaries:
    A: {nodes: a, name: Aburg}
    B: {nodes: b, name: Bedorp}
  pieces:
    approach: {from: a, to: s, length: 300}
    section: {from: s, to: bend, length: 1200, shortened: true}
    waiting: {from: bend, to: home, length: 208}
    entry: {from: home, to: inside, length: 60}
    onward: {from: inside, to: b, length: 100}
  marks:
    - {kind: post, at: [260, 135], text: T}
    - {kind: post, at: [770, 135], text: B}
    - {kind: label, at: [470, 125], text: {nl: het blok, en: the section}}

outdoors:
  sein A: {post: T, at: s, facing: right, shows: {clear: handel A reversed}}
  sein B: {post: B, at: home, facing: right, shows: {clear: handel B reversed}}
  rail 2: {pieces: entry}

apparatus:
  T:
    handel A:
      works: signal
      purpose: {nl: Zet sein A veilig, en: Clears sein A}
    venster 1:
      role: blokvenster-open
      plate: naar B
      purpose: {nl: "Blokvenster: rood zolang het blok bezet is", en: "Block window: red while the section is occupied"}
      frees: B venster 2
  B:
    handel B: {works: signal}
    venster 2: {role: voorbijgangsvenster, frees: T venster 1, only_if: handel B normal and rail 2 free}
    blokknopsper 2: {rail: rail 2}

procedures:
  passing:
    title: {nl: Een trein naar Bedorp, en: A train to Bedorp}
    clause: idea
    lead: T
    from: A
    to: B
    signal: sein A
    steps:
      - wait: T venster 1 free
      - do: T reverse handel A
      - {wait: T train past sein A, behind: true}
      - do: T normal handel A
      - do: T operate venster 1
      - {wait: B venster 2 free, behind: true}
      # Bedorp is busy, and keeps the train waiting at its signal.
      - {do: B reverse handel B, pause: 240}
      - wait: B blokknopsper 2 free
      - do: B normal handel B
      - do: B operate venster 2

scenarios:
  experiment:
    title: {nl: De proef, en: The experiment}
    posts: T
    trains:
      - {number: 1, from: A, to: B, stock: goods}
      - {number: 3, from: A, to: B, at: 120}

assumptions:
  - seen_free: sein B
    clause: idea
    text:
      nl: Het model houdt bij Bedorp op. B kijkt zelf of de vorige trein weg is.
      en: The model ends at Bedorp. B sees for himself that the last train has gone.
