procedures:
  naar-industrieterrein:
    title: {nl: Van spoor Ia naar het Industrieterrein, en: From track Ia to the Industrieterrein}
    clause: iv-industrieterrein
    lead: T
    through: false
    shares: overweg 41.505
    from: track Ia
    to: track Industrieterrein
    signal: sein R1
    steps:
      # Post T
      - {do: T ring I, clause: vertrek}
      - {do: T ring IV, clause: vertrek}
      - {do: T reverse krukje 34L, clause: vertrek}
      - {do: T operate venster 35, clause: vertrek}
      - {wait: T venster 35 free, behind: true, clause: vertrek}
      - {wait: T train arrived, clause: vertrek}
      - {do: T normal krukje 34L, clause: vertrek}
      # Post I
      - {wait: I hears T ring, clause: post-i}
      - {do: I reverse handel 1, clause: post-i}
      - {wait: I venster 11 free, clause: post-i}
      - {do: I reverse krukje 18, clause: post-i}
      - {do: I reverse handel R1, clause: post-i}
      - {wait: I train past wissel I.2, behind: true, clause: post-i}
      - {do: I normal handel R1, clause: post-i}
      - {do: I normal krukje 18, clause: post-i}
      - {do: I operate venster 11, clause: post-i}
      - {do: I normal handel 1, clause: post-i}
      # Post IV
      - {wait: IV hears T ring, clause: vertrek}
      - {wait: IV train at sein H1, row: 1, behind: true}
      - {do: IV check lampje B.1/St1, row: 2, shows: on}
      - {do: IV hold drukknop B.1/St1, row: 3}
      - {do: IV take sleutel B.1/St1, row: 3}
      - {do: IV release drukknop B.1/St1, row: 3}
      - {do: IV close overweg, clause: algemeen}
      - {observe: IV, row: 4, text: {nl: post IV geeft de sleutel aan de begeleider, en: post IV hands the key to the shunter}}
      - {do: IV open overweg, when: train past overweg, minor: true, clause: algemeen}
      # The shunter
      - {wait: Bgl train at sein H1, row: 1, behind: true}
      - {wait: Bgl IV sleutel B.1/St1 taken, row: 4}
      - {wait: Bgl overweg 41.505 closed, clause: algemeen}
      - {do: Bgl hold drukknop B.1/St1, unless: sleutel B.1/St1 taken, clause: algemeen}
      - {do: Bgl take sleutel B.1/St1, clause: algemeen}
      - {do: Bgl release drukknop B.1/St1, clause: algemeen}
      - {do: Bgl reverse handel H1, row: 4, text: {nl: laat het rangeerdeel oprijden tot voor wissel 1, en: call the vehicles on as far as wissel 1}}
      - {wait: Bgl train at sein H2, row: 4}
      - {do: Bgl normal handel H1, row: 4}
      - {do: Bgl unlock slot 1/St1, row: 5}
      - {do: Bgl reverse handel 1, row: 5}
      - {do: Bgl reverse handel H2, row: 5, text: {nl: laat het rangeerdeel de aansluiting oprijden, en: call the vehicles into the siding}}
      - {wait: Bgl train arrived, row: 5}
      - {do: Bgl normal handel H2, row: 5}
      - {do: Bgl normal handel 1, row: 6}
      - {do: Bgl lock slot 1/St1, row: 6}
      - {do: Bgl insert sleutel B.1/St1, row: 7}

  van-industrieterrein:
    title: {nl: Van het Industrieterrein naar spoor Ia, en: From the Industrieterrein to track Ia}
    clause: iv-industrieterrein
    lead: T
    through: false
    shares: overweg 41.505
    from: track Industrieterrein
    to: track Ia
    signal: sein H3
    steps:
      # The shunter
      - {do: Bgl ring T, row: 8, text: {nl: overleg telefonisch met post T, en: consult post T by telephone}}
      - {wait: Bgl hears T ring, row: 8}
      - {wait: Bgl IV sleutel B.1/St1 taken, clause: algemeen}
      - {do: Bgl check lampje B.1/St1, row: 9, shows: on}
      - {do: Bgl hold drukknop B.1/St1, row: 10}
      - {do: Bgl take sleutel B.1/St1, row: 10}
      - {do: Bgl release drukknop B.1/St1, row: 10}
      - {do: Bgl unlock slot 1/St1, row: 11}
      - {do: Bgl reverse handel 1, row: 11}
      - {wait: Bgl overweg 41.505 closed, clause: algemeen}
      - {do: Bgl reverse handel H3, row: 11, text: {nl: laat het rangeerdeel de aansluiting afrijden, en: call the vehicles out of the siding}}
      - {wait: Bgl train past wissel 1, row: 12, behind: true}
      - {do: Bgl normal handel H3, row: 12}
      - {do: Bgl normal handel 1, row: 12}
      - {do: Bgl lock slot 1/St1, row: 12}
      - {wait: Bgl IV sleutel B.1/St1 present, row: 13, text: {nl: geef bij post IV de sleutels af, en: hand the keys in at post IV}}
      - {wait: Bgl I krukje 18 reversed, clause: vertrek}
      - {do: Bgl reverse handel H4, clause: vertrek}
      - {wait: Bgl train past sein H4, clause: vertrek}
      - {do: Bgl normal handel H4, clause: vertrek}
      # Post T
      - {wait: T hears Bgl ring, clause: vertrek}
      - {do: T ring I, clause: vertrek}
      - {do: T ring IV, clause: vertrek}
      - {do: T reverse krukje 34L, clause: vertrek}
      - {do: T operate venster 35, clause: vertrek}
      - {do: T ring Bgl, clause: vertrek}
      - {wait: T venster 35 free, behind: true, clause: vertrek}
      - {do: T normal krukje 34L, clause: vertrek}
      # Post I
      - {wait: I hears T ring, clause: post-i}
      - {do: I reverse handel 1, clause: post-i}
      - {wait: I venster 11 free, clause: post-i}
      - {do: I reverse krukje 18, clause: post-i}
      - {wait: I train arrived, behind: true, clause: post-i}
      - {do: I normal krukje 18, clause: post-i}
      - {do: I operate venster 11, clause: post-i}
      - {do: I normal handel 1, clause: post-i}
      # Post IV. Where a run begins with the vehicles in the siding, the key has first to be sent out to them.
      - {wait: IV hears T ring, clause: vertrek}
      - {do: IV hold drukknop B.1/St1, unless: sleutel B.1/St1 taken, clause: algemeen}
      - {do: IV take sleutel B.1/St1, unless: sleutel B.1/St1 taken, clause: algemeen}
      - {do: IV release drukknop B.1/St1, unless: drukknop B.1/St1 released, clause: algemeen}
      - {do: IV close overweg, clause: algemeen}
      - {wait: IV train at sein H4, row: 13, behind: true}
      - {do: IV insert sleutel B.1/St1, row: 14}
      - {do: IV open overweg, when: train past overweg, minor: true, clause: algemeen}
