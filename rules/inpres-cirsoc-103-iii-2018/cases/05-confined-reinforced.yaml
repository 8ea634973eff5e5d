schedule:
  project: {zone: 4, group: B, storeys: 1, height: 3}
  level: [{id: PB, height: 3}]
  unit: [{id: U, type: LCM, grossStrength: 5, length: 250, width: 120, netArea: 100}]
  mortar: [{id: MO, type: I, mix: "1:1/2:4"}]
  wall:
    - {id: M1, level: PB, type: confinedReinforced, location: interior, unit: U, mortar: MO, length: 4.2, height: 3, thickness: 180, bracedEdges: 2, jointBars: 2Ø6 c/40, steel: ADN 420}
rules:
  joint-bar-size:
    - {name: at the limit, set: {M1.jointBars: 2Ø6 c/40}, expect: pass}
    - {name: just past it, set: {M1.jointBars: 2Ø4.2 c/40}, expect: fail}
    - {name: no jointBars, set: {M1.jointBars: ~}, expect: missing}
    - {name: one bar, set: {M1.jointBars: Ø6 c/40}, expect: fail, limit: 2}
    - {name: none, set: {M1.jointBars: "-"}, expect: fail, limit: 2}
    - {name: "thinner, in a welded mesh", set: {M1.jointBars: 2Ø4.2 c/40, M1.steel: AM 500}, expect: review}
    - {name: simply confined, set: {M1.type: confined}, expect: none}
  joint-bar-spacing:
    - {name: "LCM in zone 2, at the limit", set: {U.type: LCM, project.zone: 2, M1.jointBars: 2Ø6 c/700mm}, expect: pass, limit: 700}
    - {name: "LCM in zone 2, just past it", set: {U.type: LCM, project.zone: 2, M1.jointBars: 2Ø6 c/701mm}, expect: fail, limit: 700}
    - {name: "BHPC in zone 2, at the limit", set: {U.type: BHPC, project.zone: 2, M1.jointBars: 2Ø6 c/600mm}, expect: pass, limit: 600}
    - {name: "BHPC in zone 2, just past it", set: {U.type: BHPC, project.zone: 2, M1.jointBars: 2Ø6 c/601mm}, expect: fail, limit: 600}
    - {name: "LCM in zone 3, at the limit", set: {U.type: LCM, project.zone: 3, M1.jointBars: 2Ø6 c/500mm}, expect: pass, limit: 500}
    - {name: "LCM in zone 3, just past it", set: {U.type: LCM, project.zone: 3, M1.jointBars: 2Ø6 c/501mm}, expect: fail, limit: 500}
    - {name: "BHPH in zone 3, at the limit", set: {U.type: BHPH, project.zone: 3, M1.jointBars: 2Ø6 c/400mm}, expect: pass, limit: 400}
    - {name: "BHPH in zone 3, just past it", set: {U.type: BHPH, project.zone: 3, M1.jointBars: 2Ø6 c/401mm}, expect: fail, limit: 400}
    - {name: no jointBars, set: {M1.jointBars: ~}, expect: missing}
  thick-wall-joint-steel:
    - {name: at the limit, set: {M1.thickness: 300, M1.jointBars: 2Ø6 c/450mm}, expect: pass, limit: 1.2566 cm2/m}
    - {name: just past it, set: {M1.thickness: 300, M1.jointBars: 2Ø6 c/451mm}, expect: fail, limit: 1.2566 cm2/m}
    - {name: no jointBars, set: {M1.thickness: 300, M1.jointBars: ~}, expect: missing}
    - {name: a third bar, set: {M1.thickness: 400, M1.jointBars: 3Ø6 c/50}, expect: pass}
    - {name: 270 mm, set: {M1.thickness: 270}, expect: none}
    - {name: 271 mm, set: {M1.thickness: 271, M1.jointBars: 2Ø6 c/50}, expect: fail}
  joint-cross-wires:
    - {name: at the limit, set: {M1.jointStirrups: Ø4.2 c/330mm}, expect: pass}
    - {name: just past it, set: {M1.jointStirrups: Ø4.2 c/331mm}, expect: fail}
    - {name: no jointStirrups, set: {M1.jointStirrups: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
    - {name: thinner, set: {M1.jointStirrups: Ø4 c/33}, expect: fail, limit: 4.2}
  joint-steel-grade:
    - {name: ADN 420, expect: pass}
    - {name: ADN 420 S, set: {M1.steel: ADN 420 S}, expect: pass}
    - {name: welded mesh, set: {M1.steel: AM 500}, expect: pass}
    - {name: AL 220, set: {M1.steel: AL 220}, expect: fail}
    - {name: no steel, set: {M1.steel: ~}, expect: missing}
