lesson:
  title: {nl: Eerst het hoofdsein, en: The main signal first}
  about:
    nl: Dezelfde trein en dezelfde vergissing, maar nu zijn de twee handels gekoppeld.
    en: The same train and the same slip, but now the two levers are linked.
  scenario: experiment
  experiment:
    - do: T reverse handel Av
      refused_by: handel A
      title: {nl: Maak dezelfde fout, en: Make the same slip}
      say:
        nl: Sein A staat weer op stop. Probeer alleen het voorsein veilig te zetten.
        en: Sein A is at stop again. Try to clear only the distant.
    - wait: train 1 at sein A
      title: {nl: Het handel zit vast, en: The lever is locked}
      say:
        nl: Onder het toestel staat waarom. Het voorsein blijft waarschuwen, en de machinist remt op tijd.
        en: You can read why under the frame. The distant keeps its warning, and the driver brakes in time.
    - do: T close overweg
      title: {nl: Hij staat voor het sein, en: He has stopped at the signal}
      say:
        nl: "Nu in de goede volgorde. Neem eerst het gevaar weg: sluit de overweg."
        en: "Now in the right order. First remove the danger: close the crossing."
    - wait: overweg closed
      title: {nl: De bomen dalen, en: The barriers come down}
      say:
        nl: Wacht tot ze dicht zijn.
        en: Wait until they are closed.
    - do: T reverse handel A
      title: {nl: Dan het hoofdsein, en: Then the main signal}
      say:
        nl: De weg is vrij, dus sein A mag veilig.
        en: The way is safe, so sein A may be cleared.
    - do: T reverse handel Av
      title: {nl: Nu gaat het wel, en: Now it moves}
      say:
        nl: Deze trein is het voorsein al voorbij, maar probeer het toch. De belofte is nu waar, dus het handel is vrij.
        en: This train is past the distant already, but try it all the same. The promise is now true, so the lever is free.
    - do: T normal handel A
      refused_by: handel Av
      title: {nl: "En andersom?", en: "And the other way round?"}
      say:
        nl: U zou het voorsein alsnog kunnen laten liegen, door het hoofdsein terug te zetten. Probeer het.
        en: You could still make the distant lie, by putting the main signal back. Try it.
    - wait: train 1 past overweg Dorpsweg
      title: {nl: Ook dat zit vast, en: That is locked too}
      say:
        nl: Het voorsein houdt het hoofdsein vast. De trein rijdt veilig door.
        en: The distant holds the main signal. The train goes safely on.
  closing:
    nl: "In welke volgorde u de handels ook pakt: het voorsein kan niet veilig staan terwijl het hoofdsein stop zegt."
    en: Whatever order you take the levers in, the distant cannot be clear while the main signal says stop.
