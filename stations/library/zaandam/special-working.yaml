# Shunting, cancelling and failures.
procedures:
  vrijgave-4:
    title: {nl: Rangeren van spoor $from naar spoor $to met vrijgave $switch, en: Shunting from track $from to track $to under release $switch}
    clause: rangeren
    lead: T
    from: track $from
    to: track $to
    signal: sein $signal
    yard: true
    columns:
      - {id: 4b-4z, from: 4b, to: 4z, signal: 142, switch: 4Z, keys: 127L}
      - {id: 4z-4b, from: 4z, to: 4b, signal: 130, switch: 4Z, keys: 127L}
      - {id: 5-4z, from: 5, to: 4z, signal: 144, switch: 4Z, keys: 127R 141L}
      - {id: 4z-5, from: 4z, to: 5, signal: 130, switch: 4Z, keys: 127R 141L}
      - {id: 6-4z, from: 6, to: 4z, signal: 146, switch: 4Z, keys: 127R 141R}
      - {id: 4z-6, from: 4z, to: 6, signal: 130, switch: 4Z, keys: 127R 141R}
      - {id: 4-4n, from: 4, to: 4n, signal: 170, switch: 4N, keys: 173L}
      - {id: 4n-4, from: 4n, to: 4, signal: 196, switch: 4N, keys: 173L}
      - {id: 5-4n, from: 5, to: 4n, signal: 172, switch: 4N, keys: 173R 175L}
      - {id: 4n-5, from: 4n, to: 5, signal: 196, switch: 4N, keys: 173R 175L}
      - {id: 6-4n, from: 6, to: 4n, signal: 174, switch: 4N, keys: 173R 175R}
      - {id: 4n-6, from: 4n, to: 6, signal: 196, switch: 4N, keys: 173R 175R}
    steps:
      - do: Rg request T
      - wait: T hears Rg request
      - {do: T reverse schakelaar $switch, clause: punt-6}
      - wait: Rg sein $signal white
      - do: Rg reverse knop $keys
      - {wait: Rg train at track $to, behind: true}
      - do: Rg normal knop $keys
      - do: Rg report T
      - {wait: T hears Rg report, behind: true, id: reported}
      - {do: T normal schakelaar $switch, after: reported}

  vrijgave-3:
    title: {nl: Rangeren van spoor $from naar spoor $to met vrijgave 3, en: Shunting from track $from to track $to under release 3}
    clause: rangeren
    lead: T
    from: track $from
    to: track $to
    signal: sein $signal
    via: track 1a
    yard: true
    columns:
      - {id: 1b-1n, from: 1b, to: 1n, signal: 152}
      - {id: 1n-1b, from: 1n, to: 1b, signal: 190}
    steps:
      - do: Rg request T
      - wait: T hears Rg request
      - {do: T reverse schakelaar 3, clause: punt-6}
      - wait: Rg sein $signal white
      - {do: Rg press drukknop sluiten, clause: punt-5}
      - {wait: Rg train at track $to, behind: true}
      - {do: Rg press drukknop openen, clause: punt-5}
      - do: Rg report T
      - {wait: T hears Rg report, behind: true, id: reported}
      - {do: T normal schakelaar 3, after: reported}

  kopspoor:
    title: {nl: Rangeren van spoor $from naar spoor $to met een rijweg, en: Shunting from track $from to track $to by a route}
    clause: bediening
    lead: T
    from: track $from
    to: track $to
    signal: sein $signal
    yard: true
    columns:
      - {id: 1b-1z, from: 1b, to: 1z, signal: 136}
      - {id: 1z-1b, from: 1z, to: 1b, signal: 132}
      - {id: 1a-1n, from: 1a, to: 1n, signal: 180}
      - {id: 1n-1a, from: 1n, to: 1a, signal: 190}
      - {id: 4b-4z, from: 4b, to: 4z, signal: 142}
      - {id: 4z-4b, from: 4z, to: 4b, signal: 130}
      - {id: 5-4z, from: 5, to: 4z, signal: 144}
      - {id: 4z-5, from: 4z, to: 5, signal: 130}
      - {id: 6-4z, from: 6, to: 4z, signal: 146}
      - {id: 4z-6, from: 4z, to: 6, signal: 130}
      - {id: 4-4n, from: 4, to: 4n, signal: 170}
      - {id: 4n-4, from: 4n, to: 4, signal: 196}
      - {id: 5-4n, from: 5, to: 4n, signal: 172}
      - {id: 4n-5, from: 4n, to: 5, signal: 196}
      - {id: 6-4n, from: 6, to: 4n, signal: 174}
      - {id: 4n-6, from: 4n, to: 6, signal: 196}
    steps:
      - do: T route $signal to track $to down
      - {wait: T train arrived, behind: true}

  herroepen:
    title: {nl: Een rijweg vanaf sein $id herroepen, en: Cancelling a route from signal $id}
    clause: punt-2
    lead: T
    columns:
      - {id: 128, to: 1b, points: 133}
      - {id: 162, to: 1b, points: 153}
    steps:
      - do: T route $id to track $to
      - wait: T sein $id not stop
      - do: T pull beginknop $id
      - wait: T route $id free
      - {do: T check wissel $points, when: route $id free, text: {nl: controleer of wissel $points niet meer vastligt, en: check that wissel $points is no longer locked}}

  sein-gestoord:
    title: {nl: Sein $id komt niet uit de stand stop, en: Signal $id will not clear}
    clause: storing
    lead: T
    from: track $from
    to: $to
    signal: sein $id
    fault: sein $id
    claims: $line
    columns:
      - {id: 202, from: P, to: track 3a, last: 192, crossing: 1.1, line: "-"}
      - {id: 140, from: 3, to: Asd, last: 140, crossing: 71.5, line: Asd-3}
      - {id: 150, from: 2, to: track 2a, last: 150, crossing: 70.9, line: "-"}
    steps:
      - wait: T train near sein $id
      - do: T route $id to $to
      - wait: T train at sein $id
      - {do: T check sein $id, shows: stop}
      - {do: T check overweg $crossing, shows: open, clause: punt-5}
      - observe: T
        text: {nl: geef de trein lastgeving om sein $id voorbij te rijden, en: order the train to pass signal $id}
      - {wait: T train arrived, behind: sein $last}
