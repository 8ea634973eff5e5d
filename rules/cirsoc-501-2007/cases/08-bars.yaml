schedule:
  unit: [{id: B, type: BHPH, width: 200, netArea: 50, cellSize: 100x125}]
  wall:
    - {id: M1, type: reinforced, unit: B, thickness: 200, joint: 12, verticalBars: Ø12 c/40, horizontalBars: "-", jointBars: 2Ø6 c/40, cover: 40, exposure: exterior}
  tie: [{id: E1, type: beam, section: 20x15, bars: 4Ø25}]
rules:
  bar-diameter:
    - {name: at 25 mm, set: {M1.verticalBars: Ø25 c/40}, expect: pass}
    - {name: the next size, set: {M1.verticalBars: Ø32 c/40}, expect: fail, limit: 25}
    - {name: a horizontal bar, set: {M1.horizontalBars: Ø32 c/40}, expect: fail}
    - {name: the thickest of a column's, add: {column: [{id: C1, bars: 2Ø32+2Ø20}]}, expect: fail, actual: 32}
    - {name: blank, set: {M1.verticalBars: ~}, expect: missing}
  tie-bar-diameter:
    - {name: at 25 mm, expect: pass}
    - {name: the next size, set: {E1.bars: 4Ø32}, expect: fail, limit: 25}
    - {name: blank, set: {E1.bars: ~}, expect: missing}
  bar-to-half-cell:
    - {name: half the smaller side, set: {M1.verticalBars: Ø20 c/40, B.cellSize: 40x100}, expect: pass, limit: 20}
    - {name: just over, set: {M1.verticalBars: Ø20 c/40, B.cellSize: 39x100}, expect: fail}
    - {name: solid brick with no cell, set: {B.type: LCM, B.cellSize: ~}, expect: unchecked}
    - {name: a block with no cell, set: {B.cellSize: ~}, expect: missing}
  bar-to-half-tie-beam:
    - {name: half the smaller side, set: {E1.section: 20x5}, expect: pass, limit: 25}
    - {name: just over, set: {E1.section: 20x4.9}, expect: fail}
    - {name: a tie column, set: {E1.type: column}, expect: none}
    - {name: blank, set: {E1.section: ~}, expect: missing}
  joint-bar-diameter:
    - {name: 6 mm in a joint of 12, expect: pass, limit: 6}
    - {name: over half the joint, set: {M1.joint: 11.9}, expect: fail, limit: 5.95}
    - {name: 8 mm in any joint, set: {M1.joint: 20, M1.jointBars: 2Ø8 c/40}, expect: fail, limit: 6}
    - {name: 8 mm with no joint given, set: {M1.joint: ~, M1.jointBars: 2Ø8 c/40}, expect: fail}
    - {name: no joint, set: {M1.joint: ~}, expect: missing}
  wall-bar-clear-spacing:
    - {name: single bars, expect: pass, actual: 388}
    - {name: a pair at 25 mm, set: {M1.horizontalBars: 2Ø8 c/40, M1.clearSpacing: 25}, expect: pass, actual: 25}
    - {name: just under, set: {M1.horizontalBars: 2Ø8 c/40, M1.clearSpacing: 24}, expect: fail, limit: 25}
    - {name: the diameter governs, set: {M1.verticalBars: 2Ø32 c/40, M1.clearSpacing: 31}, expect: fail, limit: 32}
    - {name: a pair with no such column, set: {M1.horizontalBars: 2Ø8 c/40}, expect: unchecked}
    - {name: blank, set: {M1.horizontalBars: 2Ø8 c/40, M1.clearSpacing: ~}, expect: missing}
  beam-bar-clear-spacing:
    - {name: at 25 mm, add: {beam: [&beam {id: V1, section: 17.8x40, bars: 3Ø16, cover: 40}]}, expect: pass, actual: 25}
    - {name: just under, add: {beam: [*beam]}, set: {V1.cover: 41}, expect: fail, actual: 24}
    - {name: "as stated, for two layers", add: {beam: [*beam]}, set: {V1.bars: 4Ø16, V1.clearSpacing: 30}, expect: pass, actual: 30}
    - {name: the diameter governs, add: {beam: [*beam]}, set: {V1.bars: 2Ø32, V1.clearSpacing: 31}, expect: fail, limit: 32}
    - {name: no cover, add: {beam: [*beam]}, set: {V1.cover: ~}, expect: missing}
    - {name: "mixed bars, each with its own diameter", add: {beam: [*beam]}, set: {V1.bars: 2Ø16+1Ø12, V1.cover: 42}, expect: pass, actual: 25}
    - {name: "mixed bars, just under", add: {beam: [*beam]}, set: {V1.bars: 2Ø16+1Ø12, V1.cover: 43}, expect: fail, actual: 24}
  column-bar-clear-spacing:
    - {name: four corners, add: {column: [&column {id: C1, section: 20x20, bars: 4Ø16, cover: 40}]}, expect: pass, actual: 88}
    - {name: "three to a face, at 40 mm", add: {column: [*column]}, set: {C1.section: 20.8x20.8, C1.bars: 8Ø16}, expect: pass, actual: 40}
    - {name: six bars put three on a face, add: {column: [*column]}, set: {C1.bars: 6Ø16}, expect: fail, actual: 36}
    - {name: the extra bars go on the long faces, add: {column: [*column]}, set: {C1.section: 20x40, C1.bars: 6Ø16}, expect: pass, actual: 88}
    - {name: whichever side is written first, add: {column: [*column]}, set: {C1.section: 40x20, C1.bars: 8Ø16}, expect: pass, actual: 85.3333}
    - {name: unless they are said to be on the short ones, add: {column: [*column]}, set: {C1.section: 20x40, C1.bars: 6Ø16, C1.barsPerFace: 3}, expect: fail, actual: 36}
    - {name: round, add: {column: [*column]}, set: {C1.section: Ø30, C1.bars: 6Ø16}, expect: pass, actual: 86}
    - {name: one and a half diameters govern, add: {column: [*column]}, set: {C1.bars: 4Ø32, C1.clearSpacing: 47}, expect: fail, limit: 48}
    - {name: no cover, add: {column: [*column]}, set: {C1.cover: ~}, expect: missing}
  grout-cover:
    - {name: at 8 mm, set: {M1.groutCover: 8}, expect: pass}
    - {name: just under, set: {M1.groutCover: 7.9}, expect: fail}
    - {name: blank, set: {M1.groutCover: ~}, expect: missing}
  exposed-cover:
    - {name: 40 mm for a 16 mm bar, set: {M1.verticalBars: Ø16 c/40}, expect: pass, limit: 40}
    - {name: just under, set: {M1.cover: 39.9}, expect: fail}
    - {name: 50 mm for a thicker bar, set: {M1.verticalBars: Ø20 c/40, M1.cover: 50}, expect: pass, limit: 50}
    - {name: "just under, against soil", set: {M1.verticalBars: Ø20 c/40, M1.cover: 49.9, M1.exposure: soil}, expect: fail}
    - {name: sheltered, set: {M1.exposure: interior}, expect: none}
    - {name: no exposure, set: {M1.exposure: ~}, expect: missing}
  sheltered-cover:
    - {name: 40 mm for any bar, set: {M1.exposure: interior, M1.verticalBars: Ø20 c/40}, expect: pass, limit: 40}
    - {name: just under, set: {M1.exposure: interior, M1.cover: 39.9}, expect: fail}
    - {name: blank, set: {M1.exposure: interior, M1.cover: ~}, expect: missing}
  joint-bar-cover:
    - {name: at 15 mm, set: {M1.jointCover: 15}, expect: pass}
    - {name: just under, set: {M1.jointCover: 14.9}, expect: fail}
    - {name: blank, set: {M1.jointCover: ~}, expect: missing}
  joint-bar-corrosion:
    - {name: protected, set: {M1.jointProtected: sí}, expect: pass}
    - {name: bare, set: {M1.jointProtected: "no"}, expect: fail}
    - {name: bare but sheltered, set: {M1.jointProtected: "no", M1.exposure: interior}, expect: none}
    - {name: no such column, expect: unchecked}
    - {name: blank, set: {M1.jointProtected: ~}, expect: missing}
  reinforced-bar-diameter:
    - {name: an eighth of the thickness, set: {M1.verticalBars: Ø20 c/40, M1.thickness: 160, B.width: 160}, expect: pass, limit: 20}
    - {name: just over, set: {M1.verticalBars: Ø20 c/40, M1.thickness: 159, B.width: 159}, expect: fail}
    - {name: 25 mm governs, set: {M1.verticalBars: Ø32 c/40, M1.thickness: 400}, expect: fail, limit: 25}
    - {name: the thickness may include render, set: {M1.verticalBars: Ø25 c/40, B.width: 170}, expect: review}
    - {name: a column's smaller side, add: {column: [{id: C1, section: 40x18, bars: 4Ø25}]}, expect: fail, limit: 22.5}
    - {name: no thickness, set: {M1.thickness: ~}, expect: missing}
  bar-to-quarter-cell:
    - {name: a quarter of the smaller side, set: {M1.verticalBars: Ø25 c/40}, expect: pass, limit: 25}
    - {name: just over, set: {M1.verticalBars: Ø25 c/40, B.cellSize: 99x125}, expect: fail}
    - {name: solid brick with a cell, set: {B.type: LCM, B.cellSize: 40x100}, expect: fail, limit: 10}
    - {name: solid brick with none, set: {B.type: LCM, B.cellSize: ~}, expect: unchecked}
    - {name: a block with none, set: {B.cellSize: ~}, expect: missing}
  steel-in-cell:
    - {name: just within 4 %, set: {M1.verticalBars: Ø25 c/40, B.cellSize: 100x123}, expect: pass, actual: 490.874, limit: 492}
    - {name: just over, set: {M1.verticalBars: Ø25 c/40, B.cellSize: 100x122}, expect: fail}
    - {name: a pair shares a cell, set: {M1.verticalBars: 2Ø20 c/40}, expect: fail, actual: 628.319}
    - {name: a column's bars are shared among three cells, add: {column: [&cells {id: C1, section: 20x40, unit: B, bars: 6Ø20}]}, expect: fail, actual: 628.319}
    - {name: or as stated, add: {column: [*cells]}, set: {C1.barsPerCell: 1}, expect: pass, element: C1, actual: 314.159}
    - {name: a beam's lie in one, add: {beam: [{id: V1, section: 20x40, unit: B, bars: 3Ø16}]}, expect: fail, actual: 603.186}
    - {name: solid brick, set: {B.type: LCM}, expect: none}
    - {name: no cell, set: {B.cellSize: ~}, expect: missing}
    - {name: a beam two blocks wide has two, add: {beam: [{id: V1, section: 41x40, unit: B, bars: 4Ø16}]}, expect: pass, element: V1, actual: 402.124}
    - {name: a block of two cores with its net area rounded up, add: {column: [{id: C1, section: 19x39, unit: B, bars: 4Ø16}]}, set: {B.netArea: 60, B.cellSize: 120x130}, expect: pass, element: C1, actual: 402.124}
    - {name: voids that make up only one core, add: {column: [{id: C1, section: 19x39, unit: B, bars: 4Ø16}]}, set: {B.netArea: 61, B.cellSize: 120x130}, expect: fail, actual: 804.248}
