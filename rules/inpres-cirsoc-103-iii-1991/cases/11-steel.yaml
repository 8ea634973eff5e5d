schedule:
  project: {zone: 3}
  unit: [{id: U, type: BHPH, width: 200}]
  wall:
    - {id: M, type: confined, unit: U, thickness: 200}
    - {id: R, type: reinforced, unit: U, thickness: 200, steel: ADN 420, horizontalBars: 2Ø8 c/359mm, jointBars: "-", verticalBars: Ø10 c/560mm}
  panel: [{id: P, wall: M, height: 3, column: CE, beam: VE}]
  tie:
    - {id: CE, type: column, bars: 4Ø8, stirrups: Ø4.2 c/200mm, criticalStirrups: Ø4.2 c/100mm, criticalLength: 60, steel: ADN 420}
    - {id: VE, type: beam, bars: 4Ø8, stirrups: Ø4.2 c/200mm, steel: ADN 420}
rules:
  confined-wall-panels:
    - {name: framed, expect: pass}
    - {name: a column with no bars, set: {CE.bars: "-"}, expect: fail}
    - {name: no panels, remove: [panel], expect: missing}
  tie-bar-count:
    - {name: four, expect: pass, limit: 4}
    - {name: three in the column, set: {CE.bars: 3Ø10}, element: CE, expect: fail}
    - {name: two in the beam, set: {VE.bars: 2Ø12}, element: VE, expect: fail}
    - {name: a wall with no tie columns has its beam checked, set: {M.type: noTieColumns, VE.bars: 3Ø8}, expect: fail}
    - {name: no beam named, set: {P.beam: ~}, element: P, expect: missing}
  tie-bar-diameter:
    - {name: 420 in zone 3, expect: pass, limit: 8}
    - {name: 420 in zone 4 too thin, set: {project.zone: 4, VE.bars: 4Ø6}, expect: fail, limit: 8}
    - {name: 420 in zone 2, set: {project.zone: 2, tie.bars: 4Ø6, tie.steel: ADM 420}, expect: pass, limit: 6}
    - {name: 420 in zone 1 too thin, set: {project.zone: 1, CE.bars: 4Ø4.2}, expect: fail}
    - {name: 220 in zone 2, set: {project.zone: 2, tie.steel: AL 220}, expect: pass, limit: 8}
    - {name: 220 in zone 2 too thin, set: {project.zone: 2, tie.steel: AL 220, CE.bars: 4Ø6}, expect: fail}
    - {name: 220 in zone 3, set: {tie.steel: AL 220, tie.bars: 4Ø10}, expect: pass, limit: 10}
    - {name: 220 in zone 3 too thin, set: {tie.steel: AL 220}, expect: fail}
    - {name: two of four too thin, set: {CE.bars: 2Ø10+2Ø6}, expect: fail}
    - {name: thin bars beyond the four, set: {CE.bars: 4Ø8+2Ø6}, expect: review}
    - {name: no steel, set: {CE.steel: ~}, expect: missing}
  tie-steel-grade:
    - {name: listed, expect: pass}
    - {name: AM 500 is for stirrups only, set: {CE.steel: AM 500}, expect: review}
    - {name: blank, set: {CE.steel: ~}, expect: missing}
  tie-stirrup-diameter:
    - {name: "420", expect: pass, limit: 4.2}
    - {name: 420 too thin, set: {VE.stirrups: Ø4 c/20cm}, expect: fail}
    - {name: too thin at the ends, set: {CE.criticalStirrups: Ø4 c/10cm}, expect: fail}
    - {name: 220 too thin, set: {VE.steel: AL 220}, expect: fail, limit: 6}
    - {name: "220", set: {VE.steel: AL 220, VE.stirrups: Ø6 c/20cm}, element: VE, expect: pass, limit: 6}
    - {name: 220 bars with AM 500 stirrups, set: {VE.steel: AL 220, VE.stirrupSteel: AM 500}, expect: pass}
    - {name: 420 bars with 220 stirrups, set: {VE.stirrupSteel: AL 220}, expect: fail}
    - {name: blank, set: {VE.stirrups: ~}, expect: missing}
  tie-stirrup-spacing:
    - {name: at 20 cm, expect: pass, limit: 200}
    - {name: past it, set: {VE.stirrups: Ø4.2 c/201mm}, expect: fail}
    - {name: none, set: {CE.stirrups: "-"}, expect: fail}
    - {name: blank, set: {CE.stirrups: ~}, expect: missing}
  tie-column-end-spacing:
    - {name: at 10 cm, expect: pass, limit: 100}
    - {name: past it, set: {CE.criticalStirrups: Ø4.2 c/101mm}, expect: fail}
    - {name: no closer at the ends, set: {CE.criticalStirrups: "-"}, expect: fail, actual: 200}
    - {name: close all along, set: {CE.criticalStirrups: "-", CE.stirrups: Ø4.2 c/10cm}, expect: pass}
    - {name: blank, set: {CE.criticalStirrups: ~}, expect: missing}
  tie-column-end-length:
    - {name: a fifth of 3 m, expect: pass, limit: 600}
    - {name: short of it, set: {CE.criticalLength: 59.9}, expect: fail}
    - {name: the taller panel governs, add: {panel: [{like: P, id: P2, height: 3.5}]}, expect: fail, limit: 700}
    - {name: close all along, set: {CE.stirrups: Ø4.2 c/10cm, CE.criticalLength: 10}, expect: none}
    - {name: blank, set: {P.height: ~}, expect: missing}
  tie-stirrup-form:
    - {name: closed and helical, set: {CE.stirrupForm: closed, VE.stirrupForm: helical}, expect: pass}
    - {name: open, set: {tie.stirrupForm: open}, expect: fail}
    - {name: blank, set: {CE.stirrupForm: closed, VE.stirrupForm: ~}, expect: missing}
    - {name: not stated, expect: unchecked}
  tie-stirrup-hooks:
    - {name: 135° and 10 diameters, set: {tie.hookAngle: 135, tie.hookLength: 42}, expect: pass}
    - {name: a wider angle, set: {tie.hookAngle: 134, tie.hookLength: 42}, expect: fail}
    - {name: a shorter end, set: {tie.hookAngle: 135, tie.hookLength: 41}, expect: fail, limit: 42}
    - {name: helical, set: {tie.stirrupForm: helical}, expect: none}
    - {name: blank, set: {tie.hookAngle: ~}, expect: missing}
  # t = 20 cm. 420: 2.8 and 1.4 cm²/m; 220: 5.2 and 2.6. 2Ø8 is 100.53 mm² and Ø10 is 78.54.
  distributed-horizontal-steel:
    - {name: 420 at 2.800, expect: pass, limit: 0.28}
    - {name: 420 at 2.793, set: {R.horizontalBars: 2Ø8 c/360mm}, expect: fail}
    - {name: 220 at 5.209, set: {R.steel: AL 220, R.horizontalBars: 2Ø8 c/193mm}, expect: pass, limit: 0.52}
    - {name: 220 at 5.182, set: {R.steel: AL 220, R.horizontalBars: 2Ø8 c/194mm}, expect: fail}
    - {name: courses and joints add up, set: {R.horizontalBars: 2Ø8 c/60cm, R.jointBars: 2Ø6 c/40cm}, expect: pass, actual: 0.3089}
    - {name: enough only without render, set: {R.thickness: 230}, expect: review}
    - {name: none, set: {R.horizontalBars: "-"}, expect: fail}
    - {name: blank, set: {R.horizontalBars: ~}, expect: missing}
  distributed-vertical-steel:
    - {name: 420 at 1.402, expect: pass, limit: 0.14}
    - {name: 420 at 1.398, set: {R.verticalBars: Ø10 c/562mm}, expect: fail}
    - {name: 220 at 2.601, set: {R.steel: AL 220, R.verticalBars: Ø10 c/302mm}, expect: pass, limit: 0.26}
    - {name: 220 at 2.592, set: {R.steel: AL 220, R.verticalBars: Ø10 c/303mm}, expect: fail}
    - {name: none, set: {R.verticalBars: "-"}, expect: fail}
    - {name: blank, set: {R.verticalBars: ~}, expect: missing}
  distributed-steel-grade:
    - {name: listed, expect: pass}
    - {name: not listed, set: {R.steel: AM 500}, expect: review}
    - {name: blank, set: {R.steel: ~}, expect: missing}
  unused-tie:
    - {name: every tie is used, expect: none}
    - {name: at every limit, remove: [panel], expect: pass}
    - {name: three bars, add: {tie: [{like: VE, id: VF, bars: 3Ø10}]}, expect: fail, limit: 4}
    - {name: thin bars, add: {tie: [{like: VE, id: VF, bars: 4Ø6}]}, expect: fail, limit: 8}
    - {name: thin stirrups, add: {tie: [{like: VE, id: VF, stirrups: Ø4 c/200mm}]}, expect: fail, limit: 4.2}
    - {name: stirrups too far apart, add: {tie: [{like: VE, id: VF, stirrups: Ø4.2 c/201mm}]}, expect: fail, limit: 200}
    - {name: too far apart at a column's ends, add: {tie: [{like: CE, id: CF, criticalStirrups: Ø4.2 c/101mm}]}, expect: fail, limit: 100}
    - {name: thin at a column's ends, add: {tie: [{like: CE, id: CF, criticalStirrups: Ø4 c/100mm}]}, expect: fail, limit: 4.2}
    - {name: a steel that is not listed, add: {tie: [{like: VE, id: VF, steel: AM 500}]}, expect: review}
    - {name: no confined wall, remove: [panel, M], expect: none}
    - {name: blank, remove: [panel], set: {VE.steel: ~}, expect: missing}
