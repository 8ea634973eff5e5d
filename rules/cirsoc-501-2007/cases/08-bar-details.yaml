# f'm is 6.5 MPa. With K = 5 db = 60 mm, ld is 741.319 mm.
schedule:
  unit: [{id: B, type: BHPH, netStrength: 13, netArea: 50}]
  mortar: [{id: MO, type: E}]
  wall: [{id: M1, type: reinforced, unit: B, mortar: MO, steel: ADN 420, cover: 90}]
  column: [{id: C1}]
  detail: [{id: D1, member: M1, type: anchorage, diameter: 12, hook: none, extension: 144, bend: 72, length: 741.319, clearSpacing: 100}]
rules:
  splice-clear-spacing:
    - {name: at 25 mm, set: {D1.type: lap, D1.clearSpacing: 25}, expect: pass}
    - {name: just under, set: {D1.type: lap, D1.clearSpacing: 24}, expect: fail, limit: 25}
    - {name: the diameter governs, set: {D1.type: coupled, D1.diameter: 32, D1.clearSpacing: 31}, expect: fail, limit: 32}
    - {name: 40 mm in a column, set: {D1.type: lap, D1.member: C1, D1.clearSpacing: 39}, expect: fail, limit: 40}
    - {name: or one and a half diameters, set: {D1.type: lap, D1.member: C1, D1.diameter: 32, D1.clearSpacing: 47}, expect: fail, limit: 48}
    - {name: blank, set: {D1.type: lap, D1.clearSpacing: ~}, expect: missing}
  bundle-size:
    - {name: two, set: {D1.type: bundle, D1.count: 2}, expect: pass}
    - {name: three, set: {D1.type: bundle, D1.count: 3}, expect: fail}
    - {name: blank, set: {D1.type: bundle, D1.count: ~}, expect: missing}
  bundle-cut-offs:
    - {name: at 40 diameters, set: {D1.type: bundle, D1.cutInSpan: sí, D1.length: 480}, expect: pass}
    - {name: just under, set: {D1.type: bundle, D1.cutInSpan: sí, D1.length: 479}, expect: fail, limit: 480}
    - {name: no bar is cut, set: {D1.type: bundle, D1.cutInSpan: "no"}, expect: none}
    - {name: blank, set: {D1.type: bundle, D1.cutInSpan: ~}, expect: missing}
  hook-180:
    - {name: at 60 mm, set: {D1.hook: 180, D1.extension: 60}, expect: pass}
    - {name: just under, set: {D1.hook: 180, D1.extension: 59}, expect: fail, limit: 60}
    - {name: four diameters govern, set: {D1.hook: 180, D1.diameter: 20, D1.extension: 79}, expect: fail, limit: 80}
    - {name: blank, set: {D1.hook: 180, D1.extension: ~}, expect: missing}
  hook-90:
    - {name: at 12 diameters, set: {D1.hook: 90}, expect: pass, limit: 144}
    - {name: just under, set: {D1.hook: 90, D1.extension: 143}, expect: fail}
    - {name: a stirrup takes (c), set: {D1.hook: 90, D1.type: tie}, expect: none}
    - {name: no hook stated, set: {D1.hook: ~}, expect: missing}
  stirrup-hook:
    - {name: 135° at 6 diameters, set: {D1.type: tie, D1.hook: 135, D1.extension: 72}, expect: pass, limit: 72}
    - {name: 90° just under, set: {D1.type: stirrup, D1.hook: 90, D1.extension: 71}, expect: fail}
    - {name: 135° is for stirrups only, set: {D1.hook: 135}, expect: fail}
    - {name: blank, set: {D1.type: tie, D1.hook: 135, D1.extension: ~}, expect: missing}
  bend-diameter:
    - {name: at 6 diameters, set: {D1.hook: 90}, expect: pass, limit: 72}
    - {name: just under, set: {D1.hook: 90, D1.bend: 71}, expect: fail}
    - {name: a straight bar, expect: none}
    - {name: blank, set: {D1.hook: 90, D1.bend: ~}, expect: missing}
  development-length:
    - {name: at ld, expect: pass, limit: 741.319}
    - {name: just under, set: {D1.length: 741.318}, expect: fail}
    - {name: the cover governs K, set: {M1.cover: 40}, expect: fail, limit: 1111.98}
    - {name: the clear spacing governs K, set: {D1.clearSpacing: 30}, expect: fail, limit: 1482.64}
    - {name: never under 300 mm, set: {D1.diameter: 6, M1.steel: AL 220, D1.length: 299}, expect: fail, limit: 300}
    - {name: γ is 1.5 over 16 mm, set: {D1.diameter: 20}, expect: fail, limit: 2059.22}
    - {name: "16 mm, long enough for either γ", set: {D1.diameter: 16, D1.length: 1482.638}, expect: pass}
    - {name: "16 mm, between the two", set: {D1.diameter: 16, D1.length: 988.426}, expect: review}
    - {name: "16 mm, short of both", set: {D1.diameter: 16, D1.length: 988.425}, expect: fail}
    - {name: a hook in tension is worth 13 diameters, set: {D1.hook: 90, D1.inCompression: "no", D1.length: 585.319}, expect: pass, actual: 741.319}
    - {name: in compression it is worth nothing, set: {D1.hook: 180, D1.inCompression: sí, D1.length: 700}, expect: fail, actual: 700}
    - {name: a hook that is relied on must be known to be in tension, set: {D1.hook: 90, D1.length: 700}, expect: missing}
    - {name: one that is not relied on need not, set: {D1.hook: 90}, expect: pass}
    - {name: no cover, set: {M1.cover: ~}, expect: missing}
  shear-bar-end-hook:
    - {name: 180°, set: {D1.type: wallEnd, D1.hook: 180}, expect: pass}
    - {name: 90°, set: {D1.type: wallEnd, D1.hook: 90}, expect: fail}
    - {name: blank, set: {D1.type: wallEnd, D1.hook: ~}, expect: missing}
  open-stirrup-anchorage:
    - {name: half of ld with a 90° hook, set: {D1.type: stirrup, D1.hook: 90, D1.length: 370.66}, expect: pass, limit: 370.659}
    - {name: just under, set: {D1.type: stirrup, D1.hook: 90, D1.length: 370.659}, expect: fail}
    - {name: a third with 135°, set: {D1.type: stirrup, D1.hook: 135, D1.length: 247.107}, expect: pass, limit: 247.106}
    - {name: but not over 16 mm, set: {D1.type: stirrup, D1.hook: 180, D1.diameter: 20}, expect: fail, limit: 1029.61}
    - {name: no hook, set: {D1.type: stirrup}, expect: fail}
    - {name: blank, set: {D1.type: stirrup, D1.hook: 135, D1.length: ~}, expect: missing}
  shear-bar-corner-anchorage:
    - {name: 90° and ld, set: {D1.type: wallCorner, D1.hook: 90}, expect: pass, limit: 741.319}
    - {name: just under, set: {D1.type: wallCorner, D1.hook: 90, D1.length: 741.318}, expect: fail}
    - {name: no hook, set: {D1.type: wallCorner}, expect: fail}
    - {name: blank, set: {D1.type: wallCorner, D1.hook: 90, D1.length: ~}, expect: missing}
  lap-length:
    - {name: at ld, set: {D1.type: lap}, expect: pass, limit: 741.319}
    - {name: just under, set: {D1.type: lap, D1.length: 741.318}, expect: fail}
    - {name: never under 300 mm, set: {D1.type: lap, D1.diameter: 6, M1.steel: AL 220, D1.length: 299}, expect: fail, limit: 300}
    - {name: blank, set: {D1.type: lap, D1.length: ~}, expect: missing}
  coupled-splice-strength:
    - {name: at 1.25 fy, set: {D1.type: coupled, D1.developed: 525}, expect: pass, limit: 525}
    - {name: just under, set: {D1.type: coupled, D1.developed: 524}, expect: fail}
    - {name: no steel, set: {D1.type: coupled, D1.developed: 525, M1.steel: ~}, expect: missing}
