# Every numbered article of chapters 11 and 12, after those of other chapters that they invoke.

- {article: 4.1.1, status: unavailable, es: "Compruebe con este artículo que las losas son indeformables en su plano, como pide 11.2.6.", en: "Confirm by this article that the slabs are rigid in their plane, as 11.2.6 asks."}
- {article: "5", status: unavailable, es: "Compruebe que los mampuestos y los morteros tienen la calidad de este capítulo, como pide 11.2.9.", en: "Confirm that units and mortars have the quality of this chapter, as 11.2.9 asks."}
- {article: "7", status: unavailable, es: "Compruebe que cada muro contado como resistente cumple este capítulo, como pide 11.2.2.", en: "Confirm that every wall counted as bearing meets this chapter, as 11.2.2 asks."}
- article: "9"
  status: unavailable
  concerns: &confined {wall: {type: [confined, confinedReinforced, noTieColumns]}}
  es: Compruebe los encadenados con 9.2, 9.4, 9.6, 9.7.1(a) a (d), 9.7.2, 9.11, 9.15, 9.16 y 9.17, como pide 11.2.10.
  en: Check the ties against 9.2, 9.4, 9.6, 9.7.1(a) to (d), 9.7.2, 9.11, 9.15, 9.16 and 9.17, as 11.2.10 asks.
- article: 10.3.1
  status: unavailable
  concerns: &reinforced {wall: {type: [reinforced]}}
  es: Compruebe los muros reforzados con estas reglas generales, como pide 11.2.11(a).
  en: Check the reinforced walls against these general rules, as 11.2.11(a) asks.

- {article: "11.1", status: informative, es: Para qué sirve el procedimiento simplificado., en: What the simplified procedure is for.}
- {article: "11.2", status: automated, rules: [wall-density], es: Todas las condiciones deben cumplirse a la vez., en: All the conditions must hold at once.}
- {article: 11.2.1, status: automated, rules: [occupancy-group], es: Grupos admitidos., en: Groups allowed.}
- {article: 11.2.2, status: automated, rules: [walls-in-both-directions, wall-type, load-on-walls], es: Muros en dos direcciones y carga que llevan., en: Walls in two directions and the load they carry.}
- {article: 11.2.3, status: automated, rules: [building-height, storeys, storey-height], es: Alturas y cantidad de pisos., en: Heights and number of storeys.}
- {article: 11.2.4, status: automated, rules: [building-slenderness], es: Esbeltez de la construcción., en: Slenderness of the building.}
- {article: 11.2.5, status: automated, rules: [plan-proportion], es: Proporción de la planta o de cada sector., en: Proportion of the plan or of each sector.}
- {article: 11.2.6, status: automated, rules: [rigid-slab, roof-slope], es: Losas y pendiente del techo., en: Slabs and roof slope.}
- {article: 11.2.7, status: automated, rules: [wall-continuity], es: Muros de arriba sobre los de abajo., en: Upper walls over lower ones.}
- {article: 11.2.8, status: informative, es: Título de los dos artículos sobre planos de muros., en: Heading of the two articles on wall planes.}
- {article: 11.2.8.1, status: automated, rules: [perimeter-planes], es: Dos planos perimetrales en una dirección., en: Two perimeter planes in one direction.}
- {article: 11.2.8.2, status: automated, rules: [cross-planes], es: Planos centrados en la otra dirección., en: Centred planes in the other direction.}
- {article: 11.2.9, status: automated, rules: [mortar-type], es: Tipo de mortero según el mampuesto., en: Mortar type by unit.}
- article: 11.2.10
  status: automated
  rules: [confined-wall-panels, tie-bar-count, tie-bar-diameter, tie-steel-grade, tie-stirrup-diameter, tie-stirrup-spacing,
          tie-column-end-spacing, tie-column-end-length, tie-stirrup-form, tie-stirrup-hooks, unused-tie]
  concerns: *confined
  es: Armaduras de la Tabla 16 y detalles de los estribos.
  en: The bars of Tabla 16 and the stirrups' details.
  checklist: {es: Compruebe que los ganchos cambian de esquina de un estribo al siguiente., en: See that the hooks change corner from one stirrup to the next.}
- {article: 11.2.11, status: automated, rules: [distributed-horizontal-steel, distributed-vertical-steel, distributed-steel-grade], es: Armadura distribuida., en: Distributed steel.}
- article: "11.3"
  status: automated
  rules: [wall-density, every-storey-listed, seismic-zone]
  es: Densidad de muros por piso y dirección, con la Tabla 17.
  en: Wall density by storey and direction, with Tabla 17.
  checklist:
    es: La densidad solo vale si se confirman los puntos de 11.2 y de los capítulos anteriores que figuran en esta lista.
    en: The density counts only once the items of 11.2 and of earlier chapters on this list are confirmed.

- {article: "12.1", status: informative, es: Título de los artículos sobre materiales., en: Heading of the articles on materials.}
- article: 12.1.1
  status: automated
  rules: [concrete-block-age]
  es: Estado de los mampuestos al colocarlos.
  en: State of the units when laid.
  checklist:
    es: Compruebe que las piezas están limpias y sanas; las cerámicas, saturadas y sin agua en la superficie; las de hormigón, secas y con 28 días o más.
    en: See that the units are clean and sound; clay ones soaked, with no surface water; concrete ones dry and 28 days old or more.
- article: 12.1.2
  status: automated
  rules: [mortar-mixing-time, mortar-time-to-use]
  es: Elaboración y uso del mortero.
  en: Making and using the mortar.
  checklist:
    es: Compruebe que el mortero es trabajable, lleva agua limpia y arena natural sin materia orgánica, se mezcla 3 minutos o más y se usa antes de 2 horas y media.
    en: See that the mortar is workable, has clean water and natural sand free of organic matter, is mixed for 3 minutes or more and is used in under two and a half hours.
- {article: 12.1.3, status: checklist, es: "Compruebe que los planos de estructura indican el mampuesto, el tipo de mampostería y su resistencia.", en: "See that the structural drawings give the unit, the type of masonry and its strength."}
- {article: "12.2", status: informative, es: Título de los artículos sobre ejecución., en: Heading of the articles on workmanship.}
- article: 12.2.1
  status: automated
  rules: [joint-thickness]
  es: Espesor y llenado de las juntas.
  en: Thickness and filling of the joints.
  checklist: {es: "Compruebe que todas las juntas quedan llenas y parejas, y que tampoco las verticales pasan de 2 cm.", en: "See that all joints are full and even, and that head joints do not exceed 2 cm either."}
- article: 12.2.2
  status: automated
  rules: [bond-overlap, bricks-laid-flat]
  es: Traba y posición de los mampuestos.
  en: Bond and position of the units.
  checklist: {es: Compruebe que las juntas horizontales son continuas., en: See that the bed joints are continuous.}
- article: 12.2.3
  status: automated
  rules: [pour-height]
  es: Colocación del hormigón.
  en: Placing the concrete.
  checklist:
    es: Compruebe que las columnas se hormigonan después del muro, contra un borde dentado; que los muros reforzados se llenan a medida que suben, de a 80 cm o menos; y que el hormigón se vibra.
    en: See that tie columns are cast after the wall, against a toothed edge; that reinforced walls are filled as they rise, 80 cm or less at a time; and that the concrete is vibrated.
- article: 12.2.4
  status: checklist
  concerns: *reinforced
  es: Compruebe que las barras no se mueven al hormigonar, y que las verticales tienen los empalmes, recubrimientos y separaciones del hormigón armado.
  en: See that the bars stay in place during grouting, and that vertical ones have the laps, covers and spacings of reinforced concrete.
- {article: 12.2.5, status: checklist, es: Compruebe que los muros en construcción están asegurados contra el viento y el sismo., en: See that walls under construction are secured against wind and earthquake.}
- article: 12.2.6
  status: automated
  rules: [mortar-curing]
  es: Curado del mortero.
  en: Curing the mortar.
  checklist: {es: "Compruebe que el curado dura hasta el 70 % de la resistencia final: 7 días o más con clima normal.", en: "See that curing lasts until 70 % of the final strength: 7 days or more in normal weather."}
- article: 12.2.7
  status: automated
  rules: [wall-plumb]
  es: Verticalidad de los muros.
  en: Plumb of the walls.
  checklist: {es: "Si no se cargó el desplome, mídalo: hasta el 0,2 % de la altura y hasta 15 mm.", en: "If the plumb was not entered, measure it: up to 0.2 % of the height and up to 15 mm."}
- {article: 12.2.8, status: automated, rules: [no-chases-in-blocks], es: Canalizaciones en muros de bloques., en: Chases in block walls.}
