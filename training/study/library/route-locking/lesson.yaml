lesson:
  title: {nl: De trein houdt zijn weg vast, en: The train holds its own route}
  about:
    nl: Wees weer net zo haastig. Op de trekker zit nu een sper.
    en: Be just as hasty again. The trekker now has a sper.
  scenario: experiment
  experiment:
    - do: T pull trekker 2
      title: {nl: Let op de sper, en: Watch the sper}
      say:
        nl: "Trek de trekker uit, en let op het venstertje van sper 2. Blauw betekent: de rijweg ligt vast."
        en: Pull the trekker, and watch the little window of sper 2. Blue means that the route is locked.
    - do: T reverse handel A
      title: {nl: Laat de trein komen, en: Let the train come}
      say:
        nl: Zet het sein veilig, net als daarnet.
        en: Clear the signal, just as before.
    - wait: train 1 past sein A
      title: {nl: Daar komt hij, en: Here it comes}
      say:
        nl: De klok stopt op hetzelfde ogenblik.
        en: The clock will stop at the same moment.
    - do: T normal handel A
      title: {nl: Het sein kan altijd terug, en: The signal can always go back}
      say:
        nl: De sper houdt het sein niet vast. Stop tonen moet altijd kunnen.
        en: The sper does not hold the signal. You must always be able to show stop.
    - do: T push trekker 2
      refused_by: sper 2
      title: {nl: Nu de trekker, en: Now the trekker}
      say:
        nl: De trein staat weer midden op het wissel. Probeer de rijweg af te breken.
        en: The train is in the middle of the points again. Try to take the route down.
    - wait: sper 2 free
      title: {nl: De sper houdt hem vast, en: The sper holds it}
      say:
        nl: Kijk naar het venstertje als de laatste wagen het wissel verlaat.
        en: Watch the little window as the last carriage leaves the points.
    - do: T push trekker 2
      title: {nl: "Wit: de trein is eraf", en: "White: the train is off"}
      say:
        nl: De trein heeft de sper zelf vrijgemaakt. Nu kan de trekker terug.
        en: The train itself has freed the sper. Now the trekker can go back.
    - do: T reverse handel 1
      title: {nl: Klaar voor de volgende, en: Ready for the next one}
      say:
        nl: Leg het wissel naar Cedorp. Er staat niets meer op.
        en: Set the points for Cedorp. There is nothing on them now.
  closing:
    nl: Dezelfde handgrepen in dezelfde volgorde. De sper liet u alleen een paar seconden wachten.
    en: The same moves in the same order. All that the sper did was make you wait a few seconds.
