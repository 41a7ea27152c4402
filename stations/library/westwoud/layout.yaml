layout:
  clause: seinen
  provenance: reconstructed
  note:
    nl: De tekening bij het voorschrift is niet gezien. De afstanden tussen de vier posten zijn bekend; alle andere maten, het zijspoor en de plaats van de overweg zijn aangenomen.
    en: The instruction's drawing was not seen. The distances between the four posts are known; all other lengths, the siding and the place of the crossing are assumed.
  speed: 90
  nodes:
    hn: [30, 70]
    bkr: [130, 70]
    av: [215, 70]
    a: [300, 70]
    r5: [345, 70]
    b: [380, 70]
    w1: [400, 70]
    ii-w: [505, 70]
    ii-x: [678, 70]
    ii-y: [692, 70]
    ii-e: [865, 70]
    w2: [470, 115]
    i-w: [505, 115]
    i-x: [678, 115]
    i-y: [692, 115]
    i-e: [865, 115]
    w3: [895, 115]
    stub: [975, 115]
    st2: [545, 155]
    siding: [610, 155]
    w4: [955, 70]
    c: [985, 70]
    d: [1065, 70]
    dv: [1160, 70]
    hks: [1270, 70]
  boundaries:
    Hn: {nodes: hn, name: Hoorn, aliases: Bkr}
    Hks: {nodes: hks, name: Hoogkarspel}
  pieces:
    hn-bkr: {from: hn, to: bkr, length: 4142, shortened: true}
    bkr-av: {from: bkr, to: av, length: 1475, shortened: true}
    av-a: {from: av, to: a, length: 800}
    a-r5: {from: a, to: r5, length: 150}
    r5-b: {from: r5, to: b, length: 30}
    b-w1: {from: b, to: w1, length: 20}
    w1-ii: {from: w1, to: ii-w, length: 60}
    ii-west: {from: ii-w, to: ii-x, length: 235, track: II}
    ii-road: {from: ii-x, to: ii-y, length: 10, track: II}
    ii-east: {from: ii-y, to: ii-e, length: 235, track: II}
    ii-w4: {from: ii-e, to: w4, length: 60}
    w1-w2: {from: w1, to: w2, length: 40, speed: 40, bends: [[455, 115]]}
    w2-i: {from: w2, to: i-w, length: 20, speed: 40}
    w2-st2: {from: w2, to: st2, length: 45, speed: 20, bends: [[520, 155]]}
    siding: {from: st2, to: siding, length: 75, speed: 20}
    i-west: {from: i-w, to: i-x, length: 235, speed: 40, track: I}
    i-road: {from: i-x, to: i-y, length: 10, speed: 40, track: I}
    i-east: {from: i-y, to: i-e, length: 235, speed: 40, track: I}
    i-w3: {from: i-e, to: w3, length: 20, speed: 40}
    stub: {from: w3, to: stub, length: 60, speed: 20}
    w3-w4: {from: w3, to: w4, length: 40, speed: 40}
    w4-c: {from: w4, to: c, length: 20}
    c-d: {from: c, to: d, length: 180}
    d-dv: {from: d, to: dv, length: 800}
    dv-hks: {from: dv, to: hks, length: 2013, shortened: true}
  marks:
    - {kind: post, at: [130, 125], text: Bkr}
    - {kind: post, at: [740, 160], text: T}
    - {kind: platform, at: [705, 128], size: [150, 10]}
    - {kind: label, at: [685, 22], text: Zuidbroekerstraatweg}

outdoors:
  sein Av: {type: distant, post: T, at: av, facing: right, announces: sein A1, clause: seinen, shows: {clear: sein A1 clear or sein A2 clear}}
  sein A1: {post: T, at: a, facing: right, clause: seinen, shows: {clear: handel A1 reversed}}
  sein A2: {post: T, at: a, facing: right, clause: seinen, shows: {clear: handel A2 reversed}}
  sein B: {post: T, aliases: [B1-2, B1.2], at: b, facing: left, waits_at: [i-w, ii-w], clause: seinen, shows: {clear: handel B reversed}}
  sein C: {post: T, aliases: [C1-2, C1.2], at: c, facing: right, waits_at: [i-e, ii-e], clause: seinen, shows: {clear: handel C reversed}}
  sein D1: {post: T, at: d, facing: left, clause: seinen, shows: {clear: handel D1 reversed}}
  sein D2: {post: T, at: d, facing: left, clause: seinen, shows: {clear: handel D2 reversed}}
  sein Dv: {type: distant, post: T, at: dv, facing: left, announces: sein D1, clause: seinen, shows: {clear: sein D1 clear or sein D2 clear}}

  wissel 1: {post: T, at: w1, legs: [w1-ii, w1-w2], thrown: handel 1 reversed, locked: grendel 1 locked, clause: bediening}
  wissel 2: {at: w2, legs: [w2-i, w2-st2], locked: grendel 2/St2 locked, local: grendel 2/St2 free, clause: art-2}
  wissel St2: {derailer: true, at: st2, locked: grendel 2/St2 locked, local: grendel 2/St2 free, clause: art-2}
  wissel 3: {post: T, at: w3, legs: [stub, w3-w4], thrown: handel 3 reversed, locked: grendel 3/4 locked, clause: bediening}
  wissel 4: {post: T, at: w4, legs: [ii-w4, w3-w4], thrown: handel 4 reversed, locked: grendel 3/4 locked, clause: bediening}
  grendel 1: {post: T, at: w1, locked: handel G1 reversed, clause: art-2}
  grendel 2/St2: {post: T, aliases: [2, St2], at: w2, locked: handel G2/St2 normal, clause: art-2}
  grendel 3/4: {post: T, aliases: [3, 4], at: w4, locked: handel G3/4 reversed, clause: art-2}

  overweg Zuidbroekerstraatweg: {post: T, pieces: [i-road, ii-road], seconds: 12, clause: bediening}

  rail 5: {pieces: r5-b, clause: art-4}
  rail 4: {pieces: [i-w3, w3-w4, ii-w4, w4-c], clause: art-5}
  # Westwoud had no track circuits. These stand for what T can see or ask.
  rail west: {hidden: true, pieces: [a-r5, r5-b, b-w1, w1-ii, w1-w2, w2-i]}
  rail oost: {hidden: true, pieces: [i-w3, w3-w4, ii-w4, w4-c, c-d]}
  rail lijn-west: {hidden: true, pieces: [bkr-av, av-a, a-r5, r5-b]}
  rail lijn-Hn: {hidden: true, pieces: hn-bkr}
  rail lijn-oost: {hidden: true, pieces: [w4-c, c-d, d-dv, dv-hks]}
