# One metre of wall M3Y on the ground floor: 69.58 N/mm on 200 mm.
schedule:
  unit: [{id: U, type: BHPH, width: 200}]
  mortar: [{id: MO, type: I}]
  wall: [{id: M3Y, type: confined, unit: U, mortar: MO, length: 1, thickness: 200, serviceAxial: 69.58}]
rules:
  allowable-stress:
    - {name: the example with mortar I, expect: pass, actual: 0.3479, limit: 0.4}
    - {name: the example with mortar N, set: {MO.type: N}, expect: fail, actual: 0.3479, limit: 0.3}
    - {name: at the limit with E, set: {MO.type: E, M3Y.serviceAxial: 80}, expect: pass, limit: 0.4}
    - {name: past it with I, set: {M3Y.serviceAxial: 80.1}, expect: fail}
    - {name: at the limit with N, set: {MO.type: N, M3Y.serviceAxial: 60}, expect: pass}
    - {name: past it in solid brick, set: {MO.type: N, U.type: LCM, M3Y.serviceAxial: 60.1}, expect: fail}
    - {name: mortar NA, set: {MO.type: NA, M3Y.serviceAxial: 20}, expect: review}
    - {name: mortar NA past every value, set: {MO.type: NA, M3Y.serviceAxial: 81}, expect: fail}
    - {name: holds only with render, set: {U.width: 170}, expect: review}
    - {name: a partition, set: {M3Y.type: nonBearing}, expect: none}
    - {name: no load, set: {M3Y.serviceAxial: ~}, expect: missing}
    - {name: no mortar type, set: {MO.type: ~}, expect: missing}
