schedule:
  project: {storeys: 2, masonryClass: A}
  unit: [{id: B, type: BHPH, width: 15, netArea: 50, cellSize: 9x13}]
  wall: [{id: M, type: reinforced, unit: B, length: 3, height: 2.7, thickness: 15, joint: 1, fm: 100, verticalBars: "#4 @ 60 cm", horizontalBars: "#3 @ 40 cm", jointBars: "-", steel: GR 60, cover: 6}]
  column: [{id: C, section: 30x30, height: 3, unit: B, bars: "4 #4", stirrups: "#3 @ 20 cm", steel: GR 60, cover: 4, fm: 100}]
rules:
  wall-largest-bar:
    - {name: "an eighth of the block, at the limit", set: {M.verticalBars: "Ø18.75 @ 60 cm"}, expect: pass, limit: 1.875}
    - {name: "an eighth of the block, just past the limit", set: {M.verticalBars: "#6 @ 60 cm"}, expect: fail}
    - {name: "a quarter of the cell, at the limit", set: {B.cellSize: 6x9, M.verticalBars: "Ø15 @ 60 cm"}, expect: pass, limit: 1.5}
    - {name: "a quarter of the cell, just past the limit", set: {B.cellSize: 6x9, M.verticalBars: "#5 @ 60 cm"}, expect: fail}
    - {name: "#9, at the limit", set: {M.thickness: 30, B.width: 30, B.cellSize: 15x15, M.verticalBars: "#9 @ 60 cm"}, expect: pass, limit: 2.8575}
    - {name: "#9, just past the limit", set: {M.thickness: 30, B.width: 30, B.cellSize: 15x15, M.verticalBars: "#10 @ 60 cm"}, expect: fail}
    - {name: a wall two blocks thick, set: {M.thickness: 30, M.verticalBars: "#6 @ 60 cm"}, expect: fail, limit: 1.875}
    - {name: a thick end bar, set: {M.endBars: "1 #6"}, expect: fail}
    - {name: a thick bar beside an opening, add: {opening: [{id: O, wall: M, sideBars: "1 #6"}]}, expect: fail}
    - {name: too thick whatever the cell, set: {M.verticalBars: "#6 @ 60 cm", B.cellSize: ~}, expect: fail}
    - {name: blank cellSize, set: {B.cellSize: ~}, expect: missing}
  column-largest-bar:
    - {name: at the limit, set: {C.bars: 4 Ø18.75}, expect: pass, limit: 1.875}
    - {name: just past it, set: {C.bars: "4 #6"}, expect: fail}
    - {name: blank bars, set: {C.bars: ~}, expect: missing}
  wall-bars-per-cell:
    - {name: one, expect: pass, limit: 1}
    - {name: two in a 15 cm block, set: {M.verticalBars: "2 #3 @ 60 cm"}, expect: fail}
    - {name: "two in a 20 cm block, at the limit", set: {M.thickness: 20, B.width: 20, M.verticalBars: "2 #5 @ 60 cm"}, expect: pass, limit: 2}
    - {name: "two in a 20 cm block, just past the limit", set: {M.thickness: 20, B.width: 20, M.verticalBars: "2 #6 @ 60 cm"}, expect: fail}
    - {name: three, set: {M.verticalBars: "3 #3 @ 60 cm", M.thickness: 20, B.width: 20}, expect: fail, limit: 2}
    - {name: blank verticalBars, set: {M.verticalBars: ~}, expect: missing}
  column-bars-per-cell:
    - {name: at the limit, set: {C.barsPerCell: 1}, expect: pass, limit: 1}
    - {name: just past it, set: {C.barsPerCell: 2}, expect: fail}
    - {name: "20 cm block, at the limit", set: {B.width: 20, C.barsPerCell: 2}, expect: pass, limit: 2}
    - {name: "20 cm block, just past the limit", set: {B.width: 20, C.barsPerCell: 3}, expect: fail}
    - {name: blank barsPerCell, set: {C.barsPerCell: ~}, expect: missing}
    - {name: without the column, expect: unchecked}
  steel-grade:
    - {name: A706 suits every ductility, remove: [column], set: {M.steel: ASTM A706}, expect: pass}
    - {name: "another steel, ductility not stated", remove: [column], expect: unchecked}
    - {name: "grade 40, moderate", remove: [column], set: {M.steel: GR 40, M.ductility: moderate}, expect: pass}
    - {name: "grade 40, optimal", remove: [column], set: {M.steel: GR 40, M.ductility: optimal}, expect: fail}
    - {name: "A615, optimal", remove: [column], set: {M.steel: A615, M.ductility: optimal}, expect: fail}
    - {name: "grade 60 of no stated standard, optimal", remove: [column], set: {M.ductility: optimal}, expect: review}
    - {name: "a column, optimal", remove: [wall], set: {C.ductility: optimal, C.steel: A615}, expect: review}
    - {name: wire with no claim, remove: [column], set: {M.steel: A1064}, expect: fail}
    - {name: wire in a squat elastic wall, remove: [column], set: {M.length: 1.36, M.steel: A1064, M.ductility: elastic}, expect: pass}
    - {name: wire at a ratio of 2, remove: [column], set: {M.length: 1.35, M.steel: A1064, M.ductility: elastic}, expect: fail}
    - {name: wire in three storeys, remove: [column], set: {project.storeys: 3, M.steel: A1064, M.ductility: elastic}, expect: fail}
    - {name: wire outside the system, remove: [column], set: {M.steel: A1064, M.ductility: outside, project.storeys: 3}, expect: pass}
    - {name: blank steel, remove: [column], set: {M.steel: ~}, expect: missing}
  smooth-bars:
    - {name: none, remove: [wall], set: {C.smoothBars: none}, expect: pass}
    - {name: "#2 hoops", remove: [wall], set: {C.smoothBars: hoops, C.stirrups: "#2 @ 20 cm", C.hookAngle: 135}, expect: pass}
    - {name: thicker hoops, remove: [wall], set: {C.smoothBars: hoops, C.stirrups: "Ø6.5 @ 20 cm", C.hookAngle: 135}, expect: fail, limit: 0.64}
    - {name: 90° hooks, remove: [wall], set: {C.smoothBars: hoops, C.stirrups: "#2 @ 20 cm", C.hookAngle: 90}, expect: fail}
    - {name: other bars, remove: [wall], set: {C.smoothBars: other}, expect: fail}
    - {name: in a wall, remove: [column], set: {M.smoothBars: hoops}, expect: fail}
    - {name: the hoops of a confined wall, remove: [column], set: {M.smoothBars: hoops, M.type: confinada}, expect: review}
    - {name: blank smoothBars, remove: [wall], set: {C.smoothBars: ~}, expect: missing}
  bar-clear-spacing:
    - {name: just more than 2.5 cm, set: {M.verticalBars: "2 #4 @ 60 cm", M.clearSpacing: 2.6}, expect: pass, limit: 2.5}
    - {name: exactly 2.5 cm, set: {M.verticalBars: "2 #4 @ 60 cm", M.clearSpacing: 2.5}, expect: fail}
    - {name: "less than a #9", set: {M.horizontalBars: "2 #9 @ 60 cm", M.clearSpacing: 2.8}, expect: fail, limit: 2.8575}
    - {name: single bars, expect: none}
    - {name: a beam whose bars may fit in a layer, add: {beam: [{id: V, section: 15x40, unit: B, bars: "2 #4", stirrups: "#3 @ 20 cm", cover: 4.9}]}, expect: unchecked}
    - {name: a beam whose bars cannot, add: {beam: [{id: V, section: 15x40, unit: B, bars: "2 #4", stirrups: "#3 @ 20 cm", cover: 4.98}]}, expect: review, actual: 2.5}
    - {name: a beam in two layers, add: {beam: [{id: V, section: 15x40, unit: B, bars: "4 #4", stirrups: "#3 @ 20 cm", cover: 4, clearSpacing: 2.55}]}, expect: pass}
    - {name: blank clearSpacing, set: {M.verticalBars: "2 #4 @ 60 cm", M.clearSpacing: ~}, expect: missing}
  room-in-cell:
    - {name: "one bar, at the limit", set: {B.cellSize: 4.27x9}, expect: pass, limit: 1.5}
    - {name: "one bar, just past the limit", set: {B.cellSize: 4.26x9}, expect: fail}
    - {name: "two bars, at the limit", set: {M.verticalBars: "2 #4 @ 60 cm", B.cellSize: 7x8.04}, expect: pass, limit: 1.5}
    - {name: "two bars, just past the limit", set: {M.verticalBars: "2 #4 @ 60 cm", B.cellSize: 7x8}, expect: fail}
    - {name: blank cellSize, set: {B.cellSize: ~}, expect: missing}
  bar-to-block:
    - {name: at the limit, remove: [column], set: {M.groutCover: 1.5}, expect: pass, limit: 1.5}
    - {name: just past it, remove: [column], set: {M.groutCover: 1.49}, expect: fail}
    - {name: a beam whose whole cover is less, add: {beam: [{id: V, section: 15x40, unit: B, bars: "2 #4", stirrups: "-", cover: 1.49}]}, expect: fail}
    - {name: a beam whose cover may do, add: {beam: [{id: V, section: 15x40, unit: B, bars: "2 #4", stirrups: "-", cover: 1.5}]}, expect: unchecked}
    - {name: blank groutCover, set: {M.groutCover: ~}, expect: missing}
    - {name: without the column, expect: unchecked}
  column-clear-spacing:
    - {name: four corner bars need no more data, expect: pass, actual: 17.555, limit: 4}
    - {name: they cannot fit, set: {C.section: 14.5x30}, expect: fail, actual: 3.96}
    - {name: they fit only without the hoops, set: {C.section: 15x30}, expect: review, actual: 2.555}
    - {name: the same with the spacing stated, set: {C.section: 15x30, C.clearSpacing: 4.4}, expect: pass}
    - {name: "twelve bars that fit only without the hoops", set: {C.bars: "12 #6", C.section: 28x28}, expect: review, actual: 3.49167}
    - {name: a pier with its bars in one row, set: {C.section: 15x80, C.cover: 6.5, C.clearSpacing: 18}, expect: pass}
    - {name: too many for one row, set: {C.section: 15x30, C.cover: 6.5}, expect: fail, actual: 3.97333}
    - {name: at the limit, set: {C.bars: "8 #4", C.clearSpacing: 4}, expect: pass, limit: 4}
    - {name: just past it, set: {C.bars: "8 #4", C.clearSpacing: 3.9}, expect: fail}
    - {name: "1.5 diameters, at the limit", set: {C.bars: "4 #9", C.clearSpacing: 4.3}, expect: pass, limit: 4.28625}
    - {name: "1.5 diameters, just past the limit", set: {C.bars: "4 #9", C.clearSpacing: 4.2}, expect: fail}
    - {name: too many for the perimeter, set: {C.bars: "16 #5"}, expect: fail, actual: 3.51563}
    - {name: too many for a round section, set: {C.bars: "12 #5", C.section: Ø30}, expect: fail, actual: 3.69564}
    - {name: "eight bars, spacing not stated", set: {C.bars: "8 #4"}, expect: unchecked}
    - {name: blank bars, set: {C.bars: ~}, expect: missing}
  vertical-bar-cover:
    - {name: at the limit, remove: [column], set: {M.cover: 4}, expect: pass, limit: 4}
    - {name: just past it, remove: [column], set: {M.cover: 3.9}, expect: fail}
    - {name: "2.5 diameters, at the limit", remove: [wall], set: {C.bars: "4 #6", C.cover: 4.77}, expect: pass, limit: 4.7625}
    - {name: "2.5 diameters, just past the limit", remove: [wall], set: {C.bars: "4 #6", C.cover: 4.76}, expect: review}
    - {name: short of 2.5 diameters even behind the hoop, remove: [wall], set: {C.bars: "4 #7", C.cover: 4.6}, expect: fail, limit: 5.55625}
    - {name: "2.5 diameters in a wall, just past the limit", remove: [column], set: {M.verticalBars: "#6 @ 60 cm", M.cover: 4.76}, expect: fail}
    - {name: a column under 4 cm, remove: [wall], set: {C.cover: 3.9}, expect: fail}
    - {name: a cover that cannot fit, set: {M.thickness: 9, B.width: 9}, expect: fail, actual: 3.865}
    - {name: blank cover, set: {M.cover: ~}, expect: missing}
