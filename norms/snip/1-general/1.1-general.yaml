# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: General rules, ru: Общие указания}

clauses:
  - clause: "0"
    title: {en: Field of application (the preamble), ru: Область применения (вводная часть)}
    summary:
      en: The norm covers fine-grained concrete walls up to 30 mm thick with fine meshes, working between −70 and +50
        °C.
      ru: Нормы относятся к стенкам из мелкозернистого бетона толщиной до 30 мм с частыми сетками при температуре от −70
        до +50 °C.
    quantities:
      temperature:
        title: {en: Regular service temperature, ru: Температура систематического воздействия}
        symbol: T
        unit: degC
        sign: any
    checks:
      scope.temperature:
        title: {en: Service temperature, ru: Температура эксплуатации}
        kind: scope
        when: given(temperature)
        require: -70 degC <= temperature <= 50 degC
        say: {en: The norm holds from −70 to +50 °C., ru: Нормы действуют при температуре от −70 до +50 °C.}
    examples:
      - {from: sheet, given: {temperature: 50 degC}, checks: {scope.temperature: pass}}

  - clause: "1.1"
    title: {en: Mesh and combined reinforcement, ru: Сетчатое и комбинированное армирование}
    summary:
      en: Reinforcement is either meshes alone, spread evenly through the section, or such meshes together with bars or
        wire.
      ru: Армирование бывает сетчатым (только равномерно распределённые сетки) и комбинированным (сетки вместе со
        стержнями или проволокой).
    quantities:
      has_bars:
        title: {en: The member has ordinary bars, ru: В элементе есть ненапрягаемые стержни}
        type: bool
        value: A_s + A_sc > 0 or mu_s + mu_sc + mu_s_fc + mu_s_ft > 0
      prestressed:
        title: {en: The member has tendons, ru: В элементе есть напрягаемая арматура}
        type: bool
        value: A_sp + A_spc > 0
    examples:
      - {from: sheet, expect: {has_bars: false, prestressed: false}, how: meshes alone}

  - clause: "1.2"
    title: {en: Reliability, ru: Надёжность}
    summary:
      en: Calculation, materials, sizes and detailing together keep the structure from every limit state.
      ru: От всех предельных состояний конструкцию защищают совместно расчёт, выбор материалов, размеры и
        конструирование.

  - clause: "1.3"
    title: {en: Aggressive media, ru: Агрессивные среды}
    summary:
      en: Ferrocement is meant for non-aggressive surroundings. A mildly aggressive medium is allowed with the
        protection of СНиП II-28-73.
      ru: Армоцемент предназначен для неагрессивной среды. Слабоагрессивная допустима при защите по СНиП II-28-73.
    confirm: "true"

  - clause: "1.4"
    title: {en: Where ferrocement pays, ru: Целесообразность применения}
    summary:
      en: The choice rests on cost and economy of material. Ferrocement suits members that must be light, tight and
        finely cracked.
      ru: Решение выбирают по стоимости и расходу ресурсов. Армоцемент выгоден там, где важны малый вес, непроницаемость
        и тонкие трещины.

  - clause: "1.5"
    title: {en: Shape and manufacture, ru: Форма и изготовление}
    summary:
      en: Shapes and sizes should suit factory production, transport, erection and use.
      ru: Форму и размеры согласуют с заводским изготовлением, перевозкой, монтажом и эксплуатацией.

  - clause: "1.6"
    title: {en: Permanent formwork, ru: Несъёмная опалубка}
    summary:
      en: Ferrocement formwork bonds to the concrete cast in it through grooves, a brushed and blown surface, and
        projecting meshes and bars.
      ru: Связь армоцементной опалубки с монолитным бетоном дают пазы, очищенная щёткой и воздухом поверхность и выпуски
        арматуры.
    quantities:
      detailing.groove_width:
        title: {en: Width of the grooves, ru: Ширина пазов}
        symbol: b_g
        unit: mm
        plausible: [1, 5000]
      detailing.groove_depth:
        title: {en: Depth of the grooves, ru: Глубина пазов}
        symbol: t_g
        unit: mm
        plausible: [1, 5000]
      detailing.groove_pitch:
        title: {en: Pitch of the grooves, ru: Шаг пазов}
        symbol: s_g
        unit: mm
        plausible: [1, 5000]
    checks:
      detailing.grooves_width:
        title: {en: Width of grooves in formwork, ru: Ширина пазов опалубки}
        kind: requirement
        when: given(groove_width)
        require: groove_width <= 10 mm
      detailing.grooves_depth:
        title: {en: Depth of grooves in formwork, ru: Глубина пазов опалубки}
        kind: requirement
        when: given(groove_depth)
        require: groove_depth <= 5 mm
      detailing.grooves_pitch:
        title: {en: Pitch of grooves in formwork, ru: Шаг пазов опалубки}
        kind: requirement
        when: given(groove_pitch)
        require: groove_pitch <= 100 mm
    examples:
      - {given: {detailing.groove_width: 10 mm}, checks: {detailing.grooves_width: pass}}

  - clause: "1.7"
    title: {en: Every stage of life, ru: Все стадии работы}
    summary:
      en: Strength, stiffness, crack resistance and stability are needed from manufacture through to service.
      ru: Прочность, жёсткость, трещиностойкость и устойчивость нужны от изготовления до эксплуатации.

  - clause: "1.8"
    title: {en: Joints of precast members, ru: Узлы сборных конструкций}
    summary:
      en: Joints must be strong, durable and easy to make; in cladding they also meet its thermal and movement needs.
      ru: Узлы должны быть прочными, долговечными и технологичными, а в ограждениях отвечать ещё требованиям по теплу и
        деформациям.

  - clause: "1.9"
    title: {en: Lifting, ru: Подъём}
    summary:
      en: Members are lifted with special gear, as a rule without loops, so that they do not crack or spall.
      ru: Элементы поднимают специальными захватами, как правило без петель, чтобы не было трещин и сколов.
