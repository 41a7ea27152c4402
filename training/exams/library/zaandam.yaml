title: ["Zaandam: het NX-tableau", "Zaandam: the NX panel"]
intro:
  - "Rijwegen met twee knoppen, en wat het tableau daarbij niet vertelt: wachttijden, herroepen, overwegen en rangeervrijgaven."
  - "Routes by two buttons, and what the panel does not tell you: delays, cancelling, crossings and shunting releases."
minutes: 45
sections:
  - title: [Het voorschrift, The instruction]
    shuffle: true
    questions:
      - key: time-lock
        type: numerical
        clauses: [punt-2]
        title: [Herroepen voor een trein, Cancelling before a train]
        text: ["U herroept een rijweg terwijl een trein het sein nadert. Hoeveel minuten blijft de rijweg nog vastliggen?", "You cancel a route while a train is approaching its signal. For how many minutes does the route stay locked?"]
        options: [2]
      - key: no-approach
        type: true_false
        truth: false
        clauses: [punt-2]
        title: [Herroepen zonder trein, Cancelling with no train]
        text: ["Nadert er geen trein, dan komt een herroepen rijweg bij elk sein meteen vrij.", "If no train is approaching, a cancelled route comes free at once at every signal."]
        why: ["Dat geldt maar voor acht seinen (punt 2).", "That holds for eight signals only (item 2)."]
      - key: delays
        type: matching
        clauses: [punt-5]
        points: 2
        title: [Seinen die wachten, Signals that wait]
        text: ["Hoe lang blijft het sein op stop terwijl het wegverkeer wordt gewaarschuwd?", "How long does the signal stay at stop while road users are warned?"]
        options: [sein 128, sein 202, sein 160]
        matches: [39 s, 20 s, 15 s]
      - key: failed-signal
        type: single_choice
        clauses: [punt-5]
        title: [Een gestoord sein voor een overweg, A failed signal before a crossing]
        text: ["Sein 202 komt door een storing niet uit de stand stop. Wat betekent dat voor overweg 1.1?", "A failure keeps sein 202 at stop. What does that mean for overweg 1.1?"]
        options:
          - [Op zijn goede werking kunt u niet rekenen, You cannot count on it to work properly]
          - ["Hij werkt gewoon, want de trein schakelt hem in", "It works as usual, because the train sets it off"]
          - [Hij sluit vanzelf tot het sein is hersteld, It closes by itself until the signal is repaired]
      - key: points-along
        type: short_answer
        clauses: [punt-4]
        title: [Een wissel dat meeloopt, Points that follow]
        text: ["Welk wissel loopt naar + telkens als wissel 187 wordt gelegd, ook als de rijweg er niet over voert? Geef het nummer.", "Which points run to + whenever wissel 187 is laid, even if the route does not pass over them? Give the number."]
        right: 2
        options: [181, wissel 181]
      - key: purmerend
        type: multiple_choice
        clauses: [punt-3]
        title: [Een trein uit Purmerend, A train from Purmerend]
        text: ["Waaraan merkt u een trein uit Purmerend het eerst, bij km 12.305?", "What first tells you of a train from Purmerend, at km 12.305?"]
        right: 2
        options:
          - [Het gele lampje Pmr gaat branden, The yellow lampje Pmr lights]
          - [De gong slaat, The gong sounds]
          - [De aankondiging van de NX begint, The NX's own announcement begins]
          - [Overweg 1.1 gaat dicht, Overweg 1.1 closes]
  - title: [Het toestel, The apparatus]
    questions:
      - {draw: aspect, count: 2, name: Aspects}
      - {draw: locks, count: 1, name: Locking}
  - title: [Aan het toestel, At the frame]
    questions:
      - key: task-shunting
        type: practical
        scenario: rangeren
        minutes: 12
        points: 6
        title: [Eerste opdracht, First task]
        text: ["Laat R1 onder rangeervrijgave 4Z van spoor 5 over 4z naar spoor 6 gaan, en een stoptrein uit Amsterdam over spoor 2 naar Wormerveer. Laat het tableau in de ruststand achter.", "Let R1 go from track 5 by 4z to track 6 under shunting release 4Z, and a stopping train from Amsterdam by track 2 to Wormerveer. Leave the panel in its normal position."]
      - key: task-two-trains
        type: practical
        scenario: wissel-gestoord
        minutes: 15
        points: 7
        title: [Tweede opdracht, Second task]
        text: ["Help een stoptrein naar Wormerveer en een naar Amsterdam door het station, zoveel mogelijk volgens de dienstregeling. Laat het tableau in de ruststand achter.", "See one stopping train through to Wormerveer and one to Amsterdam, as nearly by the timetable as you can. Leave the panel in its normal position."]
