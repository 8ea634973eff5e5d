# 100 kN of dead load on a wall whose φPn is 595.984 kN.
schedule:
  unit: [{id: U, type: LCM, width: 200, netArea: 100}]
  mortar: [{id: MO, type: I}]
  wall: [{id: M1, type: plain, unit: U, mortar: MO, length: 4, height: 3, thickness: 200}]
  load: [{member: M1, action: D, axial: 100, shear: 0}]
rules:
  plain-axial-strength:
    - {name: (9-1), add: {load: [{member: M1, action: F, axial: 10, shear: 0}]}, expect: pass, actual: 154 kN}
    - {name: (9-2), add: {load: [{member: M1, action: F, axial: 1, shear: 0}, {member: M1, action: T, axial: 2, shear: 0}, {member: M1, action: L, axial: 100, shear: 0}, {member: M1, action: H, axial: 3, shear: 0}, {member: M1, action: S, axial: 10, shear: 0}]}, expect: pass, actual: 293.4 kN}
    - {name: (9-3) with the live load and the heaviest roof load, add: {load: [{member: M1, action: L, axial: 10, shear: 0}, {member: M1, action: Lr, axial: 30, shear: 0}, {member: M1, action: S, axial: 40, shear: 0}, {member: M1, action: R, axial: 50, shear: 0}]}, expect: pass, actual: 210 kN}
    - {name: (9-3) with wind, add: {load: [{member: M1, action: Lr, axial: 100, shear: 0}, {member: M1, action: W, axial: 20, shear: 0}]}, expect: pass, actual: 296 kN}
    - {name: "(9-4), each wind apart", add: {load: [{member: M1, action: L, axial: 10, shear: 0}, {member: M1, action: S, axial: 10, shear: 0}, {member: M1, action: W, axial: 50, shear: 0}, {member: M1, action: W, axial: 100, shear: 0}]}, expect: pass, actual: 295 kN}
    - {name: (9-5), add: {load: [{member: M1, action: W, axial: 100, shear: 0}, {member: M1, action: H, axial: 50, shear: 0}]}, expect: pass, actual: 330 kN}
    - {name: "(9-6), in the sense that adds", add: {load: [{member: M1, action: E, axial: -100, shear: 0}, {member: M1, action: L, axial: 20, shear: 0}, {member: M1, action: S, axial: 10, shear: 0}]}, set: {project.liveFactor: 0.5, project.snowFactor: 0.2}, expect: pass, actual: 232 kN}
    - {name: (9-6) needs f1, add: {load: [{member: M1, action: E, axial: 100, shear: 0}, {member: M1, action: L, axial: 20, shear: 0}]}, expect: missing}
    - {name: a stated Pu is checked as well, set: {M1.axial: 700}, expect: fail, actual: 700 kN}
    - {name: every member has a weight, set: {load.action: L}, expect: missing}
    - {name: a load with no action, set: {load.action: ~}, expect: missing}
  plain-net-tension:
    - {name: (9-5) at nothing, add: {load: [{member: M1, action: W, axial: -56.25, shear: 0}]}, expect: pass}
    - {name: (9-5) lifts, add: {load: [{member: M1, action: W, axial: -60, shear: 0}]}, expect: review, actual: -6 kN}
    - {name: (9-7) lifts, add: {load: [{member: M1, action: E, axial: 100, shear: 0}]}, expect: review, actual: -10 kN}
    - {name: a stated tension, remove: [load], set: {M1.axial: 10, M1.leastAxial: -1}, expect: review}
    - {name: no force, set: {load.axial: ~}, expect: missing}
    - {name: lifted by the earthquake, set: {M1.leastSeismicAxial: -1}, expect: review, actual: -1 kN}
  plain-shear-strength:
    - {name: wind on the wall, add: {load: [{member: M1, action: W, axial: 0, shear: -200}]}, expect: fail, actual: 320 kN}
    - {name: only the compression left by the wind helps, add: {load: [{member: M1, action: W, axial: -25, shear: 200}]}, set: {U.type: BHPH, U.netArea: 50, M1.grouted: 50}, expect: fail, limit: 210000}
  non-bearing-wall-load:
    - {name: at 3000 N/m, set: {M1.type: nonBearing, load.axial: 12}, expect: pass, limit: 12 kN}
    - {name: just over, set: {M1.type: nonBearing, load.axial: 12.1}, expect: review}
    - {name: a service load in its own row, remove: [load], set: {M1.type: nonBearing, M1.serviceAxial: 13}, expect: review}
    - {name: only a factored load, remove: [load], set: {M1.type: nonBearing, M1.axial: 13}, expect: review}
    - {name: no load, remove: [load], set: {M1.type: nonBearing}, expect: none}
    - {name: no length, set: {M1.type: nonBearing, M1.length: ~}, expect: missing}
    - {name: a Pu that 3000 N/m can give, remove: [load], set: {M1.type: nonBearing, M1.serviceAxial: 0, M1.axial: 19.2}, expect: pass}
    - {name: a Pu that it cannot, remove: [load], set: {M1.type: nonBearing, M1.serviceAxial: 0, M1.axial: 19.3}, expect: review}
