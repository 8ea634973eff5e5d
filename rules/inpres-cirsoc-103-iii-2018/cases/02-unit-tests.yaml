# Each series is one specimen short of a full sample.
schedule:
  unit:
    - {id: L, type: LCM, netArea: 100}
    - {id: B, type: BHPH, netArea: 50}
  specimen:
    [&six {unit: L, type: unit, strength: 6}, *six, *six, *six, *six, *six, *six, *six, *six, *six, *six, *six, *six, *six, *six,
     &nine {unit: L, type: unit, strength: 9}, *nine, *nine, *nine, *nine, *nine, *nine, *nine, *nine, *nine, *nine, *nine, *nine, *nine,
     &low {unit: B, type: unit, strength: 7}, *low, *low, *low, *low,
     &high {unit: B, type: unit, strength: 10}, *high, *high, *high]
rules:
  seismic-brick-sample:
    - {name: thirty, add: {specimen: [*nine]}, expect: pass, limit: 30}
    - {name: twenty-nine, expect: fail, actual: 29}
    - {name: no tests, remove: [specimen], expect: none}
    - {name: no type, set: {L.type: ~}, expect: missing}
  seismic-block-sample:
    - {name: ten, add: {specimen: [*high]}, expect: pass, limit: 10}
    - {name: nine, expect: fail, actual: 9}
    - {name: no type, set: {B.type: ~}, expect: missing}
  seismic-declared-unit-strength:
    - {name: "[2-1], at the limit", add: {specimen: [*nine]}, set: {L.grossStrength: 5.51}, expect: pass, limit: 5.5167}
    - {name: "[2-1], just past it", add: {specimen: [*nine]}, set: {L.grossStrength: 5.52}, expect: fail, limit: 5.5167}
    - {name: "[2-3], at the limit", add: {specimen: [*high]}, set: {B.grossStrength: 6.28}, expect: pass, limit: 6.2864}
    - {name: "[2-3], just past it", add: {specimen: [*high]}, set: {B.grossStrength: 6.29}, expect: fail, limit: 6.2864}
    - {name: "no scatter counts as 0.12, at the limit", add: {specimen: [*high]}, set: {specimen.strength: 10, B.grossStrength: 8.32}, expect: pass, limit: 8.32}
    - {name: "no scatter counts as 0.12, just past it", add: {specimen: [*high]}, set: {specimen.strength: 10, B.grossStrength: 8.33}, expect: fail, limit: 8.32}
    - {name: a net strength is brought to the gross area, add: {specimen: [*high]}, set: {B.netStrength: 13}, expect: fail, actual: 6.5}
    - {name: no strength, add: {specimen: [*nine]}, set: {L.grossStrength: 9, specimen.strength: ~}, expect: missing}
    - {name: a short sample, set: {L.grossStrength: 9}, expect: none}
  solid-brick-gross-strength:
    - {name: from the tests, add: {specimen: [*nine]}, expect: pass, actual: 5.5167}
    - {name: the tests outweigh a higher declaration, add: {specimen: [*nine]}, set: {L.grossStrength: 8, specimen.strength: 5.9}, expect: fail, actual: 4.9796}
    - {name: a short sample proves nothing, expect: missing}
  concrete-block-gross-strength:
    - {name: from the tests, add: {specimen: [*high]}, expect: pass, actual: 6.2864}
  brick-variation:
    - {name: just under 0.25, remove: [specimen], add: {specimen: [{unit: L, type: unit, strength: 6.02}, {unit: L, type: unit, strength: 8}, {unit: L, type: unit, strength: 9.98}]}, expect: pass, actual: 0.2475}
    - {name: 0.25 is not less than 0.25, remove: [specimen], add: {specimen: [{unit: L, type: unit, strength: 6}, {unit: L, type: unit, strength: 8}, {unit: L, type: unit, strength: 10}]}, expect: fail, actual: 0.25}
    - {name: no strength, remove: [specimen], add: {specimen: [{unit: L, type: unit, strength: 6}, {unit: L, type: unit, strength: 8}, {unit: L, type: unit, strength: 10}]}, set: {specimen.strength: ~}, expect: missing}
  block-variation:
    - {name: just under 0.25, remove: [specimen], add: {specimen: [{unit: B, type: unit, strength: 6.02}, {unit: B, type: unit, strength: 8}, {unit: B, type: unit, strength: 9.98}]}, expect: pass, actual: 0.2475}
    - {name: 0.25 is not less than 0.25, remove: [specimen], add: {specimen: [{unit: B, type: unit, strength: 6}, {unit: B, type: unit, strength: 8}, {unit: B, type: unit, strength: 10}]}, expect: fail, actual: 0.25}
    - {name: no strength, remove: [specimen], add: {specimen: [{unit: B, type: unit, strength: 6}, {unit: B, type: unit, strength: 8}, {unit: B, type: unit, strength: 10}]}, set: {specimen.strength: ~}, expect: missing}
