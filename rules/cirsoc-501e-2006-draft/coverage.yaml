# Every article that the example cites. The rest of the draft is unknown.

- article: 1.2.1
  status: automated
  rules: [seismic-zone]
  es: Citado junto al sitio, el viento y las medidas del edificio.
  en: Cited beside the site, the wind and the building's size.
  checklist:
    es: Compruebe con el texto del reglamento que el método admite este edificio y este viento, y revise los artículos que el ejemplo no cita.
    en: Confirm in the code's own text that the method admits this building and this wind, and go through the articles that the example does not cite.
- article: "5"
  status: automated
  rules: [block-strength]
  es: Materiales; el ejemplo solo da la resistencia de sus bloques.
  en: Materials; the example gives only the strength of its blocks.
  checklist: {es: Compruebe los demás requisitos de mampuestos y morteros con el texto del capítulo., en: Check the other requirements for units and mortars in the chapter's text.}
- article: 6.1.1
  status: automated
  rules: [perimeter-planes]
  es: Dos planos perimetrales en cada dirección.
  en: Two perimeter planes in each direction.
  checklist: {es: Compruebe si el artículo pide un espesor para estos muros; el ejemplo adopta 200 mm., en: See whether the article asks for a thickness for these walls; the example adopts 200 mm.}
- {article: 6.1.2, status: automated, rules: [wall-length, every-storey-listed], es: Longitud acumulada de muros., en: Cumulative length of walls.}
- {article: 6.1.3, status: automated, rules: [wall-stacking], es: Muros de arriba sobre los de abajo., en: Upper walls over lower ones.}
- article: 6.1.4
  status: automated
  rules: [diaphragm-proportion]
  es: Proporción de los paños de losa.
  en: Proportion of the slab panels.
  checklist: {es: Compruebe que los entrepisos y el techo son rígidos en su plano., en: Confirm that the floors and the roof are rigid in their plane.}
- article: 6.1.5
  status: automated
  rules: [lateral-support-thin, lateral-support-medium, lateral-support-thick]
  es: Alturas y distancia entre soportes según el espesor.
  en: Heights and distance between supports by thickness.
  checklist:
    es: Compruebe que los soportes son muros transversales o encadenados verticales. Los muros no portantes no se compararon con la tabla.
    en: Confirm that the supports are cross walls or tie columns. Non-bearing walls were not held against the table.
- {article: "6.2", status: checklist, es: "Compruebe que P suma las cargas permanentes, el peso del muro y las sobrecargas de CIRSOC 101.", en: "Confirm that P adds up dead loads, the wall's weight and the live loads of CIRSOC 101."}
- article: "6.3"
  status: automated
  rules: [allowable-stress]
  es: Tensión de compresión admisible.
  en: Allowable compressive stress.
  checklist: {es: "La tensión se verifica solo si Muros tiene P. Compruebe que «Largo» no incluye aberturas.", en: "The stress is checked only if Walls has P. Confirm that «Length» leaves openings out."}
- {article: "7.1", status: unavailable, es: "Busque este artículo en el reglamento: el ejemplo lo cita junto al cálculo de tensiones, sin decir qué pide.", en: "Look this article up in the code: the example cites it beside the stress calculation, without saying what it asks."}
- {article: 7.3.2, status: automated, rules: [intersection-connection], es: Unión de los muros que se encuentran., en: Connection of walls that meet.}
- {article: 7.3.2.1, status: automated, rules: [intersection-interlock, intersection-bearing], es: Unión trabada., en: Bonded connection.}
- article: 7.3.2.3
  status: automated
  rules: [intersection-bar-extension]
  es: Armadura de junta en los encuentros.
  en: Joint bars at intersections.
  checklist: {es: "Para sus tres pisos, el ejemplo aconseja sumar a la traba barras de 4,2 mm cada 600 mm de altura.", en: "For its three storeys, the example advises adding 4.2 mm bars every 600 mm of height to the bond."}
- article: "8.1"
  status: automated
  rules: [tie-concrete]
  es: Materiales de los encadenados.
  en: Materials of the ties.
  checklist: {es: "Compruebe los materiales de los encadenados. El ejemplo usa ADN 420 y hormigón de 13 MPa o más, con 250 kg de cemento por m³.", en: "Check the ties' materials. The example uses ADN 420 and concrete of 13 MPa or more, with 250 kg of cement per m³."}
- {article: 8.1.1, status: informative, es: Título de los artículos sobre encadenados horizontales., en: Heading of the articles on tie beams.}
- {article: 8.1.1.1, status: checklist, es: "Compruebe que cada muro portante tiene un encadenado en cada losa. El ejemplo adopta el ancho del muro y 150 mm de alto.", en: "See that every bearing wall has a tie beam at each slab. The example adopts the wall's width and a depth of 150 mm."}
- {article: 8.1.1.5, status: checklist, es: "Compruebe la armadura de los encadenados horizontales. El ejemplo adopta 4Ø6 con estribos Ø4,2 cada 200 mm.", en: "Check the bars of the tie beams. The example adopts 4Ø6 with Ø4.2 stirrups every 200 mm."}
- {article: 8.1.2, status: automated, rules: [tie-column-core], es: Hueco que aloja un encadenado vertical., en: The core that holds a tie column.}
- {article: 8.1.2.2, status: checklist, es: "Compruebe la armadura de los encadenados verticales. El ejemplo adopta 4Ø6 con estribos Ø4,2 cada 200 mm.", en: "Check the bars of the tie columns. The example adopts 4Ø6 with Ø4.2 stirrups every 200 mm."}
- {article: 8.1.2.3, status: checklist, es: "Compruebe que las barras verticales se empalman con otras iguales que salen de la fundación. El ejemplo adopta 400 mm.", en: "See that the vertical bars lap with like ones rising from the foundation. The example adopts 400 mm."}
- {article: 8.1.2.4, status: checklist, es: Compruebe que las barras verticales cruzan cada encadenado horizontal y se empalman con las del piso siguiente., en: See that the vertical bars pass through each tie beam and lap with those of the next storey.}
- {article: "8.3", status: unavailable, es: Compruebe los dinteles; el ejemplo los calcula como vigas de hormigón armado., en: Check the lintels; the example designs them as reinforced concrete beams.}
- {article: "8.4", status: unavailable, es: Compruebe las aberturas; el ejemplo no da sus límites., en: Check the openings; the example does not give their limits.}
