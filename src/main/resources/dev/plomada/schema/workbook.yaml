# The built-in sheets and columns. A pack's columns.yaml has this same form and is laid over it.
# A range is what a real building could have. It catches typing slips and is no regulatory limit.

project:
  es: Proyecto
  en: Project
  aliases: [Obra, Datos generales, Datos del proyecto, General, Carátula]
  optional: false
  help: {es: "Los datos de la obra, uno por fila.", en: "The facts of the building, one a row."}
  columns:
    title:
      {es: Obra, en: Project name, aliases: [Proyecto, Nombre, Nombre de la obra, Project, Name, Works], kind: text, optional: claim, example: Vivienda en calle Mitre,
       help: {es: Nombre o dirección de la obra., en: Name or address of the building.}}
    responsible:
      {es: Responsable, en: Responsible, aliases: [Profesional, Profesional responsable, Proyectista, Engineer, Responsible engineer], kind: text, optional: claim,
       help: {es: Profesional que firma el proyecto., en: The professional who signs the design.}}
    regulation:
      {es: Reglamento, en: Regulation, aliases: [Norma, Código, Code, Building code, Pack], kind: text, optional: claim, example: cirsoc-501-2007,
       help: {es: "Reglamento que se aplica. En blanco, lo elige la zona sísmica.", en: "The regulation to apply. Left blank, the seismic zone selects it."}}
    zone:
      {es: Zona sísmica, en: Seismic zone, aliases: [Zona, Zonificación sísmica, Zone], kind: count, range: [0, 4], prefixes: [Zona sísmica, Seismic zone, Zona, Zone, Z], example: "4",
       help: {es: "Zona sísmica del emplazamiento, de 0 a 4.", en: "Seismic zone of the site, 0 to 4."}}
    group:
      {es: Grupo, en: Group, aliases: [Grupo de destino, Destino, Occupancy group], prefixes: [Grupo, Group], example: B,
       choices: {A0: {also: [Ao]}, A: {}, B: {}, C: {}},
       help: {es: Grupo de la construcción según su destino., en: Group of the building by its use.}}
    storeys:
      {es: Pisos, en: Storeys, aliases: [Número de pisos, N° de pisos, Nro de pisos, Cantidad de pisos, Plantas, N° de plantas, Stories, Floors, Number of storeys], kind: count, range: [1, 60], example: "2",
       help: {es: "Cantidad de pisos, incluida la planta baja.", en: "Number of storeys, the ground floor included."}}
    height:
      {es: Altura, en: Height, aliases: [Altura total, hn, Total height], unit: m, range: [1, 150], example: "5,8",
       help: {es: Desde el borde superior de la fundación hasta el techo., en: From the top of the foundation to the roof.}}
    planX:
      {es: Planta X, en: Plan X, aliases: [Lx, Dimensión X], unit: m, range: [1, 500], example: "9",
       help: {es: Lado según X del rectángulo que encierra la planta., en: Side along X of the rectangle around the plan.}}
    planY:
      {es: Planta Y, en: Plan Y, aliases: [Ly, Dimensión Y], unit: m, range: [1, 500], example: "7,5",
       help: {es: Lado según Y del rectángulo que encierra la planta., en: Side along Y of the rectangle around the plan.}}
    masonryClass:
      {es: Clase de mampostería, en: Masonry class, aliases: [Clase, Class], prefixes: [Clase, Class], choices: {A: {}, B: {}}, example: A,
       help: {es: Solo para el código de Costa Rica., en: For the Costa Rican code only.}}

level:
  es: Niveles
  en: Levels
  element: {es: Nivel, en: Level}
  aliases: [Pisos, Plantas, Storeys, Floors]
  optional: false
  help: {es: "Un piso por fila, empezando por el más bajo.", en: "One storey a row, the lowest first."}
  columns:
    id:
      {es: Nivel, en: Level, aliases: [ID, Piso, Planta, Storey, Floor], example: PB,
       help: {es: Nombre del piso. Empiece por el más bajo., en: Name of the storey. Start with the lowest.}}
    height:
      {es: Altura, en: Height, aliases: [Alto, Altura de piso, H, Storey height], unit: m, range: [1, 20], example: "2,9",
       help: {es: De piso a piso., en: From floor to floor.}}
    area:
      {es: Superficie, en: Area, aliases: [Superficie cubierta, Sup, Floor area], unit: m2, range: [1, 50000], example: "67,5",
       help: {es: Superficie cubierta de este piso., en: Covered area of this storey.}}

unit:
  es: Mampuestos
  en: Units
  element: {es: Mampuesto, en: Unit}
  aliases: [Ladrillos, Bloques, Masonry units, Bricks, Blocks]
  optional: false
  help: {es: Un tipo de ladrillo o bloque por fila., en: One kind of brick or block a row.}
  columns:
    id: {es: ID, en: ID, aliases: [Mampuesto, Unit, Marca, Código, Designación, Nombre, Mark, Name], example: L1,
         help: &idHelp {es: Nombre corto con el que las otras hojas citan esta fila., en: A short name by which other sheets refer to this row.}}
    type:
      es: Tipo
      en: Type
      aliases: [Tipo de mampuesto, Material, Unit type]
      example: LCM
      help: {es: "LCM: ladrillo cerámico macizo. BHPC: bloque hueco portante cerámico. BHPH: bloque hueco portante de hormigón.",
             en: "LCM: solid clay brick. BHPC: hollow load-bearing clay block. BHPH: hollow load-bearing concrete block."}
      choices:
        LCM: {also: [ladrillo macizo, ladrillo cerámico macizo, ladrillos cerámicos macizos, ladrillón, ladrillón macizo, ladrillón cerámico macizo, ladrillo común, macizo, solid brick, solid clay brick]}
        BHPC: {also: [bloque cerámico, bloque hueco cerámico, bloque cerámico hueco, bloque cerámico portante, bloque hueco portante cerámico, ladrillo hueco portante, ladrillo cerámico hueco portante, cerámico portante, bloque de arcilla, clay block, hollow clay block]}
        BHPH: {also: [bloque de hormigón, bloque hormigón, bloque de H°, bloque hueco de hormigón, bloque hueco portante de hormigón, bloque de cemento, bloque de concreto, concrete block, hollow concrete block]}
    netStrength:
      {es: f'u neta, en: Net f'u, aliases: [f'u net, f'u neto, Resistencia neta, Net strength], assumed: [f'u, Resistencia, Strength], unit: MPa, range: [1, 80], optional: claim, example: "13",
       help: {es: "Resistencia característica sobre el área neta. Alcanza con la neta, la bruta o los ensayos.", en: "Characteristic strength on the net area. The net value, the gross value or the tests will do."}}
    grossStrength:
      {es: f'u bruta, en: Gross f'u, aliases: [f'u gross, f'u bruto, Resistencia bruta, Gross strength], unit: MPa, range: [1, 80], optional: claim, example: "6",
       help: {es: "Resistencia característica sobre el área bruta. Alcanza con la neta, la bruta o los ensayos.", en: "Characteristic strength on the gross area. The net value, the gross value or the tests will do."}}
    length: {es: Largo, en: Length, aliases: [Longitud, L], unit: mm, range: [90, 850], example: "280", help: {es: Largo de la pieza., en: Length of the unit.}}
    height: {es: Alto, en: Height, aliases: [Altura, H], unit: mm, range: [35, 340], example: "80", help: {es: Alto de la pieza tal como se asienta., en: Height of the unit as laid.}}
    width: {es: Ancho, en: Width, aliases: [Espesor, Thickness], unit: mm, range: [45, 440], example: "180", help: {es: "Ancho de la pieza, en el sentido del espesor del muro.", en: "Width of the unit, across the wall."}}
    netArea:
      {es: Área neta, en: Net area, aliases: [Sección neta], unit: "%", range: [5, 100], example: "100",
       help: {es: "Área neta sobre área bruta. Un ladrillo sin agujeros tiene 100.", en: "Net area over gross area. A brick with no holes has 100."}}
    cores:
      {es: Huecos, en: Cores, aliases: [Tubos, Agujeros, Holes], example: verticales, prefixes: [Huecos, Tubos],
       choices: {vertical: {es: verticales, en: vertical, also: [V]}, horizontal: {es: horizontales, en: horizontal, also: [H]}, none: {es: sin huecos, en: none, also: ["no", sin, macizo, ninguno, solid]}},
       help: {es: Dirección de los huecos de un bloque ya asentado., en: Direction of a block's cores as laid.}}
    cellSize:
      {es: Celda, en: Cell, aliases: [Hueco, Cell size], kind: section, unit: mm, range: [25, 300], optional: claim, example: 120x130,
       help: {es: Medidas libres del hueco o espacio que aloja las barras. Hace falta en los bloques que llevan barras., en: Clear size of the core or space that holds the bars. Needed for blocks that hold bars.}}

mortar:
  es: Morteros
  en: Mortars
  element: {es: Mortero, en: Mortar}
  optional: false
  help: {es: Un mortero por fila., en: One mortar a row.}
  columns:
    id: {es: ID, en: ID, aliases: [Mortero, Mortar, Marca, Código, Designación, Nombre, Mark, Name], example: MI, help: *idHelp}
    type:
      es: Tipo
      en: Type
      aliases: [Tipo de mortero, Calidad, Mortar type]
      prefixes: [Mortero tipo, Mortero, Tipo, Type, Resistencia]
      example: I
      help: {es: "E: resistencia elevada. I: intermedia. N: normal. NA: con cemento de albañilería.", en: "E: high strength. I: intermediate. N: normal. NA: made with masonry cement."}
      choices:
        E: {also: [elevada, elevado, high]}
        I: {also: [intermedia, intermedio, intermediate]}
        N: {also: [normal]}
        NA: {also: [albañilería, normal de albañilería, cemento de albañilería, masonry cement]}
    mix:
      {es: Dosificación, en: Mix, aliases: [Dosaje, Proporción, Proporciones, Mezcla, "Cemento:cal:arena", Proportions], kind: mix, example: "1:1/2:4",
       help: {es: "Partes en volumen de cemento:cal:arena. Sin cal, 1:3.", en: "Parts by volume of cement:lime:sand. Without lime, 1:3."}}
    strength:
      {es: Resistencia, en: Strength, aliases: [Resistencia a 28 días], unit: MPa, range: [0.3, 45], optional: claim, example: "10",
       help: {es: "Resistencia a compresión a 28 días, si se ensayó.", en: "Compressive strength at 28 days, if tested."}}
    sandSize:
      {es: Arena máx., en: Max. sand, aliases: [Arena máxima, Tamaño máximo de arena, Sand max, Max sand size, Maximum sand size], unit: mm, range: [0.5, 15], example: "2,5",
       help: {es: Tamaño máximo de las partículas de arena., en: Largest size of the sand grains.}}

specimen:
  es: Ensayos
  en: Tests
  element: {es: Ensayo, en: Specimen}
  aliases: [Probetas, Specimens]
  optional: false
  help: {es: "Una probeta por fila, solo si hay ensayos.", en: "One specimen a row, only if there are tests."}
  columns:
    unit: {es: Mampuesto, en: Unit, to: unit, example: L1, help: &unitHelp {es: ID de la hoja Mampuestos., en: An ID from the Units sheet.}}
    type:
      {es: Probeta, en: Specimen, aliases: [Tipo, Tipo de probeta, Ensayo, Type], example: unidad,
       choices: {unit: {es: unidad, en: unit, also: [mampuesto, pieza, ladrillo, bloque]}, prism: {es: pila, en: prism, also: [prisma]}, wallette: {es: murete, en: wallette}},
       help: {es: "Una pieza o una pila a compresión, o un murete a compresión diagonal.", en: "A unit or a prism in compression, or a wallette in diagonal compression."}}
    strength:
      {es: Resistencia, en: Strength, unit: MPa, range: [0.02, 100], example: "7,2",
       help: {es: "Resultado de esta probeta, sobre el área que usa el reglamento: neta en CIRSOC 501, bruta en Parte III.", en: "This specimen's result, on the area the regulation uses: net in CIRSOC 501, gross in Parte III."}}

wall:
  es: Muros
  en: Walls
  element: {es: Muro, en: Wall}
  aliases: [Paredes]
  repeatsAcross: level
  optional: false
  help: {es: Un muro de un piso por fila., en: One wall on one storey a row.}
  columns:
    id: {es: ID, en: ID, aliases: [Muro, Pared, Wall, Marca, Código, Designación, Denominación, Nombre, Pos, Mark, Name], example: M1,
         help: {es: Marca del muro. Puede repetirse en otro nivel., en: The wall's mark. It may repeat on another level.}}
    level: {es: Nivel, en: Level, aliases: [Piso, Planta, Storey, Floor], to: level, example: PB, help: {es: Un nivel de la hoja Niveles., en: A level from the Levels sheet.}}
    direction:
      {es: Dirección, en: Direction, aliases: [Dir, Sentido], prefixes: [Dirección, Direction, Dir, Eje, Según], choices: {X: {also: [X-X]}, Y: {also: [Y-Y]}}, example: X,
       help: {es: Eje de la planta al que es paralelo el muro., en: The plan axis that the wall runs along.}}
    type:
      es: Tipo
      en: Type
      aliases: [Tipo de muro, Tipo de mampostería, Wall type]
      prefixes: [Mampostería, Muro tipo, Muro, Tipo, Type]
      example: encadenada
      help: {es: "Clase de mampostería. También vale M.1 a M.10.", en: "The kind of masonry. M.1 to M.10 will do too."}
      choices:
        plain: {es: simple, en: plain, also: [no reforzada, sin armar, unreinforced]}
        confined: {es: encadenada, en: confined, also: [encadenado, encadenada simple, encadenado simple, confinada, M.1, M.4, M.7]}
        confinedReinforced: {es: encadenada armada, en: confined reinforced, also: [encadenado armado, reinforced confined, M.2, M.5, M.8]}
        noTieColumns: {es: sin encadenados verticales, en: no tie columns, also: [without tie columns, without vertical ties, M.10]}
        reinforced: {es: reforzada, en: reinforced, also: [reforzado, reforzada con armadura distribuida, armadura distribuida, integral, M.3, M.6, M.9]}
        nonBearing: {es: no portante, en: non-bearing, also: [no resistente, tabique, partition, non load bearing]}
    mark:
      es: Tipo M
      en: Type M
      sharesCell: type
      optional: claim
      prefixes: [Muro tipo, Tipo, Type]
      choices: {M.1: {}, M.2: {}, M.3: {}, M.4: {}, M.5: {}, M.6: {}, M.7: {}, M.8: {}, M.9: {}, M.10: {}}
    location:
      {es: Ubicación, en: Location, aliases: [Posición en planta], example: perimetral,
       choices: {perimeter: {es: perimetral, en: perimeter, also: [exterior, ext, externo, perímetro, medianera]}, interior: {also: [int, interno]}},
       help: {es: En el perímetro de la planta o en su interior., en: On the perimeter of the plan or inside it.}}
    unit: &unit {es: Mampuesto, en: Unit, aliases: [Ladrillo, Bloque, Masonry unit], to: unit, example: L1, help: *unitHelp}
    mortar: &mortar {es: Mortero, en: Mortar, to: mortar, example: MI, help: {es: ID de la hoja Morteros., en: An ID from the Mortars sheet.}}
    length: {es: Largo, en: Length, aliases: [Longitud, Long, L], unit: m, range: [0.2, 150], example: "4,5", help: {es: Entre los bordes extremos del muro., en: Between the wall's ends.}}
    height:
      {es: Alto, en: Height, aliases: [Altura, Altura libre, H, Clear height], unit: m, range: [0.3, 25], example: "2,9",
       help: {es: "Entre apoyos horizontales: fundación, entrepisos o techo.", en: "Between horizontal supports: foundation, floors or roof."}}
    thickness:
      {es: Espesor, en: Thickness, aliases: [Esp, e, t, Espesor neto, Espesor sin revoque, Ancho, Grosor], unit: mm, range: [40, 800], example: "180",
       help: {es: Sin revoques., en: Without render.}}
    bracedEdges:
      {es: Bordes arriostrados, en: Braced edges, kind: count, range: [0, 2], example: "2",
       help: {es: "Bordes verticales sostenidos por un muro transversal u otro elemento: 0, 1 o 2.", en: "Vertical edges held by a cross wall or another member: 0, 1 or 2."}}
    supportSpacing:
      {es: Distancia entre soportes, en: Support spacing, aliases: [Distance between supports], unit: m, range: [0.2, 100], example: "4",
       help: {es: Mayor distancia entre muros transversales o columnas que lo sostienen., en: Largest distance between the cross walls or columns that hold it.}}
    joint: {es: Junta, en: Joint, aliases: [Espesor de junta, Sisa, Joint thickness], unit: mm, range: [2, 60], example: "15", help: {es: Espesor de la junta de asiento., en: Thickness of the bed joint.}}
    fm:
      {es: f'm, en: f'm, unit: MPa, range: [0.3, 45], optional: claim, example: "2,25",
       help: {es: "Resistencia de la mampostería adoptada en el cálculo. En blanco, se deduce del mampuesto y el mortero.", en: "The masonry strength used in the design. Left blank, it follows from the unit and the mortar."}}
    verticalBars:
      {es: Armadura vertical, en: Vertical bars, aliases: [Arm. vertical, Refuerzo vertical, Acero vertical, Vertical reinforcement, Vertical steel], kind: wall-bars, example: Ø10 c/40,
       noneWhen: {type: [plain, confined, confinedReinforced, noTieColumns, nonBearing]},
       help: {es: "Barras verticales repartidas en el muro. Si no lleva, un guion.", en: "Vertical bars spread along the wall. If there are none, a dash."}}
    horizontalBars:
      {es: Armadura horizontal, en: Horizontal bars, aliases: [Arm. horizontal, Refuerzo horizontal, Acero horizontal, Horizontal reinforcement, Horizontal steel], kind: wall-bars, example: 2Ø8 c/40,
       noneWhen: {type: [plain, confined, confinedReinforced, noTieColumns, nonBearing]}, noneIfFilled: jointBars,
       help: {es: "Barras en hiladas hormigonadas. Si no lleva, un guion.", en: "Bars in grouted courses. If there are none, a dash."}}
    jointBars:
      {es: Armadura de junta, en: Joint bars, aliases: [Arm. de junta, Armadura en juntas, Armadura de juntas, Refuerzo de junta, Escalerilla, Joint reinforcement, Bed joint reinforcement], kind: wall-bars, example: 2Ø6 c/50,
       noneWhen: {type: [plain, confined, noTieColumns, nonBearing]}, noneIfFilled: horizontalBars,
       help: {es: "Barras alojadas en las juntas de mortero. Si no lleva, un guion.", en: "Bars laid in the mortar joints. If there are none, a dash."}}
    steel: &steel
      es: Acero
      en: Steel
      aliases: [Tipo de acero, Steel grade]
      prefixes: [Acero tipo, Acero, Tipo, ASTM]
      example: ADN 420
      help: {es: Designación del acero de las armaduras., en: Designation of the reinforcing steel.}
      choices:
        ADN 420: {also: [ADN 42, ADN 420 (III)], attributes: {fy: 420 MPa}}
        ADN 420 S: {attributes: {fy: 420 MPa}}
        ADM 420: {also: [ADM 420 (III)], attributes: {fy: 420 MPa}}
        AL 220: {also: [AL 220 S, AL 220 (I)], attributes: {fy: 220 MPa}}
        AM 500: {also: [AM 500 N, ATR 500, ATR 500 N, AM 500 (IV)], attributes: {fy: 500 MPa}}
        GR 40: {also: [grado 40, grade 40, G40], attributes: {fy: 2800 kg/cm2}}
        GR 60: {also: [grado 60, grade 60, G60], attributes: {fy: 4200 kg/cm2}}
    cover: &cover
      {es: Recubrimiento, en: Cover, aliases: [Rec, Recub], unit: mm, range: [5, 300], example: "50",
       help: {es: Desde la barra hasta la cara exterior de la mampostería., en: From the bar to the outer face of the masonry.}}
    exposure: &exposure
      {es: Exposición, en: Exposure, aliases: [Ambiente], example: exterior,
       choices: {interior: {also: [int, no expuesto, no expuesta]}, exterior: {also: [ext, intemperie]}, soil: {es: suelo, en: soil, also: [terreno, enterrado, en contacto con el suelo, ground]}},
       help: {es: "Protegida, a la intemperie o en contacto con el suelo.", en: "Sheltered, exposed to the weather or in contact with the soil."}}
    serviceAxial:
      {es: P, en: P, aliases: [P servicio, Carga de servicio, Service load], unit: kN, range: [0, 100000], optional: claim, topic: strength, example: "60",
       help: {es: "Compresión de servicio sobre todo el muro, sin mayorar.", en: "Service compression on the whole wall, unfactored."}}
    axial: &axial
      {es: Pu, en: Pu, aliases: [Nu, Carga última, Factored load], unit: kN, range: [0, 100000], optional: claim, topic: strength, example: "85",
       help: {es: Mayor compresión mayorada., en: Largest factored compression.}}
    shear:
      {es: Vu, en: Vu, unit: kN, range: [0, 100000], optional: claim, topic: strength, example: "12",
       help: {es: "Mayor corte mayorado en el plano del muro, sin sismo. Si no hay, 0.", en: "Largest factored in-plane shear, without earthquake. If there is none, 0."}}
    seismicShear:
      {es: Vu sismo, en: Seismic Vu, aliases: [Vu sísmico, Corte sísmico, Vu seismic, Vu earthquake], unit: kN, range: [0, 100000], optional: claim, topic: strength, example: "45",
       help: {es: Corte último en el plano del muro en las combinaciones con sismo., en: Ultimate in-plane shear in the combinations with earthquake.}}
    leastSeismicAxial:
      {es: N mín. sismo, en: Min. seismic N, aliases: [N mínimo sismo, N min seismic, Seismic N min, N min earthquake], unit: kN, range: [-100000, 100000], optional: claim, topic: strength, example: "40",
       help: {es: Menor compresión sobre el muro en las combinaciones con sismo., en: Least compression on the wall in the combinations with earthquake.}}

panel:
  es: Paneles
  en: Panels
  element: {es: Panel, en: Panel}
  aliases: [Paños]
  optional: false
  help: {es: Cada paño de un muro encadenado que queda entre columnas y vigas., en: Each part of a confined wall that lies between tie columns and tie beams.}
  columns:
    id: {es: ID, en: ID, aliases: [Panel, Paño, Marca, Código, Designación, Nombre, Mark, Name], example: P1, help: *idHelp}
    wall: {es: Muro, en: Wall, to: wall, example: M1, help: {es: ID de la hoja Muros., en: An ID from the Walls sheet.}}
    level:
      {es: Nivel, en: Level, aliases: [Piso, Planta, Storey, Floor], to: level, optional: claim, example: PB,
       help: {es: Solo hace falta si la marca del muro se repite en varios niveles., en: Needed only where the wall's mark repeats on several levels.}}
    length: {es: Largo, en: Length, aliases: [Longitud, Lo, L], unit: m, range: [0.2, 40], example: "4,3", help: {es: Entre ejes de columnas de encadenado., en: Between the axes of the tie columns.}}
    height: {es: Alto, en: Height, aliases: [Altura, Ho, H], unit: m, range: [0.2, 19], example: "2,9", help: {es: Entre ejes de vigas de encadenado., en: Between the axes of the tie beams.}}
    column:
      {es: Columna, en: Column, aliases: [Columna de encadenado, Encadenado vertical, Tie column], to: tie, where: {type: column}, example: CE1,
       help: {es: "ID de la columna, en la hoja Encadenados.", en: "ID of the tie column, in the Ties sheet."}}
    beam:
      {es: Viga, en: Beam, aliases: [Viga de encadenado, Encadenado horizontal, Tie beam], to: tie, where: {type: beam}, example: VE1,
       help: {es: "ID de la viga, en la hoja Encadenados.", en: "ID of the tie beam, in the Ties sheet."}}
    justification:
      {es: Justificación, en: Justification, kind: text, optional: claim,
       help: {es: "Si el panel supera las medidas máximas, dónde está el cálculo que lo justifica.", en: "If the panel exceeds the maximum size, where the calculation that justifies it can be found."}}

tie:
  es: Encadenados
  en: Ties
  element: {es: Encadenado, en: Tie}
  aliases: [Confining elements]
  optional: false
  help: {es: Un tipo de columna o viga de encadenado por fila. Muchos paneles pueden usarlo., en: One type of tie column or tie beam a row. Many panels may use it.}
  columns:
    id: {es: ID, en: ID, aliases: [Encadenado, Tie, Marca, Código, Designación, Nombre, Mark, Name], example: CE1, help: *idHelp}
    type:
      {es: Tipo, en: Type, example: columna, prefixes: [Encadenado],
       choices: {column: {es: columna, en: column, also: [vertical, columna de encadenado, tie column, col]}, beam: {es: viga, en: beam, also: [horizontal, viga de encadenado, tie beam]}},
       help: {es: Columna o viga de encadenado., en: Tie column or tie beam.}}
    section:
      {es: Sección, en: Section, aliases: [Dimensiones, b x h], kind: section, unit: cm, range: [4, 80], example: 18x20,
       help: {es: "Primero el lado que atraviesa el muro, después el que está en su plano.", en: "First the side across the wall, then the one in its plane."}}
    bars: &bars
      {es: Armadura, en: Bars, aliases: [Armadura longitudinal, Armadura principal, Arm. long., Barras, Hierros, Varillas, Refuerzo, Refuerzo longitudinal, As, Reinforcement, Longitudinal bars], kind: bars, spillsTo: stirrups, example: 4Ø10,
       help: {es: "Barras longitudinales: 4Ø10 o 2Ø12+2Ø10.", en: "Longitudinal bars: 4Ø10 or 2Ø12+2Ø10."}}
    stirrups:
      {es: Estribos, en: Stirrups, aliases: [Est, Aros, Estribos normales, Estribos zona normal, Armadura transversal, Ties], kind: stirrups, spillsTo: criticalStirrups, example: Ø6 c/18,
       help: {es: "Diámetro y separación en la zona normal, entre los extremos.", en: "Diameter and spacing in the normal zone, between the ends."}}
    criticalStirrups:
      {es: Estribos críticos, en: Critical stirrups, aliases: [Estribos zona crítica, Estribos en zona crítica, Critical zone stirrups], kind: stirrups, example: Ø6 c/9,
       help: {es: Diámetro y separación en los extremos., en: Diameter and spacing at the ends.}}
    criticalLength:
      {es: Zona crítica, en: Critical zone, aliases: [Longitud crítica, lc, Critical length], unit: cm, range: [5, 400], example: "60",
       help: {es: Largo de cada extremo que lleva los estribos críticos., en: Length at each end that has the critical stirrups.}}
    steel: *steel
    concrete:
      {es: Hormigón, en: Concrete, aliases: [f'c, Concreto], unit: MPa, range: [4, 70], prefixes: [H], example: H-20,
       help: {es: "Clase del hormigón, como H-20, o su f'c.", en: "The concrete's class, such as H-20, or its f'c."}}
    anchorage:
      {es: Anclaje, en: Anchorage, aliases: [Longitud de anclaje, Anchorage length], unit: cm, range: [5, 400], example: "60",
       help: {es: Longitud de anclaje de las barras longitudinales., en: Anchorage length of the longitudinal bars.}}
    barEnd:
      {es: Extremo, en: Bar end, aliases: [End], example: gancho,
       choices: {straight: {es: recto, en: straight, also: [recta, sin gancho]}, hook: {es: gancho, en: hook, also: [con gancho, codo, escuadra, hooked]}},
       help: {es: Cómo termina la barra anclada., en: How the anchored bar ends.}}
    lap:
      {es: Empalme, en: Lap, aliases: [Longitud de empalme, Traslapo, Lap length, Splice], unit: cm, range: [5, 400], example: "80",
       help: {es: Longitud de empalme por yuxtaposición., en: Length of a lap splice.}}
    lapped:
      {es: Empalmado, en: Lapped, aliases: [Porcentaje empalmado, Spliced], unit: "%", range: [0, 100], example: "100",
       help: {es: "Parte de la armadura que se empalma en una misma sección. Sin empalmes, 0.", en: "Share of the bars lapped at one section. With no laps, 0."}}

column:
  es: Columnas
  en: Columns
  element: {es: Columna, en: Column}
  optional: false
  help: {es: Columnas de mampostería armada. Las de encadenado van en Encadenados., en: Reinforced masonry columns. Tie columns go in Ties.}
  columns:
    id: {es: ID, en: ID, aliases: [Columna, Column, Marca, Código, Designación, Nombre, Pos, Mark, Name], example: C1, help: *idHelp}
    section:
      {es: Sección, en: Section, aliases: [Dimensiones, b x h], kind: section, unit: cm, range: [5, 90], example: 20x40,
       help: {es: "b x h, o Ø30 si es circular.", en: "b x h, or Ø30 if round."}}
    height:
      {es: Altura, en: Height, aliases: [Alto, Altura libre, Hc, Clear height], unit: m, range: [0.3, 25], example: "3",
       help: {es: Entre apoyos horizontales., en: Between horizontal supports.}}
    unit: *unit
    mortar: *mortar
    bars: *bars
    stirrups: &stirrups
      {es: Estribos, en: Stirrups, aliases: [Est, Aros, Armadura transversal, Ties], kind: stirrups, example: Ø6 c/15,
       help: {es: "Diámetro y separación. Si no lleva, un guion.", en: "Diameter and spacing. If there are none, a dash."}}
    steel: *steel
    cover: *cover
    exposure: *exposure
    axial: *axial

beam:
  es: Vigas
  en: Beams
  element: {es: Viga, en: Beam}
  optional: false
  help: {es: Vigas de mampostería armada. Las de encadenado van en Encadenados., en: Reinforced masonry beams. Tie beams go in Ties.}
  columns:
    id: {es: ID, en: ID, aliases: [Viga, Beam, Marca, Código, Designación, Nombre, Pos, Mark, Name], example: V1, help: *idHelp}
    section:
      {es: Sección, en: Section, aliases: [Dimensiones, b x h], kind: section, unit: cm, range: [5, 90], example: 20x40,
       help: {es: Ancho x altura., en: Width x depth.}}
    span: {es: Luz, en: Span, aliases: [Claro, Luz libre, Largo, L], unit: m, range: [0.3, 25], example: "2,4", help: {es: Luz libre entre apoyos., en: Clear span between supports.}}
    bracing:
      {es: Distancia entre arriostramientos, en: Bracing spacing, aliases: [Distance between braces, Unbraced length], unit: m, range: [0.1, 25], example: "2,4",
       help: {es: Entre los puntos que sostienen lateralmente el borde comprimido., en: Between the points that hold the compression edge sideways.}}
    unit: *unit
    mortar: *mortar
    bars:
      {es: Armadura, en: Bars, aliases: [Armadura longitudinal, Armadura principal, Armadura inferior, Barras, Hierros, Varillas, Refuerzo, As, Reinforcement, Longitudinal bars], kind: bars, spillsTo: stirrups, example: 2Ø12,
       help: {es: Barras de la cara traccionada., en: Bars on the tension face.}}
    stirrups: *stirrups
    steel: *steel
    cover: *cover
    exposure: *exposure
