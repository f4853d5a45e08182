# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: "Appendix Г: testing a fibre in reference concrete", ru: "Приложение Г: испытание фибры в эталонном бетоне"}

clauses:
  - clause: "Г.1"
    title: {en: Reference concrete, ru: Эталонный бетон}
    summary:
      en: A fibre is judged by comparing a reference concrete with and without it, both made from the same lots of materials.
      ru: Фибру оценивают, сравнивая эталонный бетон с ней и без неё, приготовленный из одних и тех же партий материалов.
    quantities:
      acceptance.ref_d_max:
        title: {en: Largest grain of the reference concrete, ru: Наибольшая крупность заполнителя эталонного бетона}
        symbol: d_{max}
        unit: mm
        sign: positive
        plausible: [1, 120]
    checks:
      acceptance.reference_grain:
        title: {en: Largest grain of the reference concrete, ru: Крупность заполнителя эталонного бетона}
        kind: requirement
        when: given(ref_d_max)
        require: ref_d_max == 10 mm or ref_d_max == 20 mm
    examples:
      - {given: {acceptance.ref_d_max: 10 mm}, checks: {acceptance.reference_grain: pass}, how: meets the limit}
      - {given: {acceptance.ref_d_max: 20 mm}, checks: {acceptance.reference_grain: pass}, how: meets the limit}
      - {given: {acceptance.ref_d_max: 15 mm}, checks: {acceptance.reference_grain: fail}, how: neither size}

  - clause: "Г.2"
    title: {en: Equipment and materials, ru: Оборудование и материалы}
    summary:
      en: >-
        The mixer, moulds, aggregates, water, cement and admixtures of the reference concrete are fixed, so that fibres
        can be compared.
      ru: >-
        Смеситель, формы, заполнители, вода, цемент и добавки эталонного бетона заданы, чтобы результаты для разной
        фибры были сопоставимы.

  - clause: "Г.2.1"
    title: {en: Equipment, ru: Оборудование}
    summary:
      en: A forced-action pan mixer, stiff moulds and a high-frequency vibrating table.
      ru: Смеситель принудительного действия с вертикальным барабаном, жёсткие формы и высокочастотный вибростол.
    quantities:
      acceptance.ref_frequency:
        title: {en: Frequency of the vibrating table, ru: Частота вибростола}
        symbol: f
        unit: Hz
        sign: positive
        plausible: [5, 400]
    checks:
      acceptance.reference_table:
        title: {en: Frequency of the vibrating table, ru: Частота вибростола}
        kind: recommendation
        when: given(ref_frequency)
        require: ref_frequency >= 50 Hz
    examples:
      - {given: {acceptance.ref_frequency: 50 Hz}, checks: {acceptance.reference_table: pass}, how: meets the limit}
      - {given: {acceptance.ref_frequency: 49.7 Hz}, checks: {acceptance.reference_table: fail}, how: past the limit}

  - clause: "Г.2.2"
    title: {en: Aggregates, ru: Заполнители}
    summary:
      en: >-
        Dense, oven-dried and graded to the state standards. The recommended grading curve, figure Г.1, is missing from
        our source.
      ru: >-
        Плотные, высушенные, с зерновым составом по государственным стандартам. Рекомендуемой кривой рассева (рисунок
        Г.1) в нашем источнике нет.
    quantities:
      acceptance.ref_absorption:
        title:
          en: Water absorption of the reference aggregate, by mass
          ru: Водопоглощение эталонного заполнителя по массе
        symbol: W_m
        unit: "1"
        sign: nonnegative
        plausible: [0, 0.3]
      acceptance.ref_flaky_share:
        title:
          en: Flaky and elongated grains in the reference aggregate
          ru: Лещадные и игловатые зёрна в эталонном заполнителе
        symbol: p_{fl}
        unit: "1"
        sign: nonnegative
        plausible: [0, 0.7]
      acceptance.ref_clay_share:
        title: {en: Clay and silt in the reference aggregate, ru: Глинистые и илистые частицы в эталонном заполнителе}
        symbol: p_{cl}
        unit: "1"
        sign: nonnegative
        plausible: [0, 0.15]
      acceptance.ref_residue:
        title:
          en: Total residue of the blended aggregate on the 0.315 mm sieve
          ru: Полный остаток смеси заполнителей на сите 0,315 мм
        symbol: A_{0.315}
        unit: "1"
        sign: nonnegative
        plausible: [0, 1]
    checks:
      acceptance.reference_absorption:
        title:
          en: Water absorption of the reference aggregate, by mass
          ru: Водопоглощение эталонного заполнителя по массе
        kind: requirement
        when: given(ref_absorption)
        require: ref_absorption < 2 %
      acceptance.reference_flaky_grains:
        title:
          en: Flaky and elongated grains in the reference aggregate
          ru: Лещадные и игловатые зёрна в эталонном заполнителе
        kind: requirement
        when: given(ref_flaky_share)
        require: ref_flaky_share <= 10 %
      acceptance.reference_clay:
        title: {en: Clay and silt in the reference aggregate, ru: Глинистые и илистые частицы в эталонном заполнителе}
        kind: requirement
        when: given(ref_clay_share)
        require: ref_clay_share <= 1 %
      acceptance.reference_grading:
        title:
          en: Total residue of the blended aggregate on the 0.315 mm sieve
          ru: Полный остаток смеси заполнителей на сите 0,315 мм
        kind: requirement
        when: given(ref_residue)
        require: 80 % <= ref_residue <= 92 %
    examples:
      - {given: {acceptance.ref_absorption: 1.99 %}, checks: {acceptance.reference_absorption: pass}, how: meets the limit}
      - {given: {acceptance.ref_absorption: 2 %}, checks: {acceptance.reference_absorption: fail}, how: past the limit}
      - {given: {acceptance.ref_flaky_share: 10 %}, checks: {acceptance.reference_flaky_grains: pass}, how: meets the limit}
      - {given: {acceptance.ref_flaky_share: 10.05 %}, checks: {acceptance.reference_flaky_grains: fail}, how: past the limit}
      - {given: {acceptance.ref_clay_share: 1 %}, checks: {acceptance.reference_clay: pass}, how: meets the limit}
      - {given: {acceptance.ref_clay_share: 1.005 %}, checks: {acceptance.reference_clay: fail}, how: past the limit}
      - {given: {acceptance.ref_residue: 80 %}, checks: {acceptance.reference_grading: pass}, how: meets the limit}
      - {given: {acceptance.ref_residue: 92 %}, checks: {acceptance.reference_grading: pass}, how: meets the limit}
      - {given: {acceptance.ref_residue: 79.5 %}, checks: {acceptance.reference_grading: fail}, how: past the limit}
      - {given: {acceptance.ref_residue: 92.5 %}, checks: {acceptance.reference_grading: fail}, how: past the limit}

  - clause: "Г.2.3"
    title: {en: Water, ru: Вода}
    summary: {en: The water meets ГОСТ 23732., ru: Вода должна отвечать ГОСТ 23732.}

  - clause: "Г.2.4"
    title: {en: Cement, ru: Цемент}
    summary: {en: "The cement is ЦЕМ I 42,5Н or ПЦ500 Д0-Н.", ru: "Применяют цемент ЦЕМ I 42,5Н или ПЦ500 Д0-Н."}

  - clause: "Г.2.5"
    title: {en: Admixtures, ru: Добавки}
    summary:
      en: Workability is reached with a plasticiser or superplasticiser to ГОСТ 24211.
      ru: Удобоукладываемость обеспечивают пластификатором или суперпластификатором по ГОСТ 24211.

  - clause: "Г.2.6"
    title: {en: Sampling the fibre, ru: Отбор проб фибры}
    summary:
      en: Fibre is sampled by EN 14889, part 1 for steel and part 2 for polymer.
      ru: "Пробы отбирают по EN 14889: часть 1 для стальной фибры, часть 2 для полимерной."

  - clause: "Г.3"
    title: {en: Composition and properties, ru: Состав и свойства}
    summary:
      en: The reference concrete has a set water-cement ratio, cement content, strength and consistency.
      ru: У эталонного бетона заданы водоцементное отношение, расход цемента, прочность и консистенция.

  - clause: "Г.3.1"
    title: {en: Proportions, ru: Состав эталонного бетона}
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
        title: {en: Flexural strength of the reference concrete, ru: Прочность эталонного бетона на растяжение при изгибе}
        symbol: R_{tb}
        unit: MPa
        sign: positive
        plausible: [1, 15]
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
      - given: {acceptance.ref_concrete: B50, acceptance.ref_water_cement: 0.452}
        checks: {acceptance.reference_water: pass}
        how: meets the limit
      - given: {acceptance.ref_concrete: B30, acceptance.ref_water_cement: 0.547}
        checks: {acceptance.reference_water: pass}
        how: rounds up to 0.55
      - given: {acceptance.ref_concrete: B30, acceptance.ref_water_cement: 0.56}
        checks: {acceptance.reference_water: fail}
        how: past the limit
      - given: {acceptance.ref_concrete: B50, acceptance.ref_water_cement: 0.44}
        checks: {acceptance.reference_water: fail}
        how: past the limit
      - given: {acceptance.ref_concrete: B30, acceptance.ref_cement: 350 kg/m^3}
        checks: {acceptance.reference_cement: pass}
        how: meets the limit
      - given: {acceptance.ref_concrete: B50, acceptance.ref_cement: 400 kg/m^3}
        checks: {acceptance.reference_cement: pass}
        how: meets the limit
      - given: {acceptance.ref_concrete: B30, acceptance.ref_cement: 352 kg/m^3}
        checks: {acceptance.reference_cement: fail}
        how: past the limit
      - given: {acceptance.ref_concrete: B50, acceptance.ref_cement: 402 kg/m^3}
        checks: {acceptance.reference_cement: fail}
        how: past the limit
      - given: {acceptance.ref_concrete: B30, acceptance.ref_flexural: 4.6 MPa}
        checks: {acceptance.reference_strength: pass}
        how: meets the limit
      - given: {acceptance.ref_concrete: B50, acceptance.ref_flexural: 5.4 MPa}
        checks: {acceptance.reference_strength: pass}
        how: meets the limit
      - given: {acceptance.ref_concrete: B30, acceptance.ref_flexural: 3.99 MPa}
        checks: {acceptance.reference_strength: fail}
        how: past the limit
      - given: {acceptance.ref_concrete: B50, acceptance.ref_flexural: 6.21 MPa}
        checks: {acceptance.reference_strength: fail}
        how: past the limit

  - clause: "Г.3.2"
    title: {en: Dose of fibre, ru: Количество фибры}
    summary:
      en: Enough fibre is added to reach the performance of EN 14845-2.
      ru: Фибры вводят столько, чтобы достичь показателей EN 14845-2.

  - clause: "Г.3.3"
    title: {en: Consistency, ru: Консистенция}
    summary:
      en: Without fibre the mix meets either the Vebe time or the degree of compactability, and neither segregates nor bleeds.
      ru: >-
        Смесь без фибры должна отвечать норме либо по жёсткости, либо по коэффициенту уплотнения, не расслаиваться и не
        отделять воду.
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
        require: >-
          (given(ref_vebe) and 5 s <= ref_vebe <= 10 s) or (given(ref_compactability) and 1.11 <= ref_compactability <=
          1.25)
    examples:
      - {given: {acceptance.ref_vebe: 5 s}, checks: {acceptance.reference_consistency: pass}, how: meets the limit}
      - {given: {acceptance.ref_vebe: 10 s}, checks: {acceptance.reference_consistency: pass}, how: meets the limit}
      - {given: {acceptance.ref_compactability: 1.11}, checks: {acceptance.reference_consistency: pass}, how: meets the limit}
      - given: {acceptance.ref_vebe: 12 s, acceptance.ref_compactability: 1.25}
        checks: {acceptance.reference_consistency: pass}
        how: meets the limit
      - {given: {acceptance.ref_vebe: 4.97 s}, checks: {acceptance.reference_consistency: fail}, how: past the limit}
      - {given: {acceptance.ref_vebe: 10.05 s}, checks: {acceptance.reference_consistency: fail}, how: past the limit}
      - {given: {acceptance.ref_compactability: 1.105}, checks: {acceptance.reference_consistency: fail}, how: past the limit}
      - {given: {acceptance.ref_compactability: 1.255}, checks: {acceptance.reference_consistency: fail}, how: past the limit}

  - clause: "Г.4"
    title: {en: Test of the reference concrete with fibre, ru: Испытание эталонного бетона с фиброй}
    summary:
      en: >-
        Twelve notched beams of 550×150×150 mm are loaded at the middle of a 500 mm span at 28 days, and the dose is
        raised until their mean residual strengths are reached. Outliers by Grubbs' test at 5 % are left out of the
        means.
      ru: >-
        Двенадцать балок 550×150×150 мм с надрезом испытывают в 28 суток силой посередине пролёта 500 мм и повышают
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
      - {given: {acceptance.ref_beams: 11}, checks: {acceptance.reference_beams: fail}, how: past the limit}
      - {given: {acceptance.ref_age: 28 d}, checks: {acceptance.reference_age: pass}, how: meets the limit}
      - {given: {acceptance.ref_age: 29 d}, checks: {acceptance.reference_age: fail}, how: past the limit}
      - {given: {acceptance.ref_R_05: 1.5 MPa}, checks: {acceptance.reference_residual_05: pass}, how: meets the limit}
      - {given: {acceptance.ref_R_05: 1.49 MPa}, checks: {acceptance.reference_residual_05: fail}, how: past the limit}
      - {given: {acceptance.ref_R_35: 1 MPa}, checks: {acceptance.reference_residual_35: pass}, how: meets the limit}
      - {given: {acceptance.ref_R_35: 0.995 MPa}, checks: {acceptance.reference_residual_35: fail}, how: past the limit}
      - {given: {acceptance.ref_uncertainty: 10 %}, checks: {acceptance.reference_precision: pass}, how: meets the limit}
      - {given: {acceptance.ref_uncertainty: 10.05 %}, checks: {acceptance.reference_precision: fail}, how: past the limit}
