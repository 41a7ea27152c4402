# What abv 8857 changed. The same file under editions/8541 has the crossing without traffic lights.
apparatus:
  I:
    drukknop sluit:
      aliases: [sluiten]
      plate: sluiten
      clause: art-5
      purpose: {nl: Schakelt de verkeerslichten bij de overweg in, en: Starts the traffic lights at the crossing}
      does: relais verkeerslichten on
    relais verkeerslichten: {clause: art-5, shown_as: drukknop sluit, reset: overweg closed}
    lampje sluiten:
      aliases: [sluit]
      plate: sluiten
      clause: art-5
      purpose: {nl: Brandt als het wegverkeer stilstaat en de bomen dicht mogen, en: Lit once road traffic is stopped and the barriers may come down}
      shows: {on: relais verkeerslichten on or overweg closed}
      delay: 10
      provenance: illegible
      note:
        nl: De regel is op de scan nauwelijks te lezen. De wachttijd van 10 s en het doven bij het openen zijn aangenomen.
        en: The line can hardly be read on the scan. The 10 s wait, and the lamp going out as the barriers rise, are assumed.

outdoors:
  overweg:
    only_if: {if: lampje sluiten on, clause: art-5}
  lampje verkeerslichten:
    plate: verkeerslichten
    colour: red
    position: [365, 80]
    clause: art-5
    purpose: {nl: De verkeerslichten voor het wegverkeer, en: The traffic lights for the road}
    shows: {on: I relais verkeerslichten on or overweg not open}

# These fill in the two steps of art. 5 that only this edition has.
procedures:
  van-wormerveer:
    columns: [{button: drukknop sluit, lamp: lampje sluiten}]
  naar-wormerveer:
    columns: [{button: drukknop sluit, lamp: lampje sluiten}]

doubts:
  - clause: art-5
    where: {nl: De eerste alinea, en: The first paragraph}
    scan: 'Jrukkm‘:ppcn noluit en "'
    reading: drukknoppen "sluiten"
    why:
      nl: De alinea is zo slecht gescand dat alleen de knoppen, de verkeerslichten en het branden op de bedieningskastjes vaststaan. Dat de bomen op die lampjes wachten volgt uit het wijzigingsblad. De knop heet hier zowel "sluit" als "sluiten".
      en: The paragraph is scanned so badly that only the buttons, the traffic lights and something lighting on the control boxes are certain. That the barriers wait for those lamps follows from the amendment sheet. The button answers to both "sluit" and "sluiten" here.
