schedule:
  unit: [{id: B, type: BHPH, netStrength: 13, netArea: 50}]
  mortar: [{id: MO, type: E, mix: "1:3", sandSize: 3}]
  wall: [{id: M1, type: reinforced, unit: B, mortar: MO, verticalBars: Ø10 c/40, horizontalBars: "-", jointBars: 2Ø6 c/40}]
rules:
  mortar-lime:
    - {name: E at a quarter, set: {MO.mix: "1:1/4:3"}, expect: pass, limit: 0.25}
    - {name: E just over, set: {MO.mix: "1:0.26:3"}, expect: fail}
    - {name: I at a half, set: {MO.type: I, MO.mix: "1:1/2:4"}, expect: pass, limit: 0.5}
    - {name: I just over, set: {MO.type: I, MO.mix: "1:0.51:4"}, expect: fail}
    - {name: N at one and a quarter, set: {MO.type: N, MO.mix: "1:1.25:6"}, expect: pass, limit: 1.25}
    - {name: N just over, set: {MO.type: N, MO.mix: "1:1.26:6"}, expect: fail}
    - {name: a mix is divided by its cement, set: {MO.type: N, MO.mix: "1/2:1:4"}, expect: fail, actual: 2}
    - {name: richer than its type, set: {MO.type: N}, expect: pass}
    - {name: no type, set: {MO.type: ~}, expect: missing}
    - {name: no mix, set: {MO.mix: ~}, expect: missing}
  masonry-cement:
    - {name: a listed type, expect: pass}
    - {name: masonry cement, set: {MO.type: NA}, expect: review}
    - {name: no type, set: {MO.type: ~}, expect: missing}
  grout-strength:
    - {name: at f'm, set: {M1.groutStrength: 6.5}, expect: pass, limit: 6.5}
    - {name: just under f'm, set: {M1.groutStrength: 6.49}, expect: fail}
    - {name: at 34 MPa, set: {M1.groutStrength: 34}, expect: pass, limit: 34}
    - {name: just over, set: {M1.groutStrength: 34.1}, expect: fail}
    - {name: grouted with no bars, set: {M1.verticalBars: "-", M1.grouted: 50, M1.groutStrength: 5}, expect: fail}
    - {name: no grout, set: {M1.verticalBars: "-"}, expect: none}
    - {name: no such column, expect: unchecked}
    - {name: blank, set: {M1.groutStrength: ~}, expect: missing}
  mortar-sand:
    - {name: three times the binder, set: {MO.mix: "1:1:6"}, expect: pass, actual: 3}
    - {name: just over, set: {MO.mix: "1:1:6.1"}, expect: fail, limit: 3}
    - {name: 2.25 times the binder, set: {MO.mix: "1:1:4.5"}, expect: pass, actual: 2.25}
    - {name: just under, set: {MO.mix: "1:1:4.4"}, expect: fail, limit: 2.25}
    - {name: no mix, set: {MO.mix: ~}, expect: missing}
  lime-only-mortar:
    - {name: with cement, expect: pass}
    - {name: lime alone, set: {MO.mix: "0:1:3"}, expect: fail}
    - {name: no mix, set: {MO.mix: ~}, expect: missing}
  reinforced-joint-mortar:
    - {name: cement and sand, expect: pass}
    - {name: any lime, set: {MO.mix: "1:1/4:3"}, expect: fail}
    - {name: masonry cement, set: {MO.type: NA}, expect: fail}
    - {name: the reinforced joints have their own mortar, add: {mortar: [{id: MC, type: E, mix: "1:3"}]}, set: {MO.mix: "1:1/4:3", M1.jointMortar: MC}, expect: pass}
    - {name: their own mortar has lime, add: {mortar: [{id: MC, type: N, mix: "1:1:6"}]}, set: {M1.jointMortar: MC}, expect: fail}
    - {name: no joint bars, set: {MO.mix: "1:1/4:3", M1.jointBars: "-"}, expect: none}
    - {name: no mix, set: {MO.mix: ~}, expect: missing}
  sand-size:
    - {name: at 3 mm, expect: pass}
    - {name: just over, set: {MO.sandSize: 3.1}, expect: fail}
    - {name: blank, set: {MO.sandSize: ~}, expect: missing}
