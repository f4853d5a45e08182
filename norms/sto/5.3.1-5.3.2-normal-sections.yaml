# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Strength of normal sections, ru: Прочность нормальных сечений}
samples:
  tie:
    given: {concrete: B45, concrete_kind: heavy, duration: short, exposure: X0, fibre_material: steel, l_f: 50 mm, residual_class: 4c,
            shape: rect, b: 1400 mm, h: 300 mm, rebar: A500, A_s: 10Ø25, a: 50 mm, A_sc: 10Ø25, a_c: 50 mm, N: -800 kN, M: 150 kN*m}

clauses:
  - clause: "5.3.1.1"
    title: {en: The deformation model, ru: Деформационная модель}
    summary: {en: Strength is found from plane sections and the design diagram., ru: Прочность определяют по гипотезе плоских сечений и расчётной диаграмме.}
    encoded_in: [bending.M_ult]

  - clause: "5.3.1.2"
    title: {en: Strengths in the design diagram, ru: Сопротивления в расчётной диаграмме}
    summary: {en: The diagram is drawn from the design strengths of the two classes., ru: Диаграмму строят по расчётным сопротивлениям обоих классов.}
    encoded_in: [section.matrix]

  - clause: "5.3.1.3"
    title: {en: Diagram of the bars, ru: Диаграмма арматуры}
    tables:
      bar_strengths:
        title: {en: Bars by СП 63.13330.2012, ru: Арматура по СП 63.13330.2012}
        reading: {status: external, why: {en: The standard refers to СП 63.13330 for these., ru: Стандарт отсылает за ними к СП 63.13330.}}
        rows: {label: rebar, lookup: exact}
        fields: {R_s_ser: MPa, R_s: MPa, R_sc: MPa, R_sc_short: MPa, E_s: GPa}
        irregular: {en: The rows are different kinds of steel., ru: В строках разные виды арматуры.}
        grid:
          A240:   [240,  210,  210, 210, 200]
          A300:   [300,  270,  270, 270, 200]
          A400:   [400,  350,  350, 350, 200]
          A500:   [500,  435,  435, 400, 200]
          B500:   [500,  435,  415, 380, 200]
          A600:   [600,  520,  470, 400, 200]
          A800:   [800,  695,  500, 400, 200]
          A1000:  [1000, 870,  500, 400, 200]
          Bp1200: [1200, 1050, 500, 400, 200]
          Bp1300: [1300, 1130, 500, 400, 200]
          Bp1400: [1400, 1215, 500, 400, 200]
          Bp1500: [1500, 1300, 500, 400, 200]
          K1400:  [1400, 1215, 500, 400, 195]
          K1500:  [1500, 1300, 500, 400, 195]
        readings:
          - {cells: [[A300]], status: unconfirmed, why: {en: This class is not in the 2012 edition; recalled from earlier codes., ru: В редакции 2012 года класса нет; значения по памяти из прежних норм.}}
    quantities:
      composite_bars:
        title: {en: The bars are composite, ru: Арматура композитная}
        type: bool
        value: given(rebar) and rebar == 'composite'
      R_s:
        title: {en: Design tensile strength of the bars, ru: Расчётное сопротивление арматуры растяжению}
        unit: MPa
        sign: positive
        plausible: [100, 2000]
        input: true
        cases:
          - {when: not composite_bars, value: "bar_strengths(rebar, 'R_s')"}
      R_sc:
        title: {en: Design compressive strength of the bars, ru: Расчётное сопротивление арматуры сжатию}
        symbol: R_{sc}
        unit: MPa
        plausible: [0, 600]
        cases:
          - when: composite_bars
            clause: "6.4.1"
            value: 0
            reading: {status: assumed, why: {en: "Only tensile properties are named for composite bars, so they carry no compression.", ru: "Для композитной арматуры названы только свойства при растяжении, поэтому сжатие ею не воспринимается."}}
          - when: not given(duration) or duration == 'short'
            label: {en: the load is brief or may be, ru: нагрузка непродолжительна или может быть такой}
            value: min(R_s, bar_strengths(rebar, 'R_sc_short'))
          - value: min(R_s, bar_strengths(rebar, 'R_sc'))
      R_s_ser:
        title: {en: Characteristic strength of the bars, ru: Нормативное сопротивление арматуры}
        symbol: R_{s,n}
        unit: MPa
        sign: positive
        plausible: [100, 2000]
        input: true
        cases:
          - {when: not composite_bars, value: "bar_strengths(rebar, 'R_s_ser')"}
      E_s:
        title: {en: Modulus of the bars, ru: Модуль упругости арматуры}
        unit: MPa
        sign: positive
        plausible: [20000, 250000]
        input: true
        cases:
          - {when: not composite_bars, value: "bar_strengths(rebar, 'E_s')"}
      section.steel:
        title: {en: Diagram of the bars, ru: Диаграмма арматуры}
        type: object
        value: diagram([R_sc / E_s], [R_sc], [R_s / E_s], [R_s])
    examples:
      - {given: {rebar: B500, duration: long}, expect: {R_s: 435 MPa, R_sc: 415 MPa, R_s_ser: 500 MPa, E_s: 200000 MPa}, how: the table}
      - {given: {rebar: B500, duration: short}, expect: {R_sc: 380 MPa}, how: the table}
      - {given: {rebar: B500}, expect: {R_sc: 380 MPa}, how: the lesser of the two}

  - clause: "5.3.1.4"
    title: {en: Crack width under design loads, ru: Ширина трещин при расчётных нагрузках}
    quantities:
      w_ult:
        title: {en: Widest crack that the fibres bridge, ru: "Наибольшая ширина трещины, перекрываемой фиброй"}
        symbol: w_{I,ult}
        unit: mm
        sign: positive
        formula: "5.28"
        value: min(l_f / 20, 3 mm)
        reading:
          status: corrected
          why: {en: "The 0,003 of (5.28) is in metres, as 5.3.1.4 shows.", ru: "Число 0,003 в (5.28) дано в метрах, как видно из 5.3.1.4."}
          printed: min(l_f / 20, 0.003 mm)
      bending.w:
        title: {en: Crack width under the design loads, ru: Ширина трещины при расчётных нагрузках}
        symbol: w_I
        unit: mm
        cases:
          - when: x_d == 0
            value: max(eps_top, eps_bottom) * depth_across(state)
            reading: {status: assumed, why: {en: "With no compressed zone (5.13) has no meaning; this is its limit at x = 0.", ru: "Без сжатой зоны (5.13) теряет смысл; принят её предел при x = 0."}}
          - formula: "5.13"
            value: -min(eps_top, eps_bottom) * (depth_across(state) - x_d)^2 / x_d
    examples:
      - {given: {l_f: 70 mm}, expect: {w_ult: 3 mm}, how: the cap}
      - {from: lining, expect: {w_ult: 2.5 mm, bending.w: 0.0571214 mm}, how: 50 / 20; fibre mesh}
      - {from: lining, given: {M: 20 kN*m}, expect: {bending.w: 0 mm}, how: inside the kern}
      - {from: lining, given: {N: -135 kN, M: 2 kN*m}, expect: {bending.w: 0.0194444 mm}, how: (0.45 + 2 / 15) / 9000 * 300}

  - clause: "5.3.1.5"
    title: {en: Limiting strains, ru: Предельные деформации}
    quantities:
      eps_b_ult: {title: {en: Limiting compressive strain, ru: Предельная деформация сжатия}, symbol: "ε_{fb,ult}", sign: positive, plausible: [0.001, 0.01], value: 0.0035}
      eps_t_ult: {title: {en: Limiting tensile strain, ru: Предельная деформация растяжения}, symbol: "ε_{fbt,ult}", sign: positive, plausible: [0.001, 0.05], value: 0.01}
      eps_s_ult:
        title: {en: Limiting strain of the bars, ru: Предельная деформация арматуры}
        symbol: ε_{s,ult}
        sign: positive
        plausible: [0.002, 0.1]
        cases:
          - when: composite_bars
            clause: "6.4.1"
            value: R_s / E_s
            reading: {status: assumed, why: {en: "Composite bars do not yield, so they are taken as elastic up to their strength.", ru: "Композитная арматура не имеет текучести и принята упругой до достижения прочности."}}
          - value: 0.025
    examples:
      - {given: {shape: rect}, expect: {eps_b_ult: 0.0035, eps_t_ult: 0.01, eps_s_ult: 0.025}, how: as listed}
      - from: lining
        given: {N: 0, rebar: composite, R_s: 300 MPa, E_s: 50 GPa, A_s: 900 mm^2, a: 40 mm, A_sc: 600 mm^2, a_c: 30 mm}
        expect: {eps_s_ult: 0.006, R_sc: 0 MPa, bending.M_ult: 94.6991 kN*m, bending.limit: bars}
        how: 300 / 50000; fibre mesh

  - clause: "5.3.2.1"
    title: {en: The section of the model, ru: Расчётное сечение}
    quantities:
      # A lone layer is A_s or A_sc by the sign of the moment, so its level decides how it works, not its name.
      section.A_low:
        title: {en: Area of the lower of the layers A_s and A_sc, ru: Площадь нижнего из слоёв A_s и A_sc}
        symbol: A_{sl}
        unit: mm^2
        value: if(A_s > 0, A_s, A_sc)
      section.z_low:
        title: {en: Top face to that layer; 0 without one, ru: Расстояние от верхней грани до этого слоя; без него 0}
        symbol: h_0
        unit: mm
        sign: any
        cases:
          - {when: A_s > 0, value: section.depth - a}
          - {when: A_sc > 0, value: a_c}
          - {value: 0}
      section.middle:
        title: {en: Depth past which a bar is in the stretched half, ru: "Глубина, ниже которой стержень лежит в растянутой половине"}
        symbol: z_{mid}
        unit: mm
        value: section.depth / 2 - 0.1 mm   # so that a central layer is in it
      section.A_t:
        title: {en: Area of the bars in the stretched half, ru: Площадь стержней в растянутой половине}
        symbol: A_{st}
        unit: mm^2
        value: >-
          area_beyond([section.depth - a, a_c], [A_s, A_sc], middle)
          + if(given(bar_levels), area_beyond(listed_depths, bar_areas, middle), 0)
          + if(given(bars), area_beyond(bar_depths, bar_sizes, middle), 0)
      section.z_t:
        title: {en: Top face to the centroid of those bars, ru: Расстояние от верхней грани до центра тяжести этих стержней}
        symbol: z_{st}
        unit: mm
        value: >-
          (area_beyond([section.depth - a, a_c], [A_s * (section.depth - a), A_sc * a_c] / middle, middle)
          + if(given(bar_levels), area_beyond(listed_depths, bar_areas * listed_depths / middle, middle), 0)
          + if(given(bars), area_beyond(bar_depths, bar_sizes * bar_depths / middle, middle), 0)) * middle / A_t
      section.tension_bars:
        title: {en: Working bars cross the tension zone, ru: В растянутой зоне есть рабочие стержни}
        type: bool
        value: >-
          ((A_low > 0 and z_low >= section.depth / 2) or (given(bar_levels) and any(listed_depths > section.depth / 2))
          or (given(bars) and any(bar_depths > section.depth / 2)
          and (not right_stretched or any(bar_offsets > 0)) and (not left_stretched or any(bar_offsets < 0))))
          and A_t >= 0.05 % * if(shape in ['ring', 'polygon'], area_of(whole), b * h)
        reading:
          status: assumed
          why:
            en: The standard only tells members with bars from those without. Bars count if they lie in the stretched half and are more than a token.
            ru: Стандарт различает лишь элементы со стержнями и без них. Учтены стержни растянутой половины, если их площадь не символическая.
      bending.reinforced:
        title: {en: Working bars cross the zone that M stretches, ru: "В зоне, растянутой моментом M, есть рабочие стержни"}
        type: bool
        value: section.tension_bars
      section.listed_depths:
        title: {en: Depths of the listed bars, ru: Глубины стержней из списка}
        symbol: z_{s,j}
        unit: mm
        list: 1
        cases:
          - {when: upside_down, value: bar_levels}
          - value: section.depth - bar_levels
      section.plain:
        title: {en: The section without its bars, ru: Сечение без стержней}
        type: object
        value: plain_section(whole, stretched, h_w, matrix, limits)
      section.with_face_bars:
        title: {en: The section with the bars at its faces, ru: Сечение со стержнями у граней}
        type: object
        cases:
          - {when: A_s == 0 and A_sc == 0, value: plain}
          - when: shape == 'ring'
            refuse: {en: Give the bars of a ring as bar_levels and bar_areas., ru: Арматуру кольца задайте списками bar_levels и bar_areas.}
          - when: (A_s > 0 and a <= delta_h) or (A_sc > 0 and a_c <= 0) or a + a_c >= section.depth
            refuse: {en: "The bars must lie inside the section and clear of the lost layer: check a and a_c.", ru: "Стержни должны лежать внутри сечения и вне слоя разрушения: проверьте a и a_c."}
          - value: add_bars(plain, [section.depth - a, a_c], [A_s, A_sc], steel, eps_s_ult)
      section.with_level_bars:
        title: {en: The section with the bars known by their level, ru: "Сечение со стержнями, заданными по высоте"}
        type: object
        cases:
          - when: (A_s + A_sc > 0 or given(bar_levels)) and (two_planes or not is_symmetric(plain))
            refuse:
              en: "In skew bending it matters where each bar lies across the width: give them all as bars: [[x, y, diameter], ...]."
              ru: "При косом изгибе важно положение стержней по ширине: задайте их все списком bars: [[x, y, диаметр], ...]."
          - when: given(bar_levels) and any(listed_depths >= h_w)
            refuse: {en: "The bars must lie inside the section and clear of the lost layer: check bar_levels.", ru: "Стержни должны лежать внутри сечения и вне слоя разрушения: проверьте bar_levels."}
          - when: given(bar_levels) or given(bar_areas)
            value: add_bars(with_face_bars, listed_depths, bar_areas, steel, eps_s_ult)
          - value: with_face_bars
      section.model:
        title: {en: The section with all its bars, ru: Сечение со всей арматурой}
        type: object
        formula: ["5.19", "5.20", "5.23", "5.24"]
        cases:
          - {when: not given(bars), value: with_level_bars}
          - when: any(bar_depths >= h_w)
            refuse: {en: "The bars must lie inside the section and clear of the lost layer: check bars.", ru: "Стержни должны лежать внутри сечения и вне слоя разрушения: проверьте bars."}
          - value: add_bars_at(with_level_bars, column_of(bars, 1, 3), bar_depths, bar_sizes, steel, eps_s_ult)
    examples:
      - {from: segment, expect: {bending.M_ult: 359.952 kN*m, bending.x: 88.062 mm}, how: "fibre mesh, of 60000 layers since the peak is flat"}
      - {from: segment, given: {M: -240 kN*m}, expect: {bending.M_ult: 334.43 kN*m}, how: fibre mesh of the section turned over}
      - {from: segment, given: {a: 20 mm}, ask: [bending.M_ult], refused: lost layer, how: a equals the lost layer}
      - from: lining
        given: {rebar: A500, bar_levels: [50, 140], bar_areas: [900, 400]}
        expect: {bending.M_ult: 247.099 kN*m}
        how: fibre mesh
      - from: lining
        given: {rebar: A500, bar_levels: [250, 160], bar_areas: [900, 400], M: -100 kN*m}
        expect: {bending.M_ult: 247.099 kN*m}
        how: the same section turned over
      - {given: {A_s: 4Ø16+3Ø12, A_sc: 5Ø14+3Ø10}, expect: {A_s: 1143.54 mm^2, A_sc: 1005.31 mm^2}, how: pi * (256 + 108); pi * (245 + 75)}
      - {given: {A_s: 3Ø16+1Ø16, A_sc: 3Ø14+1Ø14}, expect: {A_s: 804.248 mm^2, A_sc: 615.752 mm^2}, how: equal diameters are allowed; pi * 256; pi * 196}
      - {given: {A_s: Ø12 шаг 200, b: 1400 mm}, expect: {A_s: 791.681 mm^2, a_c: 0 mm}, how: 7 * pi * 36}
      - {given: {A_sc: 4Ø12}, expect: {a: 0 mm}, how: no bottom bars}
      - {from: lining, given: {A_s: 900 mm^2, a: 150 mm}, expect: {section.tension_bars: true}, how: a central layer}
      - {from: lining, given: {A_sc: 900 mm^2, a_c: 150 mm}, expect: {section.tension_bars: true, section.A_low: 900 mm^2}, how: the same by its other name}
      - {from: lining, given: {A_s: 900 mm^2, a: 151 mm}, expect: {section.tension_bars: false, section.z_low: 149 mm}, how: in the compressed half}
      - {from: lining, given: {A_sc: 900 mm^2, a_c: 149 mm}, expect: {section.tension_bars: false}, how: the same by its other name}
      - {from: lining, given: {A_s: 149 mm^2, a: 50 mm}, expect: {section.tension_bars: false}, how: under 0.0005 * 1000 * 300}
      - {from: corner_block, given: {bars: [[430, 50, 10.5]]}, expect: {section.tension_bars: false}, how: 86.6 is under 0.0005 * 176000}
      - {from: corner_block, given: {bars: [[430, 50, 10.6]]}, expect: {section.tension_bars: true}, how: 88.2 is over it}
      - from: lining
        given: {A_s: 400 mm^2, a: 50 mm, A_sc: 100 mm^2, a_c: 150 mm, bar_levels: [100, 150.2], bar_areas: [200, 900],
                bars: [[0, 70, 20], [0, 250, 20]]}
        expect: {section.middle: 149.9 mm, section.A_t: 1014.16 mm^2, section.z_t: 224.084 mm}
        tolerance: 0.002 %
        how: 700 + 100 * pi; (100000 + 15000 + 40000 + 23000 * pi) / 1014.16
      - {from: lining, expect: {section.z_low: 0 mm}, how: no bars}
      - {from: lining, given: {a: 50 mm, a_c: 50 mm}, expect: {section.z_low: 0 mm}, how: places with no bars}
      - {from: lining, given: {A_s: 900 mm^2, a: 250 mm, bar_levels: [150], bar_areas: [900]}, expect: {section.tension_bars: false}, how: none is below the middle}
      - {from: lining, given: {A_s: 150 mm^2, a: 50 mm}, expect: {section.tension_bars: true}, how: 0.0005 * 1000 * 300}
      - {from: lining, given: {bar_levels: [149, 250], bar_areas: [150, 900]}, expect: {section.tension_bars: true}, how: one is below the middle}
      - {from: lining, given: {bar_levels: [150, 250], bar_areas: [900, 900]}, expect: {section.tension_bars: false}, how: none is}
      - {from: lining, given: {bars: [[0, 149, 20], [0, 250, 12]]}, expect: {section.tension_bars: true}, how: one is below the middle}
      - {from: lining, given: {bars: [[0, 150, 20], [0, 250, 12]]}, expect: {section.tension_bars: false}, how: none is}
      - {from: skew_column, given: {bars: [[1, 50, 12], [-150, 50, 12]]}, expect: {section.tension_bars: true}, how: one is on the stretched right}
      - {from: skew_column, given: {bars: [[0, 50, 12], [-150, 50, 12]]}, expect: {section.tension_bars: false}, how: none is}
      - {from: skew_column, given: {M_y: -50 kN*m, bars: [[-1, 50, 12], [150, 50, 12]]}, expect: {section.tension_bars: true}, how: one is on the stretched left}
      - {from: skew_column, given: {M_y: -50 kN*m, bars: [[0, 50, 12], [150, 50, 12]]}, expect: {section.tension_bars: false}, how: none is}
      - {from: segment, given: {a_c: 0}, ask: [bending.M_ult], refused: check a and a_c, how: on the face}
      - {from: segment, given: {a: 200 mm, a_c: 100 mm}, ask: [bending.M_ult], refused: check a and a_c, how: the two layers meet}
      - {from: segment, given: {shape: ring, r_i: 500 mm, r_e: 600 mm}, ask: [bending.M_ult], refused: bars of a ring, how: a ring has no faces}
      - {from: segment, given: {bar_levels: [20, 100], bar_areas: [200, 200]}, ask: [bending.M_ult], refused: check bar_levels, how: on the edge of the lost layer}
      - {from: segment, given: {bar_areas: [200]}, ask: [bending.M_ult], refused: bar_levels, how: an area with no level}

  - clause: "5.3.2.2"
    title: {en: Integration of the stresses, ru: Интегрирование напряжений}
    summary: {en: "Stresses are summed over small parts of the section; here the sum is taken exactly.", ru: "Напряжения суммируют по малым участкам сечения; здесь сумма берётся точно."}
    encoded_in: [bending.state]

  - clause: "5.3.2.3"
    title: {en: Signs, ru: Правило знаков}
    quantities:
      section.N_t:
        title: {en: "Axial force with the standard's sign, tension positive", ru: "Продольная сила со знаком стандарта, растяжение положительно"}
        symbol: N
        unit: kN
        sign: any
        value: if(given(N), -N, 0)
    examples:
      - {from: lining, expect: {section.N_t: -1200 kN}, how: compression is negative}
      - {from: lining, without: [N], expect: {section.N_t: 0 kN}, how: no force}

  - clause: "5.3.2.4"
    title: {en: Equilibrium and plane sections, ru: Уравнения равновесия и плоских сечений}
    summary:
      en: Without l_0, or with second_order_included, the moments must come from an analysis that allows for slenderness.
      ru: Без l_0 или при second_order_included моменты должны быть получены из расчёта с учётом гибкости.
    confirm: axial.compressed and not compression.magnified
    quantities:
      bending.M_d:
        title: {en: Moment from the analysis, ru: Момент из статического расчёта}
        symbol: M_{xd}
        unit: kN*m
        sign: any
        value: if(given(M), M, 0)
      bending.M_x:
        title: {en: Moment with the accidental eccentricity, ru: Момент с учётом случайного эксцентриситета}
        symbol: M_x
        unit: kN*m
        sign: any
        formula: "5.21"
        cases:
          - {when: compression.applies, value: N * compression.e_0 * compression.eta}
          - value: M_d
      bending.M_y0:
        title: {en: Moment in the horizontal plane with the accidental eccentricity, ru: Момент в горизонтальной плоскости с учётом случайного эксцентриситета}
        symbol: M_y
        unit: kN*m
        sign: any
        formula: "5.22"
        cases:
          - {when: not skew, value: 0}
          - {when: compression.applies and second_order_included, value: sign(M_y) * N * compression.e_0y}
          - {when: compression.applies, value: sign(M_y) * N * compression.e_0y * compression.eta_y}
          - value: M_y
      bending.state:
        title: {en: Strain plane under the design loads, ru: Плоскость деформаций при расчётных нагрузках}
        type: object
        cases:
          - when: skew
            formula: ["5.14", "5.16", "5.15"]
            value: skew_state_under(model, section.N_t, M_x, M_y0)
          - formula: ["5.14", "5.16"]
            value: state_under(model, section.N_t, M_x)
      bending.curvature:
        title: {en: Curvature under the design loads, ru: Кривизна при расчётных нагрузках}
        symbol: 1/r_x
        unit: 1/mm
        sign: any
        cases:
          - when: not in_equilibrium(state)
            fail: {en: No strain plane within the limits balances the loads., ru: Равновесие в пределах допустимых деформаций невозможно.}
          - value: curvature_of(state)
      bending.curvature_y:
        title: {en: Curvature in the horizontal plane, ru: Кривизна в горизонтальной плоскости}
        symbol: 1/r_y
        unit: 1/mm
        sign: any
        cases:
          - when: not in_equilibrium(state)
            fail: {en: No strain plane within the limits balances the loads., ru: Равновесие в пределах допустимых деформаций невозможно.}
          - value: curvature_y_of(state)
      bending.eps_top:
        title: {en: Strain at the top face or its far corner, ru: Деформация верхней грани или её крайней точки}
        symbol: ε_{top}
        sign: any
        cases:
          - when: not in_equilibrium(state)
            fail: {en: No strain plane within the limits balances the loads., ru: Равновесие в пределах допустимых деформаций невозможно.}
          - value: top_strain(state)
      bending.eps_bottom:
        title: {en: Strain at the bottom face or its far corner, ru: Деформация нижней грани или её крайней точки}
        symbol: ε_{bot}
        sign: any
        formula: "5.17"
        cases:
          - {when: curvature_y == 0, value: eps_top + curvature * section.h_w}
          - value: bottom_strain(state)
      bending.eps_s:
        title: {en: "Strain of the bottom bars; of listed bars, the greatest in size", ru: "Деформация нижней арматуры; для стержней из списка — наибольшая по модулю"}
        symbol: ε_s
        sign: any
        formula: "5.18"
        cases:
          - {when: listed_bars and in_equilibrium(state), value: bar_strain(state)}
          - value: eps_top + curvature * (section.depth - a)
            reading: {status: restored, why: {en: "The scan gives the bars the coordinates of the concrete, Z_fb; the legend has Z_s.", ru: "В скане у стержней стоят координаты бетона Z_fb; в пояснениях — Z_s."}}
      bending.x_d:
        title: {en: Compressed depth under the design loads, ru: Высота сжатой зоны при расчётных нагрузках}
        symbol: x
        unit: mm
        cases:
          - when: not in_equilibrium(state)
            fail: {en: No strain plane within the limits balances the loads., ru: Равновесие в пределах допустимых деформаций невозможно.}
          - value: compressed_depth(state)
    examples:
      - from: segment
        expect: {bending.eps_top: -0.00109197, bending.eps_bottom: 0.000848486, bending.eps_s: 0.00064058, bending.x_d: 157.567 mm}
        how: fibre mesh
      - {from: lining, given: {M: 200 kN*m}, ask: [bending.eps_top], refused: No strain plane, how: above the capacity}
      - {from: lining, given: {M: 200 kN*m}, ask: [bending.curvature], refused: No strain plane, how: above the capacity}
      - {from: lining, given: {M: 200 kN*m}, ask: [bending.curvature_y], refused: No strain plane, how: above the capacity}
      - {from: lining, given: {M: 200 kN*m}, ask: [bending.x_d], refused: No strain plane, how: above the capacity}
      - {from: lining, without: [M], expect: {bending.M_d: 0 kN*m}, how: no moment}

  - clause: "5.3.2.5"
    title: {en: Conditions of strength, ru: Условия прочности}
    quantities:
      section.limits:
        title: {en: Limits of strain and of crack width, ru: Пределы деформаций и ширины трещины}
        type: object
        formula: ["5.25", "5.26", "5.27"]
        value: >-
          strain_limits([eps_b_ult, eps_b_ult, eps_b_uniform], [eps_t_ult * k_w, eps_t_one_sign, eps_t_uniform],
          w_bound * k_w^2)
      section.k_w:
        title: {en: Share of the tensile limits left at the worn face, ru: Доля предельных деформаций растяжения у разрушенной грани}
        cases:
          - {when: delta_h == 0 or not has_bars, value: 1}
          - value: h_w / section.depth
            reading:
              status: assumed
              why:
                en: With the same limits at the worn face the section could bend further, and its bars would gain from the loss.
                ru: При тех же пределах у разрушенной грани кривизна могла бы расти дальше, и стержни выигрывали бы от потери слоя.
      section.w_bound:
        title: {en: "Bound on the crack width; 0 where bars make it needless", ru: "Ограничение ширины трещины; 0, если есть стержни"}
        symbol: w_{lim}
        unit: mm
        value: if(tension_bars, 0, w_ult)
        reading:
          status: assumed
          why:
            en: (5.28) is listed for every section, but 5.3.1.4 sets it only for members with no bars, and is followed.
            ru: Условие (5.28) дано для любого сечения, но 5.3.1.4 относит его лишь к элементам без стержней; принято по 5.3.1.4.
      compression.N_ult:
        title: {en: Resistance to uniform compression, ru: Несущая способность при равномерном сжатии}
        symbol: N_{ult}
        unit: kN
        value: squash_load(section.model)
      tension.N_ult:
        title: {en: Resistance to uniform tension, ru: Несущая способность при равномерном растяжении}
        symbol: N_{t,ult}
        unit: kN
        cases:
          - {when: tied, clause: "5.3.2.7", label: {en: the bars alone, ru: только стержни}, value: N_bars}
          - value: rupture_load(section.model)
      bending.crest:
        title: {en: Strain plane at the greatest moment of the section as described, ru: Плоскость деформаций при наибольшем моменте в расчётном сечении}
        type: object
        cases:
          - when: skew
            clause: "5.3.2.6"
            label: {en: in the plane of the resultant moment, ru: в плоскости равнодействующего момента}
            value: skew_peak_state(model, section.N_t, M_x, M_y0)
          - value: peak_state(model, section.N_t)
      # Losing the bottom layer moves the centroid towards a compressive force, which can raise the moment.
      bending.peak:
        title: {en: Strain plane at the greatest moment, ru: Плоскость деформаций при наибольшем моменте}
        type: object
        cases:
          - {when: delta_h == 0, value: crest}
          - {clause: "5.2.22", value: "weaker_of(crest, crest with (delta_h = 0))"}
      bending.M_ult:
        title: {en: Greatest moment at the given axial force, ru: Предельный момент при заданной продольной силе}
        symbol: M_{ult}
        unit: kN*m
        cases:
          - when: not in_equilibrium(peak)
            fail: &overloaded {en: "There is no equilibrium: the axial force alone exceeds the section.", ru: "Равновесие невозможно: продольная сила сама по себе превышает несущую способность."}
          - when: moment_of(peak) <= 0
            fail: {en: At this axial force no moment of this sign is in equilibrium., ru: При такой продольной силе равновесие с моментом этого знака невозможно.}
          - value: moment_of(peak)
            reading:
              status: assumed
              why:
                en: The standard limits strains and names no moment. The diagram softens, so the greatest moment before a limit is taken.
                ru: Стандарт ограничивает деформации и не называет момента. Диаграмма ниспадает, поэтому принят наибольший момент до достижения предела.
      bending.M_peak:
        title: {en: "The same, though it be negative", ru: "То же, даже если он отрицателен"}
        symbol: M_{max}
        unit: kN*m
        sign: any
        cases:
          - when: not in_equilibrium(peak)
            fail: *overloaded
          - value: moment_of(peak)
      bending.even:
        title: {en: The section is the same when turned over, ru: Сечение не меняется при переворачивании}
        type: bool
        value: shape in ['rect', 'ring'] and not listed_bars and A_s == A_sc and a == a_c
      bending.x:
        title: {en: Compressed depth at the greatest moment, ru: Высота сжатой зоны при предельном моменте}
        unit: mm
        cases:
          - when: not in_equilibrium(peak)
            fail: *overloaded
          - value: compressed_depth(peak)
      bending.limit:
        title: {en: What ends the rise of the moment, ru: Чем ограничен предельный момент}
        type: text
        cases:
          - {when: not in_equilibrium(peak), value: "'axial force'"}
          - value: governing_limit(peak)
      bending.M_least:
        title: {en: Moment with the accidental eccentricity reversed, ru: Момент при обратном случайном эксцентриситете}
        symbol: M_{x,min}
        unit: kN*m
        sign: any
        cases:
          - {when: compression.applies, value: M_d - N * compression.e_a}
          - value: M_d
    checks:
      bending:
        title: {en: Bending, ru: Изгиб}
        when: (given(M) or skew or section.N_t != 0) and not axial.counts
        covers: [N, M, M_y]
        cases:
          - {when: skew, clause: "5.3.2.6", require: M_r <= M_ult}
          - require: M_d <= M_ult
      compression:
        title: {en: Compression with bending, ru: Внецентренное сжатие}
        when: applies
        covers: [N, M, M_y]
        cases:
          - when: N > N_ult
            label: {en: the axial force alone has no equilibrium, ru: равновесие невозможно уже от продольной силы}
            require: bending.M_r <= 0
          - {when: bending.skew, clause: "5.3.2.6", require: bending.M_r <= bending.M_ult}
          - require: bending.M_x <= bending.M_ult
      compression.axial:
        title: {en: Axial compression, ru: Осевое сжатие}
        when: applies
        require: N <= N_ult
      # A negative M turns the member over.
      compression.opposite:
        title: {en: Compression with the accidental eccentricity reversed, ru: Сжатие при обратном случайном эксцентриситете}
        when: applies and not bending.even and e_back > 0
        require: >-
          bending.M_r with (M = -N * e_back, compression.e_0 = e_back, compression.phi_l = phi_l)
          <= bending.M_ult with (M = -N * e_back, compression.e_0 = e_back, compression.phi_l = phi_l)
      tension:
        title: {en: Tension with bending, ru: Внецентренное растяжение}
        when: axial.stretched
        covers: [N, M, M_y]
        cases:
          # The stresses of an uneven section have their resultant off the axis, so it carries less than N_ult there.
          - when: bending.M_r == 0 and not (bending.even and delta_h == 0) and bending.M_peak < -0.001 mm * abs(N)
            fail: {en: "There is no equilibrium: the section is uneven, and cannot carry this force on its axis.", ru: "Равновесие невозможно: сечение несимметрично и не воспринимает такую силу по своей оси."}
          - {when: bending.M_r == 0, label: {en: the axial force alone, ru: только продольная сила}, require: -N <= N_ult}
          - {when: bending.skew, clause: "5.3.2.6", require: bending.M_r <= bending.M_ult}
          - require: bending.M_x <= bending.M_ult
      tension.axial:
        title: {en: Axial tension, ru: Осевое растяжение}
        when: axial.stretched and bending.M_r > 0
        require: -N <= N_ult
      # Under an axial force an uneven section needs a least moment as well as having a greatest.
      bending.other_face:
        title: {en: Equilibrium under the least moment, ru: Равновесие при наименьшем моменте}
        kind: requirement
        when: axial.counts and not even and in_equilibrium(peak) and M_r <= moment_of(peak)
        cases:
          - when: skew
            require: >-
              in_equilibrium(state) and in_equilibrium(state with (delta_h = 0))
              and in_equilibrium(skew_state_under(model with (delta_h = 0), section.N_t, M_least, M_y_least))
          - label: {en: against the greatest moment of the member turned over, ru: по наибольшему моменту перевёрнутого элемента}
            require: -M_least <= M_peak with (M = -1 kN*m)
        say:
          en: The section is uneven, and with this axial force and so small a moment it fails at the other face.
          ru: Сечение несимметрично и при такой продольной силе с малым моментом разрушается по другой грани.
    examples:
      - {from: lining, expect: {bending.M_ult: 166.284 kN*m, compression.N_ult: 6600 kN, tension.N_ult: 270 kN}, checks: {compression: 0.721656, bending: skipped, tension: skipped}, how: fibre mesh; 22 * 300; 0.9 * 300}
      - {from: lining, given: {N: 7260 kN}, checks: {compression.axial: 1.1, compression: fail}, how: 7260 / 6600}
      - {from: lining, given: {N: 6000 kN}, checks: {compression: 1.72663}, how: "fibre mesh, limited by (5.29)"}
      - {from: lining, given: {N: 5500 kN, exposure: XC2}, expect: {bending.M_ult: 120.744 kN*m}, how: "fibre mesh; 125.366 once the layer is lost"}
      - {from: lining, given: {N: 5500 kN, delta_h: 1 mm}, expect: {bending.M_ult: 120.744 kN*m}, tolerance: 0.002 %, how: the same}
      - from: lining
        given: {concrete: B30, b: 1170 mm, h: 184 mm, exposure: XD1, rebar: A800, A_sc: 5Ø16, a_c: 58.8 mm, N: 0}
        expect: {section.k_w: 0.782609, bending.M_ult: 23.7398 kN*m}
        how: 144 / 184; fibre mesh
      - {from: lining, given: {exposure: XD1}, expect: {section.k_w: 1}, how: no bars}
      - {from: segment, given: {M: 0, bending.M_peak: 18 kN*m}, checks: {bending.other_face: pass}, how: 1800 * 0.01}
      - {from: segment, given: {M: 0, bending.M_peak: 17.9 kN*m}, checks: {bending.other_face: fail}, how: under it}
      - {from: segment, given: {N: -100 kN, M: 0, bending.M_peak: -100 N*mm}, checks: {tension: pass}, how: mere rounding}
      - {from: segment, given: {N: -100 kN, M: 0, bending.M_peak: -101 N*mm}, checks: {tension: fail}, how: more than that}
      - {from: lining, given: {N: -265 kN, M: 0, delta_h: 0.5 mm}, checks: {tension: pass, bending.other_face: skipped}, how: nearly even}
      - {from: lining, given: {N: -269 kN, M: 0, delta_h: 1 mm}, checks: {tension: fail}, how: "under 0.9 * 299, but about 0.9 * 296 is the most off the axis"}
      - {from: lining, given: {A_s: 900 mm^2, a: 50 mm, A_sc: 900 mm^2, a_c: 60 mm}, expect: {bending.even: false}, how: the covers differ}
      - {from: lining, given: {A_s: 900 mm^2, a: 50 mm, A_sc: 800 mm^2, a_c: 50 mm}, expect: {bending.even: false}, how: the areas differ}
      - from: lining
        given: {rebar: A500, A_sc: 6000 mm^2, a_c: 50 mm, N: 6000 kN, M: 12 kN*m}
        checks: {compression: 0.123804, compression.opposite: 0.682678}
        how: 60 against 484.637, and 60 - 12 against 70.3114 the other way, by fibre mesh
      - {from: segment, given: {M: 18 kN*m}, checks: {compression.opposite: skipped}, how: 1800 * 0.01}
      - {from: segment, given: {M: 0, bending.M_ult: 18 kN*m}, checks: {compression.opposite: pass}, how: on the limit}
      - {from: segment, given: {M: 0, A_sc: 8Ø14, a_c: 50 mm}, checks: {compression.opposite: skipped}, how: an even section}
      - {from: lining, given: {rebar: A500, A_s: 900 mm^2, a: 50 mm, N: -300 kN, M: 0}, checks: {bending.other_face: fail}, how: the top has only its fibres}
      - {from: segment, given: {N: 20000 kN}, ask: [bending.M_peak], refused: no equilibrium, how: above 10441}
      - {from: lining, without: [N], given: {M: -30 kN*m}, checks: {bending: 0.914, compression: skipped}, how: fibre mesh}
      - {from: lining, given: {N: 0, M: 40 kN*m, residual_class: 3e, l_f: 30 mm}, expect: {bending.limit: crack}, checks: {bending: 1.08719}, how: fibre mesh}
      - {from: lining, given: {N: -100 kN, M: 10 kN*m}, checks: {tension: 0.484533}, how: fibre mesh}
      - {from: lining, given: {N: -135 kN, M: 0}, checks: {tension: 0.5}, how: 135 / 270}
      - {from: lining, given: {exposure: XA1, N: -230 kN, M: 0}, checks: {tension: fail}, how: "under 0.9 * 260, but 20 mm off what is left, and about 0.9 * 220 is the most"}
      - {from: lining, given: {exposure: XA1, N: -117 kN, M: 0}, checks: {tension: 0.5}, how: 117 / (0.9 * 260)}
      - {from: lining, given: {N: -297 kN, M: 0}, checks: {tension: 1.1, tension.axial: skipped}, how: 297 / 270}
      - {from: lining, given: {N: -297 kN}, checks: {tension.axial: 1.1, tension: fail}, how: 297 / 270}
      - {from: lining, given: {N: 7260 kN}, ask: [bending.M_ult], refused: no equilibrium, how: above 6600}
      - {from: segment, checks: {bending.other_face: pass}, how: well inside the envelope}
      - {from: lining, given: {rebar: A500, A_sc: 6000 mm^2, a_c: 50 mm, N: 8300 kN, M: 0}, checks: {bending.other_face: fail}, how: the top bars carry 1700 kN at 100 mm from the axis}
      - {from: lining, given: {N: 7260 kN}, expect: {bending.limit: axial force}, how: above 6600}
      - {from: lining, given: {N: 7260 kN}, ask: [bending.x], refused: no equilibrium, how: above 6600}
      - {from: lining, given: {rebar: A500, A_s: 6000 mm^2, a: 50 mm, N: 8390 kN}, ask: [bending.M_ult], refused: no moment of this sign, how: the bottom bars push with 1800 kN at 100 mm below the axis}
      - {from: lining, without: [N, length], expect: {bending.M_least: 120 kN*m}, checks: {tension: skipped}, how: no eccentricity without compression}
      - {from: lining, given: {N: 0, bending.M_ult: 120 kN*m}, checks: {bending: pass}, how: on the limit}
      - {from: lining, given: {bending.M_ult: 120 kN*m}, checks: {compression: pass}, how: on the limit}
      - {from: lining, given: {N: -100 kN, bending.M_ult: 120 kN*m}, checks: {tension: pass}, how: on the limit}
      - {from: lining, given: {N: -270 kN, M: 0}, checks: {tension: pass}, how: 0.9 * 300}
      - {from: lining, given: {N: -270 kN, M: 5 kN*m}, checks: {tension: fail, tension.axial: pass}, how: nothing is left for a moment}
      - {from: lining, given: {N: 6600 kN}, checks: {compression: fail, compression.axial: pass}, how: nothing is left for a moment}
      - {from: lining, expect: {tension.N_ult: 270 kN}, warns: [], checks: {bending.other_face: skipped, compression.slenderness: skipped}, how: an even section with no l_0}
      - {from: segment, given: {A_s: 8Ø8, A_sc: 8Ø8}, expect: {tension.N_ult: 487.073 kN}, how: 1.2015 * 392 + 20 * 0.804248}
      - {from: segment, given: {N: 0, l_0: 6 m}, checks: {bending.other_face: skipped, compression.slenderness: skipped}, how: no axial force}
      - {from: segment, given: {M: 500 kN*m}, checks: {bending.other_face: skipped}, how: it already fails at 360}
      - {from: segment, given: {N: 20000 kN}, checks: {bending.other_face: skipped}, how: it already fails under N}
      - {from: lining, given: {shape: tee, b_ft: 1200 mm, t_ft: 60 mm}, checks: {bending.other_face: pass}, how: a flange makes it uneven}
      - {from: lining, given: {shape: ring, r_i: 500 mm, r_e: 600 mm}, checks: {bending.other_face: skipped}, how: an even section}

  - clause: "5.3.2.7"
    title: {en: Limits where the whole section strains one way, ru: Предельные деформации при однозначной эпюре}
    quantities:
      eps_b_uniform:
        title: {en: Limiting strain in uniform compression, ru: Предельная деформация при равномерном сжатии}
        symbol: ε_{fb,ult}(1)
        sign: positive
        formula: "5.29"
        value: eps_b_ult - 0.002
      eps_t_one_sign:
        title: {en: Limiting tensile strain with the other face unstrained, ru: Предельная деформация растяжения при нуле на другой грани}
        symbol: ε_{fbt,ult}(0)
        sign: positive
        value: 0.0035
      eps_t_uniform:
        title: {en: Limiting strain in uniform tension, ru: Предельная деформация при равномерном растяжении}
        symbol: ε_{fbt,ult}(1)
        sign: positive
        formula: "5.30"
        value: eps_t_one_sign - 0.0034
      tension.N_bars:
        title: {en: Tension that the bars carry alone, ru: "Растягивающая сила, воспринимаемая одними стержнями"}
        symbol: N_s
        unit: kN
        value: detailing.A_s_total * min(R_s, E_s * eps_t_ult)
      tension.N_crc:
        title: {en: "Uniform tension within (5.30), before the layer is lost", ru: Равномерное растяжение в пределах (5.30) до разрушения слоя}
        symbol: N_{crc}
        unit: kN
        value: rupture_load(section.model with (delta_h = 0))
      tension.tied:
        title: {en: The bars alone carry more than (5.30) allows, ru: "Одни стержни несут больше, чем допускает (5.30)"}
        type: bool
        value: has_bars and N_bars > N_crc
      tension.share:
        title: {en: Share of the fibres' tension that is counted, ru: Учитываемая доля сопротивления фибробетона растяжению}
        symbol: k_t
        value: clamp((N_bars - section.N_t) / (N_bars - N_crc), 0, 1)
        reading: &tie
          status: assumed
          why:
            en: >-
              (5.30) would stop a tie at its first crack, whatever its bars. They are let carry it as in reinforced
              concrete, and the fibres' share falls to nothing between the cracking force and that of the bars alone.
            ru: >-
              По (5.30) растянутый элемент при любой арматуре работал бы лишь до первой трещины. Стержни учтены как в
              железобетоне, а доля фибры убывает до нуля от силы образования трещин до силы, воспринимаемой стержнями.
      bending.model:
        title: {en: The section under this axial force, ru: Сечение при данной продольной силе}
        type: object
        cases:
          - when: section.N_t > 0 and tension.tied
            value: >-
              section.model with (section.pull_stresses = tension.share * section.pull_stresses,
              eps_t_one_sign = eps_t_ult, eps_t_uniform = eps_t_ult)
            reading: *tie
          - value: section.model
    examples:
      - {given: {shape: rect}, expect: {eps_b_uniform: 0.0015, eps_t_uniform: 0.0001}, how: the ratio of the strains is 1}
      - from: tie
        expect: {tension.N_ult: 4270.6 kN, tension.N_crc: 700.98 kN, tension.share: 0.97226}
        checks: {tension: 0.35305, tension.axial: 0.187327, bending.other_face: skipped}
        how: 435 * 9817.5; 1.2015 * 420 + 20 * 9.8175; fibre mesh gives 424.869
      - {from: tie, given: {N: -400 kN}, expect: {tension.share: 1, bending.M_ult: 468.539 kN*m}, how: fibre mesh}
      - {from: tie, given: {N: -3000 kN}, expect: {bending.M_ult: 149.171 kN*m}, how: fibre mesh; the bars alone give 127}
      - {from: tie, given: {N: -5000 kN}, expect: {tension.share: 0}, checks: {tension: fail}, how: beyond the bars}
      - {from: tie, given: {tension.N_bars: 700 kN, tension.N_crc: 700 kN}, expect: {tension.tied: false}, how: the bars gain nothing}
      - {from: tie, given: {exposure: XC2}, expect: {tension.N_crc: 700.98 kN}, how: whatever the lost layer}
      - {from: tie, given: {rebar: composite, R_s: 800 MPa, E_s: 50 GPa}, expect: {tension.N_bars: 4908.74 kN}, how: 500 MPa at a strain of 0.01}
