# The wall starts at every limit of the middle band.
schedule:
  project: {storeys: 1, height: 10}
  level: [{id: PB, height: 3}]
  unit: [{id: U, type: BHPH, width: 400}]
  wall: [{id: W, level: PB, type: confined, unit: U, height: 3, thickness: 200, supportSpacing: 4.5}]
rules:
  lateral-support-thin:
    - {name: at every limit at 110 mm, set: {W.thickness: 110, W.height: 2.8, PB.height: 2.8, project.height: 3, W.supportSpacing: 4}, expect: pass}
    - {name: at every limit at 179 mm, set: {W.thickness: 179, W.height: 2.8, PB.height: 2.8, project.height: 3, W.supportSpacing: 4}, expect: pass}
    - {name: supports too far apart, set: {W.thickness: 179, W.height: 2.8, PB.height: 2.8, project.height: 3, W.supportSpacing: 4.01}, expect: fail, limit: 4000}
    - {name: storey too tall, set: {W.thickness: 179, W.height: 2.8, PB.height: 2.81, project.height: 3, W.supportSpacing: 4}, expect: fail, limit: 2800}
    - name: under another storey
      add: {level: [{id: PA}]}
      set: {W.thickness: 150, W.height: 2.8, PB.height: 2.8, W.supportSpacing: 4, project.storeys: 2, project.height: 3.01}
      expect: fail
      limit: 3000
    - {name: under a storey that is not listed, set: {W.thickness: 150, W.height: 2.8, PB.height: 2.8, W.supportSpacing: 4, project.storeys: 2}, expect: fail, limit: 3000}
    - {name: the only storey of a taller building, set: {W.thickness: 150, W.height: 2.8, PB.height: 2.8, W.supportSpacing: 4, project.height: 3.01}, expect: fail, limit: 3000}
    - name: on the top storey
      add: {level: [{id: PA, height: 2.8}]}
      set: {W.thickness: 150, W.height: 2.8, W.level: PA, W.supportSpacing: 4, project.storeys: 2, project.height: 6}
      expect: pass
    - {name: thinner than the table, set: {W.thickness: 109, project.height: 3, W.height: 2.8, PB.height: 2.8, W.supportSpacing: 4}, expect: review}
    - {name: thinner than the table and past its limits, set: {W.thickness: 109}, expect: fail}
    - {name: thinner than the table without its render, set: {W.thickness: 120, U.width: 100, project.height: 3, W.height: 2.8, PB.height: 2.8, W.supportSpacing: 4}, expect: review}
    - {name: in this band without its render, set: {U.width: 170}, expect: review}
    - {name: in the next band, set: {W.thickness: 180}, expect: none}
    - {name: no thickness, set: {W.thickness: ~}, expect: missing}
  lateral-support-medium:
    - {name: at every limit at 180 mm, set: {W.thickness: 180}, expect: pass}
    - {name: at every limit at 250 mm, set: {W.thickness: 250}, expect: pass}
    - {name: supports too far apart, set: {W.supportSpacing: 4.51}, expect: fail, limit: 4500}
    - {name: storey too tall, set: {PB.height: 3.01}, expect: fail, limit: 3000}
    - {name: wall too tall, set: {W.height: 3.01}, expect: fail, limit: 3000}
    - {name: building too tall, set: {project.height: 10.01}, expect: fail, limit: 10000}
    - {name: the storeys add up to 10 m, add: {level: [{id: P1, height: 3}, {id: P2, height: 2}, {id: P3, height: 2}]}, expect: pass}
    - {name: the storeys add up to more, add: {level: [{id: P1, height: 3}, {id: P2, height: 2}, {id: P3, height: 2.01}]}, expect: review}
    - {name: between two bands, set: {W.thickness: 179.5}, expect: review}
    - {name: between them and past both, set: {W.thickness: 179.5, W.supportSpacing: 4.6}, expect: fail}
    - {name: too far apart with or without render, set: {U.width: 170, W.supportSpacing: 5}, expect: fail}
    - {name: a partition, set: {W.type: nonBearing}, expect: none}
    - {name: no spacing, set: {W.supportSpacing: ~}, expect: missing}
  lateral-support-thick:
    - {name: at every limit at 251 mm, set: {W.thickness: 251, W.height: 3.5, PB.height: 3.5, W.supportSpacing: 6}, expect: pass}
    - {name: at every limit at 300 mm, set: {W.thickness: 300, W.height: 3.5, PB.height: 3.5, W.supportSpacing: 6}, expect: pass}
    - {name: supports too far apart, set: {W.thickness: 300, W.supportSpacing: 6.01}, expect: fail, limit: 6000}
    - {name: storey too tall, set: {W.thickness: 300, PB.height: 3.51}, expect: fail, limit: 3500}
    - {name: building too tall, set: {W.thickness: 300, project.height: 10.01}, expect: fail, limit: 10000}
    - {name: between two bands, set: {W.thickness: 250.5}, expect: review}
    - {name: thicker than the table, set: {W.thickness: 301}, expect: review}
    - {name: thicker than the table and past its limits, set: {W.thickness: 400, W.supportSpacing: 7}, expect: review}
    - {name: no building height, set: {W.thickness: 300, project.height: ~}, expect: missing}
