# A plan of 10 x 8 m in zone 3. Along X each perimeter plane needs 5 m; along Y, 6.4 m within 2.5 m of X = 5.
# A pier counts from 0.75 x 2 = 1.5 m.
schedule:
  project: {zone: 3, planX: 10, planY: 8}
  level: [{id: PB, height: 2, area: 80}]
  wall:
    - {id: X1, level: PB, direction: X, type: confined, location: perimeter, length: 5, thickness: 200, position: 0}
    - {like: X1, id: X2, position: 8}
    - {like: X1, id: Y1, direction: Y, location: interior, length: 6.4, position: 5}
rules:
  perimeter-planes:
    - {name: at 50 %, expect: pass, element: PB X, actual: 5000, limit: 5000}
    - {name: one is short, set: {X1.length: 9, X2.length: 4.99}, expect: fail, actual: 4990}
    - {name: at 40 % in zone 2, set: {project.zone: 2, X2.length: 4}, expect: pass, limit: 4000}
    - {name: under it in zone 1, set: {project.zone: 1, X2.length: 3.99}, expect: fail}
    - {name: both in one plane, set: {X2.position: 0}, expect: fail}
    - {name: one is interior, set: {X2.location: interior}, expect: fail}
    - {name: one is a partition, set: {X2.type: nonBearing}, expect: fail}
    - {name: a pier of 75 % counts, add: {wall: [{like: X2, id: X3, length: 1.5}]}, set: {X2.length: 3.5}, expect: pass, actual: 5000}
    - {name: a shorter pier does not, add: {wall: [{like: X2, id: X3, length: 1.49}]}, set: {X2.length: 4}, expect: fail, actual: 4000}
    - {name: along Y instead, add: {wall: [{like: X1, id: Y2, direction: Y, length: 4}, {like: Y2, id: Y3, position: 10}]}, set: {X2.length: 4}, element: PB Y, expect: pass, limit: 4000}
    - name: a smaller upper storey falls short
      add: {level: [{id: PA, height: 2, area: 40}], wall: [{like: X1, id: A1, level: PA, length: 3}, {like: A1, id: A2, position: 8}]}
      expect: review
    - name: an equal upper storey falls short
      add: {level: [{id: PA, height: 2, area: 80}], wall: [{like: X1, id: A1, level: PA, length: 3}, {like: A1, id: A2, position: 8}]}
      element: PA X
      expect: fail
    # Half the area leaves the storey at least 5 m long, and half of that is 2.5 m.
    - name: a smaller upper storey just meets the least plan it could have
      add: {level: [{id: PA, height: 2, area: 40}], wall: [{like: X1, id: A1, level: PA, length: 2.5}, {like: A1, id: A2, position: 8}]}
      expect: review
    - name: a smaller upper storey falls short of that too
      add: {level: [{id: PA, height: 2, area: 40}], wall: [{like: X1, id: A1, level: PA, length: 2.49}, {like: A1, id: A2, position: 8}]}
      expect: fail
    - {name: two thicknesses flush in one face, set: {X1.position: 0.1, X2.thickness: 300, X2.position: 0.15}, expect: fail}
    - {name: both on one side of the centre, set: {X2.position: 1}, expect: review}
    - name: no positions and three walls that cannot be shared out
      remove: [wall]
      add: {wall: [{id: W1, level: PB, direction: X, type: confined, location: perimeter, length: 3.5}, {like: W1, id: W2}, {like: W1, id: W3}]}
      expect: fail
      actual: 3500
    - name: no positions and three walls that can
      remove: [wall]
      add: {wall: [{id: W1, level: PB, direction: X, type: confined, location: perimeter, length: 2.5}, {like: W1, id: W2, length: 5}, {like: W1, id: W3}]}
      expect: unchecked
    - {name: a blank position, set: {X2.position: ~}, expect: missing}
    - name: no positions and enough wall
      remove: [wall]
      add: {wall: [{id: W1, level: PB, direction: X, type: confined, location: perimeter, length: 5}, {like: W1, id: W2}]}
      expect: unchecked
    - name: no positions and too little beside the longest wall
      remove: [wall]
      add: {wall: [{id: W1, level: PB, direction: X, type: confined, location: perimeter, length: 10}, {like: W1, id: W2, length: 4.9}]}
      expect: fail
      actual: 4900
  cross-planes:
    - {name: (a) at 80 %, expect: pass, element: PB Y, actual: 6400, limit: 6400}
    - {name: (a) under it, set: {Y1.length: 6.39}, expect: fail}
    - {name: (a) at 60 % in zone 2, set: {project.zone: 2, Y1.length: 4.8}, expect: pass, limit: 4800}
    - {name: (a) under it in zone 2, set: {project.zone: 2, Y1.length: 4.79}, expect: fail}
    - {name: (a) at 25 % from the centre, set: {Y1.position: 7.5}, expect: pass}
    - {name: (a) farther, set: {Y1.position: 2.49}, expect: fail}
    - {name: (b) two ends, add: {wall: [{like: Y1, id: Y2, length: 3.2, position: 10}]}, set: {Y1.length: 3.2, Y1.position: 0}, expect: pass, actual: 6400}
    # 4.8 m at X = 0 and 1.6 m at X = 10: the centroid is at 2.5 m, and the lesser plane is 20 %.
    - {name: (b) at both limits, add: {wall: [{like: Y1, id: Y2, length: 1.6, position: 10}]}, set: {Y1.length: 4.8, Y1.position: 0}, expect: pass, actual: 6400}
    - {name: (b) a thicker wall pulls the centroid out, add: {wall: [{like: Y1, id: Y2, length: 1.6, position: 10}]}, set: {Y1.length: 4.8, Y1.position: 0, Y1.thickness: 210}, expect: fail}
    - {name: (b) a plane under 20 %, add: {wall: [{like: Y1, id: Y2, length: 1.59, position: 6}]}, set: {Y1.length: 5}, expect: fail, actual: 5000}
    # All three have their centroid at (8 x 0 + 3.2 x 2 + 3.2 x 4) / 14.4 = 1.33 m; the last two alone, at 3 m.
    - name: (b) leaving a plane out
      add: {wall: [{like: Y1, id: Y2, length: 3.2, position: 2}, {like: Y2, id: Y3, position: 4}]}
      set: {Y1.length: 8, Y1.position: 0}
      expect: pass
      actual: 6400
    # Both directions have their perimeter pair. The Y planes are off centre, but the X planes give 10 m about it.
    - name: the other pairing of directions holds
      add: {wall: [{like: X1, id: Y2, direction: Y, length: 4}, {like: Y2, id: Y3, position: 2}]}
      set: {Y1.type: nonBearing}
      element: PB X
      expect: pass
      limit: 8000
    - {name: no plan, set: {project.planX: ~}, expect: missing}
    - name: no positions and too little wall
      remove: [wall]
      add: {wall: [{id: W1, level: PB, direction: X, type: confined, location: perimeter, length: 5}, {like: W1, id: W2}, {like: W1, id: W3, direction: Y, location: interior, length: 6.3}]}
      expect: fail
      actual: 6300
    - name: no positions and only a perimeter wall
      remove: [wall]
      add: &lone {wall: [{id: W1, level: PB, direction: X, type: confined, location: perimeter, length: 5}, {like: W1, id: W2}, {like: W1, id: W3, direction: Y, length: 8}]}
      expect: fail
    - {name: the same in a plan that is no rectangle, remove: [wall], add: *lone, set: {PB.area: 60}, expect: unchecked}
