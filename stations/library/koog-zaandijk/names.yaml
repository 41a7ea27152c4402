names:
  post Wm: {nl: Wormerveer, en: Wormerveer}
  post Zd: {nl: Zaandam, en: Zaandam}
  track goederensporen: {nl: de goederensporen, en: the goods tracks}
  rail overweg: {nl: het spoor op de overweg, en: the track over the level crossing}
  rail lijn-naar-Wm: {nl: de lijn naar Wormerveer, en: the line to Wormerveer}
  rail lijn-naar-Zd: {nl: de lijn naar Zaandam, en: the line to Zaandam}
  schel II: {nl: de schel van spoor II, en: the bell for track II}
  schel 10B/11: {nl: de schel van wissel 10B/11, en: the bell for wissel 10B/11}
  sein Wm: {nl: het sein van Wormerveer, en: Wormerveer's signal}
  sein Zd: {nl: het sein van Zaandam, en: Zaandam's signal}
