apparatus:
  # Stands for whatever kept an arrival and a departure over line b apart.
  Hwd:
    handel 636: {works: signal, only_if: rail lijn-b buiten-b free}

  # The key box at the siding, the points that it unlocks, and the shunter's hand signals.
  Bgl:
    lampje B.1/St1: {colour: green, shows: {on: IV knop 7L 9 normal and drukknop B.1/St1 released}}
    drukknop B.1/St1: {only_if: IV knop 7L 9 normal}
    sleutel B.1/St1: {rest: taken, needs: IV sleutel B.1/St1 taken, back_only_if: drukknop B.1/St1 held}
    slot 1/St1: {aliases: [1, St1], needs: IV sleutel B.1/St1 taken and sleutel B.1/St1 taken}
    handel 1: {works: points, needs: slot 1/St1 unlocked}
    handel H1:
      works: signal
      clause: sluitingen
      needs: [IV sleutel B.1/St1 taken, sleutel B.1/St1 taken, IV knop 11 12 normal]
    handel H2: {works: signal, clause: sluitingen, needs: handel 1 reversed}
    handel H3: {works: signal, clause: sluitingen, bars: handel H1 H2, needs: [handel 1 reversed, IV knop 11 12 normal]}
    handel H4: {works: signal, clause: sluitingen, needs: [I krukje 18 reversed, I handel R1 normal]}
