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
  tie-column-width:
    - {name: at the limit, set: {CE.section: 18x20}, expect: pass, limit: 180}
    - {name: just past it, set: {CE.section: 17.9x20}, expect: fail, limit: 180}
    - {name: no section, set: {CE.section: ~}, expect: missing}
    - {name: "shared, at the thicker wall", add: {wall: [{like: M1, id: M2, thickness: 190}], panel: [{like: P1, id: P2, wall: M2}]}, expect: fail, element: CE, limit: 190}
    - {name: 190 mm may include render, set: {U.width: 180, M1.thickness: 190}, expect: review}
    - {name: round, set: {CE.section: Ø20}, expect: fail}
    - {name: inside blocks, set: {CE.inBlock: sí, U.type: BHPH, CE.section: 12x12}, expect: none}
    - {name: a wall without tie columns, set: {M1.type: noTieColumns, P1.column: ~}, expect: none}
  tie-column-depth:
    - {name: at the limit, set: {CE.section: 18x15}, expect: pass, limit: 150}
    - {name: just past it, set: {CE.section: 18x14.9}, expect: fail, limit: 150}
    - {name: no section, set: {CE.section: ~}, expect: missing}
    - {name: "two thirds of the thickness, at the limit", set: {M1.thickness: 270, CE.section: 27x18}, expect: pass, limit: 180}
    - {name: "two thirds of the thickness, just past it", set: {M1.thickness: 270, CE.section: 27x17.9}, expect: fail, limit: 180}
  narrow-tie-column:
    - {name: at the limit, set: {M1.thickness: 270, CE.section: 18x30}, expect: pass, limit: 180}
    - {name: just past it, set: {M1.thickness: 270, CE.section: 17.9x30}, expect: fail, limit: 180}
    - {name: no section, set: {M1.thickness: 270, CE.section: ~}, expect: missing}
    - {name: "the area, at the limit", set: {M1.thickness: 270, CE.section: 20x24.3}, expect: pass, limit: 48600}
    - {name: "the area, just past it", set: {M1.thickness: 270, CE.section: 20x24.2}, expect: fail, limit: 48600}
    - {name: as wide as the wall, expect: none}
  tie-column-in-block-use:
    - {name: at the limit, set: {CE.inBlock: sí, U.type: BHPH, project.height: 4}, expect: pass, limit: 4000}
    - {name: just past it, set: {CE.inBlock: sí, U.type: BHPH, project.height: 4.01}, expect: fail, limit: 4000}
    - {name: no height, set: {CE.inBlock: sí, U.type: BHPH, project.height: ~}, expect: missing}
    - {name: "zone 2, at the limit", set: {CE.inBlock: sí, U.type: BHPH, project.zone: 2, project.height: 6.5}, expect: pass, limit: 6500}
    - {name: "zone 2, just past it", set: {CE.inBlock: sí, U.type: BHPH, project.zone: 2, project.height: 6.51}, expect: fail, limit: 6500}
    - {name: group A, set: {CE.inBlock: sí, U.type: BHPH, project.group: A}, expect: fail}
    - {name: group C, set: {CE.inBlock: sí, U.type: BHPH, project.group: C}, expect: review}
    - {name: solid bricks, set: {CE.inBlock: sí}, expect: fail}
    - {name: of full section, expect: none}
  tie-column-in-block-section:
    - {name: at the limit, set: {CE.inBlock: sí, U.type: BHPH, CE.section: 12x13}, expect: pass, limit: 120}
    - {name: just past it, set: {CE.inBlock: sí, U.type: BHPH, CE.section: 11.9x13}, expect: fail, limit: 120}
    - {name: no section, set: {CE.inBlock: sí, U.type: BHPH, CE.section: ~}, expect: missing}
    - {name: "round, at the limit", set: {CE.inBlock: sí, U.type: BHPH, CE.section: Ø14}, expect: pass, limit: 140}
    - {name: "round, just past it", set: {CE.inBlock: sí, U.type: BHPH, CE.section: Ø13.9}, expect: fail, limit: 140}
    - {name: "half the full section, at the limit", set: {CE.inBlock: sí, U.type: BHPH, M1.thickness: 270, CE.section: 15x16.2}, expect: pass, limit: 24300}
    - {name: "half the full section, just past it", set: {CE.inBlock: sí, U.type: BHPH, M1.thickness: 270, CE.section: 15x16.1}, expect: fail, limit: 24300}
  tie-column-area:
    - {name: at the limit, set: {M1.seismicShear: 144}, expect: pass, limit: 36000}
    - {name: just past it, set: {M1.seismicShear: 144.1}, expect: fail, limit: 36000}
    - {name: no seismicShear, set: {M1.seismicShear: ~}, expect: missing}
  tie-column-tension:
    # Nuc = (1 + 0.25 k) × Vup × 3 / 4.
    - {name: one storey, expect: pass, actual: 37.5 kN, limit: 118.75 kN}
    - {name: at the limit, set: {M1.seismicShear: 158.3}, expect: pass, limit: 118.75 kN}
    - {name: just past it, set: {M1.seismicShear: 158.4}, expect: fail, limit: 118.75 kN}
    - {name: the lower of two, set: {project.storeys: 2}, expect: pass, actual: 46.875 kN}
    - {name: the upper of two, add: {level: [{id: PA, height: 3}]}, set: {project.storeys: 2, M1.level: PA}, expect: pass, actual: 37.5 kN}
    - {name: "shared, at the slender panel", add: {panel: [{like: P1, id: P2, length: 1}]}, set: {M1.length: 5.2, M1.seismicShear: 200}, expect: fail, element: CE, actual: 120 kN}
    - {name: "from a truss, within it", set: {CE.axial: 118.7}, expect: pass, limit: 118.75 kN}
    - {name: "from a truss, just over", set: {CE.axial: 118.8}, expect: fail, limit: 118.75 kN}
    - {name: no height, set: {P1.height: ~}, expect: missing}
  tie-column-bar-layout:
    - {name: at the limit, set: {CE.bars: 4Ø10}, expect: pass, limit: 4}
    - {name: just past it, set: {CE.bars: 3Ø12}, expect: fail, limit: 4}
    - {name: no bars, set: {CE.bars: ~}, expect: missing}
    - {name: "the spacing stated, at the limit", set: {CE.section: 18x30, CE.barSpacing: 200}, expect: pass}
    - {name: "the spacing stated, just past it", set: {CE.section: 18x30, CE.barSpacing: 201}, expect: fail}
    - {name: it depends on the cover, set: {CE.section: 18x30}, expect: unchecked}
    - {name: "too deep for four with any cover, at the limit", set: {CE.section: 18x40, CE.bars: 6Ø10}, expect: pass, limit: 6}
    - {name: "too deep for four with any cover, just past it", set: {CE.section: 18x40, CE.bars: 4Ø10}, expect: fail, limit: 6}
    - {name: a stated spacing that the section belies, set: {CE.section: 18x40, CE.barSpacing: 150}, expect: fail, limit: 6}
  tie-column-least-bars:
    - {name: at the limit, set: {CE.bars: 4Ø8}, expect: pass, limit: 8}
    - {name: just past it, set: {CE.bars: 4Ø6}, expect: fail, limit: 8}
    - {name: no bars, set: {CE.bars: ~}, expect: missing}
    - {name: zone 3, set: {project.zone: 3, CE.bars: 4Ø6}, expect: fail, limit: 8}
    - {name: "zone 2, at the limit", set: {project.zone: 2, CE.bars: 4Ø6}, expect: pass, limit: 6}
    - {name: "zone 2, just past it", set: {project.zone: 2, CE.bars: 4Ø4.2}, expect: fail, limit: 6}
    - {name: two of the four too thin, set: {CE.bars: 2Ø12+2Ø6}, expect: fail, limit: 8}
    - {name: thinner bars added to four, set: {CE.bars: 4Ø8+2Ø6}, expect: pass, actual: 4, limit: 4}
    - {name: only two of six are thick enough, set: {CE.bars: 2Ø12+4Ø6}, expect: fail, actual: 2, limit: 4}
    - {name: three diameters, set: {CE.bars: 2Ø12+2Ø8+2Ø6}, expect: review}
    - {name: many thin ones, set: {CE.bars: 8Ø6}, expect: fail, limit: 8}
    - {name: three thick ones, set: {CE.bars: 3Ø12}, expect: fail, limit: 4}
    - {name: none, set: {CE.bars: "-"}, expect: fail}
  tie-column-least-steel:
    - {name: "zone 4, one storey", expect: pass, limit: 150}
    - {name: "at 201.06 mm², at the limit", set: {CE.bars: 4Ø8, M1.thickness: 241}, expect: pass}
    - {name: "at 201.06 mm², just past it", set: {CE.bars: 4Ø8, M1.thickness: 242}, expect: fail}
    - {name: the lower of two storeys, set: {project.storeys: 2, CE.bars: 4Ø8}, expect: fail, limit: 227.14}
    - {name: the upper of two, add: {level: [{id: PA, height: 3}]}, set: {project.storeys: 2, M1.level: PA, CE.bars: 4Ø8}, expect: pass, limit: 150}
    - {name: the lowest of three, set: {project.storeys: 3}, expect: pass, limit: 304.29}
    - {name: the middle of three, add: {level: [{id: PA, height: 3}]}, set: {project.storeys: 3, M1.level: PA}, expect: pass, limit: 227.14}
    - {name: zone 2, set: {project.zone: 2, CE.bars: 4Ø6}, expect: pass, limit: 107.14}
    - {name: "zone 2, k = 1", set: {project.zone: 2, project.storeys: 2, CE.bars: 4Ø6}, expect: fail, limit: 162.86}
    - {name: "shared by two storeys, at the lower", add: {level: [{id: PA, height: 3}], wall: [{like: M1, id: M2}], panel: [{like: P1, id: P2, wall: M2}]}, set: {project.storeys: 2, M1.level: PA, CE.bars: 4Ø8}, expect: fail, element: CE, limit: 227.14}
    - {name: 200 mm may include render, set: {project.storeys: 3, U.width: 180, M1.thickness: 200}, expect: review}
    - {name: the force comes from a truss, set: {CE.axial: 40}, expect: none}
    - {name: no steel, set: {CE.steel: ~}, expect: missing}
    - {name: no level, set: {project.storeys: 2, M1.level: ~}, expect: missing}
  tie-column-stirrup-hooks:
    - {name: at the limit, set: {CE.hookExtension: 70, CE.hookAngle: 135}, expect: pass}
    - {name: just past it, set: {CE.hookExtension: 70, CE.hookAngle: 134}, expect: fail}
    - {name: no hookAngle, set: {CE.hookExtension: 70, CE.hookAngle: ~}, expect: missing}
    - {name: no such column, set: {CE.hookExtension: 70}, expect: unchecked}
    - {name: "ten diameters, at the limit", set: {CE.hookAngle: 180, CE.criticalStirrups: Ø8 c/9, CE.hookExtension: 80}, expect: pass}
    - {name: "ten diameters, just past it", set: {CE.hookAngle: 180, CE.criticalStirrups: Ø8 c/9, CE.hookExtension: 79}, expect: fail}
  tie-column-stirrup-diameter:
    - {name: at the limit, set: {CE.stirrups: Ø6 c/18}, expect: pass, limit: 6}
    - {name: just past it, set: {CE.stirrups: Ø5.9 c/18}, expect: fail, limit: 6}
    - {name: no stirrups, set: {CE.stirrups: ~}, expect: missing}
    - {name: "k = 2, at the limit", set: {project.storeys: 3, CE.stirrups: Ø6 c/150mm}, expect: pass}
    - {name: "k = 2, just past it", set: {project.storeys: 3, CE.stirrups: Ø6 c/151mm}, expect: fail}
    - {name: k = 3, set: {project.storeys: 4}, expect: fail, limit: 9}
    - {name: the top of three storeys, add: {level: [{id: P1, height: 3}, {id: P2, height: 3}]}, set: {project.storeys: 3, M1.level: P2}, expect: pass, limit: 6}
    - {name: none, set: {CE.stirrups: "-"}, expect: fail, limit: 6}
  tie-column-stirrup-spacing:
    - {name: at the limit, set: {CE.stirrups: Ø6 c/180mm}, expect: pass, limit: 180}
    - {name: just past it, set: {CE.stirrups: Ø6 c/181mm}, expect: fail, limit: 180}
    - {name: no stirrups, set: {CE.stirrups: ~}, expect: missing}
    - {name: "200 mm, at the limit", set: {CE.section: 25x25, CE.stirrups: Ø6 c/200mm}, expect: pass, limit: 200}
    - {name: "200 mm, just past it", set: {CE.section: 25x25, CE.stirrups: Ø6 c/201mm}, expect: fail, limit: 200}
    - {name: none, set: {CE.stirrups: "-"}, expect: fail}
  unused-tie-column-stirrups:
    - {name: at the limit, remove: [panel], set: {CE.stirrups: Ø6 c/18}, expect: pass, limit: 6}
    - {name: just past it, remove: [panel], set: {CE.stirrups: Ø4.2 c/18}, expect: fail, limit: 6}
    - {name: no stirrups, remove: [panel], set: {CE.stirrups: ~}, expect: missing}
    - {name: used only by a wall that is not confined, set: {M1.type: reinforced, CE.stirrups: Ø4.2 c/18}, expect: fail}
    - {name: in use, expect: none}
  tie-column-critical-zone:
    - {name: at the limit, set: {P1.height: 2.5, CE.criticalLength: 60}, expect: pass, limit: 600}
    - {name: just past it, set: {P1.height: 2.5, CE.criticalLength: 59.9}, expect: fail, limit: 600}
    - {name: no criticalLength, set: {P1.height: 2.5, CE.criticalLength: ~}, expect: missing}
    - {name: "a fifth of Ho, at the limit", set: {P1.height: 3.5, CE.criticalLength: 70}, expect: pass, limit: 700}
    - {name: "a fifth of Ho, just past it", set: {P1.height: 3.5, CE.criticalLength: 69.9}, expect: fail, limit: 700}
    - {name: "twice hc, at the limit", set: {CE.section: 18x40, CE.criticalLength: 80}, expect: pass, limit: 800}
    - {name: "twice hc, just past it", set: {CE.section: 18x40, CE.criticalLength: 79.9}, expect: fail, limit: 800}
    - {name: "shared, at the taller panel", add: {panel: [{like: P1, id: P2, length: 4, height: 4}]}, expect: fail, element: CE, limit: 800}
  tie-column-shear:
    - {name: "Vup / 2, at the limit", set: {M1.seismicShear: 84.4}, expect: pass, limit: 42.223 kN}
    - {name: "Vup / 2, just past it", set: {M1.seismicShear: 84.5}, expect: fail, limit: 42.223 kN}
    - {name: hc is the side in the plane, set: {CE.section: 18x30}, expect: pass, actual: 25 kN, limit: 63.335 kN}
    - {name: none, set: {CE.criticalStirrups: "-"}, expect: fail}
    - {name: no criticalStirrups, set: {CE.criticalStirrups: ~}, expect: missing}
  tie-column-critical-steel:
    - {name: at the limit, set: {CE.criticalStirrups: Ø6 c/90mm}, expect: pass, limit: 6.2832 cm2/m}
    - {name: just past it, set: {CE.criticalStirrups: Ø6 c/91mm}, expect: fail, limit: 6.2832 cm2/m}
    - {name: no criticalStirrups, set: {CE.criticalStirrups: ~}, expect: missing}
    - {name: "k = 2 asks for 7.2 mm, at the limit", set: {project.storeys: 3, CE.criticalStirrups: Ø8 c/111mm}, expect: pass, limit: 9.0478 cm2/m}
    - {name: "k = 2 asks for 7.2 mm, just past it", set: {project.storeys: 3, CE.criticalStirrups: Ø8 c/112mm}, expect: fail, limit: 9.0478 cm2/m}
    - {name: a wide column, set: {CE.section: 25x25, CE.criticalStirrups: Ø6 c/10}, expect: pass, limit: 5.6549 cm2/m}
  tie-column-critical-diameter:
    - {name: at the limit, set: {CE.criticalStirrups: Ø6 c/9}, expect: pass, limit: 6}
    - {name: just past it, set: {CE.criticalStirrups: Ø5.9 c/9}, expect: fail, limit: 6}
    - {name: no criticalStirrups, set: {CE.criticalStirrups: ~}, expect: missing}
  tie-column-critical-spacing:
    - {name: at the limit, set: {CE.section: 18x15, CE.criticalStirrups: Ø6 c/75mm}, expect: pass, limit: 75}
    - {name: just past it, set: {CE.section: 18x15, CE.criticalStirrups: Ø6 c/76mm}, expect: fail, limit: 75}
    - {name: no criticalStirrups, set: {CE.section: 18x15, CE.criticalStirrups: ~}, expect: missing}
    - {name: "100 mm, whatever the width, at the limit", set: {CE.section: 15x25, CE.criticalStirrups: Ø6 c/100mm}, expect: pass, limit: 100}
    - {name: "100 mm, whatever the width, just past it", set: {CE.section: 15x25, CE.criticalStirrups: Ø6 c/101mm}, expect: fail, limit: 100}
  unused-tie-column-depth:
    - {name: at the limit, remove: [panel], set: {CE.section: 18x15}, expect: pass, limit: 150}
    - {name: just past it, remove: [panel], set: {CE.section: 18x14.9}, expect: fail, limit: 150}
    - {name: no section, remove: [panel], set: {CE.section: ~}, expect: missing}
    - {name: inside blocks, remove: [panel], set: {CE.inBlock: sí, U.type: BHPH, CE.section: 12x12}, expect: unchecked}
    - {name: "in use, beside a panel with no column", add: {wall: [{like: M1, id: M2, type: noTieColumns}], panel: [{like: P1, id: P2, wall: M2, column: ~}]}, expect: none}
    - {name: "unused, beside a panel with no column", set: {M1.type: noTieColumns, P1.column: ~, CE.section: 18x14.9}, expect: fail, limit: 150}
  unused-tie-column-critical-zone:
    - {name: at the limit, remove: [panel], set: {CE.criticalLength: 60}, expect: pass, limit: 600}
    - {name: just past it, remove: [panel], set: {CE.criticalLength: 59.9}, expect: fail, limit: 600}
    - {name: no criticalLength, remove: [panel], set: {CE.criticalLength: ~}, expect: missing}
    - {name: "twice hc, at the limit", remove: [panel], set: {CE.section: 18x40, CE.criticalLength: 80}, expect: pass, limit: 800}
    - {name: "twice hc, just past it", remove: [panel], set: {CE.section: 18x40, CE.criticalLength: 79.9}, expect: fail, limit: 800}
    - {name: in use, expect: none}
