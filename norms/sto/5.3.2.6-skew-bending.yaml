# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Any shape and skew bending, ru: Произвольные сечения и косой изгиб}
samples:
  skew_column:
    given: {concrete: B40, duration: short, exposure: X0, l_f: 50 mm, residual_class: 3c, shape: rect, b: 400 mm, h: 500 mm,
            length: 3 m, determinate: false, N: 1000 kN, M: 120 kN*m, M_y: 50 kN*m}

clauses:
  - clause: "5.3.2.6"
    title: {en: Any shape and skew bending, ru: Произвольные сечения и косой изгиб}
    summary:
      en: The same model serves any shape under moments in both planes. The resultant moment is held against the greatest moment in its own plane.
      ru: Та же модель применяется к любому сечению при моментах в двух плоскостях. Равнодействующий момент сравнивают с предельным в той же плоскости.
    quantities:
      bending.skew:
        title: {en: A design moment acts in the horizontal plane, ru: В горизонтальной плоскости действует расчётный момент}
        type: bool
        value: given(M_y) and M_y != 0
      section.two_planes:
        title: {en: Some moment acts in the horizontal plane, ru: В горизонтальной плоскости действует какой-либо момент}
        type: bool
        value: (given(M_y) and M_y != 0) or (given(M_y_ser) and M_y_ser != 0) or (given(M_y_long) and M_y_long != 0)
      section.right_stretched:
        title: {en: Some moment stretches the right side, ru: Один из моментов растягивает правую грань}
        type: bool
        value: (given(M_y) and M_y > 0) or (given(M_y_ser) and M_y_ser > 0)
      section.left_stretched:
        title: {en: Some moment stretches the left side, ru: Один из моментов растягивает левую грань}
        type: bool
        value: (given(M_y) and M_y < 0) or (given(M_y_ser) and M_y_ser < 0)
      section.bar_offsets:
        title: {en: Distances of the bars to the right of mid-width, ru: Расстояния от середины ширины сечения вправо до стержней}
        symbol: x_{s,j}
        unit: mm
        list: 1
        sign: any
        cases:
          - {when: "shape == 'polygon'", value: "column_of(bars, 1, 3) - min(column_of(outline, 1, 2)) - width_of(whole) / 2"}
          - value: column_of(bars, 1, 3)
      section.bar_heights:
        title: {en: Heights of the bars above the bottom, ru: Расстояния от низа сечения до стержней}
        symbol: y_{s,j}
        unit: mm
        list: 1
        cases:
          - {when: "shape == 'polygon'", value: "column_of(bars, 2, 3) - min(column_of(outline, 2, 2))"}
          - value: column_of(bars, 2, 3)
      section.bar_depths:
        title: {en: Depths of the bars, ru: Глубины стержней}
        symbol: z_{s,j}
        unit: mm
        list: 1
        cases:
          - {when: upside_down, value: bar_heights}
          - value: section.depth - bar_heights
      section.bar_diameters:
        title: {en: Diameters of the bars, ru: Диаметры стержней}
        symbol: d_{s,j}
        unit: mm
        list: 1
        cases:
          - when: min(column_of(bars, 3, 3)) < 3 mm or max(column_of(bars, 3, 3)) > 80 mm
            refuse: {en: "The third number of each of bars is its diameter, from 3 to 80 mm.", ru: "Третье число каждого стержня в bars — его диаметр, от 3 до 80 мм."}
          - value: column_of(bars, 3, 3)
      section.bar_sizes:
        title: {en: Areas of the bars, ru: Площади стержней}
        symbol: A_{sj}
        unit: mm^2
        list: 1
        value: pi * bar_diameters^2 / 4
      compression.e_ay:
        title: {en: Accidental eccentricity in the horizontal plane, ru: Случайный эксцентриситет в горизонтальной плоскости}
        symbol: e_{a,y}
        unit: mm
        value: e_a with (section.depth = width_of(section.whole))
        reading:
          status: assumed
          why: {en: "5.1.12 speaks of one plane; under moments in two, each gets its eccentricity at once.", ru: "В 5.1.12 речь об одной плоскости; при моментах в двух плоскостях эксцентриситеты учтены одновременно."}
      compression.e_added:
        title: {en: Part of it that acts together with the other, ru: "Его часть, действующая одновременно с другим"}
        symbol: e_{a,y,1}
        unit: mm
        value: min(e_ay, 10 * abs(M_y) / N)
        reading:
          status: assumed
          why:
            en: It fades with M_y, so that a trace of that moment changes nothing. The check out of the plane takes it whole.
            ru: Он убывает вместе с M_y, чтобы ничтожный момент ничего не менял. В проверке из плоскости он учтён полностью.
      compression.e_0y:
        title: {en: Design eccentricity in the horizontal plane, ru: Расчётный эксцентриситет в горизонтальной плоскости}
        symbol: e_{0,y}
        unit: mm
        cases:
          - {when: determinate, clause: "5.1.14", value: abs(M_y) / N + e_added}
          - {clause: "5.1.13", value: "max(abs(M_y) / N, e_added)"}
      bending.M_r:
        title: {en: Resultant moment, ru: Равнодействующий момент}
        symbol: M_r
        unit: kN*m
        value: sqrt(M_x^2 + M_y0^2)
      bending.M_y_least:
        title: {en: Moment in the horizontal plane with its eccentricity reversed, ru: Момент в горизонтальной плоскости при обратном случайном эксцентриситете}
        symbol: M_{y,min}
        unit: kN*m
        sign: any
        cases:
          - {when: compression.applies, value: M_y - sign(M_y) * N * compression.e_added}
          - value: M_y
    examples:
      - from: skew_column
        expect: {compression.e_ay: 13.3333 mm, bending.M_r: 130 kN*m, bending.M_ult: 200.32 kN*m, bending.M_least: 103.333 kN*m, bending.M_y_least: 36.6667 kN*m}
        checks: {compression: 0.648961}
        how: 400 / 30; 5, 12, 13; mesh of fibres in two directions
      - from: skew_column
        given: {determinate: true, M: -120 kN*m, M_y: -50 kN*m}
        expect: {bending.M_x: 136.667 kN*m, bending.M_y0: -63.3333 kN*m, bending.M_y_least: -36.6667 kN*m}
        how: 120 + 500 / 30; 50 + 400 / 30
      - {from: skew_column, given: {M_y: 2 kN*m}, expect: {bending.M_y0: 13.3333 kN*m}, how: the accidental eccentricity governs}
      - {from: skew_column, given: {M_y: 0}, expect: {bending.M_y0: 0 kN*m, section.two_planes: false}, how: bending in one plane}
      - {from: skew_column, without: [N, M], given: {M_y: -20 kN*m}, checks: {bending: 0.6855}, how: fibre mesh of the section on its side}
      - from: skew_column
        given: {N: -40 kN, M: 0, M_y: 10 kN*m}
        expect: {bending.M_y_least: 10 kN*m}
        checks: {tension: 0.440916}
        how: fibre mesh of the section on its side
      - {from: skew_column, given: {exposure: XC2}, expect: {bending.M_ult: 196.667 kN*m}, how: mesh less 20 mm at the bottom and at both stretched sides}
      - {from: skew_column, given: {M_y: -0.1 kN*m}, expect: {bending.M_y0: -1 kN*m}, how: ten times a trace}
      - {from: skew_column, given: {rebar: A500, A_s: 4Ø16, a: 50 mm}, checks: {compression: refused}, how: the bars have no x}
      - from: skew_column
        given: {rebar: A500, bars: [[-150, 50, 25], [150, 50, 25], [150, 450, 16]]}
        expect: {bending.M_ult: 285.179 kN*m, section.tension_bars: true}
        how: mesh
      - from: corner_block
        expect: {bending.M_ult: 395.102 kN*m, bending.x: 336.977 mm, bending.curvature: 2.04251e-06 1/mm,
                 bending.eps_top: -0.00105999, bending.eps_bottom: 0.000184392, bending.eps_s: 0.0009559, bending.w: 0.0166433 mm}
        checks: {compression: 0.480222, bending.other_face: pass}
        how: mesh
      - {from: corner_block, given: {M_y: -40 kN*m}, expect: {bending.curvature_y: -4.18537e-06 1/mm}, how: mesh}
      - {from: corner_block, given: {M: -180 kN*m, exposure: XC2}, expect: {bending.M_ult: 242.714 kN*m}, how: mesh of the block turned over and inset by 20 mm}
      - from: corner_block
        given: {outline: [[0, -300], [480, -300], [480, -100], [200, -100], [200, 300], [0, 300]], M_y: 0,
                bars: [[50, -250, 20], [430, -250, 20], [430, -150, 16], [50, 250, 16], [150, 250, 16]]}
        expect: {bending.M_ult: 279.128 kN*m}
        how: mesh; the neutral axis turns though M_y is zero
      - {from: corner_block, given: {bars: [[300, 400, 20]]}, ask: [bending.M_ult], refused: outside, how: in the notch}
      - {from: corner_block, given: {bars: [[50, 20, 20]], exposure: XC2}, ask: [bending.M_ult], refused: lost layer, how: on its edge}
      - {from: corner_block, given: {bars: [[50, 50, 314]]}, ask: [bending.M_ult], refused: diameter, how: an area in place of a diameter}
      - {from: corner_block, given: {bars: [[50, 50]]}, ask: [bending.M_ult], refused: 3 numbers, how: no diameter}
      - {from: corner_block, given: {bars: [[50, 20, 20], [50, 90, 20]], exposure: XC2}, ask: [bending.M_ult], refused: lost layer, how: one bar is enough}
      - {from: corner_block, given: {bars: [[100, 100, 3], [300, 100, 80]]}, expect: {compression.N_ult: 5382.09 kN}, how: 22 * 176 + 0.3 * pi * (9 + 6400) / 4}
      - {from: corner_block, given: {bars: [[100, 100, 2.98], [300, 100, 20]]}, ask: [bending.M_ult], refused: diameter, how: too thin}
      - {from: corner_block, given: {bars: [[100, 100, 20], [300, 100, 80.5]]}, ask: [bending.M_ult], refused: diameter, how: too thick}
      - {from: corner_block, given: {bending.M_least: -900 kN*m}, checks: {bending.other_face: fail}, how: far outside the envelope}
      - {from: corner_block, given: {M_y: 0, A_sc: 4Ø16, a_c: 50 mm}, checks: {compression: refused}, how: an uneven polygon needs x too}
      - {from: skew_column, given: {bending.M_ult: 130 kN*m}, checks: {compression: pass}, how: on the limit}
      - {from: skew_column, given: {N: 0, bending.M_ult: 130 kN*m}, checks: {bending: pass}, how: on the limit}
      - {from: skew_column, given: {N: -40 kN, bending.M_ult: 130 kN*m}, checks: {tension: pass}, how: on the limit}
      - {from: skew_column, without: [N, length], expect: {bending.M_y_least: 50 kN*m}, how: no eccentricity without compression}
      - {given: {M_y: 0, M_y_ser: 0, M_y_long: 0}, expect: {bending.skew: false, section.two_planes: false}, how: zeros bend nothing}
      - {given: {M_y: 0, M_y_ser: 0}, expect: {section.right_stretched: false, section.left_stretched: false}, how: zeros stretch nothing}
      - {given: {M_y_ser: 5 kN*m}, expect: {section.right_stretched: true, section.left_stretched: false}, how: in service}
      - {given: {M_y_ser: -5 kN*m}, expect: {section.two_planes: true, section.right_stretched: false, section.left_stretched: true}, how: in service}
      - {given: {M_y_long: -5 kN*m}, expect: {section.two_planes: true}, how: in the long term}
