# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: The member and its loads, ru: Элемент и нагрузки}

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
  central_bar:
    given: {concrete: B30, concrete_kind: fine_A, duration: long, mesh: "10-1,0", mesh_layers: 2, shape: rect, b: 25 mm,
            h: 250 mm, rebar: A400, A_s: 1Ø6, a: 125 mm, M: -1.5 kN*m}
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

  # Bars. In a ring, A_s and A_sp are all the bars and tendons, evenly spaced round the wall.
  A_s:
    title:
      en: "Bottom (stretched) bars: an area, 2Ø6, 2Ø6+2Ø4, or Ø4 шаг 150 over the width b"
      ru: "Нижняя (растянутая) арматура: площадь, 2Ø6, 2Ø6+2Ø4 или Ø4 шаг 150 на ширине b"
    symbol: A_s
    unit: mm^2
    forms: ["{n_s}Ø{d_s}+{n_s2}Ø{d_s2}", "{n_s}d{d_s}+{n_s2}d{d_s2}", "{n_s}Ø{d_s}", "{n_s}d{d_s}", "Ø{d_s} шаг {s_s}",
            "d{d_s} шаг {s_s}", "Ø{d_s}@{s_s}", "d{d_s}@{s_s}"]
    search: {from: 0, to: 2000, step: 5}
    input: true
    default: 0
    cases:
      - {when: given(n_s2), value: pi * (n_s * d_s^2 + n_s2 * d_s2^2) / 4}
      - {when: given(n_s), value: n_s * pi * d_s^2 / 4}
      - {when: given(s_s), value: b / s_s * pi * d_s^2 / 4}
  n_s:
    title: {en: Number of bottom bars, ru: Число нижних стержней}
    symbol: n_s
    type: integer
    sign: positive
  d_s:
    title: {en: Diameter of the bottom bars, ru: Диаметр нижних стержней}
    symbol: d_s
    unit: mm
    sign: positive
    plausible: [3, 80]
  s_s:
    title: {en: Spacing of the bottom bars, ru: Шаг нижних стержней}
    symbol: s
    unit: mm
    sign: positive
    plausible: [8, 2000]
  n_s2:
    title: {en: Number of the thinner bottom bars, ru: Число нижних стержней меньшего диаметра}
    symbol: "n_{s2}"
    type: integer
    sign: positive
  d_s2:
    title: {en: Diameter of the thinner bottom bars, ru: Меньший диаметр нижних стержней}
    symbol: d_{s2}
    unit: mm
    sign: positive
    plausible: [3, 80]
    valid:
      - require: d_s2 <= d_s
        say:
          en: Write the thicker bars first, as in 2Ø6+2Ø4.
          ru: "Сначала укажите стержни большего диаметра: 2Ø6+2Ø4."
  a:
    title:
      en: Bottom face to the centroid of the bottom bars
      ru: Расстояние от нижней грани до центра тяжести нижней арматуры
    unit: mm
    plausible: [5, 1000]
    input: true
    cases:
      - {when: A_s == 0, value: 0}
  A_sc:
    title: {en: "Top (compressed) bars, typed as A_s is", ru: "Верхняя (сжатая) арматура, задаётся как A_s"}
    symbol: A'_s
    unit: mm^2
    forms: ["{n_sc}Ø{d_sc}+{n_sc2}Ø{d_sc2}", "{n_sc}d{d_sc}+{n_sc2}d{d_sc2}", "{n_sc}Ø{d_sc}", "{n_sc}d{d_sc}",
            "Ø{d_sc} шаг {s_sc}", "d{d_sc} шаг {s_sc}", "Ø{d_sc}@{s_sc}", "d{d_sc}@{s_sc}"]
    search: {from: 0, to: 2000, step: 5}
    input: true
    default: 0
    cases:
      - {when: given(n_sc2), value: pi * (n_sc * d_sc^2 + n_sc2 * d_sc2^2) / 4}
      - {when: given(n_sc), value: n_sc * pi * d_sc^2 / 4}
      - {when: given(s_sc), value: b / s_sc * pi * d_sc^2 / 4}
  n_sc:
    title: {en: Number of top bars, ru: Число верхних стержней}
    symbol: n'_s
    type: integer
    sign: positive
  d_sc:
    title: {en: Diameter of the top bars, ru: Диаметр верхних стержней}
    symbol: d'_s
    unit: mm
    sign: positive
    plausible: [3, 80]
  s_sc:
    title: {en: Spacing of the top bars, ru: Шаг верхних стержней}
    symbol: s'
    unit: mm
    sign: positive
    plausible: [8, 2000]
  n_sc2:
    title: {en: Number of the thinner top bars, ru: Число верхних стержней меньшего диаметра}
    symbol: "n'_{s2}"
    type: integer
    sign: positive
  d_sc2:
    title: {en: Diameter of the thinner top bars, ru: Меньший диаметр верхних стержней}
    symbol: d'_{s2}
    unit: mm
    sign: positive
    plausible: [3, 80]
    valid:
      - require: d_sc2 <= d_sc
        say:
          en: Write the thicker bars first, as in 2Ø6+2Ø4.
          ru: "Сначала укажите стержни большего диаметра: 2Ø6+2Ø4."
  a_c:
    title:
      en: Top face to the centroid of the top bars
      ru: Расстояние от верхней грани до центра тяжести верхней арматуры
    symbol: a'
    unit: mm
    plausible: [5, 1000]
    input: true
    cases:
      - {when: A_sc == 0, value: 0}

  # Stirrups
  A_sw:
    title:
      en: "Legs of the stirrups in one plane: an area, 1Ø4, or 1Ø4 шаг 150"
      ru: "Ветви хомутов в одной плоскости: площадь, 1Ø4 или 1Ø4 шаг 150"
    symbol: A_{sw}
    unit: mm^2
    forms: ["{n_sw}Ø{d_sw} шаг {s_w}", "{n_sw}d{d_sw} шаг {s_w}", "{n_sw}Ø{d_sw}@{s_w}", "{n_sw}d{d_sw}@{s_w}",
            "{n_sw}Ø{d_sw}", "{n_sw}d{d_sw}"]
    search: {from: 0, to: 2000, step: 5}
    input: true
    default: 0
    cases:
      - {when: given(n_sw), value: n_sw * pi * d_sw^2 / 4}
  n_sw:
    title: {en: Number of stirrup legs, ru: Число ветвей хомутов}
    symbol: "n_{sw}"
    type: integer
    sign: positive
  d_sw:
    title: {en: Diameter of the stirrups, ru: Диаметр хомутов}
    symbol: "d_{sw}"
    unit: mm
    sign: positive
    plausible: [3, 40]
  s_w:
    title: {en: Spacing of the stirrups, ru: Шаг хомутов}
    symbol: s_w
    unit: mm
    sign: positive
    plausible: [8, 2000]

  # Tendons
  A_sp:
    title: {en: "Bottom tendons: an area, or 4Ø5", ru: "Нижняя напрягаемая арматура: площадь или 4Ø5"}
    symbol: A_{sp}
    unit: mm^2
    forms: ["{n_sp}Ø{d_sp}", "{n_sp}d{d_sp}"]
    input: true
    default: 0
    cases:
      - when: given(n_sp) and given(rebar_p) and rebar_p in ['K-7', 'K-19']
        refuse:
          en: A strand does not fill its nominal circle. Give the area of the strands, and their diameter separately.
          ru: Сечение каната меньше круга номинального диаметра. Задайте площадь канатов, а диаметр укажите отдельно.
      - {when: given(n_sp), value: n_sp * pi * d_sp^2 / 4}
  n_sp:
    title: {en: Number of bottom tendons, ru: Число нижних напрягаемых стержней}
    symbol: "n_{sp}"
    type: integer
    sign: positive
  d_sp:
    title: {en: Diameter of the bottom tendons, ru: Диаметр нижних напрягаемых стержней}
    symbol: "d_{sp}"
    unit: mm
    sign: positive
    plausible: [3, 50]
  a_p:
    title:
      en: Bottom face to the centroid of the bottom tendons
      ru: Расстояние от нижней грани до центра тяжести нижней напрягаемой арматуры
    symbol: a_p
    unit: mm
    plausible: [5, 1000]
    input: true
    cases:
      - {when: A_sp == 0, value: 0}
  A_spc:
    title: {en: "Top tendons: an area, or 2Ø5", ru: "Верхняя напрягаемая арматура: площадь или 2Ø5"}
    symbol: A'_{sp}
    unit: mm^2
    forms: ["{n_spc}Ø{d_spc}", "{n_spc}d{d_spc}"]
    input: true
    default: 0
    cases:
      - when: given(n_spc) and given(rebar_p) and rebar_p in ['K-7', 'K-19']
        refuse:
          en: A strand does not fill its nominal circle. Give the area of the strands, and their diameter separately.
          ru: Сечение каната меньше круга номинального диаметра. Задайте площадь канатов, а диаметр укажите отдельно.
      - {when: given(n_spc), value: n_spc * pi * d_spc^2 / 4}
  n_spc:
    title: {en: Number of top tendons, ru: Число верхних напрягаемых стержней}
    symbol: "n'_{sp}"
    type: integer
    sign: positive
  d_spc:
    title: {en: Diameter of the top tendons, ru: Диаметр верхних напрягаемых стержней}
    symbol: "d'_{sp}"
    unit: mm
    sign: positive
    plausible: [3, 50]
  a_pc:
    title:
      en: Top face to the centroid of the top tendons
      ru: Расстояние от верхней грани до центра тяжести верхней напрягаемой арматуры
    symbol: a'_p
    unit: mm
    plausible: [5, 1000]
    input: true
    cases:
      - {when: A_spc == 0, value: 0}
  sigma_sp:
    title:
      en: Initial prestress of all tendons before losses
      ru: Начальное предварительное напряжение арматуры без потерь
    symbol: σ_{sp}
    unit: MPa
    sign: positive
    plausible: [100, 1800]
  prestress.M:
    title: {en: Moment at transfer from the member's own weight, ru: Момент от собственного веса в стадии обжатия}
    symbol: M
    unit: kN*m
    sign: any
    default: 0   # as at the ends, where nothing relieves the prestress
  s_sp:
    title: {en: Spacing of the tendons, ru: Шаг напрягаемой арматуры}
    symbol: "s_{sp}"
    unit: mm
    sign: positive
    plausible: [5, 2000]

  # Loads
  M:
    title:
      en: Design moment, positive where it stretches the bottom
      ru: Расчётный момент, положительный растягивает низ
    unit: kN*m
    load: true
  N:
    title: {en: "Design axial force, positive in compression", ru: "Расчётная продольная сила, сжатие положительно"}
    unit: kN
    load: true
  Q:
    title: {en: Design shear force, ru: Расчётная поперечная сила}
    unit: kN
    load: true
  M_ser:
    title: {en: Moment under all service loads, ru: Момент от полной нормативной нагрузки}
    symbol: "M_{ser}"
    unit: kN*m
    load: true
  N_ser:
    title:
      en: Axial force under all service loads, positive in compression
      ru: Продольная сила от полной нормативной нагрузки, сжатие положительно
    symbol: "N_{ser}"
    unit: kN
    load: true
  M_long:
    title: {en: Long-term part of the service moment, ru: Длительная часть нормативного момента}
    symbol: M_l
    unit: kN*m
    load: true
  N_long:
    title: {en: Long-term part of the service axial force, ru: Длительная часть нормативной продольной силы}
    symbol: N_l
    unit: kN
    load: true
  Q_ser:
    title: {en: Shear force under all service loads, ru: Поперечная сила от полной нормативной нагрузки}
    symbol: "Q_{ser}"
    unit: kN
    load: true
  Q_long:
    title: {en: Long-term part of the service shear force, ru: Длительная часть нормативной поперечной силы}
    symbol: Q_l
    unit: kN
    load: true

# Rules take moments by their size (M_design, service.M), so turning the member over moves only its parts.
recasts:
  reversed:
    title:
      en: The design moment is negative, so the member is turned over
      ru: Расчётный момент отрицателен, поэтому грани меняются местами
    groups: [bending, compression, tension, shear]
    when: design_hogging and shape != 'ring' and not turned
    with:
      turned: "true"
      prestress.M: -prestress.M
      b_fc: b_ft
      b_ft: b_fc
      t_fc: t_ft
      t_ft: t_fc
      mu_mfc: mu_mft
      mu_mft: mu_mfc
      mu_s_fc: mu_s_ft
      mu_s_ft: mu_s_fc
      A_s: A_sc
      A_sc: A_s
      a: a_c
      a_c: a
      d_s: d_sc
      d_sc: d_s
      s_s: s_sc
      s_sc: s_s
      n_s: n_sc
      n_sc: n_s
      A_sp: A_spc
      A_spc: A_sp
      a_p: a_pc
      a_pc: a_p
      d_sp: d_spc
      d_spc: d_sp
  reversed_in_service:
    title:
      en: The service moment is negative, so the member is turned over
      ru: Нормативный момент отрицателен, поэтому грани меняются местами
    groups: [cracks, deflection]
    when: service.hogging and shape != 'ring' and not turned
    with:
      turned: "true"
      prestress.M: -prestress.M
      b_fc: b_ft
      b_ft: b_fc
      t_fc: t_ft
      t_ft: t_fc
      mu_mfc: mu_mft
      mu_mft: mu_mfc
      mu_s_fc: mu_s_ft
      mu_s_ft: mu_s_fc
      A_s: A_sc
      A_sc: A_s
      a: a_c
      a_c: a
      d_s: d_sc
      d_sc: d_s
      s_s: s_sc
      s_sc: s_s
      n_s: n_sc
      n_sc: n_s
      A_sp: A_spc
      A_spc: A_sp
      a_p: a_pc
      a_pc: a_p
      d_sp: d_spc
      d_spc: d_sp
