schedule:
  project: {zone: 4, group: B, storeys: 1, height: 3}
  level: [{id: PB, height: 3}]
  unit: [{id: U, type: LCM, grossStrength: 5, length: 250, width: 120, netArea: 100}]
  mortar: [{id: MO, type: I, mix: "1:1/2:4"}]
  wall:
    - {id: M1, level: PB, type: confined, location: interior, unit: U, mortar: MO, length: 4.2, height: 3, thickness: 180, bracedEdges: 2}
  panel: [{id: P1, wall: M1, length: 4, height: 3}]
  opening:
    - {id: V1, panel: P1, type: window, edgeColumns: "no", width: 1, height: 0.7, left: 1.2, bottom: 1, sillBars: 2Ø8, sillStirrups: Ø4.2 c/25, sillDepth: 100,
       sillToColumns: sí, lintelSection: 18x15, lintelBars: 4Ø8, lintelStirrups: Ø6 c/20, lintelBearing: 600, lintelBarsToColumns: 2}
rules:
  centred-opening-area:
    - {name: at the limit, set: {V1.height: 1, V1.width: 1.2}, expect: pass, limit: 1.2 m2}
    - {name: just past it, set: {V1.height: 1, V1.width: 1.21}, expect: fail, limit: 1.2 m2}
    - {name: no width, set: {V1.height: 1, V1.width: ~}, expect: missing}
    - {name: off-centre, set: {V1.left: 0.5}, expect: none}
  centred-opening-sides:
    - {name: at the limit, set: {V1.width: 1.4}, expect: pass, limit: 1400}
    - {name: just past it, set: {V1.width: 1.41}, expect: fail, limit: 1400}
    - {name: no width, set: {V1.width: ~}, expect: missing}
    - {name: "the height, at the limit", set: {V1.height: 1.05}, expect: pass, limit: 1050}
    - {name: "the height, just past it", set: {V1.height: 1.06}, expect: fail, limit: 1050}
    - {name: a quarter from the left, set: {V1.left: 1}, expect: pass}
    - {name: "a quarter from the left, just short", set: {V1.left: 0.99}, expect: none}
    - {name: a quarter from the right, set: {V1.left: 2}, expect: pass}
    - {name: "a quarter from the right, just short", set: {V1.left: 2.01}, expect: none}
    - {name: a quarter from the bottom, set: {V1.bottom: 0.75}, expect: pass}
    - {name: "a quarter from the bottom, just short", set: {V1.bottom: 0.74}, expect: none}
    - {name: a quarter from the top, set: {V1.bottom: 1.55}, expect: pass}
    - {name: "a quarter from the top, just short", set: {V1.bottom: 1.56}, expect: none}
    - {name: 900 mm from the side, set: {P1.length: 3.4, V1.left: 0.9}, expect: pass}
    - {name: "900 mm from the side, just short", set: {P1.length: 3.4, V1.left: 0.89}, expect: none}
    - {name: 600 mm from the bottom, set: {P1.height: 2.2, V1.bottom: 0.6}, expect: pass}
    - {name: "600 mm from the bottom, just short", set: {P1.height: 2.2, V1.bottom: 0.59}, expect: none}
    - {name: with edge columns, set: {V1.edgeColumns: sí}, expect: none}
    - {name: no left, set: {V1.left: ~}, expect: missing}
    - {name: no edgeColumns, set: {V1.edgeColumns: ~}, expect: missing}
  off-centre-opening-area:
    - {name: at the limit, set: {V1.left: 0.5, V1.height: 0.6}, expect: pass, limit: 0.6 m2}
    - {name: just past it, set: {V1.left: 0.5, V1.height: 0.61}, expect: fail, limit: 0.6 m2}
    - {name: no height, set: {V1.left: 0.5, V1.height: ~}, expect: missing}
    - {name: centred, expect: none}
  off-centre-opening-sides:
    - {name: at the limit, set: {V1.left: 0.5, V1.height: 0.5, V1.width: 1}, expect: pass, limit: 1000}
    - {name: just past it, set: {V1.left: 0.5, V1.height: 0.5, V1.width: 1.01}, expect: fail, limit: 1000}
    - {name: no width, set: {V1.left: 0.5, V1.height: 0.5, V1.width: ~}, expect: missing}
    - {name: "the height, at the limit", set: {V1.left: 0.5, V1.width: 0.5, V1.height: 0.75}, expect: pass, limit: 750}
    - {name: "the height, just past it", set: {V1.left: 0.5, V1.width: 0.5, V1.height: 0.76}, expect: fail, limit: 750}
    - {name: a door, set: {V1.type: door, V1.bottom: 0.1, V1.height: 2}, expect: fail}
    - {name: centred, expect: none}
    - {name: with edge columns, set: {V1.left: 0.5, V1.edgeColumns: sí}, expect: none}
  sill-bars:
    - {name: at the limit, set: {V1.sillBars: 2Ø8}, expect: pass}
    - {name: just past it, set: {V1.sillBars: 2Ø6}, expect: fail}
    - {name: no sillBars, set: {V1.sillBars: ~}, expect: missing}
    - {name: one bar, set: {V1.sillBars: 1Ø12}, expect: fail, limit: 2}
    - {name: "zone 2, at the limit", set: {project.zone: 2, V1.sillBars: 2Ø6}, expect: pass}
    - {name: "zone 2, just past it", set: {project.zone: 2, V1.sillBars: 2Ø4.2}, expect: fail}
    - {name: zone 3, set: {project.zone: 3, V1.sillBars: 2Ø6}, expect: fail, limit: 8}
    - {name: a door, set: {V1.type: door}, expect: none}
    - {name: with edge columns, set: {V1.edgeColumns: sí}, expect: none}
  sill-cross-wires:
    - {name: at the limit, set: {V1.sillStirrups: Ø4.2 c/250mm}, expect: pass}
    - {name: just past it, set: {V1.sillStirrups: Ø4.2 c/251mm}, expect: fail}
    - {name: no sillStirrups, set: {V1.sillStirrups: ~}, expect: missing}
    - {name: thinner, set: {V1.sillStirrups: Ø4 c/25}, expect: fail, limit: 4.2}
  sill-bar-depth:
    - {name: at the limit, set: {V1.sillDepth: 200}, expect: pass, limit: 200}
    - {name: just past it, set: {V1.sillDepth: 201}, expect: fail, limit: 200}
    - {name: no sillDepth, set: {V1.sillDepth: ~}, expect: missing}
  sill-anchorage:
    - {name: in the columns, expect: pass}
    - {name: short of them in zone 3, set: {project.zone: 3, V1.sillToColumns: "no", V1.sillExtension: 900}, expect: fail}
    - {name: at the limit, set: {project.zone: 2, V1.sillToColumns: "no", V1.sillExtension: 600}, expect: pass, limit: 600}
    - {name: just past it, set: {project.zone: 2, V1.sillToColumns: "no", V1.sillExtension: 599}, expect: fail, limit: 600}
    - {name: no sillExtension, set: {project.zone: 2, V1.sillToColumns: "no", V1.sillExtension: ~}, expect: missing}
    - {name: no sillToColumns, set: {V1.sillToColumns: ~}, expect: missing}
  lintel-section:
    - {name: at the limit, set: {V1.lintelSection: 18x15}, expect: pass}
    - {name: just past it, set: {V1.lintelSection: 18x14.9}, expect: fail}
    - {name: no lintelSection, set: {V1.lintelSection: ~}, expect: missing}
    - {name: narrower than the wall, set: {V1.lintelSection: 17.9x20}, expect: fail, limit: 180}
    - {name: "narrowed by a third, at the limit", set: {M1.thickness: 270, V1.lintelSection: 18x30}, expect: pass, limit: 180}
    - {name: "narrowed by a third, just past it", set: {M1.thickness: 270, V1.lintelSection: 17.9x30}, expect: fail, limit: 180}
    - {name: "the area, at the limit", set: {M1.thickness: 270, V1.lintelSection: 20x20.25}, expect: pass, limit: 40500}
    - {name: "the area, just past it", set: {M1.thickness: 270, V1.lintelSection: 20x20.2}, expect: fail, limit: 40500}
  lintel-bars:
    - {name: at the limit, set: {V1.lintelBars: 4Ø8}, expect: pass, limit: 8}
    - {name: just past it, set: {V1.lintelBars: 4Ø6}, expect: fail, limit: 8}
    - {name: no lintelBars, set: {V1.lintelBars: ~}, expect: missing}
    - {name: three, set: {V1.lintelBars: 3Ø12}, expect: fail, limit: 4}
    - {name: thinner bars added to four, set: {V1.lintelBars: 4Ø10+2Ø6}, expect: pass}
    - {name: "also in zone 1, with edge columns", set: {project.zone: 1, V1.edgeColumns: sí, V1.lintelBars: 4Ø6}, expect: fail}
  lintel-stirrups:
    - {name: at the limit, set: {V1.lintelStirrups: Ø6 c/200mm}, expect: pass}
    - {name: just past it, set: {V1.lintelStirrups: Ø6 c/201mm}, expect: fail}
    - {name: no lintelStirrups, set: {V1.lintelStirrups: ~}, expect: missing}
    - {name: thinner, set: {V1.lintelStirrups: Ø4.2 c/20}, expect: fail, limit: 6}
  lintel-bearing:
    - {name: at the limit, set: {V1.lintelBearing: 600}, expect: pass, limit: 600}
    - {name: just past it, set: {V1.lintelBearing: 599}, expect: fail, limit: 600}
    - {name: no lintelBearing, set: {V1.lintelBearing: ~}, expect: missing}
    - {name: with edge columns, set: {V1.edgeColumns: sí}, expect: none}
  lintel-bars-to-columns:
    - {name: at the limit, set: {V1.lintelBarsToColumns: 2}, expect: pass, limit: 2}
    - {name: just past it, set: {V1.lintelBarsToColumns: 1}, expect: fail, limit: 2}
    - {name: no lintelBarsToColumns, set: {V1.lintelBarsToColumns: ~}, expect: missing}
    - {name: zone 2, set: {project.zone: 2}, expect: none}
    - {name: with edge columns, set: {V1.edgeColumns: sí}, expect: none}
