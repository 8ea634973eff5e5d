# The wall has Ag = 4500 cm² and, with its five barred cells grouted, Ae = 2835 cm².
schedule:
  project: {storeys: 2, masonryClass: A}
  unit: [{id: B, type: BHPH, width: 15, netArea: 50, cellSize: 9x13}]
  wall: [{id: M, type: reinforced, unit: B, length: 3, height: 2.7, thickness: 15, joint: 1, fm: 100, verticalBars: "#4 @ 60 cm", horizontalBars: "#3 @ 40 cm", jointBars: "-", steel: GR 60, cover: 6}]
  column: [{id: C, section: 30x30, height: 3, unit: B, bars: "4 #4", stirrups: "#3 @ 20 cm", steel: GR 60, cover: 4, fm: 100}]
  beam: [{id: V, section: 15x40, span: 3, unit: B, bars: "2 #4", stirrups: "#3 @ 20 cm", steel: GR 60, cover: 4, fm: 100}]
rules:
  axial-strength:
    - {name: "lowest φ, just within", remove: [wall], set: {C.axial: 43867}, expect: pass, limit: 43867.6}
    - {name: "lowest φ, just past", remove: [wall], set: {C.axial: 43868}, expect: review}
    - {name: just within the highest φ, remove: [wall], set: {C.axial: 58490}, expect: review}
    - {name: just past the highest φ, remove: [wall], set: {C.axial: 58491}, expect: fail}
    - {name: "class B, just within", remove: [wall], set: {project.masonryClass: B, C.axial: 40211}, expect: pass, limit: 40211.9}
    - {name: "class B, just past", remove: [wall], set: {project.masonryClass: B, C.axial: 40212}, expect: review}
    - {name: "class B, just within the highest φ", remove: [wall], set: {C.axial: 54834, project.masonryClass: B}, expect: review}
    - {name: "class B, past the highest φ", remove: [wall], set: {C.axial: 54835, project.masonryClass: B}, expect: fail}
    - {name: slender, remove: [wall], set: {C.axial: 1000, C.height: 9}, expect: pass, limit: 21200.9}
    - {name: "round, at h/r = 99", remove: [wall], set: {C.axial: 1000, C.height: 7.425, C.section: Ø30}, expect: pass, limit: 19422.2}
    - {name: free at the top, remove: [wall], set: {C.axial: 1000, C.freeTop: sí}, expect: pass, limit: 35284.8}
    - {name: f'm capped at 210, remove: [wall], set: {C.axial: 1000, C.fm: 250}, expect: pass, limit: 81573.1}
    - {name: f'm of the walls of its block, element: C, set: {C.axial: 1000, C.fm: ~, M.fm: 80}, expect: pass, limit: 37012}
    - {name: not the f'm of another mortar, element: C, add: {mortar: [{id: X}, {id: Z}]}, set: {C.axial: 1000, C.fm: ~, C.mortar: X, M.mortar: Z}, expect: missing}
    - {name: blank fm, remove: [wall], set: {C.axial: 1000, C.fm: ~}, expect: missing}
    - {name: blank axial, remove: [wall], set: {C.axial: ~}, expect: missing}
    - {name: blank masonryClass, remove: [wall], set: {C.axial: 1000, project.masonryClass: ~}, expect: missing}
    - {name: "a wall, within its effective area", remove: [column], set: {M.axial: 102752}, expect: pass, limit: 157209}
    - {name: "a wall, past its effective area", remove: [column], set: {M.axial: 102753}, expect: review}
    - {name: a grouted wall, remove: [column], set: {M.axial: 157208, M.grouted: 100}, expect: pass}
    - {name: "a wall, past every reading", remove: [column], set: {M.axial: 209612}, expect: fail}
    - {name: an unloaded non-bearing wall, remove: [column], set: {M.type: no portante}, expect: none}
  axial-tension:
    - {name: within the lowest φ, set: {M.leastSeismicAxial: -15961}, expect: pass, limit: 15961.3}
    - {name: past the lowest φ, set: {M.leastSeismicAxial: -15962}, expect: review}
    - {name: past the highest φ, set: {M.leastSeismicAxial: -21282}, expect: fail}
    - {name: compression, set: {M.leastSeismicAxial: 10}, expect: none}
    - {name: blank steel, set: {M.leastSeismicAxial: -100, M.steel: ~}, expect: missing}
  flexural-strength:
    # The beam has d = 34.41 cm and Mn = As fy (d − a/2) = 3218 kg·m.
    - {name: "a beam, within the lowest φ", remove: [wall, column], set: {V.moment: 1930}, expect: pass, limit: 1930.7 kgm}
    - {name: "a beam, past the lowest φ", remove: [wall, column], set: {V.moment: 1931}, expect: review}
    - {name: "a beam, past the highest φ", remove: [wall, column], set: {V.moment: 2575}, expect: fail}
    - {name: blank moment, remove: [wall, column], set: {V.moment: ~}, expect: missing}
    - {name: without the column, remove: [wall, column], expect: unchecked}
    - {name: a column, remove: [wall, beam], set: {C.moment: 1999, C.axial: 6000, C.leastSeismicAxial: 6000}, expect: pass, limit: 1999.8 kgm}
    - {name: a column with no least load, remove: [wall, beam], set: {C.moment: 1431, C.axial: 6000}, expect: pass, limit: 1431.8 kgm}
    - {name: a column that needs its compression, remove: [wall, beam], set: {C.axial: 20000, C.moment: 1910}, expect: review}
    - {name: a column past the highest φ, remove: [wall, beam], set: {C.axial: 6000, C.moment: 2485}, expect: fail}
    - {name: a round column, remove: [wall, beam], set: {C.section: Ø30, C.axial: 6000, C.moment: 100}, expect: review}
    - {name: a wall, remove: [column, beam], set: {M.moment: 24920, M.axial: 9000, M.leastSeismicAxial: 3000}, expect: pass, limit: 24920.1 kgm}
    - {name: a wall with end bars, remove: [column, beam], set: {M.moment: 35193, M.endBars: "1 #5", M.axial: 9000, M.leastSeismicAxial: 3000}, expect: pass, limit: 35193.0 kgm}
  beam-maximum-steel:
    # Grade 60 puts the neutral axis at d/2.
    - {name: at the limit, set: {V.bars: 2 Ø16.6}, expect: pass, limit: 4.41467}
    - {name: just past it, set: {V.bars: 2 Ø16.8}, expect: fail}
    - {name: "two #4", expect: pass, limit: 4.43983}
    - {name: compression bars help, set: {V.bars: "2 #6", V.compressionBars: "2 #4"}, expect: pass, limit: 6.9324}
    - {name: grade 40, set: {V.steel: GR 40}, expect: pass, limit: 7.99169}
    - {name: blank bars, set: {V.bars: ~}, expect: missing}
    - {name: no f'm for a loaded beam, remove: [wall], set: {V.fm: ~, V.moment: 100}, expect: missing}
    - {name: no f'm and no loads of its own, remove: [wall], set: {V.fm: ~}, expect: unchecked}
  maximum-steel:
    - {name: "a wall, just within", remove: [column], set: {M.expectedAxial: 99854}, expect: pass, limit: 99854}
    - {name: "a wall, just past", remove: [column], set: {M.expectedAxial: 99855}, expect: fail}
    - {name: "grade 40, just within", remove: [column], set: {M.steel: GR 40, M.expectedAxial: 123371}, expect: pass, limit: 123372}
    - {name: "grade 40, just past", remove: [column], set: {M.steel: GR 40, M.expectedAxial: 123372}, expect: fail}
    - {name: "with Pu alone, just within", remove: [column], set: {M.axial: 99854}, expect: pass, limit: 99854}
    - {name: "with Pu alone, just past", remove: [column], set: {M.axial: 99855}, expect: missing}
    - {name: "a column with Pu alone, just past", remove: [wall], set: {C.axial: 24472}, expect: missing}
    - {name: the service load is past it, remove: [column], set: {M.axial: 150000, M.serviceAxial: 99855}, expect: review}
    - {name: blank expectedAxial, remove: [column], set: {M.expectedAxial: ~}, expect: missing}
    - {name: "a column, just within", remove: [wall], set: {C.expectedAxial: 24471}, expect: pass, limit: 24471.1}
    - {name: "a column, just past", remove: [wall], set: {C.expectedAxial: 24472}, expect: fail}
    # d = 71.91 cm and c = d/2: Cm = 38968 kg; the end bars yield and cancel, and the two at mid-depth pull 1795 kg.
    - {name: a pier with its bars in one row, remove: [wall], set: {C.section: 15x80, C.cover: 6.5, C.axial: 1000}, expect: pass, limit: 37173}
    - {name: too much steel for any load, remove: [wall], set: {C.bars: "12 #8", C.axial: 0}, expect: fail}
    - {name: a round column, remove: [wall], set: {C.section: Ø30, C.axial: 100}, expect: unchecked}
