# The data sheet says nothing of the neighbours. Each is given a lever and a signal for every line,
# so that a line takes one train at a time, in one direction.
posts:
  Asd:
    name: Amsterdam
    clause: bediening
    provenance: reconstructed
    note: {nl: Het toestel van Amsterdam is aangenomen., en: Amsterdam's apparatus is assumed.}
  Wm:
    name: Wormerveer
    clause: bediening
    provenance: reconstructed
    note: {nl: Het toestel van Wormerveer is aangenomen., en: Wormerveer's apparatus is assumed.}
  Pmr:
    name: Purmerend
    clause: bediening
    provenance: reconstructed
    note: {nl: Het toestel van Purmerend is aangenomen., en: Purmerend's apparatus is assumed.}

apparatus:
  Asd:
    handel RS: {works: signal, only_if: rail Asd-2a Asd-2b Asd-2c free and rail Asd-2a Asd-2c not locked}
    handel LS: {works: signal, only_if: rail Asd-3 free and rail Asd-3 not locked}
  Wm:
    handel RS: {works: signal, only_if: rail Wm-3a Wm-3b Wm-3c Wm-3d free and rail Wm-3a Wm-3d not locked}
    handel LS: {works: signal, only_if: rail Wm-2 free and rail Wm-2 not locked}
  Pmr:
    handel uit: {works: signal, only_if: rail Pmr-a Pmr-b Pmr-c Pmr-d free and rail Pmr-a Pmr-d not locked and T route 200 free}

outdoors:
  sein Asd-RS:
    type: light
    hidden: true
    post: Asd
    at: asd2
    facing: right
    shows: {clear: handel RS reversed}
    put_back: rail Asd-2a occupied
    clause: bediening
    provenance: reconstructed
    note: {nl: Dit sein is aangenomen., en: This signal is assumed.}
  relais van-Asd-RS:
    set: Asd handel RS reversed
    reset: Asd handel RS normal and rail Asd-2a Asd-2b Asd-2c free
    shown_as: rail Asd-2a
    clause: bediening
  sein Asd-LS:
    type: light
    hidden: true
    post: Asd
    at: asd3
    facing: right
    shows: {clear: handel LS reversed}
    put_back: rail Asd-3 occupied
    clause: bediening
    provenance: reconstructed
    note: {nl: Dit sein is aangenomen., en: This signal is assumed.}
  relais van-Asd-LS:
    set: Asd handel LS reversed
    reset: Asd handel LS normal and rail Asd-3 free
    shown_as: rail Asd-3
    clause: bediening
  sein Wm-RS:
    type: light
    hidden: true
    post: Wm
    at: wm3
    facing: left
    shows: {clear: handel RS reversed}
    put_back: rail Wm-3d occupied
    clause: bediening
    provenance: reconstructed
    note: {nl: Dit sein is aangenomen., en: This signal is assumed.}
  relais van-Wm-RS:
    set: Wm handel RS reversed
    reset: Wm handel RS normal and rail Wm-3d Wm-3c Wm-3b Wm-3a free
    shown_as: rail Wm-3d
    clause: bediening
  sein Wm-LS:
    type: light
    hidden: true
    post: Wm
    at: wm2
    facing: left
    shows: {clear: handel LS reversed}
    put_back: rail Wm-2 occupied
    clause: bediening
    provenance: reconstructed
    note: {nl: Dit sein is aangenomen., en: This signal is assumed.}
  relais van-Wm-LS:
    set: Wm handel LS reversed
    reset: Wm handel LS normal and rail Wm-2 free
    shown_as: rail Wm-2
    clause: bediening
  sein Pmr:
    type: light
    hidden: true
    post: Pmr
    at: pmr
    facing: left
    shows: {clear: handel uit reversed}
    put_back: rail Pmr-d occupied
    clause: bediening
    provenance: reconstructed
    note: {nl: Dit sein is aangenomen., en: This signal is assumed.}
  relais van-Pmr:
    set: Pmr handel uit reversed
    reset: Pmr handel uit normal and rail Pmr-d Pmr-c Pmr-b Pmr-a free
    shown_as: rail Pmr-c
    clause: bediening
