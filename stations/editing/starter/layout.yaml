layout:
  clause: art-1
  speed: 80
  # Places on the drawing, as [across, down].
  nodes:
    west: [40, 70]
    a: [380, 70]
    road-w: [520, 70]
    road-e: [534, 70]
    east: [900, 70]
  # Where trains come from and go to.
  boundaries:
    W: {nodes: west, name: West, running: true}
    O: {nodes: east, name: Oost}
  # The track between two nodes, from left to right, with its length in metres.
  pieces:
    approach: {from: west, to: a, length: 1500}
    overrun: {from: a, to: road-w, length: 150}
    road: {from: road-w, to: road-e, length: 10}
    onward: {from: road-e, to: east, length: 200}
  marks:
    - {kind: post, at: [590, 125], text: T}

# What stands beside the track.
outdoors:
  sein A: {post: T, at: a, facing: right, clause: art-1, shows: {clear: handel A reversed}, put_back: rail 1 occupied}
  overweg Dorpsweg: {post: T, pieces: road, clause: art-1}
  rail 1: {pieces: [overrun, road, onward], clause: art-1}
