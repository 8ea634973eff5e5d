format: 1
id: inpres-cirsoc-103-iii-2018
name: INPRES-CIRSOC 103 Parte III
title:
  es: Reglamento Argentino para Construcciones Sismorresistentes, Parte III, Construcciones de Mampostería
  en: Argentine Code for Earthquake-Resistant Construction, Part III, Masonry Construction
edition: "2018"
source: {es: "INPRES-CIRSOC, julio de 2018, capítulos 1 a 9 sin sus figuras", en: "INPRES-CIRSOC, July 2018, chapters 1 to 9 without their figures"}
version: 1.0.0
aliases: [INPRES-CIRSOC 103, INPRES-CIRSOC 103 III, INPRES-CIRSOC 103 Parte III 2018, CIRSOC 103, CIRSOC 103 Parte III, "103"]
extends: cirsoc-501-2007
defaultInZones: [1, 2, 3, 4]
omitFromTemplate: [project.masonryClass]

# By 1.1, CIRSOC 501 applies except where this part modifies it. One fault is reported once, under the article here.
supersedes:
  seismic-zone-zero: "1.1"
  solid-brick-net-area: 2.1.1
  solid-brick-holes: 2.1.1
  solid-brick-shell: 2.1.1
  horizontal-core-block-net-area: 2.1.1
  clay-block-net-area: 2.1.1
  concrete-block-net-area: 2.1.1
  unit-proportions: 2.1.1
  horizontal-cores: 2.1.1
  reused-units: 2.1.1
  declared-unit-strength: 2.1.2
  brick-sample: 2.1.2(a)
  block-sample: 2.1.2(b)
  solid-brick-strength: 2.1.3.1
  clay-block-strength: 2.1.3.2
  concrete-block-strength: 2.1.3.3
  mortar-lime: 2.2.1
  masonry-cement: 2.2.1
  mortar-sand: 2.2.1
  grout-strength: 2.2.3
  lime-only-mortar: 2.2.4(c)
  reinforced-joint-mortar: 2.2.4(e)
  sand-size: 2.2.4(f)
  declared-masonry-strength: 2.3.1
  prism-count: 2.3.1(a)
  prism-batches: 2.3.1(a)
  prism-slenderness: 2.3.1(a)
  prism-height: 2.3.1(a)
  prism-courses: 2.3.1(a)
  prism-age: 2.3.1(a)
  intersection-tie-column: 4.1.5.1(a)
  intersection-running-bond: 9.2.2
overrides: [onNetArea, takesEarthquakeHere, earthquakeCombinations, isLoadedInPlane, isDetailedHere]
# Its scope, and what 2.1.3, 2.2.4, 2.3.1 and 9.3 ask anew of the materials.
supersedesChecklist: ["1.1", "4.2", 5.1.2.1, 5.1.2.2, 5.1.2.3, 5.2.1, 5.2.4, 6.1.1]
