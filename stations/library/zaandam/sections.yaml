# The track circuits. Their extent is assumed, except where item 2 or 3 gives a kilometre figure.
outdoors:
  rail Asd-2a: {pieces: [asd2-km73.0], clause: sporen}
  rail Asd-2b: {pieces: [km73.0-km71.99], clause: sporen}
  rail Asd-2c: {pieces: [km71.99-s128], clause: sporen}
  rail 128: {pieces: [s128-z2, z2-n2], clause: sporen}
  rail 123B: {pieces: [n2-w123B, w123B-w125, w125-j133, x123-w123B, w125-x125], clause: sporen}
  rail 133: {pieces: [j133-w133, w133-s138, w133-x133], clause: sporen}
  rail 2: {pieces: [s138-s150], clause: sporen}
  rail 150: {pieces: [s150-pz2, pz2-pn2], clause: sporen}
  rail 153B: {pieces: [pn2-w153B, w153B-s162, x153-w153B], clause: sporen}
  rail 2a: {pieces: [s162-s178], clause: sporen}
  rail 183B: {pieces: [s178-w183B, w183B-j181, x183-w183B], clause: sporen}
  rail 181: {pieces: [j181-w181, w181-w187B, w187B-s192, w181-x181, x187-w187B], clause: sporen}
  rail 199: {pieces: [s192-w199, w199-s198, w199-j199], clause: sporen}
  rail Wm-2: {pieces: [s198-wm2], clause: sporen}
  rail Asd-3: {pieces: [asd3-s126], clause: sporen}
  rail 126: {pieces: [s126-z3, z3-n3], clause: sporen}
  rail 123: {pieces: [n3-w123, w123-j125, w123-x123], clause: sporen}
  rail 125B: {pieces: [j125-w125B, w125B-w139, w139-s140, x125-w125B, w139-x139], clause: sporen}
  rail 3: {pieces: [s140-s148], clause: sporen}
  rail 155B: {pieces: [s148-w155B, w155B-s164, x155-w155B], clause: sporen}
  rail 3a: {pieces: [s164-s176], clause: sporen}
  rail 177B: {pieces: [s176-w177B, w177B-j187, x177-w177B], clause: sporen}
  rail 187: {pieces: [j187-w187, w187-w181B, w181B-s194, x181-w181B, w187-x187], clause: sporen}
  rail Wm-3a: {pieces: [s194-km69.928], clause: sporen}
  rail Wm-3b: {pieces: [km69.928-km68.96], clause: sporen}
  rail Wm-3c: {pieces: [km68.96-km68.1], clause: sporen}
  rail Wm-3d: {pieces: [km68.1-wm3], clause: sporen}
  rail 1z: {pieces: [e1z-s132], clause: sporen}
  rail 133B: {pieces: [s132-w133B, w133B-s136, x133-w133B], clause: sporen}
  rail 1b: {pieces: [s136-w135, w135-w151, w151-s152], clause: sporen}
  rail 152: {pieces: [s152-pz1, pz1-pn1], clause: sporen}
  rail 153: {pieces: [pn1-w153, w153-s160, w153-x153], clause: sporen}
  rail 1a: {pieces: [s160-s180], clause: sporen}
  rail 183: {pieces: [s180-w183, w183-s190, w183-x183], clause: sporen}
  rail 1n: {pieces: [s190-e1n], clause: sporen}
  rail 4z: {pieces: [e4z-s130], clause: sporen}
  rail 139B: {pieces: [s130-w139B, w139B-j127, x139-w139B], clause: sporen}
  rail 127: {pieces: [j127-w127, w127-s142, w127-x127], clause: sporen}
  rail 4b: {pieces: [s142-s154], clause: sporen}
  rail 155: {pieces: [s154-w155, w155-s166, w155-x155], clause: sporen}
  rail 4: {pieces: [s166-s170], clause: sporen}
  rail 173: {pieces: [s170-w173, w173-j177, x173-w173], clause: sporen}
  rail 177: {pieces: [j177-w177, w177-s196, w177-x177], clause: sporen}
  rail 4n: {pieces: [s196-e4n], clause: sporen}
  rail 141: {pieces: [w141-s144, x127-w141, w141-s146], clause: sporen}
  rail 5: {pieces: [s144-gW, gW-s172], clause: sporen}
  rail 175: {pieces: [s172-w175, w175-x173, s174-w175], clause: sporen}
  rail 6: {pieces: [s146-w143, w143-w171, w171-s174], clause: sporen}
  rail 200: {pieces: [s200-zp, zp-np, np-s202], clause: sporen}
  rail Pmr-a: {pieces: [s202-km2.48], clause: sporen}
  rail Pmr-b: {pieces: [km2.48-s604], clause: sporen}
  rail Pmr-c: {pieces: [s604-km12.305], clause: sporen}
  rail Pmr-d: {pieces: [km12.305-pmr], clause: sporen}
  rail Pmr: {pieces: [j199-s200], clause: sporen}
