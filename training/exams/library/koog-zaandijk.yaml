title: ["Koog=Zaandijk: post T en post I", "Koog=Zaandijk: posts T and I"]
intro:
  - "Twee posten die elkaar toestemming geven, een vergrendelde overweg en de spoorbezetting van spoor II. Met een opdracht op elke post."
  - "Two posts that give each other consent, a locked level crossing, and the occupation of track II. With a task at each post."
minutes: 45
sections:
  - title: [Het voorschrift, The instruction]
    shuffle: true
    questions:
      - key: barriers
        type: ordering
        clauses: [art-5]
        points: 2
        title: [De overweg sluiten, Closing the crossing]
        text: ["U sluit op post I de overweg voor een trein. Zet de stappen in volgorde.", "At post I you close the level crossing for a train. Put the steps in order."]
        options:
          - [De verkeerslichten inschakelen, Start the traffic lights]
          - [Wachten tot lampje sluiten brandt, Wait for lampje sluiten to light]
          - [De bomen neerlaten, Lower the barriers]
          - [Drukknop ovb ingedrukt houden, Hold drukknop ovb down]
          - [Trekker 15 induwen, Push trekker 15 in]
      - key: track-ii-free
        type: multiple_choice
        clauses: [art-6, art-7, art-9]
        title: [Spoor II weer vrij, Track II free again]
        text: ["Na een aankomst op spoor II blijft venster 4 bediend. Waardoor komt het vrij als er niets gestoord is?", "After an arrival on track II, venster 4 stays blocked. What frees it when nothing has failed?"]
        right: 2
        options:
          - [Blokken achter een trein van spoor II naar Zaandam, Blocking behind a train from track II to Zaandam]
          - ["Drukknop goederensporen met de inductor, na het wegrangeren", "Drukknop goederensporen with the inductor, after shunting the train away"]
          - [Blokken achter een trein van spoor 3 naar Zaandam, Blocking behind a train from track 3 to Zaandam]
          - [Het teruggeven van venster 7 door post I, Post I giving venster 7 back]
        why: ["Venster 4 staat voor de bezetting van spoor II, en komt dus pas vrij als de trein dat spoor heeft verlaten (art. 6).", "Venster 4 stands for the occupation of track II, so it comes free only when the train has left that track (art. 6)."]
      - key: self-release
        type: true_false
        truth: false
        clauses: [art-6]
        title: [De zelfontblokking, The self-release]
        text: ["Om tijd te winnen mag T venster 4 met de zelfontblokking vrijmaken zodra spoor II leeg is.", "To save time, T may free venster 4 with the self-release as soon as track II is empty."]
        why: ["De zelfontblokking is er alleen voor als een storing art. 9 onmogelijk maakt (art. 6).", "The self-release is only for when a failure makes art. 9 impossible (art. 6)."]
      - key: distant-c2v
        type: single_choice
        clauses: [art-4]
        title: [Voorsein C2v, Distant C2v]
        text: ["Wanneer komt voorsein C2v veilig?", "When does distant C2v clear?"]
        options:
          - [Als sein A2 en sein C2 beide veilig zijn, When sein A2 and sein C2 are both clear]
          - ["Als sein C2 veilig is, hoe sein A2 ook staat", "When sein C2 is clear, whatever sein A2 shows"]
          - [Als sein C2 of sein C3 veilig is, When either sein C2 or sein C3 is clear]
          - [Als T het handel van het voorsein omlegt, When T reverses the distant's own lever]
      - key: causes
        type: matching
        clauses: [art-6]
        points: 2
        title: ["Oorzaak en gevolg", "Cause and effect"]
        text: ["Er komt een trein uit Wormerveer. Waardoor komt dit in post I vrij?", "A train comes from Wormerveer. What frees this in post I?"]
        options:
          - ["Venster 7", "Venster 7"]
          - ["Venster 10", "Venster 10"]
          - ["De wisselstraatsper van trekker 7", "The wisselstraatsper of trekker 7"]
          - ["Venster 9", "Venster 9"]
        matches:
          - ["T geeft toestemming", "T gives its consent"]
          - ["Wormerveer blokt achter de trein", "Wormerveer blocks behind the train"]
          - ["De laatste as verlaat de geïsoleerde spoorstaaf", "The last axle leaves the insulated rail"]
          - ["Post I geeft de toestemming terug", "Post I gives the consent back"]
      - key: release-wormerveer
        type: point
        targets: [I.venster.9]
        clauses: [art-6]
        title: [Wormerveer ontblokken, Releasing Wormerveer]
        text: ["Wormerveer verzoekt om ontblokking. Wijs op de juiste post het venster aan waarmee die wordt gegeven.", "Wormerveer asks for a release. At the right post, point at the window with which it is given."]
  - title: [Het toestel, The apparatus]
    questions:
      - {draw: frees, count: 2, name: Releases}
      - {draw: locks, count: 2, name: Locking}
  - title: [Aan het toestel, At the frame]
    questions:
      - key: task-post-i
        type: practical
        scenario: i-twee-richtingen
        minutes: 12
        points: 7
        title: ["Opdracht op post I", "A task at post I"]
        text: ["U staat op post I. Er komt een trein uit Zaandam en een uit Wormerveer. Help beide door en laat de post in de ruststand achter.", "You are at post I. One train comes from Zaandam and one from Wormerveer. See both through, and leave the post in its normal position."]
      - key: task-post-t
        type: practical
        scenario: t-zelfontblokking
        minutes: 13
        points: 7
        title: ["Opdracht op post T", "A task at post T"]
        text: ["U staat op post T. Haal een goederentrein uit Wormerveer binnen op spoor II en laat hem naar de goederensporen rangeren. Laat de post in de ruststand achter.", "You are at post T. Take a goods train from Wormerveer in on track II and have it shunted to the goods tracks. Leave the post in its normal position."]
