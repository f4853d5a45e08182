# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: Making the mix, ru: Приготовление смеси}

clauses:
  - clause: "8.1"
    title: {en: Preparing the site, ru: Подготовительные работы}
    summary:
      en: The site is cleared and fenced, and given stores, fire-fighting water and tools, lighting and signals.
      ru: Площадку освобождают, ограждают и обеспечивают складами, противопожарным водоснабжением и инвентарём,
        освещением и сигнализацией.

  - clause: "8.2.1"
    title: {en: Making the mix, ru: Технология приготовления}
    summary:
      en: Mixing follows the design and the general standards for concrete mixes.
      ru: Смесь готовят по проекту и общим стандартам на бетонные смеси.

  - clause: "8.2.2"
    title: {en: Feeding the materials, ru: Подача материалов}
    summary: {en: Materials must reach the mixing plant unspoiled., ru: Материалы подают на узел без потери качества.}

  - clause: "8.2.3"
    title: {en: Batching, ru: Дозирование}
    summary:
      en: Every constituent, fibre included, is weighed by batchers to ГОСТ 8.610.
      ru: Все составляющие, включая фибру, отмеряют дозаторами по ГОСТ 8.610.

  - clause: "8.2.4"
    title: {en: Batching error, ru: Погрешность дозирования}
    summary:
      en: The errors allowed in batching are those of ГОСТ 7473.
      ru: Допустимые погрешности дозирования принимают по ГОСТ 7473.

  - clause: "8.2.5"
    title: {en: Feeding the fibre, ru: Подача фибры}
    summary:
      en: Fibre is dosed from its factory boxes; a feeder may reach 40 to 80 kg a minute.
      ru: Фибру дозируют из заводских коробок; скорость подачи дозатором может достигать 40–80 кг в минуту.
    quantities:
      production.feed_rate:
        title: {en: Rate at which fibre is fed, ru: Скорость введения фибры}
        symbol: q_f
        unit: kg/min
        sign: positive
        plausible: [0.5, 500]
    checks:
      production.fibre_feed:
        title: {en: Rate of feeding the fibre, ru: Скорость введения фибры}
        kind: recommendation
        when: given(feed_rate)
        require: feed_rate <= 80 kg/min
    examples:
      - {given: {production.feed_rate: 80 kg/min}, checks: {production.fibre_feed: pass}, how: meets the limit}

  - clause: "8.2.6"
    title: {en: Kind of mixer, ru: Тип смесителя}
    summary:
      en: Mixes are made in forced-action mixers, in the order that the maker of the fibre advises; 8.2.11 also admits
        truck mixers for grades П3 and above.
      ru: Смеси готовят в смесителях принудительного действия по рекомендациям изготовителя фибры; для марок П3 и выше
        8.2.11 допускает и автобетоносмесители.
    quantities:
      production.mixer:
        title: {en: Mixer in which the fibre is mixed in, ru: "Смеситель, в котором вводят фибру"}
        choices:
          forced: {title: {en: "stationary, forced action", ru: стационарный принудительного действия}}
          gravity: {title: {en: "stationary, free fall", ru: стационарный гравитационный}}
          truck: {title: {en: truck mixer, ru: автобетоносмеситель}}
    checks:
      production.mixer_kind:
        title: {en: Kind of mixer, ru: Тип смесителя}
        kind: requirement
        when: given(mixer)
        cases:
          - when: mixer == 'gravity'
            require: mix.fluid
            reading:
              status: assumed
              why:
                en: This clause asks for forced action at every grade; the stationary mixers that 8.2.11 admits from П3
                  are read to include free-fall ones.
                ru: Пункт требует принудительного смешивания для всех марок; принято, что стационарные смесители,
                  допускаемые 8.2.11 от П3, включают гравитационные.
          - {require: mixer == 'forced' or mix.fluid}
        say:
          en: A mix stiffer than П3 needs a forced-action mixer.
          ru: Смесь жёстче П3 готовят в смесителе принудительного действия.
    examples:
      - {given: {production.mixer: forced}, checks: {production.mixer_kind: pass}, how: always allowed}

  - clause: "8.2.7"
    title: {en: Uniform mixing, ru: Однородность смеси}
    summary:
      en: The mixer and its regime must spread the fibre evenly and give a uniform mix.
      ru: Смеситель и режим перемешивания должны давать однородную смесь с равномерно распределённой фиброй.

  - clause: "8.2.8"
    title: {en: Mixing procedure, ru: Регламент приготовления}
    summary:
      en: The written procedure sets the order of loading, winter rules, the way of feeding the fibre and the mixing
        times.
      ru: В регламенте задают порядок загрузки, зимние правила, способ подачи фибры и время перемешивания.

  - clause: "8.2.9"
    title: {en: Loading the mixer, ru: Загрузка смесителя}
    summary:
      en: Fibre normally goes in during mixing. The batch is cut below the rating of the mixer by 15-20 % for steel
        fibre and 5-10 % for other fibre.
      ru: Фибру обычно вводят при приготовлении смеси. Загрузку смесителя снижают против паспортной на 15–20 % при
        стальной фибре и на 5–10 % при неметаллической.
    quantities:
      production.batch:
        title: {en: Volume of a batch, ru: Объём замеса}
        symbol: V
        unit: m^3
        sign: positive
        plausible: [0.01, 15]
      production.mixer_rating:
        title: {en: Rated batch of the mixer, ru: Паспортный объём замеса}
        symbol: V_{nom}
        unit: m^3
        sign: positive
        plausible: [0.01, 15]
      production.batch_max:
        title: {en: Largest batch, ru: Наибольший объём замеса}
        symbol: V_{max}
        unit: m^3
        value: mixer_rating * (1 - if(fibre_material == 'steel', 15 %, 5 %))
    checks:
      production.mixer_load:
        title: {en: Load of the mixer, ru: Загрузка смесителя}
        kind: requirement
        when: given(batch)
        require: batch <= batch_max
    examples:
      - given: {production.mixer_rating: 2 m^3, fibre_material: steel}
        expect: {production.batch_max: 1.7 m^3}
        how: 2 * 0.85

  - clause: "8.2.10"
    title: {en: Spreading the fibre, ru: Распределение фибры в замесе}
    summary:
      en: Continuous grading, a plasticiser, more paste and a steady feeder all help to spread the fibre.
      ru: Равномерности помогают непрерывная гранулометрия, пластификатор, больший объём теста и равномерная подача
        дозатором.

  - clause: "8.2.11"
    title: {en: Mixing time of fluid mixes, ru: Время перемешивания подвижных смесей}
    quantities:
      production.mixing_time:
        title: {en: Whole mixing time, ru: Общее время перемешивания}
        symbol: t_{mix}
        unit: min
        sign: positive
        plausible: [0.3, 90]
    checks:
      production.whole_mixing:
        title: {en: Whole mixing time, ru: Общее время перемешивания}
        kind: requirement
        when: given(mixing_time) and mix.fluid
        require: mixing_time >= if(mixer == 'truck', 15 min, 5 min)
    examples:
      - given: {mix.workability: P3, production.mixer: forced, production.mixing_time: 5 min}
        checks: {production.whole_mixing: pass}
        how: meets the limit

  - clause: "8.2.12"
    title: {en: Ways of mixing, ru: Способы приготовления}
    summary:
      en: Fibre goes either into the finished matrix or into the dry mix before the water; either way the mixing then
        lasts 3 to 5 minutes.
      ru: Фибру вводят в готовую матрицу либо в сухую смесь до подачи воды; после этого перемешивают 3–5 минут.
    quantities:
      production.fibre_mixing_time:
        title: {en: Mixing time once fibre and water are both in, ru: Время перемешивания после введения фибры и воды}
        symbol: t_{mix,f}
        unit: min
        sign: positive
        plausible: [0.3, 90]
    checks:
      production.plant_mixing:
        title: {en: Mixing with the fibre in a stationary mixer, ru: Перемешивание с фиброй в стационарном смесителе}
        kind: requirement
        when: given(fibre_mixing_time) and mixer != 'truck'
        require: 3 min <= fibre_mixing_time <= 5 min
    examples:
      - given: {production.mixer: forced, production.fibre_mixing_time: 3 min}
        checks: {production.plant_mixing: pass}
        how: meets the limit

  - clause: "8.2.13"
    title: {en: Longest mixing in a truck, ru: Наибольшее время перемешивания в автобетоносмесителе}
    summary:
      en: On site, mixing after the fibre is added should stop within 15 to 20 minutes.
      ru: На площадке перемешивание после введения фибры рекомендуется ограничить 15–20 минутами.
    checks:
      production.site_mixing:
        title: {en: Longest mixing with the fibre on site, ru: Наибольшее время перемешивания с фиброй на площадке}
        kind: recommendation
        when: given(fibre_mixing_time) and mixer == 'truck'
        require: fibre_mixing_time <= 20 min
    examples:
      - given: {production.mixer: truck, production.fibre_mixing_time: 20 min}
        checks: {production.site_mixing: pass}
        how: meets the limit

  - clause: "8.2.14"
    title: {en: Mixing in winter, ru: Приготовление смеси зимой}
    summary:
      en: In winter the mix is kept above freezing with warmed water and aggregates. Cold aggregates must be free of
        ice, snow and frozen lumps.
      ru: Зимой положительную температуру смеси обеспечивают подогревом воды и заполнителей. В холодных заполнителях не
        должно быть льда, снега и смёрзшихся комьев.
    quantities:
      mix.temperature:
        title: {en: Temperature of the mix, ru: Температура смеси}
        symbol: T_{mix}
        unit: degC
        sign: any
        plausible: [-20, 70]
      mix.heating_temperature:
        title:
          en: Highest temperature of the warmed water and aggregates
          ru: Наибольшая температура подогретых воды и заполнителей
        symbol: T_{heat}
        unit: degC
        sign: nonnegative
        plausible: [0, 150]
    checks:
      mix.above_freezing:
        title: {en: Temperature of the mix, ru: Температура смеси}
        kind: requirement
        when: given(temperature)
        require: temperature > 0
      mix.heating:
        title: {en: Warming of water and aggregates, ru: Подогрев воды и заполнителей}
        kind: requirement
        when: given(heating_temperature)
        require: heating_temperature <= 70 degC
    examples:
      - {given: {mix.temperature: 0.1 degC}, checks: {mix.above_freezing: pass}, how: meets the limit}

  - clause: "8.2.15"
    title: {en: Segregation at the point of placing, ru: Расслаиваемость на месте укладки}
    summary:
      en: Segregation must stay within table 6 of ГОСТ 7473.
      ru: Расслаиваемость не должна превышать значений таблицы 6 ГОСТ 7473.
