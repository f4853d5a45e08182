# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Making the mix, ru: Приготовление смеси}

clauses:
  - clause: "9.1.17"
    title: {en: Where the mix is made, ru: Место приготовления}
    summary:
      en: The mix normally comes from a batching plant, an equipped station or a mobile unit, truck mixers included.
      ru: Смесь обычно готовят на бетонном узле, оборудованном посту или передвижной установке, включая
        автобетоносмеситель.

  - clause: "9.1.18"
    title: {en: Standards for mixing, ru: Нормы на приготовление}
    summary:
      en: GOST 7473 and SNiP 3.09.01-85 govern the mixing.
      ru: На приготовление распространяются ГОСТ 7473 и СНиП 3.09.01-85.

  - clause: "9.1.19"
    title: {en: Process chart, ru: Технологическая карта}
    summary:
      en: Mixing follows this norm and the chart of production and quality control.
      ru: Работу ведут по этим РТМ и по карте производства и контроля качества.

  - clause: "9.1.20"
    title: {en: Storage of materials, ru: Хранение материалов}
    summary:
      en: Each material is kept apart and dry, in a store equipped to take it in and issue it.
      ru: Материалы держат порознь и в сухости, на складе с оборудованием для приёма и выдачи.

  - clause: "9.1.21"
    title: {en: Batching by mass, ru: Дозирование по массе}
    summary:
      en: Everything is weighed, within the errors of GOST 7473, and the accuracy is watched throughout the work.
      ru: Все составляющие взвешивают с погрешностью в пределах ГОСТ 7473 и постоянно следят за точностью.

  - clause: "9.1.22"
    title: {en: Batching the fibre, ru: Дозирование фибры}
    summary:
      en: Ordinary batchers serve for the concrete, while fibre is weighed into containers at its own station, one lot
        for each batch. It may instead be batched with the dry aggregates.
      ru: Для бетона годятся обычные дозаторы, а фибру отвешивают на отдельном посту в контейнеры на каждый замес. Её
        можно дозировать и вместе с сухими заполнителями.

  - clause: "9.1.23"
    title: {en: A clean mixer, ru: Чистота смесителя}
    summary:
      en: The equipment is inspected every shift, and the mixer is cleared of the last batch before each new one.
      ru: Оборудование осматривают каждую смену, а перед новым замесом убирают остатки прежнего.

  - clause: "9.1.24"
    title: {en: Kind of mixer, ru: Тип смесителя}
    summary:
      en: Forced-action mixers are the rule; any other must give a uniform mix.
      ru: Основной тип — смеситель принудительного действия; иной годится, если даёт однородную смесь.

  - clause: "9.1.25"
    title: {en: Spreading the fibre evenly, ru: Равномерное распределение фибры}
    summary:
      en: Tune the consistency with plasticisers, feed the fibre gradually or through a disperser rather than all at
        once, and keep mixing short.
      ru: Помогают пластификаторы, постепенная подача фибры или диспергатор вместо загрузки разом, а также короткое
        перемешивание.

  - clause: "9.1.26"
    title: {en: Size of a batch, ru: Объём замеса}
    summary:
      en: In a forced-action mixer a batch should be 25–30 % smaller than for plain concrete, unless the fibre dose is
        under 40 kg/m³.
      ru: В смесителе принудительного действия замес стоит уменьшить на 25–30 % против обычного бетона, кроме расхода
        фибры ниже 40 кг/м³.
    quantities:
      production.batch:
        title:
          en: Batch of fibre concrete in a forced-action mixer
          ru: Замес сталефибробетона в смесителе принудительного действия
        symbol: V_{fb}
        unit: m^3
        sign: positive
        plausible: [0.01, 12]
      production.batch_plain:
        title: {en: Batch of plain concrete in the same mixer, ru: Замес обычного бетона в том же смесителе}
        symbol: V_b
        unit: m^3
        sign: positive
        plausible: [0.01, 12]
      production.batch_max:
        title: {en: Largest advised batch, ru: Наибольший рекомендуемый замес}
        symbol: V_{fb,max}
        unit: m^3
        cases:
          - {when: mix.dose < 40 kg/m^3, value: production.batch_plain}
          - {value: (1 - 25 %) * production.batch_plain}
    checks:
      production.batch_size:
        title: {en: Size of a batch, ru: Объём замеса}
        kind: recommendation
        when: given(production.batch)
        require: production.batch <= production.batch_max
    examples:
      - given: {fibre_dose: 39.8 kg/m^3, production.batch_plain: 2 m^3}
        expect: {production.batch_max: 2 m^3}
        how: no reduction

  - clause: "9.1.27"
    title: {en: Mixing time, ru: Время перемешивания}
    summary:
      en: Mixing normally lasts 3 minutes at most; trials fix the working time.
      ru: Перемешивают обычно не дольше 3 минут; рабочее время находят пробами.
    quantities:
      production.mixing_time:
        title: {en: Mixing time, ru: Время перемешивания}
        symbol: t_m
        unit: min
        sign: positive
        plausible: [0.2, 20]
    checks:
      production.mixing:
        title: {en: Mixing time, ru: Время перемешивания}
        kind: recommendation
        when: given(production.mixing_time)
        require: production.mixing_time <= 3 min
    examples:
      - {given: {production.mixing_time: 3 min}, checks: {production.mixing: pass}, how: on the limit}

  - clause: "9.1.28"
    title: {en: Two orders of mixing in a plant, ru: Два заводских способа}
    summary:
      en: Either the fibre is fed steadily into the running mixer with the concrete, or it is first blended with the dry
        aggregates, and cement, water and admixtures follow.
      ru: Фибру либо постепенно вводят в уже перемешиваемый бетон, либо сначала смешивают с сухими заполнителями, а
        цемент, воду и добавки дают потом.

  - clause: "9.1.29"
    title: {en: Feeding the fibre, ru: Подача фибры}
    summary:
      en: A vibrating sieve or disperser above the mixer gives a steady flow, and is run in step with it from one panel.
      ru: Ровный поток даёт вибросито или диспергатор над смесителем; ими управляют согласованно с одного пульта.

  - clause: "9.1.30"
    title: {en: Mixing in a truck mixer, ru: Приготовление в автобетоносмесителе}
    summary:
      en: Either stone, sand, cement and fibre are loaded dry in that order and the mix is finished within 5 minutes of
        discharge, or fibre is added to ready concrete before discharge. Fibre enters the turning drum in 3–4 portions,
        1–1.5 minutes apart.
      ru: Либо загружают всухую щебень, песок, цемент и фибру и доводят смесь в последние 5 минут до выгрузки, либо
        перед выгрузкой вводят фибру в готовый бетон. Во вращающийся барабан её дают 3–4 порциями с паузами 1–1,5
        минуты.
    quantities:
      production.wait:
        title:
          en: Time from finishing a dry-loaded mix to its discharge
          ru: Время от приготовления смеси из сухой загрузки до выгрузки
        symbol: t_d
        unit: min
        sign: nonnegative
        plausible: [0, 120]
      production.portions:
        title: {en: Portions in which the fibre is loaded, ru: Число приёмов загрузки фибры}
        symbol: n_p
        type: integer
        sign: positive
        plausible: [1, 30]
      production.pause:
        title: {en: Time between portions of fibre, ru: Промежуток между порциями фибры}
        symbol: t_p
        unit: min
        sign: positive
        plausible: [0.1, 15]
    checks:
      production.truck_discharge:
        title: {en: Time to discharge, ru: Время до выгрузки}
        kind: requirement
        when: given(production.wait)
        require: production.wait <= 5 min
      production.truck_portions:
        title: {en: Portions of fibre, ru: Приёмы загрузки фибры}
        kind: requirement
        when: given(production.portions)
        require: 3 <= production.portions <= 4
      production.truck_pause:
        title: {en: Pause between portions, ru: Пауза между порциями}
        kind: requirement
        when: given(production.pause)
        require: 1 min <= production.pause <= 1.5 min
    examples:
      - {given: {production.wait: 5 min}, checks: {production.truck_discharge: pass}, how: on the limit}
