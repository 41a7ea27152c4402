posts:
  T: {name: Post T, playable: true, frame: siemens, clause: posten}
  I: {name: Post I, frame: siemens, clause: post-i}
  II: {name: Post II, playable: true, frame: siemens, clause: posten}
  III: {name: Post III, playable: true, frame: siemens, clause: posten}
  IV: {name: Post IV, playable: true, frame: knobs, clause: posten}
  Bgl: {name: {nl: Begeleider, en: Shunter}, clause: iv-industrieterrein}
  Hwd: {name: Heerhugowaard, clause: emplacement}
