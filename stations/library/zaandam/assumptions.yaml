assumptions:
  - hand_shunting: sein 130 132 136 142 144 146 152 160 170 172 174 180 190 196
    clause: punt-6
    text:
      nl: >-
        Wit licht is geen rijweg. In een vrijgegeven gebied waakt de rangeerder zelf over zijn wissels en bewegingen;
        bewezen is alleen dat geen ingestelde rijweg dat gebied raakt.
      en: >-
        A white light is not a route. Within a released area the shunter looks after his own points and movements;
        all that is proved is that no signalled route touches them.
