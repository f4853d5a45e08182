# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: General provisions and the choice of fibre, ru: Общие положения и выбор фибры}

clauses:
  - clause: "4.1"
    title: {en: General requirements, ru: Общие требования}
    summary:
      en: >-
        Linings, supports and inner load-bearing members must meet the tunnel and metro codes on strength, service,
        durability, fire, aggressive surroundings and earthquakes.
      ru: >-
        Обделки, крепи и внутренние несущие конструкции должны отвечать нормам на тоннели и метрополитены по прочности,
        надёжности, долговечности, огнестойкости, коррозионной стойкости и сейсмостойкости.

  - clause: "4.2"
    title: {en: Recommended fibre concretes, ru: Рекомендуемые фибробетоны}
    quantities:
      production.method:
        title: {en: How the structure is made, ru: Способ изготовления конструкции}
        choices:
          precast: {title: {en: precast in a factory, ru: сборная заводского изготовления}, aliases: [сборная]}
          pumped: {title: {en: cast in place by pump, ru: "монолитная, укладка насосом"}, aliases: [насос]}
          skip: {title: {en: cast in place by skip, ru: "монолитная, укладка бункером"}, aliases: [бункер, бадья]}
          sprayed_dry: {title: {en: "sprayed, dry process", ru: "набрызг-бетон, сухой способ"}, aliases: [сухой]}
          sprayed_wet: {title: {en: "sprayed, wet process", ru: "набрызг-бетон, мокрый способ"}, aliases: [мокрый]}
      production.sprayed:
        title: {en: The concrete is sprayed, ru: Конструкция из набрызг-бетона}
        type: bool
        value: method in ['sprayed_dry', 'sprayed_wet']
      production.cast:
        title: {en: The concrete is cast in place, ru: Конструкция монолитная}
        type: bool
        value: method in ['pumped', 'skip']
      selection.use:
        title: {en: Line of table 4.1 that gives the dose, ru: Строка таблицы 4.1 для расхода фибры}
        choices: [precast_slender_steel, precast_stocky_steel, precast_bars_steel, precast_bars_polymer, pumped_polymer,
                  skip_steel, skip_polymer, dry_steel, dry_polymer, wet_steel, wet_polymer]
        cases:
          - when: production.method == 'precast' and fibre_material == 'steel' and not combined and mix.aspect_ratio >= 50
            value: "'precast_slender_steel'"
          - when: production.method == 'precast' and fibre_material == 'steel' and not combined
            value: "'precast_stocky_steel'"
          - when: production.method == 'precast' and fibre_material == 'steel' and mix.aspect_ratio >= 50
            value: "'precast_bars_steel'"
          - when: production.method == 'precast' and fibre_material == 'polymer' and combined and mix.aspect_ratio >= 50
            value: "'precast_bars_polymer'"
          - when: production.method == 'pumped' and fibre_material == 'polymer'
            value: "'pumped_polymer'"
          - when: production.method == 'skip' and fibre_material == 'steel'
            value: "'skip_steel'"
          - when: production.method == 'skip' and fibre_material == 'polymer'
            value: "'skip_polymer'"
          - when: production.method == 'sprayed_dry' and fibre_material == 'steel'
            value: "'dry_steel'"
          - when: production.method == 'sprayed_dry' and fibre_material == 'polymer'
            value: "'dry_polymer'"
          - when: production.method == 'sprayed_wet' and fibre_material == 'steel'
            value: "'wet_steel'"
          - when: production.method == 'sprayed_wet' and fibre_material == 'polymer'
            value: "'wet_polymer'"
          - fail:
              en: Table 4.1 recommends no dose of this fibre for this way of building.
              ru: Для такой фибры при этом способе изготовления таблица 4.1 не даёт рекомендуемого расхода.
    tables:
      table_4_1:
        number: "4.1"
        title: {en: "Recommended classes, slump and microfibre", ru: "Рекомендуемые классы, подвижность и расход микрофибры"}
        rows: {label: method, lookup: exact}
        # A residual class is its number (R) and the least ratio of its letter (k): 2b is 2 MPa and 0.7.
        fields: {B_min: MPa, B_max: MPa, R_bars: MPa, k_bars: "1", R_alone: MPa, k_alone: "1",
                 slump_min: cm, slump_max: cm, micro_min: kg/m^3, micro_max: kg/m^3}
        grid:
          precast:     [30, 60, 2,   0.7, 5, 0.7, 1,  9,  1,   3]
          pumped:      [20, 40, 1.5, 0.7, 3, 0.9, 10, -,  0.5, 1.0]
          skip:        [20, 40, 1.5, 0.7, 3, 0.9, 5,  15, 0.5, 1.0]
          sprayed_dry: [20, -,  1.5, 0.9, 2, 0.9, 5,  9,  0.7, 0.9]
          sprayed_wet: [20, -,  1.5, 0.9, 2, 0.9, 10, 20, 0.7, 0.9]
        reading:
          status: restored
          why:
            en: The scan merges the sub-rows of each cell; they are paired with the methods in the order printed.
            ru: В скане подстроки ячеек слиты; они сопоставлены способам укладки в напечатанном порядке.
      table_4_1_doses:
        title: {en: Recommended doses of fibre (table 4.1), ru: Рекомендуемые расходы фибры (таблица 4.1)}
        rows: {label: use, lookup: exact}
        fields: {least: kg/m^3, most: kg/m^3}
        grid:
          precast_slender_steel: [50, 80]
          precast_stocky_steel:  [75, 120]
          precast_bars_steel:    [20, 35]
          precast_bars_polymer:  [5,  9]
          pumped_polymer:        [3,  8]
          skip_steel:            [20, 80]
          skip_polymer:          [7,  9]
          dry_steel:             [30, 65]
          dry_polymer:           [4,  9]
          wet_steel:             [25, 60]
          wet_polymer:           [3,  9]
        reading:
          status: restored
          why:
            en: The scan merges the sub-rows of each cell; they are paired with the methods in the order printed.
            ru: В скане подстроки ячеек слиты; они сопоставлены способам укладки в напечатанном порядке.
    checks:
      selection.concrete:
        title: {en: Recommended class in compression, ru: Рекомендуемый класс по прочности на сжатие}
        kind: recommendation
        when: given(production.method) and given(concrete)
        require: >-
          scope.B >= table_4_1(production.method, 'B_min') and (production.sprayed or scope.B <=
          table_4_1(production.method, 'B_max'))
      selection.dose:
        title: {en: Recommended dose of fibre, ru: Рекомендуемый расход фибры}
        kind: recommendation
        when: given(fibre_dose) and given(production.method)
        require: table_4_1_doses(use, 'least') <= fibre_dose <= table_4_1_doses(use, 'most')
      selection.slump:
        title: {en: Recommended slump, ru: Рекомендуемая осадка конуса}
        kind: recommendation
        when: given(mix.slump) and given(production.method)
        require: >-
          mix.slump >= table_4_1(production.method, 'slump_min') and (production.method == 'pumped' or mix.slump <=
          table_4_1(production.method, 'slump_max'))
      selection.microfibre:
        title: {en: Recommended dose of microfibre, ru: Рекомендуемый расход микрофибры}
        kind: recommendation
        when: given(mix.microfibre) and given(production.method) and not given(mix.microfibre_purpose)
        cases:
          - when: production.method == 'pumped' and fibre_material == 'polymer'
            require: 0.6 kg/m^3 <= mix.microfibre <= 1.2 kg/m^3
          - require: table_4_1(production.method, 'micro_min') <= mix.microfibre <= table_4_1(production.method, 'micro_max')
      selection.brittle_fibre:
        title: {en: Concrete for glass and basalt fibre, ru: Бетон для стеклянной и базальтовой фибры}
        kind: recommendation
        when: given(fibre_material) and fibre_material in ['glass', 'basalt']
        require: concrete_kind == 'fine_A'
        say:
          en: These fibres are brittle, so note 2 to table 4.1 advises them only in plastic fine-grained mixes and thin sprayed shells.
          ru: Эти волокна хрупки, поэтому примечание 2 к таблице 4.1 рекомендует их лишь для пластичных мелкозернистых смесей и тонких оболочек.
    examples:
      - given: {production.method: precast, fibre_material: steel, selection.combined: false, mix.aspect_ratio: 50}
        expect: {selection.use: precast_slender_steel}
        how: table 4.1
      - given: {production.method: precast, fibre_material: steel, selection.combined: false, mix.aspect_ratio: 49.6}
        expect: {selection.use: precast_stocky_steel}
        how: table 4.1
      - given: {production.method: precast, fibre_material: steel, selection.combined: true, mix.aspect_ratio: 50}
        expect: {selection.use: precast_bars_steel}
        how: table 4.1
      - given: {production.method: precast, fibre_material: polymer, selection.combined: true, mix.aspect_ratio: 50}
        expect: {selection.use: precast_bars_polymer}
        how: table 4.1
      - {given: {production.method: pumped, fibre_material: polymer}, expect: {selection.use: pumped_polymer}, how: table 4.1}
      - {given: {production.method: skip, fibre_material: steel}, expect: {selection.use: skip_steel}, how: table 4.1}
      - {given: {production.method: skip, fibre_material: polymer}, expect: {selection.use: skip_polymer}, how: table 4.1}
      - {given: {production.method: sprayed_dry, fibre_material: steel}, expect: {selection.use: dry_steel}, how: table 4.1}
      - {given: {production.method: sprayed_dry, fibre_material: polymer}, expect: {selection.use: dry_polymer}, how: table 4.1}
      - {given: {production.method: sprayed_wet, fibre_material: steel}, expect: {selection.use: wet_steel}, how: table 4.1}
      - {given: {production.method: sprayed_wet, fibre_material: polymer}, expect: {selection.use: wet_polymer}, how: table 4.1}
      - {given: {production.method: precast, concrete: B30}, checks: {selection.concrete: pass}, how: meets the limit}
      - {given: {production.method: skip, concrete: B40}, checks: {selection.concrete: pass}, how: meets the limit}
      - {given: {production.method: sprayed_wet, concrete: B60}, checks: {selection.concrete: pass}, how: meets the limit}
      - {given: {production.method: precast, concrete: B25}, checks: {selection.concrete: fail}, how: past the limit}
      - {given: {production.method: pumped, concrete: B45}, checks: {selection.concrete: fail}, how: past the limit}
      - {given: {production.method: precast}, checks: {selection.concrete: skipped}, how: does not apply}
      - given: {production.method: skip, fibre_material: steel, fibre_dose: 20 kg/m^3}
        checks: {selection.dose: pass}
        how: meets the limit
      - given: {production.method: skip, fibre_material: steel, fibre_dose: 80 kg/m^3}
        checks: {selection.dose: pass}
        how: meets the limit
      - given: {production.method: skip, fibre_material: steel, fibre_dose: 19.9 kg/m^3}
        checks: {selection.dose: fail}
        how: past the limit
      - given: {production.method: skip, fibre_material: steel, fibre_dose: 80.5 kg/m^3}
        checks: {selection.dose: fail}
        how: past the limit
      - given: {production.method: pumped, fibre_material: steel, fibre_dose: 40 kg/m^3}
        checks: {selection.dose: fail}
        how: the table has no such line
      - given: {production.method: precast, fibre_material: steel, fibre_dose: 30 kg/m^3, selection.combined: true, mix.aspect_ratio: 49.6}
        checks: {selection.dose: fail}
        how: no line for stocky fibre with bars
      - given: {production.method: precast, fibre_material: polymer, fibre_dose: 7 kg/m^3, selection.combined: true, mix.aspect_ratio: 49.6}
        checks: {selection.dose: fail}
        how: no line for stocky fibre with bars
      - given: {production.method: precast, fibre_material: polymer, fibre_dose: 7 kg/m^3, selection.combined: false, mix.aspect_ratio: 60}
        checks: {selection.dose: fail}
        how: no line for polymer alone
      - {given: {production.method: skip, fibre_material: steel}, checks: {selection.dose: skipped}, how: does not apply}
      - {given: {production.method: skip, mix.slump: 5 cm}, checks: {selection.slump: pass}, how: meets the limit}
      - {given: {production.method: skip, mix.slump: 15 cm}, checks: {selection.slump: pass}, how: meets the limit}
      - {given: {production.method: pumped, mix.slump: 24 cm}, checks: {selection.slump: pass}, how: meets the limit}
      - {given: {production.method: skip, mix.slump: 4.96 cm}, checks: {selection.slump: fail}, how: past the limit}
      - {given: {production.method: skip, mix.slump: 15.1 cm}, checks: {selection.slump: fail}, how: past the limit}
      - {given: {production.method: skip}, checks: {selection.slump: skipped}, how: does not apply}
      - given: {production.method: pumped, fibre_material: polymer, mix.microfibre: 0.6 kg/m^3}
        checks: {selection.microfibre: pass}
        how: meets the limit
      - given: {production.method: pumped, fibre_material: polymer, mix.microfibre: 1.2 kg/m^3}
        checks: {selection.microfibre: pass}
        how: meets the limit
      - given: {production.method: pumped, fibre_material: steel, mix.microfibre: 0.5 kg/m^3}
        checks: {selection.microfibre: pass}
        how: meets the limit
      - given: {production.method: pumped, fibre_material: steel, mix.microfibre: 1 kg/m^3}
        checks: {selection.microfibre: pass}
        how: meets the limit
      - given: {production.method: pumped, fibre_material: polymer, mix.microfibre: 0.595 kg/m^3}
        checks: {selection.microfibre: fail}
        how: past the limit
      - given: {production.method: pumped, fibre_material: polymer, mix.microfibre: 1.21 kg/m^3}
        checks: {selection.microfibre: fail}
        how: past the limit
      - given: {production.method: pumped, fibre_material: steel, mix.microfibre: 1.01 kg/m^3}
        checks: {selection.microfibre: fail}
        how: past the limit
      - given: {production.method: sprayed_wet, fibre_material: polymer, mix.microfibre: 0.695 kg/m^3}
        checks: {selection.microfibre: fail}
        how: past the limit
      - given: {production.method: pumped, fibre_material: polymer, mix.microfibre: 2 kg/m^3, mix.microfibre_purpose: fire}
        checks: {selection.microfibre: skipped}
        how: table 6.1 governs
      - {given: {production.method: pumped, fibre_material: polymer}, checks: {selection.microfibre: skipped}, how: does not apply}
      - {given: {fibre_material: basalt, concrete_kind: fine_A}, checks: {selection.brittle_fibre: pass}, how: note 2}
      - {given: {fibre_material: glass, concrete_kind: heavy}, checks: {selection.brittle_fibre: fail}, how: note 2}
      - {given: {fibre_material: polymer, concrete_kind: heavy}, checks: {selection.brittle_fibre: skipped}, how: not brittle}

  - clause: "4.3"
    title: {en: Choice of a structural solution, ru: Выбор конструктивного решения}
    summary:
      en: The solution should suit the fibre material, the way of making and erecting, and the conditions of service.
      ru: Решение выбирают с учётом материала фибры, технологии изготовления и монтажа и условий эксплуатации.

  - clause: "4.4"
    title: {en: Shape and size of sections, ru: Форма и размеры сечений}
    summary:
      en: Sections should use the material fully and be easy to mass-produce, carry and erect.
      ru: >-
        Сечения должны полно использовать свойства материала и быть удобными для заводского изготовления, перевозки и
        монтажа.

  - clause: "4.5"
    title: {en: Fibres with no bars, ru: Фибробетон без стержней}
    summary:
      en: Leaving out the bars must be justified by calculation.
      ru: Отказ от стержневой арматуры обосновывают расчётом.

  - clause: "4.6"
    title: {en: Design of the mix, ru: Проектирование состава}
    summary:
      en: The mix is designed from its raw materials, the matrix, and the bond, properties and dose of the fibre.
      ru: Состав проектируют по свойствам исходных материалов и матрицы, сцеплению, характеристикам и количеству фибры.

  - clause: "4.7"
    title: {en: Production and control, ru: Производство и контроль}
    summary:
      en: Production and quality control follow sections 8 and 9 and the contractor's approved procedures.
      ru: Производство и контроль качества ведут по разделам 8 и 9 и утверждённым регламентам производителя работ.

  - clause: "4.8"
    title: {en: Method of design, ru: Метод расчёта}
    summary:
      en: Members are designed by limit states with the stress-strain diagrams of section 5.
      ru: Элементы рассчитывают по предельным состояниям с диаграммами состояния раздела 5.

  - clause: "4.9"
    title: {en: Even spread of fibre, ru: Равномерность распределения фибры}
    summary:
      en: The fibre must stay evenly spread through mixing, haulage and placing.
      ru: Фибра должна оставаться равномерно распределённой при приготовлении, перевозке и укладке смеси.

  - clause: "4.10"
    title: {en: Density for design, ru: Плотность в расчётах}
    quantities:
      selection.density:
        title:
          en: Mean density of the fibre concrete taken in design
          ru: Средняя плотность фибробетона, принятая в расчёте
        symbol: ρ
        unit: kg/m^3
        sign: positive
        plausible: [1500, 3200]
    tables:
      densities:
        title: {en: Mean density of fibre concrete, ru: Средняя плотность фибробетона}
        rows: {label: {en: concrete and fibre, ru: бетон и фибра}, lookup: exact}
        fields: {least: kg/m^3, most: kg/m^3}
        grid:
          heavy_steel: [2400, 2500]
          heavy_other: [2300, 2400]
          fine_steel:  [2200, 2400]
          fine_other:  [2000, 2300]
    checks:
      selection.density_range:
        title: {en: Density taken in design, ru: "Плотность, принятая в расчёте"}
        kind: recommendation
        when: given(density)
        cases:
          - when: concrete_kind == 'heavy' and fibre_material == 'steel'
            require: densities('heavy_steel', 'least') <= density <= densities('heavy_steel', 'most')
          - when: concrete_kind == 'heavy'
            require: densities('heavy_other', 'least') <= density <= densities('heavy_other', 'most')
          - when: fibre_material == 'steel'
            require: densities('fine_steel', 'least') <= density <= densities('fine_steel', 'most')
          - require: densities('fine_other', 'least') <= density <= densities('fine_other', 'most')
    examples:
      - given: {selection.density: 2400 kg/m^3, concrete_kind: heavy, fibre_material: steel}
        checks: {selection.density_range: pass}
        how: meets the limit
      - given: {selection.density: 2500 kg/m^3, concrete_kind: heavy, fibre_material: steel}
        checks: {selection.density_range: pass}
        how: meets the limit
      - given: {selection.density: 2300 kg/m^3, concrete_kind: heavy, fibre_material: polymer}
        checks: {selection.density_range: pass}
        how: meets the limit
      - given: {selection.density: 2400 kg/m^3, concrete_kind: heavy, fibre_material: polymer}
        checks: {selection.density_range: pass}
        how: meets the limit
      - given: {selection.density: 2200 kg/m^3, concrete_kind: fine_A, fibre_material: steel}
        checks: {selection.density_range: pass}
        how: meets the limit
      - given: {selection.density: 2400 kg/m^3, concrete_kind: fine_A, fibre_material: steel}
        checks: {selection.density_range: pass}
        how: meets the limit
      - given: {selection.density: 2000 kg/m^3, concrete_kind: fine_A, fibre_material: polymer}
        checks: {selection.density_range: pass}
        how: meets the limit
      - given: {selection.density: 2300 kg/m^3, concrete_kind: fine_A, fibre_material: polymer}
        checks: {selection.density_range: pass}
        how: meets the limit
      - given: {selection.density: 2390 kg/m^3, concrete_kind: heavy, fibre_material: steel}
        checks: {selection.density_range: fail}
        how: past the limit
      - given: {selection.density: 2410 kg/m^3, concrete_kind: heavy, fibre_material: polymer}
        checks: {selection.density_range: fail}
        how: past the limit
      - given: {selection.density: 2190 kg/m^3, concrete_kind: fine_A, fibre_material: steel}
        checks: {selection.density_range: fail}
        how: past the limit
      - given: {selection.density: 2310 kg/m^3, concrete_kind: fine_A, fibre_material: polymer}
        checks: {selection.density_range: fail}
        how: past the limit

  - clause: "4.11"
    title: {en: What the drawings state, ru: Указания в чертежах}
    summary:
      en: Working drawings give the class in compression, the residual class and the fibre material.
      ru: В рабочих чертежах указывают класс по прочности на сжатие, класс по остаточной прочности и материал фибры.

  - clause: "4.12"
    title: {en: When fibres may replace bars, ru: Условия замены стержней фиброй}
    summary:
      en: >-
        Fibres may stand in for working bars only if the cracked concrete keeps enough of its strength. Table 4.2 gives
        rough least doses of particular fibres.
      ru: >-
        Фибра может заменять рабочие стержни, только если после образования трещин сохраняется достаточная доля
        прочности. Ориентировочные наименьшие расходы конкретных видов фибры даёт таблица 4.2.
    # Without a test, the weaker matrix stands in for the cracking strength of (4.1).
    confirm: given(shape) and not given(R_fbt_n) and not given(selection.R_fb_n)
    quantities:
      selection.fibre:
        title:
          en: "Fibre of table 4.2: S (hooked steel) or P (polypropylene), then length/diameter/strength"
          ru: "Фибра по таблице 4.2: S (стальная анкерная) или P (полипропиленовая), затем длина/диаметр/прочность"
        choices: [S33/0.56/1300, S37/0.56/1200, S33/0.6/1200, S33/0.75/1200, S50/1.0/1100,
                  S50/0.75/1200, S50/0.9/1450, S50/0.75/1500, P48/0.85/640, P54/0.85/640]
      selection.long_steel:
        title:
          en: The fibre is one of the 50 mm steel fibres of table 4.2
          ru: Фибра — одна из стальных длиной 50 мм по таблице 4.2
        type: bool
        value: selection.fibre in ['S50/1.0/1100', 'S50/0.75/1200', 'S50/0.9/1450', 'S50/0.75/1500']
      selection.polymer:
        title: {en: The fibre is one of the polymer fibres of table 4.2, ru: Фибра — одна из полимерных по таблице 4.2}
        type: bool
        value: selection.fibre in ['P48/0.85/640', 'P54/0.85/640']
      selection.least_dose:
        title: {en: Rough least dose of this fibre, ru: Ориентировочный наименьший расход этой фибры}
        symbol: m_{f,min}
        unit: kg/m^3
        cases:
          - when: production.cast and (long_steel or polymer)
            value: table_4_2(selection.fibre, 'cast')
          - when: production.sprayed and not long_steel
            value: table_4_2(selection.fibre, 'sprayed')
          - when: production.method == 'precast' and combined and (long_steel or polymer)
            value: table_4_2(selection.fibre, 'segments_with_bars')
          - when: production.method == 'precast' and long_steel
            value: table_4_2(selection.fibre, 'segments')
          - fail:
              en: Table 4.2 does not list this fibre for this kind of lining.
              ru: В таблице 4.2 эта фибра для такой обделки не указана.
    tables:
      table_4_2:
        number: "4.2"
        title: {en: Rough least doses of fibre, ru: Ориентировочный наименьший расход фибры}
        rows: {label: fibre, lookup: exact}
        fields: {cast: kg/m^3, sprayed: kg/m^3, segments: kg/m^3, segments_with_bars: kg/m^3}
        grid:
          S33/0.56/1300: [-,  25, -,  -]
          S37/0.56/1200: [-,  25, -,  -]
          S33/0.6/1200:  [-,  30, -,  -]
          S33/0.75/1200: [-,  36, -,  -]
          S50/1.0/1100:  [30, -,  60, 30]
          S50/0.75/1200: [25, -,  50, 25]
          S50/0.9/1450:  [20, -,  45, 20]
          S50/0.75/1500: [20, -,  40, 20]
          P48/0.85/640:  [5,  5,  -,  8]
          P54/0.85/640:  [4,  4,  -,  6]
        readings:
          - cells: [[S37/0.56/1200, sprayed]]
            status: restored
            why:
              en: The row has no cells of its own in the scan; it shares those of the row above.
              ru: В скане у строки нет своих ячеек; они общие с предыдущей строкой.
    checks:
      selection.residual_strength:
        title: {en: Strength kept after cracking, ru: Прочность после образования трещин}
        kind: requirement
        when: (given(residual_class) or given(R_F05_n)) and (given(concrete) or given(R_fbt_n) or given(R_fb_n))
        formula: "4.1"
        cases:
          - when: given(R_fbt_n)
            require: R_F05_n / R_fbt_n > 0.4
          - when: given(R_fb_n)
            label: {en: with the tested strength of 7.2.3, ru: по прочности из испытаний по 7.2.3}
            require: R_F05_n / R_fb_n > 0.4
          - label:
              en: with the strength of the matrix, as allowed for a preliminary design
              ru: по прочности матрицы, что допускается в предварительных расчётах
            require: R_F05_n / R_bt_ser > 0.4
        say:
          en: The residual strength is too low beside the cracking strength for fibres to replace bars.
          ru: >-
            Остаточная прочность слишком мала по сравнению с прочностью при образовании трещин, чтобы фибра заменяла
            стержни.
      selection.ductility:
        title: {en: Strength kept as the crack opens, ru: Прочность при раскрытии трещины}
        kind: requirement
        when: given(residual_class) or given(R_F25_n)
        formula: "4.2"
        require: R_F25_n / R_F05_n >= 0.5
        reading:
          status: corrected
          printed: R_F25_n / R_F05_n > 0.5
          why:
            en: >-
              The strict sign would bar every class with the letter a, whose ratio in table 5.2.1 is exactly 0.5, though
              5.1.8, 5.2.2 and 5.2.10 admit them.
            ru: >-
              Строгий знак исключил бы все классы с буквой a, у которых по таблице 5.2.1 отношение равно 0,5, хотя
              5.1.8, 5.2.2 и 5.2.10 их допускают.
        say:
          en: The strength falls too fast as the crack opens for fibres to replace bars.
          ru: Прочность падает с раскрытием трещины слишком быстро, чтобы фибра заменяла стержни.
      acceptance.beams_replace_bars:
        title: {en: Strength that the beams kept after cracking, ru: Прочность балок после образования трещин}
        kind: requirement
        when: given(beams.F_L) and given(beams.F_05)
        formula: "4.1"
        require: beams.R_F05_n > 0.4 * beams.R_fb_n
      acceptance.beams_ductility:
        title: {en: Strength that the beams kept as the crack opened, ru: Прочность балок при раскрытии трещины}
        kind: requirement
        when: given(beams.F_25) or given(beams.R_F25_n)
        formula: "4.2"
        require: beams.R_F25_n >= 0.5 * beams.R_F05_n
        reading:
          status: corrected
          printed: beams.R_F25_n > 0.5 * beams.R_F05_n
          why:
            en: The strict sign would bar a ratio of exactly 0.5, to which 5.2.10 gives the letter a.
            ru: Строгий знак исключил бы отношение 0,5, которому 5.2.10 присваивает букву a.
        say:
          en: The strength of the beams falls too fast as the crack opens, so they have no residual class.
          ru: Прочность балок падает с раскрытием трещины слишком быстро, и класс по остаточной прочности им не назначить.
      selection.listed_dose:
        title: {en: Dose of a fibre of table 4.2, ru: Расход фибры по таблице 4.2}
        kind: recommendation
        when: given(selection.fibre)
        require: fibre_dose >= least_dose
    examples:
      - {given: {R_F05_n: 1.005 MPa, R_fbt_n: 2.5 MPa}, checks: {selection.residual_strength: pass}, how: 1.005 / 2.5 = 0.402}
      - given: {residual_class: 1c, concrete: B40, concrete_kind: heavy}
        checks: {selection.residual_strength: pass}
        how: 1 / 2.1 = 0.476
      - {given: {R_F05_n: 0.845 MPa, concrete: B40}, checks: {selection.residual_strength: pass}, how: 0.845 / 2.1 = 0.402}
      - {given: {R_F05_n: 1 MPa, R_fbt_n: 2.5 MPa}, checks: {selection.residual_strength: fail}, how: 0.4 is not more than 0.4}
      - given: {residual_class: 0.5c, concrete: B40, concrete_kind: heavy}
        checks: {selection.residual_strength: fail}
        how: 0.5 / 2.1 = 0.238
      - {given: {R_F05_n: 0.84 MPa, concrete: B40}, checks: {selection.residual_strength: fail}, how: 0.84 / 2.1 = 0.4}
      - {given: {R_F05_n: 1.608 MPa, selection.R_fb_n: 4 MPa}, checks: {selection.residual_strength: pass}, how: 1.608 / 4 = 0.402}
      - given: {R_F05_n: 1.6 MPa, concrete: B40, selection.R_fb_n: 4 MPa}
        checks: {selection.residual_strength: fail}
        how: 1.6 / 4 = 0.4; the matrix would give 0.76
      - {given: {concrete: B40}, checks: {selection.residual_strength: skipped}, how: does not apply}
      - {given: {residual_class: 3a}, checks: {selection.ductility: pass}, how: 1.5 / 3 = 0.5}
      - {given: {R_F25_n: 1.49 MPa, R_F05_n: 3 MPa}, checks: {selection.ductility: fail}, how: 1.49 / 3 = 0.497}
      - given: {beams.F_L: [17 kN], beams.F_05: [7 kN], beams.R_fb_n: 5 MPa, beams.R_F05_n: 2.01 MPa}
        checks: {acceptance.beams_replace_bars: pass}
        how: 2.01 / 5 = 0.402
      - given: {beams.F_L: [17 kN], beams.F_05: [7 kN], beams.R_fb_n: 5 MPa, beams.R_F05_n: 2 MPa}
        checks: {acceptance.beams_replace_bars: fail}
        how: 0.4 is not more than 0.4
      - {given: {beams.F_L: [17 kN], beams.R_fb_n: 5 MPa}, checks: {acceptance.beams_replace_bars: skipped}, how: does not apply}
      - {given: {beams.R_F05_n: 6 MPa, beams.R_F25_n: 3 MPa}, checks: {acceptance.beams_ductility: pass}, how: 3 / 6 = 0.5}
      - given: {residual_class: 3c, beams.R_F05_n: 6 MPa, beams.R_F25_n: 2.98 MPa}
        checks: {acceptance.beams_ductility: fail, acceptance.residual_strengths: pass}
        how: both strengths are above those of 3c, but 2.98 / 6 = 0.497
      - given: {selection.fibre: S50/0.75/1200, production.method: skip, selection.combined: false}
        expect: {selection.least_dose: 25 kg/m^3}
        how: table 4.2
      - given: {selection.fibre: P48/0.85/640, production.method: pumped, selection.combined: false}
        expect: {selection.least_dose: 5 kg/m^3}
        how: table 4.2
      - given: {selection.fibre: S33/0.75/1200, production.method: sprayed_wet, selection.combined: false}
        expect: {selection.least_dose: 36 kg/m^3}
        how: table 4.2
      - given: {selection.fibre: P54/0.85/640, production.method: precast, selection.combined: true}
        expect: {selection.least_dose: 6 kg/m^3}
        how: table 4.2
      - given: {selection.fibre: S50/0.9/1450, production.method: precast, selection.combined: true}
        expect: {selection.least_dose: 20 kg/m^3}
        how: table 4.2
      - given: {selection.fibre: S50/0.9/1450, production.method: precast, selection.combined: false}
        expect: {selection.least_dose: 45 kg/m^3}
        how: table 4.2
      - given: {production.method: skip, fibre_dose: 30 kg/m^3, selection.fibre: S50/1.0/1100}
        checks: {selection.listed_dose: pass}
        how: meets the limit
      - given: {production.method: skip, fibre_dose: 29.8 kg/m^3, selection.fibre: S50/1.0/1100}
        checks: {selection.listed_dose: fail}
        how: past the limit
      - given: {production.method: skip, fibre_dose: 30 kg/m^3, selection.fibre: S33/0.56/1300}
        checks: {selection.listed_dose: fail}
        how: not listed for cast linings
      - given: {production.method: sprayed_dry, fibre_dose: 30 kg/m^3, selection.fibre: S50/1.0/1100}
        checks: {selection.listed_dose: fail}
        how: not listed for spraying
      - given: {production.method: precast, fibre_dose: 30 kg/m^3, selection.fibre: P48/0.85/640, selection.combined: false}
        checks: {selection.listed_dose: fail}
        how: not listed for segments with no bars

  - clause: "4.13"
    title: {en: Tensile strength of the fibre, ru: Прочность фибры на растяжение}
    quantities:
      delivery.R_m:
        title: {en: Tensile strength of the fibre, ru: Прочность фибры на растяжение}
        symbol: R_m
        unit: MPa
        sign: positive
        plausible: [100, 5000]
      delivery.class_confirmed:
        title:
          en: Control specimens with this fibre have shown the residual class
          ru: Класс по остаточной прочности с этой фиброй подтверждён контрольными образцами
        type: bool
        default: false
      delivery.R_m_structural:
        title: {en: Least strength of structural fibre, ru: Наименьшая прочность конструкционной фибры}
        symbol: R_{m,min}
        unit: MPa
        cases:
          - {when: "fibre_material == 'steel'", value: 800 MPa}
          - value: 550 MPa
            reading:
              status: corrected
              printed: 500 MPa
              why:
                en: >-
                  This clause asks 500 MPa, but 3.1.29 counts such fibre as structural only from 550 MPa; the stricter
                  figure is taken.
                ru: >-
                  Пункт требует 500 МПа, но по 3.1.29 такая фибра считается конструкционной лишь от 550 МПа; принято
                  более строгое значение.
    checks:
      delivery.fibre_strength:
        title: {en: Tensile strength of structural fibre, ru: Прочность конструкционной фибры}
        kind: requirement
        when: given(R_m)
        require: R_m >= R_m_structural or class_confirmed
        say:
          en: Weaker fibre may be used only where control specimens show the residual class (delivery.class_confirmed).
          ru: >-
            Менее прочная фибра допустима, только если класс по остаточной прочности подтверждён контрольными образцами
            (delivery.class_confirmed).
    examples:
      - {given: {fibre_material: steel, delivery.R_m: 800 MPa}, checks: {delivery.fibre_strength: pass}, how: meets the limit}
      - {given: {fibre_material: polymer, delivery.R_m: 550 MPa}, checks: {delivery.fibre_strength: pass}, how: meets the limit}
      - given: {fibre_material: steel, delivery.R_m: 700 MPa, delivery.class_confirmed: true}
        checks: {delivery.fibre_strength: pass}
        how: confirmed by tests
      - {given: {fibre_material: steel, delivery.R_m: 795 MPa}, checks: {delivery.fibre_strength: fail}, how: past the limit}
      - {given: {fibre_material: polymer, delivery.R_m: 546 MPa}, checks: {delivery.fibre_strength: fail}, how: past the limit}
