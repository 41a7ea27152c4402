assumptions:
  - seals: true
    clause: algemeen
    text:
      nl: Alle zegels blijven heel. Ze worden alleen bij een storing verbroken, en storingen vallen buiten het bewijs.
      en: Every seal stays whole. Seals are broken only after a failure, and failures are outside the proof.
