title: ["Westwoud: treindienstleider", "Westwoud: signaller in charge"]
intro:
  - "Enkelspoor onder Blokstelsel C: de rijrichting, de haak en de overweg. Eindigt met een kruising van twee treinen."
  - "A single line under Blokstelsel C: the direction of traffic, the hook and the level crossing. It ends with two trains that cross."
minutes: 50
sections:
  - title: [Het voorschrift, The instruction]
    shuffle: true
    questions:
      - key: check-before-arrival
        type: multiple_choice
        clauses: [art-4]
        title: [Nazien voor een trein uit Hoorn, Checks for a train from Hoorn]
        text: ["Blokker meldt een trein uit Hoorn. Wat kijkt u na voordat u de rijweg instelt?", "Blokker announces a train from Hoorn. What do you check before you set the route?"]
        right: 2
        options:
          - [Trekker 8 staat uit, Trekker 8 is out]
          - [Venster 8 is bediend, Venster 8 is blocked]
          - [Venster 8 is vrij, Venster 8 is free]
          - [Trekker 14 staat uit, Trekker 14 is out]
        why: ["Zo weet u dat de rijrichting bij Hoorn ligt en sein B niet veilig kan komen (art. 2 en 4).", "That shows that Hoorn has the direction and that sein B cannot be cleared (art. 2 and 4)."]
      - key: hook
        type: single_choice
        clauses: [art-2]
        title: [De haak, The hook]
        text: ["Wanneer mag u aan de haak van een uitrijseinhandel trekken?", "When may you pull the hook of an exit signal's lever?"]
        options:
          - ["Als de trein van het spoor af is en het uitrijsein de trekker niet al heeft losgemaakt", "When the train is off the track and the exit signal has not freed the trekker already"]
          - ["Als de trein op het spoor stilstaat en het inrijsein achter hem op onveilig staat", "When the train stands still on the track and the home signal is at stop behind it"]
          - ["Als van de andere kant een trein is gemeld en de aankomsttrekker niet los wil komen", "When a train is announced from the other end and the arrival trekker will not come free"]
        why: ["De haak heft de beveiliging tegen een tweede trein op hetzelfde spoor op. Geen slot controleert dat het spoor leeg is (art. 2).", "The hook removes the protection against a second train on the same track. No lock checks that the track is empty (art. 2)."]
      - key: departure-for-hoorn
        type: ordering
        clauses: [art-7]
        points: 2
        title: [Vertrek naar Hoorn, Departure for Hoorn]
        text: ["Een trein moet naar Hoorn. Zet de stappen in de volgorde van het voorschrift.", "A train is to leave for Hoorn. Put the steps in the order of the instruction."]
        options:
          - [Hoorn om ontblokking verzoeken, Ask Hoorn for a release]
          - [Trekker 8 induwen, Push trekker 8 in]
          - [Handel B omleggen, Reverse handel B]
          - [Venster 6 bedienen, Operate venster 6]
          - [Trekker 8 uittrekken, Pull trekker 8 out]
          - [Venster 8 bedienen, Operate venster 8]
      - key: direction-back
        type: true_false
        truth: false
        clauses: [art-7]
        title: [De rijrichting teruggeven, Handing the direction back]
        text: ["Zodra Blokker achter uw trein naar Hoorn heeft geblokt, mag u de rijrichting aan Hoorn teruggeven.", "As soon as Blokker has blocked behind your train for Hoorn, you may hand the direction back to Hoorn."]
        why: ["De trein rijdt dan nog tussen Blokker en Hoorn. Wacht op het bericht van Hoorn dat hij binnen is (art. 7).", "The train is then still between Blokker and Hoorn. Wait until Hoorn reports that it is in (art. 7)."]
      - key: causes
        type: matching
        clauses: [art-4]
        points: 2
        title: ["Oorzaak en gevolg", "Cause and effect"]
        text: ["Er komt een trein uit Hoorn. Waardoor gebeurt dit?", "A train comes from Hoorn. What brings this about?"]
        options:
          - ["Voorsein Av komt veilig", "Distant Av clears"]
          - ["Venster 5 komt vrij", "Venster 5 comes free"]
          - ["Blokknopsper 5b komt vrij", "Blokknopsper 5b comes free"]
          - ["Blokker kan een volgende trein sturen", "Blokker can send another train"]
        matches:
          - ["T legt het handel van het inrijsein om", "T reverses the home signal's lever"]
          - ["Blokker blokt achter de trein", "Blokker blocks behind the train"]
          - ["De eerste as komt op de geïsoleerde spoorstaaf", "The first axle reaches the insulated rail"]
          - ["T bedient het voorbijgangsvenster", "T operates the voorbijgangsvenster"]
      - key: block-window-east
        type: point
        targets: [T.venster.15]
        clauses: [art-5]
        title: [Blokken naar Hoogkarspel, Blocking towards Hoogkarspel]
        text: ["Een trein is naar Hoogkarspel vertrokken en alles ligt weer normaal. Wijs het venster aan dat u nu bedient.", "A train has left for Hoogkarspel and everything is back to normal. Point at the window that you operate now."]
  - title: [Het toestel, The apparatus]
    questions:
      - {draw: frees, count: 2, name: Releases}
      - {draw: locks, count: 2, name: Locking}
  - title: [Aan het toestel, At the frame]
    questions:
      - key: task-through
        type: practical
        scenario: doorgaand-oost
        minutes: 12
        points: 6
        title: [Eerste opdracht, First task]
        text: ["Laat een trein uit Hoorn zonder oponthoud over spoor II naar Hoogkarspel rijden. Laat de post in de ruststand achter.", "Pass a train from Hoorn through track II to Hoogkarspel without delaying it. Leave the post in its normal position."]
      - key: task-crossing
        type: practical
        scenario: kruising
        minutes: 18
        points: 8
        title: [Tweede opdracht, Second task]
        text: ["Twee stoptreinen kruisen: die uit Hoorn op spoor I, die uit Hoogkarspel op spoor II. Haal beide binnen, laat beide vertrekken en laat de post in de ruststand achter.", "Two stopping trains cross: the one from Hoorn on track I, the one from Hoogkarspel on track II. Bring both in, send both on, and leave the post in its normal position."]
