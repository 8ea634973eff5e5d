# How this pack reads its source, which is a worked example and not the draft's own text.
# An entry with first and second is worked out both ways; if the results differ, the status is review.

render:
  articles: [6.1.5, "6.3"]
  es: Los muros suelen nombrarse con su revoque. Si el espesor supera al ancho del mampuesto en 40 mm o menos, se verifica con ambos.
  en: Walls are often quoted with their render. If the thickness exceeds the unit's width by 40 mm or less, both are checked.
  first: {es: Con el espesor escrito, en: With the thickness as written}
  second: {es: Con el ancho del mampuesto, en: With the unit's width}
article-numbers:
  articles: [6.1.1, 6.1.2, 6.1.3, 6.1.4, 6.1.5, "6.2", "6.3", "7.1"]
  es: El ejemplo cita los artículos al pie de cada página; se asignan a los temas en su orden. El reglamento publicado puede numerarlos de otro modo.
  en: The example cites articles at the foot of each page; they are assigned to the topics in order. The published code may number them otherwise.
limits:
  articles: ["5", 7.3.2, "8.1", 8.1.1, 8.1.2]
  es: Un valor es un límite solo si el ejemplo lo da como mínimo, máximo u obligación. Lo que solo adopta va a la lista de control.
  en: A value is a limit only if the example gives it as a least, a most or a must. Its own design choices are left for a person to check.
seismic-zone:
  articles: [1.2.1]
  es: El ejemplo cita 1.2.1 al describir el sitio y las acciones, y no considera sismo. Fuera de la zona 0 el resultado queda a revisar.
  en: The example cites 1.2.1 where it describes the site and the actions, and considers no earthquake. Outside zone 0 the result is for review.
block-strength:
  articles: ["5"]
  es: Los 13 MPa figuran como mínimo entre las características de los bloques elegidos, así que un valor menor queda a revisar. Se toman sobre el área neta, como en CIRSOC 501.
  en: The 13 MPa appear as a minimum among the properties of the blocks chosen, so a lower value is for review. They are taken on the net area, as in CIRSOC 501.
perimeter-planes:
  articles: [6.1.1]
  es: Se piden dos planos en cada dirección y en cada piso; si están del mismo lado del centro, queda a revisar. Sin posiciones, menos de dos muros perimetrales no cumple, y cumple si suman más que el lado de la planta; lo demás va a la lista de control.
  en: Two planes are asked for in each direction and on each storey; if they are on one side of the centre, it is for review. Without positions, fewer than two perimeter walls fails, and it passes if they add up to more than the plan's side; anything else goes on the checklist.
wall-length:
  articles: [6.1.2]
  es: L es el lado de la planta paralelo a los muros, como en las cuentas del ejemplo. La longitud debe ser mayor que 0,6 L; igual no alcanza. Un piso alto de menor superficie que no llega queda a revisar; no cumple si tampoco llega con la menor planta que admite su superficie.
  en: L is the side of the plan parallel to the walls, as in the example's arithmetic. The length must be more than 0.6 L; equal is not enough. An upper storey of smaller area that falls short is for review; it fails if it also falls short of the least plan that its area allows.
stacking:
  articles: [6.1.3]
  es: Un muro coincide si en todo su largo tiene debajo muro resistente en su plano, sea con la misma coordenada de eje, o con el más delgado dentro del espesor del otro. Sin posiciones, solo se detecta que un piso tiene más muro que el de abajo.
  en: A wall lines up if over its whole length it has bearing wall below in its plane, either with the same axis offset, or with the thinner within the thickness of the other. Without positions, all that is detected is a storey with more wall than the one below.
support-table:
  articles: [6.1.5]
  es: La altura de planta limita la del piso y la del muro. Un muro de la primera franja vale en un edificio de hasta 3 m o en el último de dos o más pisos. Un espesor entre dos franjas o fuera de ellas queda a revisar, y no cumple si excede los límites de la franja siguiente.
  en: The storey height limits both the level's and the wall's. A wall in the first band serves in a building up to 3 m or on the top one of two or more storeys. A thickness between two bands or outside them is for review, and fails if it exceeds the limits of the next band up.
stress-area:
  articles: ["6.3"]
  es: El ejemplo habla de sección neta, pero divide por todo el espesor de un bloque hueco. Se descuentan las aberturas y no los huecos. La Tabla 3 tiene un solo par de valores para ladrillos y bloques, y ninguno para el mortero NA.
  en: The example speaks of the net section, but divides by the whole thickness of a hollow block. Openings are deducted and cores are not. Tabla 3 has one pair of values for bricks and blocks alike, and none for mortar NA.
