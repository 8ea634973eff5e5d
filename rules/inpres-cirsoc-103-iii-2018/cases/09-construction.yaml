schedule:
  project: {zone: 4, group: B, storeys: 1, height: 3}
  level: [{id: PB, height: 3}]
  unit: [{id: U, type: LCM, grossStrength: 5, length: 250, width: 120, netArea: 100}]
  mortar: [{id: MO, type: I, mix: "1:1/2:4"}]
  wall:
    - {id: M1, level: PB, type: confined, location: interior, unit: U, mortar: MO, length: 4.2, height: 3, thickness: 180, bracedEdges: 2, joint: 15}
  record: [{id: R1, wall: M1}]
rules:
  block-age:
    - {name: at the limit, set: {U.type: BHPH, R1.blockAge: 28}, expect: pass, limit: 28}
    - {name: just past it, set: {U.type: BHPH, R1.blockAge: 27}, expect: fail, limit: 28}
    - {name: no blockAge, set: {U.type: BHPH, R1.blockAge: ~}, expect: missing}
    - {name: no such column, set: {U.type: BHPH}, expect: unchecked}
    - {name: specially cured, set: {U.type: BHPH, R1.blockAge: 10, R1.specialCuring: Vapor}, expect: review}
    - {name: clay, set: {R1.blockAge: 1}, expect: none}
  mixing-time:
    - {name: at the limit, set: {R1.mixingTime: 3}, expect: pass, limit: 3}
    - {name: just past it, set: {R1.mixingTime: 2.9}, expect: fail, limit: 3}
    - {name: no mixingTime, set: {R1.mixingTime: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
  mortar-use-time:
    - {name: just before two and a half hours, set: {R1.useTime: 149}, expect: pass, limit: 150}
    - {name: at them, set: {R1.useTime: 150}, expect: fail}
    - {name: no useTime, set: {R1.useTime: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
  joint-thickness:
    - {name: at the limit, set: {M1.joint: 20}, expect: pass, limit: 20}
    - {name: just past it, set: {M1.joint: 21}, expect: fail, limit: 20}
    - {name: no joint, set: {M1.joint: ~}, expect: missing}
    - {name: "with bars, at the limit", set: {M1.jointBars: 2Ø6 c/40, M1.joint: 26}, expect: pass, limit: 26}
    - {name: "with bars, just past it", set: {M1.jointBars: 2Ø6 c/40, M1.joint: 27}, expect: fail, limit: 26}
    - {name: a partition, set: {M1.type: nonBearing, M1.joint: 21}, expect: fail}
  mortar-strips:
    - {name: at the limit, set: {U.type: BHPC, R1.mortarStrip: 35}, expect: pass, limit: 35}
    - {name: just past it, set: {U.type: BHPC, R1.mortarStrip: 34}, expect: fail, limit: 35}
    - {name: no mortarStrip, set: {U.type: BHPC, R1.mortarStrip: ~}, expect: missing}
    - {name: no such column, set: {U.type: BHPC}, expect: unchecked}
    - {name: "concrete, at the limit", set: {U.type: BHPH, R1.mortarStrip: 25}, expect: pass, limit: 25}
    - {name: "concrete, just past it", set: {U.type: BHPH, R1.mortarStrip: 24}, expect: fail, limit: 25}
    - {name: bricks, expect: none}
  running-bond:
    - {name: at the limit, set: {M1.overlap: 62.5}, expect: pass, limit: 62.5}
    - {name: just past it, set: {M1.overlap: 62}, expect: fail, limit: 62.5}
    - {name: no overlap, set: {M1.overlap: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
    - {name: a partition, set: {M1.type: nonBearing, M1.overlap: 0}, expect: fail}
  bricks-laid-flat:
    - {name: flat, set: {R1.onEdge: "no"}, expect: pass}
    - {name: on edge, set: {R1.onEdge: sí}, expect: fail}
    - {name: a partition, set: {M1.type: nonBearing, R1.onEdge: sí}, expect: none}
    - {name: no onEdge, set: {R1.onEdge: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
  bricks-on-edge:
    - {name: as high as it is wide, set: {M1.thickness: 250, U.height: 120}, expect: pass, limit: 120}
    - {name: just higher, set: {M1.thickness: 250, U.height: 121}, expect: review, limit: 120}
    - {name: one leaf, set: {U.width: 180, U.height: 181}, expect: none}
    - {name: a partition, set: {M1.type: nonBearing, M1.thickness: 250, U.height: 121}, expect: none}
    - {name: no height, set: {M1.thickness: 250, U.height: ~}, expect: missing}
  pour-height:
    - {name: at the limit, set: {M1.type: reinforced, R1.pourHeight: 800}, expect: pass, limit: 800}
    - {name: just past it, set: {M1.type: reinforced, R1.pourHeight: 801}, expect: fail, limit: 800}
    - {name: no pourHeight, set: {M1.type: reinforced, R1.pourHeight: ~}, expect: missing}
    - {name: no such column, set: {M1.type: reinforced}, expect: unchecked}
    - {name: confined, set: {R1.pourHeight: 3000}, expect: none}
  in-block-pour-height:
    - {name: at the limit, add: {tie: [{id: CE, type: column, inBlock: sí}], panel: [{id: P1, wall: M1, column: CE}]}, set: {R1.pourHeight: 800}, expect: pass, limit: 800}
    - {name: just past it, add: {tie: [{id: CE, type: column, inBlock: sí}], panel: [{id: P1, wall: M1, column: CE}]}, set: {R1.pourHeight: 801}, expect: fail, limit: 800}
    - {name: no pourHeight, add: {tie: [{id: CE, type: column, inBlock: sí}], panel: [{id: P1, wall: M1, column: CE}]}, set: {R1.pourHeight: ~}, expect: missing}
    - {name: no such column, add: {tie: [{id: CE, type: column, inBlock: sí}], panel: [{id: P1, wall: M1, column: CE}]}, expect: unchecked}
    - {name: columns of full section, set: {R1.pourHeight: 3000}, expect: none}
  mortar-curing:
    - {name: at the limit, set: {R1.curing: 7}, expect: pass, limit: 7}
    - {name: just past it, set: {R1.curing: 6}, expect: fail, limit: 7}
    - {name: no curing, set: {R1.curing: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
  plumb:
    - {name: at the limit, set: {R1.outOfPlumb: 6}, expect: pass, limit: 6}
    - {name: just past it, set: {R1.outOfPlumb: 6.1}, expect: fail, limit: 6}
    - {name: no outOfPlumb, set: {R1.outOfPlumb: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
    - {name: "15 mm, at the limit", set: {M1.height: 9, R1.outOfPlumb: 15}, expect: pass, limit: 15}
    - {name: "15 mm, just past it", set: {M1.height: 9, R1.outOfPlumb: 15.1}, expect: fail, limit: 15}
  chases:
    - {name: at the limit, set: {M1.chaseDepth: 45}, expect: pass, limit: 45}
    - {name: just past it, set: {M1.chaseDepth: 46}, expect: fail, limit: 45}
    - {name: no chaseDepth, set: {M1.chaseDepth: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
    - {name: allowed for in the design, set: {M1.chaseDepth: 60, M1.chaseJustification: Memoria 7}, expect: review}
    - {name: "blocks, at the limit", set: {U.type: BHPH, M1.chaseDepth: 0}, expect: pass}
    - {name: "blocks, just past it", set: {U.type: BHPH, M1.chaseDepth: 1}, expect: fail}
    - {name: blocks have no such excuse, set: {U.type: BHPH, M1.chaseDepth: 20, M1.chaseJustification: Memoria 7}, expect: fail}
    - {name: a partition, set: {M1.type: nonBearing, M1.chaseDepth: 90}, expect: none}
