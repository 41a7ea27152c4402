names:
  rail lijn-west: {nl: de lijn tussen Blokker en Westwoud, en: the line between Blokker and Westwoud}
  sein Bkr-o: {nl: het sein van Blokker richting Westwoud, en: Blokker's signal towards Westwoud}
  sein Bkr-w: {nl: het sein van Blokker richting Hoorn, en: Blokker's signal towards Hoorn}
  sein Hks: {nl: het sein van Hoogkarspel, en: Hoogkarspel's signal}
  sein Hn: {nl: het sein van Hoorn, en: Hoorn's signal}
