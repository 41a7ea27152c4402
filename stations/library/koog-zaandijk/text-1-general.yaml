clauses:
  - id: art-1
    number: Art. 1
    title: {nl: Wie er meewerken, en: Who takes part}
    nl: |
      Vier personen werken samen, ieder met een korte naam.

      - **T** is treindienstleider en staat in post T.
      - **I** is wachter en staat in post I, bij de overweg.
      - **Wm** is de wachter van Wormerveer, in de post I van dat station.
      - **Zd I**, hier kortweg **Zd**, is de wachter van Zaandam, ook daar in post I.
    en: |
      Four people work together, each under a short name.

      - **T** is the signaller in charge, and stands in post T.
      - **I** is a signalman, and stands in post I by the level crossing.
      - **Wm** is the signalman at Wormerveer, in that station's own post I.
      - **Zd I**, here simply **Zd**, is the signalman at Zaandam, there too in post I.
  - id: art-2
    number: Art. 2
    title: {nl: De ruststand, en: The normal position}
    nl: |
      Als er niets rijdt, wijzen alle handels omhoog. De hoofdseinen tonen dan stop en de voorseinen langzaam rijden,
      en de rangeerstoplantaarn verbiedt het rangeren. De wissels liggen zoals de tekening ze toont, zonder dat een
      grendel ze vasthoudt. De overweg is open voor het wegverkeer.
    en: |
      When nothing is moving, every handel points up. The main signals then show stop and the distants caution, and
      the shunting lantern forbids shunting. The points lie as the drawing shows, with no grendel holding them. The
      level crossing is open to the road.
  - id: art-3
    number: Art. 3
    title: {nl: Het blokstelsel, en: The block system}
    nl: |
      Naar beide buren wordt met Blokstelsel III gereden, op de manier die de volgende artikelen beschrijven. De twee
      posten delen dat werk: post I heeft de blokvensters voor de kant van Wormerveer, post T die voor de kant van Zaandam.

      Voor elke aankomst en elk vertrek is de medewerking van T nodig.
    en: |
      The lines to both neighbours are worked under Blokstelsel III, in the way that the articles below describe. The
      two posts divide that work: post I has the block windows for the Wormerveer side, post T those for the Zaandam side.

      Every arrival and every departure needs T's cooperation.
  - id: art-4
    number: Art. 4
    title: {nl: De voorseinen en hun venstertjes, en: The distants and their repeaters}
    nl: |
      Drie voorseinen hebben geen eigen handel. Ze volgen elektrisch de hoofdseinen.

      - Sein A2v komt veilig als I sein A2 veilig heeft gezet.
      - Sein B1v komt veilig als I sein B1 veilig heeft gezet.
      - Sein C2v heeft beide posten nodig: sein C2 van T en sein A2 van I moeten allebei veilig staan.

      Seinmeldingsvenstertjes laten zien hoe ze staan. Post I heeft venstertje A2v en venstertje C2v; post T heeft
      venstertje B1v.
    en: |
      Three distants have no lever of their own. They follow the main signals electrically.

      - Sein A2v clears when I has cleared sein A2.
      - Sein B1v clears when I has cleared sein B1.
      - Sein C2v needs both posts: T's sein C2 and I's sein A2 must both be clear.

      Repeaters show how they stand. Post I has venstertje A2v and venstertje C2v; post T has venstertje B1v.
