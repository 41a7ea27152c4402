# `forms` are the further spellings by which a term is recognised in an instruction.
terms:
  - term: abv
    forms: [Aanschrijving B.V.]
    english: amendment order
    nl: Een genummerde Aanschrijving B.V., waarmee een voorschrift wordt ingevoerd, gewijzigd of ingetrokken.
    en: A numbered order (Aanschrijving B.V.) that brings in, amends or withdraws an instruction.
  - term: ahob
    english: automatic half barriers
    nl: Automatische halve overwegbomen. De naderende trein zet ze zelf in werking.
    en: A level crossing with half barriers that the approaching train sets off by itself.
  - term: baak
    forms: [baken]
    english: approach marker
    nl: Een bord langs het spoor dat de machinist waarschuwt dat er een voorsein komt.
    en: A lineside board that warns the driver that a distant signal is coming.
  - term: beginknop
    forms: [beginknoppen]
    english: entrance button
    nl: De knop op een NX-tableau bij het sein waar een rijweg begint. Drukken of draaien kiest de soort rijweg; uittrekken of terugdraaien herroept hem.
    en: The button on an NX panel at the signal where a route begins. Pushing or turning it chooses the kind of route; pulling it or turning it back cancels.
  - term: blokknopsper
    forms: [blokknopspers, blokknopsperren]
    english: plunger lock
    nl: Houdt de knop van een blokvenster vast tot de trein over een geïsoleerde spoorstaaf is gereden, zodat u niet te vroeg kunt blokken.
    en: Holds a block window's plunger until the train has run over an insulated rail, so that you cannot block too soon.
  - term: blokpost
    forms: [blokposten]
    english: block post
    nl: Een post aan de vrije baan die de lijn in twee blokken deelt, zodat treinen elkaar dichter kunnen volgen.
    en: A post between stations that cuts the line into two sections, so that trains can follow each other more closely.
  - term: blokstelsel
    english: block system
    nl: Het samenstel van vensters en spers waarmee posten zorgen dat er in elk blok hoogstens één trein is.
    en: The windows and locks by which posts make sure that each section holds one train at most.
  - term: Blokstelsel C
    english: block system C
    nl: Een blokstelsel voor enkelspoor. De blokvensters zijn in rust vrij; twee enkelspoorvensters bepalen wie er mag zenden.
    en: A block system for single lines. Its blokvensters rest free, and two enkelspoorvensters decide which end may send trains.
  - term: Blokstelsel III
    english: block system III
    nl: Een blokstelsel waarin het blok in rust gesloten is. Voor elke trein moet de volgende post ontblokken.
    en: A block system in which the section rests closed. The next post has to release it for every train.
  - term: blokvenster
    forms: [blokvensters]
    english: block window
    nl: Het venster dat vrij moet zijn om een trein het blok in te laten. U bedient het achter de trein.
    en: The window that must be free before a train can be let into the section. You operate it behind the train.
  - term: bordessein
    english: bracket signal
    nl: Een sein met meer armen naast elkaar op één bordes. De arm die veilig staat, wijst de rijweg aan.
    en: A signal with several arms side by side on one bracket. The arm that clears tells the driver the route.
  - term: brug
    english: movable bridge
    nl: Een beweegbare spoorbrug. Brug en seinen sluiten elkaar uit, dus de brug kan alleen open als er geen trein over mag.
    en: A railway bridge that opens for ships. It and its signals lock each other, so it opens only while no train may cross.
  - term: drukknop
    forms: [drukknoppen]
    english: push button
    nl: Een knop die terugveert. Hij sluit een stroomkring zolang u drukt.
    en: A button that springs back. It closes a circuit for as long as you press.
  - term: eindknop
    forms: [eindknoppen]
    english: exit button
    nl: De knop op een NX-tableau waar een rijweg eindigt. U drukt hem na de beginknop.
    en: The button on an NX panel where a route ends. You press it after the beginknop.
  - term: enkelspoorvenster
    forms: [enkelspoorvensters]
    english: direction window
    nl: Een van twee vensters aan de uiteinden van een enkelsporig baanvak. Alleen de post waar het vrij is, kan treinen zenden.
    en: One of a pair of windows at the two ends of a single line. Only the post where it is free can send trains.
  - term: geïsoleerde spoorstaaf
    forms: [insulated rail, insulated rails, geïsoleerde spoorstaven]
    english: insulated rail
    nl: Een stuk rail dat elektrisch van de rest is gescheiden. Het toestel merkt eraan wanneer de eerste as erop komt en de laatste eraf gaat.
    en: A length of rail cut off electrically from the rest. It tells the apparatus when the first axle arrives and when the last one leaves.
  - term: grendel
    forms: [grendels]
    english: point lock
    nl: Zet de tongen van een wissel vast. Hij heeft een eigen handel, dat alleen omgaat als het wissel goed ligt.
    en: Bolts the blades of a set of points. It has a lever of its own, which goes over only if the points lie right.
  - term: haak
    forms: [haken]
    english: release hook
    nl: Een haak achter het handel van een uitrijsein. Eraan trekken telt voor het toestel als een slag van dat handel.
    en: A hook behind an exit signal's lever. To the frame, pulling it counts as a stroke of that lever.
  - term: handel
    forms: [handels]
    english: lever
    nl: Een grote hefboom die met trekdraden een sein, wissel of grendel beweegt. Hij ligt normaal of is omgelegd.
    en: A large lever that moves a signal, points or a grendel by wires. It is either normal or reversed.
  - term: inductor
    english: hand generator
    nl: De slinger aan het bloktoestel die de stroom opwekt voor de vensters en de wekkers.
    en: The crank on the block case that makes the current for the windows and the bells.
  - term: inrijsein
    forms: [inrijseinen]
    english: home signal
    nl: Het hoofdsein dat een trein van de vrije baan het station in laat.
    en: The main signal that admits a train from the open line into the station.
  - term: knop
    forms: [knoppen, stelknop, stelknoppen]
    english: rotary knob
    nl: Een draaiknop van een elektrisch toestel. Bij een seinknop legt 45 graden de wisselstraat vast en zet 90 graden het sein veilig.
    en: A rotary switch on an electric frame. On a signal knob, 45 degrees locks the route and 90 degrees clears the signal.
  - term: koppelstroomvenster
    forms: [koppelstroomvensters]
    english: signal-current window
    nl: Een venstertje bij een seinknop. Wit betekent dat aan de voorwaarden voor het sein is voldaan, blauw dat dit niet zo is.
    en: A small window by a signal knob. White means that the signal's conditions are met; blue means that they are not.
  - term: krukje
    forms: [krukjes]
    english: route handle
    nl: Een kleine kruk die de handels van een wisselstraat vastlegt en het seinhandel vrijmaakt. Links (L) en rechts (R) kunnen verschillende rijwegen zijn.
    en: A small handle that locks the levers of a route and frees the signal lever. Left (L) and right (R) may be different routes.
  - term: lampje
    forms: [lampjes]
    english: indicator lamp
    nl: Een lampje op het toestel dat iets meldt, zoals een naderende trein.
    en: A lamp on the apparatus that reports something, such as an approaching train.
  - term: noodknop
    forms: [noodknoppen]
    english: emergency release
    nl: Een verzegelde knop die vrijmaakt wat de trein had moeten vrijmaken. Het toestel gaat niet na of dat veilig is; dat moet u zelf doen.
    en: A sealed button that frees what the train should have freed. The apparatus does not check that this is safe; you have to.
  - term: NX
    english: entrance-exit panel
    nl: Relaisbeveiliging waarbij u alleen begin en eind van een rijweg aanwijst. De wissels lopen zelf om, waarna het sein uit de stand stop komt.
    en: Relay interlocking in which you point out only where a route begins and ends. The points then move by themselves and the signal clears.
  - term: ontblokking
    english: release
    nl: De toestemming van de volgende post om een trein te zenden. Die post bedient een venster, en bij jou komt er een vrij.
    en: The next post's consent to your sending a train. That post operates a window, and one of yours comes free.
  - term: ontblokvenster
    forms: [ontblokvensters]
    english: accepting window
    nl: Het venster dat u bedient om een trein aan te nemen. Het maakt het blokvenster van de vorige post vrij.
    en: The window that you operate to accept a train. It frees the blokvenster at the post in rear.
  - term: ontgrendelknop
    forms: [ontgrendelknoppen]
    english: unlocking button
    nl: Een knop buiten, waarmee een wissel voor bediening ter plaatse wordt ontgrendeld zodra het rode licht erin uit is.
    en: A button out on the ground that unlocks points for local working, once the red light in it has gone out.
  - term: overweg
    forms: [overwegen]
    english: level crossing
    nl: Een gelijkvloerse kruising met een weg. Niet overal dwingt het toestel af dat de bomen dicht zijn.
    en: Where a road crosses the track. The apparatus does not everywhere make sure that the barriers are down.
  - term: ovp
    forms: [overpad]
    english: foot crossing
    nl: Een overpad, waar voetgangers de sporen oversteken.
    en: A crossing (overpad) where people walk over the tracks.
  - term: schakelaar
    forms: [schakelaars]
    english: switch
    nl: Een elektrische schakelaar die blijft staan waar u hem zet.
    en: An electric switch that stays where you put it.
  - term: schel
    forms: [schellen]
    english: bell
    nl: Een bel die de trein laat luiden, bijvoorbeeld zolang hij op een geïsoleerd wissel rijdt.
    en: A bell that the train sets ringing, for instance while it is on insulated points.
  - term: sein
    forms: [seinen, hoofdsein, hoofdseinen]
    english: signal
    nl: Een hoofdsein zegt of een trein verder mag. De arm heeft een rond uiteinde; waterpas is onveilig, schuin omhoog is veilig.
    en: A main signal says whether a train may go on. Its arm has a round end; level means stop, slanting up means clear.
  - term: sleutel
    forms: [sleutels]
    english: key
    nl: Een sleutel die een afhankelijkheid naar buiten draagt. Zolang hij uit het toestel is, blijven de rijwegen die ervan afhangen gesperd.
    en: A key that carries a lock out of the box. While it is out of the apparatus, the routes that depend on it stay locked.
  - term: sleutelrelaiskastje
    forms: [sleutelkastje]
    english: key release box
    nl: Een kastje dat een sleutel elektrisch vasthoudt tot het toestel hem vrijgeeft.
    en: A box that holds a key electrically until the apparatus releases it.
  - term: sper
    forms: [spers, sperren]
    english: lock
    nl: Een pal die een beweging tegenhoudt tot er iets anders is gebeurd, meestal tot de trein voorbij is.
    en: A catch that stops a movement until something else has happened, usually until the train has passed.
  - term: spervenster
    forms: [spervensters]
    english: route-lock window
    nl: Een venstertje bij een seinknop. Zolang het blauw is, kan de knop niet helemaal terug; de laatste as maakt het wit.
    en: A small window by a signal knob. While it is blue the knob cannot go all the way back; the last axle turns it white.
  - term: spoorbezettingsvenster
    english: track-occupied window
    nl: Een venster dat onthoudt dat er een trein op een spoor is binnengelaten. Het ziet de trein zelf niet.
    en: A window that remembers that a train was let into a track. It does not detect the train itself.
  - term: stop-ontspoorblok
    forms: [ontspoorblok]
    english: derailer
    nl: Een blok op de rail van een zijspoor. Het laat een weggelopen wagen ontsporen voor die het hoofdspoor bereikt.
    en: A block on the rail of a siding. It derails a runaway wagon before that reaches the running line.
  - term: treindienstleider
    english: signaller in charge
    nl: Degene die op een station over de treinbewegingen beslist, in de voorschriften T.
    en: The person who decides on train movements at a station, called T in the instructions.
  - term: trekker
    forms: [trekkers]
    english: route slide
    nl: Een T-vormige greep die u uittrekt of induwt. Hij legt de handels van een wisselstraat vast en maakt het seinhandel vrij.
    en: A T-shaped handle that is pulled out or pushed in. It locks the levers of a route and frees the signal lever.
  - term: uitrijsein
    forms: [uitrijseinen]
    english: exit signal
    nl: Het hoofdsein dat een trein uit het station de vrije baan op laat.
    en: The main signal that lets a train out of the station onto the open line.
  - term: veld
    forms: [velden]
    english: frame position
    nl: Een genummerde plaats in het toestel. Een handel, een krukje en een venster kunnen hetzelfde veldnummer hebben.
    en: A numbered place along the frame. A handel, a krukje and a venster may share one number.
  - term: venster
    forms: [vensters]
    english: block instrument window
    nl: Een elektrisch slot met een gekleurd ruitje. U bedient het zelf, maar alleen stroom van elders maakt het weer vrij. Welke kleur vrij betekent, verschilt per venster.
    en: An electric lock with a small coloured pane. You block it yourself, but only current from elsewhere frees it. Which colour means free differs from one window to another.
  - term: venstertje
    forms: [venstertjes]
    english: repeater window
    nl: Een ruitje dat alleen iets aanwijst, zoals de stand van een sein. U kunt het niet bedienen.
    en: A small pane that only shows something, such as the position of a signal. It cannot be operated.
  - term: voorbijgangsvenster
    forms: [voorbijgangsvensters]
    english: train-entering window
    nl: Komt vrij als de vorige post achter een trein blokt, en meldt zo dat die trein naar u onderweg is.
    en: Comes free when the post in rear blocks behind a train, and so tells you that the train is on its way.
  - term: voorsein
    forms: [voorseinen]
    english: distant signal
    nl: Staat op remafstand voor een hoofdsein. De arm heeft een recht uiteinde; schuin omlaag betekent dat de machinist op stop moet rekenen.
    en: Stands at braking distance before a main signal. Its arm has a square end; slanting down tells the driver to expect a stop.
  - term: vrijgave rangeren
    english: release for shunting
    nl: Geeft een deel van het emplacement aan de rangeerder. Sommige wissels worden vastgelegd, andere ter plaatse bedienbaar, en de seinen tonen wit.
    en: Hands part of the yard to the shunter. Some points are locked, others are worked on the ground, and the signals show white.
  - term: wekker
    forms: [wekkersein, wekkerseinen]
    english: block bell
    nl: De bel waarmee posten elkaar oproepen, met korte en lange slagen van de inductor.
    en: The bell by which posts call each other, with short and long turns of the inductor.
  - term: wissel
    forms: [wissels]
    english: points
    nl: Leidt een trein naar een van twee sporen. De normale stand heet plus (+), de andere min (-).
    en: A set of points, which leads a train onto one of two tracks. The normal lie is called plus (+), the other minus (-).
  - term: wisselstraat
    forms: [wisselstraten]
    english: route
    nl: Alle wissels waar een trein op zijn weg over rijdt, in de stand die hij nodig heeft.
    en: All the points that a train runs over on its way, lying as it needs them.
  - term: wisselstraatsper
    forms: [wisselstraatspers]
    english: route lock
    nl: Houdt de trekker, het krukje of de knop van een wisselstraat vast tot de laatste as de wissels voorbij is.
    en: Holds a route's trekker, krukje or knob until the last axle is past the points.
