schedule:
  unit: [{id: U, type: LCM, grossStrength: 5, width: 180, netArea: 100}]
  mortar: [{id: MO, type: E, mix: "1:3", sandSize: 2.5}]
  wall: [{id: M1, type: reinforced, unit: U, mortar: MO, thickness: 180, verticalBars: Ø10 c/40, horizontalBars: "-", jointBars: 2Ø6 c/40}]
rules:
  mortar-type:
    - {name: "E, at the limit", set: {MO.type: E, MO.strength: 15}, expect: pass, limit: 15}
    - {name: "E, just past it", set: {MO.type: E, MO.strength: 14.9}, expect: fail, limit: 15}
    - {name: "I, at the limit", set: {MO.type: I, MO.strength: 10}, expect: pass, limit: 10}
    - {name: "I, just past it", set: {MO.type: I, MO.strength: 9.9}, expect: fail, limit: 10}
    - {name: "N, at the limit", set: {MO.type: N, MO.strength: 5}, expect: pass, limit: 5}
    - {name: "N, just past it", set: {MO.type: N, MO.strength: 4.9}, expect: fail, limit: 5}
    - {name: NA of 5 MPa, set: {MO.type: NA, MO.mix: "1:5", MO.strength: 5}, expect: pass}
    - {name: NA of 2.5 MPa holds in one printing, set: {MO.type: NA, MO.mix: "1:5", MO.strength: 2.5}, expect: review}
    - {name: NA under both, set: {MO.type: NA, MO.mix: "1:5", MO.strength: 2.4}, expect: fail}
    - {name: "E mixed 1:3", set: {MO.type: E, MO.mix: "1:3"}, expect: pass}
    - {name: "E mixed 1:1/4:3", set: {MO.type: E, MO.mix: "1:1/4:3"}, expect: pass}
    - {name: "I mixed 1:1/2:4", set: {MO.type: I, MO.mix: "1:1/2:4"}, expect: pass}
    - {name: "N mixed 1:1:5", set: {MO.type: N, MO.mix: "1:1:5"}, expect: pass}
    - {name: "N mixed 1/2:1/2:3", set: {MO.type: N, MO.mix: "1/2:1/2:3"}, expect: pass}
    - {name: "NA mixed 1:4", set: {MO.type: NA, MO.mix: "1:4"}, expect: pass}
    - {name: "NA mixed 1:5", set: {MO.type: NA, MO.mix: "1:5"}, expect: pass}
    - {name: "E mixed 1:1/2:4", set: {MO.type: E, MO.mix: "1:1/2:4"}, expect: review}
    - {name: "E mixed 1:4", set: {MO.type: E, MO.mix: "1:4"}, expect: review}
    - {name: "I mixed 1:1:5", set: {MO.type: I, MO.mix: "1:1:5"}, expect: review}
    - {name: "N mixed 1:1:7", set: {MO.type: N, MO.mix: "1:1:7"}, expect: review}
    - {name: "N mixed 1:2:8", set: {MO.type: N, MO.mix: "1:2:8"}, expect: review}
    - {name: "NA mixed 1:6", set: {MO.type: NA, MO.mix: "1:6"}, expect: review}
    - {name: the strength settles any mix, set: {MO.mix: "1:1/2:4", MO.strength: 15}, expect: pass}
    - {name: no mix, set: {MO.mix: ~}, expect: missing}
    - {name: no type, set: {MO.type: ~}, expect: missing}
  mortar-cubes:
    - {name: at the limit, set: {MO.strength: 15, MO.cubes: 3}, expect: pass, limit: 3}
    - {name: just past it, set: {MO.strength: 15, MO.cubes: 2}, expect: fail, limit: 3}
    - {name: no cubes, set: {MO.strength: 15, MO.cubes: ~}, expect: missing}
    - {name: no such column, set: {MO.strength: 15}, expect: unchecked}
    - {name: no strength stated, expect: none}
  seismic-mortar-sand:
    - {name: at the limit, set: {MO.mix: "1:1:6"}, expect: pass, limit: 3}
    - {name: just past it, set: {MO.mix: "1:1:6.1"}, expect: fail, limit: 3}
    - {name: no mix, set: {MO.mix: ~}, expect: missing}
    - {name: "least, at the limit", set: {MO.mix: "1:1:4.5"}, expect: pass, limit: 2.25}
    - {name: "least, just past it", set: {MO.mix: "1:1:4.4"}, expect: fail, limit: 2.25}
    - {name: NA has its own table, set: {MO.type: NA, MO.mix: "1:5"}, expect: none}
  seismic-grout-strength:
    - {name: at the limit, set: {M1.groutStrength: 30}, expect: pass, limit: 30}
    - {name: just past it, set: {M1.groutStrength: 30.1}, expect: fail, limit: 30}
    - {name: no groutStrength, set: {M1.groutStrength: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
    - {name: "f'm, at the limit", set: {M1.groutStrength: 2.75}, expect: pass, limit: 2.75}
    - {name: "f'm, just past it", set: {M1.groutStrength: 2.7}, expect: fail, limit: 2.75}
    - {name: no grout, set: {M1.verticalBars: "-"}, expect: none}
  mortar-least-strength:
    - {name: "N, at the limit", set: {MO.type: N, MO.strength: 5}, expect: pass, limit: 5}
    - {name: "N, just past it", set: {MO.type: N, MO.strength: 4.9}, expect: fail, limit: 5}
    - {name: NA of 5 MPa, set: {MO.type: NA, MO.mix: "1:5", MO.strength: 5}, expect: pass, limit: 5}
    - {name: NA of 4.9 MPa, set: {MO.type: NA, MO.mix: "1:5", MO.strength: 4.9}, expect: review}
    - {name: NA under its own table, set: {MO.type: NA, MO.mix: "1:5", MO.strength: 2.4}, expect: fail}
    - {name: NA with no strength, set: {MO.type: NA, MO.mix: "1:5"}, expect: review}
    - {name: another type with no strength, expect: none}
    - {name: no type, set: {MO.type: ~}, expect: missing}
  seismic-lime-only-mortar:
    - {name: with cement, expect: pass}
    - {name: lime alone, set: {MO.mix: "0:1:3"}, expect: fail}
    - {name: no mix, set: {MO.mix: ~}, expect: missing}
  seismic-reinforced-joint-mortar:
    - {name: E without lime, expect: pass}
    - {name: E with lime, set: {MO.mix: "1:1/4:3"}, expect: fail}
    - {name: I without lime, set: {MO.type: I}, expect: fail}
    - {name: masonry cement, set: {MO.type: NA, MO.mix: "1:5"}, expect: fail}
    - {name: a better mortar in those joints alone, add: {mortar: [{like: MO, id: ME}]}, set: {MO.type: I, M1.jointMortar: ME}, expect: fail}
    - {name: a worse one in those joints, add: {mortar: [{id: MN, type: N, mix: "1:1:6"}]}, set: {M1.jointMortar: MN}, expect: fail}
    - {name: a reinforced joint at mid-height, add: {panel: [{id: P1, wall: M1, midJoint: 8Ø6}]}, set: {MO.type: I, M1.type: confined, M1.jointBars: "-"}, expect: fail}
    - {name: no joint bars, set: {MO.type: I, M1.jointBars: "-"}, expect: none}
    - {name: no mortar, set: {M1.mortar: ~}, expect: missing}
    - {name: no mix, set: {MO.mix: ~}, expect: missing}
  seismic-sand-size:
    - {name: at the limit, set: {MO.sandSize: 3}, expect: pass, limit: 3}
    - {name: just past it, set: {MO.sandSize: 3.1}, expect: fail, limit: 3}
    - {name: no sandSize, set: {MO.sandSize: ~}, expect: missing}
