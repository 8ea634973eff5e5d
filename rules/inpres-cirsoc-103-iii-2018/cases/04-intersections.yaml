schedule:
  project: {zone: 4, group: B, storeys: 1, height: 3}
  level: [{id: PB, height: 3}]
  unit: [{id: U, type: LCM, grossStrength: 5, length: 250, width: 120, netArea: 100}]
  mortar: [{id: MO, type: I, mix: "1:1/2:4"}]
  wall:
    - {id: M1, level: PB, type: confined, location: interior, unit: U, mortar: MO, length: 4.2, height: 3, thickness: 180, bracedEdges: 2}
    - {like: M1, id: M2}
  tie: [{id: CE, type: column, section: 18x18}]
  intersection: [{id: E1, wall: M1, crossWall: M2, connection: tieColumn, column: CE}]
rules:
  tie-column-at-intersection:
    - {name: a tie column, expect: pass}
    - {name: named under another connection, set: {E1.connection: bonded}, expect: pass}
    - {name: none, set: {E1.connection: bonded, E1.column: ~}, expect: fail}
    - {name: none where a confined wall meets a reinforced one, set: {E1.connection: bonded, E1.column: ~, M2.type: reinforced}, expect: fail}
    - {name: a partition, set: {E1.connection: bonded, E1.column: ~, M2.type: nonBearing}, expect: none}
    - {name: two reinforced walls, set: {E1.connection: bonded, E1.column: ~, wall.type: reinforced}, expect: none}
    - {name: the exemption is claimed, set: {E1.connection: bonded, E1.column: ~, E1.columnDistance: 900}, expect: none}
    - {name: no connection, set: {E1.column: ~, E1.connection: ~}, expect: missing}
  intersection-without-column:
    - {name: at the limit, set: {E1.connection: bonded, E1.column: ~, E1.columnDistance: 900}, expect: pass, limit: 900}
    - {name: just past it, set: {E1.connection: bonded, E1.column: ~, E1.columnDistance: 901}, expect: fail, limit: 900}
    - {name: the thickness is that of the wall considered, set: {E1.connection: bonded, E1.column: ~, M2.thickness: 270, E1.columnDistance: 900}, expect: pass, limit: 900}
    - {name: there is a column, set: {E1.columnDistance: 2000}, expect: none}
    - {name: no thickness, set: {E1.connection: bonded, E1.column: ~, E1.columnDistance: 901, M1.thickness: ~}, expect: missing}
  corner-tie-column:
    - {name: at the limit, set: {CE.section: 18x18}, expect: pass, limit: 180}
    - {name: just past it, set: {CE.section: 18x17.9}, expect: fail, limit: 180}
    - {name: no section, set: {CE.section: ~}, expect: missing}
    - {name: "thin walls, at the limit", set: {wall.thickness: 120, CE.section: 15x15}, expect: pass, limit: 150}
    - {name: "thin walls, just past it", set: {wall.thickness: 120, CE.section: 15x14.9}, expect: fail, limit: 150}
    - {name: "180 mm on 120 mm, at the limit", set: {M2.thickness: 120, CE.section: 18x15}, expect: pass}
    - {name: "180 mm on 120 mm, just past it", set: {M2.thickness: 120, CE.section: 18x14.9}, expect: fail}
    - {name: short of the thicker wall, set: {M2.thickness: 120, CE.section: 17.9x17}, expect: fail, limit: 180}
    - {name: 270 mm on 120 mm takes two thirds of 270, set: {M1.thickness: 270, M2.thickness: 120, CE.section: 27x18}, expect: pass}
    - {name: just under two thirds, set: {M1.thickness: 270, M2.thickness: 120, CE.section: 27x17.9}, expect: fail}
    - {name: "narrowed by 4.5.1(c), at the limit", set: {wall.thickness: 270, CE.section: 20x36.45}, expect: pass, limit: 72900}
    - {name: "narrowed by 4.5.1(c), just past it", set: {wall.thickness: 270, CE.section: 20x36.4}, expect: fail, limit: 72900}
    - {name: "narrowed by a third, at the limit", set: {wall.thickness: 270, CE.section: 18x45}, expect: pass, limit: 180}
    - {name: "narrowed by a third, just past it", set: {wall.thickness: 270, CE.section: 17.9x45}, expect: fail, limit: 180}
    - {name: a wall under 200 mm allows no narrowing, set: {CE.section: 15x30}, expect: fail, limit: 180}
    - {name: round, set: {CE.section: Ø30}, expect: fail}
    - {name: a tie column with no ID, set: {E1.column: ~}, expect: missing}
    - {name: inside blocks, set: {CE.inBlock: sí}, expect: none}
  corner-tie-column-in-block:
    - {name: at the limit, set: {CE.inBlock: sí, CE.section: 12x13.5}, expect: pass, limit: 16200}
    - {name: just past it, set: {CE.inBlock: sí, CE.section: 12x13.4}, expect: fail, limit: 16200}
    - {name: no section, set: {CE.inBlock: sí, CE.section: ~}, expect: missing}
    - {name: of full section, expect: none}
