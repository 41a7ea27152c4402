lesson:
  title: {nl: Een voorsein dat liegt, en: A distant that lies}
  about:
    nl: De overweg is open en het hoofdsein staat op stop. U pakt het verkeerde handel, en niets houdt u tegen.
    en: The crossing is open to the road and the main signal says stop. You take the wrong lever, and nothing stops you.
  scenario: experiment
  experiment:
    - do: T reverse handel Av
      title: {nl: Pak het verkeerde handel, en: Take the wrong lever}
      say:
        nl: "Er komt een trein, en op de overweg rijdt verkeer. Sein A staat dus terecht op stop. Zet nu alleen het voorsein veilig: klik op het handel dat oplicht."
        en: "A train is coming, and there is traffic on the crossing. So sein A is rightly at stop. Now clear only the distant: click the lever that is lit."
    - wait: train 1 past sein Av
      title: {nl: De arm wijst omhoog, en: The arm points up}
      say:
        nl: "De trein komt van links. De machinist leest: u mag doorrijden."
        en: "The train comes from the left. Its driver reads: the way is clear."
    - accident: crossing-open
      title: {nl: Hij remt niet, en: He does not brake}
      say:
        nl: Pas op 250 meter ziet hij dat sein A op stop staat.
        en: Only at 250 metres will he see that sein A is at stop.
  closing:
    nl: "Zelfs met de noodrem schoot de trein het sein voorbij, de open overweg op. De machinist deed niets fout: hij geloofde het voorsein."
    en: "Even with the emergency brake the train slid past the signal and onto the open crossing. The driver did nothing wrong: he believed the distant."
