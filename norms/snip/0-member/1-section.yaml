# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: "The member: surroundings, meshes and section", ru: "Элемент: среда, сетки и сечение"}

samples:
  sheet:
    title: {en: Flat sheet in bending, ru: Изгибаемый плоский лист}
    given: {concrete: B30, concrete_kind: fine_A, duration: short, mesh: "10-1,0", mesh_layers: 3, shape: rect, b: 1 m,
            h: 25 mm, M: 0.45 kN*m}
  rib:
    title: {en: Thin rib with bars, ru: Тонкое ребро с комбинированным армированием}
    given: {concrete: B30, concrete_kind: fine_A, duration: long, mesh: "10-1,0", mesh_layers: 2, cover_m: 4 mm,
            shape: rect, b: 30 mm, h: 250 mm, rebar: A400, A_s: 1Ø10, a: 20 mm, A_sc: 1Ø6, a_c: 15 mm, cover: 10 mm,
            M: 5 kN*m, Q: 8 kN}
  narrow_rib:
    given: {concrete: B30, concrete_kind: fine_A, duration: long, mesh: "10-1,0", mesh_layers: 2, shape: rect, b: 25 mm,
            h: 250 mm, rebar: A400, A_s: 1Ø10, a: 20 mm, A_sc: 1Ø6, a_c: 15 mm, M: 5 kN*m, Q: 8 kN}
  panel:
    title: {en: "Ribbed panel: one rib and its flange", ru: "Ребристая панель: одно ребро с полкой"}
    given: {concrete: B30, concrete_kind: fine_A, duration: short, mesh: "10-1,0", mesh_layers: 2, shape: tee, b: 30 mm,
            h: 200 mm, b_fc: 250 mm, t_fc: 20 mm, length: 3 m, rebar: A400, A_s: 1Ø10, a: 20 mm, M: 4.5 kN*m, Q: 6 kN}
  panel_in_service:
    title:
      en: Ribbed panel checked for strength, cracks and deflection
      ru: "Ребристая панель: прочность, трещины и прогиб"
    given: {concrete: B30, concrete_kind: fine_A, duration: long, environment: dry, humidity: 50 %, mesh: "10-1,0",
            mesh_layers: 2, cover_m: 4 mm, shape: tee, b: 30 mm, h: 220 mm, b_fc: 250 mm, t_fc: 20 mm, length: 3 m,
            deflection.scheme: span_uniform, rebar: A400, A_s: 1Ø10, a: 20 mm, cover: 10 mm, M: 3.3 kN*m, Q: 4.4 kN,
            M_ser: 2.7 kN*m, M_long: 1.8 kN*m, Q_ser: 3.6 kN, Q_long: 2.4 kN}
  i_beam:
    title: {en: I-section with meshes alone, ru: Двутавр с сетчатым армированием}
    given: {concrete: B30, concrete_kind: fine_A, duration: short, mesh: "8-1,2", mesh_layers: 2, shape: i_section,
            b: 20 mm, h: 240 mm, b_fc: 120 mm, t_fc: 25 mm, b_ft: 160 mm, t_ft: 18 mm, length: 3 m, M: 3 kN*m}
  fold:
    title: {en: Folded roof element, ru: Складчатый элемент покрытия}
    given: {concrete: B30, concrete_kind: fine_A, duration: short, mesh: "10-1,0", mesh_layers: 2, shape: folded,
            n_webs: 2, t_web: 20 mm, beta: 30 deg, h: 300 mm, b_fc: 160 mm, t_fc: 25 mm, b_ft: 200 mm, t_ft: 30 mm,
            length: 6 m, M: 4 kN*m, Q: 5 kN}
  wall:
    title: {en: Wall in compression, ru: Сжатая стенка}
    given: {concrete: B30, concrete_kind: fine_A, duration: short, mesh: "10-1,0", mesh_layers: 3, shape: rect, b: 1 m,
            h: 25 mm, length: 600 mm, l_0: 480 mm, N: 40 kN, M: 0.6 kN*m}
  pipe:
    title: {en: Pipe bent along its length, ru: Изгибаемая труба}
    given: {concrete: B30, concrete_kind: fine_A, duration: short, mesh: "8-0,7", mesh_layers: 4, shape: ring,
            r_i: 300 mm, r_e: 325 mm, M: 18 kN*m}
  prestressed_panel:
    title: {en: Prestressed ribbed panel, ru: Предварительно напряжённая ребристая панель}
    given: {concrete: B40, concrete_kind: fine_A, duration: short, mesh: "10-1,0", mesh_layers: 2, shape: tee, b: 30 mm,
            h: 240 mm, b_fc: 300 mm, t_fc: 25 mm, length: 4.5 m, rebar_p: Bp-II, A_sp: 2Ø5, a_p: 60 mm,
            sigma_sp: 1000 MPa, prestress.R_bp: 28 MPa, prestress.initial_cracks: false, M: 6 kN*m}

# A positive M stretches the face that A_s, A_sp and the flange b_ft × t_ft lie at: call it the bottom.
# An absent flange, bar group or tendon group has zero size, so a rule tests for it by its size.
# Concrete is declared under 2.2, the mesh under 2.15, and bar classes under 2.16.
quantities:
  duration:
    title: {en: Duration of the design loads, ru: Продолжительность действия расчётных нагрузок}
    choices:
      short:
        title: {en: short-term, ru: непродолжительное}
        aliases: [кратковременное, кратковременная, непродолжительное]
      long: {title: {en: long-term, ru: продолжительное}, aliases: [длительное, длительная, продолжительное]}
    default: "'long'"
  humidity:
    title: {en: Relative humidity of the air, ru: Относительная влажность воздуха}
    symbol: RH
    sign: positive
    plausible: [0.05, 1]
    default: 35 %   # in the drier band of 4.10, which creeps most
  steam_cured:
    title: {en: The concrete is steam-cured, ru: Бетон изготовлен с пропаркой}
    type: bool
    default: "true"   # creeps more and loses more prestress
  mesh_layers:
    title: {en: Layers of mesh in the wall or in one web, ru: Число слоёв сеток в стенке}
    symbol: n
    type: integer
    sign: positive
    search: {from: 1, to: 12, step: 1}
  mesh_layers_fc:
    title:
      en: Layers of mesh in the top flange, if not as in the web
      ru: Число слоёв сеток в верхней полке, если оно иное, чем в стенке
    symbol: n'_f
    type: integer
  mesh_layers_ft:
    title:
      en: Layers of mesh in the bottom flange, if not as in the web
      ru: Число слоёв сеток в нижней полке, если оно иное, чем в стенке
    symbol: n_f
    type: integer

  # Section
  shape:
    title: {en: Shape of the section, ru: Форма сечения}
    choices:
      rect: {title: {en: rectangle, ru: прямоугольное}, aliases: [rectangle, прямоугольник, прямоугольное]}
      tee: {title: {en: tee, ru: тавровое}, aliases: [тавр, тавровое]}
      i_section: {title: {en: I-section, ru: двутавровое}, aliases: [двутавр, двутавровое]}
      folded: {title: {en: folded or box, ru: складчатое или коробчатое}, aliases: [складка, складчатое]}
      ring: {title: {en: ring, ru: кольцевое}, aliases: [кольцо, кольцевое]}
  b:
    title: {en: Width of the section or of its web, ru: Ширина сечения или ребра}
    unit: mm
    sign: positive
    plausible: [8, 50000]
    search: {from: 15, to: 3000, step: 5}
    input: true
    cases:
      - when: shape == 'folded'
        label:
          en: the webs of a fold, cut level and put side by side
          ru: сумма горизонтальных сечений стенок складки
        clause: "3.10"
        value: n_webs * t_web / cos(beta)
      - when: shape == 'ring'
        label: {en: the mean circumference, ru: длина срединной окружности}
        clause: "3.12"
        value: 2 * pi * r_m
  h:
    title: {en: Depth of the section, ru: Высота сечения}
    unit: mm
    sign: positive
    plausible: [8, 10000]
    search: {from: 15, to: 1000, step: 1}
    input: true
    cases:
      - {when: shape == 'ring', value: 2 * r_e}
  b_fc:
    title: {en: Width of the top (compressed) flange, ru: Ширина верхней (сжатой) полки}
    symbol: b'_f
    unit: mm
    plausible: [15, 20000]
    input: true
    cases:
      - {when: "shape in ['rect', 'ring', 'folded'] or (shape == 'tee' and given(b_ft))", value: 0}
  t_fc:
    title: {en: Thickness of the top (compressed) flange, ru: Толщина верхней (сжатой) полки}
    symbol: t'_f
    unit: mm
    plausible: [8, 2000]
    input: true
    cases:
      - {when: b_fc == 0, value: 0}
  b_ft:
    title: {en: Width of the bottom (stretched) flange, ru: Ширина нижней (растянутой) полки}
    symbol: b_f
    unit: mm
    plausible: [15, 20000]
    input: true
    cases:
      - {when: shape != 'i_section', value: 0}
  t_ft:
    title: {en: Thickness of the bottom (stretched) flange, ru: Толщина нижней (растянутой) полки}
    symbol: t_f
    unit: mm
    plausible: [8, 2000]
    input: true
    cases:
      - {when: b_ft == 0, value: 0}
  n_webs:
    title: {en: Number of webs in the folded section, ru: Число стенок складчатого сечения}
    symbol: n_w
    type: integer
    sign: positive
  t_web:
    title:
      en: Thickness of one web of the fold, square to its faces
      ru: Толщина одной стенки складки по нормали к её граням
    symbol: t_w
    unit: mm
    sign: positive
    plausible: [8, 200]
  beta:
    title: {en: Slope of the webs from the vertical, ru: Угол наклона стенок к вертикали}
    symbol: β
    unit: deg
    input: true
    cases:
      - {when: shape != 'folded', value: 0}
    valid:
      - require: beta < 90 deg
        say:
          en: A web must slope at less than 90° from the vertical.
          ru: Угол наклона стенки к вертикали должен быть меньше 90°.
  r_i:
    title: {en: Inner radius of the ring, ru: Внутренний радиус кольца}
    symbol: r_i
    unit: mm
    sign: positive
    plausible: [20, 20000]
  r_e:
    title: {en: Outer radius of the ring, ru: Наружный радиус кольца}
    symbol: r_e
    unit: mm
    sign: positive
    plausible: [30, 20000]
    search: {from: 50, to: 3000, step: 1}
    valid:
      - require: r_e > r_i
        say: {en: The outer radius must exceed the inner one., ru: Наружный радиус должен быть больше внутреннего.}

  # Member
  length:
    title: {en: Length or span of the member, ru: Длина или пролёт элемента}
    symbol: l
    unit: mm
    sign: positive
    plausible: [100, 100000]
  l_0:
    title: {en: Effective length in compression, ru: Расчётная длина сжатого элемента}
    symbol: l_0
    unit: mm
    sign: positive
    plausible: [50, 100000]
  determinate:
    title: {en: The structure is statically determinate, ru: Конструкция статически определима}
    type: bool
    default: "true"   # adds the accidental eccentricity, which is the safe side
  cover:
    title: {en: Clear cover to the bars, ru: Защитный слой стержневой арматуры}
    symbol: c
    unit: mm
    sign: positive
    plausible: [3, 200]
