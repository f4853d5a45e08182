# yaml-language-server: $schema=../../../../schemas/norm.schema.json
title: {en: "Appendix Г: the reference mix and its test", ru: "Приложение Г: состав эталонного бетона и его испытание"}

clauses:
  - clause: "Г.3"
    title: {en: Composition and properties, ru: Состав и свойства}
    summary:
      en: The reference concrete has a set water-cement ratio, cement content, strength and consistency.
      ru: У эталонного бетона заданы водоцементное отношение, расход цемента, прочность и консистенция.

  - clause: "Г.3.1"
    title: {en: Proportions, ru: Состав эталонного бетона}
    tables:
      table_G_1:
        number: "Г.1"
        title: {en: Reference concretes, ru: Эталонные бетоны}
        rows: {label: class, lookup: exact}
        # The water-cement ratio is the same for 10 mm and 20 mm aggregate.
        fields: {flexural: MPa, tolerance: MPa, water_cement: "1", cement_max: kg/m^3}
        grid:
          B30: [4.3, 0.3, 0.55, 350]
          B50: [5.8, 0.4, 0.45, 400]
    quantities:
      acceptance.ref_concrete:
        title: {en: Class of the reference concrete, ru: Класс эталонного бетона}
        choices: [B30, B50]
      acceptance.ref_water_cement:
        title: {en: Water-cement ratio of the reference concrete, ru: Водоцементное отношение эталонного бетона}
        symbol: k_{w/c}
        unit: "1"
        sign: positive
        plausible: [0.2, 1]
      acceptance.ref_cement:
        title: {en: Cement in the reference concrete, ru: Расход цемента в эталонном бетоне}
        symbol: C
        unit: kg/m^3
        sign: positive
        plausible: [100, 900]
      acceptance.ref_flexural:
        title:
          en: Flexural strength of the reference concrete
          ru: Прочность эталонного бетона на растяжение при изгибе
        symbol: R_{tb}
        unit: MPa
        sign: positive
        plausible: [1, 15]
    checks:
      acceptance.reference_water:
        title: {en: "Water-cement ratio, to two places", ru: Водоцементное отношение с точностью до сотых}
        kind: requirement
        when: given(ref_water_cement)
        require: round(ref_water_cement, 0.01) == table_G_1(ref_concrete, 'water_cement')
      acceptance.reference_cement:
        title: {en: Cement in the reference concrete, ru: Расход цемента в эталонном бетоне}
        kind: requirement
        when: given(ref_cement)
        require: ref_cement <= table_G_1(ref_concrete, 'cement_max')
      acceptance.reference_strength:
        title: {en: Flexural strength of the reference concrete, ru: Прочность эталонного бетона при изгибе}
        kind: requirement
        when: given(ref_flexural)
        require: abs(ref_flexural - table_G_1(ref_concrete, 'flexural')) <= table_G_1(ref_concrete, 'tolerance')
    examples:
      - given: {acceptance.ref_concrete: B30, acceptance.ref_water_cement: 0.55}
        checks: {acceptance.reference_water: pass}
        how: meets the limit

  - clause: "Г.3.2"
    title: {en: Dose of fibre, ru: Количество фибры}
    summary:
      en: Enough fibre is added to reach the performance of EN 14845-2.
      ru: Фибры вводят столько, чтобы достичь показателей EN 14845-2.

  - clause: "Г.3.3"
    title: {en: Consistency, ru: Консистенция}
    summary:
      en: Without fibre the mix meets either the Vebe time or the degree of compactability, and neither segregates nor
        bleeds.
      ru: Смесь без фибры должна отвечать норме либо по жёсткости, либо по коэффициенту уплотнения, не расслаиваться и
        не отделять воду.
    quantities:
      acceptance.ref_vebe:
        title: {en: Vebe time of the reference mix, ru: Жёсткость эталонной смеси по Вебе}
        symbol: t_V
        unit: s
        sign: positive
        plausible: [1, 120]
      acceptance.ref_compactability:
        title: {en: Degree of compactability of the reference mix, ru: Коэффициент уплотнения эталонной смеси}
        symbol: k_c
        unit: "1"
        sign: positive
        plausible: [1, 2]
    checks:
      acceptance.reference_consistency:
        title: {en: Consistency of the reference mix, ru: Консистенция эталонной смеси}
        kind: requirement
        when: given(ref_vebe) or given(ref_compactability)
        require:
          (given(ref_vebe) and 5 s <= ref_vebe <= 10 s)
          or (given(ref_compactability) and 1.11 <= ref_compactability <= 1.25)
    examples:
      - {given: {acceptance.ref_vebe: 5 s}, checks: {acceptance.reference_consistency: pass}, how: meets the limit}

  - clause: "Г.4"
    title: {en: Test of the reference concrete with fibre, ru: Испытание эталонного бетона с фиброй}
    summary:
      en: Twelve notched beams of 550×150×150 mm are loaded at the middle of a 500 mm span at 28 days, and the dose is
        raised until their mean residual strengths are reached. Outliers by Grubbs' test at 5 % are left out of the
        means.
      ru: Двенадцать балок 550×150×150 мм с надрезом испытывают в 28 суток силой посередине пролёта 500 мм и повышают
        расход фибры до достижения средних остаточных прочностей. Выбросы по критерию Граббса при уровне 5 % в средние
        не включают.
    quantities:
      acceptance.ref_beams:
        title: {en: Number of reference beams tested, ru: Число испытанных эталонных балок}
        symbol: n
        type: integer
        sign: positive
        plausible: [1, 100]
      acceptance.ref_age:
        title: {en: Age of the reference beams, ru: Возраст эталонных балок}
        symbol: t
        unit: d
        sign: positive
        plausible: [1, 365]
      acceptance.ref_R_05:
        title: {en: Mean residual strength at CMOD = 0.5 mm, ru: "Средняя остаточная прочность при CMOD = 0,5 мм"}
        symbol: R_{F0.5,m}
        unit: MPa
        sign: nonnegative
        plausible: [0, 20]
      acceptance.ref_R_35:
        title: {en: Mean residual strength at CMOD = 3.5 mm, ru: "Средняя остаточная прочность при CMOD = 3,5 мм"}
        symbol: R_{F3.5,m}
        unit: MPa
        sign: nonnegative
        plausible: [0, 20]
      acceptance.ref_uncertainty:
        title:
          en: Half-width of the 90 % confidence interval of the mean, as a share of it
          ru: Полуширина 90-процентного доверительного интервала среднего в его долях
        symbol: δ_{90}
        unit: "1"
        sign: nonnegative
        plausible: [0, 0.9]
    checks:
      acceptance.reference_beams:
        title: {en: Number of reference beams tested, ru: Число испытанных эталонных балок}
        kind: requirement
        when: given(ref_beams)
        require: ref_beams >= 12
      acceptance.reference_age:
        title: {en: Age of the reference beams, ru: Возраст эталонных балок}
        kind: requirement
        when: given(ref_age)
        require: ref_age == 28 d
      acceptance.reference_residual_05:
        title: {en: Mean residual strength at CMOD = 0.5 mm, ru: "Средняя остаточная прочность при CMOD = 0,5 мм"}
        kind: requirement
        when: given(ref_R_05)
        require: ref_R_05 >= 1.5 MPa
      acceptance.reference_residual_35:
        title: {en: Mean residual strength at CMOD = 3.5 mm, ru: "Средняя остаточная прочность при CMOD = 3,5 мм"}
        kind: requirement
        when: given(ref_R_35)
        require: ref_R_35 >= 1 MPa
      acceptance.reference_precision:
        title:
          en: Half-width of the 90 % confidence interval of the mean, as a share of it
          ru: Полуширина 90-процентного доверительного интервала среднего в его долях
        kind: requirement
        when: given(ref_uncertainty)
        require: ref_uncertainty <= 10 %
    examples:
      - {given: {acceptance.ref_beams: 12}, checks: {acceptance.reference_beams: pass}, how: meets the limit}
