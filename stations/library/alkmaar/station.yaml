format: 1
slug: alkmaar
name: Alkmaar
about:
  nl: Een groot station waar vijf posten elke trein samen binnenhalen, met krukjes, een elektrisch stelknoptoestel, een beweegbare brug en een aansluiting.
  en: A large station where five posts bring each train in together, with krukjes, an electric knob frame, a movable bridge and a siding.
editions:
  - date: 1968
    summary:
      nl: Losse bladen, sommige gemerkt 1968 en sommige met wijzigingsmerken. De bladen van post I en de meeste vertrektabellen ontbreken.
      en: Loose pages, some marked 1968 and some with amendment marks. Post I's pages and most departure tables are missing.
    provenance: illegible
    note:
      nl: Er is geen abv-nummer te lezen, en niet elk blad draagt het jaartal.
      en: No abv number can be read, and not every page carries the year.
