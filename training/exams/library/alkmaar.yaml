title: ["Alkmaar: de posten T, III en IV", "Alkmaar: posts T, III and IV"]
intro:
  - "Een groot station waar elke trein door meerdere handen gaat: toestemmingen, de brug en de rijwegen. Met opdrachten op drie posten."
  - "A large station where every train passes through several hands: consents, the bridge and the routes. With tasks at three posts."
minutes: 55
sections:
  - title: [Het voorschrift, The instruction]
    shuffle: true
    questions:
      - key: posts
        type: matching
        clauses: [posten]
        points: 2
        title: [Wie doet wat, Who does what]
        text: ["Welke post doet dit?", "Which post does this?"]
        options:
          - [Geeft voor elke trein de toestemming, Gives the consent for every train]
          - ["Werkt mee voor de sporen 5, 6 en 7", "Takes part for tracks 5, 6 and 7"]
          - [Bedient de G-seinen aan de kant van Castricum, Works the G signals at the Castricum end]
          - ["Bedient de A-seinen, de overweg en de brug", "Works the A signals, the level crossing and the bridge"]
        matches: [T, II, III, IV]
      - key: bridge-check
        type: point
        targets: [T.venster.25]
        clauses: [t-van-hwd]
        title: ["Ligt de brug vast?", "Is the bridge held?"]
        text: ["Wijs op post T het venster aan dat wit moet zijn voordat T toestemming geeft voor een trein uit Heerhugowaard.", "At post T, point at the window that must be white before T consents to a train from Heerhugowaard."]
      - key: from-castricum
        type: ordering
        clauses: [iii-van-cas]
        points: 2
        title: [Post III haalt een trein binnen, Post III takes a train in]
        text: ["Post III haalt een trein uit Castricum binnen op spoor I. Zet de stappen in volgorde.", "Post III takes a train from Castricum in on track I. Put the steps in order."]
        options:
          - [De wisselhandels omleggen, Reverse the handels of the points]
          - [Die met een krukje vastleggen, Lock them with a krukje]
          - [Venster 6 bedienen, Operate venster 6]
          - [Wachten tot T venster 10 vrijmaakt, Wait for T to free venster 10]
          - [Het krukje van het sein omleggen, Turn the signal's krukje]
          - [Het seinhandel omleggen, Reverse the signal lever]
      - key: giving-back
        type: true_false
        truth: false
        clauses: [iii-van-cas]
        title: [De toestemming teruggeven, Giving the consent back]
        text: ["Na een trein op spoor II mag post III venster 10 bedienen zodra blokknopsper 10b vrij is.", "After a train on track II, post III may operate venster 10 as soon as blokknopsper 10b is free."]
        why: ["Voor de sporen I tot en met IV moet T er eerst om hebben gebeld.", "For tracks I to IV, T must first have rung to ask for it."]
      - key: knob-at-45
        type: single_choice
        clauses: [iv-van-hwd]
        title: [De knop op 45 graden, The knob at 45 degrees]
        text: ["Post IV draait de knop van een inrijsein van normaal naar 45 graden. Wat is daarmee bereikt?", "Post IV turns a home signal's knob from normal to 45 degrees. What does that do?"]
        options:
          - ["De rijweg ligt vast, het sein staat nog op onveilig", "The route is locked, and the signal is still at stop"]
          - ["Het sein is veilig, de rijweg ligt nog niet vast", "The signal is clear, and the route is not locked yet"]
          - ["De overwegbomen gaan dicht, verder niets", "The barriers come down, and nothing else"]
      - key: bells
        type: multiple_choice
        clauses: [t-van-cas]
        title: [Wie wordt er gebeld, Who is rung]
        text: ["Een trein uit Castricum komt binnen over spoor Ib en rijdt door naar Ia. Welke posten belt T?", "A train from Castricum comes in over track Ib and runs on to Ia. Which posts does T ring?"]
        right: 2
        options: [Post I, Post III, Post II, Post IV]
        why: ["Post III altijd, en post I omdat de trein naar een a-spoor doorrijdt.", "Post III always, and post I because the train runs on to an \"a\" track."]
  - title: [Het toestel, The apparatus]
    questions:
      - {draw: frees, count: 2, name: Releases}
      - {draw: find, count: 1, name: Parts}
  - title: [Aan het toestel, At the frame]
    questions:
      - key: task-post-t
        type: practical
        scenario: t-van-heerhugowaard
        minutes: 9
        points: 5
        title: ["Opdracht op post T", "A task at post T"]
        text: ["U staat op post T. Haal een trein uit Heerhugowaard binnen op spoor IIIa en laat de post in de ruststand achter.", "You are at post T. Bring a train from Heerhugowaard in on track IIIa, and leave the post in its normal position."]
      - key: task-post-iii
        type: practical
        scenario: iii-spoor-i
        minutes: 11
        points: 5
        title: ["Opdracht op post III", "A task at post III"]
        text: ["U staat op post III. Haal een trein uit Castricum binnen op spoor Ib en laat de post in de ruststand achter.", "You are at post III. Bring a train from Castricum in on track Ib, and leave the post in its normal position."]
      - key: task-post-iv
        type: practical
        scenario: iv-sper-weigert
        minutes: 10
        points: 5
        title: ["Opdracht op post IV", "A task at post IV"]
        text: ["U staat op post IV. Haal een trein uit Heerhugowaard binnen op spoor IIIa en laat de post in de ruststand achter.", "You are at post IV. Bring a train from Heerhugowaard in on track IIIa, and leave the post in its normal position."]
