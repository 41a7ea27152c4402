format: 1
slug: westwoud
name: Westwoud
about:
  nl: Een kruisingsstation met twee sporen aan de enkelsporige lijn Hoorn - Enkhuizen, met één handelinrichting en Blokstelsel C.
  en: A two-track crossing station on the single line from Hoorn to Enkhuizen, with one lever frame and Blokstelsel C.
editions:
  - abv: 4650
    date: 1953
    summary:
      nl: Ingevoerd met Aanschrijving B.V. 4650. Er zijn geen wijzigingen aangetekend.
      en: Brought in by Aanschrijving B.V. 4650. No amendments are recorded.
