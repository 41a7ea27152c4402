lesson:
  title: {nl: "Een schip, en dan een trein", en: "A ship, and then a train"}
  about:
    nl: U opent de brug voor een schip. Dan fluit er een trein, en u doet wat u altijd doet.
    en: You open the bridge for a ship. Then a train whistles, and you do what you always do.
  scenario: experiment
  experiment:
    - do: T take sleutel 1
      title: {nl: Er komt een schip, en: A ship is coming}
      say:
        nl: Het sein staat op stop, dus de brug mag open. Neem de sleutel.
        en: The signal is at stop, so the bridge may be opened. Take the key.
    - do: T open brug
      title: {nl: Open de brug, en: Open the bridge}
      say:
        nl: Met de sleutel kan de brug draaien.
        en: With the key the bridge can be swung.
    - wait: train 1 at sein A
      title: {nl: De brug draait open, en: The bridge swings open}
      say:
        nl: Intussen komt er een trein, die netjes voor het sein stopt.
        en: Meanwhile a train comes, and duly stops at the signal.
    - do: T reverse handel A
      title: {nl: De machinist fluit, en: The driver whistles}
      say:
        nl: Het is donker, u was even met iets anders bezig, en er wacht een trein. Zet het sein veilig.
        en: It is dark, you were busy with something else, and a train is waiting. Clear the signal.
    - accident: collision
      title: {nl: Hij trekt op, en: He pulls away}
      say:
        nl: Voor hem ligt alleen water.
        en: There is only water ahead of him.
  closing:
    nl: De trein reed de open brug op. De sleutel beschermde de brug tegen onbevoegden, maar niet de trein tegen u.
    en: The train ran onto the open bridge. The key guarded the bridge against strangers, but not the train against you.
