scenarios:
  stoptrein-oost:
    title: {nl: Een stoptrein naar Hoogkarspel, en: A stopping train to Hoogkarspel}
    brief:
      nl: Haal de trein uit Hoorn binnen op spoor I en laat hem vertrekken (art. 4 en 5). Denk aan de overweg.
      en: Bring the train from Hoorn in on track I and send it on (art. 4 and 5). Mind the level crossing.
    posts: T
    trains:
      - {number: 1, from: Hn, to: Hks, via: I, stop: true}
  doorgaand-oost:
    title: {nl: Een doorgaande trein naar Hoogkarspel, en: A through train to Hoogkarspel}
    brief:
      nl: Deze trein stopt niet. Zet beide seinen voor spoor II op tijd veilig (art. 4 en 5).
      en: This train does not stop. Clear both signals for track II in good time (art. 4 and 5).
    posts: T
    trains:
      - {number: 3, from: Hn, to: Hks, via: II}
  stoptrein-west:
    title: {nl: Een stoptrein naar Hoorn, en: A stopping train to Hoorn}
    brief:
      nl: Tegen de rustrichting in. Leen de rijrichting uit aan Hoogkarspel, leen haar van Hoorn, en geef beide terug (art. 6 en 7).
      en: Against the resting direction. Lend the direction to Hoogkarspel, borrow it from Hoorn, and see both handed back (art. 6 and 7).
    posts: T
    level: 2
    trains:
      - {number: 2, from: Hks, to: Hn, via: I, stop: true}
  doorgaand-west:
    title: {nl: Een doorgaande trein naar Hoorn, en: A through train to Hoorn}
    brief:
      nl: Vraag Hoorn op tijd om ontblokking, zodat de trein over spoor II kan doorrijden (art. 6 en 7).
      en: Ask Hoorn for a release early, so that the train can run through on track II (art. 6 and 7).
    posts: T
    level: 2
    trains:
      - {number: 4, from: Hks, to: Hn, via: II}
  kruising:
    title: {nl: Twee treinen kruisen, en: Two trains cross}
    brief:
      nl: Van beide kanten komt een stoptrein. Geen van beide kan verder voordat de ander binnen is.
      en: A stopping train comes from each side. Neither can go on until the other is in.
    posts: T
    level: 3
    trains:
      - {number: 1, from: Hn, to: Hks, via: I, stop: true}
      - {number: 2, from: Hks, to: Hn, via: II, stop: true, at: 150}
  kerende-trein:
    title: {nl: Een kerende trein, en: A train turns back}
    brief:
      nl: Een trein uit Hoorn keert op spoor I. Daarna moet een trein uit Hoogkarspel op hetzelfde spoor binnenkomen. Lees art. 2 over de haak.
      en: A train from Hoorn turns back on track I. Then a train from Hoogkarspel must come in on that same track. Read about the hook in art. 2.
    posts: T
    level: 4
    trains:
      - {number: 5, from: Hn, to: Hn, via: I, stop: true}
      - {number: 6, from: Hks, to: track I, at: 600}
  dienst:
    title: {nl: Een uur dienst, en: An hour on duty}
    brief:
      nl: Zes treinen, met twee kruisingen en een goederentrein. De dienstregeling is verzonnen.
      en: Six trains, with two crossings and a goods train. The timetable is made up.
    posts: T
    level: 5
    trains:
      - {number: 11, from: Hn, to: Hks, via: I, stop: true}
      - {number: 12, from: Hks, to: Hn, via: II, stop: true, at: 150}
      - {number: 13, from: Hn, to: Hks, via: II, stock: goods, at: 1020}
      - {number: 15, from: Hn, to: Hks, via: II, stop: true, at: 1800}
      - {number: 16, from: Hks, to: Hn, via: I, stop: true, at: 1950}
      - {number: 18, from: Hks, to: Hn, via: II, at: 2900}
