# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Concrete, ru: Бетон}

clauses:
  - clause: "2.1"
    title: {en: Fine-grained concrete, ru: Мелкозернистый бетон}
    quantities:
      matrix.density:
        title: {en: Measured density of the concrete, ru: Фактическая средняя плотность бетона}
        symbol: ρ_b
        unit: kg/m^3
        sign: positive
        plausible: [1000, 3500]
      mix.grain:
        title: {en: Largest grain of the aggregate, ru: Наибольшая крупность зёрен}
        symbol: d_{max}
        unit: mm
        plausible: [1, 5000]
      mix.absorption:
        title: {en: Water absorption of the concrete, ru: Водопоглощение бетона}
        symbol: W_m
        plausible: [0, 0.3]
    checks:
      matrix.least_density:
        title: {en: Density of the concrete, ru: Плотность бетона}
        kind: requirement
        when: given(density)
        require: density >= 2200 kg/m^3
      mix.largest_grain:
        title: {en: Size of the aggregate, ru: Крупность заполнителя}
        kind: requirement
        when: given(grain)
        require: grain <= 5 mm
      mix.most_absorption:
        title: {en: Water absorption, ru: Водопоглощение}
        kind: requirement
        when: given(absorption)
        require: absorption <= 8 %
    examples:
      - {given: {matrix.density: 2200 kg/m^3}, checks: {matrix.least_density: pass}}
      - {given: {matrix.density: 2189 kg/m^3}, checks: {matrix.least_density: fail}}
      - {given: {mix.grain: 5 mm}, checks: {mix.largest_grain: pass}}
      - {given: {mix.grain: 5.025 mm}, checks: {mix.largest_grain: fail}}
      - {given: {mix.absorption: 8 %}, checks: {mix.most_absorption: pass}}
      - {given: {mix.absorption: 8.04 %}, checks: {mix.most_absorption: fail}}

  - clause: "2.2"
    title: {en: Classes and grades of concrete, ru: Классы и марки бетона}
    summary:
      en: Group А runs from B20 to B40, group Б to B30 and group В to B60. Tensile classes run from Bt1,6 to Bt3,2,
        frost grades from F100 to F500, and watertightness from W6 to W12.
      ru: Группа А — от B20 до B40, Б — до B30, В — до B60. Классы на растяжение — от Bt1,6 до Bt3,2, марки — от F100 до
        F500 и от W6 до W12.
    quantities:
      concrete:
        title: {en: Compressive class of the concrete, ru: Класс бетона по прочности на сжатие}
        choices: [B20, "B22,5", B25, "B27,5", B30, B35, B40, B45, B50, B55, B60]
      # Latin B stands for Б by sound and for В by look, so neither group is spelled fine_B.
      concrete_kind:
        title: {en: Group of the fine-grained concrete, ru: Группа мелкозернистого бетона}
        choices:
          fine_A:
            title: {en: "group А: sand of fineness modulus above 2", ru: "группа А: песок с модулем крупности более 2"}
            aliases: [мелкозернистый А]
          fine_Be:
            title: {en: "group Б: finer sand", ru: "группа Б: более мелкий песок"}
            aliases: [fine_Б, мелкозернистый Б]
          fine_Ve:
            title: {en: "group В: autoclaved", ru: "группа В: автоклавный"}
            aliases: [fine_V, fine_autoclaved, мелкозернистый В]
      B:
        title: {en: Number of the class, ru: Числовое значение класса}
        symbol: B
        unit: MPa
        value: table_classes(concrete)
        valid:
          - require: concrete_kind != 'fine_A' or B <= 40 MPa
            say: {en: Concrete of group А goes up to B40., ru: Бетон группы А предусмотрен до класса B40.}
          - require: concrete_kind != 'fine_Be' or B <= 30 MPa
            say: {en: Concrete of group Б goes up to B30., ru: Бетон группы Б предусмотрен до класса B30.}
      matrix.frost:
        title: {en: "Frost grade, the number after F", ru: "Марка по морозостойкости, число после F"}
        symbol: F
        type: integer
      matrix.water:
        title: {en: "Watertightness grade, the number after W", ru: "Марка по водонепроницаемости, число после W"}
        symbol: W
        type: integer
    checks:
      matrix.frost_grade:
        title: {en: Frost grade, ru: Марка по морозостойкости}
        kind: requirement
        when: given(frost)
        require: frost >= 100
      matrix.water_grade:
        title: {en: Watertightness grade, ru: Марка по водонепроницаемости}
        kind: requirement
        when: given(water)
        require: water >= 6
    examples:
      - {given: {matrix.frost: 100}, checks: {matrix.frost_grade: pass}}
      - {given: {matrix.frost: 99}, checks: {matrix.frost_grade: fail}}
      - {given: {matrix.water: 6}, checks: {matrix.water_grade: pass}}
      - {given: {matrix.water: 5}, checks: {matrix.water_grade: fail}}
      - {given: {concrete: B40, concrete_kind: fine_A}, expect: {B: 40 MPa}, how: the top of group А}
      - {given: {concrete: B30, concrete_kind: fine_Be}, expect: {B: 30 MPa}, how: the top of group Б}
      - {given: {concrete: B45, concrete_kind: fine_A}, ask: [R_b], refused: "B40"}
      - {given: {concrete: B35, concrete_kind: fine_Be}, ask: [R_b], refused: "B30"}
      - {given: {concrete: "B22,5", concrete_kind: fine_A}, expect: {B: 22.5 MPa}, how: an intermediate class}

  - clause: "2.3"
    title: {en: Age of the concrete, ru: Возраст бетона}
    summary:
      en: The class is reached at the age when the load really comes, or at 28 days if that is unknown. Strength on
        dispatch follows ГОСТ 13015.0-83.
      ru: Класс относят к возрасту фактического загружения, а без таких данных — к 28 суткам. Отпускную прочность
        назначают по ГОСТ 13015.0-83.

  - clause: "2.4"
    title: {en: Concrete of prestressed members, ru: Бетон преднапряжённых элементов}
    summary:
      en: The least class for the kind of tendon and the strength at transfer follow СНиП 2.03.01-84.
      ru: Наименьший класс для данной напрягаемой арматуры и передаточную прочность назначают по СНиП 2.03.01-84.
    confirm: prestressed
    quantities:
      prestress.R_bp:
        title: {en: Strength at transfer, ru: Передаточная прочность}
        symbol: R_{bp}
        unit: MPa
        sign: positive
        plausible: [8, 80]
    checks:
      prestress.transfer_strength:
        title: {en: Least strength at transfer, ru: Наименьшая передаточная прочность}
        kind: requirement
        when: prestressed
        require: R_bp >= max(0.5 * B, if(rebar_p in ['A1000', 'B-II', 'Bp-II', 'K-7', 'K-19'], 15.5 MPa, 11 MPa))
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
    examples:
      - {from: prestressed_panel, given: {prestress.R_bp: 20 MPa}, checks: {prestress.transfer_strength: pass}}
      - {from: prestressed_panel, given: {prestress.R_bp: 19.9 MPa}, checks: {prestress.transfer_strength: fail}}
      - from: prestressed_panel
        given: {concrete: B20, rebar_p: A800, prestress.R_bp: 11 MPa}
        checks: {prestress.transfer_strength: pass}
      - from: prestressed_panel
        given: {concrete: B20, rebar_p: A800, prestress.R_bp: 10.9 MPa}
        checks: {prestress.transfer_strength: fail}
      - from: prestressed_panel
        given: {concrete: B30, rebar_p: B-II, prestress.R_bp: 15.5 MPa}
        checks: {prestress.transfer_strength: pass}
      - from: prestressed_panel
        given: {concrete: B30, rebar_p: B-II, prestress.R_bp: 15.4 MPa}
        checks: {prestress.transfer_strength: fail}

  - clause: "2.5"
    title: {en: Concrete that protects tendons, ru: Бетон для защиты напрягаемой арматуры}
    quantities:
      mix.B_protective:
        title:
          en: Class of the concrete that covers and bonds the tendons, as a number
          ru: Класс бетона для защиты и сцепления напрягаемой арматуры, числом
        symbol: B
        unit: MPa
    checks:
      mix.protective_class:
        title: {en: Class of the protective concrete, ru: Класс защитного бетона}
        kind: requirement
        when: given(B_protective)
        require: B_protective >= 20 MPa
    examples:
      - {given: {mix.B_protective: 20 MPa}, checks: {mix.protective_class: pass}}
      - {given: {mix.B_protective: 19.9 MPa}, checks: {mix.protective_class: fail}}

  - clause: "2.6"
    title: {en: Concrete of joints, ru: Бетон замоноличивания}
    quantities:
      mix.B_joint:
        title: {en: "Class of the concrete in the joints, as a number", ru: "Класс бетона стыков, числом"}
        symbol: B
        unit: MPa
    checks:
      mix.joint_class:
        title: {en: Joints no weaker than the members, ru: Бетон стыков не слабее бетона элементов}
        kind: requirement
        when: given(B_joint)
        require: B_joint >= B
    examples:
      - {from: sheet, given: {mix.B_joint: 30 MPa}, checks: {mix.joint_class: pass}}
      - {from: sheet, given: {mix.B_joint: 27.5 MPa}, checks: {mix.joint_class: fail}}

  - clause: "2.7"
    title: {en: Least grades, ru: Минимальные марки}
    summary:
      en: The least frost and watertightness grades for the conditions of service come from СНиП 2.03.01-84.
      ru: Наименьшие марки по морозостойкости и водонепроницаемости для условий работы берут из СНиП 2.03.01-84.
    confirm: given(environment) and environment in ['liquid', 'wet']

  - clause: "2.8"
    title: {en: Joints open to frost, ru: "Стыки, подверженные замораживанию"}
    quantities:
      mix.F_joint:
        title: {en: Frost grade of the concrete in the joints, ru: Марка бетона стыков по морозостойкости}
        symbol: F
        type: integer
      mix.W_joint:
        title: {en: Watertightness grade of the concrete in the joints, ru: Марка бетона стыков по водонепроницаемости}
        symbol: W
        type: integer
    checks:
      mix.joint_frost:
        title: {en: Frost grade of the joints, ru: Морозостойкость бетона стыков}
        kind: requirement
        when: given(F_joint)
        require: F_joint >= matrix.frost
      mix.joint_watertightness:
        title: {en: Watertightness of the joints, ru: Водонепроницаемость бетона стыков}
        kind: requirement
        when: given(W_joint)
        require: W_joint >= matrix.water
    examples:
      - given: {matrix.frost: 150, matrix.water: 8, mix.F_joint: 150, mix.W_joint: 8}
        checks: {mix.joint_frost: pass, mix.joint_watertightness: pass}
      - given: {matrix.frost: 150, matrix.water: 8, mix.F_joint: 100, mix.W_joint: 6}
        checks: {mix.joint_frost: fail, mix.joint_watertightness: fail}

  - clause: "2.9"
    title: {en: Strength of the concrete, ru: Сопротивления бетона}
    quantities:
      gamma_b2:
        title:
          en: Factor for the duration of the load
          ru: Коэффициент условий работы, учитывающий длительность нагрузки
        symbol: γ_{b2}
        sign: positive
        plausible: [0.5, 1.2]
        value: if(duration == 'long', 0.9, 1)
        reading:
          status: assumed
          why:
            en: The factor belongs to СНиП 2.03.01-84. Its increase for very brief loads is not taken.
            ru: Коэффициент взят из СНиП 2.03.01-84. Повышение для нагрузок очень малой длительности не учтено.
      R_b:
        title: {en: Design compressive strength of the concrete, ru: Расчётное сопротивление бетона сжатию}
        symbol: R_b
        unit: MPa
        sign: positive
        plausible: [5, 60]
        value: gamma_b2 * table_R_b(B, 'R_b')
      R_bt:
        title: {en: Design tensile strength of the concrete, ru: Расчётное сопротивление бетона растяжению}
        symbol: R_{bt}
        unit: MPa
        sign: positive
        plausible: [0.3, 5]
        value: gamma_b2 * gamma_b * table_R_bt(concrete_kind, B)
      R_b_ser:
        title: {en: Compressive strength of the concrete in service, ru: Сопротивление бетона сжатию для второй группы}
        symbol: R_{b,ser}
        unit: MPa
        sign: positive
        plausible: [8, 80]
        value: table_R_b(B, 'R_b_ser')
      R_bt_ser:
        title: {en: Tensile strength of the concrete in service, ru: Сопротивление бетона растяжению для второй группы}
        symbol: R_{bt,ser}
        unit: MPa
        sign: positive
        plausible: [0.5, 6]
        value: table_R_bt_ser(concrete_kind, B)
    examples:
      - given: {concrete: B30, concrete_kind: fine_A}
        expect: {R_b: 15.3 MPa, R_bt: 1.08 MPa, R_b_ser: 22 MPa, R_bt_ser: 1.8 MPa}
        how: R_b = 0.9 * 17; R_bt = 0.9 * 1.2
      - given: {concrete: "B27,5", concrete_kind: fine_Be, duration: short}
        expect: {R_b: 15.75 MPa, R_bt: 0.95 MPa, R_bt_ser: 1.425 MPa}
        how: R_b = (14.5 + 17) / 2; R_bt = (0.9 + 1.0) / 2; R_bt_ser = (1.35 + 1.5) / 2
      - given: {concrete: B60, concrete_kind: fine_Ve, duration: short, stress_ratio: -1}
        expect: {R_b: 33 MPa, R_bt: 1.32 MPa}
        how: R_bt = 0.8 * 1.65
      - given: {concrete: B20, concrete_kind: fine_Ve, duration: short}
        expect: {R_b: 11.5 MPa, R_b_ser: 15 MPa, R_bt: 0.9 MPa, R_bt_ser: 1.4 MPa, E_b: 18000 MPa}
      - given: {concrete: B25, concrete_kind: fine_Ve, duration: short}
        expect: {R_b: 14.5 MPa, R_b_ser: 18.5 MPa, R_bt: 1.05 MPa, R_bt_ser: 1.6 MPa, E_b: 19500 MPa}
      - given: {concrete: B30, concrete_kind: fine_Ve, duration: short}
        expect: {R_b: 17 MPa, R_b_ser: 22 MPa, R_bt: 1.2 MPa, R_bt_ser: 1.8 MPa, E_b: 21000 MPa}
      - given: {concrete: B35, concrete_kind: fine_Ve, duration: short}
        expect: {R_b: 19.5 MPa, R_b_ser: 25.5 MPa, R_bt: 1.3 MPa, R_bt_ser: 1.95 MPa, E_b: 22000 MPa}
      - given: {concrete: B40, concrete_kind: fine_Ve, duration: short}
        expect: {R_b: 22 MPa, R_b_ser: 29 MPa, R_bt: 1.4 MPa, R_bt_ser: 2.1 MPa, E_b: 23000 MPa}
      - given: {concrete: B45, concrete_kind: fine_Ve, duration: short}
        expect: {R_b: 25 MPa, R_b_ser: 32 MPa, R_bt: 1.45 MPa, R_bt_ser: 2.2 MPa, E_b: 23500 MPa}
      - given: {concrete: B50, concrete_kind: fine_Ve, duration: short}
        expect: {R_b: 27.5 MPa, R_b_ser: 36 MPa, R_bt: 1.55 MPa, R_bt_ser: 2.3 MPa, E_b: 24000 MPa}
      - given: {concrete: B55, concrete_kind: fine_Ve, duration: short}
        expect: {R_b: 30 MPa, R_b_ser: 39.5 MPa, R_bt: 1.6 MPa, R_bt_ser: 2.4 MPa, E_b: 24500 MPa}
      - given: {concrete: B60, concrete_kind: fine_Ve, duration: short}
        expect: {R_b: 33 MPa, R_b_ser: 43 MPa, R_bt: 1.65 MPa, R_bt_ser: 2.5 MPa, E_b: 25000 MPa}
      - given: {concrete: B20, concrete_kind: fine_Be, duration: short}
        expect: {R_bt: 0.77 MPa, R_bt_ser: 1.15 MPa, E_b: 20000 MPa}

  - clause: "2.10"
    title: {en: Tension with compression across it, ru: Двухосное разнозначное напряжённое состояние}
    summary:
      en: Where the wall is stretched one way and compressed the other, give stress_ratio, which lowers R_bt.
      ru: Если стенка растянута в одном направлении и сжата в другом, задайте stress_ratio; оно снижает R_bt.
    confirm:
      not given(stress_ratio) and (is_sheet or shape == 'folded')
      and ((given(Q) and Q != 0) or given(punching.F) or given(bearing.F))
    tables:
      table_3:
        number: "3"
        title: {en: Factor on the tensile strength, ru: Коэффициент условий работы бетона}
        rows: {label: σ_x/σ_y, lookup: linear}
        grid:
          -1:   0.8
          -0.5: 0.9
          0:    1
    quantities:
      stress_ratio:
        title:
          en: Ratio of two normal stresses of opposite sign, the lesser over the greater
          ru: Отношение разнозначных нормальных напряжений, меньшего к большему
        symbol: σ_x/σ_y
        sign: any
      gamma_b:
        title: {en: Factor for biaxial stress, ru: Коэффициент условий работы при двухосном состоянии}
        symbol: γ_b
        cases:
          - {when: given(stress_ratio), value: table_3(stress_ratio)}
          - {label: {en: uniaxial stress, ru: одноосное состояние}, value: 1}
    examples:
      - {given: {stress_ratio: -0.3}, expect: {gamma_b: 0.94}, how: gamma_b = 1 - 0.1 * 0.3 / 0.5}

  - clause: "2.11"
    title: {en: Modulus of the concrete, ru: Модуль упругости бетона}
    quantities:
      E_b:
        title: {en: Initial modulus of the concrete, ru: Начальный модуль упругости бетона}
        symbol: E_b
        unit: MPa
        sign: positive
        plausible: [10000, 50000]
        value: table_E_b(concrete_kind, B)
    examples:
      - {given: {concrete: B35, concrete_kind: fine_A}, expect: {E_b: 27500 MPa}, how: group А}
      - {given: {concrete: B50, concrete_kind: fine_Ve}, expect: {E_b: 24000 MPa}, how: group В}
      - {given: {concrete: "B22,5", concrete_kind: fine_A}, expect: {E_b: 23000 MPa}, how: E_b = (22000 + 24000) / 2}
      - {given: {concrete: "B27,5", concrete_kind: fine_Be}, expect: {E_b: 22250 MPa}, how: E_b = (21500 + 23000) / 2}

  - clause: "2.12"
    title: {en: Thermal expansion, ru: Температурная деформация}
    quantities:
      alpha_bt:
        title: {en: Coefficient of thermal expansion, ru: Коэффициент линейной температурной деформации}
        symbol: α_{bt}
        unit: 1/degC
        input: true
        cases:
          - {when: not given(temperature) or -40 degC <= temperature <= 50 degC, value: 1e-5 / 1 degC}
    examples:
      - {given: {temperature: -40 degC}, expect: {alpha_bt: 1e-05 1/degC}, how: the cold end of the range}
      - {given: {temperature: 50 degC}, expect: {alpha_bt: 1e-05 1/degC}, how: the warm end}
      - {given: {temperature: -40.3 degC}, ask: [alpha_bt], refused: "alpha_bt"}
      - {given: {temperature: 50.4 degC}, ask: [alpha_bt], refused: "alpha_bt"}

  - clause: "2.13"
    title: {en: Poisson's ratio and shear modulus, ru: Коэффициент Пуассона и модуль сдвига}
    quantities:
      nu_b:
        title: {en: Poisson's ratio of the concrete, ru: Коэффициент Пуассона бетона}
        symbol: ν
        value: 0.2
      G_b:
        title: {en: Shear modulus of the concrete, ru: Модуль сдвига бетона}
        symbol: G
        unit: MPa
        value: 0.4 * E_b
    examples:
      - {from: sheet, expect: {nu_b: 0.2, G_b: 10400 MPa}, how: G_b = 0.4 * 26000}
