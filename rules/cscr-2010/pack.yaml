format: 1
id: cscr-2010
name: CSCR-2010
title: {es: Código Sísmico de Costa Rica, en: Seismic Code of Costa Rica}
edition: "2010"
source: {es: "CSCR-2010 con las reformas de 2014, extracto de 8.6.5 a 9.5.7", en: "CSCR-2010 with the 2014 amendments, an excerpt from 8.6.5 to 9.5.7"}
version: 1.0.0
aliases: [CSCR, CSCR-10, Código Sísmico de Costa Rica 2010]
units: kg-cm
barNumbers: true
notice:
  es: Este paquete termina en el artículo 9.5.7. No verifica los artículos siguientes ni el anexo A, y del capítulo 8 cubre solo 8.7.1, 8.7.3 y 8.9.
  en: This pack ends at article 9.5.7. It does not check the later articles or annex A, and of chapter 8 it covers only 8.7.1, 8.7.3 and 8.9.
omitFromTemplate:
  [project.zone, project.group, project.height, project.planX, project.planY, level.height, level.area,
   unit.netStrength, unit.grossStrength, unit.length, unit.height, mortar, specimen, panel, tie,
   wall.direction, wall.location, wall.mortar, wall.bracedEdges, wall.supportSpacing, wall.exposure,
   column.mortar, column.exposure, beam.bracing, beam.mortar, beam.exposure]
