# f'm is 2.25 MPa, As 502.655 mm² at d = 100 mm, and Mcr 18.67 kNm. 0.05 f'm Ag is 90 kN and 0.20 f'm Ag is 360 kN.
schedule:
  unit: [{id: U, type: LCM, width: 200, netArea: 100}]
  mortar: [{id: MO, type: I}]
  wall:
    - {id: M1, type: reinforced, location: perimeter, unit: U, mortar: MO, length: 4, height: 3, thickness: 200, supportSpacing: 4,
       verticalBars: Ø8 c/40, horizontalBars: "-", jointBars: 2Ø4.2 c/40, steel: ADN 420, cover: 40, axial: 0}
rules:
  out-of-plane-flexure:
    - {name: just within φMn, set: {M1.pressure: 3.603}, expect: pass, limit: 16214800}
    - {name: just over, set: {M1.pressure: 3.604}, expect: fail}
    - {name: "at 0.05 f'm, with P-delta on the sound section", set: {M1.pressure: 1, M1.axial: 90, M1.eccentricity: 40}, expect: pass, actual: 6405980, limit: 21433500}
    - {name: P-delta on the cracked section, set: {M1.pressure: 5, M1.axial: 90, M1.floorAxial: 30, M1.eccentricity: 40}, expect: fail, actual: 24316700}
    - {name: P-delta diverges, set: {M1.pressure: 1, M1.axial: 90, M1.eccentricity: 0, M1.height: 12}, expect: fail}
    - {name: the largest compression cannot be relied on, set: {M1.pressure: 4, M1.axial: 90, M1.eccentricity: 0}, expect: missing}
    - {name: the least is too little, set: {M1.pressure: 4, M1.axial: 90, M1.leastAxial: 10, M1.eccentricity: 0}, expect: fail, limit: 16844600}
    - {name: between columns the horizontal bars work, set: {M1.spans: columns, M1.pressure: 1}, expect: pass, actual: 6 kNm, limit: 7220600}
    - {name: a stated depth, set: {M1.pressure: 1, M1.effectiveDepth: 150}, expect: pass, limit: 25714900}
    - {name: which leaves the cover, set: {M1.pressure: 1, M1.effectiveDepth: 200}, expect: pass, limit: 27615000}
    - {name: and counts one bar of a pair, set: {M1.pressure: 1, M1.effectiveDepth: 150, M1.verticalBars: 2Ø8 c/40}, expect: pass, limit: 25714900}
    - {name: "steel that does not yield, between the two strengths", set: {M1.verticalBars: Ø12 c/30, M1.pressure: 7.095}, expect: review}
    - {name: "steel that does not yield, within both", set: {M1.verticalBars: Ø12 c/30, M1.pressure: 5.897}, expect: pass}
    - {name: no vertical bars, set: {M1.verticalBars: "-", M1.pressure: 0.5}, expect: fail}
    - {name: just over 0.05 f'm, set: {M1.pressure: 1, M1.axial: 90.1, M1.eccentricity: 0}, expect: none}
    - {name: no such column, expect: unchecked}
    - {name: blank, set: {M1.pressure: ~}, expect: missing}
  out-of-plane-flexure-compressed:
    - {name: h / r just under 30, set: {M1.height: 1.73, M1.pressure: 2, M1.axial: 90.1, M1.eccentricity: 40}, expect: pass, actual: 4821460, limit: 21438700}
    - {name: too much pressure, set: {M1.height: 1.73, M1.pressure: 20, M1.axial: 100, M1.eccentricity: 0}, expect: fail, actual: 30761200}
    - {name: h / r just over 30, set: {M1.height: 1.74, M1.pressure: 2, M1.axial: 100, M1.eccentricity: 0}, expect: review}
    - {name: just under 0.20 f'm, set: {M1.height: 1.73, M1.pressure: 2, M1.axial: 359.9, M1.eccentricity: 0}, expect: pass}
    - {name: at 0.20 f'm, set: {M1.height: 1.73, M1.pressure: 2, M1.axial: 360, M1.eccentricity: 0}, expect: review}
    - {name: "a perimeter wall at 0.20 f'm, with no wind given", set: {M1.axial: 360}, expect: review}
    - {name: "a perimeter wall over 30 thicknesses, with no wind given", set: {M1.axial: 100, M1.height: 6.01}, expect: review}
    - {name: an interior one, set: {M1.axial: 360, M1.location: interior}, expect: unchecked}
    - {name: one that nothing bends, set: {M1.axial: 360, M1.pressure: 0, M1.eccentricity: 0}, expect: none}
    - {name: no Pu, set: {M1.axial: ~, M1.pressure: 1}, expect: missing}
  compressed-wall-thickness:
    - {name: at 150 mm, set: {M1.axial: 100, M1.thickness: 150}, expect: pass, limit: 150}
    - {name: just under, set: {M1.axial: 100, M1.thickness: 149, M1.location: interior, M1.pressure: 1}, expect: fail}
    - {name: "on the perimeter, with no wind given", set: {M1.axial: 100, M1.thickness: 149}, expect: fail}
    - {name: nothing bends it, set: {M1.axial: 100, M1.thickness: 149, M1.pressure: 0}, expect: none}
    - {name: lightly loaded, set: {M1.axial: 60, M1.thickness: 149, M1.pressure: 1}, expect: none}
    - {name: no thickness, set: {M1.axial: 100, M1.thickness: ~}, expect: missing}
    - {name: "inside, with no pressure given", set: {M1.axial: 100, M1.thickness: 149, M1.location: interior}, expect: review}
    - {name: "inside, with an eccentric load", set: {M1.axial: 100, M1.thickness: 149, M1.location: interior, M1.eccentricity: 20}, expect: fail}
  out-of-plane-shear:
    - {name: at φVm, set: {M1.pressure: 29.88}, expect: pass, actual: 179.28 kN, limit: 179280}
    - {name: just over, set: {M1.pressure: 29.89}, expect: fail}
    - {name: compression helps, set: {M1.pressure: 1, M1.serviceAxial: 60}, expect: pass, limit: 191280}
    - {name: but not between columns, set: {M1.pressure: 1, M1.serviceAxial: 60, M1.spans: columns}, expect: pass, limit: 134460}
    - {name: blank, set: {M1.pressure: ~}, expect: missing}
  out-of-plane-deflection:
    - {name: "uncracked, by (9-26)", set: {M1.servicePressure: 1, M1.serviceAxial: 60, M1.eccentricity: 40}, expect: pass, actual: 1.05948, limit: 21}
    - {name: "cracked, just within 0.007 h", set: {M1.servicePressure: 6.054, M1.serviceAxial: 60, M1.eccentricity: 0}, expect: pass, actual: 20.9923}
    - {name: just over, set: {M1.servicePressure: 6.055, M1.serviceAxial: 60, M1.eccentricity: 0}, expect: fail}
    - {name: from unfactored loads, add: {load: [{member: M1, action: D, axial: 60, shear: 0, pressure: 0}, {member: M1, action: W, axial: 0, shear: 0, pressure: 1}]}, set: {M1.eccentricity: 40}, expect: pass, actual: 1.05948}
    - {name: cracked with no bars, set: {M1.servicePressure: 5, M1.serviceAxial: 0, M1.verticalBars: "-"}, expect: fail}
    - {name: no service load, set: {M1.servicePressure: 1, M1.eccentricity: 0}, expect: missing}
    - {name: blank, set: {M1.servicePressure: ~}, expect: missing}
