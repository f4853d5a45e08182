# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: Haulage of the mix, ru: Транспортирование смеси}

clauses:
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
          - {when: production.method == 'skip', require: "workability in ['P2', 'P3', 'P4', 'P5']"}
          - {require: "workability in ['P4', 'P5']"}
        say:
          en: A mix brought by truck must be П2 or more for a skip, and П4 or more for a pump or a spraying machine.
          ru: Доставленная смесь должна иметь марку не ниже П2 при укладке бункером и не ниже П4 при подаче насосом или
            набрызгом.
      mix.slump_tolerance:
        title: {en: Departure from the specified slump, ru: Отклонение от заданной осадки конуса}
        kind: requirement
        when: given(slump_specified)
        require: abs(slump - slump_specified) <= if(slump_specified <= 10 cm, 1 cm, 2 cm)
    examples:
      - given: {production.method: skip, mix.workability: P2}
        checks: {mix.placing_workability: pass}
        how: meets the limit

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
      - given: {production.method: pumped, production.haul_time: 90 min}
        checks: {production.long_haul: pass}
        how: meets the limit

  - clause: "8.3.10"
    title: {en: Carrying to the pour, ru: Подача к месту укладки}
    summary:
      en: The mix is brought to the pour in open tipping containers or hoppers.
      ru: К месту укладки смесь подают в открытых опрокидных ёмкостях или бункерах.

  - clause: "8.3.11"
    title: {en: Time from wetting to compaction, ru: Время от затворения до уплотнения}
    summary:
      en: "Precast work has 45 minutes. Cast and sprayed work has 1.5 to 2 hours: past the first figure the check warns,
        and past the second it fails."
      ru: "Для сборных конструкций отведено 45 минут, для монолитных и набрызг-бетонных — 1,5–2 часа: после первого
        срока проверка предупреждает, после второго не выполняется."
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
