scenarios:
  doorgaand-noord:
    title: {nl: Een doorgaande trein naar Wormerveer, en: A through train to Wormerveer}
    brief:
      nl: Stel drie rijwegen in, van sein 128 naar 150, van 150 naar 178 en van 178 naar Wm-RS. Sein 128 wacht eerst op de overweg (punt 5).
      en: Set three routes, from signal 128 to 150, from 150 to 178 and from 178 to Wm-RS. Signal 128 first waits for the crossing (item 5).
    posts: T
    trains:
      - {number: 1, from: Asd, to: Wm, via: 2}
  stoptrein-zuid:
    title: {nl: Een stoptrein naar Amsterdam, en: A stopping train to Amsterdam}
    brief:
      nl: Haal de trein langs sein 194 en sein 164 binnen op spoor 3, en laat hem van sein 140 naar Asd-RS vertrekken.
      en: Bring the train past signals 194 and 164 into track 3, and send it on from signal 140 to Asd-RS.
    posts: T
    trains:
      - {number: 2, from: Wm, to: Asd, via: 3, stop: true}
  naar-purmerend:
    title: {nl: Een stoptrein naar Purmerend, en: A stopping train to Purmerend}
    brief:
      nl: De trein stopt op spoor 2 en gaat langs sein 200 het enkelspoor op. Let op wanneer het vertrekseinlicht gaat branden (punt 9).
      en: The train calls at track 2 and takes the single line past signal 200. Watch when the departure light comes on (item 9).
    posts: T
    level: 2
    trains:
      - {number: 3, from: Asd, to: Pmr, via: 2, stop: true}
  uit-purmerend:
    title: {nl: Een trein uit Purmerend, en: A train from Purmerend}
    brief:
      nl: De gong klinkt ruim van tevoren (punt 3). Wacht op lampje 604, anders ligt de overweg lang dicht. De trein stopt op spoor 3.
      en: The gong sounds well ahead (item 3). Wait for lampje 604, or the crossing stays closed for long. The train calls at track 3.
    posts: T
    level: 2
    trains:
      - {number: 4, from: Pmr, to: Asd, via: 3, stop: true}
  herroepen:
    title: {nl: Rijwegen herroepen, en: Cancelling routes}
    brief:
      nl: Stel vanaf sein 128 een rijweg naar spoor 1b in. Herroep hem als het sein uit de stand stop is, en controleer wissel 133 zodra het vrij is. Doe dan hetzelfde met sein 162 en wissel 153 (punt 2).
      en: Set a route from signal 128 to track 1b. Cancel it once the signal has cleared, and check points 133 when they are free. Then do the same with signal 162 and points 153 (item 2).
    posts: T
    level: 2
    tasks:
      - {procedure: herroepen/128}
      - {procedure: herroepen/162, at: 30}
  inhalen:
    title: {nl: Een goederentrein wordt ingehaald, en: A goods train is overtaken}
    brief:
      nl: Neem de goederentrein op spoor 5, zodat de sneltrein erachter over spoor 2 kan doorrijden. Intussen komt er een stoptrein uit Wormerveer.
      en: Take the goods train into track 5, so that the express behind it can run through on track 2. Meanwhile a stopping train comes from Wormerveer.
    posts: T
    level: 3
    trains:
      - {number: 5, from: Asd, to: track 5, stock: goods}
      - {number: 7, from: Asd, to: Wm, via: 2, at: 200}
      - {number: 6, from: Wm, to: Asd, via: 3, stop: true, at: 220}
      - {number: 9, from: track 5, to: Wm, stock: goods, at: 480}
  rangeren:
    title: {nl: Rangeren met vrijgave 4, en: Shunting under release 4}
    brief:
      nl: De rangeerder wil van spoor 5 via kopspoor 4z naar spoor 6. Geef de zuidzijde vrij als hij erom vraagt, en neem haar terug als hij zich afmeldt (punt 6). De hoofdsporen blijven in dienst.
      en: The shunter wants to go from track 5 by headshunt 4z to track 6. Release the south side when asked, and take it back on the shunter's report (item 6). The main lines stay yours.
    posts: T
    level: 3
    trains:
      - {number: R1, from: track 5, to: track 6, via: 4z, stock: shunt}
      - {number: 11, from: Asd, to: Wm, via: 2, stop: true, at: 60}
  bijplaatsen:
    title: {nl: Een locomotief naar bezet spoor, en: An engine into an occupied track}
    brief:
      nl: Een goederentrein eindigt op spoor 6. Daarna moet er een locomotief van kopspoor 4n bij. Dat kan alleen met de witte stip van beginknop 196 omlaag (punt 1).
      en: A goods train ends on track 6. Then an engine from headshunt 4n has to join it. That takes the white dot of beginknop 196 turned down (item 1).
    posts: T
    level: 3
    trains:
      - {number: 8, from: Wm, to: track 6, stock: goods}
      - {number: R2, from: track 4n, to: track 6, stock: shunt, procedure: kopspoor/4n-6, at: 300}
  sein-gestoord:
    title: {nl: Een sein blijft op stop, en: A signal stays at stop}
    brief:
      nl: Een van de seinen voor deze trein uit Purmerend is gestoord. Lees in punt 5 wat dat voor de overweg betekent, en help de trein verder.
      en: One of the signals for this train from Purmerend has failed. Read in item 5 what that means for the crossing, and how to get the train on.
    posts: T
    level: 4
    trains:
      - {number: 10, from: Pmr, to: Asd, via: 3, stop: true, procedure: sein-gestoord/202}
    faults:
      - {part: sein 202}
  wissel-gestoord:
    title: {nl: Een wissel loopt niet om, en: Points that will not move}
    brief:
      nl: Wissel 133 is gestoord, en de monteur heeft vijf minuten nodig. Geef geen lastgeving zolang het verkeerd ligt, en houd de andere richting aan het rijden.
      en: Points 133 have failed, and the fitter needs five minutes. Give no order while they lie wrong, and keep the other direction moving.
    posts: T
    level: 4
    trains:
      - {number: 13, from: Asd, to: Wm, via: 1b, stop: true}
      - {number: 12, from: Wm, to: Asd, via: 3, stop: true, at: 60}
    faults:
      - {part: wissel 133, lasts: 300}
  dienst:
    title: {nl: Een uur dienst, en: An hour on duty}
    brief:
      nl: Achttien treinen op drie lijnen. De stip omhoog bespaart werk op de hoofdsporen. De dienstregeling is verzonnen.
      en: Eighteen trains on three lines. Turning the dot up saves work on the main tracks. The timetable is made up.
    posts: T
    level: 5
    trains:
      - {number: 1101, from: Asd, to: Wm, via: 2, stop: true}
      - {number: 1102, from: Wm, to: Asd, via: 3, stop: true, at: 60}
      - {number: 2102, from: Pmr, to: Asd, via: 3, stop: true, at: 120}
      - {number: 3101, from: Asd, to: Wm, via: 2, at: 420}
      - {number: 2101, from: Asd, to: Pmr, via: 1b, stop: true, at: 720}
      - {number: 3102, from: Wm, to: Asd, via: 3, at: 840}
      - {number: 9101, from: Asd, to: Wm, via: 5, stock: goods, at: 1080}
      - {number: 1104, from: Wm, to: Asd, via: 3, stop: true, at: 1320}
      - {number: 1103, from: Asd, to: Wm, via: 2, stop: true, at: 1500}
      - {number: 2104, from: Pmr, to: Asd, via: 4b, stop: true, at: 1680}
      - {number: 1106, from: Wm, to: Asd, via: 3, stop: true, at: 1800}
      - {number: 3103, from: Asd, to: Wm, via: 2, at: 1920}
      - {number: 2103, from: Asd, to: Pmr, via: 2, stop: true, at: 2340}
      - {number: 9102, from: Wm, to: Asd, via: 6, stock: goods, at: 2400}
      - {number: 1105, from: Asd, to: Wm, via: 2, stop: true, at: 2760}
      - {number: 3104, from: Wm, to: Asd, via: 3, at: 2880}
      - {number: 3105, from: Asd, to: Wm, via: 2, at: 3180}
      - {number: 1108, from: Wm, to: Asd, via: 3, stop: true, at: 3240}
