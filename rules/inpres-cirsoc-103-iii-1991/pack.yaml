format: 1
id: inpres-cirsoc-103-iii-1991
name: INPRES-CIRSOC 103 Parte III (1991)
title:
  es: "Normas Argentinas para Construcciones Sismorresistentes, Parte III: procedimiento simplificado"
  en: "Argentine Standards for Earthquake-Resistant Construction, Parte III: simplified procedure"
edition: "1991"
source: {es: "INPRES-CIRSOC, 1991, capítulos 11 y 12", en: "INPRES-CIRSOC, 1991, chapters 11 and 12"}
version: 1.0.0
aliases: [INPRES-CIRSOC 103 Parte III 1991, CIRSOC 103 Parte III 1991, Parte III 1991, "1991"]
notice:
  es: Esta edición fue reemplazada por la de 2018. Sirve para auditar obras aprobadas con ella, y solo abarca el procedimiento simplificado (capítulo 11) y la ejecución (capítulo 12). No verifica columnas ni vigas de mampostería.
  en: This edition is superseded by that of 2018. It serves to audit buildings permitted under it, and covers only the simplified procedure (chapter 11) and workmanship (chapter 12). It does not check masonry columns or beams.
omitFromTemplate:
  [project.masonryClass, specimen, column, beam,
   unit.netStrength, unit.grossStrength, unit.netArea, unit.cores, unit.cellSize, mortar.strength, mortar.sandSize,
   wall.bracedEdges, wall.supportSpacing, wall.fm, wall.cover, wall.exposure,
   wall.serviceAxial, wall.axial, wall.shear, wall.seismicShear, wall.leastSeismicAxial,
   panel.justification, tie.concrete, tie.anchorage, tie.barEnd, tie.lap, tie.lapped]
