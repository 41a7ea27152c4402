scenarios:
  sper-weigert:
    title: {nl: De sper weigert, en: The sper fails}
    brief:
      nl: Na het vertrek blijft de trekker vastzitten. Verbreek het zegel pas als de hele trein voorbij is en het sein weer onveilig staat.
      en: After the departure the trekker stays locked. Break the seal only when the whole train has passed and the signal is back at stop.
    posts: T
    level: 4
    trains:
      - {number: 3, from: Hn, to: Hks, via: II}
    faults:
      - {part: T sper 19}
  sein-weigert:
    title: {nl: Het inrijsein weigert, en: The home signal fails}
    brief:
      nl: Het handel gaat om, maar de arm blijft liggen. Stel de rijweg toch helemaal in, en geef de trein lastgeving als hij voor het sein staat.
      en: The lever goes over, but the arm stays down. Set the whole route all the same, and order the train past once it stands at the signal.
    posts: T
    level: 4
    trains:
      - {number: 1, from: Hn, to: Hks, via: I, stop: true}
    faults:
      - {part: sein A1}
