title: ["Hembrug: de brugpost", "Hembrug: the bridge post"]
intro:
  - "Blokpost en brugwachter tegelijk: treinen doorgeven, de brug vrijgeven, en nooit het een tijdens het ander."
  - "Block post and bridge keeper in one: passing trains on, releasing the bridge, and never one during the other."
minutes: 45
sections:
  - title: [Het voorschrift, The instruction]
    shuffle: true
    questions:
      - key: opening
        type: ordering
        clauses: [brug]
        points: 2
        title: [De brug openen, Opening the bridge]
        text: ["Een schip vraagt om een opening. Zet de stappen in volgorde.", "A ship asks for the bridge. Put the steps in order."]
        options:
          - [Knop 3 omleggen, Turn knop 3 over]
          - [Wachten tot venstertje brug-bedienbaar wit is, Wait until venstertje brug-bedienbaar is white]
          - [Drukknop brug indrukken, Press drukknop brug]
          - [Sleutel B.Brug uitnemen, Take sleutel B.Brug out]
          - [De brug opendraaien, Swing the bridge open]
      - key: before-clearing
        type: point
        targets: [Hmb.venstertje.seinen-bedienbaar]
        clauses: [naar-amsterdam, naar-zaandam]
        title: [Nazien voor het veilig zetten, The check before clearing]
        text: ["Wijs het venstertje aan dat wit moet zijn voordat u knop 1 of knop 2 omlegt.", "Point at the indicator that must be white before you turn knop 1 or knop 2."]
      - key: arm-proved
        type: single_choice
        clauses: [naar-amsterdam]
        title: ["Staat de arm omhoog?", "Is the arm up?"]
        text: ["U hebt knop 1 omgelegd. Waaraan ziet u dat de arm van sein C echt omhoog is gegaan?", "You have turned knop 1. What shows that the arm of sein C has really gone up?"]
        options:
          - [Lampje C-veilig brandt, Lampje C-veilig is lit]
          - [Sper 1 is blauw, Sper 1 is blue]
          - [Venstertje v.Zd-n.Asd is wit, Venstertje v.Zd-n.Asd is white]
          - [Venster 3b is vrij, Venster 3b is free]
      - key: first-axle
        type: multiple_choice
        clauses: [naar-amsterdam]
        title: [De eerste as, The first axle]
        text: ["De eerste as van een trein naar Amsterdam komt op de geïsoleerde spoorstaaf voorbij de brug. Wat gebeurt er?", "The first axle of a train for Amsterdam reaches the insulated rail beyond the bridge. What happens?"]
        right: 2
        options:
          - [Sein C valt terug, Sein C goes back]
          - [Blokknopsper 2 komt vrij, Blokknopsper 2 comes free]
          - [Sper 1 wordt wit, Sper 1 turns white]
          - [Venster 3 komt vrij, Venster 3 comes free]
        why: ["Sper 1 wacht op de laatste as, en venster 3 komt pas vrij als u venster 2 bedient.", "Sper 1 waits for the last axle, and venster 3 comes free only when you operate venster 2."]
      - key: causes
        type: matching
        clauses: [naar-amsterdam]
        points: 2
        title: ["Oorzaak en gevolg", "Cause and effect"]
        text: ["Er komt een trein naar Amsterdam. Waardoor gebeurt dit?", "A train comes for Amsterdam. What brings this about?"]
        options:
          - ["Venster 2 komt vrij", "Venster 2 comes free"]
          - ["Sper 1 wordt blauw", "Sper 1 turns blue"]
          - ["Venster 3b komt vrij", "Venster 3b comes free"]
          - ["Knop 1 kan helemaal terug", "Knop 1 can go right back"]
        matches:
          - ["Hemweg ontblokt", "Hemweg gives a release"]
          - ["U legt knop 1 om", "You turn knop 1 over"]
          - ["Z blokt achter de trein", "Z blocks behind the train"]
          - ["De laatste as verlaat de geïsoleerde spoorstaaf", "The last axle leaves the insulated rail"]
      - key: closing
        type: true_false
        truth: false
        clauses: [brug]
        title: [De brug sluiten, Closing the bridge]
        text: ["Zodra sleutel B.Brug weer in het kastje zit, kunnen de seinen worden bediend.", "As soon as sleutel B.Brug is back in its box, the signals can be worked."]
        why: ["Eerst moet knop 3 terug en de brug weer gegrendeld zijn.", "First knop 3 has to go back, and the bridge has to be locked again."]
  - title: [Het toestel, The apparatus]
    questions:
      - {draw: frees, count: 2, name: Releases}
      - {draw: next, count: 2, name: Procedures}
  - title: [Aan het toestel, At the frame]
    questions:
      - key: task-both-ways
        type: practical
        scenario: beide-richtingen
        minutes: 8
        points: 6
        title: [Eerste opdracht, First task]
        text: ["Van beide kanten nadert een trein. Geef beide zonder oponthoud door en laat de post in de ruststand achter.", "A train approaches from each side. Pass both on without delay, and leave the post in its normal position."]
      - key: task-train-and-ship
        type: practical
        scenario: sper-weigert
        minutes: 18
        points: 8
        title: [Tweede opdracht, Second task]
        text: ["Geef een trein naar Amsterdam door en laat daarna een schip passeren. Laat de post in de ruststand achter.", "Pass a train on to Amsterdam, and then let a ship through. Leave the post in its normal position."]
