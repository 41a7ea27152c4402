# The chapters in their order. Each has a folder of the same name, which holds its box.
# Findings, terms of the glossary and hints link to the chapter that lists them. A hint is looked
# up by its verb, its window's `role`, its danger, what its lever `works`, and its kind of part.
# So is a finding about a step that was skipped.
chapters:
  - slug: signals
    title: {nl: Seinen en voorseinen, en: Signals and distants}
    about:
      nl: Een trein heeft meer ruimte nodig om te stoppen dan de machinist kan overzien. Wat gebeurt er als de waarschuwing vooraf niet klopt?
      en: A train needs more room to stop than its driver can see ahead. What happens when the advance warning lies?
    findings: [signal-in-face]
    terms: [sein, voorsein, baak, bordessein, inrijsein, uitrijsein]
    hints: [signal]
  - slug: points
    title: {nl: "Wissels, grendels en sluitingen", en: "Points, bolts and locking"}
    about:
      nl: "Een trein heeft geen stuur: hij gaat waarheen het wissel ligt. Hoe weet het sein dat dat de goede kant is?"
      en: "A train has no steering wheel: it goes where the points lie. How does the signal know that this is the right way?"
    findings: [refused, out-of-order, wrong-track]
    terms: [wissel, grendel, handel, stop-ontspoorblok, veld]
    hints: [points, grendel]
  - slug: route-locking
    title: {nl: De rijweg vastleggen, en: Route locking}
    about:
      nl: Het sein houdt de wissels vast. Maar wie houdt ze vast als het sein al terug is en de trein er nog op rijdt?
      en: The signal holds the points. But what holds them once the signal is back and the train is still on them?
    findings: [points-under-train, points-ahead]
    terms: [trekker, krukje, sper, spervenster, wisselstraat, wisselstraatsper, geïsoleerde spoorstaaf]
    hints: [route-lock, trekker, krukje]
  - slug: block
    title: {nl: Het blok en zijn vensters, en: The block and its windows}
    about:
      nl: Een trein verdwijnt uit het zicht. Wanneer mag de volgende erachteraan? Over Blokstelsel C en III.
      en: A train disappears from sight. When may the next one follow? On Blokstelsel C and III.
    findings: [block-early, road-occupied, collision, message-missed]
    terms: [blokknopsper, blokpost, blokstelsel, Blokstelsel C, Blokstelsel III, blokvenster, inductor, ontblokking, ontblokvenster, venster, voorbijgangsvenster, spoorbezettingsvenster]
    hints: [block, venster, inductor]
  - slug: single-line
    title: {nl: Enkelspoor, en: The single line}
    about:
      nl: Eén spoor, twee richtingen, en aan elk eind iemand die ziet dat het leeg is. Wie mag?
      en: One track, two directions, and at each end someone who sees that it is empty. Whose turn is it?
    terms: [enkelspoorvenster]
    hints: [enkelspoor-sending, enkelspoor-receiving]
  - slug: bridges
    title: {nl: "Overwegen, bruggen en sleutels", en: "Crossings, bridges and keys"}
    about:
      nl: Een brug zit niet aan uw handels vast. Hoe koppelt u hem toch aan het sein? En wat als er helemaal geen sluiting is?
      en: A bridge is no part of your lever frame. How do you tie it to the signal all the same? And what if there is no lock at all?
    findings: [crossing-open]
    terms: [brug, overweg, ahob, sleutel, sleutelrelaiskastje]
    hints: [barriers, bridge, brug, overweg, sleutel, slot]
  - slug: nx
    title: {nl: "NX: begin en eind", en: "NX: entrance and exit"}
    about:
      nl: Twee knoppen leggen een hele rijweg. Waarom duurt het dan twee minuten om van gedachten te veranderen?
      en: Two buttons set a whole route. So why does it take two minutes to change your mind?
    terms: [NX, beginknop, eindknop, vrijgave rangeren, ontgrendelknop]
    hints: [route, beginknop, eindknop]
  - slug: failures
    title: {nl: Storingen, en: Failures}
    about:
      nl: Draden breken en sperren blijven hangen. Hoe blijft een kapot seinhuis veilig, en wanneer mag u een zegel verbreken?
      en: Wires break and locks stick. How does a broken box stay safe, and when may you break a seal?
    findings: [release-misuse, check-missed]
    terms: [noodknop, haak]
    hints: [unseal, authorise, noodknop, haak, sper, blokknopsper]
