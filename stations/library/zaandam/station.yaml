format: 1
slug: zaandam
name: Zaandam
about:
  nl: Een station met zes sporen waar de lijn zich splitst, bediend met drukknoppen. U wijst aan waar een trein vandaan komt en waar hij heen moet, en de wissels en seinen volgen vanzelf.
  en: A six-track station where the line divides, worked with push buttons. You pick where a train comes from and where it goes, and the points and signals follow by themselves.
editions:
  - summary:
      nl: Een gegevensblad zonder datum of nummer. Er zijn geen wijzigingen aangetekend.
      en: A data sheet without a date or a number. No amendments are recorded.
