# Working over the left-hand line. A train takes these only if it is booked or routed that way.
procedures:
  van-amsterdam-links:
    title: {nl: "Uit Amsterdam naar spoor $id, linkerspoor", en: "From Amsterdam to track $id, left-hand line"}
    clause: bediening
    lead: T
    from: Asd
    to: track $id
    signal: sein 126
    through: $through
    claims: Asd-3
    columns:
      - {id: 2, through: true}
      - {id: 3, through: true}
      - {id: 1b, through: true}
      - {id: 4b, through: true}
      - {id: 5, through: true}
      - {id: 6, through: true}
    steps:
      - do: Asd reverse handel LS
      - do: Asd announce T
      - wait: T hears Asd announce
      - do: T route 126 to track $id
      - {wait: Asd train past sein Asd-LS, behind: sein Asd-LS}
      - do: Asd normal handel LS
      - {wait: T train arrived, behind: sein 126}

  naar-wormerveer-links:
    title: {nl: "Van spoor $id naar Wormerveer, linkerspoor", en: "From track $id to Wormerveer, left-hand line"}
    clause: bediening
    lead: T
    from: track $id
    to: Wm
    signal: sein $signal
    claims: Wm-3
    columns:
      - {id: 2a, signal: 178}
      - {id: 3a, signal: 176}
      - {id: 4, signal: 170}
      - {id: 5, signal: 172}
      - {id: 6, signal: 174}
      - {id: 1a, signal: 180}
    steps:
      - do: T route $signal to Wm-LS
      - {wait: T train past sein $signal, behind: true}

  van-wormerveer-links:
    title: {nl: "Uit Wormerveer naar spoor $id, linkerspoor", en: "From Wormerveer to track $id, left-hand line"}
    clause: bediening
    lead: T
    from: Wm
    to: track $id
    signal: sein 198
    through: $through
    claims: Wm-2
    columns:
      - {id: 3a, through: true}
      - {id: 2a, through: true}
      - {id: 5, through: true}
      - {id: 6, through: true}
      - {id: 4, through: false}
      - {id: 1a, through: false}
    steps:
      - do: Wm reverse handel LS
      - do: Wm announce T
      - wait: T hears Wm announce
      - do: T route 198 to track $id
      - {wait: Wm train past sein Wm-LS, behind: sein Wm-LS}
      - do: Wm normal handel LS
      - {wait: T train arrived, behind: sein 192}

  naar-amsterdam-links:
    title: {nl: "Van spoor $id naar Amsterdam, linkerspoor", en: "From track $id to Amsterdam, left-hand line"}
    clause: bediening
    lead: T
    from: track $id
    to: Asd
    signal: sein $signal
    claims: Asd-2
    columns:
      - {id: 3, signal: 140}
      - {id: 2, signal: 138}
      - {id: 4b, signal: 142}
      - {id: 5, signal: 144}
      - {id: 6, signal: 146}
      - {id: 1b, signal: 136}
    steps:
      - do: T route $signal to Asd-LS
      - {wait: T train past sein $signal, behind: true}
