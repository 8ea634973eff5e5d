# What this pack does about every numbered article of the excerpt, 8.6.5 to 9.5.7.
- article: "8.6.5"
  status: unavailable
  es: "Si hay muros de concreto, verifique sus elementos de borde. El extracto empieza a mitad del artículo y remite a otros que no trae."
  en: "If there are concrete walls, check their boundary elements. The excerpt starts midway through the article and refers to others that it lacks."
- article: "8.7"
  status: informative
  es: "Título de los requisitos de cortante del concreto."
  en: "Heading of the shear requirements for concrete."
- article: "8.7.1"
  status: automated
  rules: [frame-beam-shear, frame-column-shear, frame-concrete-shear]
  es: "Cortante por capacidad en vigas y columnas de marcos de concreto."
  en: "Capacity shear in the beams and columns of concrete frames."
- article: "8.7.1(d)"
  status: unavailable
  es: "Compruebe que los aros de cortante son de confinamiento según 8.2 a 8.4, que el extracto no trae."
  en: "Check that the shear hoops are confining hoops as in 8.2 to 8.4, which the excerpt lacks."
  concerns: {frameMember: {}}
- article: "8.7.1(e)"
  status: unavailable
  es: "Si un muro de media altura acorta una columna de concreto, diséñela según 8.3.4(j), que el extracto no trae."
  en: "If a part-height wall shortens a concrete column, design it to 8.3.4(j), which the excerpt lacks."
- article: "8.7.2"
  status: unavailable
  es: "Si hay muros de concreto, verifique su cortante. En el extracto faltan la ecuación (8-10) y las raíces de los topes."
  en: "If there are concrete walls, check their shear. The excerpt lacks equation (8-10) and the roots of the caps."
- article: "8.7.3"
  status: automated
  rules: [diaphragm-thickness, diaphragm-shear, topping-shear, diaphragm-shear-cap, diaphragm-edge-stress]
  es: "Espesor y cortante de las losas y sobrelosas que son diafragmas."
  en: "Thickness and shear of the slabs and toppings that are diaphragms."
- article: "8.7.3(a)"
  status: checklist
  es: "Compruebe que las conexiones de la sobrelosa llevan el sismo hasta los elementos que lo resisten."
  en: "Check that the connections of the topping take the earthquake to the members that resist it."
  concerns: {diaphragm: {}}
- article: "8.7.3(f)"
  status: unavailable
  es: "Compruebe el anclaje del refuerzo del diafragma en las vigas de borde según 8.5, que el extracto no trae."
  en: "Check the anchorage of the diaphragm steel in the edge beams against 8.5, which the excerpt lacks."
  concerns: {diaphragm: {}}
- article: "8.7.3(g)"
  status: automated
  rules: [diaphragm-edge-stress]
  es: "Vigas de borde de los diafragmas."
  en: "Edge beams of diaphragms."
  checklist:
    es: "Compruebe que las vigas de borde resisten su carga axial, su flexión y la fuerza de cuerda del diafragma."
    en: "Check that the edge beams resist their axial load, their bending and the chord force of the diaphragm."
  concerns: {diaphragm: {}}
- article: "8.8"
  status: checklist
  es: "Si hay vigas de acople entre muros, diséñelas con ductilidad local óptima según ACI 318-08."
  en: "If there are coupling beams between walls, design them for optimal local ductility to ACI 318-08."
- article: "8.9"
  status: automated
  rules: [construction-joint-shear, construction-joint-roughness]
  es: "Cortante directo y rugosidad de las juntas de construcción."
  en: "Direct shear and roughness of construction joints."
  checklist:
    es: "Limpie las juntas de construcción antes de colar, y tome su coeficiente de fricción de ACI 318."
    en: "Clean construction joints before the pour, and take their friction coefficient from ACI 318."
- article: "8.10"
  status: checklist
  es: "Compruebe el diseño y los detalles sísmicos de las fundaciones con ACI 318-08."
  en: "Check the seismic design and detailing of the foundations against ACI 318-08."
- article: "9"
  status: unavailable
  es: "Verifique aparte lo que el capítulo pida después de 9.5.7, donde termina el extracto. Plomada no verifica la resistencia de los muros a cargas perpendiculares, el aplastamiento ni el diseño de la mampostería confinada."
  en: "Check separately whatever the chapter asks after 9.5.7, where the excerpt ends. Plomada does not check the strength of walls under loads across them, bearing or the design of confined masonry."
- article: "9.1"
  status: informative
  es: "Título de las generalidades."
  en: "Heading of the general articles."
- article: "9.1.1"
  status: unavailable
  es: "Compruebe los materiales y la construcción con el anexo A y con TMS 402-08, que el extracto no trae."
  en: "Check materials and construction against annex A and TMS 402-08, which the excerpt lacks."
- article: "9.1.2"
  status: checklist
  es: "Compruebe que el análisis incluye las deformaciones por cortante y por flexión."
  en: "Check that the analysis includes both shear and bending deformation."
- article: "9.1.3"
  status: checklist
  es: "Compruebe que la memoria de cálculo usa el método de resistencia."
  en: "Check that the calculations use strength design."
- article: "9.2"
  status: informative
  es: "Título del diseño general."
  en: "Heading of the general design articles."
- article: "9.2.1"
  status: unavailable
  es: "Compruebe las cargas y sus combinaciones con el capítulo 6, que el extracto no trae."
  en: "Check the loads and their combinations against chapter 6, which the excerpt lacks."
- article: "9.2.2"
  status: automated
  rules: [cell-size]
  es: "Celdas que alojan el refuerzo."
  en: "Cells that hold the steel."
  checklist:
    es: "Compruebe en obra que las hiladas son horizontales y las celdas quedan alineadas."
    en: "Check on site that the courses are level and the cells line up."
  concerns: {wall: {}, column: {}}
- article: "9.2.3"
  status: automated
  rules: [stack-bond-storeys]
  es: "Pisos admitidos con bloques en estiba."
  en: "Storeys allowed with stacked blocks."
  concerns: {wall: {}}
- article: "9.2.4"
  status: automated
  rules: [levelling-mortar]
  es: "Mortero de nivelación."
  en: "Levelling mortar."
  concerns: {wall: {}}
- article: "9.2.5"
  status: informative
  es: "Enumera qué puede dar soporte lateral a un paño, sin fijar límites."
  en: "Lists what may support a panel sideways, and sets no limit."
- article: "9.2.6"
  status: automated
  rules: [joint-thickness, joint-bar-cover]
  es: "Espesor de las sisas y recubrimiento de su refuerzo."
  en: "Thickness of the joints and cover of their steel."
  concerns: {wall: {}}
- article: "9.2.7"
  status: automated
  rules: [pipe-diameter, pipe-spacing, pipe-cover, pipe-bar-gap, pipe-allowed]
  es: "Tuberías y ductos embebidos."
  en: "Embedded pipes and ducts."
  checklist:
    es: "Compruebe que ninguna tubería embebida debilita mucho la mampostería ni su protección contra el fuego."
    en: "Check that no embedded pipe much weakens the masonry or its fire protection."
  concerns: {wall: {}, column: {}, beam: {}}
- article: "9.3"
  status: informative
  es: "Título de los requisitos especiales."
  en: "Heading of the special requirements."
- article: "9.3.1"
  status: automated
  rules: [vertical-spacing, vertical-bar-size, end-bars, opening-side-bars]
  es: "Refuerzo vertical de los muros."
  en: "Vertical steel of walls."
  concerns: {wall: {}}
- article: "9.3.2"
  status: automated
  rules: [horizontal-spacing, horizontal-bar-size, top-bars, base-bars, opening-top-bars, opening-bottom-bars, opening-bar-extension]
  es: "Refuerzo horizontal de los muros."
  en: "Horizontal steel of walls."
  concerns: {wall: {}}
- article: "9.3.3"
  status: informative
  es: "Título; sus incisos siguen."
  en: "Heading; its clauses follow."
- article: "9.3.3(a)"
  status: automated
  rules: [column-hoop-spacing, tie-column-hoop-spacing, column-hoop-hook]
  es: "Aros de las columnas."
  en: "Hoops of columns."
- article: "9.3.3(b)"
  status: automated
  rules: [shear-wall-vertical-spacing, shear-wall-horizontal-spacing, shear-wall-hook, smooth-bars]
  es: "Refuerzo de los muros de corte."
  en: "Steel of shear walls."
  checklist:
    es: "Compruebe que la extensión de cada gancho del refuerzo de cortante queda dentro de la sisa."
    en: "Check that the extension of each hook of the shear steel lies within the bed joint."
  concerns: {wall: {}}
- article: "9.3.3(c)"
  status: automated
  rules: [total-ratio, vertical-ratio, horizontal-ratio, stack-bond-ratio, stack-bond-spacing, vertical-bar-size, horizontal-bar-size, ladder-area, continuous-steel, wall-largest-bar, wall-bars-per-cell]
  es: "Cuantías, tamaños y continuidad del refuerzo de los muros."
  en: "Ratios, sizes and continuity of wall steel."
  checklist:
    es: "Compruebe cuántas varillas comparten celda en los extremos y junto a los buques."
    en: "Check how many bars share a cell at the ends and beside the openings."
  concerns: {wall: {}}
- article: "9.3.3(d)"
  status: unavailable
  es: "Compruebe que f'm se midió según el anexo A, que el extracto no trae."
  en: "Check that f'm was measured as in annex A, which the excerpt lacks."
  concerns: {wall: {}, column: {}, beam: {}}
- article: "9.3.3(e)"
  status: automated
  rules: [axial-strength, effective-flange]
  es: "El espesor efectivo es el total."
  en: "The effective thickness is the whole."
- article: "9.3.3(f)"
  status: automated
  rules: [axial-strength]
  es: "Altura efectiva."
  en: "Effective height."
  checklist:
    es: "Marque en «Libre arriba» todo muro o columna sin soporte superior: su altura efectiva es el doble."
    en: "Mark under «Free at the top» every wall or column with no top support: its effective height is double."
  concerns: {wall: {}, column: {}}
- article: "9.3.3(g)"
  status: automated
  rules: [effective-flange, wall-shear-strength]
  es: "Alas de los muros que se cruzan."
  en: "Flanges of intersecting walls."
  checklist:
    es: "Compruebe que las alas se unen al alma con bloques traslapados, anclajes o refuerzo y relleno continuos, capaces de pasar el cortante vertical."
    en: "Check that flanges join the web by overlapping blocks, anchors or continuous steel and grout that can carry the vertical shear."
  concerns: {wall: {}}
- article: "9.3.3(h)"
  status: automated
  rules: [point-load-length]
  es: "Reparto de las cargas concentradas."
  en: "Spread of point loads."
  concerns: {wall: {}}
- article: "9.3.3(i)"
  status: automated
  rules: [beam-deflection, lintel-bearing]
  es: "Deflexión de las vigas y apoyo de los cargadores."
  en: "Deflection of beams and bearing of lintels."
  checklist:
    es: "Compruebe el mismo límite de deflexión en las vigas de concreto o acero que soportan mampostería ornamental o sin reforzar."
    en: "Check the same deflection limit in concrete or steel beams that carry ornamental or unreinforced masonry."
  concerns: {wall: {type: [plain, nonBearing]}, beam: {}}
- article: "9.3.3(j)"
  status: automated
  rules: [wall-anchorage]
  es: "Anclaje de los muros a entrepisos y techos."
  en: "Anchorage of walls to floors and roofs."
  concerns: {wall: {}}
- article: "9.3.4"
  status: automated
  rules: [elastic-modulus, shear-modulus, inertia-factor, flexural-strength]
  es: "Módulos y rigideces para el análisis."
  en: "Moduli and stiffnesses for the analysis."
  concerns: {wall: {}, column: {}, beam: {}}
- article: "9.3.5"
  status: informative
  es: "Título; sus incisos siguen."
  en: "Heading; its clauses follow."
- article: "9.3.5(a)"
  status: automated
  rules: [steel-grade]
  es: "Aceros admitidos según la ductilidad."
  en: "Steels allowed by ductility."
  concerns: {wall: {}, column: {}, beam: {}}
- article: "9.3.5(b)"
  status: automated
  rules: [smooth-bars]
  es: "Uso de varillas lisas."
  en: "Use of smooth bars."
  concerns: {wall: {}, column: {}, beam: {}}
- article: "9.3.5(c)"
  status: automated
  rules: [bar-clear-spacing, room-in-cell, bar-to-block]
  es: "Distancias libres entre varillas y hasta el bloque."
  en: "Clear distances between bars and to the block."
  concerns: {wall: {}, column: {}, beam: {}}
- article: "9.3.5(d)"
  status: automated
  rules: [development-length, hook-lead]
  es: "Anclaje del refuerzo de flexión."
  en: "Anchorage of flexural steel."
  checklist:
    es: "Compruebe en los planos que toda varilla se ancla a ambos lados de cada sección crítica."
    en: "Check on the drawings that every bar is anchored on both sides of each critical section."
  concerns: {wall: {}, column: {}, beam: {}}
- article: "9.3.5(e)"
  status: automated
  rules: [shear-hoop-hook, shear-wall-hook]
  es: "Anclaje del refuerzo de cortante."
  en: "Anchorage of shear steel."
  concerns: {wall: {}, column: {}, beam: {}}
- article: "9.3.5(f)"
  status: automated
  rules: [column-has-bars, column-hoop-spacing, column-hoop-size, tie-column-hoop-size, column-held-bars, column-steel-depth]
  es: "Confinamiento de las varillas de las columnas."
  en: "Confinement of column bars."
  checklist:
    es: "Compruebe que los aros son cerrados y que sus esquinas o los amarres sostienen las varillas."
    en: "Check that the hoops are closed and that their corners or the cross-ties hold the bars."
  concerns: {column: {}}
- article: "9.3.5(g)"
  status: automated
  rules: [effective-width]
  es: "Ancho efectivo ante cargas perpendiculares."
  en: "Effective width under loads across the wall."
  concerns: {wall: {}}
- article: "9.4"
  status: informative
  es: "Título del diseño por resistencia."
  en: "Heading of strength design."
- article: "9.4.1"
  status: informative
  es: "Remite a las combinaciones del capítulo 6, como 9.2.1."
  en: "Refers to the combinations of chapter 6, as 9.2.1 does."
- article: "9.4.2"
  status: automated
  rules: [axial-strength, flexural-strength, wall-shear-strength, shear-strength, development-length, lap-length]
  es: "Factores de reducción por clase de mampostería. El de aplastamiento no se usa, porque el extracto no da esa resistencia."
  en: "Reduction factors by masonry class. That for bearing is not used, since the excerpt does not give that strength."
- article: "9.4.3"
  status: informative
  es: "Título; sus incisos siguen."
  en: "Heading; its clauses follow."
- article: "9.4.3(a)"
  status: automated
  rules: [column-largest-bar, column-bars-per-cell, wall-largest-bar, wall-bars-per-cell]
  es: "Varilla máxima y varillas por celda. En los muros se informa bajo 9.3.3(c)."
  en: "Largest bar and bars in a cell. For walls it is reported under 9.3.3(c)."
  concerns: {wall: {}, column: {}}
- article: "9.4.3(b)"
  status: automated
  rules: [column-clear-spacing, vertical-bar-cover]
  es: "Separación y recubrimiento de las varillas."
  en: "Spacing and cover of the bars."
  checklist:
    es: "Compruebe en obra que se rellenan todas las celdas con varilla, y por completo las columnas y las vigas."
    en: "Check on site that every cell with a bar is grouted, and columns and beams wholly."
  concerns: {wall: {}, column: {}, beam: {}}
- article: "9.4.3(c)"
  status: automated
  rules: [hook-extension, hook-lead]
  es: "Ganchos estándar."
  en: "Standard hooks."
  concerns: {wall: {}, column: {}, beam: {}}
- article: "9.4.3(d)"
  status: automated
  rules: [bend-diameter]
  es: "Diámetros de doblez."
  en: "Bend diameters."
  concerns: {wall: {}, column: {}, beam: {}}
- article: "9.4.3(e)"
  status: automated
  rules: [development-length]
  es: "Longitud de desarrollo."
  en: "Development length."
  concerns: {wall: {}, column: {}, beam: {}}
- article: "9.4.3(f)"
  status: automated
  rules: [lap-length, lap-embedded, splice-capacity]
  es: "Traslapos y otros empalmes."
  en: "Laps and other splices."
  concerns: {wall: {}, column: {}, beam: {}}
- article: "9.5"
  status: informative
  es: "Título del diseño de vigas, pilares y columnas."
  en: "Heading of the design of beams, piers and columns."
- article: "9.5.1"
  status: automated
  rules: [axial-strength, flexural-strength, wall-shear-strength, shear-strength, maximum-steel, beam-maximum-steel]
  es: "Tope de f'm en los cálculos."
  en: "Cap on f'm in the calculations."
- article: "9.5.2"
  status: automated
  rules: [flexural-strength, maximum-steel, beam-maximum-steel]
  es: "Suposiciones del cálculo de secciones."
  en: "Assumptions for working out sections."
  checklist:
    es: "Compruebe que el análisis reparte las fuerzas según la rigidez de cada elemento, sin omitir ninguno."
    en: "Check that the analysis shares the forces by the stiffness of each member, leaving none out."
  concerns: {wall: {}, column: {}, beam: {}}
- article: "9.5.3"
  status: automated
  rules: [maximum-steel, beam-maximum-steel]
  es: "Acero máximo por flexión."
  en: "Most flexural steel."
  concerns: {wall: {}, column: {}, beam: {}}
- article: "9.5.4"
  status: informative
  es: "Remite a las combinaciones del capítulo 6, como 9.2.1."
  en: "Refers to the combinations of chapter 6, as 9.2.1 does."
- article: "9.5.5"
  status: automated
  rules: [axial-strength, flexural-strength, wall-shear-strength, shear-strength]
  es: "La resistencia de diseño es la nominal por φ."
  en: "Design strength is nominal strength times φ."
- article: "9.5.6"
  status: automated
  rules: [axial-strength, axial-tension, flexural-strength]
  es: "Resistencia a carga axial y a flexión."
  en: "Strength under axial load and bending."
  checklist:
    es: "Verifique aparte la flexión de cada columna en su otra dirección."
    en: "Check separately the bending of each column in its other direction."
  concerns: {column: {}}
- article: "9.5.7"
  status: automated
  rules: [wall-shear-strength, shear-strength]
  es: "Resistencia al cortante."
  en: "Shear strength."
  concerns: {wall: {}, column: {}, beam: {}}
