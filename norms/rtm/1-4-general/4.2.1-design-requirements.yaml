# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: Basic design requirements, ru: Основные расчётные требования}

clauses:
  - clause: "4.2.1"
    title: {en: Two groups of limit states, ru: Две группы предельных состояний}
    summary:
      en: Strength is checked by limit forces; fitness for service by crack width and deformation.
      ru: Прочность проверяют по предельным усилиям, пригодность к эксплуатации по раскрытию трещин и деформациям.

  - clause: "4.2.2"
    title: {en: Every stage is checked, ru: Расчёт всех стадий}
    summary:
      en: Making, transport, erection and service are each checked, with a static scheme true to that stage.
      ru: Проверяют изготовление, перевозку, возведение и эксплуатацию, каждую стадию со своей расчётной схемой.
    confirm: section.prestressed or (given(detailing.precast) and detailing.precast)

  - clause: "4.2.3"
    title: {en: Non-linear behaviour, ru: Нелинейная работа}
    summary:
      en: Analysis should as a rule allow for cracks, inelastic strain and second-order effects.
      ru: В расчёте, как правило, учитывают трещины, неупругие деформации и геометрическую нелинейность.

  - clause: "4.2.4"
    title: {en: Loads and partial factors, ru: Нагрузки и коэффициенты надёжности}
    summary:
      en: Loads, their combinations and factors, the importance factor included, come from СНиП 2.01.07.
      ru: Нагрузки, их сочетания и коэффициенты, в том числе по ответственности, берут из СНиП 2.01.07.

  - clause: "4.2.5"
    title: {en: Dynamic factor in handling, ru: Коэффициент динамичности при перевозке и монтаже}
    quantities:
      handling.stage:
        title: {en: Stage of handling a precast member, ru: Стадия работы сборного элемента}
        choices:
          transport: {title: {en: transport, ru: перевозка}}
          lifting: {title: {en: lifting and erection, ru: подъём и монтаж}}
      handling.k_dyn:
        title: {en: Dynamic factor on the member's weight, ru: Коэффициент динамичности к весу элемента}
        symbol: k_d
        cases:
          - {when: stage == 'transport', value: 1.6}
          - {value: 1.4}
    checks:
      handling.least_factor:
        title: {en: Least dynamic factor, ru: Наименьший коэффициент динамичности}
        kind: requirement
        when: given(k_dyn)
        require: k_dyn >= 1.25
    examples:
      - {given: {handling.stage: transport}, expect: {handling.k_dyn: 1.6}, how: read from the clause}

  - clause: "4.2.6"
    title: {en: Accidental eccentricity, ru: Случайный эксцентриситет}
    quantities:
      compression.e_a:
        title: {en: Accidental eccentricity, ru: Случайный эксцентриситет}
        symbol: e_a
        unit: mm
        value: max(length / 600, h / 30, 10 mm)
      compression.e_static:
        title: {en: Eccentricity from the analysis, ru: Эксцентриситет из статического расчёта}
        symbol: e_{st}
        unit: mm
        cases:
          - when: N <= 0
            refuse:
              en: Eccentric compression needs a positive N; a negative N is tension.
              ru: Для внецентренного сжатия N должна быть положительной; отрицательная N означает растяжение.
          - {when: given(M), value: M / N}
          - {value: 0}
      compression.e_0:
        title: {en: Initial eccentricity, ru: Начальный эксцентриситет}
        symbol: e_0
        unit: mm
        cases:
          - when: determinate
            label: {en: statically determinate, ru: статически определимая конструкция}
            value: e_static + e_a
          - label: {en: statically indeterminate, ru: статически неопределимая конструкция}
            value: max(e_static, e_a)
    examples:
      - given: {length: 9 m, h: 400, N: 500, M: 20, determinate: true}
        expect: {compression.e_0: 55 mm}
        how: 20e6 / 500e3 + 9000 / 600

  - clause: "4.2.7"
    title: {en: Categories of crack resistance, ru: Категории трещиностойкости}
    summary:
      en: Category 1 allows no cracks. Category 2 allows them up to a short-term and a long-term width.
      ru: В первой категории трещины недопустимы. Во второй ограничена ширина их непродолжительного и продолжительного
        раскрытия.
    encoded_in: [cracks.category]

  - clause: "4.2.8"
    title: {en: Category and limits of crack width, ru: Категория и предельная ширина трещин}
    quantities:
      cracks.bare_face:
        title:
          en: A face that the service loads stretch has no bars
          ru: У грани, растянутой нормативной нагрузкой, нет стержней
        type: bool
        cases:
          - {when: not loaded or all_bars, value: "false"}
          - {when: steel.A_t == 0, value: "true"}
          - {value: "steel.A_t with (A_s = A_sc, A_sc = A_s, a_c = a) == 0 and top_formed"}
      cracks.steel_group:
        title: {en: Reinforcement (column of table 4.1), ru: Армирование (столбец таблицы 4.1)}
        choices:
          fibres: {title: {en: fibres alone, ru: только фибра}}
          mild: {title: {en: bars A240 to B500, ru: стержни от А240 до В500}}
          high: {title: {en: "A600, A800, Bp1200 to Bp1400, K1400", ru: "А600, А800, Вр1200–Вр1400, К1400"}}
          highest: {title: {en: "A1000, Bp1500, K1500", ru: "А1000, Вр1500, К1500"}}
        cases:
          - {when: not section.combined, value: "'fibres'"}
          - when:
              (section.prestressed and rebar_p in ['A1000', 'Bp1500'])
              or (A_s + A_sc > 0 and rebar in ['A1000', 'Bp1500'])
            value: "'highest'"
          - when: (section.prestressed and rebar_p == 'K1500') or (A_s + A_sc > 0 and rebar == 'K1500')
            value: "'highest'"
            reading:
              status: assumed
              why:
                en: K1500 heads two columns; the stricter is taken.
                ru: К1500 назван в двух столбцах; принят более строгий.
          - {when: section.prestressed or not steel.mild, value: "'high'"}
          - when: bare_face
            value: "'fibres'"
            reading:
              status: assumed
              why:
                en: The table speaks of whole members. Where only fibres cross the cracks of a face, their stricter
                  column is taken for the member.
                ru: Таблица относится к элементу в целом. Если трещины одной из граней пересекает только фибра, для
                  элемента принят её более строгий столбец.
          - when: rebar == 'A500'
            value: "'mild'"
            reading:
              status: assumed
              why:
                en: The table omits A500; it is taken with A400 and B500.
                ru: В таблице нет А500; он отнесён к столбцу А400 и В500.
          - {value: "'mild'"}
      cracks.category:
        title: {en: Category of crack resistance, ru: Категория требований к трещиностойкости}
        symbol: K_{crc}
        type: integer
        value: table_4_1(environment, steel_group)
        warn:
          - when: not given(category) and environment == 'liquid' and steel_group == 'fibres'
            say:
              en: In these conditions table 4.1 admits fibres alone only on special justification.
              ru: В этих условиях таблица 4.1 допускает одно фибровое армирование лишь при специальном обосновании.
      cracks.a_short_ult:
        title: {en: Limit of short-term crack width, ru: Предельная ширина непродолжительного раскрытия}
        symbol: a_{crc1}
        unit: mm
        cases:
          - {when: category == 1, label: {en: no cracks allowed, ru: трещины не допускаются}, value: 0}
          - {value: "table_4_1_short(environment, steel_group)"}
      cracks.a_long_ult:
        title: {en: Limit of long-term crack width, ru: Предельная ширина продолжительного раскрытия}
        symbol: a_{crc2}
        unit: mm
        cases:
          - {when: category == 1, label: {en: no cracks allowed, ru: трещины не допускаются}, value: 0}
          - {value: "table_4_1_long(environment, steel_group)"}
    checks:
      scope.humidity:
        title: {en: The humidity agrees with the service conditions, ru: Влажность согласуется с условиями эксплуатации}
        kind: scope
        when: given(humidity) and given(environment) and environment in ['dry', 'wet']
        require: if(environment == 'dry', humidity <= 75 %, humidity >= 40 %)
        say:
          en: humidity of {humidity} contradicts environment = {environment}. Table 4.1 has dry up to 60 %, and wet
            above 75 %. Correct one of them.
          ru: humidity {humidity} противоречит environment = {environment}. По таблице 4.1 dry — до 60 %, wet — выше 75
            %. Исправьте одно из них.
        reading:
          status: assumed
          why:
            en: The humidity is that of the warmest month and not the table's, so only one that lies beyond the next row
              is refused.
            ru: Влажность задаётся для наиболее тёплого месяца, а не как в таблице, поэтому отказ даётся лишь за
              пределами соседней строки.
      scope.humid_room:
        title:
          en: The air is no wetter than the service conditions allow
          ru: Воздух не влажнее, чем допускают условия эксплуатации
        kind: recommendation
        when: given(humidity) and given(environment) and environment in ['dry', 'sheltered']
        require: humidity <= if(environment == 'dry', 60 %, 75 %)
        say:
          en: A humidity of {humidity} belongs to a wetter row of table 4.1 than {environment}, with narrower cracks
            allowed.
          ru: Влажность {humidity} относится к более влажной строке таблицы 4.1, чем {environment}, с меньшей допустимой
            шириной трещин.
    examples:
      - given: {environment: dry}
        expect: {cracks.steel_group: fibres, cracks.category: 2, cracks.a_short_ult: 0.15 mm, cracks.a_long_ult: 0.1 mm}
        how: table 4.1
