# f'm = 2.25 MPa. Mn was found by integrating the linear stresses in thin strips.
schedule:
  project: {zone: 2, group: B, storeys: 1, height: 3}
  level: [{id: PB, height: 3}]
  unit: [{id: U, type: LCM, grossStrength: 5, length: 250, width: 120, netArea: 100}]
  mortar: [{id: MO, type: I, mix: "1:1/2:4"}]
  wall:
    - {id: M1, level: PB, type: noTieColumns, location: interior, unit: U, mortar: MO, length: 4.2, height: 3, thickness: 180, bracedEdges: 2, seismicShear: 50, leastSeismicAxial: 100}
rules:
  perimeter-tie-columns:
    - {name: confined, add: {wall: [{id: M2, type: confined, location: perimeter}]}, expect: pass}
    - {name: reinforced, add: {wall: [{id: M2, type: reinforced, location: perimeter}]}, expect: review}
    - {name: no wall lacks tie columns, add: {wall: [{id: M2, type: reinforced, location: perimeter}]}, set: {M1.type: confined}, expect: none}
    - {name: no location, add: {wall: [{id: M2, type: reinforced, location: perimeter}]}, set: {M2.location: ~}, expect: missing}
  unconfined-wall-shear:
    - {name: "[4-5], within it", set: {M1.seismicShear: 165}, expect: pass, limit: 165.06 kN}
    - {name: "[4-5], just over", set: {M1.seismicShear: 165.1}, expect: fail, limit: 165.06 kN}
    - {name: no leastSeismicAxial, set: {M1.leastSeismicAxial: ~}, expect: missing}
    - {name: confined, set: {M1.type: confined}, expect: none}
  unconfined-wall-flexure:
    - {name: "cracked, within both readings", set: {M1.leastSeismicAxial: 100, M1.greatestSeismicAxial: 100, M1.seismicMoment: 116.1}, expect: pass, limit: 116.12 kNm}
    - {name: "cracked, just over the lower", set: {M1.leastSeismicAxial: 100, M1.greatestSeismicAxial: 100, M1.seismicMoment: 116.2}, expect: review}
    - {name: "cracked, just within the higher", set: {M1.leastSeismicAxial: 100, M1.greatestSeismicAxial: 100, M1.seismicMoment: 182.5}, expect: review}
    - {name: "cracked, over both", set: {M1.leastSeismicAxial: 100, M1.greatestSeismicAxial: 100, M1.seismicMoment: 182.6}, expect: fail, limit: 116.12 kNm}
    - {name: "wholly compressed, within both readings", set: {M1.leastSeismicAxial: 900, M1.greatestSeismicAxial: 900, M1.seismicMoment: 84.4}, expect: pass, limit: 336.42 kNm}
    - {name: "wholly compressed, just over the lower", set: {M1.leastSeismicAxial: 900, M1.greatestSeismicAxial: 900, M1.seismicMoment: 84.5}, expect: review}
    - {name: "wholly compressed, just within the higher", set: {M1.leastSeismicAxial: 900, M1.greatestSeismicAxial: 900, M1.seismicMoment: 336.4}, expect: review}
    - {name: "wholly compressed, over both", set: {M1.leastSeismicAxial: 900, M1.greatestSeismicAxial: 900, M1.seismicMoment: 336.5}, expect: fail, limit: 336.42 kNm}
    - {name: the greatest compression governs, set: {M1.leastSeismicAxial: 400, M1.greatestSeismicAxial: 1600, M1.seismicMoment: 100}, expect: fail, limit: 42.42 kNm}
    - {name: no compression, set: {M1.leastSeismicAxial: 0, M1.seismicMoment: 1}, expect: fail, limit: 0}
    - {name: crushed with no moment, set: {M1.greatestSeismicAxial: 1702, M1.seismicMoment: 0}, expect: fail}
    - {name: in tension with no moment, set: {M1.leastSeismicAxial: -1, M1.seismicMoment: 0}, expect: fail}
    - {name: no moment stated, expect: unchecked}
    # The moment is at least Vu × 3 m / 2.
    - {name: "no moment stated, and its least is within the strength", set: {M1.seismicShear: 121.6}, expect: unchecked}
    - {name: "no moment stated, and its least is just over", set: {M1.seismicShear: 121.8}, expect: review, actual: 182.7 kNm, limit: 182.54 kNm}
    - {name: no greatest compression stated, set: {M1.seismicMoment: 10}, expect: unchecked}
    - {name: no seismicMoment, set: {M1.seismicMoment: ~}, expect: missing}
    - {name: no leastSeismicAxial, set: {M1.seismicMoment: 10, M1.leastSeismicAxial: ~}, expect: missing}
