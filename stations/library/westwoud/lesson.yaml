lesson:
  title: {nl: Uw eerste trein, en: Your first train}
  about:
    nl: Nog nooit een handel gezien? In een paar minuten leert u handel, trekker en blokvenster kennen door zelf een trein door Westwoud te helpen. Er is geen cijfer, en de klok wacht op u.
    en: Never seen a lever? In a few minutes you get to know the lever, the trekker and the block window by seeing a train through Westwoud yourself. There is no grade, and the clock waits for you.
  scenario: stoptrein-oost
  opening:
    - do: T reverse handel 1
      title: {nl: Het handel, en: The lever}
      say:
        nl: Bovenaan ziet u de sporen, daaronder uw toestel. Elk handel trekt via draden aan iets buiten. Leg het oplichtende handel om, en kijk hoe wissel 1 op de tekening meegaat.
        en: At the top are the tracks, and below them your frame. Each lever, a handel, pulls wires to something outside. Reverse the one that is lit, and watch the points, wissel 1, move on the diagram.
    - do: T normal handel 1
      title: {nl: Normaal en omgelegd, en: Normal and reversed}
      say:
        nl: Een handel heeft twee standen. Als er geen trein is, ligt alles normaal. Leg het terug.
        en: A lever has two positions. When no train is about, everything lies normal. Put it back.
    - do: T reverse handel A1
      title: {nl: Probeer eens iets gevaarlijks, en: Try something dangerous}
      say:
        nl: Handel A1 zet het inrijsein veilig. Er ligt nog geen rijweg, dus dat mag niet. Probeer het toch.
        en: Handel A1 clears the home signal. No route has been set, so that would be unsafe. Try it all the same.
    - do: T check venster 5
      title: {nl: De sluiting hield u tegen, en: The locking stopped you}
      say:
        nl: Onder het toestel staat wat het handel vasthoudt. Kijk nu naar de ruitjes bovenin, de blokvensters. Die verbinden u met de buurposten. Klik op het ruitje van venster 5 om het af te lezen.
        en: Under the frame you can read what holds the lever. Now look at the small windows at the top, the block windows. They link you to the next boxes. Click the glass of venster 5 to read it.
  remarks:
    - do: T check trekker 8
      title: {nl: Er komt een trein, en: A train is coming}
      say:
        nl: Blokker kondigt een trein uit Hoorn aan. De lijn is enkelspoor, dus eerst overtuigt u zich ervan dat u niets die kant op kunt sturen. Controleren is kijken, niet bewegen.
        en: Blokker announces a train from Hoorn. The line is single, so first make sure that you cannot send anything that way. To check is to look, without moving anything.
    - do: T check venster 8
      title: {nl: "Wie heeft de lijn?", en: "Who has the line?"}
      say:
        nl: Is dit venster rood, dan heeft Hoorn de rijrichting.
        en: While this window is red, the direction of the line is Hoorn's.
    - do: T close overweg
      title: {nl: Hier helpt geen sluiting, en: No lock helps you here}
      say:
        nl: Niets belet u het sein veilig te zetten met de bomen open. Alleen het voorschrift verbiedt het, dus hier moet u zelf aan denken.
        en: Nothing stops you from clearing the signal with the barriers open. Only the instruction forbids it, so this one you must remember yourself.
    - do: T reverse handel 1
      title: {nl: Eerst de wissels, en: First the points}
      say:
        nl: De volgorde is altijd wissel, grendel, trekker, sein. Deze trein stopt op spoor I.
        en: The order is always points, bolt, trekker, signal. This train stops on track I.
    - do: T reverse handel G1
      title: {nl: Dan de grendel, en: Then the bolt}
      say:
        nl: De grendel zet de wisseltongen vast. Hij gaat alleen om als ze goed aanliggen.
        en: The bolt, a grendel, holds the point blades fast. It goes in only if they lie right.
    - do: T pull trekker 2
      title: {nl: De trekker, en: The trekker}
      say:
        nl: Een trekker staat voor één rijweg. Hij komt alleen uit als alle handels daarvoor goed liggen, en houdt ze dan vast.
        en: A trekker stands for one route. It comes out only if every lever lies right for that route, and then it holds them there.
    - do: T reverse handel A1
      title: {nl: Als laatste het sein, en: Last of all the signal}
      say:
        nl: Dit handel zat daarnet vast. De trekker heeft het vrijgemaakt. Kijk hoe de seinarm omhoog gaat.
        en: This lever was locked a moment ago. The trekker has freed it. Watch the arm of the signal rise.
    - do: T check venster 14
      title: {nl: Nu het vertrek, en: Now the departure}
      say:
        nl: De trein gaat door naar Hoogkarspel. Is dit venster wit, dan mag u die kant op zenden.
        en: The train goes on to Hoogkarspel. While this window is white, you may send trains that way.
    - do: T announce Hks
      title: {nl: Zeg het de buurpost, en: Tell the next box}
      say:
        nl: Hoogkarspel, afgekort Hks, moet weten dat er een trein komt.
        en: Hoogkarspel, Hks for short, must know that a train is coming.
    - do: T reverse handel 3
      title: {nl: Dezelfde volgorde, en: The same order again}
      say:
        nl: Wissels, grendel, trekker, sein, nu aan de andere kant van het station.
        en: Points, bolt, trekker, signal, now at the other end of the station.
    - do: T normal handel A1
      title: {nl: Achter de trein, en: Behind the train}
      say:
        nl: De trein is binnen. Breek de rijweg af in omgekeerde volgorde, het sein eerst.
        en: The train is in. Take the route down in the opposite order, the signal first.
    - do: T operate venster 5
      title: {nl: Het blokvenster, en: The block window}
      say:
        nl: Door dit venster te bedienen meldt u dat de lijn achter de trein leeg is. De stroom maakt een venster in Blokker vrij, en pas dan kan daar een volgende trein vertrekken.
        en: By operating this window you say that the line behind the train is empty. The current frees a window at Blokker, and only then can another train leave there.
    - do: T operate venster 15
      title: {nl: Eén trein per blok, en: One train to a section}
      say:
        nl: Nu sluit u zichzelf af. Uw eigen venster kunt u wel bedienen, maar niet vrijmaken. Dat doet Hoogkarspel, als de trein daar is.
        en: Now you lock yourself out. You can block your own window, but you cannot free it. Hoogkarspel does that, once the train is there.
  closing:
    nl: U hebt een trein binnengehaald en weer laten vertrekken. Handels bewegen wissels en seinen, een trekker legt de rijweg vast, en blokvensters houden de treinen uit elkaar. Aan de overweg moet u zelf denken.
    en: You have brought a train in and sent it on. Levers move points and signals, a trekker locks the route, and block windows keep trains apart. The level crossing is yours to remember.
