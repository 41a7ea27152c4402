# Items 2, 5a and 7 give times, which the proof does not look at. The drills hold the panel to those.
promises:
  - clause: punt-6
    post: T
    keeps: $taken and wissel $fence + while $white
    columns:
      - taken: schakelaar 3 reversed
        fence: 133 153 183
        white: sein 132 white or sein 136 white or sein 152 white or sein 160 white or sein 180 white or sein 190 white
      - taken: (schakelaar 4 reversed or schakelaar 4N reversed)
        fence: 177
        white: sein 170 white or sein 172 white or sein 174 white or sein 196 white
      - taken: (schakelaar 4 reversed or schakelaar 4Z reversed)
        fence: 139
        white: sein 130 white or sein 142 white or sein 144 white or sein 146 white
    provenance: reconstructed
    note:
      nl: Het gegevensblad noemt de vastgelegde wissels alleen bij schakelaar 3.
      en: The data sheet names the points that are held for schakelaar 3 only.
    text:
      nl: Een sein toont alleen wit licht als zijn gebied is vrijgegeven, en de wissels die het afsluiten in + liggen.
      en: A signal shows a white light only while its area is released, and the points that fence it in lie +.
  - clause: punt-6
    post: T
    keeps: $taken while $local
    columns:
      - {taken: schakelaar 3 reversed, local: grendel 135 local or grendel 151 local}
      - {taken: schakelaar 4 reversed or schakelaar 4N reversed, local: wissel 173 local or wissel 175 local}
      - {taken: schakelaar 4 reversed or schakelaar 4Z reversed, local: wissel 127 local or wissel 141 local}
    text:
      nl: Grendels en wissels zijn alleen ter plaatse bedienbaar als hun schakelaar is omgelegd.
      en: Grendels and points can be worked on the spot only while their schakelaar is reversed.
  - clause: punt-7
    post: T
    keeps: sein $signal stop or route $signal not to-$track while grendel $grendel local
    columns:
      - {grendel: 143, track: 6, signal: 126}
      - {grendel: 143, track: 6, signal: 128}
      - {grendel: 143, track: 6, signal: 130}
      - {grendel: 143, track: 6, signal: 192}
      - {grendel: 143, track: 6, signal: 194}
      - {grendel: 143, track: 6, signal: 196}
      - {grendel: 171, track: 6, signal: 126}
      - {grendel: 171, track: 6, signal: 128}
      - {grendel: 171, track: 6, signal: 130}
      - {grendel: 171, track: 6, signal: 192}
      - {grendel: 171, track: 6, signal: 194}
      - {grendel: 171, track: 6, signal: 196}
      - {grendel: W, track: 5, signal: 126}
      - {grendel: W, track: 5, signal: 128}
      - {grendel: W, track: 5, signal: 130}
      - {grendel: W, track: 5, signal: 192}
      - {grendel: W, track: 5, signal: 194}
      - {grendel: W, track: 5, signal: 196}
    text:
      nl: De grendels 143 en 171 en de weegbrug zijn nooit vrij terwijl een sein een beweging naar hun spoor toelaat.
      en: Grendel 143, grendel 171 and the weighbridge are never free while a signal allows a movement into their track.
  - clause: punt-9
    keeps: sein 150 178 not stop and sein 150 178 not restricted while lampje vertrek on
    text:
      nl: Het vertrekseinlicht brandt alleen als sein 150 en sein 178 beide meer toestaan dan beperkte snelheid.
      en: The departure light is lit only while sein 150 and sein 178 both allow more than restricted speed.
