# f'm is 2.25 MPa, An 800 000 mm², and Sn 533.3e6 mm³ in the plane and 26.67e6 mm³ across it.
schedule:
  unit: [{id: U, type: LCM, width: 200, netArea: 100}]
  mortar: [{id: MO, type: I}]
  wall: [{id: M1, type: plain, unit: U, mortar: MO, length: 4, height: 3, thickness: 200, supportSpacing: 4, axial: 0, shear: 0}]
rules:
  plain-compression-in-plane:
    - {name: at φ 0.80 f'm, set: {M1.axial: 264, M1.moment: 400}, expect: pass, actual: 1.08, limit: 1.08}
    - {name: just over, set: {M1.axial: 265, M1.moment: 400}, expect: fail}
    - {name: no such column, expect: unchecked}
    - {name: blank, set: {M1.moment: ~}, expect: missing}
    - {name: "no Mu, and Vu h / 2 at the limit", set: {M1.shear: 384}, expect: unchecked}
    - {name: "no Mu, and Vu h / 2 past it", set: {M1.shear: 384.1}, expect: review, limit: 1.08}
  plain-tension-in-plane:
    - {name: at φ 1.72, set: {M1.moment: 550.4}, expect: pass, limit: 1.032}
    - {name: just over, set: {M1.moment: 551}, expect: fail}
    - {name: the least compression relieves it, set: {M1.moment: 600, M1.axial: 200, M1.leastAxial: 80}, expect: pass, actual: 1.025}
    - {name: but not enough, set: {M1.moment: 600, M1.axial: 200, M1.leastAxial: 40}, expect: fail, actual: 1.075}
    - {name: the largest cannot be relied on, set: {M1.moment: 600, M1.axial: 200}, expect: missing}
    - {name: a partition that takes shear, set: {M1.type: nonBearing, M1.moment: 551}, expect: fail}
    - {name: blank, set: {M1.moment: ~}, expect: missing}
    - {name: "no Mu, and Vu h / 2 within the limit", set: {M1.shear: 366.9}, expect: unchecked}
    - {name: "no Mu, and Vu h / 2 past it", set: {M1.shear: 367}, expect: review, limit: 1.032}
    - {name: "no Mu, and Pu closes the joint", set: {M1.shear: 367, M1.axial: 10}, expect: unchecked}
  plain-compression-across:
    - {name: at φ 0.80 f'm, set: {M1.pressure: 6.4}, expect: pass, actual: 1.08, limit: 1.08}
    - {name: just over, set: {M1.pressure: 6.41}, expect: fail}
    - {name: with an eccentric load and in-plane bending, set: {M1.pressure: 1, M1.axial: 400, M1.eccentricity: 40, M1.moment: 100}, expect: fail, actual: 1.15625}
    - {name: a load needs its eccentricity, set: {M1.pressure: 1, M1.axial: 400}, expect: missing}
    - {name: blank, set: {M1.pressure: ~}, expect: missing}
  plain-tension-across:
    - {name: just within φ fr, set: {M1.pressure: 2.488}, expect: pass, limit: 0.42}
    - {name: just over, set: {M1.pressure: 2.489}, expect: fail}
    - {name: "Tabla 6.4, solid brick, normal, E", set: {MO.type: E, M1.pressure: 0.1}, expect: pass, limit: 0.42}
    - {name: "Tabla 6.4, solid brick, normal, I", set: {MO.type: I, M1.pressure: 0.1}, expect: pass, limit: 0.42}
    - {name: "Tabla 6.4, solid brick, normal, N", set: {MO.type: N, M1.pressure: 0.1}, expect: pass, limit: 0.3}
    - {name: "Tabla 6.4, solid brick, parallel, E", set: {M1.spans: columns, MO.type: E, M1.pressure: 0.1}, expect: pass, limit: 0.78}
    - {name: "Tabla 6.4, solid brick, parallel, I", set: {M1.spans: columns, MO.type: I, M1.pressure: 0.1}, expect: pass, limit: 0.78}
    - {name: "Tabla 6.4, solid brick, parallel, N", set: {M1.spans: columns, MO.type: N, M1.pressure: 0.1}, expect: pass, limit: 0.6}
    - {name: "Tabla 6.4, empty blocks, normal, E", set: {U.type: BHPH, U.netArea: 50, MO.type: E, M1.pressure: 0.1}, expect: pass, limit: 0.24}
    - {name: "Tabla 6.4, empty blocks, normal, I", set: {U.type: BHPH, U.netArea: 50, MO.type: I, M1.pressure: 0.1}, expect: pass, limit: 0.24}
    - {name: "Tabla 6.4, empty blocks, normal, N", set: {U.type: BHPH, U.netArea: 50, MO.type: N, M1.pressure: 0.1}, expect: pass, limit: 0.18}
    - {name: "Tabla 6.4, empty blocks, parallel, E", set: {U.type: BHPH, U.netArea: 50, M1.spans: columns, MO.type: E, M1.pressure: 0.1}, expect: pass, limit: 0.48}
    - {name: "Tabla 6.4, empty blocks, parallel, I", set: {U.type: BHPH, U.netArea: 50, M1.spans: columns, MO.type: I, M1.pressure: 0.1}, expect: pass, limit: 0.48}
    - {name: "Tabla 6.4, empty blocks, parallel, N", set: {U.type: BHPH, U.netArea: 50, M1.spans: columns, MO.type: N, M1.pressure: 0.1}, expect: pass, limit: 0.36}
    - {name: "Tabla 6.4, full blocks, normal, E", set: {U.type: BHPH, U.netArea: 50, M1.grouted: 100, MO.type: E, M1.pressure: 0.1}, expect: pass, limit: 0.66}
    - {name: "Tabla 6.4, full blocks, normal, I", set: {U.type: BHPH, U.netArea: 50, M1.grouted: 100, MO.type: I, M1.pressure: 0.1}, expect: pass, limit: 0.66}
    - {name: "Tabla 6.4, full blocks, normal, N", set: {U.type: BHPH, U.netArea: 50, M1.grouted: 100, MO.type: N, M1.pressure: 0.1}, expect: pass, limit: 0.6}
    - {name: "Tabla 6.4, full blocks, parallel, E", set: {U.type: BHPH, U.netArea: 50, M1.grouted: 100, M1.spans: columns, MO.type: E, M1.pressure: 0.1}, expect: pass, limit: 0.78}
    - {name: "Tabla 6.4, full blocks, parallel, I", set: {U.type: BHPH, U.netArea: 50, M1.grouted: 100, M1.spans: columns, MO.type: I, M1.pressure: 0.1}, expect: pass, limit: 0.78}
    - {name: "Tabla 6.4, full blocks, parallel, N", set: {U.type: BHPH, U.netArea: 50, M1.grouted: 100, M1.spans: columns, MO.type: N, M1.pressure: 0.1}, expect: pass, limit: 0.6}
    - {name: a quarter of the cores full, set: {U.type: BHPH, U.netArea: 50, M1.grouted: 25, M1.pressure: 0.1}, expect: pass, limit: 0.345, actual: 0.027}
    - {name: between columns the weight does not help, set: {M1.spans: columns, M1.pressure: 3, M1.axial: 200, M1.eccentricity: 0}, expect: fail, actual: 0.9}
    - {name: the least compression relieves it, set: {M1.pressure: 3, M1.axial: 200, M1.leastAxial: 80, M1.eccentricity: 0}, expect: pass, actual: 0.40625}
    - {name: the largest cannot be relied on, set: {M1.pressure: 3, M1.axial: 200, M1.eccentricity: 0}, expect: missing}
    - {name: only part of the load is eccentric, set: {M1.pressure: 3, M1.axial: 100, M1.floorAxial: 50, M1.eccentricity: 80}, expect: fail, actual: 0.45625}
    - {name: no more of it than the least compression, set: {M1.pressure: 3, M1.axial: 200, M1.floorAxial: 100, M1.leastAxial: 40, M1.eccentricity: 40}, expect: fail, actual: 0.48625}
    - {name: an eccentric load is not left for want of wu, set: {M1.axial: 200, M1.eccentricity: 200}, expect: missing}
    - {name: in-plane bending pulls the same corner, set: {M1.pressure: 2, M1.moment: 300}, expect: review, actual: 0.566424}
    - {name: a partition needs no Pu, set: {M1.type: nonBearing, M1.axial: ~, M1.pressure: 3}, expect: fail}
    - {name: no such column, expect: unchecked}
    - {name: blank, set: {M1.pressure: ~}, expect: missing}
  plain-axial-strength:
    - {name: at φPn by (9-29), set: {M1.axial: 595.983}, expect: pass, limit: 595984}
    - {name: just over, set: {M1.axial: 595.984}, expect: fail}
    - {name: h / r just under 99, set: {M1.height: 5.7}, expect: pass, limit: 347469}
    - {name: (9-30), set: {M1.height: 8}, expect: pass, limit: 176400}
    - {name: a confined wall is plain here, set: {M1.type: confined, M1.axial: 700}, expect: fail}
    - {name: "blocks, on their net section", set: {U.type: BHPH, U.netArea: 50, M1.gyration: 70}, expect: pass, limit: 814355}
    - {name: a declared f'm, set: {M1.fm: 2}, expect: pass, limit: 529763}
    - {name: but no more than the data supports, set: {M1.fm: 4}, expect: pass, limit: 595984}
    - {name: the thickness may include render, set: {U.width: 170, M1.axial: 550}, expect: review}
    - {name: blank, set: {M1.axial: ~}, expect: missing}
    - {name: a partition within 3000 N/m, set: {M1.type: nonBearing, M1.axial: 12}, expect: none}
    - {name: an overloaded partition, set: {M1.type: nonBearing, M1.axial: 596}, expect: fail, limit: 595984}
    - {name: "P above Pu, within φPn", set: {M1.axial: 400, M1.serviceAxial: 595}, expect: pass}
    - {name: "P above Pu, past φPn", set: {M1.axial: 400, M1.serviceAxial: 596}, expect: review}
    - {name: both past it, set: {M1.axial: 596, M1.serviceAxial: 700}, expect: fail}
  plain-shear-strength:
    - {name: at (a), set: {M1.shear: 288}, expect: pass, limit: 288 kN}
    - {name: just over, set: {M1.shear: 288.1}, expect: fail}
    - {name: (b) governs, add: {specimen: []}, set: {U.netStrength: 80, U.type: BHPH, MO.type: E, M1.grouted: 100, M1.serviceAxial: 9000}, expect: pass, limit: 1214310}
    - {name: "(c), partly grouted", set: {U.type: BHPH, U.netArea: 50, M1.grouted: 50, M1.serviceAxial: 100}, expect: pass, limit: 228000}
    - {name: "(d), fully grouted", set: {U.type: BHPH, U.netArea: 50, M1.grouted: 100, M1.serviceAxial: 100}, expect: pass, limit: 420000}
    - {name: "empty blocks, between (c) and (a)", set: {U.type: BHPH, U.netArea: 50, M1.shear: 129}, expect: review}
    - {name: a partition that takes shear, set: {M1.type: nonBearing, M1.shear: 289}, expect: fail}
    - {name: a partition that takes none, set: {M1.type: nonBearing, M1.shear: ~}, expect: none}
    - {name: the shear of an earthquake, set: {M1.seismicShear: 289}, expect: fail, actual: 289 kN}
    - {name: blank, set: {M1.shear: ~}, expect: missing}
  plain-shear-across:
    - {name: at (a), set: {M1.pressure: 48}, expect: pass, actual: 288 kN, limit: 288 kN}
    - {name: just over, set: {M1.pressure: 48.1}, expect: fail}
    - {name: blank, set: {M1.pressure: ~}, expect: missing}
