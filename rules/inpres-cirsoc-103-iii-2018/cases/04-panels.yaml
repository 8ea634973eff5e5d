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
  wall-has-panels:
    - {name: one panel between the ties, expect: pass, limit: 9.0036 m2}
    - {name: half the wall is in no panel, set: {M1.length: 8.2}, expect: review}
    - {name: no sheet of panels, remove: [panel], expect: missing}
    - {name: a second wall with none, add: {wall: [{like: M1, id: M2}]}, expect: missing, element: M2}
    - {name: confined reinforced, remove: [panel], set: {M1.type: confinedReinforced}, expect: missing}
    - {name: a wall without tie columns leaves its beam unchecked, remove: [panel], set: {M1.type: noTieColumns}, expect: unchecked}
    - {name: unless it has a panel, set: {M1.type: noTieColumns, P1.column: ~}, expect: pass}
    - {name: reinforced, remove: [panel], set: {M1.type: reinforced}, expect: none}
    - {name: no wall, set: {P1.wall: ~}, expect: missing}
  panel-area:
    - {name: "zone 1, at the limit", set: {project.zone: 1, P1.length: 5, P1.height: 6.0}, expect: pass, limit: 30 m2}
    - {name: "zone 1, just past it", set: {project.zone: 1, P1.length: 5, P1.height: 6.01}, expect: fail, limit: 30 m2}
    - {name: "zone 2, at the limit", set: {project.zone: 2, P1.length: 5, P1.height: 5.0}, expect: pass, limit: 25 m2}
    - {name: "zone 2, just past it", set: {project.zone: 2, P1.length: 5, P1.height: 5.01}, expect: fail, limit: 25 m2}
    - {name: "zone 3, at the limit", set: {project.zone: 3, P1.length: 5, P1.height: 4.0}, expect: pass, limit: 20 m2}
    - {name: "zone 3, just past it", set: {project.zone: 3, P1.length: 5, P1.height: 4.01}, expect: fail, limit: 20 m2}
    - {name: "zone 4, at the limit", set: {project.zone: 4, P1.length: 5, P1.height: 4.0}, expect: pass, limit: 20 m2}
    - {name: "zone 4, just past it", set: {project.zone: 4, P1.length: 5, P1.height: 4.01}, expect: fail, limit: 20 m2}
    - {name: justified, set: {P1.height: 5.1, P1.justification: Memoria 3}, expect: review}
    - {name: a justification that is not needed, set: {P1.justification: Memoria 3}, expect: pass}
    - {name: without tie columns, set: {M1.type: noTieColumns, project.zone: 2, P1.height: 6.5}, expect: review}
    - {name: "without tie columns, within the table", set: {M1.type: noTieColumns, project.zone: 2}, expect: pass}
    - {name: of a wall that is not confined, set: {M1.type: reinforced, P1.height: 9}, expect: unchecked}
    - {name: no height, set: {P1.height: ~}, expect: missing}
    - {name: no type, set: {M1.type: ~}, expect: missing}
  panel-size:
    - {name: "zone 1, 180 mm, at the limit", set: {project.zone: 1, M1.thickness: 180, P1.length: 7}, expect: pass, limit: 7000}
    - {name: "zone 1, 180 mm, just past it", set: {project.zone: 1, M1.thickness: 180, P1.length: 7.01}, expect: fail, limit: 7000}
    - {name: "zone 1, 179 mm, at the limit", set: {project.zone: 1, M1.thickness: 179, P1.length: 4.5}, expect: pass, limit: 4500}
    - {name: "zone 1, 179 mm, just past it", set: {project.zone: 1, M1.thickness: 179, P1.length: 4.51}, expect: fail, limit: 4500}
    - {name: "zone 2, 180 mm, at the limit", set: {project.zone: 2, M1.thickness: 180, P1.length: 6}, expect: pass, limit: 6000}
    - {name: "zone 2, 180 mm, just past it", set: {project.zone: 2, M1.thickness: 180, P1.length: 6.01}, expect: fail, limit: 6000}
    - {name: "zone 2, 179 mm, at the limit", set: {project.zone: 2, M1.thickness: 179, P1.length: 4}, expect: pass, limit: 4000}
    - {name: "zone 2, 179 mm, just past it", set: {project.zone: 2, M1.thickness: 179, P1.length: 4.01}, expect: fail, limit: 4000}
    - {name: "zone 3, 180 mm, at the limit", set: {project.zone: 3, M1.thickness: 180, P1.length: 5}, expect: pass, limit: 5000}
    - {name: "zone 3, 180 mm, just past it", set: {project.zone: 3, M1.thickness: 180, P1.length: 5.01}, expect: fail, limit: 5000}
    - {name: "zone 3, 179 mm, at the limit", set: {project.zone: 3, M1.thickness: 179, P1.length: 4}, expect: pass, limit: 4000}
    - {name: "zone 3, 179 mm, just past it", set: {project.zone: 3, M1.thickness: 179, P1.length: 4.01}, expect: fail, limit: 4000}
    - {name: "zone 4, 180 mm, at the limit", set: {project.zone: 4, M1.thickness: 180, P1.length: 5}, expect: pass, limit: 5000}
    - {name: "zone 4, 180 mm, just past it", set: {project.zone: 4, M1.thickness: 180, P1.length: 5.01}, expect: fail, limit: 5000}
    - {name: "zone 4, 179 mm, at the limit", set: {project.zone: 4, M1.thickness: 179, P1.length: 4}, expect: pass, limit: 4000}
    - {name: "zone 4, 179 mm, just past it", set: {project.zone: 4, M1.thickness: 179, P1.length: 4.01}, expect: fail, limit: 4000}
    - {name: "the height, at the limit", set: {P1.height: 5}, expect: pass, limit: 5000}
    - {name: "the height, just past it", set: {P1.height: 5.01}, expect: fail, limit: 5000}
    - {name: justified, set: {P1.length: 5.1, P1.justification: Memoria 3}, expect: review}
    - {name: 180 mm may include render, set: {U.width: 170, P1.length: 4.5}, expect: review}
    - {name: without tie columns, set: {M1.type: noTieColumns, project.zone: 2, P1.length: 6.1}, expect: review}
    - {name: no length, set: {P1.length: ~}, expect: missing}
  tie-column-spacing:
    - {name: at the limit, set: {M1.height: 2.4, P1.length: 4.8}, expect: pass, limit: 4800}
    - {name: just past it, set: {M1.height: 2.4, P1.length: 4.81}, expect: fail, limit: 4800}
    - {name: no length, set: {M1.height: 2.4, P1.length: ~}, expect: missing}
    - {name: no justification will do, set: {M1.height: 1.9, P1.justification: Memoria 3}, expect: fail}
    - {name: without tie columns, set: {M1.type: noTieColumns}, expect: none}
  tie-beam-spacing:
    - {name: at the limit, set: {P1.length: 2, P1.height: 3}, expect: pass, limit: 3000}
    - {name: just past it, set: {P1.length: 2, P1.height: 3.01}, expect: fail, limit: 3000}
    - {name: no height, set: {P1.length: 2, P1.height: ~}, expect: missing}
    - {name: "a reinforced joint, at the limit", set: {P1.length: 1.5, P1.midJoint: 4Ø10}, expect: pass, limit: 314.16}
    - {name: "a reinforced joint, just past it", set: {P1.length: 1.5, P1.midJoint: 11Ø6}, expect: fail, limit: 314.16}
    - {name: a dash is no joint, set: {P1.length: 1.5, P1.midJoint: "-"}, expect: fail, limit: 2250}
  tie-beams-at-floors:
    - {name: both, set: {M1.beamAtFoot: sí, M1.beamAtTop: sí}, expect: pass}
    - {name: none at the foot, set: {M1.beamAtFoot: "no"}, expect: fail}
    - {name: none at the top of a reinforced wall, set: {M1.type: reinforced, M1.beamAtFoot: sí, M1.beamAtTop: "no"}, expect: fail}
    - {name: no beamAtTop, set: {M1.beamAtFoot: sí, M1.beamAtTop: ~}, expect: missing}
    - {name: no such columns, expect: unchecked}
  gable-beam:
    - {name: at 15°, set: {M1.slope: 15, M1.eavesBeam: "no"}, expect: none}
    - {name: just over, set: {M1.slope: 15.1, M1.eavesBeam: "no"}, expect: fail}
    - {name: with the beam, set: {M1.slope: 30, M1.eavesBeam: sí}, expect: pass}
    - {name: a slope and no word of the beam, set: {M1.slope: 30}, expect: missing}
    - {name: no beam and no word of the slope, set: {M1.eavesBeam: "no"}, expect: missing}
    - {name: 7.1 spares a reinforced wall, set: {M1.type: reinforced, M1.slope: 30}, expect: none}
    - {name: no such columns, expect: unchecked}
  tie-columns-at-ends:
    - {name: with them, set: {M1.endColumns: sí}, expect: pass}
    - {name: without, set: {M1.endColumns: "no"}, expect: fail}
    - {name: no endColumns, set: {M1.endColumns: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
  confined-wall-shear:
    # Ag = 756 000 mm², f'v = 0.22 MPa.
    - {name: "[4-5], within it", set: {M1.seismicShear: 165}, expect: pass, limit: 165.06 kN}
    - {name: "[4-5], just over", set: {M1.seismicShear: 165.1}, expect: fail, limit: 165.06 kN}
    - {name: "no compression, within it", set: {M1.leastSeismicAxial: 0, M1.seismicShear: 133}, expect: pass, limit: 133.06 kN}
    - {name: "no compression, just over", set: {M1.leastSeismicAxial: 0, M1.seismicShear: 133.1}, expect: fail, limit: 133.06 kN}
    - {name: "capped at 2 f'v Ag, within it", set: {M1.leastSeismicAxial: 900, M1.seismicShear: 266.1}, expect: pass, limit: 266.11 kN}
    - {name: "capped at 2 f'v Ag, just over", set: {M1.leastSeismicAxial: 900, M1.seismicShear: 266.2}, expect: fail, limit: 266.11 kN}
    - {name: tension lowers it, set: {M1.leastSeismicAxial: -100}, expect: pass, limit: 101.06 kN}
    - {name: tension leaves nothing, set: {M1.leastSeismicAxial: -500}, expect: fail, limit: 0}
    - {name: a lower declared f'v, set: {M1.fv: 0.2}, expect: pass, limit: 152.96 kN}
    - {name: an unsupported f'v is not used, set: {M1.fv: 0.5}, expect: pass, limit: 165.06 kN}
    - {name: joint bars add nothing, set: {M1.type: confinedReinforced, M1.jointBars: 2Ø6 c/40}, expect: pass, limit: 165.06 kN}
    - {name: it holds only if 180 mm has no render, set: {U.width: 170, M1.seismicShear: 160}, expect: review}
    - {name: mortar NA holds in one printing, set: {MO.type: NA, M1.seismicShear: 90}, expect: review}
    - {name: no seismicShear, set: {M1.seismicShear: ~}, expect: missing}
    - {name: no leastSeismicAxial, set: {M1.leastSeismicAxial: ~}, expect: missing}
  tie-beam-tension:
    # 4.1.3: Vu is 50 kN.
    - {name: one panel takes it all, expect: pass, actual: 50 kN}
    - {name: 4 m and 2 m share it by length, add: {panel: [{like: P1, id: P2, length: 2, height: 3}]}, set: {M1.length: 6.2}, expect: pass, actual: 33.333 kN}
    - {name: two stacked panels each take it all, add: {panel: [{like: P1, id: P2, length: 4, height: 0.9}]}, set: {P1.height: 2.1}, expect: pass, actual: 50 kN}
    - {name: a whole panel beside two stacked ones, add: {panel: [{like: P1, id: P2, length: 4, height: 1.5}, {like: P1, id: P3, length: 4, height: 1.5}]}, set: {M1.length: 8.2}, expect: pass, actual: 25 kN}
    - {name: panels longer than their wall do not thin it out, add: {panel: [{like: P1, id: P2, length: 4, height: 3}]}, set: {M1.length: 6}, expect: pass, actual: 33.333 kN}
