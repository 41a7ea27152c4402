# Ordinary working. The data sheet has no procedures; these follow from the panel, route by route.
procedures:
  van-amsterdam:
    title: {nl: "Uit Amsterdam naar spoor $id", en: "From Amsterdam to track $id"}
    clause: bediening
    lead: T
    from: Asd
    to: track $id
    signal: sein 128
    through: $through
    claims: Asd-2
    columns:
      - {id: 2, through: true}
      - {id: 3, through: true}
      - {id: 1b, through: true}
      - {id: 4b, through: true}
      - {id: 5, through: true}
      - {id: 6, through: true}
    steps:
      - do: Asd reverse handel RS
      - do: Asd announce T
      - wait: T hears Asd announce
      - do: T route 128 to track $id
      - {wait: Asd train past sein Asd-RS, behind: sein Asd-RS}
      - do: Asd normal handel RS
      - {wait: T train arrived, behind: sein 128}

  noordwaarts:
    title: {nl: Van spoor $from naar spoor $to, en: From track $from to track $to}
    clause: punt-8
    lead: T
    from: track $from
    to: track $to
    signal: sein $signal
    through: $through
    columns:
      - {id: 2-2a, from: 2, to: 2a, signal: 150, through: true}
      - {id: 3-3a, from: 3, to: 3a, signal: 148, through: true}
      - {id: 1b-2a, from: 1b, to: 2a, signal: 152, through: true}
      - {id: 4b-4, from: 4b, to: 4, signal: 154, through: true}
      - {id: 4b-3a, from: 4b, to: 3a, signal: 154, through: true}
      - {id: 1b-1a, from: 1b, to: 1a, signal: 152, through: false}
    steps:
      - do: T route $signal to track $to
      - {wait: T train arrived, behind: true}

  naar-wormerveer:
    title: {nl: "Van spoor $id naar Wormerveer", en: "From track $id to Wormerveer"}
    clause: bediening
    lead: T
    from: track $id
    to: Wm
    signal: sein $signal
    claims: Wm-2
    columns:
      - {id: 2a, signal: 178}
      - {id: 3a, signal: 176}
      - {id: 4, signal: 170}
      - {id: 5, signal: 172}
      - {id: 6, signal: 174}
      - {id: 1a, signal: 180}
    steps:
      - do: T route $signal to Wm-RS
      - {wait: T train past sein $signal, behind: true}

  naar-purmerend:
    title: {nl: Van spoor $id naar Purmerend, en: From track $id to Purmerend}
    clause: bediening
    lead: T
    from: track $id
    to: Pmr
    signal: sein $signal
    claims: Pmr
    columns:
      - {id: 2a, signal: 178}
      - {id: 3a, signal: 176}
      - {id: 4, signal: 170}
      - {id: 5, signal: 172}
      - {id: 6, signal: 174}
      - {id: 1a, signal: 180}
    steps:
      - wait: T rail Pmr Pmr-a Pmr-b Pmr-c Pmr-d free and rail Pmr not locked
        text: {nl: wacht tot het enkelspoor naar Purmerend vrij is, en: wait until the single line to Purmerend is empty}
      - do: T route $signal to Pmr
      - {wait: T train past sein 200, behind: sein 200}

  van-wormerveer:
    title: {nl: "Uit Wormerveer naar spoor $id", en: "From Wormerveer to track $id"}
    clause: bediening
    lead: T
    from: Wm
    to: track $id
    signal: sein 194
    through: $through
    claims: Wm-3
    columns:
      - {id: 3a, through: true}
      - {id: 2a, through: true}
      - {id: 5, through: true}
      - {id: 6, through: true}
      - {id: 4, through: false}
      - {id: 1a, through: false}
    steps:
      - do: Wm reverse handel RS
      - do: Wm announce T
      - wait: T hears Wm announce
      - do: T route 194 to track $id
      - {wait: Wm train past sein Wm-RS, behind: sein Wm-RS}
      - do: Wm normal handel RS
      - {wait: T train arrived, behind: sein 194}

  uit-purmerend:
    title: {nl: Purmerend laat een trein vertrekken, en: Purmerend sends a train}
    clause: punt-3
    lead: Pmr
    from: Pmr
    to: track P
    signal: sein Pmr
    claims: Pmr
    steps:
      - do: Pmr reverse handel uit
      - {wait: Pmr train arrived, behind: true}
      - {wait: Pmr rail Pmr-a Pmr-b Pmr-c Pmr-d free, unless: train at track P}
      - do: Pmr normal handel uit

  van-purmerend:
    title: {nl: Uit Purmerend naar spoor $id, en: From Purmerend to track $id}
    clause: bediening
    lead: T
    from: track P
    to: track $id
    signal: sein 202
    through: $through
    columns:
      - {id: 3a, through: true}
      - {id: 2a, through: true}
      - {id: 5, through: true}
      - {id: 6, through: true}
      - {id: 4, through: false}
      - {id: 1a, through: false}
    steps:
      - {wait: T train near sein 202, clause: punt-3}
      - do: T route 202 to track $id
      - {wait: T train arrived, behind: sein 192}

  zuidwaarts:
    title: {nl: Van spoor $from naar spoor $to, en: From track $from to track $to}
    clause: punt-8
    lead: T
    from: track $from
    to: track $to
    signal: sein $signal
    through: $through
    columns:
      - {id: 3a-3, from: 3a, to: 3, signal: 164, through: true}
      - {id: 2a-2, from: 2a, to: 2, signal: 162, through: true}
      - {id: 3a-4b, from: 3a, to: 4b, signal: 164, through: true}
      - {id: 4-4b, from: 4, to: 4b, signal: 166, through: true}
      - {id: 1a-1b, from: 1a, to: 1b, signal: 160, through: false}
      - {id: 2a-1b, from: 2a, to: 1b, signal: 162, through: false}
    steps:
      - do: T route $signal to track $to
      - {wait: T train arrived, behind: true}

  naar-amsterdam:
    title: {nl: "Van spoor $id naar Amsterdam", en: "From track $id to Amsterdam"}
    clause: bediening
    lead: T
    from: track $id
    to: Asd
    signal: sein $signal
    claims: Asd-3
    columns:
      - {id: 3, signal: 140}
      - {id: 2, signal: 138}
      - {id: 4b, signal: 142}
      - {id: 5, signal: 144}
      - {id: 6, signal: 146}
      - {id: 1b, signal: 136}
    steps:
      - do: T route $signal to Asd-RS
      - {wait: T train past sein $signal, behind: true}
