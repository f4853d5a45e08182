# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Scope and general rules, ru: Область применения и общие указания}
clauses:
  - clause: "1"
    title: {en: Scope, ru: Область применения}
    summary:
      en: Covers the design of new and rebuilt steel-fibre concrete structures and the making of their mixes, precast or cast in place. It is used together with the general building norms.
      ru: Документ охватывает проектирование новых и реконструируемых конструкций из сталефибробетона и выпуск смесей, сборных и монолитных изделий. Он действует вместе с общими строительными нормами.
  - clause: "2"
    title: {en: References, ru: Ссылки на документы}
    summary:
      en: Lists the documents relied on, chiefly СНиП 52-01-2003, СП 52-101, СП 52-102, СП 52-104 and the standards for concrete, its ingredients and its tests.
      ru: Перечень использованных документов, прежде всего СНиП 52-01-2003, СП 52-101, СП 52-102, СП 52-104 и стандартов на бетон, его составляющие и испытания.
  - clause: "3"
    title: {en: Definitions, ru: Определения}
    summary:
      en: Terms are in appendix А and symbols in appendix Б. Other symbols follow the reinforced concrete norms.
      ru: Термины собраны в приложении А, обозначения в приложении Б. Прочие обозначения те же, что в нормах по железобетону.
  - clause: "4.1.1"
    title: {en: What steel-fibre concrete is, ru: Что такое сталефибробетон}
    summary:
      en: A heavy or fine-grained matrix with steel fibres spread evenly through it, held by bond and by their shape.
      ru: Тяжёлая или мелкозернистая матрица, в которой равномерно рассеяны стальные фибры; их удерживают сцепление и форма.
  - clause: "4.1.2"
    title: {en: Fibres alone or with bars, ru: Фибровое и комбинированное армирование}
    quantities:
      section.combined:
        title: {en: Bars or tendons work together with the fibres, ru: Армирование комбинированное}
        type: bool
        value: A_s > 0 or A_sc > 0 or section.prestressed
      section.prestressed:
        title: {en: The member has tendons, ru: В элементе есть напрягаемая арматура}
        type: bool
        value: A_sp > 0 or A_spc > 0
        valid:
          - require: prestressed or not given(sigma_sp)
            say: {en: "A prestress is given but no tendons. Give A_sp or A_spc.", ru: "Задано предварительное напряжение, но нет напрягаемой арматуры. Задайте A_sp или A_spc."}
    examples:
      - {given: {A_s: 0}, expect: {section.combined: false, section.prestressed: false}, how: "any steel makes the reinforcement combined"}
      - {given: {A_s: 0.5}, expect: {section.combined: true, section.prestressed: false}, how: "any steel makes the reinforcement combined"}
      - {given: {A_sc: 0.5}, expect: {section.combined: true, section.prestressed: false}, how: "any steel makes the reinforcement combined"}
      - {given: {A_sp: 0.5}, expect: {section.combined: true, section.prestressed: true}, how: "any steel makes the reinforcement combined"}
      - {given: {A_spc: 0.5}, expect: {section.combined: true, section.prestressed: true}, how: "any steel makes the reinforcement combined"}
      - {given: {sigma_sp: 700}, ask: [section.prestressed], refused: "no tendons"}
  - clause: "4.1.3"
    title: {en: Reliability, ru: Надёжность}
    summary:
      en: Calculation, materials, sizes and detailing together must guard against every limit state, with making, use and the environment in mind.
      ru: От всех предельных состояний защищают вместе расчёт, материалы, размеры и конструирование, с оглядкой на изготовление, эксплуатацию и экологию.
  - clause: "4.1.4"
    title: {en: Aggressive media, ru: Агрессивные среды}
    summary:
      en: In a medium that attacks concrete, the corrosion rules of СНиП 2.03.11 and СП 52-104 must also be met.
      ru: В среде, агрессивной к бетону, нужно также выполнить правила защиты от коррозии СНиП 2.03.11 и СП 52-104.
    confirm: given(environment) and environment == 'liquid'
  - clause: "4.1.5"
    title: {en: Economy, ru: Целесообразность}
    summary:
      en: A solution is chosen for its cost in material, labour and energy and for its life between repairs.
      ru: Решение выбирают по затратам материала, труда и энергии и по сроку службы между ремонтами.
  - clause: "4.1.6"
    title: {en: Where fibres pay, ru: Где фибра выгодна}
    summary:
      en: Fibres suit members that gain from resistance to cracking, impact, wear and frost, from thin walls without secondary bars, or from mechanised forming.
      ru: Фибра уместна там, где важны стойкость к трещинам, удару, износу и морозу, тонкие стенки без второстепенной арматуры или механизированное формование.
  - clause: "4.1.7"
    title: {en: Choice of shape, ru: Выбор формы}
    summary:
      en: Shapes and sizes should use the material fully and be easy to make, carry and erect.
      ru: Форма и размеры должны полно использовать материал и быть удобны для изготовления, перевозки и монтажа.
  - clause: "4.1.8"
    title: {en: Ways of making, ru: Способы изготовления}
    summary:
      en: The mix may come from a plant or a site mixer, and be vibrated, vacuumed, rolled, pressed, sprayed or spun.
      ru: Смесь готовят на заводе или на площадке; её вибрируют, вакуумируют, укатывают, прессуют, набрызгивают или центрифугируют.
  - clause: "4.1.9"
    title: {en: General norms still apply, ru: Действие общих норм}
    summary:
      en: The design rules of СНиП 52-01, СНиП 2.03.11 and СП 52-104 remain in force.
      ru: Расчётные правила СНиП 52-01, СНиП 2.03.11 и СП 52-104 остаются в силе.
  - clause: "4.1.10"
    title: {en: Where fibres alone may be used, ru: Где допустимо одно фибровое армирование}
    summary:
      en: Fibres without bars suit impact, bearing, wear, and compression with the force inside the section. In bending or at a larger eccentricity they are for members whose failure endangers neither people nor equipment.
      ru: Фибра без стержней годится при ударе, смятии, истирании и при сжатии силой внутри сечения. При изгибе и большем эксцентриситете она допустима, только если разрушение не грозит людям и оборудованию.
    confirm: not section.combined and given(M) and abs(M) > if(given(N), max(N, 0) * h / 2, 0)
  - clause: "4.1.11"
    title: {en: Torsion needs bars, ru: Кручение требует стержней}
    summary:
      en: A member under torsion should have bars as well as fibres.
      ru: В элементе, работающем на кручение, кроме фибры должны быть стержни.
    encoded_in: [scope.torsion]
  - clause: "4.1.12"
    title: {en: Basis of the calculation, ru: Основа расчёта}
    summary:
      en: Limit states are checked as for reinforced concrete and ferrocement, with the properties of fibre concrete and the ordinary classes for its matrix.
      ru: Предельные состояния проверяют как для железобетона и армоцемента, подставляя свойства сталефибробетона; классы матрицы обычные.
  - clause: "4.1.13"
    title: {en: Shells and folded plates, ru: Оболочки и складки}
    summary:
      en: Forces in shells and folded plates are found by treating them as thin-walled spatial structures.
      ru: Усилия в оболочках и складках находят как в тонкостенных пространственных системах.
    confirm: given(section.folded) and section.folded
  - clause: "4.1.14"
    title: {en: Prestressed members, ru: Преднапряжённые элементы}
    summary:
      en: A prestressed member must also meet СНиП 52-01, СП 52-102 and СП 52-104.
      ru: Преднапряжённый элемент должен отвечать также СНиП 52-01, СП 52-102 и СП 52-104.
    confirm: section.prestressed
  - clause: "4.1.15"
    title: {en: Density, ru: Плотность}
    quantities:
      rho_fb:
        title: {en: Density of the fibre concrete for calculation, ru: Расчётная плотность сталефибробетона}
        symbol: ρ_{fb}
        unit: kg/m^3
        sign: positive
        plausible: [1500, 3500]
        cases:
          - {when: concrete_kind == 'fine_A', value: 2400 kg/m^3}
          - {value: 2500 kg/m^3}
    examples:
      - {given: {concrete_kind: heavy}, expect: {rho_fb: 2500 kg/m^3}, how: "read from the clause"}
      - {given: {concrete_kind: fine_A}, expect: {rho_fb: 2400 kg/m^3}, how: "read from the clause"}
  - clause: "4.1.16"
    title: {en: Fibre content is calculated, ru: Расход фибры назначают расчётом}
    summary:
      en: The fibre content follows from the properties that the member's use calls for.
      ru: Содержание фибры выводят из свойств, которых требует назначение элемента.
  - clause: "4.1.17"
    title: {en: What the drawings state, ru: Что указывают в чертежах}
    summary:
      en: Drawings name the fibre and its dose, and where it matters the method of making.
      ru: В чертежах называют марку и расход фибры, а где это важно, и приёмы изготовления.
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
      - {given: {handling.stage: transport}, expect: {handling.k_dyn: 1.6}, how: "read from the clause"}
      - {given: {handling.stage: lifting}, expect: {handling.k_dyn: 1.4}, how: "read from the clause"}
      - {given: {handling.k_dyn: 1.25}, checks: {handling.least_factor: pass}}
      - {given: {handling.k_dyn: 1.24}, checks: {handling.least_factor: fail}}
      - {from: slab, checks: {handling.least_factor: skipped}}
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
            refuse: {en: "Eccentric compression needs a positive N; a negative N is tension.", ru: "Для внецентренного сжатия N должна быть положительной; отрицательная N означает растяжение."}
          - {when: given(M), value: M / N}
          - {value: 0}
      compression.e_0:
        title: {en: Initial eccentricity, ru: Начальный эксцентриситет}
        symbol: e_0
        unit: mm
        cases:
          - {when: determinate, label: {en: statically determinate, ru: статически определимая конструкция}, value: e_static + e_a}
          - {label: {en: statically indeterminate, ru: статически неопределимая конструкция}, value: "max(e_static, e_a)"}
    examples:
      - {given: {length: 9 m, h: 400, N: 500, M: 20, determinate: true}, expect: {compression.e_0: 55 mm}, how: "20e6 / 500e3 + 9000 / 600"}
      - {given: {length: 3 m, h: 400, N: 500, M: 2, determinate: false}, expect: {compression.e_0: 13.3333 mm}, how: "400 / 30"}
      - {given: {length: 3 m, h: 200, N: 0.5, M: 0.02, determinate: false}, expect: {compression.e_0: 40 mm}, how: "0.02e6 / 500"}
      - {given: {length: 9 m, h: 400, N: 500, M: 20}, expect: {compression.e_0: 55 mm}, how: "determinate unless said otherwise"}
      - {given: {length: 3 m, h: 200, N: 500}, expect: {compression.e_0: 10 mm}, how: "read from the clause"}
      - {given: {N: 0, M: 5}, ask: [compression.e_static], refused: "positive N"}
  - clause: "4.2.7"
    title: {en: Categories of crack resistance, ru: Категории трещиностойкости}
    summary:
      en: Category 1 allows no cracks. Category 2 allows them up to a short-term and a long-term width.
      ru: В первой категории трещины недопустимы. Во второй ограничена ширина их непродолжительного и продолжительного раскрытия.
    encoded_in: [cracks.category]
  - clause: "4.2.8"
    title: {en: Category and limits of crack width, ru: Категория и предельная ширина трещин}
    quantities:
      cracks.bare_face:
        title: {en: A face that the service loads stretch has no bars, ru: "У грани, растянутой нормативной нагрузкой, нет стержней"}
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
          - when: not section.combined
            value: "'fibres'"
          - when: (section.prestressed and rebar_p in ['A1000', 'Bp1500']) or (A_s + A_sc > 0 and rebar in ['A1000', 'Bp1500'])
            value: "'highest'"
          - when: (section.prestressed and rebar_p == 'K1500') or (A_s + A_sc > 0 and rebar == 'K1500')
            value: "'highest'"
            reading: {status: assumed, why: {en: K1500 heads two columns; the stricter is taken., ru: К1500 назван в двух столбцах; принят более строгий.}}
          - when: section.prestressed or not steel.mild
            value: "'high'"
          - when: bare_face
            value: "'fibres'"
            reading:
              status: assumed
              why:
                en: The table speaks of whole members. Where only fibres cross the cracks of a face, their stricter column is taken for the member.
                ru: Таблица относится к элементу в целом. Если трещины одной из граней пересекает только фибра, для элемента принят её более строгий столбец.
          - when: rebar == 'A500'
            value: "'mild'"
            reading: {status: assumed, why: {en: The table omits A500; it is taken with A400 and B500., ru: В таблице нет А500; он отнесён к столбцу А400 и В500.}}
          - value: "'mild'"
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
          en: humidity of {humidity} contradicts environment = {environment}. Table 4.1 has dry up to 60 %, and wet above 75 %. Correct one of them.
          ru: humidity {humidity} противоречит environment = {environment}. По таблице 4.1 dry — до 60 %, wet — выше 75 %. Исправьте одно из них.
        reading:
          status: assumed
          why:
            en: The humidity is that of the warmest month and not the table's, so only one that lies beyond the next row is refused.
            ru: Влажность задаётся для наиболее тёплого месяца, а не как в таблице, поэтому отказ даётся лишь за пределами соседней строки.
      scope.humid_room:
        title: {en: The air is no wetter than the service conditions allow, ru: "Воздух не влажнее, чем допускают условия эксплуатации"}
        kind: recommendation
        when: given(humidity) and given(environment) and environment in ['dry', 'sheltered']
        require: humidity <= if(environment == 'dry', 60 %, 75 %)
        say:
          en: A humidity of {humidity} belongs to a wetter row of table 4.1 than {environment}, with narrower cracks allowed.
          ru: Влажность {humidity} относится к более влажной строке таблицы 4.1, чем {environment}, с меньшей допустимой шириной трещин.
    examples:
      - given: {environment: dry}
        expect: {cracks.steel_group: fibres, cracks.category: 2, cracks.a_short_ult: 0.15 mm, cracks.a_long_ult: 0.1 mm}
        how: "table 4.1"
      - given: {environment: liquid}
        expect: {cracks.steel_group: fibres, cracks.category: 1, cracks.a_short_ult: 0 mm, cracks.a_long_ult: 0 mm}
        how: "table 4.1"
      - given: {environment: liquid, rebar: A400, A_s: 300}
        expect: {cracks.steel_group: mild, cracks.category: 2, cracks.a_short_ult: 0.05 mm, cracks.a_long_ult: 0.03 mm}
        how: "table 4.1"
      - given: {environment: wet, rebar: A500, A_sc: 300}
        expect: {cracks.steel_group: mild, cracks.category: 2, cracks.a_short_ult: 0.1 mm, cracks.a_long_ult: 0.05 mm}
        how: "table 4.1"
      - given: {environment: sheltered, rebar: A600, A_s: 300}
        expect: {cracks.steel_group: high, cracks.category: 2, cracks.a_short_ult: 0.07 mm, cracks.a_long_ult: 0.05 mm}
        how: "table 4.1"
      - given: {environment: wet, rebar_p: A800, A_sp: 300, rebar: A400, A_s: 100}
        expect: {cracks.steel_group: high, cracks.category: 1, cracks.a_short_ult: 0 mm, cracks.a_long_ult: 0 mm}
        how: "table 4.1"
      - given: {environment: dry, rebar_p: K1400, A_sp: 300}
        expect: {cracks.steel_group: high, cracks.category: 2, cracks.a_short_ult: 0.15 mm, cracks.a_long_ult: 0.1 mm}
        how: "table 4.1"
      - given: {environment: dry, rebar_p: A1000, A_sp: 300}
        expect: {cracks.steel_group: highest, cracks.category: 2, cracks.a_short_ult: 0.05 mm, cracks.a_long_ult: 0.03 mm}
        how: "table 4.1"
      - given: {environment: dry, rebar: Bp1500, A_s: 0.2, A_sc: 0.2}
        expect: {cracks.steel_group: highest, cracks.category: 2, cracks.a_short_ult: 0.05 mm, cracks.a_long_ult: 0.03 mm}
        how: "table 4.1"
      - given: {environment: sheltered, rebar_p: K1500, A_sp: 300}
        expect: {cracks.steel_group: highest, cracks.category: 1, cracks.a_short_ult: 0 mm, cracks.a_long_ult: 0 mm}
        how: "table 4.1"
      - given: {environment: dry, rebar: K1500, A_s: 0.2, A_sc: 0.2}
        expect: {cracks.steel_group: highest, cracks.category: 2, cracks.a_short_ult: 0.05 mm, cracks.a_long_ult: 0.03 mm}
        how: "table 4.1"
      - from: service_beam
        given: {A_s: 0}
        expect: {cracks.steel_group: fibres, cracks.a_short_ult: 0.15 mm, cracks.a_long_ult: 0.1 mm}
        how: "bars at the compressed face only"
      - from: service_beam
        given: {A_sc: 0, M_ser: -20 kN*m, M_long: -10 kN*m, environment: liquid}
        expect: {cracks.steel_group: fibres, cracks.category: 1}
        how: "the moment stretches the face without bars"
      - {from: service_beam, given: {A_sc: 0}, expect: {cracks.steel_group: mild}, how: "the face without bars is compressed"}
      - {from: service_beam, given: {A_sc: 0, N_ser: -400 kN, M_ser: 10 kN*m, M_long: 4 kN*m}, expect: {cracks.steel_group: fibres}, how: "over N_crc the top cracks too"}
      - {from: service_beam, given: {N_ser: -400 kN, M_ser: 10 kN*m, M_long: 4 kN*m}, expect: {cracks.steel_group: mild}, how: "both faces have bars"}
      - {from: service_beam, given: {A_sc: 0, a: 250 mm, N_ser: -400 kN, M_ser: -10 kN*m, M_long: -4 kN*m}, expect: {cracks.steel_group: mild}, how: "a central layer serves both faces"}
      - {from: service_beam, given: {A_sc: 0, a: 250 mm, N_ser: -400 kN, M_ser: 10 kN*m, M_long: 4 kN*m}, expect: {cracks.steel_group: mild}, how: "a central layer serves both faces"}
      - {from: service_beam, given: {A_s: 0, rebar: A600, environment: wet}, expect: {cracks.category: 1}, how: "the column of strong bars is never the laxer one"}
      - {from: service_pipe, given: {M_ser: -380 kN*m, M_long: -250 kN*m}, expect: {cracks.steel_group: mild}, how: "the bars of a ring lie all round"}
      - {given: {environment: dry, humidity: 60 %}, checks: {scope.humidity: pass, scope.humid_room: pass}}
      - {given: {environment: dry, humidity: 60.2 %}, checks: {scope.humid_room: fail}}
      - {given: {environment: dry, humidity: 75 %}, checks: {scope.humidity: pass}}
      - {given: {environment: dry, humidity: 75.2 %}, checks: {scope.humidity: refused}}
      - {given: {environment: sheltered, humidity: 75 %}, checks: {scope.humidity: skipped, scope.humid_room: pass}}
      - {given: {environment: sheltered, humidity: 75.2 %}, checks: {scope.humid_room: fail}}
      - {given: {environment: wet, humidity: 40 %}, checks: {scope.humidity: pass, scope.humid_room: skipped}}
      - {given: {environment: wet, humidity: 39.8 %}, checks: {scope.humidity: refused}}
      - {given: {environment: liquid, cracks.steel_group: fibres}, ask: [cracks.category], warns: [cracks.category]}
      - {given: {environment: liquid, cracks.steel_group: mild}, ask: [cracks.category], warns: []}
