# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: Placing, ru: Укладка смеси}

clauses:
  - clause: "9.5.1"
    title: {en: Standards for forming, ru: Нормы на формование}
    summary:
      en: Operations, equipment and its settings follow SNiP 3.03.01-87, SNiP 3.09.01-85 and this norm.
      ru: Операции, оборудование и его режимы выбирают по СНиП 3.03.01-87, СНиП 3.09.01-85 и этим РТМ.

  - clause: "9.5.2"
    title: {en: Cast in place and precast, ru: Монолитные и сборные изделия}
    summary:
      en: SNiP 3.03.01-87 governs cast-in-place work, and SNiP 3.09.01-85 precast work.
      ru: Для монолита действует СНиП 3.03.01-87, для сборных изделий — СНиП 3.09.01-85.

  - clause: "9.5.3"
    title: {en: Fibre as designed, ru: Проектное распределение фибры}
    summary:
      en: Forming must leave the fibre distributed as the design intends.
      ru: После формования фибра должна располагаться так, как задумано в проекте.

  - clause: "9.5.4"
    title: {en: Forming equipment, ru: Формовочное оборудование}
    summary:
      en: Slump or stiffness, measured to GOST 10181, puts a mix in one of five groups, each with its equipment.
      ru: По осадке конуса или жёсткости, измеренным по ГОСТ 10181, смесь относят к одной из пяти групп со своим
        оборудованием.
    tables:
      table_9:
        number: "9"
        title: {en: Forming equipment by workability, ru: Формовочное оборудование по удобоукладываемости}
        rows: {label: grade, lookup: exact}
        fields: {slump_min: cm, slump_max: cm, stiffness_min: s, stiffness_max: s, equipment: text}
        grid:
          П1 | П2 | П3 | П4: [1, 20, -,  4,  vibrators]
          Ж1:                [-, -,  5,  10, vibration]
          Ж2:                [-, -,  11, 20, surcharge]
          Ж3:                [-, -,  21, 30, pressing]
          Ж4:                [-, -,  31, -,  special]
        reading:
          status: restored
          why:
            en: The ends printed as under 4 s and over 31 s are read as inclusive, so that whole seconds leave no gap.
              The column of precast and cast-in-place work is left out, as the scan does not show which rows it spans.
            ru: "Границы «менее 4» и «более 31» приняты включительно, чтобы целые секунды шли без пропусков. Графа
              сборного и монолитного бетона опущена: по скану не видно, к каким строкам она относится."
    quantities:
      mix.grade:
        title: {en: Workability grade to GOST 7473-94, ru: Марка по удобоукладываемости по ГОСТ 7473-94}
        choices:
          П1: {aliases: [P1]}
          П2: {aliases: [P2]}
          П3: {aliases: [P3]}
          П4: {aliases: [P4]}
          Ж1: {aliases: [Zh1]}
          Ж2: {aliases: [Zh2]}
          Ж3: {aliases: [Zh3]}
          Ж4: {aliases: [Zh4]}
      mix.stiffness:
        title: {en: Stiffness of the mix, ru: Жёсткость смеси}
        symbol: Ж
        unit: s
        sign: nonnegative
        plausible: [0, 200]
      selection.equipment:
        title: {en: Advised forming equipment, ru: Рекомендуемое формовочное оборудование}
        choices:
          vibrators: {title: {en: Clamp-on or immersion vibrators, ru: Навесные или глубинные вибраторы}}
          vibration: {title: {en: Ordinary vibrating equipment, ru: Обычное вибрационное}}
          surcharge: {title: {en: Vibration under a surcharge, ru: Вибрационное с пригрузом}}
          pressing:
            title:
              en: Vibration under a heavy surcharge, vibropressing or power rolling
              ru: Вибрация с большим пригрузом, вибропрессование или силовой прокат
          special:
            title:
              en: Special plant, such as shock vibration or roller forming
              ru: Специальное, например виброударное или роликовое
        value: table_9(mix.grade, 'equipment')
    checks:
      mix.grade_slump:
        title: {en: Slump within its group, ru: Осадка конуса в пределах группы}
        kind: recommendation
        when: given(mix.slump) and given(mix.grade) and mix.grade in ['П1', 'П2', 'П3', 'П4']
        require: table_9(mix.grade, 'slump_min') <= mix.slump <= table_9(mix.grade, 'slump_max')
      mix.grade_stiffness:
        title: {en: Stiffness within its group, ru: Жёсткость в пределах группы}
        kind: recommendation
        when: given(mix.stiffness)
        cases:
          - when: mix.grade in ['П1', 'П2', 'П3', 'П4']
            require: mix.stiffness <= table_9(mix.grade, 'stiffness_max')
          - {when: mix.grade == 'Ж4', require: "mix.stiffness >= table_9(mix.grade, 'stiffness_min')"}
          - {require: "table_9(mix.grade, 'stiffness_min') <= mix.stiffness <= table_9(mix.grade, 'stiffness_max')"}
    examples:
      - {given: {mix.grade: П2}, expect: {selection.equipment: vibrators}, how: table 9}

  - clause: "9.5.5"
    title: {en: Steady placing, ru: Стабильная укладка}
    summary:
      en: The method must place the mix reliably and well, in products and in vertical and horizontal members alike.
      ru: Технология должна давать устойчивое качество укладки в изделиях, вертикальных и горизонтальных конструкциях.

  - clause: "9.5.6"
    title: {en: Standard for placing, ru: Нормы на укладку}
    summary:
      en: Placing follows 2.8–2.14 of SNiP 3.03.01-87 and this section.
      ru: Укладку ведут по пп. 2.8–2.14 СНиП 3.03.01-87 и этому разделу.

  - clause: "9.5.7"
    title: {en: Choice of plant, ru: Выбор механизмов}
    summary:
      en: The method statement picks the machines, their output and regimes to fit the volumes and the programme.
      ru: Машины, их производительность и режимы назначают в ППР под объёмы и сроки работ.

  - clause: "9.5.8"
    title: {en: Before placing, ru: Перед укладкой}
    summary: {en: Reinforcement and formwork are inspected first., ru: Сначала осматривают арматуру и опалубку.}

  - clause: "9.5.9"
    title: {en: Conveying the mix, ru: Подача смеси}
    summary:
      en: The means of conveying must not change the mix's properties.
      ru: Способ подачи не должен менять свойства смеси.

  - clause: "9.5.10"
    title: {en: Pumps and skips, ru: Бетононасосы и бадьи}
    summary:
      en: A concrete pump is the rule. Vibrated hoppers, straight-sided skips and other means that keep the mix sound
        are allowed.
      ru: Основное средство — бетононасос. Годятся и бункеры с вибратором, бадьи с отвесными стенками и иное, что не
        портит смесь.

  - clause: "9.5.11"
    title: {en: No added water, ru: Запрет на добавление воды}
    summary:
      en: Water may not be added at the place of work to loosen the mix.
      ru: Разжижать смесь водой на месте укладки нельзя.
    quantities:
      production.water_added:
        title: {en: Water was added at the place of work, ru: На месте укладки добавляли воду}
        type: bool
    checks:
      production.no_added_water:
        title: {en: No added water, ru: Без добавления воды}
        kind: requirement
        when: given(production.water_added)
        require: not production.water_added
    examples:
      - {given: {production.water_added: false}, checks: {production.no_added_water: pass}, how: as the clause asks}

  - clause: "9.5.12"
    title: {en: Pipe joints, ru: Стыки бетоновода}
    summary:
      en: Joints of the pump line are sealed so that fibres cannot catch in them and start a plug.
      ru: Стыки уплотняют, чтобы фибра не цеплялась за них и не создавала пробок.

  - clause: "9.5.13"
    title: {en: Bore of the pump line, ru: Диаметр бетоновода}
    summary:
      en: The bore is at least two fibre lengths, and at most 2/3 of the clear gap between the reinforcing meshes.
      ru: Внутренний диаметр — от двух длин фибры до 2/3 просвета между арматурными сетками.
    quantities:
      production.pipe_bore:
        title: {en: Bore of the pump line, ru: Внутренний диаметр бетоновода}
        symbol: D_p
        unit: mm
        sign: positive
        plausible: [30, 300]
      production.mesh_gap:
        title: {en: Clear gap between the reinforcing meshes, ru: Расстояние в свету между арматурными сетками}
        symbol: s_m
        unit: mm
        sign: positive
        plausible: [20, 3000]
    checks:
      production.pipe_fibre:
        title: {en: Bore against the fibre, ru: Диаметр бетоновода по длине фибры}
        kind: requirement
        when: given(production.pipe_bore)
        require: production.pipe_bore >= 2 * l_f
      production.pipe_meshes:
        title: {en: Bore against the meshes, ru: Диаметр бетоновода по просвету между сетками}
        kind: requirement
        when: given(production.pipe_bore) or given(production.mesh_gap)
        require: production.pipe_bore <= 2 / 3 * production.mesh_gap
    examples:
      - {given: {l_f: 50 mm, production.pipe_bore: 100 mm}, checks: {production.pipe_fibre: pass}, how: 2 * 50}

  - clause: "9.5.14"
    title: {en: Rate of delivery, ru: Скорость подачи}
    summary:
      en: The mix is normally fed at a constant rate, evenly along the placing front.
      ru: Смесь обычно подают с неизменной скоростью, равномерно по фронту укладки.

  - clause: "9.5.15"
    title: {en: Keeping the mix uniform, ru: Сохранение однородности}
    summary:
      en: Uniformity is kept by limiting the drop, the time of compaction and the thickness of layers.
      ru: Чтобы смесь осталась однородной, ограничивают высоту падения, время уплотнения и толщину слоя.

  - clause: "9.5.16"
    title: {en: Layers, ru: Слои}
    summary:
      en: Layers are level, equally thick and unbroken, and all advance the same way.
      ru: Слои ведут горизонтально, равной толщины, без разрывов и все в одну сторону.

  - clause: "9.5.17"
    title: {en: Height of free fall, ru: Высота свободного сбрасывания}
    summary:
      en: The mix may drop 0.3 m into a horizontal member and 0.45 m into a vertical one.
      ru: Смесь может падать с высоты до 0,3 м в горизонтальную конструкцию и до 0,45 м в вертикальную.
    quantities:
      production.position:
        title: {en: Position of the member as it is cast, ru: Положение конструкции при бетонировании}
        choices:
          horizontal: {title: {en: Horizontal, ru: Горизонтальное}}
          vertical: {title: {en: Vertical, ru: Вертикальное}}
      production.drop:
        title: {en: Height of free fall, ru: Высота свободного сбрасывания}
        symbol: H
        unit: m
        sign: nonnegative
        plausible: [0, 10]
      production.drop_max:
        title: {en: Greatest height of free fall, ru: Наибольшая высота сбрасывания}
        symbol: H_{max}
        unit: m
        cases:
          - {when: production.position == 'horizontal', value: 0.3 m}
          - {value: 0.45 m}
    checks:
      production.free_fall:
        title: {en: Height of free fall, ru: Высота сбрасывания}
        kind: requirement
        when: given(production.drop)
        require: production.drop <= production.drop_max
    examples:
      - given: {production.position: horizontal, production.drop: 0.3 m}
        checks: {production.free_fall: pass}
        how: on the limit

  - clause: "9.5.18"
    title: {en: Thickness of a layer, ru: Толщина слоя}
    summary:
      en: A slab is placed to its full depth h at once. In a wall, a layer is no deeper than the wall is thick.
      ru: Плиту бетонируют сразу на всю высоту h. В стене слой не толще самой стены.
    quantities:
      production.layer:
        title: {en: Thickness of a placed layer, ru: Толщина укладываемого слоя}
        symbol: h_{lay}
        unit: mm
        sign: positive
        plausible: [10, 3000]
    checks:
      production.layer_thickness:
        title: {en: Thickness of a layer, ru: Толщина слоя}
        kind: requirement
        when: given(production.layer)
        cases:
          - {when: production.position == 'horizontal', require: production.layer >= h}
          - {require: production.layer <= h}
    examples:
      - given: {production.position: horizontal, h: 200 mm, production.layer: 200 mm}
        checks: {production.layer_thickness: pass}
        how: on the limit
