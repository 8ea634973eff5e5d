# The columns and sheets that ${id} adds. For example, a column in Walls, which rules read as $w.renderThickness:
#
# wall:
#   columns:
#     renderThickness: {es: Revoque, en: Render, unit: mm, range: [0, 100]}
