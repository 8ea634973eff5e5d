# One storey of 10 x 8 m in zone 3, with two 8 m walls along X and two 6 m walls along Y.
schedule:
  project: {zone: 3, group: B, storeys: 1, height: 3, planX: 10, planY: 8}
  level: [{id: PB, height: 3, area: 80}]
  unit:
    - {id: LAD, type: LCM, length: 280, height: 80, width: 200}
    - {id: BLO, type: BHPH, length: 400, height: 200, width: 200}
  mortar: [{id: MI, type: I}]
  wall:
    - {id: X1, level: PB, direction: X, type: confined, location: perimeter, unit: LAD, mortar: MI, length: 8, height: 3, thickness: 200, joint: 15}
    - {like: X1, id: X2}
    - {like: X1, id: Y1, direction: Y, length: 6}
    - {like: Y1, id: Y2}
  panel:
    - {id: P1, wall: X1, length: 4, height: 3, column: CE, beam: VE}
    - {like: P1, id: P2, wall: X2}
    - {like: P1, id: P3, wall: Y1}
    - {like: P1, id: P4, wall: Y2}
  tie:
    - {id: CE, type: column, bars: 4Ø8, stirrups: Ø4.2 c/20cm, criticalStirrups: Ø4.2 c/10cm, criticalLength: 60, steel: ADN 420}
    - {id: VE, type: beam, bars: 4Ø8, stirrups: Ø4.2 c/20cm, steel: ADN 420}
# Along Y there are 2 x 6 x 0.2 = 2.4 m² of wall.
rules:
  wall-density:
    - {name: bricks in zone 1, set: {project.zone: 1}, element: PB Y, expect: pass, actual: 2.4 m2, limit: 0.48 m2}
    - {name: bricks in zone 2, set: {project.zone: 2}, element: PB Y, expect: pass, limit: 0.88 m2}
    - {name: bricks in zone 3, element: PB X, expect: pass, actual: 3.2 m2, limit: 1.2 m2}
    - {name: bricks in zone 4, set: {project.zone: 4}, element: PB Y, expect: pass, limit: 1.6 m2}
    - {name: blocks in zone 1, set: {project.zone: 1, wall.unit: BLO}, element: PB Y, expect: pass, limit: 0.72 m2}
    - {name: blocks in zone 2, set: {project.zone: 2, wall.unit: BLO}, element: PB Y, expect: pass, limit: 1.28 m2}
    - {name: blocks in zone 3, set: {wall.unit: BLO}, element: PB Y, expect: pass, limit: 1.76 m2}
    - {name: blocks in zone 4 at the limit, set: {project.zone: 4, wall.unit: BLO}, element: PB Y, expect: pass, limit: 2.4 m2}
    - {name: just under it, set: {project.zone: 4, wall.unit: BLO, Y2.length: 5.99}, element: PB Y, expect: fail, actual: 2.398 m2}
    - {name: a partition adds nothing, add: {wall: [{like: Y1, id: T, type: nonBearing}]}, set: {project.zone: 4, wall.unit: BLO, Y2.length: 5.99}, expect: fail}
    - {name: no wall along Y, remove: [P3, P4, Y1, Y2], element: PB Y, expect: fail, limit: 1.2 m2}
    - {name: enough only with render, set: {project.zone: 4, wall.unit: BLO, BLO.width: 170}, element: PB Y, expect: review}
    # Mixed, in zone 4: 1.2 / 0.020 + 1.0 / 0.030 = 93.3 m² are carried, but 2.2 m² is under 0.030 x 80.
    - {name: mixed units where the readings differ, set: {project.zone: 4, Y2.unit: BLO, Y2.length: 5}, element: PB Y, expect: review}
    - {name: mixed units that meet both, set: {project.zone: 4, Y2.unit: BLO}, element: PB Y, expect: pass}
    - name: the lower storey carries both
      add: &upper
        level: [{id: PA, height: 3, area: 81}]
        wall: [{like: X1, id: A1, level: PA}, {like: A1, id: A2}, {like: Y1, id: A3, level: PA}, {like: A3, id: A4}]
        panel: [{like: P1, id: Q1, wall: A1}, {like: P1, id: Q2, wall: A2}, {like: P1, id: Q3, wall: A3}, {like: P1, id: Q4, wall: A4}]
      set: {project.storeys: 2}
      element: PB Y
      expect: fail
      limit: 2.415 m2
    - {name: the upper storey carries itself, add: *upper, set: {project.storeys: 2}, element: PA Y, expect: pass, limit: 1.215 m2}
    - {name: a storey is not listed, set: {project.storeys: 2}, expect: review}
    - {name: 11.2.1 unmet, set: {project.group: A}, element: PB Y, expect: review}
    - {name: 11.2.1 unmet and wall lacking, set: {project.group: A, PB.area: 161}, element: PB Y, expect: fail}
    - {name: 11.2.2 load unmet, set: {project.wallLoadShare: 70}, expect: review}
    - {name: 11.2.2 plain wall, set: {X1.type: plain}, expect: review}
    - {name: 11.2.3 height unmet, set: {project.height: 7.1}, expect: review}
    - {name: 11.2.3 storey height unmet, set: {PB.height: 3.6}, expect: review}
    - {name: 11.2.4 unmet, set: {project.height: 6.1, project.planY: 5}, expect: review}
    - {name: 11.2.5 unmet, set: {project.planY: 4.9}, expect: review}
    - {name: 11.2.6 slab unmet, set: {PB.rigidSlab: "no"}, expect: review}
    - {name: 11.2.6 slope unmet, set: {project.roofSlope: 30}, expect: review}
    - {name: 11.2.7 unmet, add: *upper, set: {project.storeys: 2, A1.length: 9}, element: PA Y, expect: review}
    - {name: 11.2.8.1 unmet, set: {wall.location: interior}, expect: review}
    - {name: 11.2.8.2 unmet, set: {Y1.length: 3.1, Y2.length: 3.1}, expect: review}
    - {name: 11.2.9 unmet, set: {wall.unit: BLO, MI.type: N}, expect: review}
    - {name: 11.2.10 bar count unmet, set: {VE.bars: 3Ø10}, expect: review}
    - {name: 11.2.10 bar size unmet, set: {CE.bars: 4Ø6}, expect: review}
    - {name: 11.2.10 steel unlisted, set: {CE.steel: AM 500}, expect: review}
    - {name: 11.2.10 stirrup size unmet, set: {VE.stirrups: Ø4 c/20cm}, expect: review}
    - {name: 11.2.10 stirrup spacing unmet, set: {VE.stirrups: Ø6 c/25cm}, expect: review}
    - {name: 11.2.10 end spacing unmet, set: {CE.criticalStirrups: "-"}, expect: review}
    - {name: 11.2.10 end length unmet, set: {CE.criticalLength: 50}, expect: review}
    - {name: 11.2.10 hooks unmet, set: {tie.hookAngle: 90}, expect: review}
    - {name: 11.2.10 open stirrups, set: {tie.stirrupForm: open}, expect: review}
    - {name: 11.2.10 unmet by a tie that no panel uses, add: {tie: [{like: VE, id: VF, bars: 4Ø6}]}, expect: review}
    - {name: 11.2.4 unmet by the sum of the storeys, add: *upper, set: {project.storeys: 2, project.planX: 9, project.planY: 4.9}, element: PA Y, expect: review}
    - {name: 11.2.8.1 on one side only, set: {wall.position: 0, X2.position: 1, Y2.position: 10}, expect: review}
    - {name: 11.2.11 met, set: {X1.type: reinforced, X1.steel: ADN 420, X1.verticalBars: Ø10 c/40cm, X1.horizontalBars: 2Ø10 c/40cm}, expect: pass}
    - {name: 11.2.11 vertical unmet, set: {X1.type: reinforced, X1.steel: ADN 420, X1.verticalBars: "-", X1.horizontalBars: 2Ø10 c/40cm}, expect: review}
    - {name: 11.2.11 horizontal unmet, set: {X1.type: reinforced, X1.steel: ADN 420, X1.verticalBars: Ø10 c/40cm, X1.horizontalBars: Ø6 c/40cm}, expect: review}
    - {name: chapter 12 is no condition, set: {wall.joint: 30}, expect: pass}
    - {name: a blank hides a condition, set: {project.group: ~}, element: PB Y, expect: missing}
    - {name: a blank in an optional column hides one, set: {PB.rigidSlab: ~}, element: PB Y, expect: missing}
    - {name: a wall with no panels hides one, remove: [P1], element: PB Y, expect: missing}
    - {name: a blank does not hide a lack of wall, set: {project.group: ~, PB.area: 161}, element: PB Y, expect: fail}
    - {name: no storeys, set: {project.storeys: ~}, element: PB Y, expect: missing}
    - {name: no area, set: {PB.area: ~}, element: PB Y, expect: missing}
    - {name: a wall on no level, set: {X1.level: ~}, element: PB Y, expect: missing}
  every-storey-listed:
    - {name: one of one, expect: pass}
    - {name: one of two, set: {project.storeys: 2}, expect: review}
    - {name: no levels, remove: [level], set: {wall.level: ~}, expect: missing}
  seismic-zone:
    - {name: zone 1, set: {project.zone: 1}, expect: pass}
    - {name: zone 0, set: {project.zone: 0}, expect: review}
    - {name: blank, set: {project.zone: ~}, expect: missing}
