schedule:
  project: {zone: 0}
  wall: [{id: M1, type: plain, length: 0.601, height: 3, thickness: 200}]
rules:
  seismic-zone-zero:
    - {name: zone 0, expect: pass}
    - {name: zone 1 needs Parte III, set: {project.zone: 1}, expect: fail, actual: 1}
    - {name: no zone, set: {project.zone: ~}, expect: missing}
  wall-or-column:
    - {name: just over three thicknesses, expect: pass, limit: 600}
    - {name: exactly three thicknesses is a column, set: {M1.length: 0.6}, expect: review}
    - {name: a stub no higher than four thicknesses is no column, set: {M1.length: 0.6, M1.height: 0.8}, expect: none}
    - {name: a partition is no column, set: {M1.length: 0.6, M1.type: nonBearing}, expect: none}
    - {name: no length, set: {M1.length: ~}, expect: missing}
