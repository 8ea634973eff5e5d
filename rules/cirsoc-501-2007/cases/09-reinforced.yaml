# f'm is 2.25 MPa and An 800 000 mm². Ten bars give an Mn of 548.039 kNm, and Vs is 59.3761 kN.
schedule:
  unit: [{id: U, type: LCM, width: 200, netArea: 100}]
  mortar: [{id: MO, type: I}]
  wall:
    - {id: M1, type: reinforced, unit: U, mortar: MO, length: 4, height: 3, thickness: 200, verticalBars: Ø10 c/40, horizontalBars: Ø6 c/40, jointBars: "-",
       steel: ADN 420, axial: 0, shear: 0}
rules:
  reinforced-axial-strength:
    - {name: at φPn by (9-12), set: {M1.axial: 1097.884}, expect: pass, limit: 1097880}
    - {name: just over, set: {M1.axial: 1097.885}, expect: fail}
    - {name: (9-13), set: {M1.height: 8}, expect: pass, limit: 324953}
    - {name: "no vertical bars, within the plain φ", set: {M1.verticalBars: "-", M1.axial: 595.983}, expect: pass}
    - {name: "no vertical bars, between the two φ", set: {M1.verticalBars: "-", M1.axial: 595.984}, expect: review}
    - {name: "no vertical bars, past both", set: {M1.verticalBars: "-", M1.axial: 893.976}, expect: fail}
    - {name: blank, set: {M1.axial: ~}, expect: missing}
    - {name: "P above Pu, past φPn", set: {M1.axial: 800, M1.serviceAxial: 1098}, expect: review}
  reinforced-flexural-strength:
    - {name: a wall at φMn, set: {M1.moment: 493.235}, expect: pass, limit: 493235000}
    - {name: just over, set: {M1.moment: 493.236}, expect: fail}
    - {name: concrete blocks crush at 0.0025, set: {U.type: BHPH, U.netArea: 40, M1.axial: 900, M1.moment: 2000}, expect: fail, limit: 806850000}
    - {name: clay blocks at 0.0035, set: {U.type: BHPC, U.netArea: 40, M1.axial: 900, M1.moment: 2000}, expect: fail, limit: 839387000}
    - {name: the least compression helps, set: {M1.moment: 500, M1.axial: 270, M1.leastAxial: 180}, expect: pass, limit: 696754000}
    - {name: the largest cannot be relied on, set: {M1.moment: 500, M1.axial: 270}, expect: missing}
    - {name: no moment, set: {M1.moment: 0}, expect: none}
    - {name: blank, set: {M1.moment: ~}, expect: missing}
  reinforced-axial-tension:
    - {name: at φ As fy, set: {M1.leastAxial: -296.88}, expect: pass, limit: 296.881 kN}
    - {name: just over, set: {M1.leastAxial: -296.881}, expect: fail}
    - {name: no tension, set: {M1.leastAxial: 0}, expect: none}
    - {name: no steel, set: {M1.leastAxial: -10, M1.steel: ~}, expect: missing}
    - {name: "with earthquake, at φ As fy", set: {M1.leastSeismicAxial: -296.88}, expect: pass, limit: 296.881 kN}
    - {name: "with earthquake, just over", set: {M1.leastSeismicAxial: -296.881}, expect: fail}
    - {name: no tension with earthquake, set: {M1.leastSeismicAxial: 0}, expect: none}
  reinforced-shear-strength:
    - {name: at φVn, set: {M1.shear: 226.78, M1.moment: 2000}, expect: pass, limit: 226781}
    - {name: just over, set: {M1.shear: 226.781, M1.moment: 2000}, expect: fail}
    - {name: "a shear span of a half, with compression", set: {M1.shear: 100, M1.moment: 200, M1.serviceAxial: 100}, expect: pass, limit: 316501}
    - {name: no more compression than the least, set: {M1.shear: 100, M1.moment: 200, M1.serviceAxial: 100, M1.leastAxial: 40}, expect: pass, limit: 304501}
    - {name: joint bars count, set: {M1.shear: 100, M1.moment: 400, M1.jointBars: Ø6 c/40}, expect: pass, limit: 274282}
    - {name: (9-15) caps it, set: {M1.shear: 100, M1.moment: 40, M1.horizontalBars: 2Ø12 c/20}, expect: pass, limit: 480000}
    - {name: (9-16) caps it, set: {M1.shear: 100, M1.moment: 400, M1.horizontalBars: 2Ø12 c/20}, expect: pass, limit: 288000}
    - {name: the cap between them, set: {M1.shear: 100, M1.moment: 250, M1.horizontalBars: 2Ø12 c/20}, expect: pass, limit: 384000}
    - {name: "no moment, within the worst span", set: {M1.shear: 226.78}, expect: pass}
    - {name: "no moment, between the bounds", set: {M1.shear: 313.93}, expect: review}
    - {name: "no moment, past both", set: {M1.shear: 313.931}, expect: fail}
    - {name: the shear of an earthquake, set: {M1.seismicShear: 300, M1.leastSeismicAxial: 40}, expect: fail, limit: 234781}
    - {name: blank, set: {M1.shear: ~}, expect: missing}
  capacity-shear:
    - {name: Vn at 2.5 Vu is enough, set: {M1.shear: 113.39, M1.moment: 460}, expect: pass, limit: 283476}
    - {name: "just past that, 1.25 times the shear at Mn governs", set: {M1.shear: 113.391, M1.moment: 460}, expect: pass, actual: 168865, limit: 226781}
    - {name: just under φVn, set: {M1.shear: 200, M1.moment: 486.994}, expect: pass}
    - {name: just over, set: {M1.shear: 200, M1.moment: 486.993}, expect: fail, limit: 281338}
    - {name: no moment column and no margin, set: {M1.shear: 200}, expect: unchecked}
    - {name: blank, set: {M1.shear: 200, M1.moment: ~}, expect: missing}
