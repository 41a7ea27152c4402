clauses:
  - id: emplacement
    title: {nl: Het emplacement, en: The layout}
    provenance: reconstructed
    note:
      nl: Er is geen tekening gezien. De sporen, de maten en wat elk handel bedient zijn zo gekozen dat elke kolom van de tabellen een rijweg geeft.
      en: No drawing was seen. The tracks, their lengths and what each handel works were chosen so that every column of the tables gives a route.
    nl: |
      Heerhugowaard ligt links, Castricum rechts. De sporen I tot en met IV hebben een a-helft aan de kant van Heerhugowaard en een b-helft aan de kant van Castricum.

      - Tussen de helften liggen twee kruiswissels, die T bedient. Perronseinen dekken ze; die heten hier P1a tot P4b en komen veilig met het krukje van de doorgaande rijweg. Het handel dat T omlegt voor een trein die op de eerste helft blijft, houdt zo'n sein op stop.
      - De tabellen noemen alleen wissel 1, 2, 3, 73 en 91 bij naam. De andere heten hier naar hun post en hun handel: wissel T.13 ligt aan handel 13 van post T. Handels waarvoor geen wissel is getekend, tellen in de sluitingen gewoon mee.
      - Spoor b wordt in beide richtingen bereden. Heerhugowaard laat daarom met sein 636 één trein tegelijk toe.
      - De lantaarns H1 tot H4 staan voor de handseinen van Bgl. Alleen zijn rangeerdeel let erop.
    en: |
      Heerhugowaard lies to the left and Castricum to the right. Tracks I to IV have an "a" half at the Heerhugowaard end and a "b" half at the Castricum end.

      - Two scissors crossovers, worked by T, lie between the halves. Platform signals guard them; here they are called P1a to P4b, and they clear with the krukje of the route through. The handel that T reverses for a train that stays on the first half keeps such a signal at stop.
      - The tables name only wissel 1, 2, 3, 73 and 91. The others are called after their post and handel: wissel T.13 is on handel 13 of post T. Handels whose points are not drawn still count in the locking.
      - Line b is used in both directions, so Heerhugowaard admits one train at a time with sein 636.
      - Lanterns H1 to H4 stand for Bgl's hand signals. Only his own movement heeds them.
  - id: post-i
    title: {nl: Post I, en: Post I}
    provenance: reconstructed
    note:
      nl: De bladen van post I ontbreken. Dit volgt uit de handelingen van I waarnaar T en II verwijzen; de veldnummers zijn aangenomen.
      en: Post I's pages are missing. This follows from the steps of I that T and II cite; the field numbers are assumed.
    nl: |
      Post I werkt altijd vanzelf. Hij legt de wissels aan de kant van Heerhugowaard en bedient de uitrijseinen C.

      Voor een trein van Heerhugowaard wordt I door T gewekt (1). Voor spoor 6 of 7 wekt hij II (2) en wacht op diens venster (3). Hij legt de wisselstraat vast en geeft T het venster
      van dat spoor (8). Komt het terug (9), dan geeft hij ook II zijn venster terug (11).

      Voor een trein van Castricum naar een a-spoor houdt I zijn kant van dat spoor vrij, en meldt dat met een venster aan T.
    en: |
      Post I always works itself. It lays the points at the Heerhugowaard end and works the C exit signals.

      For a train from Heerhugowaard, T rings post I (1). For track 6 or 7 it rings II (2) and waits for II's window (3). It locks the route and gives T the window
      for that track (8). When that comes back (9), it returns II's window too (11).

      For a train from Castricum to an "a" track, post I keeps its end of that track clear, and tells T so with a window.
  - id: ii-aanvulling
    title: {nl: "Post II: de ontbrekende tabellen", en: "Post II: the missing tables"}
    provenance: reconstructed
    note:
      nl: Van post II is één tabel bewaard. Die noemt de krukjes 14 tot en met 20, maar niet waarvoor ze dienen.
      en: One table of post II survives. It names krukjes 14 to 20, but not what they are for.
    nl: |
      Wordt II gewekt, dan legt hij de handels en het krukje van het spoor om en bedient het venster. Komt dat terug, dan gaat alles normaal.

      | beweging | krukje | venster |
      |---|---|---|
      | van Castricum op IVb | krukje 14 | venster 14, aan III |
      | van Castricum op 5, 6, 7 | krukje 15, 16, 17 | venster 15, aan T |
      | naar Castricum van IVb, 5, 6, 7 | krukje 14, 15, 16, 17 | venster 17, aan III |
      | naar Heerhugowaard van 6, 7 | krukje 18, 19 | venster 18, aan I |
    en: |
      When rung, II reverses the handels and the krukje for the track and operates the window. When that comes back, everything is restored.

      | movement | krukje | window |
      |---|---|---|
      | from Castricum to IVb | krukje 14 | venster 14, to III |
      | from Castricum to 5, 6, 7 | krukje 15, 16, 17 | venster 15, to T |
      | to Castricum from IVb, 5, 6, 7 | krukje 14, 15, 16, 17 | venster 17, to III |
      | to Heerhugowaard from 6, 7 | krukje 18, 19 | venster 18, to I |
  - id: vertrek
    title: {nl: Vertrekkende treinen, en: Departures}
    provenance: reconstructed
    note:
      nl: Alleen de vertrektabellen van post IV zijn bewaard. De krukjes staan in de aankomsttabellen; hun spoor is afgeleid uit de aankomsten die ze uitsluiten. Seinen en vensters zijn aangenomen.
      en: Only post IV's departure tables survive. The krukjes appear in the arrival tables; their tracks are inferred from the arrivals that they exclude. Signals and windows are assumed.
    nl: |
      **Naar Heerhugowaard.** T wekt IV en I, en wacht op venster 33 (spoor a) of venster 34 (spoor b). T legt het krukje van het vertrekspoor om en bedient
      venster 35 (a) of venster 36 (b); post I zet het sein veilig. Komt dat venster terug, dan legt T het krukje normaal. Is de trein de overweg over, dan krijgt IV zijn venster terug.

      **Naar Castricum.** T wekt III, legt het krukje van het vertrekspoor om en bedient venster 1. Voor spoor IVb, 5, 6 of 7 wekt III post II en wacht op venster 13.
      III legt de handels en het krukje om en zet, als venster 15 vrij en lampje Blok-Cas uit is, het sein D veilig. Is de trein de wissels voorbij, dan legt III sein en krukje normaal en geeft de vensters terug.

      | van spoor | naar Castricum, bij T | bij III | over a, bij T | over b, bij T |
      |---|---|---|---|---|
      | I | 1L | 17 | 35L | |
      | II | 1R | 16 | 35R | |
      | III | 2L | 15 | 33L | 36 |
      | IV | 2R | 14 | | 34R |
      | 5 | 3 | 13 | | |
      | 6, 7 | 3 | 13 | 33R | 37 |

      **Naar en van het Industrieterrein.** T wekt I en IV, legt krukje 34L om en bedient venster 35. Voor de terugweg antwoordt T daarna Bgl.
    en: |
      **To Heerhugowaard.** T rings IV and I, and waits for venster 33 (line a) or venster 34 (line b). T reverses the krukje of the departure track and operates
      venster 35 (a) or venster 36 (b); post I clears the signal. When that window comes back, T restores the krukje. Once the train is over the crossing, IV gets its window back.

      **To Castricum.** T rings III, reverses the krukje of the departure track and operates venster 1. For track IVb, 5, 6 or 7, III rings post II and waits for venster 13.
      III reverses the handels and the krukje and, once venster 15 is free and lampje Blok-Cas is out, clears the D signal. When the train is past the points, III restores signal and krukje and returns the windows.

      | from track | to Castricum, at T | at III | over a, at T | over b, at T |
      |---|---|---|---|---|
      | I | 1L | 17 | 35L | |
      | II | 1R | 16 | 35R | |
      | III | 2L | 15 | 33L | 36 |
      | IV | 2R | 14 | | 34R |
      | 5 | 3 | 13 | | |
      | 6, 7 | 3 | 13 | 33R | 37 |

      **To and from the Industrieterrein.** T rings I and IV, reverses krukje 34L and operates venster 35. For the way back T then answers Bgl.
  - id: sluitingen
    title: {nl: Toegevoegde sluitingen, en: Added locking}
    provenance: reconstructed
    note:
      nl: Deze sluitingen staan niet in de tabellen. Zonder ze zou het aangenomen emplacement niet veilig zijn.
      en: These locks are not in the tables. Without them the assumed layout would not be safe.
    nl: |
      - Bij T gaan krukje 13 en 14 alleen om na krukje 12.
      - Bij IV sluiten knop 7L en knop 9 de sleutel van de aansluiting in zijn kastje op, en gaan ze niet om zolang die sleutel uit is.
      - Knop 10 gaat niet om als Heerhugowaard een trein op spoor b toelaat. Knop 9 en knop 10 vragen dat hun wissels goed liggen.
      - De handseinen van Bgl houden de wissels en de brug in zijn rijweg vast.
    en: |
      - At T, krukje 13 and 14 turn only after krukje 12.
      - At IV, knop 7L and knop 9 keep the siding key in its box, and do not turn while that key is out.
      - Knop 10 does not turn while Heerhugowaard admits a train to line b. Knop 9 and knop 10 need their points to lie right.
      - Bgl's hand signals hold the points and the bridge on his way.
  - id: algemeen
    general: true
    title: {nl: Algemene regels, en: General rules}
    provenance: reconstructed
    note:
      nl: Dit staat niet in het voorschrift. Het zijn de regels die de oefening toepast waar het voorschrift zwijgt.
      en: This is not in the instruction. These are the rules that the trainer applies where the instruction is silent.
    nl: |
      - T vraagt een toestemming pas terug als de trein binnen is. Tot dan houdt het venster de wissels onder de trein vast. Komt een venster eerder terug, wacht dan zelf met de wissels.
      - Niets in het toestel let op de overweg. Wacht tot de bomen dicht zijn, ook voor een rangeerdeel, en open ze als alles erover is.
      - Een sper of venster dat niet vrijkomt, kan na het verbreken van het zegel met de hand worden vrijgemaakt. Dat mag alleen als het geen trein meer beschermt. Verder blijft elk zegel heel.
      - Bedien een sein alleen als de weg erachter vrij is. Laat wissels, bomen en bruggen daarna liggen tot de hele trein erover is.
      - Een trein mag alleen opdracht krijgen een onveilig sein voorbij te rijden als een storing dat sein op onveilig houdt. Zijn weg moet dan goed liggen, vrij zijn, en zover als het toestel dat toelaat verzekerd en afgesloten.
      - Begint een oefening met het rangeerdeel op de aansluiting, dan neemt IV eerst de sleutel voor Bgl uit.
    en: |
      - T asks for a consent back only when the train is in. Until then the window holds the points under the train. If a window comes back sooner, wait with the points yourself.
      - Nothing in the apparatus watches the crossing. Wait until the barriers are down, for shunting too, and open them when everything is over.
      - A sper or window that fails to come free can be freed by hand once its seal is broken. That is allowed only when it no longer protects a train. Otherwise every seal stays whole.
      - Clear a signal only when the road beyond it is free. Then leave points, barriers and bridges alone until the whole train is over them.
      - A train may be ordered past a signal at stop only when a failure keeps that signal at stop. Its road must then be set and free, and secured and closed as far as the apparatus allows.
      - If an exercise begins with the vehicles in the siding, IV first takes the key out for Bgl.
