clauses:
  - id: posten
    title: {nl: De posten en hun tabellen, en: The posts and their tables}
    nl: |
      Het voorschrift bestaat uit tabellen: één per post en per soort beweging. Een rij is een handeling, een kolom
      een spoor. Aan de rand staat met welke handeling van een andere post de rij samenhangt; *IV (4)* is handeling 4 van post IV.

      - **T** leidt de dienst en geeft voor elke trein de toestemming.
      - **I** werkt mee voor de treinen van Heerhugowaard, en voor treinen van Castricum die tot een a-spoor doorrijden.
      - **II** werkt mee voor de sporen 5, 6 en 7, en voor een trein van Castricum op spoor IV.
      - **III** bedient de seinen G aan de kant van Castricum.
      - **IV** bedient de seinen A, de overweg en de brug aan de kant van Heerhugowaard=Broek op Langendijk.
      - **Bgl** is de begeleider van een rangeerdeel.

      Een krukje of knop met L of R gaat naar links of naar rechts. Staat er onder "niet omgelegd" alleen een
      nummer, dan gelden beide kanten. *Ia/IIb* betekent: binnen over spoor Ia, door naar spoor IIb.
    en: |
      The instruction is a set of tables, one for each post and each kind of movement. A row is a step and a column
      is a track. The margin names the step of another post that goes with the row; *IV (4)* is step 4 at post IV.

      - **T** is in charge and gives the consent for every train.
      - **I** takes part for trains from Heerhugowaard, and for trains from Castricum that run on to an "a" track.
      - **II** takes part for tracks 5, 6 and 7, and for a train from Castricum to track IV.
      - **III** works the G signals at the Castricum end.
      - **IV** works the A signals, the level crossing and the bridge at the Heerhugowaard=Broek op Langendijk end.
      - **Bgl** is the shunter who travels with a shunting movement.

      A krukje or knop marked L or R turns left or right. A bare number under "must not be reversed" bars both
      sides. *Ia/IIb* means in over track Ia and on to track IIb.
  - id: t-van-hwd
    title: {nl: "Post T: van Heerhugowaard", en: "Post T: from Heerhugowaard"}
    nl: |
      Voor treinen op Ia/Ib, Ia/IIb, IIa/IIb, IIa, IIIa/IIIb, IIIa, IVa/IIIb, 6 en 7.

      Tussen sein 636 (km 37.456) en de overweg (km 41.505) meldt de trein zich met het gele lampje Hwd en de schel.
      T wekt post I. Rijdt de trein door tot Ib, IIb of IIIb, dan wekt T ook post III.

      T legt de handels uit de kolom om en wacht op de vensters van I en, waar nodig, van III. Daarna kan het krukje om.
      T kijkt of venster 25 wit is, want dan is de brug niet vrijgegeven, en bedient venster 31. Post IV kan nu het sein bedienen.

      Voor de sporen I tot en met IV vraagt T de toestemming met de wekker aan IV terug; voor 6 en 7 hoeft dat niet.
      Is venster 31 weer rood, dan gaat het krukje normaal. T geeft I en III hun venster terug en legt de handels in omgekeerde volgorde normaal.
    en: |
      For trains to Ia/Ib, Ia/IIb, IIa/IIb, IIa, IIIa/IIIb, IIIa, IVa/IIIb, 6 and 7.

      Between sein 636 (km 37.456) and the level crossing (km 41.505) the train announces itself by the yellow lampje Hwd and the bell.
      T rings post I. If the train runs on to Ib, IIb or IIIb, T rings post III as well.

      T reverses the handels in the column and waits for the windows from I and, where needed, from III. Then the krukje can turn.
      T looks that venster 25 is white, which means that the bridge is not released, and operates venster 31. Post IV can now work the signal.

      For tracks I to IV, T rings IV to ask for the consent back; for 6 and 7 there is no need.
      Once venster 31 is red again the krukje goes back. T returns the windows to I and III, and restores the handels in the opposite order.
  - id: t-van-cas
    title: {nl: "Post T: van Castricum", en: "Post T: from Castricum"}
    nl: |
      Voor treinen op Ib, Ib/IIa, Ib/Ia, IIb/IIa, IIb, IIIb/IIIa, IIIb, IVb/IIIa, 5, 6 en 7.

      Tussen sein 806 (km 46.969) en sein 804 (km 45.357) laat de trein het gele lampje Cas branden en de schel langzaam slaan.
      T wekt altijd post III. Post I wordt gewekt als de trein tot een a-spoor doorrijdt, post II voor de sporen 5, 6 en 7.

      T legt de handels om en wacht tot elke gewekte post zijn venster heeft gegeven. Dan gaat het krukje om; voor spoor 5 zijn dat
      krukje 12 en 14, voor 6 en 7 krukje 12 en 13. Met venster 16 geeft T post III het sein vrij.

      Voor de sporen I tot en met IV vraagt T de toestemming met de wekker aan III terug. Is venster 16 weer rood, dan legt T
      de krukjes normaal, geeft de vensters terug aan II, I en III, en legt als laatste de handels normaal.
    en: |
      For trains to Ib, Ib/IIa, Ib/Ia, IIb/IIa, IIb, IIIb/IIIa, IIIb, IVb/IIIa, 5, 6 and 7.

      Between sein 806 (km 46.969) and sein 804 (km 45.357) the train lights the yellow lampje Cas and sets the bell beating slowly.
      T always rings post III. Post I is rung if the train runs on to an "a" track, and post II for tracks 5, 6 and 7.

      T reverses the handels and waits until each post that was rung has given its window. Then the krukje turns; track 5 takes
      krukje 12 and 14, and tracks 6 and 7 take krukje 12 and 13. With venster 16, T releases the signal to post III.

      For tracks I to IV, T rings III to ask for the consent back. Once venster 16 is red again, T restores the krukjes,
      returns the windows to II, I and III, and restores the handels last.
  - id: t-brug
    title: {nl: "Post T: de brug", en: "Post T: the bridge"}
    nl: |
      Post IV vraagt de brug met de wekker. T kijkt of venster 31 rood is: dan heeft geen trein van Heerhugowaard toestemming.
      Met krukje 33 tot en met 37 normaal legt T krukje 25 om en bedient venster 25, dat groen wordt.

      Wordt dat venster weer wit, dan is de brug terug en legt T krukje 25 normaal.
    en: |
      Post IV rings to ask for the bridge. T looks that venster 31 is red, which means that no train from Heerhugowaard has consent.
      With krukje 33 to 37 normal, T reverses krukje 25 and operates venster 25, which turns green.

      When that window turns white again the bridge is back, and T restores krukje 25.
  - id: ii-van-hwd
    title: {nl: "Post II: van Heerhugowaard", en: "Post II: from Heerhugowaard"}
    nl: |
      Voor treinen op de sporen 6 en 7. Post I wekt.

      Voor spoor 6 legt II handel 3 om en dan krukje 21L; voor spoor 7 handel 7 en dan krukje 21R. Krukje 14 tot en met 20 moeten normaal liggen.
      Met venster 21 geeft II zijn toestemming aan post I.

      Komt het venster rood terug, dan legt II eerst het krukje en dan het handel normaal.
    en: |
      For trains to tracks 6 and 7. Post I rings.

      For track 6, II reverses handel 3 and then krukje 21L; for track 7, handel 7 and then krukje 21R. Krukje 14 to 20 must be normal.
      With venster 21, II gives its consent to post I.

      When the window comes back red, II restores the krukje first and then the handel.
  - id: iii-van-hwd
    title: {nl: "Post III: van Heerhugowaard", en: "Post III: from Heerhugowaard"}
    nl: |
      Voor treinen die doorrijden tot Ib, IIb of IIIb. T wekt.

      III hoeft geen handel om te leggen. Voor Ib en IIb gaat krukje 20 om, en moet sleutel 73/St73 in het toestel zitten; voor IIIb gaat krukje 21 om.
      Met venster 21 geeft III zijn toestemming aan T.

      Komt het venster rood terug, dan legt III het krukje normaal.
    en: |
      For trains that run on to Ib, IIb or IIIb. T rings.

      III has no handel to reverse. Ib and IIb take krukje 20, and sleutel 73/St73 must be in the frame; IIIb takes krukje 21.
      With venster 21, III gives its consent to T.

      When the window comes back red, III restores the krukje.
  - id: iii-van-cas
    title: {nl: "Post III: van Castricum", en: "Post III: from Castricum"}
    nl: |
      Voor treinen op de sporen I, II, III, IV en 5-7. Ook hier melden het gele lampje Cas en de schel de trein, en T wekt.
      Voor spoor IV wekt III op zijn beurt post II, die venster 4 vrijmaakt.

      **Voor de trein.** III legt de handels uit de kolom om, legt ze vast met een van de krukjes 1 tot en met 5 en bedient venster 6.
      T antwoordt met venster 10. Nu kan het seinkrukje om: krukje 12 voor sein G1, krukje 11 voor sein G2, krukje 10 voor sein G3-7.
      Het lampje van dat sein gaat branden en III legt het seinhandel om. Venstertje G/C2 wordt wit, en venstertje C2 ook als die arm meekomt.

      **Door de trein.** De eerste as voorbij het bordessein dooft het lampje en maakt venstertje G/C2 rood.
      De laatste as voorbij wissel 91 maakt blokknopsper 10b vrij.

      **Achter de trein.** III legt het seinhandel normaal, en pas dan wordt venstertje C2 rood. III legt het seinkrukje normaal en bedient venster 10 met 10b. Als T venster 6 heeft vrijgemaakt,
      volgen het krukje, voor spoor IV venster 4, en de handels in omgekeerde volgorde.

      **Let op.** Bij een trein op de sporen I tot en met IV mag III venster 10 pas bedienen als T er met de wekker om heeft gevraagd.
    en: |
      For trains to tracks I, II, III, IV and 5-7. Here too the yellow lampje Cas and the bell announce the train, and T rings.
      For track IV, III in turn rings post II, which frees venster 4.

      **Ahead of the train.** III reverses the handels in the column, locks them with one of krukjes 1 to 5 and operates venster 6.
      T answers with venster 10. Now the signal's krukje can turn: krukje 12 for sein G1, krukje 11 for sein G2, krukje 10 for sein G3-7.
      That signal's lamp lights, and III reverses the signal lever. Venstertje G/C2 turns white, and so does venstertje C2 if that arm comes off too.

      **By the train.** The first axle past the bracket signal puts the lamp out and turns venstertje G/C2 red.
      The last axle past wissel 91 frees blokknopsper 10b.

      **Behind the train.** III restores the signal lever, and only then does venstertje C2 turn red. III restores its krukje and operates venster 10 with 10b. Once T has freed venster 6,
      the krukje follows, then venster 4 for track IV, and the handels in the opposite order.

      **Note.** For a train on tracks I to IV, III may operate venster 10 only after T has rung to ask for it.
  - id: iv-naar-hwd-a
    title: {nl: "Post IV: naar Heerhugowaard over spoor a", en: "Post IV: to Heerhugowaard over line a"}
    nl: |
      T wekt. IV kijkt of twee lampjes uit zijn: lampje Blok-a ("Blok n. Hwd sp. a") en lampje w.1/St1. Knop 7L, 11 en 12 mogen niet omliggen.
      IV sluit de vier overwegbomen, legt knop 9L om, waarbij sper 9 blauw wordt, en bedient venster 5.

      De eerste as op de las voor wissel 3 laat het bloklampje branden. Achter de trein gaan de bomen open, en T maakt venster 5 vrij.
      De laatste as voorbij wissel 1 maakt de sper wit. Weigert die, dan verbreekt IV het zegel van noodknop 9 en drukt hem in. Daarna gaat de knop normaal.

      Het bloklampje dooft als de trein sein 640 voorbij is.
    en: |
      T rings. IV looks that two lamps are out: lampje Blok-a ("Blok n. Hwd sp. a") and lampje w.1/St1. Knop 7L, 11 and 12 must not be turned.
      IV closes the four barriers, turns knop 9L, which makes sper 9 blue, and operates venster 5.

      The first axle on the joint before wissel 3 lights the block lamp. The barriers open behind the train, and T frees venster 5.
      The last axle past wissel 1 turns the sper white. If it fails to, IV breaks the seal of noodknop 9 and presses it. Then the knob goes back.

      The block lamp goes out once the train is past sein 640.
  - id: iv-naar-hwd-b
    title: {nl: "Post IV: naar Heerhugowaard over spoor b", en: "Post IV: to Heerhugowaard over line b"}
    nl: |
      T wekt. IV kijkt of lampje Blok-b ("Blok n. Hwd sp. b") uit is. Knop 7, 8L, 11 en 12 mogen niet omliggen.
      IV sluit de vier overwegbomen, legt knop 10L om, waarbij sper 10 blauw wordt, en bedient venster 6.

      De eerste as op de las voor wissel 2 laat het bloklampje branden. Achter de trein gaan de bomen open, en T maakt venster 6 vrij.
      De laatste as voorbij wissel 1 maakt de sper wit. Weigert die, dan verbreekt IV het zegel van noodknop 10 en drukt hem in. Daarna gaat de knop normaal.

      Het bloklampje dooft als de trein sein 638 voorbij is.
    en: |
      T rings. IV looks that lampje Blok-b ("Blok n. Hwd sp. b") is out. Knop 7, 8L, 11 and 12 must not be turned.
      IV closes the four barriers, turns knop 10L, which makes sper 10 blue, and operates venster 6.

      The first axle on the joint before wissel 2 lights the block lamp. The barriers open behind the train, and T frees venster 6.
      The last axle past wissel 1 turns the sper white. If it fails to, IV breaks the seal of noodknop 10 and presses it. Then the knob goes back.

      The block lamp goes out once the train is past sein 638.
  - id: iv-van-hwd
    title: {nl: "Post IV: van Heerhugowaard", en: "Post IV: from Heerhugowaard"}
    nl: |
      Tussen sein 636 en de overweg laat de trein het gele lampje Hwd branden en de schel luiden; het groene lampje is dan uit.

      | spoor | venster | knop | sein |
      |---|---|---|---|
      | I, II | venster 1 | knop 11, dan knop 7L | sein A1-2 |
      | III | venster 2 | knop 7R | sein A3 |
      | IV, 6, 7 | venster 3 | knop 8L | sein A4-6-7 |

      **Voor de trein.** Heeft T het venster vrijgemaakt, dan sluit IV de vier overwegbomen. Voor de sporen I en II kijkt IV ook of lampje w.1/St1 uit is.
      Op 45 graden legt de knop de wisselstraat vast: het koppelstroomvenster wordt wit, de sper blauw. Op 90 graden komt het sein veilig.

      **Door de trein.** De eerste as voorbij het sein zet het terug en maakt het koppelstroomvenster blauw. IV draait de knop terug naar 45 graden.
      De laatste as voorbij wissel 3 (sporen I en II) of wissel 2 maakt de sper en blokknopsper 2/3 wit. Weigert de sper, dan verbreekt IV het zegel van de noodknop in dat veld en drukt hem in.

      **Achter de trein.** IV legt de knop normaal, opent de bomen, geeft het venster terug en legt zo nodig knop 11 normaal.

      **Let op.** Bij een trein op de sporen I tot en met IV mag IV het venster pas teruggeven als T er met de wekker om heeft gevraagd.
    en: |
      Between sein 636 and the level crossing the train lights the yellow lampje Hwd and rings the bell; the green lamp is out meanwhile.

      | track | window | knob | signal |
      |---|---|---|---|
      | I, II | venster 1 | knop 11, then knop 7L | sein A1-2 |
      | III | venster 2 | knop 7R | sein A3 |
      | IV, 6, 7 | venster 3 | knop 8L | sein A4-6-7 |

      **Ahead of the train.** Once T has freed the window, IV closes the four barriers. For tracks I and II, IV also looks that lampje w.1/St1 is out.
      At 45 degrees the knob locks the route: the koppelstroomvenster turns white and the sper blue. At 90 degrees the signal clears.

      **By the train.** The first axle past the signal puts it back and turns the koppelstroomvenster blue. IV turns the knob back to 45 degrees.
      The last axle past wissel 3 (tracks I and II) or wissel 2 turns the sper and blokknopsper 2/3 white. If the sper fails, IV breaks the seal of the noodknop in that field and presses it.

      **Behind the train.** IV puts the knob normal, opens the barriers, gives the window back and, if it was turned, restores knop 11.

      **Note.** For a train on tracks I to IV, IV may give the window back only after T has rung to ask for it.
  - id: iv-brug
    title: {nl: "Post IV: de brug", en: "Post IV: the bridge"}
    nl: |
      **Openen.** IV wekt T en wacht tot venster 4 groen is. Knop 12 moet eerst worden uitgetrokken, zodat de sperwijzer wegvalt, en gaat dan om.
      Op het sleutelrelaiskastje brandt nu het groene lampje Brug. IV houdt drukknop Brug ingedrukt, waarbij het lampje uit is, en neemt sleutel B.Brug uit het slot. De brug kan open.

      **Sluiten.** Ligt de brug weer, dan gaat de sleutel terug in het kastje. IV trekt knop 12 opnieuw uit en legt hem normaal; het lampje dooft.
      Met venster 4, dat wit wordt, geeft IV de brug aan T terug.
    en: |
      **Opening.** IV rings T and waits for venster 4 to turn green. Knop 12 must first be pulled out, which drops its pointer, and then turns.
      The green lampje Brug now burns on the key box. IV holds drukknop Brug down, which puts the lamp out meanwhile, and takes sleutel B.Brug from its lock. The bridge can open.

      **Closing.** Once the bridge is down, the key goes back into the box. IV pulls knop 12 again and turns it to normal; the lamp goes out.
      With venster 4, which turns white, IV gives the bridge back to T.
  - id: iv-industrieterrein
    title: {nl: "Post IV: de aansluiting Industrieterrein", en: "Post IV: the Industrieterrein siding"}
    nl: |
      **Heen.** Bgl laat het rangeerdeel bij post IV stilstaan. IV kijkt of het groene lampje B.1/St1 brandt, houdt drukknop B.1/St1 ingedrukt en neemt
      sleutel B.1/St1 uit het kastje. Lampje w.1/St1 ("w.1/St1 gesloten") gaat daardoor branden. Bgl krijgt de sleutel, rijdt op tot wissel 1 en ontsluit het wissel en het stop-ontspoorblok.

      **Opsluiten.** Blijft het rangeerdeel op de aansluiting, dan sluit Bgl beide in de normale stand af en steekt de sleutel in het kastje ter plaatse. Bij IV dooft het lampje.

      **Terug.** Bgl overlegt eerst telefonisch met T. Brandt het groene lampje op zijn kastje, dan drukt hij de knop en neemt de sleutel; bij IV brandt het lampje weer.
      Na het rangeren sluit hij wissel en blok af en brengt de sleutels naar post IV. IV steekt sleutel B.1/St1 in zijn eigen kastje, en het lampje dooft.

      Het groene lampje van een kastje is uit zolang de drukknop wordt ingedrukt.
    en: |
      **Out.** Bgl stops the vehicles at post IV. IV looks that the green lampje B.1/St1 is lit, holds drukknop B.1/St1 down and takes
      sleutel B.1/St1 from the box. That lights lampje w.1/St1 ("w.1/St1 gesloten"). Bgl is given the key, draws up to wissel 1, and unlocks the points and the derailer.

      **Locking in.** If the vehicles stay in the siding, Bgl locks both in their normal position and puts the key into the box on the spot. At IV the lamp goes out.

      **Back.** Bgl first consults T by telephone. If the green lamp on his box is lit, he presses the button and takes the key; at IV the lamp lights again.
      After shunting he locks the points and the derailer, and brings the keys to post IV. IV puts sleutel B.1/St1 into the post's own box, and the lamp goes out.

      A box's green lamp is out while its button is held.
