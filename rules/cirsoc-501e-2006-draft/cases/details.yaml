schedule:
  unit: [{id: U, type: BHPH, netStrength: 13, netArea: 50, cellSize: 100x100}]
  wall: [{id: W, type: confined, unit: U}]
  tie: [{id: T, type: beam, concrete: 13}]
  intersection: [{id: E, connection: bondedWithBars, interlocked: 50, bearing: 80, barExtension: 700}]
rules:
  block-strength:
    - {name: 13 MPa, expect: pass, limit: 13}
    - {name: less, set: {U.netStrength: 12.9}, expect: review}
    - {name: from the gross strength, set: {U.netStrength: ~, U.grossStrength: 6.5}, expect: pass, actual: 13}
    - {name: less from the gross strength, set: {U.netStrength: ~, U.grossStrength: 6.4}, expect: review}
    - {name: only tests, add: {specimen: [{unit: U, type: unit, strength: 20}]}, set: {U.netStrength: ~}, expect: unchecked}
    - {name: tests that are too weak, add: {specimen: [{unit: U, type: unit, strength: 12}]}, expect: review}
    - {name: solid brick, set: {U.type: LCM}, expect: none}
    - {name: blank, set: {U.netStrength: ~}, expect: missing}
  intersection-connection:
    - {name: bonded, set: {E.connection: bonded}, expect: pass}
    - {name: bars alone, set: {E.connection: bars}, expect: review}
    - {name: blank, set: {E.connection: ~}, expect: missing}
    - {name: none listed, remove: [intersection], expect: unchecked}
  intersection-interlock:
    - {name: half, expect: pass}
    - {name: fewer, set: {E.interlocked: 49}, expect: fail}
    - {name: blank, set: {E.interlocked: ~}, expect: missing}
  intersection-bearing:
    - {name: 80 mm, expect: pass, limit: 80}
    - {name: less, set: {E.bearing: 79}, expect: fail}
    - {name: blank, set: {E.bearing: ~}, expect: missing}
  intersection-bar-extension:
    - {name: 700 mm, expect: pass, limit: 700}
    - {name: less, set: {E.connection: bars, E.barExtension: 699}, expect: fail}
    - {name: less where the walls are bonded too, set: {E.barExtension: 699}, expect: review}
    - {name: the bars are only advice, set: {E.connection: bonded}, expect: none}
    - {name: blank, set: {E.barExtension: ~}, expect: missing}
  tie-concrete:
    - {name: 13 MPa, expect: pass, limit: 13}
    - {name: less, set: {T.concrete: 12.9}, expect: fail}
    - {name: blank, set: {T.concrete: ~}, expect: missing}
  tie-column-core:
    - {name: 10000 mm², expect: pass, limit: 10000}
    - {name: less, set: {U.cellSize: 99x100}, expect: review}
    - {name: no cell given, set: {U.cellSize: ~}, expect: unchecked}
    - {name: no unit type, set: {U.type: ~}, expect: missing}
