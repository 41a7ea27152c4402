# The source has headings but no article numbers.
clauses:
  - id: blokposten
    title: {nl: De posten en het blokstelsel, en: The posts and the block system}
    nl: |
      Tussen Zaandam en Amsterdam wordt met Blokstelsel III gereden. Zowel Z als de brugpost is daarin een blokpost.
      Drie wachters werken samen, ieder met een korte naam.

      - **Z** staat in blokpost Z, aan de kant van Zaandam.
      - **Hmb** staat in de brugpost op de Hembrug.
      - **Hmw** staat in blokpost Hemweg, aan de kant van Amsterdam.
    en: |
      The line between Zaandam and Amsterdam is worked under Blokstelsel III. Both Z and the bridge post are block
      posts in it. Three signalmen work together, each under a short name.

      - **Z** stands in block post Z, on the Zaandam side.
      - **Hmb** stands in the bridge post on the Hembrug.
      - **Hmw** stands in Hemweg block post, on the Amsterdam side.
  - id: blokpost-z
    title: {nl: Blokpost Z, en: Block post Z}
    nl: |
      Z heeft twee handels, die in rust omhoog wijzen; de seinen staan dan zoals de tekening ze toont. Handel A werkt
      op sein A en sein Av, handel B op sein B. Ook sein Cv en sein Bv hangen van Z af.

      Sein Cv wordt elektrisch bewogen. Z volgt het aan venstertje Cv, dat rood is zolang het sein in rust staat.

      De post kan worden uitgeschakeld.
    en: |
      Z has two levers, which point up at rest; the signals then stand as the drawing shows. Handel A works sein A and
      sein Av, and handel B works sein B. Sein Cv and sein Bv depend on Z as well.

      Sein Cv is moved electrically. Z follows it by venstertje Cv, which is red while the signal is at rest.

      The post can be switched out.
  - id: brugpost
    title: {nl: De brugpost, en: The bridge post}
    nl: |
      Hmb bedient sein C, sein D met sein Dv, en het brugslot. Ook sein Cv en sein Bv hangen van Hmb af. In de post
      hangt een sleutelcontactkastje, en daarin hoort sleutel B.Brug.

      In rust staat op elke knop de pijl of de streep rechtop. De seinen staan dan zoals de tekening ze toont, en het
      brugslot houdt de brug vast.

      De seinen worden elektrisch bewogen. Hmb volgt ze aan venstertje sein-C en venstertje sein-D, die in rust rood zijn.
    en: |
      Hmb works sein C, sein D with sein Dv, and the bridge lock. Sein Cv and sein Bv depend on Hmb as well. The post
      has a key box, the sleutelcontactkastje, in which sleutel B.Brug belongs.

      At rest the arrow or stripe on every knob is upright. The signals then stand as the drawing shows, and the bridge
      lock holds the bridge.

      The signals are moved electrically. Hmb follows them by venstertje sein-C and venstertje sein-D, which are red at rest.
  - id: naar-amsterdam
    title: {nl: Van Zaandam naar Amsterdam C.S., en: From Zaandam to Amsterdam C.S.}
    nl: |
      1. Op verzoek van Z geeft Hmb ontblokking, met venster 3, het ontblokvenster.
      2. Hmb verzoekt op zijn beurt Hmw om ontblokking. Als Hmw die geeft, komt venster 2 vrij, het blokvenster.
      3. Hmb kijkt of venstertje seinen-bedienbaar wit is. Pas dan gaat knop 1 om.
      4. Het spervenstertje boven de knop, sper 1, springt op blauw. Venstertje v.Zd-n.Asd en venstertje sein-C worden wit. Lampje C-veilig brandt alleen als de arm ook echt omhoog is gegaan.
      5. Zodra Z achter de trein heeft geblokt, komt venster 3b vrij, het voorbijgangsvenster.
      6. Voorbij de brug ligt een geïsoleerde spoorstaaf. De eerste as daarop maakt blokknopsper 2 vrij en zet sein C terug, met sein Cv als dat veilig stond. Het lampje gaat uit en beide venstertjes zijn weer rood.
      7. Hmb draait knop 1 half terug en bedient venster 2, samen met de blokknopsper. Dat maakt het eigen venster 3 vrij, en bij Hmw het bijbehorende venster.
      8. Is de laatste as van de spoorstaaf af, dan wordt sper 1 wit. Nu kan knop 1 helemaal terug.
    en: |
      1. When Z asks, Hmb gives a release with venster 3, the ontblokvenster.
      2. Hmb in turn asks Hmw for a release. When Hmw gives it, venster 2, the blokvenster, comes free.
      3. Hmb looks whether venstertje seinen-bedienbaar is white. Only then does knop 1 go over.
      4. The spervenstertje above the knob, sper 1, turns blue. Venstertje v.Zd-n.Asd and venstertje sein-C turn white. Lampje C-veilig lights only if the arm has really gone up.
      5. As soon as Z has blocked behind the train, venster 3b, the voorbijgangsvenster, comes free.
      6. Beyond the bridge lies an insulated rail. The first axle on it frees blokknopsper 2 and puts sein C back, with sein Cv if that was clear. The lamp goes out and both indicators are red again.
      7. Hmb turns knop 1 half back and operates venster 2 together with its blokknopsper. That frees Hmb's own venster 3, and the matching window at Hmw.
      8. When the last axle is off the rail, sper 1 turns white. Now knop 1 can go right back.
  - id: naar-zaandam
    title: {nl: Van Amsterdam C.S. naar Zaandam, en: From Amsterdam C.S. to Zaandam}
    nl: |
      1. Op verzoek van Hmw geeft Hmb ontblokking, met venster 5, het ontblokvenster.
      2. Hmb verzoekt op zijn beurt Z om ontblokking. Als Z die geeft, komt venster 4 vrij, het blokvenster.
      3. Hmb kijkt of venstertje seinen-bedienbaar wit is. Pas dan gaat knop 2 om.
      4. Het spervenstertje boven de knop, sper 2, springt op blauw. Venstertje v.Asd-n.Zd en venstertje sein-D worden wit. Lampje D-veilig brandt alleen als de arm ook echt omhoog is gegaan.
      5. Zodra Hmw achter de trein heeft geblokt, komt venster 5b vrij, het voorbijgangsvenster.
      6. Voorbij de brug ligt een geïsoleerde spoorstaaf. De eerste as daarop maakt blokknopsper 4 vrij en zet sein D en sein Dv terug, met sein Bv als dat veilig stond. Het lampje gaat uit en beide venstertjes zijn weer rood.
      7. Hmb draait knop 2 half terug en bedient venster 4, samen met de blokknopsper. Dat maakt het eigen venster 5 vrij, en bij Z het bijbehorende venster.
      8. Is de laatste as van de spoorstaaf af, dan wordt sper 2 wit. Nu kan knop 2 helemaal terug.
    en: |
      1. When Hmw asks, Hmb gives a release with venster 5, the ontblokvenster.
      2. Hmb in turn asks Z for a release. When Z gives it, venster 4, the blokvenster, comes free.
      3. Hmb looks whether venstertje seinen-bedienbaar is white. Only then does knop 2 go over.
      4. The spervenstertje above the knob, sper 2, turns blue. Venstertje v.Asd-n.Zd and venstertje sein-D turn white. Lampje D-veilig lights only if the arm has really gone up.
      5. As soon as Hmw has blocked behind the train, venster 5b, the voorbijgangsvenster, comes free.
      6. Beyond the bridge lies an insulated rail. The first axle on it frees blokknopsper 4 and puts sein D and sein Dv back, with sein Bv if that was clear. The lamp goes out and both indicators are red again.
      7. Hmb turns knop 2 half back and operates venster 4 together with its blokknopsper. That frees Hmb's own venster 5, and the matching window at Z.
      8. When the last axle is off the rail, sper 2 turns white. Now knop 2 can go right back.
  - id: brug
    title: {nl: De brug openen en sluiten, en: Opening and closing the bridge}
    nl: |
      **Openen**

      1. Knop 3 gaat om. Venstertje seinen-bedienbaar is meteen rood.
      2. Hmb wacht tot de brug los is: dan wordt venstertje brug-bedienbaar wit.
      3. Een druk op drukknop brug, de knop van het sleutelcontactkastje, maakt het venster van dat kastje blauw.
      4. Nu kan sleutel B.Brug eruit. De sleutel van de bedieningstafel zit eraan vast, dus pas hiermee kan de brug draaien.

      **Sluiten**

      1. Ligt de brug weer dicht, dan gaat sleutel B.Brug terug in het kastje. Het venster daarvan wordt wit.
      2. Knop 3 gaat terug. Venstertje brug-bedienbaar is meteen rood.
      3. Als de brug weer vastligt, wordt venstertje seinen-bedienbaar wit.
    en: |
      **Opening**

      1. Knop 3 goes over. Venstertje seinen-bedienbaar is red at once.
      2. Hmb waits until the bridge is unlocked: venstertje brug-bedienbaar then turns white.
      3. Pressing drukknop brug, the button of the key box, turns that box's window blue.
      4. Now sleutel B.Brug can come out. The key of the control desk is fixed to it, so only now can the bridge swing.

      **Closing**

      1. With the bridge shut again, sleutel B.Brug goes back into the box, whose window turns white.
      2. Knop 3 goes back. Venstertje brug-bedienbaar is red at once.
      3. When the bridge is locked again, venstertje seinen-bedienbaar turns white.
  - id: seinen
    title: {nl: De seinen, en: The signals}
    note:
      nl: De lijst in het bewaarde exemplaar begint bij sein B. De regel over sein A en Av is afgeleid uit de beschrijving van blokpost Z.
      en: The list in the surviving copy starts at sein B. The line on sein A and Av is inferred from the description of block post Z.
    nl: |
      - Sein A is het bloksein van Z richting Amsterdam. Sein Av is zijn voorsein.
      - Sein B is het bloksein richting Zaandam. Sein Bv is zijn voorsein.
      - Sein C dekt de brug aan de kant van Zaandam en is ook bloksein richting Amsterdam. Sein Cv is zijn voorsein.
      - Sein D dekt de brug aan de kant van Amsterdam en is ook bloksein richting Zaandam. Sein Dv is zijn voorsein.
    en: |
      - Sein A is Z's block signal towards Amsterdam. Sein Av is its distant.
      - Sein B is the block signal towards Zaandam. Sein Bv is its distant.
      - Sein C guards the bridge on the Zaandam side, and is also the block signal towards Amsterdam. Sein Cv is its distant.
      - Sein D guards the bridge on the Amsterdam side, and is also the block signal towards Zaandam. Sein Dv is its distant.
  - id: z-uitgeschakeld
    title: {nl: Als Z is uitgeschakeld, en: When Z is switched out}
    provenance: reconstructed
    note:
      nl: Het voorschrift zegt alleen dat Z uitschakelbaar is. Hoe dat ging is afgeleid uit Blokstelsel III.
      en: The instruction says only that Z can be switched out. How that was done is derived from Blokstelsel III.
    nl: |
      Z kan alleen uit- of inschakelen als er tussen Zaandam en de brug geen trein rijdt of is aangenomen. Z wekt
      daarna Hmb.

      Zolang Z uitgeschakeld is, staan sein A en sein B veilig en is het hele stuk van Zaandam tot de brug één blok.
      Hmb gebruikt dezelfde vensters, maar met Zaandam (**Zd**) als buur: Zd vraagt Hmb om ontblokking, en Hmb vraagt Zd.
    en: |
      Z can switch out or in only while no train is running, or has been accepted, between Zaandam and the bridge. Z
      then rings Hmb.

      While Z is switched out, sein A and sein B stand clear and the whole stretch from Zaandam to the bridge is one
      section. Hmb uses the same windows, but with Zaandam (**Zd**) as neighbour: Zd asks Hmb for a release, and Hmb asks Zd.
  - id: algemeen
    general: true
    title: {nl: Algemene regels, en: General rules}
    provenance: reconstructed
    note:
      nl: Dit staat niet in het voorschrift. Het zijn de regels die de oefening toepast waar het voorschrift zwijgt.
      en: This is not in the instruction. These are the rules that the trainer applies where the instruction is silent.
    nl: |
      - Twee voorseinen delen een paal met het vorige hoofdsein en komen alleen veilig als beide hoofdseinen dat zijn: sein Cv hangt onder sein A, sein Bv onder sein D.
      - Een schip wacht tot de brug helemaal open is. Open tussen twee treinen, en draai pas dicht als het schip erdoor is. Draaien duurt twee minuten.
      - Een sper of venster dat niet vrijkomt, kan na het verbreken van het zegel met de hand worden vrijgemaakt. Dat mag alleen als het geen trein meer beschermt. Verder blijft elk zegel heel.
      - Bedien een sein alleen als de weg erachter vrij is. Laat wissels, bomen en bruggen daarna liggen tot de hele trein erover is.
      - Een trein mag alleen opdracht krijgen een onveilig sein voorbij te rijden als een storing dat sein op onveilig houdt. Zijn weg moet dan goed liggen, vrij zijn, en zover als het toestel dat toelaat verzekerd en afgesloten.
    en: |
      - Two distants share a post with the previous main signal, and clear only when both main signals have: sein Cv hangs under sein A, sein Bv under sein D.
      - A ship waits until the bridge is fully open. Open between two trains, and swing back only when the ship is through. A swing takes two minutes.
      - A sper or window that fails to come free can be freed by hand once its seal is broken. That is allowed only when it no longer protects a train. Otherwise every seal stays whole.
      - Clear a signal only when the road beyond it is free. Then leave points, barriers and bridges alone until the whole train is over them.
      - A train may be ordered past a signal at stop only when a failure keeps that signal at stop. Its road must then be set and free, and secured and closed as far as the apparatus allows.

doubts:
  - clause: naar-amsterdam
    where: {nl: Het venstertje dat Hmb nakijkt, en: The indicator that Hmb checks}
    scan: Brug gegr.
    reading: Seinen bedienbaar
    why:
      nl: Bij de andere richting is de nieuwe naam erboven geschreven, en het stuk over de brug kent alleen die naam. Hier is de verbetering kennelijk vergeten. Beide namen werken.
      en: For the other direction the new name is written above it, and the passage on the bridge knows only that name. Here the correction was evidently forgotten. Both names work.
  - clause: naar-amsterdam
    where: {nl: De nummers van de blokknopspers, en: The numbers of the blokknopspers}
    scan: 2°, 4°
    reading: blokknopsper 2, blokknopsper 4
    why:
      nl: De hoog gezette letter is niet zeker. Elke blokknopsper is genoemd naar het venster waarmee hij wordt bediend.
      en: The raised letter is uncertain. Each blokknopsper is named after the window with which it is operated.
