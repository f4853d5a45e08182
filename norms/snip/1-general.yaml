# yaml-language-server: $schema=../../schemas/norm.schema.json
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
      - {from: sheet, given: {temperature: 50.4 degC}, checks: {scope.temperature: refused}}
      - {from: sheet, given: {temperature: -70 degC}, checks: {scope.temperature: pass}}
      - {from: sheet, given: {temperature: -70.5 degC}, checks: {scope.temperature: refused}}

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
      - from: sheet
        given: {A_s: 20 mm^2, A_sc: 20 mm^2, A_sp: 20 mm^2, A_spc: 20 mm^2}
        expect: {has_bars: true, prestressed: true}
        how: bars and tendons at both faces
      - from: i_beam
        given: {mu_s_fc: 0.4 %, mu_s_ft: 0.4 %}
        expect: {has_bars: true}
        how: bars spread in the flanges
      - {from: sheet, given: {mu_s: 0.4 %, mu_sc: 0.4 %}, expect: {has_bars: true}, how: bars given by their ratio}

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
      - {given: {detailing.groove_width: 10.05 mm}, checks: {detailing.grooves_width: fail}}
      - {given: {detailing.groove_depth: 5 mm}, checks: {detailing.grooves_depth: pass}}
      - {given: {detailing.groove_depth: 5.025 mm}, checks: {detailing.grooves_depth: fail}}
      - {given: {detailing.groove_pitch: 100 mm}, checks: {detailing.grooves_pitch: pass}}
      - {given: {detailing.groove_pitch: 100.5 mm}, checks: {detailing.grooves_pitch: fail}}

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

  - clause: "1.10"
    title: {en: Two groups of limit states, ru: Две группы предельных состояний}
    summary:
      en: Capacity and serviceability are checked as in СНиП 2.03.01-84, with allowance for dispersed reinforcement,
        thin walls and small cover.
      ru: Несущую способность и пригодность проверяют по СНиП 2.03.01-84 с учётом дисперсного армирования, тонких стенок
        и малого защитного слоя.

  - clause: "1.11"
    title: {en: Load combinations, ru: Сочетания нагрузок}
    summary:
      en: Every adverse combination is checked, with its duration, for manufacture, transport, erection and service.
      ru: Проверяют все невыгодные сочетания с учётом их длительности при изготовлении, перевозке, возведении и
        эксплуатации.
    confirm: "true"

  - clause: "1.12"
    title: {en: Loads, ru: Нагрузки}
    summary:
      en: Loads, their factors and their division by duration come from СНиП II-6-74 and СНиП 2.03.01-84; those for
        cracking follow 1.13.
      ru: Нагрузки, коэффициенты к ним и деление по длительности берут из СНиП II-6-74 и СНиП 2.03.01-84, для трещин —
        по п. 1.13.
    checks:
      scope.service_loads:
        title: {en: The design loads cover the service loads, ru: Расчётные нагрузки не меньше нормативных}
        kind: recommendation
        when: (given(M) and cracks.service_bent) or (given(N) and given(N_ser) and axial.counts_ser)
        require:
          (not (given(M) and cracks.service_bent) or M * sign(M_ser) >= abs(M_ser))
          and (not (given(N) and given(N_ser) and axial.counts_ser) or N * sign(N_ser) >= abs(N_ser))
        say:
          en: A service load exceeds its design load or opposes it. Strength is checked only for the design loads.
          ru: Нормативное усилие больше расчётного или противоположно ему. Прочность проверена только на расчётные.
    examples:
      - {from: wall, given: {M_ser: 0.6 kN*m, N_ser: 40 kN}, checks: {scope.service_loads: pass}}
      - {from: wall, given: {M_ser: 0.61 kN*m}, checks: {scope.service_loads: fail}}
      - {from: wall, given: {M_ser: -0.1 kN*m}, checks: {scope.service_loads: fail}}
      - {from: wall, given: {N_ser: -10 kN}, checks: {scope.service_loads: fail}}
      - {from: wall, given: {N: 0 kN, N_ser: 1 kN}, checks: {scope.service_loads: skipped}}
      - {from: wall, given: {M: -0.6 kN*m, M_ser: -0.61 kN*m}, checks: {scope.service_loads: fail}}
      - {from: wall, given: {N: -20 kN, N_ser: -21 kN}, checks: {scope.service_loads: fail}}
      - {from: wall, given: {M_ser: 0.5 kN*m, N: 0 kN, N_ser: 1 kN}, checks: {scope.service_loads: pass}}
      - {from: sheet, given: {M_ser: 0.4 kN*m, N_ser: 10 kN}, checks: {scope.service_loads: pass}}
      - {from: sheet, given: {N_ser: 10 kN}, checks: {scope.service_loads: skipped}}

  - clause: "1.13"
    title: {en: Categories of crack resistance, ru: Категории трещиностойкости}
    summary:
      en: Category 1 allows no cracks under design loads. Category 2 limits their short- and long-term width under
        service loads. Where a crack could be a disaster, special loads count for cracking too (table 2, note 2).
      ru: В 1-й категории трещины при расчётных нагрузках не допускаются. Во 2-й ограничена ширина их раскрытия при
        нормативных. Если трещина грозит катастрофой, учитывают и особые нагрузки (табл. 2, примеч. 2).
    confirm: given(environment) and environment == 'liquid'
    quantities:
      environment:
        title: {en: Service conditions (row of table 1), ru: Условия работы (строка таблицы 1)}
        choices:
          liquid: {title: {en: holds liquid or gas under pressure, ru: под давлением жидкости или газа}, aliases: ["1"]}
          wet:
            title:
              en: open to rain, or heated rooms at over 75 % humidity
              ru: под осадками или в отапливаемом помещении с влажностью выше 75 %
            aliases: ["2"]
          sheltered:
            title: {en: heated rooms at 60 to 75 %, ru: в отапливаемом помещении с влажностью 60–75 %}
            aliases: ["3"]
          dry:
            title:
              en: heated rooms at up to 60 %, no condensation
              ru: в отапливаемом помещении с влажностью до 60 %, без конденсата
            aliases: ["4"]
      galvanised:
        title: {en: Meshes and wire carry 30 µm of zinc, ru: Сетки и проволока оцинкованы слоем 30 мкм}
        type: bool
        default: "false"
      has_wire:
        title: {en: The member has high-strength wire or strand, ru: В элементе есть высокопрочная проволока или канаты}
        type: bool
        value: (has_bars and steel == 'wire') or (prestressed and steel_p == 'wire')
      d_wire_s:
        title:
          en: Thinnest wire of the ordinary reinforcement
          ru: Наименьший диаметр проволоки ненапрягаемой арматуры
        symbol: d_{w,s}
        unit: mm
        value:
          min(if(given(d_s2), d_s2, if(given(d_s), d_s, d_bar)), if(given(d_sc2), d_sc2, if(given(d_sc), d_sc, d_bar)))
          / if(rebar == 'K-7', 3, if(rebar == 'K-19', 5, 1))
      d_wire_p:
        title: {en: Thinnest wire of the tendons, ru: Наименьший диаметр проволоки напрягаемой арматуры}
        symbol: d_{w,p}
        unit: mm
        value: d_p_least / if(rebar_p == 'K-7', 3, if(rebar_p == 'K-19', 5, 1))
      d_wire:
        title:
          en: Diameter of the high-strength wire, or of one wire of a strand
          ru: Диаметр высокопрочной проволоки или одной проволоки каната
        symbol: d
        unit: mm
        cases:
          - {when: not (prestressed and steel_p == 'wire'), value: d_wire_s}
          - {when: A_s + A_sc > 0 and steel == 'wire', value: "min(d_wire_s, d_wire_p)"}
          - {value: d_wire_p}
        reading:
          status: assumed
          why:
            en: The thinnest wire decides. That of a strand is taken as a third of a К-7 or a fifth of a К-19.
            ru: Решает самая тонкая проволока. Её диаметр принят равным трети диаметра каната К-7 или пятой части К-19.
      cracks.reinforcement:
        title: {en: Reinforcement (column of table 1), ru: Армирование (графа таблицы 1)}
        choices: [mild, galvanised, mesh, hard, brittle]
        cases:
          - {when: not has_bars and not prestressed, label: {en: meshes alone, ru: только сетки}, value: "'mesh'"}
          - when: (has_bars and rebar == 'A1000') or (prestressed and rebar_p == 'A1000')
            label: {en: bars of class Ат-VI, ru: стержни класса Ат-VI}
            value: "'brittle'"
          - when: has_wire and not galvanised and d_wire < 4 mm
            label: {en: high-strength wire under 4 mm, ru: высокопрочная проволока тоньше 4 мм}
            value: "'brittle'"
          - when: (has_wire and not galvanised) or (has_bars and steel == 'hard') or (prestressed and steel_p == 'hard')
            label:
              en: А-IV, А-V or thicker high-strength wire
              ru: А-IV, А-V или более толстая высокопрочная проволока
            value: "'hard'"
          - when: (has_bars and rebar == 'A-IIIv') or (prestressed and rebar_p == 'A-IIIv')
            value: "'hard'"
            reading:
              status: assumed
              why:
                en: Table 1 does not name А-IIIв. It is put with the next stronger class, А-IV.
                ru: В таблице 1 нет класса А-IIIв. Он отнесён к ближайшему более прочному, А-IV.
          - when: not combined or mu_t1 <= 0.4 %
            label: {en: only meshes count at the stretched face, ru: у растянутой грани учтены только сетки}
            value: "'mesh'"
            reading:
              status: assumed
              why:
                en: Table 1 speaks of the whole member. Bars that take no part in the crack width do not earn it wider
                  limits.
                ru: Табл. 1 говорит об элементе в целом. Стержни, не учтённые в ширине трещин, не смягчают её пределов.
          - when: has_wire and not (has_bars and steel == 'mild')
            label: {en: galvanised meshes and high-strength wire, ru: оцинкованные сетки и высокопрочная проволока}
            value: "'galvanised'"
          - {label: {en: А-I to А-III or Вр-I, ru: от А-I до А-III или Вр-I}, value: "'mild'"}
      cracks.category:
        title: {en: Category of crack resistance, ru: Категория трещиностойкости}
        symbol: K
        type: integer
        value: table_1(environment, reinforcement)
        warn:
          - when: reinforcement == 'mesh' and category == 1
            say:
              en: In these conditions table 1 admits meshes without bars only on special justification.
              ru: В этих условиях таблица 1 допускает сетчатое армирование лишь при специальном обосновании.
      cracks.a_short_ult:
        title: {en: Limit on the short-term crack width, ru: Предельная ширина непродолжительного раскрытия трещин}
        symbol: a_{crc1}
        unit: mm
        value: table_1_short(environment, reinforcement)
      cracks.a_long_ult:
        title: {en: Limit on the long-term crack width, ru: Предельная ширина продолжительного раскрытия трещин}
        symbol: a_{crc2}
        unit: mm
        value: table_1_long(environment, reinforcement)
      cracks.loads:
        title: {en: Loads under which cracking is checked, ru: Нагрузки для расчёта по образованию трещин}
        choices: [design, service]
        value: table_2(category, 'formation')
    checks:
      scope.humidity:
        title: {en: The humidity agrees with the service conditions, ru: Влажность согласуется с условиями работы}
        kind: scope
        when: given(humidity) and given(environment)
        require: (environment != 'dry' or humidity <= 75 %) and (environment != 'wet' or humidity >= 40 %)
        say:
          en: humidity of {humidity} contradicts environment = {environment}. Correct one of them.
          ru: Влажность humidity = {humidity} противоречит environment = {environment}. Исправьте одно из двух.
        reading:
          status: assumed
          why:
            en: The humidity for creep is the warmest month's, so only a plain contradiction of table 1 is refused.
            ru: Для ползучести берут влажность самого тёплого месяца, поэтому отказ вызывает лишь явное противоречие
              табл. 1.
      scope.humid_room:
        title: {en: The humidity is within the row of table 1, ru: Влажность в пределах строки табл. 1}
        kind: recommendation
        when: given(humidity) and given(environment) and environment in ['dry', 'sheltered']
        require: humidity <= if(environment == 'dry', 60 %, 75 %)
        say:
          en: At a humidity of {humidity}, table 1 puts a heated room in a harsher row than environment = {environment}.
          ru: При влажности {humidity} табл. 1 относит помещение к более тяжёлым условиям, чем {environment}.
    examples:
      - from: sheet
        given: {environment: dry}
        expect: {cracks.reinforcement: mesh, cracks.category: 2, cracks.a_short_ult: 0.15 mm, cracks.a_long_ult: 0.1 mm,
                 cracks.loads: service}
        warns: []
        how: row 4, meshes alone
      - from: sheet
        given: {environment: wet}
        expect: {cracks.category: 1, cracks.loads: design}
        warns: [cracks.category]
        how: row 2, meshes alone
      - from: narrow_rib
        given: {environment: wet}
        expect: {cracks.reinforcement: mild, cracks.a_short_ult: 0.1 mm, cracks.a_long_ult: 0.05 mm}
        how: row 2, А-III
      - from: narrow_rib
        given: {environment: sheltered, rebar: A600}
        expect: {cracks.reinforcement: hard, cracks.a_short_ult: 0.07 mm}
        how: row 3, А-IV
      - from: narrow_rib
        given: {environment: dry, rebar: A1000}
        expect: {cracks.reinforcement: brittle, cracks.a_long_ult: 0.03 mm}
        how: row 4, Ат-VI
      - from: prestressed_panel
        given: {rebar_p: A1000}
        expect: {cracks.reinforcement: brittle}
        how: tendons of Ат-VI
      - from: prestressed_panel
        given: {rebar_p: A800, galvanised: true}
        expect: {cracks.reinforcement: hard}
        how: zinc does not help hard bars
      - from: prestressed_panel
        given: {A_sp: 2Ø4}
        expect: {cracks.reinforcement: hard, d_wire: 4 mm}
        how: wire of exactly 4 mm
      - from: prestressed_panel
        given: {d_wire: 3.97 mm}
        expect: {cracks.reinforcement: brittle}
        how: wire under 4 mm
      - from: prestressed_panel
        given: {environment: wet, galvanised: true, A_sp: 2Ø3}
        expect: {cracks.reinforcement: galvanised, cracks.a_short_ult: 0.12 mm}
        how: row 2, galvanised
      - {given: {rebar_p: K-7, A_sp: 51 mm^2, d_sp: 9 mm}, expect: {d_wire: 3 mm}, how: d_wire = 9 / 3}
      - {given: {rebar_p: K-19, A_sp: 129 mm^2, d_sp: 14 mm}, expect: {d_wire: 2.8 mm}, how: d_wire = 14 / 5}
      - {given: {rebar: K-19, A_s: 129 mm^2, d_s: 14 mm}, expect: {d_wire: 2.8 mm}, how: d_wire = 14 / 5}
      - {given: {rebar: Bp-II, A_s: 2Ø5}, expect: {d_wire: 5 mm}, how: a single wire}
      - {from: narrow_rib, given: {rebar: A-IIIv}, expect: {cracks.reinforcement: hard}, how: bars of А-IIIв}
      - from: prestressed_panel
        given: {rebar_p: A-IIIv}
        expect: {cracks.reinforcement: hard}
        how: tendons of А-IIIв
      - from: prestressed_panel
        given: {galvanised: true, rebar: A240, A_s: 1Ø6}
        expect: {cracks.reinforcement: mild}
        how: plain bars beside galvanised wire keep their own, stricter limits
      - {given: {rebar: K-7, A_s: 91 mm^2, d_s: 12 mm}, expect: {d_wire: 4 mm, has_wire: true}, how: d_wire = 12 / 3}
      - given: {environment: liquid, cracks.reinforcement: mild}
        expect: {cracks.category: 2, cracks.a_short_ult: 0.05 mm, cracks.a_long_ult: 0.03 mm}
      - given: {environment: liquid, cracks.reinforcement: galvanised}
        expect: {cracks.category: 2, cracks.a_short_ult: 0.05 mm, cracks.a_long_ult: 0.03 mm}
      - {given: {environment: liquid, cracks.reinforcement: mesh}, expect: {cracks.category: 1}}
      - {given: {environment: liquid, cracks.reinforcement: hard}, expect: {cracks.category: 1}}
      - {given: {environment: liquid, cracks.reinforcement: brittle}, expect: {cracks.category: 1}}
      - given: {environment: wet, cracks.reinforcement: mild}
        expect: {cracks.category: 2, cracks.a_short_ult: 0.1 mm, cracks.a_long_ult: 0.05 mm}
      - given: {environment: wet, cracks.reinforcement: galvanised}
        expect: {cracks.category: 2, cracks.a_short_ult: 0.12 mm, cracks.a_long_ult: 0.06 mm}
      - {given: {environment: wet, cracks.reinforcement: mesh}, expect: {cracks.category: 1}}
      - {given: {environment: wet, cracks.reinforcement: hard}, expect: {cracks.category: 1}}
      - {given: {environment: wet, cracks.reinforcement: brittle}, expect: {cracks.category: 1}}
      - given: {environment: sheltered, cracks.reinforcement: mild}
        expect: {cracks.category: 2, cracks.a_short_ult: 0.15 mm, cracks.a_long_ult: 0.1 mm}
      - given: {environment: sheltered, cracks.reinforcement: galvanised}
        expect: {cracks.category: 2, cracks.a_short_ult: 0.15 mm, cracks.a_long_ult: 0.1 mm}
      - given: {environment: sheltered, cracks.reinforcement: mesh}
        expect: {cracks.category: 2, cracks.a_short_ult: 0.07 mm, cracks.a_long_ult: 0.05 mm}
      - given: {environment: sheltered, cracks.reinforcement: hard}
        expect: {cracks.category: 2, cracks.a_short_ult: 0.07 mm, cracks.a_long_ult: 0.05 mm}
      - {given: {environment: sheltered, cracks.reinforcement: brittle}, expect: {cracks.category: 1}}
      - given: {environment: dry, cracks.reinforcement: mild}
        expect: {cracks.category: 2, cracks.a_short_ult: 0.2 mm, cracks.a_long_ult: 0.15 mm}
      - given: {environment: dry, cracks.reinforcement: galvanised}
        expect: {cracks.category: 2, cracks.a_short_ult: 0.22 mm, cracks.a_long_ult: 0.15 mm}
      - given: {environment: dry, cracks.reinforcement: mesh}
        expect: {cracks.category: 2, cracks.a_short_ult: 0.15 mm, cracks.a_long_ult: 0.1 mm}
      - given: {environment: dry, cracks.reinforcement: hard}
        expect: {cracks.category: 2, cracks.a_short_ult: 0.15 mm, cracks.a_long_ult: 0.1 mm}
      - given: {environment: dry, cracks.reinforcement: brittle}
        expect: {cracks.category: 2, cracks.a_short_ult: 0.05 mm, cracks.a_long_ult: 0.03 mm}
      - {given: {environment: dry, humidity: 60 %}, checks: {scope.humid_room: pass}}
      - {given: {environment: dry, humidity: 60.3 %}, checks: {scope.humid_room: fail}}
      - {given: {environment: dry, humidity: 75 %}, checks: {scope.humidity: pass}}
      - {given: {environment: dry, humidity: 75.3 %}, checks: {scope.humidity: refused}}
      - {given: {environment: sheltered, humidity: 75 %}, checks: {scope.humid_room: pass}}
      - {given: {environment: sheltered, humidity: 75.3 %}, checks: {scope.humidity: pass, scope.humid_room: fail}}
      - {given: {environment: wet, humidity: 40 %}, checks: {scope.humidity: pass, scope.humid_room: skipped}}
      - {given: {environment: wet, humidity: 39.8 %}, checks: {scope.humidity: refused}}
      - {given: {environment: wet}, checks: {scope.humidity: skipped}}
      - {from: prestressed_panel, given: {rebar: Bp-II, A_s: 2Ø5+1Ø3}, expect: {d_wire: 3 mm}, how: the thinnest of all}
      - {from: prestressed_panel, given: {rebar: Bp-II, A_s: 1Ø8, A_sc: 1Ø6}, expect: {d_wire: 5 mm}, how: the tendons}
      - {given: {rebar: Bp-II, A_s: 1Ø5, A_sc: 1Ø6+1Ø4}, expect: {d_wire: 4 mm}, how: the thinner top wire}
      - {given: {rebar: Bp-II, A_s: 1Ø3, A_sc: 1Ø6}, expect: {d_wire: 3 mm}, how: the bottom wire}
      - {given: {rebar: Bp-II, A_s: 1Ø6, A_sc: 1Ø3}, expect: {d_wire: 3 mm}, how: the top wire}
      - {from: panel, given: {M: -1 kN*m}, expect: {cracks.reinforcement: mesh}, how: the only bar is compressed}
      - from: panel
        given: {cracks.mu_t1: 0.4 %}
        expect: {cracks.reinforcement: mesh}
        how: too little steel for (54)
      - {from: panel, given: {cracks.mu_t1: 0.402 %}, expect: {cracks.reinforcement: mild}, how: enough for (54)}
      - {given: {environment: dry}, checks: {scope.humid_room: skipped}}

  - clause: "1.14"
    title: {en: Indeterminate structures, ru: Статически неопределимые конструкции}
    summary:
      en: Forces should allow for cracking and inelastic strain. Linear analysis will do where no such method exists.
      ru: Усилия находят с учётом трещин и неупругих деформаций. Если такой методики нет, допустим линейный расчёт.
    confirm: given(determinate) and not determinate

  - clause: "1.15"
    title: {en: Shells and folds, ru: Оболочки и складки}
    summary:
      en: Shells and folded plates are analysed as thin-walled spatial structures.
      ru: Оболочки и складки рассчитывают как тонкостенные пространственные системы.
    confirm: shape == 'folded'

  - clause: "1.16"
    title: {en: Accidental eccentricity, ru: Случайный эксцентриситет}
    quantities:
      axial.negligible:
        title:
          en: Greatest axial force that leaves the member a beam
          ru: Наибольшая продольная сила, при которой элемент изгибаемый
        symbol: N_{min}
        unit: kN
        value: 0.05 MPa * A_b
        reading:
          status: assumed
          why:
            en: The norm does not say where a bent member ends. Up to this mean stress it keeps the rules for bending.
            ru: Нормы не задают границы изгибаемых элементов. До этого среднего напряжения действуют правила для изгиба.
      axial.compressed:
        title: {en: The member is compressed, ru: Элемент сжат}
        type: bool
        value: N_design > 0 and N > negligible
      axial.stretched:
        title: {en: The member is stretched, ru: Элемент растянут}
        type: bool
        value: N_design < 0 and -N > negligible
      axial.counts:
        title: {en: The axial force is not negligible, ru: Продольной силой нельзя пренебречь}
        type: bool
        value: compressed or stretched
      axial.counts_ser:
        title:
          en: A service axial force is given and is not negligible
          ru: Задана нормативная продольная сила, которой нельзя пренебречь
        type: bool
        value:
          (given(N_ser) and N_ser != 0 and abs(N_ser) > negligible)
          or (given(N_long) and N_long != 0 and abs(N_long) > negligible)
      axial.stretched_ser:
        title: {en: The member is stretched in service, ru: Элемент растянут при нормативных нагрузках}
        type: bool
        value: service.N < 0 and -service.N > negligible
      M_design:
        title: {en: Size of the design moment, ru: Абсолютная величина расчётного момента}
        symbol: M
        unit: kN*m
        value: if(given(M), abs(M), 0)
      compression.e_a:
        title: {en: Accidental eccentricity, ru: Случайный эксцентриситет}
        symbol: e_a
        unit: mm
        value: max(if(given(length), length, l_0) / 600, h / 30)
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
      compression.e_0:
        title: {en: Initial eccentricity of the force, ru: Начальный эксцентриситет продольной силы}
        symbol: e_0
        unit: mm
        sign: nonnegative
        cases:
          - when: N <= 0
            refuse:
              en: "The member is not compressed: N is positive in compression."
              ru: "Элемент не сжат: сжимающая сила N положительна."
          - when: determinate
            label: {en: a determinate structure, ru: статически определимая конструкция}
            value: M_design / N + e_a
          - {value: "max(M_design / N, e_a)"}
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
    examples:
      - {from: wall, expect: {compression.e_a: 1 mm, compression.e_0: 16 mm}, how: e_a = 600 / 600; e_0 = 600 / 40 + 1}
      - from: wall
        given: {length: 300 mm, determinate: false}
        expect: {compression.e_a: 0.833333 mm, compression.e_0: 15 mm}
        how: e_a = 25 / 30; e_0 = 600 / 40
      - from: wall
        without: [M, length]
        given: {l_0: 900 mm, determinate: false}
        expect: {compression.e_0: 1.5 mm}
        how: e_0 = 900 / 600
      - {from: wall, given: {N: 0 kN}, ask: [compression.e_0], refused: "compressed"}
      - from: sheet
        given: {N: 1.25 kN, N_ser: -1.25 kN, N_long: -1.25 kN}
        expect: {axial.negligible: 1.25 kN, axial.counts: false, axial.counts_ser: false, axial.stretched_ser: false}
        how: negligible = 0.05 * 25
      - from: sheet
        given: {N: -1.26 kN, N_ser: -1.26 kN}
        expect: {axial.stretched: true, axial.compressed: false, axial.counts_ser: true, axial.stretched_ser: true}
        how: just past it
      - {from: sheet, given: {N: -1.25 kN}, expect: {axial.counts: false}, how: at the limit}
      - from: sheet
        given: {N: 1.26 kN, N_long: -1.26 kN}
        expect: {axial.compressed: true, axial.counts: true, axial.counts_ser: true}
        how: just past it
      - given: {N: 0 kN, N_ser: 0 kN, N_long: 0 kN}
        expect: {axial.counts: false, axial.counts_ser: false, axial.stretched_ser: false}
        how: no force needs no section

  - clause: "1.17"
    title: {en: Limits on deflection, ru: Предельные прогибы}
    summary:
      en: Deflection is found by 4.8 to 4.16 and held to the limits of СНиП 2.03.01-84. It is checked once the span and
        a service moment are given.
      ru: Прогиб находят по пп. 4.8–4.16 и сравнивают с пределами СНиП 2.03.01-84. Для проверки нужны пролёт и
        нормативный момент.
    quantities:
      deflection.l:
        title:
          en: "Span for the limit: twice the reach of a cantilever"
          ru: "Пролёт для предела: у консоли удвоенный вылет"
        symbol: l
        unit: mm
        value: if(scheme in ['cantilever_uniform', 'cantilever_point', 'cantilever_moment'], 2 * length, length)
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
      deflection.f_limit:
        title: {en: Limit set by use or construction, ru: Технологический или конструктивный предел прогиба}
        symbol: f_{lim}
        unit: mm
        sign: positive
        plausible: [1, 500]
      deflection.f_ult:
        title: {en: Limit on the deflection, ru: Предельный прогиб}
        symbol: f_u
        unit: mm
        sign: positive
        value: if(given(f_limit), min(f_limit, f_span), f_span)
      deflection.f_span:
        title: {en: Limit set by the span, ru: Предельный прогиб по величине пролёта}
        symbol: f_l
        unit: mm
        cases:
          - when: is_sheet
            label: {en: a flat soffit, ru: плоский потолок}
            value: max(min(l / 200, 30 mm), l / 250)
          - {label: {en: a ribbed soffit, ru: ребристый потолок}, value: "max(min(l / 200, 25 mm), l / 400)"}
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
    checks:
      deflection:
        title: {en: Deflection, ru: Прогиб}
        when: given(M_ser) and M_ser != 0 and given(length)
        covers: [M_ser, M_long]
        require: max(f, f_least, 0) <= f_ult
    examples:
      - {from: sheet, given: {length: 900 mm}, expect: {deflection.f_ult: 4.5 mm}, how: f_ult = 900 / 200}
      - {from: sheet, given: {length: 7 m}, expect: {deflection.f_ult: 30 mm}, how: "flat, 6 to 7.5 m"}
      - {from: sheet, given: {length: 8 m}, expect: {deflection.f_ult: 32 mm}, how: f_ult = 8000 / 250}
      - from: panel
        given: {deflection.scheme: cantilever_point, length: 1.2 m}
        expect: {deflection.f_ult: 12 mm}
        how: f_ult = 2 * 1200 / 200
      - from: panel
        given: {deflection.f_limit: 12 mm}
        expect: {deflection.f_ult: 12 mm}
        how: tighter than 3000 / 200
      - {from: panel, given: {deflection.f_limit: 18 mm}, expect: {deflection.f_ult: 15 mm}, how: f_ult = 3000 / 200}
      - {from: panel, given: {length: 7 m}, expect: {deflection.f_ult: 25 mm}, how: "ribbed, 5 to 10 m"}
      - {from: narrow_rib, given: {length: 12 m}, expect: {deflection.f_ult: 30 mm}, how: f_ult = 12000 / 400}
      - from: panel
        given: {M_ser: 3.8 kN*m, deflection.f: 12 mm}
        checks: {deflection: 0.8}
        how: deflection = 12 / 15
      - from: panel
        given: {M_ser: 3.8 kN*m, deflection.f: 18 mm}
        checks: {deflection: 1.2}
        how: deflection = 18 / 15
      - {from: panel, checks: {deflection: skipped}}
      - {from: panel, given: {M_ser: 3.8 kN*m, deflection.f: 15 mm}, checks: {deflection: pass}}
      - from: panel
        given: {M_ser: 3.8 kN*m, deflection.f: -4 mm}
        checks: {deflection: 0}
        how: camber is not a deflection
      - {from: panel, given: {M_ser: 0 kN*m}, checks: {deflection: skipped}}

  - clause: "1.18"
    title: {en: Density, ru: Средняя плотность}
    quantities:
      density_concrete:
        title: {en: Density of the fine-grained concrete, ru: Средняя плотность мелкозернистого бетона}
        symbol: ρ_b
        unit: kg/m^3
        value: 2300 kg/m^3
      density:
        title: {en: Density of the ferrocement, ru: Средняя плотность армоцемента}
        symbol: ρ
        unit: kg/m^3
        value: 2400 kg/m^3 + 50 kg/m^3 * max(mesh_layers - 2, 0)
    examples:
      - given: {mesh_layers: 5}
        expect: {density: 2550 kg/m^3, density_concrete: 2300 kg/m^3}
        how: density = 2400 + 50 * 3
      - {given: {mesh_layers: 1}, expect: {density: 2400 kg/m^3}, how: no less than with two meshes}

  - clause: "1.19"
    title: {en: Movement joints, ru: Температурно-усадочные швы}
    summary:
      en: Movement joints in roofs are spaced as СНиП 2.03.01-84 requires.
      ru: Расстояния между швами в покрытиях назначают по СНиП 2.03.01-84.
