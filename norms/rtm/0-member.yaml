# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: The member and its loads, ru: Элемент и нагрузки}

# A positive M stretches the face that A_s, A_sp and the flange b_ft × t_ft lie at: call it the bottom.
# An absent flange, bar group or tendon group has zero size, so a rule tests for it by its size.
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
      heavy_autoclaved: {title: {en: "heavy, autoclaved", ru: тяжёлый автоклавного твердения}, aliases: [автоклавный]}
      fine_A: {title: {en: "fine-grained, group A", ru: мелкозернистый группы А}, aliases: [мелкозернистый А]}
  duration:
    title: {en: Duration of the design loads, ru: Продолжительность действия расчётных нагрузок}
    choices:
      short: {title: {en: short-term, ru: непродолжительное}, aliases: [кратковременное, кратковременная, непродолжительное]}
      long: {title: {en: long-term, ru: продолжительное}, aliases: [длительное, длительная, продолжительное]}
    default: "'long'"
  fibre:
    title: {en: "Fibre: type, length and diameter, as in ФЛА 50/0,8", ru: "Фибра: тип, длина и диаметр, например ФЛА 50/0,8"}
    type: text
    forms: ["{fibre_type} {l_f}/{d_f}"]
  fibre_type:
    title: {en: Type of fibre, ru: Тип фибры}
    choices:
      ФЛА: {title: {en: straight with hooked ends, ru: линейная с анкерами}, aliases: [ФЛАЦ, FLA]}
      ФЛП: {title: {en: straight and indented, ru: линейная профилированная}, aliases: [ФЛПЦ, FLP]}
      ФЛГ: {title: {en: straight and smooth, ru: линейная гладкая}, aliases: [ФЛГЦ, ФПГ, ФПГЦ, FLG]}
      ФВ: {title: {en: crimped, ru: волновая}, aliases: [ФВЦ, FV]}
  l_f:
    title: {en: Length of a fibre, ru: Длина фибры}
    symbol: l_f
    unit: mm
    sign: positive
    plausible: [10, 150]
  d_f:
    title: {en: Diameter of a fibre, ru: Диаметр фибры}
    symbol: d_f
    unit: mm
    sign: positive
    plausible: [0.1, 3]
    input: true
    cases:
      - {when: given(S_f), clause: "6.2.6", value: d_f_red}
  fibre_dose:
    title: {en: Mass of fibre in a cubic metre, ru: Расход фибры на кубометр}
    symbol: G_f
    unit: kg/m^3
    sign: positive
    plausible: [5, 400]
    search: {from: 20, to: 175, step: 5}
  mu_fv:
    title: {en: Fibre content by volume, ru: Коэффициент фибрового армирования по объёму}
    symbol: μ_{fv}
    sign: positive
    plausible: [0.001, 0.05]
    search: {from: 0.003, to: 0.022, step: 0.0005}
    forms: ["{fibre_dose} kg/m^3", "{fibre_dose} kg/m3", "{fibre_dose} kg/m³", "{fibre_dose} кг/м^3", "{fibre_dose} кг/м3", "{fibre_dose} кг/м³"]
    input: true
    cases:
      - {when: given(fibre_dose), clause: "5.2.2", value: fibre_dose / mix.rho_steel}

  # Surroundings
  environment:
    title: {en: Service conditions (row of table 4.1), ru: Условия работы (строка таблицы 4.1)}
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
  humidity:
    title: {en: Mean relative humidity of the warmest month, ru: Средняя относительная влажность самого тёплого месяца}
    symbol: W_a
    sign: positive
    plausible: [0.05, 1]
    default: 35 %   # in the driest band of tables 5.5 and 5.6, which creeps most

  # Section
  shape:
    title: {en: Shape of the section, ru: Форма сечения}
    choices:
      rect: {title: {en: rectangle, ru: прямоугольное}, aliases: [rectangle, прямоугольник, прямоугольное]}
      tee: {title: {en: tee, ru: тавровое}, aliases: [тавр, тавровое]}
      i_section: {title: {en: I-section, ru: двутавровое}, aliases: [двутавр, двутавровое]}
      ring: {title: {en: ring, ru: кольцевое}, aliases: [кольцо, кольцевое]}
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
    valid:
      - require: not (given(r_e) and given(shape) and shape == 'ring') or h == 2 * r_e
        say: {en: "The depth of a ring is its outer diameter. Leave h out; r_i and r_e set the wall.", ru: "Высота кольца равна его наружному диаметру. Не задавайте h: стенку определяют r_i и r_e."}
  b_fc:
    title: {en: Width of the top (compressed) flange, ru: Ширина верхней (сжатой) полки}
    symbol: b'_f
    unit: mm
    plausible: [20, 20000]
    input: true
    cases:
      - {when: "shape in ['rect', 'ring'] or (shape == 'tee' and given(b_ft))", value: 0}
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

  # Member
  length:
    title: {en: Length or span of the member, ru: Длина или пролёт элемента}
    symbol: l
    unit: mm
    sign: positive
    plausible: [100, 100000]
  determinate:
    title: {en: The structure is statically determinate, ru: Конструкция статически определима}
    type: bool
    default: "true"   # adds the accidental eccentricity, which is the safe side
  cover:
    title: {en: Clear cover to the bars, ru: Защитный слой стержневой арматуры}
    symbol: c_s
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
  A_s:
    title: {en: "Bottom (stretched) bars: an area, 4Ø16, 4Ø16+2Ø12, or Ø12 шаг 200 over the width b or round a ring", ru: "Нижняя (растянутая) арматура: площадь, 4Ø16, 4Ø16+2Ø12 или Ø12 шаг 200 на ширине b либо по кольцу"}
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
      - {when: given(s_s) and given(r_e) and shape == 'ring', value: 2 * pi * section.r_m / s_s * pi * d_s^2 / 4}
      - {when: given(s_s), value: b / s_s * pi * d_s^2 / 4}
  n_s: {title: {en: Number of bottom bars, ru: Число нижних стержней}, symbol: n_s, type: integer, sign: positive, search: {from: 1, to: 40, step: 1}}
  d_s:
    title: {en: Diameter of the bottom bars, ru: Диаметр нижних стержней}
    symbol: d_s
    unit: mm
    sign: positive
    plausible: [3, 80]
    search: {values: [6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40]}
  s_s: {title: {en: Spacing of the bottom bars, ru: Шаг нижних стержней}, symbol: s_s, unit: mm, sign: positive, plausible: [20, 2000]}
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
      - {when: given(s_sc) and given(r_e) and shape == 'ring', value: 2 * pi * section.r_m / s_sc * pi * d_sc^2 / 4}
      - {when: given(s_sc), value: b / s_sc * pi * d_sc^2 / 4}
  n_sc: {title: {en: Number of top bars, ru: Число верхних стержней}, symbol: n'_s, type: integer, sign: positive}
  d_sc: {title: {en: Diameter of the top bars, ru: Диаметр верхних стержней}, symbol: d'_s, unit: mm, sign: positive, plausible: [3, 80]}
  s_sc: {title: {en: Spacing of the top bars, ru: Шаг верхних стержней}, symbol: s'_s, unit: mm, sign: positive, plausible: [20, 2000]}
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

  # Tendons
  rebar_p:
    title: {en: Class of the tendons, ru: Класс напрягаемой арматуры}
    choices:
      A600: {aliases: [A-IV]}
      A800: {aliases: [A-V]}
      A1000: {aliases: [A-VI, At-VI]}
      Bp1200: {aliases: [Bp-1200]}
      Bp1300: {aliases: [Bp-1300]}
      Bp1400: {aliases: [Bp-1400]}
      Bp1500: {aliases: [Bp-1500]}
      K1400: {aliases: [K-1400]}
      K1500: {aliases: [K-1500]}
  A_sp:
    title: {en: "Bottom tendons: an area, or 4Ø12", ru: "Нижняя напрягаемая арматура: площадь или 4Ø12"}
    symbol: A_{sp}
    unit: mm^2
    forms: ["{n_sp}Ø{d_sp}", "{n_sp}d{d_sp}"]
    default: 0
    input: true
    cases:
      - when: given(n_sp) and rebar_p in ['K1400', 'K1500']
        refuse:
          en: A strand does not fill its nominal circle. Give the area of the strands, and their diameter separately.
          ru: Сечение каната меньше круга номинального диаметра. Задайте площадь канатов, а диаметр укажите отдельно.
      - {when: given(n_sp), value: n_sp * pi * d_sp^2 / 4}
  n_sp: {title: {en: Number of bottom tendons, ru: Число нижних напрягаемых стержней}, symbol: "n_{sp}", type: integer, sign: positive}
  d_sp: {title: {en: Diameter of the bottom tendons, ru: Диаметр нижних напрягаемых стержней}, symbol: "d_{sp}", unit: mm, sign: positive, plausible: [3, 50]}
  s_sp: {title: {en: Spacing of the tendons, ru: Шаг напрягаемой арматуры}, symbol: "s_{sp}", unit: mm, sign: positive, plausible: [10, 2000]}
  a_p:
    title: {en: Bottom face to the centroid of the bottom tendons, ru: Расстояние от нижней грани до центра тяжести нижней напрягаемой арматуры}
    symbol: a_p
    unit: mm
    plausible: [5, 1000]
    input: true
    cases:
      - {when: A_sp == 0, value: 0}
  A_spc:
    title: {en: "Top tendons: an area, or 2Ø12", ru: "Верхняя напрягаемая арматура: площадь или 2Ø12"}
    symbol: A'_{sp}
    unit: mm^2
    forms: ["{n_spc}Ø{d_spc}", "{n_spc}d{d_spc}"]
    default: 0
    input: true
    cases:
      - when: given(n_spc) and rebar_p in ['K1400', 'K1500']
        refuse:
          en: A strand does not fill its nominal circle. Give the area of the strands, and their diameter separately.
          ru: Сечение каната меньше круга номинального диаметра. Задайте площадь канатов, а диаметр укажите отдельно.
      - {when: given(n_spc), value: n_spc * pi * d_spc^2 / 4}
  n_spc: {title: {en: Number of top tendons, ru: Число верхних напрягаемых стержней}, symbol: "n'_{sp}", type: integer, sign: positive}
  d_spc: {title: {en: Diameter of the top tendons, ru: Диаметр верхних напрягаемых стержней}, symbol: "d'_{sp}", unit: mm, sign: positive, plausible: [3, 50]}
  a_pc:
    title: {en: Top face to the centroid of the top tendons, ru: Расстояние от верхней грани до центра тяжести верхней напрягаемой арматуры}
    symbol: a'_p
    unit: mm
    plausible: [5, 1000]
    input: true
    cases:
      - {when: A_spc == 0, value: 0}
  sigma_sp:
    title: {en: Initial prestress of all tendons before losses, ru: Начальное предварительное напряжение арматуры без потерь}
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

  # Loads
  M: {title: {en: "Design moment, positive where it stretches the bottom", ru: "Расчётный момент, положительный растягивает низ"}, unit: kN*m, load: true}
  N: {title: {en: "Design axial force, positive in compression", ru: "Расчётная продольная сила, сжатие положительно"}, unit: kN, load: true}
  Q: {title: {en: Design shear force, ru: Расчётная поперечная сила}, unit: kN, load: true}
  M_ser: {title: {en: Moment under all service loads, ru: Момент от полной нормативной нагрузки}, symbol: "M_{ser}", unit: kN*m, load: true}
  N_ser: {title: {en: "Axial force under all service loads, positive in compression", ru: "Продольная сила от полной нормативной нагрузки, сжатие положительно"}, symbol: "N_{ser}", unit: kN, load: true}
  M_long: {title: {en: Long-term part of the service moment, ru: Длительная часть нормативного момента}, symbol: M_l, unit: kN*m, load: true}
  N_long: {title: {en: Long-term part of the service axial force, ru: Длительная часть нормативной продольной силы}, symbol: N_l, unit: kN, load: true}

recasts:
  reversed:
    title: {en: "The design moment is negative, so the member is turned over", ru: "Расчётный момент отрицателен, поэтому грани меняются местами"}
    groups: [bending, compression, tension, shear, detailing]
    when: given(M) and M < 0
    with: {
      M: -M, M_ser: -M_ser, M_long: -M_long, prestress.M: -prestress.M, shear.M_incl: -shear.M_incl,
      b_fc: b_ft, t_fc: t_ft, b_ft: b_fc, t_ft: t_fc,
      A_s: A_sc, a: a_c, n_s: n_sc, d_s: d_sc, s_s: s_sc, n_s2: n_sc2, d_s2: d_sc2,
      A_sc: A_s, a_c: a, n_sc: n_s, d_sc: d_s, s_sc: s_s, n_sc2: n_s2, d_sc2: d_s2,
      A_sp: A_spc, a_p: a_pc, n_sp: n_spc, d_sp: d_spc,
      A_spc: A_sp, a_pc: a_p, n_spc: n_sp, d_spc: d_sp}

samples:
  slab:
    title: {en: Slab with fibres alone, ru: Плита с фибровым армированием}
    given: {concrete: B35, concrete_kind: heavy, duration: short, fibre: "ФЛА 50/0,8", mu_fv: 1 %, shape: rect, b: 1 m, h: 150 mm, M: 20 kN*m}
  beam:
    title: {en: Beam with fibres and bars, ru: Балка с комбинированным армированием}
    given: {concrete: B35, concrete_kind: heavy, duration: long, fibre: "ФЛА 50/0,8", mu_fv: 1 %, shape: rect, b: 250 mm, h: 500 mm,
            rebar: A400, A_s: 3Ø20, a: 45 mm, A_sc: 2Ø12, a_c: 35 mm, M: 180 kN*m, Q: 120 kN}
  tee_beam:
    title: {en: Tee beam, ru: Тавровая балка}
    given: {concrete: B35, concrete_kind: heavy, duration: long, fibre: "ФЛА 50/0,8", mu_fv: 1 %, shape: tee, b: 200 mm, h: 500 mm,
            b_fc: 600 mm, t_fc: 80 mm, length: 6 m, rebar: A400, A_s: 3Ø22, a: 45 mm, M: 200 kN*m, Q: 130 kN}
  column:
    title: {en: Column, ru: Колонна}
    given: {concrete: B35, concrete_kind: heavy, duration: long, fibre: "ФЛА 50/0,8", mu_fv: 1 %, shape: rect, b: 400 mm, h: 400 mm,
            rebar: A400, A_s: 2Ø20, a: 45 mm, A_sc: 2Ø20, a_c: 45 mm, length: 3.6 m, l_0: 3.6 m, determinate: false, N: 1200 kN, M: 120 kN*m}
  pipe:
    title: {en: Pipe bent along its length, ru: Изгибаемая труба}
    given: {concrete: B35, concrete_kind: heavy, duration: long, fibre: "ФЛА 50/0,8", mu_fv: 1 %, shape: ring, r_i: 500 mm, r_e: 580 mm, M: 200 kN*m}
  prestressed_panel:
    title: {en: Prestressed ribbed panel, ru: Предварительно напряжённая ребристая плита}
    given: {concrete: B40, concrete_kind: heavy, duration: long, fibre: "ФЛА 50/0,8", mu_fv: 1 %, humidity: 60 %, shape: tee, b: 160 mm, h: 300 mm,
            b_fc: 700 mm, t_fc: 50 mm, length: 6 m, rebar_p: A800, A_sp: 2Ø16, a_p: 40 mm, sigma_sp: 700 MPa, prestress.R_bp: 28 MPa, M: 75 kN*m}
  # For examples: strengths are given outright, and all differ so that none can stand in for another.
  rect_blocks:
    given: {shape: rect, b: 250, h: 500, R_fb: 24, R_fbt: 2.5, R_s: 355, R_sc: 340, xi_R: 0.55, A_s: 900, a: 45, A_sc: 230, a_c: 35}
  i_blocks:
    given: {shape: i_section, b: 120, h: 600, b_fc: 500, t_fc: 70, b_ft: 260, t_ft: 90, length: 9 m,
            R_fb: 24, R_fbt: 2.5, R_fb_fc: 26, R_fbt_fc: 2.9, R_fb_ft: 25, R_fbt_ft: 2.7,
            R_s: 355, R_sc: 340, xi_R: 0.55, A_s: 1500, a: 50, A_sc: 230, a_c: 35}
  tendons:
    given: {concrete: B40, concrete_kind: heavy, fibre: "ФЛА 50/0,8", mu_fv: 1.25 %, E_fb: 36000, humidity: 60 %,
            shape: rect, b: 200, h: 400, length: 12 m, rebar: A400, A_s: 300, a: 35, A_sc: 150, a_c: 30,
            rebar_p: K1400, A_sp: 420, a_p: 60, A_spc: 100, a_pc: 45, sigma_sp: 1100, prestress.R_bp: 28, prestress.M: 12}
