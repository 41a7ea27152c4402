clauses:
  - id: idea
    title: {nl: Het spoor is niet alleen van de trein, en: The railway has to share}
    nl: |
      Bij een **overweg** deelt de trein zijn weg met het verkeer, bij een **beweegbare brug** met de schepen. Beide kunnen opzij of wachten. De trein kan dat alleen als een sein het hem op tijd zegt.

      Handels in één toestel zijn makkelijk te koppelen. Maar een brug heeft zijn eigen machine, een eind van het seinhuis. Daar reikt geen sluiting.

      In dit model kan de brug alleen open met sleutel 1, die in het seinhuis hangt. Zo opent niemand hem buiten u om. Maar het sein weet van niets.
    en: |
      At a **level crossing**, an *overweg*, the train shares its way with the road, and at a **movable bridge**, a *brug*, with ships. Those can wait. The train can wait only if a signal tells it in time.

      Levers in one frame are easy to link. But a bridge has its own machinery, some way from the box, where the frame's locking does not reach.

      In this model the bridge can be opened only with a key, sleutel 1, which is kept in the box. So nobody opens it behind your back. But the signal knows nothing of it.
  - id: lock
    title: {nl: Een sleutel kan maar op één plek zijn, en: A key can be in only one place}
    nl: |
      Steek de sleutel in een slot op het toestel, en hij wordt een sluiting die u kunt meenemen:

      - Handel A kan alleen om als de sleutel in het toestel zit, en houdt hem daar dan vast.
      - De brug kan alleen open met de sleutel, en geeft hem pas terug als hij weer dicht is.

      Hebt u de sleutel in het toestel, dan *is* de brug dus dicht. U hoeft hem niet eens te zien.

      De overweg in dit model heeft met opzet geen sluiting. Het sein veilig zetten met de bomen open is **verboden, maar niet onmogelijk**. Weet van elk seinhuis wat het voor u bewaakt, en wat het aan u overlaat.
    en: |
      Put the key in a lock on the frame, and it becomes a piece of locking that you can carry:

      - Handel A can be reversed only with the key in the frame, and then holds it there.
      - The bridge can be opened only with the key, and gives it back only when it is closed again.

      So if the key is in your frame, the bridge *is* closed. You do not even have to see it.

      The crossing in this model has no lock, on purpose. Clearing the signal with the barriers open is **forbidden, but not impossible**. In every box, know what it guards for you and what it leaves to you.
  - id: real
    title: {nl: In de echte seinhuizen, en: In the real boxes}
    nl: |
      De Hembrug was een draaibrug met een beweegbaar deel van bijna 128 meter. Ook daar is een sleutel nodig om hem te openen, en een venstertje toont of de seinen bedienbaar zijn.

      In Koog=Zaandijk zijn de overwegbomen wel met de seinen gekoppeld. Het voorschrift van Westwoud noemt zo'n sluiting niet, dus daar moet u er zelf aan denken.
    en: |
      The Hembrug was a swing bridge with a moving span of nearly 128 metres. There too a key is needed to open it, and a small window shows whether the signals can be worked.

      At Koog=Zaandijk the barriers are interlocked with the signals. Westwoud's instruction names no such lock, so there you have to remember them yourself.

teaching:
  questions:
    spare:
      ask:
        nl: Iemand laat voor het gemak een tweede brugsleutel maken. Wat is het gevolg?
        en: For convenience, someone has a second bridge key made. What follows?
      answers:
        - say:
            nl: Niets, want de sloten zijn niet veranderd.
            en: Nothing, for the locks have not changed.
          why:
            nl: De sloten voelen alleen dat er een sleutel in zit, niet dat het de enige is.
            en: The locks feel only that a key is in them, not that it is the only one.
        - say:
            nl: Het sein kan veilig terwijl de brug open is.
            en: The signal can be cleared while the bridge is open.
          why:
            nl: Eén sleutel in het toestel, één in de brug. De hele sluiting rust erop dat er maar één is.
            en: One key in the frame, one in the bridge. The whole lock rests on there being only one.
          right: true
        - say:
            nl: Het wordt veiliger, want er is een reserve.
            en: It becomes safer, because there is a spare.
          why:
            nl: Een verloren sleutel houdt alleen treinen op. Een dubbele kan er een in het water laten rijden.
            en: A lost key only delays trains. A second one can put a train in the water.
    free:
      ask:
        nl: U staat in een seinhuis dat u niet kent. Het seinhandel is vrij. Is de overweg dan dicht?
        en: You are in a box that you do not know. The signal lever is free. Is the crossing closed, then?
      answers:
        - say:
            nl: Ja, anders zat het handel vast.
            en: Yes, or the lever would be locked.
          why:
            nl: Alleen als dit seinhuis die sluiting heeft. In dit model was het handel vrij met de bomen open.
            en: Only if this box has that lock. In this model the lever was free with the barriers open.
        - say:
            nl: Dat weet ik pas als ik gekeken heb.
            en: I do not know until I have looked.
          why:
            nl: Een vrij handel betekent dat geen sluiting bezwaar heeft. Wat verder moet, staat in het voorschrift.
            en: A free lever means that no lock objects. The instruction says what else is needed.
          right: true
