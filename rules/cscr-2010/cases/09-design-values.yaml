schedule:
  project: {storeys: 2, masonryClass: A}
  unit: [{id: B, type: BHPH, width: 15, netArea: 50, cellSize: 9x13}]
  wall: [{id: M, type: reinforced, unit: B, length: 3, height: 2.7, thickness: 15, joint: 1, fm: 100, verticalBars: "#4 @ 60 cm", horizontalBars: "#3 @ 40 cm", jointBars: "-", steel: GR 60, cover: 6}]
  beam: [{id: V, section: 15x40, span: 3, unit: B, bars: "2 #4", stirrups: "#3 @ 20 cm", steel: GR 60, cover: 4, fm: 100}]
  opening: [{id: O, wall: M, type: window, sideBars: "1 #4", topBars: "1 #4", bottomBars: "1 #4", extension: 60, lintelBearing: 20}]
  pointLoad: [{id: P, wall: M, contact: 20, spacing: 150, effectiveLength: 80}]
rules:
  effective-flange:
    - {name: at the limit, set: {M.flange: 90}, expect: pass, limit: 90}
    - {name: just past it, set: {M.flange: 91}, expect: fail}
    - {name: blank flange, set: {M.flange: ~}, expect: missing}
    - {name: without the column, expect: unchecked}
  point-load-length:
    - {name: at the limit, set: {P.effectiveLength: 80}, expect: pass, limit: 80}
    - {name: just past it, set: {P.effectiveLength: 81}, expect: fail}
    - {name: "close loads, at the limit", set: {P.spacing: 60, P.effectiveLength: 60}, expect: pass, limit: 60}
    - {name: "close loads, just past the limit", set: {P.spacing: 60, P.effectiveLength: 61}, expect: fail}
    - {name: blank contact, set: {P.contact: ~}, expect: missing}
  beam-deflection:
    - {name: at the limit, set: {V.carriesPlain: sí, V.deflection: 0.5}, expect: pass, limit: 0.5}
    - {name: just past it, set: {V.carriesPlain: sí, V.deflection: 0.51}, expect: fail}
    - {name: "8 mm, at the limit", set: {V.carriesPlain: sí, V.span: 6, V.deflection: 0.8}, expect: pass, limit: 0.8}
    - {name: "8 mm, just past the limit", set: {V.carriesPlain: sí, V.span: 6, V.deflection: 0.81}, expect: fail}
    - {name: carries none, set: {V.carriesPlain: "no", V.deflection: 2}, expect: none}
    - {name: what it carries is not stated, set: {V.deflection: 2}, expect: review}
    - {name: deflection not stated, set: {V.carriesPlain: sí}, expect: missing}
    - {name: blank deflection, set: {V.carriesPlain: sí, V.deflection: ~}, expect: missing}
    - {name: without the column, expect: unchecked}
  lintel-bearing:
    - {name: at the limit, set: {O.lintelBearing: 20}, expect: pass, limit: 20}
    - {name: just past it, set: {O.lintelBearing: 19.9}, expect: fail}
    - {name: blank lintelBearing, set: {O.lintelBearing: ~}, expect: missing}
  wall-anchorage:
    - {name: at the limit, set: {M.anchorForce: 100, M.anchorStrength: 420}, expect: pass}
    - {name: just past it, set: {M.anchorForce: 100, M.anchorStrength: 419}, expect: fail}
    - {name: "a larger force, at the limit", set: {M.anchorForce: 600, M.anchorStrength: 600}, expect: pass}
    - {name: "a larger force, just past the limit", set: {M.anchorForce: 600, M.anchorStrength: 599}, expect: fail}
    - {name: too weak for any force, set: {M.anchorStrength: 400}, expect: fail}
    - {name: nothing above it, set: {M.freeTop: sí}, expect: none}
    - {name: blank anchorStrength, set: {M.anchorStrength: ~}, expect: missing}
    - {name: without the column, expect: unchecked}
  elastic-modulus:
    - {name: concrete blocks, set: {M.elasticModulus: 75000}, expect: pass, limit: 75000}
    - {name: clay blocks, set: {M.elasticModulus: 50000, B.type: BHPC}, expect: pass, limit: 50000}
    - {name: at the cap, set: {M.elasticModulus: 210000, M.fm: 300}, expect: pass, limit: 210000}
    - {name: past the cap, set: {M.elasticModulus: 225000, M.fm: 300}, expect: review}
    - {name: blank elasticModulus, set: {M.elasticModulus: ~}, expect: missing}
    - {name: without the column, expect: unchecked}
  shear-modulus:
    - {name: 0.4 Em, set: {M.elasticModulus: 75000, M.shearModulus: 30000}, expect: pass, limit: 30000}
    - {name: another value, set: {M.elasticModulus: 75000, M.shearModulus: 30100}, expect: review}
    - {name: blank shearModulus, set: {M.elasticModulus: 75000, M.shearModulus: ~}, expect: missing}
    - {name: without the column, expect: unchecked}
  inertia-factor:
    # 0.1 f'm Ae = 0.1 × 100 × 4500 = 45 000 kg.
    - {name: in flexure at the limit, remove: [beam], set: {M.axial: 45000, M.inertiaFactor: 0.5, M.grouted: 100}, expect: pass, limit: 0.5}
    - {name: just compressed, remove: [beam], set: {M.axial: 45001, M.inertiaFactor: 0.5, M.grouted: 100}, expect: fail, limit: 1}
    - {name: compressed, remove: [beam], set: {M.axial: 45001, M.inertiaFactor: 1, M.grouted: 100}, expect: pass}
    - {name: a beam at its whole inertia, set: {V.inertiaFactor: 1}, expect: fail, limit: 0.5}
    - {name: blank inertiaFactor, remove: [beam], set: {M.grouted: 100, M.inertiaFactor: ~}, expect: missing}
  effective-width:
    - {name: "the bar spacing, at the limit", set: {M.bond: running, M.effectiveWidth: 60}, expect: pass, limit: 60}
    - {name: "the bar spacing, just past the limit", set: {M.bond: running, M.effectiveWidth: 61}, expect: fail}
    - {name: "six thicknesses, at the limit", set: {M.bond: running, M.verticalBars: "#4 @ 95 cm", M.effectiveWidth: 90}, expect: pass, limit: 90}
    - {name: "six thicknesses, just past the limit", set: {M.bond: running, M.verticalBars: "#4 @ 95 cm", M.effectiveWidth: 91}, expect: fail}
    - {name: "stacked, at the limit", set: {M.bond: stack, M.effectiveWidth: 45}, expect: pass, limit: 45}
    - {name: "stacked, just past the limit", set: {M.bond: stack, M.effectiveWidth: 46}, expect: fail}
    - {name: blank effectiveWidth, set: {M.bond: running, M.effectiveWidth: ~}, expect: missing}
    - {name: without the column, expect: unchecked}
