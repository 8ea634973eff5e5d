# Every numbered article of chapters 1 to 9, in its order.

- article: "1.0"
  status: informative
  es: Símbolos del capítulo.
  en: The chapter's symbols.
- article: "1.1"
  status: automated
  rules: [seismic-zone]
  es: Rige en las zonas 1 a 4, junto con CIRSOC 501.
  en: It applies in zones 1 to 4, together with CIRSOC 501.
  checklist:
    es: Comprobar la zona, el grupo y los demás requisitos de la Parte I, que Plomada no incluye.
    en: Check the zone, the group and the other requirements of Parte I, which Plomada does not include.
- article: "1.2"
  status: automated
  rules: [confined-wall-shear, reinforced-wall-shear, reinforced-wall-flexure]
  es: La resistencia de diseño debe alcanzar la solicitación última.
  en: The design strength must reach the ultimate demand.
- article: "1.3"
  status: automated
  rules: [confined-wall-shear, tie-beam-tension, tie-column-tension, tie-column-shear, unconfined-wall-flexure, reinforced-wall-flexure,
          panel-bending]
  es: Factores φ de la Tabla 1.1.
  en: The φ factors of Tabla 1.1.
- article: "1.4"
  status: informative
  es: Título de las combinaciones.
  en: Heading of the combinations.
- article: 1.4.1
  status: automated
  rules: [confined-wall-shear, reinforced-wall-shear, reinforced-wall-flexure, unconfined-wall-flexure]
  es: Combinación con sismo, armada desde la hoja Cargas.
  en: The combination with earthquake, built from the Loads sheet.
  checklist:
    es: Comprobar que f1 y f2 son los de la Parte I, y que los esfuerzos dados ya combinados son los más desfavorables.
    en: Check that f1 and f2 are those of Parte I, and that forces given already combined are the worst.
- article: 1.4.2
  status: automated
  rules: [confined-wall-shear, reinforced-wall-shear, reinforced-wall-flexure, unconfined-wall-flexure]
  es: Efectos horizontal y vertical del sismo.
  en: Horizontal and vertical effects of the earthquake.
  checklist:
    es: Revisar las fuerzas sísmicas, Ca y γr con la Parte I. Plomada no los calcula.
    en: Review the seismic forces, Ca and γr against Parte I. Plomada does not work them out.
- article: 1.4.3
  status: informative
  es: Remite a las combinaciones sin sismo, que verifican las reglas de CIRSOC 501.
  en: It refers to the combinations without earthquake, which the rules of CIRSOC 501 check.
- article: 1.4.4
  status: informative
  es: Viento y sismo no se suman, y Plomada no los suma.
  en: Wind and earthquake are not added, and Plomada does not add them.
- article: 1.4.5
  status: checklist
  es: Comprobar que el sismo se aplicó por separado en cada dirección.
  en: Check that the earthquake was applied separately in each direction.
- article: "1.5"
  status: automated
  rules: [stiffness-flange-width, cracked-stiffness]
  es: Ancho de ala y agrietamiento en la rigidez de los muros.
  en: Flange width and cracking in the walls' stiffness.
  checklist:
    es: Comprobar que la rigidez incluye flexión y corte o, con bielas, que su ancho es un décimo de su largo.
    en: Check that the stiffness includes bending and shear or, with struts, that their width is a tenth of their length.
  concerns: {wall: {}}
- article: "1.6"
  status: checklist
  es: Si se redistribuyó el corte, comprobar que los muros son encadenados armados o reforzados y que se siguió la Parte I.
  en: If shear was redistributed, check that the walls are confined reinforced or reinforced, and that Parte I was followed.
  concerns: {wall: {type: [confined, confinedReinforced, noTieColumns, reinforced]}}
- article: "2.0"
  status: informative
  es: Símbolos del capítulo.
  en: The chapter's symbols.
- article: "2.1"
  status: informative
  es: Título de los mampuestos.
  en: Heading of the units.
- article: 2.1.1
  status: automated
  rules: [seismic-solid-brick-net-area, seismic-solid-brick-holes, seismic-solid-brick-shell, seismic-block-net-area, seismic-unit-proportions,
          seismic-horizontal-cores, seismic-reused-units]
  es: Tipos de mampuesto, área neta, huecos, proporciones y reutilización.
  en: Types of unit, net area, cores, proportions and reuse.
- article: 2.1.2
  status: automated
  rules: [seismic-declared-unit-strength, seismic-brick-sample, brick-variation, seismic-block-sample, block-variation]
  es: f'u bruta a partir de ensayos, con su muestra y su dispersión.
  en: Gross f'u from tests, with its sample and its scatter.
- article: 2.1.3
  status: informative
  es: Título de las resistencias mínimas.
  en: Heading of the least strengths.
- article: 2.1.3.1
  status: automated
  rules: [solid-brick-gross-strength]
  es: Resistencia mínima del ladrillo macizo.
  en: Least strength of a solid brick.
  checklist:
    es: Comprobar que el ladrillo cumple IRAM 12566-1, y que una f'u mayor que la mínima tiene ensayos o certificado vigente.
    en: Check that the brick meets IRAM 12566-1, and that an f'u over the minimum has tests or a current certificate.
  concerns: {unit: {type: [LCM]}}
- article: 2.1.3.2
  status: automated
  rules: [clay-block-gross-strength]
  es: Resistencia mínima del bloque cerámico; su área neta se verifica en 2.1.1.
  en: Least strength of a clay block; its net area is checked under 2.1.1.
  checklist:
    es: Comprobar que el bloque cumple IRAM 12566-2, y que una f'u mayor que la mínima tiene ensayos o certificado vigente.
    en: Check that the block meets IRAM 12566-2, and that an f'u over the minimum has tests or a current certificate.
  concerns: {unit: {type: [BHPC]}}
- article: 2.1.3.3
  status: automated
  rules: [concrete-block-gross-strength]
  es: Resistencia mínima del bloque de hormigón; su área neta se verifica en 2.1.1.
  en: Least strength of a concrete block; its net area is checked under 2.1.1.
  checklist:
    es: Comprobar que el bloque cumple IRAM 11561, y que una f'u mayor que la mínima tiene ensayos o certificado vigente.
    en: Check that the block meets IRAM 11561, and that an f'u over the minimum has tests or a current certificate.
  concerns: {unit: {type: [BHPH]}}
- article: "2.2"
  status: informative
  es: Título de los morteros.
  en: Heading of the mortars.
- article: 2.2.1
  status: automated
  rules: [mortar-type, mortar-cubes, seismic-mortar-sand]
  es: Tipos de mortero por su resistencia, y rango de arena.
  en: Types of mortar by their strength, and the sand range.
  checklist:
    es: Si el mortero se ensayó, comprobar que fue en cubos de 70 mm y a los 28 días.
    en: If the mortar was tested, check that it was in 70 mm cubes and at 28 days.
- article: 2.2.2
  status: automated
  rules: [mortar-type]
  es: Proporciones aconsejadas, que valen como prueba del tipo si no hay ensayo.
  en: Advised proportions, which stand as proof of the type where there is no test.
- article: 2.2.3
  status: automated
  rules: [seismic-grout-strength]
  es: Resistencia del hormigón de gravilla.
  en: Strength of the grout.
- article: 2.2.4
  status: automated
  rules: [mortar-least-strength, seismic-lime-only-mortar, seismic-reinforced-joint-mortar, seismic-sand-size]
  es: Resistencia mínima, aglomerante, muros con juntas armadas y arena.
  en: Least strength, binder, walls with reinforced joints, and sand.
  checklist:
    es: Comprobar que los materiales del mortero cumplen las normas IRAM y que se toman todas las juntas.
    en: Check that the mortar's materials meet the IRAM standards and that every joint is mortared.
- article: "2.3"
  status: automated
  rules: [unconfined-wall-flexure, reinforced-wall-flexure]
  es: La mampostería no toma tracción al flexionar en su plano.
  en: Masonry takes no tension when bent in its plane.
- article: 2.3.1
  status: automated
  rules: [declared-gross-masonry-strength, seismic-prism-count, seismic-prism-batches, prism-variation, seismic-prism-slenderness,
          seismic-prism-height, seismic-prism-courses, seismic-prism-age]
  es: f'm bruta por pilas, por el mampuesto o por la tabla.
  en: Gross f'm from prisms, from the unit or from the table.
  checklist:
    es: Controlar f'm durante la obra. Si hay pilas, comprobar que reproducen la obra y se curan y ensayan según CIRSOC 201.
    en: Verify f'm during construction. If there are prisms, check that they mirror the works and are cured and tested to CIRSOC 201.
- article: 2.3.2
  status: automated
  rules: [declared-shear-strength, wallette-count, wallette-batches, wallette-variation, wallette-side, wallette-loading-length, wallette-age]
  es: f'v por muretes o por la tabla.
  en: f'v from wallettes or from the table.
  checklist:
    es: Controlar f'v durante la obra. Si hay muretes, comprobar que son casi cuadrados y que cada resultado es 0,7 de la carga de rotura sobre el área bruta.
    en: Verify f'v during construction. If there are wallettes, check that they are nearly square and that each result is 0.7 of the failure load over the gross area.
- article: "2.4"
  status: informative
  es: Presenta los dos módulos.
  en: It introduces the two moduli.
- article: 2.4.1
  status: automated
  rules: [dynamic-elastic-modulus]
  es: Módulo de elasticidad ante acciones dinámicas.
  en: Modulus of elasticity under dynamic actions.
- article: 2.4.2
  status: automated
  rules: [dynamic-shear-modulus]
  es: Módulo de corte ante acciones dinámicas.
  en: Shear modulus under dynamic actions.
- article: "3.0"
  status: informative
  es: Símbolos del capítulo.
  en: The chapter's symbols.
- article: "3.1"
  status: informative
  es: Divide los muros en portantes y no portantes.
  en: It divides walls into bearing and non-bearing.
- article: 3.1.1
  status: automated
  rules: [non-bearing-wall-earthquake]
  es: Un muro no portante no toma fuerzas en su plano.
  en: A non-bearing wall takes no forces in its plane.
  checklist:
    es: Comprobar que nada apoya en los muros no portantes y que el cálculo considera su efecto sobre la estructura.
    en: Check that nothing rests on the non-bearing walls and that the design considers their effect on the structure.
  concerns: {wall: {type: [nonBearing]}}
- article: 3.1.2
  status: informative
  es: Define el muro portante.
  en: It defines a bearing wall.
- article: "3.2"
  status: automated
  rules: [wall-class]
  es: Un muro resistente es encadenado o reforzado.
  en: A structural wall is confined or reinforced.
- article: 3.2.1
  status: automated
  rules: [wall-without-tie-columns]
  es: Tipos de mampostería encadenada, y dónde puede ir sin columnas.
  en: Types of confined masonry, and where it may go without columns.
- article: 3.2.2
  status: informative
  es: Define la mampostería reforzada, que trata el capítulo 7.
  en: It defines reinforced masonry, which chapter 7 deals with.
- article: "3.3"
  status: automated
  rules: [wall-type-and-unit]
  es: Tipos M.1 a M.10 y su mampuesto.
  en: Types M.1 to M.10 and their unit.
- article: "3.4"
  status: informative
  es: Título de las condiciones de los muros resistentes.
  en: Heading of the conditions on structural walls.
- article: 3.4.1
  status: informative
  es: Remite al capítulo 2.
  en: It refers to chapter 2.
- article: 3.4.2
  status: automated
  rules: [wall-thickness, thin-wall-chases]
  es: Espesor mínimo y sus dos excepciones.
  en: Least thickness and its two exceptions.
- article: 3.4.3
  status: automated
  rules: [free-wall-length, braced-wall-length]
  es: Largo mínimo según los bordes sostenidos.
  en: Least length by the edges held.
- article: "3.5"
  status: automated
  rules: [building-height, building-storeys]
  es: Altura y pisos máximos de la Tabla 3.1.
  en: Greatest height and storeys of Tabla 3.1.
- article: "3.6"
  status: automated
  rules: [essential-building-walls]
  es: Tipos de muro de los grupos A0 y A.
  en: Types of wall for groups A0 and A.
- article: "3.7"
  status: automated
  rules: [one-unit-type-per-level, classes-in-height, building-height, building-storeys]
  es: Mezcla de mampuestos en planta y de clases en altura.
  en: Mixing units in plan, and classes in height.
- article: "4.0"
  status: informative
  es: Símbolos del capítulo.
  en: The chapter's symbols.
- article: "4.1"
  status: informative
  es: Título de la estructuración.
  en: Heading of the structural layout.
- article: 4.1.1
  status: checklist
  es: Comprobar que ningún encadenado termina libre. Si se calculó un reticulado, revisar sus diagonales (un décimo de su largo de ancho) y Ec = 20 000 MPa.
  en: Check that no tie has a free end. If a truss was analysed, review its diagonals (a tenth of their length wide) and Ec = 20 000 MPa.
  concerns: {wall: {type: [confined, confinedReinforced, noTieColumns]}}
- article: 4.1.2
  status: automated
  rules: [wall-has-panels, panel-area, panel-size, tie-column-spacing, tie-beam-spacing]
  es: Área, lados y proporciones de los paneles.
  en: Area, sides and proportions of the panels.
- article: 4.1.3
  status: automated
  rules: [tie-beam-tension, tie-column-area, tie-column-tension, tie-column-shear]
  es: Reparto del corte entre los paneles según su largo.
  en: Shear shared among the panels by their length.
- article: 4.1.4
  status: informative
  es: Título de la ubicación de las vigas.
  en: Heading of where beams go.
- article: 4.1.4.1
  status: automated
  rules: [tie-beams-at-floors, gable-beam]
  es: Vigas en la fundación, los entrepisos, el techo y el arranque de un techo inclinado.
  en: Beams at the foundation, the floors, the roof and the start of a pitched roof.
- article: 4.1.4.2
  status: checklist
  es: Comprobar que toda losa o fundación que hace de viga es de hormigón armado. Con entrepiso o techo flexible, verificar las vigas también a flexión lateral.
  en: Check that any slab or foundation that serves as a beam is of reinforced concrete. With a flexible floor or roof, check the beams for sideways bending too.
  concerns: {wall: {type: [confined, confinedReinforced, noTieColumns, reinforced]}}
- article: 4.1.5
  status: informative
  es: Título de la ubicación de las columnas.
  en: Heading of where columns go.
- article: 4.1.5.1
  status: automated
  rules: [tie-columns-at-ends, tie-column-at-intersection, centred-opening-area, centred-opening-sides, off-centre-opening-area,
          off-centre-opening-sides]
  es: Columnas en extremos, encuentros y bordes de aberturas.
  en: Columns at ends, at intersections and beside openings.
  concerns: {wall: {type: [confined, confinedReinforced]}}
- article: 4.1.5.2
  status: informative
  es: Presenta las exenciones.
  en: It introduces the exemptions.
- article: 4.1.5.2.1
  status: automated
  rules: [intersection-without-column]
  es: Encuentro sin columna, con dos muy próximas.
  en: An intersection with no column and two close by.
  concerns: {wall: {type: [confined, confinedReinforced]}}
- article: 4.1.5.2.2
  status: automated
  rules: [non-bearing-wall-earthquake, lateral-stability]
  es: Un muro interior que no se cuenta va sin columnas; se declara no portante.
  en: An interior wall that is not counted on needs no columns; it is declared non-bearing.
- article: 4.1.5.2.3
  status: automated
  rules: [centred-opening-area, centred-opening-sides, off-centre-opening-area, off-centre-opening-sides]
  es: Tamaño de las aberturas sin columnas de borde.
  en: Size of openings with no edge columns.
  checklist:
    es: Cada abertura se verifica sola. Revisar los paneles que tengan más de una sin columnas de borde.
    en: Each opening is checked alone. Review the panels that have more than one with no edge columns.
  concerns: {wall: {type: [confined, confinedReinforced]}}
- article: "4.2"
  status: checklist
  es: Comprobar con CIRSOC 201, que Plomada no incluye, lo que esta parte no dice de los encadenados.
  en: Check against CIRSOC 201, which Plomada does not include, what this part does not say of the ties.
  concerns: {tie: {}}
- article: 4.2.1
  status: automated
  rules: [tie-concrete]
  es: Resistencia mínima del hormigón.
  en: Least strength of the concrete.
- article: 4.2.2
  status: automated
  rules: [tie-steel]
  es: Aceros admitidos.
  en: Steels allowed.
- article: 4.2.3
  status: checklist
  es: Si algún encadenado no es de hormigón armado, comprobar que lo iguala en rigidez, resistencia y unión al muro.
  en: If any tie is not of reinforced concrete, check that it matches one in stiffness, strength and bond to the wall.
  concerns: {wall: {type: [confined, confinedReinforced, noTieColumns]}}
- article: "4.3"
  status: informative
  es: Título de la resistencia del muro.
  en: Heading of the wall's strength.
- article: 4.3.1
  status: automated
  rules: [confined-wall-shear]
  es: Resistencia al corte del muro encadenado.
  en: Shear strength of a confined wall.
- article: 4.3.2
  status: informative
  es: La flexocompresión se da por cumplida si los encadenados cumplen este capítulo.
  en: Bending with compression is taken as met if the ties meet this chapter.
- article: 4.3.3
  status: automated
  rules: [panel-bending]
  es: Remite al capítulo 8.
  en: It refers to chapter 8.
- article: "4.4"
  status: informative
  es: Título de las vigas de encadenado.
  en: Heading of the tie beams.
- article: 4.4.1
  status: automated
  rules: [tie-beam-width, tie-beam-depth, narrow-tie-beam, unused-tie-beam-depth]
  es: Sección de la viga.
  en: Section of the beam.
- article: 4.4.2
  status: informative
  es: Título de los esfuerzos en las vigas.
  en: Heading of the forces in beams.
- article: 4.4.2.1
  status: automated
  rules: [tie-beam-tension]
  es: Esfuerzo de un cálculo de reticulado, que se indica en «Nu».
  en: The force from a truss analysis, which is given in «Nu».
- article: 4.4.2.2
  status: automated
  rules: [tie-beam-tension]
  es: Esfuerzo aproximado de la viga.
  en: Approximate force in the beam.
- article: 4.4.3
  status: automated
  rules: [tie-beam-tension]
  es: Resistencia axial de la viga.
  en: Axial strength of the beam.
- article: 4.4.4
  status: automated
  rules: [tie-beam-bar-layout, tie-beam-least-bars, tie-beam-least-steel]
  es: Cantidad, diámetro y área de las barras de la viga.
  en: Number, diameter and area of the beam's bars.
- article: 4.4.5
  status: automated
  rules: [tie-beam-stirrup-hooks]
  es: Ganchos de los estribos de la viga.
  en: Hooks of the beam's stirrups.
- article: 4.4.5.1
  status: automated
  rules: [tie-beam-critical-zone]
  es: Largo de las zonas críticas de la viga.
  en: Length of the beam's critical zones.
- article: 4.4.5.2
  status: automated
  rules: [tie-beam-stirrup-diameter, tie-beam-stirrup-spacing, unused-tie-beam-stirrups]
  es: Estribos de la viga en la zona normal.
  en: The beam's stirrups in the normal zone.
- article: 4.4.5.3
  status: automated
  rules: [tie-beam-critical-diameter, tie-beam-critical-spacing, unused-tie-beam-critical-stirrups]
  es: Estribos de la viga en las zonas críticas.
  en: The beam's stirrups in the critical zones.
- article: "4.5"
  status: informative
  es: Título de las columnas de encadenado.
  en: Heading of the tie columns.
- article: 4.5.1
  status: automated
  rules: [corner-tie-column, tie-column-width, tie-column-depth, narrow-tie-column, tie-column-in-block-use, tie-column-in-block-section,
          corner-tie-column-in-block, tie-column-area, unused-tie-column-depth, in-block-pour-height]
  es: Sección de la columna, en un encuentro, en el muro o dentro de bloques.
  en: Section of the column, at an intersection, along the wall or inside blocks.
  concerns: {wall: {type: [confined, confinedReinforced]}}
- article: 4.5.2
  status: informative
  es: Título de los esfuerzos en las columnas.
  en: Heading of the forces in columns.
- article: 4.5.2.1
  status: automated
  rules: [tie-column-tension]
  es: Esfuerzo de un cálculo de reticulado, que se indica en «Nu».
  en: The force from a truss analysis, which is given in «Nu».
- article: 4.5.2.2
  status: automated
  rules: [tie-column-tension]
  es: Esfuerzo aproximado de la columna.
  en: Approximate force in the column.
- article: 4.5.3
  status: automated
  rules: [tie-column-tension]
  es: Resistencia axial de la columna.
  en: Axial strength of the column.
- article: 4.5.4
  status: automated
  rules: [tie-column-bar-layout, tie-column-least-bars, tie-column-least-steel]
  es: Cantidad, diámetro y área de las barras de la columna.
  en: Number, diameter and area of the column's bars.
- article: 4.5.5
  status: automated
  rules: [tie-column-stirrup-hooks]
  es: Ganchos de los estribos de la columna.
  en: Hooks of the column's stirrups.
  checklist:
    es: Comprobar que los estribos de columnas y vigas son cerrados o en hélice, y que en las columnas se alternan los ganchos.
    en: Check that the stirrups of columns and beams are closed or spiral, and that in columns the hooks alternate.
  concerns: {tie: {type: [column]}}
- article: 4.5.5.1
  status: automated
  rules: [tie-column-critical-zone, unused-tie-column-critical-zone]
  es: Largo de las zonas críticas de la columna.
  en: Length of the column's critical zones.
- article: 4.5.5.2
  status: automated
  rules: [tie-column-stirrup-diameter, tie-column-stirrup-spacing, unused-tie-column-stirrups]
  es: Estribos de la columna en la zona normal.
  en: The column's stirrups in the normal zone.
- article: 4.5.5.3
  status: automated
  rules: [tie-column-shear, tie-column-critical-steel, tie-column-critical-diameter, tie-column-critical-spacing]
  es: Corte y estribos de la columna en las zonas críticas.
  en: The column's shear and stirrups in the critical zones.
- article: "4.6"
  status: informative
  es: Título de los anclajes.
  en: Heading of the anchorages.
- article: 4.6.1
  status: automated
  rules: [tie-anchorage]
  es: Longitud de anclaje.
  en: Anchorage length.
- article: 4.6.2
  status: automated
  rules: [node-anchorage-bend, node-anchorage-double-bend]
  es: Rama final de los codos en un nudo.
  en: Final leg of the bends in a joint.
  checklist:
    es: Comprobar que los codos van hacia la cara opuesta, y que el anclaje se mide desde la cara más cercana del otro encadenado.
    en: Check that the bends turn toward the far face, and that the anchorage is measured from the near face of the other tie.
  concerns: {tie: {}}
- article: 4.6.3
  status: automated
  rules: [strip-foundation-anchorage]
  es: Anclaje de la columna en un cimiento.
  en: Anchorage of a column in a strip foundation.
  checklist:
    es: En un cimiento, comprobar que el anclaje lleva los estribos de la zona normal y que allí la mezcla no tiene cal.
    en: In a strip foundation, check that the anchorage has the normal zone's stirrups and that the mix there has no lime.
  concerns: {tie: {type: [column]}}
- article: 4.6.4
  status: automated
  rules: [footing-anchorage]
  es: Anclaje de la columna en una zapata o viga de fundación.
  en: Anchorage of a column in a footing or foundation beam.
  checklist:
    es: En una zapata o viga de fundación, comprobar que la pata queda junto a la armadura inferior.
    en: In a footing or foundation beam, check that the foot lies next to the bottom bars.
  concerns: {tie: {type: [column]}}
- article: 4.6.5
  status: automated
  rules: [raft-anchorage]
  es: Anclaje de la columna en una platea.
  en: Anchorage of a column in a raft.
- article: 4.6.6
  status: checklist
  es: Comprobar en cada nudo que los anclajes quedan dentro de los estribos y junto a las barras del otro encadenado.
  en: Check at each joint that the anchorages lie within the stirrups and next to the other tie's bars.
  concerns: {tie: {}}
- article: "4.7"
  status: informative
  es: Título de los empalmes.
  en: Heading of the laps.
- article: 4.7.1
  status: automated
  rules: [tie-lap]
  es: Longitud de empalme.
  en: Lap length.
- article: 4.7.2
  status: automated
  rules: [tie-lap-position]
  es: Dónde no puede ir un empalme.
  en: Where a lap may not go.
- article: "4.8"
  status: automated
  rules: [node-column-stirrups, node-beam-stirrups]
  es: Estribos dentro de los nudos.
  en: Stirrups within the joints.
- article: "4.9"
  status: informative
  es: Título de antepechos y dinteles.
  en: Heading of sills and lintels.
- article: 4.9.1
  status: automated
  rules: [sill-bars, sill-cross-wires, sill-bar-depth, sill-anchorage]
  es: Armadura de antepecho.
  en: Sill bars.
  checklist:
    es: Comprobar que la armadura de antepecho es de ADN 420, ADN 420 S o malla, y va en mortero E sin cal.
    en: Check that sill bars are of ADN 420, ADN 420 S or mesh, and lie in type E mortar without lime.
  concerns: {wall: {type: [confined, confinedReinforced]}}
- article: 4.9.2
  status: automated
  rules: [lintel-section, lintel-bars, lintel-stirrups, lintel-bearing, lintel-bars-to-columns]
  es: Sección, armadura y apoyo mínimos del dintel.
  en: Least section, bars and bearing of a lintel.
  checklist:
    es: Verificar cada dintel como viga con sus cargas, y que las barras que siguen hasta las columnas van en mortero E sin cal.
    en: Check each lintel as a beam under its loads, and that the bars that run on to the columns lie in type E mortar without lime.
  concerns: {wall: {type: [confined, confinedReinforced]}}
- article: "5.0"
  status: informative
  es: Símbolos del capítulo.
  en: The chapter's symbols.
- article: "5.1"
  status: automated
  rules: [wall-has-panels, confined-wall-shear]
  es: Un muro encadenado armado cumple también todo el capítulo 4.
  en: A confined reinforced wall meets all of chapter 4 as well.
- article: "5.2"
  status: automated
  rules: [joint-bar-size, joint-bar-spacing, thick-wall-joint-steel, joint-cross-wires, joint-steel-grade, seismic-reinforced-joint-mortar]
  es: Armadura de junta de la Tabla 5.1.
  en: Joint bars of Tabla 5.1.
  checklist:
    es: Comprobar que las barras de junta se anclan en las columnas de encadenado.
    en: Check that the joint bars are anchored in the tie columns.
  concerns: {wall: {type: [confinedReinforced]}}
- article: "6.0"
  status: informative
  es: Símbolos del capítulo.
  en: The chapter's symbols.
- article: "6.1"
  status: automated
  rules: [perimeter-tie-columns, wall-without-tie-columns, wall-has-panels]
  es: Dónde puede omitirse la columna, y qué encadenados siguen haciendo falta.
  en: Where columns may be left out, and which ties are still needed.
- article: "6.2"
  status: informative
  es: Título de la resistencia del muro.
  en: Heading of the wall's strength.
- article: 6.2.1
  status: automated
  rules: [unconfined-wall-shear]
  es: Resistencia al corte.
  en: Shear strength.
- article: 6.2.2
  status: automated
  rules: [unconfined-wall-flexure]
  es: Flexocompresión, con tensiones lineales y sin tracción.
  en: Bending with compression, with linear stresses and no tension.
- article: 6.2.3
  status: checklist
  es: Verificar los muros sin encadenados verticales al sismo perpendicular a su plano. El capítulo 8 no da su resistencia.
  en: Check the walls without tie columns for earthquake across their plane. Chapter 8 does not give their strength.
  concerns: {wall: {type: [noTieColumns]}}
- article: "7.0"
  status: informative
  es: Símbolos del capítulo.
  en: The chapter's symbols.
- article: "7.1"
  status: automated
  rules: [tie-beams-at-floors]
  es: Un muro reforzado lleva vigas de encadenado y no necesita columnas.
  en: A reinforced wall has tie beams and needs no columns.
- article: "7.2"
  status: informative
  es: Título del diseño del muro.
  en: Heading of the wall's design.
- article: 7.2.1
  status: automated
  rules: [reinforced-wall-shear, vertical-to-horizontal-steel]
  es: Resistencia al corte, y armadura vertical frente a la horizontal.
  en: Shear strength, and vertical against horizontal steel.
- article: 7.2.2
  status: automated
  rules: [reinforced-wall-flexure]
  es: Flexocompresión por compatibilidad de deformaciones.
  en: Bending with compression, by strain compatibility.
- article: 7.2.3
  status: automated
  rules: [lateral-stability]
  es: Remite al capítulo 8, que exime de la flexión al muro que cumple este.
  en: It refers to chapter 8, which exempts from bending a wall that meets this one.
- article: "7.3"
  status: informative
  es: Título de las armaduras.
  en: Heading of the reinforcement.
- article: 7.3.1
  status: automated
  rules: [bar-space-size, bar-to-unit-distance, edge-bars, edge-bar-spacing, two-leaf-wall, jacketed-wall, distributed-bar-spacing]
  es: Celdas, barras de borde, separaciones, y muros de dos hojas o enchapados.
  en: Cells, edge bars, spacings, and two-leaf or jacketed walls.
  checklist:
    es: Comprobar que la armadura horizontal es continua y está anclada. Si un muro es de dos hojas o enchapado, indicarlo en «Composición», que tiene límites más estrictos; el enchapado lleva columnas de borde.
    en: Check that the horizontal bars are continuous and anchored. If a wall has two leaves or a jacket, say so in «Build-up», which has stricter limits; a jacketed one needs edge columns.
  concerns: {wall: {type: [reinforced]}}
- article: 7.3.2
  status: automated
  rules: [horizontal-steel-ratio, vertical-steel-ratio]
  es: Cuantías mínimas.
  en: Least steel ratios.
- article: 7.3.3
  status: automated
  rules: [wall-bar-anchorage]
  es: Anclaje de las barras.
  en: Anchorage of the bars.
  concerns: {wall: {type: [reinforced]}}
- article: 7.3.4
  status: automated
  rules: [wall-bar-lap]
  es: Empalme de las barras.
  en: Laps of the bars.
  concerns: {wall: {type: [reinforced]}}
- article: "8.0"
  status: informative
  es: Símbolos del capítulo.
  en: The chapter's symbols.
- article: "8.1"
  status: checklist
  es: Comprobar que los muros perimetrales no pueden caer hacia afuera, y que los no portantes, de cualquier material, resisten el sismo perpendicular a su plano.
  en: Check that perimeter walls cannot fall outward, and that non-bearing ones, of any material, withstand the earthquake across their plane.
  concerns: {wall: {}}
- article: "8.2"
  status: automated
  rules: [panel-bending]
  es: Carga sísmica perpendicular al muro.
  en: Seismic load across the wall.
- article: "8.3"
  status: automated
  rules: [lateral-stability]
  es: Estabilidad lateral y sus exenciones.
  en: Lateral stability and its exemptions.
  checklist:
    es: Comprobar que lo que sostiene los bordes de cada muro tiene resistencia y rigidez para hacerlo.
    en: Check that whatever holds each wall's edges is strong and stiff enough to do so.
  concerns: {wall: {}}
- article: "8.4"
  status: automated
  rules: [panel-bending]
  es: Flexión del panel encadenado y sus exenciones.
  en: Bending of a confined panel, and its exemptions.
- article: "9.1"
  status: informative
  es: Título de los componentes.
  en: Heading of the components.
- article: 9.1.1
  status: automated
  rules: [block-age]
  es: Edad de los bloques de hormigón.
  en: Age of concrete blocks.
  checklist:
    es: Comprobar que las piezas están limpias y sanas; las cerámicas se asientan saturadas y sin agua libre, y las de hormigón, secas.
    en: Check that the units are clean and sound; clay ones are laid saturated with no free water, and concrete ones dry.
- article: 9.1.2
  status: automated
  rules: [mixing-time, mortar-use-time]
  es: Tiempos de mezclado y de uso del mortero.
  en: Times for mixing and using the mortar.
  checklist:
    es: Comprobar que el mortero lleva arena natural sin materia orgánica y solo el agua necesaria, limpia.
    en: Check that the mortar has natural sand free of organic matter and only the water it needs, which is clean.
- article: 9.1.3
  status: checklist
  es: Comprobar que los planos y la memoria indican mampuesto, mortero, encadenados y resistencias.
  en: Check that the drawings and calculations state the unit, the mortar, the ties and the strengths.
- article: "9.2"
  status: informative
  es: Título de la ejecución.
  en: Heading of the workmanship.
- article: 9.2.1
  status: automated
  rules: [joint-thickness, mortar-strips]
  es: Espesor de las juntas y franjas de asiento.
  en: Thickness of the joints, and bedding strips.
  checklist:
    es: Comprobar que las juntas horizontales y verticales quedan llenas.
    en: Check that the bed and head joints are full.
- article: 9.2.2
  status: automated
  rules: [running-bond, bricks-laid-flat, bricks-on-edge]
  es: Traba, y ladrillos asentados de plano.
  en: Bond, and bricks laid flat.
- article: 9.2.3
  status: automated
  rules: [pour-height]
  es: Altura de cada tramo hormigonado.
  en: Height of each lift.
  checklist:
    es: Comprobar que las columnas se hormigonan después del muro, contra un borde dentado o una unión equivalente, y que todo hormigón se vibra.
    en: Check that columns are cast after the wall, against a toothed edge or an equivalent bond, and that all concrete is vibrated.
  concerns: {wall: {type: [confined, confinedReinforced, reinforced]}}
- article: 9.2.4
  status: checklist
  es: Comprobar que las barras no se mueven al hormigonar.
  en: Check that the bars do not move while grouting.
  concerns: {wall: {type: [reinforced]}}
- article: 9.2.5
  status: checklist
  es: Comprobar que los muros están asegurados contra viento y sismo mientras se construyen.
  en: Check that the walls are secured against wind and earthquake while being built.
  concerns: {wall: {}}
- article: 9.2.6
  status: automated
  rules: [mortar-curing]
  es: Días de curado.
  en: Days of curing.
  checklist:
    es: Con clima adverso, comprobar que el curado dura hasta que el mortero llega al 70 % de su resistencia.
    en: In adverse weather, check that curing lasts until the mortar reaches 70 % of its strength.
- article: 9.2.7
  status: automated
  rules: [plumb]
  es: Desplome máximo.
  en: Greatest deviation from plumb.
- article: 9.2.8
  status: automated
  rules: [chases]
  es: Profundidad de las canalizaciones.
  en: Depth of chases.
  checklist:
    es: Comprobar que las canalizaciones se rellenan con mortero E.
    en: Check that chases are filled with type E mortar.
  concerns: {unit: {type: [LCM]}}
- article: "9.3"
  status: checklist
  es: Si hay mampuestos, morteros o encadenados distintos de los previstos, revisar los ensayos o estudios que prueban que los igualan.
  en: If there are units, mortars or ties other than those provided for, review the tests or studies that show them to be as good.
