lesson:
  title: {nl: De sleutel of het sein, en: The key or the signal}
  about:
    nl: "Nu heeft ook het sein de sleutel nodig. Let op: de overweg moet u zelf bewaken."
    en: "Now the signal needs the key too. Take care: the crossing is yours to guard."
  scenario: experiment
  experiment:
    - do: T take sleutel 1
      title: {nl: Er komt weer een schip, en: Another ship is coming}
      say:
        nl: Neem de sleutel uit het toestel. Daarmee zet u het sein vast.
        en: Take the key out of the frame. That locks the signal.
    - do: T open brug
      title: {nl: Open de brug, en: Open the bridge}
      say:
        nl: De sleutel zit nu in de brug.
        en: The key is now in the bridge.
    - wait: train 1 at sein A
      title: {nl: De brug draait open, en: The bridge swings open}
      say:
        nl: Daar is de trein weer.
        en: Here is the train again.
    - do: T reverse handel A
      refused_by: sleutel 1
      title: {nl: Vergeet de brug, en: Forget the bridge}
      say:
        nl: De machinist fluit. Probeer het sein.
        en: The driver whistles. Try the signal.
    - do: T insert sleutel 1
      refused_by: brug
      title: {nl: Dan de sleutel maar terug, en: "Just fetch the key, then"}
      say:
        nl: Het sein wil de sleutel. Probeer die terug te steken terwijl de brug open is.
        en: The signal wants the key. Try to put it back while the bridge is open.
    - do: T close brug
      title: {nl: De brug houdt hem vast, en: The bridge holds it}
      say:
        nl: Er is maar één manier om de sleutel terug te krijgen.
        en: There is only one way to get the key back.
    - wait: brug closed
      title: {nl: De brug draait dicht, en: The bridge swings shut}
      say:
        nl: Bijna dicht is niet genoeg.
        en: Nearly closed is not enough.
    - do: T insert sleutel 1
      title: {nl: De sleutel is het bewijs, en: The key is the proof}
      say:
        nl: Dat u hem terug kunt steken, bewijst dat de brug dicht is.
        en: That you can put it back proves that the bridge is closed.
    - do: T close overweg
      title: {nl: Hier helpt geen sluiting, en: No lock helps you here}
      say:
        nl: Het sein is nu vrij, ook al staat de overweg nog open. Alleen u kunt daaraan denken.
        en: The signal is now free, although the crossing is still open. Only you can remember that.
    - wait: overweg closed
      title: {nl: De bomen dalen, en: The barriers come down}
      say:
        nl: Wacht tot ze dicht zijn.
        en: Wait until they are closed.
    - do: T reverse handel A
      title: {nl: Nu het sein, en: Now the signal}
      say:
        nl: De brug is dicht door een sluiting, de overweg door u.
        en: A lock has seen to the bridge, and you have seen to the crossing.
    - wait: train 1 past overweg Dorpsweg
      title: {nl: Over het water, en: Over the water}
      say:
        nl: Zolang het sein veilig staat, zit de sleutel vast in het toestel.
        en: While the signal is clear, the key is held in the frame.
  closing:
    nl: Het schip en de trein hadden dezelfde sleutel nodig, en kwamen dus om de beurt. De overweg ging alleen goed omdat u eraan dacht.
    en: The ship and the train needed the same key, so they took turns. The crossing went well only because you remembered it.
