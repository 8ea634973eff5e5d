# Las columnas y hojas que agrega ${id}. Por ejemplo, una columna en Muros, que las reglas leen como $w.renderThickness:
#
# wall:
#   columns:
#     renderThickness: {es: Revoque, en: Render, unit: mm, range: [0, 100]}
