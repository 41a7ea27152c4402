clauses:
  - id: punt-1
    number: "1"
    title: {nl: Beginknoppen, en: Entrance buttons}
    nl: |
      Elke beginknop laat zich indrukken. Draaien kan niet bij allemaal.

      - **Witte stip omlaag:** alle beginknoppen, behalve beginknop 164.
      - **Witte stip omhoog:** alleen beginknop 128, beginknop 140, beginknop 150, beginknop 164, beginknop 178, beginknop 194 en beginknop 200.
    en: |
      Every beginknop can be pushed. Not all of them turn.

      - **White dot down:** all of them, except beginknop 164.
      - **White dot up:** only beginknop 128, beginknop 140, beginknop 150, beginknop 164, beginknop 178, beginknop 194 and beginknop 200.
  - id: punt-2
    number: "2"
    title: {nl: Herroepen, en: Cancelling a route}
    nl: |
      Een rijweg wordt herroepen door zijn beginknop uit te trekken of terug te draaien. Wat de rijweg had vastgelegd,
      blijft dan nog **twee minuten** vast.

      Bij acht seinen vervalt die wachttijd als er geen trein op de naderingsafstand is. Die loopt van het
      kilometerpunt hieronder tot aan het sein.

      | sein | vanaf km |
      |---|---|
      | sein 128, sein 150 | 73.000 |
      | sein 178, sein 200 | 71.990 |
      | sein 140 | 69.928 |
      | sein 164 | 68.960 |
      | sein 194 | 68.100 |
      | sein 202 | 2.480 |
    en: |
      You cancel a route by pulling its beginknop out, or turning it back. Whatever the route had locked then stays
      locked for **two minutes** more.

      At eight signals there is no such wait if no train is on the approach. That runs from the kilometre figure
      below up to the signal.

      | signal | from km |
      |---|---|
      | sein 128, sein 150 | 73.000 |
      | sein 178, sein 200 | 71.990 |
      | sein 140 | 69.928 |
      | sein 164 | 68.960 |
      | sein 194 | 68.100 |
      | sein 202 | 2.480 |
  - id: punt-3
    number: "3"
    title: {nl: Treinen uit Purmerend, en: Trains from Purmerend}
    nl: |
      Een trein uit Purmerend meldt zich twee keer. In km 12.305 ontsteekt hij het gele lampje Pmr en laat hij de gong
      klinken. Bij sein 604, in km 3.270, begint de aankondiging van de NX zelf.
    en: |
      A train from Purmerend makes itself known twice. At km 12.305 it lights the yellow lampje Pmr and sounds the gong.
      At sein 604, at km 3.270, the NX's own announcement begins.
  - id: punt-4
    number: "4"
    title: {nl: Wissels buiten de rijweg, en: Points outside the route}
    nl: |
      Wissel 187 neemt een ander wissel mee. Wordt het in de plus- of de minstand gelegd, dan loopt wissel 181 naar de
      plusstand, ook als de rijweg er niet over gaat.
    en: |
      Wissel 187 takes other points along. Whenever it is laid + or -, wissel 181 runs to +, even if the route does not
      pass over it.
  - id: punt-5
    number: "5"
    title: {nl: Overwegen, en: Level crossings}
    nl: |
      **Seinen die wachten.** Vijf seinen staan zo dicht voor een overweg dat ze nog even op stop blijven, terwijl het
      wegverkeer wordt gewaarschuwd. Is de overweg al aan het sluiten of al dicht, dan wachten ze korter of niet.

      | sein | wacht | voor |
      |---|---|---|
      | sein 126, sein 128 | 39 s | overweg 71.5 (ahob) |
      | sein 202 | 20 s | overweg 1.1 (ahob) |
      | sein 160, sein 162 | 15 s | overweg 70.9 (overpad) |

      **Overwegen die op een sein rekenen.** Elke overweg werkt pas goed als het sein ervoor uit de stand stop is gekomen.
      Houdt een storing dat sein op stop, vertrouw de overweg dan niet.

      | overweg | seinen |
      |---|---|
      | overweg 71.5 | 126, 128, 136, 138, 140, 142, 144, 146 |
      | overweg 1.1 | 200, 202 |
      | overweg 70.9 | 126, 128, 132, 150, 152, 160, 162 |

      **Het overpad.**

      - Tijdens vrijgave rangeren gaat het met drukknoppen open en dicht.
      - Het plaatskaartenkantoor kan het met een schakelaar sluiten.
      - Is er een trein van Singelgracht op spoor 1b gekomen, dan gaat het vanzelf open zodra vrijgave rangeren 3 wordt genomen.
    en: |
      **Signals that wait.** Five signals stand so near a crossing that they stay at stop for a while as road users are
      warned. If the crossing is closing or closed already, they wait less or not at all.

      | signal | waits | for |
      |---|---|---|
      | sein 126, sein 128 | 39 s | overweg 71.5 (ahob) |
      | sein 202 | 20 s | overweg 1.1 (ahob) |
      | sein 160, sein 162 | 15 s | overweg 70.9 (foot crossing) |

      **Crossings that count on a signal.** Each crossing works properly only once the signal before it has cleared.
      If a failure keeps that signal at stop, do not trust the crossing.

      | crossing | signals |
      |---|---|
      | overweg 71.5 | 126, 128, 136, 138, 140, 142, 144, 146 |
      | overweg 1.1 | 200, 202 |
      | overweg 70.9 | 126, 128, 132, 150, 152, 160, 162 |

      **The foot crossing.**

      - During a shunting release, push buttons open and close it.
      - The ticket office can close it with a switch.
      - After a train from Singelgracht has come into track 1b, it opens by itself when shunting release 3 is taken.
  - id: punt-6
    number: "6"
    title: {nl: Vrijgave rangeren, en: Shunting releases}
    nl: |
      Met een schakelaar geeft T een deel van het emplacement aan de rangeerder. Vrijgave 4 heeft een noord- en een
      zuidzijde, die ook elk apart te nemen zijn.

      | vrijgave | seinen die wit kunnen tonen | vast in de plusstand | ter plaatse te bedienen |
      |---|---|---|---|
      | schakelaar 3 | 132, 136, 152, 160, 180, 190 | wissel 133, wissel 153, wissel 183 | grendel 135, grendel 151 |
      | schakelaar 4N | 170, 172, 174, 196 | nummer onbekend | wissel 173, wissel 175 |
      | schakelaar 4Z | 130, 142, 144, 146 | nummer onbekend | wissel 127, wissel 141 |
    en: |
      A switch hands part of the yard to the shunter. Release 4 has a north side and a south side, and you can also take
      either alone.

      | release | signals that can show white | locked at + | worked on the spot |
      |---|---|---|---|
      | schakelaar 3 | 132, 136, 152, 160, 180, 190 | wissel 133, wissel 153, wissel 183 | grendel 135, grendel 151 |
      | schakelaar 4N | 170, 172, 174, 196 | number unknown | wissel 173, wissel 175 |
      | schakelaar 4Z | 130, 142, 144, 146 | number unknown | wissel 127, wissel 141 |
  - id: punt-7
    number: "7"
    title: {nl: Ontgrendelknoppen, en: Release buttons}
    nl: |
      Na een beweging naar spoor 5 of 6 blijft het rode licht in een ontgrendelknop nog even branden. De tijd loopt vanaf
      het moment dat het sein weer stop toont.

      | knop | naar spoor | na sein 126, 128 of 130 | na sein 192, 194 of 196 |
      |---|---|---|---|
      | ontgrendelknop 143 | 6 | 50 s | 100 s |
      | ontgrendelknop 171 | 6 | 100 s | 50 s |
      | ontgrendelknop W (weegbrug) | 5 | 105 s | 105 s |
    en: |
      After a movement towards track 5 or 6, the red light in an ontgrendelknop stays on for a while. The time runs from
      the moment that the signal is back at stop.

      | button | towards track | after signal 126, 128 or 130 | after signal 192, 194 or 196 |
      |---|---|---|---|
      | ontgrendelknop 143 | 6 | 50 s | 100 s |
      | ontgrendelknop 171 | 6 | 100 s | 50 s |
      | ontgrendelknop W (weighbridge) | 5 | 105 s | 105 s |
  - id: punt-8
    number: "8"
    title: {nl: Doorrijsporen, en: Through tracks}
    nl: |
      Een trein die niet stopt, kan over deze sporen. Het maakt niet uit of hij over het rechterspoor (RS) of het
      linkerspoor (LS) komt of gaat.

      | richting | sporen |
      |---|---|
      | van Amsterdam naar Wormerveer of Purmerend | 1b, 2, 3, 4, 5, 6 |
      | van Wormerveer of Purmerend naar Amsterdam | 2, 3, 4b, 5, 6 |
    en: |
      A train that does not stop can take these tracks. It makes no difference whether it comes or goes by the right-hand
      line (RS) or the left-hand line (LS).

      | direction | tracks |
      |---|---|
      | from Amsterdam to Wormerveer or Purmerend | 1b, 2, 3, 4, 5, 6 |
      | from Wormerveer or Purmerend to Amsterdam | 2, 3, 4b, 5, 6 |
  - id: punt-9
    number: "9"
    title: {nl: Het vertrekseinlicht, en: The departure light}
    nl: |
      Bij sein 150 hoort een vertrekseinlicht. Het blijft gedoofd zolang sein 150 of sein 178 stop of beperkte snelheid toont.
    en: |
      Sein 150 has a departure light. It stays dark for as long as sein 150 or sein 178 shows stop or restricted speed.
  - id: sporen
    title: {nl: Sporen en seinen, en: Tracks and signals}
    provenance: reconstructed
    note:
      nl: Er is geen sporenplan bewaard. Dit is afgeleid uit de tabellen van het gegevensblad.
      en: No track plan survives. This is worked out from the tables of the data sheet.
    nl: |
      Amsterdam ligt links. Rechts splitst het enkelspoor naar Purmerend zich af van de lijn naar Wormerveer.
      De sporen 1 tot en met 4 hebben elk een zuid- en een noordhelft, met seinen ertussen.

      - **Naar het noorden** rijdt een trein gewoonlijk over spoor 2: sein 128, sein 150 en sein 178, en voor Purmerend ook sein 200.
      - **Naar het zuiden** gaat hij over spoor 3: sein 194, sein 164 en sein 140. Uit Purmerend komt hij langs sein 202 en sein 192.

      Om het plan sluitend te maken zijn toegevoegd: de seinen 148, 154, 166, 176 en 198, de wissels 123, 125, 139, 155, 177
      en 199, de spoornamen 1a, 2a, 3a en P (van sein 604 tot sein 202), en de kopsporen 1z, 1n, 4z en 4n. Vrijgave 4 legt hier wissel 177 (noord) en
      wissel 139 (zuid) vast.
    en: |
      Amsterdam is on the left. On the right, the single line to Purmerend leaves the line to Wormerveer.
      Tracks 1 to 4 each have a south half and a north half, with signals between them.

      - **Northbound** trains usually take track 2: sein 128, sein 150 and sein 178, and for Purmerend sein 200 too.
      - **Southbound** trains take track 3: sein 194, sein 164 and sein 140. From Purmerend they pass sein 202 and sein 192.

      These were added to make the plan complete: signals 148, 154, 166, 176 and 198, points 123, 125, 139, 155, 177 and 199,
      the track names 1a, 2a, 3a and P (from signal 604 to signal 202), and the headshunts 1z, 1n, 4z and 4n. Release 4 here locks wissel 177 (north) and
      wissel 139 (south).
  - id: bediening
    title: {nl: Werken met het tableau, en: Working the panel}
    provenance: reconstructed
    note:
      nl: Dit staat niet in het gegevensblad. Het volgt de algemene werking van de NX bij de NS.
      en: This is not in the data sheet. It follows the general working of NX panels on the NS.
    nl: |
      **Een rijweg instellen.** Druk de beginknop bij het sein, en dan de eindknop bij het volgende sein of aan het eind van het
      spoor. De wissels lopen om en worden vastgelegd. De beginknop brandt rood, en wordt geel als het sein uit de stand stop komt.
      Dat gebeurt alleen als het spoor vrij is. Achter de trein komt de rijweg sectie voor sectie vrij.

      | beginknop | rijweg | sein |
      |---|---|---|
      | gedrukt | voor één trein | groen, of geel als het volgende sein stop of beperkte snelheid toont |
      | stip omlaag | met beperkte snelheid, ook naar bezet spoor | geel knipperend |
      | stip omhoog | automatisch: hij blijft liggen | komt na elke trein opnieuw uit de stand stop |

      Een rijweg die een andere kruist of tegemoet loopt, wordt geweigerd. Dat geldt ook voor een rijweg naar een baanspoor
      waarover een trein nadert. Op een spoor dat geen doorrijspoor is, toont het sein ervoor hoogstens geel.

      **Wisselsleutels.** Elk wissel heeft een knop met hetzelfde nummer: linksom voor plus, rechtsom voor min. Zolang die gedraaid
      staat, krijgt geen rijweg het wissel in de andere stand. Een vastgelegd of bezet wissel loopt niet om.

      **Ontgrendelknoppen.** Is het rode licht uit, dan geeft een druk de grendel vrij. Een tweede druk neemt hem terug.
    en: |
      **Setting a route.** Push the beginknop at the signal, then the eindknop at the next signal or at the end of the track.
      The points run over and are locked. The beginknop glows red, and turns yellow when the signal clears. That happens only if
      the track is empty. Behind the train the route comes free section by section.

      | beginknop | route | signal |
      |---|---|---|
      | pushed | for one train | green, or yellow if the next signal shows stop or restricted speed |
      | dot down | at restricted speed, also into an occupied track | flashing yellow |
      | dot up | automatic: it stays set | clears again after each train |

      A route that crosses or opposes another is refused. So is a route onto a line along which a train is coming.
      The signal before a track that is not a through track shows yellow at best.

      **Point keys.** Each set of points has a knop with its number: left for +, right for -. While that is turned, no route gets
      the points the other way. Points that are locked or occupied do not move.

      **Release buttons.** Once the red light is out, a press releases the grendel. A second press takes it back.
  - id: rangeren
    title: {nl: Rangeren, en: Shunting}
    provenance: reconstructed
    note:
      nl: Het gegevensblad beschrijft alleen het toestel. Deze werkwijze is aangenomen.
      en: The data sheet describes only the apparatus. This way of working is assumed.
    nl: |
      1. De rangeerder (Rg) vraagt om de vrijgave.
      2. T legt de schakelaar om. Dat kan alleen als er geen rijweg in het gebied vastligt.
      3. Rg legt zijn wissels, sluit zo nodig het overpad, en rijdt op zicht langs de witte seinen.
      4. Rg zet zijn knoppen terug en meldt zich af. Pas dan legt T de schakelaar normaal.
    en: |
      1. The shunter (Rg) asks for the release.
      2. T reverses the switch. That is possible only if no route is locked in the area.
      3. Rg lays the points, closes the foot crossing if need be, and moves on sight past the white signals.
      4. Rg puts the local knobs back and reports. Only then does T put the switch back to normal.
  - id: storing
    general: true
    title: {nl: Een sein komt niet uit de stand stop, en: A signal will not clear}
    provenance: reconstructed
    note:
      nl: Punt 5 zegt alleen dat de overweg dan niet te vertrouwen is. De rest is aangenomen.
      en: Item 5 says only that the crossing cannot be trusted then. The rest is assumed.
    nl: |
      1. Wacht de tijd van punt 5 af, en kijk of het spoor wel vrij is. Een sein dat daarom op stop blijft, is niet gestoord.
      2. Laat de rijweg liggen. Hij houdt de wissels vast en andere treinen weg.
      3. Controleer het sein en de overweg erachter. Die overweg sluit nu pas als de trein er vlak voor is.
      4. Laat de trein voor het sein stoppen. Geef hem dan lastgeving om het voorbij te rijden; hij rijdt op zicht verder.
    en: |
      1. Wait out the time in item 5, and see whether the track is empty. A signal that stays at stop for those reasons has not failed.
      2. Leave the route set. It holds the points and keeps other trains away.
      3. Check the signal and the crossing beyond it. That crossing will now close only when the train is almost upon it.
      4. Let the train stop at the signal. Then order it to pass; it goes on at sight.

doubts:
  - clause: punt-4
    where: {nl: De stand van wissel 187, en: The position of points 187}
    scan: "+/-"
    reading: "+ of - / + or -"
    why:
      nl: De twee tekens staan boven elkaar. Ze zijn gelezen als elk van beide standen.
      en: The two signs stand one above the other. They are read as either position.
  - clause: punt-6
    where: {nl: De rijen van vrijgave 4, en: The rows of release 4}
    scan: "Noordzijde | 170, 172, 174 196 | + | wl 173 en 175"
    reading: "seinen 170, 172, 174, 196; wissels 173, 175"
    why:
      nl: De rijen zijn een kolom verschoven. Even nummers zijn seinen en oneven nummers wissels. Welk wissel in de plusstand vastligt, ontbreekt.
      en: The rows have slipped a column. Even numbers are signals and odd numbers points. Which points are locked at + is missing.
  - clause: punt-7
    where: {nl: De derde rij van de tabel, en: The third row of the table}
    scan: "143: 50 sec. 192, 194, 196"
    reading: "171: 50 sec. 192, 194, 196"
    why:
      nl: Knop 143 kan na dezelfde seinen niet twee tijden hebben. Bij knop 171 maakt de rij de tabel symmetrisch.
      en: Button 143 cannot have two times after the same signals. Under button 171 the row makes the table symmetrical.
