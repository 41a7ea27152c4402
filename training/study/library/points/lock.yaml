apparatus:
  T:
    handel G1:
      only_if: {if: (wissel 1 - while handel 1 reversed) and (wissel 1 + while handel 1 normal), clause: lock}
    handel A:
      needs:
        - {if: handel 1 reversed, clause: lock}
        - {if: handel G1 reversed, clause: lock}
