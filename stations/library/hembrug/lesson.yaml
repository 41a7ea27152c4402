lesson:
  title: {nl: Een brug en een ander blokstelsel, en: A bridge and another block system}
  about:
    nl: Nieuw op de Hembrug zijn de knoppen, de brug en Blokstelsel III, waarin u voor elke trein om ontblokking vraagt. In een paar minuten helpt u één trein naar Amsterdam. Er is geen cijfer.
    en: New at the Hembrug are the knobs, the bridge and Blokstelsel III, in which you ask for a release for every train. In a few minutes you see one train on its way to Amsterdam. There is no grade.
  follows_on: true
  scenario: naar-amsterdam
  opening:
    - do: Hmb take sleutel B.Brug
      title: {nl: De sleutel van de brug, en: The key to the bridge}
      say:
        nl: De brug draait alleen met deze sleutel. Probeer hem eens uit zijn kastje te nemen.
        en: The bridge swings only with this key. Try to take it from its box.
    - do: Hmb check knop 3
      title: {nl: De brug of de seinen, en: The bridge or the signals}
      say:
        nl: De sleutel komt pas vrij nadat knop 3 is omgelegd, en die knop houdt de seinen op onveilig. Het is dus de brug of een trein, nooit allebei. Kijk hoe knop 3 nu staat.
        en: The key comes free only after knop 3 has been reversed, and that knob keeps the signals at stop. So it is the bridge or a train, never both. See how knop 3 stands now.
  remarks:
    - do: Hmb operate venster 3
      title: {nl: Eerst vragen, en: Ask first}
      say:
        nl: In Blokstelsel III is het blok dicht tot de volgende post het opent. Blokpost Z vraagt daar nu om. Met dit venster laat u precies één trein toe.
        en: In Blokstelsel III a section is shut until the next post opens it. Block post Z is asking for that now. With this window you admit exactly one train.
    - do: Hmb request Hmw
      title: {nl: Nu vraagt u zelf, en: Now it is your turn to ask}
      say:
        nl: Ook uw eigen sein zit vast, tot Hemweg uw venster 2 vrijmaakt.
        en: Your own signal is locked too, until Hemweg frees your venster 2.
    - do: Hmb check venstertje seinen-bedienbaar
      title: {nl: "Ligt de brug vast?", en: "Is the bridge locked?"}
      say:
        nl: Een brug die dicht lijkt, is nog niet vergrendeld. Alleen als dit venstertje wit is, kan er veilig een trein over.
        en: A bridge that looks shut may not be bolted yet. Only while this venstertje is white can a train cross safely.
    - do: Hmb reverse knop 1
      title: {nl: Een knop in plaats van een handel, en: A knob in place of a lever}
      say:
        nl: Sein C wordt elektrisch bewogen. Zodra de knop om is, wordt de sper erboven blauw en blijft de brug vast tot de trein erover is.
        en: Sein C is moved electrically. Once the knob is over, the sper above it turns blue, and the bridge stays locked until the train is across.
    - do: Hmb half knop 1
      title: {nl: Terug in twee stappen, en: Back in two stages}
      say:
        nl: De trein heeft het sein zelf op onveilig gezet. Draai de knop half terug. Verder gaat hij pas als de sper weer vrij is.
        en: The train has put the signal back by itself. Turn the knob halfway back. It goes no further until the sper is free again.
    - do: Hmb operate venster 2
      title: {nl: Blokken achter de trein, en: Blocking behind the train}
      say:
        nl: Hiermee sluit u het blok naar Hemweg weer af. Voor een volgende trein moet u opnieuw vragen.
        en: This shuts the section to Hemweg again. For another train you have to ask anew.
  closing:
    nl: In Blokstelsel III vraagt en geeft u voor elke trein een ontblokking. De brug en de seinen sluiten elkaar uit. In het scenario ‘Een schip’ draait u de brug zelf open.
    en: In Blokstelsel III you ask for and give a release for every train. The bridge and the signals lock each other. In the scenario ‘A ship’ you swing the bridge yourself.
