# f'm is 2.25 MPa and An 80 000 mm². With M / (V dv) over 1, φVm is 17.928 kN.
schedule:
  unit: [{id: U, type: LCM, width: 200, netArea: 100}]
  mortar: [{id: MO, type: I}]
  beam: [{id: V1, section: 20x40, bracing: 6.4, unit: U, mortar: MO, bars: 2Ø12, stirrups: 2Ø6 c/20, steel: ADN 420, cover: 40, moment: 12, shear: 20}]
rules:
  beam-axial-force:
    - {name: at 0.05 An f'm, set: {V1.axial: 9}, expect: pass, limit: 9000}
    - {name: just over, set: {V1.axial: 9.01}, expect: fail}
    - {name: no such column, expect: unchecked}
    - {name: blank, set: {V1.axial: ~}, expect: missing}
  beam-bar-sizes:
    - {name: one size, expect: pass}
    - {name: consecutive sizes, set: {V1.bars: 2Ø12+1Ø16}, expect: pass, limit: 16}
    - {name: a size skipped, set: {V1.bars: 2Ø10+1Ø16}, expect: fail, limit: 12}
    - {name: blank, set: {V1.bars: ~}, expect: missing}
  beam-minimum-strength:
    - {name: two bars of 12 mm, expect: pass, actual: 18059000, limit: 11925300}
    - {name: just enough, set: {V1.bars: 2Ø8, V1.cover: 54}, expect: pass, actual: 11964200}
    - {name: just short, set: {V1.bars: 2Ø8, V1.cover: 55}, expect: fail, actual: 11922000}
    - {name: no bars, set: {V1.bars: "-"}, expect: fail}
    - {name: no cover, set: {V1.cover: ~}, expect: missing}
  beam-stirrups-needed:
    - {name: at φVm, set: {V1.stirrups: "-", V1.shear: 17.928}, expect: pass, limit: 17.928 kN}
    - {name: just over, set: {V1.stirrups: "-", V1.shear: 17.929}, expect: fail}
    - {name: a short shear span, set: {V1.stirrups: "-", V1.moment: 4}, expect: pass, limit: 24900}
    - {name: with stirrups, expect: none}
    - {name: no shear, set: {V1.stirrups: "-", V1.shear: ~}, expect: missing}
  beam-stirrup-hook:
    - {name: 180°, add: {detail: [&stirrup {id: D1, member: V1, type: stirrup, hook: 180}]}, expect: pass}
    - {name: 135°, add: {detail: [*stirrup]}, set: {D1.hook: 135}, expect: fail}
    - {name: stirrups that shear does not call for, add: {detail: [*stirrup]}, set: {D1.hook: 135, V1.shear: 10}, expect: none}
    - {name: blank, add: {detail: [*stirrup]}, set: {D1.hook: ~}, expect: missing}
  beam-stirrup-area:
    - {name: just over 0.0007 b dv, expect: pass, actual: 56.5487, limit: 56}
    - {name: just under, set: {V1.section: 20x40.5}, expect: fail, limit: 56.7}
    - {name: not called for, set: {V1.stirrups: Ø6 c/20, V1.shear: 17.928}, expect: none}
    - {name: blank, set: {V1.stirrups: ~}, expect: missing}
  beam-first-stirrup:
    - {name: a quarter of the depth, set: {V1.firstStirrup: 100}, expect: pass}
    - {name: just over, set: {V1.firstStirrup: 101}, expect: fail, limit: 100}
    - {name: blank, set: {V1.firstStirrup: ~}, expect: missing}
  beam-stirrup-spacing:
    - {name: half the depth, expect: pass, limit: 200}
    - {name: just over, set: {V1.stirrups: Ø8 c/201mm}, expect: fail}
    - {name: 1200 mm governs, set: {V1.section: 200x2600 mm, V1.shear: 300, V1.stirrups: Ø8 c/1210mm}, expect: fail, limit: 1200}
    - {name: no shear, set: {V1.shear: ~}, expect: missing}
  beam-bracing:
    - {name: 32 widths, expect: pass, limit: 6400}
    - {name: just over, set: {V1.bracing: 6.41}, expect: fail}
    - {name: blank, set: {V1.bracing: ~}, expect: missing}
  beam-depth:
    - {name: just over 190 mm, set: {V1.section: 20x19.1}, expect: pass}
    - {name: exactly 190 mm, set: {V1.section: 20x19}, expect: fail}
    - {name: blank, set: {V1.section: ~}, expect: missing}
  reinforced-flexural-strength:
    - {name: at φMn, set: {V1.moment: 16.253}, expect: pass, limit: 16253100}
    - {name: just over, set: {V1.moment: 16.254}, expect: fail}
    - {name: compression is not counted on, set: {V1.bars: 2Ø8, V1.axial: 9}, expect: fail, limit: 11299800}
    - {name: tension is, add: {load: [{member: V1, action: D, axial: -20, shear: 0, moment: 7}]}, set: {V1.bars: 2Ø8, V1.moment: 1, V1.axial: 0}, expect: fail, limit: 7773910}
    - {name: no moment, set: {V1.moment: ~}, expect: missing}
  reinforced-axial-tension:
    - {name: a beam in tension, add: {load: [{member: V1, action: D, axial: -70, shear: 0}]}, expect: fail, actual: 98 kN, limit: 85501.6}
  reinforced-shear-strength:
    - {name: a beam's stirrup is one bar, set: {V1.stirrups: Ø6 c/20}, expect: pass, limit: 27428.2}
    - {name: a beam's shear needs its moment, set: {V1.moment: ~}, expect: missing}
