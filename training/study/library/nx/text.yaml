clauses:
  - id: idea
    title: {nl: Zeg alleen waarheen, en: Just say where to}
    nl: |
      Op een NX-tableau zitten geen handels, maar drukknoppen in een tekening van de sporen. De naam komt van *eNtrance-eXit*. U drukt op de **beginknop** bij het sein, en dan op de **eindknop** waar de trein heen moet.

      De rest doen relais, elektrische schakelaars. Ze laten motoren de wissels omleggen, leggen die vast, controleren of het spoor leeg is, en zetten als laatste het sein veilig. Het zijn de stappen uit de vorige hoofdstukken, in dezelfde volgorde.

      Een rijweg terugnemen heet **herroepen**: u trekt de beginknop uit. Dat gaat zo licht en zo snel, dat er een nieuw gevaar in zit.
    en: |
      An NX panel has no levers, but buttons in a drawing of the tracks. The name comes from *eNtrance-eXit*. You push the **entrance button**, the *beginknop*, at the signal, and then the **exit button**, the *eindknop*, where the train is to go.

      Relays, which are electric switches, do the rest. They have motors move the points, lock them, check that the track is empty, and last of all clear the signal. These are the steps of the earlier chapters, in the same order.

      To take a route back is to **cancel** it: you pull the entrance button. That is so light and so quick that it brings a new danger.
  - id: lock
    title: {nl: "Het sein meteen, de wissels later", en: "The signal at once, the points later"}
    nl: |
      Een sein springt in een oogwenk op rood, maar een trein stopt niet in een oogwenk. Wie vlak voor het sein rijdt, komt er toch voorbij.

      Daarom doet herroepen twee dingen op twee momenten. Het sein gaat **meteen** op stop. De rijweg blijft nog **twee minuten** vastliggen. In die tijd is de trein gestopt, of hij is de rijweg op gereden en houdt die zelf vast.

      Het tableau voelt waar treinen zijn. Is het spoor voor het sein leeg, dan is er niemand om te verrassen, en komt de rijweg direct vrij.
    en: |
      A signal turns red in an instant, but a train does not stop in one. A train that is close to the signal will pass it all the same.

      So cancelling does two things at two moments. The signal goes to stop **at once**. The route stays locked for **two minutes** more. By then the train has stopped, or it has run onto the route and holds that itself.

      The panel feels where trains are. If the track before the signal is empty, there is nobody to take by surprise, and the route comes free straight away.
  - id: real
    title: {nl: In de echte seinhuizen, en: In the real boxes}
    nl: |
      Zaandam heeft een NX-tableau. Een herroepen rijweg blijft er twee minuten vastliggen. Bij acht seinen vervalt die wachttijd als er geen trein nadert.

      Achter een trein hoeft u niets terug te leggen: de rijweg komt stuk voor stuk vrij achter de laatste as.
    en: |
      Zaandam has an NX panel. A cancelled route there stays locked for two minutes. At eight signals that wait is dropped if no train is approaching.

      Behind a train you have nothing to put back: the route comes free piece by piece behind the last axle.

teaching:
  questions:
    cancel:
      ask:
        nl: U herroept een rijweg terwijl er een trein nadert. Wat gebeurt er?
        en: You cancel a route while a train is approaching. What happens?
      answers:
        - say:
            nl: Het sein blijft nog twee minuten veilig.
            en: The signal stays clear for two more minutes.
          why:
            nl: Stop tonen mag nooit wachten. Misschien herroept u omdat er iemand op het spoor loopt.
            en: Showing stop must never wait. You may be cancelling because somebody is on the line.
        - say:
            nl: Het sein gaat op stop en de wissels zijn meteen vrij.
            en: The signal goes to stop and the points are free at once.
          why:
            nl: Zo werkte het tableau waarop de trein ontspoorde.
            en: That is how the panel worked on which the train was derailed.
        - say:
            nl: Het sein gaat op stop, en de wissels blijven nog vastliggen.
            en: The signal goes to stop, and the points stay locked for a while.
          why:
            nl: Kan de trein niet meer stoppen, dan vindt hij de weg die hem beloofd was.
            en: If the train cannot stop any more, it finds the way that it was promised.
          right: true
    empty:
      ask:
        nl: Waarom mag de wachttijd vervallen als het spoor voor het sein leeg is?
        en: Why may the wait be dropped when the track before the signal is empty?
      answers:
        - say:
            nl: Dan is er geen trein die te dichtbij is om te stoppen.
            en: Then no train is too close to stop.
          why:
            nl: Dat stuk spoor moet daarvoor wel lang genoeg zijn. In de eerste proef keek het tableau niet verder dan de voet van het sein.
            en: For that, the stretch must be long enough. In the first experiment the panel looked no further than the foot of the signal.
          right: true
        - say:
            nl: Dan lopen de wissels sneller om.
            en: Then the points move faster.
          why:
            nl: De wachttijd is er niet voor de wissels, maar om een trein te laten stoppen.
            en: The wait is not there for the points, but to let a train stop.
    same:
      ask:
        nl: Op een NX-tableau legt u geen wissel of grendel zelf. Waar is de volgorde wissel, grendel, sein gebleven?
        en: On an NX panel you set no points or bolts yourself. What has become of the order points, bolt, signal?
      answers:
        - say:
            nl: Die is met elektrische wissels niet meer nodig.
            en: Electric points no longer need it.
          why:
            nl: De gevaren zijn dezelfde gebleven, dus de volgorde ook.
            en: The dangers are the same, so the order is too.
        - say:
            nl: De relais werken hem af.
            en: The relays go through it.
          why:
            nl: Daarom duurt het even voor het sein veilig komt als er een wissel om moet.
            en: That is why the signal takes a moment to clear when points have to move.
          right: true
