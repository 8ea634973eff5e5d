schedule:
  project: {zone: 4, group: B, storeys: 1, height: 3}
  level: [{id: PB, height: 3}]
  unit: [{id: U, type: LCM, grossStrength: 5, length: 250, width: 120, netArea: 100}]
  mortar: [{id: MO, type: I, mix: "1:1/2:4"}]
  wall:
    - {id: M1, level: PB, type: confined, location: interior, unit: U, mortar: MO, length: 4.2, height: 3, thickness: 180, bracedEdges: 2, seismicShear: 50, leastSeismicAxial: 100}
  panel: [{id: P1, wall: M1, length: 4, height: 3, column: CE, beam: VE}]
  tie:
    - {id: CE, type: column, section: 18x20, bars: 4Ø10, stirrups: Ø6 c/18, criticalStirrups: Ø6 c/9, criticalLength: 60, steel: ADN 420}
    - {like: CE, id: VE, type: beam}
rules:
  tie-concrete:
    - {name: at the limit, set: {tie.concrete: H-20}, expect: pass, limit: 20}
    - {name: just past it, set: {tie.concrete: 19.9}, expect: fail, limit: 20}
    - {name: no concrete, set: {tie.concrete: ~}, expect: missing}
    - {name: H-17, set: {tie.concrete: H-17}, expect: fail}
  tie-steel:
    - {name: ADN 420, expect: pass}
    - {name: ADN 420 S, set: {tie.steel: ADN 420 S}, expect: pass}
    - {name: AL 220, set: {VE.steel: AL 220}, expect: fail}
    - {name: AM 500, set: {CE.steel: AM 500}, expect: fail}
    - {name: no steel, set: {VE.steel: ~}, expect: missing}
  tie-beam-width:
    - {name: at the limit, set: {VE.section: 18x20}, expect: pass, limit: 180}
    - {name: just past it, set: {VE.section: 17.9x20}, expect: fail, limit: 180}
    - {name: no section, set: {VE.section: ~}, expect: missing}
    - {name: "shared, at the thicker wall", add: {wall: [{like: M1, id: M2, thickness: 190}], panel: [{like: P1, id: P2, wall: M2}]}, expect: fail, element: VE, limit: 190}
    - {name: 199 mm allows no narrowing, set: {M1.thickness: 199}, expect: fail, limit: 199}
    - {name: 200 mm does, set: {M1.thickness: 200}, expect: none}
    - {name: round, set: {VE.section: Ø20}, expect: fail}
    - {name: over a wall without tie columns, set: {M1.type: noTieColumns, P1.column: ~, VE.section: 15x20}, expect: fail}
  tie-beam-depth:
    - {name: at the limit, set: {VE.section: 18x15}, expect: pass, limit: 150}
    - {name: just past it, set: {VE.section: 18x14.9}, expect: fail, limit: 150}
    - {name: no section, set: {VE.section: ~}, expect: missing}
    - {name: "half the thickness, at the limit", set: {M1.thickness: 360, VE.section: 36x18}, expect: pass, limit: 180}
    - {name: "half the thickness, just past it", set: {M1.thickness: 360, VE.section: 36x17.9}, expect: fail, limit: 180}
    - {name: "with a solid slab, at the limit", set: {project.zone: 2, VE.solidSlab: sí, VE.section: 18x10}, expect: pass, limit: 100}
    - {name: "with a solid slab, just past it", set: {project.zone: 2, VE.solidSlab: sí, VE.section: 18x9.9}, expect: fail, limit: 100}
    - {name: "with a slab, under half the thickness", set: {project.zone: 2, VE.solidSlab: sí, M1.thickness: 270, VE.section: 27x10}, expect: review}
    - {name: a slab in zone 3, set: {project.zone: 3, VE.solidSlab: sí, VE.section: 18x10}, expect: fail, limit: 150}
    - {name: no slab claimed, set: {project.zone: 2, VE.section: 18x10}, expect: fail, limit: 150}
  narrow-tie-beam:
    - {name: at the limit, set: {M1.thickness: 270, VE.section: 18x30}, expect: pass, limit: 180}
    - {name: just past it, set: {M1.thickness: 270, VE.section: 17.9x30}, expect: fail, limit: 180}
    - {name: no section, set: {M1.thickness: 270, VE.section: ~}, expect: missing}
    - {name: "the area, at the limit", set: {M1.thickness: 270, VE.section: 20x20.25}, expect: pass, limit: 40500}
    - {name: "the area, just past it", set: {M1.thickness: 270, VE.section: 20x20.2}, expect: fail, limit: 40500}
    - {name: as wide as the wall, expect: none}
  tie-beam-tension:
    - {name: "[4-6], within it", set: {M1.seismicShear: 118.7}, expect: pass, limit: 118.75 kN}
    - {name: "[4-6], just over", set: {M1.seismicShear: 118.8}, expect: fail, limit: 118.75 kN}
    - {name: "from a truss, within it", set: {VE.axial: 118.7}, expect: pass, limit: 118.75 kN}
    - {name: "from a truss, just over", set: {VE.axial: 118.8}, expect: fail, limit: 118.75 kN}
    - {name: no seismicShear, set: {M1.seismicShear: ~}, expect: missing}
    - {name: no bars, set: {VE.bars: ~}, expect: missing}
  tie-beam-bar-layout:
    - {name: at the limit, set: {VE.bars: 4Ø10}, expect: pass, limit: 4}
    - {name: just past it, set: {VE.bars: 3Ø12}, expect: fail, limit: 4}
    - {name: no bars, set: {VE.bars: ~}, expect: missing}
    - {name: "the spacing stated, at the limit", set: {VE.section: 18x30, VE.barSpacing: 200}, expect: pass}
    - {name: "the spacing stated, just past it", set: {VE.section: 18x30, VE.barSpacing: 201}, expect: fail}
    - {name: it depends on the cover, set: {VE.section: 18x30}, expect: unchecked}
    - {name: "too deep for four with any cover, at the limit", set: {VE.section: 18x40, VE.bars: 6Ø10}, expect: pass, limit: 6}
    - {name: "too deep for four with any cover, just past it", set: {VE.section: 18x40, VE.bars: 4Ø10}, expect: fail, limit: 6}
    - {name: a stated spacing that the section belies, set: {VE.section: 18x40, VE.barSpacing: 150}, expect: fail, limit: 6}
  tie-beam-least-bars:
    - {name: at the limit, set: {VE.bars: 4Ø8}, expect: pass, limit: 8}
    - {name: just past it, set: {VE.bars: 4Ø6}, expect: fail, limit: 8}
    - {name: no bars, set: {VE.bars: ~}, expect: missing}
    - {name: zone 3, set: {project.zone: 3, VE.bars: 4Ø6}, expect: fail, limit: 8}
    - {name: "zone 2, at the limit", set: {project.zone: 2, VE.bars: 4Ø6}, expect: pass, limit: 6}
    - {name: "zone 2, just past it", set: {project.zone: 2, VE.bars: 4Ø4.2}, expect: fail, limit: 6}
    - {name: two of the four too thin, set: {VE.bars: 2Ø12+2Ø6}, expect: fail, limit: 8}
    - {name: thinner bars added to four, set: {VE.bars: 4Ø8+2Ø6}, expect: pass, actual: 4, limit: 4}
    - {name: only two of six are thick enough, set: {VE.bars: 2Ø12+4Ø6}, expect: fail, actual: 2, limit: 4}
    - {name: three diameters, set: {VE.bars: 2Ø12+2Ø8+2Ø6}, expect: review}
    - {name: many thin ones, set: {VE.bars: 8Ø6}, expect: fail, limit: 8}
    - {name: three thick ones, set: {VE.bars: 3Ø12}, expect: fail, limit: 4}
    - {name: none, set: {VE.bars: "-"}, expect: fail}
  tie-beam-least-steel:
    - {name: "zone 4, one storey", expect: pass, limit: 150}
    - {name: "at 201.06 mm², at the limit", set: {VE.bars: 4Ø8, M1.thickness: 241}, expect: pass}
    - {name: "at 201.06 mm², just past it", set: {VE.bars: 4Ø8, M1.thickness: 242}, expect: fail}
    - {name: the lower of two storeys, set: {project.storeys: 2, VE.bars: 4Ø8}, expect: fail, limit: 227.14}
    - {name: the upper of two, add: {level: [{id: PA, height: 3}]}, set: {project.storeys: 2, M1.level: PA, VE.bars: 4Ø8}, expect: pass, limit: 150}
    - {name: the lowest of three, set: {project.storeys: 3}, expect: pass, limit: 304.29}
    - {name: the middle of three, add: {level: [{id: PA, height: 3}]}, set: {project.storeys: 3, M1.level: PA}, expect: pass, limit: 227.14}
    - {name: zone 2, set: {project.zone: 2, VE.bars: 4Ø6}, expect: pass, limit: 107.14}
    - {name: "zone 2, k = 1", set: {project.zone: 2, project.storeys: 2, VE.bars: 4Ø6}, expect: fail, limit: 162.86}
    - {name: "shared by two storeys, at the lower", add: {level: [{id: PA, height: 3}], wall: [{like: M1, id: M2}], panel: [{like: P1, id: P2, wall: M2}]}, set: {project.storeys: 2, M1.level: PA, VE.bars: 4Ø8}, expect: fail, element: VE, limit: 227.14}
    - {name: 200 mm may include render, set: {project.storeys: 3, U.width: 180, M1.thickness: 200}, expect: review}
    - {name: the force comes from a truss, set: {VE.axial: 40}, expect: none}
    - {name: no steel, set: {VE.steel: ~}, expect: missing}
    - {name: no level, set: {project.storeys: 2, M1.level: ~}, expect: missing}
  tie-beam-stirrup-hooks:
    - {name: at the limit, set: {VE.hookExtension: 70, VE.hookAngle: 135}, expect: pass}
    - {name: just past it, set: {VE.hookExtension: 70, VE.hookAngle: 134}, expect: fail}
    - {name: no hookAngle, set: {VE.hookExtension: 70, VE.hookAngle: ~}, expect: missing}
    - {name: no such column, set: {VE.hookExtension: 70}, expect: unchecked}
    - {name: "ten diameters, at the limit", set: {VE.hookAngle: 180, VE.criticalStirrups: Ø8 c/9, VE.hookExtension: 80}, expect: pass}
    - {name: "ten diameters, just past it", set: {VE.hookAngle: 180, VE.criticalStirrups: Ø8 c/9, VE.hookExtension: 79}, expect: fail}
  tie-beam-stirrup-diameter:
    - {name: at the limit, set: {VE.stirrups: Ø6 c/18}, expect: pass, limit: 6}
    - {name: just past it, set: {VE.stirrups: Ø5.9 c/18}, expect: fail, limit: 6}
    - {name: no stirrups, set: {VE.stirrups: ~}, expect: missing}
    - {name: "k = 2, at the limit", set: {project.storeys: 3, VE.stirrups: Ø6 c/150mm}, expect: pass}
    - {name: "k = 2, just past it", set: {project.storeys: 3, VE.stirrups: Ø6 c/151mm}, expect: fail}
    - {name: k = 3, set: {project.storeys: 4}, expect: fail, limit: 9}
    - {name: the top of three storeys, add: {level: [{id: P1, height: 3}, {id: P2, height: 3}]}, set: {project.storeys: 3, M1.level: P2}, expect: pass, limit: 6}
    - {name: none, set: {VE.stirrups: "-"}, expect: fail, limit: 6}
  tie-beam-stirrup-spacing:
    - {name: at the limit, set: {VE.stirrups: Ø6 c/180mm}, expect: pass, limit: 180}
    - {name: just past it, set: {VE.stirrups: Ø6 c/181mm}, expect: fail, limit: 180}
    - {name: no stirrups, set: {VE.stirrups: ~}, expect: missing}
    - {name: "200 mm, at the limit", set: {VE.section: 25x25, VE.stirrups: Ø6 c/200mm}, expect: pass, limit: 200}
    - {name: "200 mm, just past it", set: {VE.section: 25x25, VE.stirrups: Ø6 c/201mm}, expect: fail, limit: 200}
    - {name: none, set: {VE.stirrups: "-"}, expect: fail}
  unused-tie-beam-stirrups:
    - {name: at the limit, remove: [panel], set: {VE.stirrups: Ø6 c/18}, expect: pass, limit: 6}
    - {name: just past it, remove: [panel], set: {VE.stirrups: Ø4.2 c/18}, expect: fail, limit: 6}
    - {name: no stirrups, remove: [panel], set: {VE.stirrups: ~}, expect: missing}
    - {name: used only by a wall that is not confined, set: {M1.type: reinforced, VE.stirrups: Ø4.2 c/18}, expect: fail}
    - {name: in use, expect: none}
  tie-beam-critical-zone:
    - {name: at the limit, set: {VE.criticalLength: 60}, expect: pass, limit: 600}
    - {name: just past it, set: {VE.criticalLength: 59.9}, expect: fail, limit: 600}
    - {name: no criticalLength, set: {VE.criticalLength: ~}, expect: missing}
  tie-beam-critical-diameter:
    - {name: at the limit, set: {VE.criticalStirrups: Ø6 c/9}, expect: pass, limit: 6}
    - {name: just past it, set: {VE.criticalStirrups: Ø5.9 c/9}, expect: fail, limit: 6}
    - {name: no criticalStirrups, set: {VE.criticalStirrups: ~}, expect: missing}
    - {name: "k = 1, at the limit", set: {project.storeys: 2, VE.criticalStirrups: Ø6 c/100mm}, expect: pass}
    - {name: "k = 1, just past it", set: {project.storeys: 2, VE.criticalStirrups: Ø6 c/101mm}, expect: fail}
    - {name: k = 2, set: {project.storeys: 3}, expect: fail, limit: 7.2}
    - {name: none, set: {VE.criticalStirrups: "-"}, expect: fail, limit: 6}
  tie-beam-critical-spacing:
    - {name: at the limit, set: {VE.criticalStirrups: Ø6 c/90mm}, expect: pass, limit: 90}
    - {name: just past it, set: {VE.criticalStirrups: Ø6 c/91mm}, expect: fail, limit: 90}
    - {name: no criticalStirrups, set: {VE.criticalStirrups: ~}, expect: missing}
    - {name: "100 mm, at the limit", set: {VE.section: 25x25, VE.criticalStirrups: Ø6 c/100mm}, expect: pass, limit: 100}
    - {name: "100 mm, just past it", set: {VE.section: 25x25, VE.criticalStirrups: Ø6 c/101mm}, expect: fail, limit: 100}
  unused-tie-beam-depth:
    - {name: at the limit, remove: [panel], set: {VE.section: 18x15}, expect: pass, limit: 150}
    - {name: just past it, remove: [panel], set: {VE.section: 18x14.9}, expect: fail, limit: 150}
    - {name: no section, remove: [panel], set: {VE.section: ~}, expect: missing}
    - {name: "with a solid slab, at the limit", remove: [panel], set: {project.zone: 2, VE.solidSlab: sí, VE.section: 18x10}, expect: pass, limit: 100}
    - {name: "with a solid slab, just past it", remove: [panel], set: {project.zone: 2, VE.solidSlab: sí, VE.section: 18x9.9}, expect: fail, limit: 100}
    - {name: in use, expect: none}
  unused-tie-beam-critical-stirrups:
    - {name: at the limit, remove: [panel], set: {VE.criticalStirrups: Ø6 c/9}, expect: pass, limit: 6}
    - {name: just past it, remove: [panel], set: {VE.criticalStirrups: Ø4.2 c/9}, expect: fail, limit: 6}
    - {name: no criticalStirrups, remove: [panel], set: {VE.criticalStirrups: ~}, expect: missing}
    - {name: in use, expect: none}
