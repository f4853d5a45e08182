# yaml-language-server: $schema=../../../schemas/norm.schema.json
title:
  en: "The matrix concrete: strength and deformation"
  ru: "Бетон-матрица: прочностные и деформационные характеристики"

clauses:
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
      - given: {concrete: B45}
        expect: {R_b_n: 32 MPa, R_bt_n: 2.25 MPa, R_b_ser: 32 MPa, R_bt_ser: 2.25 MPa}
        how: table 5.1

  - clause: "5.1.9"
    title: {en: Design strengths, ru: Расчётные сопротивления}
    summary:
      en: The tables hold the quotients of (5.1) and (5.2), rounded. The formulas themselves serve where a
        characteristic strength is given.
      ru: В таблицах даны округлённые частные по (5.1) и (5.2). Сами формулы нужны, когда задано нормативное
        сопротивление.
    quantities:
      matrix.R_b_0:
        title:
          en: Design compressive strength before the working factors
          ru: Расчётное сопротивление сжатию без коэффициентов условий работы
        symbol: R_{b,0}
        unit: MPa
        cases:
          - {when: given(R_b_n), formula: "5.1", value: R_b_n / 1.3}
          - {value: "table_5_2(B, 'R_b')"}
      matrix.R_bt_0:
        title:
          en: Design tensile strength before the working factors
          ru: Расчётное сопротивление растяжению без коэффициентов условий работы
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
      - {given: {R_b_n: 50}, expect: {matrix.R_b_0: 38.4615 MPa}, how: 50 / 1.3}

  - clause: "5.1.10"
    title: {en: Working-condition factors, ru: Коэффициенты условий работы}
    summary:
      en: A member cast upright in lifts over 1.5 m high has a lower compressive strength; give matrix.lift if this one
        is. Frost below −40 °C, or frost on a member that is not above ground, needs gamma_b4.
      ru: У элемента, бетонируемого вертикально слоями выше 1,5 м, сопротивление сжатию ниже; в таком случае задайте
        matrix.lift. При морозе ниже −40 °C, а для конструкций не надземных при любом замораживании нужен gamma_b4.
    confirm:
      (axial.compressed and not given(matrix.lift) and not given(gamma_b3))
      or (given(environment) and environment != 'dry' and not given(matrix.t_winter) and not given(gamma_b4))
    quantities:
      matrix.lift:
        title:
          en: Height of a lift where the member is cast upright
          ru: Высота слоя при бетонировании в вертикальном положении
        symbol: h_l
        unit: mm
        plausible: [50, 30000]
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
        title:
          en: Factor for frost; below −40 °C the engineer gives it
          ru: Коэффициент влияния мороза; ниже −40 °C его задаёт инженер
        symbol: γ_{b4}
        sign: positive
        input: true
        cases:
          - {when: not given(matrix.t_winter) or matrix.t_winter >= -40 degC, value: 1}
        valid:
          - require: gamma_b4 <= 1
            say: {en: The factor for frost cannot exceed 1., ru: Коэффициент влияния мороза не может быть больше 1.}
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
      - {given: {concrete: B30}, expect: {R_b: 15.3 MPa}, how: 0.9 * 17}

  - clause: "5.1.11"
    title: {en: Deformation properties, ru: Деформационные характеристики}
    summary:
      en: The matrix is described by its limit strains, modulus, creep coefficient, Poisson's ratio and thermal
        expansion.
      ru: Матрицу описывают предельные деформации, модуль упругости, коэффициенты ползучести, Пуассона и температурного
        расширения.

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
      - {given: {duration: short}, expect: {matrix.eps_b0: 0.003, matrix.eps_bt0: 0.00015}, how: read from the clause}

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
            refuse:
              en: Table 5.4 has no row for autoclaved concrete. Give E_b.
              ru: В таблице 5.4 нет строки для автоклавного бетона. Задайте E_b.
          - {when: concrete_kind == 'fine_A', value: "table_5_4('fine_A', matrix.B)"}
          - {value: "table_5_4('heavy', matrix.B)"}
      matrix.E_b_tau:
        title: {en: Modulus of the matrix under long-term load, ru: Модуль деформаций матрицы при длительной нагрузке}
        symbol: E_{b,τ}
        unit: MPa
        formula: "5.3"
        value: E_b / (1 + phi_b_cr)
        reading:
          status: restored
          why:
            en: The scan lost the formula; its legend leaves only the usual effective modulus.
            ru: Формула в скане утрачена; пояснения к ней отвечают обычному приведённому модулю.
    examples:
      - given: {concrete: B30, concrete_kind: heavy, humidity: 40 %}
        expect: {matrix.E_b_tau: 9848.48 MPa}
        how: 32500 / (1 + 2.3)

  - clause: "5.1.14"
    title: {en: Creep, ru: Ползучесть}
    quantities:
      phi_b_cr:
        title: {en: Creep coefficient of the matrix, ru: Коэффициент ползучести матрицы}
        symbol: φ_{b,cr}
        plausible: [0, 8]
        value: table_5_5(humidity, matrix.B)
    examples:
      - {given: {concrete: B25}, expect: {phi_b_cr: 3.6}, how: table 5.5; the driest band by default}

  - clause: "5.1.15"
    title: {en: Poisson's ratio, ru: Коэффициент Пуассона}
    quantities:
      matrix.nu:
        title: {en: Poisson's ratio of the matrix, ru: Коэффициент поперечной деформации матрицы}
        symbol: ν_{b,P}
        value: 0.2
    examples:
      - {given: {concrete: B30}, expect: {matrix.nu: 0.2}, how: read from the clause}

  - clause: "5.1.16"
    title: {en: Thermal expansion, ru: Температурное расширение}
    quantities:
      matrix.alpha_bt:
        title:
          en: Thermal expansion of the matrix from −40 to +50 °C
          ru: Коэффициент температурной деформации матрицы от −40 до +50 °C
        symbol: α_{bt}
        unit: 1/degC
        value: 1e-5 / 1 degC
        reading:
          status: restored
          why:
            en: The scan runs the digits of 1·10⁻⁵ together; it is the usual value for concrete.
            ru: Цифры 1·10⁻⁵ в скане слились; это обычное для бетона значение.
    examples:
      - {given: {concrete: B30}, expect: {matrix.alpha_bt: 1e-05 1/degC}, how: read from the clause}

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
        reading:
          status: restored
          why:
            en: The first factor is lost; the rule of mixtures gives it.
            ru: Первый множитель утрачен; он следует из правила смесей.
      alpha_fbt:
        title: {en: Thermal expansion of the fibre concrete, ru: Коэффициент температурной деформации сталефибробетона}
        symbol: α_{fbt}
        unit: 1/degC
        formula: "5.5"
        value: matrix.alpha_bt * (1 - mu_fv) + 0.000012 / 1 degC * mu_fv
        reading:
          status: restored
          why:
            en: The second term is lost; it follows the legend and (5.4).
            ru: Второе слагаемое утрачено; оно восстановлено по пояснениям и (5.4).
    examples:
      - {given: {E_b: 30000, mu_fv: 2 %}, expect: {E_fb: 33200 MPa}, how: 30000 * 0.98 + 190000 * 0.02}
