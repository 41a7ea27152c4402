clauses:
  - id: idea
    title: {nl: Te laat om te remmen, en: Too late to brake}
    nl: |
      Een trein kan niet uitwijken, en staal op staal remt slecht. De trein in dit model rijdt 100 km/h en heeft bijna 600 meter nodig om gewoon te stoppen. Zijn machinist ziet een sein pas op 250 meter. Wie pas remt als hij het sein ziet, is dus te laat.

      Daarom staan er twee seinen. Het **hoofdsein**, sein A, staat vlak voor het gevaar en zegt of de trein verder mag. Het **voorsein**, sein Av, staat 800 meter eerder en vertelt alleen wat het hoofdsein zal zeggen.

      | sein | arm | betekent |
      |---|---|---|
      | Hoofdsein, met rond uiteinde | horizontaal | Stop. Het sein staat *onveilig*. |
      | | schuin omhoog | Rijd door. Het sein staat *veilig*. |
      | Voorsein, met recht uiteinde | schuin omlaag | Begin te remmen. |
      | | schuin omhoog | Het hoofdsein staat veilig. |

      U bedient elk sein met een hefboom, een *handel*. Een handel ligt *normaal* of is *omgelegd*.
    en: |
      A train cannot swerve, and steel on steel brakes badly. The train in this model runs at 100 km/h and needs nearly 600 metres for an ordinary stop. Its driver sees a signal from only 250 metres. Whoever brakes on seeing the signal is already too late.

      So there are two signals. The **main signal**, sein A, stands just before the danger and says whether the train may go on. The **distant signal**, sein Av, stands 800 metres earlier and only tells what the main signal is going to say.

      | signal | arm | means |
      |---|---|---|
      | Main signal, with a round end | level | Stop. |
      | | slanting up | Go on. The signal is *clear*. |
      | Distant, with a square end | slanting down | Start braking. |
      | | slanting up | The main signal is clear. |

      You work each signal with a lever, in Dutch a *handel*. A lever lies either *normal* or *reversed*.
  - id: lock
    title: {nl: Een belofte die niet kan liegen, en: A promise that cannot lie}
    nl: |
      Een veilig voorsein is een belofte, en de machinist heeft niets anders om op af te gaan. Opletten is dan niet genoeg: wie duizenden keren twee handels omlegt, pakt ooit het verkeerde.

      Een **sluiting** maakt die vergissing onmogelijk. De handels zijn zo gekoppeld dat handel Av pas om kan als handel A om is. Dat werkt in twee richtingen: zolang handel Av om is, kan handel A niet terug.

      Dat idee komt in de hele cursus terug. **Wat een handel nodig had om te bewegen, houdt het daarna vast.**
    en: |
      A clear distant is a promise, and the driver has nothing else to go by. Taking care is not enough: whoever pulls two levers thousands of times will one day take the wrong one.

      A **lock** makes that slip impossible. The levers are linked so that handel Av can be reversed only after handel A. It works both ways: while handel Av is reversed, handel A cannot go back.

      That idea returns throughout the course. **What a lever needed in order to move, it then holds.**
  - id: real
    title: {nl: In de echte seinhuizen, en: In the real boxes}
    nl: |
      Het kan ook met één handel voor beide seinen. In het voorschrift van Westwoud heet zo'n handel A1/Av.

      In Koog=Zaandijk staat 150 meter voor het voorsein een baak: een waarschuwing voor de waarschuwing.
    en: |
      One lever can also work both signals. Westwoud's instruction calls such a lever A1/Av.

      At Koog=Zaandijk a marker board, a baak, stands 150 metres before the distant: a warning of the warning.

teaching:
  questions:
    warning:
      ask:
        nl: Een machinist ziet een voorsein met de arm schuin omlaag. Wat doet hij?
        en: A driver sees a distant with its arm slanting down. What does he do?
      answers:
        - say:
            nl: Hij stopt voor het voorsein.
            en: He stops at the distant.
          why:
            nl: Dat haalt hij niet, en het hoeft ook niet. Een voorsein waarschuwt alleen.
            en: He could not, and he need not. A distant only warns.
        - say:
            nl: Hij rijdt er remmend voorbij, om bij het hoofdsein te kunnen stoppen.
            en: He passes it braking, so that he can stop at the main signal.
          why:
            nl: De afstand tussen de twee seinen is zijn remweg.
            en: The distance between the two signals is his room to brake.
          right: true
        - say:
            nl: Hij houdt vaart tot hij het hoofdsein ziet.
            en: He keeps up speed until he sees the main signal.
          why:
            nl: Dan is het te laat. Zo ontstond het ongeluk dat u zag.
            en: By then it is too late. That is how the accident that you saw came about.
    order:
      ask:
        nl: Beide seinen staan veilig en de trein is voorbij. Welk handel legt u het eerst terug?
        en: Both signals are clear and the train has passed. Which lever do you put back first?
      answers:
        - say:
            nl: Dat van het voorsein.
            en: The distant's.
          why:
            nl: Eerst de belofte intrekken, dan wat beloofd was. Afbreken gaat in de omgekeerde volgorde van opbouwen.
            en: First withdraw the promise, then what was promised. Things are undone in the opposite order.
          right: true
        - say:
            nl: Dat van het hoofdsein.
            en: The main signal's.
          why:
            nl: Dan zou het voorsein even liegen. De sluiting houdt dit handel daarom vast.
            en: For a moment the distant would lie, so the lock holds this lever.
        - say:
            nl: Dat maakt niet uit.
            en: It makes no difference.
          why:
            nl: De sluiting weet niet of er een trein komt, en staat de verkeerde volgorde dus nooit toe.
            en: The lock does not know whether a train is coming, so it never allows the wrong order.
    late:
      ask:
        nl: Een trein is net langs het veilige voorsein gereden. U legt beide handels terug, in de goede volgorde. Is dat zonder gevaar?
        en: A train has just passed the clear distant. You put both levers back, in the right order. Is that harmless?
      answers:
        - say:
            nl: Ja, want de sluiting laat het toe.
            en: Yes, because the locking allows it.
          why:
            nl: De sluiting laat het toe opdat u in nood altijd stop kunt tonen. Daarmee is het nog niet ongevaarlijk.
            en: It allows it so that you can always show stop in an emergency. That does not make it harmless.
        - say:
            nl: Nee, de machinist rekent op een veilig hoofdsein.
            en: No, the driver is counting on a clear main signal.
          why:
            nl: Hij heeft de belofte al gelezen en stopt misschien niet op tijd. Doe dit alleen in nood.
            en: He has already read the promise, and may not stop in time. Do this only in an emergency.
          right: true
