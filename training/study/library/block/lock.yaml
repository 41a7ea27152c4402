blocks:
  - {system: C, clause: lock, blokvenster: T venster 1, voorbijgangsvenster: B venster 2, levers: handel A, signals: sein A}
