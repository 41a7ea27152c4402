apparatus:
  T:
    handel A:
      needs: {if: venster 1 free, clause: lock}
