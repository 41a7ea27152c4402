clauses:
  - id: idea
    title: {nl: Het gat achter het sein, en: The gap behind the signal}
    nl: |
      De weg van een trein door de wissels heet zijn **rijweg**, of *wisselstraat*. Voor elke rijweg is er een handgreep, de **trekker**. Die komt alleen uit als alle wissels goed liggen, houdt ze dan vast, en maakt het seinhandel vrij. De grendel is in dit model weggelaten.

      Dat lijkt sluitend: het sein houdt de trekker, de trekker houdt de wissels. Maar een sein moet u altijd op stop kunnen zetten, en daarmee laat de hele keten los.

      Een trein is lang. Als zijn laatste wagen het sein voorbij is, rijdt hij nog midden op de wissels. De handels weten dat niet: ze voelen alleen elkaar.
    en: |
      A train's way through the points is its **route**, in Dutch a *wisselstraat*. Each route has a pull handle, the **trekker**. It comes out only if all the points lie right, then holds them, and frees the signal lever. This model leaves the bolt out.

      That looks watertight: the signal holds the trekker, and the trekker holds the points. But you must always be able to put a signal to stop, and with that the whole chain lets go.

      A train is long. When its last carriage has passed the signal, it is still in the middle of the points. The levers do not know that: they feel only each other.
  - id: lock
    title: {nl: Alleen de trein laat los, en: Only the train lets go}
    nl: |
      Het toestel moet de trein kunnen voelen. Daarvoor is een stuk rail elektrisch van de rest gescheiden: de **geïsoleerde spoorstaaf**. De wielen en assen van een trein sluiten daar een stroomkring.

      Zodra u trekker 2 uittrekt, valt er een pal in: de **wisselstraatsper**, kortweg sper. Die laat pas los als de trein op die rail is geweest *en er weer af is*.

      U legt de rijweg dus zelf vast, maar u kunt hem niet zelf losmaken. **Dat doet de trein, door voorbij te zijn.**
    en: |
      The frame has to be able to feel the train. For that, a length of rail is electrically cut off from the rest: the **insulated rail**. There a train's wheels and axles close a circuit.

      As soon as you pull trekker 2, a catch drops in: the **route lock**, a *wisselstraatsper* or sper for short. It lets go only when the train has been on that rail *and has left it again*.

      So you lock the route yourself, but you cannot unlock it yourself. **The train does that, by having passed.**
  - id: real
    title: {nl: In de echte seinhuizen, en: In the real boxes}
    nl: |
      In Westwoud luidt een schel zolang de trein over het geïsoleerde wissel rijdt. Als die zwijgt, is de sper vrij. Voor de wissels aan de kant van Hoorn noemt het voorschrift geen sper: daar moet u zelf wachten.

      In Alkmaar doet een draaibaar krukje het werk van de trekker.
    en: |
      At Westwoud a bell rings while the train runs over the insulated points. When it stops, the sper is free. For the points at the Hoorn end the instruction names no sper: there you have to do the waiting yourself.

      At Alkmaar a small turning handle, a krukje, does the work of the trekker.

teaching:
  questions:
    release:
      ask:
        nl: Wat maakt de wisselstraatsper vrij?
        en: What frees the route lock?
      answers:
        - say:
            nl: Het terugleggen van het seinhandel.
            en: Putting the signal lever back.
          why:
            nl: Dat kan al terwijl de trein nog op de wissels rijdt. Juist dat gat moet de sper dichten.
            en: That can be done while the train is still on the points. It is the very gap that the sper has to close.
        - say:
            nl: Het eerste wiel dat de geïsoleerde spoorstaaf raakt.
            en: The first wheel that touches the insulated rail.
          why:
            nl: Dan moet de rest van de trein nog over het wissel.
            en: The rest of the train has then still to cross the points.
        - say:
            nl: Het laatste wiel dat de geïsoleerde spoorstaaf verlaat.
            en: The last wheel that leaves the insulated rail.
          why:
            nl: Pas dan is zeker dat de hele trein eroverheen is, hoe lang of traag hij ook is.
            en: Only then is it certain that the whole train is over, however long or slow it is.
          right: true
    signal:
      ask:
        nl: Waarom houdt de sper de trekker vast, en niet het seinhandel?
        en: Why does the sper hold the trekker, and not the signal lever?
      answers:
        - say:
            nl: Een sein moet op elk moment op stop kunnen.
            en: A signal must be able to go to stop at any moment.
          why:
            nl: Ziet u iets op het spoor, dan kunt u de trein nog waarschuwen, terwijl zijn wissels vast blijven liggen.
            en: If you see something on the line you can still warn the train, while its points stay locked.
          right: true
        - say:
            nl: Het sein doet er niet meer toe als de trekker uit is.
            en: The signal no longer matters once the trekker is out.
          why:
            nl: De machinist ziet de trekker niet. Alleen het sein laat hem komen of stoppen.
            en: The driver cannot see the trekker. Only the signal lets him come or stops him.
    never:
      ask:
        nl: U trekt de trekker uit, en dan blijkt de trein niet te komen. Wat nu?
        en: You pull the trekker, and then the train turns out not to be coming. What now?
      answers:
        - say:
            nl: Ik duw hem weer in.
            en: I push it back in.
          why:
            nl: De sper is al ingevallen, en kan niet weten dat er niets komt.
            en: The sper has dropped in already, and cannot know that nothing is coming.
        - say:
            nl: De rijweg blijft vastliggen.
            en: The route stays locked.
          why:
            nl: Dat is de prijs van deze sluiting. Er is een verzegelde noodbediening voor, die u in het laatste hoofdstuk ziet.
            en: That is the price of this lock. There is a sealed emergency release for it, which you meet in the last chapter.
          right: true
