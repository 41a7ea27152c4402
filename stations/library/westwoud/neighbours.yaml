# The instruction says what the neighbours do, but not what their apparatus was called.
posts:
  Hn:
    name: Hoorn
    clause: art-3
    provenance: reconstructed
    note: {nl: Het toestel van Hoorn is afgeleid uit Blokstelsel C., en: Hoorn's apparatus is derived from Blokstelsel C.}
  Bkr:
    name: Blokker
    clause: art-3
    provenance: reconstructed
    note: {nl: Het toestel van Blokker is afgeleid uit Blokstelsel C., en: Blokker's apparatus is derived from Blokstelsel C.}
  Hks:
    name: Hoogkarspel
    clause: art-3
    provenance: reconstructed
    note: {nl: Het toestel van Hoogkarspel is afgeleid uit Blokstelsel C., en: Hoogkarspel's apparatus is derived from Blokstelsel C.}

apparatus:
  Hn:
    handel uit: {works: signal, needs: venster 3 free}
    venster 1:
    venster 2:
    venster 3:
  Bkr:
    handel oost: {works: signal, needs: venster 1 free}
    # Blokker sees a train from Westwoud coming, whether or not T has blocked behind it yet.
    handel west: {works: signal, only_if: venster 3 free or (rail lijn-west occupied and Hn venster 3 blocked)}
    venster 1: {with: venster 2}
    venster 2:
    venster 3: {with: venster 4}
    venster 4:
  Hks:
    handel uit: {works: signal, needs: venster 3 free}
    venster 1:
    venster 2:
    venster 3:

outdoors:
  sein Hn:
    post: Hn
    at: hn
    facing: right
    shows: {clear: handel uit reversed}
    clause: art-3
    provenance: reconstructed
    note: {nl: De naam van dit sein is niet bekend., en: This signal's name is not known.}
  sein Bkr-o:
    post: Bkr
    at: bkr
    facing: right
    shows: {clear: handel oost reversed}
    clause: art-3
    provenance: reconstructed
    note: {nl: De naam van dit sein is niet bekend., en: This signal's name is not known.}
  sein Bkr-w:
    post: Bkr
    at: bkr
    facing: left
    shows: {clear: handel west reversed}
    clause: art-3
    provenance: reconstructed
    note: {nl: De naam van dit sein is niet bekend., en: This signal's name is not known.}
  sein Hks:
    post: Hks
    at: hks
    facing: left
    shows: {clear: handel uit reversed}
    clause: art-3
    provenance: reconstructed
    note: {nl: De naam van dit sein is niet bekend., en: This signal's name is not known.}

blocks:
  - {system: C, blokvenster: Hn venster 1, voorbijgangsvenster: Bkr venster 1, levers: handel uit, signals: sein Hn}
  - {system: C, blokvenster: Bkr venster 2, voorbijgangsvenster: T venster 5, levers: handel oost, signals: sein Bkr-o}
  - {system: C, blokvenster: Bkr venster 4, voorbijgangsvenster: Hn venster 2, levers: handel west, signals: sein Bkr-w}
  - {system: C, blokvenster: Hks venster 1, voorbijgangsvenster: T venster 13, levers: handel uit, signals: sein Hks}
