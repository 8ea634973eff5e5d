schedule:
  project: {storeys: 2, masonryClass: A}
  unit: [{id: B, type: BHPH, width: 15, netArea: 50, cellSize: 9x13}]
  wall: [{id: M, type: reinforced, unit: B, length: 3, height: 2.7, thickness: 15, joint: 1, fm: 100, verticalBars: "#4 @ 60 cm", horizontalBars: "#3 @ 40 cm", jointBars: "-", steel: GR 60, cover: 6}]
  pipe: [{id: T, member: M, diameter: 3, quantity: 2, spacing: 9, cover: 1, barGap: 1, cutsBars: "no", designed: sí}]
rules:
  cell-size:
    - {name: "smaller side, at the limit", set: {B.cellSize: 6x9}, expect: pass, limit: 6}
    - {name: "smaller side, just past the limit", set: {B.cellSize: 5.9x9}, expect: fail}
    - {name: 6 by 7 either way round, set: {B.cellSize: 7x6}, expect: pass}
    - {name: larger side short, set: {B.cellSize: 6.5x6.9}, expect: fail, limit: 7}
    - {name: cells laid flat, set: {B.cores: horizontal}, expect: fail}
    - {name: no bars to hold, set: {M.verticalBars: "-"}, expect: none}
    - {name: a column of blocks with no cell stated, remove: [wall, pipe], add: {column: [{id: C, section: 30x30, unit: B, bars: "4 #4"}]}, set: {B.cellSize: ~}, expect: missing}
    - {name: a column of solid brick, remove: [wall, pipe], add: {column: [{id: C, section: 30x30, unit: B, bars: "4 #4"}]}, set: {B.cellSize: ~, B.type: LCM}, expect: none}
    - {name: blank cellSize, set: {B.cellSize: ~}, expect: missing}
  stack-bond-storeys:
    - {name: at the limit, set: {M.bond: stack, project.storeys: 2}, expect: pass, limit: 2}
    - {name: just past it, set: {M.bond: stack, project.storeys: 3}, expect: fail}
    - {name: three levels listed, add: {level: [{id: N1}, {id: N2}, {id: N3}]}, set: {M.bond: stack, M.level: N1}, expect: fail}
    - {name: running bond, set: {M.bond: running, project.storeys: 3}, expect: none}
    - {name: blank bond, set: {M.bond: ~}, expect: missing}
    - {name: without the column, expect: unchecked}
  levelling-mortar:
    - {name: "thin, at the limit", set: {M.levellingMortar: 0.6}, expect: pass, limit: 0.6}
    - {name: "thin, just past the limit", set: {M.levellingMortar: 0.59}, expect: fail}
    - {name: "thick, at the limit", set: {M.levellingMortar: 2.5}, expect: pass, limit: 2.5}
    - {name: "thick, just past the limit", set: {M.levellingMortar: 2.51}, expect: fail}
    - {name: blank levellingMortar, set: {M.levellingMortar: ~}, expect: missing}
    - {name: without the column, expect: unchecked}
  joint-thickness:
    - {name: "thin, at the limit", set: {M.joint: 0.6}, expect: pass, limit: 0.6}
    - {name: "thin, just past the limit", set: {M.joint: 0.59}, expect: fail}
    - {name: "thick, at the limit", set: {M.joint: 1.5}, expect: pass, limit: 1.5}
    - {name: "thick, just past the limit", set: {M.joint: 1.51}, expect: fail}
    - {name: blank joint, set: {M.joint: ~}, expect: missing}
  joint-bar-cover:
    - {name: at the limit, set: {M.jointBars: "#3 @ 40 cm", M.jointCover: 1.5}, expect: pass, limit: 1.5}
    - {name: just past it, set: {M.jointBars: "#3 @ 40 cm", M.jointCover: 1.49}, expect: fail}
    - {name: no joint bars, expect: none}
    - {name: blank jointCover, set: {M.jointBars: "#3 @ 40 cm", M.jointCover: ~}, expect: missing}
  pipe-diameter:
    - {name: at the limit, set: {T.diameter: 5}, expect: pass, limit: 5}
    - {name: just past it, set: {T.diameter: 5.1}, expect: fail}
    - {name: wall quoted with its render, set: {T.diameter: 5.5, M.thickness: 18}, expect: review}
    - {name: too thick to be render, set: {T.diameter: 5.5, M.thickness: 19.1}, expect: pass, limit: 6.36667}
    - {name: blank diameter, set: {T.diameter: ~}, expect: missing}
  pipe-spacing:
    - {name: at the limit, set: {T.spacing: 9}, expect: pass, limit: 9}
    - {name: just past it, set: {T.spacing: 8.9}, expect: fail}
    - {name: a single pipe, set: {T.quantity: 1, T.spacing: ~}, expect: none}
    - {name: blank spacing, set: {T.spacing: ~}, expect: missing}
  pipe-cover:
    - {name: at the limit, set: {T.cover: 1}, expect: pass, limit: 1}
    - {name: just past it, set: {T.cover: 0.9}, expect: fail}
    - {name: blank cover, set: {T.cover: ~}, expect: missing}
  pipe-bar-gap:
    - {name: at the limit, set: {T.barGap: 1}, expect: pass, limit: 1}
    - {name: just past it, set: {T.barGap: 0.9}, expect: fail}
    - {name: blank barGap, set: {T.barGap: ~}, expect: missing}
  pipe-allowed:
    - {name: designed for and clear, expect: pass}
    - {name: not designed for, set: {T.designed: "no"}, expect: fail}
    - {name: cuts a bar, set: {T.cutsBars: sí}, expect: fail}
    - {name: blank designed, set: {T.designed: ~}, expect: missing}
