schedule:
  project: {storeys: 2, masonryClass: A}
  unit: [{id: B, type: BHPH, width: 15, netArea: 50, cellSize: 9x13}]
  wall: [{id: M, type: reinforced, unit: B, length: 3, height: 2.7, thickness: 15, joint: 1, fm: 100, verticalBars: "#4 @ 60 cm", horizontalBars: "#3 @ 40 cm", jointBars: "-", steel: GR 60, cover: 6}]
  detail: [{id: D, member: M, type: hook, bar: "#4", length: 60, clearSpacing: 50, angle: 90, extension: 16, bend: 8, embedded: sí, capacity: 7000}]
rules:
  hook-extension:
    - {name: "90°, at the limit", set: {D.extension: 15.24}, expect: pass, limit: 15.24}
    - {name: "90°, just past the limit", set: {D.extension: 15.2}, expect: fail}
    - {name: "135°, at the limit", set: {D.angle: 135, D.extension: 10}, expect: pass, limit: 10}
    - {name: "135°, just past the limit", set: {D.angle: 135, D.extension: 9.9}, expect: fail}
    - {name: "135° in a #6, at the limit", set: {D.angle: 135, D.bar: "#6", D.extension: 11.43}, expect: pass, limit: 11.43}
    - {name: "135° in a #6, just past the limit", set: {D.angle: 135, D.bar: "#6", D.extension: 11.4}, expect: fail}
    - {name: "180°, at the limit", set: {D.angle: 180, D.extension: 6.5}, expect: pass, limit: 6.5}
    - {name: "180°, just past the limit", set: {D.angle: 180, D.extension: 6.4}, expect: fail}
    - {name: "180° in a #6, at the limit", set: {D.angle: 180, D.bar: "#6", D.extension: 7.62}, expect: pass, limit: 7.62}
    - {name: "180° in a #6, just past the limit", set: {D.angle: 180, D.bar: "#6", D.extension: 7.6}, expect: fail}
    - {name: 45°, set: {D.angle: 45}, expect: fail}
    - {name: blank angle, set: {D.angle: ~}, expect: missing}
  hook-lead:
    - {name: at the limit, set: {D.length: 50.8}, expect: pass, limit: 50.8}
    - {name: just past it, set: {D.length: 50.7}, expect: fail}
    - {name: blank length, set: {D.length: ~}, expect: missing}
  bend-diameter:
    - {name: "#8, at the limit", set: {D.bar: "#8", D.bend: 15.24}, expect: pass, limit: 15.24}
    - {name: "#8, just past the limit", set: {D.bar: "#8", D.bend: 15.2}, expect: fail}
    - {name: "#9, at the limit", set: {D.bar: "#9", D.bend: 22.86}, expect: pass, limit: 22.86}
    - {name: "#9, just past the limit", set: {D.bar: "#9", D.bend: 22.8}, expect: fail}
    - {name: "#4 hoop, at the limit", set: {D.type: hoopBend, D.bend: 5.08}, expect: pass, limit: 5.08}
    - {name: "#4 hoop, just past the limit", set: {D.type: hoopBend, D.bend: 5.07}, expect: fail}
    - {name: "#5 hoop, at the limit", set: {D.type: hoopBend, D.bar: "#5", D.bend: 9.525}, expect: pass, limit: 9.525}
    - {name: "#5 hoop, just past the limit", set: {D.type: hoopBend, D.bar: "#5", D.bend: 9.5}, expect: review}
    - {name: blank bend, set: {D.bend: ~}, expect: missing}
  development-length:
    # lde = 0.566 db² fy / (K √f'm), from 30 cm to 52 db; ld = lde / φ.
    - {name: "K is the cover, just enough", set: {D.type: anchorage, D.length: 79.9}, expect: pass, limit: 79.8789}
    - {name: "K is the cover, just short", set: {D.type: anchorage, D.length: 79.8}, expect: fail}
    - {name: "class B, just enough", set: {project.masonryClass: B, D.type: anchorage, D.length: 85.3}, expect: pass, limit: 85.2041}
    - {name: "class B, just short", set: {project.masonryClass: B, D.type: anchorage, D.length: 85.2}, expect: fail}
    - {name: "K is 5 db, just enough", set: {D.bar: "#3", D.type: anchorage, D.length: 56.7}, expect: pass, limit: 56.6071}
    - {name: "K is 5 db, just short", set: {D.bar: "#3", D.type: anchorage, D.length: 56.6}, expect: fail}
    - {name: "K is the clear spacing, just enough", set: {D.clearSpacing: 4, M.steel: GR 40, D.type: anchorage, D.length: 79.9}, expect: pass, limit: 79.8789}
    - {name: "K is the clear spacing, just short", set: {D.clearSpacing: 4, M.steel: GR 40, D.type: anchorage, D.length: 79.8}, expect: fail}
    - {name: "capped at 52 db, just enough", set: {M.cover: 4, D.type: anchorage, D.length: 82.6}, expect: pass, limit: 82.55}
    - {name: "capped at 52 db, just short", set: {M.cover: 4, D.type: anchorage, D.length: 82.5}, expect: fail}
    - {name: "never under 30 cm, just enough", set: {D.bar: "#3", M.steel: GR 40, M.fm: 200, D.type: anchorage, D.length: 37.5}, expect: pass, limit: 37.5}
    - {name: "never under 30 cm, just short", set: {D.bar: "#3", M.steel: GR 40, M.fm: 200, D.type: anchorage, D.length: 37.4}, expect: fail}
    - {name: "wire, just enough", set: {D.bar: "#3", M.steel: A1064, M.wireYield: 4500, D.type: anchorage, D.length: 60.7}, expect: pass, limit: 60.6504}
    - {name: "wire, just short", set: {D.bar: "#3", M.steel: A1064, M.wireYield: 4500, D.type: anchorage, D.length: 60.6}, expect: fail}
    - {name: blank fm, set: {D.type: anchorage, M.fm: ~}, expect: missing}
    - {name: blank masonryClass, set: {D.type: anchorage, project.masonryClass: ~}, expect: missing}
  lap-length:
    - {name: just enough, set: {D.type: lap, D.length: 79.9}, expect: pass, limit: 79.8789}
    - {name: just short, set: {D.type: lap, D.length: 79.8}, expect: fail}
    - {name: "never under 40 cm, just enough", set: {D.bar: "#3", M.steel: GR 40, M.fm: 200, D.type: lap, D.length: 40}, expect: pass, limit: 40}
    - {name: "never under 40 cm, just short", set: {D.bar: "#3", M.steel: GR 40, M.fm: 200, D.type: lap, D.length: 39.9}, expect: fail}
    - {name: blank length, set: {D.type: lap, D.length: ~}, expect: missing}
  lap-embedded:
    - {name: in grout, set: {D.type: lap}, expect: pass}
    - {name: in mortar, set: {D.type: lap, D.embedded: "no"}, expect: fail}
    - {name: blank embedded, set: {D.type: lap, D.embedded: ~}, expect: missing}
  splice-capacity:
    - {name: just enough, set: {D.type: coupler, D.capacity: 6651}, expect: pass, limit: 6650.54}
    - {name: just short, set: {D.type: coupler, D.capacity: 6650}, expect: fail}
    - {name: blank capacity, set: {D.type: coupler, D.capacity: ~}, expect: missing}
