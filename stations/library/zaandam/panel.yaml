nx:
  T:
    # Each approach is the distance from the kilometre figure in item 2b to the signal.
    entrances:
      126: {turns: down, clause: punt-1}
      128: {turns: [down, up], approach: 1440, clause: punt-1}  # km 73.000
      130: {turns: down, clause: punt-1}
      132: {turns: down, clause: punt-1}
      136: {turns: down, clause: punt-1}
      138: {turns: down, clause: punt-1}
      140: {turns: [down, up], approach: 1362, clause: punt-1}  # km 69.928
      142: {turns: down, clause: punt-1}
      144: {turns: down, clause: punt-1}
      146: {turns: down, clause: punt-1}
      148: {turns: down, clause: sporen, provenance: reconstructed, note: {nl: Niet in het gegevensblad., en: Not in the data sheet.}}
      150: {turns: [down, up], approach: 2060, clause: punt-1}  # km 73.000
      152: {turns: down, clause: punt-1}
      154: {turns: down, clause: sporen, provenance: reconstructed, note: {nl: Niet in het gegevensblad., en: Not in the data sheet.}}
      160: {turns: down, clause: punt-1}
      162: {turns: down, clause: punt-1}
      164: {turns: up, approach: 1865, clause: punt-1}  # km 68.960
      166: {turns: down, clause: sporen, provenance: reconstructed, note: {nl: Niet in het gegevensblad., en: Not in the data sheet.}}
      170: {turns: down, clause: punt-1}
      172: {turns: down, clause: punt-1}
      174: {turns: down, clause: punt-1}
      176: {turns: down, clause: sporen, provenance: reconstructed, note: {nl: Niet in het gegevensblad., en: Not in the data sheet.}}
      178: {turns: [down, up], approach: 1445, clause: punt-1}  # km 71.990
      180: {turns: down, clause: punt-1}
      190: {turns: down, clause: punt-1}
      192: {turns: down, clause: punt-1}
      194: {turns: [down, up], approach: 2265, clause: punt-1}  # km 68.100
      196: {turns: down, clause: punt-1}
      198: {turns: down, clause: sporen, provenance: reconstructed, note: {nl: Niet in het gegevensblad., en: Not in the data sheet.}}
      200: {turns: [down, up], approach: 1770, clause: punt-1}  # km 71.990
      202: {turns: down, approach: 1320, clause: punt-1}  # km 2.480
    cancelling: {seconds: 120, clause: punt-2}
    exits:
      Asd-RS:
        at: asd3
        aliases: [Asd, Amsterdam]
        purpose: {nl: "Naar Amsterdam, rechterspoor", en: "To Amsterdam, right-hand line"}
        only_if: {if: relais van-Asd-LS off, reason: {nl: over dit spoor komt een trein uit Amsterdam, en: a train from Amsterdam is coming along this line}}
      Asd-LS:
        at: asd2
        last: true
        purpose: {nl: "Naar Amsterdam, linkerspoor", en: "To Amsterdam, left-hand line"}
        only_if: {if: relais van-Asd-RS off, reason: {nl: over dit spoor komt een trein uit Amsterdam, en: a train from Amsterdam is coming along this line}}
      Wm-RS:
        at: wm2
        aliases: [Wm, Wormerveer]
        purpose: {nl: "Naar Wormerveer, rechterspoor", en: "To Wormerveer, right-hand line"}
        only_if: {if: relais van-Wm-LS off, reason: {nl: over dit spoor komt een trein uit Wormerveer, en: a train from Wormerveer is coming along this line}}
      Wm-LS:
        at: wm3
        last: true
        purpose: {nl: "Naar Wormerveer, linkerspoor", en: "To Wormerveer, left-hand line"}
        only_if: {if: relais van-Wm-RS off, reason: {nl: over dit spoor komt een trein uit Wormerveer, en: a train from Wormerveer is coming along this line}}
      Pmr:
        at: pmr
        aliases: Purmerend
        purpose: {nl: Naar Purmerend, en: To Purmerend}
        only_if: {if: relais van-Pmr off, reason: {nl: over het enkelspoor komt een trein uit Purmerend, en: a train from Purmerend is coming along the single line}}
      1z: {at: e1z, last: true, purpose: {nl: Naar kopspoor 1z, en: Into headshunt 1z}}
      1n: {at: e1n, last: true, purpose: {nl: Naar kopspoor 1n, en: Into headshunt 1n}}
      4z: {at: e4z, last: true, purpose: {nl: Naar kopspoor 4z, en: Into headshunt 4z}}
      4n: {at: e4n, last: true, purpose: {nl: Naar kopspoor 4n, en: Into headshunt 4n}}
    points:
      123: {with: 123B}
      125: {with: 125B}
      127:
      133: {with: 133B}
      139: {with: 139B}
      141:
      153: {with: 153B}
      155: {with: 155B}
      173:
      175:
      177: {with: 177B}
      181: {with: 181B}
      183: {with: 183B}
      187: {with: 187B, sends: {181: +}, clause: punt-4}
      199:
    crossings:
      71.5: {signals: [126, 128, 136, 138, 140, 142, 144, 146], delays: {126: 39, 128: 39}, clause: punt-5}
      1.1: {signals: [200, 202], delays: {202: 20}, clause: punt-5}
      70.9: {signals: [126, 128, 132, 150, 152, 160, 162], delays: {160: 15, 162: 15}, clause: punt-5}
    releases:
      - switches: 3
        white: [132, 136, 152, 160, 180, 190]
        holds: {133: +, 153: +, 183: +}
        sections: [1z, 133B, 1b, 152, 153, 1a, 183, 1n]
        clause: punt-6
      - switches: [4N, 4]
        white: [170, 172, 174, 196]
        holds: {177: +}
        local: [173, 175]
        shunter: Rg
        sections: [4, 5, 6, 175, 173, 177, 4n]
        clause: punt-6
      - switches: [4Z, 4]
        white: [130, 142, 144, 146]
        holds: {139: +}
        local: [127, 141]
        shunter: Rg
        sections: [4z, 139B, 127, 141, 4b, 5, 6]
        clause: punt-6
    through:
      right: [1b, 2, 2a, 3, 3a, 4b, 4, 5, 6]
      left: [2a, 2, 3a, 3, 4b, 5, 6]
