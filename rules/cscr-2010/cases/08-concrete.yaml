schedule:
  project: {storeys: 2, masonryClass: A}
  diaphragm: [{id: D, type: composite, thickness: 6, length: 8, concrete: 210, bars: "#3 @ 30 cm", fy: 4200, shear: 1000}]
  constructionJoint: [{id: J, roughness: 0.5, friction: 0.6, bars: "8 #4", fy: 4200, angle: 90, axial: 5000, shear: 1000}]
  frameMember: [{id: F, type: beam, length: 4, depth: 40, firstMoment: 9000, secondMoment: 5400, gravityShear: 3000, shear: 5500, designShear: 7000, section: 25x40, concrete: 210, axial: 0}]
rules:
  frame-beam-shear:
    # Ve = 14 400 / 3.6 + 3000 = 7000 kg.
    - {name: at the limit, set: {F.designShear: 7000}, expect: pass, limit: 7000}
    - {name: just past it, set: {F.designShear: 6999}, expect: fail}
    - {name: "the analysis governs, at the limit", set: {F.shear: 8000, F.designShear: 8000}, expect: pass, limit: 8000}
    - {name: "the analysis governs, just past the limit", set: {F.shear: 8000, F.designShear: 7999}, expect: fail}
    - {name: no longer than it is deep, set: {F.length: 0.3}, expect: fail}
    - {name: blank gravityShear, set: {F.gravityShear: ~}, expect: missing}
  frame-column-shear:
    # Ve = 14 400 / 2 = 7200 kg.
    - {name: at the limit, set: {F.type: column, F.length: 2, F.designShear: 7200}, expect: pass, limit: 7200}
    - {name: just past it, set: {F.type: column, F.length: 2, F.designShear: 7199}, expect: fail}
    - {name: "the analysis governs, at the limit", set: {F.type: column, F.designShear: 5500}, expect: pass, limit: 5500}
    - {name: "the analysis governs, just past the limit", set: {F.type: column, F.designShear: 5499}, expect: fail}
    - {name: blank firstMoment, set: {F.type: column, F.firstMoment: ~}, expect: missing}
  frame-concrete-shear:
    # The sway shear is 4000 kg, and 0.05 Ag f'c is 10 500 kg.
    - {name: none counted, set: {F.concreteShear: 0}, expect: pass}
    - {name: counted at half the shear, set: {F.concreteShear: 2000, F.gravityShear: 4000}, expect: fail}
    - {name: just under half, set: {F.concreteShear: 2000, F.gravityShear: 4001}, expect: none}
    - {name: at the axial limit, set: {F.concreteShear: 2000, F.axial: 10500}, expect: fail}
    - {name: past the axial limit, set: {F.concreteShear: 2000, F.axial: 10501}, expect: none}
    - {name: blank concreteShear, set: {F.concreteShear: ~}, expect: missing}
    - {name: without the column, expect: unchecked}
  diaphragm-thickness:
    - {name: "three storeys, at the limit", set: {project.storeys: 3, D.thickness: 5}, expect: pass, limit: 5}
    - {name: "three storeys, just past the limit", set: {project.storeys: 3, D.thickness: 4.9}, expect: fail}
    - {name: four storeys, set: {D.thickness: 5, project.storeys: 4}, expect: review}
    - {name: "five storeys, at the limit", set: {project.storeys: 5, D.thickness: 6}, expect: pass, limit: 6}
    - {name: "five storeys, just past the limit", set: {project.storeys: 5, D.thickness: 5.9}, expect: fail}
    - {name: "not composite, at the limit", set: {D.type: nonComposite, D.thickness: 6.5}, expect: pass, limit: 6.5}
    - {name: "not composite, just past the limit", set: {D.type: nonComposite, D.thickness: 6.4}, expect: fail}
    - {name: blank storeys, set: {project.storeys: ~}, expect: missing}
  diaphragm-shear:
    - {name: just within, set: {D.shear: 68751}, expect: pass, limit: 68751.4}
    - {name: just past, set: {D.shear: 68752}, expect: fail}
    - {name: no steel, set: {D.bars: "-"}, expect: pass, limit: 20867.6}
    - {name: blank shear, set: {D.shear: ~}, expect: missing}
  topping-shear:
    - {name: just within, set: {D.type: nonComposite, D.shear: 47883}, expect: pass, limit: 47883.9}
    - {name: just past, set: {D.type: nonComposite, D.shear: 47884}, expect: fail}
    - {name: blank bars, set: {D.type: nonComposite, D.bars: ~}, expect: missing}
  diaphragm-shear-cap:
    - {name: just within, set: {D.shear: 83470}, expect: pass, limit: 83470.3}
    - {name: just past, set: {D.shear: 83471}, expect: review}
    - {name: past it even with no root, set: {D.shear: 1209601}, expect: fail}
    - {name: blank concrete, set: {D.concrete: ~}, expect: missing}
  diaphragm-edge-stress:
    - {name: at the limit, set: {D.edgeStress: 42}, expect: pass, limit: 42}
    - {name: just past it, set: {D.edgeStress: 42.1}, expect: fail}
    - {name: declared confined, set: {D.edgeStress: 50, D.edgeConfined: sí}, expect: review}
    - {name: blank edgeStress, set: {D.edgeStress: ~}, expect: missing}
    - {name: without the column, expect: unchecked}
  construction-joint-shear:
    - {name: just within, set: {J.shear: 20841}, expect: pass, limit: 20841}
    - {name: just past, set: {J.shear: 20842}, expect: fail}
    - {name: "bars at 60°, just within", set: {J.angle: 60, J.shear: 34236}, expect: pass, limit: 34236.2}
    - {name: "bars at 60°, just past", set: {J.angle: 60, J.shear: 34237}, expect: fail}
    - {name: "no bars, just within", set: {J.bars: "-", J.shear: 1687}, expect: pass, limit: 1687.5}
    - {name: "no bars, just past", set: {J.bars: "-", J.shear: 1688}, expect: fail}
    - {name: pulled open, set: {J.axial: -90000}, expect: fail}
    - {name: blank axial, set: {J.axial: ~}, expect: missing}
  construction-joint-roughness:
    - {name: at the limit, set: {J.roughness: 0.5}, expect: pass, limit: 0.5}
    - {name: just past it, set: {J.roughness: 0.49}, expect: fail}
    - {name: blank roughness, set: {J.roughness: ~}, expect: missing}
