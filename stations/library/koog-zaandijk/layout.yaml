layout:
  clause: art-10
  provenance: reconstructed
  note:
    nl: >-
      De tekening bij het voorschrift is niet gezien. Bekend is de plaats van de overweg, sein B1, voorsein B1v en de
      baak. De andere maten en de wissels aan de kant van Zaandam zijn aangenomen. Het rangeerdeel rijdt hier vooruit
      de goederensporen op; in werkelijkheid trok het waarschijnlijk eerst op en zette het dan terug.
    en: >-
      The instruction's drawing was not seen. The places of the crossing, sein B1, distant B1v and the baak are known.
      The other lengths and the points at the Zaandam end are assumed. Here the shunt runs forwards into the goods
      tracks; in reality it probably drew ahead first and then set back.
  speed: 90
  nodes:
    wm-i: [30, 40]
    ri-w: [330, 40]
    ri-e: [375, 40]
    xi-w: [428, 40]
    xi-e: [442, 40]
    b1: [500, 40]
    i-e: [860, 40]
    b1v: [1060, 40]
    zd-i: [1270, 40]
    wm-ii: [30, 105]
    a2v: [170, 105]
    a2: [300, 105]
    xii-w: [428, 105]
    xii-e: [442, 105]
    rii-w: [460, 105]
    ii-w: [500, 105]
    c2: [860, 105]
    w10a: [965, 105]
    w11: [1010, 105]
    clear: [1070, 105]
    zd-ii: [1270, 105]
    3-w: [620, 160]
    c3: [860, 160]
    w10b: [905, 160]
    stub: [975, 160]
    g-w: [1070, 160]
    g-e: [1240, 160]
  boundaries:
    Wm: {nodes: [wm-i, wm-ii], name: Wormerveer}
    Zd: {nodes: [zd-i, zd-ii], name: Zaandam}
  pieces:
    wm-ri: {from: wm-i, to: ri-w, length: 2370, shortened: true}
    ri: {from: ri-w, to: ri-e, length: 30}
    ri-x: {from: ri-e, to: xi-w, length: 19}
    i-road: {from: xi-w, to: xi-e, length: 10}
    x-b1: {from: xi-e, to: b1, length: 31}
    i: {from: b1, to: i-e, length: 470, track: I}
    i-b1v: {from: i-e, to: b1v, length: 230}
    b1v-zd: {from: b1v, to: zd-i, length: 2440, shortened: true}
    wm-a2v: {from: wm-ii, to: a2v, length: 1500, shortened: true}
    a2v-a2: {from: a2v, to: a2, length: 700, shortened: true}
    a2-x: {from: a2, to: xii-w, length: 219}
    ii-road: {from: xii-w, to: xii-e, length: 10}
    x-rii: {from: xii-e, to: rii-w, length: 6}
    rii: {from: rii-w, to: ii-w, length: 25}
    ii: {from: ii-w, to: c2, length: 470, track: II}
    c2-10a: {from: c2, to: w10a, length: 70}
    10a-11: {from: w10a, to: w11, length: 30}
    11-clear: {from: w11, to: clear, length: 50}
    clear-zd: {from: clear, to: zd-ii, length: 2520, shortened: true}
    "3": {from: 3-w, to: c3, length: 440, speed: 40, track: 3}
    c3-10b: {from: c3, to: w10b, length: 20, speed: 40}
    stub: {from: w10b, to: stub, length: 40, speed: 20}
    10b-10a: {from: w10b, to: w10a, length: 50, speed: 40}
    11-goods: {from: w11, to: g-w, length: 50, speed: 20}
    goods: {from: g-w, to: g-e, length: 460, speed: 20, track: goederensporen, shortened: true}
  marks:
    - {kind: post, at: [480, 160], text: I}
    - {kind: post, at: [770, 74], text: T}
    - {kind: platform, at: [530, 66], size: [200, 12]}
    - {kind: baak, at: [1120, 22]}

outdoors:
  sein A2v: {aliases: Av, type: distant, post: I, at: a2v, facing: right, announces: sein A2, clause: art-4, shows: {clear: sein A2 clear}}
  sein A2: {aliases: A, post: I, at: a2, facing: right, clause: art-10, shows: {clear: handel A2 reversed}}
  sein C2v: {aliases: Cv, type: distant, post: T, at: a2, facing: right, announces: sein C2, clause: art-4, shows: {clear: sein C2 clear and sein A2 clear}}
  sein C2: {post: T, at: c2, facing: right, clause: art-10, shows: {clear: handel C2 reversed}}
  sein P: {type: lantern, shunting: true, post: T, at: c2, facing: right, clause: art-10, shows: {clear: handel P reversed}}
  sein C3: {post: T, at: c3, facing: right, clause: art-10, shows: {clear: handel C3 reversed}}
  sein B1v: {aliases: Bv, type: distant, post: I, at: b1v, facing: left, km: 68.260, announces: sein B1, clause: art-4, shows: {clear: sein B1 clear}}
  sein B1: {aliases: B, post: I, at: b1, facing: left, km: 67.560, clause: art-10, shows: {clear: handel B1 reversed}}

  wissel 10A: {aliases: 10, post: T, at: w10a, legs: [c2-10a, 10b-10a], thrown: handel 10A reversed, locked: grendel 10A/11 locked, clause: art-11}
  wissel 10B:
    post: T
    at: w10b
    legs: [stub, 10b-10a]
    thrown: handel 10A reversed
    locked: grendel 10A/11 locked
    clause: art-9
    provenance: reconstructed
    note: {nl: Art. 11 geeft wissel 10B geen eigen bediening; aangenomen is dat het met 10A meegaat., en: Art. 11 gives wissel 10B no lever of its own; it is assumed to move with 10A.}
  wissel 11: {aliases: 10B/11, post: T, at: w11, legs: [11-clear, 11-goods], thrown: handel 11 reversed, locked: grendel 10A/11 locked, clause: art-11}
  grendel 10A/11: {aliases: [10A, 11], post: T, at: w11, locked: handel G10A/11 reversed, clause: art-11}

  overweg: {aliases: 67.524, post: I, pieces: [i-road, ii-road], km: 67.524, seconds: 12, clause: art-5}
  lampje knipperlichten:
    plate: knipperlichten
    colour: red
    position: [385, 160]
    clause: art-11
    purpose: {nl: De rode knipperlichten van de overweg, en: The crossing's red flashing lights}
    shows: {flashing: I relais knipperlichten on or overweg not open}

  rail II: {pieces: rii, clause: art-6}
  rail Wm: {pieces: ri, clause: art-8}
  rail 10B/11: {pieces: [10b-10a, 10a-11, 11-clear, 11-goods], clause: art-9}
  # There were no track circuits here. These stand for what the staff can see or ask.
  rail overweg: {hidden: true, clause: algemeen, pieces: [a2-x, ii-road, x-b1, i-road]}
  rail rangeerweg: {hidden: true, clause: algemeen, pieces: [c2-10a, 10a-11, 11-goods]}
  rail inrit: {hidden: true, clause: algemeen, pieces: [a2-x, ii-road, x-rii, rii]}
  rail lijn-van-Wm: {hidden: true, clause: algemeen, pieces: [wm-a2v, a2v-a2, a2-x, ii-road, x-rii, rii]}
  rail lijn-naar-Wm: {hidden: true, clause: algemeen, pieces: [wm-ri, ri, ri-x, i-road, x-b1]}
  rail lijn-van-Zd: {hidden: true, clause: algemeen, pieces: [b1v-zd, i-b1v, i, x-b1, i-road, ri-x]}
  rail lijn-naar-Zd: {hidden: true, clause: algemeen, pieces: [c2-10a, c3-10b, 10b-10a, 10a-11, 11-clear, clear-zd]}
