# Each series is one specimen short, and one batch short.
schedule:
  unit: [{id: U, type: LCM, length: 250}]
  mortar: [{id: MI, type: I}, {id: ME, type: E}]
  specimen:
    [&prism {unit: U, type: prism, strength: 4, batch: A}, *prism, *prism, *prism, *prism,
     &wallette {unit: U, type: wallette, strength: 0.5, batch: A}, *wallette, *wallette, *wallette, *wallette, *wallette, *wallette, *wallette,
     {unit: U, type: wallette, strength: 0.5, batch: B}]
rules:
  seismic-prism-count:
    - {name: six, add: {specimen: [*prism]}, expect: pass, limit: 6}
    - {name: five, expect: fail, actual: 5}
    - {name: six over two mortars, remove: [specimen], add: {specimen: [{unit: U, type: prism, strength: 1, mortar: MI, batch: A}, {unit: U, type: prism, strength: 1, mortar: MI, batch: A}, {unit: U, type: prism, strength: 1, mortar: MI, batch: A}, {unit: U, type: prism, strength: 1, mortar: ME, batch: A}, {unit: U, type: prism, strength: 1, mortar: ME, batch: A}, {unit: U, type: prism, strength: 1, mortar: ME, batch: A}]}, expect: fail, actual: 3}
    - {name: no type, set: {specimen.type: ~}, expect: missing}
  seismic-prism-batches:
    - {name: two, add: {specimen: [{unit: U, type: prism, strength: 4, batch: B}]}, expect: pass, limit: 2}
    - {name: one, expect: fail, actual: 1}
    - {name: one for each mortar, remove: [specimen], add: {specimen: [{unit: U, type: prism, strength: 1, mortar: MI, batch: A}, {unit: U, type: prism, strength: 1, mortar: ME, batch: B}]}, expect: fail, actual: 1}
    - {name: no batch, set: {specimen.batch: ~}, expect: missing}
  prism-variation:
    - {name: just under 0.25, remove: [specimen], add: {specimen: [{unit: U, type: prism, strength: 3.01}, {unit: U, type: prism, strength: 4}, {unit: U, type: prism, strength: 4.99}]}, expect: pass, actual: 0.2475}
    - {name: 0.25 is not less than 0.25, remove: [specimen], add: {specimen: [{unit: U, type: prism, strength: 3}, {unit: U, type: prism, strength: 4}, {unit: U, type: prism, strength: 5}]}, expect: fail, actual: 0.25}
    - {name: no strength, remove: [specimen], add: {specimen: [{unit: U, type: prism, strength: 3}, {unit: U, type: prism, strength: 4}, {unit: U, type: prism, strength: 5}]}, set: {specimen.strength: ~}, expect: missing}
    - {name: a single prism in each mortar, remove: [specimen], add: {specimen: [{unit: U, type: prism, strength: 1, mortar: MI, batch: A}, {unit: U, type: prism, strength: 1, mortar: ME, batch: B}]}, expect: none}
  seismic-prism-slenderness:
    - {name: at the limit, set: {specimen.slenderness: 2.5}, expect: pass, limit: 2.5}
    - {name: just past it, set: {specimen.slenderness: 2.49}, expect: fail, limit: 2.5}
    - {name: no slenderness, set: {specimen.slenderness: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
    - {name: "most, at the limit", set: {specimen.slenderness: 5}, expect: pass, limit: 5}
    - {name: "most, just past it", set: {specimen.slenderness: 5.01}, expect: fail, limit: 5}
  seismic-prism-height:
    - {name: at the limit, set: {specimen.height: 350}, expect: pass, limit: 350}
    - {name: just past it, set: {specimen.height: 349}, expect: fail, limit: 350}
    - {name: no height, set: {specimen.height: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
  seismic-prism-courses:
    - {name: at the limit, set: {specimen.courses: 3}, expect: pass, limit: 3}
    - {name: just past it, set: {specimen.courses: 2}, expect: fail, limit: 3}
    - {name: no courses, set: {specimen.courses: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
  seismic-prism-age:
    - {name: 28 days, set: {specimen.age: 28}, expect: pass}
    - {name: 7 days, set: {specimen.age: 7}, expect: pass}
    - {name: 14 days, set: {specimen.age: 14}, expect: review}
    - {name: no age, set: {specimen.age: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
  wallette-count:
    - {name: ten, add: {specimen: [*wallette]}, expect: pass, limit: 10}
    - {name: nine, expect: fail, actual: 9}
    - {name: no type, set: {specimen.type: ~}, expect: missing}
  wallette-batches:
    - {name: three, add: {specimen: [{unit: U, type: wallette, strength: 0.5, batch: C}]}, expect: pass, limit: 3}
    - {name: two, expect: fail, actual: 2}
    - {name: three over two mortars, remove: [specimen], add: {specimen: [{unit: U, type: wallette, strength: 1, mortar: MI, batch: A}, {unit: U, type: wallette, strength: 1, mortar: ME, batch: B}, {unit: U, type: wallette, strength: 1, mortar: ME, batch: C}]}, expect: fail}
    - {name: no batch, set: {specimen.batch: ~}, expect: missing}
  wallette-variation:
    - {name: just under 0.25, remove: [specimen], add: {specimen: [{unit: U, type: wallette, strength: 0.301}, {unit: U, type: wallette, strength: 0.4}, {unit: U, type: wallette, strength: 0.499}]}, expect: pass, actual: 0.2475}
    - {name: 0.25 is not less than 0.25, remove: [specimen], add: {specimen: [{unit: U, type: wallette, strength: 0.3}, {unit: U, type: wallette, strength: 0.4}, {unit: U, type: wallette, strength: 0.5}]}, expect: fail, actual: 0.25}
    - {name: no strength, remove: [specimen], add: {specimen: [{unit: U, type: wallette, strength: 0.3}, {unit: U, type: wallette, strength: 0.4}, {unit: U, type: wallette, strength: 0.5}]}, set: {specimen.strength: ~}, expect: missing}
  wallette-side:
    - {name: at the limit, set: {specimen.side: 550}, expect: pass, limit: 550}
    - {name: just past it, set: {specimen.side: 549}, expect: fail, limit: 550}
    - {name: no side, set: {specimen.side: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
    - {name: "a unit and a half, at the limit", set: {U.length: 400, specimen.side: 600}, expect: pass, limit: 600}
    - {name: "a unit and a half, just past it", set: {U.length: 400, specimen.side: 599}, expect: fail, limit: 600}
  wallette-loading-length:
    - {name: at the limit, set: {specimen.side: 600, specimen.shoe: 200}, expect: pass, limit: 200}
    - {name: just past it, set: {specimen.side: 600, specimen.shoe: 199}, expect: fail, limit: 200}
    - {name: no shoe, set: {specimen.side: 600, specimen.shoe: ~}, expect: missing}
    - {name: no such column, set: {specimen.side: 600}, expect: unchecked}
    - {name: "30 % of the side, at the limit", set: {specimen.side: 800, specimen.shoe: 240}, expect: pass, limit: 240}
    - {name: "30 % of the side, just past it", set: {specimen.side: 800, specimen.shoe: 239}, expect: fail, limit: 240}
    - {name: too short for any side, set: {specimen.shoe: 199}, expect: fail, limit: 200}
  wallette-age:
    - {name: 28 days, set: {specimen.age: 28}, expect: pass}
    - {name: 7 days, set: {specimen.age: 7}, expect: pass}
    - {name: 14 days, set: {specimen.age: 14}, expect: review}
    - {name: no age, set: {specimen.age: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
