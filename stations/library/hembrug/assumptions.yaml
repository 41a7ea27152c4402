assumptions:
  - seals: true
    clause: algemeen
    text:
      nl: Alle zegels blijven heel. Ze worden alleen bij een storing verbroken, en storingen vallen buiten het bewijs.
      en: Every seal stays whole. Seals are broken only after a failure, and failures are outside the proof.
  - switched_out: sein A B
    while: Z schakelaar reversed
    clause: z-uitgeschakeld
    text:
      nl: Is blokpost Z uitgeschakeld, dan blijven de seinen A en B veilig voor de ene trein na de andere.
      en: While block post Z is switched out, sein A and sein B stay clear for train after train.
