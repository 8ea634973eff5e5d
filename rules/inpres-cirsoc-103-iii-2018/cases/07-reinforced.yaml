# f'm = 0.50 × 6 = 3 MPa and f'v = 0.22 MPa. Mn was found apart, by bisection on the neutral axis, with Es = 200 000 MPa.
schedule:
  project: {zone: 4, group: B, storeys: 1, height: 3}
  level: [{id: PB, height: 3}]
  unit: [{id: U, type: BHPH, grossStrength: 6, length: 400, width: 190, netArea: 50, cellSize: 120x130}]
  mortar: [{id: MO, type: E}]
  wall:
    - {id: M1, level: PB, type: reinforced, unit: U, mortar: MO, length: 2.4, height: 3, thickness: 190, verticalBars: Ø12 c/40, horizontalBars: Ø12 c/40, jointBars: "-",
       steel: ADN 420, seismicShear: 50, leastSeismicAxial: 100}
rules:
  reinforced-wall-shear:
    - {name: "the steel, within it", set: {M1.seismicShear: 228}, expect: pass, limit: 228 kN}
    - {name: "the steel, just over", set: {M1.seismicShear: 228.1}, expect: fail, limit: 228 kN}
    - {name: "capped at 3 f'v Ag, within it", set: {M1.horizontalBars: Ø16 c/40, M1.seismicShear: 240.7}, expect: pass, limit: 240.77 kN}
    - {name: "capped at 3 f'v Ag, just over", set: {M1.horizontalBars: Ø16 c/40, M1.seismicShear: 240.8}, expect: fail, limit: 240.77 kN}
    - {name: joint bars count, set: {M1.horizontalBars: Ø8 c/40, M1.jointBars: 2Ø6 c/40}, expect: pass, limit: 215.34 kN}
    - {name: no horizontal steel, set: {M1.horizontalBars: "-"}, expect: fail, limit: 0}
    - {name: no seismicShear, set: {M1.seismicShear: ~}, expect: missing}
    - {name: no steel, set: {M1.steel: ~}, expect: missing}
  vertical-to-horizontal-steel:
    # hn / L = 2 gives 0.55.
    - {name: at the limit, set: {project.height: 4.8, M1.verticalBars: Ø12 c/727mm}, expect: pass, limit: 1.5551 cm2/m}
    - {name: just past it, set: {project.height: 4.8, M1.verticalBars: Ø12 c/728mm}, expect: fail, limit: 1.5551 cm2/m}
    - {name: no verticalBars, set: {project.height: 4.8, M1.verticalBars: ~}, expect: missing}
    - {name: "a third, at the limit", set: {project.height: 9, M1.verticalBars: Ø12 c/1200mm}, expect: pass, limit: 0.94248 cm2/m}
    - {name: "a third, just past it", set: {project.height: 9, M1.verticalBars: Ø12 c/1201mm}, expect: fail, limit: 0.94248 cm2/m}
    - {name: "no more than the horizontal, at the limit", set: {M1.verticalBars: Ø12 c/400mm}, expect: pass, limit: 2.8274 cm2/m}
    - {name: "no more than the horizontal, just past it", set: {M1.verticalBars: Ø12 c/399mm}, expect: fail, limit: 2.8274 cm2/m}
    - {name: "a squat wall needs as much, at the limit", set: {M1.length: 6, M1.verticalBars: Ø12 c/400mm}, expect: pass, limit: 2.8274 cm2/m}
    - {name: "a squat wall needs as much, just past it", set: {M1.length: 6, M1.verticalBars: Ø12 c/401mm}, expect: review, limit: 2.8274 cm2/m}
    - {name: a squat wall with more vertical steel, set: {M1.length: 6, M1.verticalBars: Ø12 c/399mm}, expect: review, limit: 2.8274 cm2/m}
    - {name: a squat wall with a third, set: {M1.length: 6, M1.verticalBars: Ø12 c/1200mm}, expect: review}
    - {name: a squat wall with under a third, set: {M1.length: 6, M1.verticalBars: Ø12 c/1201mm}, expect: fail, limit: 0.94248 cm2/m}
    # Ø12 at 600 mm stands for a shear of 0.8 × 113.1 / 600 × 6000 × 420 = 380.01 kN.
    - {name: a squat wall with what the shear calls for, set: {M1.length: 6, M1.verticalBars: Ø12 c/600mm, M1.seismicShear: 380}, expect: review}
    - {name: a squat wall with less, set: {M1.length: 6, M1.verticalBars: Ø12 c/600mm, M1.seismicShear: 380.1}, expect: fail, limit: 1.8854 cm2/m}
    - {name: a squat wall with no verticalBars, set: {M1.length: 6, M1.verticalBars: ~}, expect: missing}
    - {name: as long as the building is high, set: {M1.length: 3, M1.verticalBars: Ø12 c/401mm}, expect: fail, limit: 2.8274 cm2/m}
  reinforced-wall-flexure:
    - {name: "no axial force, within both readings", set: {M1.leastSeismicAxial: 0, M1.greatestSeismicAxial: 0, M1.seismicMoment: 246.5}, expect: pass, limit: 246.55 kNm}
    - {name: "no axial force, over both", set: {M1.leastSeismicAxial: 0, M1.greatestSeismicAxial: 0, M1.seismicMoment: 246.6}, expect: fail, limit: 246.55 kNm}
    - {name: "100 kN, within both readings", set: {M1.leastSeismicAxial: 100, M1.greatestSeismicAxial: 100, M1.seismicMoment: 305.6}, expect: pass, limit: 305.66 kNm}
    - {name: "100 kN, just over the lower", set: {M1.leastSeismicAxial: 100, M1.greatestSeismicAxial: 100, M1.seismicMoment: 305.7}, expect: review}
    - {name: "100 kN, just within the higher", set: {M1.leastSeismicAxial: 100, M1.greatestSeismicAxial: 100, M1.seismicMoment: 311.4}, expect: review}
    - {name: "100 kN, over both", set: {M1.leastSeismicAxial: 100, M1.greatestSeismicAxial: 100, M1.seismicMoment: 311.5}, expect: fail, limit: 305.66 kNm}
    - {name: "past the balance point, within both readings", set: {M1.leastSeismicAxial: 800, M1.greatestSeismicAxial: 800, M1.seismicMoment: 320.5}, expect: pass, limit: 351.23 kNm}
    - {name: "past the balance point, just over the lower", set: {M1.leastSeismicAxial: 800, M1.greatestSeismicAxial: 800, M1.seismicMoment: 320.6}, expect: review}
    - {name: "past the balance point, just within the higher", set: {M1.leastSeismicAxial: 800, M1.greatestSeismicAxial: 800, M1.seismicMoment: 351.2}, expect: review}
    - {name: "past the balance point, over both", set: {M1.leastSeismicAxial: 800, M1.greatestSeismicAxial: 800, M1.seismicMoment: 351.3}, expect: fail, limit: 351.23 kNm}
    - {name: "in tension, within both readings", set: {M1.leastSeismicAxial: -100, M1.greatestSeismicAxial: -100, M1.seismicMoment: 164.4}, expect: pass, limit: 174.09 kNm}
    - {name: "in tension, just over the lower", set: {M1.leastSeismicAxial: -100, M1.greatestSeismicAxial: -100, M1.seismicMoment: 164.5}, expect: review}
    - {name: "in tension, just within the higher", set: {M1.leastSeismicAxial: -100, M1.greatestSeismicAxial: -100, M1.seismicMoment: 174.0}, expect: review}
    - {name: "in tension, over both", set: {M1.leastSeismicAxial: -100, M1.greatestSeismicAxial: -100, M1.seismicMoment: 174.1}, expect: fail, limit: 174.09 kNm}
    - {name: "bricks strain to 0.0035, within both readings", set: {U.type: LCM, M1.leastSeismicAxial: 400, M1.greatestSeismicAxial: 400, M1.seismicMoment: 414.0}, expect: pass, limit: 414.03 kNm}
    - {name: "bricks strain to 0.0035, just over the lower", set: {U.type: LCM, M1.leastSeismicAxial: 400, M1.greatestSeismicAxial: 400, M1.seismicMoment: 414.1}, expect: review}
    - {name: "bricks strain to 0.0035, just within the higher", set: {U.type: LCM, M1.leastSeismicAxial: 400, M1.greatestSeismicAxial: 400, M1.seismicMoment: 417.0}, expect: review}
    - {name: "bricks strain to 0.0035, over both", set: {U.type: LCM, M1.leastSeismicAxial: 400, M1.greatestSeismicAxial: 400, M1.seismicMoment: 417.1}, expect: fail, limit: 414.03 kNm}
    - {name: "clay blocks to 0.0025, within both readings", set: {U.type: BHPC, M1.leastSeismicAxial: 400, M1.greatestSeismicAxial: 400, M1.seismicMoment: 398.5}, expect: pass, limit: 398.52 kNm}
    - {name: "clay blocks to 0.0025, just over the lower", set: {U.type: BHPC, M1.leastSeismicAxial: 400, M1.greatestSeismicAxial: 400, M1.seismicMoment: 398.6}, expect: review}
    - {name: "clay blocks to 0.0025, just within the higher", set: {U.type: BHPC, M1.leastSeismicAxial: 400, M1.greatestSeismicAxial: 400, M1.seismicMoment: 402.2}, expect: review}
    - {name: "clay blocks to 0.0025, over both", set: {U.type: BHPC, M1.leastSeismicAxial: 400, M1.greatestSeismicAxial: 400, M1.seismicMoment: 402.3}, expect: fail, limit: 398.52 kNm}
    - {name: "with edge bars, within both readings", set: {M1.edgeBars: 2Ø12, M1.leastSeismicAxial: 100, M1.greatestSeismicAxial: 100, M1.seismicMoment: 388.0}, expect: pass, limit: 388.01 kNm}
    - {name: "with edge bars, just over the lower", set: {M1.edgeBars: 2Ø12, M1.leastSeismicAxial: 100, M1.greatestSeismicAxial: 100, M1.seismicMoment: 388.1}, expect: review}
    - {name: "with edge bars, just within the higher", set: {M1.edgeBars: 2Ø12, M1.leastSeismicAxial: 100, M1.greatestSeismicAxial: 100, M1.seismicMoment: 393.9}, expect: review}
    - {name: "with edge bars, over both", set: {M1.edgeBars: 2Ø12, M1.leastSeismicAxial: 100, M1.greatestSeismicAxial: 100, M1.seismicMoment: 394.0}, expect: fail, limit: 388.01 kNm}
    - {name: the greatest compression governs, set: {M1.greatestSeismicAxial: 1200, M1.seismicMoment: 250}, expect: fail, limit: 128.81 kNm}
    - {name: crushed with no moment, set: {M1.greatestSeismicAxial: 1400, M1.seismicMoment: 0}, expect: fail}
    - {name: no moment stated, expect: unchecked}
    - {name: no seismicMoment, set: {M1.seismicMoment: ~}, expect: missing}
    - {name: no verticalBars, set: {M1.seismicMoment: 10, M1.verticalBars: ~}, expect: missing}
  bar-space-size:
    - {name: at the limit, set: {U.cellSize: 50x100}, expect: pass, limit: 50}
    - {name: just past it, set: {U.cellSize: 49x100}, expect: fail, limit: 50}
    - {name: no cellSize, set: {U.cellSize: ~}, expect: missing}
    - {name: "the area, at the limit", set: {U.cellSize: 55x54.55}, expect: pass, limit: 3000}
    - {name: "the area, just past it", set: {U.cellSize: 55x54.5}, expect: fail, limit: 3000}
    - {name: bricks with no space stated, set: {U.type: LCM, U.cellSize: ~}, expect: unchecked}
    - {name: bricks with a small one, set: {U.type: LCM, U.cellSize: 40x100}, expect: fail}
  bar-to-unit-distance:
    - {name: at the limit, set: {M1.groutCover: 18}, expect: pass, limit: 18}
    - {name: just past it, set: {M1.groutCover: 17.9}, expect: fail, limit: 18}
    - {name: no groutCover, set: {M1.groutCover: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
    - {name: "15 mm, at the limit", set: {M1.verticalBars: Ø8 c/40, M1.horizontalBars: Ø8 c/40, M1.groutCover: 15}, expect: pass, limit: 15}
    - {name: "15 mm, just past it", set: {M1.verticalBars: Ø8 c/40, M1.horizontalBars: Ø8 c/40, M1.groutCover: 14.9}, expect: fail, limit: 15}
    - {name: a cell too small for any position, set: {U.cellSize: 60x100, M1.verticalBars: Ø16 c/40}, expect: fail, actual: 22, limit: 24}
  edge-bars:
    - {name: at the limit, set: {M1.edgeBars: 2Ø10}, expect: pass}
    - {name: just past it, set: {M1.edgeBars: 2Ø8}, expect: fail}
    - {name: no edgeBars, set: {M1.edgeBars: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
    - {name: zone 3, set: {project.zone: 3, M1.edgeBars: 2Ø8}, expect: fail, limit: 10}
    - {name: "zone 2, at the limit", set: {project.zone: 2, M1.edgeBars: 2Ø8}, expect: pass}
    - {name: "zone 2, just past it", set: {project.zone: 2, M1.edgeBars: 2Ø6}, expect: fail}
    - {name: one bar, set: {M1.edgeBars: 1Ø16}, expect: fail, limit: 2}
  edge-bar-spacing:
    - {name: at the limit, set: {M1.length: 3.1, M1.edgeSpacing: 3}, expect: pass, limit: 3000}
    - {name: just past it, set: {M1.length: 3.1, M1.edgeSpacing: 3.01}, expect: fail, limit: 3000}
    - {name: no edgeSpacing, set: {M1.length: 3.1, M1.edgeSpacing: ~}, expect: missing}
    - {name: no such column, set: {M1.length: 3.1}, expect: unchecked}
    - {name: a wall of 3 m, set: {M1.length: 3}, expect: none}
  two-leaf-wall:
    - {name: at the limit, set: {M1.build: twoLeaves, M1.crossTieDiameter: 8, M1.crossTies: 5, M1.concreteThickness: 70}, expect: pass, limit: 70}
    - {name: just past it, set: {M1.build: twoLeaves, M1.crossTieDiameter: 8, M1.crossTies: 5, M1.concreteThickness: 69}, expect: fail, limit: 70}
    - {name: no concreteThickness, set: {M1.build: twoLeaves, M1.crossTieDiameter: 8, M1.crossTies: 5, M1.concreteThickness: ~}, expect: missing}
    - {name: 30 % of the leaves, set: {M1.build: twoLeaves, M1.crossTieDiameter: 8, M1.crossTies: 5, M1.thickness: 390, M1.concreteThickness: 90}, expect: pass, limit: 90}
    - {name: just under, set: {M1.build: twoLeaves, M1.crossTieDiameter: 8, M1.crossTies: 5, M1.thickness: 389, M1.concreteThickness: 89}, expect: fail, limit: 90}
    - {name: "cross-tie diameter, at the limit", set: {M1.build: twoLeaves, M1.concreteThickness: 80, M1.crossTies: 5, M1.crossTieDiameter: 6}, expect: pass, limit: 6}
    - {name: "cross-tie diameter, just past it", set: {M1.build: twoLeaves, M1.concreteThickness: 80, M1.crossTies: 5, M1.crossTieDiameter: 5.9}, expect: fail, limit: 6}
    - {name: "cross-ties, at the limit", set: {M1.build: twoLeaves, M1.concreteThickness: 80, M1.crossTieDiameter: 8, M1.crossTies: 4}, expect: pass, limit: 4}
    - {name: "cross-ties, just past it", set: {M1.build: twoLeaves, M1.concreteThickness: 80, M1.crossTieDiameter: 8, M1.crossTies: 3.9}, expect: fail, limit: 4}
    - {name: a thickness of concrete and no build-up, set: {M1.concreteThickness: 20}, expect: missing}
    - {name: a single leaf, expect: none}
  jacketed-wall:
    - {name: at the limit, set: {M1.build: jacketed, M1.crossTieDiameter: 8, M1.crossTies: 5, M1.concreteThickness: 30}, expect: pass, limit: 30}
    - {name: just past it, set: {M1.build: jacketed, M1.crossTieDiameter: 8, M1.crossTies: 5, M1.concreteThickness: 29}, expect: fail, limit: 30}
    - {name: no concreteThickness, set: {M1.build: jacketed, M1.crossTieDiameter: 8, M1.crossTies: 5, M1.concreteThickness: ~}, expect: missing}
    - {name: "cross-tie diameter, at the limit", set: {M1.build: jacketed, M1.concreteThickness: 80, M1.crossTies: 5, M1.crossTieDiameter: 6}, expect: pass, limit: 6}
    - {name: "cross-tie diameter, just past it", set: {M1.build: jacketed, M1.concreteThickness: 80, M1.crossTies: 5, M1.crossTieDiameter: 5.9}, expect: fail, limit: 6}
    - {name: "cross-ties, at the limit", set: {M1.build: jacketed, M1.concreteThickness: 80, M1.crossTieDiameter: 8, M1.crossTies: 4}, expect: pass, limit: 4}
    - {name: "cross-ties, just past it", set: {M1.build: jacketed, M1.concreteThickness: 80, M1.crossTieDiameter: 8, M1.crossTies: 3.9}, expect: fail, limit: 4}
    - {name: a thickness of concrete and no build-up, set: {M1.concreteThickness: 20}, expect: missing}
    - {name: a single leaf, expect: none}
  distributed-bar-spacing:
    - {name: at the limit, set: {M1.verticalBars: Ø12 c/1140mm}, expect: pass, limit: 1140}
    - {name: just past it, set: {M1.verticalBars: Ø12 c/1141mm}, expect: fail, limit: 1140}
    - {name: no verticalBars, set: {M1.verticalBars: ~}, expect: missing}
    - {name: "1200 mm, at the limit", set: {M1.thickness: 290, M1.horizontalBars: Ø12 c/1200mm}, expect: pass, limit: 1200}
    - {name: "1200 mm, just past it", set: {M1.thickness: 290, M1.horizontalBars: Ø12 c/1201mm}, expect: fail, limit: 1200}
    - {name: joint bars between the courses, set: {M1.horizontalBars: Ø12 c/150, M1.jointBars: 2Ø6 c/40}, expect: pass}
    - {name: "twoLeaves, at the limit", set: {M1.build: twoLeaves, M1.horizontalBars: Ø8 c/20, M1.verticalBars: Ø8 c/300mm}, expect: pass, limit: 300}
    - {name: "twoLeaves, just past it", set: {M1.build: twoLeaves, M1.horizontalBars: Ø8 c/20, M1.verticalBars: Ø8 c/301mm}, expect: fail, limit: 300}
    - {name: "jacketed, at the limit", set: {M1.build: jacketed, M1.horizontalBars: Ø8 c/20, M1.verticalBars: Ø8 c/300mm}, expect: pass, limit: 300}
    - {name: "jacketed, just past it", set: {M1.build: jacketed, M1.horizontalBars: Ø8 c/20, M1.verticalBars: Ø8 c/301mm}, expect: fail, limit: 300}
    - {name: no vertical bars, set: {M1.verticalBars: "-"}, expect: fail}
    - {name: no horizontal bars, set: {M1.horizontalBars: "-"}, expect: fail}
  horizontal-steel-ratio:
    - {name: at the limit, set: {M1.horizontalBars: Ø12 c/457mm}, expect: pass, limit: 0.0013}
    - {name: just past it, set: {M1.horizontalBars: Ø12 c/458mm}, expect: fail, limit: 0.0013}
    - {name: no horizontalBars, set: {M1.horizontalBars: ~}, expect: missing}
    - {name: in the joints alone, set: {M1.horizontalBars: "-", M1.jointBars: 2Ø6 c/20}, expect: pass, actual: 0.0014881}
    - {name: none, set: {M1.horizontalBars: "-"}, expect: fail}
  vertical-steel-ratio:
    - {name: at the limit, set: {M1.verticalBars: Ø12 c/850mm}, expect: pass, limit: 0.0007}
    - {name: just past it, set: {M1.verticalBars: Ø12 c/851mm}, expect: fail, limit: 0.0007}
    - {name: no verticalBars, set: {M1.verticalBars: ~}, expect: missing}
    - {name: none, set: {M1.verticalBars: "-"}, expect: fail}
  wall-bar-anchorage:
    - {name: at the limit, add: {detail: [{id: D1, member: M1, type: anchorage, diameter: 12, hook: none, length: 900}]}, set: {D1.length: 720}, expect: pass, limit: 720}
    - {name: just past it, add: {detail: [{id: D1, member: M1, type: anchorage, diameter: 12, hook: none, length: 900}]}, set: {D1.length: 719}, expect: fail, limit: 720}
    - {name: no length, add: {detail: [{id: D1, member: M1, type: anchorage, diameter: 12, hook: none, length: 900}]}, set: {D1.length: ~}, expect: missing}
    - {name: "hooked, at the limit", add: {detail: [{id: D1, member: M1, type: wallCorner, diameter: 12, hook: none, length: 900}]}, set: {D1.hook: 90, D1.length: 600}, expect: pass, limit: 600}
    - {name: "hooked, just past it", add: {detail: [{id: D1, member: M1, type: wallCorner, diameter: 12, hook: none, length: 900}]}, set: {D1.hook: 90, D1.length: 599}, expect: fail, limit: 600}
    - {name: in a confined wall, add: {detail: [{id: D1, member: M1, type: anchorage, diameter: 12, hook: none, length: 900}]}, set: {M1.type: confined}, expect: none}
    - {name: no sheet of details, expect: unchecked}
  lap-length:
    - {name: "in a reinforced wall, 7.3.4 takes its place", add: {detail: [{id: D1, member: M1, type: lap, diameter: 12, length: 100}]}, expect: none}
    - name: in a column it still applies
      add:
        column: [{id: C1, unit: U, mortar: MO, steel: ADN 420, cover: 40}]
        detail: [{id: D1, member: C1, type: lap, diameter: 12, clearSpacing: 80, length: 100}]
      expect: fail
  wall-bar-lap:
    - {name: at the limit, add: {detail: [{id: D1, member: M1, type: lap, diameter: 12, hook: none, length: 900}]}, set: {D1.length: 480}, expect: pass, limit: 480}
    - {name: just past it, add: {detail: [{id: D1, member: M1, type: lap, diameter: 12, hook: none, length: 900}]}, set: {D1.length: 479}, expect: fail, limit: 480}
    - {name: no length, add: {detail: [{id: D1, member: M1, type: lap, diameter: 12, hook: none, length: 900}]}, set: {D1.length: ~}, expect: missing}
    - {name: no sheet of details, expect: unchecked}
