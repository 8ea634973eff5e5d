# How this pack reads the places where the text is ambiguous, misprinted or silent.

with-cirsoc-501:
  articles: ["1.1"]
  es: CIRSOC 501 sigue rigiendo salvo en lo que esta parte modifica. Sin sismo, un muro encadenado se verifica como mampostería simple, con f'm llevada al área neta.
  en: CIRSOC 501 still applies except where this part modifies it. Without earthquake, a confined wall is checked as plain masonry, with f'm brought to the net area.
earthquake-rows:
  articles: ["1.4", "8.2"]
  es: Una fila E de Cargas es el efecto horizontal solo; el vertical se agrega con Ca y γr. En un muro, su presión «w» no se usa, porque el sismo perpendicular se toma de Paneles.
  en: An E row of Loads is the horizontal effect alone; the vertical one is added from Ca and γr. On a wall its pressure «w» is not used, since the earthquake across it is taken from Panels.
gross-area:
  articles: ["2.1", "2.3"]
  es: Las resistencias de esta parte, los ensayos y una f'u o f'm sin más aclaración son sobre el área bruta. Una f'u neta se convierte solo con «Área neta».
  en: Strengths in this part, tests, and an f'u or f'm with nothing more said are on the gross area. A net f'u is converted only through «Net area».
mortar-by-strength:
  articles: [2.2.1, 2.2.2]
  es: El tipo se define por la resistencia; las proporciones son un consejo, salvo el rango de arena, que obliga. Sin resistencia, cumple la mezcla de la tabla y cualquier otra queda a revisar.
  en: A type is defined by its strength; the proportions are advice, except the sand range, which binds. With no strength given, the table's mix passes and any other is for review.
mortar-na:
  articles: [2.2.1, 2.2.4(a), "2.3"]
  es: La Tabla 2.1-b da 2,5 MPa al mortero NA y 2.2.4(a) prohíbe menos de 5. Otra impresión del mismo año, conocida por los apuntes de C. Frau y G. Torrisi, le da 5 MPa y valores mayores de f'm y f'v.
  en: Tabla 2.1-b gives NA mortar 2.5 MPa, and 2.2.4(a) forbids less than 5. Another printing of the same year, known from the notes of C. Frau and G. Torrisi, gives it 5 MPa and higher f'm and f'v.
  first: {es: Con las tablas de julio de 2018, en: With the tables of July 2018}
  second: {es: Con el mortero NA de 5 MPa, en: With NA mortar of 5 MPa}
table-2-6:
  articles: [2.3.1]
  es: El tope del camino (b) cita una Tabla 2.6 que no existe. Se usa la Tabla 2.4.
  en: The cap on route (b) cites a Tabla 2.6 that does not exist. Tabla 2.4 is used.
wallettes-below-table:
  articles: [2.3.2]
  es: Si los muretes dan menos que la Tabla 2.5, el texto no dice si todavía puede usarse la tabla.
  en: If the wallettes give less than Tabla 2.5, the text does not say whether the table may still be used.
  first: {es: Con el mejor de los dos caminos, en: With the better of the two routes}
  second: {es: Con el resultado de los muretes, en: With the result of the wallettes}
thin-walls:
  articles: [3.4.2]
  es: Un muro de 120 a 179 mm cumple solo por la excepción (a) o (b). El ladrillón de 170 mm es uno de ellos, y toma la columna delgada de la Tabla 4.1.
  en: A wall of 120 to 179 mm passes only under exception (a) or (b). The 170 mm ladrillón is one of them, and takes the thin column of Tabla 4.1.
tallest-building:
  articles: ["3.5"]
  es: Si la hoja Proyecto y la de Niveles no coinciden, se toman la mayor altura y la mayor cantidad de pisos.
  en: If the Project and Levels sheets disagree, the greater height and the greater number of storeys are taken.
groups-a:
  articles: ["3.6"]
  es: Al texto le falta un renglón. Se entiende que los grupos A0 y A solo pueden usar los tipos que enumera.
  en: A line of the text is lost. It is understood that groups A0 and A may use only the types that it lists.
panel-sides:
  articles: [4.1.2]
  es: La dimensión máxima vale para los dos lados del panel. Pasado un máximo no cumple, salvo que haya «Justificación», y entonces queda a revisar.
  en: The largest dimension holds for both sides of the panel. Past a maximum it fails, unless there is a «Justification», and then it is for review.
approximate-forces:
  articles: [4.4.3, 4.4.4, 4.5.3, 4.5.4]
  es: Rigen los esfuerzos aproximados y su armadura mínima, salvo que «Nu» traiga el esfuerzo de un cálculo de reticulado. k es la cantidad de pisos sobre el nivel del muro.
  en: The approximate forces and their least steel apply, unless «Nu» brings the force from a truss analysis. k is the number of storeys above the wall's level.
stirrup-diameter:
  articles: [4.4.5, 4.5.5]
  es: El diámetro del estribo es al menos el de la expresión y al menos 6 mm. El «doble» de 4.5.5.3 es por unidad de largo, respecto de lo que pide 4.5.5.2 a su mayor separación.
  en: The stirrup diameter is at least the expression and at least 6 mm. The «double» of 4.5.5.3 is per length, against what 4.5.5.2 asks at its widest spacing.
squat-walls:
  articles: [7.2.1]
  es: "[7-3] y [7-4] se aplican al acero colocado. En un muro más largo que la altura total, [7-3] pide más de lo que [7-4] permite. Allí cumple una armadura vertical igual a la horizontal; no cumple la que baja de un tercio de ella o de la que exige el corte, y otra queda a revisar."
  en: "[7-3] and [7-4] are applied to the steel provided. In a wall longer than the total height, [7-3] asks for more than [7-4] allows. There, vertical steel equal to the horizontal passes; less than a third of it, or than the shear calls for, fails; any other is for review."
cross-ties:
  articles: [7.3.1(e), 7.3.1(f)]
  es: El «espaciamiento máximo de 4 unidades por metro cuadrado» se lee como al menos cuatro ganchos por metro cuadrado.
  en: The «largest spacing of 4 units a square metre» is read as at least four cross-ties a square metre.
unframed-panels:
  articles: [4.1.2, "6.1"]
  es: 4.1.2 aparta a los muros sin encadenados verticales, pero 6.1 les pide las vigas de 4.1.4, incluidas las que exige la Tabla 4.1.
  en: 4.1.2 sets walls without tie columns apart, yet 6.1 asks them for the beams of 4.1.4, those that Tabla 4.1 calls for included.
  first: {es: Sin la Tabla 4.1 para estos muros, en: Without Tabla 4.1 for these walls}
  second: {es: Con la Tabla 4.1, en: With Tabla 4.1}
stacked-panels:
  articles: [4.1.3]
  es: Si los paneles de un muro no caben uno al lado del otro, están superpuestos y cada hilera toma todo el corte. El largo de la hilera es la suma de sus áreas sobre la altura del muro.
  en: If a wall's panels do not fit side by side, they are stacked and each course takes the whole shear. The length of a course is the sum of their areas over the wall's height.
beam-with-slab:
  articles: [4.4.1]
  es: Con losa maciza en zonas 1 y 2 la altura mínima es de 100 mm. El texto no aclara si sigue rigiendo el medio espesor del muro.
  en: With a solid slab in zones 1 and 2 the least depth is 100 mm. The text does not say whether half the wall's thickness still binds.
  first: {es: Con 100 mm solos, en: With 100 mm alone}
  second: {es: También con medio espesor, en: With half the thickness too}
axial-for-bending:
  articles: [6.2.2, 7.2.2]
  es: El texto aplica φ al momento y no dice con qué esfuerzo axial se calcula Mn. La Tabla 1.1 da φ para la flexión y la carga axial combinadas.
  en: The text applies φ to the moment and does not say at which axial force Mn is found. Tabla 1.1 gives φ for bending and axial load combined.
  first: {es: Con Mn para Pu, en: With Mn at Pu}
  second: {es: Con Mn para Pu/φ, en: With Mn at Pu/φ}
edge-bars-in-bending:
  articles: [7.2.2]
  es: Si se indican «Barras de borde», cuentan en el centro del último mampuesto de cada extremo, y las repartidas solo entre ellos. Las de los refuerzos intermedios no cuentan.
  en: If «Edge bars» are stated, they count at the middle of the last unit at each end, and the distributed bars only between those units. Intermediate groups do not count.
