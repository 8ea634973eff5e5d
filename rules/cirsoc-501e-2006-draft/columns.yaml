wall:
  columns:
    position: {es: Coordenada del eje, en: Axis offset, unit: m, range: [0, 500], optional: detail, example: "0",
      help: {es: "Desde la esquina del rectángulo de la planta: la Y de un muro X, o la X de un muro Y. Los muros de un mismo plano llevan el mismo valor en todos los pisos.",
             en: "From the corner of the plan's rectangle: the Y of an X wall, or the X of a Y wall. Walls in one plane take the same value on every storey."}}
    start: {es: Inicio, en: Start, unit: m, range: [0, 500], optional: detail, example: "0",
      help: {es: "Dónde empieza el muro, medido en su dirección desde esa misma esquina.", en: "Where the wall begins, measured along it from that same corner."}}

slab:
  es: Losas
  en: Slabs
  aliases: [Diafragmas, Diaphragms]
  element: {es: Losa, en: Slab}
  help: {es: Un paño de losa de entrepiso o techo por fila., en: One panel of floor or roof slab a row.}
  columns:
    id: {es: ID, en: ID, aliases: [Losa, Slab], example: L201, help: &idHelp {es: Un nombre corto para esta fila., en: A short name for this row.}}
    type:
      es: Tipo
      en: Type
      example: viguetas
      help: {es: "De viguetas pretensadas, maciza de hormigón armado u otra.", en: "Prestressed joists, solid reinforced concrete or other."}
      choices:
        joists: {es: viguetas, en: joists, also: [viguetas pretensadas, losa cerámica, prestressed joists]}
        solid: {es: maciza, en: solid, also: [hormigón armado, reinforced concrete]}
        other: {es: otra, en: other}
    sideX: {es: Lx, en: Lx, unit: m, range: [0.3, 100], example: "4,15", help: {es: Lado del paño según X., en: The panel's side along X.}}
    sideY: {es: Ly, en: Ly, unit: m, range: [0.3, 100], example: "5,3", help: {es: Lado del paño según Y., en: The panel's side along Y.}}

intersection:
  es: Encuentros
  en: Intersections
  aliases: [Intersecciones]
  element: {es: Encuentro, en: Intersection}
  everyday: false
  help: {es: Un tipo de encuentro de muros por fila., en: One kind of wall intersection a row.}
  columns:
    id: {es: ID, en: ID, example: E1, help: *idHelp}
    connection:
      es: Unión
      en: Connection
      example: trabada
      help: {es: "Cómo se unen: con traba, con armadura en las juntas, con ambas o de otro modo.", en: "How they are joined: bonded, with bars in the joints, both, or otherwise."}
      choices:
        bonded: {es: trabada, en: bonded}
        bondedWithBars: {es: trabada y armada, en: bonded with bars}
        bars: {es: armada, en: bars}
        other: {es: otra, en: other, also: [conectores, connectors, vigas, bond beams, columna de encadenado, tie column]}
    interlocked: {es: Mampuestos trabados, en: Units interlocked, unit: "%", range: [0, 100], example: "50", help: {es: En una unión trabada., en: In a bonded connection.}}
    bearing: {es: Apoyo, en: Bearing, unit: mm, range: [0, 500], example: "200", help: {es: Cuánto apoya cada pieza trabada sobre la de abajo., en: How far each interlocked unit bears on the one below.}}
    barExtension: {es: Prolongación, en: Bar extension, unit: mm, range: [0, 5000], example: "700",
      help: {es: "En una unión armada, cuánto entra la armadura de junta en cada muro.", en: "In a connection with bars, how far the joint bars run into each wall."}}
