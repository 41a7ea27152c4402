lesson:
  title: {nl: Alles volgens het boekje, en: All by the book}
  about:
    nl: De draad naar het wissel is gebroken. U weet dat niet, en het toestel ook niet.
    en: The wire to the points has broken. You do not know that, and neither does the frame.
  scenario: experiment
  experiment:
    - do: T reverse handel 1
      title: {nl: Eerst het wissel, en: First the points}
      say:
        nl: "Leg het wissel naar Bedorp. Let op de tekening: beweegt het?"
        en: "Set the points for Bedorp. Watch the diagram: do they move?"
    - do: T reverse handel G1
      title: {nl: Dan de grendel, en: Then the bolt}
      say:
        nl: Het wissel is blijven liggen. Maar in het seinhuis ziet u alleen een omgelegd handel, dus u gaat door.
        en: The points have stayed where they were. But in the box you see only a reversed lever, so you carry on.
    - do: T reverse handel A
      title: {nl: Als laatste het sein, en: Last of all the signal}
      say:
        nl: Beide handels liggen goed, dus de sluiting is tevreden.
        en: Both levers lie right, so the locking is satisfied.
    - accident: collision
      title: {nl: Binnen klopt alles, en: Indoors all is well}
      say:
        nl: Buiten ligt het wissel nog rechtdoor.
        en: Outside, the points still lie straight on.
  closing:
    nl: U maakte geen enkele fout, en toch botste de trein. Het toestel nam aan dat het wissel het handel volgde, en vroeg geen bewijs.
    en: You made no mistake at all, and still the train crashed. The frame assumed that the points had followed the lever, and asked for no proof.
