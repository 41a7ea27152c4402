layout:
  clause: emplacement
  speed: 60
  nodes:
    hwd-a: [30, 110]
    hwd-b: [30, 168]
    s638: [95, 168]
    s640: [130, 110]
    av: [175, 168]
    sa: [250, 168]
    las-a: [285, 110]
    las-b: [285, 168]
    ind: [150, 68]
    h3: [285, 68]
    st1: [302, 82]
    w1: [335, 110]
    h2: [365, 110]
    brug-an: [400, 110]
    brug-bn: [400, 168]
    brug-az: [445, 110]
    brug-bz: [445, 168]
    ovw-an: [465, 110]
    ovw-bn: [465, 168]
    ovw-az: [480, 110]
    ovw-bz: [480, 168]
    w2: [500, 168]
    w3: [555, 110]
    iv-a: [590, 110]
    iv-b: [590, 168]
    i2: [670, 110]
    i3: [725, 168]
    i1: [725, 110]
    i4: [745, 168]
    i5: [785, 210]
    ii3: [865, 294]
    c1: [840, 68]
    p1a: [990, 68]
    k1a: [1040, 68]
    k1b: [1170, 68]
    p1b: [1220, 68]
    d1: [1370, 68]
    c2: [840, 110]
    p2a: [990, 110]
    k2a: [1040, 110]
    k2b: [1170, 110]
    p2b: [1220, 110]
    d2: [1370, 110]
    c3: [840, 168]
    p3a: [990, 168]
    k3a: [1040, 168]
    k3b: [1170, 168]
    p3b: [1220, 168]
    d3: [1370, 168]
    c4: [840, 210]
    p4a: [990, 210]
    k4a: [1040, 210]
    k4b: [1170, 210]
    p4b: [1220, 210]
    d4: [1370, 210]
    eind5: [960, 252]
    c6: [930, 294]
    c7: [930, 336]
    d5: [1370, 252]
    d6: [1370, 294]
    d7: [1370, 336]
    ii14: [1440, 294]
    ii15: [1485, 252]
    ii25: [1530, 210]
    iii7: [1565, 210]
    eind7: [1630, 210]
    iii8: [1607, 168]
    w73: [1410, 68]
    st73: [1475, 26]
    eind73: [1540, 26]
    iii3: [1485, 68]
    eind3: [1550, 68]
    iii2: [1527, 110]
    iii34: [1410, 110]
    iii36: [1468, 168]
    iii1: [1585, 110]
    eind1: [1670, 68]
    iii21: [1655, 110]
    w91: [1720, 110]
    iii5: [1655, 168]
    iii22: [1720, 168]
    las-g: [1750, 110]
    sg: [1775, 110]
    s804: [1855, 110]
    s806: [1925, 110]
    cas-in: [1980, 110]
    cas-uit: [1980, 168]
  boundaries:
    Hwd: {nodes: [hwd-b, hwd-a], name: Heerhugowaard}
    Cas: {nodes: [cas-in, cas-uit], name: Castricum, running: true}
  pieces:
    hwd-a_s640: {from: hwd-a, to: s640, length: 1575, shortened: true, speed: 120}
    s640_las-a: {from: s640, to: las-a, length: 2070, shortened: true, speed: 120}
    hwd-b_s638: {from: hwd-b, to: s638, length: 994, shortened: true, speed: 120}
    s638_av: {from: s638, to: av, length: 1600, shortened: true, speed: 120}
    av_sa: {from: av, to: sa, length: 1000, speed: 120}
    sa_las-b: {from: sa, to: las-b, length: 50}
    las-b_brug-bn: {from: las-b, to: brug-bn, length: 300}
    brug-bn_brug-bz: {from: brug-bn, to: brug-bz, length: 50}
    brug-bz_ovw-bn: {from: brug-bz, to: ovw-bn, length: 50}
    ovw-bn_ovw-bz: {from: ovw-bn, to: ovw-bz, length: 10}
    ovw-bz_w2: {from: ovw-bz, to: w2, length: 30}
    w2_iv-b: {from: w2, to: iv-b, length: 70}
    iv-b_i3: {from: iv-b, to: i3, length: 170, track: b}
    las-a_w1: {from: las-a, to: w1, length: 50}
    w1_h2: {from: w1, to: h2, length: 20}
    h2_brug-an: {from: h2, to: brug-an, length: 230}
    brug-an_brug-az: {from: brug-an, to: brug-az, length: 50}
    brug-az_ovw-an: {from: brug-az, to: ovw-an, length: 50}
    ovw-an_ovw-az: {from: ovw-an, to: ovw-az, length: 10}
    ovw-az_w3: {from: ovw-az, to: w3, length: 80}
    w3_iv-a: {from: w3, to: iv-a, length: 20}
    iv-a_i2: {from: iv-a, to: i2, length: 120, track: a}
    ind_h3: {from: ind, to: h3, length: 400, speed: 20, track: Industrieterrein}
    h3_st1: {from: h3, to: st1, length: 10, speed: 20}
    h3_w1: {from: st1, to: w1, length: 40, speed: 20}
    w2_w3: {from: w2, to: w3, length: 50, speed: 40}
    i2_i3: {from: i2, to: i3, length: 50, speed: 40}
    i2_i1: {from: i2, to: i1, length: 50}
    i1_c2: {from: i1, to: c2, length: 90}
    i1_c1: {from: i1, to: c1, length: 90, speed: 40, bends: [[767, 68]]}
    i3_i4: {from: i3, to: i4, length: 20}
    i4_c3: {from: i4, to: c3, length: 70}
    i4_i5: {from: i4, to: i5, length: 35, speed: 40}
    i5_c4: {from: i5, to: c4, length: 35, speed: 40}
    i5_ii3: {from: i5, to: ii3, length: 60, speed: 40}
    ii3_c6: {from: ii3, to: c6, length: 35, speed: 40}
    ii3_c7: {from: ii3, to: c7, length: 35, speed: 40, bends: [[905, 336]]}
    spoor-Ia: {from: c1, to: p1a, length: 320, track: Ia, speed: 40}
    p1a_k1a: {from: p1a, to: k1a, length: 10, speed: 40}
    k1a_k1b: {from: k1a, to: k1b, length: 50, speed: 40}
    k1b_p1b: {from: k1b, to: p1b, length: 10, speed: 40}
    spoor-Ib: {from: p1b, to: d1, length: 320, track: Ib, speed: 40}
    spoor-IIa: {from: c2, to: p2a, length: 320, track: IIa}
    p2a_k2a: {from: p2a, to: k2a, length: 10}
    k2a_k2b: {from: k2a, to: k2b, length: 50}
    k2b_p2b: {from: k2b, to: p2b, length: 10}
    spoor-IIb: {from: p2b, to: d2, length: 320, track: IIb}
    spoor-IIIa: {from: c3, to: p3a, length: 320, track: IIIa}
    p3a_k3a: {from: p3a, to: k3a, length: 10}
    k3a_k3b: {from: k3a, to: k3b, length: 50}
    k3b_p3b: {from: k3b, to: p3b, length: 10}
    spoor-IIIb: {from: p3b, to: d3, length: 320, track: IIIb}
    spoor-IVa: {from: c4, to: p4a, length: 320, track: IVa, speed: 40}
    p4a_k4a: {from: p4a, to: k4a, length: 10, speed: 40}
    k4a_k4b: {from: k4a, to: k4b, length: 50, speed: 40}
    k4b_p4b: {from: k4b, to: p4b, length: 10, speed: 40}
    spoor-IVb: {from: p4b, to: d4, length: 320, track: IVb, speed: 40}
    k1a_k2b: {from: k1a, to: k2b, length: 50, speed: 40, crosses: k2a_k1b}
    k2a_k1b: {from: k2a, to: k1b, length: 50, speed: 40}
    k3a_k4b: {from: k3a, to: k4b, length: 50, speed: 40, crosses: k4a_k3b}
    k4a_k3b: {from: k4a, to: k3b, length: 50, speed: 40}
    spoor-5: {from: eind5, to: d5, length: 560, track: 5, speed: 40}
    spoor-6: {from: c6, to: d6, length: 620, track: 6, speed: 40}
    spoor-7: {from: c7, to: d7, length: 620, track: 7, speed: 40}
    d7_ii14: {from: d7, to: ii14, length: 40, speed: 40, bends: [[1398, 336]]}
    d6_ii14: {from: d6, to: ii14, length: 40, speed: 40}
    ii14_ii15: {from: ii14, to: ii15, length: 35, speed: 40}
    ii15_ii25: {from: ii15, to: ii25, length: 35, speed: 40}
    ii25_iii7: {from: ii25, to: iii7, length: 30, speed: 40}
    iii7_iii8: {from: iii7, to: iii8, length: 35, speed: 40}
    d5_ii15: {from: d5, to: ii15, length: 75, speed: 40}
    d4_ii25: {from: d4, to: ii25, length: 110, speed: 40}
    iii7_eind7: {from: iii7, to: eind7, length: 60, speed: 20}
    d1_w73: {from: d1, to: w73, length: 30, speed: 40}
    w73_iii3: {from: w73, to: iii3, length: 60, speed: 40}
    iii3_iii2: {from: iii3, to: iii2, length: 40, speed: 40}
    w73_st73: {from: w73, to: st73, length: 45, speed: 20, bends: [[1452, 26]]}
    st73_eind73: {from: st73, to: eind73, length: 75, speed: 20}
    iii3_eind3: {from: iii3, to: eind3, length: 60, speed: 20}
    d2_iii34: {from: d2, to: iii34, length: 30}
    iii34_iii2: {from: iii34, to: iii2, length: 100}
    iii2_iii1: {from: iii2, to: iii1, length: 40}
    iii1_iii21: {from: iii1, to: iii21, length: 50}
    iii21_w91: {from: iii21, to: w91, length: 50}
    w91_las-g: {from: w91, to: las-g, length: 130}
    las-g_sg: {from: las-g, to: sg, length: 20}
    iii1_eind1: {from: iii1, to: eind1, length: 70, speed: 20, bends: [[1627, 68]]}
    iii34_iii36: {from: iii34, to: iii36, length: 50, speed: 40}
    d3_iii36: {from: d3, to: iii36, length: 80}
    iii36_iii8: {from: iii36, to: iii8, length: 95}
    iii8_iii5: {from: iii8, to: iii5, length: 45}
    iii5_iii22: {from: iii5, to: iii22, length: 50}
    iii21_iii22: {from: iii21, to: iii22, length: 50, speed: 40, crosses: iii5_w91}
    iii5_w91: {from: iii5, to: w91, length: 50, speed: 40}
    sg_s804: {from: sg, to: s804, length: 2450, shortened: true, speed: 120}
    s804_s806: {from: s804, to: s806, length: 1612, shortened: true, speed: 120}
    s806_cas-in: {from: s806, to: cas-in, length: 300, shortened: true, speed: 120}
    iii22_cas-uit: {from: iii22, to: cas-uit, length: 1500, shortened: true, speed: 120}
  marks:
    - {kind: platform, at: [880, 40], size: [80, 8]}
    - {kind: platform, at: [1270, 40], size: [70, 8]}
    - {kind: platform, at: [1270, 135], size: [70, 8]}
    - {kind: platform, at: [880, 146], size: [80, 8]}
    - {kind: post, at: [915, 141], text: T}
    - {kind: post, at: [700, 225], text: I}
    - {kind: post, at: [1540, 300], text: II}
    - {kind: post, at: [1690, 225], text: III}
    - {kind: post, at: [560, 225], text: IV}
    - {kind: water, at: [404, 60], size: [37, 160]}
