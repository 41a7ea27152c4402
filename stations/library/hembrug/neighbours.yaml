# The instruction says what the neighbours do, but names little of their apparatus.
posts:
  Zd:
    name: Zaandam
    clause: blokposten
    provenance: reconstructed
    note: {nl: Het voorschrift beschrijft Zaandam niet; het toestel is afgeleid uit Blokstelsel III., en: The instruction does not describe Zaandam; its apparatus is derived from Blokstelsel III.}
  Z:
    name: {nl: Blokpost Z, en: Block post Z}
    clause: blokpost-z
    provenance: reconstructed
    note: {nl: De vensters van Z zijn afgeleid uit Blokstelsel III; hun nummers zijn niet bekend., en: Z's windows are derived from Blokstelsel III; their numbers are not known.}
  Hmw:
    name: {nl: Blokpost Hemweg, en: Hemweg block post}
    clause: blokposten
    provenance: reconstructed
    note: {nl: Het toestel van Hemweg is afgeleid uit Blokstelsel III., en: Hemweg's apparatus is derived from Blokstelsel III.}
  Schip:
    name: {nl: Het schip, en: The ship}
    clause: algemeen
    provenance: reconstructed
    note: {nl: Het voorschrift zegt niets over de scheepvaart; het schip is er voor de oefening., en: The instruction says nothing about shipping; the ship is there for practice.}

apparatus:
  Zd:
    handel uit: {works: signal}
    venster 1:
    venster 2:
    venster 3:
      frees: venster 2
      only_if: [rail lijn-naar-Zd free, rail lijn-naar-Z free while Z schakelaar reversed]
  Z:
    handel A: {aliases: [A/Av, A/Av/Cv], works: signal, plate: A/Av/(Cv), provenance: documented}
    handel B: {aliases: [B/Bv], works: signal, plate: B/(Bv), provenance: documented}
    venstertje Cv:
      aliases: [sein-Cv]
      plate: Cv
      provenance: documented
      purpose: {nl: "Seinmeldingsvenstertje: rood zolang voorsein Cv normaal staat", en: "Repeater: red while distant Cv is normal"}
      shows: {white: sein Cv clear}
    schakelaar uit:
      aliases: [Z, uitschakeling]
      clause: z-uitgeschakeld
      note: {nl: Het voorschrift zegt alleen dat Z uitschakelbaar is., en: The instruction says only that Z can be switched out.}
      provenance: reconstructed
      purpose: {nl: Omgelegd verbindt hij Zaandam en Hembrug buiten Z om, en: "Reversed, it connects Zaandam and Hembrug past Z"}
      needs: venster 1 1b 2 3 3b 4 normal
      only_if: Zd venster 1 2 normal and Hmb venster 3 4 normal
      back_only_if: Zd venster 1 2 normal and Hmb venster 3 4 normal
    venster 1:
    venster 1b:
    venster 2: {with: venster 1b, frees: venster 1}
    venster 3:
    venster 3b:
    venster 4: {with: venster 3b, frees: venster 3}
  Hmw:
    handel uit: {works: signal}
    venster 1:
    venster 2:
    venster 3: {frees: venster 2, only_if: rail lijn-naar-Hmw free}
  Schip:
    schakelaar wachten: {hidden: true}
    schakelaar doorvaart: {hidden: true, only_if: brug open}

outdoors:
  sein Zd:
    post: Zd
    at: zd-s
    facing: right
    shows: {clear: handel uit reversed}
    clause: blokposten
    provenance: reconstructed
    note: {nl: De naam van dit sein is niet bekend., en: This signal's name is not known.}
  sein Hmw:
    post: Hmw
    at: hmw-n
    facing: left
    shows: {clear: handel uit reversed}
    clause: blokposten
    provenance: reconstructed
    note: {nl: De naam van dit sein is niet bekend., en: This signal's name is not known.}
  lampje schip:
    plate: schip
    colour: blue
    position: [760, 175]
    purpose: {nl: "Knippert als een schip wacht, brandt als het door de brug vaart", en: "Flashes while a ship waits, and is lit while it passes through"}
    shows: {on: Schip schakelaar doorvaart reversed, flashing: Schip schakelaar wachten reversed}
    clause: algemeen
    provenance: reconstructed
    note: {nl: "Geen echt lampje: het staat voor wat Hmb op het water ziet.", en: "No real lamp: it stands for what Hmb sees on the water."}

blocks:
  - system: III
    blokvenster: Zd venster 1
    ontblokvenster: Z venster 1
    voorbijgangsvenster: Z venster 1b
    levers: handel uit
    signals: sein Zd
    bypass: {while: Z schakelaar reversed, ontblokvenster: Hmb venster 3, voorbijgangsvenster: Hmb venster 3b}
  - system: III
    blokvenster: Z venster 2
    ontblokvenster: Hmb venster 3
    voorbijgangsvenster: Hmb venster 3b
    levers: handel A
    signals: sein A
    bypass: {while: Z schakelaar reversed}
  - system: III
    blokvenster: Z venster 4
    ontblokvenster: Zd venster 2
    voorbijgangsvenster: Zd venster 3
    levers: handel B
    signals: sein B
    bypass: {while: Z schakelaar reversed}
  - system: III
    blokvenster: Hmw venster 1
    ontblokvenster: Hmb venster 5
    voorbijgangsvenster: Hmb venster 5b
    levers: handel uit
    signals: sein Hmw
