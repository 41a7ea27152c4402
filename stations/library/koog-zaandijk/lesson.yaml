lesson:
  title: {nl: Twee posten en een vergrendelde overweg, en: Two posts and a locked crossing}
  about:
    nl: Nieuw in Koog=Zaandijk is dat twee posten samenwerken, en dat de overweg met de seinen is gekoppeld. In post I haalt u in een paar minuten één trein uit Wormerveer binnen. Er is geen cijfer.
    en: New at Koog=Zaandijk is that two posts work together, and that the level crossing is interlocked with the signals. At post I you bring in one train from Wormerveer, in a few minutes. There is no grade.
  follows_on: true
  scenario: i-van-wormerveer
  opening:
    - do: I push trekker 15
      title: {nl: Hier helpt de sluiting wel, en: Here the locking does help}
      say:
        nl: Trekker 15 legt de bomen vast, en zonder hem komt geen sein van deze post veilig. De bomen staan nog open. Probeer hem toch in te duwen.
        en: Trekker 15 locks the barriers, and without it no signal of this post will clear. The barriers are still up. Try to push it in all the same.
  remarks:
    - do: I operate venster 9
      title: {nl: Een ontblokking geven, en: Giving a release}
      say:
        nl: Dit is Blokstelsel III. Wormerveer kan pas een trein sturen als u het blok voor die ene trein opent.
        en: This is Blokstelsel III. Wormerveer can send a train only once you have opened the section for that one train.
    - do: I announce T
      title: {nl: Post T beslist, en: Post T decides}
      say:
        nl: U bedient het inrijsein, maar post T heeft de leiding. Vindt T het goed, dan maakt hij uw venster 7 vrij.
        en: You work the home signal, but post T is in charge. If T agrees, your venster 7 comes free.
    - do: I close overweg
      title: {nl: Eerst de bomen, en: The barriers first}
      say:
        nl: Laat de bomen zakken, en wacht tot ze helemaal dicht zijn.
        en: Lower the barriers, and wait until they are right down.
    - do: I hold drukknop ovb
      title: {nl: Met twee handen, en: With both hands}
      say:
        nl: Houd deze knop ingedrukt. Het lampje brandt alleen als de bomen echt dicht zijn.
        en: Keep this button down. The lamp lights only if the barriers really are closed.
    - do: I push trekker 15
      title: {nl: De bomen vastleggen, en: Locking the barriers}
      say:
        nl: Nu gaat de trekker wel in. Niemand kan de bomen nog vlak voor de trein openen.
        en: Now the trekker does go in. Nobody can raise the barriers in front of the train any more.
    - do: I pull trekker 7
      title: {nl: Alles komt hier samen, en: It all comes together here}
      say:
        nl: Deze trekker vraagt om de toestemming van T en om vastgelegde bomen. Zijn sper houdt hem daarna uit tot de trein binnen is.
        en: This trekker needs T's consent and locked barriers. Its sper then keeps it out until the train is in.
    - do: I operate venster 7
      title: {nl: De toestemming teruggeven, en: Giving the consent back}
      say:
        nl: Een toestemming geldt voor één trein. Pas als u haar teruggeeft, kan T zijn eigen trekker terugleggen.
        en: A consent is good for one train. Only when you give it back can T restore the trekker at that end.
    - do: I pull trekker 15
      title: {nl: De weg weer vrijgeven, en: Opening the road again}
      say:
        nl: Eerst de trekker uit, dan kunnen de bomen omhoog.
        en: The trekker comes out first, and then the barriers can go up.
  closing:
    nl: Post T geeft voor elke trein toestemming met een venster, en post I geeft die terug. Trekker 15 koppelt de bomen aan de seinen. Probeer ook eens de andere kant, in post T.
    en: Post T gives its consent for each train with a window, and post I gives it back. Trekker 15 ties the barriers to the signals. Try the other side too, at post T.
