names:
  post Bgl: {nl: de begeleider, en: the shunter}
  Bgl sleutel B.1/St1: {nl: sleutel B.1/St1 bij de aansluiting, en: sleutel B.1/St1 at the siding}
  track Industrieterrein: {nl: het Industrieterrein, en: the Industrieterrein}
  schel Cas: {nl: de schel voor treinen van Castricum, en: the bell for trains from Castricum}
  schel Hwd: {nl: de schel voor treinen van Heerhugowaard, en: the bell for trains from Heerhugowaard}
  relais akd-Hwd: {nl: de aankondiging van Heerhugowaard, en: the warning of a train from Heerhugowaard}
  rail akd-Cas: {nl: het spoor tussen sein 806 en sein 804, en: the line between sein 806 and sein 804}
  rail naar-Cas: {nl: het spoor naar Castricum, en: the line to Castricum}
  rail buiten-a: {nl: spoor a voorbij sein 640, en: line a beyond sein 640}
  rail buiten-b: {nl: spoor b voorbij sein 638, en: line b beyond sein 638}
  rail lijn-b: {nl: spoor b, en: line b}
