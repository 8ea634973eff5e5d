# How this pack reads the places where the text is ambiguous, damaged or silent.
# An entry with first and second is worked out both ways; if the results differ, the status is review.

units:
  es: Las fórmulas van en kg, cm y kg/cm², también dentro de las raíces. La varilla de número n mide n/8 de pulgada, y una de 0,95 cm cuenta como número 3.
  en: Every formula takes kg, cm and kg/cm², under a root sign too. Bar number n is n/8 inch, and one of 0.95 cm counts as number 3.
render:
  articles: [9.3.3(e)]
  es: Los muros suelen nombrarse con su repello. Si el espesor supera al ancho del bloque en 4 cm o menos, se verifica con ambos.
  en: Walls are often quoted with their render. If the thickness exceeds the block's width by 4 cm or less, both are checked.
  first: {es: Con el espesor escrito, en: With the thickness as written}
  second: {es: Con el ancho del bloque, en: With the block's width}
every-wall:
  articles: [9.3.1, 9.3.2, 9.3.3]
  es: El texto no distingue tipos de muro, y todos se verifican. Si a uno confinado o no estructural le falta refuerzo, queda a revisar, porque sus reglas pueden estar después de 9.5.7. Todo muro estructural se toma como muro de corte.
  en: The text tells no wall types apart, and all are checked. A confined or non-bearing one that lacks steel is for review, since its rules may lie past 9.5.7. Every structural wall is taken as a shear wall.
three-spacings:
  articles: [9.3.1, 9.3.2, 9.3.3(b)]
  es: Rigen los tres límites de separación, cada uno bajo su artículo. Con varillas horizontales y escalerillas, cuenta la menor de las dos separaciones.
  en: A wall must meet the three spacings, and each is reported with the article that sets it. With both horizontal bars and ladders, the smaller of the two spacings counts.
stricter-of-two:
  articles: [9.3.3(a), 9.3.3(c), 9.3.5(c), 9.3.5(e), 9.3.5(g), 9.4.3(b), 9.4.3(c)]
  es: Donde un límite se da como una medida «o» otra, deben cumplirse las dos.
  en: Where a limit is given as one measure «or» another, both must be met.
ladder:
  articles: [9.3.3(c)]
  es: La escalerilla debe tener un área equivalente a la de una varilla número 3. Puede entenderse de cada escalerilla, o de las que caben en los 60 cm de 9.3.2.
  en: A ladder must have an area equal to that of a number 3 bar. That may mean each ladder, or those within the 60 cm of 9.3.2.
  first: {es: Si cada escalerilla reemplaza una varilla, en: If each ladder stands for one bar}
  second: {es: Si se suman las que hay en 60 cm, en: If those within 60 cm add up}
column-cover:
  articles: [9.3.5(f), 9.4.3(b)]
  es: El recubrimiento de una columna es el menor de todo su acero, y con él se verifican los mínimos de los aros y de las varillas. Si el resultado cambia según se haya medido hasta el aro o hasta la varilla, la separación y los 2,5 diámetros quedan a revisar. Si no caben dos varillas a lo ancho, van en una fila. Con cuatro varillas no hay varillas alternas.
  en: A column's cover is the least of all its steel, and the minimums for both hoops and bars are checked with it. The clear distance and the 2.5 diameters are for review if they depend on whether it was measured to the hoop or to the bar. If two bars do not fit across, they lie in one row. With four bars there are no alternate bars.
masonry-strength:
  articles: [9.3.3(d), 9.5.1]
  es: El extracto no tiene tabla de f'm, así que debe declararse. Una columna o viga que no la declara toma la menor de los muros del mismo bloque y mortero. En 9.5 no se usan más de 210 kg/cm².
  en: The excerpt has no table of f'm, so it must be declared. A column or beam that declares none takes the least of the walls of the same block and mortar. In 9.5 no more than 210 kg/cm² is used.
effective-area:
  articles: [9.3.4(e)]
  es: Si un muro no indica sus celdas rellenas, se cuentan solo las que llevan varilla. Las columnas y las vigas se toman rellenas por completo.
  en: If a wall does not state its grouted cells, only those with a bar are counted. Columns and beams are taken as fully grouted.
phi:
  articles: [9.4.2, 9.5.5, 9.5.6]
  es: En la tabla 9.1, la expresión de φ para flexión y carga axial es ilegible y sus cotas no. Cumple lo que cumple con la menor, no cumple lo que falla con la mayor, y el resto queda a revisar.
  en: Table 9.1 can be read only for the two ends of the range of φ under bending and axial load. What passes at the lower passes, what fails at the upper fails, and the rest is for review.
  first: {es: Con el menor φ de la tabla 9.1, en: With the lowest φ of table 9.1}
  second: {es: Con el mayor φ, en: With the highest φ}
walls-as-piers:
  articles: [9.5.1, 9.5.3, 9.5.6, 9.5.7]
  es: 9.5 trata vigas, pilares y columnas. Un muro con cargas se verifica en su plano como un pilar, con el radio de giro de la sección llena y sin alas.
  en: 9.5 deals with beams, piers and columns. A loaded wall is checked in its plane as a pier, with the radius of gyration of the solid section and no flanges.
maximum-steel:
  articles: [9.5.3]
  es: (9-10) y (9-11) están dañadas; la combinación CP + 0,75 CT + 0,525 CS se toma de la lista anterior. (9-8) y (9-9) valen para acero repartido; en columnas y vigas se usa la deformación de cada capa. Sin «P esperada», cumple el elemento que cumple con Pu; a los demás se les pide.
  en: (9-10) and (9-11) are damaged; the combination CP + 0.75 CT + 0.525 CS is taken from the list above them. (9-8) and (9-9) hold for spread steel; in columns and beams the strain of each layer is used. Without «Expected P», a member that passes with Pu passes; the others are asked for it.
gross-or-effective:
  articles: [9.5.6, 9.5.7]
  es: Vm está impresa con Ag y su tope con Ae, pero 14,5 es √210, lo que apunta a Ae. Pn también lleva Ag, que en un muro con celdas vacías cuenta huecos. Ambas se calculan con las dos áreas.
  en: The text gives Vm on the gross area and its maximum on the effective one; since that maximum matches f'm = 210, Ae may be meant in both. Pn has Ag too, which in a wall with empty cells counts voids. Both are worked out with both areas.
  first: {es: Con el área bruta, en: With the gross area}
  second: {es: Con el área efectiva, en: With the effective area}
shear-span:
  articles: [9.5.7]
  es: Sin Mu no se conoce M/Vd. Se calcula con el valor más desfavorable de la tabla 9.2 y con el de un elemento empotrado en ambos extremos; en una viga, con el más favorable.
  en: Without Mu, M/Vd is not known. It is worked out with the worst value of table 9.2 and with that of a member fixed at both ends; for a beam, with the best.
  first: {es: "Sin Mu, con M/Vd = 1", en: "Without Mu, with M/Vd = 1"}
  second: {es: Con el menor M/Vd posible, en: With the least possible M/Vd}
shear-ratio:
  articles: [9.5.7]
  es: El extracto no define ρn en 9.5.7. Se toma sobre el área bruta, como en 8.7.2(b), con dos ramas por aro.
  en: The excerpt does not define ρn in 9.5.7. It is taken on the gross area, as in 8.7.2(b), with two legs to a hoop.
floor-count:
  articles: [8.7.3(b)]
  es: El espesor depende del número de entrepisos. Una obra de cuatro pisos tiene tres, o cuatro si cuenta la azotea.
  en: The thickness depends on the number of floors. A building of four storeys has three, or four if the roof counts.
  first: {es: Sin contar la azotea, en: Not counting the roof}
  second: {es: Contando la azotea, en: Counting the roof}
lost-root:
  articles: [8.7.3(e)]
  es: El extracto perdió varias raíces cuadradas, y el tope aparece como 2 Acv f'c. Se calcula con la raíz, como en (8-11), y sin ella.
  en: The excerpt has lost several square roots, and the cap reads 2 Acv f'c. It is worked out with the root, as in (8-11), and without it.
  first: {es: Con √f'c, en: With √f'c}
  second: {es: Con f'c, en: With f'c}
joint-roughness:
  articles: ["8.9"]
  es: El inciso de la rugosidad repite la letra «a», así que se cita como 8.9.
  en: The clause on roughness repeats the letter «a», so it is cited as 8.9.
