# Below, the plane Y = 0 has wall from 0 to 3, 3 to 5 and 6 to 10 m.
schedule:
  level: [{id: PB}, {id: PA}]
  wall:
    - {id: B1, level: PB, direction: X, type: confined, length: 3, thickness: 280}
    - {like: B1, id: B2, length: 2}
    - {like: B1, id: B3, length: 4}
    - {like: B1, id: A1, level: PA, length: 5}
    - {like: A1, id: A2, length: 4}
rules:
  wall-continuity:
    - {name: one wall over two that touch, set: {wall.position: 0, B1.start: 0, B2.start: 3, B3.start: 6, A1.start: 0, A2.start: 6}, expect: pass}
    - {name: 1 cm over the opening, set: {wall.position: 0, wall.start: 0, B2.start: 3, B3.start: 6, A2.start: 6, A1.length: 5.01}, expect: fail, actual: 10}
    - {name: across the opening, set: {wall.position: 0, wall.start: 0, B2.start: 3, B3.start: 6, A1.length: 4, A2.start: 4}, expect: fail, actual: 1000}
    - {name: past the end, set: {wall.position: 0, wall.start: 0, B2.start: 3, B3.start: 6, A2.start: 6.5}, expect: fail, actual: 500}
    - {name: in another plane, set: {wall.position: 0, wall.start: 0, B2.start: 3, B3.start: 6, A2.start: 6, A2.position: 2}, expect: fail, actual: 4000}
    - {name: thinner and flush with a face, set: {wall.position: 0.14, wall.start: 0, B2.start: 3, B3.start: 6, A2.start: 6, A2.thickness: 180, A2.position: 0.09}, expect: pass}
    - {name: thinner and 1 cm past that face, set: {wall.position: 0.14, wall.start: 0, B2.start: 3, B3.start: 6, A2.start: 6, A2.thickness: 180, A2.position: 0.08}, expect: fail, actual: 4000}
    - {name: over a partition, set: {wall.position: 0, wall.start: 0, B2.start: 3, B3.start: 6, A2.start: 6, B2.type: nonBearing}, expect: fail, actual: 2000}
    - {name: a partition over nothing, set: {wall.position: 0, wall.start: 0, B2.start: 3, B3.start: 6, A2.position: 2, A2.type: nonBearing}, expect: pass}
    - {name: turned the other way, set: {A2.direction: Y}, element: PA Y, expect: fail, actual: 4000}
    - {name: a blank start, set: {wall.position: 0, wall.start: 0, B2.start: ~}, expect: missing}
    - {name: planes only and one has nothing below, set: {wall.position: 0, A2.position: 2}, expect: fail, actual: 4000}
    - {name: planes only, set: {wall.position: 0}, expect: unchecked}
    - {name: no positions and as much wall as below, expect: unchecked}
    - {name: no positions and more wall than below, set: {A2.length: 4.1}, expect: fail, actual: 100}
    - {name: one storey, remove: [A1, A2, PA], expect: none}
