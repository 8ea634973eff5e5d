# Costa Rican words and units over the built-in columns, whose names stay readable, and the further data that the articles ask for.

project:
  columns:
    title: {example: Casa en Heredia}
    regulation: {example: cscr-2010, help: {es: Código que se aplica., en: The code to apply.}}
    group: {choices: {A0: {also: [Ao]}, A: {}, B: {}, C: {}, D: {}, E: {}}, help: {es: Ninguna regla de este paquete lo usa., en: No rule of this pack uses it.}}
    storeys: {help: {es: "Cantidad de pisos, incluido el primero.", en: "Number of storeys, the ground floor included."}}
    masonryClass: {help: {es: "A o B. Fija los factores de reducción de la tabla 9.1.", en: "A or B. It sets the reduction factors of table 9.1."}}

level:
  columns:
    id: {example: N1}

unit:
  es: Bloques
  en: Blocks
  element: {es: Bloque, en: Block}
  aliases: [Mampuestos, Ladrillos, Unidades de mampostería, Units, Masonry units, Bricks]
  help: {es: Un tipo de bloque o ladrillo por fila., en: One kind of block or brick a row.}
  columns:
    id: {aliases: [Bloque, Block], example: B15}
    type:
      example: bloque de concreto
      help: {es: Material y forma de la unidad., en: Material and form of the unit.}
      choices:
        BHPH: {es: bloque de concreto, en: concrete block,
               also: [BHPH, concreto, block de concreto, bloque de hormigón, bloque hormigón, bloque de H°, bloque hueco de hormigón, bloque hueco portante de hormigón, bloque de cemento, hollow concrete block]}
        BHPC: {es: bloque de arcilla, en: clay block,
               also: [BHPC, bloque cerámico, bloque hueco cerámico, bloque cerámico hueco, bloque cerámico portante, bloque hueco portante cerámico, ladrillo hueco portante, ladrillo cerámico hueco portante, cerámico portante, hollow clay block]}
        LCM: {es: ladrillo sólido, en: solid brick,
              also: [LCM, ladrillo macizo, ladrillo cerámico macizo, ladrillos cerámicos macizos, ladrillón, ladrillón macizo, ladrillón cerámico macizo, ladrillo común, macizo, solid clay brick]}
    width: {unit: cm, range: [4.5, 44], example: "15", help: {es: "Espesor nominal del bloque, a través del muro.", en: "Nominal thickness of the block, across the wall."}}
    netArea: {example: "55", help: {es: "Área neta sobre área bruta, con las celdas vacías.", en: "Net area over gross area, with the cells empty."}}
    cores: {optional: claim, everyday: false, help: {es: Dirección de las celdas del bloque ya colocado., en: Direction of the block's cells as laid.}}
    cellSize: {unit: cm, range: [2.5, 30], example: 9x13,
      help: {es: "Medidas libres de la celda vertical continua, con los bloques ya traslapados. Hace falta si aloja varillas.", en: "Clear size of the continuous vertical cell, with the blocks as laid. Needed if it holds bars."}}

mortar:
  columns:
    type: {choices: {A: {}, B: {}, C: {}, E: {}, I: {}, M: {}, N: {}, NA: {}, S: {}}, example: A,
      help: {es: Ninguna regla de este paquete lo usa., en: No rule of this pack uses it.}}

wall:
  columns:
    level: {example: N1}
    type:
      example: reforzada
      help: {es: "Mampostería del muro. A todos los tipos se les pide el refuerzo de 9.3.", en: "The wall's masonry. Every type is asked for the reinforcement of 9.3."}
      choices:
        reinforced: {es: reforzada, en: reinforced, also: [reforzado, integral, reforzada con armadura distribuida, armadura distribuida, M.3, M.6, M.9]}
        confined: {es: confinada, en: confined, also: [confinado, encadenada, encadenado, encadenada simple, encadenado simple, M.1, M.4, M.7]}
        confinedReinforced: {es: confinada reforzada, en: confined reinforced, also: [encadenada armada, encadenado armado, reinforced confined, M.2, M.5, M.8]}
        plain: {es: sin reforzar, en: plain, also: [simple, no reforzada, sin armar, unreinforced]}
        noTieColumns: {es: sin mochetas, en: no tie columns, also: [sin encadenados verticales, without tie columns, without vertical ties, M.10]}
        nonBearing: {es: no estructural, en: non-bearing, also: [no portante, no resistente, ornamental, tabique, partition, non load bearing]}
    unit: &unit {es: Bloque, en: Block, example: B15, help: {es: ID de la hoja Bloques., en: An ID from the Blocks sheet.}}
    mortar: &mortar {optional: claim}
    height: {example: "2,6", help: {es: "Altura libre entre soportes: fundación, entrepiso o viga corona.", en: "Clear height between supports: foundation, floor or top beam."}}
    thickness: {unit: cm, range: [4, 80], example: "15", help: {es: Sin repello., en: Without render.}}
    joint: {es: Sisa, unit: cm, range: [0.2, 6], example: "1", help: {es: Espesor del mortero de pega entre bloques., en: Thickness of the mortar between blocks.}}
    fm: {unit: kg/cm2, range: [10, 450], example: "100",
      help: {es: "Resistencia especificada de la mampostería. Hace falta si hay cargas, anclajes o traslapos.", en: "Specified strength of the masonry. Needed if there are loads, anchorages or laps."}}
    verticalBars: {es: Refuerzo vertical, aliases: [Varillas verticales], example: "#4 @ 60 cm",
      help: {es: "Varillas verticales a lo largo del muro. Con dos por celda, 2 #4 @ 60 cm. Si no lleva, un guion.", en: "Vertical bars along the wall. With two in a cell, 2 #4 @ 60 cm. If there are none, a dash."}}
    horizontalBars: {es: Refuerzo horizontal, aliases: [Varillas horizontales], example: "#3 @ 40 cm",
      help: {es: "Varillas horizontales en hiladas rellenas o vigas bloque. Si no lleva, un guion.", en: "Horizontal bars in grouted courses or bond beams. If there are none, a dash."}}
    jointBars: {es: Refuerzo en sisas, aliases: [Escalerillas, Refuerzo en la sisa, Refuerzo de sisa], example: "2 Ø7 @ 40 cm",
      help: {es: "Escalerillas o varillas dentro del mortero de las sisas; Ø va en mm. Si no lleva, un guion.", en: "Ladders or bars within the mortar joints; Ø is in mm. If there are none, a dash."}}
    steel: &steel
      example: A706 grado 60
      prefixes: [Acero tipo, Acero, Tipo, ASTM]
      help: {es: "Norma y grado del acero. Si hay varios, el de menor grado.", en: "Standard and grade of the steel. If there are several, the lowest grade."}
      choices:
        A706: {es: A706 grado 60, en: A706 grade 60, also: [A706, A706 GR 60, A706 G60, grado 60 A706, GR 60 A706, grado 60 W], attributes: {fy: 4200 kg/cm2}}
        A615: {es: A615 grado 60, en: A615 grade 60, also: [A615 GR 60, A615 G60, grado 60 A615, GR 60 A615], attributes: {fy: 4200 kg/cm2}}
        GR 60: {es: grado 60, en: grade 60, also: [GR 60, G60], attributes: {fy: 4200 kg/cm2}}
        GR 40: {es: grado 40, en: grade 40, also: [GR 40, G40, A615 grado 40, A615 grade 40, A615 GR 40, A615 G40], attributes: {fy: 2800 kg/cm2}}
        A1064: {es: alambre A1064, en: A1064 wire, also: [A1064]}
    cover: {unit: cm, range: [0.5, 30], example: "6,5", help: {es: De la varilla vertical a la cara externa del bloque., en: From the vertical bar to the outer face of the block.}}
    serviceAxial: {unit: kg, range: [0, 10000000], example: "6000", help: {es: "Compresión de servicio sobre todo el muro, sin factorizar.", en: "Service compression on the whole wall, unfactored."}}
    axial: &axial {unit: kg, range: [0, 10000000], example: "8500", help: {es: Mayor compresión factorizada., en: Largest factored compression.}}
    shear: {unit: kg, range: [0, 10000000], example: "1200",
      help: {es: "Mayor cortante factorizado en el plano del muro, sin sismo. Si no hay, 0.", en: "Largest factored in-plane shear, without earthquake. If there is none, 0."}}
    seismicShear: {unit: kg, range: [0, 10000000], example: "4500",
      help: {es: Mayor cortante factorizado en el plano del muro con sismo., en: Largest factored in-plane shear with earthquake.}}
    leastSeismicAxial: &leastAxial {es: N mín. sismo, en: Min. seismic N, unit: kg, range: [-10000000, 10000000], optional: claim, everyday: false, topic: strength, example: "4000",
      help: {es: "Menor compresión factorizada con sismo; la tracción es negativa. En blanco, Mu se verifica también sin compresión.", en: "Least factored compression with earthquake; tension is negative. Left blank, Mu is also checked with no compression."}}
    moment: {es: Mu, en: Mu, unit: kgm, range: [0, 100000000], optional: detail, topic: strength, example: "9000",
      help: {es: "Mayor momento factorizado en el plano del muro, con o sin sismo.", en: "Largest factored in-plane moment, with or without earthquake."}}
    expectedAxial: &expectedAxial {es: P esperada, en: Expected P, unit: kg, range: [0, 10000000], optional: detail, topic: strength, example: "6500",
      help: {es: "Compresión bajo CP + 0,75 CT + 0,525 CS. Hace falta si Pu supera el límite de 9.5.3.", en: "Compression under CP + 0.75 CT + 0.525 CS (dead, live and seismic). Needed if Pu is past the limit of 9.5.3."}}
    grouted: {es: Celdas rellenas, en: Grouted cells, aliases: [Relleno, Hormigonado, Grouted], unit: "%", range: [0, 100], optional: claim, example: "100",
      help: {es: "Parte de las celdas que se rellena con concreto. En blanco, solo las que llevan varilla.", en: "Share of the cells that is filled with grout. Left blank, only those that hold a bar."}}
    bond: {es: Colocación, en: Bond, aliases: [Aparejo], optional: detail, everyday: true, example: traslapada,
      choices: {running: {es: traslapada, en: running, also: [traslapado, trabada, running bond]}, stack: {es: en estiba, en: stack, also: [estiba, stack bond]}},
      help: {es: "Bloques traslapados entre hiladas, o en estiba.", en: "Blocks that overlap from course to course, or stacked."}}
    endBars: {es: Varillas en extremos, en: End bars, aliases: [Varillas en esquinas], kind: bars, optional: detail, everyday: true, example: "1 #4",
      help: {es: "Refuerzo vertical de cada esquina y cada extremo, continuo de apoyo a apoyo.", en: "Vertical steel at each corner and each end, continuous between supports."}}
    topBars: {es: Varillas arriba, en: Top bars, aliases: [Viga corona], kind: bars, optional: detail, everyday: true, example: "2 #4",
      help: {es: Refuerzo horizontal continuo en lo alto del muro y donde llega el entrepiso o el techo., en: Continuous horizontal steel at the top of the wall and where a floor or roof joins it.}}
    baseBars: {es: Varillas abajo, en: Base bars, kind: bars, optional: detail, everyday: true, example: "1 #4",
      help: {es: Refuerzo horizontal continuo en el fondo del muro., en: Continuous horizontal steel at the bottom of the wall.}}
    ductility: &ductility
      es: Ductilidad local
      en: Local ductility
      optional: detail
      example: moderada
      help: {es: "Ductilidad con que se diseñó: «elástica» es μ = 1, y «fuera del sistema», que no resiste sismo.", en: "The ductility it was designed for: «elastic» is μ = 1, and «outside the system» means that it resists no earthquake."}
      choices:
        optimal: {es: óptima, en: optimal}
        moderate: {es: moderada, en: moderate}
        elastic: {es: elástica, en: elastic}
        outside: {es: fuera del sistema, en: outside the system}
    wireYield: &wireYield {es: fy del alambre, en: Wire fy, unit: kg/cm2, range: [2000, 7000], optional: claim, everyday: false, example: "4900",
      help: {es: Solo si el acero es alambre A1064., en: Only if the steel is A1064 wire.}}
    smoothBars: &smoothBars {es: Varillas lisas, en: Smooth bars, optional: detail, example: ninguna,
      choices: {none: {es: ninguna, en: none, also: ["no"]}, hoops: {es: solo aros, en: hoops only, also: [aros, hoops]}, other: {es: otras, en: others}},
      help: {es: Qué parte del refuerzo no es corrugada., en: Which of the reinforcement is not deformed.}}
    freeTop: &freeTop {es: Libre arriba, en: Free at the top, kind: yes-no, optional: detail, example: "no",
      help: {es: "Si no tiene soporte en su parte superior, como una tapia.", en: "Whether it has no support at its top, as a boundary wall."}}
    levellingMortar: {es: Mortero de nivelación, en: Levelling mortar, unit: cm, range: [0.1, 9], optional: detail, example: "1,5",
      help: {es: Espesor del mortero bajo la primera hilada., en: Thickness of the mortar under the first course.}}
    jointCover: {es: Recubrimiento en sisas, en: Joint bar cover, aliases: [Recubrimiento de junta], unit: cm, range: [0.2, 19], optional: detail, example: "2",
      help: {es: Mortero entre el refuerzo de las sisas y la cara del muro., en: Mortar between the joint bars and the wall's face.}}
    groutCover: &groutCover {es: Distancia varilla-bloque, en: Bar-to-block distance, unit: cm, range: [0, 15], optional: detail, example: "3",
      help: {es: Menor distancia libre entre una varilla y la pared interna del bloque., en: Least clear distance from a bar to the inner face of the block.}}
    clearSpacing: &clearSpacing {es: Separación libre, en: Clear spacing, unit: cm, range: [0, 90], optional: detail, example: "5",
      help: {es: "Menor distancia libre entre varillas paralelas, o entre sus empalmes.", en: "Least clear distance between parallel bars, or between their splices."}}
    hookAngle: {es: Ángulo del gancho, en: Hook angle, unit: "°", range: [0, 180], optional: detail, example: "180",
      help: {es: "Gancho en los extremos del refuerzo horizontal. Sin gancho, 0.", en: "The hook at the ends of the horizontal steel. With no hook, 0."}}
    hookExtension: &hookExtension {es: Extensión del gancho, en: Hook extension, unit: cm, range: [0, 90], optional: detail, example: "15",
      help: {es: Parte recta después del doblez., en: The straight part after the bend.}}
    continuous: {es: Refuerzo continuo, en: Continuous steel, kind: yes-no, optional: detail, example: sí,
      help: {es: Si el refuerzo sigue alrededor de las esquinas y a través de las intersecciones., en: Whether the steel runs on round corners and through intersections.}}
    flange: {es: Ala efectiva, en: Effective flange, unit: cm, range: [0, 900], optional: detail, example: "90",
      help: {es: "Ala que el cálculo cuenta a cada lado del alma. Si no cuenta ninguna, 0.", en: "The flange that the design counts on each side of the web. If it counts none, 0."}}
    effectiveWidth: {es: Ancho efectivo, en: Effective width, unit: cm, range: [5, 400], optional: detail, example: "60",
      help: {es: Ancho en compresión por varilla que usa el cálculo ante cargas perpendiculares al muro., en: Compressed width for each bar that the design uses for loads across the wall.}}
    anchorStrength: {es: Resistencia del anclaje, en: Anchor strength, unit: kg/m, range: [0, 100000], optional: detail, example: "600",
      help: {es: Resistencia de diseño de la conexión con el entrepiso o el techo., en: Design strength of the connection to the floor or roof.}}
    anchorForce: {es: Fuerza en el anclaje, en: Anchor force, unit: kg/m, range: [0, 100000], optional: detail, example: "350",
      help: {es: Fuerza horizontal factorizada que transmite esa conexión., en: Factored horizontal force that the connection carries.}}
    elasticModulus: {es: Em, en: Em, unit: kg/cm2, range: [1000, 400000], optional: detail, example: "75000",
      help: {es: Módulo de elasticidad usado en el análisis., en: Modulus of elasticity used in the analysis.}}
    shearModulus: {es: G, en: G, aliases: [Gm], unit: kg/cm2, range: [200, 200000], optional: detail, example: "30000",
      help: {es: Módulo de cortante usado en el análisis., en: Shear modulus used in the analysis.}}
    inertiaFactor: &inertiaFactor {es: Factor de inercia, en: Inertia factor, range: [0.05, 2], optional: detail, example: "0,5",
      help: {es: Ieq/Ie usado en el análisis., en: Ieq/Ie used in the analysis.}}

tie:
  aliases: [Mochetas, Confining elements]
  columns:
    bars: {es: Varillas, example: "4 #3"}
    stirrups: {es: Aros, example: "#2 @ 20 cm"}
    steel: *steel

column:
  help: {es: "Columnas de mampostería reforzada, con todas sus celdas rellenas.", en: "Reinforced masonry columns, with every cell grouted."}
  columns:
    section: {example: 30x30}
    height: {example: "2,6", help: {es: Altura libre entre soportes., en: Clear height between supports.}}
    unit: *unit
    mortar: *mortar
    bars: {es: Varillas, example: "4 #4", help: {es: "Varillas longitudinales: 4 #4 o 4 #5 + 2 #4.", en: "Longitudinal bars: 4 #4 or 4 #5 + 2 #4."}}
    stirrups: &stirrups {es: Aros, en: Hoops, example: "#3 @ 20 cm", help: {es: "Varilla y mayor separación de los aros. Si no lleva, un guion.", en: "Bar and largest spacing of the hoops. If there are none, a dash."}}
    steel: *steel
    cover: &cover {unit: cm, range: [0.5, 30], example: "4", help: {es: "Menor distancia del acero, aros incluidos, a la cara externa.", en: "Least distance from the steel, hoops included, to the outer face."}}
    axial: *axial
    fm: &fm {es: f'm, en: f'm, unit: kg/cm2, range: [10, 450], optional: claim, example: "100",
      help: {es: "Resistencia especificada de la mampostería. En blanco, la menor de los muros del mismo bloque.", en: "Specified strength of the masonry. Left blank, the least of the walls of the same block."}}
    shear: {es: Vu, en: Vu, unit: kg, range: [0, 10000000], optional: detail, topic: strength, example: "800",
      help: {es: "Mayor cortante factorizado, paralelo al segundo lado de la sección.", en: "Largest factored shear, along the second side of the section."}}
    moment: {es: Mu, en: Mu, unit: kgm, range: [0, 100000000], optional: detail, topic: strength, example: "900",
      help: {es: "Mayor momento factorizado, con el segundo lado como peralte.", en: "Largest factored moment, with the second side as the depth."}}
    leastSeismicAxial: *leastAxial
    expectedAxial: *expectedAxial
    ductility: *ductility
    wireYield: *wireYield
    smoothBars: *smoothBars
    freeTop: *freeTop
    groutCover: *groutCover
    clearSpacing: *clearSpacing
    barsPerCell: {es: Varillas por celda, en: Bars per cell, kind: count, range: [1, 20], optional: detail, example: "1",
      help: {es: Mayor cantidad de varillas en una misma celda., en: Most bars in one cell.}}
    heldSpacing: {es: Separación de varillas confinadas, en: Held bar spacing, unit: cm, range: [2, 90], optional: detail, example: "18",
      help: {es: "Con más de cuatro varillas, mayor distancia entre las que sostiene una esquina de aro o un amarre.", en: "With more than four bars, the largest distance between those that a hoop's corner or a cross-tie holds."}}
    hookAngle: &hoopAngle {es: Ángulo del gancho, en: Hook angle, unit: "°", range: [0, 180], optional: detail, example: "135",
      help: {es: Gancho con que cierran los aros., en: The hook that closes the hoops.}}
    hookExtension: *hookExtension
    inertiaFactor: *inertiaFactor

beam:
  help: {es: "Vigas de mampostería reforzada, con todas sus celdas rellenas.", en: "Reinforced masonry beams, with every cell grouted."}
  columns:
    section: {example: 15x40, help: {es: Ancho x peralte., en: Width x depth.}}
    span: {es: Claro, help: {es: Claro libre entre apoyos., en: Clear span between supports.}}
    unit: *unit
    mortar: *mortar
    bars: {es: Varillas, example: "2 #4", help: {es: Varillas de la cara en tracción., en: Bars on the tension face.}}
    stirrups: *stirrups
    steel: *steel
    cover: *cover
    fm: *fm
    moment: {es: Mu, en: Mu, unit: kgm, range: [0, 100000000], optional: detail, everyday: true, topic: strength, example: "900", help: {es: Mayor momento factorizado., en: Largest factored moment.}}
    shear: {es: Vu, en: Vu, unit: kg, range: [0, 10000000], optional: detail, everyday: true, topic: strength, example: "1400", help: {es: Mayor cortante factorizado., en: Largest factored shear.}}
    compressionBars: {es: Varillas en compresión, en: Compression bars, kind: bars, optional: claim, everyday: false, example: "2 #3",
      help: {es: "Varillas de la cara comprimida, si se cuentan.", en: "Bars on the compressed face, if they are counted."}}
    ductility: *ductility
    wireYield: *wireYield
    smoothBars: *smoothBars
    groutCover: *groutCover
    clearSpacing: *clearSpacing
    hookAngle: *hoopAngle
    hookExtension: *hookExtension
    carriesPlain: {es: Soporta mampostería sin reforzar, en: Carries plain masonry, kind: yes-no, optional: detail, example: sí,
      help: {es: Si soporta mampostería ornamental o sin reforzar., en: Whether it carries ornamental or unreinforced masonry.}}
    deflection: {es: Deflexión, en: Deflection, aliases: [Flecha], unit: cm, range: [0, 20], optional: detail, example: "0,3",
      help: {es: Deformación vertical bajo carga permanente y temporal., en: Vertical deflection under dead and live load.}}
    inertiaFactor: *inertiaFactor

opening:
  es: Buques
  en: Openings
  element: {es: Buque, en: Opening}
  aliases: [Aberturas, Vanos]
  help: {es: Una puerta o ventana por fila., en: One door or window a row.}
  columns:
    id: &id {es: ID, en: ID, example: "1", help: {es: Un nombre corto para esta fila., en: A short name for this row.}}
    wall: &wall {es: Muro, en: Wall, to: wall, example: M1, help: {es: ID de la hoja Muros., en: An ID from the Walls sheet.}}
    level: &level {es: Nivel, en: Level, to: level, optional: claim, example: N1, help: {es: Solo si la marca del muro se repite., en: Only where the wall's mark repeats.}}
    type: {es: Tipo, en: Type, example: ventana, choices: {door: {es: puerta, en: door}, window: {es: ventana, en: window}},
      help: {es: Una puerta no tiene muro debajo., en: A door has no wall below it.}}
    sideBars: {es: Varillas a los lados, en: Side bars, kind: bars, example: "1 #4", help: {es: "A cada lado, continuas de apoyo a apoyo.", en: "On each side, continuous between supports."}}
    topBars: {es: Varillas arriba, en: Top bars, kind: bars, example: "1 #4", help: {es: Sobre el buque., en: Over the opening.}}
    bottomBars: {es: Varillas abajo, en: Bottom bars, kind: bars, noneWhen: {type: [door]}, example: "1 #4", help: {es: Bajo la ventana., en: Under the window.}}
    extension: {es: Prolongación, en: Extension, unit: cm, range: [0, 400], example: "60",
      help: {es: Cuánto siguen las varillas horizontales más allá del buque., en: How far the horizontal bars run past the opening.}}
    lintelBearing: {es: Apoyo del cargador, en: Lintel bearing, unit: cm, range: [0, 400], example: "20",
      help: {es: Largo con que la viga cargador se apoya en cada lado., en: Length over which the lintel bears on each side.}}

pipe:
  es: Tuberías
  en: Pipes
  element: {es: Tubería, en: Pipe}
  aliases: [Ductos]
  everyday: false
  help: {es: "Una tubería embebida, o un grupo de ellas, por fila.", en: "One embedded pipe, or one group of them, a row."}
  columns:
    id: *id
    member: &member {es: Elemento, en: Member, aliases: [Muro, Wall], to: [wall, column, beam], example: M1, help: {es: "ID de un muro, una columna o una viga.", en: "ID of a wall, a column or a beam."}}
    level: *level
    diameter: {es: Diámetro, en: Diameter, unit: cm, range: [0.5, 40], example: "2,1", help: {es: "Diámetro externo; en un grupo, el mayor.", en: "Outer diameter; in a group, the largest."}}
    quantity: {es: Cantidad, en: Quantity, kind: count, range: [1, 100], example: "2", help: {es: Tuberías que van una junto a otra., en: Pipes that run side by side.}}
    spacing: {es: Separación, en: Spacing, unit: cm, range: [0.5, 900], example: "10", help: {es: "De centro a centro, si hay más de una.", en: "Centre to centre, if there is more than one."}}
    cover: {es: Recubrimiento, en: Cover, unit: cm, range: [0, 40], example: "3", help: {es: El menor de todo su perímetro., en: The least all round it.}}
    barGap: {es: Distancia a varillas, en: Distance to bars, unit: cm, range: [0, 200], example: "3", help: {es: Distancia libre a la varilla más cercana., en: Clear distance to the nearest bar.}}
    cutsBars: {es: Interrumpe refuerzo, en: Interrupts steel, kind: yes-no, example: "no", help: {es: Si corta el paso de una varilla continua., en: Whether it is in the way of a continuous bar.}}
    designed: {es: Considerada en el diseño, en: Allowed for in the design, kind: yes-no, example: sí, help: {es: Si el cálculo la tuvo en cuenta., en: Whether the design took it into account.}}

detail:
  es: Detalles de refuerzo
  en: Bar details
  element: {es: Detalle, en: Detail}
  aliases: [Detalles, Detalles de armado, Details]
  everyday: false
  help: {es: "Un gancho, anclaje o empalme por fila. Complete las columnas que pide su tipo.", en: "One hook, anchorage or splice a row. Fill in the columns that its type calls for."}
  columns:
    id: *id
    member: *member
    level: *level
    type:
      es: Tipo
      en: Type
      example: traslapo
      help: {es: "«Gancho» es el de una varilla longitudinal; «doblez de aro», el de un aro o un amarre.", en: "«Hook» is that of a longitudinal bar; «hoop bend», that of a hoop or a cross-tie."}
      choices:
        hook: {es: gancho, en: hook}
        hoopBend: {es: doblez de aro, en: hoop bend}
        anchorage: {es: anclaje recto, en: straight anchorage, also: [anclaje, desarrollo, anchorage]}
        lap: {es: traslapo, en: lap, also: [traslape]}
        coupler: {es: empalme mecánico o soldado, en: mechanical or welded splice, also: [empalme mecánico, empalme soldado, mechanical splice, welded splice]}
    bar:
      es: Varilla
      en: Bar
      example: "#4"
      help: {es: "La varilla que se dobla, ancla o empalma.", en: "The bar that is bent, anchored or spliced."}
      choices:
        "#2": {also: ["2", "1 #2", "No. 2", "varilla #2"], attributes: {diameter: 6.350 mm}}
        "#3": {also: ["3", "1 #3", "No. 3", "varilla #3"], attributes: {diameter: 9.525 mm}}
        "#4": {also: ["4", "1 #4", "No. 4", "varilla #4"], attributes: {diameter: 12.700 mm}}
        "#5": {also: ["5", "1 #5", "No. 5", "varilla #5"], attributes: {diameter: 15.875 mm}}
        "#6": {also: ["6", "1 #6", "No. 6", "varilla #6"], attributes: {diameter: 19.050 mm}}
        "#7": {also: ["7", "1 #7", "No. 7", "varilla #7"], attributes: {diameter: 22.225 mm}}
        "#8": {also: ["8", "1 #8", "No. 8", "varilla #8"], attributes: {diameter: 25.400 mm}}
        "#9": {also: ["9", "1 #9", "No. 9", "varilla #9"], attributes: {diameter: 28.575 mm}}
        "#10": {also: ["10", "1 #10", "No. 10", "varilla #10"], attributes: {diameter: 31.750 mm}}
        "#11": {also: ["11", "1 #11", "No. 11", "varilla #11"], attributes: {diameter: 34.925 mm}}
    length: {es: Longitud, en: Length, aliases: [Largo], unit: cm, range: [5, 400], example: "65",
      help: {es: "Del traslapo o del anclaje. En un gancho, la parte recta entre la zona crítica y el doblez.", en: "Of the lap or the anchorage. For a hook, the straight part from the critical zone to the bend."}}
    clearSpacing: {es: Separación libre, en: Clear spacing, unit: cm, range: [0.5, 400], example: "58",
      help: {es: "En un traslapo o un anclaje, hasta la varilla o el traslapo vecino.", en: "For a lap or an anchorage, to the next bar or lap."}}
    angle: {es: Ángulo, en: Angle, unit: "°", range: [0, 180], example: "90", help: {es: Del gancho., en: Of the hook.}}
    extension: {es: Extensión, en: Extension, unit: cm, range: [0, 90], example: "16", help: {es: Parte recta después del doblez del gancho., en: The straight part after the hook's bend.}}
    bend: {es: Diámetro de doblez, en: Bend diameter, unit: cm, range: [0.5, 60], example: "8", help: {es: Diámetro interno del doblez., en: Inside diameter of the bend.}}
    embedded: {es: Embebido en concreto, en: Embedded in grout, kind: yes-no, example: sí, help: {es: Si el traslapo queda dentro del concreto., en: Whether the lap lies within grout.}}
    capacity: {es: Capacidad, en: Capacity, unit: kg, range: [100, 200000], example: "7000", help: {es: Tracción demostrada del empalme mecánico o soldado., en: Proven tension of the mechanical or welded splice.}}

pointLoad:
  es: Cargas concentradas
  en: Point loads
  element: {es: Carga concentrada, en: Point load}
  everyday: false
  help: {es: Un apoyo de viga o cercha sobre un muro por fila., en: One bearing of a beam or truss on a wall a row.}
  columns:
    id: *id
    wall: *wall
    level: *level
    contact: {es: Ancho de contacto, en: Contact width, unit: cm, range: [2, 190], example: "20", help: {es: Ancho del apoyo a lo largo del muro., en: Width of the bearing along the wall.}}
    spacing: {es: Separación, en: Spacing, unit: cm, range: [5, 4000], example: "150",
      help: {es: "De centro a centro con la carga vecina. Si es la única, el largo del muro.", en: "Centre to centre with the next load. If it is the only one, the wall's length."}}
    effectiveLength: {es: Largo efectivo, en: Effective length, unit: cm, range: [5, 4000], example: "80", help: {es: Largo de muro en que el cálculo reparte la carga., en: Length of wall over which the design spreads the load.}}

diaphragm:
  es: Diafragmas
  en: Diaphragms
  element: {es: Diafragma, en: Diaphragm}
  aliases: [Losas, Entrepisos, Slabs]
  everyday: false
  help: {es: Una losa o sobrelosa de concreto que transmite sismo por fila., en: One concrete slab or topping that carries earthquake forces a row.}
  columns:
    id: *id
    type: {es: Tipo, en: Type, example: sobrelosa compuesta,
      choices: {slab: {es: losa, en: slab}, composite: {es: sobrelosa compuesta, en: composite topping}, nonComposite: {es: sobrelosa no compuesta, en: non-composite topping}},
      help: {es: Una sobrelosa es compuesta si trabaja junto con el sistema prefabricado., en: A topping is composite if it acts together with the precast system.}}
    thickness: {es: Espesor, en: Thickness, unit: cm, range: [2, 45], example: "6", help: {es: De la losa o de la sobrelosa sola., en: Of the slab or of the topping alone.}}
    length: {es: Largo, en: Length, unit: m, range: [0.5, 150], example: "8", help: {es: "De la sección que resiste el cortante, sin sus huecos.", en: "Of the section that resists the shear, less its openings."}}
    concrete: &concrete {es: f'c, en: f'c, aliases: [Concreto, Concrete], unit: kg/cm2, range: [80, 700], example: "210", help: {es: Resistencia del concreto., en: Strength of the concrete.}}
    bars: {es: Refuerzo, en: Bars, aliases: [Malla, Varillas], kind: wall-bars, example: "#3 @ 30 cm", help: {es: "Refuerzo distribuido; el menor de las dos direcciones.", en: "Distributed steel; the lesser of the two directions."}}
    fy: &yield {es: fy, en: fy, unit: kg/cm2, range: [2000, 7000], example: "4200", help: {es: Esfuerzo de cedencia del acero., en: Yield stress of the steel.}}
    shear: &shear {es: Vu, en: Vu, unit: kg, range: [0, 10000000], optional: claim, topic: strength, example: "9000", help: {es: Cortante factorizado con sismo., en: Factored shear with earthquake.}}
    edgeStress: {es: Esfuerzo en viga de borde, en: Edge beam stress, unit: kg/cm2, range: [0, 700], optional: detail, topic: strength, example: "25",
      help: {es: Mayor compresión en sus vigas de borde., en: Largest compression in its edge beams.}}
    edgeConfined: {es: Viga de borde confinada, en: Edge beam confined, kind: yes-no, optional: claim, example: "no",
      help: {es: "Si lleva los aros de 8.6.5(f)iii.", en: "Whether it has the hoops of 8.6.5(f)iii."}}

constructionJoint:
  es: Juntas de construcción
  en: Construction joints
  element: {es: Junta de construcción, en: Construction joint}
  everyday: false
  help: {es: Una junta de colado de un elemento de concreto que resiste sismo por fila., en: One pour joint of a concrete member that resists earthquake a row.}
  columns:
    id: *id
    roughness: {es: Rugosidad, en: Roughness, unit: cm, range: [0, 3], example: "0,5", help: {es: De la superficie antes de colar., en: Of the surface before the pour.}}
    friction: {es: Coeficiente de fricción, en: Friction coefficient, range: [0.3, 1.5], example: "1", help: {es: "μ, según ACI 318.", en: "μ, from ACI 318."}}
    bars: {es: Varillas, en: Bars, kind: bars, example: "8 #4", help: {es: "Todas las que cruzan la junta y resisten cortante-fricción. Si no hay, un guion.", en: "All that cross the joint and act in shear friction. If there are none, a dash."}}
    fy: *yield
    angle: {es: Ángulo, en: Angle, unit: "°", range: [1, 90], example: "90", help: {es: "Entre las varillas y la junta; 90 si son perpendiculares.", en: "Between the bars and the joint; 90 if they are perpendicular."}}
    axial: {es: Pj, en: Pj, unit: kg, range: [-10000000, 10000000], example: "5000", help: {es: Compresión que actúa junto con el cortante; la tracción es negativa., en: Compression that acts with the shear; tension is negative.}}
    shear: *shear

frameMember:
  es: Elementos de marco
  en: Frame members
  element: {es: Elemento de marco, en: Frame member}
  aliases: [Marcos, Frames]
  everyday: false
  topic: strength
  help: {es: "Vigas de concreto de ductilidad local óptima, columnas de estructuras tipo marco y columnas de ductilidad óptima de las duales.",
         en: "Concrete beams of optimal local ductility, columns of frame structures, and columns of optimal ductility in dual ones."}
  columns:
    id: *id
    type: {es: Tipo, en: Type, example: viga, choices: {beam: {es: viga, en: beam}, column: {es: columna, en: column}}, help: {es: Viga o columna., en: Beam or column.}}
    length: {es: Longitud libre, en: Clear length, unit: m, range: [0.2, 19], example: "4",
      help: {es: "Entre caras de apoyo. En una columna corta, solo el tramo que los muros dejan libre.", en: "Between the faces of the supports. In a short column, only the part that the walls leave free."}}
    depth: {es: Altura efectiva, en: Effective depth, aliases: [d], unit: cm, range: [10, 250], example: "40", help: {es: Solo en vigas., en: For beams only.}}
    firstMoment: {es: Mpr1, en: Mpr1, unit: kgm, range: [0, 100000000], example: "9000",
      help: {es: "Capacidad probable en un extremo, con 1,25 fy y sin φ, en el sentido del sismo que da la mayor suma.", en: "Probable strength at one end, with 1.25 fy and no φ, in the sense of sway that gives the larger sum."}}
    secondMoment: {es: Mpr2, en: Mpr2, unit: kgm, range: [0, 100000000], example: "5400", help: {es: "La del otro extremo, en doble curvatura.", en: "That of the other end, in double curvature."}}
    gravityShear: {es: Vug, en: Vug, unit: kg, range: [0, 10000000], example: "3000", help: {es: "Solo en vigas: cortante factorizado por gravedad y empujes a d/2.", en: "For beams only: factored shear from gravity and pressures at d/2."}}
    shear: {es: Vu, en: Vu, unit: kg, range: [0, 10000000], example: "5500", help: {es: Cortante factorizado que da el análisis., en: Factored shear from the analysis.}}
    designShear: {es: Cortante de diseño, en: Design shear, unit: kg, range: [0, 10000000], example: "7500", help: {es: Cortante para el que se diseñaron los aros., en: The shear that the hoops were designed for.}}
    concreteShear: {es: Vc, en: Vc, unit: kg, range: [0, 10000000], optional: detail, example: "0", help: {es: Cortante que el diseño asigna al concreto., en: The shear that the design gives to the concrete.}}
    section: {es: Sección, en: Section, kind: section, unit: cm, range: [10, 95], example: 25x45, help: {es: "b x h. Solo si Vc no es 0.", en: "b x h. Only if Vc is not 0."}}
    concrete: *concrete
    axial: {es: Pu, en: Pu, unit: kg, range: [0, 10000000], example: "0", help: {es: Menor compresión factorizada con sismo. Solo si Vc no es 0., en: Least factored compression with earthquake. Only if Vc is not 0.}}
