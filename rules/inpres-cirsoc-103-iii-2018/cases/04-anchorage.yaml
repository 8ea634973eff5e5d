schedule:
  wall: [{id: M1, type: confined}]
  tie: [{id: CE, type: column, section: 18x20, bars: 4Ø10, criticalStirrups: Ø6 c/9, anchorage: 60, barEnd: hook, lap: 80, lapped: 100}]
rules:
  tie-anchorage:
    - {name: at the limit, set: {CE.anchorage: 50}, expect: pass, limit: 500}
    - {name: just past it, set: {CE.anchorage: 49.9}, expect: fail, limit: 500}
    - {name: no anchorage, set: {CE.anchorage: ~}, expect: missing}
    - {name: "straight, at the limit", set: {CE.barEnd: straight, CE.anchorage: 60}, expect: pass, limit: 600}
    - {name: "straight, just past it", set: {CE.barEnd: straight, CE.anchorage: 59.9}, expect: fail, limit: 600}
    - {name: the thickest bar governs, set: {CE.bars: 2Ø12+2Ø8}, expect: pass, limit: 600}
    - {name: by CIRSOC 201, set: {CE.anchorage: 40, CE.anchorageJustification: Memoria 5}, expect: review}
    - {name: no barEnd, set: {CE.barEnd: ~}, expect: missing}
  node-anchorage-bend:
    - {name: at the limit, set: {CE.nodeBend: 90, CE.nodeLeg: 40}, expect: pass, limit: 400}
    - {name: just past it, set: {CE.nodeBend: 90, CE.nodeLeg: 39.9}, expect: fail, limit: 400}
    - {name: no nodeLeg, set: {CE.nodeBend: 90, CE.nodeLeg: ~}, expect: missing}
    - {name: by CIRSOC 201, set: {CE.nodeBend: 90, CE.nodeLeg: 30, CE.anchorageJustification: Memoria 5}, expect: review}
    - {name: a bend and no leg, set: {CE.nodeBend: 90}, expect: missing}
    - {name: a leg and no bend, set: {CE.nodeLeg: 10}, expect: missing}
    - {name: no such columns, expect: unchecked}
    - {name: a double bend, set: {CE.nodeBend: 180}, expect: none}
  node-anchorage-double-bend:
    - {name: at the limit, set: {CE.nodeBend: 180, CE.nodeDepth: 15, CE.nodeLeg: 25}, expect: pass, limit: 250}
    - {name: just past it, set: {CE.nodeBend: 180, CE.nodeDepth: 15, CE.nodeLeg: 24.9}, expect: fail, limit: 250}
    - {name: no nodeLeg, set: {CE.nodeBend: 180, CE.nodeDepth: 15, CE.nodeLeg: ~}, expect: missing}
    - {name: "[4-23], at the limit", set: {CE.nodeBend: 180, CE.nodeDepth: 30, CE.nodeLeg: 35.5}, expect: pass, limit: 355}
    - {name: "[4-23], just past it", set: {CE.nodeBend: 180, CE.nodeDepth: 30, CE.nodeLeg: 35.4}, expect: fail, limit: 355}
    - {name: "[4-22] by CIRSOC 201", set: {CE.nodeBend: 180, CE.nodeDepth: 15, CE.nodeLeg: 24, CE.anchorageJustification: Memoria 5}, expect: review}
    - {name: "[4-23] has no such excuse", set: {CE.nodeBend: 180, CE.nodeDepth: 30, CE.nodeLeg: 30, CE.anchorageJustification: Memoria 5}, expect: fail, limit: 355}
    - {name: no depth of the other tie, set: {CE.nodeBend: 180, CE.nodeLeg: 40}, expect: missing}
    - {name: no such columns, expect: unchecked}
  strip-foundation-anchorage:
    - {name: at the limit, set: {CE.foundation: strip, CE.foundationDrop: 45, CE.foundationLeg: 25, CE.foundationAnchorage: 70}, expect: pass, limit: 700}
    - {name: just past it, set: {CE.foundation: strip, CE.foundationDrop: 45, CE.foundationLeg: 25, CE.foundationAnchorage: 69.9}, expect: fail, limit: 700}
    - {name: no foundationAnchorage, set: {CE.foundation: strip, CE.foundationDrop: 45, CE.foundationLeg: 25, CE.foundationAnchorage: ~}, expect: missing}
    - {name: "40 diameters down, at the limit", set: {CE.foundation: strip, CE.foundationAnchorage: 90, CE.foundationLeg: 30, CE.bars: 4Ø12, CE.foundationDrop: 48}, expect: pass, limit: 480}
    - {name: "40 diameters down, just past it", set: {CE.foundation: strip, CE.foundationAnchorage: 90, CE.foundationLeg: 30, CE.bars: 4Ø12, CE.foundationDrop: 47.9}, expect: fail, limit: 480}
    - {name: "400 mm down, at the limit", set: {CE.foundation: strip, CE.foundationAnchorage: 90, CE.foundationLeg: 30, CE.bars: 4Ø8, CE.foundationDrop: 40}, expect: pass, limit: 400}
    - {name: "400 mm down, just past it", set: {CE.foundation: strip, CE.foundationAnchorage: 90, CE.foundationLeg: 30, CE.bars: 4Ø8, CE.foundationDrop: 39.9}, expect: fail, limit: 400}
    - {name: "the foot, at the limit", set: {CE.foundation: strip, CE.foundationAnchorage: 90, CE.foundationDrop: 45, CE.foundationLeg: 20}, expect: pass, limit: 200}
    - {name: "the foot, just past it", set: {CE.foundation: strip, CE.foundationAnchorage: 90, CE.foundationDrop: 45, CE.foundationLeg: 19.9}, expect: fail, limit: 200}
    - {name: lengths and no kind of foundation, set: {CE.foundationAnchorage: 20}, expect: missing}
    - {name: an upper column, set: {CE.foundation: none, CE.foundationAnchorage: ~}, expect: none}
    - {name: no such columns, expect: unchecked}
  footing-anchorage:
    - {name: at the limit, set: {CE.foundation: footing, CE.foundationLeg: 25, CE.foundationAnchorage: 50}, expect: pass, limit: 500}
    - {name: just past it, set: {CE.foundation: footing, CE.foundationLeg: 25, CE.foundationAnchorage: 49.9}, expect: fail, limit: 500}
    - {name: no foundationAnchorage, set: {CE.foundation: footing, CE.foundationLeg: 25, CE.foundationAnchorage: ~}, expect: missing}
    - {name: "the foot, at the limit", set: {CE.foundation: footing, CE.foundationAnchorage: 60, CE.foundationLeg: 20}, expect: pass, limit: 200}
    - {name: "the foot, just past it", set: {CE.foundation: footing, CE.foundationAnchorage: 60, CE.foundationLeg: 19.9}, expect: fail, limit: 200}
    - {name: by CIRSOC 201, set: {CE.foundation: footing, CE.foundationAnchorage: 40, CE.foundationLeg: 20, CE.anchorageJustification: Memoria 5}, expect: review}
    - {name: the foot has no such excuse, set: {CE.foundation: footing, CE.foundationAnchorage: 60, CE.foundationLeg: 15, CE.anchorageJustification: Memoria 5}, expect: fail}
    - {name: no such columns, expect: unchecked}
  raft-anchorage:
    - {name: at the limit, set: {CE.foundation: raft, CE.foundationLeg: 45, CE.foundationAnchorage: 50}, expect: pass, limit: 500}
    - {name: just past it, set: {CE.foundation: raft, CE.foundationLeg: 45, CE.foundationAnchorage: 49.9}, expect: fail, limit: 500}
    - {name: no foundationAnchorage, set: {CE.foundation: raft, CE.foundationLeg: 45, CE.foundationAnchorage: ~}, expect: missing}
    - {name: "the foot, at the limit", set: {CE.foundation: raft, CE.foundationAnchorage: 60, CE.foundationLeg: 40}, expect: pass, limit: 400}
    - {name: "the foot, just past it", set: {CE.foundation: raft, CE.foundationAnchorage: 60, CE.foundationLeg: 39.9}, expect: fail, limit: 400}
    - {name: no such columns, expect: unchecked}
  tie-lap:
    - {name: at the limit, set: {CE.lap: 65}, expect: pass, limit: 650}
    - {name: just past it, set: {CE.lap: 64.9}, expect: fail, limit: 650}
    - {name: no lap, set: {CE.lap: ~}, expect: missing}
    - {name: "half the bars, at the limit", set: {CE.lapped: 50, CE.lap: 50}, expect: pass, limit: 500}
    - {name: "half the bars, just past it", set: {CE.lapped: 50, CE.lap: 49.9}, expect: fail, limit: 500}
    - {name: just over half, set: {CE.lapped: 51}, expect: pass, limit: 650}
    - {name: straight ends, set: {CE.barEnd: straight}, expect: pass, limit: 780}
    - {name: by CIRSOC 201, set: {CE.lap: 50, CE.anchorageJustification: Memoria 5}, expect: review}
    - {name: no laps, set: {CE.lapped: 0, CE.lap: ~}, expect: none}
    - {name: no lapped, set: {CE.lapped: ~}, expect: missing}
  tie-lap-position:
    - {name: clear of the ends, set: {CE.lapAtEnds: "no"}, expect: pass}
    - {name: at an end, set: {CE.lapAtEnds: sí}, expect: fail}
    - {name: no lapAtEnds, set: {CE.lapAtEnds: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
  node-column-stirrups:
    - {name: at the limit, set: {CE.nodeStirrups: Ø6 c/90mm}, expect: pass, limit: 90}
    - {name: just past it, set: {CE.nodeStirrups: Ø6 c/91mm}, expect: fail, limit: 90}
    - {name: no nodeStirrups, set: {CE.nodeStirrups: ~}, expect: missing}
    - {name: no such column, expect: unchecked}
    - {name: thinner, set: {CE.nodeStirrups: Ø4.2 c/9}, expect: fail, limit: 6}
    - {name: none, set: {CE.nodeStirrups: "-"}, expect: fail}
  node-beam-stirrups:
    - {name: at the limit, add: {tie: [{like: CE, id: VE, type: beam}], panel: [{id: P1, wall: M1, column: CE, beam: VE}]}, set: {VE.nodeStirrups: Ø6 c/90mm}, expect: pass, limit: 90}
    - {name: just past it, add: {tie: [{like: CE, id: VE, type: beam}], panel: [{id: P1, wall: M1, column: CE, beam: VE}]}, set: {VE.nodeStirrups: Ø6 c/91mm}, expect: fail, limit: 90}
    - {name: no nodeStirrups, add: {tie: [{like: CE, id: VE, type: beam}], panel: [{id: P1, wall: M1, column: CE, beam: VE}]}, set: {VE.nodeStirrups: ~}, expect: missing}
    - {name: no such column, add: {tie: [{like: CE, id: VE, type: beam}], panel: [{id: P1, wall: M1, column: CE, beam: VE}]}, expect: unchecked}
    - {name: of another width than the column, add: {tie: [{like: CE, id: VE, type: beam}], panel: [{id: P1, wall: M1, column: CE, beam: VE}]}, set: {VE.section: 20x20, VE.nodeStirrups: "-"}, expect: none}
