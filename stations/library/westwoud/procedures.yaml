procedures:
  van-hoorn:
    title: {nl: Aankomst uit Hoorn op spoor $id, en: Arrival from Hoorn on track $id}
    clause: art-4
    lead: T
    from: Hn
    to: track $id
    signal: sein $signal
    through: $through
    shares: overweg
    columns:
      - {id: I, trekker: 2, signal: A1, lay: reverse, points: 1, through: false}
      - {id: II, trekker: 3, signal: A2, lay: normal, points: "-", through: true}
    steps:
      - do: Hn reverse handel uit
      - {wait: Hn train past sein Hn, behind: sein Hn}
      - do: Hn normal handel uit
      - do: Hn operate venster 1
      - wait: Bkr venster 1 free
      - do: Bkr announce T
      - do: Bkr reverse handel oost
      - wait: T hears Bkr announce
      - {do: T check trekker 8, shows: out}
      - {do: T check venster 8, shows: blocked}
      - {do: T close overweg, clause: algemeen}
      - {do: T $lay handel 1, clause: algemeen}
      - {do: T reverse handel G1, clause: algemeen}
      - do: T pull trekker $trekker
      - {wait: T overweg closed, clause: algemeen}
      - do: T reverse handel $signal
      - {wait: Bkr train past sein Bkr-o, behind: sein Bkr-o}
      - do: Bkr normal handel oost
      - do: Bkr operate venster 2
      - {wait: T venster 5 free, behind: true}
      - wait: T blokknopsper 5 free
      - {wait: T train past overweg, clause: algemeen}
      - do: T normal handel $signal
      - do: T push trekker $trekker
      - do: T normal handel G1
      - do: T normal handel $points
      - do: T operate venster 5
      - {do: T open overweg, clause: algemeen, minor: true}

  naar-hoogkarspel:
    title: {nl: Vertrek naar Hoogkarspel van spoor $id, en: Departure for Hoogkarspel from track $id}
    clause: art-5
    lead: T
    from: track $id
    to: Hks
    signal: sein C
    shares: overweg
    columns:
      - {id: I, trekker: 18, lay: reverse, points: 4 3}
      - {id: II, trekker: 19, lay: normal, points: "-"}
    steps:
      - {do: T check venster 14, shows: free}
      - wait: T venster 15 free
      - do: T announce Hks
      - {do: T $lay handel 3 4, clause: algemeen}
      - {do: T reverse handel G3/4, clause: algemeen}
      - do: T pull trekker $trekker
      # Only a train that has changed ends still has the crossing ahead of it.
      - {do: T close overweg, unless: train past overweg, clause: algemeen}
      - {wait: T overweg closed, unless: train past overweg, clause: algemeen}
      - do: T reverse handel C
      - {wait: T sper $trekker free, behind: true}
      - do: T normal handel C
      - do: T push trekker $trekker
      - do: T normal handel G3/4
      - do: T normal handel $points
      - {do: T operate venster 15, when: train past sein C, breach: block-early}
      - {do: T open overweg, when: train past overweg, clause: algemeen, minor: true}
      - {wait: Hks train gone, behind: true}
      - wait: Hks venster 2 free
      - do: Hks operate venster 2

  van-hoogkarspel:
    title: {nl: Aankomst uit Hoogkarspel op spoor $id, en: Arrival from Hoogkarspel on track $id}
    clause: art-6
    lead: T
    from: Hks
    to: track $id
    signal: sein $signal
    through: $through
    shares: overweg
    columns:
      - {id: I, trekker: 12, signal: D1, lay: reverse, points: 4 3, through: false}
      - {id: II, trekker: 13, signal: D2, lay: normal, points: "-", through: true}
    steps:
      - wait: Hks venster 3 blocked
      - {do: Hks request T, early: true}
      - wait: T hears Hks request
      - do: T pull trekker 14
      - do: T operate venster 14
      - wait: Hks venster 3 free
      - do: Hks reverse handel uit
      - {do: T close overweg, clause: algemeen}
      - {do: T $lay handel 3 4, clause: algemeen}
      - {do: T reverse handel G3/4, clause: algemeen}
      - do: T pull trekker $trekker
      - {wait: T overweg closed, clause: algemeen}
      - do: T reverse handel $signal
      - {wait: Hks train past sein Hks, behind: sein Hks}
      - do: Hks normal handel uit
      - do: Hks operate venster 1
      - {wait: T venster 13 free, behind: true}
      - wait: T sper $trekker free
      - wait: T blokknopsper 13 free
      - do: T normal handel $signal
      - do: T push trekker $trekker
      - do: T normal handel G3/4
      - do: T normal handel $points
      - do: T operate venster 13
      - {do: T open overweg, when: train past overweg, clause: algemeen, minor: true}
      - wait: Hks venster 1 free
      - do: Hks operate venster 3
      - wait: T venster 14 free
      - do: T push trekker 14

  naar-hoorn:
    title: {nl: Vertrek naar Hoorn van spoor $id, en: Departure for Hoorn from track $id}
    clause: art-7
    lead: T
    from: track $id
    to: Hn
    signal: sein B
    shares: overweg
    columns:
      - {id: I, lay: reverse, points: 1}
      - {id: II, lay: normal, points: "-"}
    steps:
      - do: T request Hn
      - wait: Hn hears T request
      - do: Hn operate venster 3
      - wait: T venster 8 free
      - do: T push trekker 8
      - do: T announce Bkr
      - do: T $lay handel 1
      # Only a train that has changed ends still has the crossing ahead of it.
      - {do: T close overweg, unless: train past overweg, clause: algemeen}
      - {wait: T overweg closed, unless: train past overweg, clause: algemeen}
      - do: T reverse handel B
      - {wait: T train past sein B, behind: true}
      - do: T normal handel B
      - do: T normal handel $points
      - {do: T operate venster 6, when: train past sein B, breach: block-early}
      - {do: T open overweg, when: train past overweg, clause: algemeen, minor: true}
      - wait: Bkr train past sein B
      - do: Bkr reverse handel west
      - {wait: Bkr train past sein Bkr-w, behind: sein Bkr-w}
      - do: Bkr normal handel west
      - wait: Bkr venster 3 free
      - do: Bkr operate venster 4
      - {wait: Hn train gone, behind: true}
      - wait: Hn venster 2 free
      - do: Hn operate venster 2
      - do: Hn report T
      - {wait: T hears Hn report, id: reported}
      - do: T pull trekker 8
      - {do: T operate venster 8, after: reported}
