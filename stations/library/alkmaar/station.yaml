format: 1
slug: alkmaar
name: Alkmaar
about:
  nl: Een groot station met vele sporen, een beweegbare brug en een spoor naar het industrieterrein. Vijf seinhuizen halen de treinen samen binnen, en u werkt in een ervan.
  en: A large station with many tracks, a movable bridge and a siding to the factories. Five signal boxes bring the trains in together, and you work one of them.
editions:
  - date: 1968
    summary:
      nl: Losse bladen, sommige gemerkt 1968 en sommige met wijzigingsmerken. De bladen van post I en de meeste vertrektabellen ontbreken.
      en: Loose pages, some marked 1968 and some with amendment marks. Post I's pages and most departure tables are missing.
    provenance: illegible
    note:
      nl: Er is geen abv-nummer te lezen, en niet elk blad draagt het jaartal.
      en: No abv number can be read, and not every page carries the year.
