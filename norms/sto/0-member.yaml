# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: The member and its loads, ru: Элемент и нагрузки}

# A positive M stretches the face that A_s and the flange b_ft × t_ft lie at: call it the bottom.
# An absent flange or bar group has zero size, so a rule tests for it by its size.
quantities:
  # Materials
  concrete:
    title: {en: Compressive class of the matrix concrete, ru: Класс бетона-матрицы по прочности на сжатие}
    choices: [B10, B15, B20, B25, B30, B35, B40, B45, B50, B55, B60]
    search: {from: B10, to: B60}
  concrete_kind:
    title: {en: Kind of matrix concrete, ru: Вид бетона-матрицы}
    choices:
      heavy: {title: {en: heavy, ru: тяжёлый}, aliases: [тяжёлый, тяжелый]}
      fine_A: {title: {en: "fine-grained, group A", ru: мелкозернистый группы А}, aliases: [мелкозернистый А]}
  duration:
    title: {en: Duration of the design loads, ru: Продолжительность действия расчётных нагрузок}
    choices:
      short: {title: {en: short-term, ru: непродолжительное}, aliases: [кратковременное, кратковременная, непродолжительное]}
      long: {title: {en: long-term, ru: продолжительное}, aliases: [длительное, длительная, продолжительное]}
    default: "'long'"
  residual_class:
    title: {en: "Class by residual flexural strength, as in 3c", ru: "Класс по остаточной прочности на растяжение при изгибе, например 3c"}
    symbol: B_F
    search: {from: 0.5a, to: 8e}
    choices:
      0.5a: {aliases: [BF0.5a]}
      0.5b: {aliases: [BF0.5b]}
      0.5c: {aliases: [BF0.5c]}
      0.5d: {aliases: [BF0.5d]}
      0.5e: {aliases: [BF0.5e]}
      1a: {aliases: [BF1.0a, 1.0a, BF1a]}
      1b: {aliases: [BF1.0b, 1.0b, BF1b]}
      1c: {aliases: [BF1.0c, 1.0c, BF1c]}
      1d: {aliases: [BF1.0d, 1.0d, BF1d]}
      1e: {aliases: [BF1.0e, 1.0e, BF1e]}
      1.5a: {aliases: [BF1.5a]}
      1.5b: {aliases: [BF1.5b]}
      1.5c: {aliases: [BF1.5c]}
      1.5d: {aliases: [BF1.5d]}
      1.5e: {aliases: [BF1.5e]}
      2a: {aliases: [BF2.0a, 2.0a, BF2a]}
      2b: {aliases: [BF2.0b, 2.0b, BF2b]}
      2c: {aliases: [BF2.0c, 2.0c, BF2c]}
      2d: {aliases: [BF2.0d, 2.0d, BF2d]}
      2e: {aliases: [BF2.0e, 2.0e, BF2e]}
      2.5a: {aliases: [BF2.5a]}
      2.5b: {aliases: [BF2.5b]}
      2.5c: {aliases: [BF2.5c]}
      2.5d: {aliases: [BF2.5d]}
      2.5e: {aliases: [BF2.5e]}
      3a: {aliases: [BF3.0a, 3.0a, BF3a]}
      3b: {aliases: [BF3.0b, 3.0b, BF3b]}
      3c: {aliases: [BF3.0c, 3.0c, BF3c]}
      3d: {aliases: [BF3.0d, 3.0d, BF3d]}
      3e: {aliases: [BF3.0e, 3.0e, BF3e]}
      3.5a: {aliases: [BF3.5a]}
      3.5b: {aliases: [BF3.5b]}
      3.5c: {aliases: [BF3.5c]}
      3.5d: {aliases: [BF3.5d]}
      3.5e: {aliases: [BF3.5e]}
      4a: {aliases: [BF4.0a, 4.0a, BF4a]}
      4b: {aliases: [BF4.0b, 4.0b, BF4b]}
      4c: {aliases: [BF4.0c, 4.0c, BF4c]}
      4d: {aliases: [BF4.0d, 4.0d, BF4d]}
      4e: {aliases: [BF4.0e, 4.0e, BF4e]}
      4.5a: {aliases: [BF4.5a]}
      4.5b: {aliases: [BF4.5b]}
      4.5c: {aliases: [BF4.5c]}
      4.5d: {aliases: [BF4.5d]}
      4.5e: {aliases: [BF4.5e]}
      5a: {aliases: [BF5.0a, 5.0a, BF5a]}
      5b: {aliases: [BF5.0b, 5.0b, BF5b]}
      5c: {aliases: [BF5.0c, 5.0c, BF5c]}
      5d: {aliases: [BF5.0d, 5.0d, BF5d]}
      5e: {aliases: [BF5.0e, 5.0e, BF5e]}
      5.5a: {aliases: [BF5.5a]}
      5.5b: {aliases: [BF5.5b]}
      5.5c: {aliases: [BF5.5c]}
      5.5d: {aliases: [BF5.5d]}
      5.5e: {aliases: [BF5.5e]}
      6a: {aliases: [BF6.0a, 6.0a, BF6a]}
      6b: {aliases: [BF6.0b, 6.0b, BF6b]}
      6c: {aliases: [BF6.0c, 6.0c, BF6c]}
      6d: {aliases: [BF6.0d, 6.0d, BF6d]}
      6e: {aliases: [BF6.0e, 6.0e, BF6e]}
      6.5a: {aliases: [BF6.5a]}
      6.5b: {aliases: [BF6.5b]}
      6.5c: {aliases: [BF6.5c]}
      6.5d: {aliases: [BF6.5d]}
      6.5e: {aliases: [BF6.5e]}
      7a: {aliases: [BF7.0a, 7.0a, BF7a]}
      7b: {aliases: [BF7.0b, 7.0b, BF7b]}
      7c: {aliases: [BF7.0c, 7.0c, BF7c]}
      7d: {aliases: [BF7.0d, 7.0d, BF7d]}
      7e: {aliases: [BF7.0e, 7.0e, BF7e]}
      7.5a: {aliases: [BF7.5a]}
      7.5b: {aliases: [BF7.5b]}
      7.5c: {aliases: [BF7.5c]}
      7.5d: {aliases: [BF7.5d]}
      7.5e: {aliases: [BF7.5e]}
      8a: {aliases: [BF8.0a, 8.0a, BF8a]}
      8b: {aliases: [BF8.0b, 8.0b, BF8b]}
      8c: {aliases: [BF8.0c, 8.0c, BF8c]}
      8d: {aliases: [BF8.0d, 8.0d, BF8d]}
      8e: {aliases: [BF8.0e, 8.0e, BF8e]}
  fibre_material:
    title: {en: Material of the fibre, ru: Материал фибры}
    choices:
      steel: {title: {en: steel, ru: стальная}, aliases: [сталь, стальная]}
      polymer: {title: {en: polymer, ru: полимерная}, aliases: [полимер, полимерная, polypropylene]}
      basalt: {title: {en: basalt, ru: базальтовая}, aliases: [базальт, базальтовая]}
      glass: {title: {en: glass, ru: стеклянная}, aliases: [стекло, стеклянная]}
      carbon: {title: {en: carbon, ru: углеродная}, aliases: [углеродная]}
  l_f:
    title: {en: Length of a fibre, ru: Длина фибры}
    symbol: l_f
    unit: mm
    sign: positive
    plausible: [10, 150]
  d_f: {title: {en: Diameter of a fibre, ru: Диаметр фибры}, symbol: d_f, unit: mm, sign: positive, plausible: [0.005, 3]}
  fibre_dose: {title: {en: Mass of fibre in a cubic metre, ru: Расход фибры на кубометр}, symbol: "m_f", unit: kg/m^3, sign: positive, plausible: [0.3, 400]}

  # Surroundings
  exposure:
    title: {en: Exposure class, ru: Класс воздействий}
    choices: [X0, XC1, XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3, XF1, XF2, XF3, XF4, XA1, XA2, XA3]
  humidity:
    title: {en: Mean relative humidity of the warmest month, ru: Средняя относительная влажность самого тёплого месяца}
    symbol: RH
    sign: positive
    plausible: [0.05, 1]
    default: 35 %   # the driest band, which creeps most
  environment:
    title: {en: Service conditions (row of table 5.1.1), ru: Условия работы (строка таблицы 5.1.1)}
    choices:
      liquid:
        title: {en: "holds liquid or gas, lies below the water table or in a mildly aggressive medium", ru: "под давлением жидкости или газа, ниже уровня грунтовых вод или в слабоагрессивной среде"}
        aliases: ["1"]
      wet:
        title: {en: "open to rain, in soil above the water table, or indoors at over 75 % humidity", ru: "под осадками, в грунте выше уровня вод или в помещении с влажностью выше 75 %"}
        aliases: ["2"]
      sheltered:
        title: {en: "sheltered from rain and condensation, or indoors at 60 to 75 %", ru: "под защитой от осадков и конденсата или в помещении с влажностью 60–75 %"}
        aliases: ["3"]
      dry:
        title: {en: "heated rooms at up to 60 %, never wetted", ru: "в отапливаемом помещении с влажностью до 60 %, без увлажнения"}
        aliases: ["4"]

  # Section
  shape:
    title: {en: Shape of the section, ru: Форма сечения}
    choices:
      rect: {title: {en: rectangle, ru: прямоугольное}, aliases: [rectangle, прямоугольник, прямоугольное]}
      tee: {title: {en: tee, ru: тавровое}, aliases: [тавр, тавровое]}
      i_section: {title: {en: I-section, ru: двутавровое}, aliases: [двутавр, двутавровое]}
      ring: {title: {en: ring, ru: кольцевое}, aliases: [кольцо, кольцевое]}
      polygon: {title: {en: polygon, ru: многоугольное}, aliases: [многоугольник, многоугольное]}
  b:
    title: {en: Width of the section or of its web, ru: Ширина сечения или ребра}
    unit: mm
    sign: positive
    plausible: [10, 50000]
    search: {from: 50, to: 3000, step: 10}
  h:
    title: {en: Depth of the section, ru: Высота сечения}
    unit: mm
    sign: positive
    plausible: [8, 10000]
    search: {from: 20, to: 2000, step: 5}
    input: true
    cases:
      - {when: shape == 'ring', value: 2 * r_e}
  b_fc:
    title: {en: Width of the top (compressed) flange, ru: Ширина верхней (сжатой) полки}
    symbol: b'_f
    unit: mm
    plausible: [20, 20000]
    input: true
    cases:
      - {when: "shape in ['rect', 'ring', 'polygon'] or (shape == 'tee' and given(b_ft))", value: 0}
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
    plausible: [20, 20000]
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
    search: {from: 50, to: 3000, step: 5}
  outline:
    title: {en: "Corners of a polygon as [x, y] with y upwards", ru: "Вершины многоугольника [x, y], ось y вверх"}
    symbol: P_j
    unit: mm
    list: 2
    sign: any
  holes:
    title: {en: "Holes in the polygon, each a list of corners", ru: "Отверстия в многоугольнике, каждое — список вершин"}
    symbol: P_{0,j}
    unit: mm
    list: 3
    sign: any
  upside_down:
    title: {en: The polygon and the listed bars are turned over, ru: Многоугольник и стержни из списка перевёрнуты}
    type: bool
    value: "false"

  # Member
  length:
    title: {en: Length or span of the member, ru: Длина или пролёт элемента}
    symbol: l
    unit: mm
    sign: positive
    plausible: [100, 100000]
  l_0: {title: {en: Effective length, ru: Расчётная длина}, symbol: l_0, unit: mm, sign: positive, plausible: [100, 100000]}
  second_order_included:
    title:
      en: The design moments already include second-order effects, as for a lining analysed in its ground
      ru: Расчётные моменты уже учитывают влияние прогиба, как при расчёте обделки совместно с грунтом
    type: bool
    default: "false"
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

  # Bars
  rebar:
    title: {en: Class of the longitudinal bars, ru: Класс продольной арматуры}
    choices:
      A240: {aliases: [A-I]}
      A300: {aliases: [A-II]}
      A400: {aliases: [A-III, A400C]}
      A500: {aliases: [A500C]}
      B500: {aliases: [Bp-I, B500C, Bp500]}
      A600: {aliases: [A-IV]}
      A800: {aliases: [A-V]}
      A1000: {aliases: [A-VI, At-VI]}
      Bp1200: {aliases: [Bp-1200]}
      Bp1300: {aliases: [Bp-1300]}
      Bp1400: {aliases: [Bp-1400]}
      Bp1500: {aliases: [Bp-1500]}
      K1400: {aliases: [K-1400]}
      K1500: {aliases: [K-1500]}
      composite: {title: {en: "composite: give R_s and E_s", ru: "композитная: задайте R_s и E_s"}, aliases: [АНК, АСК, АБК, композитная, FRP]}
  A_s:
    title: {en: "Bottom (stretched) bars: an area, 4Ø16, 4Ø16+2Ø12, or Ø12 шаг 200 over the width b", ru: "Нижняя (растянутая) арматура: площадь, 4Ø16, 4Ø16+2Ø12 или Ø12 шаг 200 на ширине b"}
    symbol: A_s
    unit: mm^2
    search: {from: 0, to: 10000, step: 10}
    forms:
      - "{n_s}Ø{d_s}+{n_s2}Ø{d_s2}"
      - "{n_s}d{d_s}+{n_s2}d{d_s2}"
      - "{n_s}Ø{d_s}"
      - "{n_s}d{d_s}"
      - "Ø{d_s} шаг {s_s}"
      - "d{d_s} шаг {s_s}"
      - "Ø{d_s}@{s_s}"
      - "d{d_s}@{s_s}"
    default: 0
    input: true
    cases:
      - {when: given(n_s2), value: pi * (n_s * d_s^2 + n_s2 * d_s2^2) / 4}
      - {when: given(n_s), value: n_s * pi * d_s^2 / 4}
      - {when: given(s_s), value: b / s_s * pi * d_s^2 / 4}
  n_s: {title: {en: Number of bottom bars, ru: Число нижних стержней}, type: integer, sign: positive, search: {from: 1, to: 40, step: 1}}
  d_s:
    title: {en: Diameter of the bottom bars, ru: Диаметр нижних стержней}
    symbol: d_s
    unit: mm
    sign: positive
    plausible: [3, 80]
    search: {values: [6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40]}
  s_s: {title: {en: Spacing of the bottom bars, ru: Шаг нижних стержней}, unit: mm, sign: positive, plausible: [20, 2000]}
  n_s2: {title: {en: Number of the thinner bottom bars, ru: Число нижних стержней меньшего диаметра}, symbol: "n_{s2}", type: integer, sign: positive}
  d_s2:
    title: {en: Diameter of the thinner bottom bars, ru: Меньший диаметр нижних стержней}
    symbol: d_{s2}
    unit: mm
    sign: positive
    plausible: [3, 80]
    valid:
      - require: d_s2 <= d_s
        say: {en: "Write the thicker bars first, as in 4Ø16+2Ø12.", ru: "Сначала укажите стержни большего диаметра: 4Ø16+2Ø12."}
  a:
    title: {en: Bottom face to the centroid of the bottom bars, ru: Расстояние от нижней грани до центра тяжести нижней арматуры}
    unit: mm
    plausible: [5, 1000]
    input: true
    cases:
      - {when: A_s == 0, value: 0}
  A_sc:
    title: {en: "Top (compressed) bars, typed as A_s is", ru: "Верхняя (сжатая) арматура, задаётся как A_s"}
    symbol: A'_s
    unit: mm^2
    search: {from: 0, to: 10000, step: 10}
    forms:
      - "{n_sc}Ø{d_sc}+{n_sc2}Ø{d_sc2}"
      - "{n_sc}d{d_sc}+{n_sc2}d{d_sc2}"
      - "{n_sc}Ø{d_sc}"
      - "{n_sc}d{d_sc}"
      - "Ø{d_sc} шаг {s_sc}"
      - "d{d_sc} шаг {s_sc}"
      - "Ø{d_sc}@{s_sc}"
      - "d{d_sc}@{s_sc}"
    default: 0
    input: true
    cases:
      - {when: given(n_sc2), value: pi * (n_sc * d_sc^2 + n_sc2 * d_sc2^2) / 4}
      - {when: given(n_sc), value: n_sc * pi * d_sc^2 / 4}
      - {when: given(s_sc), value: b / s_sc * pi * d_sc^2 / 4}
  n_sc: {title: {en: Number of top bars, ru: Число верхних стержней}, symbol: "n'_s", type: integer, sign: positive}
  d_sc: {title: {en: Diameter of the top bars, ru: Диаметр верхних стержней}, symbol: d'_s, unit: mm, sign: positive, plausible: [3, 80]}
  s_sc: {title: {en: Spacing of the top bars, ru: Шаг верхних стержней}, symbol: "s'_s", unit: mm, sign: positive, plausible: [20, 2000]}
  n_sc2: {title: {en: Number of the thinner top bars, ru: Число верхних стержней меньшего диаметра}, symbol: "n'_{s2}", type: integer, sign: positive}
  d_sc2:
    title: {en: Diameter of the thinner top bars, ru: Меньший диаметр верхних стержней}
    symbol: d'_{s2}
    unit: mm
    sign: positive
    plausible: [3, 80]
    valid:
      - require: d_sc2 <= d_sc
        say: {en: "Write the thicker bars first, as in 4Ø16+2Ø12.", ru: "Сначала укажите стержни большего диаметра: 4Ø16+2Ø12."}
  a_c:
    title: {en: Top face to the centroid of the top bars, ru: Расстояние от верхней грани до центра тяжести верхней арматуры}
    symbol: a'
    unit: mm
    plausible: [5, 1000]
    input: true
    cases:
      - {when: A_sc == 0, value: 0}
  bar_levels:
    title: {en: Heights of further bars above the bottom face, ru: Расстояния от нижней грани до прочих стержней}
    symbol: y_{s,j}
    unit: mm
    list: 1
  bar_areas:
    title: {en: Areas of the bars at those heights, ru: Площади стержней на этих уровнях}
    symbol: A_{sj}
    unit: mm^2
    list: 1
  bars:
    title:
      en: "Bars as [x, y, diameter]: in the axes of a polygon's outline, or else from the axis of symmetry and the bottom face"
      ru: "Стержни в виде [x, y, диаметр]: в осях контура многоугольника, иначе от оси симметрии и нижней грани"
    symbol: B_j
    unit: mm
    list: 2
    sign: any
  listed_bars:
    title: {en: Bars are given in a list, ru: Стержни заданы списком}
    type: bool
    value: given(bars) or given(bar_levels) or given(bar_areas)
  has_bars:
    title: {en: The section has longitudinal bars, ru: В сечении есть продольная арматура}
    type: bool
    value: A_s > 0 or A_sc > 0 or listed_bars

  # Stirrups
  rebar_w:
    title: {en: Class of the transverse bars, ru: Класс поперечной арматуры}
    choices:
      A240: {aliases: [A-I]}
      A300: {aliases: [A-II]}
      A400: {aliases: [A-III, A400C]}
      A500: {aliases: [A500C]}
      B500: {aliases: [Bp-I, B500C, Bp500]}
  A_sw:
    title: {en: "Legs of the stirrups in one plane: an area, 2Ø8, or 2Ø8 шаг 150", ru: "Ветви хомутов в одной плоскости: площадь, 2Ø8 или 2Ø8 шаг 150"}
    symbol: A_{sw}
    unit: mm^2
    search: {from: 0, to: 2000, step: 5}
    forms:
      - "{n_sw}Ø{d_sw} шаг {s_w}"
      - "{n_sw}d{d_sw} шаг {s_w}"
      - "{n_sw}Ø{d_sw}@{s_w}"
      - "{n_sw}d{d_sw}@{s_w}"
      - "{n_sw}Ø{d_sw}"
      - "{n_sw}d{d_sw}"
    default: 0
    input: true
    cases:
      - {when: given(n_sw), value: n_sw * pi * d_sw^2 / 4}
  n_sw: {title: {en: Number of stirrup legs, ru: Число ветвей хомутов}, symbol: "n_{sw}", type: integer, sign: positive}
  d_sw: {title: {en: Diameter of the stirrups, ru: Диаметр хомутов}, symbol: "d_{sw}", unit: mm, sign: positive, plausible: [3, 40]}
  s_w: {title: {en: Spacing of the stirrups, ru: Шаг хомутов}, symbol: s_w, unit: mm, sign: positive, plausible: [20, 2000]}

  # Loads
  M: {title: {en: "Design moment, positive where it stretches the bottom", ru: "Расчётный момент, положительный растягивает низ"}, unit: kN*m, load: true}
  M_y: {title: {en: "Design moment in the horizontal plane, positive where it stretches the right side (+x)", ru: "Расчётный момент в горизонтальной плоскости, положительный растягивает правую грань (+x)"}, symbol: "M_{yd}", unit: kN*m, load: true}
  N: {title: {en: "Design axial force, positive in compression", ru: "Расчётная продольная сила, сжатие положительно"}, unit: kN, load: true}
  Q: {title: {en: Design shear force, ru: Расчётная поперечная сила}, unit: kN, load: true}
  M_ser: {title: {en: Moment under all service loads, ru: Момент от полной нормативной нагрузки}, symbol: "M_{ser}", unit: kN*m, load: true}
  N_ser: {title: {en: "Axial force under all service loads, positive in compression", ru: "Продольная сила от полной нормативной нагрузки, сжатие положительно"}, symbol: "N_{ser}", unit: kN, load: true}
  M_long: {title: {en: Long-term part of the service moment, ru: Длительная часть нормативного момента}, symbol: M_l, unit: kN*m, load: true}
  N_long: {title: {en: Long-term part of the service axial force, ru: Длительная часть нормативной продольной силы}, symbol: N_l, unit: kN, load: true}
  M_y_ser: {title: {en: Moment in the horizontal plane under all service loads, ru: Момент в горизонтальной плоскости от полной нормативной нагрузки}, symbol: "M_{y,ser}", unit: kN*m, load: true}
  M_y_long: {title: {en: Long-term part of that moment, ru: Длительная часть этого момента}, symbol: "M_{y,l}", unit: kN*m, load: true}

recasts:
  reversed:
    title: {en: "The design moment is negative, so the member is turned over", ru: "Расчётный момент отрицателен, поэтому грани меняются местами"}
    groups: [bending, compression, tension, shear]
    when: given(M) and M < 0
    with: {
      M: -M, M_ser: -M_ser, M_long: -M_long, upside_down: not upside_down,
      b_fc: b_ft, t_fc: t_ft, b_ft: b_fc, t_ft: t_fc,
      A_s: A_sc, a: a_c, n_s: n_sc, d_s: d_sc, s_s: s_sc, n_s2: n_sc2, d_s2: d_sc2,
      A_sc: A_s, a_c: a, n_sc: n_s, d_sc: d_s, s_sc: s_s, n_sc2: n_s2, d_sc2: d_s2}
  reversed_in_service:
    title: {en: "The service moment is negative, so the member is turned over", ru: "Нормативный момент отрицателен, поэтому грани меняются местами"}
    groups: [cracks, deflection]
    when: given(M_ser) and M_ser < 0
    with: {
      M: -M, M_ser: -M_ser, M_long: -M_long, upside_down: not upside_down,
      b_fc: b_ft, t_fc: t_ft, b_ft: b_fc, t_ft: t_fc,
      A_s: A_sc, a: a_c, n_s: n_sc, d_s: d_sc, s_s: s_sc, n_s2: n_sc2, d_s2: d_sc2,
      A_sc: A_s, a_c: a, n_sc: n_s, d_sc: d_s, s_sc: s_s, n_sc2: n_s2, d_sc2: d_s2}

examples:
  - {given: {shape: ring, r_e: 700 mm}, expect: {h: 1400 mm}, how: the outer diameter}
  - {given: {A_sc: 0}, expect: {a_c: 0 mm}, how: no top bars to place}
  - {given: {A_sw: 3Ø8}, expect: {A_sw: 150.796 mm^2}, how: 3 * pi * 8^2 / 4}

samples:
  lining:
    title: {en: Tunnel lining with fibres alone, ru: Обделка тоннеля с фибровым армированием}
    given: {concrete: B40, concrete_kind: heavy, duration: short, exposure: X0, fibre_material: steel, l_f: 50 mm, residual_class: 3c,
            shape: rect, b: 1 m, h: 300 mm, length: 3 m, determinate: false, N: 1200 kN, M: 120 kN*m}
  lining_in_service:
    given: {concrete: B40, concrete_kind: heavy, duration: short, exposure: X0, environment: wet, fibre_material: steel, l_f: 50 mm,
            residual_class: 3c, shape: rect, b: 1 m, h: 300 mm, length: 3 m, determinate: false, second_order_included: true,
            N: 1200 kN, M: 120 kN*m, Q: 100 kN, N_ser: 900 kN, M_ser: 90 kN*m, N_long: 850 kN, M_long: 80 kN*m}
  segment:
    title: {en: Lining segment with fibres and bars, ru: Блок обделки с комбинированным армированием}
    given: {concrete: B45, concrete_kind: heavy, duration: short, exposure: XC2, fibre_material: steel, l_f: 50 mm, residual_class: 4c,
            shape: rect, b: 1400 mm, h: 300 mm, length: 3 m, determinate: false, rebar: A500, A_s: 8Ø14, a: 50 mm, A_sc: 8Ø12, a_c: 45 mm,
            N: 1800 kN, M: 240 kN*m, Q: 300 kN}
  central_layer:
    given: {concrete: B45, concrete_kind: heavy, duration: short, exposure: XC2, environment: dry, fibre_material: steel, l_f: 50 mm, residual_class: 4c,
            shape: rect, b: 1400 mm, h: 300 mm, rebar: A500, A_s: 8Ø14, a: 150 mm}
  corner_block:
    title: {en: L-shaped block bent about both axes, ru: Г-образный блок при косом внецентренном сжатии}
    given: {concrete: B40, concrete_kind: heavy, duration: short, exposure: X0, fibre_material: steel, l_f: 50 mm, residual_class: 3c,
            shape: polygon, outline: [[0, 0], [480, 0], [480, 200], [200, 200], [200, 600], [0, 600]], length: 3 m, determinate: false,
            rebar: A500, bars: [[50, 50, 20], [430, 50, 20], [430, 150, 16], [50, 550, 16], [150, 550, 16]],
            N: 900 kN, M: 180 kN*m, M_y: 60 kN*m}
