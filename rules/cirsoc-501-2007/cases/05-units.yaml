schedule:
  project: {storeys: 2, height: 7}
  unit: [{id: U, type: LCM, netStrength: 5, length: 270, height: 65, netArea: 90, cores: vertical}]
  wall: [{id: M1, type: plain, unit: U}]
rules:
  solid-brick-net-area:
    - {name: at 80 %, set: {U.type: LCM, U.netArea: 80}, expect: pass}
    - {name: just under, set: {U.type: LCM, U.netArea: 79.9}, expect: fail}
    - {name: no net area, set: {U.type: LCM, U.netArea: ~}, expect: missing}
    - {name: a partition's brick is spared, set: {U.netArea: 60, M1.type: nonBearing}, expect: none}
    - {name: a brick that nothing uses is not, remove: [M1], set: {U.netArea: 60}, expect: fail}
  solid-brick-holes:
    - {name: at 4 %, set: {U.largestHole: 4}, expect: pass}
    - {name: just over, set: {U.largestHole: 4.1}, expect: fail}
    - {name: a brick with no holes, set: {U.netArea: 100}, expect: none}
    - {name: no such column, expect: unchecked}
    - {name: blank, set: {U.largestHole: ~}, expect: missing}
  solid-brick-shell:
    - {name: at 25 mm, set: {U.shell: 25}, expect: pass}
    - {name: just under, set: {U.shell: 24.9}, expect: fail}
    - {name: blank, set: {U.shell: ~}, expect: missing}
  horizontal-core-block-net-area:
    - {name: at 40 %, set: {U.type: BHPC, U.netArea: 40, U.cores: horizontal}, expect: pass}
    - {name: just under, set: {U.type: BHPC, U.netArea: 39.9, U.cores: horizontal}, expect: fail}
    - {name: no net area, set: {U.type: BHPC, U.netArea: ~, U.cores: horizontal}, expect: missing}
    - {name: vertical cores belong to 5.1.2.2, set: {U.type: BHPC, U.netArea: 30}, expect: none}
  unit-proportions:
    - {name: at two thirds, set: {U.height: 180}, expect: pass, limit: 180}
    - {name: just over, set: {U.height: 181}, expect: fail}
    - {name: no length, set: {U.length: ~}, expect: missing}
  horizontal-cores:
    - {name: two storeys and 7 m, set: {U.type: BHPC, U.cores: horizontal}, expect: pass}
    - {name: two storeys but higher, set: {U.type: BHPC, U.cores: horizontal, project.height: 7.01}, expect: review}
    - {name: 7 m but three storeys, set: {U.type: BHPC, U.cores: horizontal, project.storeys: 3}, expect: review}
    - {name: past both, set: {U.type: BHPC, U.cores: horizontal, project.height: 7.01, project.storeys: 3}, expect: fail}
    - {name: "past both, with tests", add: {specimen: [{unit: U, type: prism, strength: 6}]}, set: {U.type: BHPC, U.cores: horizontal, project.height: 9, project.storeys: 3}, expect: review}
    - {name: vertical cores, set: {U.type: BHPC, project.height: 9, project.storeys: 3}, expect: none}
    - {name: cores not stated, set: {U.type: BHPC, U.cores: ~}, expect: missing}
  reused-units:
    - {name: new, set: {U.reused: "no"}, expect: pass}
    - {name: reused, set: {U.reused: sí}, expect: fail}
    - {name: reused and tested, add: {specimen: [{unit: U, type: unit, strength: 6}]}, set: {U.reused: sí}, expect: review}
    - {name: blank, set: {U.reused: ~}, expect: missing}
  solid-brick-strength:
    - {name: at 5 MPa, set: {U.type: LCM, U.netStrength: 5}, expect: pass, limit: 5}
    - {name: just under, set: {U.type: LCM, U.netStrength: 4.99}, expect: fail}
    - {name: a gross strength is divided by the net share, set: {U.type: LCM, U.netStrength: ~, U.grossStrength: 4.0, U.netArea: 80}, expect: pass, actual: 5}
    - {name: a gross strength needs the net share, set: {U.type: LCM, U.netStrength: ~, U.grossStrength: 20, U.netArea: ~}, expect: missing}
    - {name: no strength, set: {U.type: LCM, U.netStrength: ~}, expect: missing}
  clay-block-strength:
    - {name: at 13 MPa, set: {U.type: BHPC, U.netStrength: 13}, expect: pass, limit: 13}
    - {name: just under, set: {U.type: BHPC, U.netStrength: 12.99}, expect: fail}
    - {name: a gross strength is divided by the net share, set: {U.type: BHPC, U.netStrength: ~, U.grossStrength: 10.4, U.netArea: 80}, expect: pass, actual: 13}
    - {name: a gross strength needs the net share, set: {U.type: BHPC, U.netStrength: ~, U.grossStrength: 20, U.netArea: ~}, expect: missing}
    - {name: no strength, set: {U.type: BHPC, U.netStrength: ~}, expect: missing}
    - {name: a partition is spared, set: {U.type: BHPC, M1.type: nonBearing, M1.shear: 0}, expect: none}
    - {name: unless it resists shear, set: {U.type: BHPC, M1.type: nonBearing, M1.shear: 10}, expect: fail, actual: 5}
    - {name: or seismic shear, set: {U.type: BHPC, M1.type: nonBearing, M1.seismicShear: 10}, expect: fail}
    - {name: or has shear among its loads, add: {load: [{member: M1, action: W, axial: 0, shear: -10}]}, set: {U.type: BHPC, M1.type: nonBearing}, expect: fail}
  clay-block-net-area:
    - {name: at 40 %, set: {U.type: BHPC, U.netArea: 40}, expect: pass}
    - {name: just under, set: {U.type: BHPC, U.netArea: 39.9}, expect: fail}
    - {name: no net area, set: {U.type: BHPC, U.netArea: ~}, expect: missing}
  concrete-block-strength:
    - {name: at 13 MPa, set: {U.type: BHPH, U.netStrength: 13}, expect: pass, limit: 13}
    - {name: just under, set: {U.type: BHPH, U.netStrength: 12.99}, expect: fail}
    - {name: a gross strength is divided by the net share, set: {U.type: BHPH, U.netStrength: ~, U.grossStrength: 10.4, U.netArea: 80}, expect: pass, actual: 13}
    - {name: a gross strength needs the net share, set: {U.type: BHPH, U.netStrength: ~, U.grossStrength: 20, U.netArea: ~}, expect: missing}
    - {name: no strength, set: {U.type: BHPH, U.netStrength: ~}, expect: missing}
  concrete-block-net-area:
    - {name: at 40 %, set: {U.type: BHPH, U.netArea: 40}, expect: pass}
    - {name: just under, set: {U.type: BHPH, U.netArea: 39.9}, expect: fail}
    - {name: no net area, set: {U.type: BHPH, U.netArea: ~}, expect: missing}
