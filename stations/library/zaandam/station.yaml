format: 1
slug: zaandam
name: Zaandam
about:
  nl: Een splitsingsstation met zes sporen en NX-beveiliging. De treindienstleider kiest een begin en een einde, en de relais doen de rest.
  en: A six-track junction with an NX relay interlocking. You pick an entrance and an exit, and the relays do the rest.
editions:
  - summary:
      nl: Een gegevensblad zonder datum of nummer. Er zijn geen wijzigingen aangetekend.
      en: A data sheet without a date or a number. No amendments are recorded.
