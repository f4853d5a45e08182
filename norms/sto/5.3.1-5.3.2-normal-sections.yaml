# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Strength of normal sections, ru: Прочность нормальных сечений}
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
          - {when: "duration == 'short'", value: "min(R_s, bar_strengths(rebar, 'R_sc_short'))"}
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
      section.tension_bars:
        title: {en: Bars cross the tension zone, ru: В растянутой зоне есть стержни}
        type: bool
        value: >-
          (A_low > 0 and z_low >= section.depth / 2) or (given(bar_levels) and any(listed_depths > section.depth / 2))
          or (given(bars) and any(bar_depths > section.depth / 2)
          and (not right_stretched or any(bar_offsets > 0)) and (not left_stretched or any(bar_offsets < 0)))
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
      - {from: lining, expect: {section.z_low: 0 mm}, how: no bars}
      - {from: lining, given: {bar_levels: [149, 250]}, expect: {section.tension_bars: true}, how: one is below the middle}
      - {from: lining, given: {bar_levels: [150, 250]}, expect: {section.tension_bars: false}, how: none is}
      - {from: lining, given: {bars: [[0, 149, 12], [0, 250, 12]]}, expect: {section.tension_bars: true}, how: one is below the middle}
      - {from: lining, given: {bars: [[0, 150, 12], [0, 250, 12]]}, expect: {section.tension_bars: false}, how: none is}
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

  - clause: "5.3.2.4"
    title: {en: Equilibrium and plane sections, ru: Уравнения равновесия и плоских сечений}
    summary:
      en: The moments must come from an analysis that allows for slenderness; the section check adds none.
      ru: Моменты должны быть получены с учётом гибкости; проверка сечения её не учитывает.
    confirm: given(N) and N > 0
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
          - {when: section.N_t < 0, value: N * compression.e_0}
          - value: M_d
      bending.M_y0:
        title: {en: Moment in the horizontal plane with the accidental eccentricity, ru: Момент в горизонтальной плоскости с учётом случайного эксцентриситета}
        symbol: M_y
        unit: kN*m
        sign: any
        formula: "5.22"
        cases:
          - {when: not skew, value: 0}
          - {when: section.N_t < 0, value: sign(M_y) * N * compression.e_0y}
          - value: M_y
      bending.state:
        title: {en: Strain plane under the design loads, ru: Плоскость деформаций при расчётных нагрузках}
        type: object
        cases:
          - when: skew
            formula: ["5.14", "5.16", "5.15"]
            value: skew_state_under(section.model, section.N_t, M_x, M_y0)
          - formula: ["5.14", "5.16"]
            value: state_under(section.model, section.N_t, M_x)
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
          strain_limits([eps_b_ult, eps_b_ult, eps_b_uniform], [eps_t_ult, eps_t_one_sign, eps_t_uniform], w_bound)
      section.w_bound:
        title: {en: "Bound on the crack width; 0 where bars make it needless", ru: "Ограничение ширины трещины; 0, если есть стержни"}
        symbol: w_{lim}
        unit: mm
        value: if(tension_bars, 0, w_ult)
      compression.N_ult:
        title: {en: Resistance to uniform compression, ru: Несущая способность при равномерном сжатии}
        symbol: N_{ult}
        unit: kN
        value: squash_load(section.model)
      tension.N_ult:
        title: {en: Resistance to uniform tension, ru: Несущая способность при равномерном растяжении}
        symbol: N_{t,ult}
        unit: kN
        value: rupture_load(section.model)
        warn:
          - when: has_bars and not given(eps_t_uniform)
            say:
              en: (5.30) stops uniform tension at the cracking strain, so the bars carry little. Give eps_t_uniform and eps_t_one_sign to let them yield.
              ru: По (5.30) осевое растяжение ограничено деформацией образования трещин, и стержни почти не работают. Чтобы учесть их текучесть, задайте eps_t_uniform и eps_t_one_sign.
      bending.peak:
        title: {en: Strain plane at the greatest moment, ru: Плоскость деформаций при наибольшем моменте}
        type: object
        cases:
          - when: skew
            clause: "5.3.2.6"
            label: {en: in the plane of the resultant moment, ru: в плоскости равнодействующего момента}
            value: skew_peak_state(section.model, section.N_t, M_x, M_y0)
          - value: peak_state(section.model, section.N_t)
      bending.M_ult:
        title: {en: Greatest moment at the given axial force, ru: Предельный момент при заданной продольной силе}
        symbol: M_{ult}
        unit: kN*m
        cases:
          - when: not in_equilibrium(peak)
            fail: {en: "There is no equilibrium: the axial force alone exceeds the section.", ru: "Равновесие невозможно: продольная сила сама по себе превышает несущую способность."}
          - when: moment_of(peak) <= 0
            fail: {en: At this axial force no moment of this sign is in equilibrium., ru: При такой продольной силе равновесие с моментом этого знака невозможно.}
          - value: moment_of(peak)
      bending.x:
        title: {en: Compressed depth at the greatest moment, ru: Высота сжатой зоны при предельном моменте}
        unit: mm
        cases:
          - when: not in_equilibrium(peak)
            fail: {en: "There is no equilibrium: the axial force alone exceeds the section.", ru: "Равновесие невозможно: продольная сила сама по себе превышает несущую способность."}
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
          - {when: section.N_t < 0, value: M_d - N * compression.e_a}
          - value: M_d
    checks:
      bending:
        title: {en: Bending, ru: Изгиб}
        when: (given(M) or skew) and section.N_t == 0
        covers: [M, M_y]
        cases:
          - {when: skew, clause: "5.3.2.6", require: M_r <= M_ult}
          - require: M <= M_ult
      compression:
        title: {en: Compression with bending, ru: Внецентренное сжатие}
        when: section.N_t < 0
        covers: [N, M, M_y]
        cases:
          - {when: N > N_ult, label: {en: the axial force alone has no equilibrium, ru: равновесие невозможно уже от продольной силы}, require: N <= N_ult}
          - {when: bending.skew, clause: "5.3.2.6", require: bending.M_r <= bending.M_ult}
          - require: bending.M_x <= bending.M_ult
      tension:
        title: {en: Tension with bending, ru: Внецентренное растяжение}
        when: section.N_t > 0
        covers: [N, M, M_y]
        cases:
          # The stresses of an uneven section have their resultant off the axis, so it carries less than N_ult there.
          - when: -N <= N_ult and bending.M_r == 0 and not in_equilibrium(bending.state)
            fail: {en: "There is no equilibrium: the section is uneven, and cannot carry this force on its axis.", ru: "Равновесие невозможно: сечение несимметрично и не воспринимает такую силу по своей оси."}
          - {when: -N > N_ult or bending.M_r == 0, label: {en: the axial force alone, ru: только продольная сила}, require: -N <= N_ult}
          - {when: bending.skew, clause: "5.3.2.6", require: bending.M_r <= bending.M_ult}
          - require: bending.M_x <= bending.M_ult
      # Under an axial force an uneven section needs a least moment as well as having a greatest.
      bending.other_face:
        title: {en: Equilibrium under the least moment, ru: Равновесие при наименьшем моменте}
        kind: requirement
        when: section.N_t != 0 and (has_bars or shape != 'rect' or b_fc + b_ft > 0) and in_equilibrium(peak) and M_r <= moment_of(peak)
        cases:
          - when: skew
            require: in_equilibrium(state) and in_equilibrium(skew_state_under(section.model, section.N_t, M_least, M_y_least))
          - require: in_equilibrium(state_under(section.model, section.N_t, M_least))
        say:
          en: The section is uneven, and with this axial force and so small a moment it fails at the other face.
          ru: Сечение несимметрично и при такой продольной силе с малым моментом разрушается по другой грани.
      compression.slenderness:
        title: {en: Slenderness may be ignored, ru: Гибкость можно не учитывать}
        kind: recommendation
        when: given(l_0) and section.N_t < 0
        require: l_0 <= 4 * if(bending.skew, min(section.depth, width_of(section.whole)), section.depth)
        reading: {status: assumed, why: {en: "The standard is silent; this is l_0/i = 14 of СП 63 for a rectangle.", ru: "В стандарте указаний нет; принято l_0/i = 14 по СП 63 для прямоугольника."}}
        say: {en: "The member is slender: M must already include the second-order moment.", ru: "Элемент гибкий: момент M должен уже включать влияние прогиба."}
    examples:
      - {from: lining, expect: {bending.M_ult: 166.284 kN*m, compression.N_ult: 6600 kN, tension.N_ult: 270 kN}, checks: {compression: 0.721656, bending: skipped, tension: skipped}, how: fibre mesh; 22 * 300; 0.9 * 300}
      - {from: lining, given: {N: 7260 kN}, checks: {compression: 1.1}, how: 7260 / 6600}
      - {from: lining, given: {N: 6000 kN}, checks: {compression: 1.72663}, how: "fibre mesh, limited by (5.29)"}
      - {from: lining, without: [N], given: {M: -30 kN*m}, checks: {bending: 0.914, compression: skipped}, how: fibre mesh}
      - {from: lining, given: {N: 0, M: 40 kN*m, residual_class: 3e, l_f: 30 mm}, expect: {bending.limit: crack}, checks: {bending: 1.08719}, how: fibre mesh}
      - {from: lining, given: {N: -100 kN, M: 10 kN*m}, checks: {tension: 0.484533}, how: fibre mesh}
      - {from: lining, given: {N: -135 kN, M: 0}, checks: {tension: 0.5}, how: 135 / 270}
      - {from: lining, given: {exposure: XA1, N: -230 kN, M: 0}, checks: {tension: fail}, how: "under 0.9 * 260, but 20 mm off what is left, and about 0.9 * 220 is the most"}
      - {from: lining, given: {exposure: XA1, N: -117 kN, M: 0}, checks: {tension: 0.5}, how: 117 / (0.9 * 260)}
      - {from: lining, given: {N: -297 kN, M: 0}, checks: {tension: 1.1}, how: 297 / 270}
      - {from: lining, given: {N: -297 kN}, checks: {tension: 1.1}, how: 297 / 270}
      - {from: lining, given: {N: 7260 kN}, ask: [bending.M_ult], refused: no equilibrium, how: above 6600}
      - {from: segment, checks: {bending.other_face: pass}, how: well inside the envelope}
      - {from: lining, given: {rebar: A500, A_sc: 6000 mm^2, a_c: 50 mm, N: 8300 kN, M: 0}, checks: {bending.other_face: fail}, how: the top bars carry 1700 kN at 100 mm from the axis}
      - {from: lining, given: {l_0: 1200 mm}, checks: {compression.slenderness: pass}, how: 4 * 300}
      - {from: lining, given: {l_0: 1210 mm}, checks: {compression.slenderness: fail}, how: past the limit}
      - {from: lining, given: {N: 7260 kN}, expect: {bending.limit: axial force}, how: above 6600}
      - {from: lining, given: {N: 7260 kN}, ask: [bending.x], refused: no equilibrium, how: above 6600}
      - {from: lining, given: {rebar: A500, A_s: 6000 mm^2, a: 50 mm, N: 8390 kN}, ask: [bending.M_ult], refused: no moment of this sign, how: the bottom bars push with 1800 kN at 100 mm below the axis}
      - {from: lining, without: [N, length], expect: {bending.M_least: 120 kN*m}, checks: {tension: skipped}, how: no eccentricity without compression}
      - {from: lining, given: {N: 0, bending.M_ult: 120 kN*m}, checks: {bending: pass}, how: on the limit}
      - {from: lining, given: {bending.M_ult: 120 kN*m}, checks: {compression: pass}, how: on the limit}
      - {from: lining, given: {N: -100 kN, bending.M_ult: 120 kN*m}, checks: {tension: pass}, how: on the limit}
      - {from: lining, given: {N: -270 kN, M: 0}, checks: {tension: pass}, how: 0.9 * 300}
      - {from: lining, given: {N: -270 kN, M: 5 kN*m}, checks: {tension: fail}, how: nothing is left for a moment}
      - {from: lining, given: {N: 6600 kN}, checks: {compression: fail}, how: nothing is left for a moment}
      - {from: lining, expect: {tension.N_ult: 270 kN}, warns: [], checks: {bending.other_face: skipped, compression.slenderness: skipped}, how: an even section with no l_0}
      - {from: segment, expect: {tension.N_ult: 513.714 kN}, warns: [tension.N_ult], how: 1.2015 * 392 + 20 * 2.13628}
      - {from: segment, given: {N: 0, l_0: 6 m}, checks: {bending.other_face: skipped, compression.slenderness: skipped}, how: no axial force}
      - {from: segment, given: {M: 500 kN*m}, checks: {bending.other_face: skipped}, how: it already fails at 360}
      - {from: segment, given: {N: 20000 kN}, checks: {bending.other_face: skipped}, how: it already fails under N}
      - {from: lining, given: {b_ft: 1200 mm, t_ft: 60 mm}, checks: {bending.other_face: pass}, how: a flange makes it uneven}
      - {from: lining, given: {shape: ring, r_i: 500 mm, r_e: 600 mm}, checks: {bending.other_face: pass}, how: well inside the envelope}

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
    examples:
      - {given: {shape: rect}, expect: {eps_b_uniform: 0.0015, eps_t_uniform: 0.0001}, how: the ratio of the strains is 1}
