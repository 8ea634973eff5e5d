schedule:
  unit: [{id: U, type: LCM, grossStrength: 6, length: 270, height: 65, netArea: 90, cores: vertical}]
  wall: [{id: M1, type: confined, unit: U}]
rules:
  seismic-solid-brick-net-area:
    - {name: at the limit, set: {U.netArea: 80}, expect: pass, limit: 80 %}
    - {name: just past it, set: {U.netArea: 79.9}, expect: fail, limit: 80 %}
    - {name: no netArea, set: {U.netArea: ~}, expect: missing}
    - {name: a partition's brick, set: {U.netArea: 60, M1.type: nonBearing}, expect: none}
    - {name: a brick that nothing uses, remove: [M1], set: {U.netArea: 60}, expect: fail}
  seismic-solid-brick-holes:
    - {name: at the limit, set: {U.largestHole: 4}, expect: pass, limit: 4 %}
    - {name: just past it, set: {U.largestHole: 4.1}, expect: fail, limit: 4 %}
    - {name: no largestHole, set: {U.largestHole: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
    - {name: no holes, set: {U.netArea: 100}, expect: none}
  seismic-solid-brick-shell:
    - {name: just over 25 mm, set: {U.shell: 25.1}, expect: pass, limit: 25}
    - {name: 25 mm is not more than 25, set: {U.shell: 25}, expect: fail}
    - {name: no shell, set: {U.shell: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
    - {name: no holes, set: {U.netArea: 100}, expect: none}
  seismic-block-net-area:
    - {name: at the limit, set: {U.type: BHPC, U.netArea: 40}, expect: pass, limit: 40 %}
    - {name: just past it, set: {U.type: BHPC, U.netArea: 39.9}, expect: fail, limit: 40 %}
    - {name: no netArea, set: {U.type: BHPC, U.netArea: ~}, expect: missing}
    - {name: "concrete, at the limit", set: {U.type: BHPH, U.netArea: 40}, expect: pass, limit: 40 %}
    - {name: "concrete, just past it", set: {U.type: BHPH, U.netArea: 39.9}, expect: fail, limit: 40 %}
    - {name: a brick, expect: none}
  seismic-unit-proportions:
    - {name: at the limit, set: {U.height: 180}, expect: pass, limit: 180}
    - {name: just past it, set: {U.height: 181}, expect: fail, limit: 180}
    - {name: no height, set: {U.height: ~}, expect: missing}
  seismic-horizontal-cores:
    - {name: vertical, set: {U.type: BHPC}, expect: pass}
    - {name: "horizontal, however low the building", set: {U.type: BHPC, U.cores: horizontal}, expect: fail}
    - {name: no cores, set: {U.type: BHPH, U.cores: ~}, expect: missing}
    - {name: in a partition, set: {U.type: BHPC, U.cores: horizontal, M1.type: nonBearing}, expect: none}
  seismic-reused-units:
    - {name: new, set: {U.reused: "no"}, expect: pass}
    - {name: reused, set: {U.reused: sí}, expect: fail}
    - {name: reused and tested, add: {specimen: [{unit: U, type: prism, strength: 4}]}, set: {U.reused: sí}, expect: review}
    - {name: no reused, set: {U.reused: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
  solid-brick-gross-strength:
    - {name: at the limit, set: {U.type: LCM, U.grossStrength: 5}, expect: pass, limit: 5}
    - {name: just past it, set: {U.type: LCM, U.grossStrength: 4.99}, expect: fail, limit: 5}
    - {name: no grossStrength, set: {U.type: LCM, U.grossStrength: ~}, expect: missing}
    - {name: "from the net strength, at the limit", set: {U.type: LCM, U.grossStrength: ~, U.netArea: 80, U.netStrength: 6.25}, expect: pass, limit: 5}
    - {name: "from the net strength, just past it", set: {U.type: LCM, U.grossStrength: ~, U.netArea: 80, U.netStrength: 6.24}, expect: fail, limit: 5}
    - {name: a net strength with no net area, set: {U.type: LCM, U.grossStrength: ~, U.netStrength: 20, U.netArea: ~}, expect: missing}
    - {name: another type, set: {U.type: BHPC}, expect: none}
  clay-block-gross-strength:
    - {name: at the limit, set: {U.type: BHPC, U.grossStrength: 5.5}, expect: pass, limit: 5.5}
    - {name: just past it, set: {U.type: BHPC, U.grossStrength: 5.49}, expect: fail, limit: 5.5}
    - {name: no grossStrength, set: {U.type: BHPC, U.grossStrength: ~}, expect: missing}
    - {name: "from the net strength, at the limit", set: {U.type: BHPC, U.grossStrength: ~, U.netArea: 80, U.netStrength: 6.875}, expect: pass, limit: 5.5}
    - {name: "from the net strength, just past it", set: {U.type: BHPC, U.grossStrength: ~, U.netArea: 80, U.netStrength: 6.865}, expect: fail, limit: 5.5}
    - {name: a net strength with no net area, set: {U.type: BHPC, U.grossStrength: ~, U.netStrength: 20, U.netArea: ~}, expect: missing}
    - {name: another type, set: {U.type: LCM}, expect: none}
  concrete-block-gross-strength:
    - {name: at the limit, set: {U.type: BHPH, U.grossStrength: 5.5}, expect: pass, limit: 5.5}
    - {name: just past it, set: {U.type: BHPH, U.grossStrength: 5.49}, expect: fail, limit: 5.5}
    - {name: no grossStrength, set: {U.type: BHPH, U.grossStrength: ~}, expect: missing}
    - {name: "from the net strength, at the limit", set: {U.type: BHPH, U.grossStrength: ~, U.netArea: 80, U.netStrength: 6.875}, expect: pass, limit: 5.5}
    - {name: "from the net strength, just past it", set: {U.type: BHPH, U.grossStrength: ~, U.netArea: 80, U.netStrength: 6.865}, expect: fail, limit: 5.5}
    - {name: a net strength with no net area, set: {U.type: BHPH, U.grossStrength: ~, U.netStrength: 20, U.netArea: ~}, expect: missing}
    - {name: another type, set: {U.type: BHPC}, expect: none}
