schedule:
  project: {zone: 4, group: B, storeys: 1, height: 3}
  level: [{id: PB, height: 3}]
  unit: [{id: U, type: LCM, grossStrength: 5, length: 250, width: 120, netArea: 100}]
  mortar: [{id: MO, type: I, mix: "1:1/2:4"}]
  wall:
    - {id: M1, level: PB, type: confined, location: interior, unit: U, mortar: MO, length: 4.2, height: 3, thickness: 180, bracedEdges: 2}
    - {like: M1, id: M2}
  intersection: [{id: E1, wall: M1, crossWall: M2}]
rules:
  seismic-zone:
    - {name: at the limit, set: {project.zone: 1}, expect: pass, limit: 1}
    - {name: just past it, set: {project.zone: 0}, expect: review, limit: 1}
    - {name: no zone, set: {project.zone: ~}, expect: missing}
    - {name: zone 4, expect: pass}
  stiffness-flange-width:
    - {name: at the limit, set: {E1.stiffnessFlange: 187.5}, expect: pass, limit: 187.5}
    - {name: just past it, set: {E1.stiffnessFlange: 188}, expect: fail, limit: 187.5}
    - {name: no stiffnessFlange, set: {E1.stiffnessFlange: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
    - {name: "four thicknesses, at the limit", set: {project.height: 12.5, project.storeys: 4, E1.stiffnessFlange: 720}, expect: pass, limit: 720}
    - {name: "four thicknesses, just past it", set: {project.height: 12.5, project.storeys: 4, E1.stiffnessFlange: 721}, expect: fail, limit: 720}
    - {name: "from the lower of two storeys, at the limit", add: {level: [{id: PA, height: 3}]}, set: {project.storeys: 2, E1.stiffnessFlange: 375}, expect: pass, limit: 375}
    - {name: "from the lower of two storeys, just past it", add: {level: [{id: PA, height: 3}]}, set: {project.storeys: 2, E1.stiffnessFlange: 376}, expect: fail, limit: 375}
    - {name: "from the upper, at the limit", add: {level: [{id: PA, height: 3}]}, set: {project.storeys: 2, wall.level: PA, E1.stiffnessFlange: 187.5}, expect: pass, limit: 187.5}
    - {name: "from the upper, just past it", add: {level: [{id: PA, height: 3}]}, set: {project.storeys: 2, wall.level: PA, E1.stiffnessFlange: 188}, expect: fail, limit: 187.5}
  cracked-stiffness:
    - {name: at the limit, set: {project.effectiveInertia: 0.4, project.effectiveArea: 0.6}, expect: pass}
    - {name: just past it, set: {project.effectiveInertia: 0.4, project.effectiveArea: 0.61}, expect: fail}
    - {name: no effectiveArea, set: {project.effectiveInertia: 0.4, project.effectiveArea: ~}, expect: missing}
    - {name: no such column, set: {project.effectiveInertia: 0.4}, expect: unchecked}
    - {name: the gross inertia, set: {project.effectiveArea: 0.6, project.effectiveInertia: 1}, expect: fail, limit: 0.4}
    - {name: too little inertia, set: {project.effectiveArea: 0.6, project.effectiveInertia: 0.39}, expect: fail, limit: 0.4}
