# Cada regla necesita al menos un caso que cumpla y uno que no. Por ejemplo:
#
# schedule:
#   Muros: [{ID: M1, Tipo: simple, Alto: 3.5}]
# rules:
#   wall-height:
#     - {name: justo en el límite, expect: pass}
#     - {name: un centímetro más, set: {M1.Alto: 3.51}, expect: fail, limit: 3.5 m}
#     - {name: sin altura, set: {M1.Alto: ~}, expect: missing}
