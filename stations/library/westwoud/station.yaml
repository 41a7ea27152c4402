format: 1
slug: westwoud
name: Westwoud
about:
  nl: Een plattelandsstation aan een enkel spoor, waar treinen uit twee richtingen elkaar kunnen passeren. U werkt er alleen, met één rij handels. De beste plek om te beginnen.
  en: A country station on a single line, where trains from both directions can pass each other. You work it alone, with one row of levers. The best place to begin.
editions:
  - abv: 4650
    date: 1953
    summary:
      nl: Ingevoerd met Aanschrijving B.V. 4650. Er zijn geen wijzigingen aangetekend.
      en: Brought in by Aanschrijving B.V. 4650. No amendments are recorded.
