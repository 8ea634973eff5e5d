# Every numbered article of the text, in its order.

- article: "1.1"
  status: checklist
  es: Confirmar que la obra usa solo los materiales que el reglamento contempla.
  en: Confirm that the building uses only the materials that the code provides for.
- article: "1.2"
  status: informative
  es: Título de las normas de aplicación.
  en: Heading of the applicable standards.
- article: "1.2.1"
  status: checklist
  es: Comprobar que el pliego declara obligatorios los reglamentos complementarios.
  en: Check that the specifications make the companion codes binding.
- article: "1.2.2"
  status: informative
  es: Lista de normas IRAM; se controlan donde cada artículo las invoca.
  en: List of IRAM standards; they are checked where each article invokes them.
- article: "1.3"
  status: informative
  es: Título de la documentación técnica.
  en: Heading of the technical documents.
- article: "1.3.1"
  status: checklist
  es: Comprobar que planos y especificaciones nombran al profesional responsable.
  en: Check that the drawings and specifications name the responsible professional.
- article: "1.3.2"
  status: checklist
  es: Comprobar que la documentación muestra acciones, memoria, f'm, elementos, anclajes, armaduras, soldaduras y conductos.
  en: Check that the documents show the actions, calculations, f'm, members, anchors, bars, welds and ducts.
- article: "1.3.3"
  status: checklist
  es: Comprobar que el contrato concuerda con las hipótesis del cálculo.
  en: Check that the contract agrees with the design assumptions.
- article: "1.3.4"
  status: checklist
  es: Comprobar que el cálculo queda archivado con los planos y que un tercero puede repetirlo.
  en: Check that the calculations are filed with the drawings and that someone else can repeat them.
- article: "1.4"
  status: informative
  es: Título de las figuras legales.
  en: Heading of the legal roles.
- article: "1.4.1"
  status: informative
  es: Define a quienes intervienen en la obra.
  en: Defines the parties to the works.
- article: "1.4.2"
  status: informative
  es: Se dirige a los poderes públicos, no al proyecto.
  en: Addresses public authorities, not the design.
- article: "2"
  status: informative
  es: Símbolos.
  en: Symbols.
- article: "3"
  status: automated
  rules: [wall-or-column, non-bearing-wall-load]
  es: Definiciones. Se verifican las de muro, columna y muro portante.
  en: Definitions. Those of a wall, a column and a bearing wall are checked.
- article: "4.1"
  status: checklist
  es: "Revisar las cargas y el análisis. Las solicitaciones son las del proyectista: Plomada no analiza el edificio ni calcula viento o sismo."
  en: "Review the loads and the analysis. The forces are the designer's: Plomada does not analyse the building or derive wind or earthquake loads."
- article: "4.2"
  status: automated
  rules: [seismic-zone-zero]
  es: Zona sísmica en que basta este reglamento.
  en: Seismic zone in which this code suffices.
  checklist:
    es: En zona 0, comprobar las condiciones mínimas de seguridad sísmica de INPRES-CIRSOC 103 Parte I.
    en: In zone 0, check the minimum seismic safety conditions of INPRES-CIRSOC 103 Parte I.
- article: "4.3"
  status: checklist
  es: Comprobar que el cálculo considera temperatura, retracción, fluencia, asentamientos, vibraciones e impacto.
  en: Check that the design allows for temperature, shrinkage, creep, settlement, vibration and impact.
- article: "4.4"
  status: checklist
  es: Comprobar que las cargas laterales se reparten según las rigideces.
  en: Check that lateral loads are shared by stiffness.
- article: "4.4.1"
  status: checklist
  es: Comprobar que la rigidez de cada muro incluye sus alas.
  en: Check that each wall's stiffness includes its flanges.
  concerns: {wall: {}}
- article: "4.4.2"
  status: checklist
  es: Comprobar que las fundaciones resisten el reparto adoptado.
  en: Check that the foundations resist the distribution adopted.
- article: "4.4.3"
  status: checklist
  es: Comprobar que el reparto incluye la torsión en planta.
  en: Check that the distribution includes torsion in plan.
- article: "5.1"
  status: automated
  rules: [solid-brick-net-area, solid-brick-holes, solid-brick-shell, horizontal-core-block-net-area, unit-proportions, horizontal-cores, reused-units]
  es: Clases de mampuestos, sus proporciones y su uso.
  en: Classes of unit, their proportions and their use.
- article: "5.1.1"
  status: automated
  rules: [declared-unit-strength]
  es: Resistencia característica del mampuesto.
  en: Characteristic strength of a unit.
- article: "5.1.1.1"
  status: automated
  rules: [brick-sample, declared-unit-strength, solid-brick-strength]
  es: Muestra y f'u de los ladrillos macizos.
  en: Sample and f'u of solid bricks.
- article: "5.1.1.2"
  status: automated
  rules: [block-sample, declared-unit-strength, clay-block-strength, concrete-block-strength]
  es: Muestra y f'u de los bloques.
  en: Sample and f'u of blocks.
- article: "5.1.2"
  status: informative
  es: Título de las condiciones de cada mampuesto.
  en: Heading of the conditions for each unit.
- article: "5.1.2.1"
  status: automated
  rules: [solid-brick-strength]
  es: Resistencia mínima del ladrillo macizo.
  en: Least strength of a solid brick.
  checklist:
    es: Comprobar que el ladrillo cumple IRAM 12566-1, y que una f'u mayor que la mínima tiene ensayos o certificado vigente.
    en: Check that the brick meets IRAM 12566-1, and that an f'u over the minimum has tests or a current certificate.
  concerns: {unit: {type: [LCM]}}
- article: "5.1.2.2"
  status: automated
  rules: [clay-block-strength, clay-block-net-area]
  es: Resistencia y área neta del bloque cerámico.
  en: Strength and net area of a clay block.
  checklist:
    es: Comprobar que el bloque cumple IRAM 12566-2, y que una f'u mayor que la mínima tiene ensayos o certificado vigente.
    en: Check that the block meets IRAM 12566-2, and that an f'u over the minimum has tests or a current certificate.
  concerns: {unit: {type: [BHPC]}}
- article: "5.1.2.3"
  status: automated
  rules: [concrete-block-strength, concrete-block-net-area]
  es: Resistencia y área neta del bloque de hormigón.
  en: Strength and net area of a concrete block.
  checklist:
    es: Comprobar que el bloque cumple IRAM 11561, y que una f'u mayor que la mínima tiene ensayos o certificado vigente.
    en: Check that the block meets IRAM 11561, and that an f'u over the minimum has tests or a current certificate.
  concerns: {unit: {type: [BHPH]}}
- article: "5.2"
  status: informative
  es: Título de los morteros.
  en: Heading of the mortars.
- article: "5.2.1"
  status: automated
  rules: [mortar-lime]
  es: Tipos de mortero.
  en: Types of mortar.
  checklist:
    es: Comprobar que se llenan todas las juntas, también las verticales.
    en: Check that every joint is filled, the head joints too.
- article: "5.2.2"
  status: automated
  rules: [mortar-lime, masonry-cement, mortar-sand]
  es: Proporciones de cada tipo de mortero.
  en: Proportions of each type of mortar.
- article: "5.2.3"
  status: automated
  rules: [grout-strength]
  es: Resistencia del hormigón de gravilla.
  en: Strength of the grout.
- article: "5.2.4"
  status: automated
  rules: [mortar-sand, lime-only-mortar, reinforced-joint-mortar, sand-size, masonry-cement]
  es: Condiciones de uso de los morteros.
  en: Conditions for using mortars.
  checklist:
    es: Comprobar que el mortero lleva solo el agua necesaria y que sus materiales cumplen las normas IRAM.
    en: Check that the mortar has only the water it needs and that its materials meet the IRAM standards.
- article: "6.1"
  status: informative
  es: Título de la resistencia de la mampostería.
  en: Heading of the strength of masonry.
- article: "6.1.1"
  status: automated
  rules: [declared-masonry-strength, prism-count, prism-batches, prism-slenderness, prism-height, prism-courses, prism-age]
  es: f'm por pilas, por correlación o por tabla.
  en: f'm from prisms, by correlation or from the table.
  checklist:
    es: Controlar f'm durante la obra. Si hay pilas, comprobar que reproducen la obra y que se curan y ensayan según CIRSOC 201.
    en: Verify f'm during construction. If there are prisms, check that they mirror the works and are cured and tested to CIRSOC 201.
- article: "6.1.2"
  status: informative
  es: Título del módulo de rotura.
  en: Heading of the modulus of rupture.
- article: "6.1.2.1"
  status: automated
  rules: [plain-tension-across, out-of-plane-deflection]
  es: fr para flexión perpendicular al muro.
  en: fr for bending across a wall.
- article: "6.1.2.2"
  status: automated
  rules: [plain-tension-in-plane, beam-minimum-strength]
  es: fr para flexión en el plano.
  en: fr for bending in the plane.
- article: "6.2"
  status: informative
  es: Título de la deformabilidad.
  en: Heading of deformability.
- article: "6.2.1"
  status: automated
  rules: [declared-elastic-modulus, out-of-plane-deflection]
  es: Módulo de elasticidad.
  en: Modulus of elasticity.
- article: "6.2.2"
  status: automated
  rules: [declared-shear-modulus]
  es: Módulo de corte.
  en: Shear modulus.
- article: "7.1"
  status: informative
  es: Título del cálculo de tensiones.
  en: Heading of the calculation of stresses.
- article: "7.1.1"
  status: automated
  rules: [plain-axial-strength, reinforced-axial-strength]
  es: Las resistencias usan la sección neta.
  en: Strengths use the net section.
  checklist:
    es: Comprobar que cada muro figura con su menor sección, descontadas aberturas y canaletas.
    en: Check that each wall is listed with its least section, less openings and chases.
  concerns: {wall: {}}
- article: "7.1.2"
  status: checklist
  es: Si hay acción compuesta, comprobar que las tensiones salen de la sección transformada.
  en: Where there is composite action, check that stresses come from the transformed section.
  concerns: {wall: {type: [reinforced]}, column: {}, beam: {}}
- article: "7.2"
  status: checklist
  es: Comprobar que la rigidez de los mampuestos de sección variable usa su sección neta promedio.
  en: Check that the stiffness of units of varying section uses their mean net section.
- article: "7.3"
  status: automated
  rules: [plain-axial-strength, reinforced-axial-strength]
  es: Radio de giro.
  en: Radius of gyration.
- article: "7.4"
  status: informative
  es: Título de los muros que se encuentran.
  en: Heading of walls that meet.
- article: "7.4.1"
  status: automated
  rules: [intersection-running-bond, intersection-tie-column]
  es: Un encuentro se diseña, o no transfiere corte.
  en: An intersection is designed, or transfers no shear.
  checklist:
    es: Solo se verificaron los encuentros de la hoja «Encuentros». Revisar los demás, y que los declarados sin transferencia estén separados.
    en: Only the intersections listed in the «Intersections» sheet were checked. Review the rest, and that those said to transfer nothing are kept apart.
  concerns: {wall: {}}
- article: "7.4.2"
  status: informative
  es: Título del diseño de un encuentro.
  en: Heading of the design of an intersection.
- article: "7.4.2.1"
  status: automated
  rules: [intersection-running-bond]
  es: Traba de los muros que se encuentran.
  en: Bond of the walls that meet.
- article: "7.4.2.2"
  status: checklist
  es: Comprobar que el cálculo cuenta las alas como parte de la sección; Plomada verifica cada muro como un rectángulo.
  en: Check that the design counts the flanges as part of the section; Plomada checks each wall as a rectangle.
  concerns: {wall: {}}
- article: "7.4.2.3"
  status: automated
  rules: [flange-width]
  es: Ancho efectivo del ala.
  en: Effective flange width.
  concerns: {wall: {}}
- article: "7.4.2.4"
  status: checklist
  es: Comprobar el corte que se transfiere en cada encuentro.
  en: Check the shear transferred at each intersection.
  concerns: {wall: {type: [reinforced]}}
- article: "7.4.2.5"
  status: automated
  rules: [intersection-interlock, intersection-tie-column, intersection-connector-size, intersection-spacing, intersection-beam-bars]
  es: Unión por traba, conectores o vigas.
  en: Connection by interlock, connectors or bond beams.
  checklist:
    es: Si hay conectores o vigas en los encuentros, comprobar que quedan anclados a ambos lados.
    en: Where intersections have connectors or bond beams, check that they are anchored on both sides.
  concerns: {wall: {}}
- article: "7.5"
  status: informative
  es: Título del control de deformaciones.
  en: Heading of deflection control.
- article: "7.5.1"
  status: automated
  rules: [beam-deflection]
  es: Flecha de vigas que sostienen mampostería simple.
  en: Deflection of beams that carry plain masonry.
  checklist:
    es: Comprobar la flecha de los dinteles y vigas que sostienen mampostería simple y no figuran en «Vigas».
    en: Check the deflection of lintels and beams that carry plain masonry and are not in «Beams».
- article: "7.5.2"
  status: checklist
  es: Comprobar que los tabiques no se unen a pórticos, salvo que se los haya diseñado para eso.
  en: Check that partitions are not tied to frames, unless designed for it.
- article: "8.1"
  status: informative
  es: Título de los detalles de armado.
  en: Heading of the bar details.
- article: "8.1.1"
  status: checklist
  es: Comprobar que barras y alambres quedan rodeados de mortero u hormigón.
  en: Check that bars and wires are surrounded by mortar or grout.
  concerns: {wall: {type: [reinforced, confinedReinforced]}, column: {}, beam: {}}
- article: "8.1.2"
  status: informative
  es: Título de los diámetros máximos.
  en: Heading of the largest diameters.
- article: "8.1.2.1"
  status: automated
  rules: [bar-diameter, tie-bar-diameter]
  es: Diámetro máximo de toda barra.
  en: Largest diameter of any bar.
- article: "8.1.2.2"
  status: automated
  rules: [bar-to-half-cell, bar-to-half-tie-beam]
  es: Diámetro frente al espacio que aloja la barra.
  en: Diameter against the space that holds the bar.
- article: "8.1.2.3"
  status: automated
  rules: [joint-bar-diameter]
  es: Diámetro de las barras de junta.
  en: Diameter of joint bars.
  checklist:
    es: Si los estribos de una columna o viga van en las juntas de mortero, comprobar que cumplen el diámetro de las barras de junta.
    en: If a column's or beam's stirrups lie in mortar joints, check that they meet the diameter of joint bars.
  concerns: {column: {}, beam: {}}
- article: "8.1.3"
  status: informative
  es: Título de la disposición de las barras.
  en: Heading of the placing of bars.
- article: "8.1.3.1"
  status: automated
  rules: [wall-bar-clear-spacing, beam-bar-clear-spacing]
  es: Separación libre entre barras paralelas.
  en: Clear spacing of parallel bars.
- article: "8.1.3.2"
  status: automated
  rules: [column-bar-clear-spacing]
  es: Separación libre en columnas.
  en: Clear spacing in columns.
- article: "8.1.3.3"
  status: automated
  rules: [splice-clear-spacing]
  es: Separación libre junto a un empalme.
  en: Clear spacing beside a splice.
  concerns: {wall: {type: [reinforced]}, column: {}, beam: {}}
- article: "8.1.3.4"
  status: automated
  rules: [bundle-size, bundle-cut-offs]
  es: Paquetes de barras.
  en: Bundles of bars.
  concerns: {wall: {type: [reinforced]}, column: {}, beam: {}}
- article: "8.1.4"
  status: informative
  es: Título de la protección de las armaduras.
  en: Heading of the protection of bars.
- article: "8.1.4.1"
  status: automated
  rules: [grout-cover, exposed-cover, sheltered-cover]
  es: Recubrimiento de las barras dentro de la mampostería.
  en: Cover of bars within masonry.
  checklist:
    es: Comprobar el recubrimiento de los encadenados de hormigón según CIRSOC 201, que Plomada no incluye.
    en: Check the cover in concrete ties against CIRSOC 201, which Plomada does not include.
  concerns: {tie: {}, wall: {type: [confined, confinedReinforced, noTieColumns]}}
- article: "8.1.4.2"
  status: automated
  rules: [joint-bar-cover, joint-bar-corrosion]
  es: Recubrimiento y protección de la armadura de junta.
  en: Cover and protection of joint bars.
- article: "8.1.4.3"
  status: checklist
  es: Comprobar que anclajes, chapas e insertos expuestos son inoxidables o están protegidos.
  en: Check that exposed anchors, plates and inserts are stainless or protected.
- article: "8.1.5"
  status: automated
  rules: [hook-180, hook-90, stirrup-hook]
  es: Ganchos normales.
  en: Standard hooks.
  checklist:
    es: Solo se verificaron los ganchos, anclajes, empalmes y paquetes de la hoja «Detalles de armado». Revisar los demás en los planos.
    en: Only the hooks, anchorages, splices and bundles listed in the «Bar details» sheet were checked. Review the rest on the drawings.
  concerns: {wall: {type: [reinforced, confinedReinforced]}, column: {}, beam: {}}
- article: "8.1.6"
  status: automated
  rules: [bend-diameter]
  es: Mandril de doblado.
  en: Bending pin.
  concerns: {wall: {type: [reinforced, confinedReinforced]}, column: {}, beam: {}}
- article: "9.1"
  status: informative
  es: Título del diseño por resistencia.
  en: Heading of strength design.
- article: "9.1.1"
  status: automated
  rules: [plain-axial-strength, reinforced-axial-strength]
  es: La resistencia de diseño cubre la requerida; es la forma de toda verificación de resistencia.
  en: Design strength covers required strength; every strength check has this form.
- article: "9.1.2"
  status: automated
  rules: [plain-axial-strength, plain-shear-strength, reinforced-axial-strength, reinforced-flexural-strength, reinforced-shear-strength]
  es: Combinaciones de carga, formadas con la hoja «Cargas».
  en: Load combinations, formed from the «Loads» sheet.
  checklist:
    es: Comprobar que están todas las acciones, con el viento en cada sentido, y que las solicitaciones ya mayoradas cubren todas las combinaciones.
    en: Check that every action is there, with the wind in each direction, and that forces given already factored cover every combination.
- article: "9.1.3"
  status: automated
  rules: [capacity-shear]
  es: Corte al alcanzar la resistencia a flexión.
  en: Shear on reaching the flexural strength.
- article: "9.1.4"
  status: informative
  es: Título de los factores φ.
  en: Heading of the φ factors.
- article: "9.1.4.1"
  status: automated
  rules: [reinforced-axial-strength, reinforced-flexural-strength, out-of-plane-flexure]
  es: φ de la mampostería armada.
  en: φ for reinforced masonry.
- article: "9.1.4.2"
  status: automated
  rules: [plain-axial-strength, plain-tension-across]
  es: φ de la mampostería simple.
  en: φ for plain masonry.
- article: "9.1.4.3"
  status: automated
  rules: [reinforced-shear-strength, plain-shear-strength]
  es: φ para corte.
  en: φ for shear.
- article: "9.1.4.4"
  status: automated
  rules: [development-length, lap-length]
  es: φ para anclajes y empalmes.
  en: φ for anchorages and splices.
- article: "9.1.4.5"
  status: checklist
  es: Si hay bulones de anclaje, comprobar su φ según el modo de falla. El reglamento no da su resistencia nominal.
  en: If there are anchor bolts, check their φ by mode of failure. The code does not give their nominal strength.
- article: "9.1.5"
  status: informative
  es: Título de la mampostería reforzada.
  en: Heading of reinforced masonry.
- article: "9.1.5.1"
  status: informative
  es: "Alcance: muros reforzados, columnas y vigas."
  en: "Scope: reinforced walls, columns and beams."
- article: "9.1.5.2"
  status: checklist
  es: Comprobar que las deformaciones usan la sección fisurada, o no más de media rigidez bruta.
  en: Check that deflections use the cracked section, or no more than half the gross stiffness.
  concerns: {wall: {type: [reinforced]}, column: {}, beam: {}}
- article: "9.1.5.2.1"
  status: automated
  rules: [reinforced-flexural-strength, beam-minimum-strength]
  es: Hipótesis con que se calcula Mn.
  en: Assumptions from which Mn is worked out.
- article: "9.1.5.3"
  status: informative
  es: Título de los requisitos de armado.
  en: Heading of the detailing requirements.
- article: "9.1.5.3.1"
  status: automated
  rules: [reinforced-bar-diameter, bar-to-quarter-cell, steel-in-cell]
  es: Diámetro y cantidad de acero frente al elemento y la celda.
  en: Diameter and amount of steel against the member and the cell.
- article: "9.1.5.3.2"
  status: automated
  rules: [development-length]
  es: Longitud que equivale a un gancho.
  en: Length that a hook is worth.
- article: "9.1.5.3.3"
  status: automated
  rules: [development-length]
  es: Longitud de anclaje.
  en: Development length.
  concerns: {wall: {type: [reinforced]}, column: {}, beam: {}}
- article: "9.1.5.3.3.1"
  status: checklist
  es: Comprobar que la armadura de corte abarca toda la altura del elemento, salvo los recubrimientos.
  en: Check that shear steel runs the member's whole depth, less the covers.
  concerns: {wall: {type: [reinforced]}, column: {}, beam: {}}
- article: "9.1.5.3.3.1.1"
  status: automated
  rules: [shear-bar-end-hook, open-stirrup-anchorage]
  es: Anclaje de barras horizontales y estribos abiertos.
  en: Anchorage of horizontal bars and open stirrups.
  checklist:
    es: Comprobar que cada gancho y cada doblez de la armadura de corte abraza una barra.
    en: Check that each hook and bend of the shear steel goes round a bar.
  concerns: {wall: {type: [reinforced]}, column: {}, beam: {}}
- article: "9.1.5.3.3.1.2"
  status: automated
  rules: [shear-bar-corner-anchorage]
  es: Anclaje de barras horizontales en un encuentro.
  en: Anchorage of horizontal bars at an intersection.
  concerns: {wall: {type: [reinforced]}}
- article: "9.1.5.3.4"
  status: automated
  rules: [lap-length, coupled-splice-strength]
  es: Empalmes por yuxtaposición, soldados y mecánicos.
  en: Lapped, welded and mechanical splices.
  concerns: {wall: {type: [reinforced]}, column: {}, beam: {}}
- article: "9.1.5.4"
  status: checklist
  es: Comprobar que el análisis cuenta la rigidez de todas las vigas y columnas, con su fisuración.
  en: Check that the analysis counts the stiffness of every beam and column, with their cracking.
  concerns: {column: {}, beam: {}}
- article: "9.1.5.4.1"
  status: informative
  es: Título de la resistencia nominal.
  en: Heading of nominal strength.
- article: "9.1.5.4.1.1"
  status: automated
  rules: [reinforced-axial-strength, reinforced-flexural-strength, reinforced-axial-tension]
  es: Resistencia axial y a flexión.
  en: Axial and flexural strength.
  checklist:
    es: Donde se cortan barras, comprobar que Mn sigue superando un cuarto del de la sección crítica.
    en: Where bars are cut off, check that Mn stays above a quarter of that at the critical section.
  concerns: {wall: {type: [reinforced]}, column: {}, beam: {}}
- article: "9.1.5.4.1.2"
  status: automated
  rules: [reinforced-shear-strength, out-of-plane-shear]
  es: Resistencia al corte y su tope.
  en: Shear strength and its cap.
- article: "9.1.5.4.1.2.1"
  status: automated
  rules: [reinforced-shear-strength, out-of-plane-shear, beam-stirrups-needed]
  es: Aporte de la mampostería al corte.
  en: The masonry's share of the shear strength.
- article: "9.1.5.4.1.2.2"
  status: automated
  rules: [reinforced-shear-strength]
  es: Aporte de la armadura al corte.
  en: The steel's share of the shear strength.
- article: "9.1.5.4.2"
  status: informative
  es: Título de las vigas.
  en: Heading of beams.
- article: "9.1.5.4.2.1"
  status: automated
  rules: [beam-axial-force]
  es: Compresión máxima en una viga.
  en: Most compression in a beam.
- article: "9.1.5.4.2.2"
  status: informative
  es: Título de la armadura longitudinal de vigas.
  en: Heading of a beam's longitudinal bars.
- article: "9.1.5.4.2.2.1"
  status: automated
  rules: [beam-bar-sizes]
  es: Diámetros que pueden combinarse.
  en: Diameters that may be mixed.
- article: "9.1.5.4.2.2.2"
  status: automated
  rules: [beam-minimum-strength]
  es: Mn frente al momento de fisuración.
  en: Mn against the cracking moment.
- article: "9.1.5.4.2.3"
  status: automated
  rules: [beam-stirrups-needed, beam-stirrup-hook, beam-stirrup-area, beam-first-stirrup, beam-stirrup-spacing]
  es: Estribos de vigas.
  en: Beam stirrups.
  checklist:
    es: Donde el corte pide estribos, comprobar que cada uno es una sola barra enganchada en las longitudinales.
    en: Where shear calls for stirrups, check that each is a single bar hooked round the longitudinal ones.
  concerns: {beam: {}}
- article: "9.1.5.4.2.4"
  status: automated
  rules: [beam-bracing, beam-depth]
  es: Medidas de las vigas.
  en: Beam dimensions.
- article: "9.1.5.4.4"
  status: informative
  es: Título de las columnas.
  en: Heading of columns.
- article: "9.1.5.4.4.1"
  status: automated
  rules: [column-bar-count, column-maximum-steel, column-minimum-steel]
  es: Armadura longitudinal de columnas.
  en: Longitudinal bars of columns.
  checklist:
    es: Comprobar que hay una barra en cada esquina y que las demás se reparten por igual.
    en: Check that there is a bar in each corner and that the rest are evenly spread.
  concerns: {column: {}}
- article: "9.1.5.4.4.2"
  status: automated
  rules: [column-tie-diameter, column-tie-spacing, column-unheld-bar, column-hoop-lap, column-end-ties, column-top-tie]
  es: Estribos de columnas.
  en: Column ties.
  checklist:
    es: Comprobar que los estribos son cerrados, van en mortero u hormigón, y toman con un codo de hasta 135° las barras de esquina y una de cada dos.
    en: Check that the ties are closed, lie in mortar or grout, and hold the corner bars and every other bar in a bend of 135° or less.
  concerns: {column: {}}
- article: "9.1.5.4.4.3"
  status: automated
  rules: [column-width, column-depth, column-height]
  es: Medidas de las columnas. Su título está impreso como 9.1.5.4.3.
  en: Column dimensions. Its heading is printed as 9.1.5.4.3.
- article: "9.1.5.5"
  status: informative
  es: Título de los muros con carga perpendicular.
  en: Heading of walls loaded across their plane.
- article: "9.1.5.5.1"
  status: automated
  rules: [out-of-plane-flexure, out-of-plane-deflection]
  es: Los muros se toman simplemente apoyados.
  en: Walls are taken as simply supported.
  checklist:
    es: Comprobar que cada muro tiene apoyo en ambos extremos de su luz. Un voladizo o un parapeto se calcula aparte.
    en: Check that each wall is supported at both ends of its span. A cantilever or a parapet is designed separately.
  concerns: {wall: {}}
- article: "9.1.5.5.2"
  status: automated
  rules: [out-of-plane-flexure]
  es: Flexión perpendicular con poca compresión.
  en: Bending across a lightly compressed wall.
- article: "9.1.5.5.3"
  status: automated
  rules: [out-of-plane-flexure-compressed, compressed-wall-thickness]
  es: Flexión perpendicular con más compresión, y su campo de validez.
  en: Bending across a more compressed wall, and its range.
- article: "9.1.5.5.4"
  status: automated
  rules: [out-of-plane-deflection]
  es: Deformación de servicio, con P-delta.
  en: Service deflection, with P-delta.
- article: "9.1.6"
  status: informative
  es: Título de la mampostería simple.
  en: Heading of plain masonry.
- article: "9.1.6.1"
  status: informative
  es: "Alcance: todo muro que no es reforzado."
  en: "Scope: every wall that is not reinforced."
- article: "9.1.6.1.1"
  status: checklist
  es: Comprobar que las deformaciones de la mampostería simple usan la sección sin fisurar.
  en: Check that the deflections of plain masonry use the uncracked section.
  concerns: {wall: {type: [plain, confined, confinedReinforced, noTieColumns]}}
- article: "9.1.6.1.2"
  status: automated
  rules: [plain-axial-strength, plain-shear-strength]
  es: Resisten el mampuesto, el mortero y el hormigón.
  en: The unit, the mortar and the grout resist the loads.
- article: "9.1.6.1.3"
  status: automated
  rules: [plain-axial-strength, plain-shear-strength]
  es: La armadura no se cuenta.
  en: Steel is not counted.
- article: "9.1.6.1.4"
  status: automated
  rules: [plain-tension-in-plane, plain-tension-across, plain-net-tension]
  es: El muro no debe fisurarse.
  en: The wall must not crack.
- article: "9.1.6.2"
  status: automated
  rules: [plain-compression-in-plane, plain-tension-in-plane, plain-compression-across, plain-tension-across]
  es: Flexión de la mampostería simple.
  en: Bending of plain masonry.
- article: "9.1.6.3"
  status: automated
  rules: [plain-axial-strength, plain-net-tension]
  es: Resistencia axial de la mampostería simple.
  en: Axial strength of plain masonry.
- article: "9.1.6.4"
  status: automated
  rules: [plain-shear-strength, plain-shear-across]
  es: Resistencia al corte de la mampostería simple.
  en: Shear strength of plain masonry.
