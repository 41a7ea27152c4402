# The work for one train, step by step. Trainees are taught and graded by it.
procedures:
  passing:
    title: {nl: Een trein doorlaten, en: Passing a train}
    clause: art-2
    lead: T
    from: W
    to: O
    signal: sein A
    steps:
      - do: T close overweg
      - wait: T overweg closed
      - do: T reverse handel A
      - {wait: T sper A free, behind: true}
      - do: T normal handel A
      - do: T open overweg
