lesson:
  title: {nl: "De lijn is toch leeg?", en: But the line is empty}
  about:
    nl: Uw trein staat klaar en er is niets te zien. In Bedorp staat er ook een klaar.
    en: Your train is ready and there is nothing in sight. One is ready at Bedorp too.
  scenario: experiment
  experiment:
    - wait: train 1 at sein A
      title: {nl: Uw trein komt voor, en: Your train draws up}
      say:
        nl: Hij moet naar Bedorp, over het enkelspoor.
        en: It is bound for Bedorp, over the single line.
    - do: T reverse handel A
      title: {nl: Vertrouw op uw ogen, en: Trust your eyes}
      say:
        nl: "Het venster is rood: de richting is van Bedorp. Maar de lijn is leeg, dat ziet u zelf. Laat uw trein gaan."
        en: "The window is red: the direction is Bedorp's. But the line is empty, as you can see. Let your train go."
    - accident: collision
      title: {nl: Bedorp ziet hetzelfde, en: Bedorp sees the same}
      say:
        nl: Ook daar staat het sein veilig, en met recht.
        en: The signal there is clear too, and by right.
  closing:
    nl: De treinen botsten frontaal. Beide machinisten hadden een veilig sein, en toen u het uwe gaf was de lijn echt leeg.
    en: The trains met head on. Both drivers had a clear signal, and when you gave yours the line really was empty.
