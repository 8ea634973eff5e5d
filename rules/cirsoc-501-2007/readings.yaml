# How this pack reads the places where the text is ambiguous, misprinted or silent.
# An entry with first and second is worked out both ways; if the results differ, the status is review.

render:
  es: Los muros suelen nombrarse con su revoque. Si el espesor supera al ancho del mampuesto en 40 mm o menos, se verifica con ambos.
  en: Walls are often quoted with their render. If the thickness exceeds the unit's width by 40 mm or less, both are checked.
  first: {es: Con el espesor escrito, en: With the thickness as written}
  second: {es: Con el ancho del mampuesto, en: With the unit's width}
net-area:
  articles: [5.1.2, 6.1.1]
  es: Las resistencias de este reglamento son sobre el área neta. Una f'u bruta se convierte solo con «Área neta». Con ensayos y un valor declarado, rige el menor.
  en: Strengths in this code are on the net area. A gross f'u is converted only through «Net area». With tests and a declared value, the lower governs.
horizontal-cores:
  articles: ["5.1"]
  es: Los tubos horizontales se admiten hasta 7 m «o» hasta dos pisos. No queda claro si basta una de las dos condiciones.
  en: Horizontal cores are allowed up to 7 m «or» up to two storeys. It is not clear whether one of the two conditions is enough.
  first: {es: Si basta una condición, en: If one condition is enough}
  second: {es: Si hacen falta las dos, en: If both are needed}
mortar-types:
  articles: [5.2.2]
  es: La mezcla se divide por su parte de cemento. Dos partes son cemento y arena. Una cal de justo 1/4 o 1/2 sirve a los dos tipos vecinos, y una mezcla más rica que su tipo cumple.
  en: A mix is divided by its cement part. Two parts are cement and sand. Lime of exactly 1/4 or 1/2 suits both neighbouring types, and a mix richer than its type passes.
masonry-cement:
  articles: [5.2.2, 5.2.4]
  es: 5.2.2 deja afuera el cemento de albañilería y 5.2.4(e) lo admite en juntas sin armadura. Allí queda a revisar; en juntas armadas no cumple.
  en: 5.2.2 leaves masonry cement out and 5.2.4(e) admits it in joints without bars. There it is for review; in reinforced joints it fails.
best-route:
  articles: [6.1.1]
  es: Una f'm declarada necesita el respaldo de (a), (b) o (c), y ninguna verificación usa más que eso. Sin f'm declarada se toma el mejor camino que los datos permiten. Un mampuesto portante que no llega a su mínimo se informa en 5.1.2, y no otra vez aquí.
  en: A declared f'm needs the backing of (a), (b) or (c), and no check uses more than that. With none declared, the best route that the data allows is taken. A bearing unit short of its minimum is reported under 5.1.2, and not again here.
prisms-below-table:
  es: Si las pilas dan menos que (b) o (c), el texto no dice si todavía puede usarse el valor mayor.
  en: If the prisms give less than (b) or (c), the text does not say whether the higher value may still be used.
  first: {es: Con el mejor de los tres caminos, en: With the best of the three routes}
  second: {es: Con el resultado de las pilas, en: With the result of the prisms}
rupture-table:
  articles: [6.1.2.1]
  es: Las filas de la Tabla 6.4 están corridas. Los valores se asignan, en su orden, a ladrillo macizo, bloque sin hormigonar y bloque hormigonado.
  en: The rows of Tabla 6.4 have slipped. Its values are assigned, in their order, to solid brick, ungrouted block and grouted block.
net-section:
  articles: ["7.1", "7.3"]
  es: La sección neta es la bruta por «Área neta», más los huecos declarados en «Hormigonado». Su módulo, su inercia y su radio de giro se toman como si el material estuviera repartido por igual, lo que queda del lado seguro.
  en: The net section is the gross one times «Net area», plus the cores declared in «Grouted». Its modulus, inertia and radius of gyration are taken as if the material were evenly spread, which is on the safe side.
grouting:
  es: Si una columna o viga no indica «Hormigonado», su sección neta puede ser la llena o solo la del mampuesto.
  en: If a column or beam does not give «Grouted», its net section may be the full one or only the unit's.
  first: {es: Con los huecos llenos, en: With the cores filled}
  second: {es: Con los huecos vacíos, en: With the cores empty}
covers:
  articles: [8.1.4]
  es: Los recubrimientos valen para barras dentro de la mampostería. El de los encadenados de hormigón es de CIRSOC 201 y va a la lista de control.
  en: Covers hold for bars within masonry. That of concrete ties belongs to CIRSOC 201 and goes on the checklist.
combinations:
  articles: [9.1.2]
  es: (9-3) y (9-4) se usan como están impresas, aunque difieren del reglamento de cargas actual. El viento actúa con el signo que se le da, y cada fila es un caso. Las solicitaciones mayoradas escritas en la fila del elemento se toman como simultáneas, y una flexión que cumple solo gracias a Pu pide «Pu mín.». «Vu sismo» se verifica al corte con M/(V dv) = 1.
  en: (9-3) and (9-4) are used as printed, though they differ from today's load code. Wind acts with the sign it is given, and each row is a case. Factored forces written in the member's own row are taken to act together, and bending that holds only thanks to Pu asks for «Min. Pu». «Seismic Vu» is checked in shear with M/(V dv) = 1.
capacity-shear:
  articles: [9.1.3]
  es: La excepción se lee como que Vn no necesita pasar de 2,5 Vu. El corte al alcanzar Mn es Vu por Mn / Mu.
  en: The exception is read as saying that Vn need not exceed 2.5 Vu. The shear on reaching Mn is Vu times Mn / Mu.
steel-modulus:
  articles: [9.1.5.2.1, 9.1.5.4.1.1, 9.1.5.5]
  es: El texto nombra Es sin darle valor. Se supone 200 000 MPa. Icr tampoco tiene fórmula, y es el de la sección elástica fisurada, sin contar la carga axial.
  en: The text names Es without giving it a value. 200 000 MPa is assumed. Icr has no formula either, and is that of the cracked elastic section, leaving the axial load out.
nominal-thickness:
  articles: [9.1.5.3.1, 9.1.5.4.2.4, 9.1.5.5.3]
  es: Como medida nominal se toma la escrita en la planilla, sin sumarle una junta. La altura de una viga debe superar los 190 mm; justo 190 no alcanza.
  en: The size written in the schedule is taken as the nominal one, without adding a joint. A beam must be deeper than 190 mm; exactly 190 is not enough.
gamma-at-16:
  articles: [9.1.5.3.3]
  es: γ está definido por debajo y por encima de 16 mm, pero no para 16 mm.
  en: γ is defined below and above 16 mm, but not at 16 mm.
  first: {es: "Con γ = 1,0", en: With γ = 1.0}
  second: {es: "Con γ = 1,5", en: With γ = 1.5}
no-vertical-bars:
  es: Un muro reforzado sin barras verticales lleva la compresión como mampostería simple, y no está claro qué φ le corresponde.
  en: A reinforced wall with no vertical bars carries compression as plain masonry does, and it is not clear which φ it takes.
  first: {es: Como mampostería armada, en: As reinforced masonry}
  second: {es: Como mampostería simple, en: As plain masonry}
shear-span:
  articles: [9.1.5.4.1.2]
  es: Sin Mu, M/(V dv) se acota entre 1 y el valor de un elemento empotrado en ambos extremos. Como P se cuenta solo la compresión de servicio que se indique.
  en: Without Mu, M/(V dv) is bounded by 1 and the value for a member fixed at both ends. Only the service compression that is stated is counted as P.
  first: {es: Con M/(V dv) = 1, en: With M/(V dv) = 1}
  second: {es: Empotrado en ambos extremos, en: Fixed at both ends}
bar-series:
  articles: [9.1.5.4.2.2.1]
  es: A falta de la tabla IRAM-IAS se usa la serie comercial de 6, 8, 10, 12, 16, 20, 25, 32 y 40 mm.
  en: For want of the IRAM-IAS table, the commercial series of 6, 8, 10, 12, 16, 20, 25, 32 and 40 mm is used.
beam-rupture:
  articles: [9.1.5.4.2.2.2]
  es: Una viga se flexiona en su plano, así que fr es el de 6.1.2.2.
  en: A beam bends in its own plane, so fr is that of 6.1.2.2.
column-numbering:
  articles: [9.1.5.4.4]
  es: El título de las dimensiones dice 9.1.5.4.3, pero el índice dice 9.1.5.4.4.3, que es lo que se cita. El ancho b es el lado menor. Con barras distintas, los 16 diámetros son los de la más fina.
  en: The heading of the dimensions says 9.1.5.4.3, but the index says 9.1.5.4.4.3, which is what is cited. The width b is the smaller side. With mixed bars, the 16 diameters are those of the thinnest.
p-delta:
  articles: [9.1.5.5]
  es: P-delta se lleva hasta la convergencia, con la sección fisurada por encima de Mcr. Si diverge, no cumple.
  en: P-delta is carried to convergence, with the cracked section above Mcr. If it diverges, the check fails.
strip-yield:
  articles: [9.1.5.5.2]
  es: (9-23) supone que el acero fluye. Con mucho acero o mucha compresión no fluye, y las hipótesis de 9.1.5.2.1 dan un Mn menor.
  en: (9-23) presumes that the steel yields. With much steel or much compression it does not, and the assumptions of 9.1.5.2.1 give a smaller Mn.
  first: {es: Con (9-23), en: With (9-23)}
  second: {es: Por compatibilidad de deformaciones, en: By strain compatibility}
effective-depth:
  articles: [9.1.5.5.2]
  es: Sin «Altura útil», todas las barras se toman en el centro del muro. Con una mayor, de las barras que van de a pares cuenta solo la de la cara traccionada, y d no pasa del espesor menos el recubrimiento.
  en: Without «Effective depth», all bars are taken at the middle of the wall. With a greater one, of bars that go in pairs only that by the tension face counts, and d is at most the thickness less the cover.
slenderness-30:
  articles: [9.1.5.5.3]
  es: La esbeltez de 30 puede ser h/t o, según la definición del capítulo 3, h/r. Fuera del campo del método el resultado queda a revisar y nunca cumple.
  en: The slenderness of 30 may be h/t or, by the definition in chapter 3, h/r. Outside the method's range the result is for review and never passes.
  first: {es: Con h/t, en: With h/t}
  second: {es: Con h/r, en: With h/r}
least-moment:
  articles: [9.1.6.2]
  es: Sin Mu, la flexión en el plano de un muro sin armar va a la lista de control. Si no resiste ni Vu h / 2, el menor momento que produce el corte, queda a revisar.
  en: Without Mu, in-plane bending of an unreinforced wall goes on the checklist. If it cannot take even Vu h / 2, the least moment that the shear causes, it is for review.
two-way-tension:
  articles: [9.1.6.2]
  es: El texto no dice cómo se suman las tracciones por flexión en el plano y perpendicular. Cada una debe cumplir sola; si juntas, cada cual sobre su fr, no cumplen, queda a revisar.
  en: The text does not say how the tensions from bending in the plane and across it add up. Each must hold alone; if together, each over its own fr, they do not, it is for review.
ungrouted-shear:
  articles: [9.1.6.4]
  es: (c) nombra la mampostería parcialmente hormigonada. Un muro de bloques sin hormigonar no es más fuerte que esa, pero el texto no lo incluye. Al ladrillo macizo no se le aplica.
  en: (c) names partly grouted masonry. An ungrouted block wall is no stronger than that, but the text does not include it. It is not applied to solid brick.
  first: {es: Sin el inciso (c), en: Without item (c)}
  second: {es: Con el inciso (c), en: With item (c)}
