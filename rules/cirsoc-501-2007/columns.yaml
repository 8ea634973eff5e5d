project:
  columns:
    liveFactor: {es: f1, en: f1, range: [0, 1], optional: detail, example: "0,25",
      help: {es: Parte de la sobrecarga que actúa con el sismo. Solo si la hoja Cargas tiene sismo y sobrecarga., en: Share of the live load that acts with the earthquake. Only if the Loads sheet has both.}}
    snowFactor: {es: f2, en: f2, range: [0, 1], optional: detail, example: "0,2",
      help: {es: Parte de la nieve que actúa con el sismo. Solo si la hoja Cargas tiene sismo y nieve., en: Share of the snow that acts with the earthquake. Only if the Loads sheet has both.}}

unit:
  columns:
    largestHole: {es: Agujero mayor, en: Largest hole, unit: "%", range: [0, 60], optional: detail, example: "3",
      help: {es: "En un ladrillo perforado, área del agujero más grande sobre el área bruta.", en: "In a perforated brick, the area of the largest hole over the gross area."}}
    shell: {es: Pared mínima, en: Thinnest shell, unit: mm, range: [3, 200], optional: detail, example: "28",
      help: {es: "En un ladrillo perforado, espesor de su pared más delgada.", en: "In a perforated brick, the thickness of its thinnest shell."}}
    reused: {es: Reutilizado, en: Reused, kind: yes-no, optional: detail, example: "no", help: {es: Si proviene de una demolición., en: Whether it comes from a demolition.}}

specimen:
  columns:
    mortar: {es: Mortero, en: Mortar, to: mortar, optional: detail, example: MI,
      help: {es: "Mortero de la pila o el murete. Sin esta columna, el ensayo vale para todo muro de ese mampuesto.", en: "Mortar of the prism or wallette. Without this column, the test serves every wall of that unit."}}
    slenderness: {es: Esbeltez, en: Slenderness, range: [0.5, 15], optional: detail, example: "4",
      help: {es: "Altura sobre espesor de la pila. Sin esta columna, el resultado se toma como ya corregido.", en: "The prism's height over its thickness. Without this column, the result is taken as already corrected."}}
    age: {es: Edad, en: Age, unit: días, range: [1, 1000], optional: detail, example: "28",
      help: {es: "Edad de la pila o el murete. Sin esta columna, el resultado se toma como de 28 días.", en: "Age of the prism or wallette. Without this column, the result is taken as at 28 days."}}
    height: {es: Alto, en: Height, aliases: [Altura], unit: mm, range: [150, 1400], optional: detail, example: "500", help: {es: Altura de la pila., en: Height of the prism.}}
    courses: {es: Hiladas, en: Courses, kind: count, range: [1, 30], optional: detail, example: "5", help: {es: Mampuestos superpuestos en la pila., en: Units stacked in the prism.}}
    batch: {es: Partida, en: Batch, aliases: [Lote], kind: text, optional: detail, example: A, help: {es: Grupo de la provisión del que salieron los mampuestos., en: The group of the supply that the units came from.}}

wall:
  columns:
    fm: {note: {es: "f'm se tomó sobre el área neta, como en CIRSOC 501.", en: "f'm was taken on the net area, as in CIRSOC 501."}}
    grouted: &grouted {es: Hormigonado, en: Grouted, unit: "%", range: [0, 100], optional: claim, everyday: false, example: "50",
      help: {es: Parte de los huecos que se llena con hormigón., en: Share of the cores that is filled with grout.}}
    groutStrength: &groutStrength {es: f'g, en: f'g, unit: MPa, range: [1, 70], optional: detail, example: "15",
      help: {es: Resistencia del hormigón de gravilla., en: Strength of the grout.}}
    groutCover: &groutCover {es: Distancia barra-mampuesto, en: Bar-to-unit distance, unit: mm, range: [0, 150], optional: detail, example: "20",
      help: {es: Menor distancia libre entre una barra y la pared interior del mampuesto., en: Least clear distance from a bar to the inner face of the unit.}}
    clearSpacing: {es: Separación libre, en: Clear spacing, unit: mm, range: [0, 600], optional: detail, example: "40",
      help: {es: "Entre las barras que van juntas, como las de 2Ø8 c/40.", en: "Between bars that go together, such as those of 2Ø8 c/40."}}
    jointCover: {es: Recubrimiento de junta, en: Joint bar cover, unit: mm, range: [2, 190], optional: detail, example: "20",
      help: {es: Mortero entre la armadura de junta y la cara del muro., en: Mortar between the joint bars and the wall's face.}}
    jointProtected: {es: Junta protegida, en: Joint bars protected, kind: yes-no, optional: detail, example: sí,
      help: {es: Si la armadura de junta está protegida contra la corrosión., en: Whether the joint bars are protected against corrosion.}}
    jointMortar: {es: Mortero de juntas armadas, en: Reinforced joint mortar, to: mortar, back: reinforcedJoints, optional: claim, everyday: false, example: ME,
      help: {es: "ID del mortero de las juntas con barras, si no es el del resto del muro.", en: "ID of the mortar of the joints with bars, if it is not that of the rest of the wall."}}
    overlap: {es: Traba, en: Bond overlap, unit: mm, range: [0, 400], optional: detail, example: "140",
      help: {es: Menor corrimiento de las juntas verticales entre hiladas., en: Least offset of the head joints from one course to the next.}}
    elasticModulus: {es: Em, en: Em, unit: MPa, range: [100, 40000], optional: detail, example: "1912",
      help: {es: "Módulo de elasticidad usado para cargas de larga duración, sobre el área neta.", en: "Modulus of elasticity used for long-term loads, on the net area."}}
    shearModulus: {es: Gm, en: Gm, unit: MPa, range: [20, 20000], optional: detail, example: "574", help: {es: Módulo de corte usado junto con Em., en: Shear modulus used together with Em.}}
    gyration: {es: Radio de giro, en: Radius of gyration, unit: mm, range: [10, 400], optional: claim, everyday: false, example: "70",
      help: {es: "De la sección neta. En blanco se usa el de la sección llena, que es menor.", en: "Of the net section. Left blank, that of the solid section is used, which is smaller."}}
    leastAxial: &leastAxial {es: Pu mín., en: Min. Pu, unit: kN, range: [-100000, 100000], optional: claim, everyday: false, topic: strength, example: "30",
      help: {es: "Menor compresión mayorada que acompaña a Mu o wu. Hace falta si la flexión cumple solo gracias a la compresión.", en: "Least factored compression that goes with Mu or wu. Needed if the bending holds only thanks to the compression."}}
    moment: {es: Mu, en: Mu, unit: kNm, range: [0, 1000000], optional: detail, topic: strength, example: "35",
      help: {es: "Momento mayorado en el plano del muro, sin sismo.", en: "Factored in-plane moment, without earthquake."}}
    pressure: {es: wu, en: wu, unit: kN/m2, range: [0, 200], optional: detail, topic: strength, example: "0,85",
      help: {es: "Presión mayorada perpendicular al muro, sin sismo.", en: "Factored pressure across the wall, without earthquake."}}
    servicePressure: {es: w, en: w, unit: kN/m2, range: [0, 200], optional: detail, topic: strength, example: "0,53",
      help: {es: Presión de servicio perpendicular al muro., en: Service pressure across the wall.}}
    eccentricity: {es: Excentricidad, en: Eccentricity, aliases: [eu], unit: mm, range: [0, 600], optional: detail, example: "42,5",
      help: {es: De la carga del piso o techo respecto del eje del muro., en: Of the floor or roof load from the wall's axis.}}
    floorAxial: {es: Puf, en: Puf, unit: kN, range: [0, 100000], optional: claim, everyday: false, topic: strength, example: "15",
      help: {es: "Parte de Pu que llega con excentricidad. En blanco, toda.", en: "The part of Pu that comes with the eccentricity. Left blank, all of it."}}
    spans: {es: Apoyado en, en: Supported by, optional: claim, everyday: false, example: vigas,
      choices: {floors: {es: vigas, en: floors, also: [losas, entrepisos, beams]}, columns: {es: columnas, en: columns, also: [muros, cross walls]}},
      help: {es: "Qué lo sostiene ante una presión. Con «columnas» la luz es la distancia entre soportes; en blanco, la altura.", en: "What holds it against a pressure. With «columns» the span is the support spacing; left blank, the height."}}
    effectiveDepth: {es: Altura útil, en: Effective depth, unit: mm, range: [20, 800], optional: claim, everyday: false, example: "120",
      help: {es: "Desde la cara comprimida del muro hasta las barras. De un par, cuenta una. En blanco, la mitad del espesor.", en: "From the wall's compressed face to the bars. Of a pair, one counts. Left blank, half the thickness."}}

column:
  columns:
    fm: &fm {es: f'm, en: f'm, unit: MPa, range: [0.3, 45], optional: claim, everyday: false, example: "2,25",
      help: {es: Resistencia de la mampostería adoptada en el cálculo., en: The masonry strength used in the design.}}
    grouted: *grouted
    groutStrength: *groutStrength
    groutCover: *groutCover
    clearSpacing: &clearSpacing {es: Separación libre, en: Clear spacing, unit: mm, range: [0, 600], optional: claim, everyday: false, example: "60",
      help: {es: "Menor distancia libre entre barras. En blanco, se deduce de la sección y el recubrimiento.", en: "Least clear distance between bars. Left blank, it follows from the section and the cover."}}
    barsPerCell: &barsPerCell {es: Barras por celda, en: Bars per cell, kind: count, range: [1, 20], optional: claim, everyday: false, example: "2",
      help: {es: "Cuántas barras lleva el hueco más armado. En blanco, se deduce.", en: "How many bars the fullest core holds. Left blank, it is worked out."}}
    barsPerFace: {es: Barras por cara, en: Bars per face, kind: count, range: [2, 20], optional: claim, everyday: false, example: "3",
      help: {es: "En cada cara traccionada o comprimida por Mu. En blanco, solo las dos de las esquinas.", en: "On each face that Mu pulls or presses. Left blank, only the two at the corners."}}
    unheldDistance: {es: Distancia a barra sostenida, en: Distance to a held bar, unit: mm, range: [0, 800], optional: detail, example: "140",
      help: {es: "Mayor distancia de una barra a otra tomada por un codo de estribo. Si todas lo están, 0.", en: "Largest distance from a bar to one held by a tie corner. If all are held, 0."}}
    hoopLap: {es: Empalme del estribo circular, en: Circular tie lap, unit: mm, range: [20, 1900], optional: detail, example: "300", help: {es: Solo en columnas circulares., en: Round columns only.}}
    endTie: {es: Primer estribo, en: End tie, unit: mm, range: [0, 900], optional: detail, example: "60",
      help: {es: "La mayor distancia de los estribos extremos a la fundación o losa, abajo, o a la armadura de la viga, arriba.", en: "The larger distance from the end ties to the footing or slab below, or to the beam's bars above."}}
    beamsAllRound: {es: Vigas en cuatro caras, en: Beams on four sides, kind: yes-no, optional: detail, example: "no", help: {es: Si llegan vigas o ménsulas desde cuatro direcciones., en: Whether beams or brackets meet it from four directions.}}
    topTie: {es: Último estribo, en: Top tie, unit: mm, range: [0, 900], optional: detail, example: "60",
      help: {es: "Con vigas en cuatro caras, del último estribo a la armadura inferior de la menos alta.", en: "With beams on four sides, from the last tie to the lowest bars of the shallowest."}}
    serviceAxial: {es: P, en: P, unit: kN, range: [0, 100000], optional: claim, everyday: false, topic: strength, example: "40", help: {es: Compresión de servicio., en: Service compression.}}
    leastAxial: *leastAxial
    moment: {es: Mu, en: Mu, unit: kNm, range: [0, 1000000], optional: detail, topic: strength, example: "12",
      help: {es: Momento mayorado que flexiona el segundo lado de la sección., en: Factored moment that bends the section's second side.}}
    shear: {es: Vu, en: Vu, unit: kN, range: [0, 100000], optional: detail, topic: strength, example: "8", help: {es: Corte mayorado paralelo al segundo lado., en: Factored shear along the second side.}}

beam:
  columns:
    moment: {es: Mu, en: Mu, unit: kNm, range: [0, 1000000], optional: detail, topic: strength, example: "9", help: {es: Mayor momento mayorado., en: Largest factored moment.}}
    shear: {es: Vu, en: Vu, unit: kN, range: [0, 100000], optional: detail, topic: strength, example: "14", help: {es: Mayor corte mayorado., en: Largest factored shear.}}
    axial: {es: Pu, en: Pu, unit: kN, range: [0, 100000], optional: detail, topic: strength, example: "0", help: {es: Compresión mayorada a lo largo de la viga., en: Factored compression along the beam.}}
    fm: *fm
    grouted: *grouted
    groutStrength: *groutStrength
    groutCover: *groutCover
    clearSpacing: *clearSpacing
    barsPerCell: *barsPerCell
    firstStirrup: {es: Primer estribo, en: First stirrup, unit: mm, range: [0, 900], optional: detail, example: "50", help: {es: Distancia desde el extremo de la viga., en: Distance from the beam's end.}}
    carriesPlain: {es: Sostiene mampostería simple, en: Carries plain masonry, kind: yes-no, optional: detail, example: sí, help: {es: Si es apoyo vertical de mampostería sin armar., en: Whether unreinforced masonry bears on it.}}
    deflection: {es: Flecha, en: Deflection, unit: mm, range: [0, 200], optional: detail, example: "3", help: {es: Deformación calculada bajo cargas de servicio., en: Calculated deflection under service loads.}}

load:
  es: Cargas
  en: Loads
  element: {es: Carga, en: Load}
  everyday: false
  optional: false
  topic: strength
  help: {es: "Solicitaciones sin mayorar, una fila por elemento y acción, para que Plomada las combine. Cada fila de viento o sismo es un caso aparte.",
         en: "Unfactored forces, one row for each member and action, for Plomada to combine. Each wind or earthquake row is a case of its own."}
  columns:
    member: &member {es: Elemento, en: Member, aliases: [Muro, Wall, Element], to: [wall, column, beam], example: M1, help: {es: "ID de un muro, una columna o una viga.", en: "ID of a wall, a column or a beam."}}
    level: &level {es: Nivel, en: Level, to: level, optional: claim, example: PB, help: {es: Solo si la marca del muro se repite., en: Only where the wall's mark repeats.}}
    action:
      es: Acción
      en: Action
      aliases: [Estado, Carga, Tipo, Load, Type]
      example: D
      help: {es: "D permanente, L sobrecarga, Lr de cubierta, S nieve, R lluvia, W viento, F fluidos, H suelo, T deformación impuesta, E sismo horizontal.",
             en: "D dead, L live, Lr roof live, S snow, R rain, W wind, F fluids, H soil, T imposed strain, E horizontal earthquake."}
      choices: {D: {also: [permanente, dead]}, L: {also: [sobrecarga, live]}, Lr: {}, S: {also: [nieve, snow]}, R: {also: [lluvia, rain]}, W: {also: [viento, wind]},
                F: {}, H: {}, T: {}, E: {also: [EH, sismo, earthquake]}}
    axial: {es: P, en: P, unit: kN, range: [-100000, 100000], example: "60", help: {es: Esfuerzo axial; la compresión es positiva., en: Axial force; compression is positive.}}
    shear: {es: V, en: V, unit: kN, range: [-100000, 100000], example: "0", help: {es: "Corte; en un muro, en su plano.", en: "Shear; in a wall, in its plane."}}
    moment: {es: M, en: M, unit: kNm, range: [-1000000, 1000000], optional: detail, example: "0", help: {es: "Momento; en un muro, en su plano.", en: "Moment; in a wall, in its plane."}}
    pressure: {es: w, en: w, unit: kN/m2, range: [-200, 200], optional: detail, example: "0", help: {es: Presión perpendicular a un muro., en: Pressure across a wall.}}
    floorAxial: {es: Pf, en: Pf, unit: kN, range: [-100000, 100000], optional: detail, example: "20",
      help: {es: "Parte de P que llega a un muro con excentricidad. Sin esta columna, toda.", en: "The part of P that reaches a wall with the eccentricity. Without this column, all of it."}}

detail:
  es: Detalles de armado
  en: Bar details
  aliases: [Detalles, Details]
  element: {es: Detalle, en: Detail}
  everyday: false
  help: {es: "Un gancho, anclaje, empalme o paquete de barras por fila. Complete las columnas que pide su tipo.", en: "One hook, anchorage, splice or bundle a row. Fill in the columns that its type calls for."}
  columns:
    id: {es: ID, en: ID, example: D1, help: &idHelp {es: Un nombre corto para esta fila., en: A short name for this row.}}
    member: *member
    level: *level
    type:
      es: Tipo
      en: Type
      example: anclaje
      help: {es: Qué detalle es., en: Which detail it is.}
      choices:
        anchorage: {es: anclaje, en: anchorage}
        wallEnd: {es: extremo de muro, en: wall end}
        wallCorner: {es: encuentro de muros, en: wall intersection}
        stirrup: {es: estribo abierto, en: open stirrup}
        tie: {es: estribo cerrado, en: closed tie}
        lap: {es: empalme, en: lap, also: [yuxtaposición]}
        coupled: {es: empalme soldado o mecánico, en: welded or mechanical splice, also: [soldado, mecánico, welded, mechanical]}
        bundle: {es: paquete, en: bundle}
    diameter: {es: Diámetro, en: Diameter, aliases: [db], unit: mm, range: [3, 50], example: "12", help: {es: De la barra., en: Of the bar.}}
    hook: {es: Gancho, en: Hook, example: "90", choices: {none: {es: sin gancho, en: none, also: [recto, "no", straight, "0"]}, "90": {}, "135": {}, "180": {}},
      help: {es: "Ángulo del gancho, en grados.", en: "Angle of the hook, in degrees."}}
    extension: {es: Prolongación, en: Extension, unit: mm, range: [0, 1500], example: "150", help: {es: Tramo recto después del gancho., en: Straight length after the hook.}}
    bend: {es: Mandril, en: Bend diameter, unit: mm, range: [5, 600], example: "72", help: {es: Diámetro del mandril de doblado., en: Diameter of the bending pin.}}
    length: {es: Longitud, en: Length, unit: mm, range: [0, 9000], example: "1900",
      help: {es: "La embebida de un anclaje, la de un empalme, o la distancia entre cortes de un paquete.", en: "The embedded length of an anchorage, the length of a lap, or the distance between a bundle's cut-offs."}}
    clearSpacing: {es: Separación libre, en: Clear spacing, unit: mm, range: [0, 3000], example: "80", help: {es: Hasta la barra o el empalme vecino., en: To the next bar or splice.}}
    inCompression: {es: Comprimida, en: In compression, kind: yes-no, example: "no",
      help: {es: "Si la barra anclada trabaja comprimida, y su gancho no cuenta. Hace falta si el anclaje depende del gancho.", en: "Whether the anchored bar works in compression, so that its hook does not count. Needed if the anchorage relies on the hook."}}
    count: {es: Barras, en: Bars, kind: count, range: [2, 12], example: "2", help: {es: Barras del paquete., en: Bars in the bundle.}}
    cutInSpan: {es: Corte en el tramo, en: Cut within the span, kind: yes-no, example: "no", help: {es: Si alguna barra del paquete termina dentro de la luz., en: Whether a bar of the bundle ends within the span.}}
    developed: {es: Tensión desarrollada, en: Stress developed, unit: MPa, range: [50, 1000], example: "530", help: {es: La que resiste un empalme soldado o mecánico., en: What a welded or mechanical splice can take.}}

intersection:
  es: Encuentros
  en: Intersections
  aliases: [Intersecciones]
  element: {es: Encuentro, en: Intersection}
  everyday: false
  help: {es: Un encuentro de dos muros por fila. Complete las columnas que pide su unión., en: One meeting of two walls a row. Fill in the columns that its connection calls for.}
  columns:
    id: {es: ID, en: ID, example: E1, help: *idHelp}
    wall: {es: Muro, en: Wall, to: wall, example: M1, help: {es: El muro considerado., en: The wall under consideration.}}
    crossWall: {es: Muro transversal, en: Cross wall, to: wall, back: crossings, example: M2, help: {es: El que lo cruza., en: The one that meets it.}}
    level: *level
    connection:
      es: Unión
      en: Connection
      example: trabada
      help: {es: Cómo se unen., en: How they are joined.}
      choices: {bonded: {es: trabada, en: bonded}, connectors: {es: conectores, en: connectors}, beams: {es: vigas, en: bond beams},
                tieColumn: {es: columna de encadenado, en: tie column}, free: {es: sin transferencia, en: no transfer}}
    interlocked: {es: Mampuestos trabados, en: Units interlocked, unit: "%", range: [0, 100], example: "50", help: {es: En una unión trabada., en: In a bonded connection.}}
    connectorThickness: {es: Espesor del conector, en: Connector thickness, unit: mm, range: [1, 40], example: "6,5", help: {es: De la planchuela., en: Of the strap.}}
    connectorWidth: {es: Ancho del conector, en: Connector width, unit: mm, range: [5, 200], example: "38", help: {es: De la planchuela., en: Of the strap.}}
    connectorBend: {es: Doblez del conector, en: Connector bend, unit: mm, range: [0, 400], example: "50", help: {es: Largo de cada extremo doblado a 90°., en: Length of each end bent at 90°.}}
    spacing: {es: Separación, en: Spacing, unit: m, range: [0.1, 9], example: "1,2", help: {es: Distancia vertical entre conectores o vigas., en: Vertical distance between connectors or bond beams.}}
    bars: {es: Armadura, en: Bars, kind: bars, example: 4Ø6, help: {es: De las vigas que se cruzan., en: Of the bond beams that cross.}}
    steel: {es: Acero ADN 420, en: ADN 420 steel, kind: yes-no, example: sí, help: {es: Si las vigas que se cruzan son de ese acero., en: Whether the bond beams that cross are of that steel.}}
    flange: {es: Ala considerada, en: Flange counted, unit: mm, range: [0, 9000], optional: detail, example: "900",
      help: {es: Ancho del muro transversal que el cálculo cuenta a un lado del alma., en: Width of the cross wall that the design counts on one side of the web.}}
    flangeAvailable: {es: Ala real, en: Flange available, unit: mm, range: [0, 90000], optional: detail, example: "2000", help: {es: Ancho que hay de ese lado., en: The width that there is on that side.}}
