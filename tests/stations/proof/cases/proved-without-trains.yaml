format: 1
slug: tarn
name: Tarn
about: An invented box.
editions: [{summary: First.}]
clauses: [{id: c, number: "1", title: Rules, en: Take care., nl: Take care.}]
posts: {T: {name: Tarn Box, playable: true, clause: c}}
apparatus: {T: {handel 1: {works: signal}}}
layout:
  clause: c
  nodes: {w: [40, 70], s: [300, 70], m: [400, 70], e: [700, 70]}
  boundaries: {W: {nodes: w}, E: {nodes: e}}
  pieces:
    p1: {from: w, to: s, length: 800}
    p2: {from: s, to: m, length: 200}
    p3: {from: m, to: e, length: 800}
outdoors:
  sein 1: {post: T, at: s, facing: right, shows: {clear: handel 1 reversed}}
  brug: {post: T, pieces: p3, needs: handel 1 normal}
