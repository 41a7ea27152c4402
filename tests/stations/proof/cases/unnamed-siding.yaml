format: 1
slug: tarn
name: Tarn
about: An invented box.
editions: [{summary: First.}]
clauses: [{id: c, number: "1", title: Rules, en: Take care., nl: Take care.}]
posts: {T: {name: Tarn Box, playable: true, clause: c}}
apparatus: {T: {handel 1: {works: signal, holds: handel 2}, handel 2: {works: points}}}
layout:
  clause: c
  nodes: {w: [40, 70], s: [200, 70], j: [300, 70], e: [600, 70], stop: [600, 120]}
  boundaries: {W: {nodes: w}, E: {nodes: e}}
  pieces:
    p1: {from: w, to: s, length: 500}
    p2: {from: s, to: j, length: 50}
    main: {from: j, to: e, length: 500}
    siding: {from: j, to: stop, length: 300}
outdoors:
  sein 1: {post: T, at: s, facing: right, shows: {clear: handel 1 reversed}}
  wissel 2: {post: T, at: j, legs: [main, siding], thrown: handel 2 reversed}
assumptions:
  - {seen_free: sein 1, clause: c, text: T looks that the line is free.}
  - {left_alone: wissel 2, clause: c, text: T moves nothing in front of a train.}
