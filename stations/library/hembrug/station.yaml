format: 1
slug: hembrug
name: Hembrug
about:
  nl: Een draaibrug in de lijn tussen Zaandam en Amsterdam. U laat de treinen erover en de schepen erdoor, en één sleutel zorgt dat dat nooit tegelijk gebeurt.
  en: A swing bridge on the line between Zaandam and Amsterdam. You let trains over it and ships through it, and one key sees to it that the two never meet.
editions:
  - abv: 4999
    lost: true
    summary:
      nl: Het voorschrift wordt ingevoerd. De datum ontbreekt, en de tekst is alleen bekend met beide wijzigingsbladen erin verwerkt.
      en: The instruction is brought in. No date is given, and the text is known only with both amendment sheets worked in.
  - abv: 5136
    sheet: 1
    date: 1955-04-06
    lost: true
    summary:
      nl: Het eerste wijzigingsblad. Wat het veranderde is niet bekend.
      en: The first amendment sheet. What it changed is not known.
    note:
      nl: De datum is die waarop het blad werd bijgewerkt; de dag van ingang is niet bekend.
      en: The date is that on which the sheet was entered; the day on which it took effect is not known.
  - abv: 5448
    sheet: 2
    date: 1956-01-11
    summary:
      nl: >-
        Het tweede wijzigingsblad. In het bewaarde exemplaar staat "Seinen bedienbaar" boven "Brug gegr." geschreven, en
        staat het stuk over de brug tussen aanhalingstekens, alsof het is ingeplakt. Welk blad wat veranderde is niet bekend.
      en: >-
        The second amendment sheet. In the surviving copy "Seinen bedienbaar" is written above "Brug gegr.", and the
        passage on the bridge stands in quotation marks, as if pasted in. Which sheet made which change is not known.
    note:
      nl: De datum is die waarop het blad werd bijgewerkt; de dag van ingang is niet bekend.
      en: The date is that on which the sheet was entered; the day on which it took effect is not known.
