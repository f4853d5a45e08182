# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Strength in bending, ru: Прочность изгибаемых элементов}

clauses:
  - clause: "3.7"
    title: {en: Rectangle with spread reinforcement, ru: Прямоугольное сечение с распределённой арматурой}
    quantities:
      R_c1:
        title: {en: Reduced compressive strength of the wall or web, ru: Приведённое сопротивление сжатой зоны стенки}
        symbol: R_{c1}
        unit: MPa
        sign: positive
        formula: "6"
        value: R_b + mu_m1c * R_mc
      bending.A_c:
        title: {en: Compressed area of the wall or web, ru: Площадь сжатой части стенки}
        symbol: A_c
        unit: mm^2
        value: (x - t_fc) * b
      bending.A_t:
        title: {en: Stretched area of the wall or web, ru: Площадь растянутой части стенки}
        symbol: A_t
        unit: mm^2
        value: (h - x - t_ft) * b
      bending.x:
        title: {en: Depth of the compressed zone, ru: Высота сжатой зоны}
        symbol: x
        unit: mm
        sign: nonnegative
        cases:
          - when: shape == 'ring'
            refuse:
              en: A ring is described by its compressed share, bending.alpha_r.
              ru: Кольцо описывается долей сжатой зоны bending.alpha_r.
          - when: over_reinforced
            label:
              en: more tension steel than the concrete can balance
              ru: растянутой арматуры больше, чем уравновешивает бетон
            clause: "3.13"
            value: x_R
          - {when: plain, formula: "5", value: R_m * mu_m1 * h / (R_c1 + R_m * mu_m1)}
          - when: not flanged
            clause: "3.8"
            formula: "8"
            solve: x == (R_m * mu_m1 * b * h - F_sc - bars.F_spc + bars.F) / ((R_c1 + R_m * mu_m1) * b)
            reading:
              status: corrected
              printed: x == (R_m * mu_m1 * b * (h - x) - F_sc - bars.F_spc + bars.F) / ((R_c1 + R_m * mu_m1) * b)
              why:
                en: Equilibrium needs the whole area b·h in the numerator, not the stretched area A_t.
                ru: По равновесию в числителе должна стоять вся площадь b·h, а не растянутая A_t.
          - when: not as_drawn
            label:
              en: flanges with bars that the norm does not draw
              ru: полки и стержни в сочетании, которого нет в нормах
            clause: "3.3"
            solve: (block.N with (block.x = x, block.F_c = F_sc)) == 0
            between: [0, h]
          - when: in_flange
            label: {en: within the flange, ru: в пределах полки}
            clause: "3.9"
            value: (R_m * mu_mf1 * A_ft + R_m * mu_m1 * A_w + bars.F) / (R_cf1 * b_fe)
          - when: bars.F == 0
            clause: "3.9"
            formula: "12"
            solve: R_cf1 * A_fe + R_c1 * (x - t_fc) * b == R_m * mu_mf1 * A_ft + R_m * mu_m1 * (h - x - t_ft) * b
            reading:
              status: restored
              printed: R_cf1 * A_fe + R_c1 * (x - t_fc) * b == R_m * mu_mf1 * A_ft + R_m * mu_m1 * A_mw1
              why:
                en: The last area is garbled; equilibrium makes it the stretched part of the web.
                ru: Последняя площадь искажена; по равновесию это растянутая часть стенки.
          - clause: "3.10"
            formula: "16"
            solve: R_cf1 * A_fe + R_c1 * (x - t_fc) * b == R_m * mu_m1 * (h - x) * b + bars.F
        valid:
          - require: bars.F == 0 or x < h - bars.a_t
            say:
              en: The bottom bars lie in the compressed zone. Give them as top bars.
              ru: Нижние стержни попали в сжатую зону. Задайте их как верхние.
        warn:
          - when: bars.F > 0 and bars.a_t > h / 4 and x > xi_R * (h - bars.a_t)
            say:
              en: The norm holds x to ξ_R of the whole depth, but these bars lie so near the compressed zone that they
                may not reach their strength. Keep a margin.
              ru: Нормы ограничивают x долей ξ_R от полной высоты, но эти стержни так близки к сжатой зоне, что могут не
                достичь расчётного сопротивления. Оставьте запас.
      bending.M_tot:
        title: {en: Moment to be resisted, ru: Момент для проверки прочности}
        symbol: M
        unit: kN*m
        cases:
          - {when: N_design <= 0, value: M_design}   # tension has a check of its own
          - when: given(l_0)
            value: max(M_design - N * section.z_b, 0)
            reading:
              status: assumed
              why:
                en: The check in compression is made too, and decides. Here M is taken about the compressed face.
                ru: Проверка на сжатие тоже выполняется и является решающей. Здесь момент взят относительно сжатой
                  грани.
          - value: M_design + N * h / 2
            reading:
              status: assumed
              why:
                en: A negligible compression with no effective length is not dropped. Its moment about a face is added
                  to M.
                ru: Малое сжатие без расчётной длины не отбрасывается; его момент относительно грани добавлен к M.
      bending.M_ult:
        title: {en: Moment of resistance, ru: Предельный изгибающий момент}
        symbol: M_{ult}
        unit: kN*m
        cases:
          - when: shape == 'ring' and heavy_ring
            clause: "3.12"
            formula: "17"
            value: A_b * (R_cr1 * sin(pi * alpha_r) / pi + R_mc * mu_m1 * (1 - 1.35 * alpha_r) * 1.6 * alpha_r) * r_m
          - when: shape == 'ring'
            clause: "3.12"
            formula: "21"
            value: A_b * (R_cr1 * sin(pi * alpha_r) / pi + 0.234 * R_m * mu_m1) * r_m
          - when: plain and over_reinforced
            clause: "3.13"
            value: R_c1 * A_c * h / 2
            reading:
              status: corrected
              printed: R_m * mu_m1 * A_t * h / 2
              why:
                en: With x = ξ_R·h, (4) counts more tension than the concrete can balance. The same couple is taken from
                  the compressed side.
                ru: При x = ξ_R·h формула (4) учитывает больше растяжения, чем уравновешивает бетон. Та же пара сил
                  взята по сжатой зоне.
          - {when: plain, formula: "4", value: R_m * mu_m1 * A_t * h / 2}
          - when: (flanged and not as_drawn) or bars.F_spc != 0 or (over_reinforced and (x < t_fc or bars.a_t == 0))
            label:
              en: moments of the stress blocks about the tension resultant
              ru: моменты эпюр относительно равнодействующей растяжения
            clause: "3.3"
            value: block.M with (block.x = x, block.F_c = F_sc)
          - when: not flanged
            clause: "3.8"
            formula: "7"
            value: R_c1 * A_c * (h - x / 2 - bars.a_t) + M_sc - R_m * mu_m1 * A_t * ((h - x) / 2 - bars.a_t)
            reading:
              status: corrected
              printed: R_c1 * A_c * (h - x / 2 - bars.a_t) - M_sc - R_m * mu_m1 * A_t * ((h - x) / 2 - bars.a_t)
              why:
                en: The compressed bars add to the moment; the page subtracts them.
                ru: Сжатые стержни увеличивают момент, а в тексте они вычитаются.
          - when: bars.F == 0 and in_flange
            clause: "3.9"
            formula: "10"
            value: R_m * mu_mf1 * A_ft * (h - (t_ft + t_fc) / 2) + R_m * mu_m1 * A_w * (h_w + t_fc) / 2
          - when: bars.F == 0
            clause: "3.9"
            formula: "11"
            value:
              R_cf1 * A_fe * (h - (t_ft + t_fc) / 2) + R_c1 * A_c * (h - (x + t_fc + t_ft) / 2)
              - R_m * mu_m1 * A_t * (h - x) / 2
            reading:
              status: corrected
              printed:
                R_cf1 * A_fe * (h - (t_ft + t_fc) / 2) + R_c1 * A_c * (h - (x + t_ft) / 2)
                - R_m * mu_m1 * A_t * (h - x) / 2
              why:
                en: The printed arm of the compressed web leaves out the top flange above it.
                ru: В напечатанном плече сжатой части стенки пропущена лежащая над ней полка.
          - when: in_flange
            clause: "3.10"
            formula: "14"
            value: R_m * mu_m1 * A_w * (h_w + t_fc) / 2 + bars.F * (h - t_fc / 2 - bars.a_t)
          - clause: "3.10"
            formula: "15"
            value:
              R_cf1 * A_fe * (h - t_fc / 2 - bars.a_t) + R_c1 * A_c * (h - (x + t_fc) / 2 - bars.a_t)
              - R_m * mu_m1 * A_t * ((h - x) / 2 - bars.a_t)
            reading:
              status: corrected
              printed:
                R_cf1 * A_fe * (h - t_fc / 2 - bars.a_t) + R_c1 * A_c * (h - t_fc / 2 + bars.a_t)
                - R_m * mu_m1 * A_t * ((h - x) / 2 - bars.a_t)
              why:
                en: The printed arm of the compressed web leaves out x and adds a instead of subtracting it.
                ru: В напечатанном плече сжатой части стенки пропущен x, а величина a прибавлена вместо вычитания.
    checks:
      bending:
        title: {en: Bending, ru: Изгиб}
        when: (given(M) or N_design != 0) and not axial.counts
        covers: [M, N]
        require: M_tot <= M_ult
    examples:
      - from: sheet
        expect: {R_c1: 19.0874 MPa, bending.x: 2.46449 mm, bending.M_ult: 0.588008 kN*m}
        checks: {bending: 0.765296}
        how: stress blocks in equilibrium, by bisection over thin strips
      - from: sheet
        given: {M: -0.7 kN*m, N: 0 kN}
        checks: {bending: 1.19046}
        how: the same sheet, overloaded the other way
      - {from: wall, checks: {bending: skipped}}
      - {from: sheet, given: {bending.M_ult: 0.45 kN*m}, checks: {bending: pass}}
      - from: sheet
        given: {N: 1.2 kN, bending.M_ult: 0.5 kN*m}
        checks: {bending: 0.93, compression: skipped}
        how: bending = (0.45 + 1.2 * 0.0125) / 0.5
      - from: sheet
        given: {N: -1.2 kN, bending.M_ult: 0.5 kN*m}
        checks: {bending: 0.9, tension: pass}
        how: bending = 0.45 / 0.5
      - from: sheet
        without: [M]
        given: {N: 1.2 kN, bending.M_ult: 0.015 kN*m}
        checks: {bending: pass, compression: skipped}
        how: a negligible force needs no effective length
      - {from: sheet, given: {N: 1.3 kN}, checks: {bending: skipped}}
      - from: sheet
        given: {N: 1.2 kN, l_0: 300 mm, bending.M_ult: 0.5 kN*m}
        checks: {bending: 0.87, compression: pass}
        how: bending = (0.45 - 1.2 * 0.0125) / 0.5

  - clause: "3.8"
    title: {en: Rectangle with concentrated bars, ru: Прямоугольное сечение с сосредоточенной арматурой}
    encoded_in: [bending.x, bending.M_ult]
    quantities:
      bending.F_sc:
        title: {en: Compression in the top bars, ru: Усилие в верхних стержнях}
        symbol: R_{sc}A'_s
        unit: kN
        cases:
          - {when: bars.F_sc == 0 or (block.N with (block.x = a_c)) <= 0, value: bars.F_sc}
          - label: {en: the compressed zone would not reach the bars, ru: сжатая зона не доходит до стержней}
            value: max(bars.F_sc - (block.N with (block.x = a_c)), min(bars.F_sc, bars.F_s))
            reading:
              status: assumed
              why:
                en: The norm is silent on top bars outside the compressed zone. They take more than the bottom bars
                  balance only while its edge stays at their level.
                ru: Нормы не говорят о верхних стержнях вне сжатой зоны. Усилие в них превышает уравновешенное нижними
                  стержнями, лишь пока её граница остаётся на их уровне.
      bending.M_sc:
        title: {en: Moment of the top bars about the bottom ones, ru: Момент верхних стержней относительно нижних}
        symbol: M'_s
        unit: kN*m
        value: if(F_sc > 0, F_sc * (h - bars.a_t - a_c), 0)
    examples:
      - from: narrow_rib
        expect: {bending.F_sc: 10.3201 kN, bending.x: 59.8222 mm, bending.M_ult: 6.71688 kN*m}
        how: stress blocks in equilibrium, by bisection over thin strips
      - from: narrow_rib
        given: {A_sc: 2Ø10}
        expect: {bending.F_sc: 30.5833 kN, bending.x: 15 mm, bending.M_ult: 7.171 kN*m}
        how: the top bars take what keeps x at their level
      - from: narrow_rib
        given: {A_sc: 1Ø8, a_c: 70 mm, R_sc: 340 MPa}
        expect: {bending.F_sc: 17.0903 kN}
        how: 340 * 50.265, as (7) has it
      - from: narrow_rib
        given: {A_sc: 2Ø10, a_c: 70 mm}
        expect: {bending.F_sc: 28.6670 kN}
        how: the bottom bar's 365 * 78.54
      - from: narrow_rib
        given: {M: -2 kN*m}
        expect: {bending.M_ult: 3.16169 kN*m}
        checks: {bending: 0.632573}
        how: the faces change places
      - from: sheet
        given: {rebar: A240, A_sc: 100 mm^2, a_c: 10 mm}
        expect: {bending.F_sc: 0 kN, bending.M_ult: 0.588008 kN*m}
        how: the top bars lie below the compressed zone and are left out
      - from: narrow_rib
        given: {rebar_p: Bp-II, A_spc: 1Ø4, a_pc: 25 mm, prestress.sigma_2: 600 MPa}
        expect: {bending.x: 64.2696 mm, bending.M_ult: 6.64239 kN*m}
        how: the top tendon is still in tension
      - from: sheet
        given: {rebar: A400, A_s: 200 mm^2, a: 12.5 mm}
        expect: {bending.x: 5.91198 mm}
        warns: [bending.x]
        how: x = (245 * 0.00852 * 25 + 73) / (17 + 2 * 245 * 0.00852)
      - from: sheet
        given: {rebar: A400, A_s: 200 mm^2, a: 6.25 mm, xi_R: 0.3}
        expect: {bending.x: 5.91198 mm}
        warns: []
        how: the same with the bars in the lowest quarter
      - from: sheet
        given: {rebar: A400, A_s: 200 mm^2, a: 6.3 mm, xi_R: 0.3}
        expect: {bending.x: 5.91198 mm}
        warns: [bending.x]
        how: and just above it
      - from: sheet
        given: {rebar: A400, A_s: 200 mm^2, a: 9 mm}
        expect: {bending.x: 5.91198 mm}
        warns: []
        how: x is within ξ_R of the 16 mm to the bars
      - from: sheet
        given: {rebar: A400, A_s: 200 mm^2, a: 10 mm, xi_R: 0.4, x_R: 6 mm, bending.over_reinforced: true}
        expect: {bending.x: 6 mm}
        warns: []
        how: exactly 0.4 of the 15 mm to the bars
      - {from: sheet, given: {rebar: A400, A_s: 100 mm^2, a: 22 mm}, ask: [bending.x], refused: "compressed"}
      - from: sheet
        given: {rebar: A240, A_sc: Ø4 шаг 200, A_s: 60 mm^2, a: 11 mm}
        expect: {bending.M_sc: 0 kN*m}
        how: spread top bars are part of R_c1
      - from: sheet
        given: {rebar: A240, A_s: 60 mm^2, a: 15 mm, x_R: 10 mm, bending.over_reinforced: true}
        ask: [bending.x]
        refused: "compressed"

  - clause: "3.9"
    title: {en: I-section with spread reinforcement, ru: Двутавровое сечение с распределённой арматурой}
    encoded_in: [bending.x, bending.M_ult]
    quantities:
      R_cf1:
        title: {en: Reduced compressive strength of the top flange, ru: Приведённое сопротивление сжатию верхней полки}
        symbol: R_{cf1}
        unit: MPa
        value: R_b + (R_mc with (mu_m = mu_mfc)) * mu_mfc + if(mu_s_fc > 0, mu_s_fc * R_sc, 0)
        reading:
          status: restored
          why:
            en: The ratio has lost its prime; the text gives the compressed flange a ratio of its own.
            ru: У коэффициента утрачен штрих; по тексту у сжатой полки свой коэффициент армирования.
      R_f1:
        title:
          en: Reduced compressive strength of the bottom flange
          ru: Приведённое сопротивление сжатию нижней полки
        symbol: R_{f1}
        unit: MPa
        value: R_b + (R_mc with (mu_m = mu_mft)) * mu_mft + if(mu_s_ft > 0, mu_s_ft * R_sc, 0)
      bending.as_drawn:
        title: {en: The flanged section is one of those in figures 5 to 8, ru: Сечение с полками отвечает чертежам 5–8}
        type: bool
        value: not bars.on_top and (bars.F == 0 or t_ft == 0) and t_ft <= h - x_R
      bending.in_flange:
        title: {en: The compressed zone lies within the top flange, ru: Сжатая зона лежит в пределах верхней полки}
        type: bool
        cases:
          - {when: bars.F == 0, formula: "9", value: R_cf1 * A_fe >= R_m * mu_mf1 * A_ft + R_m * mu_m1 * A_w}
          - {clause: "3.10", formula: "13", value: R_cf1 * A_fe >= R_m * mu_m1 * A_w + bars.F}
    examples:
      - from: i_beam
        expect: {R_cf1: 19.4108 MPa, R_f1: 20.3483 MPa, bending.x: 9.23729 mm, bending.M_ult: 3.42496 kN*m}
        how: the tension of web and bottom flange, with its arm to the middle of the top flange
      - from: i_beam
        given: {b_fc: 30 mm, rebar: A300, mu_s_fc: 0.3 %, mu_s_ft: 0.2 %}
        expect: {R_cf1: 20.2508 MPa, R_f1: 20.9083 MPa, bending.x: 42.243 mm, bending.M_ult: 3.60963 kN*m}
        how: stress blocks in equilibrium, by bisection over thin strips
      - {from: i_beam, given: {M: -3 kN*m}, expect: {bending.M_ult: 2.85665 kN*m}, how: the flanges change places}
      - from: i_beam
        given: {mesh_layers_fc: 4, mesh_layers_ft: 0}
        expect: {R_cf1: 20.6162 MPa, R_f1: 17 MPa}
        how: R_cf1 = 17 + 0.75 * 245 * 4 * 0.123 / 25
      - from: i_beam
        given: {R_cf1: 20 MPa, R_m: 200 MPa, mu_mf1: 0.02, mu_m1: 0.01, A_fe: 970 mm^2}
        expect: {bending.in_flange: true}
        how: both sides of (9) are 19.4 kN
      - from: i_beam
        given: {R_cf1: 20 MPa, R_m: 200 MPa, mu_mf1: 0.02, mu_m1: 0.01, A_fe: 965 mm^2}
        expect: {bending.in_flange: false}
        how: just short of 19.4 kN
      - from: i_beam
        given: {x_R: 222 mm}
        expect: {bending.as_drawn: true}
        how: the compressed zone can just reach the bottom flange
      - {from: i_beam, given: {x_R: 223 mm}, expect: {bending.as_drawn: false}, how: it can enter the bottom flange}
      - from: fold
        given: {rebar: A400, A_s: 2Ø12, a: 15 mm}
        expect: {bending.x: 62.6758 mm, bending.M_ult: 25.9345 kN*m}
        how: both flanges and bars, by bisection over thin strips

  - clause: "3.10"
    title: {en: Tee with concentrated bars, ru: Тавровое сечение с сосредоточенной арматурой}
    summary:
      en: A tee with bars in its rib, or a fold reduced to one, is checked by (13) to (16).
      ru: Тавр со стержнями в ребре или приведённую к нему складку рассчитывают по формулам (13)–(16).
    encoded_in: [bending.in_flange, bending.x, bending.M_ult]
    examples:
      - from: panel
        expect: {bending.x: 7.45574 mm, bending.M_ult: 5.49962 kN*m}
        checks: {bending: 0.818239}
        how: the tension of web and bar, with its arm to the middle of the flange
      - from: panel
        given: {A_s: 2Ø14}
        expect: {bending.x: 63.0302 mm, bending.M_ult: 18.944 kN*m}
        how: stress blocks in equilibrium, by bisection over thin strips
      - from: panel
        given: {M: -0.8 kN*m}
        expect: {bending.x: 20 mm, bending.M_ult: 2.03284 kN*m}
        how: the flange in tension, the bar compressed
      - {from: prestressed_panel, expect: {bending.M_ult: 7.77129 kN*m}, how: tendons in place of bars}
      - from: panel
        given: {R_cf1: 20 MPa, R_m: 200 MPa, mu_m1: 0.01, bars.F: 30 kN, A_fe: 2040 mm^2}
        expect: {bending.in_flange: true}
        how: both sides of (13) are 40.8 kN
      - from: panel
        given: {R_cf1: 20 MPa, R_m: 200 MPa, mu_m1: 0.01, bars.F: 30 kN, A_fe: 2030 mm^2}
        expect: {bending.in_flange: false}
        how: just short of 40.8 kN

  - clause: "3.11"
    title: {en: Effective width of the compressed flange, ru: Расчётная ширина сжатой полки}
    quantities:
      section.overhangs:
        title: {en: How the compressed flange is held, ru: Опирание сжатой полки}
        choices:
          cantilever: {title: {en: free overhangs, ru: консольные свесы}}
          between_ribs:
            title:
              en: between longitudinal ribs; b_fc is no more than their pitch
              ru: между продольными рёбрами; b_fc не больше их шага
          cross_ribs:
            title:
              en: between longitudinal ribs, with cross ribs at least as close
              ru: между продольными рёбрами при не более редких поперечных
        default: "'cantilever'"   # the narrowest flange
      overhang:
        title: {en: Greatest overhang that the thickness of the flange allows, ru: Наибольший свес по толщине полки}
        symbol: b'_{ov}
        unit: mm
        cases:
          - when: section.overhangs == 'cross_ribs'
            label: {en: half the clear distance between ribs, ru: половина расстояния между рёбрами в свету}
            value: (b_fc - b) / 2
          - when: section.overhangs == 'between_ribs' and t_fc > 0.1 * h
            value: (b_fc - b) / 2
            reading:
              status: assumed
              why:
                en: Item б limits only thinner flanges. A thicker one between ribs is counted whole.
                ru: Подпункт б ограничивает только более тонкие полки. Более толстая полка между рёбрами учтена целиком.
          - when: section.overhangs == 'between_ribs'
            value: 6 * t_fc
            reading:
              status: restored
              printed: t_fc
              why:
                en: The factor before the thickness is lost in item б; it is 6 in СНиП 2.03.01-84, which the clause
                  follows.
                ru: В подпункте б утрачен множитель перед толщиной; в СНиП 2.03.01-84, которому следует пункт, он равен
                  6.
          - {when: t_fc >= 0.1 * h, value: 6 * t_fc}
          - when: t_fc > 0.05 * h
            value: 3 * t_fc
            reading:
              status: restored
              why:
                en: The lower bound is printed as 0,05·t_f; like the upper one it is a share of h.
                ru: Нижняя граница напечатана как 0,05·t_f; как и верхняя, это доля высоты h.
          - label: {en: too thin to count, ru: слишком тонкие свесы не учитываются}
            value: 0
            reading:
              status: assumed
              why:
                en: The clause gives no overhang for so thin a flange. None is counted.
                ru: Для столь тонкой полки свес в пункте не задан. Он не учитывается.
      b_fe:
        title: {en: Width of the top flange that is counted, ru: "Ширина верхней полки, вводимая в расчёт"}
        symbol: b'_{f,ef}
        unit: mm
        cases:
          - {when: t_fc == 0, value: 0}
          - {when: given(length), value: "min(b_fc, b + 2 * min(overhang, length / 6))"}
          - {value: "min(b_fc, b + 2 * overhang)"}
        warn:
          - when: b_fe > b and not given(length)
            say:
              en: No span is given, so the overhangs of the flange are not held to a sixth of it.
              ru: Пролёт не задан, поэтому свесы полки не ограничены его шестой частью.
      A_fe:
        title: {en: Area of the top flange that is counted, ru: "Площадь верхней полки, вводимая в расчёт"}
        symbol: A_{fc}
        unit: mm^2
        value: b_fe * t_fc
    examples:
      - from: panel
        given: {b_fc: 600 mm}
        expect: {b_fe: 270 mm, A_fe: 5400 mm^2}
        warns: []
        how: b_fe = 30 + 2 * 6 * 20; A_fe = 270 * 20
      - from: panel
        without: [length]
        given: {b_fc: 600 mm, h: 201 mm}
        expect: {b_fe: 150 mm}
        warns: [b_fe]
        how: b_fe = 30 + 2 * 3 * 20
      - {from: panel, given: {b_fc: 600 mm, h: 398 mm}, expect: {b_fe: 150 mm}, how: b_fe = 30 + 2 * 3 * 20}
      - from: panel
        without: [length]
        given: {b_fc: 600 mm, h: 400 mm}
        expect: {b_fe: 30 mm}
        warns: []
        how: a flange of 0.05·h is not counted
      - from: panel
        given: {b_fc: 600 mm, section.overhangs: between_ribs}
        expect: {b_fe: 270 mm}
        how: b_fe = 30 + 2 * 6 * 20
      - from: panel
        given: {b_fc: 600 mm, section.overhangs: between_ribs, h: 199 mm}
        expect: {overhang: 285 mm, b_fe: 600 mm}
        how: overhang = (600 - 30) / 2
      - from: panel
        given: {b_fc: 600 mm, section.overhangs: cross_ribs, length: 1.2 m}
        expect: {b_fe: 430 mm}
        how: b_fe = 30 + 2 * 1200 / 6
      - {from: sheet, expect: {b_fe: 0 mm}, how: no flange}
      - from: panel
        given: {section.overhangs: between_ribs, t_fc: 25 mm}
        expect: {overhang: 110 mm}
        how: overhang = (250 - 30) / 2

  - clause: "3.12"
    title: {en: Ring, ru: Кольцевое сечение}
    encoded_in: [bending.M_ult]
    quantities:
      r_m:
        title: {en: Radius of the middle surface, ru: Радиус срединной поверхности}
        symbol: r_m
        unit: mm
        formula: "20"
        value: (r_i + r_e) / 2
      R_cr1:
        title: {en: Reduced compressive strength of the ring, ru: Приведённое сопротивление сжатой зоны кольца}
        symbol: R_{cr1}
        unit: MPa
        sign: positive
        formula: ["18", "23"]
        value: R_b + R_mc * mu_m1c
      bending.heavy_ring:
        title: {en: The ring is heavily reinforced (case а), ru: Кольцо сильно армировано (случай а)}
        type: bool
        value: R_m * mu_m1 > 0.38 * R_cr1
      bending.alpha_r:
        title: {en: Compressed share of the ring, ru: Относительная площадь сжатой зоны кольца}
        symbol: α_r
        cases:
          - {when: heavy_ring, formula: "19", value: R_m * mu_m1 / (R_b + 3.35 * R_m * mu_m1)}
          - {formula: "22", value: 0.73 * R_m * mu_m1 / (R_b + 2 * R_m * mu_m1)}
    examples:
      - from: pipe
        given: {M: -18 kN*m}
        expect: {r_m: 312.5 mm, R_cr1: 18.7248 MPa, bending.alpha_r: 0.0615711, bending.M_ult: 23.7665 kN*m}
        checks: {bending: 0.757369}
        how: (21) to (23) with μ = 4 * 0.0044 * 10 / 25
      - from: pipe
        given: {concrete: B20, rebar: A400, A_s: 60Ø6, mesh: "9-1,0", mesh_layers: 5, mu_s: 1.6 %}
        expect: {R_cr1: 20.0465 MPa, bending.alpha_r: 0.219285, bending.M_ult: 89.2244 kN*m}
        how: (17) to (19) with spread bars
      - {given: {R_m: 200 MPa, mu_m1: 0.038, R_cr1: 20 MPa}, expect: {bending.heavy_ring: false}, how: exactly 0.38}
      - {given: {R_m: 200 MPa, mu_m1: 0.0382, R_cr1: 20 MPa}, expect: {bending.heavy_ring: true}, how: just past 0.38}
      - {from: pipe, ask: [bending.x], refused: "alpha_r"}

  - clause: "3.13"
    title: {en: Over-reinforced sections, ru: Переармированные сечения}
    quantities:
      bending.over_reinforced:
        title: {en: Equilibrium would need x above ξ_R·h, ru: По равновесию x больше ξ_R·h}
        type: bool
        value: (block.N with (block.x = x_R)) < 0
    checks:
      bending.depth:
        title: {en: Compressed zone within ξ_R·h, ru: Высота сжатой зоны не более ξ_R·h}
        kind: recommendation
        when: given(M) and not axial.counts and shape != 'ring'
        require: not over_reinforced
        say:
          en: "The section is over-reinforced: part of the tension steel does not add to its strength."
          ru: "Сечение переармировано: часть растянутой арматуры не повышает прочность."
    examples:
      - from: narrow_rib
        given: {A_s: 2Ø14}
        expect: {bending.x: 107.226 mm, bending.M_ult: 9.85592 kN*m}
        checks: {bending.depth: fail}
        how: moments about the bars with x = ξ_R·h
      - from: sheet
        given: {rebar: A400, mu_s: 4 %}
        expect: {bending.x: 9.76024 mm, bending.M_ult: 2.32872 kN*m}
        how: the compressed block at x = ξ_R·h times h / 2
      - from: panel
        given: {A_s: 2Ø20}
        expect: {bending.x: 78.0819 mm, bending.M_ult: 19.8987 kN*m}
        how: moments about the bars with x = ξ_R·h
      - from: panel
        given: {h: 45 mm, t_fc: 25 mm, a: 10 mm, A_s: 2Ø14}
        expect: {bending.x: 17.5684 mm, bending.M_ult: 2.09289 kN*m}
        how: ξ_R·h lies in the flange; moments about the tension resultant
      - {from: narrow_rib, given: {N: 0 kN}, checks: {bending.depth: pass}}
      - {from: pipe, checks: {bending.depth: skipped}}
      - from: sheet
        given: {x_R: 5 mm, R_c1: 20 MPa, R_m: 250 MPa, mu_m1: 0.02}
        expect: {bending.over_reinforced: false}
        how: 20 * 5 just balances 5 * 20
      - from: sheet
        given: {x_R: 4.99 mm, R_c1: 20 MPa, R_m: 250 MPa, mu_m1: 0.02}
        expect: {bending.over_reinforced: true}
        how: it no longer does
      - {from: sheet, without: [M], checks: {bending.depth: skipped}}
