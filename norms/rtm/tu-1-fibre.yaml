# yaml-language-server: $schema=../../schemas/norm.schema.json
title:
  en: "Fibre specification ТУ 1221-002-95751815-2009: requirements"
  ru: "ТУ 1221-002-95751815-2009 на фибру: технические требования"

samples:
  fibre_delivery:
    title: {en: Acceptance of a delivery of fibre, ru: Приёмка партии фибры}
    given:
      fibre: ФЛА 50/0,8
      delivery.lengths: [50, 51, 49.5, 50.5, 52, 48.5, 50, 49, 51.5, 50, 50.5, 49.5, 51, 50, 48, 52.5, 50, 49, 51, 50.5]
      delivery.anchor_heights: [2.4, 2.6, 2.5, 2.7, 2.3]
      delivery.R_tensile: 1050 MPa
      delivery.bends_mean: 3
      delivery.clean: true
      delivery.packs: 10
      delivery.sampled: 20
      delivery.pack_mass: 25 kg

clauses:
  - clause: ТУ 1.1
    title: {en: Manufacture, ru: Изготовление}
    summary:
      en: The fibre, meant for concretes and mortars, is made from thin steel wire by the maker's approved process.
      ru: Фибру для бетонов и растворов делают из тонкой стальной проволоки по утверждённому регламенту изготовителя.

  - clause: ТУ 1.2
    title: {en: What a fibre is, ru: Что такое фибра}
    summary:
      en: A cut length of thin low-carbon wire, formed to one of the listed shapes and sizes.
      ru: Это отрезок тонкой низкоуглеродистой проволоки одного из предусмотренных типоразмеров.

  - clause: ТУ 1.3
    title: {en: Range of sizes, ru: Диапазон размеров}
    summary: {en: Fibres are 0.5–1.6 mm thick and 20–72 mm long., ru: "Диаметр фибры — 0,5–1,6 мм, длина — 20–72 мм."}
    checks:
      delivery.size_range:
        title: {en: Nominal size of the fibre, ru: Номинальные размеры фибры}
        kind: requirement
        when: given(delivery.lengths) or given(delivery.diameters)
        require: 0.5 mm <= d_f <= 1.6 mm and 20 mm <= l_f <= 72 mm
    examples:
      - given: {d_f: 0.5 mm, l_f: 20 mm, delivery.lengths: [20]}
        checks: {delivery.size_range: pass}
        how: on the limits

  - clause: ТУ 1.4
    title: {en: Steel, ru: Сталь}
    summary:
      en: The stock is wire to GOST 3282 or rolled steel to GOST 1050 or GOST 10702; other steels may serve if the fibre
        is no worse.
      ru: Сырьё — проволока по ГОСТ 3282 либо прокат по ГОСТ 1050 или ГОСТ 10702; иная сталь годится, если фибра выходит
        не хуже.

  - clause: ТУ 1.5
    title: {en: Strength and stiffness, ru: Прочность и модуль упругости}
    summary:
      en: The tensile strength is at least 850, 720 or 690 MPa, falling as the diameter grows. A modulus of 190 GPa or
        more is stated for information.
      ru: Временное сопротивление — от 850, 720 или 690 МПа, тем ниже, чем толще фибра. Модуль упругости от 190 ГПа
        приведён справочно.
    tables:
      table_tu_strength:
        title: {en: Least tensile strength of the fibre, ru: Наименьшее временное сопротивление фибры}
        unit: MPa
        rows: {label: d_f, unit: mm, lookup: band}
        grid:
          <= 0.8:    850
          0.8<..1.2: 720
          1.2<..1.6: 690
        reading:
          status: restored
          why:
            en: The scan shows every sign as strict. A diameter on a boundary goes to the thinner group, which asks
              more.
            ru: В скане все знаки строгие. Граничный диаметр отнесён к более тонкой группе, где требование выше.
    quantities:
      delivery.R_tensile_min:
        title: {en: Least tensile strength, ru: Наименьшее временное сопротивление}
        symbol: σ_{u,min}
        unit: MPa
        cases:
          - {when: d_f <= 1.6 mm, value: table_tu_strength(d_f)}
          - fail:
              en: The specification has no fibre thicker than 1.6 mm.
              ru: Фибра толще 1,6 мм в ТУ не предусмотрена.
      delivery.modulus:
        title: {en: Measured modulus of the fibre, ru: Измеренный модуль упругости фибры}
        symbol: E_{f,m}
        unit: MPa
        sign: positive
        plausible: [100000, 300000]
    checks:
      delivery.strength:
        title: {en: Tensile strength of the fibre, ru: Временное сопротивление фибры}
        kind: requirement
        when: given(delivery.strengths) or given(delivery.R_tensile)
        require: delivery.R_tensile >= delivery.R_tensile_min
      delivery.stiffness:
        title: {en: Modulus of the fibre, ru: Модуль упругости фибры}
        kind: recommendation
        when: given(delivery.modulus)
        require: delivery.modulus >= 190000 MPa
    examples:
      - {given: {d_f: 0.8 mm}, expect: {delivery.R_tensile_min: 850 MPa}, how: its band}

  - clause: ТУ 1.6
    title: {en: Kinds of fibre, ru: Разновидности фибры}
    summary: {en: Fibres differ in shape and in coating., ru: Фибра различается формой и покрытием.}

  - clause: ТУ 1.6.1
    title: {en: Four shapes, ru: Четыре типа}
    summary:
      en: Straight and smooth (ФЛГ, printed here ФПГ), indented on one side (ФЛП), hooked at the ends (ФЛА), and wavy
        (ФВ).
      ru: Прямая гладкая (ФЛГ, здесь напечатано ФПГ), с профилем на одной стороне (ФЛП), с отгибами на концах (ФЛА) и
        волновая (ФВ).

  - clause: ТУ 1.6.2
    title: {en: Zinc coating, ru: Цинковое покрытие}
    summary:
      en: Any fibre may be zinc-coated, which adds Ц to its mark.
      ru: Фибра бывает и оцинкованной; тогда в марке появляется Ц.

  - clause: ТУ 1.7
    title: {en: Mark of a fibre, ru: Марка фибры}
    summary:
      en: "The mark gives the type, then length and diameter in mm: ФЛА 50/0,8, or ФЛПЦ 30/0,5 with zinc."
      ru: "В марке стоят тип, затем длина и диаметр в мм: ФЛА 50/0,8 или, с цинком, ФЛПЦ 30/0,5."

  - clause: ТУ 1.8
    title: {en: Sizes made, ru: Типоразмеры}
    summary:
      en: The nominal size is one of those listed for its type, and every measured length lies within its tolerance.
      ru: Номинальный размер должен быть из числа предусмотренных для типа, а каждая измеренная длина — в пределах
        допуска.
    quantities:
      delivery.lengths:
        title: {en: Measured lengths of the fibres, ru: Измеренные длины фибр}
        symbol: L_i
        unit: mm
        list: 1
        sign: positive
        plausible: [10, 120]
      delivery.diameters:
        title: {en: Measured diameters of the fibres, ru: Измеренные диаметры фибр}
        symbol: d_i
        unit: mm
        list: 1
        sign: positive
        plausible: [0.2, 3]
      delivery.length_tolerance:
        title: {en: Tolerance on the length, ru: Допуск на длину}
        symbol: ΔL
        unit: mm
        cases:
          - {when: fibre_type == 'ФВ', value: "table_tu_2(d_f, 'L_tol')"}
          - {value: "table_tu_1(l_f, 'L_tol')"}
      delivery.listed:
        title: {en: The nominal size is in the tables, ru: Номинальный размер есть в таблицах ТУ}
        type: bool
        cases:
          - when: fibre_type == 'ФВ'
            value:
              (d_f == 0.63 mm or (0.6 mm <= d_f <= 1.6 mm and d_f == round(d_f, 0.1 mm)))
              and table_tu_2(d_f, 'L_min') <= l_f <= table_tu_2(d_f, 'L_max') and l_f == round(l_f, 5 mm)
          - when: fibre_type == 'ФЛА'
            value:
              (d_f == 0.56 mm or d_f == 0.63 mm or (0.5 mm <= d_f <= 1 mm and d_f == round(d_f, 0.1 mm)))
              and table_tu_1_sizes(d_f, 'L_min') <= l_f <= table_tu_1_sizes(d_f, 'L_max')
              and any(l_f == [30 mm, 50 mm, 60 mm])
          - {value: "any(l_f == [30 mm, 50 mm, 60 mm])"}
    checks:
      # An unlisted size does not conform, whatever it measures. It fails here, and has no tolerances to be held to.
      delivery.listed_size:
        title: {en: The size is a listed one, ru: Типоразмер предусмотрен ТУ}
        kind: requirement
        when:
          given(delivery.lengths) or given(delivery.diameters) or given(delivery.straight_lengths)
          or given(delivery.anchor_lengths) or given(delivery.anchor_heights) or given(delivery.wave_lengths)
          or given(delivery.wave_heights)
        require: delivery.listed
        say:
          en: The specification lists no fibre of this type {l_f} long and {d_f} thick, so it sets no tolerances for it.
          ru: В ТУ нет фибры этого типа длиной {l_f} и диаметром {d_f}, поэтому допуски на неё не установлены.
      delivery.length:
        title: {en: Length of the fibres, ru: Длина фибр}
        kind: requirement
        when: given(delivery.lengths) and delivery.listed
        require: max(abs(delivery.lengths - l_f)) <= delivery.length_tolerance
    examples:
      - {given: {fibre: "ФЛА 30/0,5"}, expect: {delivery.listed: true}, how: listed}

  - clause: ТУ 1.8.1
    title: {en: Hooked fibre, ru: Фибра с анкерами}
    summary:
      en: Table 1 gives the length, the straight part and the hooks of ФЛА, with tolerances. They depend on the length
        alone, so its list of diameters is set out separately.
      ru: Таблица 1 задаёт для ФЛА длину, прямой участок и анкеры с допусками. Они зависят только от длины, поэтому
        перечень диаметров вынесен отдельно.
    tables:
      table_tu_1:
        number: ТУ 1
        title: {en: Sizes of ФЛА fibre, ru: Размеры фибры ФЛА}
        rows: {label: L, unit: mm, lookup: exact}
        fields: {L_tol: mm, L_n: mm, L_n_tol: mm, l_a: mm, l_a_tol: mm, h_a: mm, h_a_tol: mm}
        grid:
          30: [3.0, 20.0, 1.0, 5.0, 1.0, 2.2, 0.4]
          50: [5.0, 40.0, 2.0, 5.0, 1.0, 2.5, 0.4]
          60: [5.0, 50.0, 2.0, 5.0, 1.0, 2.5, 0.4]
      table_tu_1_sizes:
        title:
          en: Shortest and longest ФЛА of each diameter in table 1
          ru: Наименьшая и наибольшая длина ФЛА каждого диаметра по таблице 1
        rows: {label: d, unit: mm, lookup: exact}
        fields: {L_min: mm, L_max: mm}
        grid:
          0.5:  [30, 30]
          0.56: [30, 30]
          0.6:  [30, 30]
          0.63: [30, 30]
          0.7:  [30, 30]
          0.8:  [30, 60]
          0.9:  [50, 50]
          1.0:  [50, 60]
        irregular:
          - cells: [[0.8, L_max]]
            why:
              en: Table 1 lists three lengths for 0.8 mm and one for 0.9 mm.
              ru: В таблице 1 для 0,8 мм три длины, а для 0,9 мм одна.
    quantities:
      delivery.straight_lengths:
        title: {en: Measured straight parts, ru: Измеренные длины прямой зоны}
        symbol: L_{n,i}
        unit: mm
        list: 1
        sign: positive
        plausible: [5, 100]
      delivery.anchor_lengths:
        title: {en: Measured lengths of the hooks, ru: Измеренные длины анкеров}
        symbol: l_{a,i}
        unit: mm
        list: 1
        sign: positive
        plausible: [1, 20]
      delivery.anchor_heights:
        title: {en: Measured heights of the hooks, ru: Измеренные высоты анкеров}
        symbol: h_{a,i}
        unit: mm
        list: 1
        sign: positive
        plausible: [0.5, 10]
    checks:
      delivery.straight_part:
        title: {en: Straight part, ru: Прямая зона}
        kind: requirement
        when: given(delivery.straight_lengths) and delivery.listed
        cases:
          - when: fibre_type != 'ФЛА'
            refuse: {en: This size is specified only for ФЛА fibre., ru: Этот размер нормируется только для фибры ФЛА.}
          - {require: "max(abs(delivery.straight_lengths - table_tu_1(l_f, 'L_n'))) <= table_tu_1(l_f, 'L_n_tol')"}
      delivery.anchor_length:
        title: {en: Length of the hooks, ru: Длина анкеров}
        kind: requirement
        when: given(delivery.anchor_lengths) and delivery.listed
        cases:
          - when: fibre_type != 'ФЛА'
            refuse: {en: This size is specified only for ФЛА fibre., ru: Этот размер нормируется только для фибры ФЛА.}
          - {require: "max(abs(delivery.anchor_lengths - table_tu_1(l_f, 'l_a'))) <= table_tu_1(l_f, 'l_a_tol')"}
      delivery.anchor_height:
        title: {en: Height of the hooks, ru: Высота анкеров}
        kind: requirement
        when: given(delivery.anchor_heights) and delivery.listed
        cases:
          - when: fibre_type != 'ФЛА'
            refuse: {en: This size is specified only for ФЛА fibre., ru: Этот размер нормируется только для фибры ФЛА.}
          - {require: "max(abs(delivery.anchor_heights - table_tu_1(l_f, 'h_a'))) <= table_tu_1(l_f, 'h_a_tol')"}
    examples:
      - given: {fibre: "ФЛА 50/0,8", delivery.straight_lengths: [38, 40, 42]}
        checks: {delivery.straight_part: pass}
        how: on both limits
