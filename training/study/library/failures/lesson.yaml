lesson:
  title: {nl: "Twee storingen, geen ongeluk", en: "Two failures, no accident"}
  about:
    nl: "Nu voelt de grendel de tongen. Er gaan twee dingen kapot: bij het ene moet u wachten, bij het andere mag het zegel eraf."
    en: "Now the bolt feels the blades. Two things will fail: for one you must wait, and for the other you may break the seal."
  scenario: experiment
  experiment:
    - do: T reverse handel 1
      title: {nl: Dezelfde gebroken draad, en: The same broken wire}
      say:
        nl: Het handel gaat om, het wissel niet.
        en: The lever goes over, and the points do not.
    - do: T reverse handel G1
      refused_by: wissel 1
      title: {nl: Nu de grendel, en: Now the bolt}
      say:
        nl: Deze grendel past alleen als de tongen zijn meegegaan. Probeer het.
        en: This bolt fits only if the blades have followed. Try it.
    - wait: wissel 1 -
      title: {nl: De storing is ontdekt, en: The failure has been found}
      say:
        nl: Zonder grendel geen sein. Dit gevaar is echt, dus de trein wacht tot de monteur klaar is.
        en: No bolt, no signal. This danger is real, so the train waits until the fitter has finished.
    - do: T reverse handel G1
      title: {nl: Gerepareerd, en: Repaired}
      say:
        nl: Het wissel ligt nu echt naar Bedorp. Met de grendel valt ook de sper in, die de rijweg vasthoudt.
        en: The points now really lie for Bedorp. With the bolt the sper drops in too, and holds the route.
    - do: T reverse handel A
      title: {nl: Het sein, en: The signal}
      say:
        nl: De trein is te laat, en dat is alles.
        en: The train is late, and that is all.
    - wait: train 1 on branch
      title: {nl: De trein rijdt, en: The train moves}
      say:
        nl: Achter hem hoort de sper vrij te komen.
        en: Behind it the sper ought to come free.
    - wait: rail 1 free
      title: {nl: Let op de sper, en: Watch the sper}
      say:
        nl: De laatste wagen verlaat het wissel.
        en: The last carriage is leaving the points.
    - do: T normal handel A
      title: {nl: Breek de rijweg af, en: Take the route down}
      say:
        nl: Het sein gaat als eerste terug.
        en: The signal goes back first.
    - do: T normal handel G1
      refused_by: sper G1
      title: {nl: Dan de grendel, en: Then the bolt}
      say:
        nl: Het venstertje van de sper is nog blauw. Probeer het toch.
        en: The sper's little window is still blue. Try it all the same.
    - do: T unseal sper G1
      title: {nl: De tweede storing, en: The second failure}
      say:
        nl: "De sper beschermt een trein die het wissel nog moet verlaten. Kijk: de hele trein is eraf, en het sein staat op stop. Nu mag het zegel eraf."
        en: "The sper protects a train that has yet to clear the points. Look: the whole train is off them, and the signal is at stop. Now you may break the seal."
    - do: T press sper G1
      title: {nl: Doe wat de trein had moeten doen, en: Do what the train should have done}
      say:
        nl: Maak de sper met de hand vrij.
        en: Free the sper by hand.
    - do: T normal handel G1
      title: {nl: Weer vrij, en: Free again}
      say:
        nl: Nu kan de grendel terug.
        en: Now the bolt can come out.
  closing:
    nl: Beide storingen zetten het toestel vast in plaats van los. De eerste keer was het gevaar echt, en wachtte u. De tweede keer had u zelf gezien dat het voorbij was.
    en: Both failures locked the frame instead of freeing it. The first time the danger was real, and you waited. The second time you had seen for yourself that it was over.
