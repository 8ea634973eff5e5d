schedule:
  project: {zone: 4, group: B, storeys: 1, height: 3}
  level: [{id: PB, height: 3}]
  unit: [{id: U, type: LCM, grossStrength: 5, length: 250, width: 120, netArea: 100}]
  mortar: [{id: MO, type: I, mix: "1:1/2:4"}]
  wall:
    - {id: M1, level: PB, type: confined, location: interior, unit: U, mortar: MO, length: 4.2, height: 3, thickness: 180, bracedEdges: 2}
rules:
  non-bearing-wall-earthquake:
    - {name: at the limit, set: {M1.type: nonBearing, M1.seismicShear: 0}, expect: pass}
    - {name: just past it, set: {M1.type: nonBearing, M1.seismicShear: 0.1}, expect: fail}
    - {name: no shear stated, set: {M1.type: nonBearing}, expect: none}
    - {name: no type, set: {M1.seismicShear: 5, M1.type: ~}, expect: missing}
  wall-class:
    - {name: confined, set: {M1.type: confined}, expect: pass}
    - {name: confinedReinforced, set: {M1.type: confinedReinforced}, expect: pass}
    - {name: noTieColumns, set: {M1.type: noTieColumns}, expect: pass}
    - {name: reinforced, set: {M1.type: reinforced}, expect: pass}
    - {name: plain, set: {M1.type: plain}, expect: fail}
    - {name: a partition, set: {M1.type: nonBearing}, expect: none}
    - {name: no type, set: {M1.type: ~}, expect: missing}
  wall-without-tie-columns:
    - {name: "interior, of brick, in zone 2", set: {M1.type: noTieColumns, project.zone: 2}, expect: pass}
    - {name: in zone 3, set: {M1.type: noTieColumns, project.zone: 3}, expect: fail}
    - {name: on the perimeter, set: {M1.type: noTieColumns, project.zone: 2, M1.location: perimeter}, expect: fail}
    - {name: of blocks, set: {M1.type: noTieColumns, project.zone: 2, U.type: BHPC}, expect: fail}
    - {name: no location, set: {M1.type: noTieColumns, project.zone: 2, M1.location: ~}, expect: missing}
    - {name: confined, expect: none}
  wall-type-and-unit:
    - {name: M.1 of LCM, set: {M1.type: M.1, U.type: LCM}, expect: pass}
    - {name: M.2 of LCM, set: {M1.type: M.2, U.type: LCM}, expect: pass}
    - {name: M.3 of LCM, set: {M1.type: M.3, U.type: LCM}, expect: pass}
    - {name: M.4 of BHPC, set: {M1.type: M.4, U.type: BHPC}, expect: pass}
    - {name: M.5 of BHPC, set: {M1.type: M.5, U.type: BHPC}, expect: pass}
    - {name: M.6 of BHPC, set: {M1.type: M.6, U.type: BHPC}, expect: pass}
    - {name: M.7 of BHPH, set: {M1.type: M.7, U.type: BHPH}, expect: pass}
    - {name: M.8 of BHPH, set: {M1.type: M.8, U.type: BHPH}, expect: pass}
    - {name: M.9 of BHPH, set: {M1.type: M.9, U.type: BHPH}, expect: pass}
    - {name: M.10 of LCM, set: {M1.type: M.10, U.type: LCM}, expect: pass}
    - {name: M.1 of blocks, set: {M1.type: M.1, U.type: BHPC}, expect: fail}
    - {name: M.4 of concrete, set: {M1.type: M.4, U.type: BHPH}, expect: fail}
    - {name: M.9 of bricks, set: {M1.type: M.9}, expect: fail}
    - {name: a type by name, expect: none}
    - {name: no type, set: {M1.type: M.1, U.type: ~}, expect: missing}
  wall-thickness:
    - {name: at the limit, set: {M1.thickness: 180}, expect: pass, limit: 180}
    - {name: just past it, set: {M1.thickness: 179}, expect: fail, limit: 180}
    - {name: no thickness, set: {M1.thickness: ~}, expect: missing}
    - {name: 180 mm on a 170 mm brick may include render, set: {U.width: 170}, expect: review}
    - {name: 200 mm on a 180 mm brick holds either way, set: {U.width: 180, M1.thickness: 200}, expect: pass}
    - {name: the 170 mm ladrillón, set: {U.width: 170, M1.thickness: 170}, expect: fail, limit: 180}
    - {name: 40 mm over the unit may still be render, set: {U.width: 140}, expect: review}
    - {name: 41 mm over it is not, set: {U.width: 139}, expect: pass}
    # (a)
    - {name: "M.2 in zone 4, at the limit", set: {M1.type: confinedReinforced, M1.thickness: 120}, expect: pass, limit: 120}
    - {name: "M.2 in zone 4, just past it", set: {M1.type: confinedReinforced, M1.thickness: 119}, expect: fail, limit: 120}
    - {name: group C in zone 3, set: {M1.thickness: 120, M1.type: confinedReinforced, project.group: C, project.zone: 3}, expect: pass, limit: 120}
    - {name: M.1 in zone 4, set: {M1.thickness: 120}, expect: fail, limit: 180}
    - {name: on the perimeter, set: {M1.thickness: 120, M1.type: confinedReinforced, M1.location: perimeter}, expect: fail, limit: 180}
    - {name: of blocks, set: {M1.thickness: 120, M1.type: confinedReinforced, U.type: BHPC}, expect: fail, limit: 180}
    - {name: group A, set: {M1.thickness: 120, M1.type: confinedReinforced, project.group: A}, expect: fail, limit: 180}
    - {name: two storeys, set: {M1.thickness: 120, M1.type: confinedReinforced, project.storeys: 2}, expect: fail, limit: 180}
    - {name: over 3 m, set: {M1.thickness: 120, M1.type: confinedReinforced, project.height: 3.01}, expect: fail, limit: 180}
    - {name: no group, set: {M1.thickness: 120, M1.type: confinedReinforced, project.group: ~}, expect: missing}
    # (b)
    - {name: "M.1 in zone 2, on the perimeter", set: {M1.thickness: 120, project.zone: 2, project.storeys: 2, project.height: 6, M1.location: perimeter}, expect: pass, limit: 120}
    - {name: M.2 in zone 2, set: {M1.thickness: 120, project.zone: 2, project.storeys: 2, project.height: 6, M1.type: confinedReinforced}, expect: pass, limit: 120}
    - {name: over 6 m, set: {M1.thickness: 120, project.zone: 2, project.height: 6.01}, expect: fail, limit: 180}
    - {name: three storeys, set: {M1.thickness: 120, project.zone: 2, project.storeys: 3}, expect: fail, limit: 180}
    - {name: M.3, set: {M1.thickness: 120, project.zone: 2, project.storeys: 2, project.height: 6, M1.type: reinforced}, expect: fail, limit: 180}
    - {name: M.10, set: {M1.thickness: 120, project.zone: 2, project.storeys: 2, project.height: 6, M1.type: noTieColumns}, expect: fail, limit: 180}
    - {name: M.4, set: {M1.thickness: 120, project.zone: 2, project.storeys: 2, project.height: 6, U.type: BHPC}, expect: fail, limit: 180}
    - {name: group A0, set: {M1.thickness: 120, project.zone: 2, project.storeys: 2, project.height: 6, project.group: A0}, expect: fail, limit: 180}
    - {name: a partition, set: {M1.thickness: 120, M1.type: nonBearing}, expect: none}
  thin-wall-chases:
    - {name: at the limit, set: {M1.thickness: 120, M1.chaseDepth: 0}, expect: pass}
    - {name: just past it, set: {M1.thickness: 120, M1.chaseDepth: 1}, expect: fail}
    - {name: no chaseDepth, set: {M1.thickness: 120, M1.chaseDepth: ~}, expect: missing}
    - {name: no such column, set: {M1.thickness: 120}, expect: unchecked}
    - {name: a wall of 180 mm, set: {M1.chaseDepth: 20}, expect: none}
  free-wall-length:
    - {name: at the limit, set: {M1.bracedEdges: 0, M1.height: 4.4, M1.length: 2}, expect: pass, limit: 2000}
    - {name: just past it, set: {M1.bracedEdges: 0, M1.height: 4.4, M1.length: 1.99}, expect: fail, limit: 2000}
    - {name: no length, set: {M1.bracedEdges: 0, M1.height: 4.4, M1.length: ~}, expect: missing}
    - {name: "confined, at the limit", set: {M1.bracedEdges: 0, M1.height: 2, M1.length: 1.5}, expect: pass, limit: 1500}
    - {name: "confined, just past it", set: {M1.bracedEdges: 0, M1.height: 2, M1.length: 1.49}, expect: fail, limit: 1500}
    - {name: "reinforced, at the limit", set: {M1.bracedEdges: 0, M1.height: 2, M1.type: reinforced, M1.length: 1.2}, expect: pass, limit: 1200}
    - {name: "reinforced, just past it", set: {M1.bracedEdges: 0, M1.height: 2, M1.type: reinforced, M1.length: 1.19}, expect: fail, limit: 1200}
    - {name: the other article, set: {M1.bracedEdges: 1}, expect: none}
    - {name: no bracedEdges, set: {M1.bracedEdges: ~}, expect: missing}
    - {name: a partition, set: {M1.bracedEdges: 0, M1.type: nonBearing}, expect: none}
  braced-wall-length:
    - {name: at the limit, set: {M1.bracedEdges: 1, M1.height: 5.2, M1.length: 2}, expect: pass, limit: 2000}
    - {name: just past it, set: {M1.bracedEdges: 1, M1.height: 5.2, M1.length: 1.99}, expect: fail, limit: 2000}
    - {name: no length, set: {M1.bracedEdges: 1, M1.height: 5.2, M1.length: ~}, expect: missing}
    - {name: "confined, at the limit", set: {M1.bracedEdges: 1, M1.height: 2, M1.length: 0.9}, expect: pass, limit: 900}
    - {name: "confined, just past it", set: {M1.bracedEdges: 1, M1.height: 2, M1.length: 0.89}, expect: fail, limit: 900}
    - {name: "reinforced, at the limit", set: {M1.bracedEdges: 1, M1.height: 2, M1.type: reinforced, M1.length: 0.8}, expect: pass, limit: 800}
    - {name: "reinforced, just past it", set: {M1.bracedEdges: 1, M1.height: 2, M1.type: reinforced, M1.length: 0.79}, expect: fail, limit: 800}
    - {name: the other article, set: {M1.bracedEdges: 0}, expect: none}
    - {name: no bracedEdges, set: {M1.bracedEdges: ~}, expect: missing}
    - {name: a partition, set: {M1.bracedEdges: 1, M1.type: nonBearing}, expect: none}
  building-height:
    - {name: "M.1 in zone 2, at the limit", set: {M1.type: M.1, U.type: LCM, project.zone: 2, project.height: 12.5}, expect: pass, limit: 12.5 m}
    - {name: "M.1 in zone 2, just past it", set: {M1.type: M.1, U.type: LCM, project.zone: 2, project.height: 12.51}, expect: fail, limit: 12.5 m}
    - {name: "M.1 in zone 3, at the limit", set: {M1.type: M.1, U.type: LCM, project.zone: 3, project.height: 9.5}, expect: pass, limit: 9.5 m}
    - {name: "M.1 in zone 3, just past it", set: {M1.type: M.1, U.type: LCM, project.zone: 3, project.height: 9.51}, expect: fail, limit: 9.5 m}
    - {name: "M.2 in zone 2, at the limit", set: {M1.type: M.2, U.type: LCM, project.zone: 2, project.height: 15.5}, expect: pass, limit: 15.5 m}
    - {name: "M.2 in zone 2, just past it", set: {M1.type: M.2, U.type: LCM, project.zone: 2, project.height: 15.51}, expect: fail, limit: 15.5 m}
    - {name: "M.2 in zone 3, at the limit", set: {M1.type: M.2, U.type: LCM, project.zone: 3, project.height: 12.5}, expect: pass, limit: 12.5 m}
    - {name: "M.2 in zone 3, just past it", set: {M1.type: M.2, U.type: LCM, project.zone: 3, project.height: 12.51}, expect: fail, limit: 12.5 m}
    - {name: "M.3 in zone 2, at the limit", set: {M1.type: M.3, U.type: LCM, project.zone: 2, project.height: 15.5}, expect: pass, limit: 15.5 m}
    - {name: "M.3 in zone 2, just past it", set: {M1.type: M.3, U.type: LCM, project.zone: 2, project.height: 15.51}, expect: fail, limit: 15.5 m}
    - {name: "M.3 in zone 3, at the limit", set: {M1.type: M.3, U.type: LCM, project.zone: 3, project.height: 12.5}, expect: pass, limit: 12.5 m}
    - {name: "M.3 in zone 3, just past it", set: {M1.type: M.3, U.type: LCM, project.zone: 3, project.height: 12.51}, expect: fail, limit: 12.5 m}
    - {name: "M.4 in zone 2, at the limit", set: {M1.type: M.4, U.type: BHPC, project.zone: 2, project.height: 9.5}, expect: pass, limit: 9.5 m}
    - {name: "M.4 in zone 2, just past it", set: {M1.type: M.4, U.type: BHPC, project.zone: 2, project.height: 9.51}, expect: fail, limit: 9.5 m}
    - {name: "M.4 in zone 3, at the limit", set: {M1.type: M.4, U.type: BHPC, project.zone: 3, project.height: 6.5}, expect: pass, limit: 6.5 m}
    - {name: "M.4 in zone 3, just past it", set: {M1.type: M.4, U.type: BHPC, project.zone: 3, project.height: 6.51}, expect: fail, limit: 6.5 m}
    - {name: "M.5 in zone 2, at the limit", set: {M1.type: M.5, U.type: BHPC, project.zone: 2, project.height: 9.5}, expect: pass, limit: 9.5 m}
    - {name: "M.5 in zone 2, just past it", set: {M1.type: M.5, U.type: BHPC, project.zone: 2, project.height: 9.51}, expect: fail, limit: 9.5 m}
    - {name: "M.5 in zone 3, at the limit", set: {M1.type: M.5, U.type: BHPC, project.zone: 3, project.height: 6.5}, expect: pass, limit: 6.5 m}
    - {name: "M.5 in zone 3, just past it", set: {M1.type: M.5, U.type: BHPC, project.zone: 3, project.height: 6.51}, expect: fail, limit: 6.5 m}
    - {name: "M.6 in zone 2, at the limit", set: {M1.type: M.6, U.type: BHPC, project.zone: 2, project.height: 12.5}, expect: pass, limit: 12.5 m}
    - {name: "M.6 in zone 2, just past it", set: {M1.type: M.6, U.type: BHPC, project.zone: 2, project.height: 12.51}, expect: fail, limit: 12.5 m}
    - {name: "M.6 in zone 3, at the limit", set: {M1.type: M.6, U.type: BHPC, project.zone: 3, project.height: 9.5}, expect: pass, limit: 9.5 m}
    - {name: "M.6 in zone 3, just past it", set: {M1.type: M.6, U.type: BHPC, project.zone: 3, project.height: 9.51}, expect: fail, limit: 9.5 m}
    - {name: "M.7 in zone 2, at the limit", set: {M1.type: M.7, U.type: BHPH, project.zone: 2, project.height: 9.5}, expect: pass, limit: 9.5 m}
    - {name: "M.7 in zone 2, just past it", set: {M1.type: M.7, U.type: BHPH, project.zone: 2, project.height: 9.51}, expect: fail, limit: 9.5 m}
    - {name: "M.7 in zone 3, at the limit", set: {M1.type: M.7, U.type: BHPH, project.zone: 3, project.height: 6.5}, expect: pass, limit: 6.5 m}
    - {name: "M.7 in zone 3, just past it", set: {M1.type: M.7, U.type: BHPH, project.zone: 3, project.height: 6.51}, expect: fail, limit: 6.5 m}
    - {name: "M.8 in zone 2, at the limit", set: {M1.type: M.8, U.type: BHPH, project.zone: 2, project.height: 9.5}, expect: pass, limit: 9.5 m}
    - {name: "M.8 in zone 2, just past it", set: {M1.type: M.8, U.type: BHPH, project.zone: 2, project.height: 9.51}, expect: fail, limit: 9.5 m}
    - {name: "M.8 in zone 3, at the limit", set: {M1.type: M.8, U.type: BHPH, project.zone: 3, project.height: 6.5}, expect: pass, limit: 6.5 m}
    - {name: "M.8 in zone 3, just past it", set: {M1.type: M.8, U.type: BHPH, project.zone: 3, project.height: 6.51}, expect: fail, limit: 6.5 m}
    - {name: "M.9 in zone 2, at the limit", set: {M1.type: M.9, U.type: BHPH, project.zone: 2, project.height: 12.5}, expect: pass, limit: 12.5 m}
    - {name: "M.9 in zone 2, just past it", set: {M1.type: M.9, U.type: BHPH, project.zone: 2, project.height: 12.51}, expect: fail, limit: 12.5 m}
    - {name: "M.9 in zone 3, at the limit", set: {M1.type: M.9, U.type: BHPH, project.zone: 3, project.height: 9.5}, expect: pass, limit: 9.5 m}
    - {name: "M.9 in zone 3, just past it", set: {M1.type: M.9, U.type: BHPH, project.zone: 3, project.height: 9.51}, expect: fail, limit: 9.5 m}
    - {name: M.10 at 3.5 m, set: {M1.type: noTieColumns, project.zone: 2, project.height: 3.5}, expect: pass}
    - {name: M.10 just over, set: {M1.type: noTieColumns, project.zone: 2, project.height: 3.51}, expect: review}
    - {name: M.10 at 6.5 m, set: {M1.type: noTieColumns, project.zone: 2, project.height: 6.5}, expect: review}
    - {name: M.10 over 6.5 m, set: {M1.type: noTieColumns, project.zone: 2, project.height: 6.51}, expect: fail, limit: 6.5 m}
    - {name: the levels add up to more than the project says, set: {PB.height: 9.6}, expect: fail, actual: 9.6 m}
    - {name: "3.7(c), mixed types take the lower limit", add: {wall: [{like: M1, id: M2}]}, set: {project.height: 12, M1.type: confinedReinforced}, expect: fail, limit: 9.5 m}
    - {name: no height, set: {project.height: ~}, expect: missing}
    - {name: no zone, set: {project.zone: ~}, expect: missing}
    - {name: a partition, set: {M1.type: nonBearing}, expect: none}
  building-storeys:
    - {name: "M.1 in zone 2, at the limit", set: {M1.type: M.1, U.type: LCM, project.zone: 2, project.storeys: 4}, expect: pass, limit: 4}
    - {name: "M.1 in zone 2, just past it", set: {M1.type: M.1, U.type: LCM, project.zone: 2, project.storeys: 5}, expect: fail, limit: 4}
    - {name: "M.1 in zone 3, at the limit", set: {M1.type: M.1, U.type: LCM, project.zone: 3, project.storeys: 3}, expect: pass, limit: 3}
    - {name: "M.1 in zone 3, just past it", set: {M1.type: M.1, U.type: LCM, project.zone: 3, project.storeys: 4}, expect: fail, limit: 3}
    - {name: "M.2 in zone 2, at the limit", set: {M1.type: M.2, U.type: LCM, project.zone: 2, project.storeys: 5}, expect: pass, limit: 5}
    - {name: "M.2 in zone 2, just past it", set: {M1.type: M.2, U.type: LCM, project.zone: 2, project.storeys: 6}, expect: fail, limit: 5}
    - {name: "M.2 in zone 3, at the limit", set: {M1.type: M.2, U.type: LCM, project.zone: 3, project.storeys: 4}, expect: pass, limit: 4}
    - {name: "M.2 in zone 3, just past it", set: {M1.type: M.2, U.type: LCM, project.zone: 3, project.storeys: 5}, expect: fail, limit: 4}
    - {name: "M.3 in zone 2, at the limit", set: {M1.type: M.3, U.type: LCM, project.zone: 2, project.storeys: 5}, expect: pass, limit: 5}
    - {name: "M.3 in zone 2, just past it", set: {M1.type: M.3, U.type: LCM, project.zone: 2, project.storeys: 6}, expect: fail, limit: 5}
    - {name: "M.3 in zone 3, at the limit", set: {M1.type: M.3, U.type: LCM, project.zone: 3, project.storeys: 4}, expect: pass, limit: 4}
    - {name: "M.3 in zone 3, just past it", set: {M1.type: M.3, U.type: LCM, project.zone: 3, project.storeys: 5}, expect: fail, limit: 4}
    - {name: "M.4 in zone 2, at the limit", set: {M1.type: M.4, U.type: BHPC, project.zone: 2, project.storeys: 3}, expect: pass, limit: 3}
    - {name: "M.4 in zone 2, just past it", set: {M1.type: M.4, U.type: BHPC, project.zone: 2, project.storeys: 4}, expect: fail, limit: 3}
    - {name: "M.4 in zone 3, at the limit", set: {M1.type: M.4, U.type: BHPC, project.zone: 3, project.storeys: 2}, expect: pass, limit: 2}
    - {name: "M.4 in zone 3, just past it", set: {M1.type: M.4, U.type: BHPC, project.zone: 3, project.storeys: 3}, expect: fail, limit: 2}
    - {name: "M.5 in zone 2, at the limit", set: {M1.type: M.5, U.type: BHPC, project.zone: 2, project.storeys: 3}, expect: pass, limit: 3}
    - {name: "M.5 in zone 2, just past it", set: {M1.type: M.5, U.type: BHPC, project.zone: 2, project.storeys: 4}, expect: fail, limit: 3}
    - {name: "M.5 in zone 3, at the limit", set: {M1.type: M.5, U.type: BHPC, project.zone: 3, project.storeys: 2}, expect: pass, limit: 2}
    - {name: "M.5 in zone 3, just past it", set: {M1.type: M.5, U.type: BHPC, project.zone: 3, project.storeys: 3}, expect: fail, limit: 2}
    - {name: "M.6 in zone 2, at the limit", set: {M1.type: M.6, U.type: BHPC, project.zone: 2, project.storeys: 4}, expect: pass, limit: 4}
    - {name: "M.6 in zone 2, just past it", set: {M1.type: M.6, U.type: BHPC, project.zone: 2, project.storeys: 5}, expect: fail, limit: 4}
    - {name: "M.6 in zone 3, at the limit", set: {M1.type: M.6, U.type: BHPC, project.zone: 3, project.storeys: 3}, expect: pass, limit: 3}
    - {name: "M.6 in zone 3, just past it", set: {M1.type: M.6, U.type: BHPC, project.zone: 3, project.storeys: 4}, expect: fail, limit: 3}
    - {name: "M.7 in zone 2, at the limit", set: {M1.type: M.7, U.type: BHPH, project.zone: 2, project.storeys: 3}, expect: pass, limit: 3}
    - {name: "M.7 in zone 2, just past it", set: {M1.type: M.7, U.type: BHPH, project.zone: 2, project.storeys: 4}, expect: fail, limit: 3}
    - {name: "M.7 in zone 3, at the limit", set: {M1.type: M.7, U.type: BHPH, project.zone: 3, project.storeys: 2}, expect: pass, limit: 2}
    - {name: "M.7 in zone 3, just past it", set: {M1.type: M.7, U.type: BHPH, project.zone: 3, project.storeys: 3}, expect: fail, limit: 2}
    - {name: "M.8 in zone 2, at the limit", set: {M1.type: M.8, U.type: BHPH, project.zone: 2, project.storeys: 3}, expect: pass, limit: 3}
    - {name: "M.8 in zone 2, just past it", set: {M1.type: M.8, U.type: BHPH, project.zone: 2, project.storeys: 4}, expect: fail, limit: 3}
    - {name: "M.8 in zone 3, at the limit", set: {M1.type: M.8, U.type: BHPH, project.zone: 3, project.storeys: 2}, expect: pass, limit: 2}
    - {name: "M.8 in zone 3, just past it", set: {M1.type: M.8, U.type: BHPH, project.zone: 3, project.storeys: 3}, expect: fail, limit: 2}
    - {name: "M.9 in zone 2, at the limit", set: {M1.type: M.9, U.type: BHPH, project.zone: 2, project.storeys: 4}, expect: pass, limit: 4}
    - {name: "M.9 in zone 2, just past it", set: {M1.type: M.9, U.type: BHPH, project.zone: 2, project.storeys: 5}, expect: fail, limit: 4}
    - {name: "M.9 in zone 3, at the limit", set: {M1.type: M.9, U.type: BHPH, project.zone: 3, project.storeys: 3}, expect: pass, limit: 3}
    - {name: "M.9 in zone 3, just past it", set: {M1.type: M.9, U.type: BHPH, project.zone: 3, project.storeys: 4}, expect: fail, limit: 3}
    - {name: M.10 on one storey, set: {M1.type: noTieColumns, project.zone: 2}, expect: pass}
    - {name: M.10 on two, set: {M1.type: noTieColumns, project.zone: 2, project.storeys: 2}, expect: review}
    - {name: M.10 on three, set: {M1.type: noTieColumns, project.zone: 2, project.storeys: 3}, expect: fail, limit: 2}
    - {name: more levels than the project says, add: {level: [{id: P1, height: 1}, {id: P2, height: 1}]}, set: {U.type: BHPC}, expect: fail, actual: 3, limit: 2}
    - {name: no storeys, set: {project.storeys: ~}, expect: missing}
  essential-building-walls:
    - {name: confined reinforced, set: {project.group: A, M1.type: confinedReinforced}, expect: pass}
    - {name: reinforced, set: {project.group: A0, M1.type: reinforced}, expect: pass}
    - {name: confined in group A, set: {project.group: A}, expect: fail}
    - {name: in group A0, set: {project.group: A0}, expect: fail}
    - {name: M.10, set: {project.group: A, M1.type: noTieColumns}, expect: fail}
    - {name: group B, expect: none}
    - {name: a partition, set: {project.group: A, M1.type: nonBearing}, expect: none}
    - {name: no group, set: {project.group: ~}, expect: missing}
  one-unit-type-per-level:
    - {name: two bricks of one type, add: {unit: [{like: U, id: U2}], wall: [{like: M1, id: M2, unit: U2}]}, expect: pass}
    - {name: bricks and blocks, add: {unit: [{id: B, type: BHPH}], wall: [{id: M2, level: PB, type: confined, unit: B}]}, expect: fail, element: PB, actual: 2}
    - {name: blocks in a partition, add: {unit: [{id: B, type: BHPH}], wall: [{id: M2, level: PB, type: nonBearing, unit: B}]}, expect: pass}
    - {name: blocks on another level, add: {level: [{id: PA, height: 3}], unit: [{id: B, type: BHPH}], wall: [{id: M2, level: PA, type: confined, unit: B}]}, expect: pass}
    - {name: one storey with no sheet of levels, remove: [level, wall], add: {unit: [{id: B, type: BHPH}], wall: [{id: M1, type: confined, unit: U}, {id: M2, type: confined, unit: B}]}, expect: fail}
    - {name: no unit, add: {unit: [{id: B, type: BHPH}], wall: [{id: M2, level: PB, type: confined, unit: B}]}, set: {M2.unit: ~}, expect: missing}
    - {name: no level, add: {unit: [{id: B, type: BHPH}], wall: [{id: M2, level: PB, type: confined, unit: B}]}, set: {project.storeys: 2, M2.level: ~}, expect: missing}
  classes-in-height:
    - {name: confined over confined reinforced, add: {level: [{id: PA, height: 3}], wall: [{id: M2, level: PA, type: confined}]}, set: {M1.type: confinedReinforced}, expect: pass}
    - {name: reinforced over confined, add: {level: [{id: PA, height: 3}], wall: [{id: M2, level: PA, type: reinforced}]}, expect: review}
    - {name: one level, expect: none}
    - {name: no type, add: {level: [{id: PA, height: 3}], wall: [{id: M2, level: PA, type: reinforced}]}, set: {M2.type: ~}, expect: missing}
