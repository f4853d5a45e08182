# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: Incoming and process control, ru: Входной и операционный контроль}

clauses:
  - clause: "9.1.1"
    title: {en: Lots of cement and aggregate, ru: Партии цемента и заполнителей}
    summary:
      en: Cement and aggregates are accepted by lots, to their own standards.
      ru: Цемент и заполнители принимают партиями по стандартам на них.

  - clause: "9.1.2"
    title: {en: Tests of each lot, ru: Проверка каждой партии}
    summary:
      en: Each lot of cement is tested for steamed strength, consistency and setting, and each of aggregate for grading
        and dirt.
      ru: В каждой партии цемента проверяют активность при пропаривании, густоту и сроки схватывания, в заполнителях —
        зерновой состав и загрязнённость.

  - clause: "9.1.3"
    title: {en: Lots of mix, ru: Партии смеси}
    summary:
      en: Mixes are accepted by lots, sized by ГОСТ 18105 or by the client.
      ru: Смесь принимают партиями, объём которых задаёт ГОСТ 18105 или заказчик.

  - clause: "9.1.4"
    title: {en: Control specimens, ru: Контрольные образцы}
    summary:
      en: A delivered mix is sampled for its fresh properties and for specimens, which are kept under normal curing.
        Specimens made on site cure as the works procedure says.
      ru: Из поставленной смеси отбирают пробы для определения её свойств и для образцов нормального твердения. Образцы,
        изготовленные на площадке, твердеют по регламенту.
    checks:
      acceptance.specimen_temperature:
        title: {en: Temperature of normal curing, ru: Температура нормального твердения}
        kind: requirement
        when: given(curing_temperature)
        require: abs(curing_temperature - 20 degC) <= 3 degC
      acceptance.specimen_humidity:
        title: {en: Humidity of normal curing, ru: Влажность при нормальном твердении}
        kind: requirement
        when: given(curing_humidity)
        require: abs(curing_humidity - 95 %) <= 5 %
    examples:
      - given: {acceptance.curing_temperature: 17 degC}
        checks: {acceptance.specimen_temperature: pass}
        how: meets the limit

  - clause: "9.1.5"
    title: {en: Incoming bars, ru: Входной контроль арматуры}
    summary:
      en: Delivered bars are inspected and measured to their standards.
      ru: Поставленную арматуру осматривают и обмеряют по стандартам на неё.

  - clause: "9.1.6"
    title: {en: Incoming fibre, ru: Входной контроль фибры}
    summary:
      en: The data sheet is compared with the design. Fibre with no certificate is also measured and tested in tension,
        non-metallic fibre for its elongation too.
      ru: Паспорт фибры сверяют с проектом. Фибру без сертификата также обмеряют и испытывают на разрыв, а у
        неметаллической определяют и удлинение.
    encoded_in: [delivery.fibre_strength, delivery.each_length, delivery.each_diameter]
    examples:
      - from: delivery
        checks: {delivery.fibre_strength: pass, delivery.fibre_when_alone: pass, delivery.class_strength: pass}
        how: 1200 MPa against 800, and against 1040 of table 6.2

  - clause: "9.1.7"
    title: {en: Log of incoming control, ru: Журнал входного контроля}
    summary:
      en: Results go in a log, whose form is in appendix Е.
      ru: Результаты заносят в журнал по форме приложения Е.

  - clause: "9.2.1"
    title: {en: Scope of process control, ru: Состав операционного контроля}
    summary:
      en: Process control covers the mix, its strength, the bars, the formwork and the building of the structure.
      ru: Операционный контроль охватывает смесь, её прочность, арматурные и опалубочные работы и возведение
        конструкции.

  - clause: "9.2.2"
    title: {en: Control of the mix, ru: Контроль смеси}
    summary:
      en: Batching, mixing time, fresh properties, spread of fibre, segregation, compaction, strength and free fall are
        all watched. Samples come from the middle of a batch.
      ru: Контролируют дозирование, время перемешивания, свойства смеси, распределение фибры, расслаиваемость,
        уплотнение, прочность и высоту сбрасывания. Пробы берут из середины замеса.
    quantities:
      acceptance.test_delay:
        title: {en: Time from sampling to the start of the test, ru: Время от отбора пробы до начала испытания}
        symbol: Δt
        unit: min
        sign: nonnegative
        plausible: [0, 240]
    checks:
      acceptance.prompt_test:
        title: {en: Start of the test of a fresh sample, ru: Начало испытания пробы}
        kind: requirement
        when: given(test_delay)
        require: test_delay <= 10 min
    examples:
      - {given: {acceptance.test_delay: 10 min}, checks: {acceptance.prompt_test: pass}, how: meets the limit}

  - clause: "9.2.3"
    title: {en: Segregation of the fibre, ru: Расслаиваемость}
    summary:
      en: The fibre is washed out of the upper and lower parts of a cylinder 100 mm across and 200 mm high. Only a lower
        limit is set, and only for grades П3 to П5; fibre that floats draws a warning.
      ru: Фибру отмывают из верхней и нижней частей цилиндра диаметром 100 и высотой 200 мм. Установлена только нижняя
        граница и только для марок П3–П5; при всплытии фибры выдаётся предупреждение.
    quantities:
      mix.fibre_upper:
        title: {en: Fibre washed out of the upper part, ru: Масса фибры в верхней части}
        symbol: m_{верхн,f}
        unit: g
        sign: nonnegative
        plausible: [0, 1000]
      mix.fibre_lower:
        title: {en: Fibre washed out of the lower part, ru: Масса фибры в нижней части}
        symbol: m_{нижн,f}
        unit: g
        sign: positive
        plausible: [0.1, 1000]
      mix.K_p:
        title: {en: Segregation factor, ru: Коэффициент расслаиваемости}
        symbol: K_p
        unit: "1"
        sign: nonnegative
        plausible: [0, 5]
        formula: "9.1"
        value: fibre_upper / fibre_lower
    checks:
      mix.segregation:
        title: {en: Segregation of the fibre, ru: Расслаиваемость}
        kind: requirement
        when: (given(K_p) or given(fibre_upper) or given(fibre_lower)) and fluid
        cases:
          - {when: workability == 'P3', require: K_p >= 0.8}
          - require: K_p >= 0.75
            reading:
              status: corrected
              printed: K_p < 0.75
              why:
                en: The text has lost its "not". As printed it would demand that fluid mixes segregate.
                ru: "В тексте пропущено «не»: напечатанное требовало бы, чтобы подвижные смеси расслаивались."
      mix.floating:
        title: {en: The fibre does not float, ru: Фибра не всплывает}
        kind: recommendation
        when: (given(K_p) or given(fibre_upper) or given(fibre_lower)) and fluid
        require: K_p <= 1 / if(workability == 'P3', 0.8, 0.75)
        reading:
          status: assumed
          why:
            en: 8.7.17 uses this test for floating fibre too, but no upper limit is set; the lower one is turned over.
            ru: По 8.7.17 этим испытанием выявляют и всплытие фибры, но верхней границы нет; принята величина, обратная
              нижней.
    examples:
      - {given: {mix.fibre_upper: 29 g, mix.fibre_lower: 34 g}, expect: {mix.K_p: 0.85294}, how: 29 / 34}

  - clause: "9.2.4"
    title: {en: Degree of compaction, ru: Степень уплотнения}
    summary:
      en: "The least compaction factor is given as 0.94 to 0.96: below the first figure the check fails, and below the
        second it warns."
      ru: "Наименьший коэффициент уплотнения задан как 0,94–0,96: ниже первого значения проверка не выполняется, ниже
        второго предупреждает."
    quantities:
      mix.density:
        title: {en: Measured density of the compacted mix, ru: Фактическая объёмная масса уплотнённой смеси}
        symbol: ρ
        unit: kg/m^3
        sign: positive
        plausible: [1200, 3500]
      mix.density_theoretical:
        title: {en: Density worked out from the proportions, ru: Теоретическая объёмная масса смеси}
        symbol: ρ_{th}
        unit: kg/m^3
        sign: positive
        plausible: [1200, 3500]
      mix.K_compaction:
        title: {en: Compaction factor, ru: Коэффициент уплотнения}
        symbol: K_упл
        unit: "1"
        sign: positive
        plausible: [0.5, 1.1]
        value: density / density_theoretical
      acceptance.vessel:
        title: {en: Volume of the measuring vessel, ru: Вместимость мерного сосуда}
        symbol: V
        unit: l
        sign: positive
        plausible: [0.1, 50]
    checks:
      mix.compaction:
        title: {en: Compaction factor, ru: Коэффициент уплотнения}
        kind: requirement
        when: given(K_compaction) or given(density)
        require: K_compaction >= 0.94
      mix.compaction_margin:
        title: {en: "Compaction factor, by the stricter figure", ru: Коэффициент уплотнения по строгой границе}
        kind: recommendation
        when: given(K_compaction) or given(density)
        require: K_compaction >= 0.96
      acceptance.vessel_size:
        title: {en: Size of the measuring vessel, ru: Вместимость мерного сосуда}
        kind: requirement
        when: given(vessel)
        require: vessel >= 1 l
    examples:
      - given: {mix.density: 2390 kg/m^3, mix.density_theoretical: 2450 kg/m^3}
        expect: {mix.K_compaction: 0.97551}
        how: 2390 / 2450

  - clause: "9.2.5"
    title: {en: Control of strength, ru: Контроль прочности}
    summary:
      en: Strength is tested on control specimens to ГОСТ 10180 and judged statistically to ГОСТ 18105.
      ru: Прочность определяют по контрольным образцам по ГОСТ 10180 и оценивают статистически по ГОСТ 18105.

  - clause: "9.2.6"
    title: {en: Control of bar fixing, ru: Контроль арматурных работ}
    summary:
      en: Bar fixing is controlled by СТО НОСТРОЙ 2.6.54, and protective coatings are inspected by eye.
      ru: Арматурные работы контролируют по СТО НОСТРОЙ 2.6.54, защитные покрытия — осмотром.

  - clause: "9.2.7"
    title: {en: Control of formwork, ru: Контроль опалубки}
    summary:
      en: Assembled forms are measured, and their state and release agent inspected.
      ru: У собранной опалубки проверяют размеры, состояние и смазку.

  - clause: "9.2.8"
    title: {en: Building the structure, ru: Создание конструкций}
    summary: {en: The work follows ГОСТ 13015 and СП 63.13330., ru: Работы ведут по ГОСТ 13015 и СП 63.13330.}

  - clause: "9.2.9"
    title: {en: As-built records, ru: Исполнительная документация}
    summary:
      en: Process control ends in the as-built records of СП 48.13330.
      ru: По итогам операционного контроля оформляют исполнительную документацию по СП 48.13330.

  - clause: "9.2.10"
    title: {en: Log of site control, ru: Журнал строительного контроля}
    summary:
      en: The contractor logs each control, the faults found and the dates for mending them, and hands the log to the
        client.
      ru: Подрядчик записывает в журнал проверки, недостатки и сроки их устранения и передаёт журнал заказчику.

  - clause: "9.2.11"
    title: {en: Hidden work, ru: Скрытые работы}
    summary:
      en: Work that will be covered up is signed off in a certificate.
      ru: На скрытые работы составляют акты освидетельствования.

  - clause: "9.2.12"
    title: {en: Surfaces and critical members, ru: Поверхности и ответственные конструкции}
    summary:
      en: Every member is inspected for cracks, chips, voids and bare steel. Members that cannot be mended without harm
        to others get a certificate.
      ru: Каждую конструкцию осматривают на трещины, сколы, раковины и обнажение арматуры. На конструкции, которые
        нельзя исправить без повреждения других, составляют акты.
