schedule:
  project: {zone: 4, group: B, storeys: 1, height: 3}
  level: [{id: PB, height: 3}]
  unit: [{id: U, type: LCM, grossStrength: 5, length: 250, width: 120, netArea: 100}]
  mortar: [{id: MO, type: I, mix: "1:1/2:4"}]
  wall:
    - {id: M1, level: PB, type: confined, location: interior, unit: U, mortar: MO, length: 4.2, height: 3, thickness: 180, bracedEdges: 2}
  panel: [{id: P1, wall: M1, length: 4, height: 3}]
rules:
  lateral-stability:
    - {name: held at both sides, expect: pass}
    - {name: held at the top, set: {M1.stabilityShown: "no", M1.bracedEdges: 0, M1.heldAtTop: sí}, expect: pass}
    - {name: on the second level, add: {level: [{id: P1, height: 3}, {id: P2, height: 3}]}, set: {M1.stabilityShown: "no", M1.level: P1}, expect: pass}
    - {name: on the third, add: {level: [{id: P1, height: 3}, {id: P2, height: 3}]}, set: {M1.stabilityShown: "no", M1.level: P2}, expect: fail}
    - {name: "on the third, and shown", add: {level: [{id: P1, height: 3}, {id: P2, height: 3}]}, set: {M1.stabilityShown: sí, M1.level: P2}, expect: pass}
    - {name: "[8-2], at the limit", set: {M1.stabilityShown: "no", M1.bracedEdges: 1, M1.height: 2.7}, expect: pass}
    - {name: "[8-2], just past it", set: {M1.stabilityShown: "no", M1.bracedEdges: 1, M1.height: 2.71}, expect: fail}
    - {name: "[8-2] off the ground", add: {level: [{id: P1, height: 3}, {id: P2, height: 3}]}, set: {M1.stabilityShown: "no", M1.bracedEdges: 1, M1.height: 2.7, M1.level: P1}, expect: fail}
    - {name: reinforced, set: {M1.stabilityShown: "no", M1.type: reinforced}, expect: pass}
    - {name: without tie columns, set: {M1.stabilityShown: "no", M1.type: noTieColumns}, expect: fail}
    - {name: "a partition, with no such column", set: {M1.type: nonBearing}, expect: unchecked}
    - {name: no stabilityShown, set: {M1.type: nonBearing, M1.stabilityShown: ~}, expect: missing}
    - {name: no bracedEdges, set: {M1.bracedEdges: ~}, expect: missing}
  panel-bending:
    - {name: on the ground and within Tabla 4.1, expect: none}
    - {name: "[8-4], at the limit", add: {level: [{id: PA, height: 3}]}, set: {project.storeys: 2, M1.level: PA, P1.crossMoment: 5.8}, expect: pass, limit: 5.8092 kNm/m}
    - {name: "[8-4], just past it", add: {level: [{id: PA, height: 3}]}, set: {project.storeys: 2, M1.level: PA, P1.crossMoment: 5.81}, expect: fail, limit: 5.8092 kNm/m}
    - {name: "on the ground, too long", set: {P1.length: 5.01, P1.crossMoment: 6}, expect: fail}
    - {name: "on the ground, too large", set: {P1.height: 4.5, P1.length: 4.5, P1.crossMoment: 6}, expect: fail}
    - {name: "bounded by a strip, 1 × 4 × 3² / 8", add: {level: [{id: PA, height: 3}]}, set: {project.storeys: 2, M1.level: PA, P1.partFactor: 1, P1.weight: 4}, expect: pass, actual: 4.5 kNm/m, limit: 5.8092 kNm/m}
    - {name: the strip does not hold, add: {level: [{id: PA, height: 3}]}, set: {project.storeys: 2, M1.level: PA, P1.partFactor: 1.3, P1.weight: 4}, expect: review}
    - {name: Cpk and no weight, add: {level: [{id: PA, height: 3}]}, set: {project.storeys: 2, M1.level: PA, P1.partFactor: 1}, expect: missing}
    - {name: no such columns, add: {level: [{id: PA, height: 3}]}, set: {project.storeys: 2, M1.level: PA}, expect: unchecked}
    - {name: no length, set: {P1.length: ~}, expect: missing}
