# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: "Shear, local compression and punching", ru: "Поперечные силы, местное сжатие и продавливание"}
clauses:
  - clause: "5.3.3.1"
    title: {en: Shear without bars, ru: Элементы без стержневой арматуры}
    quantities:
      hardening:
        title: {en: The fibre concrete hardens in axial tension tests, ru: Фибробетон упрочняется при испытании на осевое растяжение}
        type: bool
      shear.sigma_1:
        title: {en: Principal tensile stress from the analysis, ru: Главное растягивающее напряжение из расчёта}
        symbol: σ_1
        unit: MPa
        plausible: [0, 20]
      shear.sigma_1_ult:
        title: {en: Limit of the principal tensile stress, ru: Предельное главное растягивающее напряжение}
        symbol: σ_{1,ult}
        unit: MPa
        formula: "5.31"
        value: f_Ftuk / gamma_ft
    checks:
      shear.principal:
        title: {en: Principal tension, ru: Главные растягивающие напряжения}
        when: given(sigma_1) or (given(hardening) and hardening and given(Q) and Q != 0 and not has_bars and A_sw == 0)
        covers: [Q]
        cases:
          - when: not hardening
            refuse: {en: (5.31) holds only for fibre concrete that hardens in tension., ru: Формула (5.31) применима только к упрочняющемуся фибробетону.}
          - require: sigma_1 <= sigma_1_ult
    examples:
      - {given: {residual_class: 5e, hardening: true, shear.sigma_1: 1.2 MPa}, checks: {shear.principal: 0.8}, how: (0.3 + 1.95) / 1.5 = 1.5}
      - {given: {residual_class: 5e, hardening: true, shear.sigma_1: 1.65 MPa}, checks: {shear.principal: 1.1}, how: 1.65 / 1.5}
      - {given: {residual_class: 5e, hardening: false, shear.sigma_1: 1.2 MPa}, checks: {shear.principal: refused}, how: it softens}
      - {from: lining, given: {hardening: true, Q: 50 kN}, checks: {shear.principal: refused}, how: the check is mandatory and needs the stress}
      - {from: lining, given: {hardening: true, Q: 0}, checks: {shear.principal: skipped}, how: no shear}
      - {from: lining, given: {hardening: false, Q: 50 kN}, checks: {shear.principal: skipped}, how: it softens}
      - {from: lining, given: {hardening: true, Q: 50 kN, A_sw: 2Ø8}, expect: {A_sw: 100.531 mm^2}, checks: {shear.principal: skipped}, how: it has stirrups; 2 * pi * 16}
      - {from: segment, given: {hardening: true}, checks: {shear.principal: skipped}, how: it has bars}
      - {given: {residual_class: 5e, hardening: true, shear.sigma_1: 1.5 MPa}, checks: {shear.principal: pass}, how: on the limit}

  - clause: "5.3.3.2"
    title: {en: Shear with longitudinal bars, ru: Элементы с продольной арматурой}
    summary:
      en: Only bars that run on past the section by their anchorage length plus the effective depth count in (5.32).
      ru: В (5.32) учитывают только стержни, заведённые за сечение на длину анкеровки плюс рабочую высоту.
    confirm: given(Q) and Q != 0 and shear.with_bars
    quantities:
      shear.by_force:
        title: {en: "Shear is checked as a force, not only by (5.31)", ru: "Проверяется поперечная сила, а не только условие (5.31)"}
        type: bool
        value: given(Q) and Q != 0 and (has_bars or A_sw > 0 or not given(sigma_1))
      shear.gamma_c:
        title: {en: Safety factor of the matrix, ru: Коэффициент надёжности бетона без фибры}
        symbol: γ_c
        sign: positive
        plausible: [1, 2]
        value: 1.5
        reading: {status: assumed, why: {en: "No value is given; this is that of fib Model Code 2010, the source of (5.32).", ru: "Значение не указано; принято по fib Model Code 2010, откуда взята (5.32)."}}
      shear.f_ck:
        title: {en: Characteristic cylinder strength, ru: Нормативная цилиндрическая прочность}
        symbol: f_{ck}
        unit: MPa
        sign: positive
        plausible: [5, 120]
        value: 0.8 * matrix_strengths(concrete, 'B')
        reading: {status: assumed, why: {en: No value is given; it is taken as 0.8 of the cube strength., ru: "Значение не указано; принято 0,8 кубиковой прочности."}}
      shear.f_ctk:
        title: {en: Characteristic tensile strength of the matrix, ru: Нормативное сопротивление растяжению бетона без фибры}
        symbol: f_{ctk}
        unit: MPa
        sign: positive
        plausible: [0.3, 7]
        value: R_bt_ser
      shear.f_Ftuk:
        title: {en: Ultimate residual tensile strength, ru: Предельное остаточное сопротивление растяжению}
        symbol: f_{Ftuk}
        unit: MPa
        formula: "5.34"
        value: 0.06 * R_F05_n + 0.3 * R_F25_n
      shear.with_bars:
        title: {en: Steel bars lie in the stretched half, ru: В растянутой половине есть стальные стержни}
        type: bool
        value: has_bars and not composite_bars and section.A_t > 0
      shear.d: {title: {en: Effective depth, ru: Рабочая высота}, unit: mm, sign: positive, value: section.z_t}
      shear.b_w:
        title: {en: Least width in the tension zone, ru: Наименьшая ширина в растянутой зоне}
        symbol: b_w
        unit: mm
        sign: positive
        cases:
          - {when: delta_h == 0 or not sides_exposed, value: b}
          - when: b <= 2 * delta_h
            fail: {en: The lost layer takes the whole width., ru: Слой разрушения занимает всю ширину сечения.}
          - value: b - 2 * delta_h
      shear.k:
        title: {en: Size factor, ru: Масштабный коэффициент}
        formula: "5.33"
        value: min(1 + sqrt(200 mm / shear.d), 2)
      shear.rho_1:
        title: {en: Ratio of the longitudinal bars, ru: Коэффициент продольного армирования}
        symbol: ρ_1
        value: section.A_t / (b_w * shear.d)
        warn:
          - when: rho_1 > 0.02
            say: {en: "The standard sets no cap on ρ, but EN 1992, where the formula began, counts no more than 2 %.", ru: "Стандарт не ограничивает ρ, но в EN 1992, откуда происходит формула, учитывают не более 2 %."}
      shear.sigma_cp:
        title: {en: Mean axial stress, ru: Среднее напряжение от продольной силы}
        symbol: σ_{cp}
        unit: MPa
        sign: any
        value: min(-section.N_t / area_of(section.whole), 0.2 * f_ck / gamma_c)
        reading:
          status: restored
          why:
            en: >-
              The legend writes σ_cp < 0.2·f_cd and defines no f_cd; as in the Model Code it is a cap, with f_cd =
              f_ck/γ_c.
            ru: >-
              В пояснении стоит σ_cp < 0,2·f_cd, а f_cd не определено; как в Model Code, это ограничение сверху при
              f_cd = f_ck/γ_c.
      shear.v:
        title: {en: Shear stress carried without axial force, ru: Сопротивление срезу без продольной силы}
        unit: MPa
        value: 0.18 / gamma_c * k * cbrt(100 * rho_1 * (1 + 7.5 * f_Ftuk / f_ctk) * f_ck)
        empirical: {f_ck: MPa, f_Ftuk: MPa, f_ctk: MPa}
      shear.Q_F:
        title: {en: Resistance with longitudinal bars and no stirrups, ru: Несущая способность с продольной арматурой без поперечной}
        symbol: V_{Rd,F}
        unit: kN
        sign: any
        formula: "5.32"
        value: (v + 0.15 * sigma_cp) * b_w * shear.d
      shear.Q_ult:
        title: {en: Shear resistance, ru: Несущая способность по поперечной силе}
        symbol: Q_{ult}
        unit: kN
        cases:
          - when: shape in ['ring', 'polygon']
            refuse: {en: "Shear is computed for rectangles, tees and I-sections only.", ru: "Поперечная сила проверяется только для прямоугольных, тавровых и двутавровых сечений."}
          - when: fibre_material != 'steel'
            refuse: {en: The shear formulas hold for steel fibre; other fibres need tests., ru: Формулы среза верны для стальной фибры; для другой нужны испытания.}
          - when: Q_c + Q_sw <= 0
            fail:
              en: Axial tension, or a concrete that keeps no tension, leaves no shear resistance.
              ru: Из-за растяжения или отсутствия остаточной прочности сопротивление срезу исчерпано.
          - {when: A_sw == 0, value: Q_c}
          - {clause: "5.3.3.3", value: Q_c + Q_sw}
    checks:
      shear:
        title: {en: Shear, ru: Поперечная сила}
        when: by_force
        covers: [Q]
        require: abs(Q) <= Q_ult
    examples:
      - {from: segment, expect: {shear.Q_ult: 550.398 kN, shear.f_Ftuk: 1.32 MPa}, checks: {shear: 0.54506}, how: "(5.32) with d = 250, f_ck = 36, f_ctk = 2.25"}
      - {from: segment, given: {h: 200 mm, sides_exposed: true, Q: -400 kN}, expect: {shear.k: 2, shear.sigma_cp: 4.8 MPa}, checks: {shear: 1.0347}, how: "both caps govern; b_w = 1360"}
      - {from: segment, given: {N: -3000 kN}, ask: [shear.Q_ult], refused: no shear resistance, how: 0.15 * 7.14 exceeds v = 0.93}
      - {from: segment, given: {fibre_material: polymer}, checks: {shear: refused}, how: not steel}
      - {from: segment, given: {shape: polygon}, ask: [shear.Q_ult], refused: rectangles, how: no web width}
      - {from: segment, given: {shear.Q_ult: 300 kN}, checks: {shear: pass}, how: on the limit}
      - {from: segment, given: {A_s: 7000 mm^2}, expect: {shear.rho_1: 0.02}, warns: [], how: 7000 / (1400 * 250)}
      - {from: segment, given: {A_s: 7035 mm^2}, expect: {shear.rho_1: 0.0201}, warns: [shear.rho_1], how: past 2 %}
      - {from: segment, given: {shear.v: 0.75 MPa, shear.sigma_cp: -5 MPa}, ask: [shear.Q_ult], refused: no shear resistance, how: 0.15 * 5 = 0.75}
      - {from: segment, given: {shear.v: 0.75 MPa, shear.sigma_cp: -4.96 MPa}, expect: {shear.Q_ult: 2.1 kN}, how: 0.006 * 350}
      - {from: segment, given: {Q: 0}, checks: {shear: skipped}, how: no shear}
      - {from: lining, checks: {shear: skipped}, how: no shear}
      - {from: lining, given: {Q: 50 kN, shear.sigma_1: 0.3 MPa}, checks: {shear: skipped}, how: (5.31) answers for it}
      - {from: lining, given: {Q: 50 kN, shear.sigma_1: 0.3 MPa, A_sw: 2Ø8}, expect: {shear.by_force: true}, how: it has stirrups}
      - {from: segment, given: {shear.sigma_1: 0.3 MPa}, expect: {shear.by_force: true}, how: it has bars}

  - clause: "5.3.3.3"
    title: {en: Shear in other cases, ru: Поперечные силы в остальных случаях}
    summary:
      en: >-
        With no stretched steel bars, or with stirrups, shear follows СП 52-104 and СП 63.13330. They are not encoded, and
        a cautious rule stands in for them.
      ru: >-
        Без растянутой стальной арматуры или при наличии хомутов поперечную силу проверяют по СП 52-104 и СП 63.13330.
        Они не внесены, и вместо них принято осторожное правило.
    confirm: shear.by_force and shear.deferred
    tables:
      stirrup_strengths:
        title: {en: Stirrups by СП 63.13330.2012, ru: Поперечная арматура по СП 63.13330.2012}
        reading: {status: external, why: {en: The standard refers to СП 63.13330 for these., ru: Стандарт отсылает за ними к СП 63.13330.}}
        unit: MPa
        rows: {label: rebar_w, lookup: exact}
        grid: {A240: 170, A300: 215, A400: 280, A500: 300, B500: 300}
        readings:
          - {cells: [[A300]], status: unconfirmed, why: {en: This class is not in the 2012 edition; recalled from earlier codes., ru: В редакции 2012 года класса нет; значение по памяти из прежних норм.}}
    quantities:
      R_sw:
        title: {en: Design strength of the stirrups, ru: Расчётное сопротивление поперечной арматуры}
        symbol: R_{sw}
        unit: MPa
        sign: positive
        plausible: [100, 500]
        value: stirrup_strengths(rebar_w)
      R_fbt:
        title: {en: Tensile strength for the rules of СП 52-104, ru: Сопротивление растяжению для расчётов по СП 52-104}
        symbol: R_{fbt}
        unit: MPa
        plausible: [0.05, 10]
        value: min(section.pull_stresses)
        reading:
          status: assumed
          why: {en: "The standard names none; this is the stress that the diagram keeps all the way to its limit.", ru: "В стандарте не указано; принято напряжение, которое диаграмма сохраняет до предельной деформации."}
      shear.deferred:
        title: {en: (5.32) alone does not answer, ru: Одной формулы (5.32) недостаточно}
        type: bool
        value: not with_bars or A_sw > 0
        reading:
          status: assumed
          why:
            en: The standard does not say which bars make (5.32) apply; steel ones in the stretched half are taken.
            ru: В стандарте не сказано, при каких стержнях применима (5.32); приняты стальные в растянутой половине.
      shear.d_0:
        title: {en: Effective depth that needs no bars, ru: Рабочая высота без учёта стержней}
        unit: mm
        value: 0.9 * section.h_w
      shear.v_min:
        title: {en: Least shear stress that concrete carries, ru: Наименьшее сопротивление бетона срезу}
        symbol: v_{min}
        unit: MPa
        value: 0.035 * min(1 + sqrt(200 mm / d_0), 2)^1.5 * sqrt(f_ck)
        empirical: {f_ck: MPa}
      shear.Q_min:
        title: {en: Resistance of the fibre concrete alone, ru: Несущая способность одного фибробетона}
        symbol: Q_{min}
        unit: kN
        cases:
          - {when: R_fbt == 0, value: 0}
          - value: clamp((v_min + 0.15 * sigma_cp) * b_w * d_0, 0, rtm::shear.Q_ult with (h = section.h_w, b = b_w, A_sw = 0))
            reading:
              status: assumed
              why:
                en: >-
                  СП 52-104 is not encoded, and beam tests put its relative, the РТМ, on the unsafe side. So the РТМ's
                  value is held to the floor that fib Model Code 2010 sets under (5.32).
                ru: >-
                  СП 52-104 не внесён, а близкий к нему РТМ по испытаниям балок завышает прочность. Поэтому значение
                  по РТМ ограничено нижней границей формулы (5.32) из fib Model Code 2010.
      # Under a strong tension (5.32) gains from a narrower web.
      shear.Q_bars:
        title: {en: The lesser of (5.32) with and without the lost layer, ru: Меньшее из значений (5.32) со слоем разрушения и без него}
        symbol: V_{Rd,F,min}
        unit: kN
        sign: any
        value: if(b_w == b, Q_F, min(Q_F, Q_F with (delta_h = 0)))
      shear.Q_c:
        title: {en: Resistance without stirrups, ru: Несущая способность без хомутов}
        unit: kN
        cases:
          - {when: not with_bars or Q_bars <= Q_min, value: Q_min}
          - {when: section.A_t >= 0.1 % * b * shear.d, clause: "5.3.3.2", value: Q_bars}
          - value: Q_min + (Q_bars - Q_min) * section.A_t / (0.1 % * b * shear.d)
            reading:
              status: assumed
              why:
                en: Below the least ratio of bars (5.32) is let in by degrees, so that a token bar changes nothing.
                ru: >-
                  При армировании ниже наименьшего (5.32) вводится постепенно, чтобы символический стержень ничего не
                  менял.
      shear.Q_sw:
        title: {en: Share of the stirrups, ru: "Усилие, воспринимаемое хомутами"}
        symbol: Q_{sw}
        unit: kN
        cases:
          - {when: A_sw == 0, value: 0}
          - value: 0.75 * R_sw * A_sw / s_w * d_0 * clamp(4 * (1 - s_w / d_0), 0, 1)
            reading:
              status: assumed
              why:
                en: >-
                  The share of СП 63.13330 for a crack at 45° is added. It fades as the spacing grows from three
                  quarters of the depth to the whole, where a crack can pass between stirrups.
                ru: >-
                  Добавлено усилие по СП 63.13330 для трещины под 45°. Оно убывает до нуля при росте шага от трёх
                  четвертей рабочей высоты до целой, когда трещина может пройти между хомутами.
      shear.Q_strut:
        title: {en: Resistance of the strut between inclined cracks, ru: Прочность полосы между наклонными трещинами}
        symbol: Q_{strut}
        unit: kN
        value: rtm::shear.Q_strut with (h = section.h_w, b = b_w)
        reading: {status: assumed, why: {en: "СП 52-104 is not encoded, so its close relative the РТМ is used.", ru: "СП 52-104 не внесён, поэтому применён близкий к нему РТМ."}}
    checks:
      shear.strut:
        title: {en: Strut between inclined cracks, ru: Полоса между наклонными трещинами}
        when: by_force
        require: abs(Q) <= Q_strut
    examples:
      - {from: lining, given: {Q: -210 kN}, checks: {shear: 0.8, shear.strut: 0.135975}, how: 1.75 * 0.5 * 300 = 262.5; 0.3 * 0.78 * 22 * 300}
      - {from: lining, given: {N: 0}, expect: {shear.Q_ult: 135.678 kN, shear.deferred: true}, how: 0.035 * 1.8607^1.5 * sqrt(32) * 270}
      - {from: lining, given: {N: 600 kN}, expect: {shear.Q_ult: 216.678 kN}, how: and 0.15 * 2 * 270}
      - {from: lining, given: {h: 200 mm}, expect: {shear.v_min: 0.56 MPa}, how: 0.035 * sqrt(8 * 32)}
      - {from: lining, given: {sigma_t2: 0}, ask: [shear.Q_ult], refused: no shear resistance, how: no residual tension}
      - {from: lining, given: {A_s: 1 mm^2, a: 50 mm}, expect: {shear.Q_ult: 262.5 kN}, how: a token bar changes nothing}
      - {from: lining, given: {A_s: 200 mm^2, a: 50 mm}, expect: {shear.Q_F: 278.695 kN, shear.Q_ult: 275.456 kN}, how: 0.8 of the way from 262.5}
      - {from: lining, given: {A_s: 900 mm^2, a: 50 mm}, expect: {shear.Q_ult: 362.47 kN, shear.deferred: false}, how: (5.32)}
      - from: lining
        given: {A_s: 900 mm^2, a: 50 mm, N: -1400 kN, exposure: XD1, sides_exposed: true}
        expect: {shear.Q_ult: 37.4705 kN}
        how: (0.849882 - 0.7) * 250 at the full width
      - {from: lining, given: {bar_levels: [40, 70, 250], bar_areas: [600, 300, 900]}, expect: {shear.Q_ult: 362.47 kN}, how: the same bars in a list}
      - {from: lining, given: {A_s: 900 mm^2, a: 50 mm, rebar: composite}, expect: {shear.Q_ult: 262.5 kN}, how: not steel}
      - {from: lining, given: {exposure: XA1, b: 80 mm}, ask: [shear.b_w], refused: whole width, how: 2 * 40}
      - {from: lining, given: {R_sw: 200 MPa, A_sw: 243 mm^2, s_w: 243 mm}, expect: {shear.Q_sw: 16.2 kN}, how: 0.75 * 200 * 270 * 0.4}
      - {from: lining, given: {R_sw: 200 MPa, A_sw: 243 mm^2, s_w: 300 mm}, expect: {shear.Q_sw: 0 kN}, how: further apart than 270}
      - {from: lining, given: {residual_class: 3e, sigma_t2: 1.1 MPa}, expect: {R_fbt: 0.9 MPa}, how: 0.45 * 2 is the lesser}
      - from: segment
        given: {rebar_w: A400, A_sw: 300 mm^2, s_w: 150 mm, M: -240 kN*m}
        expect: {shear.Q_ult: 631.477 kN, shear.deferred: true}
        how: (5.32) with the top bars gives 525.637; 0.75 * 560 * 252
      - {from: central_layer, given: {M: -50 kN*m, Q: 200 kN}, expect: {shear.Q_ult: 244.381 kN}, how: "(5.32) with d = 150, k = 2"}
      - {from: central_layer, given: {M: -50 kN*m, a: 149 mm}, expect: {shear.Q_ult: 192.637 kN}, how: the bars are compressed; 0.035 * 1.8909^1.5 * 6 * 1400 * 252}
      - {from: lining, given: {R_fbt: 1 MPa}, expect: {shear.Q_ult: 297.678 kN}, how: 135.678 + 0.15 * 4 * 270}
      - {from: lining, given: {Q: 210 kN, shear.Q_strut: 210 kN}, checks: {shear.strut: pass}, how: on the limit}

  - clause: "5.3.4"
    title: {en: Local compression, ru: Местное сжатие}
    quantities:
      bearing.F: {title: {en: Local compressive force, ru: Местная сжимающая сила}, symbol: N, unit: kN, sign: nonnegative, load: true}
      bearing.phi: {title: {en: Gain from confinement, ru: Коэффициент повышения прочности}, symbol: φ_b, value: "rtm::bearing.phi"}
      bearing.psi: {title: {en: Factor for uneven pressure, ru: Коэффициент неравномерности нагрузки}, symbol: ψ, value: "rtm::bearing.psi"}
      bearing.F_ult:
        title: {en: Resistance to local compression, ru: Несущая способность при местном сжатии}
        symbol: N_{ult}
        unit: kN
        value: rtm::bearing.F_ult with (rtm::bearing.phi = phi, rtm::bearing.psi = psi)
        reading:
          status: assumed
          why: {en: "СП 63.13330 is not encoded, so the like rule of the РТМ is used, with no gain from the fibres.", ru: "СП 63.13330 не внесён, поэтому применено аналогичное правило РТМ без учёта фибры."}
    checks:
      bearing:
        title: {en: Local compression, ru: Местное сжатие}
        when: given(F)
        covers: [bearing.F]
        require: F <= F_ult
    examples:
      - {from: lining, given: {bearing.A_loc: 40000 mm^2, bearing.A_max: 160000 mm^2, bearing.F: 792 kN}, checks: {bearing: 0.75}, how: 0.75 * 1.6 * 22 * 40 = 1056}
      - {from: lining, given: {bearing.A_loc: 40000 mm^2, bearing.A_max: 160000 mm^2, bearing.uniform: true, bearing.F: 1760 kN}, checks: {bearing: 1.25}, how: 1.6 * 22 * 40 = 1408}
      - {from: lining, given: {bearing.A_loc: 40000 mm^2, bearing.A_max: 301000 mm^2}, ask: [bearing.F_ult], warns: [bearing.A_max], how: more than the section}
      - {from: lining, given: {bearing.A_loc: 40000 mm^2, bearing.A_max: 160000 mm^2, bearing.F: 1056 kN}, checks: {bearing: pass}, how: on the limit}

  - clause: "5.3.5"
    title: {en: Punching, ru: Продавливание}
    quantities:
      punching.F: {title: {en: Punching force, ru: Продавливающая сила}, unit: kN, load: true}
      punching.M_x: {title: {en: Moment from the column along x, ru: Сосредоточенный момент в направлении x}, unit: kN*m, load: true}
      punching.M_y: {title: {en: Moment from the column along y, ru: Сосредоточенный момент в направлении y}, unit: kN*m, load: true}
      punching.u: {title: {en: Length of the critical contour, ru: Периметр расчётного контура}, unit: mm, value: "rtm::punching.u with (h = section.h_w)"}
      punching.F_ult:
        title: {en: Resistance to a central punching force, ru: Несущая способность при центральном продавливании}
        symbol: F_{ult}
        unit: kN
        cases:
          - when: fibre_material != 'steel'
            refuse: {en: "Punching with other than steel fibre follows СП 63.13330, which is not encoded.", ru: "Продавливание при нестальной фибре проверяют по СП 63.13330, который не внесён."}
          - value: rtm::punching.F_ult with (h = section.h_w, A_sw = if(bars_count, A_sw, 0))
            reading: {status: assumed, why: {en: "СП 52-104 is not encoded, so its close relative the РТМ is used.", ru: "СП 52-104 не внесён, поэтому применён близкий к нему РТМ."}}
      punching.bars_count:
        title: {en: The transverse bars are strong enough to be counted, ru: Поперечная арматура учитывается в расчёте}
        type: bool
        value: rtm::punching.bars_count   # at the full depth: bars too weak to count must not begin to as the layer is lost
      punching.ratio_outer:
        title: {en: Share of the resistance used beyond the transverse bars, ru: "Доля несущей способности, занятая за границей поперечной арматуры"}
        symbol: k_{out}
        cases:
          - when: R_fbt == 0
            fail: {en: The concrete keeps no tension to resist punching., ru: Фибробетон не сохраняет сопротивления растяжению при продавливании.}
          - value: rtm::punching.ratio_outer with (h = section.h_w)
            reading: {status: assumed, why: {en: "СП 52-104 is not encoded, so its close relative the РТМ is used.", ru: "СП 52-104 не внесён, поэтому применён близкий к нему РТМ."}}
      punching.ratio:
        title: {en: Share of the resistance used by the force and moments, ru: "Доля несущей способности, занятая силой и моментами"}
        symbol: k_F
        cases:
          - when: not given(F) or F == 0
            refuse: {en: Moments in punching are checked only with a force punching.F., ru: Моменты при продавливании проверяются только вместе с силой punching.F.}
          - when: F_ult == 0
            fail: {en: The concrete keeps no tension to resist punching., ru: Фибробетон не сохраняет сопротивления растяжению при продавливании.}
          - value: rtm::punching.ratio with (h = section.h_w, A_sw = if(bars_count, A_sw, 0))
    checks:
      punching:
        title: {en: Punching, ru: Продавливание}
        when: (given(F) and F != 0) or (given(punching.M_x) and punching.M_x != 0) or (given(punching.M_y) and punching.M_y != 0)
        covers: [punching.F, punching.M_x, punching.M_y]
        require: ratio <= 1
      punching.outer:
        title: {en: Punching beyond the transverse bars, ru: Продавливание за границей поперечной арматуры}
        when: given(F) and F != 0 and bars_count
        require: ratio_outer <= 1
    examples:
      - from: lining
        given: {punching.position: inner, punching.c_x: 400 mm, punching.c_y: 200 mm, punching.F: 144 kN}
        expect: {punching.u: 2400 mm, punching.F_ult: 180 kN}
        checks: {punching: 0.8}
        how: 0.5 * 2400 * 150
      - from: lining
        given: {punching.position: inner, punching.c_x: 400 mm, punching.c_y: 200 mm, punching.F: 144 kN, punching.M_x: 40 kN*m}
        checks: {punching: 1.05974}
        how: 0.8 + 20e6 / (0.5 * (700 * 500 + 700^2 / 3) * 300)
      - {from: lining, given: {punching.M_y: 10 kN*m}, checks: {punching: refused}, how: no force}
      - from: lining
        given: {punching.position: inner, punching.c_x: 400 mm, punching.c_y: 200 mm, punching.F: 270 kN, exposure: XC2,
                rebar_w: A240, A_sw: 57 mm^2, s_w: 120 mm, punching.l_sw: 450 mm}
        expect: {punching.F_ult: 312.272 kN}
        checks: {punching: 0.864631, punching.outer: 0.651544}
        how: 0.5 * 2320 * 140 + 0.8 * 80.75 * 2320; beyond the bars 0.5 * 5920 * 140 = 414.4
      - from: lining
        given: {punching.position: inner, punching.c_x: 400 mm, punching.c_y: 200 mm, punching.F: 270 kN, rebar_w: A240, A_sw: 13 mm^2, s_w: 120 mm}
        checks: {punching: 1.5, punching.outer: skipped}
        how: the bars carry 35 kN, under a quarter of 180
      - from: lining
        given: {punching.position: inner, punching.c_x: 400 mm, punching.c_y: 200 mm, punching.F: 270 kN, rebar_w: A240, A_sw: 57 mm^2, s_w: 120 mm, sigma_t2: 0}
        checks: {punching: fail, punching.outer: fail}
        how: no residual tension
      - {from: lining, given: {fibre_material: polymer, punching.F: 100 kN}, checks: {punching: refused}, how: not steel}
      - {from: lining, given: {punching.position: inner, punching.c_x: 400 mm, punching.c_y: 200 mm, punching.F: 180 kN}, checks: {punching: pass}, how: on the limit}
      - {from: lining, given: {punching.position: inner, punching.c_x: 400 mm, punching.c_y: 200 mm, punching.F: 0, punching.M_x: 10 kN*m}, ask: [punching.ratio], refused: only with a force, how: no force}
      - {from: lining, given: {punching.M_x: 10 kN*m}, checks: {punching: refused}, how: no force}
      - {from: lining, given: {punching.F: 0, punching.M_x: 0, punching.M_y: 0, punching.bars_count: true}, checks: {punching: skipped, punching.outer: skipped}, how: no loads}
      - {from: lining, checks: {punching: skipped, punching.outer: skipped}, how: no loads}
      - {from: lining, given: {punching.F: 90 kN, punching.bars_count: true, punching.ratio_outer: 1}, checks: {punching.outer: pass}, how: on the limit}
