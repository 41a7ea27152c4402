clauses:
  - id: art-6
    number: Art. 6
    title: {nl: Aankomst uit Wormerveer op spoor II, en: Arrival from Wormerveer on track II}
    nl: |
      1. Het begint met een verzoek van Wm om ontblokking. I geeft die met venster 9, het ontblokvenster, en meldt de trein aan T.
      2. T stemt in: eerst trekker 4 uit, dan in één slag venster 4 (het spoorbezettingsvenster) en venster 5 (het aankomstvenster).
      3. In post I komt daardoor venster 7 vrij, het aankomstvenster. I neemt trekker 7 en daarna handel A2.
      4. Zodra Wm achter de trein heeft geblokt, komt in post I venster 10 vrij, het voorbijgangsvenster. T ziet dat aan venstertje melder.
      5. In spoor II ligt een geïsoleerde spoorstaaf. Zolang de trein daarop rijdt, gaat in post I de schel. Na de laatste as zwijgt die, en komen blokknopsper 10 (10b) en de wisselstraatsper van trekker 7 vrij.
      6. Beide posten zetten alles terug. I geeft daarbij venster 7 terug; dat maakt ook het eigen venster 9 weer vrij en zet de melder bij T normaal.

      **Spoor II blijft bezet.** Venster 4 gaat niet mee terug. Het komt op een van drie manieren vrij.

      - De trein rijdt door naar Zaandam, en T blokt erachter (art. 7).
      - De trein eindigt hier en wordt weggerangeerd (art. 9).
      - Een storing maakt art. 9 onmogelijk. Alleen dan mag T zichzelf ontblokken: slot Ontbl.sp.II openen, het zegel van de inhaalknop verbreken en die knop drukken.
    en: |
      1. It starts with Wm asking for a release. I gives it with venster 9, the ontblokvenster, and tells T of the train.
      2. T consents: first trekker 4 out, then, in one stroke, venster 4 (the spoorbezettingsvenster) and venster 5 (the aankomstvenster).
      3. In post I this frees venster 7, the aankomstvenster. I takes trekker 7 and then handel A2.
      4. As soon as Wm has blocked behind the train, venster 10, the voorbijgangsvenster, comes free in post I. T sees that from venstertje melder.
      5. Track II has an insulated rail. While the train is on it, the bell rings in post I. After the last axle it stops, and blokknopsper 10 (10b) and the wisselstraatsper of trekker 7 come free.
      6. Both posts put everything back. In doing so I gives venster 7 back; that also frees I's own venster 9 and returns T's indicator to normal.

      **Track II stays occupied.** Venster 4 does not go back with the rest. It comes free in one of three ways.

      - The train goes on to Zaandam, and T blocks behind it (art. 7).
      - The train ends here and is shunted away (art. 9).
      - A failure makes art. 9 impossible. Only then may T use the self-release: open slot Ontbl.sp.II, break the seal of the inhaalknop and press that button.
  - id: art-7
    number: Art. 7
    title: {nl: "Vertrek naar Zaandam, van spoor II of 3", en: "Departure for Zaandam, from track II or 3"}
    nl: |
      1. T verzoekt Zd om ontblokking. Als Zd die geeft, komt in post T venster 9 vrij, het blokvenster.
      2. Voor spoor II neemt T trekker 8 en daarna handel C2, voor spoor 3 trekker 9 en handel C3.
      3. Is de trein weg, dan zet T alles terug en bedient venster 9. Bij Zd komt daardoor het bijbehorende venster vrij.
      4. Kwam de trein van spoor II, dan maakt diezelfde slag ook venster 4 vrij (zie art. 6). Na een trein van spoor 3 gebeurt dat niet.
    en: |
      1. T asks Zd for a release. When Zd gives it, venster 9, the blokvenster, comes free in post T.
      2. For track II, T takes trekker 8 and then handel C2; for track 3, trekker 9 and handel C3.
      3. With the train gone, T puts everything back and operates venster 9. This frees the matching window at Zd.
      4. If the train came from track II, the same stroke frees venster 4 too (see art. 6). After a train from track 3 it does not.
  - id: art-8
    number: Art. 8
    title: {nl: Van Zaandam over spoor I naar Wormerveer, en: From Zaandam over track I to Wormerveer}
    nl: |
      1. Op verzoek van Zd geeft T ontblokking, met venster 10, het ontblokvenster.
      2. Zodra Zd achter de trein heeft geblokt, komt in post T venster 11 vrij, het voorbijgangsvenster. Nu meldt T de trein aan I.
      3. I verzoekt Wm om ontblokking. Als Wm die geeft, komt in post I venster 14 vrij, het blokvenster.
      4. T stemt in met het vertrek: eerst trekker 2 uit, dan venster 3, het vertrekvenster.
      5. In post I komt daardoor venster 12 vrij, het vertrekvenster. I neemt trekker 12 en daarna handel B1.
      6. In het hoofdspoor naar Wormerveer ligt een geïsoleerde spoorstaaf. Als de laatste as daar af is, komt blokknopsper 14 (14b) vrij.
      7. I zet alles terug en bedient in één slag venster 14, de blokknopsper en venster 12. Dat maakt drie vensters vrij: één bij Wm, en bij T het vertrekvenster (3) en het ontblokvenster (10).
      8. Tot slot duwt T trekker 2 weer in.
    en: |
      1. When Zd asks, T gives a release with venster 10, the ontblokvenster.
      2. As soon as Zd has blocked behind the train, venster 11, the voorbijgangsvenster, comes free in post T. Now T tells I of the train.
      3. I asks Wm for a release. When Wm gives it, venster 14, the blokvenster, comes free in post I.
      4. T consents to the departure: first trekker 2 out, then venster 3, the vertrekvenster.
      5. In post I this frees venster 12, the vertrekvenster. I takes trekker 12 and then handel B1.
      6. The main line to Wormerveer has an insulated rail. When the last axle is off it, blokknopsper 14 (14b) comes free.
      7. I puts everything back and operates venster 14, its blokknopsper and venster 12 in one stroke. That frees three windows: one at Wm, and T's vertrekvenster (3) and ontblokvenster (10).
      8. Last, T pushes trekker 2 in again.
  - id: art-9
    number: Art. 9
    title: {nl: Rangeren naar de goederensporen, en: Shunting to the goods tracks}
    nl: |
      1. Een trein die naar de goederensporen moet, gaat als rangeerdeel van spoor II naar de rangeerstoplantaarn, sein P, en wacht daar.
      2. T neemt trekker 5 en daarna handel P.
      3. Wissel 10B/11 is geïsoleerd. Als de laatste as eraf is, zwijgt de schel in post T en komt de wisselstraatsper van trekker 5 vrij.
      4. T zet alles terug.
      5. Venster 4 meldt spoor II nog als bezet. T maakt het vrij door drukknop goederensporen ("trein op goederensporen") ingedrukt te houden en tegelijk aan de inductor te draaien.
    en: |
      1. A train bound for the goods tracks moves as a shunt from track II up to the shunting lantern, sein P, and waits there.
      2. T takes trekker 5 and then handel P.
      3. Wissel 10B/11 is insulated. When the last axle is off it, the bell in post T stops and the wisselstraatsper of trekker 5 comes free.
      4. T puts everything back.
      5. Venster 4 still has track II as occupied. T frees it by holding down drukknop goederensporen ("trein op goederensporen") and cranking the inductor at the same time.
  - id: art-10
    number: Art. 10
    title: {nl: De seinen, en: The signals}
    nl: |
      - Sein A2 laat treinen uit Wormerveer binnen en is ook bloksein. Sein A2v is zijn voorsein.
      - Sein B1 geeft toegang tot het blok naar Wormerveer. Sein B1v is zijn voorsein.
      - Sein C2 geldt voor het vertrek van spoor II naar Zaandam en is ook bloksein. Sein C2v is zijn voorsein.
      - Sein C3 doet hetzelfde voor spoor 3, zonder voorsein.
      - Sein P is de rangeerstoplantaarn voor de rit naar de goederensporen.
    en: |
      - Sein A2 admits trains from Wormerveer, and is also a block signal. Sein A2v is its distant.
      - Sein B1 gives entry to the section to Wormerveer. Sein B1v is its distant.
      - Sein C2 starts trains from track II towards Zaandam, and is also a block signal. Sein C2v is its distant.
      - Sein C3 does the same for track 3, without a distant.
      - Sein P is the shunting lantern for the move to the goods tracks.
  - id: art-11
    number: Art. 11
    title: {nl: Wie wat bedient, en: Who works what}
    nl: |
      **Post T** heeft de kant van Zaandam: sein C2, sein C3 en sein P, wissel 10A en wissel 11, en grendel 10A/11.

      **Post I** heeft de kant van Wormerveer: sein A2 met sein A2v, en sein B1 met sein B1v. Ook de overweg naast de
      post is van I: de bomen, en de rode knipperlichten, die met een drukknop werken.

      Sein C2v hangt van beide posten af (art. 4).
    en: |
      **Post T** has the Zaandam end: sein C2, sein C3 and sein P, wissel 10A and wissel 11, and grendel 10A/11.

      **Post I** has the Wormerveer end: sein A2 with sein A2v, and sein B1 with sein B1v. The level crossing beside the
      post is I's too: the barriers, and the red flashing lights, which a button works.

      Sein C2v depends on both posts (art. 4).
  - id: algemeen
    general: true
    title: {nl: Algemene regels, en: General rules}
    provenance: reconstructed
    note:
      nl: Dit staat niet in het voorschrift. Het zijn de regels die de oefening toepast waar het voorschrift zwijgt.
      en: This is not in the instruction. These are the rules that the trainer applies where the instruction is silent.
    nl: |
      - Werk van wissels via grendel en trekker naar het sein, en in omgekeerde volgorde terug. Achter een vertrek naar Zaandam houdt geen sper de wissels vast: wacht zelf tot de trein eraf is.
      - Komen er twee treinen, dan blijven de bomen dicht tot de laatste over de overweg is.
      - Een sper of venster dat niet vrijkomt, kan na het verbreken van het zegel met de hand worden vrijgemaakt. Dat mag alleen als het geen trein meer beschermt. Verder blijft elk zegel heel. Sluit het slot voor zelfontblokking na gebruik weer af.
      - Bedien een sein alleen als de weg erachter vrij is. Laat wissels, bomen en bruggen daarna liggen tot de hele trein erover is.
      - Een trein mag alleen opdracht krijgen een onveilig sein voorbij te rijden als een storing dat sein op onveilig houdt. Zijn weg moet dan goed liggen, vrij zijn, en zover als het toestel dat toelaat verzekerd en afgesloten.
    en: |
      - Work from points through grendel and trekker to the signal, and back in the opposite order. No sper holds the points behind a departure for Zaandam: it is for you to wait until the train is off them.
      - When two trains come, the barriers stay down until the last is over the crossing.
      - A sper or window that fails to come free can be freed by hand once its seal is broken. That is allowed only when it no longer protects a train. Otherwise every seal stays whole. Lock the self-release again after use.
      - Clear a signal only when the road beyond it is free. Then leave points, barriers and bridges alone until the whole train is over them.
      - A train may be ordered past a signal at stop only when a failure keeps that signal at stop. Its road must then be set and free, and secured and closed as far as the apparatus allows.

doubts:
  - clause: art-4
    where: {nl: De namen van de voorseinen, en: The names of the distants}
    scan: "A) ... B: ... CZ"
    reading: A2v, B1v, C2v
    why:
      nl: De scan verminkt alle hoog en laag gezette tekens. Elk voorsein is genoemd naar het hoofdsein waar het volgens art. 10 bij hoort.
      en: The scan garbles every raised and lowered character. Each distant is named after the main signal that art. 10 pairs it with.
  - clause: art-7
    where: {nl: De handels van de uitrijseinen, en: The levers of the exit signals}
    scan: "C. Cv) of C,"
    reading: C2/(C2v), C3
    why:
      nl: Art. 10 noemt een uitrijsein voor spoor II en een voor spoor 3, en de seinen dragen hier het nummer van hun spoor. De trekkers 8 en 9 zijn in dezelfde volgorde gelezen.
      en: Art. 10 lists one exit signal for track II and one for track 3, and signals here carry their track's number. Trekkers 8 and 9 are read in the same order.
  - clause: art-8
    where: {nl: De blokknopsper boven venster 14, en: The blokknopsper over venster 14}
    scan: "(14°), (14P)"
    reading: 14b
    why:
      nl: Art. 6 schrijft de blokknopsper boven venster 10 leesbaar als 10b.
      en: Art. 6 legibly writes the blokknopsper over venster 10 as 10b.
