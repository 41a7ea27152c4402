lesson:
  title: {nl: Wachten op Bedorp, en: Waiting for Bedorp}
  about:
    nl: Dezelfde twee treinen. Nu houdt het venster het seinhandel vast.
    en: The same two trains. Now the window holds the signal lever.
  scenario: experiment
  experiment:
    - do: T reverse handel A
      title: {nl: De eerste trein, en: The first train}
      say:
        nl: Het venster is wit, dus het handel is vrij.
        en: The window is white, so the lever is free.
    - wait: train 1 past sein A
      title: {nl: Het blok in, en: Into the section}
      say:
        nl: Wacht tot hij het sein helemaal voorbij is.
        en: Wait until all of it has passed the signal.
    - do: T normal handel A
      title: {nl: Het sein terug, en: The signal back}
      say:
        nl: Het venster is pas te bedienen als het sein op stop staat.
        en: The window cannot be operated until the signal is at stop.
    - do: T operate venster 1
      title: {nl: Sluit uzelf af, en: Lock yourself out}
      say:
        nl: Hiermee meldt u de trein aan Bedorp, en geeft u de sleutel van uw eigen sein uit handen.
        en: This tells Bedorp of the train, and hands over the key to your own signal.
    - wait: train 3 at sein A
      title: {nl: De tijd verstrijkt, en: Time passes}
      say:
        nl: De goederentrein moet weer wachten, en de volgende trein komt al.
        en: The goods train has to wait again, and the next train is already coming.
    - do: T reverse handel A
      refused_by: venster 1
      title: {nl: Word weer ongeduldig, en: Lose patience again}
      say:
        nl: Hij zal er nu toch wel zijn? Probeer het sein.
        en: Surely it is there by now? Try the signal.
    - wait: venster 1 free
      title: {nl: Het venster houdt u tegen, en: The window stops you}
      say:
        nl: Bedorp haalt de goederentrein binnen, en bedient dan zijn eigen venster. Let op het uwe.
        en: Bedorp takes the goods train in, and then operates its own window. Watch yours.
    - do: T reverse handel A
      title: {nl: "Wit, zonder dat u iets deed", en: "White, and not by your hand"}
      say:
        nl: Bedorp heeft het blok teruggegeven. Nu weet u dat het leeg is.
        en: Bedorp has given the section back. Now you know that it is empty.
    - wait: train 3 past sein A
      title: {nl: Eén trein per blok, en: One train to a section}
      say:
        nl: De tweede trein heeft het blok voor zich alleen.
        en: The second train has the section to itself.
  closing:
    nl: De tweede trein vertrok later, maar in een leeg blok. Daar waren twee mensen en de eerste trein zelf voor nodig.
    en: The second train left later, but into an empty section. That took two people, and the first train itself.
