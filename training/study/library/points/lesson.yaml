lesson:
  title: {nl: Het sein komt het laatst, en: The signal comes last}
  about:
    nl: Probeer opnieuw een stap over te slaan, en laat het toestel u de volgorde leren.
    en: Try again to leave out a step, and let the frame teach you the order.
  scenario: experiment
  experiment:
    - do: T reverse handel A
      refused_by: handel 1
      title: {nl: Vergeet het wissel weer, en: Forget the points again}
      say:
        nl: Het wissel ligt nog naar de goederentrein. Probeer het sein.
        en: The points still lie towards the goods train. Try the signal.
    - do: T reverse handel 1
      title: {nl: Geweigerd, en: Refused}
      say:
        nl: Onder het toestel staat wat het sein nog mist. Leg eerst het wissel, en kijk hoe het op de tekening meegaat.
        en: Under the frame you can read what the signal still lacks. First set the points, and watch them move on the diagram.
    - do: T reverse handel A
      refused_by: handel G1
      title: {nl: "Is dat genoeg?", en: "Is that enough?"}
      say:
        nl: Het wissel ligt nu naar Bedorp. Probeer het sein nog eens.
        en: The points now lie for Bedorp. Try the signal once more.
    - do: T reverse handel G1
      title: {nl: Nog niet, en: Not yet}
      say:
        nl: "Goed liggen is niet genoeg: de tongen moeten ook vastzitten. Schuif de grendel erin."
        en: "Lying right is not enough: the blades must also be held fast. Put the bolt in."
    - do: T reverse handel A
      title: {nl: Nu het sein, en: Now the signal}
      say:
        nl: De weg ligt goed en ligt vast. Pas nu is het seinhandel vrij.
        en: The way is set and secured. Only now is the signal lever free.
    - do: T normal handel 1
      refused_by: handel A
      title: {nl: Bedenk u, en: Change your mind}
      say:
        nl: De trein komt eraan. Probeer het wissel terug te leggen.
        en: The train is on its way. Try to put the points back.
    - wait: train 1 past wissel 1
      title: {nl: Het sein houdt alles vast, en: The signal holds everything}
      say:
        nl: Zolang het veilig staat, blijft de weg erachter zoals hij is.
        en: For as long as it is clear, the way beyond it stays as it is.
  closing:
    nl: De trein is langs de goederentrein geleid. U deed drie keer iets gevaarlijks, en drie keer bewoog er niets.
    en: The train has been guided past the goods train. Three times you tried something dangerous, and three times nothing moved.
