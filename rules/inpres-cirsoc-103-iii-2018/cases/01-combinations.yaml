# EV = 0.4 / 2 × 1.5 D = 0.3 D. The least compression is 0.7 × 200 − 30 + 0.25 × 80 + 0.5 × 20 = 140 kN,
# and the greatest shear 1.3 × 10 + 60 + 0.25 × 8 = 75 kN. Ag = 756 000 mm² and f'v = 0.22 MPa.
schedule:
  project: {zone: 4, group: B, storeys: 1, height: 3, spectrumFactor: 0.4, riskFactor: 1.5, liveFactor: 0.25, snowFactor: 0.5}
  level: [{id: PB, height: 3}]
  unit: [{id: U, type: LCM, grossStrength: 5, length: 250, width: 120, netArea: 100}]
  mortar: [{id: MO, type: I, mix: "1:1/2:4"}]
  wall:
    - {id: M1, level: PB, type: confined, location: interior, unit: U, mortar: MO, length: 4.2, height: 3, thickness: 180, bracedEdges: 2}
  panel: [{id: P1, wall: M1, length: 4, height: 3, column: CE, beam: VE}]
  tie:
    - {id: CE, type: column, section: 18x20, bars: 4Ø10, stirrups: Ø6 c/18, criticalStirrups: Ø6 c/9, criticalLength: 60, steel: ADN 420}
    - {like: CE, id: VE, type: beam}
  load:
    - {member: M1, action: D, axial: 200, shear: 10}
    - {member: M1, action: L, axial: 80, shear: 8}
    - {member: M1, action: S, axial: 20, shear: 0}
    - {member: M1, action: W, axial: -500, shear: 500}
    - {member: M1, action: E, axial: 30, shear: 60}
rules:
  confined-wall-shear:
    - {name: "combined by 1.4, without the wind", expect: pass, actual: 75 kN, limit: 177.86 kN}
    - {name: "a second earthquake, against the weights", add: {load: [{member: M1, action: E, axial: 0, shear: -200}]}, expect: fail, actual: 215 kN, limit: 177.86 kN}
    - {name: a smaller Ca, set: {project.spectrumFactor: 0.2}, expect: pass, actual: 73.5 kN, limit: 187.46 kN}
    - {name: the wall's own cells count too, set: {M1.seismicShear: 200, M1.leastSeismicAxial: 100}, expect: fail, actual: 200 kN, limit: 165.06 kN}
    - {name: a least compression with no shear is not dropped, set: {M1.leastSeismicAxial: 0}, expect: missing}
    - {name: no spectrumFactor, set: {project.spectrumFactor: ~}, expect: missing}
    - {name: no riskFactor, set: {project.riskFactor: ~}, expect: missing}
    - {name: no liveFactor, set: {project.liveFactor: ~}, expect: missing}
    - {name: no snowFactor, set: {project.snowFactor: ~}, expect: missing}
    - {name: no shear, set: {load.shear: ~}, expect: missing}
  tie-beam-tension:
    - {name: the combined shear reaches the ties, expect: pass, actual: 75 kN}
  non-bearing-wall-earthquake:
    - {name: rows of earthquake on a partition, set: {M1.type: nonBearing}, expect: fail, actual: 75 kN}
  unconfined-wall-flexure:
    # With 10 kNm in every row, 0.7 × 10 − 10 + 2.5 + 5 goes with 140 kN and 0.7 × 10 + 10 + 2.5 + 5 with 200 kN.
    - {name: each moment with its own compression, set: {M1.type: noTieColumns, load.moment: 10}, expect: pass, actual: 24.5 kNm, limit: 212.49 kNm}
    - {name: the wall's own moment counts too, set: {M1.type: noTieColumns, load.moment: 10, M1.seismicMoment: 900, M1.leastSeismicAxial: 100, M1.greatestSeismicAxial: 100}, expect: fail, actual: 900 kNm}
    - {name: no column of moments, set: {M1.type: noTieColumns}, expect: unchecked}
  plain-shear-strength:
    - {name: CIRSOC 501 leaves out the earthquake on a wall, remove: [load], add: {load: [{member: M1, action: D, axial: 200, shear: 4}, {member: M1, action: L, axial: 80, shear: 8}, {member: M1, action: E, axial: 0, shear: 900}]}, expect: pass, actual: 17.6 kN}
    - {name: a partition's seismic shear is left to 3.1.1, remove: [load], set: {M1.type: nonBearing, M1.seismicShear: 0}, expect: none}
  reinforced-axial-strength:
    - {name: "a column takes [1-2], 1.3 × 50 + 40", add: {column: [{id: C1, section: 30x30, height: 3, unit: U, mortar: MO, bars: 4Ø12, steel: ADN 420}], load: [{member: C1, action: D, axial: 50, shear: 0}, {member: C1, action: E, axial: 40, shear: 0}]}, expect: pass, element: C1, actual: 105 kN}
