schedule:
  project: {zone: 3, group: B, storeys: 1, height: 6, planX: 10, planY: 5}
  level: [{id: PB, height: 3.5, area: 50}]
  unit: [{id: U, type: LCM}]
  mortar: [{id: MO, type: N}]
  wall:
    - {id: X1, level: PB, direction: X, type: confined, unit: U, mortar: MO}
    - {like: X1, id: Y1, direction: Y}
rules:
  occupancy-group:
    - {name: group B, expect: pass}
    - {name: group C, set: {project.group: C}, expect: pass}
    - {name: group A, set: {project.group: A}, expect: fail}
    - {name: group A0, set: {project.group: A0}, expect: fail}
    - {name: no group, set: {project.group: ~}, expect: missing}
  walls-in-both-directions:
    - {name: one each way, expect: pass}
    - {name: only a partition along Y, set: {Y1.type: nonBearing}, element: PB Y, expect: fail}
    - {name: no direction, set: {Y1.direction: ~}, expect: missing}
  wall-type:
    - {name: confined, expect: pass}
    - {name: reinforced, set: {wall.type: reinforced}, expect: pass}
    - {name: plain, set: {X1.type: plain}, expect: review}
    - {name: no tie columns, set: {X1.type: M.10}, expect: review}
    - {name: partitions, set: {wall.type: nonBearing}, expect: none}
    - {name: no type, set: {X1.type: ~}, expect: missing}
  load-on-walls:
    - {name: at 80 %, set: {project.wallLoadShare: 80}, expect: pass}
    - {name: under it, set: {project.wallLoadShare: 79.9}, expect: fail}
    - {name: blank, set: {project.wallLoadShare: ~}, expect: missing}
    - {name: not stated, expect: unchecked}
  building-height:
    - {name: at 7 m, set: {project.height: 7}, expect: pass, limit: 7000}
    - {name: over it, set: {project.height: 7.01}, expect: fail}
    - {name: blank, set: {project.height: ~}, expect: missing}
  storeys:
    - {name: two, set: {project.storeys: 2}, expect: pass}
    - {name: three, set: {project.storeys: 3}, expect: fail}
    - {name: two declared and three listed, set: {project.storeys: 2}, add: {level: [{id: P1}, {id: P2}]}, expect: fail, actual: 3}
    - {name: blank, set: {project.storeys: ~}, expect: missing}
  storey-height:
    - {name: at 3.5 m, expect: pass, limit: 3500}
    - {name: over it, set: {PB.height: 3.51}, expect: fail}
    - {name: blank, set: {PB.height: ~}, expect: missing}
  building-slenderness:
    - {name: 6 over 5 in zone 3, expect: pass, actual: 1.2, limit: 1.2}
    - {name: past it, set: {project.height: 6.01}, expect: fail}
    - {name: zone 4 with X the shorter side, set: {project.zone: 4, project.planX: 4.9}, expect: fail, limit: 1.2}
    - {name: 6.3 over 3.5 in zone 2, set: {project.zone: 2, project.height: 6.3, project.planY: 3.5}, expect: pass, limit: 1.8}
    - {name: past it in zone 1, set: {project.zone: 1, project.height: 6.31, project.planY: 3.5}, expect: fail}
    - {name: the storeys add up to the limit, add: {level: [{id: PA, height: 2.5}]}, expect: pass}
    - {name: the storeys add up to more, add: {level: [{id: PA, height: 2.51}]}, expect: review}
    - {name: no zone, set: {project.zone: ~}, expect: missing}
  plan-proportion:
    - {name: 10 by 5, expect: pass, actual: 2}
    - {name: longer along X, set: {project.planX: 10.01}, expect: fail}
    - {name: longer along Y, set: {project.planY: 20.1}, expect: fail}
    - {name: blank, set: {project.planY: ~}, expect: missing}
  rigid-slab:
    - {name: rigid and continuous, set: {PB.rigidSlab: sí, PB.continuousSlab: sí}, expect: pass}
    - {name: light roof, set: {PB.rigidSlab: "no"}, expect: fail}
    - {name: stepped, set: {PB.rigidSlab: sí, PB.continuousSlab: "no"}, expect: fail}
    - {name: blank, set: {PB.rigidSlab: ~}, expect: missing}
    - {name: not stated, expect: unchecked}
  roof-slope:
    - {name: at 20 %, set: {project.roofSlope: 20}, expect: pass}
    - {name: steeper, set: {project.roofSlope: 20.1}, expect: fail}
    - {name: blank, set: {project.roofSlope: ~}, expect: missing}
  mortar-type:
    - {name: bricks with N, expect: pass}
    - {name: concrete blocks with N, set: {U.type: BHPH}, expect: fail}
    - {name: clay blocks with N, set: {U.type: BHPC}, expect: fail}
    - {name: blocks with I, set: {U.type: BHPC, MO.type: I}, expect: pass}
    - {name: blocks with E, set: {U.type: BHPH, MO.type: E}, expect: pass}
    - {name: bricks with NA, set: {MO.type: NA}, expect: review}
    - {name: blocks with NA, set: {U.type: BHPH, MO.type: NA}, expect: fail}
    - {name: no unit type, set: {U.type: ~}, expect: missing}
