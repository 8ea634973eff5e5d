schedule:
  project: {storeys: 2, masonryClass: A}
  unit: [{id: B, type: BHPH, width: 15, netArea: 50, cellSize: 9x13}]
  wall: [{id: M, type: reinforced, unit: B, length: 3, height: 2.7, thickness: 15, joint: 1, fm: 100, verticalBars: "#4 @ 60 cm", horizontalBars: "#3 @ 40 cm", jointBars: "-", steel: GR 60, cover: 6}]
  opening: [{id: O, wall: M, type: window, sideBars: "1 #4", topBars: "1 #4", bottomBars: "1 #4", extension: 60, lintelBearing: 20}]
rules:
  vertical-spacing:
    - {name: at the limit, set: {M.verticalBars: "#4 @ 80 cm"}, expect: pass, limit: 80}
    - {name: just past it, set: {M.verticalBars: "#4 @ 81 cm"}, expect: fail}
    - {name: no bars, set: {M.verticalBars: "-"}, expect: fail}
    - {name: a plain wall, set: {M.type: simple, M.verticalBars: ~}, expect: fail}
    - {name: a confined wall, set: {M.type: encadenada, M.verticalBars: ~}, expect: review}
    - {name: a non-bearing wall, set: {M.type: no portante, M.verticalBars: ~}, expect: review}
    - {name: bars with no spacing, set: {M.verticalBars: "5 #4"}, expect: missing}
    - {name: blank verticalBars, set: {M.verticalBars: ~}, expect: missing}
    - {name: blank type, set: {M.type: ~}, expect: missing}
  vertical-bar-size:
    - {name: "a #3", set: {M.verticalBars: "#3 @ 40 cm"}, expect: pass}
    - {name: at the limit, set: {M.verticalBars: "Ø9.5 @ 40 cm"}, expect: pass, limit: 0.95}
    - {name: just past it, set: {M.verticalBars: "Ø9.4 @ 40 cm"}, expect: fail}
    - {name: "a #2", set: {M.verticalBars: "#2 @ 40 cm"}, expect: fail}
    - {name: blank verticalBars, set: {M.verticalBars: ~}, expect: missing}
  end-bars:
    - {name: at the limit, set: {M.endBars: "1 #4"}, expect: pass, limit: 1.27}
    - {name: just past it, set: {M.endBars: "1 #3"}, expect: fail}
    - {name: "two #3, of more area", set: {M.endBars: "2 #3"}, expect: review}
    - {name: none, set: {M.endBars: "-"}, expect: fail}
    - {name: blank endBars, set: {M.endBars: ~}, expect: missing}
    - {name: without the column, expect: unchecked}
  opening-side-bars:
    - {name: at the limit, set: {O.sideBars: "1 #4"}, expect: pass, limit: 1.27}
    - {name: just past it, set: {O.sideBars: "1 #3"}, expect: fail}
    - {name: "two #3, of more area", set: {O.sideBars: "2 #3"}, expect: review}
    - {name: none, set: {O.sideBars: "-"}, expect: fail}
    - {name: blank sideBars, set: {O.sideBars: ~}, expect: missing}
  horizontal-spacing:
    - {name: at the limit, set: {M.horizontalBars: "#3 @ 60 cm"}, expect: pass, limit: 60}
    - {name: just past it, set: {M.horizontalBars: "#3 @ 61 cm"}, expect: fail}
    - {name: "joint bars alone, at the limit", set: {M.horizontalBars: "-", M.jointBars: "#3 @ 60 cm"}, expect: pass, limit: 60}
    - {name: "joint bars alone, just past the limit", set: {M.horizontalBars: "-", M.jointBars: "#3 @ 61 cm"}, expect: fail}
    - {name: the closer set counts, set: {M.horizontalBars: "#4 @ 120 cm", M.jointBars: "#3 @ 40 cm"}, expect: pass, actual: 40}
    - {name: no steel, set: {M.horizontalBars: "-"}, expect: fail}
    - {name: blank horizontalBars, set: {M.horizontalBars: ~}, expect: missing}
  horizontal-bar-size:
    - {name: at the limit, set: {M.horizontalBars: "#3 @ 40 cm"}, expect: pass, limit: 0.9525}
    - {name: just past it, set: {M.horizontalBars: "#2 @ 40 cm"}, expect: fail}
    - {name: blank horizontalBars, set: {M.horizontalBars: ~}, expect: missing}
  top-bars:
    - {name: at the limit, set: {M.topBars: "1 #4"}, expect: pass, limit: 1.27}
    - {name: just past it, set: {M.topBars: "1 #3"}, expect: fail}
    - {name: "two #3, of more area", set: {M.topBars: "2 #3"}, expect: review}
    - {name: none, set: {M.topBars: "-"}, expect: fail}
    - {name: blank topBars, set: {M.topBars: ~}, expect: missing}
    - {name: without the column, expect: unchecked}
  base-bars:
    - {name: at the limit, set: {M.baseBars: "1 #4"}, expect: pass, limit: 1.27}
    - {name: just past it, set: {M.baseBars: "1 #3"}, expect: fail}
    - {name: "two #3, of more area", set: {M.baseBars: "2 #3"}, expect: review}
    - {name: none, set: {M.baseBars: "-"}, expect: fail}
    - {name: blank baseBars, set: {M.baseBars: ~}, expect: missing}
    - {name: without the column, expect: unchecked}
  opening-top-bars:
    - {name: at the limit, set: {O.topBars: "1 #4"}, expect: pass, limit: 1.27}
    - {name: just past it, set: {O.topBars: "1 #3"}, expect: fail}
    - {name: "two #3, of more area", set: {O.topBars: "2 #3"}, expect: review}
    - {name: none, set: {O.topBars: "-"}, expect: fail}
    - {name: blank topBars, set: {O.topBars: ~}, expect: missing}
  opening-bottom-bars:
    - {name: at the limit, set: {O.bottomBars: "1 #4"}, expect: pass, limit: 1.27}
    - {name: just past it, set: {O.bottomBars: "1 #3"}, expect: fail}
    - {name: "two #3, of more area", set: {O.bottomBars: "2 #3"}, expect: review}
    - {name: none, set: {O.bottomBars: "-"}, expect: fail}
    - {name: blank bottomBars, set: {O.bottomBars: ~}, expect: missing}
    - {name: a door, set: {O.type: door, O.bottomBars: ~}, expect: none}
  opening-bar-extension:
    - {name: at the limit, set: {O.extension: 60}, expect: pass, limit: 60}
    - {name: just past it, set: {O.extension: 59.9}, expect: fail}
    - {name: "40 diameters of a #5, at the limit", set: {O.bottomBars: "1 #5", O.extension: 63.5}, expect: pass, limit: 63.5}
    - {name: "40 diameters of a #5, just past the limit", set: {O.bottomBars: "1 #5", O.extension: 63.4}, expect: fail}
    - {name: blank extension, set: {O.extension: ~}, expect: missing}
  shear-wall-vertical-spacing:
    - {name: "80 cm, at the limit", set: {M.verticalBars: "#4 @ 80 cm"}, expect: pass, limit: 80}
    - {name: "80 cm, just past the limit", set: {M.verticalBars: "#4 @ 81 cm"}, expect: fail}
    - {name: "a third of the length, at the limit", set: {M.length: 1.2, M.verticalBars: "#4 @ 40 cm"}, expect: pass, limit: 40}
    - {name: "a third of the length, just past the limit", set: {M.length: 1.2, M.verticalBars: "#4 @ 41 cm"}, expect: fail}
    - {name: "a third of the height, at the limit", set: {M.height: 2.1, M.verticalBars: "#4 @ 70 cm"}, expect: pass, limit: 70}
    - {name: "a third of the height, just past the limit", set: {M.height: 2.1, M.verticalBars: "#4 @ 71 cm"}, expect: fail}
    - {name: a non-bearing wall, set: {M.type: no portante, M.length: 0.9}, expect: none}
    - {name: blank length, set: {M.length: ~}, expect: missing}
  shear-wall-horizontal-spacing:
    - {name: "80 cm, at the limit", set: {M.horizontalBars: "#4 @ 80 cm"}, expect: pass, limit: 80}
    - {name: "80 cm, just past the limit", set: {M.horizontalBars: "#4 @ 81 cm"}, expect: fail}
    - {name: "a third of the length, at the limit", set: {M.length: 1.2, M.horizontalBars: "#4 @ 40 cm"}, expect: pass, limit: 40}
    - {name: "a third of the length, just past the limit", set: {M.length: 1.2, M.horizontalBars: "#4 @ 41 cm"}, expect: fail}
    - {name: "a third of the height, at the limit", set: {M.height: 2.1, M.horizontalBars: "#4 @ 70 cm"}, expect: pass, limit: 70}
    - {name: "a third of the height, just past the limit", set: {M.height: 2.1, M.horizontalBars: "#4 @ 71 cm"}, expect: fail}
    - {name: a non-bearing wall, set: {M.type: no portante, M.length: 0.9}, expect: none}
    - {name: blank length, set: {M.length: ~}, expect: missing}
  shear-wall-hook:
    - {name: 180° and 15 cm, set: {M.hookAngle: 180, M.hookExtension: 15}, expect: pass}
    - {name: short, set: {M.hookAngle: 180, M.hookExtension: 14.9}, expect: fail, limit: 15}
    - {name: 135°, set: {M.hookAngle: 135, M.hookExtension: 15}, expect: fail}
    - {name: blank hookAngle, set: {M.hookExtension: 15, M.hookAngle: ~}, expect: missing}
    - {name: without the column, expect: unchecked}
  total-ratio:
    # #4 at 60 gives 0.001408 in 15 cm; #3 gives the other 0.000592 up to 80.2 cm.
    - {name: just enough, set: {M.horizontalBars: "#3 @ 80 cm"}, expect: pass, actual: 0.00200132, limit: 0.002}
    - {name: just short, set: {M.horizontalBars: "#3 @ 81 cm"}, expect: fail}
    - {name: joint bars add, set: {M.horizontalBars: "#3 @ 100 cm", M.jointBars: "#3 @ 100 cm"}, expect: pass, actual: 0.0023576}
    - {name: wall quoted with its render, set: {M.horizontalBars: "#3 @ 80 cm", M.thickness: 17}, expect: review}
    - {name: no steel, set: {M.verticalBars: "-", M.horizontalBars: "-"}, expect: fail, actual: 0}
    - {name: blank thickness, set: {M.thickness: ~}, expect: missing}
  vertical-ratio:
    # #3 gives 0.0007 in 15 cm up to 67.86 cm.
    - {name: just enough, set: {M.verticalBars: "#3 @ 67.8 cm"}, expect: pass, actual: 0.000700646, limit: 0.0007}
    - {name: just short, set: {M.verticalBars: "#3 @ 67.9 cm"}, expect: fail}
    - {name: no steel, set: {M.verticalBars: "-"}, expect: fail}
    - {name: blank verticalBars, set: {M.verticalBars: ~}, expect: missing}
  horizontal-ratio:
    # #3 gives 0.0007 in 15 cm up to 67.86 cm.
    - {name: just enough, set: {M.horizontalBars: "#3 @ 67.8 cm"}, expect: pass, actual: 0.000700646, limit: 0.0007}
    - {name: just short, set: {M.horizontalBars: "#3 @ 67.9 cm"}, expect: fail}
    - {name: no steel, set: {M.horizontalBars: "-"}, expect: fail}
    - {name: blank horizontalBars, set: {M.horizontalBars: ~}, expect: missing}
  stack-bond-ratio:
    # #3 gives 0.0015 in 15 cm up to 31.67 cm.
    - {name: at the limit, set: {M.bond: stack, M.horizontalBars: "#3 @ 31.6 cm"}, expect: pass, limit: 0.0015}
    - {name: just past it, set: {M.bond: stack, M.horizontalBars: "#3 @ 31.7 cm"}, expect: fail}
    - {name: running bond, set: {M.bond: running}, expect: none}
    - {name: blank bond, set: {M.bond: ~}, expect: missing}
  stack-bond-spacing:
    - {name: at the limit, set: {M.bond: stack, M.horizontalBars: "#5 @ 120 cm"}, expect: pass, limit: 120}
    - {name: just past it, set: {M.bond: stack, M.horizontalBars: "#5 @ 121 cm"}, expect: fail}
    - {name: blank bond, set: {M.bond: ~}, expect: missing}
  ladder-area:
    # Two wires have the 0.709 cm² of a 0.95 cm bar from 6.72 mm.
    - {name: at the limit, set: {M.horizontalBars: "-", M.jointBars: "2 Ø6.8 @ 60 cm"}, expect: pass, limit: 0.708822}
    - {name: just past it, set: {M.horizontalBars: "-", M.jointBars: "2 Ø6.7 @ 60 cm"}, expect: fail}
    - {name: thin ladders that add up, set: {M.jointBars: "2 Ø4.2 @ 20 cm", M.horizontalBars: "-"}, expect: review}
    - {name: thin ladders that do not, set: {M.jointBars: "2 Ø4.2 @ 40 cm", M.horizontalBars: "-"}, expect: fail}
    - {name: besides enough bars, set: {M.jointBars: "2 Ø4.2 @ 40 cm"}, expect: review}
    - {name: blank jointBars, set: {M.horizontalBars: "-", M.jointBars: ~}, expect: missing}
  continuous-steel:
    - {name: continuous, set: {M.continuous: sí}, expect: pass}
    - {name: cut at the corners, set: {M.continuous: "no"}, expect: fail}
    - {name: blank continuous, set: {M.continuous: ~}, expect: missing}
    - {name: without the column, expect: unchecked}
