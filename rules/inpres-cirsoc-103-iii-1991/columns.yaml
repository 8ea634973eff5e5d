project:
  columns:
    wallLoadShare: {es: Carga sobre muros, en: Load on walls, unit: "%", range: [0, 100], optional: detail, example: "95",
      help: {es: Parte de la carga gravitatoria que llevan los muros resistentes., en: Share of the gravity load that the bearing walls carry.}}
    roofSlope: {es: Pendiente del techo, en: Roof slope, unit: "%", range: [0, 300], optional: detail, example: "5",
      help: {es: "La mayor. Un techo plano tiene 0.", en: "The steepest. A flat roof has 0."}}

level:
  columns:
    rigidSlab: {es: Losa rígida, en: Rigid slab, kind: yes-no, optional: detail, example: sí,
      help: {es: Si una losa indeformable en su plano une todos los muros resistentes de este piso., en: Whether a slab that is rigid in its plane ties all the bearing walls of this storey.}}
    continuousSlab: {es: Losa continua, en: Continuous slab, kind: yes-no, optional: detail, example: sí,
      help: {es: "Si esa losa no tiene desniveles ni cortes. Un entrepiso debe además ser horizontal.", en: "Whether that slab has no steps or breaks. A floor must also be level."}}

unit:
  columns:
    age: {es: Edad al colocar, en: Age when laid, unit: días, range: [0, 5000], optional: detail, topic: site, example: "35",
      help: {es: Solo para bloques de hormigón., en: For concrete blocks only.}}

mortar:
  columns:
    mixingTime: {es: Tiempo de mezclado, en: Mixing time, unit: min, range: [0, 120], optional: detail, topic: site, example: "4",
      help: {es: El menor registrado., en: The shortest on record.}}
    timeToUse: {es: Tiempo hasta el uso, en: Time until use, unit: min, range: [0, 1500], optional: detail, topic: site, example: "90",
      help: {es: El mayor registrado desde que se elabora., en: The longest on record since mixing.}}

wall:
  columns:
    position: {es: Coordenada del eje, en: Axis offset, unit: m, range: [0, 500], optional: detail, example: "0",
      help: {es: "Desde la esquina del rectángulo de la planta: la Y de un muro X, o la X de un muro Y. Los muros de un mismo plano llevan el mismo valor en todos los pisos.",
             en: "From the corner of the plan's rectangle: the Y of an X wall, or the X of a Y wall. Walls in one plane take the same value on every storey."}}
    start: {es: Inicio, en: Start, unit: m, range: [0, 500], optional: detail, example: "0",
      help: {es: "Dónde empieza el muro, medido en su dirección desde esa misma esquina.", en: "Where the wall begins, measured along it from that same corner."}}
    overlap: {es: Traba, en: Bond overlap, unit: mm, range: [0, 400], optional: detail, example: "140",
      help: {es: Menor corrimiento de las juntas verticales entre hiladas., en: Least offset of the head joints from one course to the next.}}
    chased: {es: Canalizaciones, en: Chases, kind: yes-no, optional: detail, example: "no",
      help: {es: Si se abren canaletas en el muro para las instalaciones., en: Whether chases are cut in the wall for services.}}
    pourHeight: {es: Altura de colado, en: Pour height, unit: cm, range: [5, 1000], optional: detail, topic: site, example: "60",
      help: {es: "En un muro reforzado, el tramo más alto que se hormigonó de una vez.", en: "In a reinforced wall, the tallest lift grouted at once."}}
    curing: {es: Curado, en: Curing, unit: días, range: [0, 365], optional: detail, topic: site, example: "7",
      help: {es: Duración del curado del mortero., en: How long the mortar was cured.}}
    outOfPlumb: {es: Desplome, en: Out of plumb, unit: mm, range: [0, 300], optional: detail, topic: site, example: "4",
      help: {es: Desviación medida respecto de la vertical., en: Measured departure from the vertical.}}

tie:
  columns:
    stirrupSteel:
      es: Acero de estribos
      en: Stirrup steel
      optional: claim
      everyday: false
      example: AM 500
      help: {es: Solo si no es el de la armadura longitudinal., en: Only if it is not that of the longitudinal bars.}
      choices:
        ADN 420: {also: [ADN 420 S], attributes: {fy: 420 MPa}}
        ADM 420: {attributes: {fy: 420 MPa}}
        AM 500: {attributes: {fy: 500 MPa}}
        AL 220: {attributes: {fy: 220 MPa}}
    stirrupForm: {es: Forma del estribo, en: Stirrup form, optional: detail, example: cerrado,
      choices: {closed: {es: cerrado, en: closed}, helical: {es: helicoidal, en: helical, also: [zuncho, spiral]}, open: {es: abierto, en: open}},
      help: {es: "Cerrado, helicoidal o abierto.", en: "Closed, helical or open."}}
    hookAngle: {es: Gancho del estribo, en: Stirrup hook, unit: "°", range: [0, 180], optional: detail, example: "135",
      help: {es: Ángulo de los ganchos de un estribo cerrado., en: Angle of the hooks of a closed stirrup.}}
    hookLength: {es: Rama del gancho, en: Hook extension, unit: mm, range: [0, 400], optional: detail, example: "60",
      help: {es: Tramo recto después del gancho., en: Straight length after the hook.}}
