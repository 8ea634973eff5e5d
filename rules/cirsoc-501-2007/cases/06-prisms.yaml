schedule:
  unit: [{id: U, type: LCM, netArea: 100}]
  mortar: [{id: MO, type: I}, {id: M2, type: N}]
  wall: [{id: M1, type: plain, unit: U, mortar: MO, fm: 6}]
  specimen:
    [&a {unit: U, type: prism, strength: 4, mortar: MO, batch: A}, *a, *a,
     &b {unit: U, type: prism, strength: 6, mortar: MO, batch: B}, *b, *b]
rules:
  declared-masonry-strength:
    - {name: at the prisms' characteristic strength, set: {M1.fm: 3.411}, expect: pass, limit: 3.4116}
    - {name: just over, set: {M1.fm: 3.412}, expect: fail}
    - {name: Tabla 6.1 at 2.5, set: {specimen.slenderness: 2.5}, expect: fail, limit: 2.83163}
    - {name: Tabla 6.1 at 3, set: {specimen.slenderness: 3}, expect: fail, limit: 3.07044}
    - {name: Tabla 6.1 at 3.5, set: {specimen.slenderness: 3.5}, expect: fail, limit: 3.24102}
    - {name: Tabla 6.1 at 4, set: {specimen.slenderness: 4}, expect: fail, limit: 3.4116}
    - {name: Tabla 6.1 at 4.5, set: {specimen.slenderness: 4.5}, expect: fail, limit: 3.47984}
    - {name: Tabla 6.1 at 5, set: {specimen.slenderness: 5}, expect: fail, limit: 3.58218}
    - {name: Tabla 6.1 at 2.75, set: {specimen.slenderness: 2.75}, expect: fail, limit: 2.95104}
    - {name: tested at 7 days, set: {specimen.age: 7}, expect: fail, limit: 3.75277}
    - {name: the variation is never under 0.12, set: {specimen.strength: 5}, expect: fail, limit: 4.13}
    - {name: at most 2.5 times Tabla 6.3, set: {specimen.strength: 10}, expect: fail, limit: 5.625}
    - {name: prisms in another mortar do not count, set: {specimen.mortar: M2}, expect: fail, limit: 2.25}
    - {name: prisms under Tabla 6.3, set: {specimen.strength: 2, M1.fm: 2.25}, expect: review}
    - {name: no results, set: {specimen.strength: ~}, expect: missing}
  prism-count:
    - {name: six, expect: pass, limit: 6}
    - {name: five with a second mortar, add: {specimen: [&c {unit: U, type: prism, strength: 4, mortar: M2, batch: A}, *c, *c, *c, *c]}, expect: fail, actual: 5}
    - {name: no type of specimen, set: {specimen.type: ~}, expect: missing}
  prism-batches:
    - {name: two, expect: pass}
    - {name: one, set: {specimen.batch: A}, expect: fail}
    - {name: one for a second mortar, add: {specimen: [*c, *c]}, expect: fail}
    - {name: blank, set: {specimen.batch: ~}, expect: missing}
  prism-slenderness:
    - {name: at 2.5, set: {specimen.slenderness: 2.5}, expect: pass}
    - {name: just under, set: {specimen.slenderness: 2.49}, expect: fail}
    - {name: at 5, set: {specimen.slenderness: 5}, expect: pass}
    - {name: just over, set: {specimen.slenderness: 5.01}, expect: fail}
    - {name: blank, set: {specimen.slenderness: ~}, expect: missing}
  prism-height:
    - {name: at 350 mm, set: {specimen.height: 350}, expect: pass}
    - {name: just under, set: {specimen.height: 349}, expect: fail}
    - {name: blank, set: {specimen.height: ~}, expect: missing}
  prism-courses:
    - {name: three, set: {specimen.courses: 3}, expect: pass}
    - {name: two, set: {specimen.courses: 2}, expect: fail}
    - {name: blank, set: {specimen.courses: ~}, expect: missing}
  prism-age:
    - {name: 28 days, set: {specimen.age: 28}, expect: pass}
    - {name: 7 days, set: {specimen.age: 7}, expect: pass}
    - {name: 14 days, set: {specimen.age: 14}, expect: review}
    - {name: blank, set: {specimen.age: ~}, expect: missing}
