format: 1
id: cirsoc-501e-2006-draft
name: CIRSOC 501-E (proyecto 2006)
title: {es: "Proyecto de Reglamento CIRSOC 501-E: diseño empírico de mampostería", en: "Draft CIRSOC 501-E: empirical design of masonry"}
edition: "2006"
source:
  es: "J. A. Amado, ejemplos numéricos de los proyectos CIRSOC 501 y 501-E (INTI, 2006), ejemplo 3"
  en: "J. A. Amado, worked examples for the drafts of CIRSOC 501 and 501-E (INTI, 2006), example 3"
version: 1.0.0
aliases: [Proyecto CIRSOC 501-E, CIRSOC 501-E 2006, PR501-E]
notice:
  es: Sigue un proyecto de reglamento de 2006, conocido solo por un ejemplo resuelto. El CIRSOC 501-E publicado puede tener otros artículos y otros límites; este informe no demuestra que se lo cumple. No verifica columnas ni vigas de mampostería.
  en: It follows a 2006 draft, known only through a worked example. The published CIRSOC 501-E may have other articles and other limits; this report does not show compliance with it. It does not check masonry columns or beams.
omitFromTemplate:
  [project.group, project.masonryClass, specimen, panel, column, beam,
   unit.length, unit.height, unit.cores, mortar.strength, mortar.sandSize,
   wall.bracedEdges, wall.joint, wall.fm, wall.verticalBars, wall.horizontalBars, wall.jointBars, wall.steel, wall.cover, wall.exposure,
   wall.axial, wall.shear, wall.seismicShear, wall.leastSeismicAxial,
   tie.criticalStirrups, tie.criticalLength, tie.anchorage, tie.barEnd, tie.lap, tie.lapped]
