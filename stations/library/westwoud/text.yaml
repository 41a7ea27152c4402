clauses:
  - id: art-1
    number: Art. 1
    title: {nl: Wie er meewerken, en: Who takes part}
    nl: |
      Vier personen werken samen. Ze worden met een afkorting aangeduid.

      - **T** is treindienstleider in post T van Westwoud.
      - **Hn** is treindienstleider in Hoorn.
      - **Bkr** is wachter van blokpost Blokker, tussen Hoorn en Westwoud.
      - **Hks** is treindienstleider in Hoogkarspel.
    en: |
      Four people work together. Each goes by a short name.

      - **T** is the signaller in charge at Westwoud, in post T.
      - **Hn** is the signaller in charge at Hoorn.
      - **Bkr** keeps Blokker block post, between Hoorn and Westwoud.
      - **Hks** is the signaller in charge at Hoogkarspel.
  - id: art-2
    number: Art. 2
    title: {nl: De ruststand en de haken, en: The normal position and the hooks}
    nl: |
      In rust staan alle handels van post T omhoog. Elk hoofdsein staat dan op onveilig, elk voorsein op
      langzaam rijden, en de wissels liggen zoals de tekening ze toont. Grendel 1 en grendel 3/4 laten hun
      wissels vrij. Grendel 2/St2 houdt wissel 2 en het stop-ontspoorblok juist vast, in de getekende stand.

      Bij de ruststand hoort ook dat trekker 8 uit staat en venster 8, het enkelspoorvenster, bediend is.
      Sein B kan daardoor niet veilig worden gezet.

      **Tegen een tweede trein van de andere kant.** Staat het inrijsein achter een trein op spoor I of II
      weer op onveilig, dan krijgt T het tegenoverliggende inrijsein voor datzelfde spoor niet om. Dat lukt
      pas weer als het uitrijsein aan die overkant een keer heen en terug is bewogen.

      **De haak.** Elk handel van een uitrijsein heeft aan de achterkant een haak (haak B, haak C). Een ruk
      daaraan telt als zo'n beweging van het uitrijsein en geeft de aankomsttrekker terug. T mag dat alleen
      doen als aan twee voorwaarden is voldaan: de trein is van het spoor af, en het uitrijsein heeft de
      trekker niet al losgemaakt.
    en: |
      At rest every handel in post T points up. All main signals are then at stop, all distants at caution,
      and the points lie as the drawing shows. Grendel 1 and grendel 3/4 leave their points free.
      Grendel 2/St2 is the exception: it holds wissel 2 and the derailer in the position drawn.

      At rest, too, trekker 8 is out and venster 8, the enkelspoorvenster, is blocked. That keeps
      sein B from being cleared.

      **Against a second train from the other end.** Once the home signal is back at stop behind a train on
      track I or II, T cannot clear the opposite home signal for that same track. It comes free when the exit
      signal at that far end has been cleared and put back once.

      **The hook.** Each exit signal's lever has a hook at the back (haak B, haak C). Pulling it counts as
      such a stroke of the exit signal, and gives the arrival trekker back. T may do so only if two things are
      true: the train is off the track, and the exit signal has not freed the trekker already.
  - id: art-3
    number: Art. 3
    title: {nl: Het blokstelsel, en: The block system}
    nl: |
      Zowel naar Hoorn als naar Hoogkarspel wordt met Blokstelsel C gereden. De artikelen hierna zeggen hoe dat in Westwoud gaat.
    en: |
      The lines to Hoorn and to Hoogkarspel are both worked under Blokstelsel C. The articles below say how that is done at Westwoud.
  - id: art-4
    number: Art. 4
    title: {nl: "Aankomst uit Hoorn, spoor I of II", en: "Arrival from Hoorn, track I or II"}
    nl: |
      1. T hoort van Bkr dat er een trein aankomt.
      2. T kijkt twee dingen na: trekker 8 moet uit staan en venster 8 moet bediend zijn.
      3. Voor spoor I neemt T trekker 2 en daarna handel A1, voor spoor II trekker 3 en handel A2. Voorsein Av gaat mee.
      4. Zodra Bkr achter de trein heeft geblokt, komt venster 5, het voorbijgangsvenster, vrij.
      5. In het hoofdspoor uit Hoorn ligt vóór wissel 1 een geïsoleerde spoorstaaf. De eerste as daarop maakt blokknopsper 5 (5b) vrij.
      6. Is de trein binnen, dan zet T alles terug en bedient venster 5, samen met de blokknopsper. Bij Bkr komt daardoor het bijbehorende venster vrij.
    en: |
      1. Bkr tells T that a train is coming.
      2. T looks at two things: trekker 8 must be out, and venster 8 must be blocked.
      3. For track I, T takes trekker 2 and then handel A1; for track II, trekker 3 and handel A2. Distant Av clears with it.
      4. As soon as Bkr has blocked behind the train, venster 5, the voorbijgangsvenster, comes free.
      5. The line from Hoorn has an insulated rail short of wissel 1. The first axle on it frees blokknopsper 5 (5b).
      6. With the train inside, T puts everything back and operates venster 5 together with its blokknopsper. This frees the matching window at Bkr.
  - id: art-5
    number: Art. 5
    title: {nl: "Vertrek naar Hoogkarspel, van spoor I of II", en: "Departure for Hoogkarspel, from track I or II"}
    nl: |
      1. T kijkt na of venster 14, het enkelspoorvenster, vrij is. Daarna meldt T aan Hks dat er een trein komt.
      2. T neemt trekker 18 (spoor I) of trekker 19 (spoor II), en dan handel C.
      3. Wissel 4 is geïsoleerd. Zolang de trein erop rijdt, hoort de schel te gaan. Na de laatste as zwijgt die, en laat de wisselstraatsper de trekker los.
      4. Is de trein weg, dan zet T alles terug en bedient venster 15, het blokvenster. Bij Hks komt daardoor het bijbehorende venster vrij.
      5. Venster 15 komt weer vrij als Hks op zijn beurt achter de trein heeft geblokt.
    en: |
      1. T looks to see that venster 14, the enkelspoorvenster, is free, and then tells Hks that a train is coming.
      2. T takes trekker 18 (track I) or trekker 19 (track II), and then handel C.
      3. Wissel 4 is insulated. The bell should ring for as long as the train is on it. After the last axle it stops, and the wisselstraatsper lets go of the trekker.
      4. With the train gone, T puts everything back and operates venster 15, the blokvenster. This frees the matching window at Hks.
      5. Venster 15 comes free again when Hks in turn has blocked behind the train.
  - id: art-6
    number: Art. 6
    title: {nl: "Aankomst uit Hoogkarspel, spoor I of II", en: "Arrival from Hoogkarspel, track I or II"}
    nl: |
      1. Het begint met een verzoek van Hks om ontblokking.
      2. T leent de rijrichting uit: eerst trekker 14 uit, dan venster 14 bedienen.
      3. Voor spoor I neemt T trekker 12 en daarna handel D1, voor spoor II trekker 13 en handel D2. Voorsein Dv gaat mee.
      4. Zodra Hks achter de trein heeft geblokt, komt venster 13, het voorbijgangsvenster, vrij.
      5. Zolang de trein op het geïsoleerde wissel 4 rijdt, hoort de schel te gaan. Na de laatste as zwijgt die, en komen zowel de wisselstraatsper van de trekker als blokknopsper 13 (13b) vrij.
      6. Is de trein binnen, dan zet T alles terug en bedient venster 13, samen met de blokknopsper. Bij Hks komt daardoor het bijbehorende venster vrij.
      7. Hks geeft de rijrichting terug. Venster 14 komt vrij, en T kan trekker 14 weer induwen.
    en: |
      1. It starts with Hks asking for a release.
      2. T lends the direction: first trekker 14 out, then operate venster 14.
      3. For track I, T takes trekker 12 and then handel D1; for track II, trekker 13 and handel D2. Distant Dv clears with it.
      4. As soon as Hks has blocked behind the train, venster 13, the voorbijgangsvenster, comes free.
      5. The bell should ring for as long as the train is on insulated wissel 4. After the last axle it stops, and both the trekker's wisselstraatsper and blokknopsper 13 (13b) come free.
      6. With the train inside, T puts everything back and operates venster 13 together with its blokknopsper. This frees the matching window at Hks.
      7. Hks hands the direction back. Venster 14 comes free, and T can push trekker 14 in again.
  - id: art-7
    number: Art. 7
    title: {nl: "Vertrek naar Hoorn, van spoor I of II", en: "Departure for Hoorn, from track I or II"}
    nl: |
      1. T verzoekt Hn om ontblokking. Als Hn die geeft, komt venster 8, het enkelspoorvenster, vrij.
      2. Nu kan trekker 8 naar binnen. T meldt aan Bkr dat er een trein komt.
      3. T zorgt dat de wissels goed liggen en neemt handel B.
      4. Is de trein weg, dan zet T alles terug en bedient venster 6, het blokvenster. Bij Bkr komt daardoor het bijbehorende venster vrij.
      5. Venster 6 komt weer vrij als Bkr op zijn beurt achter de trein heeft geblokt.
      6. Pas na het bericht van Hn dat de trein binnen is, geeft T de rijrichting terug: trekker 8 uit, dan venster 8 bedienen. Bij Hn komt daardoor het bijbehorende venster vrij.
    en: |
      1. T asks Hn for a release. When Hn gives it, venster 8, the enkelspoorvenster, comes free.
      2. Now trekker 8 can go in. T tells Bkr that a train is coming.
      3. T sees that the points lie right, and takes handel B.
      4. With the train gone, T puts everything back and operates venster 6, the blokvenster. This frees the matching window at Bkr.
      5. Venster 6 comes free again when Bkr in turn has blocked behind the train.
      6. Only after Hn reports that the train is in does T hand the direction back: trekker 8 out, then operate venster 8. This frees the matching window at Hn.
  - id: seinen
    title: {nl: De seinen, en: The signals}
    nl: |
      - Sein A1 en sein A2 laten treinen uit Hoorn binnen, op spoor I en op spoor II. Sein Av is hun voorsein.
      - Sein B (B1-2) geldt voor het vertrek van beide sporen naar Hoorn, en is ook bloksein.
      - Sein C (C1-2) geldt voor het vertrek van beide sporen naar Hoogkarspel, en is ook bloksein.
      - Sein D1 en sein D2 laten treinen uit Hoogkarspel binnen, op spoor I en op spoor II. Sein Dv is hun voorsein.

      Een trein die niet stopt kan in beide richtingen spoor II nemen.
    en: |
      - Sein A1 and sein A2 admit trains from Hoorn, to track I and to track II. Sein Av is their distant.
      - Sein B (B1-2) starts trains from either track towards Hoorn, and is also the block signal.
      - Sein C (C1-2) starts trains from either track towards Hoogkarspel, and is also the block signal.
      - Sein D1 and sein D2 admit trains from Hoogkarspel, to track I and to track II. Sein Dv is their distant.

      A train that does not stop may take track II, in either direction.
  - id: bediening
    title: {nl: "Wat T bedient, en de overweg", en: "What T works, and the level crossing"}
    nl: |
      Vanuit de post bedient T alle genoemde seinen, wissel 1, wissel 3 en wissel 4, en grendel 1, grendel 2/St2 en grendel 3/4.

      De bomen en de stoplantaarns van de overweg in de Zuidbroekerstraatweg hebben hun bediening buiten, op het perron bij de post.
    en: |
      From the post T works all the signals named, wissel 1, wissel 3 and wissel 4, and grendel 1, grendel 2/St2 and grendel 3/4.

      The barriers and stop lanterns of the Zuidbroekerstraatweg level crossing are worked outside, on the platform by the post.
  - id: algemeen
    general: true
    title: {nl: Algemene regels, en: General rules}
    provenance: reconstructed
    note:
      nl: Dit staat niet in het voorschrift. Het zijn de regels die de oefening toepast waar het voorschrift zwijgt.
      en: This is not in the instruction. These are the rules that the trainer applies where the instruction is silent.
    nl: |
      - Niets in het toestel let op de overweg. Sluit de bomen zelf voor elke trein die hem nog voor zich heeft, en open ze als hij er geheel over is.
      - Werk van wissels via grendels en trekker naar het sein, en in omgekeerde volgorde terug. Leg geen wissel om onder een trein.
      - Een sper of venster dat niet vrijkomt, kan na het verbreken van het zegel met de hand worden vrijgemaakt. Dat mag alleen als het geen trein meer beschermt. Verder blijft elk zegel heel.
      - Bedien een sein alleen als de weg erachter vrij is. Laat wissels, bomen en bruggen daarna liggen tot de hele trein erover is.
      - Een trein mag alleen opdracht krijgen een onveilig sein voorbij te rijden als een storing dat sein op onveilig houdt. Zijn weg moet dan goed liggen, vrij zijn, en zover als het toestel dat toelaat verzekerd en afgesloten.
    en: |
      - Nothing in the apparatus watches the crossing. Close the barriers yourself for every train that has still to cross it, and open them when all of it is over.
      - Work from points through grendels and trekker to the signal, and back in the opposite order. Never move points under a train.
      - A sper or window that fails to come free can be freed by hand once its seal is broken. That is allowed only when it no longer protects a train. Otherwise every seal stays whole.
      - Clear a signal only when the road beyond it is free. Then leave points, barriers and bridges alone until the whole train is over them.
      - A train may be ordered past a signal at stop only when a failure keeps that signal at stop. Its road must then be set and free, and secured and closed as far as the apparatus allows.
