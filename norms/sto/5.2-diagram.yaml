# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Strengths and the stress–strain diagram, ru: Сопротивления и диаграмма состояния}
clauses:
  - clause: "5.2.17"
    title: {en: The stress–strain diagram, ru: Диаграмма состояния фибробетона}
    summary:
      en: >-
        Figure 5.2.3 is lost, so the diagram is assumed. Give its points as eps_b1, eps_t1, sigma_t1 and sigma_t2, or the
        whole design branch in tension as tension_strains and tension_stresses.
      ru: >-
        Рисунок 5.2.3 утрачен, поэтому диаграмма принята условно. Её точки можно задать как eps_b1, eps_t1, sigma_t1 и
        sigma_t2, а всю расчётную ветвь растяжения — списками tension_strains и tension_stresses.
    quantities:
      eps_b1:
        title: {en: Strain at which compression reaches its strength, ru: Деформация сжатия при достижении прочности}
        symbol: ε_{b1}
        sign: positive
        plausible: [0.0003, 0.0035]
        value: 0.0015
        reading:
          status: assumed
          why: {en: "Figure 5.2.3 is lost; this is the bilinear diagram of СП 63, which (5.29) also implies.", ru: "Рисунок 5.2.3 утрачен; принята двухлинейная диаграмма СП 63, на что указывает и (5.29)."}
      eps_t1:
        title: {en: Strain at which the concrete cracks, ru: Деформация образования трещин}
        symbol: ε_{t1}
        sign: positive
        plausible: [0.00002, 0.001]
        value: 0.0001
        reading:
          status: assumed
          why: {en: "Figure 5.2.3 is lost; (5.30) gives this strain for uniform tension.", ru: "Рисунок 5.2.3 утрачен; такую деформацию даёт (5.30) при осевом растяжении."}
      sigma_t1:
        title: {en: Tensile stress at cracking, ru: Растягивающее напряжение при образовании трещин}
        symbol: σ_{t1}
        unit: MPa
        sign: positive
        plausible: [0.05, 10]
        value: 0.45 * R_F05
        reading:
          status: assumed
          why: {en: "Figure 5.2.3 is lost; the stress follows fib Model Code 2010.", ru: "Рисунок 5.2.3 утрачен; напряжение принято по fib Model Code 2010."}
      sigma_t2:
        title: {en: Tensile stress at the limiting strain, ru: Растягивающее напряжение при предельной деформации}
        symbol: σ_{t2}
        unit: MPa
        plausible: [0, 10]
        value: max(0.5 * R_F25 - 0.2 * R_F05, 0)
        reading:
          status: assumed
          why: {en: "Figure 5.2.3 is lost; the stress follows fib Model Code 2010.", ru: "Рисунок 5.2.3 утрачен; напряжение принято по fib Model Code 2010."}
      tension_strains:
        title: {en: "Strains at the corners of the diagram in tension, the first being that of cracking", ru: "Деформации в точках диаграммы растяжения; первая отвечает образованию трещин"}
        symbol: ε_t
        list: 1
        sign: positive
        plausible: [0.00002, 0.05]
      tension_stresses:
        title: {en: Design stresses at those corners, ru: Расчётные напряжения в этих точках}
        symbol: σ_t
        unit: MPa
        list: 1
        plausible: [0, 15]
      own_diagram:
        title: {en: The engineer gives the diagram in tension, ru: Диаграмма растяжения задана инженером}
        type: bool
        value: given(tension_strains) or given(tension_stresses)
      eps_crc:
        title: {en: Strain at the first corner in tension, ru: Деформация в первой точке диаграммы растяжения}
        symbol: ε_{crc}
        value: if(own_diagram, item(tension_strains, 1), eps_t1)
      section.push_strain:
        title: {en: Strain at the corner in compression for this duration, ru: Деформация в точке перелома диаграммы сжатия при данной длительности}
        symbol: ε_{b1}
        value: eps_b1
      section.pull_strains:
        title: {en: Strains of the diagram in tension for this duration, ru: Деформации диаграммы растяжения при данной длительности}
        symbol: ε_t
        list: 1
        cases:
          - {when: own_diagram, value: tension_strains}
          - value: "[eps_t1, eps_t_ult]"
      section.pull_stresses:
        title: {en: Stresses of the diagram in tension for this limit state, ru: Напряжения диаграммы растяжения для данной группы предельных состояний}
        symbol: σ_t
        unit: MPa
        list: 1
        cases:
          - {when: own_diagram, value: tension_stresses}
          - value: "[sigma_t1, sigma_t2]"
      section.matrix:
        title: {en: Design diagram of the fibre concrete, ru: Расчётная диаграмма фибробетона}
        type: object
        value: diagram([push_strain], [R_b], pull_strains, pull_stresses)
    examples:
      - {given: {residual_class: 3.5d}, expect: {sigma_t1: 1.0485 MPa, sigma_t2: 0.819 MPa}, how: 0.45 * 2.33; 0.5 * 2.57 - 0.2 * 2.33}
      - {given: {R_F05: 3 MPa, R_F25: 1 MPa}, expect: {sigma_t2: 0 MPa}, how: 0.5 - 0.6 is below zero}
      - from: lining
        given: {N: 0, tension_strains: [0.00008, 0.0005, 0.01], tension_stresses: [1.4, 0.8, 0.6]}
        expect: {bending.M_ult: 34.6887 kN*m, R_fbt: 0.6 MPa, eps_crc: 0.00008}
        how: fibre mesh
      - {from: lining, given: {tension_stresses: [1.4, 0.8]}, ask: [bending.M_ult], refused: tension_strains, how: half a diagram}

  - clause: "5.2.18"
    title: {en: Design strengths, ru: Расчётные сопротивления}
    tables:
      matrix_strengths:
        title: {en: Heavy concrete by СП 63.13330.2012, ru: Тяжёлый бетон по СП 63.13330.2012}
        reading: {status: external, why: {en: The standard refers to СП 63.13330 for these., ru: Стандарт отсылает за ними к СП 63.13330.}}
        rows: {label: concrete, lookup: exact}
        fields: {B: MPa, R_b: MPa, R_bt: MPa, R_b_ser: MPa, R_bt_ser: MPa, E_b: GPa}
        grid:
          B10: [10, 6.0,  0.56, 7.5,  0.85, 19.0]
          B15: [15, 8.5,  0.75, 11.0, 1.10, 24.0]
          B20: [20, 11.5, 0.90, 15.0, 1.35, 27.5]
          B25: [25, 14.5, 1.05, 18.5, 1.55, 30.0]
          B30: [30, 17.0, 1.15, 22.0, 1.75, 32.5]
          B35: [35, 19.5, 1.30, 25.5, 1.95, 34.5]
          B40: [40, 22.0, 1.40, 29.0, 2.10, 36.0]
          B45: [45, 25.0, 1.50, 32.0, 2.25, 37.0]
          B50: [50, 27.5, 1.60, 36.0, 2.45, 38.0]
          B55: [55, 30.0, 1.70, 39.5, 2.60, 39.0]
          B60: [60, 33.0, 1.80, 43.0, 2.75, 39.5]
      fine_moduli:
        title: {en: "Modulus of fine-grained concrete, group A", ru: Модуль упругости мелкозернистого бетона группы А}
        reading: {status: external, why: {en: The standard refers to СП 63.13330 for these., ru: Стандарт отсылает за ними к СП 63.13330.}}
        unit: GPa
        rows: {label: concrete, lookup: exact}
        grid: {B20: 22, B25: 24, B30: 26, B35: 27.5, B40: 28.5}
    quantities:
      gamma_b1:
        title: {en: Factor for the duration of the loads, ru: Коэффициент длительности действия нагрузки}
        symbol: γ_{b1}
        sign: positive
        value: if(duration == 'long', 0.9, 1)
        reading: {status: external, why: {en: It comes with the strengths of СП 63.13330., ru: Вводится к сопротивлениям по СП 63.13330.}}
      R_b:
        title: {en: Design compressive strength of the matrix, ru: Расчётное сопротивление бетона-матрицы сжатию}
        unit: MPa
        sign: positive
        plausible: [3, 100]
        value: gamma_b1 * matrix_strengths(concrete, 'R_b')
      R_bt:
        title: {en: Design tensile strength of the matrix, ru: Расчётное сопротивление бетона-матрицы растяжению}
        symbol: R_{bt}
        unit: MPa
        sign: positive
        plausible: [0.2, 5]
        value: gamma_b1 * matrix_strengths(concrete, 'R_bt')
      E_b:
        title: {en: Initial modulus of the matrix, ru: Начальный модуль упругости бетона-матрицы}
        unit: MPa
        sign: positive
        plausible: [5000, 70000]
        input: true
        cases:
          - {when: "concrete_kind == 'heavy'", value: "matrix_strengths(concrete, 'E_b')"}
          - {when: "concrete in ['B20', 'B25', 'B30', 'B35', 'B40']", value: fine_moduli(concrete)}
      R_F05:
        title: {en: Design residual strength at 0.5 mm, ru: "Расчётное остаточное сопротивление при 0,5 мм"}
        symbol: R_{F0.5}
        unit: MPa
        sign: positive
        plausible: [0.1, 15]
        cases:
          - {when: given(R_F05_n) or given(gamma_ft), clause: "5.2.21", value: R_F05_n / gamma_ft}
          - value: table_5_2_1(residual_class, 'R_F05')
      R_F25:
        title: {en: Design residual strength at 2.5 mm, ru: "Расчётное остаточное сопротивление при 2,5 мм"}
        symbol: R_{F2.5}
        unit: MPa
        plausible: [0.1, 15]
        cases:
          - {when: given(R_F25_n) or given(gamma_ft), clause: "5.2.21", value: R_F25_n / gamma_ft}
          - value: table_5_2_1(residual_class, 'R_F25')
    examples:
      - given: {concrete: B40, concrete_kind: heavy, duration: long, residual_class: 4b}
        expect: {R_b: 19.8 MPa, R_bt: 1.26 MPa, E_b: 36000 MPa, R_F05: 2.67 MPa, R_F25: 1.87 MPa}
        how: 0.9 * 22; 0.9 * 1.4; the tables
      - {given: {R_F05_n: 3.9 MPa, R_F25_n: 4.2 MPa}, expect: {R_F05: 2.6 MPa, R_F25: 2.8 MPa}, how: each over 1.5}

  - clause: "5.2.19"
    title: {en: Characteristic strengths, ru: Нормативные сопротивления}
    quantities:
      R_b_ser:
        title: {en: Characteristic compressive strength of the matrix, ru: Нормативное сопротивление бетона-матрицы сжатию}
        symbol: R_{b,n}
        unit: MPa
        sign: positive
        plausible: [4, 120]
        value: matrix_strengths(concrete, 'R_b_ser')
      R_bt_ser:
        title: {en: Characteristic tensile strength of the matrix, ru: Нормативное сопротивление бетона-матрицы растяжению}
        symbol: R_{bt,n}
        unit: MPa
        sign: positive
        plausible: [0.3, 7]
        value: matrix_strengths(concrete, 'R_bt_ser')
      R_fbt_n:
        title: {en: Characteristic tensile strength of the fibre concrete, ru: Нормативное сопротивление фибробетона растяжению}
        symbol: R_{fbt,n}
        unit: MPa
        sign: positive
        plausible: [0.3, 20]
        value: R_bt_ser
        reading: {status: assumed, why: {en: "The standard tabulates none, so that of the matrix is taken.", ru: "В стандарте значений нет, принято сопротивление матрицы."}}
      R_F05_n:
        title: {en: Characteristic residual strength at 0.5 mm, ru: "Нормативное остаточное сопротивление при 0,5 мм"}
        symbol: R_{F0.5,n}
        unit: MPa
        sign: positive
        plausible: [0.1, 20]
        value: table_5_2_1(residual_class, 'R_F05_n')
      R_F25_n:
        title: {en: Characteristic residual strength at 2.5 mm, ru: "Нормативное остаточное сопротивление при 2,5 мм"}
        symbol: R_{F2.5,n}
        unit: MPa
        plausible: [0.1, 20]
        value: table_5_2_1(residual_class, 'R_F25_n')
      sigma_t1_ser:
        title: {en: Tensile stress at cracking in service, ru: Нормативное напряжение при образовании трещин}
        symbol: σ_{t1,n}
        unit: MPa
        sign: positive
        plausible: [0.05, 15]
        cases:
          - {when: given(sigma_t1), value: gamma_ft * sigma_t1}
          - value: sigma_t1 with (R_F05 = R_F05_n)
      sigma_t2_ser:
        title: {en: Tensile stress at the limiting strain in service, ru: Нормативное напряжение при предельной деформации}
        symbol: σ_{t2,n}
        unit: MPa
        plausible: [0, 15]
        cases:
          - {when: given(sigma_t2), value: gamma_ft * sigma_t2}
          - value: sigma_t2 with (R_F05 = R_F05_n, R_F25 = R_F25_n)
      tension_stresses_ser:
        title: {en: Stresses of the diagram in tension in service, ru: Нормативные напряжения диаграммы растяжения}
        symbol: σ_{t,n}
        unit: MPa
        list: 1
        cases:
          - {when: own_diagram, value: gamma_ft * tension_stresses}
          - value: "[sigma_t1_ser, sigma_t2_ser]"
    examples:
      - given: {concrete: B45, residual_class: 4b}
        expect: {R_b_ser: 32 MPa, R_fbt_n: 2.25 MPa, R_F05_n: 4 MPa, R_F25_n: 2.8 MPa, sigma_t1_ser: 1.8 MPa, sigma_t2_ser: 0.6 MPa}
        how: the tables; 0.45 * 4; 1.4 - 0.8
      - {given: {sigma_t1: 1.2 MPa, sigma_t2: 0.6 MPa}, expect: {sigma_t1_ser: 1.8 MPa, sigma_t2_ser: 0.9 MPa}, how: each times 1.5}
      - from: lining
        given: {tension_strains: [0.00008, 0.0005, 0.01], tension_stresses: [1.4, 0.8, 0.6], N_ser: 0}
        expect: {cracks.M_crc: 29.0962 kN*m}
        how: fibre mesh with 2.1 MPa at 0.00008

  - clause: "5.2.20"
    title: {en: Safety factor in compression, ru: Коэффициент надёжности при сжатии}
    summary: {en: "It is 1.3 for strength and 1 in service, as the tabulated strengths already allow.", ru: "Он равен 1,3 для первой группы и 1 для второй, что уже учтено в табличных сопротивлениях."}
    encoded_in: [matrix_strengths]

  - clause: "5.2.21"
    title: {en: Safety factor in tension, ru: Коэффициент надёжности при растяжении}
    quantities:
      gamma_ft: {title: {en: Safety factor in tension, ru: Коэффициент надёжности при растяжении}, symbol: "γ_{ft}", sign: positive, value: 1.5}
    examples:
      - {given: {residual_class: 3c, gamma_ft: 1.2}, expect: {R_F05: 2.5 MPa, R_F25: 2.25 MPa}, how: 3 / 1.2; 2.7 / 1.2}

  - clause: "5.2.22"
    title: {en: The lost surface layer, ru: Слой разрушения}
    summary:
      en: The layer is lost only with time, so each resistance, crack and deflection is the worse of those with and without it.
      ru: Слой разрушается лишь со временем, поэтому прочность, трещины и прогиб приняты худшими из найденных с ним и без него.
    tables:
      table_5_2_2:
        number: "5.2.2"
        title: {en: Depth of the lost layer, ru: Высота слоя разрушения}
        unit: mm
        rows: {label: exposure, lookup: exact}
        grid:
          X0: 0
          XC1: 10
          XC2 | XC3 | XF1: 20
          XC4 | XF3: 25
          XD1 | XD2 | XD3 | XS1 | XS2 | XS3 | XF2 | XF4 | XA1 | XA2 | XA3: 40
    quantities:
      two_classes_spare:
        title: {en: The concrete is two classes above what the design needs, ru: Фактический класс на два выше требуемого по расчёту}
        type: bool
      sides_exposed:
        title: {en: "The sides (of a ring, the inner face) are exposed too", ru: "Воздействию открыты и боковые грани (у кольца — внутренняя)"}
        type: bool
        default: section.two_planes or shape != 'rect' or b < 1 m or b <= h
        reading:
          status: assumed
          why:
            en: >-
              The clause narrows every section. A rectangle at least 1 m wide, wider than deep and bent in one plane
              is taken as a strip of a lining, which has no sides.
            ru: >-
              Пункт уменьшает ширину любого сечения. Прямоугольник шириной от 1 м и больше высоты, изгибаемый в одной
              плоскости, принят полосой обделки, у которой боковых граней нет.
      delta_h:
        title: {en: Depth of the lost layer, ru: Высота слоя разрушения}
        symbol: Δh
        unit: mm
        cases:
          - when: given(two_classes_spare) and two_classes_spare and exposure not in ['X0', 'XC1']
            value: table_5_2_2(exposure) - 5 mm
          - value: table_5_2_2(exposure)
      section.depth:
        title: {en: Overall depth, ru: Полная высота сечения}
        symbol: h
        unit: mm
        cases:
          - {when: "shape in ['ring', 'polygon']", value: height_of(whole)}
          - value: h
      section.h_w:
        title: {en: Depth less the lost layer, ru: Высота за вычетом слоя разрушения}
        symbol: h_w
        unit: mm
        cases:
          - when: delta_h >= section.depth
            fail: {en: The lost layer takes the whole depth., ru: Слой разрушения занимает всю высоту сечения.}
          - value: section.depth - delta_h
      section.solid:
        title: {en: The polygon without its holes, ru: Многоугольник без отверстий}
        type: object
        cases:
          - when: >-
              max(column_of(outline, 1, 2)) - min(column_of(outline, 1, 2)) < 15 mm
              or max(column_of(outline, 2, 2)) - min(column_of(outline, 2, 2)) < 15 mm
            refuse:
              en: The outline is under 15 mm across. Its corners are in millimetres; were they typed in metres?
              ru: Контур outline меньше 15 мм в поперечнике. Вершины задают в миллиметрах; не введены ли они в метрах?
          - value: polygon(outline, upside_down)
      section.hollow:
        title: {en: The polygon with its holes, ru: Многоугольник с отверстиями}
        type: object
        cases:
          - when: area_of(solid) - area_of(polygon_with_holes(outline, holes, upside_down)) < 25 mm^2
            refuse:
              en: The holes take under 25 mm². Their corners are in millimetres; were they typed in metres?
              ru: Отверстия holes занимают меньше 25 мм². Вершины задают в миллиметрах; не введены ли они в метрах?
          - value: polygon_with_holes(outline, holes, upside_down)
      section.whole:
        title: {en: The whole section, ru: Полное сечение}
        type: object
        cases:
          - when: shape in ['rect', 'ring', 'polygon'] and b_fc + b_ft > 0
            refuse: {en: Only a tee or an I-section has flanges. Check shape., ru: Полки есть только у тавра и двутавра. Проверьте shape.}
          - when: (given(outline) or given(holes)) and shape != 'polygon'
            refuse: {en: Only a polygon has an outline and holes. Check shape., ru: Контур и отверстия есть только у многоугольника. Проверьте shape.}
          - {when: "shape == 'ring' and r_i >= r_e", refuse: {en: The outer radius must exceed the inner., ru: Наружный радиус должен быть больше внутреннего.}}
          - {when: "shape == 'ring'", value: "ring(r_i, r_e, r_e)"}
          - {when: "shape == 'polygon' and given(holes)", value: hollow}
          - {when: "shape == 'polygon'", value: solid}
          - when: t_fc + t_ft >= h or 0 < b_fc < b or 0 < b_ft < b or (t_fc > 0 and b_fc == 0) or (t_ft > 0 and b_ft == 0)
            refuse: {en: "Each flange needs a width of at least b, and the flanges must leave room for the web.", ru: "Каждой полке нужна ширина не менее b, а между полками должно оставаться ребро."}
          - value: layers([b_fc, b, b_ft], [t_fc, h - t_fc - t_ft, t_ft])
      section.stretched:
        title: {en: The section that may carry tension, ru: "Сечение, работающее на растяжение"}
        type: object
        reading:
          status: assumed
          why:
            en: Figure 5.2.4 is lost. The layer comes off the stretched face and off each exposed side.
            ru: Рисунок 5.2.4 утрачен. Слой снят с растянутой грани и с каждой открытой боковой грани.
        cases:
          - {when: delta_h == 0, value: whole}
          - when: shape == 'ring' and r_i + if(sides_exposed, 2, 1) * delta_h >= r_e
            fail: {en: The lost layer takes the whole wall., ru: Слой разрушения занимает всю толщину стенки.}
          - {when: "shape == 'ring'", value: "ring(r_i + if(sides_exposed, delta_h, 0), r_e - delta_h, r_e)"}
          - {when: not sides_exposed, value: whole}
          - when: shape == 'polygon'
            value: inset(whole, delta_h)
          - when: b <= 2 * delta_h
            fail: {en: The lost layer takes the whole width., ru: Слой разрушения занимает всю ширину сечения.}
          - value: layers([max(b_fc, b), b, max(b_ft, b)] - 2 * delta_h, [t_fc, h - t_fc - t_ft, t_ft])
    examples:
      - {given: {exposure: XC4, two_classes_spare: true}, expect: {delta_h: 20 mm}, how: 25 - 5}
      - {given: {exposure: XC1, two_classes_spare: true}, expect: {delta_h: 10 mm}, how: the footnote does not mark this row}
      - {from: lining, expect: {sides_exposed: false}, how: a strip}
      - {from: lining, given: {b: 999 mm}, expect: {sides_exposed: true}, how: a beam}
      - {from: lining, given: {h: 1 m}, expect: {sides_exposed: true}, how: a pier}
      - {from: lining, given: {shape: tee}, expect: {sides_exposed: true}, how: a web has sides}
      - {from: lining, given: {b_ft: 1200 mm, t_ft: 60 mm}, ask: [tension.N_ult], refused: has flanges, how: a rectangle}
      - {from: lining, given: {b_fc: 1200 mm, t_fc: 60 mm}, ask: [tension.N_ult], refused: has flanges, how: a rectangle}
      - {from: lining, given: {holes: [[[0, 50], [90, 50], [0, 90]]]}, ask: [tension.N_ult], refused: Only a polygon, how: a rectangle}
      - {from: corner_block, given: {outline: [[1, 1], [15.9, 1], [1, 600]]}, ask: [section.depth], refused: metres, how: too narrow}
      - {from: corner_block, given: {outline: [[1, 1], [600, 1], [1, 15.9]]}, ask: [section.depth], refused: metres, how: too shallow}
      - {from: corner_block, given: {outline: [[1, 1], [16, 1], [1, 16]]}, expect: {section.depth: 15 mm}, how: on the limit}
      - {from: corner_block, given: {holes: [[[10, 10], [20, 10], [10, 14.98]]]}, ask: [section.depth], refused: metres, how: 24.9 mm²}
      - {from: corner_block, given: {holes: [[[10, 10], [20, 10], [10, 15.02]]]}, expect: {section.depth: 600 mm}, how: 25.1 mm²}
      - {from: lining, given: {exposure: XA1, b: 400 mm, sides_exposed: true, N: 300 kN}, expect: {section.h_w: 260 mm, bending.M_ult: 44.9183 kN*m}, how: fibre mesh}
      - {from: lining, given: {exposure: XA1, b: 80 mm, sides_exposed: true}, checks: {compression: fail}, how: 80 = 2 * 40}
      - {from: lining, given: {exposure: XA1, h: 40 mm}, checks: {compression: fail}, how: nothing is left}
      - {from: lining, given: {shape: tee, b_fc: 900 mm, t_fc: 80 mm}, ask: [bending.M_ult], refused: flange, how: narrower than the web}
      - from: lining
        given: {shape: i_section, b: 200 mm, h: 600 mm, b_fc: 700 mm, t_fc: 100 mm, b_ft: 400 mm, t_ft: 150 mm, M: -50 kN*m}
        expect: {bending.M_ult: 340.015 kN*m}
        how: fibre mesh of the section turned over
      - from: lining
        without: [b, h]
        given: {shape: ring, r_i: 500 mm, r_e: 600 mm, exposure: XC2, sides_exposed: true}
        expect: {bending.M_ult: 669.135 kN*m}
        how: fibre mesh
      - from: lining
        without: [b, h]
        given: {shape: polygon, outline: [[-300, 0], [300, 0], [400, 500], [-400, 500]], holes: [[[-150, 100], [150, 100], [150, 350], [-150, 350]]], M: -50 kN*m}
        expect: {bending.M_ult: 307.393 kN*m}
        how: fibre mesh of the section turned over
      - {given: {shape: ring, r_e: 600 mm}, expect: {h: 1200 mm}, how: the diameter}
      - {given: {shape: tee, b_ft: 400 mm}, expect: {b_fc: 0 mm}, how: a tee with its flange at the bottom}
      - {given: {shape: tee}, ask: [b_fc], refused: b_fc, how: a tee needs a flange}
      - {given: {shape: i_section, b_ft: 400 mm}, ask: [b_fc], refused: b_fc, how: an I needs both}
      - {from: lining, given: {shape: ring, r_i: 600 mm, r_e: 600 mm}, ask: [tension.N_ult], refused: "5.2.22", how: no wall}
      - {from: lining, given: {shape: i_section, b: 200 mm, h: 600 mm, b_fc: 700 mm, t_fc: 400 mm, b_ft: 400 mm, t_ft: 200 mm}, ask: [tension.N_ult], refused: flange, how: no web is left}
      - {from: lining, given: {shape: i_section, b: 200 mm, h: 600 mm, b_fc: 200 mm, t_fc: 100 mm, b_ft: 200 mm, t_ft: 150 mm}, expect: {tension.N_ult: 108 kN}, how: 0.9 * 200 * 600}
      - {from: lining, given: {t_fc: 50 mm}, ask: [tension.N_ult], refused: flange, how: a thickness with no width}
      - {from: lining, given: {t_ft: 50 mm}, ask: [tension.N_ult], refused: flange, how: a thickness with no width}
      - {from: lining, given: {shape: i_section, b: 200 mm, h: 600 mm, b_fc: 700 mm, t_fc: 100 mm, b_ft: 400 mm, t_ft: 150 mm, exposure: XC2, sides_exposed: true}, expect: {tension.N_ult: 151.92 kN}, how: 0.9 * (660 * 100 + 160 * 350 + 360 * 130)}
      - {from: lining, given: {delta_h: 1 mm, sides_exposed: true}, expect: {tension.N_ult: 268.562 kN}, how: 0.9 * 998 * 299}
      - {from: lining, given: {exposure: XA1, b: 81 mm, sides_exposed: true}, expect: {tension.N_ult: 0.234 kN}, how: 0.9 * 1 * 260}
      - {from: lining, given: {shape: ring, r_i: 579.5 mm, r_e: 600 mm, exposure: XC2, sides_exposed: false}, expect: {tension.N_ult: 1.63921 kN}, how: 0.9 * pi * (580^2 - 579.5^2)}
      - {from: lining, given: {shape: ring, r_i: 559.5 mm, r_e: 600 mm, exposure: XC2, sides_exposed: true}, expect: {tension.N_ult: 1.63921 kN}, how: the same wall is left}
      - {from: lining, given: {shape: ring, r_i: 580 mm, r_e: 600 mm, exposure: XC2, sides_exposed: false}, ask: [tension.N_ult], refused: whole wall, how: 580 + 20}
      - {from: lining, given: {shape: ring, r_i: 560 mm, r_e: 600 mm, exposure: XC2, sides_exposed: true}, ask: [tension.N_ult], refused: whole wall, how: 560 + 2 * 20}

  - clause: "5.2.23"
    title: {en: Thin members, ru: Тонкостенные элементы}
    summary:
      en: Formwork aligns the fibres in thin members, so below 100 mm the properties are best found by tests to ГОСТ 8829.
      ru: В тонких элементах опалубка ориентирует фибру, поэтому при толщине менее 100 мм свойства рекомендуется определять испытаниями по ГОСТ 8829.
    confirm: >-
      (given(h) and h < 100 mm) or (given(b) and b < 100 mm) or (given(r_i) and given(r_e) and r_e - r_i < 100 mm)
      or (given(t_fc) and 0 < t_fc < 100 mm) or (given(t_ft) and 0 < t_ft < 100 mm)
      or (given(outline) and min(section.depth, width_of(section.whole)) < 100 mm)
