scenarios:
  t-naar-wormerveer:
    title: {nl: "Post T: een trein naar Wormerveer", en: "Post T: a train to Wormerveer"}
    brief:
      nl: Neem de trein van Zaandam aan, kondig hem aan bij post I en geef het vertrekvenster (art. 8).
      en: Accept the train from Zaandam, announce it to post I and give the vertrekvenster (art. 8).
    posts: T
    trains:
      - {number: 2, from: Zd, to: Wm, via: I, stop: true}
  t-van-spoor-3:
    title: {nl: "Post T: vertrek van spoor 3", en: "Post T: departure from track 3"}
    brief:
      nl: Op spoor 3 staat een goederentrein klaar voor Zaandam. Vraag ontblokking, leg de wissels en laat hem gaan (art. 7).
      en: A goods train for Zaandam is ready on track 3. Ask for a release, lay the points and send it off (art. 7).
    posts: T
    trains:
      - {number: 51, from: track 3, to: Zd, stock: goods}
  i-van-wormerveer:
    title: {nl: "Post I: een trein uit Wormerveer", en: "Post I: a train from Wormerveer"}
    brief:
      nl: Ontblok Wormerveer, sluit de overweg en haal de trein binnen op spoor II (art. 5 en 6).
      en: Release Wormerveer, close the crossing and bring the train in on track II (art. 5 and 6).
    posts: I
    trains:
      - {number: 1, from: Wm, to: Zd, via: II, stop: true}
  i-naar-wormerveer:
    title: {nl: "Post I: een trein naar Wormerveer", en: "Post I: a train to Wormerveer"}
    brief:
      nl: Voor sein B1 hebt u drie dingen nodig. Wormerveer moet ontblokken, T moet instemmen en de bomen moeten dicht (art. 5 en 8).
      en: Sein B1 takes three things. Wormerveer must release you, T must consent and the barriers must be down (art. 5 and 8).
    posts: I
    level: 2
    trains:
      - {number: 2, from: Zd, to: Wm, via: I, stop: true}
  t-naar-zaandam:
    title: {nl: "Post T: een stoptrein naar Zaandam", en: "Post T: a stopping train to Zaandam"}
    brief:
      nl: Sta de aankomst op spoor II toe en laat de trein weer vertrekken. Let op wanneer venster 4 vrijkomt (art. 6 en 7).
      en: Allow the arrival on track II and send the train on. Watch for the moment when venster 4 comes free (art. 6 and 7).
    posts: T
    level: 2
    trains:
      - {number: 1, from: Wm, to: Zd, via: II, stop: true}
  t-goederensporen:
    title: {nl: "Post T: naar de goederensporen", en: "Post T: into the goods tracks"}
    brief:
      nl: Deze goederentrein eindigt hier. Rangeer hem weg en maak venster 4 vrij, want er volgt een stoptrein (art. 6 en 9).
      en: This goods train ends here. Shunt it away and free venster 4, for a stopping train follows (art. 6 and 9).
    posts: T
    level: 3
    trains:
      - {number: 53, from: Wm, to: track goederensporen, via: II, stop: true, stock: goods}
      - {number: 3, from: Wm, to: Zd, via: II, stop: true, at: 540}
  i-twee-richtingen:
    title: {nl: "Post I: twee treinen, één overweg", en: "Post I: two trains, one crossing"}
    brief:
      nl: Van beide kanten komt een trein. De bomen gaan pas open achter de laatste.
      en: A train comes from each side. The barriers go up only behind the last of them.
    posts: I
    level: 3
    trains:
      - {number: 2, from: Zd, to: Wm, via: I}
      - {number: 1, from: Wm, to: Zd, via: II, stop: true, at: 40}
  doorgaand:
    title: {nl: "Beide posten: een sneltrein", en: "Both posts: an express"}
    brief:
      nl: Een doorgaande trein, voor de posten T en I. Voorsein C2v komt pas veilig als A2 en C2 het allebei zijn; wees op tijd, anders remt de trein (art. 4).
      en: A through train, for posts T and I. Distant C2v clears only when A2 and C2 both have; be in time, or the train will brake (art. 4).
    posts: [T, I]
    level: 3
    trains:
      - {number: 5, from: Wm, to: Zd, via: II}
  t-zelfontblokking:
    title: {nl: "Post T: venster 4 weigert", en: "Post T: venster 4 fails"}
    brief:
      nl: Na het rangeren komt venster 4 niet vrij. Overtuig u ervan dat spoor II leeg is en gebruik dan het slot en de verzegelde inhaalknop (art. 6 en 9).
      en: After the shunt, venster 4 will not come free. Make sure that track II is empty, then use the lock and the sealed inhaalknop (art. 6 and 9).
    posts: T
    level: 4
    trains:
      - {number: 53, from: Wm, to: track goederensporen, via: II, stop: true, stock: goods}
    faults:
      - {part: T venster 4}
  i-sper-weigert:
    title: {nl: "Post I: de sper weigert", en: "Post I: the sper fails"}
    brief:
      nl: De trein maakt de wisselstraatsper van trekker 7 niet vrij. Verbreek het zegel pas als hij helemaal binnen is.
      en: The train fails to free the wisselstraatsper of trekker 7. Break the seal only when all of it is inside.
    posts: I
    level: 4
    trains:
      - {number: 1, from: Wm, to: Zd, via: II, stop: true}
    faults:
      - {part: I sper 7}
  i-sein-weigert:
    title: {nl: "Post I: sein B1 weigert", en: "Post I: sein B1 fails"}
    brief:
      nl: Het handel gaat om, maar de arm blijft liggen. Doe al het gewone werk, wacht tot de trein voor het sein staat en geef dan pas lastgeving.
      en: The lever goes over, but the arm stays down. Do all the usual work, wait until the train stands at the signal, and only then order it past.
    posts: I
    level: 4
    trains:
      - {number: 2, from: Zd, to: Wm, via: I, stop: true}
    faults:
      - {part: sein B1}
  t-blok-weigert:
    title: {nl: "Post T: het blokvenster blijft rood", en: "Post T: the blokvenster stays red"}
    brief:
      nl: Zaandam ontblokt, maar venster 9 komt niet vrij. Het zegel mag er pas af als Zaandam de trein werkelijk heeft aangenomen.
      en: Zaandam gives its release, but venster 9 does not come free. The seal may be broken only once Zaandam has really accepted the train.
    posts: T
    level: 4
    trains:
      - {number: 51, from: track 3, to: Zd, stock: goods}
    faults:
      - {part: T venster 9}
  dienst:
    title: {nl: "Post T: een uur dienst", en: "Post T: an hour on duty"}
    brief:
      nl: Negen treinen, waarvan één naar de goederensporen en één van spoor 3. De dienstregeling is verzonnen.
      en: Nine trains, one of them for the goods tracks and one from track 3. The timetable is made up.
    posts: T
    level: 5
    trains:
      - {number: 11, from: Wm, to: Zd, via: II, stop: true}
      - {number: 12, from: Zd, to: Wm, via: I, stop: true, at: 180}
      - {number: 53, from: Wm, to: track goederensporen, via: II, stop: true, stock: goods, at: 600}
      - {number: 14, from: Zd, to: Wm, via: I, at: 960}
      - {number: 13, from: Wm, to: Zd, via: II, at: 1320}
      - {number: 51, from: track 3, to: Zd, stock: goods, at: 1860}
      - {number: 16, from: Zd, to: Wm, via: I, stop: true, at: 1980}
      - {number: 15, from: Wm, to: Zd, via: II, stop: true, at: 2460}
      - {number: 18, from: Zd, to: Wm, via: I, at: 3120}
  i-dienst:
    title: {nl: "Post I: een uur dienst", en: "Post I: an hour on duty"}
    brief:
      nl: Negen treinen, die elkaar soms bij de overweg ontmoeten. De dienstregeling is verzonnen.
      en: Nine trains, some of which meet at the crossing. The timetable is made up.
    posts: I
    level: 5
    trains:
      - {number: 11, from: Wm, to: Zd, via: II, stop: true}
      - {number: 12, from: Zd, to: Wm, via: I, stop: true, at: 420}
      - {number: 14, from: Zd, to: Wm, via: I, at: 900}
      - {number: 13, from: Wm, to: Zd, via: II, at: 930}
      - {number: 54, from: Zd, to: Wm, via: I, stock: goods, at: 1500}
      - {number: 15, from: Wm, to: Zd, via: II, stop: true, at: 1800}
      - {number: 16, from: Zd, to: Wm, via: I, stop: true, at: 2400}
      - {number: 53, from: Wm, to: track goederensporen, via: II, stop: true, stock: goods, at: 2490}
      - {number: 17, from: Wm, to: Zd, via: II, at: 3180}
