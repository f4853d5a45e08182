# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Control of the mix, ru: Контроль смеси}

clauses:
  - clause: "9.1.31"
    title: {en: Acceptance by lots, ru: Приёмка партиями}
    summary:
      en: The maker's inspectors accept the mix in lots, made up as in 2.1 of GOST 18105.
      ru: Смесь принимает техконтроль изготовителя; партии формируют по п. 2.1 ГОСТ 18105.

  - clause: "9.1.32"
    title: {en: Kinds of control, ru: Виды контроля}
    summary:
      en: Incoming control covers the materials, process control the workability, and acceptance the strength and density at stripping and at 28 days. Watertightness, absorption, frost and abrasion resistance are tested periodically where needed.
      ru: На входе проверяют материалы, в процессе — удобоукладываемость, при приёмке — прочность и плотность при распалубке и в 28 суток. Водонепроницаемость, водопоглощение, морозостойкость и истираемость при необходимости испытывают периодически.

  - clause: "9.1.33"
    title: {en: A lot of fibre, ru: Партия фибры}
    summary:
      en: A lot holds one mark made from one strength class of steel; maker and buyer agree its size.
      ru: В партии — одна марка из стали одного класса прочности; её объём согласуют изготовитель и заказчик.

  - clause: "9.1.34"
    title: {en: Certificate of the fibre, ru: Документ о качестве фибры}
    summary:
      en: Each lot comes with a certificate of conformity that gives the results of every control in the fibre specification.
      ru: К партии прилагают документ о соответствии с результатами всех проверок по ТУ на фибру.

  - clause: "9.1.35"
    title: {en: Incoming control of fibre, ru: Входной контроль фибры}
    summary:
      en: At least 20 fibres of a lot are inspected and measured, with a micrometer and a rule. The fibre maker finds the tensile strength, and the plant rules say how often to test.
      ru: Из партии осматривают и измеряют микрометром и линейкой от 20 фибр. Прочность на разрыв устанавливает изготовитель фибры, а частоту испытаний задаёт регламент.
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
      - given: {delivery.diameters: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]}
        checks: {delivery.diameters_count: pass}
        how: 20 fibres
      - given: {delivery.lengths: [50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50]}
        checks: {delivery.lengths_count: fail}
        how: 19 fibres
      - given: {delivery.diameters: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]}
        checks: {delivery.diameters_count: fail}
        how: 19 fibres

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
      - {given: {production.error_binder: -1.005 %}, checks: {production.dosing_binder: fail}, how: just too little}
      - {given: {production.error_water: 1 %}, checks: {production.dosing_water: pass}, how: on the limit}
      - {given: {production.error_water: -1.005 %}, checks: {production.dosing_water: fail}, how: just too little}
      - {given: {production.error_admixture: 1 %}, checks: {production.dosing_admixture: pass}, how: on the limit}
      - {given: {production.error_admixture: -1.005 %}, checks: {production.dosing_admixture: fail}, how: just too little}
      - {given: {production.error_aggregate: 2 %}, checks: {production.dosing_aggregate: pass}, how: on the limit}
      - {given: {production.error_aggregate: -2.01 %}, checks: {production.dosing_aggregate: fail}, how: just too little}
      - {given: {production.error_fibre: 1 %}, checks: {production.dosing_fibre: pass}, how: on the limit}
      - {given: {production.error_fibre: -1.005 %}, checks: {production.dosing_fibre: fail}, how: just too little}

  - clause: "9.1.39"
    title: {en: Workability grade, ru: Марка по подвижности}
    summary:
      en: The grade is chosen to suit the way the structure is made.
      ru: Марку выбирают под технологию изготовления или возведения.

  - clause: "9.1.40"
    title: {en: Uniformity and segregation, ru: Однородность и расслаиваемость}
    summary:
      en: Both are measured while the process is set up and during the work. K_0 of every sample lies between 0.9 and 1.1, and K_р is 0.85 or more.
      ru: Оба показателя находят при отладке режимов и в ходе работ. K_0 каждой пробы лежит между 0,9 и 1,1, а K_р составляет от 0,85.
    checks:
      quality.uniformity:
        title: {en: Uniformity of the fibre, ru: Однородность распределения фибры}
        kind: requirement
        when: given(quality.fibre_masses) or given(quality.K_0)
        require: min(quality.K_0) >= 0.9 and max(quality.K_0) <= 1.1
        reading:
          status: restored
          why:
            en: The scan shows strict signs, but the text only forbids going beyond the limits, so the limits themselves pass.
            ru: В скане знаки строгие, но текст запрещает лишь выход за пределы, поэтому сами границы допустимы.
      quality.segregation:
        title: {en: Segregation of the fibre, ru: Расслаиваемость смеси}
        kind: requirement
        when: given(quality.P_total) or given(quality.P_lower) or given(quality.K_p)
        require: quality.K_p >= 0.85
    examples:
      - {given: {quality.K_0: [0.9, 1, 1.1]}, checks: {quality.uniformity: pass}, how: on both limits}
      - {given: {quality.K_0: [0.896, 1, 1.1]}, checks: {quality.uniformity: fail}, how: one lean sample}
      - {given: {quality.K_0: [0.9, 1, 1.105]}, checks: {quality.uniformity: fail}, how: one rich sample}
      - {given: {quality.K_p: 0.85}, checks: {quality.segregation: pass}, how: on the limit}
      - {given: {quality.K_p: 0.84575}, checks: {quality.segregation: fail}, how: just under}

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
          - when: concrete_kind in ['heavy', 'heavy_autoclaved']
            value: 2400 kg/m^3
          - value: 2250 kg/m^3
    checks:
      mix.dense_enough:
        title: {en: Density of the mix, ru: Плотность смеси}
        kind: requirement
        when: given(mix.density)
        require: mix.density >= mix.density_min
    examples:
      - {given: {concrete_kind: heavy, mix.density: 2400 kg/m^3}, checks: {mix.dense_enough: pass}, how: on the limit}
      - {given: {concrete_kind: heavy, mix.density: 2388 kg/m^3}, checks: {mix.dense_enough: fail}, how: just under}
      - {given: {concrete_kind: fine_A, mix.density: 2250 kg/m^3}, checks: {mix.dense_enough: pass}, how: on the limit}
      - {given: {concrete_kind: fine_A, mix.density: 2238.75 kg/m^3}, checks: {mix.dense_enough: fail}, how: just under}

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
      - {given: {quality.test_months: 6.03}, checks: {quality.test_interval: fail}, how: just over}

  - clause: "9.1.44"
    title: {en: Certificate of the mix, ru: Документ о качестве смеси}
    summary:
      en: Each accepted lot has a GOST 7473 certificate that also describes the fibre.
      ru: На принятую партию выдают документ по ГОСТ 7473, дополненный данными о фибре.

  - clause: "9.1.45"
    title: {en: Checking the materials, ru: Проверка материалов}
    summary:
      en: Kind, quality and dosing of the materials are verified both at the plant and on site.
      ru: Вид, качество и дозировку материалов проверяют и на заводе, и на площадке.

  - clause: "9.1.46"
    title: {en: Size of a sample, ru: Объём пробы}
    summary:
      en: Samples are taken to GOST 10180, 10181 and 18105. For uniformity and segregation their least volume depends on the size and content of the fibre. Both formulas are lost from the source, so the checks only advise.
      ru: Пробы отбирают по ГОСТ 10180, 10181 и 18105. Для оценки однородности и расслоения их наименьший объём зависит от размеров и содержания фибры. Обе формулы в источнике утрачены, поэтому проверки носят характер рекомендаций.
    quantities:
      quality.V_sample:
        title: {en: Volume of each sample, ru: Объём каждой пробы}
        unit: l
        sign: positive
        plausible: [0.2, 50]
        symbol: V_пр
      quality.V_min:
        title: {en: Least sample by fibre content, ru: Наименьший объём пробы по содержанию фибры}
        symbol: V_{пр,min}
        unit: l
        formula: "39"
        value: 900 * pi * d_f^2 * l_f / (4 * mu_fv)
        reading:
          status: assumed
          why:
            en: The formula is lost; only its arguments remain. We take the volume that holds 900 fibres, where three standard deviations of a random count equal the 10 % of 9.1.40.
            ru: "Формула утрачена, известны лишь её аргументы. Принят объём, вмещающий 900 фибр: три стандартных отклонения их случайного числа равны допуску 10 % из п. 9.1.40."
      quality.side_min:
        title: {en: Least side of a cubic sample, ru: Наименьшее ребро кубической пробы}
        symbol: a_{пр,min}
        unit: mm
        formula: "40"
        value: 2 * l_f
        reading:
          status: assumed
          why:
            en: The condition is lost; 9.1.49 applies it to the side of a cube. We take two fibre lengths, the most in whole lengths that its 150 mm cube allows for the longest fibre, 72 mm.
            ru: "Условие утрачено; п. 9.1.49 относит его к ребру куба. Приняты две длины фибры: большего целого числа куб 150 мм при самой длинной фибре 72 мм не допускает."
    checks:
      quality.sample_volume:
        title: {en: Volume of a sample, ru: Объём пробы}
        kind: recommendation
        when: given(quality.V_sample)
        require: quality.V_sample >= quality.V_min
      quality.sample_side:
        title: {en: Size of a sample against the fibre, ru: Размер пробы по длине фибры}
        kind: recommendation
        when: given(quality.V_sample)
        require: cbrt(quality.V_sample) >= quality.side_min
    examples:
      - given: {fibre: "ФЛА 50/0,8", mu_fv: 0.8 %}
        expect: {quality.V_min: 2.82743 l, quality.side_min: 100 mm}
        how: 900 * 25.1327 mm^3 / 0.008; 2 * 50
      - {given: {quality.V_min: 3 l, quality.V_sample: 3 l}, checks: {quality.sample_volume: pass}, how: on the limit}
      - {given: {quality.V_min: 3 l, quality.V_sample: 2.985 l}, checks: {quality.sample_volume: fail}, how: just under}
      - {given: {l_f: 60 mm, quality.V_sample: 1.728 l}, checks: {quality.sample_side: pass}, how: a cube of 120 mm}
      - {given: {l_f: 60 mm, quality.V_sample: 1.71936 l}, checks: {quality.sample_side: fail}, how: just under}

  - clause: "9.1.47"
    title: {en: Uniformity test, ru: Определение однородности}
    summary:
      en: Ten or more samples from different parts of a batch are washed out, and the dried fibre of each is weighed against what the design content would give.
      ru: Из разных мест замеса берут от десяти проб, отмывают и сравнивают массу высушенной фибры в каждой с проектной.
    quantities:
      quality.fibre_masses:
        title: {en: Mass of fibre found in each sample, ru: "Масса фибры, найденная в каждой пробе"}
        symbol: m_if
        unit: g
        list: 1
        sign: nonnegative
        plausible: [5, 10000]
      quality.m_fp:
        title: {en: Mass of fibre due in a sample, ru: Проектная масса фибры в пробе}
        symbol: m_fp
        unit: g
        sign: positive
        value: quality.V_sample * mix.dose
        reading:
          status: restored
          why:
            en: The formula is lost. Its legend gives the volume, the fibre ratio and the density of steel; the last two multiply to the dose.
            ru: Формула утрачена. В пояснении названы объём пробы, коэффициент армирования и плотность стали; произведение двух последних равно расходу фибры.
      quality.K_0:
        title: {en: Uniformity factor of each sample, ru: Коэффициент однородности каждой пробы}
        symbol: K_0
        list: 1
        formula: "41"
        value: quality.fibre_masses / quality.m_fp
        reading:
          status: assumed
          why:
            en: The formula is lost and its legend names two masses. We divide found by due; the inverse would move the limits by about 1 %.
            ru: Формула утрачена, в пояснении названы две массы. Принято отношение найденной к проектной; обратное сдвинуло бы границы примерно на 1 %.
    checks:
      quality.sample_count:
        title: {en: Number of samples, ru: Число проб}
        kind: requirement
        when: given(quality.fibre_masses)
        require: count(quality.fibre_masses) >= 10
    examples:
      - given: {fibre_dose: 60 kg/m^3, quality.V_sample: 5 l, quality.fibre_masses: [270, 305, 312, 284, 298, 330, 295, 302, 279, 309]}
        expect: {quality.m_fp: 300 g}
        checks: {quality.uniformity: pass, quality.sample_count: pass}
        how: 5 l * 60 g/l = 300 g; 270 / 300 and 330 / 300 lie on the limits
      - given: {fibre_dose: 60 kg/m^3, quality.V_sample: 5 l, quality.fibre_masses: [269, 312, 284, 298, 330, 295, 302, 279, 309]}
        checks: {quality.uniformity: fail, quality.sample_count: fail}
        how: "nine samples, and 269 / 300 = 0.89667"

  - clause: "9.1.48"
    title: {en: Compacting the samples, ru: Уплотнение проб}
    summary:
      en: Samples are compacted as the real work will be; the builder sets the regime, then maker and user refine it.
      ru: Пробы уплотняют так же, как конструкции; режим задаёт строитель, а уточняют изготовитель смеси и потребитель.

  - clause: "9.1.49"
    title: {en: Segregation test, ru: Определение расслаиваемости}
    summary:
      en: A compacted 15 cm cube is split into upper and lower halves before it sets, and the fibre washed out of each is weighed.
      ru: Уплотнённый куб 15 см до схватывания делят на верхнюю и нижнюю половины и взвешивают отмытую из каждой фибру.
    quantities:
      quality.P_total:
        title: {en: Mass of fibre in the whole cube, ru: Масса фибры во всём кубе}
        unit: g
        sign: positive
        plausible: [10, 2000]
        symbol: P_общ
      quality.P_lower:
        title: {en: Mass of fibre in the lower half, ru: Масса фибры в нижней половине куба}
        unit: g
        sign: positive
        plausible: [5, 2000]
        symbol: P_ниж
      quality.K_p:
        title: {en: Segregation factor, ru: Коэффициент расслаиваемости}
        symbol: K_р
        formula: "42"
        value: quality.P_total / (2 * quality.P_lower)
        reading:
          status: restored
          why:
            en: Only the numerator is legible. With twice the lower mass beneath it, an even mix gives 1 and sinking fibre gives less, as the limit of 0.85 needs.
            ru: Читается лишь числитель. При удвоенной массе нижней половины в знаменателе однородная смесь даёт 1, а оседание фибры — меньше, что и предполагает предел 0,85.
        valid:
          - require: not given(quality.P_lower) or quality.P_lower <= quality.P_total
            say:
              en: The lower half cannot hold more fibre than the whole cube.
              ru: В нижней половине не может быть больше фибры, чем во всём кубе.
    examples:
      - given: {quality.P_total: 204 g, quality.P_lower: 110 g}
        expect: {quality.K_p: 0.927273}
        checks: {quality.segregation: pass}
        how: 204 / 220
      - given: {quality.P_total: 204 g, quality.P_lower: 204 g}
        expect: {quality.K_p: 0.5}
        checks: {quality.segregation: fail}
        how: all the fibre has sunk
      - {given: {quality.P_total: 204 g, quality.P_lower: 205 g}, ask: [quality.K_p], refused: "lower half", how: a part above the whole}
      - {given: {quality.P_total: 204 g}, checks: {quality.segregation: unchecked}, how: one mass is not enough}
      - {given: {quality.P_lower: 204 g}, checks: {quality.segregation: unchecked}, how: one mass is not enough}

  - clause: "9.1.50"
    title: {en: Strength of the matrix, ru: Прочность бетона-матрицы}
    summary:
      en: When specially required, fibre-free batches mixed in the same way are sampled and tested to GOST 10180 and GOST 18105.
      ru: По особому требованию класс матрицы проверяют по ГОСТ 10180 и ГОСТ 18105 на замесах без фибры, приготовленных в том же режиме.
