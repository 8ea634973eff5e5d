format: 1
id: ${id}
name: ${id}                    # cómo se cita en los informes
title: {es: "${id}", en: "${id}"}
edition: "${year}"
source: Sin publicar           # la ley, el decreto o la ordenanza
version: 0.1.0                 # súbala con cada cambio que publique
# inForce: {from: ${year}-01-01, until: ${year}-12-31}
extends: ${parent}
# defaultInZones: [3, 4]       # rige en esas zonas cuando la planilla no nombra un reglamento

# Las reglas de ${parent} que dejan de correr, como «regla: "artículo de esta norma que lo dispone"».
supersedes:
${supersedes}
