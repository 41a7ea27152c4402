apparatus:
  T:
    handel A:
      needs: {if: sleutel 1 present, clause: lock}
