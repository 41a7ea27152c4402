clauses:
  - id: idea
    title: {nl: Uit het zicht is niet weg, en: Out of sight is not gone}
    nl: |
      Tussen twee seinhuizen ligt meer spoor dan u kunt overzien. Een tijdje wachten voor u de volgende trein stuurt, helpt niet: de eerste kan om de bocht stilstaan.

      Daarom is de lijn verdeeld in stukken, **blokken**, met één regel: *in een blok is hoogstens één trein*. Of uw trein eruit is, weet alleen de post aan het andere eind.

      Die zegt het u met een **blokvenster**, een ruitje dat hier wit toont als het *vrij* is. Achter uw trein *bedient* u venster 1: het is dan *geblokt*, en wordt rood. Zelf kunt u het niet meer wit maken. Dat kan alleen Bedorp, met stroom door een draad, als de trein daar binnen is.
    en: |
      Between two signal boxes there is more track than you can see. Waiting a while before you send the next train does not help: the first may be standing round the bend.

      So the line is divided into **block sections**, with one rule: *at most one train to a section*. Only the box at the far end knows whether your train has left it.

      It tells you through a **block window**, a *blokvenster*: a small pane that here shows white while it is *free*. Behind your train you *operate* venster 1: it is then *blocked*, and turns red. You cannot make it white again yourself. Only Bedorp can, with a current along a wire, once the train has arrived there.
  - id: lock
    title: {nl: Een slot met de sleutel bij de buren, en: A lock whose key is next door}
    nl: |
      Een rood ruitje kunt u over het hoofd zien. Daarom zit het venster aan het seinhandel vast: zolang venster 1 rood is, kan handel A niet om. En het bedienen vergeten helpt niet, want na één trein blijft het handel ook vast.

      Ook Bedorp kan zich niet vergissen. Zijn blokknop zit vast door een **blokknopsper**, tot de trein daar over een geïsoleerde spoorstaaf is gereden.

      Dit model werkt als Blokstelsel C. In Blokstelsel III is de ruststand omgekeerd:

      | wanneer | Blokstelsel C | Blokstelsel III |
      |---|---|---|
      | Zonder treinen is uw blokvenster | vrij | geblokt |
      | Voor een trein | hoeft u niet om het blok te vragen | vraagt u de volgende post om ontblokking |
      | Is de trein daar binnen, dan | maakt die post uw venster vrij | blijft uw venster geblokt, tot u opnieuw vraagt |
    en: |
      A red pane can be overlooked. So the window is tied to the signal lever: while venster 1 is red, handel A cannot be reversed. Forgetting to operate it does not help either, for after one train the lever stays locked too.

      Nor can Bedorp slip up. Its plunger is held by a lock, the **blokknopsper**, until the train has run over an insulated rail there.

      This model works like the system called Blokstelsel C. Blokstelsel III rests the other way round:

      | when | Blokstelsel C | Blokstelsel III |
      |---|---|---|
      | With no train about, your window is | free | blocked |
      | Before a train | you need not ask for the section | you ask the next box for a release, an ontblokking |
      | Once the train has arrived there | that box frees your window | your window stays blocked, until you ask again |
  - id: real
    title: {nl: In de echte seinhuizen, en: In the real boxes}
    nl: |
      Westwoud werkt met Blokstelsel C, Koog=Zaandijk en de Hembrug met Blokstelsel III. Hoe III werkt, is hier uit die twee voorschriften afgeleid.

      Om een venster te bedienen hield men de blokknop ingedrukt en draaide men aan de inductor, die de stroom opwekte. Let op: rood betekent niet bij elk venster „geblokt”. De kleur hangt van zijn taak af.
    en: |
      Westwoud works with Blokstelsel C, and Koog=Zaandijk and the Hembrug with Blokstelsel III. How III works is inferred here from those two instructions.

      To operate a window, one held its plunger down and cranked the inductor, which made the current. Take care: red does not mean “blocked” on every window. The colour depends on its job.

teaching:
  questions:
    who:
      ask:
        nl: Uw blokvenster is rood. Wie maakt het weer wit?
        en: Your block window is red. Who makes it white again?
      answers:
        - say:
            nl: Ikzelf, als de trein lang genoeg weg is.
            en: I do, when the train has been gone long enough.
          why:
            nl: "Tijd bewijst niets: de trein kan stilstaan. U kunt uw venster alleen blokken."
            en: "Time proves nothing: the train may be standing still. You can only block your own window."
        - say:
            nl: De post aan het eind van het blok.
            en: The box at the far end of the section.
          why:
            nl: Alleen daar is te zien dat de trein het blok uit is.
            en: Only there can it be seen that the train has left the section.
          right: true
        - say:
            nl: De trein, als hij mijn sein voorbij is.
            en: The train, once it has passed my signal.
          why:
            nl: Dan begint hij juist aan het blok.
            en: At that moment it is only just entering the section.
    sper:
      ask:
        nl: Waarom zit de blokknop van Bedorp vast tot de trein daar over een rail is gereden?
        en: Why is Bedorp's plunger held until the train has run over a rail there?
      answers:
        - say:
            nl: Anders kan Bedorp een blok teruggeven waar de trein nog in is.
            en: Otherwise Bedorp could give back a section with the train still in it.
          why:
            nl: Uw witte venster is niet meer waard dan de handeling die het vrijmaakte. De blokknopsper laat de trein meetekenen.
            en: Your white window is worth no more than the act that freed it. The blokknopsper makes the train countersign.
          right: true
        - say:
            nl: Om Bedorp te waarschuwen dat er een trein komt.
            en: To warn Bedorp that a train is coming.
          why:
            nl: Dat deed u al, door uw venster te bedienen. De sper gaat over het einde van de rit.
            en: You did that already, by operating your window. This lock is about the end of the journey.
    three:
      ask:
        nl: U werkt met Blokstelsel III. De lijn is al een uur leeg, en uw blokvenster is geblokt. Wat doet u voor de volgende trein?
        en: You work with Blokstelsel III. The line has been empty for an hour, and your block window is blocked. What do you do for the next train?
      answers:
        - say:
            nl: Ik meld een storing.
            en: I report a failure.
          why:
            nl: In stelsel C zou dit vreemd zijn. In III is geblokt de ruststand.
            en: In system C this would be odd. In III, blocked is how the window rests.
        - say:
            nl: Ik wacht tot het vanzelf vrijkomt.
            en: I wait for it to come free by itself.
          why:
            nl: Dan wacht u lang. De volgende post geeft het blok pas als u erom vraagt.
            en: You would wait a long time. The next box gives the section only when you ask.
        - say:
            nl: Ik vraag de volgende post om ontblokking.
            en: I ask the next box for a release.
          why:
            nl: In III is de lijn dicht, tenzij hij voor één trein is opengezet.
            en: In III the line is closed, unless it has been opened for one train.
          right: true
