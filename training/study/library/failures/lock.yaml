apparatus:
  T:
    handel G1:
      only_if:
        - if: (wissel 1 - while handel 1 reversed) and (wissel 1 + while handel 1 normal)
          clause: lock
          reason: {nl: de tongen van wissel 1 liggen niet zoals het handel zegt, en: the blades of wissel 1 do not lie as the lever says}
