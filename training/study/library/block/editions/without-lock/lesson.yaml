lesson:
  title: {nl: Hij zal er nu wel zijn, en: It must be there by now}
  about:
    nl: Het venster is hier alleen een geheugensteun. U stuurt twee treinen achter elkaar naar Bedorp.
    en: Here the window is only a reminder. You send two trains to Bedorp, one after the other.
  scenario: experiment
  experiment:
    - do: T reverse handel A
      title: {nl: De eerste trein, en: The first train}
      say:
        nl: Het venster is wit, dus het blok is leeg. Laat de goederentrein vertrekken.
        en: The window is white, so the section is empty. Let the goods train go.
    - wait: train 1 past sein A
      title: {nl: Het blok in, en: Into the section}
      say:
        nl: Wacht tot hij het sein helemaal voorbij is.
        en: Wait until all of it has passed the signal.
    - do: T normal handel A
      title: {nl: Het sein terug, en: The signal back}
      say:
        nl: Sein A beschermt nu de achterkant van deze trein.
        en: Sein A now protects the rear of this train.
    - do: T operate venster 1
      title: {nl: Blok achter de trein, en: Block behind the train}
      say:
        nl: "Bedien het venster. Het wordt rood: er is een trein in het blok."
        en: "Operate the window. It turns red: there is a train in the section."
    - wait: train 3 at sein A
      title: {nl: De tijd verstrijkt, en: Time passes}
      say:
        nl: U ziet op de tekening waar de goederentrein blijft. Vanuit het seinhuis zou u dat niet zien.
        en: The diagram shows you what becomes of the goods train. From the box you would not see it.
    - do: T reverse handel A
      title: {nl: De volgende wacht, en: The next one is waiting}
      say:
        nl: Het venster is nog rood, maar Bedorp is het vast vergeten. Laat de reizigerstrein gaan.
        en: The window is still red, but Bedorp has surely just forgotten. Let the passenger train go.
    - accident: collision
      title: {nl: Twee treinen in één blok, en: Two trains in one section}
      say:
        nl: De goederentrein wacht nog voor het sein van Bedorp.
        en: The goods train is still waiting at Bedorp's signal.
  closing:
    nl: De reizigerstrein reed achter op de goederentrein. Het venster had gelijk, maar het kon alleen waarschuwen.
    en: The passenger train ran into the back of the goods train. The window was right, but all it could do was warn.
