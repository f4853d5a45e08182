# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: "The member: materials and surroundings", ru: "Элемент: материалы и среда"}

samples:
  lining:
    title: {en: Tunnel lining with fibres alone, ru: Обделка тоннеля с фибровым армированием}
    given: {concrete: B40, concrete_kind: heavy, duration: short, exposure: X0, fibre_material: steel, l_f: 50 mm,
            residual_class: 3c, shape: rect, b: 1 m, h: 300 mm, length: 3 m, determinate: false, N: 1200 kN,
            M: 120 kN*m}
  lining_in_service:
    given: {concrete: B40, concrete_kind: heavy, duration: short, exposure: X0, environment: wet, fibre_material: steel,
            l_f: 50 mm, residual_class: 3c, shape: rect, b: 1 m, h: 300 mm, length: 3 m, determinate: false,
            second_order_included: true, N: 1200 kN, M: 120 kN*m, Q: 100 kN, N_ser: 900 kN, M_ser: 90 kN*m,
            N_long: 850 kN, M_long: 80 kN*m}
  segment:
    title: {en: Lining segment with fibres and bars, ru: Блок обделки с комбинированным армированием}
    given: {concrete: B45, concrete_kind: heavy, duration: short, exposure: XC2, fibre_material: steel, l_f: 50 mm,
            residual_class: 4c, shape: rect, b: 1400 mm, h: 300 mm, length: 3 m, determinate: false, rebar: A500,
            A_s: 8Ø14, a: 50 mm, A_sc: 8Ø12, a_c: 45 mm, N: 1800 kN, M: 240 kN*m, Q: 300 kN}
  corner_block:
    title: {en: L-shaped block bent about both axes, ru: Г-образный блок при косом внецентренном сжатии}
    given: {concrete: B40, concrete_kind: heavy, duration: short, exposure: X0, fibre_material: steel, l_f: 50 mm,
            residual_class: 3c, shape: polygon,
            outline: [[0, 0], [480, 0], [480, 200], [200, 200], [200, 600], [0, 600]], length: 3 m, determinate: false,
            rebar: A500, bars: [[50, 50, 20], [430, 50, 20], [430, 150, 16], [50, 550, 16], [150, 550, 16]], N: 900 kN,
            M: 180 kN*m, M_y: 60 kN*m}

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
      short:
        title: {en: short-term, ru: непродолжительное}
        aliases: [кратковременное, кратковременная, непродолжительное]
      long: {title: {en: long-term, ru: продолжительное}, aliases: [длительное, длительная, продолжительное]}
    default: "'long'"
  residual_class:
    title:
      en: Class by residual flexural strength, as in 3c
      ru: Класс по остаточной прочности на растяжение при изгибе, например 3c
    symbol: B_F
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
    search: {from: 0.5a, to: 8e}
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
  d_f:
    title: {en: Diameter of a fibre, ru: Диаметр фибры}
    symbol: d_f
    unit: mm
    sign: positive
    plausible: [0.005, 3]
  fibre_dose:
    title: {en: Mass of fibre in a cubic metre, ru: Расход фибры на кубометр}
    symbol: "m_f"
    unit: kg/m^3
    sign: positive
    plausible: [0.3, 400]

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
