# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: "Mixing, haulage, bars and formwork", ru: "Приготовление и перевозка смеси, арматура и опалубка"}

clauses:
  - clause: "8.1"
    title: {en: Preparing the site, ru: Подготовительные работы}
    summary:
      en: The site is cleared and fenced, and given stores, fire-fighting water and tools, lighting and signals.
      ru: >-
        Площадку освобождают, ограждают и обеспечивают складами, противопожарным водоснабжением и инвентарём, освещением
        и сигнализацией.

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
      - {given: {production.feed_rate: 80.5 kg/min}, checks: {production.fibre_feed: fail}, how: past the limit}

  - clause: "8.2.6"
    title: {en: Kind of mixer, ru: Тип смесителя}
    summary:
      en: >-
        Mixes are made in forced-action mixers, in the order that the maker of the fibre advises; 8.2.11 also admits
        truck mixers for grades П3 and above.
      ru: >-
        Смеси готовят в смесителях принудительного действия по рекомендациям изготовителя фибры; для марок П3 и выше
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
                en: This clause asks for forced action at every grade; the stationary mixers that 8.2.11 admits from П3 are read to include free-fall ones.
                ru: Пункт требует принудительного смешивания для всех марок; принято, что стационарные смесители, допускаемые 8.2.11 от П3, включают гравитационные.
          - require: mixer == 'forced' or mix.fluid
        say:
          en: A mix stiffer than П3 needs a forced-action mixer.
          ru: Смесь жёстче П3 готовят в смесителе принудительного действия.
    examples:
      - {given: {production.mixer: forced}, checks: {production.mixer_kind: pass}, how: always allowed}
      - {given: {production.mixer: truck, mix.workability: P3}, checks: {production.mixer_kind: pass}, how: allowed by 8.2.11}
      - {given: {production.mixer: truck, mix.workability: P2}, checks: {production.mixer_kind: fail}, how: too stiff}
      - {given: {production.mixer: gravity, mix.workability: P3}, checks: {production.mixer_kind: pass}, how: allowed by 8.2.11}
      - {given: {production.mixer: gravity, mix.workability: P2}, checks: {production.mixer_kind: fail}, how: too stiff}

  - clause: "8.2.7"
    title: {en: Uniform mixing, ru: Однородность смеси}
    summary:
      en: The mixer and its regime must spread the fibre evenly and give a uniform mix.
      ru: Смеситель и режим перемешивания должны давать однородную смесь с равномерно распределённой фиброй.

  - clause: "8.2.8"
    title: {en: Mixing procedure, ru: Регламент приготовления}
    summary:
      en: The written procedure sets the order of loading, winter rules, the way of feeding the fibre and the mixing times.
      ru: В регламенте задают порядок загрузки, зимние правила, способ подачи фибры и время перемешивания.

  - clause: "8.2.9"
    title: {en: Loading the mixer, ru: Загрузка смесителя}
    summary:
      en: >-
        Fibre normally goes in during mixing. The batch is cut below the rating of the mixer by 15-20 % for steel fibre
        and 5-10 % for other fibre.
      ru: >-
        Фибру обычно вводят при приготовлении смеси. Загрузку смесителя снижают против паспортной на 15–20 % при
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
      - {given: {production.mixer_rating: 2 m^3, fibre_material: steel}, expect: {production.batch_max: 1.7 m^3}, how: 2 * 0.85}
      - {given: {production.mixer_rating: 2 m^3, fibre_material: polymer}, expect: {production.batch_max: 1.9 m^3}, how: 2 * 0.95}
      - given: {production.mixer_rating: 2 m^3, fibre_material: steel, production.batch: 1.7 m^3}
        checks: {production.mixer_load: pass}
        how: meets the limit
      - given: {production.mixer_rating: 2 m^3, fibre_material: steel, production.batch: 1.71 m^3}
        checks: {production.mixer_load: fail}
        how: past the limit

  - clause: "8.2.10"
    title: {en: Spreading the fibre, ru: Распределение фибры в замесе}
    summary:
      en: Continuous grading, a plasticiser, more paste and a steady feeder all help to spread the fibre.
      ru: Равномерности помогают непрерывная гранулометрия, пластификатор, больший объём теста и равномерная подача дозатором.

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
      - given: {mix.workability: P3, production.mixer: truck, production.mixing_time: 15 min}
        checks: {production.whole_mixing: pass}
        how: meets the limit
      - given: {mix.workability: P3, production.mixer: forced, production.mixing_time: 4.97 min}
        checks: {production.whole_mixing: fail}
        how: past the limit
      - given: {mix.workability: P3, production.mixer: truck, production.mixing_time: 14.9 min}
        checks: {production.whole_mixing: fail}
        how: past the limit
      - given: {mix.workability: P2, production.mixer: forced, production.mixing_time: 4 min}
        checks: {production.whole_mixing: skipped}
        how: does not apply

  - clause: "8.2.12"
    title: {en: Ways of mixing, ru: Способы приготовления}
    summary:
      en: >-
        Fibre goes either into the finished matrix or into the dry mix before the water; either way the mixing then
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
      - given: {production.mixer: forced, production.fibre_mixing_time: 5 min}
        checks: {production.plant_mixing: pass}
        how: meets the limit
      - given: {production.mixer: forced, production.fibre_mixing_time: 2.98 min}
        checks: {production.plant_mixing: fail}
        how: past the limit
      - given: {production.mixer: forced, production.fibre_mixing_time: 5.03 min}
        checks: {production.plant_mixing: fail}
        how: past the limit
      - given: {production.mixer: truck, production.fibre_mixing_time: 10 min}
        checks: {production.plant_mixing: skipped}
        how: does not apply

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
      - given: {production.mixer: truck, production.fibre_mixing_time: 20.1 min}
        checks: {production.site_mixing: fail}
        how: past the limit
      - given: {production.mixer: forced, production.fibre_mixing_time: 4 min}
        checks: {production.site_mixing: skipped}
        how: does not apply

  - clause: "8.2.14"
    title: {en: Mixing in winter, ru: Приготовление смеси зимой}
    summary:
      en: >-
        In winter the mix is kept above freezing with warmed water and aggregates. Cold aggregates must be free of ice,
        snow and frozen lumps.
      ru: >-
        Зимой положительную температуру смеси обеспечивают подогревом воды и заполнителей. В холодных заполнителях не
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
      - {given: {mix.temperature: 0 degC}, checks: {mix.above_freezing: fail}, how: past the limit}
      - {given: {mix.heating_temperature: 70 degC}, checks: {mix.heating: pass}, how: meets the limit}
      - {given: {mix.heating_temperature: 70.5 degC}, checks: {mix.heating: fail}, how: past the limit}

  - clause: "8.2.15"
    title: {en: Segregation at the point of placing, ru: Расслаиваемость на месте укладки}
    summary:
      en: Segregation must stay within table 6 of ГОСТ 7473.
      ru: Расслаиваемость не должна превышать значений таблицы 6 ГОСТ 7473.

  - clause: "8.3.1"
    title: {en: Haulage, ru: Транспортирование}
    summary:
      en: Mixes for cast work are carried as СП 70.13330 and СТО НОСТРОЙ 2.6.54 require.
      ru: Смесь для монолитных работ перевозят по СП 70.13330 и СТО НОСТРОЙ 2.6.54.

  - clause: "8.3.2"
    title: {en: No reloading, ru: Перегрузка смеси}
    summary:
      en: Moving the mix between vehicles is discouraged, as it segregates.
      ru: "Перегружать смесь между машинами не рекомендуется: она расслаивается."

  - clause: "8.3.3"
    title: {en: Truck mixers, ru: Автобетоносмесители}
    summary:
      en: Plant mixes travel in truck mixers, washed after each trip, with the fibre caught from the wash water.
      ru: Заводскую смесь возят автобетоносмесителями; барабан промывают после каждого рейса, улавливая фибру из стоков.

  - clause: "8.3.4"
    title: {en: Discharge, ru: Выгрузка}
    summary:
      en: The mix is let out evenly in small portions, over the pour or into the hopper of the pump.
      ru: Смесь выгружают равномерно малыми порциями по бетонируемой поверхности или в бункер насоса.

  - clause: "8.3.5"
    title: {en: Workability at the point of placing, ru: Подвижность на месте укладки}
    quantities:
      production.by_truck:
        title: {en: The mix comes by truck mixer, ru: Смесь доставляют автобетоносмесителем}
        type: bool
        default: true
      mix.slump_specified:
        title: {en: Specified slump, ru: Заданная осадка конуса}
        symbol: S_{req}
        unit: cm
        sign: nonnegative
        plausible: [0, 30]
    checks:
      mix.placing_workability:
        title: {en: Workability at the point of placing, ru: Подвижность на месте укладки}
        kind: requirement
        when: graded and production.method in ['skip', 'pumped', 'sprayed_wet'] and production.by_truck
        cases:
          - when: production.method == 'skip'
            require: workability in ['P2', 'P3', 'P4', 'P5']
          - require: workability in ['P4', 'P5']
        say:
          en: A mix brought by truck must be П2 or more for a skip, and П4 or more for a pump or a spraying machine.
          ru: >-
            Доставленная смесь должна иметь марку не ниже П2 при укладке бункером и не ниже П4 при подаче насосом или
            набрызгом.
      mix.slump_tolerance:
        title: {en: Departure from the specified slump, ru: Отклонение от заданной осадки конуса}
        kind: requirement
        when: given(slump_specified)
        require: abs(slump - slump_specified) <= if(slump_specified <= 10 cm, 1 cm, 2 cm)
    examples:
      - {given: {production.method: skip, mix.workability: P2}, checks: {mix.placing_workability: pass}, how: meets the limit}
      - {given: {production.method: pumped, mix.workability: P4}, checks: {mix.placing_workability: pass}, how: meets the limit}
      - {given: {production.method: skip, mix.workability: P1}, checks: {mix.placing_workability: fail}, how: past the limit}
      - {given: {production.method: sprayed_wet, mix.workability: P3}, checks: {mix.placing_workability: fail}, how: past the limit}
      - {given: {production.method: precast, mix.workability: P1}, checks: {mix.placing_workability: skipped}, how: does not apply}
      - given: {production.method: skip, mix.workability: P1, production.by_truck: false}
        checks: {mix.placing_workability: skipped}
        how: does not apply
      - {given: {production.method: skip}, checks: {mix.placing_workability: skipped}, how: does not apply}
      - {given: {mix.slump_specified: 10 cm, mix.slump: 9 cm}, checks: {mix.slump_tolerance: pass}, how: meets the limit}
      - {given: {mix.slump_specified: 10.05 cm, mix.slump: 12.05 cm}, checks: {mix.slump_tolerance: pass}, how: meets the limit}
      - {given: {mix.slump_specified: 10 cm, mix.slump: 11.005 cm}, checks: {mix.slump_tolerance: fail}, how: past the limit}
      - {given: {mix.slump_specified: 18 cm, mix.slump: 15.99 cm}, checks: {mix.slump_tolerance: fail}, how: past the limit}

  - clause: "8.3.6"
    title: {en: Adding fibre in a truck mixer, ru: Введение фибры в автобетоносмеситель}
    checks:
      production.truck_mixing:
        title: {en: Mixing with the fibre in a truck mixer, ru: Перемешивание с фиброй в автобетоносмесителе}
        kind: recommendation
        when: given(fibre_mixing_time) and mixer == 'truck'
        require: 5 min <= fibre_mixing_time <= 15 min
    examples:
      - given: {production.mixer: truck, production.fibre_mixing_time: 5 min}
        checks: {production.truck_mixing: pass}
        how: meets the limit
      - given: {production.mixer: truck, production.fibre_mixing_time: 15 min}
        checks: {production.truck_mixing: pass}
        how: meets the limit
      - given: {production.mixer: truck, production.fibre_mixing_time: 4.97 min}
        checks: {production.truck_mixing: fail}
        how: past the limit
      - given: {production.mixer: truck, production.fibre_mixing_time: 15.1 min}
        checks: {production.truck_mixing: fail}
        how: past the limit
      - given: {production.mixer: forced, production.fibre_mixing_time: 4 min}
        checks: {production.truck_mixing: skipped}
        how: does not apply

  - clause: "8.3.7"
    title: {en: Loss of workability, ru: Потеря подвижности}
    summary:
      en: Fibre added in the truck stiffens the mix; trial batches show by how much.
      ru: Фибра, введённая в автобетоносмеситель, снижает подвижность; величину потери определяют опытными замесами.

  - clause: "8.3.8"
    title: {en: Restoring workability, ru: Восстановление подвижности}
    summary:
      en: The laboratory may restore workability with more of the same plasticiser, to a written procedure.
      ru: Подвижность допускается восстанавливать тем же пластификатором под контролем лаборатории по регламенту.

  - clause: "8.3.9"
    title: {en: Long hauls, ru: Дальняя доставка}
    quantities:
      production.haul_time:
        title: {en: Time of delivery from the plant, ru: Время доставки смеси с завода}
        symbol: t_{tr}
        unit: min
        sign: positive
        plausible: [4, 600]
      mix.retarded:
        title:
          en: The mix has a retarder, or gets its water on site
          ru: В смеси есть замедлитель, или воду вводят на объекте
        type: bool
        default: false
    checks:
      production.long_haul:
        title: {en: Long haul, ru: Дальняя доставка}
        kind: requirement
        when: given(haul_time) and cast
        require: haul_time <= 1.5 h or mix.retarded
        say:
          en: A haul of over an hour and a half calls for a retarder, or for the water to be added on site.
          ru: При доставке дольше полутора часов нужен замедлитель либо введение воды на объекте.
    examples:
      - {given: {production.method: pumped, production.haul_time: 90 min}, checks: {production.long_haul: pass}, how: meets the limit}
      - given: {production.method: pumped, production.haul_time: 110 min, mix.retarded: true}
        checks: {production.long_haul: pass}
        how: has a retarder
      - {given: {production.method: pumped, production.haul_time: 90.5 min}, checks: {production.long_haul: fail}, how: past the limit}
      - {given: {production.method: precast, production.haul_time: 100 min}, checks: {production.long_haul: skipped}, how: does not apply}

  - clause: "8.3.10"
    title: {en: Carrying to the pour, ru: Подача к месту укладки}
    summary:
      en: The mix is brought to the pour in open tipping containers or hoppers.
      ru: К месту укладки смесь подают в открытых опрокидных ёмкостях или бункерах.

  - clause: "8.3.11"
    title: {en: Time from wetting to compaction, ru: Время от затворения до уплотнения}
    summary:
      en: >-
        Precast work has 45 minutes. Cast and sprayed work has 1.5 to 2 hours: past the first figure the check warns,
        and past the second it fails.
      ru: >-
        Для сборных конструкций отведено 45 минут, для монолитных и набрызг-бетонных — 1,5–2 часа: после первого срока
        проверка предупреждает, после второго не выполняется.
    quantities:
      production.placing_time:
        title: {en: Time from adding the water to compaction, ru: Время от затворения до укладки и уплотнения}
        symbol: t_{pl}
        unit: min
        sign: positive
        plausible: [4, 600]
    checks:
      production.working_time:
        title: {en: Time from wetting to compaction, ru: Время от затворения до уплотнения}
        kind: requirement
        when: given(placing_time)
        require: placing_time <= 45 min or (placing_time <= 2 h and method != 'precast')
      production.working_time_margin:
        title:
          en: Time from wetting to compaction, by the stricter figure
          ru: Время от затворения до уплотнения по строгой границе
        kind: recommendation
        when: given(placing_time) and method != 'precast'
        require: placing_time <= 1.5 h
    examples:
      - given: {production.method: pumped, production.placing_time: 120 min}
        checks: {production.working_time: pass}
        how: meets the limit
      - given: {production.method: precast, production.placing_time: 45 min}
        checks: {production.working_time: pass}
        how: meets the limit
      - {given: {production.method: pumped, production.placing_time: 121 min}, checks: {production.working_time: fail}, how: past the limit}
      - given: {production.method: precast, production.placing_time: 45.3 min}
        checks: {production.working_time: fail}
        how: past the limit
      - given: {production.method: pumped, production.placing_time: 90 min}
        checks: {production.working_time_margin: pass}
        how: meets the limit
      - given: {production.method: pumped, production.placing_time: 90.5 min}
        checks: {production.working_time_margin: fail}
        how: past the limit
      - given: {production.method: precast, production.placing_time: 40 min}
        checks: {production.working_time_margin: skipped}
        how: does not apply

  - clause: "8.4.1"
    title: {en: Carrying and storing bars, ru: Перевозка и хранение арматуры}
    summary:
      en: Bars and cages are carried and stored by СП 49.13330 and СП 130.13330.
      ru: Арматурные изделия перевозят и хранят по СП 49.13330 и СП 130.13330.

  - clause: "8.4.2"
    title: {en: Fixing bars, ru: Монтаж арматуры}
    summary:
      en: Bars are fixed to the drawings, the works plan and the general standards.
      ru: Арматуру монтируют по чертежам, проекту производства работ и общим стандартам.

  - clause: "8.4.3"
    title: {en: Carrying and storing fibre, ru: Перевозка и хранение фибры}
    summary:
      en: Fibre travels under cover and is stored in boxes packed tight on wooden pallets, or as its maker agrees.
      ru: >-
        Фибру возят крытым транспортом и хранят в плотно уложенных коробках на деревянных поддонах либо по согласованию
        с изготовителем.
    quantities:
      delivery.pallet_mass:
        title: {en: Mass of the boxes on a pallet, ru: Масса коробок на поддоне}
        symbol: m_{pal}
        unit: kg
        sign: positive
        plausible: [10, 5000]
    checks:
      delivery.pallet:
        title: {en: Mass on a pallet, ru: Масса фибры на поддоне}
        kind: recommendation
        when: given(pallet_mass)
        require: pallet_mass <= 1500 kg
    examples:
      - {given: {delivery.pallet_mass: 1500 kg}, checks: {delivery.pallet: pass}, how: meets the limit}
      - {given: {delivery.pallet_mass: 1510 kg}, checks: {delivery.pallet: fail}, how: past the limit}

  - clause: "8.4.4"
    title: {en: Coating of bars, ru: Покрытие арматуры}
    summary:
      en: Bars get the anti-corrosion coating of СП 28.13330, allowing for the protection that the concrete gives.
      ru: Арматура должна иметь антикоррозионное покрытие по СП 28.13330 с учётом защитного действия бетона.

  - clause: "8.5.1"
    title: {en: Formwork, ru: Опалубочные работы}
    summary:
      en: Forms and moulds follow the standards and the works plan, and must keep the members within their tolerances.
      ru: Опалубка и формы должны отвечать стандартам и проекту производства работ и обеспечивать размеры в пределах допусков.

  - clause: "8.5.2"
    title: {en: Quality of formwork, ru: Качество опалубки}
    summary: {en: Formwork must meet ГОСТ Р 52085., ru: Опалубка должна отвечать ГОСТ Р 52085.}

  - clause: "8.5.3"
    title: {en: Stripping, ru: Распалубка}
    summary:
      en: >-
        Products are stripped, by machine, once they reach their stripping strength, which is at least half the design
        strength.
      ru: >-
        Изделия распалубливают механизированно по достижении распалубочной прочности, составляющей не менее половины
        проектной.
    quantities:
      production.stripping_share:
        title:
          en: Strength at stripping, as a share of the design strength
          ru: Прочность при распалубке в долях проектной
        symbol: k_{str}
        unit: "1"
        sign: positive
        plausible: [0.02, 1.5]
    checks:
      production.stripping:
        title: {en: Strength at stripping, ru: Прочность при распалубке}
        kind: requirement
        when: given(stripping_share)
        require: stripping_share >= 50 %
    examples:
      - {given: {production.stripping_share: 50 %}, checks: {production.stripping: pass}, how: meets the limit}
      - {given: {production.stripping_share: 49.7 %}, checks: {production.stripping: fail}, how: past the limit}

  - clause: "8.6"
    title: {en: Preparing to pour, ru: Подготовка к бетонированию}
    summary:
      en: Preparation follows the design and section 12 of СТО НОСТРОЙ 2.6.54.
      ru: Подготовку ведут по проекту и разделу 12 СТО НОСТРОЙ 2.6.54.
