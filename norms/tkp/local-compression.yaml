# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Local compression, ru: Местное сжатие}

samples:
  bearing_plate:
    title: {en: Block under a bearing plate, ru: Блок под опорной пластиной}
    given: {f_cm: 48 MPa, f_ctm: 4.2 MPa, bearing.A_loc: 22500 mm^2, bearing.A_max: 140625 mm^2, bearing.uniform: true,
            bearing.k_f: 0.8, bearing.omega_max: 2.5, bearing.F: 1000 kN}

# The source is M. Rak, "A bearing strength design for steel fibre reinforced concrete elements", not the ТКП itself.
# The paper has no clauses, so each one here is named after a formula of the paper. It prints the number (5) twice.
quantities:
  f_cm:
    title:
      en: Mean cylinder strength of the fibre concrete
      ru: Средняя цилиндрическая прочность сталефибробетона на сжатие
    symbol: f_{cm}
    unit: MPa
    sign: positive
    plausible: [10, 200]
  f_ctm:
    title:
      en: Mean axial tensile strength of the fibre concrete
      ru: Средняя прочность сталефибробетона на осевое растяжение
    symbol: f_{ctm}
    unit: MPa
    sign: positive
    plausible: [0.5, 25]
  bearing.A_loc:
    title: {en: Loaded area, ru: Площадь смятия}
    symbol: A_{c0}
    unit: mm^2
    sign: positive
    plausible: [100, 100000000]
  bearing.A_max:
    title:
      en: Greatest design area, concentric with the loaded one
      ru: Максимальная расчётная площадь, соосная с площадью смятия
    symbol: A_{c1}
    unit: mm^2
    sign: positive
    plausible: [100, 1000000000]
    valid:
      - require: A_max >= A_loc
        clause: Rak-4
        say:
          en: The design area cannot be less than the loaded area.
          ru: Расчётная площадь не может быть меньше площади смятия.
  bearing.uniform:
    title: {en: The load is spread evenly over the loaded area, ru: Нагрузка равномерно распределена по площади смятия}
    type: bool
  bearing.k_f:
    title:
      en: Factor from table 7.4 of the ТКП (not in the paper)
      ru: Коэффициент по таблице 7.4 ТКП (в статье не приведена)
    symbol: k_f
    sign: positive
    plausible: [0.1, 2]
  bearing.omega_max:
    title:
      en: Greatest strength gain from table 7.4 of the ТКП (not in the paper)
      ru: Предельный коэффициент повышения прочности по таблице 7.4 ТКП (в статье не приведена)
    symbol: ω_{u,max}
    sign: positive
    plausible: [1, 100]
  bearing.F:
    title: {en: Local compressive force, ru: Местная сжимающая сила}
    symbol: N
    unit: kN
    load: true
    sign: nonnegative

clauses:
  - clause: Rak-scope
    title: {en: What the paper covers, ru: Область применения}
    summary:
      en: The method was compared with 18 tests under a concentric load, at area ratios from 2.25 to 16, cube strengths
        from 53 to 94.5 MPa and 0.5 to 1 % of fibre. The design area, k_f and ω_u,max are to be read from the ТКП
        itself.
      ru: Метод сопоставлен с 18 опытами при соосной нагрузке, отношении площадей от 2,25 до 16, кубиковой прочности от
        53 до 94,5 МПа и содержании фибры 0,5–1 %. Расчётную площадь, k_f и ω_u,max следует взять из самого ТКП.
    confirm: given(bearing.F)
    checks:
      scope.tested_areas:
        title: {en: The area ratio is no greater than in the tests, ru: Отношение площадей не больше опытного}
        kind: recommendation
        when: given(bearing.F)
        require: bearing.A_max / bearing.A_loc <= 16
        say:
          en: No test confirms the gain in strength past an area ratio of 16. Check the design area against the ТКП.
          ru: Повышение прочности при отношении площадей более 16 опытами не подтверждено. Сверьте расчётную площадь с
            ТКП.
      scope.tested_strengths:
        title: {en: The strength is within the tests, ru: Прочность в пределах опытных значений}
        kind: recommendation
        when: given(bearing.F) and given(f_cm)
        require: 0.8 * 53 MPa <= f_cm <= 0.8 * 94.5 MPa
        say:
          en: The tests cover mean cylinder strengths from 42.4 to 75.6 MPa only.
          ru: Опыты охватывают среднюю цилиндрическую прочность только от 42,4 до 75,6 МПа.
    examples:
      - {from: bearing_plate, given: {bearing.A_max: 360000 mm^2}, checks: {scope.tested_areas: pass}, how: 16 * 22500}

  - clause: Rak-4
    title: {en: Confinement by the surrounding concrete, ru: Боковое обжатие окружающим бетоном}
    quantities:
      bearing.psi:
        title: {en: Relative level of confinement, ru: Относительный уровень бокового обжатия}
        symbol: ψ_c
        formula: "4"
        value: max(f_ctm / f_cm, 0.07) * (sqrt(A_max / A_loc) - 1)
        reading:
          status: restored
          why:
            en: The text layer scrambles the fractions and loses the root signs.
            ru: В тексте перепутаны дроби и утрачены знаки корня.
    examples:
      - {from: bearing_plate, expect: {bearing.psi: 0.13125}, how: 4.2 / 48 * (2.5 - 1)}

  - clause: Rak-5
    title: {en: Gain in strength, ru: Повышение прочности при смятии}
    quantities:
      bearing.k_c:
        title: {en: Efficiency of the confinement, ru: Коэффициент эффективности бокового обжатия}
        symbol: k_c
        value: 12.5
      bearing.phi:
        title: {en: Strength gain under local compression, ru: Коэффициент повышения прочности при смятии}
        symbol: ω_u
        formula: "5"
        value: min(1 + k_c * k_f * psi, omega_max)
    examples:
      - {from: bearing_plate, expect: {bearing.phi: 2.3125}, how: 1 + 12.5 * 0.8 * 0.13125}

  - clause: Rak-5a
    title: {en: Resistance to local compression, ru: Сопротивление местному сжатию}
    quantities:
      f_ck:
        title:
          en: Characteristic cylinder strength of the fibre concrete
          ru: Нормативная цилиндрическая прочность сталефибробетона
        symbol: f_{ck}
        unit: MPa
        sign: positive
        value: f_cm - 8 MPa
        reading:
          status: assumed
          why:
            en: The paper does not say how f_ck follows from the mean; this is the margin of EN 1992-1-1. Give f_ck
              where it is known.
            ru: В статье нет перехода от средней прочности к нормативной; принят запас по EN 1992-1-1. Задайте f_ck,
              если она известна.
      gamma_c:
        title: {en: Partial factor for the concrete, ru: Частный коэффициент по бетону}
        symbol: γ_C
        sign: positive
        value: 1.6
      f_cd:
        title: {en: Design compressive strength, ru: Расчётная прочность на осевое сжатие}
        symbol: f_{fcd}
        unit: MPa
        sign: positive
        value: f_ck / gamma_c
      bearing.f_cud:
        title: {en: Design strength under local compression, ru: Расчётная прочность при местном сжатии}
        symbol: f_{fcud}
        unit: MPa
        formula: 5a
        value: phi * f_cd
      bearing.F_ult:
        title: {en: Resistance to local compression, ru: Предельная местная сжимающая сила}
        symbol: N_{Rd}
        unit: kN
        cases:
          - when: not uniform
            refuse:
              en: The paper gives the method for an even load only. Take the factor for an uneven one from the ТКП.
              ru: В статье метод дан только для равномерной нагрузки. Коэффициент неравномерности следует взять из ТКП.
          - value: f_cud * A_loc
            reading:
              status: assumed
              why:
                en: The paper stops at the strength; we spread it over the loaded area, with no factor for long-term
                  loading.
                ru: Статья заканчивается прочностью; она умножена на площадь смятия без коэффициента длительности
                  нагрузки.
    checks:
      bearing:
        title: {en: Local compression, ru: Местное сжатие}
        when: given(bearing.F)
        covers: [bearing.F]
        require: bearing.F <= bearing.F_ult
    examples:
      - from: bearing_plate
        expect: {f_ck: 40 MPa, f_cd: 25 MPa, bearing.f_cud: 57.8125 MPa, bearing.F_ult: 1300.78 kN}
        checks: {bearing: 0.76877}
        how: 2.3125 * (48 - 8) / 1.6 * 22500
