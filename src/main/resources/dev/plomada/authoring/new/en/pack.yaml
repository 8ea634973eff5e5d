format: 1
id: ${id}
name: ${id}                    # how reports cite it
title: {es: "${id}", en: "${id}"}
edition: "${year}"
source: Unpublished            # the law, decree or ordinance
version: 0.1.0                 # raise it with each change that you publish
# inForce: {from: ${year}-01-01, until: ${year}-12-31}
extends: ${parent}
# defaultInZones: [3, 4]       # applies in those zones when the workbook names no regulation

# The rules of ${parent} that no longer run, as «rule: "the article of this regulation that says so"».
supersedes:
${supersedes}
