outdoors:
  # The line from and to Heerhugowaard
  sein 636:
    type: light
    post: Hwd
    km: 37.456
    at: hwd-b
    facing: right
    clause: iv-van-hwd
    shows: {clear: handel 636 reversed and relais blok-b off}
  sein 638:
    type: light
    km: 38.450
    at: s638
    facing: left
    clause: iv-naar-hwd-b
    provenance: illegible
    note:
      nl: De scan geeft km 33.450; dat ligt niet tussen Heerhugowaard en Alkmaar.
      en: The scan has km 33.450, which is not between Heerhugowaard and Alkmaar.
    shows: {clear: relais blok-b on and rail buiten-b free}
  sein 640:
    type: light
    km: 39.031
    at: s640
    facing: left
    clause: iv-naar-hwd-a
    provenance: illegible
    note:
      nl: De scan geeft km 59.031; dat ligt niet tussen Heerhugowaard en Alkmaar.
      en: The scan has km 59.031, which is not between Heerhugowaard and Alkmaar.
    shows: {clear: rail buiten-a free}
  sein Av:
    type: distant
    post: IV
    at: av
    facing: right
    announces: sein A1-2
    clause: emplacement
    shows: {clear: sein A1-2 clear or sein A3 clear or sein A4-6-7 clear}
  sein A1-2:
    aliases: ["A1,2", A1.2, A1/2, A12, A1, A2]
    plate: A1,2
    post: IV
    at: sa
    facing: right
    clause: iv-van-hwd
    shows: {clear: knop 7L reversed and koppelstroomvenster 7 white}
  sein A3: {plate: A3, post: IV, at: sa, facing: right, clause: iv-van-hwd, shows: {clear: knop 7R reversed and koppelstroomvenster 7 white}}
  sein A4-6-7:
    aliases: ["A4,6,7", A4.6.7, A4/6/7, A467, A4-7, A4]
    plate: A4,6,7
    post: IV
    at: sa
    facing: right
    clause: iv-van-hwd
    shows: {clear: knop 8L reversed and koppelstroomvenster 8 white}
  wissel 1:
    post: Bgl
    at: w1
    legs: [las-a_w1, h3_w1]
    thrown: handel 1 reversed
    locked: slot 1/St1 locked
    local: slot 1/St1 unlocked
    clause: iv-industrieterrein
  wissel St1:
    post: Bgl
    derailer: true
    at: st1
    thrown: handel 1 reversed
    locked: slot 1/St1 locked
    local: slot 1/St1 unlocked
    clause: iv-industrieterrein
  wissel 2: {post: IV, at: w2, legs: [w2_iv-b, w2_w3], thrown: knop 11 reversed, clause: iv-van-hwd}
  wissel 3: {post: IV, at: w3, legs: [ovw-az_w3, w2_w3], thrown: knop 11 reversed, clause: iv-van-hwd}
  brug Kanaal: {aliases: [Brug], post: IV, pieces: [brug-an_brug-az, brug-bn_brug-bz], seconds: 60, needs: sleutel B.Brug taken, clause: iv-brug}
  overweg 41.505: {aliases: [1, 2, 3, 4, 1-4], post: IV, km: 41.505, pieces: [ovw-an_ovw-az, ovw-bn_ovw-bz], seconds: 12, clause: iv-van-hwd}

  # The shunter's hand signals, which only his own movements obey
  sein H1: {type: lantern, shunting: true, post: Bgl, at: iv-a, facing: left, clause: emplacement, shows: {white: handel H1 reversed}}
  sein H2: {type: lantern, shunting: true, post: Bgl, at: h2, facing: left, clause: emplacement, shows: {white: handel H2 reversed}}
  sein H3: {type: lantern, shunting: true, post: Bgl, at: h3, facing: right, clause: emplacement, shows: {white: handel H3 reversed}}
  sein H4: {type: lantern, shunting: true, post: Bgl, at: iv-a, facing: right, clause: emplacement, shows: {white: handel H4 reversed}}

  # Post I
  wissel I.1: {post: I, at: i1, legs: [i1_c2, i1_c1], thrown: handel 1 reversed, clause: emplacement}
  wissel I.2: {post: I, at: i2, legs: [i2_i1, i2_i3], thrown: handel 2 reversed, clause: emplacement}
  wissel I.3: {post: I, at: i3, legs: [iv-b_i3, i2_i3], thrown: handel 2 reversed, clause: emplacement}
  wissel I.4: {post: I, at: i4, legs: [i4_c3, i4_i5], thrown: handel 4 reversed, clause: emplacement}
  wissel I.5: {post: I, at: i5, legs: [i5_c4, i5_ii3], thrown: handel 5 reversed, clause: emplacement}
  sein C1: {post: I, at: c1, facing: left, clause: vertrek, shows: {clear: handel C1 reversed}}
  sein C2: {post: I, at: c2, facing: left, clause: vertrek, shows: {clear: handel C2 reversed}}
  sein C3: {post: I, at: c3, facing: left, clause: vertrek, shows: {clear: handel C3 reversed}}
  sein C4: {post: I, at: c4, facing: left, clause: vertrek, shows: {clear: handel C4 reversed}}
  sein C6: {post: I, at: c6, facing: left, clause: vertrek, shows: {clear: handel C6-7 reversed and II krukje 18 reversed}}
  sein C7: {post: I, at: c7, facing: left, clause: vertrek, shows: {clear: handel C6-7 reversed and II krukje 19 reversed}}
  sein R1: {type: lantern, shunting: true, post: I, at: c1, facing: left, clause: vertrek, shows: {white: handel R1 reversed}}

  # Post T: the two scissors crossovers and the platform signals that guard them
  wissel T.13: {post: T, at: k1a, legs: [k1a_k1b, k1a_k2b], thrown: handel 13 reversed, locked: handel 15 reversed, clause: emplacement}
  wissel T.16: {post: T, at: k2b, legs: [k2a_k2b, k1a_k2b], thrown: handel 16 reversed, locked: handel 15 reversed, clause: emplacement}
  wissel T.7: {post: T, at: k2a, legs: [k2a_k2b, k2a_k1b], thrown: handel 7 reversed, locked: handel 10 reversed, clause: emplacement}
  wissel T.8: {post: T, at: k1b, legs: [k1a_k1b, k2a_k1b], thrown: handel 8 reversed, locked: handel 10 reversed, clause: emplacement}
  wissel T.26: {post: T, at: k3a, legs: [k3a_k3b, k3a_k4b], thrown: handel 26 reversed, locked: handel 30 reversed, clause: emplacement}
  wissel T.28: {post: T, at: k4b, legs: [k4a_k4b, k3a_k4b], thrown: handel 28 reversed, locked: handel 30 reversed, clause: emplacement}
  wissel T.31: {post: T, at: k4a, legs: [k4a_k4b, k4a_k3b], thrown: handel 31 reversed, locked: handel 32 reversed, clause: emplacement}
  wissel T.37: {post: T, at: k3b, legs: [k3a_k3b, k4a_k3b], thrown: handel 37 reversed, locked: handel 32 reversed, clause: emplacement}
  sein P1a: {type: lantern, post: T, at: p1a, facing: right, clause: emplacement, shows: {clear: krukje 23 reversed}}
  sein P2a: {type: lantern, post: T, at: p2a, facing: right, clause: emplacement, shows: {clear: krukje 24L reversed and handel 4 normal}}
  sein P3a: {type: lantern, post: T, at: p3a, facing: right, clause: emplacement, shows: {clear: krukje 27L reversed and handel 23 normal}}
  sein P4a: {type: lantern, post: T, at: p4a, facing: right, clause: emplacement, shows: {clear: krukje 28 reversed}}
  sein P1b:
    type: lantern
    post: T
    at: p1b
    facing: left
    clause: emplacement
    shows: {clear: (krukje 5L reversed or krukje 7 reversed) and handel 5 normal}
  sein P2b: {type: lantern, post: T, at: p2b, facing: left, clause: emplacement, shows: {clear: krukje 9L reversed and handel 3 normal}}
  sein P3b: {type: lantern, post: T, at: p3b, facing: left, clause: emplacement, shows: {clear: krukje 11L reversed and handel 24 normal}}
  sein P4b: {type: lantern, post: T, at: p4b, facing: left, clause: emplacement, shows: {clear: krukje 15 reversed}}

  # Post II
  wissel II.3: {post: II, at: ii3, legs: [ii3_c7, ii3_c6], thrown: handel 3 reversed, locked: handel 7 reversed, clause: emplacement}
  wissel II.14: {post: II, at: ii14, legs: [d6_ii14, d7_ii14], thrown: handel 14 reversed, clause: emplacement}
  wissel II.15: {post: II, at: ii15, legs: [d5_ii15, ii14_ii15], thrown: handel 15 reversed, clause: emplacement}
  wissel II.25: {post: II, at: ii25, legs: [d4_ii25, ii15_ii25], thrown: handel 25 reversed, clause: emplacement}

  # Post III, and the line from and to Castricum
  wissel III.1: {post: III, at: iii1, legs: [iii1_eind1, iii1_iii21], thrown: handel 1 reversed, clause: emplacement}
  wissel III.2:
    post: III
    at: iii2
    legs: [iii34_iii2, iii3_iii2]
    thrown: handel 2 reversed
    locked: handel 20 reversed or handel 31 reversed
    clause: emplacement
  wissel III.3: {post: III, at: iii3, legs: [iii3_eind3, iii3_iii2], thrown: handel 3 reversed, clause: emplacement}
  wissel III.5: {post: III, at: iii5, legs: [iii5_iii22, iii5_w91], thrown: handel 5 reversed, clause: emplacement}
  wissel III.7: {post: III, at: iii7, legs: [iii7_eind7, iii7_iii8], thrown: handel 7 reversed, locked: handel 19 reversed, clause: emplacement}
  wissel III.8: {post: III, at: iii8, legs: [iii36_iii8, iii7_iii8], thrown: handel 8 reversed, locked: handel 9 reversed, clause: emplacement}
  wissel III.21: {post: III, at: iii21, legs: [iii21_w91, iii21_iii22], thrown: handel 21 reversed, clause: emplacement}
  wissel III.22: {post: III, at: iii22, legs: [iii5_iii22, iii21_iii22], thrown: handel 22 reversed, clause: emplacement}
  wissel III.34: {post: III, at: iii34, legs: [iii34_iii2, iii34_iii36], thrown: handel 34 reversed, locked: handel 32 reversed, clause: emplacement}
  wissel III.36: {post: III, at: iii36, legs: [d3_iii36, iii34_iii36], thrown: handel 36 reversed, locked: handel 29 reversed, clause: emplacement}
  wissel 91:
    post: III
    at: w91
    legs: [iii21_w91, iii5_w91]
    thrown: handel 6 reversed
    locked: handel 18 reversed
    clause: iii-van-cas
    aliases: III.6
  wissel 73: {at: w73, legs: [w73_iii3, w73_st73], locked: III sleutel 73/St73 present, local: III sleutel 73/St73 taken, clause: iii-van-cas}
  wissel St73: {derailer: true, at: st73, locked: III sleutel 73/St73 present, local: III sleutel 73/St73 taken, clause: iii-van-cas}
  sein D1: {post: III, at: d1, facing: right, clause: vertrek, shows: {clear: handel D1 reversed}}
  sein D2: {post: III, at: d2, facing: right, clause: vertrek, shows: {clear: handel D2 reversed}}
  sein D3: {post: III, at: d3, facing: right, clause: vertrek, shows: {clear: handel D3 reversed}}
  sein D4: {post: III, at: d4, facing: right, clause: vertrek, shows: {clear: handel D4 reversed}}
  sein D5:
    post: III
    at: d5
    facing: right
    clause: vertrek
    shows: {clear: handel D5-7 reversed and II krukje 15 reversed and II venster 17 blocked}
  sein D6:
    post: III
    at: d6
    facing: right
    clause: vertrek
    shows: {clear: handel D5-7 reversed and II krukje 16 reversed and II venster 17 blocked}
  sein D7:
    post: III
    at: d7
    facing: right
    clause: vertrek
    shows: {clear: handel D5-7 reversed and II krukje 17 reversed and II venster 17 blocked}
  sein G1: {post: III, at: sg, facing: left, clause: iii-van-cas, shows: {clear: handel G1 reversed and relais G off}}
  sein G2: {post: III, at: sg, facing: left, clause: iii-van-cas, shows: {clear: handel G2 reversed and relais G off}}
  sein G3-7:
    aliases: [G3, G3.7, G3/7, G37, "G3,7"]
    post: III
    at: sg
    facing: left
    clause: iii-van-cas
    shows: {clear: handel G3-7 reversed and relais G off}
  sein C2v:
    type: distant
    post: III
    at: sg
    facing: left
    announces: sein C2
    clause: iii-van-cas
    # Row 14: the first axle drops only the main arm; this one goes back with the lever.
    shows:
      clear: >-
        (sein G2 clear or handel G2 reversed and relais G on) and sein P2b C2 clear and T krukje 9L reversed
  sein 804:
    type: light
    km: 45.357
    at: s804
    facing: left
    clause: iii-van-cas
    shows: {clear: rail 804-G G free and (sein G1 clear or sein G2 clear or sein G3-7 clear), caution: rail 804-G G free}
  sein 806:
    type: light
    km: 46.969
    at: s806
    facing: left
    clause: iii-van-cas
    shows: {clear: rail akd-Cas free and sein 804 not stop, caution: rail akd-Cas free}

  # Insulated rails. The hidden ones are track circuits on the open line, or stand for what the staff can see.
  rail A: {clause: iv-van-hwd, pieces: sa_las-b}
  rail 2/3: {clause: iv-van-hwd, pieces: [ovw-bz_w2, w2_iv-b, w2_w3]}
  rail 3: {hidden: true, clause: iv-naar-hwd-a, pieces: w3_iv-a}
  rail 2: {hidden: true, clause: iv-naar-hwd-b, pieces: w2_iv-b}
  rail 3-1:
    hidden: true
    clause: iv-naar-hwd-a
    pieces: [las-a_w1, w1_h2, h2_brug-an, brug-an_brug-az, brug-az_ovw-an, ovw-an_ovw-az, ovw-az_w3, w3_iv-a]
  rail 2-1:
    hidden: true
    clause: iv-naar-hwd-b
    pieces: [las-b_brug-bn, brug-bn_brug-bz, brug-bz_ovw-bn, ovw-bn_ovw-bz, ovw-bz_w2, w2_iv-b]
  rail blok-a:
    hidden: true
    clause: iv-naar-hwd-a
    pieces: [s640_las-a, las-a_w1, w1_h2, h2_brug-an, brug-an_brug-az, brug-az_ovw-an, ovw-an_ovw-az, ovw-az_w3, w3_iv-a]
  rail blok-b:
    hidden: true
    clause: iv-naar-hwd-b
    pieces: [s638_av, av_sa, sa_las-b, las-b_brug-bn, brug-bn_brug-bz, brug-bz_ovw-bn, ovw-bn_ovw-bz, ovw-bz_w2, w2_iv-b]
  rail lijn-b:
    hidden: true
    clause: iv-van-hwd
    pieces: [hwd-b_s638, s638_av, av_sa, sa_las-b, las-b_brug-bn, brug-bn_brug-bz, brug-bz_ovw-bn]
  rail buiten-a: {hidden: true, clause: emplacement, pieces: hwd-a_s640}
  rail buiten-b: {hidden: true, clause: emplacement, pieces: hwd-b_s638}
  rail G: {clause: iii-van-cas, pieces: las-g_sg}
  rail 91: {clause: iii-van-cas, pieces: [w91_las-g, iii21_w91, iii5_w91]}
  rail naar-Cas: {hidden: true, clause: vertrek, pieces: iii22_cas-uit}
  rail 804-G: {hidden: true, clause: emplacement, pieces: sg_s804}
  rail akd-Cas: {hidden: true, clause: iii-van-cas, pieces: s804_s806}
  rail lijn-Cas: {hidden: true, clause: emplacement, pieces: [las-g_sg, sg_s804, s804_s806, s806_cas-in]}

  relais blok-a: {clause: iv-naar-hwd-a, set: IV knop 9 turned and rail 3 occupied, reset: rail blok-a free}
  relais blok-b: {clause: iv-naar-hwd-b, set: IV knop 10 turned and rail 2 occupied, reset: rail blok-b free}
  relais akd-Hwd: {clause: iv-van-hwd, set: Hwd handel 636 reversed and rail buiten-b occupied, reset: rail lijn-b free}
