# The instruction says what the neighbours do, but not what their apparatus was called.
posts:
  Wm:
    name: {nl: "Wormerveer, post I", en: "Wormerveer, post I"}
    clause: art-3
    provenance: reconstructed
    note: {nl: Het toestel van Wormerveer is afgeleid uit Blokstelsel III., en: Wormerveer's apparatus is derived from Blokstelsel III.}
  Zd:
    name: {nl: "Zaandam, post I", en: "Zaandam, post I"}
    clause: art-3
    provenance: reconstructed
    note: {nl: Het toestel van Zaandam is afgeleid uit Blokstelsel III., en: Zaandam's apparatus is derived from Blokstelsel III.}

apparatus:
  Wm:
    handel uit: {works: signal}
    venster 1:
    venster 2:
    venster 3: {frees: venster 2, only_if: rail lijn-naar-Wm free}
  Zd:
    handel uit: {works: signal}
    venster 1:
    venster 2:
    venster 3: {frees: venster 2, only_if: rail lijn-naar-Zd free}

outdoors:
  sein Wm:
    post: Wm
    at: wm-ii
    facing: right
    shows: {clear: handel uit reversed}
    clause: art-3
    provenance: reconstructed
    note: {nl: De naam van dit sein is niet bekend., en: This signal's name is not known.}
  sein Zd:
    post: Zd
    at: zd-i
    facing: left
    shows: {clear: handel uit reversed}
    clause: art-3
    provenance: reconstructed
    note: {nl: De naam van dit sein is niet bekend., en: This signal's name is not known.}

blocks:
  - {system: III, blokvenster: Wm venster 1, ontblokvenster: I venster 9, voorbijgangsvenster: I venster 10, levers: handel uit, signals: sein Wm}
  - {system: III, blokvenster: Zd venster 1, ontblokvenster: T venster 10, voorbijgangsvenster: T venster 11, levers: handel uit, signals: sein Zd}
