schedule:
  project: {storeys: 2, masonryClass: A}
  unit: [{id: B, type: BHPH, width: 15, netArea: 50, cellSize: 9x13}]
  column: [{id: C, section: 30x30, height: 3, unit: B, bars: "4 #4", stirrups: "#3 @ 20 cm", steel: GR 60, cover: 4, fm: 100}]
  tie: [{id: T, type: column, bars: "4 #4", stirrups: "#2 @ 20 cm"}]
rules:
  column-hoop-spacing:
    - {name: at the limit, set: {C.stirrups: "#3 @ 20 cm"}, expect: pass, limit: 20}
    - {name: just past it, set: {C.stirrups: "#3 @ 20.1 cm"}, expect: fail}
    - {name: no hoops, set: {C.stirrups: "-"}, expect: fail}
    - {name: blank stirrups, set: {C.stirrups: ~}, expect: missing}
  column-hoop-size:
    - {name: "#4 bars, at the limit", set: {C.stirrups: "Ø5.6 @ 20 cm"}, expect: pass, limit: 0.56}
    - {name: "#4 bars, just past the limit", set: {C.stirrups: "Ø5.5 @ 20 cm"}, expect: fail}
    - {name: "#5 bars, at the limit", set: {C.bars: "2 #5 + 2 #4", C.stirrups: "#3 @ 20 cm"}, expect: pass, limit: 0.9525}
    - {name: "#5 bars, just past the limit", set: {C.bars: "2 #5 + 2 #4", C.stirrups: "#2 @ 20 cm"}, expect: fail}
    - {name: blank bars, set: {C.bars: ~}, expect: missing}
  tie-column-hoop-spacing:
    - {name: at the limit, set: {T.stirrups: "#3 @ 20 cm"}, expect: pass, limit: 20}
    - {name: just past it, set: {T.stirrups: "#3 @ 20.1 cm"}, expect: fail}
    - {name: no hoops, set: {T.stirrups: "-"}, expect: fail}
    - {name: blank stirrups, set: {T.stirrups: ~}, expect: missing}
  tie-column-hoop-size:
    - {name: "#4 bars, at the limit", set: {T.stirrups: "Ø5.6 @ 20 cm"}, expect: pass, limit: 0.56}
    - {name: "#4 bars, just past the limit", set: {T.stirrups: "Ø5.5 @ 20 cm"}, expect: review}
    - {name: "#5 bars, at the limit", set: {T.bars: "2 #5 + 2 #4", T.stirrups: "#3 @ 20 cm"}, expect: pass, limit: 0.9525}
    - {name: "#5 bars, just past the limit", set: {T.bars: "2 #5 + 2 #4", T.stirrups: "#2 @ 20 cm"}, expect: review}
    - {name: blank bars, set: {T.bars: ~}, expect: missing}
  column-hoop-hook:
    - {name: 10 diameters, set: {C.hookAngle: 135, C.hookExtension: 9.525}, expect: pass}
    - {name: just short of them, set: {C.hookAngle: 135, C.hookExtension: 9.5}, expect: fail, limit: 9.525}
    - {name: 6 cm, set: {C.hookExtension: 6, C.hookAngle: 135, C.stirrups: "Ø5.6 @ 20 cm"}, expect: pass}
    - {name: just short of 6 cm, set: {C.hookExtension: 5.9, C.hookAngle: 135, C.stirrups: "Ø5.6 @ 20 cm"}, expect: fail, limit: 6}
    - {name: 90°, set: {C.hookAngle: 90, C.hookExtension: 15}, expect: fail}
    - {name: blank hookExtension, set: {C.hookAngle: 135, C.hookExtension: ~}, expect: missing}
    - {name: without the column, expect: unchecked}
  shear-hoop-hook:
    - {name: 10 cm, set: {C.hookAngle: 135, C.hookExtension: 10}, expect: pass}
    - {name: just short of it, set: {C.hookAngle: 135, C.hookExtension: 9.9}, expect: fail, limit: 10}
    - {name: short of 6 diameters, set: {C.hookAngle: 135, C.hookExtension: 11.4, C.stirrups: "#6 @ 20 cm"}, expect: fail, limit: 11.43}
    - {name: a beam with 90° hooks, remove: [column], add: {beam: [{id: V, stirrups: "#3 @ 20 cm", hookAngle: 90, hookExtension: 12}]}, expect: fail}
    - {name: blank hookAngle, set: {C.hookExtension: 10, C.hookAngle: ~}, expect: missing}
  column-has-bars:
    - {name: with bars, expect: pass}
    - {name: with none, set: {C.bars: "-"}, expect: review}
    - {name: blank bars, set: {C.bars: ~}, expect: missing}
  column-held-bars:
    - {name: at the limit, set: {C.bars: "8 #4", C.heldSpacing: 20}, expect: pass, limit: 20}
    - {name: just past it, set: {C.bars: "8 #4", C.heldSpacing: 20.1}, expect: fail}
    - {name: four bars, expect: none}
    - {name: blank heldSpacing, set: {C.bars: "8 #4", C.heldSpacing: ~}, expect: missing}
  column-steel-depth:
    - {name: at the limit, set: {C.cover: 4}, expect: pass, limit: 4}
    - {name: just past it, set: {C.cover: 3.9}, expect: fail}
    - {name: bars just within 13 cm, set: {C.cover: 12}, expect: pass, limit: 13}
    - {name: "hoops at 13 cm, bars deeper", set: {C.cover: 13}, expect: review}
    - {name: past 13 cm, set: {C.cover: 13.1}, expect: fail}
    - {name: blank cover, set: {C.cover: ~}, expect: missing}
