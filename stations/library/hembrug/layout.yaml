layout:
  clause: seinen
  provenance: reconstructed
  note:
    nl: De tekening bij het voorschrift is niet gezien. De volgorde van de posten en de maten van de brug zijn bekend; alle andere afstanden en de snelheid zijn aangenomen.
    en: The instruction's drawing was not seen. The order of the posts and the dimensions of the bridge are known; all other distances and the speed are assumed.
  speed: 80
  nodes:
    zd-n: [30, 70]
    b: [330, 70]
    rn-w: [560, 70]
    rn-e: [605, 70]
    sn-w: [690, 70]
    sn-e: [830, 70]
    d: [970, 70]
    dv: [1120, 70]
    hmw-n: [1270, 70]
    zd-s: [30, 115]
    av: [150, 115]
    a: [290, 115]
    c: [550, 115]
    ss-w: [690, 115]
    ss-e: [830, 115]
    rs-w: [915, 115]
    rs-e: [960, 115]
    hmw-s: [1270, 115]
  boundaries:
    Zd: {nodes: [zd-n, zd-s], name: Zaandam, aliases: Z}
    Hmw: {nodes: [hmw-n, hmw-s], name: Hemweg, aliases: Asd}
  pieces:
    zd-b: {from: zd-n, to: b, length: 1250, shortened: true}
    b-rn: {from: b, to: rn-w, length: 620, shortened: true}
    rn: {from: rn-w, to: rn-e, length: 30}
    rn-span: {from: rn-e, to: sn-w, length: 88}
    span-n: {from: sn-w, to: sn-e, length: 127.9}
    span-d: {from: sn-e, to: d, length: 270}
    d-dv: {from: d, to: dv, length: 700, shortened: true}
    dv-hmw: {from: dv, to: hmw-n, length: 860, shortened: true}
    zd-av: {from: zd-s, to: av, length: 400, shortened: true}
    av-a: {from: av, to: a, length: 618, shortened: true}
    a-c: {from: a, to: c, length: 700, shortened: true}
    c-span: {from: c, to: ss-w, length: 270}
    span-s: {from: ss-w, to: ss-e, length: 127.9}
    span-rs: {from: ss-e, to: rs-w, length: 88}
    rs: {from: rs-w, to: rs-e, length: 30}
    rs-hmw: {from: rs-e, to: hmw-s, length: 1712, shortened: true}
  marks:
    - {kind: water, at: [640, 10], size: [240, 180]}
    - {kind: post, at: [330, 170], text: Z}
    - {kind: post, at: [760, 35], text: Hmb}

outdoors:
  sein Av: {type: distant, post: Z, at: av, facing: right, announces: sein A, clause: blokpost-z, shows: {clear: sein A clear}}
  sein A: {post: Z, at: a, facing: right, clause: blokpost-z, shows: {clear: handel A reversed or schakelaar reversed}}
  sein Cv: {type: distant, post: Hmb, at: a, facing: right, announces: sein C, clause: seinen, shows: {clear: sein C clear and sein A clear}}
  sein C: {post: Hmb, at: c, facing: right, clause: seinen, shows: {clear: knop 1 reversed}, put_back: rail Asd occupied}
  sein Dv: {type: distant, post: Hmb, at: dv, facing: left, announces: sein D, clause: seinen, shows: {clear: sein D clear}}
  sein D: {post: Hmb, at: d, facing: left, clause: seinen, shows: {clear: knop 2 reversed}, put_back: rail Zd occupied}
  sein Bv: {type: distant, post: Z, at: d, facing: left, announces: sein B, clause: seinen, shows: {clear: sein B clear and sein D clear}}
  sein B: {post: Z, at: b, facing: left, clause: seinen, shows: {clear: handel B reversed or schakelaar reversed}}

  brug: {aliases: [Hembrug, Hmb], post: Hmb, pieces: [span-n, span-s], km: 73.522, seconds: 120, clause: brug, needs: sleutel B.Brug taken}
  grendel brugslot: {aliases: brug, post: Hmb, position: [665, 106], locked: relais vastgelegd on, shown_as: Hmb venstertje seinen-bedienbaar, clause: brugpost}

  rail Asd: {pieces: rs, clause: naar-amsterdam}
  rail Zd: {pieces: rn, clause: naar-zaandam}
  # There were no track circuits here. These stand for what the staff can see or ask.
  rail brug-Asd: {hidden: true, clause: algemeen, pieces: [c-span, span-s, span-rs, rs]}
  rail brug-Zd: {hidden: true, clause: algemeen, pieces: [span-d, span-n, rn-span, rn]}
  rail lijn-van-Zd: {hidden: true, clause: algemeen, pieces: [zd-av, av-a]}
  rail lijn-van-Z: {hidden: true, clause: algemeen, pieces: a-c}
  rail lijn-naar-Hmw: {hidden: true, clause: algemeen, pieces: [c-span, span-s, span-rs, rs, rs-hmw]}
  rail lijn-van-Hmw: {hidden: true, clause: algemeen, pieces: [dv-hmw, d-dv]}
  rail lijn-naar-Z: {hidden: true, clause: algemeen, pieces: [span-d, span-n, rn-span, rn, b-rn]}
  rail lijn-naar-Zd: {hidden: true, clause: algemeen, pieces: zd-b}
