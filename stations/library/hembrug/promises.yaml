promises:
  - clause: brugpost
    post: Hmb
    keeps: brug closed while grendel brugslot locked
    text:
      nl: Het brugslot grendelt alleen een gesloten brug, en houdt die dicht.
      en: The bridge lock engages only on a closed bridge, and keeps it closed.
  - clause: brug
    post: Hmb
    keeps: (brug closed while venstertje seinen-bedienbaar white) and (sein C D stop while knop 3 reversed)
    text:
      nl: Toont ‘Seinen bedienbaar’ wit, dan is de brug dicht. Met knop 3 om staan de seinen C en D onveilig.
      en: While ‘Seinen bedienbaar’ shows white, the bridge is closed. With knop 3 reversed, sein C and sein D are at stop.
  - clause: brug
    post: Hmb
    keeps: (knop 3 reversed while sleutel B.Brug taken) and (sleutel B.Brug taken while brug not closed)
    text:
      nl: De brug gaat alleen open met sleutel B.Brug, en die is alleen uit het slot met knop 3 om.
      en: The bridge opens only with sleutel B.Brug, and that is out of its lock only with knop 3 reversed.
  - clause: naar-amsterdam
    post: Hmb
    after: knop 1 turned
    until: [rail Asd occupied, rail Asd free]
    keeps: knop 1 turned
    text:
      nl: Knop 1 kan pas normaal als een trein over de spoorstaaf voorbij de brug heen is.
      en: Knop 1 cannot go back to normal until a train has passed over the rail beyond the bridge.
  - clause: naar-zaandam
    post: Hmb
    after: knop 2 turned
    until: [rail Zd occupied, rail Zd free]
    keeps: knop 2 turned
    text:
      nl: Knop 2 kan pas normaal als een trein over de spoorstaaf voorbij de brug heen is.
      en: Knop 2 cannot go back to normal until a train has passed over the rail beyond the bridge.
  - clause: naar-amsterdam
    post: Hmb
    after: blokknopsper 2 locked
    until: rail Asd occupied
    keeps: blokknopsper 2 locked
    text:
      nl: Blokknopsper 2 komt pas vrij als een trein de spoorstaaf voorbij de brug berijdt.
      en: Blokknopsper 2 comes free only when a train is on the rail beyond the bridge.
  - clause: naar-zaandam
    post: Hmb
    after: blokknopsper 4 locked
    until: rail Zd occupied
    keeps: blokknopsper 4 locked
    text:
      nl: Blokknopsper 4 komt pas vrij als een trein de spoorstaaf voorbij de brug berijdt.
      en: Blokknopsper 4 comes free only when a train is on the rail beyond the bridge.
  - clause: naar-amsterdam
    post: Hmb
    keeps: (sein C Cv normal while rail Asd occupied) and (sein C clear while lampje C-veilig on)
    text:
      nl: Een trein op die spoorstaaf zet sein C en zijn voorsein terug. ‘C veilig’ brandt alleen bij een veilig sein.
      en: A train on that rail puts sein C and its distant back. ‘C veilig’ is lit only while the signal is clear.
  - clause: naar-zaandam
    post: Hmb
    keeps: (sein D Dv Bv normal while rail Zd occupied) and (sein D clear while lampje D-veilig on)
    text:
      nl: Een trein op die spoorstaaf zet sein D en de voorseinen terug. ‘D veilig’ brandt alleen bij een veilig sein.
      en: A train on that rail puts sein D and the distants back. ‘D veilig’ is lit only while the signal is clear.
