posts:
  T:
    name: {nl: NX-tableau, en: NX panel}
    playable: true
    frame: nx
    clause: bediening
  Rg:
    name: {nl: Rangeerder, en: Shunter}
    playable: true
    clause: punt-6
  Pk:
    name: {nl: Plaatskaartenkantoor, en: Ticket office}
    playable: true
    clause: punt-5

apparatus:
  T:
    schakelaar 3:
      clause: punt-6
      purpose: {nl: "Vrijgave rangeren 3: spoor 1", en: "Shunting release 3: track 1"}
    schakelaar 4Z:
      aliases: [4S, 4L, 4zuid, 4-zuid, 4zuidzijde, 4-zuidzijde, 4south, 4-south, 4-Z]
      clause: punt-6
      purpose: {nl: "Vrijgave rangeren 4, zuidzijde", en: "Shunting release 4, south side"}
    schakelaar 4:
      clause: punt-6
      purpose: {nl: "Vrijgave rangeren 4, beide zijden", en: "Shunting release 4, both sides"}
    schakelaar 4N:
      aliases: [4R, 4noord, 4-noord, 4noordzijde, 4-noordzijde, 4north, 4-north, 4-N]
      clause: punt-6
      purpose: {nl: "Vrijgave rangeren 4, noordzijde", en: "Shunting release 4, north side"}

    ontgrendelknop 143:
      clause: punt-7
      purpose: {nl: "Geeft grendel 143 vrij, of neemt hem terug", en: "Releases grendel 143, or takes it back"}
      lamp: relais 143-zuid off or relais 143-noord off
      only_if: ontgrendelknop 143 off or relais 143 on
      does: [relais 143 off while relais 143 on, relais 143 on]
    ontgrendelknop 171:
      clause: punt-7
      purpose: {nl: "Geeft grendel 171 vrij, of neemt hem terug", en: "Releases grendel 171, or takes it back"}
      lamp: relais 171-zuid off or relais 171-noord off
      only_if: ontgrendelknop 171 off or relais 171 on
      does: [relais 171 off while relais 171 on, relais 171 on]
    ontgrendelknop W:
      aliases: weegbrug
      clause: punt-7
      purpose: {nl: "Geeft de weegbrug vrij, of neemt haar terug", en: "Releases the weighbridge, or takes it back"}
      lamp: relais W-tijd off
      only_if: ontgrendelknop W off or relais W on
      does: [relais W off while relais W on, relais W on]
    relais 143: {shown_as: ontgrendelknop 143, reset: relais 143-zuid off or relais 143-noord off, clause: punt-7}
    relais 171: {shown_as: ontgrendelknop 171, reset: relais 171-zuid off or relais 171-noord off, clause: punt-7}
    relais W: {shown_as: ontgrendelknop W, reset: relais W-tijd off, clause: punt-7}
    # The time runs from the signal's return to stop, also where an automatic route stays set behind the train.
    relais 143-zuid:
      rest: on
      follows: route 126 130 not to-6 and (route 128 not to-6 or beginknop 128 up and sein 128 stop)
      delay: 50
      clause: punt-7
    relais 143-noord:
      rest: on
      follows: route 192 196 not to-6 and (route 194 not to-6 or beginknop 194 up and sein 194 stop)
      delay: 100
      clause: punt-7
    relais 171-noord:
      rest: on
      follows: route 192 196 not to-6 and (route 194 not to-6 or beginknop 194 up and sein 194 stop)
      delay: 50
      clause: punt-7
    relais 171-zuid:
      rest: on
      follows: route 126 130 not to-6 and (route 128 not to-6 or beginknop 128 up and sein 128 stop)
      delay: 100
      clause: punt-7
    relais W-tijd:
      rest: on
      follows: >-
        route 126 130 not to-5 and (route 128 not to-5 or beginknop 128 up and sein 128 stop) and
        route 192 196 not to-5 and (route 194 not to-5 or beginknop 194 up and sein 194 stop)
      delay: 105
      clause: punt-7

    lampje Pmr:
      aliases: [Purmerend, aankondiging, aankondiging-Pmr, geel]
      colour: yellow
      clause: punt-3
      purpose: {nl: Een trein uit Purmerend is km 12.305 voorbij, en: A train from Purmerend has passed km 12.305}
      shows: {on: relais gemeld on and (sein 202 stop or relais gong off)}
    schel gong:
      aliases: [Pmr, Purmerend]
      clause: punt-3
      purpose: {nl: Gong voor een trein uit Purmerend, en: Gong for a train from Purmerend}
      shows: {ringing: relais gemeld on and relais gong off}
    lampje 604:
      aliases: [NX, NX-aankondiging]
      colour: yellow
      clause: punt-3
      purpose: {nl: "NX-aankondiging: de trein uit Purmerend is sein 604 voorbij", en: "NX announcement: the train from Purmerend has passed sein 604"}
      shows: {on: relais van-Pmr on and (rail Pmr-b occupied or rail Pmr-a occupied)}
    relais gemeld:
      clause: punt-3
      follows: relais van-Pmr on and (rail Pmr-c occupied or rail Pmr-b occupied or rail Pmr-a occupied)
    relais gong:
      follows: relais gemeld on
      delay: 8
      clause: punt-3
      provenance: reconstructed
      note: {nl: Hoe lang de gong klinkt is aangenomen., en: How long the gong sounds is assumed.}

  Rg:
    drukknop sluiten:
      aliases: [dicht, close]
      plate: ovp 70.9
      clause: punt-5
      purpose: {nl: Sluit het overpad, en: Closes the foot crossing}
      only_if: T schakelaar 3 reversed
      does: relais overpad on
    drukknop openen:
      aliases: [open]
      plate: ovp 70.9
      clause: punt-5
      purpose: {nl: Opent het overpad, en: Opens the foot crossing}
      only_if: T schakelaar 3 reversed
      does: relais overpad off

  Pk:
    schakelaar overpad:
      aliases: [ovp, "70.9"]
      plate: ovp 70.9
      clause: punt-5
      purpose: {nl: Houdt het overpad gesloten, en: Keeps the foot crossing closed}

outdoors:
  relais overpad: {reset: T schakelaar 3 normal, clause: punt-5}
  # A train from the south keeps the foot crossing closed for as long as it stands on track 1b.
  relais 1b:
    set: rail 133B 1b occupied and rail 1b locked and wissel 133 -
    reset: rail 1b free or T schakelaar 3 reversed
    clause: punt-5
