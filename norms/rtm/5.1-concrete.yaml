# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: The matrix concrete, ru: Бетон-матрица}
clauses:
  - clause: "5.1.1"
    title: {en: Density of the matrix, ru: Плотность бетона-матрицы}
    quantities:
      matrix.density: {title: {en: Mean density of the matrix, ru: Средняя плотность бетона-матрицы}, symbol: ρ_b, unit: kg/m^3, sign: positive, plausible: [500, 5000]}
    checks:
      scope.density:
        title: {en: The matrix is heavy or fine-grained concrete, ru: Матрица из тяжёлого или мелкозернистого бетона}
        kind: scope
        when: given(matrix.density)
        cases:
          - {when: concrete_kind == 'fine_A', require: matrix.density >= 2200 kg/m^3}
          - {require: 2200 kg/m^3 <= matrix.density <= 2500 kg/m^3}
        say: {en: "The norm covers a matrix of 2200 kg/m³ or more, and a heavy one only up to 2500 kg/m³.", ru: "Нормы охватывают матрицу плотностью от 2200 кг/м³, а тяжёлую лишь до 2500 кг/м³."}
    examples:
      - {given: {concrete_kind: heavy, matrix.density: 2200}, checks: {scope.density: pass}}
      - {given: {concrete_kind: heavy, matrix.density: 2500}, checks: {scope.density: pass}}
      - {given: {concrete_kind: heavy, matrix.density: 2190}, checks: {scope.density: refused}}
      - {given: {concrete_kind: heavy, matrix.density: 2510}, checks: {scope.density: refused}}
      - {given: {concrete_kind: fine_A, matrix.density: 2200}, checks: {scope.density: pass}}
      - {given: {concrete_kind: fine_A, matrix.density: 2510}, checks: {scope.density: pass}}
      - {given: {concrete_kind: fine_A, matrix.density: 2190}, checks: {scope.density: refused}}
  - clause: "5.1.2"
    title: {en: Classes and grades, ru: Классы и марки}
    tables:
      class_numbers:
        title: {en: Strength that each class guarantees, ru: Гарантированная прочность каждого класса}
        unit: MPa
        rows: {label: concrete, lookup: exact}
        grid: {B10: 10, B15: 15, B20: 20, B25: 25, B30: 30, B35: 35, B40: 40, B45: 45, B50: 50, B55: 55, B60: 60}
    quantities:
      matrix.B:
        title: {en: Number of the compressive class, ru: Числовое значение класса по прочности на сжатие}
        symbol: B
        unit: MPa
        sign: positive
        value: class_numbers(concrete)
      matrix.B_t: {title: {en: "Tensile class, where one is specified", ru: "Класс по прочности на растяжение, если он назначен"}, symbol: B_t, unit: MPa, sign: positive, plausible: [0.4, 6]}
      matrix.frost: {title: {en: Number of the frost grade F, ru: Число в марке по морозостойкости F}, symbol: F, type: integer, sign: positive}
      matrix.water: {title: {en: Number of the watertightness grade W, ru: Число в марке по водонепроницаемости W}, symbol: W, type: integer, sign: positive}
    examples:
      - {given: {concrete: B45}, expect: {matrix.B: 45 MPa}, how: "read from the clause"}
  - clause: "5.1.3"
    title: {en: Range of classes and grades, ru: Применяемые классы и марки}
    summary:
      en: The matrix is B20 to B60, Bt0.8 to Bt3.2, F50 to F500 and W2 to W12. Higher ones need a justification.
      ru: Применяют матрицу B20–B60, Bt0,8–Bt3,2, F50–F500 и W2–W12. Более высокие требуют обоснования.
    checks:
      matrix.frost_listed:
        title: {en: The frost grade is a listed one, ru: Марка по морозостойкости есть в перечне}
        kind: recommendation
        when: given(frost)
        require: any([50, 75, 100, 150, 200, 300, 400, 500] == frost)
      matrix.water_listed:
        title: {en: The watertightness grade is a listed one, ru: Марка по водонепроницаемости есть в перечне}
        kind: recommendation
        when: given(water)
        require: any([2, 4, 6, 8, 10, 12] == water)
    examples:
      - {given: {matrix.frost: 50, matrix.water: 2}, checks: {matrix.frost_listed: pass, matrix.water_listed: pass}}
      - {given: {matrix.frost: 75, matrix.water: 4}, checks: {matrix.frost_listed: pass, matrix.water_listed: pass}}
      - {given: {matrix.frost: 100, matrix.water: 6}, checks: {matrix.frost_listed: pass, matrix.water_listed: pass}}
      - {given: {matrix.frost: 150, matrix.water: 8}, checks: {matrix.frost_listed: pass, matrix.water_listed: pass}}
      - {given: {matrix.frost: 200, matrix.water: 10}, checks: {matrix.frost_listed: pass, matrix.water_listed: pass}}
      - {given: {matrix.frost: 300, matrix.water: 12}, checks: {matrix.frost_listed: pass, matrix.water_listed: pass}}
      - {given: {matrix.frost: 400, matrix.water: 2}, checks: {matrix.frost_listed: pass, matrix.water_listed: pass}}
      - {given: {matrix.frost: 500, matrix.water: 4}, checks: {matrix.frost_listed: pass, matrix.water_listed: pass}}
      - {given: {matrix.frost: 35, matrix.water: 5}, checks: {matrix.frost_listed: fail, matrix.water_listed: fail}}
  - clause: "5.1.4"
    title: {en: Design age, ru: Проектный возраст}
    summary:
      en: The class refers to the age at which the loads arrive. The strength of precast units at dispatch follows ГОСТ 13015.
      ru: Класс относят к возрасту, в котором появятся нагрузки. Отпускную прочность сборных изделий назначают по ГОСТ 13015.
    quantities:
      matrix.age:
        title: {en: Age at which the class is reached, ru: Возраст достижения класса}
        symbol: τ
        unit: d
        sign: positive
        value: 28 d
    examples:
      - {given: {concrete: B30}, expect: {matrix.age: 28 d}, how: "read from the clause"}
  - clause: "5.1.5"
    title: {en: Least class, ru: Наименьший класс}
    checks:
      matrix.least_class:
        title: {en: The matrix is B20 or stronger, ru: Класс матрицы не ниже B20}
        kind: recommendation
        when: given(concrete)
        require: B >= 20 MPa
        say: {en: A matrix below B20 needs a justification., ru: Матрица ниже B20 требует обоснования.}
    examples:
      - {given: {concrete: B20}, checks: {matrix.least_class: pass}}
      - {given: {concrete: B15}, checks: {matrix.least_class: fail}}
      - {given: {concrete: B20, matrix.B: 19.9}, checks: {matrix.least_class: fail}}
  - clause: "5.1.6"
    title: {en: Frost grade, ru: Марка по морозостойкости}
    summary:
      en: Above ground and in the weather, no grade is set for winters milder than −5 °C. Below −40 °C, and for other structures, other norms set it.
      ru: Для надземных конструкций на открытом воздухе при зиме теплее −5 °C марка не нормируется. Ниже −40 °C и для прочих конструкций её задают другие нормы.
    quantities:
      matrix.t_winter:
        title: {en: Design winter air temperature for a member in the weather, ru: Расчётная зимняя температура воздуха для элемента на открытом воздухе}
        symbol: t
        unit: degC
        sign: any
        plausible: [-75, 30]
    checks:
      matrix.least_frost:
        title: {en: Least frost grade, ru: Наименьшая марка по морозостойкости}
        kind: requirement
        when: given(t_winter) and -40 degC <= t_winter <= -5 degC
        require: frost >= 75
    confirm: given(matrix.t_winter) and matrix.t_winter < -40 degC
    examples:
      - {given: {matrix.t_winter: -40, matrix.frost: 75}, checks: {matrix.least_frost: pass}}
      - {given: {matrix.t_winter: -5, matrix.frost: 74}, checks: {matrix.least_frost: fail}}
      - {given: {matrix.t_winter: -4.96, matrix.frost: 50}, checks: {matrix.least_frost: skipped}}
      - {given: {matrix.t_winter: -40.2, matrix.frost: 50}, checks: {matrix.least_frost: skipped}}
  - clause: "5.1.7"
    title: {en: Watertightness grade, ru: Марка по водонепроницаемости}
    summary:
      en: No grade is set for outer walls of heated buildings, or for members above ground where winters are milder than −40 °C. Elsewhere special rules set it.
      ru: Марка не нормируется для наружных стен отапливаемых зданий и для надземных конструкций при зиме теплее −40 °C. В иных случаях её задают особые указания.
    confirm: (given(environment) and environment == 'liquid') or (given(matrix.t_winter) and matrix.t_winter <= -40 degC)
  - clause: "5.1.8"
    title: {en: Characteristic strengths, ru: Нормативные сопротивления}
    quantities:
      R_b_n:
        title: {en: Characteristic compressive strength of the matrix, ru: Нормативное сопротивление матрицы сжатию}
        symbol: R_{b,n}
        unit: MPa
        sign: positive
        plausible: [3, 120]
        value: table_5_1(matrix.B, 'R_b_n')
      R_bt_n:
        title: {en: Characteristic tensile strength of the matrix, ru: Нормативное сопротивление матрицы растяжению}
        symbol: R_{bt,n}
        unit: MPa
        sign: positive
        plausible: [0.3, 8]
        cases:
          - {when: given(matrix.B_t), value: matrix.B_t}
          - {value: "table_5_1(matrix.B, 'R_bt_n')"}
    examples:
      - {given: {concrete: B45}, expect: {R_b_n: 32 MPa, R_bt_n: 2.25 MPa, R_b_ser: 32 MPa, R_bt_ser: 2.25 MPa}, how: "table 5.1"}
  - clause: "5.1.9"
    title: {en: Design strengths, ru: Расчётные сопротивления}
    summary:
      en: The tables hold the quotients of (5.1) and (5.2), rounded. The formulas themselves serve where a characteristic strength is given.
      ru: В таблицах даны округлённые частные по (5.1) и (5.2). Сами формулы нужны, когда задано нормативное сопротивление.
    quantities:
      matrix.R_b_0:
        title: {en: Design compressive strength before the working factors, ru: Расчётное сопротивление сжатию без коэффициентов условий работы}
        symbol: R_{b,0}
        unit: MPa
        cases:
          - {when: given(R_b_n), formula: "5.1", value: R_b_n / 1.3}
          - {value: "table_5_2(B, 'R_b')"}
      matrix.R_bt_0:
        title: {en: Design tensile strength before the working factors, ru: Расчётное сопротивление растяжению без коэффициентов условий работы}
        symbol: R_{bt,0}
        unit: MPa
        cases:
          - {when: given(R_bt_n), formula: "5.2", value: "R_bt_n / if(given(B_t), 1.3, 1.5)"}
          - {when: given(B_t), value: table_5_3(B_t)}
          - {value: "table_5_2(B, 'R_bt')"}
      R_b_ser:
        title: {en: Compressive strength of the matrix in service, ru: Сопротивление матрицы сжатию для второй группы}
        symbol: R_{b,ser}
        unit: MPa
        sign: positive
        plausible: [3, 120]
        value: R_b_n
      R_bt_ser:
        title: {en: Tensile strength of the matrix in service, ru: Сопротивление матрицы растяжению для второй группы}
        symbol: R_{bt,ser}
        unit: MPa
        sign: positive
        plausible: [0.3, 8]
        value: R_bt_n
    examples:
      - {given: {concrete: B25, duration: short}, expect: {R_b: 14.5 MPa, R_bt: 1.05 MPa}, how: "table 5.2"}
      - {given: {matrix.B_t: 2.4, duration: short}, expect: {R_bt: 1.85 MPa, R_bt_ser: 2.4 MPa}, how: "table 5.3 and the class itself"}
      - {given: {R_b_n: 50}, expect: {matrix.R_b_0: 38.4615 MPa}, how: "50 / 1.3"}
      - {given: {R_bt_n: 2.9}, expect: {matrix.R_bt_0: 1.93333 MPa}, how: "2.9 / 1.5"}
      - {given: {R_bt_n: 3.6, matrix.B_t: 3.6}, expect: {matrix.R_bt_0: 2.76923 MPa}, how: "3.6 / 1.3"}
  - clause: "5.1.10"
    title: {en: Working-condition factors, ru: Коэффициенты условий работы}
    summary:
      en: A member cast upright in lifts over 1.5 m high has a lower compressive strength; give matrix.lift if this one is. Frost below −40 °C, or frost on a member that is not above ground, needs gamma_b4.
      ru: У элемента, бетонируемого вертикально слоями выше 1,5 м, сопротивление сжатию ниже; в таком случае задайте matrix.lift. При морозе ниже −40 °C, а для конструкций не надземных при любом замораживании нужен gamma_b4.
    confirm: >-
      (axial.compressed and not given(matrix.lift) and not given(gamma_b3))
      or (given(environment) and environment != 'dry' and not given(matrix.t_winter) and not given(gamma_b4))
    quantities:
      matrix.lift: {title: {en: Height of a lift where the member is cast upright, ru: Высота слоя при бетонировании в вертикальном положении}, symbol: h_l, unit: mm, plausible: [50, 30000]}
      gamma_b1:
        title: {en: Factor for the duration of load, ru: Коэффициент длительности нагрузки}
        symbol: γ_{b1}
        sign: positive
        plausible: [0.5, 1.2]
        cases:
          - {when: duration == 'long', value: 0.9}
          - {value: 1}
      gamma_b3:
        title: {en: Factor for casting upright, ru: Коэффициент бетонирования в вертикальном положении}
        symbol: γ_{b3}
        sign: positive
        plausible: [0.5, 1]
        cases:
          - {when: given(matrix.lift) and matrix.lift > 1.5 m, value: 0.85}
          - {value: 1}
      gamma_b4:
        title: {en: "Factor for frost; below −40 °C the engineer gives it", ru: "Коэффициент влияния мороза; ниже −40 °C его задаёт инженер"}
        symbol: γ_{b4}
        sign: positive
        input: true
        cases:
          - {when: not given(matrix.t_winter) or matrix.t_winter >= -40 degC, value: 1}
        valid:
          - {require: gamma_b4 <= 1, say: {en: The factor for frost cannot exceed 1., ru: Коэффициент влияния мороза не может быть больше 1.}}
      R_b:
        title: {en: Design compressive strength of the matrix, ru: Расчётное сопротивление матрицы сжатию}
        symbol: R_b
        unit: MPa
        sign: positive
        plausible: [2, 90]
        value: gamma_b1 * gamma_b3 * gamma_b4 * matrix.R_b_0
      R_bt:
        title: {en: Design tensile strength of the matrix, ru: Расчётное сопротивление матрицы растяжению}
        symbol: R_{bt}
        unit: MPa
        sign: positive
        plausible: [0.2, 5]
        value: gamma_b1 * gamma_b4 * matrix.R_bt_0
    examples:
      - {given: {concrete: B30}, expect: {R_b: 15.3 MPa}, how: "0.9 * 17"}
      - {given: {concrete: B30, matrix.lift: 1.5 m, matrix.t_winter: -40}, expect: {R_b: 15.3 MPa}, how: "0.9 * 17"}
      - {given: {concrete: B30, matrix.lift: 1.51 m, gamma_b4: 0.8}, expect: {R_b: 10.404 MPa}, how: "0.9 * 0.85 * 0.8 * 17"}
      - {given: {concrete: B30, gamma_b4: 0.8}, expect: {R_bt: 0.828 MPa}, how: "0.9 * 0.8 * 1.15"}
      - {given: {concrete: B30, matrix.t_winter: -40.2}, ask: [R_b], refused: "gamma_b4"}
      - {given: {concrete: B30, gamma_b4: 1.005}, ask: [R_b], refused: "cannot exceed 1"}
  - clause: "5.1.11"
    title: {en: Deformation properties, ru: Деформационные характеристики}
    summary:
      en: The matrix is described by its limit strains, modulus, creep coefficient, Poisson's ratio and thermal expansion.
      ru: Матрицу описывают предельные деформации, модуль упругости, коэффициенты ползучести, Пуассона и температурного расширения.
  - clause: "5.1.12"
    title: {en: Limit strains, ru: Предельные деформации}
    quantities:
      matrix.eps_b0:
        title: {en: Limit strain in axial compression, ru: Предельная деформация при осевом сжатии}
        symbol: ε_{b0}
        cases:
          - {when: duration == 'short', value: 0.003}
          - {value: "table_5_6(humidity, 'eps_b0')"}
      matrix.eps_bt0:
        title: {en: Limit strain in axial tension, ru: Предельная деформация при осевом растяжении}
        symbol: ε_{bt0}
        cases:
          - {when: duration == 'short', value: 0.00015}
          - {value: "table_5_6(humidity, 'eps_bt0')"}
    examples:
      - {given: {duration: short}, expect: {matrix.eps_b0: 0.003, matrix.eps_bt0: 0.00015}, how: "read from the clause"}
      - {given: {duration: long, humidity: 75 %}, expect: {matrix.eps_b0: 0.0034, matrix.eps_bt0: 0.00024}, how: "table 5.6"}
  - clause: "5.1.13"
    title: {en: Modulus of the matrix, ru: Модуль упругости матрицы}
    quantities:
      E_b:
        title: {en: Initial modulus of the matrix, ru: Начальный модуль упругости матрицы}
        symbol: E_b
        unit: MPa
        sign: positive
        plausible: [5000, 70000]
        cases:
          - when: concrete_kind == 'heavy_autoclaved'
            refuse: {en: Table 5.4 has no row for autoclaved concrete. Give E_b., ru: В таблице 5.4 нет строки для автоклавного бетона. Задайте E_b.}
          - when: concrete_kind == 'fine_A'
            value: table_5_4('fine_A', matrix.B)
          - value: table_5_4('heavy', matrix.B)
      matrix.E_b_tau:
        title: {en: Modulus of the matrix under long-term load, ru: Модуль деформаций матрицы при длительной нагрузке}
        symbol: E_{b,τ}
        unit: MPa
        formula: "5.3"
        value: E_b / (1 + phi_b_cr)
        reading: {status: restored, why: {en: The scan lost the formula; its legend leaves only the usual effective modulus., ru: Формула в скане утрачена; пояснения к ней отвечают обычному приведённому модулю.}}
    examples:
      - {given: {concrete: B40, concrete_kind: fine_A}, expect: {E_b: 28500 MPa}, how: "table 5.4"}
      - {given: {concrete: B30, concrete_kind: heavy, humidity: 40 %}, expect: {matrix.E_b_tau: 9848.48 MPa}, how: "32500 / (1 + 2.3)"}
      - {given: {concrete: B45, concrete_kind: fine_A}, ask: [E_b], refused: "5.4"}
      - {given: {concrete: B30, concrete_kind: heavy_autoclaved}, ask: [E_b], refused: "autoclaved"}
  - clause: "5.1.14"
    title: {en: Creep, ru: Ползучесть}
    quantities:
      phi_b_cr:
        title: {en: Creep coefficient of the matrix, ru: Коэффициент ползучести матрицы}
        symbol: φ_{b,cr}
        plausible: [0, 8]
        value: table_5_5(humidity, matrix.B)
    examples:
      - {given: {concrete: B25}, expect: {phi_b_cr: 3.6}, how: "table 5.5; the driest band by default"}
      - {given: {concrete: B60, humidity: 76 %}, expect: {phi_b_cr: 1}, how: "table 5.5"}
  - clause: "5.1.15"
    title: {en: Poisson's ratio, ru: Коэффициент Пуассона}
    quantities:
      matrix.nu:
        title: {en: Poisson's ratio of the matrix, ru: Коэффициент поперечной деформации матрицы}
        symbol: ν_{b,P}
        value: 0.2
    examples:
      - {given: {concrete: B30}, expect: {matrix.nu: 0.2}, how: "read from the clause"}
  - clause: "5.1.16"
    title: {en: Thermal expansion, ru: Температурное расширение}
    quantities:
      matrix.alpha_bt:
        title: {en: Thermal expansion of the matrix from −40 to +50 °C, ru: Коэффициент температурной деформации матрицы от −40 до +50 °C}
        symbol: α_{bt}
        unit: 1/degC
        value: 1e-5 / 1 degC
        reading: {status: restored, why: {en: The scan runs the digits of 1·10⁻⁵ together; it is the usual value for concrete., ru: Цифры 1·10⁻⁵ в скане слились; это обычное для бетона значение.}}
    examples:
      - {given: {concrete: B30}, expect: {matrix.alpha_bt: 1e-05 1/degC}, how: "read from the clause"}
  - clause: "5.1.17"
    title: {en: Modulus and expansion of the fibre concrete, ru: Модуль и температурное расширение сталефибробетона}
    quantities:
      E_fb:
        title: {en: Initial modulus of the fibre concrete, ru: Начальный модуль упругости сталефибробетона}
        symbol: E_{fb}
        unit: MPa
        sign: positive
        plausible: [5000, 80000]
        formula: "5.4"
        value: E_b * (1 - mu_fv) + E_f * mu_fv
        reading: {status: restored, why: {en: The first factor is lost; the rule of mixtures gives it., ru: Первый множитель утрачен; он следует из правила смесей.}}
      alpha_fbt:
        title: {en: Thermal expansion of the fibre concrete, ru: Коэффициент температурной деформации сталефибробетона}
        symbol: α_{fbt}
        unit: 1/degC
        formula: "5.5"
        value: matrix.alpha_bt * (1 - mu_fv) + 0.000012 / 1 degC * mu_fv
        reading: {status: restored, why: {en: The second term is lost; it follows the legend and (5.4)., ru: Второе слагаемое утрачено; оно восстановлено по пояснениям и (5.4).}}
    examples:
      - {given: {E_b: 30000, mu_fv: 2 %}, expect: {E_fb: 33200 MPa}, how: "30000 * 0.98 + 190000 * 0.02"}
      - {given: {mu_fv: 2 %}, expect: {alpha_fbt: 1.004e-05 1/degC}, how: "1e-5 * 0.98 + 1.2e-5 * 0.02"}
