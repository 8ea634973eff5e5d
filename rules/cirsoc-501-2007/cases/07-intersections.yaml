schedule:
  unit: [{id: U, type: LCM, length: 280, width: 180}]
  wall:
    - {id: M1, type: plain, unit: U, height: 3, thickness: 180, overlap: 70}
    - {like: M1, id: M2}
  beam: [{id: V1, span: 3, carriesPlain: sí, deflection: 5}]
  intersection:
    - {id: E1, wall: M1, crossWall: M2, connection: bonded, interlocked: 50, connectorThickness: 6.5, connectorWidth: 38, connectorBend: 50,
       spacing: 1.4, bars: 4Ø6, steel: sí, flange: 1080, flangeAvailable: 2000}
rules:
  intersection-running-bond:
    - {name: a quarter of the unit, expect: pass, limit: 70}
    - {name: just under, set: {M1.overlap: 69}, expect: fail}
    - {name: just under in the cross wall, set: {M2.overlap: 69}, expect: fail}
    - {name: no shear is transferred, set: {M1.overlap: 0, E1.connection: free}, expect: none}
    - {name: blank, set: {M2.overlap: ~}, expect: missing}
  flange-width:
    - {name: six thicknesses, expect: pass, limit: 1080}
    - {name: just over, set: {E1.flange: 1081}, expect: fail}
    - {name: more than there is, set: {E1.flangeAvailable: 1079}, expect: fail, limit: 1079}
    - {name: blank, set: {E1.flange: ~}, expect: missing}
  intersection-interlock:
    - {name: half the units, expect: pass}
    - {name: just under, set: {E1.interlocked: 49}, expect: fail}
    - {name: blank, set: {E1.interlocked: ~}, expect: missing}
  intersection-tie-column:
    - {name: bonded, expect: pass}
    - {name: a tie column, set: {E1.connection: tieColumn}, expect: review}
    - {name: blank, set: {E1.connection: ~}, expect: missing}
  intersection-connector-size:
    - {name: the least strap, set: {E1.connection: connectors}, expect: pass}
    - {name: too thin, set: {E1.connection: connectors, E1.connectorThickness: 6.4}, expect: fail, limit: 6.5}
    - {name: too narrow, set: {E1.connection: connectors, E1.connectorWidth: 37}, expect: fail, limit: 38}
    - {name: too short a bend, set: {E1.connection: connectors, E1.connectorBend: 49}, expect: fail, limit: 50}
    - {name: blank, set: {E1.connection: connectors, E1.connectorWidth: ~}, expect: missing}
  intersection-spacing:
    - {name: at 1.40 m, set: {E1.connection: connectors}, expect: pass, limit: 1400}
    - {name: just over, set: {E1.connection: beams, E1.spacing: 1.41}, expect: fail}
    - {name: half the height governs, set: {E1.connection: beams, M1.height: 2.6}, expect: fail, limit: 1300}
    - {name: blank, set: {E1.connection: beams, E1.spacing: ~}, expect: missing}
  intersection-beam-bars:
    - {name: four of 6 mm, set: {E1.connection: beams}, expect: pass}
    - {name: three bars, set: {E1.connection: beams, E1.bars: 3Ø8}, expect: fail, limit: 4}
    - {name: thinner bars, set: {E1.connection: beams, E1.bars: 4Ø4.2}, expect: fail, limit: 6}
    - {name: another steel, set: {E1.connection: beams, E1.steel: "no"}, expect: fail}
    - {name: blank, set: {E1.connection: beams, E1.bars: ~}, expect: missing}
  beam-deflection:
    - {name: the span over 600, expect: pass, limit: 5}
    - {name: just over, set: {V1.deflection: 5.1}, expect: fail}
    - {name: 7.5 mm governs, set: {V1.span: 6, V1.deflection: 7.6}, expect: fail, limit: 7.5}
    - {name: no plain masonry on it, set: {V1.carriesPlain: "no", V1.deflection: 20}, expect: none}
    - {name: blank, set: {V1.deflection: ~}, expect: missing}
    - {name: what it carries is not said, set: {V1.carriesPlain: ~, V1.deflection: 20}, expect: missing}
