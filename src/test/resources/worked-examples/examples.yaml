# The rows of docs/validation.md, by their number there. Each changes this schedule, or names a fixture.
# «right» is recomputed from the text of CIRSOC 501-2007. «phi» is divided out of a design strength, to give the nominal one.
schedule:
  project: {zone: 0}
  unit: [{id: LAD, type: LCM, netStrength: 5, length: 270, height: 65, width: 170, netArea: 100}]
  mortar: [{id: MO, type: N, mix: "1:1:6", sandSize: 2.5}]
  wall:
    - {id: M, type: plain, unit: LAD, mortar: MO, length: 8, height: 4.5, thickness: 170, verticalBars: "-", horizontalBars: "-", jointBars: "-", steel: ADN 420, axial: 0, shear: 0}
examples:
  A1: {set: {M.length: 4.7, M.height: 4.7}, rule: plain-axial-strength, figure: limit, phi: 0.6, right: 476098}
  A2: {rule: plain-axial-strength, figure: limit, phi: 0.6, right: 869755}
  A3: {set: {M.height: 3}, rule: plain-axial-strength, figure: limit, phi: 0.6, right: 1232780}
  A4: {set: {M.height: 3, M.thickness: 250}, rule: plain-axial-strength, figure: limit, phi: 0.6, right: 2042514}
  A5: {set: {M.type: reinforced, M.verticalBars: 2Ø8}, rule: reinforced-axial-strength, figure: limit, phi: 0.9, right: 888876}
  A6: {set: {M.type: reinforced, M.verticalBars: 2Ø8, M.thickness: 250}, rule: reinforced-axial-strength, figure: limit, phi: 0.9, right: 1822502}
  A7: {set: {M.length: 4.7, MO.type: I}, rule: plain-shear-strength, figure: limit, phi: 0.8, right: 359550}
  A8: {rule: plain-shear-strength, figure: limit, phi: 0.8, right: 539733}
  A9: {set: {M.type: reinforced, M.length: 4.7, MO.type: I, M.serviceAxial: 10.716, M.shear: 10, M.moment: 100},
       rule: reinforced-shear-strength, figure: limit, phi: 0.8, right: 226499}
  A10: {pack: published-inputs, rule: published-steel-shear, figure: actual, right: 1460}
  A11: {pack: published-inputs, rule: published-mid-height-moment, figure: actual, right: 14591304}
  A12: {pack: published-inputs, rule: published-side-wall-moment, figure: actual, right: 60900000}
  A13: {pack: published-inputs, rule: published-loaded-wall-moment, figure: actual, right: 252252471}
  A14: {pack: published-inputs, rule: published-deflection, figure: actual, right: 12.76}
  A15: {pack: published-inputs, set: {M.thickness: 250}, rule: published-cracking-moment, figure: actual, right: 41666667}

  D1: {set: {M.length: 4.7, M.height: 6, MO.type: I}, rule: plain-axial-strength, figure: limit, phi: 0.6, right: 377155}
  D2: {fixture: galpon, element: M2, rule: plain-axial-strength, figure: limit, phi: 0.6, right: 187240}
  D3: {set: {MO.type: I}, rule: plain-shear-strength, figure: limit, phi: 0.8, right: 612000}
  D4: {fixture: galpon, element: C1, rule: column-tie-spacing, figure: limit, right: 192, status: fail}
  D5: {fixture: galpon, element: C2, rule: column-tie-spacing, figure: limit, right: 192, status: fail}
  D6: {fixture: galpon, set: {C1.stirrups: Ø6 c/13}, element: C1, rule: column-tie-spacing, figure: limit, right: 192, status: pass}
  D7: {fixture: galpon, element: M3, rule: joint-bar-diameter, figure: limit, right: 6, status: fail}
  D8: {fixture: apart-hotel, element: ME, level: PB, rule: joint-bar-diameter, figure: limit, right: 6, status: fail}
  D9: {set: {M.type: reinforced, M.verticalBars: 2Ø8, M.height: 3, M.axial: 1971.2}, rule: reinforced-axial-strength, figure: limit, phi: 0.9, right: 1259882, status: fail}
  D10: {fixture: apart-hotel, element: ME, level: P1, rule: plain-axial-strength, figure: limit, right: 739668, status: fail}
  D11: {fixture: apart-hotel, element: ME, level: PB, rule: out-of-plane-flexure-compressed, status: review}
  D12: {set: {M.type: reinforced, M.thickness: 250, M.verticalBars: 5Ø12, M.effectiveDepth: 210, M.cover: 40, M.serviceAxial: 1077.42, M.axial: 1077.42,
              M.floorAxial: 816.3, M.eccentricity: 61.65, M.servicePressure: 0.9725},
        rule: out-of-plane-deflection, figure: actual, right: 23.44, status: pass, working: (9-27)}
  D13: {fixture: galpon, element: M1, rule: reinforced-joint-mortar, status: fail}
  D14: {fixture: galpon, element: M1, rule: out-of-plane-flexure, figure: limit, right: 11375064, status: fail}
  D15: {fixture: galpon, element: C1, rule: reinforced-flexural-strength, figure: limit, right: 39660238, status: fail}
