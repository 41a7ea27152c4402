procedures:
  van-wormerveer:
    title: {nl: Aankomst uit Wormerveer op spoor II, en: Arrival from Wormerveer on track II}
    clause: art-6
    lead: T
    from: Wm
    to: track II
    signal: sein A2
    shares: [overweg, I trekker 15, I drukknop ovb, I $button]
    steps:
      - {do: Wm request I, early: true}
      - wait: I hears Wm request
      - wait: I venster 9 free
      - do: I operate venster 9
      - do: I announce T
      - wait: Wm venster 1 free
      - do: Wm reverse handel uit
      - wait: T hears I announce
      - wait: T venster 4 free
      - do: T pull trekker 4
      - do: T operate venster 4 5
      - wait: I venster 7 free
      - {do: I press $button, unless: overweg closed, clause: art-5}
      - {wait: I $lamp on, clause: art-5}
      - {do: I close overweg, clause: art-5}
      - {wait: I overweg closed, clause: art-5}
      - {do: I hold drukknop ovb, unless: trekker 15 in, clause: art-5}
      - {do: I push trekker 15, clause: art-5}
      - {do: I release drukknop ovb, clause: art-5}
      - do: I pull trekker 7
      - do: I reverse handel A2
      - {wait: Wm train past sein Wm, behind: sein Wm}
      - do: Wm normal handel uit
      - do: Wm operate venster 1
      - {wait: I venster 10 free, behind: true}
      - wait: I sper 7 free
      - wait: I blokknopsper 10 free
      - do: I normal handel A2
      - do: I push trekker 7
      - do: I operate venster 7
      - {do: I pull trekker 15, when: rail overweg free, clause: art-5, minor: true}
      - {do: I open overweg, when: train past overweg, clause: art-5, minor: true}
      - {wait: T venster 5 free, behind: true}
      - do: T push trekker 4

  naar-zaandam:
    title: {nl: Vertrek naar Zaandam van spoor $id, en: Departure for Zaandam from track $id}
    clause: art-7
    lead: T
    from: track $id
    to: Zd
    signal: sein $signal
    columns:
      - {id: II, trekker: 8, signal: C2, points: "-", straight: 10A 11}
      - {id: 3, trekker: 9, signal: C3, points: 10A, straight: 11}
    steps:
      - do: T request Zd
      - wait: Zd hears T request
      - do: Zd operate venster 2
      - wait: T venster 9 free
      - {do: T reverse handel $points, clause: algemeen}
      - {do: T reverse handel G10A/11, when: handel $straight normal, clause: algemeen}
      - do: T pull trekker $trekker
      - do: T reverse handel $signal
      - {wait: T train past wissel 11, behind: true}
      - do: T normal handel $signal
      - do: T push trekker $trekker
      - do: T normal handel G10A/11
      - do: T normal handel $points
      - {do: T operate venster 9, when: train past sein $signal, breach: block-early}
      - {wait: Zd train gone, behind: true}
      - wait: Zd venster 3 free
      - do: Zd operate venster 3

  naar-wormerveer:
    title: {nl: Van Zaandam over spoor I naar Wormerveer, en: From Zaandam over track I to Wormerveer}
    clause: art-8
    lead: I
    from: Zd
    via: track I
    to: Wm
    signal: sein B1
    shares: [overweg, trekker 15, drukknop ovb, $button]
    steps:
      - do: Zd request T
      - wait: T hears Zd request
      - wait: T venster 10 free
      - do: T operate venster 10
      - wait: Zd venster 1 free
      - do: Zd reverse handel uit
      - {wait: Zd train past sein Zd, behind: sein Zd}
      - do: Zd normal handel uit
      - do: Zd operate venster 1
      - wait: T venster 11 free
      - do: T announce I
      - wait: I hears T announce
      - do: I request Wm
      - wait: Wm hears I request
      - do: Wm operate venster 2
      - wait: I venster 14 free
      - do: T pull trekker 2
      - do: T operate venster 3
      - wait: I venster 12 free
      - {do: I press $button, unless: overweg closed, clause: art-5}
      - {wait: I $lamp on, clause: art-5}
      - {do: I close overweg, clause: art-5}
      - {wait: I overweg closed, clause: art-5}
      - {do: I hold drukknop ovb, unless: trekker 15 in, clause: art-5}
      - {do: I push trekker 15, clause: art-5}
      - {do: I release drukknop ovb, clause: art-5}
      - do: I pull trekker 12
      - do: I reverse handel B1
      - {wait: I blokknopsper 14 free, behind: true}
      - do: I normal handel B1
      - do: I push trekker 12
      - do: I operate venster 14 12
      - {do: I pull trekker 15, when: rail overweg free, clause: art-5, minor: true}
      - {do: I open overweg, when: train past overweg, clause: art-5, minor: true}
      - {wait: T venster 3 free, behind: true}
      - do: T push trekker 2
      - {wait: Wm train gone, behind: true}
      - wait: Wm venster 3 free
      - do: Wm operate venster 3

  naar-goederensporen:
    title: {nl: Rangeren van spoor II naar de goederensporen, en: Shunt from track II to the goods tracks}
    clause: art-9
    lead: T
    from: track II
    to: track goederensporen
    signal: sein P
    through: false
    on_demand: true
    steps:
      - wait: T train at track II
      - {do: T reverse handel 11, clause: algemeen}
      - do: T pull trekker 5
      - do: T reverse handel P
      - {wait: T sper 5 free, behind: true}
      - do: T normal handel P
      - {do: T push trekker 5, id: route-back}
      - do: T normal handel 11
      - {do: T hold drukknop goederensporen, unless: venster 4 free, after: route-back}
      - {do: T crank inductor, unless: venster 4 free, id: cranked}
      - do: T release drukknop goederensporen
      # Only if the crank has failed to free the window.
      - {do: T unlock slot, unless: venster 4 free, clause: art-6}
      - {do: T unseal inhaalknop, unless: venster 4 free, clause: art-6}
      - {do: T press inhaalknop, unless: venster 4 free, after: cranked, breach: release-misuse, clause: art-6}
      - {do: T lock slot, unless: slot locked, minor: true, clause: algemeen}
