scenarios:
  t-van-heerhugowaard:
    title: {nl: "Post T: een trein van Heerhugowaard", en: "Post T: a train from Heerhugowaard"}
    brief:
      nl: Haal de trein binnen op spoor IIIa. Wek post I, en vraag de toestemming van IV terug als de trein binnen is.
      en: Bring the train in on track IIIa. Ring post I, and ask IV for the consent back once the train is in.
    posts: T
    level: 1
    trains:
      - {number: 1, from: Hwd, to: track IIIa}
  t-van-castricum:
    title: {nl: "Post T: een trein van Castricum", en: "Post T: a train from Castricum"}
    brief:
      nl: Haal de trein binnen op spoor Ib. Alleen post III werkt mee.
      en: Bring the train in on track Ib. Only post III takes part.
    posts: T
    level: 1
    trains:
      - {number: 2, from: Cas, to: track Ib}
  t-kruiswissel:
    title: {nl: "Post T: over het kruiswissel", en: "Post T: over the scissors"}
    brief:
      nl: De trein komt binnen over Ia, gaat door naar IIb en vertrekt naar Castricum. Leg de wissels om vóór hun grendel.
      en: The train comes in over Ia, runs on to IIb and leaves for Castricum. Reverse the points before their grendel.
    posts: T
    level: 2
    trains:
      - {number: 3, from: Hwd, to: Cas, via: IIb, stop: true}
  t-twee-kanten:
    title: {nl: "Post T: van twee kanten, en de brug", en: "Post T: from both ends, and the bridge"}
    brief:
      nl: Twee treinen naderen tegelijk, en daarna vraagt post IV de brug. Kijk welke krukjes elkaar uitsluiten.
      en: Two trains approach at once, and then post IV asks for the bridge. See which krukjes bar each other.
    posts: T
    level: 3
    trains:
      - {number: 5, from: Hwd, to: Cas, via: IIIb, stop: true}
      - {number: 6, from: Cas, to: Hwd, via: Ia, stop: true}
    tasks:
      - {procedure: brug, at: 600}
  t-venster-weigert:
    title: {nl: "Post T: een venster blijft rood", en: "Post T: a window stays red"}
    brief:
      nl: Er is iets mis met het bloktoestel. Verbreek een zegel pas als de andere post zijn venster werkelijk heeft bediend.
      en: Something is wrong with the block case. Break a seal only when the other post really has operated its window.
    posts: T
    level: 4
    trains:
      - {number: 8, from: Cas, to: track IIb}
    faults:
      - {part: T venster 9}
  dienst:
    title: {nl: "Post T: een uur dienst", en: "Post T: an hour on duty"}
    brief:
      nl: Twaalf treinen, waaronder twee goederentreinen en drie die keren, en een schip. De dienstregeling is verzonnen.
      en: Twelve trains, among them two goods trains and three that turn back, and a ship. The timetable is made up.
    posts: T
    level: 5
    trains:
      - {number: 11, from: Hwd, to: Cas, via: IIIb, stop: true}
      - {number: 12, from: Cas, to: Hwd, via: Ia, stop: true, at: 60}
      - {number: 13, from: Hwd, to: Hwd, via: IIa, stop: true, at: 540}
      - {number: 14, from: Cas, to: Cas, via: 5, stop: true, at: 720}
      - {number: 15, from: Hwd, to: Cas, via: 6, stop: true, at: 1140, stock: goods}
      - {number: 16, from: Cas, to: Hwd, via: IVb, stop: true, at: 1320}
      - {number: 17, from: Hwd, to: Cas, via: IIIb, stop: true, at: 1860}
      - {number: 18, from: Cas, to: Hwd, via: Ia, stop: true, at: 1920}
      - {number: 19, from: Hwd, to: Cas, via: IIb, stop: true, at: 2400}
      - {number: 20, from: Cas, to: Hwd, via: 7, stop: true, at: 2580, stock: goods}
      - {number: 21, from: Hwd, to: Cas, via: IVa, stop: true, at: 3000}
      - {number: 22, from: Cas, to: Cas, via: Ib, stop: true, at: 3060}
    tasks:
      - {procedure: brug, at: 1620}
  ii-spoor-6:
    title: {nl: "Post II: een trein op spoor 6", en: "Post II: a train to track 6"}
    brief:
      nl: Post I wekt voor een trein van Heerhugowaard. Eén handel, één krukje, één venster.
      en: Post I rings for a train from Heerhugowaard. One handel, one krukje, one window.
    posts: II
    level: 1
    trains:
      - {number: 31, from: Hwd, to: track 6, stock: goods}
  ii-spoor-6-en-7:
    title: {nl: "Post II: spoor 7, dan spoor 6", en: "Post II: track 7, then track 6"}
    brief:
      nl: Twee treinen van Heerhugowaard. Krukje 21 gaat de ene keer naar rechts, de andere keer naar links.
      en: Two trains from Heerhugowaard. Krukje 21 goes right for one and left for the other.
    posts: II
    level: 2
    trains:
      - {number: 33, from: Hwd, to: track 7, stock: goods}
      - {number: 35, from: Hwd, to: track 6, at: 360, stock: goods}
  ii-twee-kanten:
    title: {nl: "Post II: van twee kanten", en: "Post II: from both ends"}
    brief:
      nl: Nu wekken ook T en III. Let op wie er wekt, en voor welke trein.
      en: Now T and III ring too. Mind who rings, and for which train.
    posts: II
    level: 3
    trains:
      - {number: 32, from: Cas, to: track 5}
      - {number: 37, from: Hwd, to: Cas, via: 6, stop: true, at: 240, stock: goods}
      - {number: 34, from: Cas, to: track IIIa, via: IVb, at: 780}
  ii-venster-weigert:
    title: {nl: "Post II: het venster komt niet terug", en: "Post II: the window does not come back"}
    brief:
      nl: Er is iets mis met het bloktoestel. Maak niets met de hand vrij zolang post I de toestemming nog heeft.
      en: Something is wrong with the block case. Free nothing by hand while post I still has the consent.
    posts: II
    level: 4
    trains:
      - {number: 39, from: Hwd, to: track 7, stock: goods}
    faults:
      - {part: II venster 21}
  ii-dienst:
    title: {nl: "Post II: de goederendienst", en: "Post II: the goods shift"}
    brief:
      nl: Zes treinen over de sporen IV tot en met 7. De dienstregeling is verzonnen.
      en: Six trains over tracks IV to 7. The timetable is made up.
    posts: II
    level: 5
    trains:
      - {number: 41, from: Hwd, to: Cas, via: 6, stop: true, stock: goods}
      - {number: 42, from: Cas, to: Cas, via: 5, stop: true, at: 240}
      - {number: 44, from: Cas, to: Hwd, via: 7, stop: true, at: 720, stock: goods}
      - {number: 46, from: Cas, to: Hwd, via: IVb, stop: true, at: 1260}
      - {number: 43, from: Hwd, to: Cas, via: 7, stop: true, at: 1740, stock: goods}
      - {number: 48, from: Cas, to: Hwd, via: 6, stop: true, at: 2160, stock: goods}
  iii-spoor-i:
    title: {nl: "Post III: een trein op spoor I", en: "Post III: a train to track I"}
    brief:
      nl: Haal de trein van Castricum binnen met sein G1. Geef venster 10 pas terug als T erom wekt.
      en: Bring the train from Castricum in with sein G1. Give venster 10 back only when T rings for it.
    posts: III
    level: 1
    trains:
      - {number: 52, from: Cas, to: track Ib}
  iii-spoor-iv:
    title: {nl: "Post III: een trein op spoor IV", en: "Post III: a train to track IV"}
    brief:
      nl: Voor dit spoor hebt u ook post II nodig. Wek hem, en geef zijn venster na afloop terug.
      en: This track needs post II as well. Ring it, and give its window back afterwards.
    posts: III
    level: 2
    trains:
      - {number: 54, from: Cas, to: track IIIa, via: IVb}
  iii-twee-kanten:
    title: {nl: "Post III: aankomst en vertrek", en: "Post III: arrivals and a departure"}
    brief:
      nl: Een trein van Heerhugowaard rijdt door tot IIIb en gaat verder naar Castricum, terwijl er van Castricum een binnenkomt.
      en: A train from Heerhugowaard runs on to IIIb and leaves for Castricum, while another comes in from Castricum.
    posts: III
    level: 3
    trains:
      - {number: 51, from: Hwd, to: Cas, via: IIIb, stop: true}
      - {number: 56, from: Cas, to: track IIb, at: 180}
  iii-sein-weigert:
    title: {nl: "Post III: het sein komt niet", en: "Post III: the signal will not clear"}
    brief:
      nl: Er is iets mis buiten. Leg eerst de hele wisselstraat vast voordat u de trein opdracht geeft.
      en: Something is wrong outside. Lock the whole route before you give the train an order.
    posts: III
    level: 4
    trains:
      - {number: 58, from: Cas, to: track IIb}
    faults:
      - {part: sein G2}
  iii-dienst:
    title: {nl: "Post III: een halfuur dienst", en: "Post III: half an hour on duty"}
    brief:
      nl: Zes treinen; halverwege begeeft iets het. De dienstregeling is verzonnen.
      en: Six trains; half-way through, something fails. The timetable is made up.
    posts: III
    level: 5
    trains:
      - {number: 11, from: Hwd, to: Cas, via: IIIb, stop: true}
      - {number: 12, from: Cas, to: Hwd, via: Ia, stop: true, at: 60}
      - {number: 13, from: Hwd, to: Hwd, via: IIa, stop: true, at: 540}
      - {number: 14, from: Cas, to: Cas, via: 5, stop: true, at: 720}
      - {number: 15, from: Hwd, to: Cas, via: 6, stop: true, at: 1140, stock: goods}
      - {number: 16, from: Cas, to: Hwd, via: IVb, stop: true, at: 1320}
    faults:
      - {part: III blokknopsper 10, at: 600, lasts: 600}
  iv-spoor-iii:
    title: {nl: "Post IV: een trein op spoor III", en: "Post IV: a train to track III"}
    brief:
      nl: "Sluit de bomen en draai knop 7 naar rechts: eerst 45, dan 90 graden. Geef het venster pas terug als T erom wekt."
      en: "Close the barriers and turn knop 7 to the right: 45 degrees first, then 90. Give the window back only when T rings for it."
    posts: IV
    level: 1
    trains:
      - {number: 61, from: Hwd, to: track IIIa}
  iv-brug:
    title: {nl: "Post IV: de brug", en: "Post IV: the bridge"}
    brief:
      nl: Er ligt een schip te wachten. Vraag T de brug, neem de sleutel, open en sluit, en geef alles terug.
      en: A ship is waiting. Ask T for the bridge, take the key, open and close, and give everything back.
    posts: IV
    level: 2
    tasks:
      - {procedure: brug}
  iv-vertrek:
    title: {nl: "Post IV: vertrek over a en over b", en: "Post IV: departures over a and b"}
    brief:
      nl: De eerste trein gaat over spoor a, de tweede over spoor b. Kijk eerst naar de lampjes.
      en: The first train leaves over line a and the second over line b. Look at the lamps first.
    posts: IV
    level: 2
    trains:
      - {number: 62, from: track Ia, to: Hwd, via: a}
      - {number: 64, from: track IIIa, to: Hwd, via: b, at: 240}
  iv-industrieterrein:
    title: {nl: "Post IV: het Industrieterrein", en: "Post IV: the Industrieterrein"}
    brief:
      nl: Een rangeerdeel wordt op de aansluiting opgesloten. Daarna komt er een trein op spoor II; denk aan knop 11 en het lampje van wissel 1.
      en: Some wagons are to be locked into the siding. Then a train comes to track II; remember knop 11 and the lamp of wissel 1.
    posts: IV
    level: 3
    trains:
      - {number: 91, from: track Ia, to: track Industrieterrein, stock: shunt}
      - {number: 63, from: Hwd, to: track IIa, at: 420}
  iv-sper-weigert:
    title: {nl: "Post IV: de sper blijft blauw", en: "Post IV: the sper stays blue"}
    brief:
      nl: Er is iets mis met het toestel. De noodknop is er voor een weigering, en die staat pas vast als de hele trein de wissels voorbij is.
      en: Something is wrong with the frame. The noodknop is for a failed release, and you know of that only once the whole train is past the points.
    posts: IV
    level: 4
    trains:
      - {number: 65, from: Hwd, to: track IIIa}
    faults:
      - {part: IV sper 7}
  iv-dienst:
    title: {nl: "Post IV: een halfuur dienst", en: "Post IV: half an hour on duty"}
    brief:
      nl: Zes treinen en een schip. De dienstregeling is verzonnen.
      en: Six trains and a ship. The timetable is made up.
    posts: IV
    level: 5
    trains:
      - {number: 11, from: Hwd, to: Cas, via: IIIb, stop: true}
      - {number: 12, from: Cas, to: Hwd, via: Ia, stop: true, at: 60}
      - {number: 13, from: Hwd, to: Hwd, via: IIa, stop: true, at: 540}
      - {number: 14, from: Cas, to: Cas, via: 5, stop: true, at: 720}
      - {number: 15, from: Hwd, to: Cas, via: 6, stop: true, at: 1140, stock: goods}
      - {number: 16, from: Cas, to: Hwd, via: IVb, stop: true, at: 1320}
    tasks:
      - {procedure: brug, at: 900}
  alle-posten:
    title: {nl: Alle posten tegelijk, en: Every post at once}
    brief:
      nl: "Volg één trein van post naar post: van Heerhugowaard op spoor 6, en door naar Castricum."
      en: "Follow one train from post to post: from Heerhugowaard to track 6, and on to Castricum."
    posts: [T, II, III, IV]
    level: 5
    trains:
      - {number: 71, from: Hwd, to: Cas, via: 6, stop: true, stock: goods}
