# The wall has Ag = 4500 cm² and, with its five barred cells grouted, Ae = 2835 cm².
schedule:
  project: {storeys: 2, masonryClass: A}
  unit: [{id: B, type: BHPH, width: 15, netArea: 50, cellSize: 9x13}]
  wall: [{id: M, type: reinforced, unit: B, length: 3, height: 2.7, thickness: 15, joint: 1, fm: 100, verticalBars: "#4 @ 60 cm", horizontalBars: "#3 @ 40 cm", jointBars: "-", steel: GR 60, cover: 6}]
  column: [{id: C, section: 30x30, height: 3, unit: B, bars: "4 #4", stirrups: "#3 @ 20 cm", steel: GR 60, cover: 4, fm: 100}]
  beam: [{id: V, section: 15x40, span: 3, unit: B, bars: "2 #4", stirrups: "#3 @ 20 cm", steel: GR 60, cover: 4, fm: 100}]
rules:
  wall-shear-strength:
    - {name: "grouted and tall, just within", set: {M.height: 6, M.grouted: 100, M.seismicShear: 22107}, expect: pass, limit: 22107.3}
    - {name: "grouted and tall, just past", set: {M.height: 6, M.grouted: 100, M.seismicShear: 22108}, expect: fail}
    - {name: "class B, just within", set: {M.height: 6, project.masonryClass: B, M.grouted: 100, M.shear: 20265}, expect: pass, limit: 20265.1}
    - {name: "class B, just past", set: {M.height: 6, project.masonryClass: B, M.grouted: 100, M.shear: 20266}, expect: fail}
    - {name: "no moment, just within", set: {M.grouted: 100, M.seismicShear: 22107}, expect: pass, limit: 22107.3}
    - {name: "no moment, just past", set: {M.grouted: 100, M.seismicShear: 22108}, expect: review}
    - {name: "no moment, within the best M/Vd", set: {M.seismicShear: 28443, M.grouted: 100}, expect: review}
    - {name: "no moment, past the best M/Vd", set: {M.seismicShear: 28444, M.grouted: 100}, expect: fail}
    - {name: "M/Vd under 0.25, just within", set: {M.moment: 1000, M.grouted: 100, M.shear: 30747}, expect: pass, limit: 30747.3}
    - {name: "M/Vd under 0.25, just past", set: {M.moment: 1000, M.grouted: 100, M.shear: 30748}, expect: fail}
    - {name: M/Vd of 0.5, set: {M.shear: 10000, M.moment: 14625, M.grouted: 100}, expect: pass, limit: 27867.3}
    - {name: M/Vd over 1, set: {M.shear: 10000, M.moment: 40000, M.grouted: 100}, expect: pass, limit: 22107.3}
    - {name: "empty cells, within Ae", set: {M.shear: 13927, M.height: 6}, expect: pass, limit: 16377.1}
    - {name: "empty cells, past Ae", set: {M.shear: 13928, M.height: 6}, expect: review}
    - {name: "empty cells, within Ag", set: {M.shear: 16377, M.height: 6}, expect: review}
    - {name: "empty cells, past Ag", set: {M.shear: 16378, M.height: 6}, expect: fail}
    - {name: half the cells grouted, set: {M.shear: 100, M.grouted: 50, M.height: 6}, expect: pass, limit: 18740.5}
    - {name: Vm at its cap, set: {M.shear: 100, M.fm: 200, B.cellSize: ~, M.height: 6}, expect: pass, limit: 12997.7}
    - {name: no horizontal steel, set: {M.shear: 100, M.horizontalBars: "-", M.height: 6, M.grouted: 100}, expect: pass, limit: 8640}
    - {name: the larger shear governs, set: {M.shear: 100, M.seismicShear: 90000}, expect: fail}
    - {name: blank where another wall gives it, add: {wall: [{like: M, id: N}]}, set: {M.shear: 100, N.shear: 100, N.seismicShear: 100}, expect: missing}
    - {name: an unloaded non-bearing wall, set: {M.type: no portante}, expect: none}
    - {name: blank shear, set: {M.shear: ~}, expect: missing}
    - {name: blank fm, set: {M.shear: 100, M.fm: ~}, expect: missing}
    - {name: blank netArea, set: {M.shear: 100, B.netArea: ~}, expect: missing}
  shear-strength:
    - {name: "a column, just within", remove: [beam], set: {C.shear: 7114}, expect: pass, limit: 7114.93}
    - {name: "a column, just past", remove: [beam], set: {C.shear: 7115}, expect: fail}
    - {name: three legs, remove: [beam], set: {C.shear: 100, C.stirrups: "3 #3 @ 20 cm"}, expect: pass, limit: 9808.4}
    - {name: blank shear, remove: [beam], set: {C.shear: ~}, expect: missing}
    - {name: without the column, expect: unchecked}
    - {name: "a beam, just within", remove: [column], set: {V.moment: 5000, V.shear: 8334}, expect: pass, limit: 8334.58}
    - {name: "a beam, just past", remove: [column], set: {V.moment: 5000, V.shear: 8335}, expect: fail}
    - {name: a beam with no moment, remove: [column], set: {V.shear: 9486}, expect: review}
    - {name: a beam past any moment, remove: [column], set: {V.shear: 9487}, expect: fail}
    - {name: no hoops, remove: [column], set: {V.shear: 100, V.stirrups: "-"}, expect: pass, limit: 1152}
