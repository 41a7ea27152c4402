names:
  post Hmb: {nl: de brugpost, en: the bridge post}
  post Hmw: {nl: blokpost Hemweg, en: Hemweg}
  post Schip: {nl: het schip, en: the ship}
  sein Hmw: {nl: het sein van Hemweg, en: Hemweg's signal}
  grendel brugslot: {nl: het brugslot, en: the bridge's bolt}
  rail lijn-naar-Hmw: {nl: de lijn naar Hemweg, en: the line to Hemweg}
  rail lijn-naar-Z: {nl: de lijn naar blokpost Z, en: the line to block post Z}
  rail lijn-naar-Zd: {nl: de lijn naar Zaandam, en: the line to Zaandam}
  venstertje seinen-bedienbaar: {nl: het venstertje ‘Seinen bedienbaar’, en: the venstertje ‘Seinen bedienbaar’}
  venstertje brug-bedienbaar: {nl: het venstertje ‘Brug bedienbaar’, en: the venstertje ‘Brug bedienbaar’}
  sein Zd: {nl: het sein van Zaandam, en: Zaandam's signal}
