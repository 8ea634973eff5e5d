schedule:
  unit: [{id: U, type: LCM, netArea: 100}]
  mortar: [{id: MO, type: I}]
  wall: [{id: M1, type: plain, unit: U, mortar: MO}]
rules:
  declared-masonry-strength:
    - {name: "Tabla 6.3, LCM in E", set: {U.type: LCM, MO.type: E, M1.fm: 2.5}, expect: pass, limit: 2.5}
    - {name: "Tabla 6.3, LCM in I", set: {U.type: LCM, MO.type: I, M1.fm: 2.25}, expect: pass, limit: 2.25}
    - {name: "Tabla 6.3, LCM in N", set: {U.type: LCM, MO.type: N, M1.fm: 1.75}, expect: pass, limit: 1.75}
    - {name: "Tabla 6.3, BHPC in E", set: {U.type: BHPC, MO.type: E, M1.fm: 6.5}, expect: pass, limit: 6.5}
    - {name: "Tabla 6.3, BHPC in I", set: {U.type: BHPC, MO.type: I, M1.fm: 5.85}, expect: pass, limit: 5.85}
    - {name: "Tabla 6.3, BHPC in N", set: {U.type: BHPC, MO.type: N, M1.fm: 4.55}, expect: pass, limit: 4.55}
    - {name: "Tabla 6.3, BHPH in E", set: {U.type: BHPH, MO.type: E, M1.fm: 6.5}, expect: pass, limit: 6.5}
    - {name: "Tabla 6.3, BHPH in I", set: {U.type: BHPH, MO.type: I, M1.fm: 5.85}, expect: pass, limit: 5.85}
    - {name: "Tabla 6.3, BHPH in N", set: {U.type: BHPH, MO.type: N, M1.fm: 4.55}, expect: pass, limit: 4.55}
    - {name: "Tabla 6.2, mortar E", set: {U.netStrength: 10, MO.type: E, M1.fm: 5}, expect: pass, limit: 5}
    - {name: "Tabla 6.2, mortar I", set: {U.netStrength: 10, MO.type: I, M1.fm: 4.5}, expect: pass, limit: 4.5}
    - {name: "Tabla 6.2, mortar N", set: {U.netStrength: 10, MO.type: N, M1.fm: 3.5}, expect: pass, limit: 3.5}
    - {name: just over Tabla 6.3, set: {M1.fm: 2.26}, expect: fail}
    - {name: just over Tabla 6.2, set: {U.netStrength: 10, M1.fm: 4.51}, expect: fail}
    - {name: a partition's weak unit has only route (b), set: {M1.type: nonBearing, U.netStrength: 3, M1.fm: 2.25}, expect: fail, limit: 1.35}
    - {name: a column's, add: {column: [{id: C1, unit: U, mortar: MO, fm: 2.3}]}, expect: fail}
    - {name: masonry cement is in no table, set: {MO.type: NA, M1.fm: 1.5}, expect: review}
    - {name: none declared, expect: none}
    - {name: no mortar, set: {M1.fm: 2.25, M1.mortar: ~}, expect: missing}
    - {name: none declared and no mortar, set: {M1.mortar: ~}, expect: missing}
    - {name: none declared and no unit, set: {M1.unit: ~}, expect: missing}
    - {name: a column with no mortar, add: {column: [{id: C1, unit: U}]}, expect: missing}
    - {name: a partition need name neither, set: {M1.type: nonBearing, M1.unit: ~, M1.mortar: ~}, expect: none}
  declared-elastic-modulus:
    - {name: 850 f'm, set: {M1.elasticModulus: 1912.5}, expect: pass}
    - {name: rounded, set: {M1.elasticModulus: 1920}, expect: pass}
    - {name: another value needs tests, set: {M1.elasticModulus: 1930}, expect: review, limit: 1912.5}
    - {name: no such column, expect: unchecked}
    - {name: blank, set: {M1.elasticModulus: ~}, expect: missing}
  declared-shear-modulus:
    - {name: 0.3 of the Em used, set: {M1.elasticModulus: 2000, M1.shearModulus: 600}, expect: pass}
    - {name: just over, set: {M1.elasticModulus: 2000, M1.shearModulus: 604}, expect: fail, limit: 600}
    - {name: "with no Em, 0.3 of 850 f'm", set: {M1.shearModulus: 765}, expect: fail, limit: 573.75}
    - {name: no such column, expect: unchecked}
    - {name: blank, set: {M1.shearModulus: ~}, expect: missing}
