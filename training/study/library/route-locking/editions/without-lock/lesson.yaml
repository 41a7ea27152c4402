lesson:
  title: {nl: Te vlug voor de volgende trein, en: Too quick for the next train}
  about:
    nl: U doet alles in de goede volgorde, alleen een paar seconden te vroeg.
    en: You do everything in the right order, only a few seconds too soon.
  scenario: experiment
  experiment:
    - do: T pull trekker 2
      title: {nl: Leg de rijweg vast, en: Secure the route}
      say:
        nl: "Het wissel ligt al goed voor Bedorp. Trek de trekker uit: die houdt het vast."
        en: "The points already lie right for Bedorp. Pull the trekker: it holds them."
    - do: T reverse handel A
      title: {nl: Laat de trein komen, en: Let the train come}
      say:
        nl: De trekker heeft het seinhandel vrijgemaakt.
        en: The trekker has freed the signal lever.
    - wait: train 1 past sein A
      title: {nl: Tot zover gaat het goed, en: "So far, so good"}
      say:
        nl: De klok stopt als de trein het sein voorbij is.
        en: The clock will stop when the train has passed the signal.
    - do: T normal handel A
      title: {nl: Het sein terug, en: The signal back}
      say:
        nl: De trein is het sein voorbij, dus dat mag op stop. Kijk waar de trein nu is.
        en: The train is past the signal, so that may go to stop. Look where the train is now.
    - do: T push trekker 2
      title: {nl: De trekker terug, en: The trekker back}
      say:
        nl: De volgende trein moet naar Cedorp, en u wilt klaarstaan. Het sein houdt de trekker niet meer vast.
        en: The next train is for Cedorp, and you want to be ready. The signal no longer holds the trekker.
    - do: T reverse handel 1
      title: {nl: En het wissel om, en: And the points over}
      say:
        nl: Nu houdt niets het wissel nog vast.
        en: Now nothing holds the points any more.
    - accident: points-under-train
      title: {nl: Het wissel loopt om, en: The points move}
      say:
        nl: De trein staat er nog op.
        en: The train is still on them.
  closing:
    nl: "De voorste wielen gingen naar Bedorp, de achterste naar Cedorp: de trein is ontspoord. Geen sluiting is geschonden. Geen ervan wist waar de trein was."
    en: "The front wheels went towards Bedorp and the rear ones towards Cedorp: the train is derailed. No lock was broken. None of them knew where the train was."
