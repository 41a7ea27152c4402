apparatus:
  T:
    handel Av:
      needs: {if: handel A reversed, clause: lock}
