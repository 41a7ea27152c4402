# Numbers come from the data sheet unless marked. Every position is assumed, except that of sein 604.
outdoors:
  sein 126: {type: light, post: T, at: s126, facing: right, clause: sporen}
  sein 128: {type: light, post: T, at: s128, facing: right, clause: sporen}
  sein 130: {type: light, post: T, at: s130, facing: right, clause: sporen}
  sein 132: {type: light, post: T, at: s132, facing: right, clause: sporen}
  sein 136: {type: light, post: T, at: s136, facing: left, clause: sporen}
  sein 138: {type: light, post: T, at: s138, facing: left, clause: sporen}
  sein 140: {type: light, post: T, at: s140, facing: left, clause: sporen}
  sein 142: {type: light, post: T, at: s142, facing: left, clause: sporen}
  sein 144: {type: light, post: T, at: s144, facing: left, clause: sporen}
  sein 146: {type: light, post: T, at: s146, facing: left, clause: sporen}
  sein 148: {type: light, post: T, at: s148, facing: right, clause: sporen, provenance: reconstructed, note: {nl: Niet in het gegevensblad., en: Not in the data sheet.}}
  sein 150: {type: light, post: T, at: s150, facing: right, clause: sporen}
  sein 152: {type: light, post: T, at: s152, facing: right, clause: sporen}
  sein 154: {type: light, post: T, at: s154, facing: right, clause: sporen, provenance: reconstructed, note: {nl: Niet in het gegevensblad., en: Not in the data sheet.}}
  sein 160: {type: light, post: T, at: s160, facing: left, clause: sporen}
  sein 162: {type: light, post: T, at: s162, facing: left, clause: sporen}
  sein 164: {type: light, post: T, at: s164, facing: left, clause: sporen}
  sein 166: {type: light, post: T, at: s166, facing: left, clause: sporen, provenance: reconstructed, note: {nl: Niet in het gegevensblad., en: Not in the data sheet.}}
  sein 170: {type: light, post: T, at: s170, facing: right, clause: sporen}
  sein 172: {type: light, post: T, at: s172, facing: right, clause: sporen}
  sein 174: {type: light, post: T, at: s174, facing: right, clause: sporen}
  sein 176: {type: light, post: T, at: s176, facing: right, clause: sporen, provenance: reconstructed, note: {nl: Niet in het gegevensblad., en: Not in the data sheet.}}
  sein 178: {type: light, post: T, at: s178, facing: right, clause: sporen}
  sein 180: {type: light, post: T, at: s180, facing: right, clause: sporen}
  sein 190: {type: light, post: T, at: s190, facing: left, clause: sporen}
  sein 192: {type: light, post: T, at: s192, facing: left, clause: sporen}
  sein 194: {type: light, post: T, at: s194, facing: left, clause: sporen}
  sein 196: {type: light, post: T, at: s196, facing: left, clause: sporen}
  sein 198: {type: light, post: T, at: s198, facing: left, clause: sporen, provenance: reconstructed, note: {nl: Niet in het gegevensblad., en: Not in the data sheet.}}
  sein 200: {type: light, post: T, at: s200, facing: right, clause: sporen}
  sein 202: {type: light, post: T, at: s202, facing: left, clause: sporen}
  sein 604:
    type: light
    at: s604
    facing: left
    km: "3.270"
    clause: punt-3
    shows:
      clear: relais van-Pmr on and rail Pmr-a Pmr-b free and (sein 202 caution or sein 202 clear)
      caution: relais van-Pmr on and rail Pmr-a Pmr-b free

  wissel 123: {post: T, at: w123, legs: [w123-j125, w123-x123], seconds: 4, aliases: 123A, clause: sporen, provenance: reconstructed, note: {nl: Niet in het gegevensblad., en: Not in the data sheet.}}
  wissel 123B: {post: T, at: w123B, legs: [n2-w123B, x123-w123B], seconds: 4, clause: sporen, provenance: reconstructed, note: {nl: Niet in het gegevensblad., en: Not in the data sheet.}}
  wissel 125: {post: T, at: w125, legs: [w125-j133, w125-x125], seconds: 4, aliases: 125A, clause: sporen, provenance: reconstructed, note: {nl: Niet in het gegevensblad., en: Not in the data sheet.}}
  wissel 125B: {post: T, at: w125B, legs: [j125-w125B, x125-w125B], seconds: 4, clause: sporen, provenance: reconstructed, note: {nl: Niet in het gegevensblad., en: Not in the data sheet.}}
  wissel 127: {post: T, at: w127, legs: [w127-s142, w127-x127], seconds: 4, clause: sporen}
  wissel 133: {post: T, at: w133, legs: [w133-s138, w133-x133], seconds: 4, aliases: 133A, clause: sporen}
  wissel 133B: {post: T, at: w133B, legs: [s132-w133B, x133-w133B], seconds: 4, clause: sporen}
  wissel 139: {post: T, at: w139, legs: [w139-s140, w139-x139], seconds: 4, aliases: 139A, clause: sporen, provenance: reconstructed, note: {nl: Niet in het gegevensblad., en: Not in the data sheet.}}
  wissel 139B: {post: T, at: w139B, legs: [s130-w139B, x139-w139B], seconds: 4, clause: sporen, provenance: reconstructed, note: {nl: Niet in het gegevensblad., en: Not in the data sheet.}}
  wissel 141: {post: T, at: w141, legs: [w141-s144, w141-s146], seconds: 4, clause: sporen}
  wissel 153: {post: T, at: w153, legs: [w153-s160, w153-x153], seconds: 4, aliases: 153A, clause: sporen}
  wissel 153B: {post: T, at: w153B, legs: [pn2-w153B, x153-w153B], seconds: 4, clause: sporen}
  wissel 155: {post: T, at: w155, legs: [w155-s166, w155-x155], seconds: 4, aliases: 155A, clause: sporen, provenance: reconstructed, note: {nl: Niet in het gegevensblad., en: Not in the data sheet.}}
  wissel 155B: {post: T, at: w155B, legs: [s148-w155B, x155-w155B], seconds: 4, clause: sporen, provenance: reconstructed, note: {nl: Niet in het gegevensblad., en: Not in the data sheet.}}
  wissel 173: {post: T, at: w173, legs: [s170-w173, x173-w173], seconds: 4, clause: sporen}
  wissel 175: {post: T, at: w175, legs: [s172-w175, s174-w175], seconds: 4, clause: sporen}
  wissel 177: {post: T, at: w177, legs: [w177-s196, w177-x177], seconds: 4, aliases: 177A, clause: sporen, provenance: reconstructed, note: {nl: Niet in het gegevensblad., en: Not in the data sheet.}}
  wissel 177B: {post: T, at: w177B, legs: [s176-w177B, x177-w177B], seconds: 4, clause: sporen, provenance: reconstructed, note: {nl: Niet in het gegevensblad., en: Not in the data sheet.}}
  wissel 181: {post: T, at: w181, legs: [w181-w187B, w181-x181], seconds: 4, aliases: 181A, clause: sporen}
  wissel 181B: {post: T, at: w181B, legs: [w187-w181B, x181-w181B], seconds: 4, clause: sporen}
  wissel 183: {post: T, at: w183, legs: [w183-s190, w183-x183], seconds: 4, aliases: 183A, clause: sporen}
  wissel 183B: {post: T, at: w183B, legs: [s178-w183B, x183-w183B], seconds: 4, clause: sporen}
  wissel 187: {post: T, at: w187, legs: [w187-w181B, w187-x187], seconds: 4, aliases: 187A, clause: sporen}
  wissel 187B: {post: T, at: w187B, legs: [w181-w187B, x187-w187B], seconds: 4, clause: sporen}
  wissel 199: {post: T, at: w199, legs: [w199-s198, w199-j199], seconds: 4, clause: sporen, provenance: reconstructed, note: {nl: Niet in het gegevensblad., en: Not in the data sheet.}}

  wissel 135: {at: w135, legs: [s136-w135, e135-w135], locked: grendel 135 locked, local: grendel 135 local, clause: punt-6}
  wissel 151: {at: w151, legs: [w151-s152, w151-e151], locked: grendel 151 locked, local: grendel 151 local, clause: punt-6}
  wissel 143: {at: w143, legs: [s146-w143, e143-w143], locked: grendel 143 locked, local: grendel 143 local, clause: punt-7}
  wissel 171: {at: w171, legs: [w171-s174, w171-e171], locked: grendel 171 locked, local: grendel 171 local, clause: punt-7}
  grendel 135: {post: T, at: w135, locked: always, local: schakelaar 3 reversed, clause: punt-6}
  grendel 151: {post: T, at: w151, locked: always, local: schakelaar 3 reversed, clause: punt-6}
  grendel 143: {post: T, at: w143, locked: always, local: relais 143 on and rail 6 not locked, clause: punt-7}
  grendel 171: {post: T, at: w171, locked: always, local: relais 171 on and rail 6 not locked, clause: punt-7}
  grendel W: {post: T, aliases: weegbrug, at: gW, locked: always, local: relais W on and rail 5 not locked, clause: punt-7}

  overweg 71.5:
    aliases: [ahob71.5, ahob-71.5, "71.500"]
    km: "71.5"
    pieces: [z2-n2, z3-n3]
    closes: aankondiging 71.5 on
    clause: punt-5
    purpose: {nl: Ahob in km 71.5, en: Automatic half barriers at km 71.5}
  overweg 1.1:
    aliases: [ahob1.1, ahob-1.1, "1.100"]
    km: "1.1"
    pieces: zp-np
    closes: aankondiging 1.1 on
    clause: punt-5
    purpose: {nl: Ahob in km 1.1, en: Automatic half barriers at km 1.1}
  overweg 70.9:
    aliases: [ovp, overpad, ovp70.9, ovp-70.9, "70.900"]
    km: "70.9"
    pieces: [pz1-pn1, pz2-pn2]
    seconds: 6
    closes: aankondiging 70.9 on or relais 1b on or relais overpad on or Pk schakelaar overpad reversed
    clause: punt-5
    purpose: {nl: Overpad in km 70.9, en: Foot crossing at km 70.9}

  lampje vertrek:
    aliases: ["150", vertrekseinlicht, vertreksein, vertreklicht, V, departure]
    position: [606, 227]
    plate: V
    clause: punt-9
    purpose: {nl: Vertrekseinlicht van sein 150, en: Departure light of sein 150}
    shows: {on: sein 150 178 not stop and sein 150 178 not restricted}
