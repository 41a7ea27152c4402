lesson:
  title: {nl: Herroepen kost tijd, en: Cancelling takes time}
  about:
    nl: Hetzelfde telefoontje op hetzelfde moment. Nu ziet het tableau de trein aankomen.
    en: The same call at the same moment. Now the panel sees the train coming.
  scenario: experiment
  experiment:
    - do: T push beginknop 2
      title: {nl: Het begin, en: The entrance}
      say:
        nl: Leg weer de rijweg naar Bedorp.
        en: Set the route to Bedorp again.
    - do: T push eindknop B
      title: {nl: Het eind, en: The exit}
      say:
        nl: De relais leggen het wissel vast en zetten het sein veilig.
        en: The relays lock the points and clear the signal.
    - wait: train 1 on close
      title: {nl: Daar komt hij, en: Here it comes}
      say:
        nl: Een lampje op het tableau toont waar hij rijdt.
        en: A lamp on the panel shows where it is.
    - do: T pull beginknop 2
      title: {nl: Weer de telefoon, en: The telephone again}
      say:
        nl: "Herroep de rijweg. Het sein gaat meteen op rood: dat kan altijd."
        en: "Cancel the route. The signal turns red at once: that is always possible."
    - do: T push beginknop 2
      title: {nl: "Vlug, een nieuwe rijweg", en: "Quick, a new route"}
      say:
        nl: Begin opnieuw bij sein 2.
        en: Begin again at sein 2.
    - do: T push eindknop C
      refused_by: beginknop 2
      title: {nl: Naar Cedorp, en: To Cedorp}
      say:
        nl: Hiermee liep daarnet het wissel om. Probeer het.
        en: This is what set the points moving last time. Try it.
    - wait: train 1 past wissel 1
      title: {nl: De oude rijweg ligt nog vast, en: The old route is still locked}
      say:
        nl: De trein schiet weer door het rode sein, maar het wissel blijft liggen.
        en: The train slides past the red signal again, but the points stay where they are.
  closing:
    nl: De trein rijdt naar Bedorp in plaats van Cedorp, en de machinist is geschrokken. Maar hij staat op de rails. De sluiting herstelt uw fout niet; ze houdt hem klein.
    en: The train is heading for Bedorp instead of Cedorp, and its driver has had a fright. But it is on the rails. The lock does not undo your mistake; it keeps it small.
