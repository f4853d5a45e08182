# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: "The member: materials and surroundings", ru: "Элемент: материалы и среда"}

samples:
  slab:
    title: {en: Slab with fibres alone, ru: Плита с фибровым армированием}
    given: {concrete: B35, concrete_kind: heavy, duration: short, fibre: "ФЛА 50/0,8", mu_fv: 1 %, shape: rect, b: 1 m,
            h: 150 mm, M: 20 kN*m}
  beam:
    title: {en: Beam with fibres and bars, ru: Балка с комбинированным армированием}
    given: {concrete: B35, concrete_kind: heavy, duration: long, fibre: "ФЛА 50/0,8", mu_fv: 1 %, shape: rect,
            b: 250 mm, h: 500 mm, rebar: A400, A_s: 3Ø20, a: 45 mm, A_sc: 2Ø12, a_c: 35 mm, M: 180 kN*m, Q: 120 kN}
  tee_beam:
    title: {en: Tee beam, ru: Тавровая балка}
    given: {concrete: B35, concrete_kind: heavy, duration: long, fibre: "ФЛА 50/0,8", mu_fv: 1 %, shape: tee, b: 200 mm,
            h: 500 mm, b_fc: 600 mm, t_fc: 80 mm, length: 6 m, rebar: A400, A_s: 3Ø22, a: 45 mm, M: 200 kN*m, Q: 130 kN}
  column:
    title: {en: Column, ru: Колонна}
    given: {concrete: B35, concrete_kind: heavy, duration: long, fibre: "ФЛА 50/0,8", mu_fv: 1 %, shape: rect,
            b: 400 mm, h: 400 mm, rebar: A400, A_s: 2Ø20, a: 45 mm, A_sc: 2Ø20, a_c: 45 mm, length: 3.6 m, l_0: 3.6 m,
            determinate: false, N: 1200 kN, M: 120 kN*m}
  pipe:
    title: {en: Pipe bent along its length, ru: Изгибаемая труба}
    given: {concrete: B35, concrete_kind: heavy, duration: long, fibre: "ФЛА 50/0,8", mu_fv: 1 %, shape: ring,
            r_i: 500 mm, r_e: 580 mm, M: 200 kN*m}
  prestressed_panel:
    title: {en: Prestressed ribbed panel, ru: Предварительно напряжённая ребристая плита}
    given: {concrete: B40, concrete_kind: heavy, duration: long, fibre: "ФЛА 50/0,8", mu_fv: 1 %, humidity: 60 %,
            shape: tee, b: 160 mm, h: 300 mm, b_fc: 700 mm, t_fc: 50 mm, length: 6 m, rebar_p: A800, A_sp: 2Ø16,
            a_p: 40 mm, sigma_sp: 700 MPa, prestress.R_bp: 28 MPa, M: 75 kN*m}

  # For examples: strengths are given outright, and all differ so that none can stand in for another.
  rect_blocks:
    given: {shape: rect, b: 250, h: 500, R_fb: 24, R_fbt: 2.5, R_s: 355, R_sc: 340, xi_R: 0.55, A_s: 900, a: 45,
            A_sc: 230, a_c: 35}
  i_blocks:
    given: {shape: i_section, b: 120, h: 600, b_fc: 500, t_fc: 70, b_ft: 260, t_ft: 90, length: 9 m, R_fb: 24,
            R_fbt: 2.5, R_fb_fc: 26, R_fbt_fc: 2.9, R_fb_ft: 25, R_fbt_ft: 2.7, R_s: 355, R_sc: 340, xi_R: 0.55,
            A_s: 1500, a: 50, A_sc: 230, a_c: 35}
  tendons:
    given: {concrete: B40, concrete_kind: heavy, fibre: "ФЛА 50/0,8", mu_fv: 1.25 %, E_fb: 36000, humidity: 60 %,
            shape: rect, b: 200, h: 400, length: 12 m, rebar: A400, A_s: 300, a: 35, A_sc: 150, a_c: 30, rebar_p: K1400,
            A_sp: 420, a_p: 60, A_spc: 100, a_pc: 45, sigma_sp: 1100, prestress.R_bp: 28, prestress.M: 12}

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
      short:
        title: {en: short-term, ru: непродолжительное}
        aliases: [кратковременное, кратковременная, непродолжительное]
      long: {title: {en: long-term, ru: продолжительное}, aliases: [длительное, длительная, продолжительное]}
    default: "'long'"
  fibre:
    title:
      en: "Fibre: type, length and diameter, as in ФЛА 50/0,8"
      ru: "Фибра: тип, длина и диаметр, например ФЛА 50/0,8"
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
    forms: ["{fibre_dose} kg/m^3", "{fibre_dose} kg/m3", "{fibre_dose} kg/m³", "{fibre_dose} кг/м^3",
            "{fibre_dose} кг/м3", "{fibre_dose} кг/м³"]
    search: {from: 0.003, to: 0.022, step: 0.0005}
    input: true
    cases:
      - {when: given(fibre_dose), clause: "5.2.2", value: fibre_dose / mix.rho_steel}

  # Surroundings
  environment:
    title: {en: Service conditions (row of table 4.1), ru: Условия работы (строка таблицы 4.1)}
    choices:
      liquid:
        title:
          en: holds liquid or gas, lies below the water table or in a mildly aggressive medium
          ru: под давлением жидкости или газа, ниже уровня грунтовых вод или в слабоагрессивной среде
        aliases: ["1"]
      wet:
        title:
          en: open to rain, in soil above the water table, or indoors at over 75 % humidity
          ru: под осадками, в грунте выше уровня вод или в помещении с влажностью выше 75 %
        aliases: ["2"]
      sheltered:
        title:
          en: sheltered from rain and condensation, or indoors at 60 to 75 %
          ru: под защитой от осадков и конденсата или в помещении с влажностью 60–75 %
        aliases: ["3"]
      dry:
        title:
          en: heated rooms at up to 60 %, never wetted
          ru: в отапливаемом помещении с влажностью до 60 %, без увлажнения
        aliases: ["4"]
  humidity:
    title: {en: Mean relative humidity of the warmest month, ru: Средняя относительная влажность самого тёплого месяца}
    symbol: W_a
    sign: positive
    plausible: [0.05, 1]
    default: 35 %   # in the driest band of tables 5.5 and 5.6, which creeps most
