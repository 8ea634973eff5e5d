# The totals of example 3: 13.90 m along X and 22.0 m along Y, on a plan of 10 x 9 m.
schedule:
  project: {zone: 0, storeys: 1, planX: 10, planY: 9}
  level: [{id: PB, area: 90}]
  wall:
    - {id: X1, level: PB, direction: X, type: confined, location: perimeter, length: 7, thickness: 200}
    - {like: X1, id: X2, length: 6.9}
    - {like: X1, id: Y1, direction: Y, length: 9}
    - {like: Y1, id: Y2}
    - {like: Y1, id: Y3, location: interior, length: 4}
  slab:
    - {id: L201, type: joists, sideX: 4.15, sideY: 5.30}
    - {id: L202, type: joists, sideX: 3.05, sideY: 3.45}
    - {id: L203, type: joists, sideX: 3.45, sideY: 3.45}
    - {id: L204, type: joists, sideX: 3.20, sideY: 6.65}
    - {id: L205, type: joists, sideX: 2.35, sideY: 4.10}
rules:
  seismic-zone:
    - {name: zone 0, expect: pass}
    - {name: zone 1, set: {project.zone: 1}, expect: review}
    - {name: blank, set: {project.zone: ~}, expect: missing}
  perimeter-planes:
    - {name: too long for one plane, element: PB X, expect: pass}
    - {name: short enough for one plane, set: {wall.length: 4.5}, expect: unchecked}
    - {name: one perimeter wall, set: {Y2.location: interior}, element: PB Y, expect: fail, actual: 1}
    - {name: the other is a partition, set: {X2.type: nonBearing}, element: PB X, expect: fail}
    - {name: two planes by position, set: {wall.length: 4, wall.position: 0, X2.position: 9, Y2.position: 10}, element: PB X, expect: pass}
    - {name: one plane by position, set: {wall.length: 4, wall.position: 0, Y2.position: 10}, element: PB X, expect: fail}
    - {name: two thicknesses flush in one face, set: {wall.position: 0.1, X2.thickness: 300, X2.position: 0.15}, element: PB X, expect: fail}
    - {name: both on one side of the centre, set: {wall.position: 0, X2.position: 1}, element: PB X, expect: review}
    - {name: blank, set: {X2.location: ~}, expect: missing}
  wall-length:
    - {name: the example along X, element: PB X, expect: pass, actual: 13.9 m, limit: 6 m}
    - {name: the example along Y, element: PB Y, expect: pass, actual: 22 m, limit: 5.4 m}
    - {name: just over 0.6 L, set: {X1.length: 3, X2.length: 3.01}, expect: pass}
    - {name: exactly 0.6 L, set: {X1.length: 3, X2.length: 3}, element: PB X, expect: fail}
    - {name: a partition adds nothing, set: {X1.length: 5, X2.type: nonBearing}, expect: fail, actual: 5 m}
    # A third of the area leaves the storey at least 3 m along Y, and 0.6 of that is 1.8 m.
    - {name: a smaller upper storey falls short, add: {level: [{id: PA, area: 30}], wall: [{like: Y3, id: A1, level: PA, length: 1.81}]}, element: PA Y, expect: review}
    - {name: and short of the least plan it could have, add: {level: [{id: PA, area: 30}], wall: [{like: Y3, id: A1, level: PA, length: 1.8}]}, element: PA Y, expect: fail}
    - {name: an equal upper storey falls short, add: {level: [{id: PA, area: 90}], wall: [{like: Y3, id: A1, level: PA}]}, expect: fail}
    - {name: blank, set: {X1.length: ~}, expect: missing}
  every-storey-listed:
    - {name: one of one, expect: pass}
    - {name: one of three, set: {project.storeys: 3}, expect: review}
    - {name: no levels, remove: [level], set: {wall.level: ~}, expect: missing}
  diaphragm-proportion:
    - {name: "L201, published as 1.28", element: L201, expect: pass, actual: 1.277, limit: 4}
    - {name: "L202, published as 1.13", element: L202, expect: pass, actual: 1.131}
    - {name: "L203, published as 1.00", element: L203, expect: pass, actual: 1}
    - {name: "L204, published as 2.08", element: L204, expect: pass, actual: 2.078}
    - {name: "L205, published as 1.74", element: L205, expect: pass, actual: 1.745}
    - {name: at 4, set: {L204.sideY: 12.8}, expect: pass}
    - {name: past it, set: {L204.sideY: 12.81}, expect: fail}
    - {name: past it along X, set: {L204.sideX: 27}, expect: fail}
    - {name: another kind of slab within it, set: {slab.type: solid}, expect: unchecked}
    - {name: another kind past it, set: {L204.type: solid, L204.sideY: 13}, expect: review}
    - {name: no slabs, remove: [slab], expect: unchecked}
    - {name: blank, set: {L201.sideX: ~}, expect: missing}
