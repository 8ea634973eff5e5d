# Each series is one specimen short of a full sample.
schedule:
  unit:
    - {id: L, type: LCM, netArea: 100}
    - {id: B, type: BHPH, netArea: 50}
  specimen:
    [&six {unit: L, type: unit, strength: 6}, *six, *six, *six, *six, *six, *six, *six, *six, *six, *six, *six, *six, *six, *six,
     &ten {unit: L, type: unit, strength: 10}, *ten, *ten, *ten, *ten, *ten, *ten, *ten, *ten, *ten, *ten, *ten, *ten, *ten,
     &low {unit: B, type: unit, strength: 14}, *low, *low, *low, *low,
     &high {unit: B, type: unit, strength: 22}, *high, *high, *high]
rules:
  brick-sample:
    - {name: thirty, add: {specimen: [*ten]}, expect: pass, limit: 30}
    - {name: twenty-nine, expect: fail, actual: 29}
    - {name: no tests, remove: [specimen], expect: none}
    - {name: no type of unit, set: {L.type: ~}, expect: missing}
  block-sample:
    - {name: ten, add: {specimen: [*high]}, expect: pass, limit: 10}
    - {name: nine, expect: fail, actual: 9}
    - {name: no type of unit, set: {B.type: ~}, expect: missing}
  declared-unit-strength:
    - {name: at (5-1), add: {specimen: [*ten]}, set: {L.netStrength: 5.355}, expect: pass, limit: 5.35555}
    - {name: just over, add: {specimen: [*ten]}, set: {L.netStrength: 5.356}, expect: fail}
    - {name: over (5-3), add: {specimen: [*high]}, set: {B.netStrength: 13}, expect: fail, limit: 12.0971}
    - {name: the variation is never under 0.12, add: {specimen: [*ten]}, set: {L.netStrength: 9, specimen.strength: 10}, expect: fail, limit: 8.44}
    - {name: no results, add: {specimen: [*ten]}, set: {L.netStrength: 5, specimen.strength: ~}, expect: missing}
  solid-brick-strength:
    - {name: tests alone will do, add: {specimen: [*ten]}, expect: pass, actual: 5.35555}
    - {name: a short sample will not, expect: missing}
  concrete-block-strength:
    - {name: tests under the declared value govern, add: {specimen: [*high]}, set: {B.netStrength: 15}, expect: fail, actual: 12.0971}
