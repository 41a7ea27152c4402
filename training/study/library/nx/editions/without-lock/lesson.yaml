lesson:
  title: {nl: Op het laatste moment, en: At the last moment}
  about:
    nl: Dit tableau let niet op naderende treinen. U legt een rijweg, en bedenkt u als de trein er bijna is.
    en: This panel takes no notice of approaching trains. You set a route, and change your mind when the train is almost there.
  scenario: experiment
  experiment:
    - do: T push beginknop 2
      title: {nl: "Waar begint de rijweg?", en: "Where does the route begin?"}
      say:
        nl: Druk op de knop bij sein 2.
        en: Push the button at sein 2.
    - do: T push eindknop B
      title: {nl: "En waar eindigt hij?", en: "And where does it end?"}
      say:
        nl: De trein gaat naar Bedorp. Meer hoeft u niet te zeggen.
        en: The train is going to Bedorp. That is all you need to say.
    - wait: train 1 on close
      title: {nl: Het sein is veilig, en: The signal is clear}
      say:
        nl: De trein nadert met 90 km/h.
        en: The train approaches at 90 km/h.
    - do: T pull beginknop 2
      title: {nl: "Telefoon: hij moet naar Cedorp!", en: "The telephone: it must go to Cedorp!"}
      say:
        nl: De trein is nog voor het sein, dus het lijkt te kunnen. Herroep de rijweg.
        en: The train has not reached the signal yet, so there seems to be time. Cancel the route.
    - do: T push beginknop 2
      title: {nl: "Vlug, een nieuwe rijweg", en: "Quick, a new route"}
      say:
        nl: Het sein is rood en het wissel is los. Begin opnieuw bij sein 2.
        en: The signal is red and the points are free. Begin again at sein 2.
    - do: T push eindknop C
      title: {nl: Naar Cedorp, en: To Cedorp}
      say:
        nl: De motor heeft zes seconden nodig om het wissel om te leggen.
        en: The motor needs six seconds to move the points.
    - accident: points-under-train
      title: {nl: De trein remt uit alle macht, en: The train brakes as hard as it can}
      say:
        nl: Hij is er in minder dan vijf.
        en: It will be there in less than five.
  closing:
    nl: De trein schoot door het rode sein en ontspoorde op het wissel, dat halverwege stond. Het spoor was leeg toen u drukte, maar het was al beloofd.
    en: The train slid past the red signal and was derailed on the points, which were half-way over. The track was empty when you pushed, but it had been promised.
