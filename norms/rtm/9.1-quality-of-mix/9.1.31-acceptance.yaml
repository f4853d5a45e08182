# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: Acceptance of the mix, ru: Приёмка смеси}

clauses:
  - clause: "9.1.31"
    title: {en: Acceptance by lots, ru: Приёмка партиями}
    summary:
      en: The maker's inspectors accept the mix in lots, made up as in 2.1 of GOST 18105.
      ru: Смесь принимает техконтроль изготовителя; партии формируют по п. 2.1 ГОСТ 18105.

  - clause: "9.1.32"
    title: {en: Kinds of control, ru: Виды контроля}
    summary:
      en: Incoming control covers the materials, process control the workability, and acceptance the strength and
        density at stripping and at 28 days. Watertightness, absorption, frost and abrasion resistance are tested
        periodically where needed.
      ru: На входе проверяют материалы, в процессе — удобоукладываемость, при приёмке — прочность и плотность при
        распалубке и в 28 суток. Водонепроницаемость, водопоглощение, морозостойкость и истираемость при необходимости
        испытывают периодически.

  - clause: "9.1.33"
    title: {en: A lot of fibre, ru: Партия фибры}
    summary:
      en: A lot holds one mark made from one strength class of steel; maker and buyer agree its size.
      ru: В партии — одна марка из стали одного класса прочности; её объём согласуют изготовитель и заказчик.

  - clause: "9.1.34"
    title: {en: Certificate of the fibre, ru: Документ о качестве фибры}
    summary:
      en: Each lot comes with a certificate of conformity that gives the results of every control in the fibre
        specification.
      ru: К партии прилагают документ о соответствии с результатами всех проверок по ТУ на фибру.

  - clause: "9.1.35"
    title: {en: Incoming control of fibre, ru: Входной контроль фибры}
    summary:
      en: At least 20 fibres of a lot are inspected and measured, with a micrometer and a rule. The fibre maker finds
        the tensile strength, and the plant rules say how often to test.
      ru: Из партии осматривают и измеряют микрометром и линейкой от 20 фибр. Прочность на разрыв устанавливает
        изготовитель фибры, а частоту испытаний задаёт регламент.
    checks:
      delivery.lengths_count:
        title: {en: Fibres measured for length, ru: Число измерений длины фибр}
        kind: requirement
        when: given(delivery.lengths)
        require: count(delivery.lengths) >= 20
      delivery.diameters_count:
        title: {en: Fibres measured for diameter, ru: Число измерений диаметра фибр}
        kind: requirement
        when: given(delivery.diameters)
        require: count(delivery.diameters) >= 20
    examples:
      - given: {delivery.lengths: [50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50]}
        checks: {delivery.lengths_count: pass}
        how: 20 fibres

  - clause: "9.1.36"
    title: {en: Log of incoming fibre, ru: Журнал входного контроля}
    summary:
      en: The log records the certificate's data, the date of arrival and how the fibre is stored.
      ru: В журнал вносят данные документа о качестве, дату поступления и условия хранения.

  - clause: "9.1.37"
    title: {en: Recording fibre tests, ru: Запись испытаний фибры}
    summary:
      en: The buyer logs quality and size tests in the form that the methods of the fibre specification yield.
      ru: Потребитель записывает проверки качества и размеров в том виде, какой дают методики ТУ на фибру.

  - clause: "9.1.38"
    title: {en: Batching errors, ru: Погрешность дозирования}
    summary:
      en: Weighing may be out by 1 % either way for binder, water, admixtures and fibre, and by 2 % for aggregates.
      ru: Отклонение по массе в любую сторону — до 1 % для вяжущего, воды, добавок и фибры и до 2 % для заполнителей.
    quantities:
      production.error_binder:
        title: {en: Batching error of the binder, ru: Погрешность дозирования вяжущего}
        symbol: Δ_c
        unit: "1"
        sign: any
        plausible: [-0.1, 0.1]
      production.error_water:
        title: {en: Batching error of the water, ru: Погрешность дозирования воды}
        symbol: Δ_w
        unit: "1"
        sign: any
        plausible: [-0.1, 0.1]
      production.error_admixture:
        title: {en: Batching error of the admixtures, ru: Погрешность дозирования добавок}
        symbol: Δ_{ad}
        unit: "1"
        sign: any
        plausible: [-0.1, 0.1]
      production.error_aggregate:
        title: {en: Batching error of the aggregates, ru: Погрешность дозирования заполнителей}
        symbol: Δ_{ag}
        unit: "1"
        sign: any
        plausible: [-0.1, 0.1]
      production.error_fibre:
        title: {en: Batching error of the fibre, ru: Погрешность дозирования фибры}
        symbol: Δ_f
        unit: "1"
        sign: any
        plausible: [-0.1, 0.1]
    checks:
      production.dosing_binder:
        title: {en: Batching of the binder, ru: Дозирование вяжущего}
        kind: requirement
        when: given(production.error_binder)
        require: abs(production.error_binder) <= 1 %
      production.dosing_water:
        title: {en: Batching of the water, ru: Дозирование воды}
        kind: requirement
        when: given(production.error_water)
        require: abs(production.error_water) <= 1 %
      production.dosing_admixture:
        title: {en: Batching of the admixtures, ru: Дозирование добавок}
        kind: requirement
        when: given(production.error_admixture)
        require: abs(production.error_admixture) <= 1 %
      production.dosing_aggregate:
        title: {en: Batching of the aggregates, ru: Дозирование заполнителей}
        kind: requirement
        when: given(production.error_aggregate)
        require: abs(production.error_aggregate) <= 2 %
      production.dosing_fibre:
        title: {en: Batching of the fibre, ru: Дозирование фибры}
        kind: requirement
        when: given(production.error_fibre)
        require: abs(production.error_fibre) <= 1 %
    examples:
      - {given: {production.error_binder: 1 %}, checks: {production.dosing_binder: pass}, how: on the limit}

  - clause: "9.1.39"
    title: {en: Workability grade, ru: Марка по подвижности}
    summary:
      en: The grade is chosen to suit the way the structure is made.
      ru: Марку выбирают под технологию изготовления или возведения.

  - clause: "9.1.40"
    title: {en: Uniformity and segregation, ru: Однородность и расслаиваемость}
    summary:
      en: Both are measured while the process is set up and during the work. K_0 of every sample lies between 0.9 and
        1.1, and K_р is 0.85 or more.
      ru: Оба показателя находят при отладке режимов и в ходе работ. K_0 каждой пробы лежит между 0,9 и 1,1, а K_р
        составляет от 0,85.
    checks:
      quality.uniformity:
        title: {en: Uniformity of the fibre, ru: Однородность распределения фибры}
        kind: requirement
        when: given(quality.fibre_masses) or given(quality.K_0)
        require: min(quality.K_0) >= 0.9 and max(quality.K_0) <= 1.1
        reading:
          status: restored
          why:
            en: The scan shows strict signs, but the text only forbids going beyond the limits, so the limits themselves
              pass.
            ru: В скане знаки строгие, но текст запрещает лишь выход за пределы, поэтому сами границы допустимы.
      quality.segregation:
        title: {en: Segregation of the fibre, ru: Расслаиваемость смеси}
        kind: requirement
        when: given(quality.P_total) or given(quality.P_lower) or given(quality.K_p)
        require: quality.K_p >= 0.85
    examples:
      - {given: {quality.K_0: [0.9, 1, 1.1]}, checks: {quality.uniformity: pass}, how: on both limits}

  - clause: "9.1.41"
    title: {en: Density of the mix, ru: Плотность смеси}
    summary:
      en: A fresh mix weighs at least 2400 kg/m³ on a heavy matrix and 2250 kg/m³ on a fine-grained one.
      ru: Готовая смесь весит от 2400 кг/м³ на тяжёлой матрице и от 2250 кг/м³ на мелкозернистой.
    quantities:
      mix.density:
        title: {en: Measured density of the fresh mix, ru: Измеренная средняя плотность смеси}
        symbol: ρ_m
        unit: kg/m^3
        sign: positive
        plausible: [1800, 3200]
      mix.density_min:
        title: {en: Least density of the fresh mix, ru: Наименьшая плотность смеси}
        symbol: ρ_{m,min}
        unit: kg/m^3
        cases:
          - {when: "concrete_kind in ['heavy', 'heavy_autoclaved']", value: 2400 kg/m^3}
          - {value: 2250 kg/m^3}
    checks:
      mix.dense_enough:
        title: {en: Density of the mix, ru: Плотность смеси}
        kind: requirement
        when: given(mix.density)
        require: mix.density >= mix.density_min
    examples:
      - {given: {concrete_kind: heavy, mix.density: 2400 kg/m^3}, checks: {mix.dense_enough: pass}, how: on the limit}

  - clause: "9.1.42"
    title: {en: Acceptance by strength, ru: Приёмка по прочности}
    summary:
      en: A lot is accepted for strength under GOST 18105 and this norm, and the result is logged.
      ru: По прочности партию принимают согласно ГОСТ 18105 и этим РТМ с записью в журнале.

  - clause: "9.1.43"
    title: {en: Frost and watertightness tests, ru: Испытания на морозостойкость и водонепроницаемость}
    summary:
      en: The maker repeats them as GOST 26633 asks, and at least every six months.
      ru: Изготовитель повторяет их по ГОСТ 26633, причём перерыв не превышает полугода.
    quantities:
      quality.test_months:
        title:
          en: Months between frost and watertightness tests
          ru: Число месяцев между испытаниями на морозостойкость и водонепроницаемость
        symbol: T_t
        unit: "1"
        sign: positive
        plausible: [0.1, 60]
    checks:
      quality.test_interval:
        title: {en: Interval between durability tests, ru: Периодичность испытаний на долговечность}
        kind: requirement
        when: given(quality.test_months)
        require: quality.test_months <= 6
    examples:
      - {given: {quality.test_months: 6}, checks: {quality.test_interval: pass}, how: on the limit}

  - clause: "9.1.44"
    title: {en: Certificate of the mix, ru: Документ о качестве смеси}
    summary:
      en: Each accepted lot has a GOST 7473 certificate that also describes the fibre.
      ru: На принятую партию выдают документ по ГОСТ 7473, дополненный данными о фибре.
