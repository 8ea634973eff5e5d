# How this pack reads the places where the text is ambiguous, misprinted or silent.
# An entry with first and second is worked out both ways; if the results differ, the status is review.

render:
  es: Los muros suelen nombrarse con su revoque. Si el espesor supera al ancho del mampuesto en 40 mm o menos, se verifica con ambos.
  en: Walls are often quoted with their render. If the thickness exceeds the unit's width by 40 mm or less, both are checked.
  first: {es: Con el espesor escrito, en: With the thickness as written}
  second: {es: Con el ancho del mampuesto, en: With the unit's width}
conditions:
  articles: ["11.2", "11.3"]
  es: Si una condición de 11.2 no se cumple o queda a revisar, una densidad suficiente queda a revisar; si una celda en blanco la oculta, faltan datos. Si solo le falta una columna opcional, la condición va a la lista de control y la densidad puede cumplir. La falta de muro nunca cumple.
  en: If a condition of 11.2 fails or is for review, a sufficient density is for review; if a blank cell hides it, data is missing. If it only lacks an optional column, the condition goes on the checklist and density may pass. A lack of wall always fails.
wall-types:
  articles: [11.2.2]
  es: Los tipos de muro admitidos están en el capítulo 7, que falta. Un muro simple o sin encadenados verticales queda a revisar.
  en: The wall types allowed are in chapter 7, which is lacking. A plain wall, or one with no tie columns, is for review.
continuity:
  articles: [11.2.7]
  es: Un muro coincide si en todo su largo tiene debajo muro resistente en su plano, sea con la misma coordenada de eje, o con el más delgado dentro del espesor del otro. Sin posiciones, solo se detecta que un piso tiene más muro que el de abajo.
  en: A wall lines up if over its whole length it has bearing wall below in its plane, either with the same axis offset, or with the thinner within the thickness of the other. Without positions, all that is detected is a storey with more wall than the one below.
planes:
  articles: [11.2.8, 11.2.8.1, 11.2.8.2]
  es: Un plano son los muros de una dirección con la misma coordenada de eje, y los más delgados que caen dentro de su espesor. Si los dos planos perimetrales están del mismo lado del centro, queda a revisar. Un paño de menos del 75 % de la altura del piso no suma. La dirección de los planos perimetrales es la misma en todos los pisos. Sin posiciones, falla solo lo que ninguna disposición de esos muros podría cumplir.
  en: A plane is the walls of one direction with the same axis offset, and thinner ones that fall within their thickness. If both perimeter planes are on one side of the centre, it is for review. A pier under 75 % of the storey's height adds nothing. The direction of the perimeter planes is the same on every storey. Without positions, only what no layout of those walls could meet fails.
plane-sets:
  articles: [11.2.8.2]
  es: En (b) vale cualquier conjunto de planos del 20 % o más. Se prueban todos juntos, y luego los cercanos al centro con cada combinación de los ocho primeros alejados. El centro es el del rectángulo de la planta.
  en: In (b) any set of planes of 20 % or more will do. All are tried together, and then those near the centre with each combination of the first eight far ones. The centre is that of the plan's rectangle.
set-back-storey:
  articles: [11.2.8.1, 11.2.8.2]
  es: Los largos se comparan con la planta de la construcción. Si un piso alto de menor superficie no llega, queda a revisar; no cumple si tampoco llega con la menor planta que admite su superficie.
  en: Lengths are held against the building's plan. If an upper storey of smaller area falls short, it is for review; it fails if it also falls short of the least plan that its area allows.
masonry-cement:
  articles: [11.2.9]
  es: El artículo no nombra el mortero NA. Con ladrillos macizos queda a revisar; con bloques huecos, que piden el tipo I, no cumple.
  en: The article does not name mortar NA. With solid bricks it is for review; with hollow blocks, which need type I, it fails.
steels:
  articles: [11.2.10, 11.2.11]
  es: Las armaduras indicadas son mínimos. ADN 420 S vale como ADN 420. Otro acero queda a revisar, salvo AM 500 en estribos, y se mide con los valores de 420 si llega a esa fluencia y con los de 220 si no.
  en: The bars given are minimums. ADN 420 S counts as ADN 420. Another steel is for review, except AM 500 in stirrups, and is held to the values for 420 if it reaches that yield strength and to those for 220 if not.
vertical-steel:
  articles: [11.2.11]
  es: Cada par de expresiones repite Ahd; la segunda es la armadura vertical. La horizontal suma las hiladas hormigonadas y las juntas.
  en: Each pair of expressions repeats Ahd; the second is the vertical steel. The horizontal steel adds up grouted courses and bed joints.
density:
  articles: ["11.3"]
  es: "La desigualdad perdió sus símbolos: la sección de muros resistentes es al menos d por la superficie cubierta de ese piso y los de arriba. Los valores de la Tabla 17 quedaron impresos dentro de 12.1.2. Los muros no portantes no cuentan."
  en: "The inequality has lost its symbols: the section of bearing walls is at least d times the covered area of that storey and those above. The values of Tabla 17 are printed inside 12.1.2. Non-bearing walls do not count."
mixed-units:
  articles: ["11.3"]
  es: La Tabla 17 no dice qué d corresponde a una dirección que tiene muros de ladrillo macizo y de bloque hueco.
  en: Tabla 17 does not say which d applies to a direction with both solid brick and hollow block walls.
  first: {es: Con la d de los bloques huecos, en: With the d of hollow blocks}
  second: {es: Con cada muro según su propia d, en: With each wall at its own d}
on-edge:
  articles: [12.2.2]
  es: Un ladrillo está de canto si es más alto que ancho, o si el muro es más delgado que su ancho y no supera su alto más 40 mm de revoque.
  en: A brick is on edge if it is taller than it is wide, or if the wall is thinner than its width and no thicker than its height plus 40 mm of render.
