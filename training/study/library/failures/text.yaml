clauses:
  - id: idea
    title: {nl: Het handel is het wissel niet, en: The lever is not the points}
    nl: |
      Tot nu toe maakte u de fouten, en werkte het toestel. Nu doet u alles goed, en gaat er iets kapot.

      Een handel trekt aan een lange draad. Breekt die, dan gaat het handel gewoon om, en blijft het wissel buiten liggen waar het lag. De sluitingen tussen de handels merken daar niets van: die voelen alleen de handels.

      Dit is de splitsing uit hoofdstuk 2, met de goederentrein. Het sein eist netjes dat handel 1 en handel G1 om zijn. Maar de grendel van dit model schuift er altijd in, hoe de tongen ook liggen.
    en: |
      So far you have made the mistakes, and the apparatus has worked. Now you do everything right, and something breaks.

      A lever pulls a long wire. If that breaks, the lever goes over as usual, and outside the points stay where they were. The locks between the levers notice nothing: they feel only the levers.

      This is the junction of chapter 2, with the goods train. The signal duly demands that handel 1 and handel G1 are reversed. But the bolt of this model always slides in, however the blades lie.
  - id: lock
    title: {nl: Kapot moet stop betekenen, en: Broken must mean stop}
    nl: |
      Een goede sluiting vraagt om **bewijs dat het veilig is**, niet om bericht dat het misgaat. De grendel past alleen als de tongen echt zo liggen als het handel zegt. Blijft dat bewijs uit, waarom dan ook, dan blijft het sein op stop. Een storing kost dan tijd, en geen levens.

      De keerzijde is dat het toestel soms vastzit terwijl er niets aan de hand is. Daarvoor is er een noodbediening, achter een **zegel**. Dat houdt u niet tegen. Het laat u nadenken, en toont achteraf dat het gebeurd is. Met het zegel verbroken bent u zelf de sluiting:

      1. Vraag u af waartegen deze sluiting beschermt.
      2. Overtuig u ervan dat dat gevaar er nu niet is.
      3. Verbreek pas dan het zegel.
    en: |
      A good lock asks for **proof that all is safe**, not for news that something is wrong. The bolt fits only if the blades really lie as the lever says. If that proof does not come, for whatever reason, the signal stays at stop. A failure then costs time, and not lives.

      The other side of this is that the frame is sometimes locked when nothing is amiss. For that there is an emergency release, behind a **seal**. The seal does not stop you. It makes you think, and shows afterwards that it was done. Once it is broken, you are the lock:

      1. Ask what this lock protects against.
      2. Make sure that this danger is not there now.
      3. Only then break the seal.
  - id: real
    title: {nl: In de echte seinhuizen, en: In the real boxes}
    nl: |
      Alkmaar heeft verzegelde noodknoppen voor als een trein zijn rijweg niet vrijmaakt. Westwoud heeft een haak, die volgens het voorschrift alleen gebruikt mag worden als de trein het spoor verlaten heeft.

      Wil een sein door een storing niet veilig komen, dan kunt u in deze oefeningen de machinist opdracht geven er voorzichtig voorbij te rijden. Ook dan moet u eerst zelf nagaan wat het sein anders had bewezen. Bij elk station oefent u dit onder *Storingen*.
    en: |
      Alkmaar has sealed emergency buttons for when a train fails to free its route. Westwoud has a hook, a haak, which by its instruction may be used only once the train has left the track.

      If a failure keeps a signal at stop, this trainer lets you order the driver past it with caution. Then too, you must first check for yourself all that the signal would have proved. You can practise this at every station, under *Failures*.

teaching:
  questions:
    design:
      ask:
        nl: U ontwerpt een elektrische sper. Wat moet die doen als de stroom uitvalt?
        en: You are designing an electric lock. What should it do when the power fails?
      answers:
        - say:
            nl: Loslaten, zodat de treinen kunnen blijven rijden.
            en: Let go, so that the trains can keep running.
          why:
            nl: Dan lijkt een gebroken draad op een trein die voorbij is, en merkt niemand het.
            en: A broken wire would then look like a train that has passed, and nobody would notice.
        - say:
            nl: Vast blijven zitten.
            en: Stay locked.
          why:
            nl: Stroom is dan het bewijs dat het veilig is. Een storing is lastig, valt meteen op, en doet niemand kwaad.
            en: Current is then the proof that all is safe. A failure is a nuisance, is noticed at once, and harms nobody.
          right: true
    seal:
      ask:
        nl: Uw blokvenster blijft veel langer rood dan anders, en er wacht een trein. Wat doet u eerst?
        en: Your block window stays red much longer than usual, and a train is waiting. What do you do first?
      answers:
        - say:
            nl: Het zegel verbreken, want dit is een storing.
            en: Break the seal, for this is a failure.
          why:
            nl: Een venster dat gestoord is en een venster dat een stilstaande trein beschermt, zien er precies hetzelfde uit.
            en: A window that has failed and a window that is protecting a stranded train look exactly the same.
        - say:
            nl: Bij de volgende post navragen of de hele trein daar is.
            en: Ask the next box whether the whole train has arrived.
          why:
            nl: Ga ervan uit dat de sluiting gelijk heeft, tot u zelf het bewijs hebt dat zij mist.
            en: Assume that the lock is right, until you have the proof that it lacks.
          right: true
        - say:
            nl: Nog vijf minuten wachten, en dan het zegel verbreken.
            en: Wait five more minutes, and then break the seal.
          why:
            nl: Tijd bewijst niet dat het blok leeg is. Dat zag u in hoofdstuk 4.
            en: Time does not prove that the section is empty. You saw that in chapter 4.
    why:
      ask:
        nl: Een zegel is zo verbroken. Waar dient het dan voor?
        en: A seal is easily broken. So what is it for?
      answers:
        - say:
            nl: Het houdt de noodbediening dicht tot er een monteur is.
            en: It keeps the release shut until a fitter comes.
          why:
            nl: U mag het zelf verbreken, als u weet dat de sluiting geen trein meer beschermt.
            en: You may break it yourself, once you know that the lock no longer protects a train.
        - say:
            nl: De noodbediening gaat nooit per ongeluk, en nooit ongemerkt.
            en: The release is never used by accident, and never unnoticed.
          why:
            nl: Zo wordt de uitzondering geen gewoonte.
            en: That keeps the exception from becoming a habit.
          right: true
