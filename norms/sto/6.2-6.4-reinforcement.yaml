# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Fibre and bars, ru: Фибра и стержневая арматура}

clauses:
  - clause: "6.2.1"
    title: {en: Fibre for members with no bars, ru: Фибра для конструкций без стержней}
    quantities:
      delivery.fibre_shape:
        title: {en: Shape of the steel fibre, ru: Форма стальной фибры}
        choices:
          straight: {title: {en: straight, ru: прямая}, aliases: [прямая]}
          deformed: {title: {en: "deformed, with no hooks", ru: деформированная без отгибов}, aliases: [деформированная]}
          hooked: {title: {en: "deformed, with hooked ends", ru: деформированная с отгибами на концах}, aliases: [анкерная]}
      delivery.fibre_class:
        title: {en: Strength class of the steel fibre, ru: Класс прочности стальной фибры}
        choices: [R1, R2, R3]
      delivery.R_p02:
        title: {en: 0.2 % proof strength of the steel fibre, ru: Условный предел текучести стальной фибры}
        symbol: R_{F0.2}
        unit: MPa
        sign: positive
        plausible: [100, 4000]
      delivery.fibre_row:
        title: {en: Line of table 6.2, ru: Строка таблицы 6.2}
        choices: [R1_straight, R1_deformed, R2_straight, R2_deformed, R3_straight, R3_deformed]
        cases:
          - when: fibre_class == 'R1'
            value: if(fibre_shape == 'straight', 'R1_straight', 'R1_deformed')
          - when: fibre_class == 'R2'
            value: if(fibre_shape == 'straight', 'R2_straight', 'R2_deformed')
          - value: if(fibre_shape == 'straight', 'R3_straight', 'R3_deformed')
    tables:
      table_6_2:
        number: "6.2"
        title: {en: Least tensile strength of steel fibre, ru: Наименьшая прочность стальной фибры на растяжение}
        unit: MPa
        rows: {label: {en: class and shape, ru: класс и форма}, lookup: exact}
        columns:
          label: d_f
          unit: mm
          lookup: band
          keys:        [0.15..<0.5, 0.5..<0.8, 0.8..1.2]
        grid:
          R1_straight: [400,        350,       300]
          R1_deformed: [480,        450,       390]
          R2_straight: [800,        800,       700]
          R2_deformed: [1080,       1040,      910]
          R3_straight: [1700,       1550,      1400]
          R3_deformed: [2040,       2015,      1820]
      table_6_2_proof:
        title:
          en: Least proof strength of steel fibre (table 6.2)
          ru: Наименьший условный предел текучести стальной фибры (таблица 6.2)
        unit: MPa
        rows: {label: {en: class and shape, ru: класс и форма}, lookup: exact}
        columns:
          label: d_f
          unit: mm
          lookup: band
          keys:        [0.15..<0.5, 0.5..<0.8, 0.8..1.2]
        grid:
          R1_straight: [320,        280,       240]
          R1_deformed: [400,        350,       300]
          R2_straight: [720,        640,       560]
          R2_deformed: [900,        800,       700]
          R3_straight: [1360,       1240,      1120]
          R3_deformed: [1700,       1550,      1400]
    checks:
      selection.steel_when_alone:
        title: {en: Fibre material where there are no bars, ru: Материал фибры при отсутствии стержней}
        kind: requirement
        when: given(fibre_material) and fibre_material != 'steel' and not combined
        cases:
          - fail:
              en: A load-bearing member with no bars may have only hooked steel fibre.
              ru: В несущей конструкции без стержней допускается только стальная фибра с отгибами.
      delivery.fibre_when_alone:
        title: {en: Shape and class of fibre where there are no bars, ru: Форма и класс фибры при отсутствии стержней}
        kind: requirement
        when: (given(fibre_shape) or given(fibre_class) or given(shape)) and not selection.combined
        require: fibre_shape == 'hooked' and fibre_class in ['R2', 'R3']
        say:
          en: With no bars the fibre must have hooked ends and be of class R2 or R3.
          ru: Без стержней фибра должна иметь отгибы на концах и класс R2 или R3.
      delivery.class_strength:
        title: {en: Tensile strength for the class of the fibre, ru: Прочность фибры для её класса}
        kind: requirement
        when: given(R_m) and given(fibre_class)
        require: R_m >= table_6_2(fibre_row, d_f)
      delivery.class_proof_strength:
        title: {en: Proof strength for the class of the fibre, ru: Предел текучести фибры для её класса}
        kind: requirement
        when: given(R_p02)
        require: R_p02 >= table_6_2_proof(fibre_row, d_f)
    examples:
      - {given: {delivery.fibre_class: R1, delivery.fibre_shape: straight}, expect: {delivery.fibre_row: R1_straight}, how: table 6.2}
      - {given: {delivery.fibre_class: R1, delivery.fibre_shape: deformed}, expect: {delivery.fibre_row: R1_deformed}, how: table 6.2}
      - {given: {delivery.fibre_class: R2, delivery.fibre_shape: straight}, expect: {delivery.fibre_row: R2_straight}, how: table 6.2}
      - {given: {delivery.fibre_class: R2, delivery.fibre_shape: hooked}, expect: {delivery.fibre_row: R2_deformed}, how: table 6.2}
      - {given: {delivery.fibre_class: R3, delivery.fibre_shape: straight}, expect: {delivery.fibre_row: R3_straight}, how: table 6.2}
      - {given: {delivery.fibre_class: R3, delivery.fibre_shape: deformed}, expect: {delivery.fibre_row: R3_deformed}, how: table 6.2}
      - {given: {selection.combined: false, fibre_material: polymer}, checks: {selection.steel_when_alone: fail}, how: no bars}
      - {given: {selection.combined: false, fibre_material: steel}, checks: {selection.steel_when_alone: skipped}, how: does not apply}
      - {given: {selection.combined: true, fibre_material: polymer}, checks: {selection.steel_when_alone: skipped}, how: does not apply}
      - given: {selection.combined: false, delivery.fibre_class: R2, delivery.fibre_shape: hooked}
        checks: {delivery.fibre_when_alone: pass}
        how: as required
      - given: {selection.combined: false, delivery.fibre_class: R2, delivery.fibre_shape: deformed}
        checks: {delivery.fibre_when_alone: fail}
        how: no hooks
      - given: {selection.combined: false, delivery.fibre_class: R1, delivery.fibre_shape: hooked}
        checks: {delivery.fibre_when_alone: fail}
        how: too weak
      - {given: {selection.combined: false, delivery.fibre_shape: straight}, checks: {delivery.fibre_when_alone: fail}, how: no hooks}
      - {from: lining, checks: {delivery.fibre_when_alone: unchecked}, how: it binds every member with no bars}
      - given: {selection.combined: true, delivery.fibre_class: R2, delivery.fibre_shape: straight}
        checks: {delivery.fibre_when_alone: skipped}
        how: does not apply
      - given: {delivery.fibre_class: R2, delivery.fibre_shape: hooked, d_f: 0.75 mm, delivery.R_m: 1040 MPa}
        checks: {delivery.class_strength: pass}
        how: meets the limit
      - given: {delivery.fibre_class: R2, delivery.fibre_shape: hooked, d_f: 0.8 mm, delivery.R_m: 910 MPa}
        checks: {delivery.class_strength: pass}
        how: meets the limit
      - given: {delivery.fibre_class: R2, delivery.fibre_shape: hooked, d_f: 0.75 mm, delivery.R_m: 1035 MPa}
        checks: {delivery.class_strength: fail}
        how: past the limit
      - given: {delivery.fibre_class: R2, delivery.fibre_shape: hooked, d_f: 0.49 mm, delivery.R_m: 1075 MPa}
        checks: {delivery.class_strength: fail}
        how: past the limit
      - given: {delivery.fibre_class: R2, delivery.fibre_shape: hooked, d_f: 0.75 mm}
        checks: {delivery.class_strength: skipped}
        how: does not apply
      - given: {delivery.fibre_class: R2, delivery.fibre_shape: hooked, d_f: 0.75 mm, delivery.R_p02: 800 MPa}
        checks: {delivery.class_proof_strength: pass}
        how: meets the limit
      - given: {delivery.fibre_class: R2, delivery.fibre_shape: hooked, d_f: 0.75 mm, delivery.R_p02: 795 MPa}
        checks: {delivery.class_proof_strength: fail}
        how: past the limit

  - clause: "6.2.2"
    title: {en: Fibre used with bars, ru: Фибра при комбинированном армировании}
    summary:
      en: >-
        With bars, any steel or non-metallic fibre will do whose control specimens show the specified residual class.
        The maker certifies the fibre.
      ru: >-
        Вместе со стержнями применима любая стальная или неметаллическая фибра, с которой контрольные образцы
        подтверждают проектный класс. Качество фибры удостоверяет изготовитель.
    checks:
      acceptance.residual_strengths:
        title:
          en: The beams reach the specified residual class
          ru: Балки подтверждают проектный класс по остаточной прочности
        kind: requirement
        when: given(beams.F_05) or given(beams.R_F05_n)
        require: beams.R_F05_n >= R_F05_n and beams.R_F25_n >= R_F25_n
        say:
          en: The beams gave {beams.R_F05_n} and {beams.R_F25_n}; the class asks for {R_F05_n} and {R_F25_n}.
          ru: Балки показали {beams.R_F05_n} и {beams.R_F25_n}; класс требует {R_F05_n} и {R_F25_n}.
    examples:
      - given: {residual_class: 3c, beams.R_F25_n: 2.7 MPa, beams.R_F05_n: 3 MPa}
        checks: {acceptance.residual_strengths: pass}
        how: meets the limit
      - given: {residual_class: 3c, beams.R_F25_n: 2.7 MPa, beams.R_F05_n: 2.99 MPa}
        checks: {acceptance.residual_strengths: fail}
        how: past the limit
      - given: {residual_class: 3c, beams.R_F25_n: 2.69 MPa, beams.R_F05_n: 3.4 MPa}
        checks: {acceptance.residual_strengths: fail}
        how: past the limit

  - clause: "6.2.3"
    title: {en: Stability of the fibre material, ru: Стабильность материала фибры}
    summary:
      en: >-
        The fibre must keep its modulus over the service life, from -40 to +60 °C and in any humidity, and resist the
        alkali of cement and the surroundings.
      ru: >-
        Фибра должна сохранять модуль упругости в течение срока службы, при температуре от −40 до +60 °C и любой
        влажности и быть стойкой к щёлочи цемента и среде эксплуатации.
    quantities:
      delivery.modulus_change:
        title: {en: Greatest change of the modulus of the fibre, ru: Наибольшее изменение модуля упругости фибры}
        symbol: ΔE_f
        unit: "1"
        sign: any
        plausible: [-0.9, 0.9]
    checks:
      delivery.stable_modulus:
        title: {en: Change of the modulus of the fibre, ru: Изменение модуля упругости фибры}
        kind: requirement
        when: given(modulus_change)
        require: abs(modulus_change) <= 10 %
    examples:
      - {given: {delivery.modulus_change: 10 %}, checks: {delivery.stable_modulus: pass}, how: meets the limit}
      - {given: {delivery.modulus_change: -10.05 %}, checks: {delivery.stable_modulus: fail}, how: past the limit}

  - clause: "6.2.4"
    title: {en: Fibre content in the design, ru: Содержание фибры в проекте}
    summary:
      en: The design documents state the fibre content by volume that gives the residual class.
      ru: В проекте указывают объёмное содержание фибры, обеспечивающее класс по остаточной прочности.

  - clause: "6.3.1"
    title: {en: Use of bars, ru: Применение стержней}
    summary:
      en: Bars are used where the reinforcement is combined.
      ru: Стержневую арматуру применяют при комбинированном армировании.

  - clause: "6.3.2"
    title: {en: Kinds and diameters of bars, ru: Виды и диаметры арматуры}
    quantities:
      detailing.hot_rolled:
        title: {en: The bars are hot-rolled or heat-strengthened, ru: Арматура горячекатаная или термомеханически упрочнённая}
        type: bool
        value: rebar in ['A240', 'A300', 'A400', 'A500', 'A600', 'A800', 'A1000']
      detailing.d_least:
        title: {en: Least diameter of this kind of bar, ru: Наименьший диаметр арматуры этого вида}
        symbol: d_{s,min}
        unit: mm
        value: if(hot_rolled, 6 mm, 3 mm)
      detailing.d_most:
        title: {en: Greatest diameter of this kind of bar, ru: Наибольший диаметр арматуры этого вида}
        symbol: d_{s,max}
        unit: mm
        value: if(hot_rolled, 40 mm, 12 mm)
    checks:
      detailing.bar_diameter:
        title: {en: Diameter of the bars A_s, ru: Диаметр стержней A_s}
        kind: requirement
        when: given(d_s) and (rebar == 'B500' or hot_rolled)
        require: d_least <= if(given(d_s2), d_s2, d_s) and d_s <= d_most
      detailing.top_bar_diameter:
        title: {en: Diameter of the bars A'_s, ru: Диаметр стержней A'_s}
        kind: requirement
        when: given(d_sc) and (rebar == 'B500' or hot_rolled)
        require: d_least <= if(given(d_sc2), d_sc2, d_sc) and d_sc <= d_most
      detailing.listed_bar_diameter:
        title: {en: Diameters of the listed bars, ru: Диаметры стержней из списка}
        kind: requirement
        when: given(bars) and (rebar == 'B500' or hot_rolled)
        require: d_least <= min(section.bar_diameters) and max(section.bar_diameters) <= d_most
      detailing.stirrup_diameter:
        title: {en: Diameter of the stirrups, ru: Диаметр хомутов}
        kind: requirement
        when: given(d_sw)
        require: d_least with (rebar = rebar_w) <= d_sw <= d_most with (rebar = rebar_w)
    examples:
      - {given: {rebar: A500, d_s: 6 mm}, checks: {detailing.bar_diameter: pass}, how: meets the limit}
      - {given: {rebar: A500, d_s: 40 mm}, checks: {detailing.bar_diameter: pass}, how: meets the limit}
      - {given: {rebar: B500, d_s: 3 mm}, checks: {detailing.bar_diameter: pass}, how: meets the limit}
      - {given: {rebar: B500, d_s: 12 mm}, checks: {detailing.bar_diameter: pass}, how: meets the limit}
      - {given: {rebar: A500, d_s: 5.97 mm}, checks: {detailing.bar_diameter: fail}, how: past the limit}
      - {given: {rebar: A500, d_s: 40.2 mm}, checks: {detailing.bar_diameter: fail}, how: past the limit}
      - {given: {rebar: B500, d_s: 2.98 mm}, checks: {detailing.bar_diameter: fail}, how: past the limit}
      - {given: {rebar: B500, d_s: 12.1 mm}, checks: {detailing.bar_diameter: fail}, how: past the limit}
      - {given: {rebar: K1400, d_s: 15 mm}, checks: {detailing.bar_diameter: skipped}, how: does not apply}
      - {given: {rebar: A500}, checks: {detailing.bar_diameter: skipped}, how: does not apply}
      - {given: {rebar: A500, d_sc: 6 mm}, checks: {detailing.top_bar_diameter: pass}, how: meets the limit}
      - {given: {rebar: A500, d_sc: 40 mm}, checks: {detailing.top_bar_diameter: pass}, how: meets the limit}
      - {given: {rebar: B500, d_sc: 3 mm}, checks: {detailing.top_bar_diameter: pass}, how: meets the limit}
      - {given: {rebar: B500, d_sc: 12 mm}, checks: {detailing.top_bar_diameter: pass}, how: meets the limit}
      - {given: {rebar: A500, d_sc: 5.97 mm}, checks: {detailing.top_bar_diameter: fail}, how: past the limit}
      - {given: {rebar: A500, d_sc: 40.2 mm}, checks: {detailing.top_bar_diameter: fail}, how: past the limit}
      - {given: {rebar: B500, d_sc: 2.98 mm}, checks: {detailing.top_bar_diameter: fail}, how: past the limit}
      - {given: {rebar: B500, d_sc: 12.1 mm}, checks: {detailing.top_bar_diameter: fail}, how: past the limit}
      - {given: {rebar: K1400, d_sc: 15 mm}, checks: {detailing.top_bar_diameter: skipped}, how: does not apply}
      - {given: {rebar: A500}, checks: {detailing.top_bar_diameter: skipped}, how: does not apply}
      - {given: {rebar: A500, A_s: 4Ø12+2Ø5}, checks: {detailing.bar_diameter: fail}, how: the thinner bars are under 6 mm}
      - {given: {rebar: A500, A_sc: 4Ø12+2Ø5}, checks: {detailing.top_bar_diameter: fail}, how: the thinner bars are under 6 mm}
      - {given: {rebar: A500, bars: [[0, 50, 6], [90, 50, 40]]}, checks: {detailing.listed_bar_diameter: pass}, how: meets both limits}
      - {given: {rebar: A500, bars: [[0, 50, 5], [90, 50, 20]]}, checks: {detailing.listed_bar_diameter: fail}, how: under 6 mm}
      - {given: {rebar: B500, bars: [[0, 50, 5], [90, 50, 14]]}, checks: {detailing.listed_bar_diameter: fail}, how: over 12 mm}
      - {given: {rebar: A500}, checks: {detailing.listed_bar_diameter: skipped}, how: does not apply}
      - {given: {rebar_w: A240, d_sw: 6 mm}, checks: {detailing.stirrup_diameter: pass}, how: meets the limit}
      - {given: {rebar_w: B500, d_sw: 12 mm}, checks: {detailing.stirrup_diameter: pass}, how: meets the limit}
      - {given: {rebar: B500, rebar_w: A240, d_sw: 5 mm}, checks: {detailing.stirrup_diameter: fail}, how: under 6 mm}
      - {given: {rebar: A500, rebar_w: B500, d_sw: 14 mm}, checks: {detailing.stirrup_diameter: fail}, how: over 12 mm}

  - clause: "6.3.3"
    title: {en: Classes of bars, ru: Классы арматуры}
    summary:
      en: "A bar's class is its guaranteed yield strength: А for hot-rolled or heat-strengthened steel, В for cold-worked."
      ru: >-
        Класс арматуры отвечает гарантированному пределу текучести: А — горячекатаная и термомеханически упрочнённая, В
        — холоднодеформированная.

  - clause: "6.3.4"
    title: {en: Classes to be used, ru: Применяемые классы}
    summary:
      en: Combined reinforcement uses plain A240 and ribbed A300, A400, A500 and B500.
      ru: Для комбинированного армирования применяют гладкую арматуру А240 и профилированную А300, А400, А500 и В500.
    encoded_in: [selection.bar_class]

  - clause: "6.3.5"
    title: {en: Preferred classes, ru: Предпочтительные классы}
    checks:
      selection.bar_class:
        title: {en: Preferred class of working bars, ru: Предпочтительный класс рабочей арматуры}
        kind: recommendation
        when: given(rebar) and not composite_bars
        require: rebar in ['A400', 'A500', 'B500']
        say:
          en: A400, A500 and welded B500 are preferred. A240 and A300 are allowed; higher classes need an economic case.
          ru: >-
            Предпочтительны А400, А500 и В500 в сварных изделиях. А240 и А300 допускаются; более высокие классы требуют
            экономического обоснования.
    examples:
      - {given: {rebar: A500}, checks: {selection.bar_class: pass}, how: preferred}
      - {given: {rebar: A240}, checks: {selection.bar_class: fail}, how: not preferred}
      - {given: {rebar: A800}, checks: {selection.bar_class: fail}, how: not preferred}
      - {given: {}, checks: {selection.bar_class: skipped}, how: does not apply}

  - clause: "6.3.6"
    title: {en: Choice of steel, ru: Выбор стали}
    summary:
      en: Steels for bars and embedded parts are chosen for the service temperature and the kind of loading.
      ru: Сталь арматуры и закладных деталей выбирают по температуре эксплуатации и характеру нагружения.

  - clause: "6.3.7"
    title: {en: Bars in the cold, ru: Арматура при низких температурах}
    quantities:
      selection.steel:
        title: {en: Steel of the bars, ru: Марка стали арматуры}
        choices:
          St3sp: {title: {en: "St3sp, killed", ru: Ст3сп}, aliases: [Ст3сп]}
          St3ps: {title: {en: "St3ps, semi-killed", ru: Ст3пс}, aliases: [Ст3пс]}
          St3kp: {title: {en: "St3kp, rimming", ru: Ст3кп}, aliases: [Ст3кп]}
          St5ps: {title: {en: "St5ps, semi-killed", ru: Ст5пс}, aliases: [Ст5пс]}
          other: {title: {en: another steel, ru: другая сталь}}
    checks:
      selection.bars_in_cold:
        title:
          en: Design temperature for the bars, under static load
          ru: Расчётная температура для арматуры при статической нагрузке
        kind: requirement
        when: given(scope.T_min) and given(rebar) and not composite_bars
        cases:
          - when: >-
              scope.T_min < -30 degC and ((rebar == 'A240' and steel == 'St3kp')
              or (rebar == 'A300' and steel == 'St5ps' and 18 mm <= d_s <= 40 mm))
            fail: {en: This steel may be used only down to -30 °C., ru: Эту сталь применяют только до −30 °C.}
          - require: scope.T_min >= -40 degC
        say:
          en: This clause does not admit these bars at so low a temperature; choose the steel by 6.3.6.
          ru: Этот пункт не допускает такую арматуру при столь низкой температуре; сталь выбирают по 6.3.6.
    examples:
      - given: {rebar: A300, selection.steel: St5ps, d_s: 18 mm, scope.T_min: -30 degC}
        checks: {selection.bars_in_cold: pass}
        how: meets the limit
      - given: {rebar: A300, selection.steel: St5ps, d_s: 17.9 mm, scope.T_min: -40 degC}
        checks: {selection.bars_in_cold: pass}
        how: meets the limit
      - given: {rebar: A300, selection.steel: St5ps, d_s: 40.2 mm, scope.T_min: -40 degC}
        checks: {selection.bars_in_cold: pass}
        how: meets the limit
      - given: {rebar: A300, selection.steel: other, d_s: 18 mm, scope.T_min: -40 degC}
        checks: {selection.bars_in_cold: pass}
        how: meets the limit
      - given: {rebar: A240, selection.steel: St3sp, d_s: 18 mm, scope.T_min: -40 degC}
        checks: {selection.bars_in_cold: pass}
        how: meets the limit
      - given: {rebar: A300, selection.steel: St5ps, d_s: 18 mm, scope.T_min: -30.2 degC}
        checks: {selection.bars_in_cold: fail}
        how: past the limit
      - given: {rebar: A300, selection.steel: St5ps, d_s: 40 mm, scope.T_min: -35 degC}
        checks: {selection.bars_in_cold: fail}
        how: past the limit
      - given: {rebar: A240, selection.steel: St3kp, d_s: 18 mm, scope.T_min: -30.2 degC}
        checks: {selection.bars_in_cold: fail}
        how: past the limit
      - given: {rebar: A500, selection.steel: St5ps, d_s: 18 mm, scope.T_min: -40.2 degC}
        checks: {selection.bars_in_cold: fail}
        how: past the limit
      - {given: {rebar: A300, selection.steel: St5ps, d_s: 18 mm}, checks: {selection.bars_in_cold: skipped}, how: does not apply}
      - {given: {rebar: composite, scope.T_min: -45 degC}, checks: {selection.bars_in_cold: skipped}, how: the clause is about steel}

  - clause: "6.3.8"
    title: {en: Lifting loops, ru: Монтажные петли}
    quantities:
      detailing.loop_steel:
        title: {en: Steel of the lifting loops, ru: Марка стали монтажных петель}
        choices:
          St3sp: {title: {en: "St3sp, killed", ru: Ст3сп}, aliases: [Ст3сп]}
          St3ps: {title: {en: "St3ps, semi-killed", ru: Ст3пс}, aliases: [Ст3пс]}
          St3kp: {title: {en: "St3kp, rimming", ru: Ст3кп}, aliases: [Ст3кп]}
          St5ps: {title: {en: "St5ps, semi-killed", ru: Ст5пс}, aliases: [Ст5пс]}
          other: {title: {en: another steel, ru: другая сталь}}
      detailing.loop_A240:
        title: {en: The lifting loops are of hot-rolled A240, ru: Монтажные петли — из горячекатаной арматуры А240}
        type: bool
    checks:
      detailing.loops:
        title: {en: Steel of the lifting loops, ru: Сталь монтажных петель}
        kind: requirement
        when: given(loop_steel) or given(loop_A240)
        require: (not given(loop_A240) or loop_A240) and loop_steel in ['St3sp', 'St3ps']
        say:
          en: Loops are made of A240 in steel St3sp or St3ps.
          ru: Петли выполняют из арматуры А240 марок Ст3сп или Ст3пс.
    examples:
      - {given: {detailing.loop_steel: St3sp}, checks: {detailing.loops: pass}, how: allowed}
      - {given: {detailing.loop_steel: St3ps, detailing.loop_A240: true}, checks: {detailing.loops: pass}, how: allowed}
      - {given: {detailing.loop_steel: St3kp}, checks: {detailing.loops: fail}, how: not allowed}
      - {given: {detailing.loop_steel: St3sp, detailing.loop_A240: false}, checks: {detailing.loops: fail}, how: another class}

  - clause: "6.3.9"
    title: {en: Lifting loops in winter, ru: Монтажные петли зимой}
    quantities:
      production.erection_temperature:
        title: {en: Design winter temperature during erection, ru: Расчётная зимняя температура при монтаже}
        symbol: T_{er}
        unit: degC
        sign: any
        plausible: [-80, 40]
    checks:
      detailing.loops_in_cold:
        title: {en: St3ps loops in the cold, ru: Петли из Ст3пс на морозе}
        kind: requirement
        when: given(loop_steel) and loop_steel == 'St3ps'
        require: production.erection_temperature >= -40 degC
    examples:
      - given: {detailing.loop_steel: St3ps, production.erection_temperature: -40 degC}
        checks: {detailing.loops_in_cold: pass}
        how: meets the limit
      - given: {detailing.loop_steel: St3ps, production.erection_temperature: -40.2 degC}
        checks: {detailing.loops_in_cold: fail}
        how: past the limit
      - given: {detailing.loop_steel: St3sp, production.erection_temperature: -50 degC}
        checks: {detailing.loops_in_cold: skipped}
        how: does not apply

  - clause: "6.4.1"
    title: {en: Composite bars, ru: Композитная арматура}
    summary:
      en: Composite bars may be used; their size, strength, modulus and limiting strain come from СТО НОСТРОЙ 2.6.90.
      ru: >-
        Композитная арматура допускается; её размеры, прочность, модуль и предельную деформацию принимают по СТО НОСТРОЙ
        2.6.90.
    confirm: composite_bars
    encoded_in: [R_sc, eps_s_ult]

  - clause: "6.4.2"
    title: {en: Cracks with composite bars, ru: Трещины при композитной арматуре}
    summary:
      en: Corrosion sets no crack limit for composite bars; tightness, service and appearance do, by СП 63.13330.
      ru: >-
        Коррозия не ограничивает раскрытие трещин при композитной арматуре; предел назначают по СП 63.13330 из условий
        проницаемости, эксплуатации и внешнего вида.

  - clause: "6.4.3"
    title: {en: Deflections with composite bars, ru: Прогибы при композитной арматуре}
    summary:
      en: Deflections and displacements are limited by section 15 of СП 20.13330.
      ru: Прогибы и перемещения ограничивают по разделу 15 СП 20.13330.
    confirm: composite_bars and cracks.loaded

  - clause: "6.4.4"
    title: {en: Temperature of composite bars, ru: Температура композитной арматуры}
    quantities:
      durability.composite_temperature:
        title: {en: Long-term temperature of the composite bars, ru: Длительная рабочая температура композитной арматуры}
        symbol: T_l
        unit: degC
        sign: any
        plausible: [-80, 600]
    checks:
      durability.composite_heat:
        title: {en: Long-term temperature of composite bars, ru: Длительная температура композитной арматуры}
        kind: requirement
        when: given(composite_temperature)
        require: composite_temperature <= 200 degC
    examples:
      - {given: {durability.composite_temperature: 200 degC}, checks: {durability.composite_heat: pass}, how: meets the limit}
      - {given: {durability.composite_temperature: 201 degC}, checks: {durability.composite_heat: fail}, how: past the limit}
