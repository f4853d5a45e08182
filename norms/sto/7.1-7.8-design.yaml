# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: "Detailing, joints and durability", ru: "Конструирование, швы и долговечность"}

clauses:
  - clause: "7.1"
    title: {en: Choice of fibre, ru: Выбор фибры}
    summary:
      en: >-
        Fibres are chosen by comparing limit-state designs, with fire and corrosion in mind. The material model comes
        from tests made at mix design and repeated in production.
      ru: >-
        Фибру выбирают сравнением расчётов по предельным состояниям с учётом огнестойкости и коррозии. Модель материала
        получают испытаниями при подборе состава и периодически проверяют.

  - clause: "7.2.1"
    title: {en: Required reinforcement, ru: Требуемое армирование}
    summary:
      en: The reinforcement follows from the checks of both groups of limit states.
      ru: Армирование определяют расчётами по обеим группам предельных состояний.

  - clause: "7.2.2"
    title: {en: Choice of bars, ru: Подбор стержней}
    summary:
      en: Where bars are needed they are chosen by СП 63.13330.
      ru: Если нужны стержни, их подбирают по СП 63.13330.

  - clause: "7.2.3"
    title: {en: Least fibre content, ru: Наименьшее фибровое армирование}
    quantities:
      selection.R_fb_n:
        title:
          en: Characteristic tensile strength of the fibre concrete, from tests
          ru: Нормативное сопротивление фибробетона растяжению по испытаниям
        symbol: R_{fb,n}
        unit: MPa
        sign: positive
        plausible: [0.3, 20]
        input: true
        cases:
          - {when: given(R_fbt_n), value: R_fbt_n}
    checks:
      selection.least_fibre:
        title: {en: Least fibre content, ru: Наименьшее фибровое армирование}
        kind: requirement
        when: given(R_fb_n) or given(R_fbt_n) or given(shape)
        formula: "7.1"
        require: R_fb_n >= 1.5 * R_bt_ser
        say:
          en: The fibre must raise the tensile strength to one and a half times that of the plain concrete.
          ru: Фибра должна повышать сопротивление растяжению не менее чем в полтора раза по сравнению с бетоном.
    examples:
      - {given: {R_bt_ser: 2.1 MPa, selection.R_fb_n: 3.15 MPa}, checks: {selection.least_fibre: pass}, how: 1.5 * 2.1 = 3.15}
      - {given: {R_bt_ser: 2.1 MPa, R_fbt_n: 3.15 MPa}, checks: {selection.least_fibre: pass}, how: meets the limit}
      - {given: {R_bt_ser: 2.1 MPa, selection.R_fb_n: 3.14 MPa}, checks: {selection.least_fibre: fail}, how: past the limit}
      - {from: lining, checks: {selection.least_fibre: unchecked}, how: "it binds every member, and the class does not tell it"}
      - {given: {concrete: B40}, checks: {selection.least_fibre: skipped}, how: no member and no test}

  - clause: "7.3.1"
    title: {en: Detailing of bars, ru: Конструирование стержневой арматуры}
    summary:
      en: Sizes, spacing and cover of bars follow section 10 of СП 63.13330, with the lost layer of 5.2.22 allowed for.
      ru: Размеры, шаг и защитный слой стержней назначают по разделу 10 СП 63.13330 с учётом слоя разрушения по 5.2.22.
    confirm: has_bars
    # The standard treats a member with any bars more mildly (table 5.1.1, 5.3.1.4, 6.2.1), so token bars must not pass.
    quantities:
      detailing.mu_s_min:
        title: {en: Least ratio of bars that count as working, ru: Наименьший коэффициент армирования рабочими стержнями}
        symbol: μ_{s,min}
        unit: "1"
        sign: nonnegative
        plausible: [0, 0.01]
        cases:
          - when: given(l_0) and axial.compressed
            label: {en: rising with the slenderness, ru: с учётом гибкости}
            value: 0.1 % + 0.15 % * clamp((max(l_0 / section.depth, compression.l_0_out / width_of(section.whole)) - 5) / 20, 0, 1)
          - value: 0.1 %
        reading:
          status: unconfirmed
          why:
            en: The standard sets no least area of bars and refers to section 10 of СП 63.13330; this is its 10.3.6 as recalled.
            ru: Стандарт не задаёт наименьшей площади стержней и отсылает к разделу 10 СП 63.13330; принят его пункт 10.3.6 по памяти.
      detailing.face_bars:
        title: {en: The bars lie at the faces of a section with a web, ru: Стержни расположены у граней сечения с ребром}
        type: bool
        value: given(shape) and shape in ['rect', 'tee', 'i_section'] and not listed_bars
      detailing.top_stretched:
        title: {en: Some moment stretches the top, ru: Один из моментов растягивает верх}
        type: bool
        value: (given(M) and M < 0) or (given(M_ser) and M_ser < 0)
      detailing.bottom_stretched:
        title: {en: "Some moment stretches the bottom, or none the top", ru: "Один из моментов растягивает низ, или ни один — верх"}
        type: bool
        value: (given(M) and M > 0) or (given(M_ser) and M_ser > 0) or not top_stretched
      detailing.A_s_total:
        title: {en: Area of all the longitudinal bars, ru: Площадь всей продольной арматуры}
        symbol: A_{s,tot}
        unit: mm^2
        value: >-
          A_s + A_sc + if(given(bar_areas), sum(bar_areas), 0)
          + if(given(bars), sum(section.bar_sizes), 0)
      detailing.A_s_bottom:
        title: {en: Area of the bars in the lower half, ru: Площадь стержней в нижней половине сечения}
        symbol: A_{s,bot}
        unit: mm^2
        value: >-
          A_s + if(given(bar_levels), area_beyond(section.listed_depths, bar_areas, section.depth / 2), 0)
          + if(given(bars), area_beyond(section.bar_depths, section.bar_sizes, section.depth / 2), 0)
      detailing.A_s_top:
        title: {en: Area of the bars in the upper half, ru: Площадь стержней в верхней половине сечения}
        symbol: A_{s,top}
        unit: mm^2
        value: A_s_bottom with (A_s = A_sc, upside_down = true)
      detailing.A_s_right:
        title: {en: Area of the bars in the right half, ru: Площадь стержней в правой половине сечения}
        symbol: A_{s,r}
        unit: mm^2
        value: if(given(bars), area_beyond(section.bar_offsets, section.bar_sizes, 0), 0)
      detailing.A_s_left:
        title: {en: Area of the bars in the left half, ru: Площадь стержней в левой половине сечения}
        symbol: A_{s,l}
        unit: mm^2
        value: if(given(bars), area_beyond(-section.bar_offsets, section.bar_sizes, 0), 0)
      detailing.A_s_working:
        title: {en: "Least area of bars in a stretched half that has any, or else all the bars", ru: "Наименьшая площадь стержней в армированной растянутой половине, иначе всех стержней"}
        symbol: A_{s,t}
        unit: mm^2
        value: >-
          min(if(bottom_stretched and A_s_bottom > 0, A_s_bottom, A_s_total),
          if(top_stretched and A_s_top > 0, A_s_top, A_s_total),
          if(section.right_stretched and A_s_right > 0, A_s_right, A_s_total),
          if(section.left_stretched and A_s_left > 0, A_s_left, A_s_total))
    checks:
      detailing.least_bars:
        title: {en: Least area of bars, ru: Наименьшая площадь стержней}
        kind: requirement
        when: given(shape) and has_bars
        cases:
          - when: not face_bars
            label: {en: the stretched bars against the whole section, ru: растянутая арматура к полному сечению}
            require: A_s_working >= mu_s_min * area_of(section.whole)
          - label: {en: "the bars of each stretched face, or the only bars", ru: стержни каждой растянутой грани или единственные стержни}
            require: >-
              (A_s == 0 or (A_sc > 0 and not bottom_stretched) or A_s >= mu_s_min * b * max(h - a, a))
              and (A_sc == 0 or (A_s > 0 and not top_stretched) or A_sc >= mu_s_min * b * max(h - a_c, a_c))
        say:
          en: So few bars do not make the reinforcement combined. Add more, or leave them out and check the member with fibres alone.
          ru: Столь малое число стержней не делает армирование комбинированным. Увеличьте его или проверьте элемент без стержней, только с фиброй.
      detailing.cover_past_lost_layer:
        title: {en: The cover outlasts the lost layer, ru: Защитный слой больше слоя разрушения}
        kind: recommendation
        when: given(cover) and given(exposure)
        require: cover > delta_h
        reading:
          status: assumed
          why:
            en: The clause asks that the cover allow for 5.2.22 but not how; at the least, the lost layer must not reach the bars.
            ru: Пункт требует учесть 5.2.22, но не говорит как; слой разрушения по меньшей мере не должен доходить до стержней.
    examples:
      - {from: segment, given: {l_0: 1200 mm}, expect: {detailing.mu_s_min: 0.001}, how: 1200 / 300 is under 5}
      - {from: segment, given: {l_0: 3900 mm}, expect: {detailing.mu_s_min: 0.0016}, how: 0.1 % + 0.15 % * (13 - 5) / 20}
      - {from: segment, given: {l_0: 9000 mm}, expect: {detailing.mu_s_min: 0.0025}, how: 9000 / 300 is over 25}
      - {from: segment, given: {l_0: 1200 mm, compression.l_0_out: 18.2 m}, expect: {detailing.mu_s_min: 0.0016}, how: 18200 / 1400 is 13}
      - {from: segment, given: {l_0: 9000 mm, N: 0}, expect: {detailing.mu_s_min: 0.001}, how: not compressed}
      - {given: {M: 0, M_ser: 0}, expect: {detailing.top_stretched: false, detailing.bottom_stretched: true}, how: no moments}
      - {given: {M: -1 kN*m, M_ser: 0}, expect: {detailing.top_stretched: true, detailing.bottom_stretched: false}, how: hogging}
      - {given: {M: 0, M_ser: -1 kN*m}, expect: {detailing.top_stretched: true, detailing.bottom_stretched: false}, how: hogging}
      - {given: {M: 1 kN*m, M_ser: -1 kN*m}, expect: {detailing.bottom_stretched: true}, how: both faces}
      - {given: {M: -1 kN*m, M_ser: 1 kN*m}, expect: {detailing.bottom_stretched: true}, how: both faces}
      - {from: segment, given: {A_s: 350 mm^2, A_sc: 20 mm^2}, checks: {detailing.least_bars: pass}, how: 0.001 * 1400 * 250; the top is compressed}
      - {from: central_layer, given: {A_s: 223 mm^2, a: 160 mm}, checks: {detailing.least_bars: fail}, how: "under 0.001 * 1400 * 160, from the farther face"}
      - {from: central_layer, given: {A_s: 0, A_sc: 223 mm^2, a_c: 160 mm}, checks: {detailing.least_bars: fail}, how: the same turned over}
      - {from: segment, given: {A_s: 349 mm^2}, checks: {detailing.least_bars: fail}, how: under 350}
      - {from: segment, given: {M: -240 kN*m, A_s: 20 mm^2, A_sc: 357 mm^2}, checks: {detailing.least_bars: pass}, how: 0.001 * 1400 * 255}
      - {from: segment, given: {M: -240 kN*m, A_sc: 356 mm^2}, checks: {detailing.least_bars: fail}, how: under 357}
      - {from: segment, given: {A_s: 0, A_sc: 356 mm^2}, checks: {detailing.least_bars: fail}, how: "compressed, but the only bars"}
      - {from: segment, given: {A_s: 0, A_sc: 357 mm^2}, checks: {detailing.least_bars: pass}, how: meets the limit}
      - {from: segment, given: {M: -240 kN*m, A_s: 349 mm^2, A_sc: 0}, checks: {detailing.least_bars: fail}, how: "compressed, but the only bars"}
      - {from: segment, given: {A_s: 350 mm^2, A_sc: 0}, checks: {detailing.least_bars: pass}, how: meets the limit}
      - {from: lining, given: {bar_levels: [50, 250], bar_areas: [300, 20]}, checks: {detailing.least_bars: pass}, how: 0.001 * 1000 * 300}
      - {from: lining, given: {bar_levels: [50, 250], bar_areas: [299, 2000]}, checks: {detailing.least_bars: fail}, how: "under 300, whatever is compressed"}
      - {from: lining, given: {M: -120 kN*m, bar_levels: [50, 250], bar_areas: [2000, 299]}, checks: {detailing.least_bars: fail}, how: the same turned over}
      - {from: lining, given: {M: -120 kN*m, bar_levels: [50, 250], bar_areas: [20, 300]}, checks: {detailing.least_bars: pass}, how: meets the limit}
      - {from: lining, given: {bar_levels: [150, 250], bar_areas: [200, 100]}, expect: {detailing.A_s_working: 300 mm^2}, how: none is below the middle}
      - {from: lining, given: {M: -120 kN*m, bar_levels: [150, 50], bar_areas: [200, 100]}, expect: {detailing.A_s_working: 300 mm^2}, how: none is above it}
      - from: lining
        given: {A_s: 70 mm^2, A_sc: 90 mm^2, bar_levels: [149, 151], bar_areas: [200, 100], bars: [[0, 149, 10], [0, 151, 20]]}
        expect: {detailing.A_s_bottom: 348.540 mm^2, detailing.A_s_top: 504.159 mm^2}
        how: 70 + 200 + 25 * pi; 90 + 100 + 100 * pi
      - from: lining
        without: [b, h]
        given: {shape: ring, r_i: 500 mm, r_e: 600 mm, bars: [[0, 50, 6], [0, 1150, 32]]}
        checks: {detailing.least_bars: fail}
        how: 28 in tension against 0.001 * pi * (600^2 - 500^2) = 346
      - from: corner_block
        given: {outline: [[100, 0], [580, 0], [580, 200], [300, 200], [300, 600], [100, 600]], bars: [[339, 50, 25], [341, 50, 8], [150, 550, 10]]}
        expect: {detailing.A_s_right: 50.2655 mm^2, detailing.A_s_left: 569.414 mm^2, detailing.A_s_working: 50.2655 mm^2}
        checks: {detailing.least_bars: fail}
        how: mid-width is at 340; 16 * pi; (625 + 100) * pi / 4
      - {from: skew_column, given: {M_y: -50 kN*m, bars: [[-150, 50, 8], [150, 50, 25]]}, expect: {detailing.A_s_working: 50.2655 mm^2}, how: 16 * pi on the left}
      - {from: skew_column, given: {M_y: -50 kN*m, bars: [[150, 50, 20]]}, expect: {detailing.A_s_working: 314.159 mm^2}, how: none is on the left}
      - {from: skew_column, given: {bars: [[-150, 50, 20]]}, expect: {detailing.A_s_working: 314.159 mm^2}, how: none is on the right}
      - {from: skew_column, given: {M_y: 0, bars: [[-150, 50, 20], [150, 50, 10]]}, expect: {detailing.A_s_working: 392.699 mm^2}, how: neither side is stretched; 125 * pi}
      - {from: corner_block, expect: {detailing.A_s_total: 1231.50 mm^2}, checks: {detailing.least_bars: pass}, how: pi / 4 * (2 * 400 + 3 * 256) against 176}
      - {given: {A_s: 300 mm^2, A_sc: 200 mm^2, bar_areas: [40, 30]}, expect: {detailing.A_s_total: 570 mm^2}, how: 300 + 200 + 70}
      - {from: segment, given: {M: -240 kN*m, A_sc: 0}, checks: {detailing.least_bars: pass}, how: the stretched top relies on the fibres alone}
      - from: corner_block
        without: [bars]
        given: {A_s: 175 mm^2, a: 50 mm}
        checks: {detailing.least_bars: fail}
        how: under 0.001 * (480 * 200 + 200 * 400) = 176
      - {from: lining, expect: {detailing.A_s_bottom: 0 mm^2, detailing.A_s_right: 0 mm^2, detailing.A_s_left: 0 mm^2}, how: no bars}
      - {from: lining, checks: {detailing.least_bars: skipped}, how: no bars}
      - {given: {cover: 40.2 mm, exposure: XA1}, checks: {detailing.cover_past_lost_layer: pass}, how: over 40}
      - {given: {cover: 40 mm, exposure: XA1}, checks: {detailing.cover_past_lost_layer: fail}, how: the layer reaches the bars}
      - {given: {exposure: XA1}, checks: {detailing.cover_past_lost_layer: skipped}, how: no cover is given}

  - clause: "7.3.2"
    title: {en: Cover for bond, ru: Защитный слой по сцеплению}
    summary:
      en: The cover to composite bars must let them work with the concrete, by 10.3.2 of СП 63.13330.
      ru: Защитный слой композитной арматуры должен обеспечивать её совместную работу с бетоном по 10.3.2 СП 63.13330.
    confirm: composite_bars

  - clause: "7.3.3"
    title: {en: Clear distance between bars, ru: Расстояние между стержнями в свету}
    quantities:
      detailing.row_width:
        title: {en: Width of the section at the bottom bars, ru: Ширина сечения на уровне нижней арматуры}
        symbol: b_s
        unit: mm
        value: if(a < t_ft, b_ft, b)
      detailing.row_count:
        title: {en: Number of all the bottom bars, ru: Общее число нижних стержней}
        symbol: n
        value: n_s + if(given(n_s2), n_s2, 0)
      detailing.row_side:
        title: {en: Side face to the axis of the outer bottom bar, ru: Расстояние от боковой грани до оси крайнего нижнего стержня}
        symbol: a_{side}
        unit: mm
        value: if(given(cover), cover + d_s / 2, a)
      detailing.gap_bottom:
        title: {en: Clear distance between the bottom bars, ru: Расстояние в свету между нижними стержнями}
        symbol: s_{cl}
        unit: mm
        sign: any
        cases:
          - {when: given(s_s), value: s_s - d_s}
          - {when: row_count == 1, label: {en: a single bar has no neighbour, ru: у единственного стержня нет соседних}, value: row_width}
          - value: min((row_width - 2 * row_side) / (row_count - 1), row_width / row_count) - d_s
            reading:
              status: assumed
              why:
                en: Bars given by their number are taken as one even row across the section. For any other layout give detailing.clear_spacing.
                ru: Стержни, заданные числом, приняты одним равномерным рядом по ширине. При иной раскладке задайте detailing.clear_spacing.
      detailing.gap_top:
        title: {en: Clear distance between the top bars, ru: Расстояние в свету между верхними стержнями}
        symbol: s'_{cl}
        unit: mm
        sign: any
        value: gap_bottom with (s_s = s_sc, d_s = d_sc, n_s = n_sc, n_s2 = n_sc2, a = a_c, b_ft = b_fc, t_ft = t_fc)
      detailing.bottom_laid_out:
        title: {en: The number or spacing of the bottom bars is known, ru: Известно число или шаг нижних стержней}
        type: bool
        value: given(s_s) or (given(n_s) and face_bars)
      detailing.top_laid_out:
        title: {en: The number or spacing of the top bars is known, ru: Известно число или шаг верхних стержней}
        type: bool
        value: given(s_sc) or (given(n_sc) and face_bars)
      detailing.gap_listed:
        title: {en: Least clear distance between the listed bars, ru: Наименьшее расстояние в свету между стержнями из списка}
        symbol: s_{cl}
        unit: mm
        sign: any
        value: least_gap(column_of(bars, 1, 3), column_of(bars, 2, 3), section.bar_diameters)
      detailing.clear_spacing:
        title: {en: Least clear distance between working bars, ru: Наименьшее расстояние в свету между рабочими стержнями}
        symbol: s_{cl,min}
        unit: mm
        sign: nonnegative
        plausible: [10, 1500]
        input: true
        cases:
          - {when: not listed_bars and bottom_laid_out and top_laid_out, value: "max(min(gap_bottom, gap_top), 0)"}
          - {when: not listed_bars and bottom_laid_out and A_sc == 0, value: "max(gap_bottom, 0)"}
          - {when: not listed_bars and top_laid_out and A_s == 0, value: "max(gap_top, 0)"}
          - when: given(bars) and not given(bar_levels) and A_s + A_sc == 0 and count(section.bar_diameters) > 1
            value: max(gap_listed, 0)
      detailing.s_min:
        title: {en: Clear distance that lets the fibre through, ru: "Расстояние в свету, пропускающее фибру"}
        symbol: s_{s,min}
        unit: mm
        formula: "7.2"
        value: 1.1 * l_f
    checks:
      detailing.bar_spacing:
        title: {en: Clear distance between bars, ru: Расстояние между стержнями в свету}
        kind: requirement
        when: given(clear_spacing) or has_bars
        require: clear_spacing >= s_min
        say:
          en: The fibre cannot pass between the bars. If bars given by their number lie in several rows, give detailing.clear_spacing.
          ru: Фибра не проходит между стержнями. Если стержни, заданные числом, лежат в несколько рядов, задайте detailing.clear_spacing.
    examples:
      - {given: {l_f: 50 mm}, expect: {detailing.s_min: 55 mm}, how: 1.1 * 50}
      - {given: {s_s: 100 mm, d_s: 16 mm, s_sc: 150 mm, d_sc: 12 mm}, expect: {detailing.clear_spacing: 84 mm}, how: 100 - 16}
      - {given: {s_s: 200 mm, d_s: 16 mm, s_sc: 150 mm, d_sc: 12 mm}, expect: {detailing.clear_spacing: 138 mm}, how: 150 - 12}
      - {given: {s_s: 100 mm, d_s: 16 mm}, expect: {detailing.clear_spacing: 84 mm}, how: 100 - 16}
      - {given: {s_sc: 150 mm, d_sc: 12 mm}, expect: {detailing.clear_spacing: 138 mm}, how: 150 - 12}
      - {from: segment, expect: {detailing.clear_spacing: 161 mm, detailing.gap_top: 163 mm}, checks: {detailing.bar_spacing: pass}, how: 1400 / 8 - 14; 1400 / 8 - 12}
      - {from: segment, given: {b: 300 mm, A_s: 2Ø20+2Ø16, A_sc: 0}, expect: {detailing.clear_spacing: 46.6667 mm}, checks: {detailing.bar_spacing: fail}, how: (300 - 2 * 50) / 3 - 20}
      - {from: segment, given: {b: 300 mm, A_s: 0, A_sc: 3Ø20+1Ø16, cover: 32 mm}, expect: {detailing.clear_spacing: 52 mm}, how: (300 - 2 * 42) / 3 - 20}
      - {from: segment, given: {b: 120 mm, A_s: 1Ø20, A_sc: 0}, expect: {detailing.clear_spacing: 120 mm}, how: one bar}
      - {from: segment, given: {b: 200 mm, A_s: 8Ø20}, expect: {detailing.clear_spacing: 0 mm}, checks: {detailing.bar_spacing: fail}, how: 100 / 7 is less than a diameter}
      - from: segment
        given: {shape: i_section, b: 600 mm, b_fc: 1200 mm, t_fc: 46 mm, b_ft: 1000 mm, t_ft: 50 mm}
        expect: {detailing.gap_bottom: 57.4286 mm, detailing.gap_top: 138 mm}
        how: in the web 500 / 7 - 14; in the flange 1200 / 8 - 12
      - {from: corner_block, expect: {detailing.clear_spacing: 82 mm}, checks: {detailing.bar_spacing: pass}, how: 100 - (20 + 16) / 2}
      - {given: {l_f: 50 mm, bars: [[0, 50, 20], [45, 110, 22]]}, expect: {detailing.clear_spacing: 54 mm}, checks: {detailing.bar_spacing: fail}, how: 75 - 21}
      - {given: {l_f: 50 mm, bars: [[0, 50, 20]]}, checks: {detailing.bar_spacing: unchecked}, how: one listed bar tells no spacing}
      - {from: segment, given: {bars: [[0, 150, 12], [200, 150, 12]]}, checks: {detailing.bar_spacing: unchecked}, how: the other bars have no x}
      - {from: segment, given: {shape: polygon}, checks: {detailing.bar_spacing: unchecked}, how: a polygon has no one width}
      - {from: segment, given: {b: 200 mm, A_s: 8Ø20, A_sc: 0}, expect: {detailing.clear_spacing: 0 mm}, how: the bars overlap}
      - {from: segment, given: {b: 200 mm, A_s: 0, A_sc: 8Ø20}, expect: {detailing.clear_spacing: 0 mm}, how: the bars overlap}
      - {given: {bars: [[0, 50, 20], [15, 50, 20]]}, expect: {detailing.clear_spacing: 0 mm}, how: the bars overlap}
      - {from: segment, given: {A_sc: 8Ø14, bars: [[0, 150, 12], [200, 150, 12]]}, checks: {detailing.bar_spacing: unchecked}, how: the other bars have no x}
      - {from: corner_block, given: {bar_levels: [100], bar_areas: [400]}, checks: {detailing.bar_spacing: unchecked}, how: the other bars have no x}
      - {given: {l_f: 50 mm, detailing.clear_spacing: 55 mm}, checks: {detailing.bar_spacing: pass}, how: meets the limit}
      - {given: {l_f: 50 mm, detailing.clear_spacing: 54.8 mm}, checks: {detailing.bar_spacing: fail}, how: past the limit}
      - {given: {l_f: 50 mm}, checks: {detailing.bar_spacing: skipped}, how: does not apply}
      - {given: {l_f: 50 mm, A_s: 565 mm^2}, checks: {detailing.bar_spacing: unchecked}, how: an area tells no spacing}
      - given: {l_f: 50 mm, A_s: 565 mm^2, s_sc: 150 mm, d_sc: 12 mm}
        checks: {detailing.bar_spacing: unchecked}
        how: the spacing of the other bars is unknown
      - given: {l_f: 50 mm, s_sc: 150 mm, d_sc: 12 mm, bar_levels: [100], bar_areas: [400]}
        checks: {detailing.bar_spacing: unchecked}
        how: the spacing of the listed bars is unknown

  - clause: "7.3.4"
    title: {en: Trial casting, ru: Пробное формование}
    summary:
      en: Where needed, a trial casting settles the least clear distance between bars.
      ru: При необходимости наименьшее расстояние между стержнями уточняют пробным формованием.

  - clause: "7.3.5"
    title: {en: Largest bars, ru: Наибольший диаметр стержней}
    checks:
      detailing.large_bars:
        title: {en: Largest diameter of bars, ru: Наибольший диаметр стержней}
        kind: recommendation
        when: given(d_s) or given(d_sc) or given(bars)
        require: >-
          (not given(d_s) or d_s <= 32 mm) and (not given(d_sc) or d_sc <= 32 mm)
          and (not given(bars) or max(section.bar_diameters) <= 32 mm)
        say:
          en: Bars over 32 mm are not recommended, and those over 40 mm need a justification of the detailing.
          ru: Стержни диаметром более 32 мм не рекомендуются, а более 40 мм требуют обоснования конструктивных параметров.
    examples:
      - {given: {d_s: 32 mm}, checks: {detailing.large_bars: pass}, how: meets the limit}
      - {given: {d_sc: 32 mm}, checks: {detailing.large_bars: pass}, how: meets the limit}
      - {given: {d_s: 32.2 mm}, checks: {detailing.large_bars: fail}, how: past the limit}
      - {given: {d_s: 20 mm, d_sc: 32.2 mm}, checks: {detailing.large_bars: fail}, how: past the limit}
      - {given: {bars: [[0, 50, 12], [90, 50, 32]]}, checks: {detailing.large_bars: pass}, how: meets the limit}
      - {given: {bars: [[0, 50, 12], [90, 50, 32.2]]}, checks: {detailing.large_bars: fail}, how: past the limit}

  - clause: "7.3.6"
    title: {en: Cover to bars, ru: Защитный слой}
    summary:
      en: The cover follows СП 63.13330, raised as durability (7.7) and fire (table 7.9.3) demand.
      ru: Защитный слой назначают по СП 63.13330 с учётом требований долговечности (7.7) и огнестойкости (таблица 7.9.3).
    encoded_in: [durability.bar_cover, fire.cover]

  - clause: "7.3.7"
    title: {en: Bars round openings, ru: Оконтуривание проёмов}
    quantities:
      detailing.opening_A_c:
        title:
          en: Area of concrete at the opening, in the direction considered
          ru: Площадь сечения бетона у проёма в рассматриваемом направлении
        symbol: A_{c,i}
        unit: mm^2
        sign: positive
        plausible: [1000, 1e7]
      detailing.opening_A_s:
        title: {en: Area of the trimming bars in that direction, ru: Площадь оконтуривающей арматуры в этом направлении}
        symbol: A_{s,i}
        unit: mm^2
        sign: nonnegative
        plausible: [20, 1e5]
      detailing.opening_R_fbt:
        title: {en: Design tensile strength of the fibre concrete, ru: Расчётное сопротивление фибробетона растяжению}
        symbol: R_fbt
        unit: MPa
        sign: positive
        plausible: [0.2, 15]
        # The bars stand in for this strength, so that of the plain matrix would ask for too few of them.
        value: selection.R_fb_n / gamma_ft
        reading:
          status: assumed
          why:
            en: The clause does not define R_fbt. It is taken as the tested strength of 7.2.3 over the factor of 5.2.21.
            ru: >-
              Пункт не определяет R_fbt. Принята прочность по испытаниям из 7.2.3, делённая на коэффициент по
              5.2.21.
      detailing.opening_A_s_min:
        title: {en: Trimming bars required, ru: Требуемая площадь оконтуривающей арматуры}
        symbol: A_{s,i,min}
        unit: mm^2
        formula: "7.3"
        value: max(opening_A_c * opening_R_fbt / R_s, 0.005 * opening_A_c)
    checks:
      detailing.opening:
        title: {en: Bars round an opening, ru: Оконтуривающая арматура проёма}
        kind: requirement
        when: given(opening_A_s) or given(opening_A_c)
        require: opening_A_s >= opening_A_s_min
    examples:
      - given: {detailing.opening_A_c: 150000 mm^2, R_fbt_n: 3.3 MPa, R_s: 350 MPa}
        expect: {detailing.opening_R_fbt: 2.2 MPa, detailing.opening_A_s_min: 942.857 mm^2}
        how: 150000 * (3.3 / 1.5) / 350
      - given: {detailing.opening_A_c: 150000 mm^2, R_fbt_n: 2.1 MPa, R_s: 435 MPa, detailing.opening_A_s: 750 mm^2}
        checks: {detailing.opening: pass}
        how: 0.005 * 150000 governs over 483
      - given: {detailing.opening_A_c: 150000 mm^2, R_fbt_n: 2.1 MPa, R_s: 435 MPa, detailing.opening_A_s: 748 mm^2}
        checks: {detailing.opening: fail}
        how: past the limit
      - {given: {detailing.opening_A_c: 150000 mm^2}, checks: {detailing.opening: unchecked}, how: the bars are not given}
      - given: {concrete: B40, rebar: A400, detailing.opening_A_c: 150000 mm^2, detailing.opening_A_s: 750 mm^2}
        checks: {detailing.opening: unchecked}
        how: the matrix would ask for 750, but the weakest fibre concrete of (7.1) for 150000 * 2.1 / 350 = 900

  - clause: "7.4.1"
    title: {en: Position of construction joints, ru: Расположение швов бетонирования}
    summary:
      en: Joints are placed to suit the building sequence, and both the joint and the jointed structure must be strong enough.
      ru: Швы располагают по технологии возведения, обеспечивая прочность контакта и конструкции со швами.

  - clause: "7.4.2"
    title: {en: Pours, ru: Захватки}
    summary:
      en: The design sets out the pours from the stresses and the kind of joint.
      ru: Захватки назначают в проекте по напряжённому состоянию и способу устройства шва.

  - clause: "7.4.3"
    title: {en: Bars across working joints, ru: Стержни в рабочих швах}
    summary:
      en: >-
        A joint that carries bending, shear or tension gets bars, designed as plain reinforced concrete for the forces
        of the unjointed structure.
      ru: >-
        Шов, передающий изгиб, сдвиг или растяжение, армируют стержнями по расчёту как железобетонное сечение на усилия
        конструкции без шва.
    confirm: given(shape) and given(production.method) and production.method != 'precast'

  - clause: "7.4.4"
    title: {en: Edge bars, ru: Окаймляющая арматура}
    summary:
      en: Edge bars are added where the edges might spall.
      ru: Там, где возможны выколы граней, ставят окаймляющие стержни.

  - clause: "7.4.5"
    title: {en: Waterstops, ru: Гидрошпонки}
    summary:
      en: Waterstops and other seals in movement joints must be held in place, for example on extra bars.
      ru: Гидрошпонки и другие уплотнения деформационных швов фиксируют, например на дополнительных стержнях.

  - clause: "7.5.1"
    title: {en: Zones of concentrated load, ru: Зоны передачи сосредоточенных усилий}
    summary:
      en: Such a zone is checked both for bearing under the load and for the bursting tension behind it.
      ru: Такую зону проверяют и на сжатие под нагрузкой, и на возникающее за ней растяжение.
    confirm: given(bearing.F) or given(detailing.edge_distance)

  - clause: "7.5.2"
    title: {en: Load near an edge, ru: Нагрузка у грани}
    summary:
      en: No extra bars are needed where the load keeps 10 cm from the edge and the principal stresses are shown to be safe.
      ru: >-
        Дополнительные стержни не нужны, если нагрузка приложена не ближе 10 см к грани и прочность по главным
        напряжениям подтверждена расчётом.
    quantities:
      detailing.edge_distance:
        title: {en: Distance from a concentrated load to the edge, ru: Расстояние от сосредоточенной нагрузки до грани}
        symbol: c_{edge}
        unit: mm
        sign: nonnegative
        plausible: [15, 5000]
      detailing.edge_bars:
        title: {en: The loaded zone has extra bars, ru: В зоне нагрузки есть дополнительные стержни}
        type: bool
        default: false
    checks:
      detailing.load_near_edge:
        title: {en: Concentrated load near an edge, ru: Сосредоточенная нагрузка у грани}
        kind: requirement
        when: given(edge_distance) or given(bearing.F)
        require: edge_bars or edge_distance >= 10 cm
        say:
          en: A load this near the edge needs extra bars.
          ru: При нагрузке так близко к грани нужны дополнительные стержни.
    examples:
      - {given: {detailing.edge_distance: 100 mm}, checks: {detailing.load_near_edge: pass}, how: meets the limit}
      - {given: {detailing.edge_distance: 60 mm, detailing.edge_bars: true}, checks: {detailing.load_near_edge: pass}, how: has bars}
      - {given: {detailing.edge_distance: 99.5 mm}, checks: {detailing.load_near_edge: fail}, how: past the limit}
      - {given: {bearing.F: 500 kN}, checks: {detailing.load_near_edge: unchecked}, how: the distance is not given}

  - clause: "7.5.3"
    title: {en: Anchorages and laps, ru: Зоны анкеровки и стыков}
    summary:
      en: Where calculation shows it, the fibre replaces extra links at anchorages and laps.
      ru: При расчётном обосновании фибра заменяет дополнительную поперечную арматуру в зонах анкеровки и стыков.

  - clause: "7.6.1"
    title: {en: Surface categories, ru: Категории поверхности}
    summary:
      en: Surfaces must meet the ГОСТ 13015 category named in the working documents.
      ru: Поверхности должны отвечать категории по ГОСТ 13015, заданной в рабочей документации.

  - clause: "7.6.2"
    title: {en: Fibres at the surface, ru: Выход фибры на поверхность}
    summary:
      en: Single fibres may show, and need no coating unless the client asks for it.
      ru: Точечный выход фибры допустим и не требует покрытия, если того не требует заказчик.

  - clause: "7.7.1"
    title: {en: Primary and secondary protection, ru: Первичная и вторичная защита}
    summary:
      en: >-
        Durability comes first from resistant concrete and steel, cover and crack limits, and second from membranes and
        surface treatment, as in СП 28.13330.
      ru: >-
        Долговечность обеспечивают стойкими бетоном и арматурой, защитным слоем и ограничением трещин, а также изоляцией
        и обработкой поверхности по СП 28.13330.

  - clause: "7.7.2"
    title: {en: Classes of exposure, ru: Классы сред}
    summary:
      en: >-
        The design names the exposure class of ГОСТ 31384, and takes from it the frost and watertightness grades, the
        cement and a fibre that will not corrode.
      ru: >-
        В проекте указывают класс среды по ГОСТ 31384 и по нему назначают марки по морозостойкости и
        водонепроницаемости, цемент и коррозионностойкую фибру.
    confirm: given(exposure) and exposure != 'X0'

  - clause: "7.7.3"
    title: {en: Aggression for a very long life, ru: Степень агрессивности при большом сроке службы}
    summary:
      en: For a structure of raised importance that must last over 100 years, the surroundings count as one level more aggressive.
      ru: Для сооружения повышенной ответственности со сроком службы более 100 лет степень агрессивности повышают на один уровень.
    confirm: given(durability.service_life) and durability.service_life > 100 year and durability.high_importance
    quantities:
      durability.service_life:
        title: {en: Design service life, ru: Проектный срок службы}
        symbol: t_{ser}
        unit: year
        sign: positive
        plausible: [5, 500]
      durability.high_importance:
        title:
          en: The structure is of the first (raised) level of importance
          ru: Сооружение первого (повышенного) уровня ответственности
        type: bool
        default: true
      durability.aggression:
        title: {en: Aggression of the surroundings by СП 28.13330, ru: Степень агрессивности среды по СП 28.13330}
        choices:
          none: {title: {en: not aggressive, ru: неагрессивная}}
          slight: {title: {en: slightly aggressive, ru: слабоагрессивная}}
          moderate: {title: {en: moderately aggressive, ru: среднеагрессивная}}
          severe: {title: {en: severely aggressive, ru: сильноагрессивная}}
      durability.design_aggression:
        title: {en: Aggression to design for, ru: "Степень агрессивности, принимаемая в проекте"}
        choices: [none, slight, moderate, severe]
        cases:
          - {when: service_life > 100 year and high_importance, value: next_aggression(aggression)}
          - {value: aggression}
    tables:
      next_aggression:
        title: {en: The next level of aggression, ru: Следующая степень агрессивности}
        unit: text
        rows: {label: aggression, lookup: exact}
        grid:
          none:     slight
          slight:   moderate
          moderate: severe
          severe:   severe
        readings:
          - cells: [[severe]]
            status: assumed
            why: {en: The scale has no level above severe., ru: Степени выше сильноагрессивной в шкале нет.}
    examples:
      - given: {durability.aggression: slight, durability.service_life: 100.5 year, durability.high_importance: true}
        expect: {durability.design_aggression: moderate}
        how: raised one level
      - given: {durability.aggression: slight, durability.service_life: 100 year, durability.high_importance: true}
        expect: {durability.design_aggression: slight}
        how: not over 100 years
      - given: {durability.aggression: slight, durability.service_life: 120 year, durability.high_importance: false}
        expect: {durability.design_aggression: slight}
        how: ordinary importance
      - given: {durability.aggression: moderate, durability.service_life: 120 year}
        expect: {durability.design_aggression: severe}
        how: raised importance unless told otherwise

  - clause: "7.7.4"
    title: {en: Service life, ru: Срок эксплуатации}
    summary:
      en: Requirements are set so that the structure lasts its design life.
      ru: Требования назначают так, чтобы обеспечить проектный срок эксплуатации.

  - clause: "7.7.5"
    title: {en: Durability of the matrix, ru: Долговечность матрицы}
    summary:
      en: >-
        Durability rests on the matrix, which is tested for corrosion, frost and water with the real materials at mix
        design.
      ru: >-
        Долговечность определяется матрицей, которую при подборе состава испытывают на коррозионную стойкость,
        морозостойкость и водонепроницаемость на конкретных материалах.

  - clause: "7.7.6"
    title: {en: Corrosion resistance of the matrix, ru: Коррозионная стойкость матрицы}
    summary:
      en: >-
        For each exposure СП 28.13330 sets the constituents allowed and the least cement, strength class, tightness and
        entrained air.
      ru: >-
        Для каждой среды СП 28.13330 задаёт допустимые составляющие и наименьшие расход цемента, класс прочности,
        непроницаемость и воздухововлечение.

  - clause: "7.7.7"
    title: {en: Mix design by a specialist laboratory, ru: Подбор состава в специализированной лаборатории}
    summary:
      en: >-
        A research laboratory should design the matrix for a life well over 50 years, raised importance, unclear or
        growing aggression, mass production or new materials.
      ru: >-
        Состав матрицы рекомендуется подбирать в специализированной лаборатории при сроке службы существенно более 50
        лет, повышенной ответственности, неясной или растущей агрессивности, массовом строительстве или новых
        материалах.
    quantities:
      durability.specialist_mix:
        title: {en: A specialist laboratory designed the matrix, ru: Состав матрицы подобран специализированной лабораторией}
        type: bool
    checks:
      durability.laboratory:
        title: {en: Mix design for a long life, ru: Подбор состава при большом сроке службы}
        kind: recommendation
        when: given(service_life) and (service_life > 50 year or high_importance)
        require: specialist_mix
    examples:
      - given: {durability.high_importance: false, durability.specialist_mix: true, durability.service_life: 100 year}
        checks: {durability.laboratory: pass}
        how: so designed
      - given: {durability.high_importance: false, durability.specialist_mix: false, durability.service_life: 50.4 year}
        checks: {durability.laboratory: fail}
        how: past the limit
      - given: {durability.high_importance: true, durability.specialist_mix: false, durability.service_life: 50 year}
        checks: {durability.laboratory: fail}
        how: raised importance
      - given: {durability.high_importance: false, durability.specialist_mix: false, durability.service_life: 50 year}
        checks: {durability.laboratory: skipped}
        how: does not apply

  - clause: "7.7.8"
    title: {en: Cracks in aggressive surroundings, ru: Трещины в агрессивной среде}
    summary:
      en: With bars in aggressive surroundings, the crack category and width also follow tables Ж.3 and Ж.4 of СП 28.13330.
      ru: >-
        Для конструкций со стержнями в агрессивной среде категорию трещиностойкости и ширину трещин принимают также по
        таблицам Ж.3 и Ж.4 СП 28.13330.
    confirm: given(exposure) and exposure != 'X0' and has_bars

  - clause: "7.7.9"
    title: {en: Cover and permeability, ru: Защитный слой и проницаемость}
    summary:
      en: In aggressive gases, solids, liquids and chlorides, the cover and permeability come from the tables of СП 28.13330.
      ru: >-
        В агрессивных газовых, твёрдых, жидких и хлоридных средах защитный слой и проницаемость принимают по таблицам СП
        28.13330.

  - clause: "7.7.10"
    title: {en: Cover to composite bars, ru: Защитный слой композитной арматуры}
    summary:
      en: Durability sets no cover for composite bars; bond does.
      ru: По долговечности защитный слой композитной арматуры не нормируют; его назначают по сцеплению.

  - clause: "7.7.11"
    title: {en: Extra cover in cast work, ru: Увеличение защитного слоя монолитных конструкций}
    quantities:
      durability.cover_sp28:
        title: {en: Cover by the tables of СП 28.13330, ru: Защитный слой по таблицам СП 28.13330}
        symbol: c_{28}
        unit: mm
        sign: positive
        plausible: [10, 120]
      durability.cover_min:
        title: {en: Least cover for durability, ru: Наименьший защитный слой по долговечности}
        symbol: c_{min}
        unit: mm
        cases:
          - {when: production.cast, value: cover_sp28 + 5 mm}
          - {clause: "7.7.9", value: cover_sp28}
    checks:
      durability.bar_cover:
        title: {en: Cover for durability, ru: Защитный слой по долговечности}
        kind: requirement
        when: given(cover_sp28)
        require: cover >= cover_min
    examples:
      - given: {durability.cover_sp28: 30 mm, production.method: pumped, cover: 35 mm}
        checks: {durability.bar_cover: pass}
        how: meets the limit
      - given: {durability.cover_sp28: 30 mm, production.method: precast, cover: 30 mm}
        checks: {durability.bar_cover: pass}
        how: meets the limit
      - given: {durability.cover_sp28: 30 mm, production.method: pumped, cover: 34.98 mm}
        checks: {durability.bar_cover: fail}
        how: past the limit
      - given: {durability.cover_sp28: 30 mm, production.method: precast, cover: 29.9 mm}
        checks: {durability.bar_cover: fail}
        how: past the limit

  - clause: "7.8.1"
    title: {en: Stray currents, ru: Блуждающие токи}
    summary:
      en: Members with bars are protected from stray currents by ГОСТ 9.602 and СП 28.13330.
      ru: Конструкции со стержнями защищают от блуждающих токов по ГОСТ 9.602 и СП 28.13330.

  - clause: "7.8.2"
    title: {en: Non-metallic fibre and stray currents, ru: Неметаллическая фибра и блуждающие токи}
    summary:
      en: With only non-metallic fibre a member counts as plain concrete, which stray currents do not corrode.
      ru: Конструкцию только с неметаллической фиброй считают бетонной, не подверженной электрокоррозии.
