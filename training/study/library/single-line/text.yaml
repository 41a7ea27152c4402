clauses:
  - id: idea
    title: {nl: Leeg is niet genoeg, en: Empty is not enough}
    nl: |
      Op een **enkelspoor** rijden de treinen van beide richtingen over hetzelfde spoor. Ze kunnen elkaar alleen passeren waar twee sporen liggen.

      Het blok uit het vorige hoofdstuk houdt treinen uit elkaar die elkaar *volgen*. Hier is er een nieuw gevaar. U ziet een lege lijn, uw collega in Bedorp ook, en u hebt allebei gelijk. Als u dan allebei een trein stuurt, kan geen sein ze meer tegenhouden.

      De vraag is dus niet of de lijn leeg is, maar **van wie hij is**. Dat toont het enkelspoorvenster, venster 1. Wit: u mag zenden. Rood: Bedorp mag het. In dit model gaat het wissel vanzelf goed liggen.
    en: |
      On a **single line**, trains in both directions use the same track. They can pass each other only where there are two.

      The block of the last chapter keeps apart trains that *follow* each other. Here there is a new danger. You see an empty line, so does your colleague at Bedorp, and you are both right. If you then both send a train, no signal is left to stop them.

      So the question is not whether the line is empty, but **whose it is**. The single-line window, venster 1, shows that. White: you may send. Red: Bedorp may. In this model the points set themselves.
  - id: lock
    title: {nl: Eén toestemming voor twee, en: One permission between two}
    nl: |
      Aan elk eind zit een enkelspoorvenster, en van die twee is er altijd precies één vrij. Wie het zijne bedient, blokt zichzelf en maakt in dezelfde beweging dat van de ander vrij. Het is als één sleutel die heen en weer gaat: **u kunt hem geven, maar niet pakken.**

      Twee sluitingen maken het af:

      - Handel A kan alleen om als venster 1 vrij is.
      - De richting kan alleen worden weggegeven als er geen trein op de lijn is, en geen sein ernaartoe veilig staat.
    en: |
      There is a single-line window, an enkelspoorvenster, at each end, and exactly one of the two is always free. Whoever operates his own blocks himself, and in the same movement frees the other. It is like one key that goes to and fro: **you can give it, but you cannot take it.**

      Two locks complete it:

      - Handel A can be reversed only while venster 1 is free.
      - The direction can be given away only while no train is on the line, and no signal towards it is clear.
  - id: real
    title: {nl: In de echte seinhuizen, en: In the real boxes}
    nl: |
      Westwoud ligt aan een enkelspoor, en heeft een enkelspoorvenster voor de kant van Hoorn en een voor die van Hoogkarspel. Voor een trein naar Hoorn moet het eerst om de richting vragen, en die na afloop teruggeven.

      In Blokstelsel C voelt het toestel de lijn niet zelf. Het enkelspoorvenster is alleen te bedienen als alle blokvensters normaal staan.
    en: |
      Westwoud lies on a single line, and has one such window for the Hoorn side and one for the Hoogkarspel side. For a train to Hoorn it must first ask for the direction, and give it back afterwards.

      In Blokstelsel C the apparatus does not feel the line itself. The single-line window can be operated only while all the block windows are normal.

teaching:
  questions:
    red:
      ask:
        nl: Uw enkelspoorvenster is rood. Wat weet u dan?
        en: Your single-line window is red. What does that tell you?
      answers:
        - say:
            nl: Er is een trein op de lijn.
            en: There is a train on the line.
          why:
            nl: Dat hoeft niet. In de proef was het rood bij een lege lijn.
            en: Not necessarily. In the experiment it was red while the line was empty.
        - say:
            nl: De andere post kan op elk moment een trein sturen.
            en: The other box can send a train at any moment.
          why:
            nl: Het venster zegt van wie de lijn is, niet wat erop rijdt.
            en: The window says whose the line is, not what is on it.
          right: true
        - say:
            nl: De lijn is gestoord.
            en: The line has failed.
          why:
            nl: Een van de twee vensters is altijd rood. Dat hoort zo.
            en: One of the two windows is always red. That is as it should be.
    both:
      ask:
        nl: U en Bedorp willen op hetzelfde ogenblik een trein sturen. Wat gebeurt er?
        en: You and Bedorp want to send a train at the same instant. What happens?
      answers:
        - say:
            nl: Wie het eerst zijn handel omlegt, wint.
            en: Whoever pulls his lever first wins.
          why:
            nl: Dan zou de veiligheid van een seconde afhangen. Het is al vooraf beslist.
            en: Safety would then hang on a second. It has been decided beforehand.
        - say:
            nl: Beide seinen blijven op stop.
            en: Both signals stay at stop.
          why:
            nl: "Dat zou veilig zijn, maar het is niet nodig: één van u heeft de richting al."
            en: "That would be safe, but there is no need: one of you has the direction already."
        - say:
            nl: Alleen wie de richting heeft, krijgt zijn sein veilig.
            en: Only the one who has the direction can clear his signal.
          why:
            nl: Er is maar één toestemming, dus er valt niets te winnen met snelheid.
            en: There is only one permission, so being quick gains nothing.
          right: true
    follow:
      ask:
        nl: Heeft een enkelspoor met enkelspoorvensters ook nog blokvensters nodig?
        en: Does a line with single-line windows need block windows as well?
      answers:
        - say:
            nl: Ja, voor treinen die elkaar volgen.
            en: Yes, for trains that follow each other.
          why:
            nl: De richting houdt alleen tegentreinen weg. Uw eigen tweede trein kan nog op de eerste rijden.
            en: The direction only keeps opposing trains away. Your own second train could still run into the first.
          right: true
        - say:
            nl: Nee, de richting regelt alles.
            en: No, the direction settles everything.
          why:
            nl: Uw enkelspoorvenster blijft wit achter uw trein, en houdt een tweede dus niet tegen.
            en: Your single-line window stays white behind your train, so it does not stop a second one.
