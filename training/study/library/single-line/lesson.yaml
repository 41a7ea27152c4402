lesson:
  title: {nl: Vraag om de richting, en: Ask for the direction}
  about:
    nl: Nu houdt het enkelspoorvenster uw sein vast. Hoe krijgt u uw trein toch weg?
    en: Now the single-line window holds your signal. How do you get your train away?
  scenario: experiment
  experiment:
    - wait: train 1 at sein A
      title: {nl: Uw trein komt voor, en: Your train draws up}
      say:
        nl: De lijn is weer leeg, en het venster weer rood.
        en: The line is empty again, and the window is red again.
    - do: T reverse handel A
      refused_by: venster 1
      title: {nl: Probeer het weer, en: Try it again}
      say:
        nl: Zet het sein veilig, net als daarnet.
        en: Clear the signal, just as before.
    - wait: train 2 past wissel 1
      title: {nl: Niet uw beurt, en: Not your turn}
      say:
        nl: Uw trein blijft op zijn eigen spoor, en de tegentrein rijdt erlangs.
        en: Your train stays on its own track, and the other one runs past it.
    - do: T request B
      title: {nl: Vraag erom, en: Ask for it}
      say:
        nl: U kunt de richting niet pakken. Vraag Bedorp om hem te geven.
        en: You cannot take the direction. Ask Bedorp to give it.
    - wait: venster 1 free
      title: {nl: Bedorp geeft de richting, en: Bedorp gives the direction}
      say:
        nl: Daarmee zet het zijn eigen sein vast. Let op uw venster.
        en: By that it locks its own signal. Watch your window.
    - do: T reverse handel A
      title: {nl: De lijn is van u, en: The line is yours}
      say:
        nl: Wit betekent niet alleen dat er niets komt, maar dat er niets kán komen.
        en: White means not only that nothing is coming, but that nothing can come.
    - wait: train 1 past wissel 1
      title: {nl: Het enkelspoor op, en: Onto the single line}
      say:
        nl: Uw trein vertrekt.
        en: Your train leaves.
    - do: T normal handel A
      title: {nl: Het sein terug, en: The signal back}
      say:
        nl: De trein is op weg naar Bedorp.
        en: The train is on its way to Bedorp.
    - do: T operate venster 1
      refused_by: rail lijn
      title: {nl: Geef de richting te vroeg terug, en: Give it back too soon}
      say:
        nl: Als dit lukt, kan Bedorp een trein tegen de uwe in sturen. Probeer het.
        en: If this works, Bedorp can send a train against yours. Try it.
  closing:
    nl: Ook dat is geweigerd. U kunt niet zenden zonder de richting, en u kunt hem niet weggeven zolang uw trein hem nodig heeft.
    en: That was refused too. You cannot send without the direction, and you cannot give it away while your train needs it.
