project:
  columns:
    spectrumFactor: {es: Ca, en: Ca, range: [0.01, 1], optional: detail, example: "0,35",
      help: {es: Parámetro del espectro de diseño. Solo si la hoja Cargas tiene sismo., en: Parameter of the design spectrum. Only if the Loads sheet has an earthquake.}}
    riskFactor: {es: Factor de riesgo, en: Risk factor, aliases: [γr], range: [0.5, 2], optional: detail, example: "1",
      help: {es: γr. Solo si la hoja Cargas tiene sismo., en: γr. Only if the Loads sheet has an earthquake.}}
    effectiveArea: {es: Ae/Ag, en: Ae/Ag, range: [0.05, 1], optional: detail, example: "0,6",
      help: {es: Parte del área bruta de los muros con que se calculó su rigidez sísmica., en: Share of the walls' gross area used for their seismic stiffness.}}
    effectiveInertia: {es: Ie/Ig, en: Ie/Ig, range: [0.05, 1], optional: detail, example: "0,4",
      help: {es: Parte de la inercia bruta de los muros con que se calculó su rigidez sísmica., en: Share of the walls' gross inertia used for their seismic stiffness.}}

unit:
  columns:
    netStrength: {assumed: []}
    grossStrength: {assumed: [f'u, Resistencia, Strength]}

mortar:
  columns:
    cubes: {es: Probetas, en: Cubes, kind: count, range: [1, 200], optional: detail, example: "3",
      help: {es: Cubos ensayados para obtener la resistencia., en: Cubes tested to obtain the strength.}}

specimen:
  columns:
    side: {es: Lado, en: Side, unit: mm, range: [200, 1900], optional: detail, example: "600", help: {es: Lado menor del murete., en: Smaller side of the wallette.}}
    shoe: {es: Repartición, en: Loading length, unit: mm, range: [70, 690], optional: detail, example: "200",
      help: {es: Longitud r sobre la que se reparte la carga del murete., en: Length r over which the wallette's load is spread.}}

wall:
  columns:
    fm: &gross {note: {es: "f'm se tomó sobre el área bruta, como en la Parte III.", en: "f'm was taken on the gross area, as in Parte III."}}
    jointBars: {spillsTo: jointStirrups}
    fv: {es: f'v, en: f'v, unit: MPa, range: [0.02, 0.9], optional: claim, everyday: false, example: "0,22",
      help: {es: "Resistencia al corte adoptada en el cálculo. En blanco, se deduce.", en: "The shear strength used in the design. Left blank, it is worked out."}}
    dynamicModulus: {es: Em sismo, en: Seismic Em, unit: MPa, range: [100, 40000], optional: detail, example: "2700",
      help: {es: "Módulo de elasticidad usado en el análisis sísmico, sobre el área bruta.", en: "Modulus of elasticity used in the seismic analysis, on the gross area."}}
    dynamicShearModulus: {es: Gm sismo, en: Seismic Gm, unit: MPa, range: [20, 20000], optional: detail, example: "540",
      help: {es: Módulo de corte usado en el análisis sísmico., en: Shear modulus used in the seismic analysis.}}
    seismicMoment: {es: Mu sismo, en: Seismic Mu, unit: kNm, range: [0, 1000000], optional: detail, topic: strength, example: "120",
      help: {es: "Momento último en el plano, con sismo. Para muros reforzados o sin encadenados verticales.", en: "Ultimate in-plane moment, with earthquake. For reinforced walls and those without tie columns."}}
    greatestSeismicAxial: {es: N máx. sismo, en: Max. seismic N, unit: kN, range: [-100000, 100000], optional: detail, topic: strength, example: "90",
      help: {es: Mayor compresión sobre el muro en las combinaciones con sismo., en: Greatest compression on the wall in the combinations with earthquake.}}
    beamAtFoot: {es: Viga al pie, en: Beam at the foot, kind: yes-no, optional: detail, example: sí,
      help: {es: "Si hay viga de encadenado abajo, o una fundación o losa armada que haga de tal.", en: "Whether there is a tie beam below, or a reinforced footing or slab that serves as one."}}
    beamAtTop: {es: Viga arriba, en: Beam at the top, kind: yes-no, optional: detail, example: sí,
      help: {es: "Si hay viga de encadenado arriba, o una losa armada que haga de tal.", en: "Whether there is a tie beam above, or a reinforced slab that serves as one."}}
    endColumns: {es: Columnas en los extremos, en: Columns at the ends, kind: yes-no, optional: detail, example: sí,
      help: {es: Si cada extremo del muro tiene su columna de encadenado., en: Whether each end of the wall has its tie column.}}
    slope: {es: Pendiente, en: Slope, unit: "°", range: [0, 80], optional: detail, example: "0",
      help: {es: "Inclinación del borde superior del muro. Si es horizontal, 0.", en: "Slope of the wall's top edge. If it is level, 0."}}
    eavesBeam: {es: Viga de arranque, en: Eaves beam, kind: yes-no, optional: detail, example: sí,
      help: {es: "En un muro trapecial, si hay una viga horizontal donde arranca el techo.", en: "In a gable wall, whether there is a level beam where the roof starts."}}
    jointStirrups: {es: Estribos de junta, en: Joint cross wires, kind: stirrups, optional: detail, example: "Ø4,2 c/33",
      help: {es: Los que unen las barras de junta., en: Those that join the joint bars.}}
    edgeBars: {es: Barras de borde, en: Edge bars, kind: bars, optional: detail, example: 2Ø10,
      help: {es: "En un muro reforzado, las de sus bordes libres, sus encuentros y los refuerzos intermedios.", en: "In a reinforced wall, those at its free edges, its intersections and in between."}}
    edgeSpacing: {es: Distancia entre refuerzos, en: Edge bar spacing, unit: m, range: [0.2, 19], optional: detail, example: "3",
      help: {es: Mayor distancia entre dos grupos de barras de borde., en: Largest distance between two groups of edge bars.}}
    build: {es: Composición, en: Build-up, optional: claim, everyday: false, example: una hoja,
      choices: {single: {es: una hoja, en: single leaf}, twoLeaves: {es: dos hojas con alma, en: two leaves with a core}, jacketed: {es: enchapado, en: jacketed}},
      help: {es: "De un muro reforzado. En blanco, una hoja.", en: "Of a reinforced wall. Left blank, a single leaf."}}
    concreteThickness: {es: Espesor de hormigón, en: Concrete thickness, unit: mm, range: [10, 400], optional: claim, everyday: false, example: "70",
      help: {es: Del alma entre dos hojas o de cada capa del enchapado., en: Of the core between two leaves or of each jacket layer.}}
    crossTieDiameter: {es: Diámetro de ganchos, en: Cross-tie diameter, unit: mm, range: [3, 25], optional: claim, everyday: false, example: "6",
      help: {es: De los que unen las hojas o capas., en: Of those that join the leaves or layers.}}
    crossTies: {es: Ganchos por metro cuadrado, en: Cross-ties per square metre, range: [0, 100], optional: claim, everyday: false, example: "4",
      help: {es: Cuántos unen las hojas o capas., en: How many join the leaves or layers.}}
    heldAtTop: {es: Sostenido arriba, en: Held at the top, kind: yes-no, optional: claim, everyday: false, example: sí,
      help: {es: Si una losa u otro elemento capaz sostiene lateralmente su borde superior., en: Whether a slab or another able member holds its top edge sideways.}}
    stabilityShown: {es: Estabilidad verificada, en: Stability shown, kind: yes-no, optional: detail, example: sí,
      help: {es: "Si la memoria verifica su estabilidad lateral, cuando no está eximido.", en: "Whether the calculations show its lateral stability, where it is not exempt."}}
    chaseDepth: {es: Canalización, en: Chase depth, unit: mm, range: [0, 300], optional: detail, example: "0",
      help: {es: "Profundidad de la canalización más honda. Si no hay, 0.", en: "Depth of the deepest chase. If there is none, 0."}}
    chaseJustification: {es: Canalización justificada, en: Chase justification, kind: text, optional: claim, everyday: false,
      help: {es: Dónde tiene en cuenta el cálculo una canalización más honda., en: Where the calculations allow for a deeper chase.}}

column:
  columns:
    fm: *gross

beam:
  columns:
    fm: *gross

panel:
  columns:
    midJoint: {es: Junta armada intermedia, en: Mid-height joint bars, kind: bars, optional: claim, everyday: false, example: 8Ø6,
      help: {es: Barras de una junta a media altura que reemplaza a una viga intermedia., en: Bars of a joint at mid-height that stands in for an intermediate beam.}}
    crossMoment: {es: mu, en: mu, unit: kNm/m, range: [0, 500], optional: claim, everyday: false, topic: strength, example: "0,9",
      help: {es: "Momento sísmico último perpendicular al panel, por metro. En blanco, se acota con Cpk y q.", en: "Ultimate seismic moment across the panel, per metre. Left blank, it is bounded with Cpk and q."}}
    partFactor: {es: Cpk, en: Cpk, range: [0.01, 5], optional: detail, topic: strength, example: "0,6", help: {es: Coeficiente sísmico de la parte., en: Seismic coefficient of the part.}}
    weight: {es: q, en: q, unit: kN/m2, range: [0.3, 25], optional: detail, example: "3,6", help: {es: Peso del muro y de lo que lleva fijado., en: Weight of the wall and of what is fixed to it.}}

tie:
  columns:
    solidSlab: {es: Losa maciza, en: Solid slab, kind: yes-no, optional: claim, everyday: false, example: "no",
      help: {es: Si la viga va con una losa maciza de hormigón armado., en: Whether the beam goes with a solid reinforced concrete slab.}}
    inBlock: {es: Dentro del bloque, en: Inside the block, kind: yes-no, optional: claim, everyday: false, example: "no",
      help: {es: Si la columna se hormigona en los huecos de los bloques. La sección es entonces la del hueco., en: Whether the column is cast in the blocks' cores. The section is then the core's.}}
    axial: {es: Nu, en: Nu, unit: kN, range: [0, 100000], optional: claim, everyday: false, topic: strength, example: "45",
      help: {es: "Mayor tracción última, si se calculó con el reticulado. En blanco, rige el procedimiento aproximado.", en: "Greatest ultimate tension, if worked out with the truss model. Left blank, the approximate procedure applies."}}
    barSpacing: {es: Separación de barras, en: Bar spacing, unit: mm, range: [20, 900], optional: detail, example: "140",
      help: {es: Mayor distancia entre dos barras longitudinales vecinas., en: Largest distance between two neighbouring longitudinal bars.}}
    hookAngle: {es: Gancho del estribo, en: Stirrup hook, unit: "°", range: [0, 180], optional: detail, example: "135", help: {es: Ángulo del gancho., en: Angle of the hook.}}
    hookExtension: {es: Rama del gancho, en: Hook extension, unit: mm, range: [0, 400], optional: detail, example: "60", help: {es: Tramo recto final del estribo., en: Final straight length of the stirrup.}}
    anchorageJustification: {es: Anclaje según CIRSOC 201, en: Anchorage by CIRSOC 201, kind: text, optional: claim, everyday: false,
      help: {es: "Si el anclaje se calculó con ese reglamento, dónde.", en: "If the anchorage was worked out by that code, where."}}
    nodeBend: {es: Codo en el nudo, en: Bend at the joint, optional: detail, example: "90", choices: {"90": {}, "180": {also: [doble codo]}},
      help: {es: "Codo a 90° o doble codo a 180°, al anclar en otro encadenado.", en: "A 90° bend or a double bend of 180°, where it anchors in another tie."}}
    nodeLeg: {es: Rama final, en: Final leg, unit: cm, range: [2, 300], optional: detail, example: "45", help: {es: Tramo recto después de ese codo., en: Straight length after that bend.}}
    nodeDepth: {es: Altura del otro encadenado, en: Depth of the other tie, unit: cm, range: [5, 150], optional: detail, example: "20",
      help: {es: "Con doble codo, el lado del encadenado en que se ancla.", en: "With a double bend, the side of the tie that it anchors in."}}
    foundation: {es: Fundación, en: Foundation, optional: detail, example: cimiento,
      choices: {strip: {es: cimiento, en: strip, also: [cimiento común, cimiento armado]}, footing: {es: zapata, en: footing, also: [viga de fundación]},
                raft: {es: platea, en: raft}, none: {es: ninguna, en: none, also: ["no"]}},
      help: {es: "Dónde se ancla la columna. Si no llega a la fundación, «ninguna».", en: "What the column anchors in. If it does not reach the foundation, «none»."}}
    foundationAnchorage: {es: Anclaje en fundación, en: Foundation anchorage, unit: cm, range: [5, 400], optional: detail, example: "70", help: {es: Longitud total dentro de la fundación., en: Total length within the foundation.}}
    foundationDrop: {es: Rama vertical, en: Vertical leg, unit: cm, range: [5, 400], optional: detail, example: "45", help: {es: Tramo recto vertical de ese anclaje., en: Straight vertical part of that anchorage.}}
    foundationLeg: {es: Pata, en: Foot, unit: cm, range: [0, 200], optional: detail, example: "25", help: {es: Tramo recto después de su codo a 90°., en: Straight length after its 90° bend.}}
    lapAtEnds: {es: Empalme en zona crítica, en: Lap in a critical zone, kind: yes-no, optional: detail, example: "no",
      help: {es: Si algún empalme cae en una zona crítica o en un nudo., en: Whether any lap falls in a critical zone or a joint.}}
    nodeStirrups: {es: Estribos en el nudo, en: Stirrups in the joint, kind: stirrups, optional: detail, example: Ø6 c/9,
      help: {es: Los de este encadenado que siguen dentro del nudo., en: Those of this tie that go on within the joint.}}

intersection:
  columns:
    column: {es: Columna, en: Column, to: tie, where: {type: column}, optional: claim, example: CE1,
      help: {es: "La columna de encadenado del encuentro, si la hay.", en: "The tie column at the intersection, if there is one."}}
    columnDistance: {es: Distancia a columnas, en: Distance to columns, unit: mm, range: [0, 9000], optional: claim, example: "800",
      help: {es: "Sin columna en el encuentro, la mayor distancia de su eje a las dos que tiene a los lados.", en: "With no column at the intersection, the larger distance from its axis to the two on either side."}}
    stiffnessFlange: {es: Ala en la rigidez, en: Flange in the stiffness, unit: mm, range: [0, 9000], optional: detail, example: "0",
      help: {es: "Ancho del muro transversal que la rigidez sísmica cuenta a un lado. Si no lo cuenta, 0.", en: "Width of the cross wall that the seismic stiffness counts on one side. If it counts none, 0."}}

opening:
  es: Aberturas
  en: Openings
  element: {es: Abertura, en: Opening}
  everyday: false
  help: {es: "Una puerta o ventana de un muro encadenado por fila, con su antepecho y su dintel.", en: "One door or window of a confined wall a row, with its sill and its lintel."}
  columns:
    id: {es: ID, en: ID, example: V1, help: {es: Un nombre corto para esta fila., en: A short name for this row.}}
    panel: {es: Panel, en: Panel, to: panel, example: P1,
      help: {es: "El panel que la contiene o, si tiene columnas de borde, uno vecino.", en: "The panel that holds it or, if it has edge columns, one beside it."}}
    type: {es: Tipo, en: Type, choices: {window: {es: ventana, en: window}, door: {es: puerta, en: door}}, example: ventana, help: {es: Una puerta no tiene antepecho., en: A door has no sill.}}
    edgeColumns: {es: Columnas de borde, en: Edge columns, kind: yes-no, example: "no", help: {es: Si tiene columnas de encadenado a ambos lados., en: Whether it has tie columns on both sides.}}
    width: {es: Ancho, en: Width, unit: m, range: [0.1, 9], example: "1,2", help: {es: Del vano., en: Of the opening.}}
    height: {es: Alto, en: Height, unit: m, range: [0.1, 9], example: "1", help: {es: Del vano., en: Of the opening.}}
    left: {es: Distancia lateral, en: Side distance, unit: m, range: [0, 9], example: "1,5", help: {es: De un borde del vano al eje de la columna de ese lado., en: From one edge of the opening to the axis of the column on that side.}}
    bottom: {es: Distancia inferior, en: Bottom distance, unit: m, range: [0, 9], example: "1", help: {es: Del borde inferior del vano al eje de la viga de abajo., en: From the opening's bottom edge to the axis of the beam below.}}
    sillBars: {es: Armadura de antepecho, en: Sill bars, kind: bars, spillsTo: sillStirrups, example: 2Ø8, help: {es: Barras bajo una ventana sin columnas de borde., en: Bars under a window with no edge columns.}}
    sillStirrups: {es: Estribos de antepecho, en: Sill cross wires, kind: stirrups, example: "Ø4,2 c/25", help: {es: Los que unen esas barras., en: Those that join those bars.}}
    sillDepth: {es: Profundidad de antepecho, en: Sill bar depth, unit: mm, range: [0, 1500], example: "100", help: {es: Cuánto más abajo del vano van esas barras., en: How far below the opening those bars lie.}}
    sillToColumns: {es: Antepecho anclado en columnas, en: Sill anchored in columns, kind: yes-no, example: sí, help: {es: Si esas barras llegan a las columnas más cercanas., en: Whether those bars reach the nearest columns.}}
    sillExtension: {es: Prolongación de antepecho, en: Sill bar extension, unit: mm, range: [0, 5000], example: "600", help: {es: "Si no llegan, cuánto pasan a cada lado del vano.", en: "If they do not, how far they run past each side of the opening."}}
    lintelSection: {es: Sección de dintel, en: Lintel section, kind: section, unit: cm, range: [4, 80], example: 18x15, help: {es: Ancho x altura., en: Width x depth.}}
    lintelBars: {es: Armadura de dintel, en: Lintel bars, kind: bars, spillsTo: lintelStirrups, example: 4Ø8, help: {es: Todas las barras longitudinales., en: All the longitudinal bars.}}
    lintelStirrups: {es: Estribos de dintel, en: Lintel stirrups, kind: stirrups, example: Ø6 c/20, help: {es: Diámetro y separación., en: Diameter and spacing.}}
    lintelBearing: {es: Apoyo de dintel, en: Lintel bearing, unit: mm, range: [0, 5000], example: "600", help: {es: "Sin columnas de borde, el menor apoyo a un lado.", en: "With no edge columns, the shorter bearing on one side."}}
    lintelBarsToColumns: {es: Barras de dintel hasta columnas, en: Lintel bars to columns, kind: count, range: [0, 12], example: "2",
      help: {es: "Sin columnas de borde, cuántas barras inferiores llegan a las columnas más cercanas.", en: "With no edge columns, how many bottom bars reach the nearest columns."}}

record:
  es: Registros de obra
  en: Site records
  element: {es: Registro, en: Site record}
  everyday: false
  topic: site
  help: {es: "Lo medido en obra, un muro por fila.", en: "What was measured on site, one wall a row."}
  columns:
    id: {es: ID, en: ID, example: R1, help: {es: Un nombre corto para esta fila., en: A short name for this row.}}
    wall: {es: Muro, en: Wall, to: wall, example: M1, help: {es: ID de la hoja Muros., en: An ID from the Walls sheet.}}
    level: {es: Nivel, en: Level, to: level, optional: claim, example: PB, help: {es: Solo si la marca del muro se repite., en: Only where the wall's mark repeats.}}
    blockAge: {es: Edad de los bloques, en: Block age, unit: días, range: [0, 5000], optional: detail, example: "30", help: {es: De los de hormigón al asentarlos., en: Of concrete blocks when laid.}}
    specialCuring: {es: Curado especial, en: Special curing, kind: text, optional: claim, help: {es: El método que justifica usar bloques más jóvenes., en: The method that justifies younger blocks.}}
    mixingTime: {es: Mezclado, en: Mixing time, unit: min, range: [0, 120], optional: detail, example: "4", help: {es: Menor tiempo de mezclado del mortero., en: Shortest time the mortar was mixed for.}}
    useTime: {es: Tiempo de uso, en: Time to use, unit: min, range: [5, 1440], optional: detail, example: "90", help: {es: Mayor tiempo entre elaborar el mortero y usarlo., en: Longest time from making the mortar to using it.}}
    mortarStrip: {es: Franja de mortero, en: Mortar strip, unit: mm, range: [5, 300], optional: detail, example: "35", help: {es: Ancho de cada una de las dos franjas de asiento de un bloque., en: Width of each of the two bedding strips of a block.}}
    onEdge: {es: De canto, en: On edge, kind: yes-no, optional: detail, example: "no", help: {es: Si los ladrillos van de canto o en panderete., en: Whether the bricks are laid on edge.}}
    pourHeight: {es: Tramo hormigonado, en: Pour height, unit: mm, range: [50, 4900], optional: detail, example: "800", help: {es: Mayor altura llenada de una vez dentro de los mampuestos., en: Greatest height filled at once within the units.}}
    curing: {es: Curado, en: Curing, unit: días, range: [0, 365], optional: detail, example: "7", help: {es: Duración del curado del mortero., en: How long the mortar was cured.}}
    outOfPlumb: {es: Desplome, en: Out of plumb, unit: mm, range: [0, 300], optional: detail, example: "4", help: {es: Mayor desviación de la vertical., en: Greatest deviation from the vertical.}}
