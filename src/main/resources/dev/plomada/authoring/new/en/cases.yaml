# Each rule needs at least one case that passes and one that fails. For example:
#
# schedule:
#   Walls: [{ID: M1, Type: plain, Height: 3.5}]
# rules:
#   wall-height:
#     - {name: right at the limit, expect: pass}
#     - {name: a centimetre more, set: {M1.Height: 3.51}, expect: fail, limit: 3.5 m}
#     - {name: no height, set: {M1.Height: ~}, expect: missing}
