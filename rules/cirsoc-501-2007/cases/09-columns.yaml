schedule:
  unit: [{id: U, type: LCM, width: 200, netArea: 100}]
  mortar: [{id: MO, type: I}]
  column: [{id: C1, section: 20x40, height: 3, unit: U, mortar: MO, bars: 6Ø12, stirrups: Ø6 c/192mm, steel: ADN 420, cover: 40, axial: 0}]
rules:
  column-bar-count:
    - {name: four, set: {C1.bars: 4Ø12}, expect: pass}
    - {name: three, set: {C1.bars: 3Ø16}, expect: fail, limit: 4}
    - {name: none, set: {C1.bars: "-"}, expect: fail}
    - {name: blank, set: {C1.bars: ~}, expect: missing}
  column-maximum-steel:
    - {name: just within 4 %, set: {C1.bars: 4Ø25, C1.section: 20x24.6}, expect: pass, actual: 1963.5, limit: 1968}
    - {name: just over, set: {C1.bars: 4Ø25, C1.section: 20x24.5}, expect: fail, limit: 1960}
    - {name: "blocks, where the grout decides", set: {C1.bars: 4Ø25, U.type: BHPH, U.netArea: 50}, expect: review}
    - {name: blocks said to be full, set: {C1.bars: 4Ø25, U.type: BHPH, U.netArea: 50, C1.grouted: 100}, expect: pass, limit: 3200}
    - {name: blank, set: {C1.bars: ~}, expect: missing}
  column-minimum-steel:
    - {name: just over 0.25 %, set: {C1.bars: 4Ø8}, expect: pass, actual: 201.062, limit: 200}
    - {name: just under, set: {C1.bars: 4Ø8, C1.section: 20x40.3}, expect: fail, limit: 201.5}
    - {name: no net area, set: {U.netArea: ~}, expect: missing}
  column-tie-diameter:
    - {name: at 6 mm, expect: pass}
    - {name: thinner, set: {C1.stirrups: Ø4.2 c/15}, expect: fail, limit: 6}
    - {name: none, set: {C1.stirrups: "-"}, expect: fail}
    - {name: blank, set: {C1.stirrups: ~}, expect: missing}
  column-tie-spacing:
    - {name: at 16 bar diameters, expect: pass, limit: 192}
    - {name: just past them, set: {C1.stirrups: Ø6 c/193mm}, expect: fail, actual: 193}
    - {name: the thinnest of mixed bars, set: {C1.bars: 4Ø16+2Ø10}, expect: fail, limit: 160}
    - {name: 48 tie diameters govern, set: {C1.section: 40x40, C1.bars: 4Ø20, C1.stirrups: Ø6 c/289mm}, expect: fail, limit: 288}
    - {name: the smaller side governs, set: {C1.bars: 4Ø16, C1.stirrups: Ø6 c/201mm}, expect: fail, limit: 200}
    - {name: no ties given, set: {C1.stirrups: ~}, expect: missing}
  column-unheld-bar:
    - {name: at 150 mm, set: {C1.unheldDistance: 150}, expect: pass}
    - {name: just over, set: {C1.unheldDistance: 151}, expect: fail}
    - {name: only corner bars, set: {C1.bars: 4Ø12}, expect: none}
    - {name: blank, set: {C1.unheldDistance: ~}, expect: missing}
  column-hoop-lap:
    - {name: 48 diameters, set: {C1.section: Ø30, C1.hoopLap: 288}, expect: pass}
    - {name: just under, set: {C1.section: Ø30, C1.hoopLap: 287}, expect: fail, limit: 288}
    - {name: blank, set: {C1.section: Ø30, C1.hoopLap: ~}, expect: missing}
  column-end-ties:
    - {name: half the spacing, set: {C1.endTie: 96}, expect: pass}
    - {name: just over, set: {C1.endTie: 97}, expect: fail, limit: 96}
    - {name: blank, set: {C1.endTie: ~}, expect: missing}
  column-top-tie:
    - {name: at 80 mm, set: {C1.beamsAllRound: sí, C1.topTie: 80}, expect: pass}
    - {name: just over, set: {C1.beamsAllRound: sí, C1.topTie: 81}, expect: fail}
    - {name: fewer beams, set: {C1.beamsAllRound: "no", C1.topTie: 200}, expect: none}
    - {name: beams all round make it owed, set: {C1.beamsAllRound: sí}, expect: missing}
  column-width:
    - {name: at 180 mm, set: {C1.section: 18x40}, expect: pass, limit: 180}
    - {name: just under, set: {C1.section: 17.9x40}, expect: fail}
    - {name: the width is the smaller side, set: {C1.section: 40x17.9}, expect: fail, actual: 179}
    - {name: blank, set: {C1.section: ~}, expect: missing}
  column-depth:
    - {name: three widths, set: {C1.section: 20x60}, expect: pass, limit: 600}
    - {name: just over, set: {C1.section: 20x60.1}, expect: fail}
    - {name: at 180 mm, set: {C1.section: 18x18}, expect: pass, limit: 180}
    - {name: just under, set: {C1.section: 17.9x17.9}, expect: fail, limit: 180}
    - {name: blank, set: {C1.section: ~}, expect: missing}
  column-height:
    - {name: 30 widths, set: {C1.height: 6}, expect: pass, limit: 6000}
    - {name: just over, set: {C1.height: 6.01}, expect: fail}
    - {name: blank, set: {C1.height: ~}, expect: missing}
  reinforced-axial-strength:
    - {name: a column at φPn, set: {C1.axial: 265.575}, expect: pass, limit: 265575}
    - {name: just over, set: {C1.axial: 265.576}, expect: fail}
    - {name: a round column, set: {C1.section: Ø30}, expect: pass, limit: 271775}
  reinforced-flexural-strength:
    - {name: a column with its corner bars on the faces, set: {C1.moment: 50}, expect: fail, limit: 31895100}
    - {name: with three on each face, set: {C1.moment: 50, C1.barsPerFace: 3}, expect: fail, limit: 39733100}
    - {name: under compression, set: {C1.moment: 50, C1.axial: 180}, expect: fail, limit: 23771900}
    - {name: a round column, set: {C1.section: Ø30, C1.moment: 5}, expect: review}
    - {name: no such column, expect: unchecked}
  reinforced-shear-strength:
    - {name: a column's tie has two legs, set: {C1.section: 40x40, C1.shear: 10, C1.moment: 20}, expect: pass, limit: 55648}
