schedule:
  project: {zone: 4, group: B, storeys: 1, height: 3}
  level: [{id: PB, height: 3}]
  unit: [{id: U, type: LCM, grossStrength: 5, length: 250, width: 120, netArea: 100}]
  mortar: [{id: MO, type: I, mix: "1:1/2:4"}]
  wall:
    - {id: M1, level: PB, type: confined, location: interior, unit: U, mortar: MO, length: 4.2, height: 3, thickness: 180, bracedEdges: 2}
rules:
  declared-gross-masonry-strength:
    # Tabla 2.4
    - {name: "LCM with E, at the limit", set: {U.grossStrength: ~, U.type: LCM, MO.type: E, M1.fm: 2.75}, expect: pass, limit: 2.75}
    - {name: "LCM with E, just past it", set: {U.grossStrength: ~, U.type: LCM, MO.type: E, M1.fm: 2.76}, expect: fail, limit: 2.75}
    - {name: "LCM with I, at the limit", set: {U.grossStrength: ~, U.type: LCM, MO.type: I, M1.fm: 2.25}, expect: pass, limit: 2.25}
    - {name: "LCM with I, just past it", set: {U.grossStrength: ~, U.type: LCM, MO.type: I, M1.fm: 2.26}, expect: fail, limit: 2.25}
    - {name: "LCM with N, at the limit", set: {U.grossStrength: ~, U.type: LCM, MO.type: N, M1.fm: 1.75}, expect: pass, limit: 1.75}
    - {name: "LCM with N, just past it", set: {U.grossStrength: ~, U.type: LCM, MO.type: N, M1.fm: 1.76}, expect: fail, limit: 1.75}
    - {name: "BHPC with E, at the limit", set: {U.grossStrength: ~, U.type: BHPC, MO.type: E, M1.fm: 2.25}, expect: pass, limit: 2.25}
    - {name: "BHPC with E, just past it", set: {U.grossStrength: ~, U.type: BHPC, MO.type: E, M1.fm: 2.26}, expect: fail, limit: 2.25}
    - {name: "BHPC with I, at the limit", set: {U.grossStrength: ~, U.type: BHPC, MO.type: I, M1.fm: 1.75}, expect: pass, limit: 1.75}
    - {name: "BHPC with I, just past it", set: {U.grossStrength: ~, U.type: BHPC, MO.type: I, M1.fm: 1.76}, expect: fail, limit: 1.75}
    - {name: "BHPC with N, at the limit", set: {U.grossStrength: ~, U.type: BHPC, MO.type: N, M1.fm: 1.4}, expect: pass, limit: 1.4}
    - {name: "BHPC with N, just past it", set: {U.grossStrength: ~, U.type: BHPC, MO.type: N, M1.fm: 1.41}, expect: fail, limit: 1.4}
    - {name: "BHPH with E, at the limit", set: {U.grossStrength: ~, U.type: BHPH, MO.type: E, M1.fm: 2.25}, expect: pass, limit: 2.25}
    - {name: "BHPH with E, just past it", set: {U.grossStrength: ~, U.type: BHPH, MO.type: E, M1.fm: 2.26}, expect: fail, limit: 2.25}
    - {name: "BHPH with I, at the limit", set: {U.grossStrength: ~, U.type: BHPH, MO.type: I, M1.fm: 1.75}, expect: pass, limit: 1.75}
    - {name: "BHPH with I, just past it", set: {U.grossStrength: ~, U.type: BHPH, MO.type: I, M1.fm: 1.76}, expect: fail, limit: 1.75}
    - {name: "BHPH with N, at the limit", set: {U.grossStrength: ~, U.type: BHPH, MO.type: N, M1.fm: 1.4}, expect: pass, limit: 1.4}
    - {name: "BHPH with N, just past it", set: {U.grossStrength: ~, U.type: BHPH, MO.type: N, M1.fm: 1.41}, expect: fail, limit: 1.4}
    - {name: LCM with NA, set: {U.grossStrength: ~, U.type: LCM, MO.type: NA, M1.fm: 0.65}, expect: pass, limit: 0.65}
    - {name: "LCM with NA, over the July table", set: {U.grossStrength: ~, U.type: LCM, MO.type: NA, M1.fm: 0.66}, expect: review}
    - {name: "LCM with NA, at the later table", set: {U.grossStrength: ~, U.type: LCM, MO.type: NA, M1.fm: 1.2}, expect: review}
    - {name: "LCM with NA, over both", set: {U.grossStrength: ~, U.type: LCM, MO.type: NA, M1.fm: 1.21}, expect: fail}
    - {name: BHPH with NA, set: {U.grossStrength: ~, U.type: BHPH, MO.type: NA, M1.fm: 0.52}, expect: pass, limit: 0.52}
    - {name: "BHPH with NA, over the July table", set: {U.grossStrength: ~, U.type: BHPH, MO.type: NA, M1.fm: 0.53}, expect: review}
    - {name: "BHPH with NA, at the later table", set: {U.grossStrength: ~, U.type: BHPH, MO.type: NA, M1.fm: 0.9}, expect: review}
    - {name: "BHPH with NA, over both", set: {U.grossStrength: ~, U.type: BHPH, MO.type: NA, M1.fm: 0.91}, expect: fail}
    # Tabla 2.3
    - {name: "route (b) with E, at the limit", set: {U.grossStrength: 7, MO.type: E, M1.fm: 3.5}, expect: pass, limit: 3.5}
    - {name: "route (b) with E, just past it", set: {U.grossStrength: 7, MO.type: E, M1.fm: 3.51}, expect: fail, limit: 3.5}
    - {name: "route (b) with I, at the limit", set: {U.grossStrength: 7, MO.type: I, M1.fm: 3.15}, expect: pass, limit: 3.15}
    - {name: "route (b) with I, just past it", set: {U.grossStrength: 7, MO.type: I, M1.fm: 3.16}, expect: fail, limit: 3.15}
    - {name: "route (b) with N, at the limit", set: {U.grossStrength: 7, MO.type: N, M1.fm: 2.45}, expect: pass, limit: 2.45}
    - {name: "route (b) with N, just past it", set: {U.grossStrength: 7, MO.type: N, M1.fm: 2.46}, expect: fail, limit: 2.45}
    - {name: route (b) with NA, set: {U.grossStrength: 7, MO.type: NA, M1.fm: 0.91}, expect: pass, limit: 0.91}
    - {name: "route (b) capped at 1.5 times the table, at the limit", set: {U.grossStrength: 20, M1.fm: 3.375}, expect: pass, limit: 3.375}
    - {name: "route (b) capped at 1.5 times the table, just past it", set: {U.grossStrength: 20, M1.fm: 3.38}, expect: fail, limit: 3.375}
    - {name: a partition's weak unit cannot claim the table, set: {M1.type: nonBearing, U.grossStrength: 2, M1.fm: 2.25}, expect: fail, limit: 0.9}
    # [2-4] and Tabla 2.2
    - {name: "six prisms, within it", add: {specimen: [&p1 {unit: U, type: prism, strength: 4}, *p1, *p1, &p2 {unit: U, type: prism, strength: 6}, *p2, *p2]}, set: {M1.fm: 3.41}, expect: pass, limit: 3.4116}
    - {name: "six prisms, just over", add: {specimen: [&p3 {unit: U, type: prism, strength: 4}, *p3, *p3, &p4 {unit: U, type: prism, strength: 6}, *p4, *p4]}, set: {M1.fm: 3.42}, expect: fail, limit: 3.4116}
    - {name: "prisms capped at twice the table, within it", add: {specimen: [&p5 {unit: U, type: prism, strength: 9}, *p5, *p5, *p5, *p5, *p5]}, set: {M1.fm: 4.5}, expect: pass, limit: 4.5}
    - {name: "prisms capped at twice the table, just over", add: {specimen: [&p6 {unit: U, type: prism, strength: 9}, *p6, *p6, *p6, *p6, *p6]}, set: {M1.fm: 4.51}, expect: fail, limit: 4.5}
    - {name: prisms at 7 days, add: {specimen: [&p7 {unit: U, type: prism, strength: 4, age: 7}, *p7, *p7, *p7, *p7, *p7]}, set: {M1.fm: 3}, expect: pass, limit: 3.6344}
    - {name: prisms of slenderness 2.5, add: {specimen: [&p8 {unit: U, type: prism, strength: 4, slenderness: 2.5}, *p8, *p8, *p8, *p8, *p8]}, set: {M1.fm: 2}, expect: pass, limit: 2.7423}
    - {name: prisms of slenderness 3, add: {specimen: [&p9 {unit: U, type: prism, strength: 4, slenderness: 3}, *p9, *p9, *p9, *p9, *p9]}, set: {M1.fm: 2}, expect: pass, limit: 2.9736}
    - {name: prisms of slenderness 3.5, add: {specimen: [&p10 {unit: U, type: prism, strength: 4, slenderness: 3.5}, *p10, *p10, *p10, *p10, *p10]}, set: {M1.fm: 2}, expect: pass, limit: 3.1388}
    - {name: prisms of slenderness 4, add: {specimen: [&p11 {unit: U, type: prism, strength: 4, slenderness: 4}, *p11, *p11, *p11, *p11, *p11]}, set: {M1.fm: 2}, expect: pass, limit: 3.304}
    - {name: prisms of slenderness 4.5, add: {specimen: [&p12 {unit: U, type: prism, strength: 4, slenderness: 4.5}, *p12, *p12, *p12, *p12, *p12]}, set: {M1.fm: 2}, expect: pass, limit: 3.3701}
    - {name: prisms of slenderness 5, add: {specimen: [&p13 {unit: U, type: prism, strength: 4, slenderness: 5}, *p13, *p13, *p13, *p13, *p13]}, set: {M1.fm: 2}, expect: pass, limit: 3.4692}
    - {name: five prisms do not count, add: {specimen: [&p14 {unit: U, type: prism, strength: 9}, *p14, *p14, *p14, *p14]}, set: {M1.fm: 3}, expect: fail, limit: 2.25}
    - {name: prisms below the table, add: {specimen: [&p15 {unit: U, type: prism, strength: 2}, *p15, *p15, *p15, *p15, *p15]}, set: {M1.fm: 2.25}, expect: review}
    - {name: no type, set: {M1.fm: 3, MO.type: ~}, expect: missing}
    - {name: none declared, expect: none}
  declared-shear-strength:
    # Tabla 2.5
    - {name: "LCM with E, at the limit", set: {U.type: LCM, MO.type: E, M1.fv: 0.26}, expect: pass, limit: 0.26}
    - {name: "LCM with E, just past it", set: {U.type: LCM, MO.type: E, M1.fv: 0.261}, expect: fail, limit: 0.26}
    - {name: "LCM with I, at the limit", set: {U.type: LCM, MO.type: I, M1.fv: 0.22}, expect: pass, limit: 0.22}
    - {name: "LCM with I, just past it", set: {U.type: LCM, MO.type: I, M1.fv: 0.221}, expect: fail, limit: 0.22}
    - {name: "LCM with N, at the limit", set: {U.type: LCM, MO.type: N, M1.fv: 0.19}, expect: pass, limit: 0.19}
    - {name: "LCM with N, just past it", set: {U.type: LCM, MO.type: N, M1.fv: 0.191}, expect: fail, limit: 0.19}
    - {name: "BHPC with E, at the limit", set: {U.type: BHPC, MO.type: E, M1.fv: 0.22}, expect: pass, limit: 0.22}
    - {name: "BHPC with E, just past it", set: {U.type: BHPC, MO.type: E, M1.fv: 0.221}, expect: fail, limit: 0.22}
    - {name: "BHPC with I, at the limit", set: {U.type: BHPC, MO.type: I, M1.fv: 0.19}, expect: pass, limit: 0.19}
    - {name: "BHPC with I, just past it", set: {U.type: BHPC, MO.type: I, M1.fv: 0.191}, expect: fail, limit: 0.19}
    - {name: "BHPC with N, at the limit", set: {U.type: BHPC, MO.type: N, M1.fv: 0.15}, expect: pass, limit: 0.15}
    - {name: "BHPC with N, just past it", set: {U.type: BHPC, MO.type: N, M1.fv: 0.151}, expect: fail, limit: 0.15}
    - {name: "BHPH with E, at the limit", set: {U.type: BHPH, MO.type: E, M1.fv: 0.22}, expect: pass, limit: 0.22}
    - {name: "BHPH with E, just past it", set: {U.type: BHPH, MO.type: E, M1.fv: 0.221}, expect: fail, limit: 0.22}
    - {name: "BHPH with I, at the limit", set: {U.type: BHPH, MO.type: I, M1.fv: 0.19}, expect: pass, limit: 0.19}
    - {name: "BHPH with I, just past it", set: {U.type: BHPH, MO.type: I, M1.fv: 0.191}, expect: fail, limit: 0.19}
    - {name: "BHPH with N, at the limit", set: {U.type: BHPH, MO.type: N, M1.fv: 0.15}, expect: pass, limit: 0.15}
    - {name: "BHPH with N, just past it", set: {U.type: BHPH, MO.type: N, M1.fv: 0.151}, expect: fail, limit: 0.15}
    - {name: LCM with NA, set: {U.type: LCM, MO.type: NA, M1.fv: 0.07}, expect: pass, limit: 0.07}
    - {name: "LCM with NA, over the July table", set: {U.type: LCM, MO.type: NA, M1.fv: 0.071}, expect: review}
    - {name: "LCM with NA, at the later table", set: {U.type: LCM, MO.type: NA, M1.fv: 0.13}, expect: review}
    - {name: "LCM with NA, over both", set: {U.type: LCM, MO.type: NA, M1.fv: 0.131}, expect: fail}
    - {name: BHPC with NA, set: {U.type: BHPC, MO.type: NA, M1.fv: 0.055}, expect: pass, limit: 0.055}
    - {name: "BHPC with NA, over the July table", set: {U.type: BHPC, MO.type: NA, M1.fv: 0.056}, expect: review}
    - {name: "BHPC with NA, at the later table", set: {U.type: BHPC, MO.type: NA, M1.fv: 0.1}, expect: review}
    - {name: "BHPC with NA, over both", set: {U.type: BHPC, MO.type: NA, M1.fv: 0.101}, expect: fail}
    # [2-6]
    - {name: "ten wallettes, within it", add: {specimen: [&w16 {unit: U, type: wallette, strength: 0.4}, *w16, *w16, *w16, *w16, &w17 {unit: U, type: wallette, strength: 0.6}, *w17, *w17, *w17, *w17]}, set: {M1.fv: 0.26}, expect: pass, limit: 0.26037}
    - {name: "ten wallettes, just over", add: {specimen: [&w18 {unit: U, type: wallette, strength: 0.4}, *w18, *w18, *w18, *w18, &w19 {unit: U, type: wallette, strength: 0.6}, *w19, *w19, *w19, *w19]}, set: {M1.fv: 0.261}, expect: fail, limit: 0.26037}
    - {name: wallettes at 7 days, add: {specimen: [&w20 {unit: U, type: wallette, strength: 0.5, age: 7}, *w20, *w20, *w20, *w20, *w20, *w20, *w20, *w20, *w20]}, set: {M1.fv: 0.3}, expect: pass, limit: 0.34073}
    - {name: bricks capped at 1.6 times the table, add: {specimen: [&w21 {unit: U, type: wallette, strength: 1}, *w21, *w21, *w21, *w21, *w21, *w21, *w21, *w21, *w21]}, set: {M1.fv: 0.353}, expect: fail, limit: 0.352}
    - {name: blocks capped at 1.3 times, add: {specimen: [&w22 {unit: U, type: wallette, strength: 1}, *w22, *w22, *w22, *w22, *w22, *w22, *w22, *w22, *w22]}, set: {U.type: BHPH, M1.fv: 0.248}, expect: fail, limit: 0.247}
    - {name: nine wallettes do not count, add: {specimen: [&w23 {unit: U, type: wallette, strength: 1}, *w23, *w23, *w23, *w23, *w23, *w23, *w23, *w23]}, set: {M1.fv: 0.3}, expect: fail, limit: 0.22}
    - {name: wallettes below the table, add: {specimen: [&w24 {unit: U, type: wallette, strength: 0.3}, *w24, *w24, *w24, *w24, *w24, *w24, *w24, *w24, *w24]}, set: {M1.fv: 0.22}, expect: review}
    - {name: no type, set: {M1.fv: 0.3, U.type: ~}, expect: missing}
    - {name: none declared, expect: none}
  dynamic-elastic-modulus:
    - {name: 1200 f'm, set: {M1.dynamicModulus: 2700}, expect: pass, limit: 2700}
    - {name: of the declared f'm, set: {M1.fm: 2, M1.dynamicModulus: 2400}, expect: pass, limit: 2400}
    - {name: another value, set: {M1.dynamicModulus: 2720}, expect: review, limit: 2700}
    - {name: no dynamicModulus, set: {M1.dynamicModulus: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
  dynamic-shear-modulus:
    - {name: at the limit, set: {M1.dynamicModulus: 2700, M1.dynamicShearModulus: 540}, expect: pass, limit: 540}
    - {name: just past it, set: {M1.dynamicModulus: 2700, M1.dynamicShearModulus: 545}, expect: fail, limit: 540}
    - {name: no dynamicShearModulus, set: {M1.dynamicModulus: 2700, M1.dynamicShearModulus: ~}, expect: missing}
    - {name: no such column, set: {M1.dynamicModulus: 2700}, expect: unchecked}
    - {name: "blocks, at the limit", set: {M1.dynamicModulus: 2700, U.type: BHPH, M1.dynamicShearModulus: 270}, expect: pass, limit: 270}
    - {name: "blocks, just past it", set: {M1.dynamicModulus: 2700, U.type: BHPH, M1.dynamicShearModulus: 273}, expect: fail, limit: 270}
    - {name: no Em, set: {M1.dynamicShearModulus: 540}, expect: missing}
  plain-axial-strength:
    # CIRSOC 501 takes f'm on the net area: 0.6 × 0.64 × (756 000 × 0.5) × (2 / 0.5) × (1 − (3000 / (140 × 51.96))²).
    - {name: a gross f'm is brought to the net area, set: {U.type: BHPH, U.netArea: 50, U.grossStrength: 6, M1.fm: 2, M1.axial: 100}, expect: pass, limit: 481.87 kN}
