schedule:
  unit: [{id: L1, type: LCM, netArea: 100}]
  column: [{id: C1, section: 20x40, height: 3, unit: L1, bars: 6Ø12, stirrups: Ø6 c/192mm}]
rules:
  column-tie-spacing:
    - {name: at 16 bar diameters, expect: pass, limit: 192}
    - {name: just past them, set: {C1.stirrups: Ø6 c/193mm}, expect: fail, actual: 193}
    - {name: no ties given, set: {C1.stirrups: ~}, expect: missing}
