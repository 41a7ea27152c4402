lesson:
  title: {nl: Van begin naar eind, en: From entrance to exit}
  about:
    nl: Nieuw in Zaandam is het NX-tableau. U wijst begin en eind van een rijweg aan, en de relais doen de rest. In een paar minuten leidt u één trein door het station. Er is geen cijfer.
    en: New at Zaandam is the NX panel. You point out where a route begins and ends, and the relays do the rest. In a few minutes you take one train through the station. There is no grade.
  follows_on: true
  scenario: doorgaand-noord
  opening:
    - do: T check beginknop 128
      title: {nl: Geen handels meer, en: No more levers}
      say:
        nl: De knoppen staan in de tekening van het spoor. Bij een sein staat een grote beginknop, en waar een rijweg kan eindigen een kleine eindknop. Klik op het nummer van beginknop 128, aan de kant van Amsterdam.
        en: The buttons stand in the drawing of the track. At a signal is a large beginknop, and wherever a route can end a small eindknop. Click the number of beginknop 128, at the Amsterdam end.
  remarks:
    - do: T route 128 to track 2
      title: {nl: Twee knoppen voor één rijweg, en: Two buttons for one route}
      say:
        nl: Druk op het begin en dan op het eind. De wissels lopen vanzelf om en komen vast te liggen. Sein 128 blijft nog even op onveilig, want eerst wordt het wegverkeer op de overweg gewaarschuwd.
        en: Press the entrance and then the exit. The points run over by themselves and are locked. Sein 128 stays at stop a little longer, because the road traffic at the crossing is warned first.
    - do: T route 150 to track 2a
      title: {nl: Van sein tot sein, en: From signal to signal}
      say:
        nl: Een rijweg reikt tot het volgende sein, en daar begint de volgende. De beginknop brandt rood als de rijweg is ingesteld, en geel als het sein een trein toelaat.
        en: A route reaches to the next signal, and the next route begins there. The beginknop glows red once the route is set, and yellow when the signal admits a train.
    - do: T route 178 to Wm-RS
      title: {nl: Niets terug te leggen, en: Nothing to put back}
      say:
        nl: Deze rijweg leidt het station uit, naar het rechterspoor (RS) richting Wormerveer. Kijk daarna hoe de trein zijn rijwegen sectie voor sectie achter zich vrijmaakt.
        en: This route leads out of the station, to the right-hand line (RS) for Wormerveer. Then watch the train free its routes behind it, section by section.
  closing:
    nl: U kiest begin en eind, het tableau legt de wissels vast en bedient het sein, en de trein geeft alles weer vrij. Een verkeerde rijweg herroept u door de beginknop uit te trekken. Hij kan dan nog twee minuten vast blijven.
    en: You choose entrance and exit, the panel locks the points and works the signal, and the train frees it all again. You cancel a wrong route by pulling its beginknop. It may then stay locked for two more minutes.
