names:
  post T: {nl: post T, en: post T}
  post Rg: {nl: de rangeerder, en: the shunter}
  post Pk: {nl: het plaatskaartenkantoor, en: the ticket office}
  schel gong: {nl: de gong, en: the gong}
  line Asd-RS: {nl: het rechterspoor richting Amsterdam, en: the right-hand line for Amsterdam}
  line Asd-LS: {nl: het linkerspoor richting Amsterdam, en: the left-hand line for Amsterdam}
  line Wm-RS: {nl: het rechterspoor richting Wormerveer, en: the right-hand line for Wormerveer}
  line Wm-LS: {nl: het linkerspoor richting Wormerveer, en: the left-hand line for Wormerveer}
  sein Asd-RS: {nl: het sein van Amsterdam op het rechterspoor, en: Amsterdam's signal on the right-hand line}
  sein Asd-LS: {nl: het sein van Amsterdam op het linkerspoor, en: Amsterdam's signal on the left-hand line}
  sein Wm-RS: {nl: het sein van Wormerveer op het rechterspoor, en: Wormerveer's signal on the right-hand line}
  sein Wm-LS: {nl: het sein van Wormerveer op het linkerspoor, en: Wormerveer's signal on the left-hand line}
