clauses:
  - id: idea
    title: {nl: "U stuurt, niet de machinist", en: "You steer, not the driver"}
    nl: |
      Waar een spoor zich splitst, ligt een **wissel**: twee beweegbare stukken rail, de *tongen*, die de wielen de ene of de andere kant op leiden. U legt ze om met een handel. De machinist kan niet kiezen, en ziet pas op het laatst hoe ze liggen.

      Een veilig sein zegt hem dus meer dan „rijd maar”. Het zegt: de hele weg achter dit sein ligt goed.

      In dit model ligt wissel 1 rechtdoor, naar een spoor waar een goederentrein staat. De reizigerstrein moet afbuigen naar Bedorp. Het sein en het wissel hebben elk hun eigen handel, en weten niets van elkaar.
    en: |
      Where a track divides there is a set of **points**, in Dutch a *wissel*: two movable rails, the *blades*, that guide the wheels one way or the other. You move them with a lever. The driver cannot choose, and sees how they lie only at the last moment.

      So a clear signal tells him more than “go”. It says: the whole way beyond this signal is set right.

      In this model wissel 1 lies straight on, towards a track where a goods train stands. The passenger train has to turn off for Bedorp. The signal and the points each have their own lever, and know nothing of each other.
  - id: lock
    title: {nl: "Wissel, grendel, sein", en: "Points, bolt, signal"}
    nl: |
      Er kunnen twee dingen misgaan. Het wissel kan verkeerd liggen, en een tong kan op een kier staan, zodat een wiel ertussen komt.

      Tegen het tweede dient de **grendel**: een schuif die de tongen vastzet, en die alleen past als ze goed aanliggen. Tegen het eerste dient de sluiting tussen de handels. Samen dwingen ze één volgorde af:

      1. Leg het wissel, met handel 1.
      2. Vergrendel het, met handel G1. Nu zit handel 1 vast.
      3. Zet het sein veilig, met handel A. Nu zit ook handel G1 vast.

      Het sein komt altijd het laatst, want het is het enige dat de trein laat komen.
    en: |
      Two things can go wrong. The points can lie the wrong way, and a blade can stand ajar, so that a wheel gets behind it.

      Against the second there is the **bolt**, a *grendel*: a bar that holds the blades fast, and fits only if they lie tight. Against the first there is the locking between the levers. Together they enforce one order:

      1. Set the points, with handel 1.
      2. Bolt them, with handel G1. Now handel 1 is locked.
      3. Clear the signal, with handel A. Now handel G1 is locked as well.

      The signal always comes last, because it is the only thing that lets the train come.
  - id: real
    title: {nl: In de echte seinhuizen, en: In the real boxes}
    nl: |
      Bij meer wissels worden het te veel sluitingen om te onthouden. Ze staan daarom in een tabel, die u voor elk station vindt onder *Sluitingstabel*.

      In Westwoud zet één grendel twee wissels vast. Een andere houdt een stop-ontspoorblok op de rail, dat een weglopende wagen liever laat ontsporen dan het hoofdspoor op te laten rollen.
    en: |
      With more points there are too many locks to remember. So they are set out in a table, which you find for each station under *Locking table*.

      At Westwoud one bolt holds two sets of points. Another holds a derailer, a stop-ontspoorblok: better that a runaway wagon leaves the rails than that it rolls into a train's way.

teaching:
  questions:
    bolt:
      ask:
        nl: Het wisselhandel ligt goed. Waarom is er dan nog een grendel nodig?
        en: The points lever lies right. Why is a bolt needed as well?
      answers:
        - say:
            nl: Om het wissel om te leggen als het handel te zwaar gaat.
            en: To move the points when the lever is too heavy.
          why:
            nl: Een grendel beweegt de tongen niet. Hij zet ze vast waar ze liggen.
            en: A bolt does not move the blades. It holds them where they lie.
        - say:
            nl: Om de trein af te remmen.
            en: To slow the train down.
          why:
            nl: De trein merkt niets van de grendel. Die werkt alleen op de tongen.
            en: The train notices nothing of the bolt. It acts only on the blades.
        - say:
            nl: Het handel zegt wat u wilde, de grendel bewijst dat de tongen zo liggen en houdt ze daar.
            en: The lever says what you wanted; the bolt proves that the blades lie so, and keeps them there.
          why:
            nl: Staat een tong op een kier, dan past de grendel niet, en blijft het sein op stop.
            en: If a blade stands ajar the bolt does not fit, and the signal stays at stop.
          right: true
    undo:
      ask:
        nl: De trein is voorbij. In welke volgorde legt u de handels terug?
        en: The train has passed. In what order do you put the levers back?
      answers:
        - say:
            nl: Wissel, grendel, sein.
            en: Points, bolt, signal.
          why:
            nl: Dat is de volgorde van opbouwen. Nu zit het wissel nog vast door de andere twee.
            en: That is the order for setting up. Now the points are still held by the other two.
        - say:
            nl: Sein, grendel, wissel.
            en: Signal, bolt, points.
          why:
            nl: Elk handel houdt het vorige vast, dus het laatste moet als eerste terug.
            en: Each lever holds the one before, so the last must go back first.
          right: true
        - say:
            nl: Grendel, wissel, sein.
            en: Bolt, points, signal.
          why:
            nl: Dan zou het sein veilig staan boven een los wissel. De sluiting weigert dat.
            en: The signal would then be clear over loose points. The locking refuses that.
    stuck:
      ask:
        nl: Een handel wil niet om. Wat is de beste eerste gedachte?
        en: A lever will not move. What is the best first thought?
      answers:
        - say:
            nl: Ik heb iets overgeslagen.
            en: I have left something out.
          why:
            nl: Een weigering is een bericht. Zoek uit wat het handel vasthoudt, en waarom.
            en: A refusal is a message. Find out what holds the lever, and why.
          right: true
        - say:
            nl: Het toestel is kapot.
            en: The frame is broken.
          why:
            nl: Dat kan, maar wie dat het eerst denkt, gaat om een sluiting heen die juist een trein beschermt.
            en: It may be, but whoever thinks that first will work round a lock that is protecting a train.
