schedule:
  unit: [{id: U, type: LCM, length: 280, height: 60, width: 130}]
  mortar: [{id: MO, type: I}]
  wall: [{id: W, type: confined, unit: U, height: 3, thickness: 130, joint: 20}]
rules:
  concrete-block-age:
    - {name: 28 days, set: {U.type: BHPH, U.age: 28}, expect: pass}
    - {name: 27 days, set: {U.type: BHPH, U.age: 27}, expect: fail}
    - {name: clay, set: {U.age: 2}, expect: none}
    - {name: blank, set: {U.type: BHPH, U.age: ~}, expect: missing}
  mortar-mixing-time:
    - {name: 3 minutes, set: {MO.mixingTime: 3}, expect: pass}
    - {name: less, set: {MO.mixingTime: 2.9}, expect: fail}
    - {name: blank, set: {MO.mixingTime: ~}, expect: missing}
  mortar-time-to-use:
    - {name: just before two and a half hours, set: {MO.timeToUse: 149}, expect: pass}
    - {name: at two and a half hours, set: {MO.timeToUse: 150}, expect: fail}
    - {name: blank, set: {MO.timeToUse: ~}, expect: missing}
  joint-thickness:
    - {name: 2 cm, expect: pass, limit: 20}
    - {name: thicker, set: {W.joint: 20.5}, expect: fail}
    - {name: blank, set: {W.joint: ~}, expect: missing}
  bond-overlap:
    - {name: a quarter of 280, set: {W.overlap: 70}, expect: pass, limit: 70}
    - {name: less, set: {W.overlap: 69}, expect: fail}
    - {name: blank, set: {W.overlap: ~}, expect: missing}
    - {name: not stated, expect: unchecked}
  bricks-laid-flat:
    - {name: flat, expect: pass}
    - {name: taller than wide, set: {U.height: 130, U.width: 60, W.thickness: 60}, expect: fail}
    - {name: a wall as thick as the brick is tall, set: {W.thickness: 60}, expect: fail}
    - {name: the same with render, set: {W.thickness: 100}, expect: fail}
    - {name: a little under the brick's width, set: {W.thickness: 120}, expect: unchecked}
    - {name: a partition, set: {W.type: nonBearing, W.thickness: 60}, expect: none}
    - {name: blank, set: {U.height: ~}, expect: missing}
  pour-height:
    - {name: 80 cm, set: {W.type: reinforced, W.pourHeight: 80}, expect: pass, limit: 800}
    - {name: more, set: {W.type: reinforced, W.pourHeight: 81}, expect: fail}
    - {name: confined, set: {W.pourHeight: 300}, expect: none}
    - {name: blank, set: {W.type: reinforced, W.pourHeight: ~}, expect: missing}
  mortar-curing:
    - {name: 7 days, set: {W.curing: 7}, expect: pass}
    - {name: 6 days, set: {W.curing: 6}, expect: fail}
    - {name: blank, set: {W.curing: ~}, expect: missing}
  wall-plumb:
    - {name: 0.2 % of 3 m, set: {W.outOfPlumb: 6}, expect: pass, limit: 6}
    - {name: more, set: {W.outOfPlumb: 6.1}, expect: fail}
    - {name: 15 mm in 8 m, set: {W.height: 8, W.outOfPlumb: 15}, expect: pass, limit: 15}
    - {name: more in 8 m, set: {W.height: 8, W.outOfPlumb: 15.1}, expect: fail}
    - {name: blank, set: {W.outOfPlumb: ~}, expect: missing}
  no-chases-in-blocks:
    - {name: none, set: {U.type: BHPC, W.chased: "no"}, expect: pass}
    - {name: chased, set: {U.type: BHPH, W.chased: sí}, expect: fail}
    - {name: in solid brick, set: {W.chased: sí}, expect: none}
    - {name: blank, set: {U.type: BHPC, W.chased: ~}, expect: missing}
