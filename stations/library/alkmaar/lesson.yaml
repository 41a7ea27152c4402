lesson:
  title: {nl: Krukjes en toestemmingen, en: Krukjes and consents}
  about:
    nl: Nieuw in Alkmaar zijn de krukjes, en dat geen post een trein alleen kan binnenhalen. In post T haalt u in een paar minuten samen met post III één trein van Castricum binnen. Er is geen cijfer.
    en: New at Alkmaar are the krukjes, and that no post can bring a train in by itself. At post T you and post III bring in one train from Castricum, in a few minutes. There is no grade.
  follows_on: true
  scenario: t-van-castricum
  opening:
    - do: T reverse krukje 5R
      title: {nl: Het krukje, en: The krukje}
      say:
        nl: Een krukje legt een rijweg vast, net als een trekker. Veel krukjes hebben er twee, één naar links en één naar rechts. Probeer krukje 5 naar rechts, voor spoor Ib, en lees wat het tegenhoudt.
        en: A krukje locks a route, as a trekker does. Many have two, one to the left and one to the right. Try krukje 5 to the right, for track Ib, and read what holds it.
  remarks:
    - do: T ring III
      title: {nl: Wekken, en: Ringing}
      say:
        nl: De wissels en het sein aan de kant van Castricum zijn van post III. Vóór de trein wekt u om de rijweg te laten leggen. Is de trein binnen, dan wekt u om uw toestemming terug te vragen.
        en: The points and the signal at the Castricum end belong to post III. Before the train, you ring to have the road laid. Once the train is in, you ring to ask for your consent back.
    - do: T reverse handel 5
      title: {nl: Uw eigen deel, en: Your own share}
      say:
        nl: T bedient het midden van het station. Deze trein blijft op de eerste helft van spoor I, en dit handel houdt het sein naar de tweede helft op onveilig.
        en: T works the middle of the station. This train stays on the first half of track I, and this lever keeps the signal to the second half at stop.
    - do: T reverse krukje 5R
      title: {nl: Nu gaat het wel, en: Now it turns}
      say:
        nl: Post III heeft zijn wissels vastgelegd en meldt dat met uw venster 7. Het krukje houdt op zijn beurt de strijdige krukjes normaal.
        en: Post III has locked its points, and says so with your venster 7. The krukje in turn keeps the conflicting krukjes normal.
    - do: T operate venster 16
      title: {nl: De toestemming, en: The consent}
      say:
        nl: U bedient het inrijsein niet zelf. Met dit venster staat u post III toe het veilig te zetten, en legt u uw eigen krukje vast.
        en: You do not work the home signal yourself. With this window you allow post III to clear it, and you lock your own krukje.
    - do: T operate venster 7
      title: {nl: Alles gaat terug, en: Everything goes back}
      say:
        nl: Zolang u dit venster houdt, liggen de wissels van post III vast. Geef het daarom pas terug als de trein binnen is.
        en: For as long as you keep this window, the points at post III stay locked. So give it back only when the train is in.
  closing:
    nl: Elke post legt zijn eigen deel van de rijweg vast en meldt dat met een venster. T geeft als laatste toestemming, en na de trein gaat alles in omgekeerde volgorde terug. Elke post heeft hier een eigen leerpad.
    en: Each post locks its own share of the route and says so with a window. T gives the last consent, and after the train everything goes back in the opposite order. Each post has a path of its own here.
