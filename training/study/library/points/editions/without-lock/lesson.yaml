lesson:
  title: {nl: Het wissel vergeten, en: Forgetting the points}
  about:
    nl: U hebt haast, en zet het sein veilig zonder naar het wissel te kijken.
    en: You are in a hurry, and clear the signal without looking at the points.
  scenario: experiment
  experiment:
    - do: T reverse handel A
      title: {nl: Sla een stap over, en: Leave out a step}
      say:
        nl: "Kijk op de tekening: wissel 1 ligt rechtdoor, naar de goederentrein. Laat het zo, en zet het sein veilig."
        en: "Look at the diagram: wissel 1 lies straight on, towards the goods train. Leave it so, and clear the signal."
    - wait: train 1 on entry
      title: {nl: Het sein staat veilig, en: The signal is clear}
      say:
        nl: De machinist heeft geen reden om te twijfelen.
        en: The driver has no reason to doubt it.
    - accident: collision
      title: {nl: Rechtdoor, en: Straight on}
      say:
        nl: Hij kan niet sturen.
        en: He cannot steer.
  closing:
    nl: De trein ging waarheen het wissel lag, en reed op de goederentrein. Alles werkte zoals het moest. U vergat alleen één handel.
    en: The train went where the points lay, and ran into the goods train. Everything worked as it should. You only forgot one lever.
