format: 1
id: cirsoc-501-2007
name: CIRSOC 501
title: {es: Reglamento Argentino de Estructuras de Mampostería, en: Argentine Code for Masonry Structures}
edition: "2007"
source: {es: "INTI-CIRSOC, julio de 2007, texto completo", en: "INTI-CIRSOC, July 2007, the whole text"}
version: 1.0.0
aliases: [CIRSOC 501-2007, Reglamento CIRSOC 501, "501"]
defaultInZones: [0]
omitFromTemplate: [project.masonryClass, panel]
