# South is on the left. Every length along the running lines is the difference of two kilometre
# figures; the Purmerend line counts from km 71.2 of the main line.
layout:
  clause: sporen
  provenance: reconstructed
  note:
    nl: Er is geen sporenplan bewaard. Dit plan gebruikt elk sein, wissel, spoor en kilometercijfer van het gegevensblad en klopt met de tabellen daarin; de ligging zelf is aangenomen.
    en: No track plan survives. This one uses every signal, set of points, track and kilometre figure of the data sheet and agrees with its tables; the arrangement itself is assumed.
  speed: 80
  boundaries:
    Asd: {nodes: [asd2, asd3], name: Amsterdam, aliases: [Amsterdam, Singelgracht]}
    Wm: {nodes: [wm2, wm3], name: Wormerveer, aliases: Wormerveer}
    Pmr: {nodes: pmr, name: Purmerend, aliases: Purmerend}
  marks:
    - {kind: platform, at: [545, 230], size: [40, 10]}
    - {kind: post, at: [790, 362], text: T}
  nodes:
    asd2: [20, 260]
    km73.0: [60, 260]
    km71.99: [100, 260]
    s128: [150, 260]
    z2: [180, 260]
    n2: [192, 260]
    w123B: [264, 260]
    w125: [284, 260]
    j133: [312, 260]
    w133: [340, 260]
    s138: [500, 260]
    s150: [660, 260]
    pz2: [683, 260]
    pn2: [693, 260]
    w153B: [762, 260]
    s162: [795, 260]
    s178: [925, 260]
    w183B: [1085, 260]
    j181: [1102, 260]
    w181: [1120, 260]
    w187B: [1170, 260]
    s192: [1210, 260]
    w199: [1266, 260]
    s198: [1320, 260]
    wm2: [1520, 260]
    asd3: [20, 210]
    s126: [150, 210]
    z3: [180, 210]
    n3: [192, 210]
    w123: [228, 210]
    j125: [284, 210]
    w125B: [320, 210]
    w139: [340, 210]
    s140: [500, 210]
    s148: [660, 210]
    w155B: [762, 210]
    s164: [795, 210]
    s176: [925, 210]
    w177B: [1085, 210]
    j187: [1102, 210]
    w187: [1120, 210]
    w181B: [1170, 210]
    s194: [1210, 210]
    km69.928: [1330, 210]
    km68.96: [1400, 210]
    km68.1: [1460, 210]
    wm3: [1520, 210]
    e1z: [240, 310]
    s132: [335, 310]
    w133B: [376, 310]
    s136: [500, 310]
    w135: [548, 310]
    w151: [612, 310]
    s152: [660, 310]
    pz1: [683, 310]
    pn1: [693, 310]
    w153: [726, 310]
    s160: [795, 310]
    s180: [925, 310]
    w183: [1049, 310]
    s190: [1090, 310]
    e1n: [1185, 310]
    e4z: [240, 160]
    s130: [335, 160]
    w139B: [376, 160]
    j127: [388, 160]
    w127: [400, 160]
    s142: [500, 160]
    s154: [660, 160]
    w155: [726, 160]
    s166: [795, 160]
    s170: [925, 160]
    w173: [1025, 160]
    j177: [1037, 160]
    w177: [1049, 160]
    s196: [1090, 160]
    e4n: [1185, 160]
    w141: [436, 110]
    s144: [500, 110]
    gW: [710, 110]
    s172: [925, 110]
    w175: [989, 110]
    s146: [500, 60]
    w143: [600, 60]
    w171: [825, 60]
    s174: [925, 60]
    s200: [1340, 310]
    zp: [1372, 310]
    np: [1382, 310]
    s202: [1412, 310]
    km2.48: [1424, 310]
    s604: [1434, 310]
    km12.305: [1505, 310]
    pmr: [1520, 310]
    j199: [1284, 285]
    x123: [246, 235]
    x125: [302, 235]
    x133: [358, 285]
    x139: [358, 185]
    x153: [744, 285]
    x155: [744, 185]
    x177: [1067, 185]
    x183: [1067, 285]
    x181: [1145, 235]
    x187: [1145, 235]
    x127: [418, 135]
    x173: [1007, 135]
    e135: [470, 345]
    e151: [665, 345]
    e143: [520, 25]
    e171: [905, 25]
  pieces:
    asd2-km73.0: {from: asd2, to: km73.0, length: 700, speed: 120, shortened: true}
    km73.0-km71.99: {from: km73.0, to: km71.99, length: 1010, speed: 120, shortened: true}
    km71.99-s128: {from: km71.99, to: s128, length: 430, speed: 120}
    s128-z2: {from: s128, to: z2, length: 55}
    z2-n2: {from: z2, to: n2, length: 10}
    n2-w123B: {from: n2, to: w123B, length: 55}
    w123B-w125: {from: w123B, to: w125, length: 10}
    w125-j133: {from: w125, to: j133, length: 20}
    j133-w133: {from: j133, to: w133, length: 20}
    w133-s138: {from: w133, to: s138, length: 100}
    s138-s150: {from: s138, to: s150, length: 350, track: 2}
    s150-pz2: {from: s150, to: pz2, length: 37}
    pz2-pn2: {from: pz2, to: pn2, length: 6}
    pn2-w153B: {from: pn2, to: w153B, length: 52}
    w153B-s162: {from: w153B, to: s162, length: 20}
    s162-s178: {from: s162, to: s178, length: 280, track: 2a}
    s178-w183B: {from: s178, to: w183B, length: 100}
    w183B-j181: {from: w183B, to: j181, length: 10}
    j181-w181: {from: j181, to: w181, length: 10}
    w181-w187B: {from: w181, to: w187B, length: 40}
    w187B-s192: {from: w187B, to: s192, length: 20}
    s192-w199: {from: s192, to: w199, length: 35}
    w199-s198: {from: w199, to: s198, length: 50}
    s198-wm2: {from: s198, to: wm2, length: 2580, speed: 120, shortened: true}
    asd3-s126: {from: asd3, to: s126, length: 2140, speed: 120, shortened: true}
    s126-z3: {from: s126, to: z3, length: 55}
    z3-n3: {from: z3, to: n3, length: 10}
    n3-w123: {from: n3, to: w123, length: 25}
    w123-j125: {from: w123, to: j125, length: 40}
    j125-w125B: {from: j125, to: w125B, length: 30}
    w125B-w139: {from: w125B, to: w139, length: 10}
    w139-s140: {from: w139, to: s140, length: 100}
    s140-s148: {from: s140, to: s148, length: 350, track: 3}
    s148-w155B: {from: s148, to: w155B, length: 95}
    w155B-s164: {from: w155B, to: s164, length: 20}
    s164-s176: {from: s164, to: s176, length: 280, track: 3a}
    s176-w177B: {from: s176, to: w177B, length: 100}
    w177B-j187: {from: w177B, to: j187, length: 10}
    j187-w187: {from: j187, to: w187, length: 10}
    w187-w181B: {from: w187, to: w181B, length: 40}
    w181B-s194: {from: w181B, to: s194, length: 20}
    s194-km69.928: {from: s194, to: km69.928, length: 437, speed: 120}
    km69.928-km68.96: {from: km69.928, to: km68.96, length: 968, speed: 120, shortened: true}
    km68.96-km68.1: {from: km68.96, to: km68.1, length: 860, speed: 120, shortened: true}
    km68.1-wm3: {from: km68.1, to: wm3, length: 400, speed: 120, shortened: true}
    e1z-s132: {from: e1z, to: s132, length: 105, track: 1z, speed: 30}
    s132-w133B: {from: s132, to: w133B, length: 25, speed: 40}
    w133B-s136: {from: w133B, to: s136, length: 70, speed: 40}
    s136-w135: {from: s136, to: w135, length: 110, track: 1b, speed: 40}
    w135-w151: {from: w135, to: w151, length: 130, track: 1b, speed: 40}
    w151-s152: {from: w151, to: s152, length: 110, track: 1b, speed: 40}
    s152-pz1: {from: s152, to: pz1, length: 37, speed: 40}
    pz1-pn1: {from: pz1, to: pn1, length: 6, speed: 40}
    pn1-w153: {from: pn1, to: w153, length: 22, speed: 40}
    w153-s160: {from: w153, to: s160, length: 50, speed: 40}
    s160-s180: {from: s160, to: s180, length: 280, track: 1a, speed: 40}
    s180-w183: {from: s180, to: w183, length: 70, speed: 40}
    w183-s190: {from: w183, to: s190, length: 25, speed: 40}
    s190-e1n: {from: s190, to: e1n, length: 105, track: 1n, speed: 30}
    e4z-s130: {from: e4z, to: s130, length: 105, track: 4z, speed: 30}
    s130-w139B: {from: s130, to: w139B, length: 25, speed: 40}
    w139B-j127: {from: w139B, to: j127, length: 5, speed: 40}
    j127-w127: {from: j127, to: w127, length: 5, speed: 40}
    w127-s142: {from: w127, to: s142, length: 60, speed: 40}
    s142-s154: {from: s142, to: s154, length: 350, track: 4b, speed: 40}
    s154-w155: {from: s154, to: w155, length: 65, speed: 40}
    w155-s166: {from: w155, to: s166, length: 50, speed: 40}
    s166-s170: {from: s166, to: s170, length: 280, track: 4, speed: 40}
    s170-w173: {from: s170, to: w173, length: 60, speed: 40}
    w173-j177: {from: w173, to: j177, length: 5, speed: 40}
    j177-w177: {from: j177, to: w177, length: 5, speed: 40}
    w177-s196: {from: w177, to: s196, length: 25, speed: 40}
    s196-e4n: {from: s196, to: e4n, length: 105, track: 4n, speed: 30}
    w141-s144: {from: w141, to: s144, length: 35, speed: 40}
    s144-gW: {from: s144, to: gW, length: 370, track: 5, speed: 40}
    gW-s172: {from: gW, to: s172, length: 375, track: 5, speed: 40}
    s172-w175: {from: s172, to: w175, length: 35, speed: 40}
    s146-w143: {from: s146, to: w143, length: 120, track: 6, speed: 40}
    w143-w171: {from: w143, to: w171, length: 505, track: 6, speed: 40}
    w171-s174: {from: w171, to: s174, length: 120, track: 6, speed: 40}
    s200-zp: {from: s200, to: zp, length: 115}
    zp-np: {from: zp, to: np, length: 10}
    np-s202: {from: np, to: s202, length: 55}
    s202-km2.48: {from: s202, to: km2.48, length: 1320, track: P, speed: 100}
    km2.48-s604: {from: km2.48, to: s604, length: 790, track: P, speed: 100}
    s604-km12.305: {from: s604, to: km12.305, length: 9035, speed: 100, shortened: true}
    km12.305-pmr: {from: km12.305, to: pmr, length: 195, speed: 100}
    w199-j199: {from: w199, to: j199, length: 25, speed: 60}
    j199-s200: {from: j199, to: s200, length: 85, speed: 60, bends: [[1302, 310]]}
    w123-x123: {from: w123, to: x123, length: 15, speed: 40}
    x123-w123B: {from: x123, to: w123B, length: 15, speed: 40}
    w125-x125: {from: w125, to: x125, length: 15, speed: 40}
    x125-w125B: {from: x125, to: w125B, length: 15, speed: 40}
    w133-x133: {from: w133, to: x133, length: 15, speed: 40}
    x133-w133B: {from: x133, to: w133B, length: 15, speed: 40}
    w139-x139: {from: w139, to: x139, length: 15, speed: 40}
    x139-w139B: {from: x139, to: w139B, length: 15, speed: 40}
    w153-x153: {from: w153, to: x153, length: 15, speed: 40}
    x153-w153B: {from: x153, to: w153B, length: 15, speed: 40}
    w155-x155: {from: w155, to: x155, length: 15, speed: 40}
    x155-w155B: {from: x155, to: w155B, length: 15, speed: 40}
    w177-x177: {from: w177, to: x177, length: 15, speed: 40}
    x177-w177B: {from: x177, to: w177B, length: 15, speed: 40}
    w183-x183: {from: w183, to: x183, length: 15, speed: 40}
    x183-w183B: {from: x183, to: w183B, length: 15, speed: 40}
    w181-x181: {from: w181, to: x181, length: 20, speed: 40, crosses: [w187-x187, x187-w187B]}
    x181-w181B: {from: x181, to: w181B, length: 20, speed: 40, crosses: [w187-x187, x187-w187B]}
    w187-x187: {from: w187, to: x187, length: 20, speed: 40}
    x187-w187B: {from: x187, to: w187B, length: 20, speed: 40}
    w127-x127: {from: w127, to: x127, length: 13, speed: 40}
    x127-w141: {from: x127, to: w141, length: 12, speed: 40}
    w175-x173: {from: w175, to: x173, length: 13, speed: 40}
    x173-w173: {from: x173, to: w173, length: 12, speed: 40}
    w141-s146: {from: w141, to: s146, length: 35, speed: 40, bends: [[472, 60]]}
    s174-w175: {from: s174, to: w175, length: 35, speed: 40, bends: [[953, 60]]}
    e135-w135: {from: e135, to: w135, length: 100, speed: 15, bends: [[526, 345]]}
    w151-e151: {from: w151, to: e151, length: 100, speed: 15, bends: [[634, 345]]}
    e143-w143: {from: e143, to: w143, length: 100, speed: 15, bends: [[575, 25]]}
    w171-e171: {from: w171, to: e171, length: 100, speed: 15, bends: [[850, 25]]}
