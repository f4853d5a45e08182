# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Eccentric compression, ru: Внецентренное сжатие}
clauses:
  - clause: "6.2.17"
    title: {en: Accidental eccentricity is included, ru: Учёт случайного эксцентриситета}
    summary:
      en: The initial eccentricity of a compressed member includes the accidental one.
      ru: В начальный эксцентриситет сжатого элемента входит случайный.
    encoded_in: [compression.e_0]
  - clause: "6.2.25"
    title: {en: Strength in eccentric compression, ru: Прочность при внецентренном сжатии}
    quantities:
      compression.e:
        title: {en: Distance from the force to the bottom steel, ru: Расстояние от силы до растянутой арматуры}
        symbol: e
        unit: mm
        sign: any
        cases:
          - when: shape == 'ring'
            label: {en: from the centre of the ring, ru: от центра кольца}
            clause: "6.2.30"
            value: e_0 * eta
          - when: section.flanged or not (A_s > 0 and A_sc > 0) or a == a_c
            value: e_0 * eta + section.y_t - steel.a_t
          - value: e_0 * eta + h / 2 - steel.a_t
            reading:
              status: corrected
              printed: e_0 * eta + (h - steel.a_t - a_c) / 2
              why: {en: "The printed arm runs from midway between the bars, but e_0 runs from the centroid. The two agree only where a = a′.", ru: "Напечатанное плечо отсчитано от середины между стержнями, а e_0 от центра тяжести. Они совпадают только при a = a′."}
      compression.Ne:
        title: {en: Moment of the force about the bottom steel, ru: Момент продольной силы относительно растянутой арматуры}
        symbol: Ne
        unit: kN*m
        sign: any
        value: N * e
      compression.N_sc:
        title: {en: Force in the top steel, ru: Усилие в арматуре сжатой зоны}
        symbol: N'_s
        unit: kN
        sign: any
        value: steel.N_sc with (steel.N_ext = N)
      compression.x_eq:
        title: {en: Depth of the compressed zone with the bottom steel yielding, ru: Высота сжатой зоны при текучести растянутой арматуры}
        symbol: x_{eq}
        unit: mm
        sign: any
        cases:
          - when: shape == 'ring'
            refuse: {en: "The norm describes the compressed zone of a ring by its share of the area, compression.alpha_r.", ru: "Сжатая зона кольца задаётся в нормах долей площади, compression.alpha_r."}
          - when: N < 0
            refuse: {en: "Eccentric compression needs a positive N; a negative N is tension.", ru: "Для внецентренного сжатия N должна быть положительной; отрицательная N означает растяжение."}
          - when: section.flanged and blocks.in_flange with (blocks.F = N + steel.N_s - N_sc)
            clause: "6.2.29"
            formula: "6.36"
            value: blocks.depth with (blocks.F = N + steel.N_s - N_sc)
            reading: {status: restored, why: {en: The terms are garbled; this is the equilibrium of the stress blocks., ru: Слагаемые искажены; принято равновесие эпюр напряжений.}}
          - when: section.flanged
            clause: "6.2.29"
            formula: "6.38"
            value: blocks.depth with (blocks.F = N + steel.N_s - N_sc)
            reading: {status: restored, why: {en: The terms are garbled; this is the equilibrium of the stress blocks., ru: Слагаемые искажены; принято равновесие эпюр напряжений.}}
          - formula: "6.28"
            solve: N_sc + R_fb * b * x_eq == R_fbt * b * (h - x_eq) + steel.N_s + N
            reading:
              status: corrected
              printed: N_sc + R_fb * b * x_eq == R_fbt * b * (h - x_eq) + steel.N_s
              why: {en: The printed equation leaves out the force N itself., ru: В напечатанном уравнении пропущена сама сила N.}
      compression.k_s:
        title: {en: Fall of the bottom steel's force per unit of depth past the limit, ru: Убывание усилия в нижней арматуре на единицу высоты за граничной}
        symbol: k_s
        unit: N/mm
        value: (steel.N_s + steel.N_bars + steel.N_sp_end) / (h - steel.x_R)
        reading:
          status: restored
          why:
            en: "Only fragments of (6.29) survive. This is the slope of the straight line from R_s at ξ_R to compression at ξ = 1."
            ru: "От формулы (6.29) уцелели обрывки. Это наклон прямой от R_s при ξ_R до сжатия при ξ = 1."
      compression.x_deep:
        title: {en: Depth of the compressed zone with the bottom steel below yield, ru: Высота сжатой зоны без текучести нижней арматуры}
        symbol: x_{el}
        unit: mm
        cases:
          - when: section.flanged
            value: blocks.depth with (blocks.F = N + steel.N_s + k_s * steel.x_R - N_sc, blocks.k_s = k_s)
            reading: {status: restored, why: {en: "The bar stress of (6.29) on a flanged section, as (6.55) has it.", ru: "Напряжения в арматуре по (6.29) для сечения с полками, как в (6.55)."}}
          - formula: "6.29"
            solve: N_sc + R_fb * b * x_deep == R_fbt * b * (h - x_deep) + steel.N_s - k_s * (x_deep - steel.x_R) + N
            reading: {status: restored, why: {en: "Only fragments survive. The bar stress runs straight from R_s at ξ_R to −R_s at ξ = 1, so that x has no jump.", ru: "Уцелели лишь обрывки. Напряжение в стержнях линейно идёт от R_s при ξ_R до −R_s при ξ = 1, и x не имеет скачка."}}
      compression.N_end:
        title: {en: Greatest compression in the bottom steel, ru: Наибольшее сжимающее усилие в нижней арматуре}
        symbol: N_{s,c}
        unit: kN
        sign: any
        value: if(steel.A_t > 0, R_sc * steel.A_t, 0) + steel.N_sp_end
        reading:
          status: restored
          why:
            en: "The norm caps the stress of compressed steel in 6.2.4 and 6.2.16, and gives no formula for this force."
            ru: "Напряжение сжатой арматуры ограничено пп. 6.2.4 и 6.2.16, а формулы для этого усилия нет."
      compression.N_c:
        title: {en: Resistance of the fully compressed section, ru: Несущая способность полностью сжатого сечения}
        symbol: N_c
        unit: kN
        sign: any
        cases:
          - when: shape == 'ring'
            value: ring.R_fb_r * section.A
          - when: section.flanged
            clause: "6.2.29"
            formula: "6.40"
            value: blocks.force with (blocks.x = h) + steel.N_top + steel.N_spc + N_end
            reading: {status: restored, why: {en: "The page shows tensile strengths and equates the sum to zero; under central compression every part is compressed.", ru: "В тексте стоят сопротивления растяжению и сумма приравнена нулю; при центральном сжатии сжаты все части."}}
          - value: R_fb * b * h + steel.N_top + steel.N_spc + N_end
      compression.x:
        title: {en: Depth of the compressed zone, ru: Высота сжатой зоны}
        symbol: x
        unit: mm
        cases:
          - when: N > N_c
            fail: {en: The force N exceeds what the whole section carries in compression., ru: Сила N больше несущей способности полностью сжатого сечения.}
          - when: steel.N_s == 0 or x_eq <= steel.x_R
            value: x_eq
          - when: steel.N_s - k_s * (x_deep - steel.x_R) >= -N_end
            label: {en: the bottom steel does not yield, ru: нижняя арматура не достигает текучести}
            value: x_deep
          - label: {en: the bottom bars reach R_sc, ru: нижние стержни достигают R_sc}
            clause: "6.2.4"
            value: x_eq with (steel.N_s = -N_end, N_sc = N_sc)
      compression.Ne_ult:
        title: {en: Moment of resistance about the bottom steel, ru: Предельный момент относительно растянутой арматуры}
        symbol: (Ne)_{ult}
        unit: kN*m
        cases:
          - when: shape == 'ring' and N > N_c
            fail: {en: The force N exceeds what the whole section carries in compression., ru: Сила N больше несущей способности полностью сжатого сечения.}
          - when: shape == 'ring' and M_ring <= M_plastic
            clause: "6.2.30"
            value: max(M_ring, 0)
          - when: shape == 'ring'
            clause: "6.2.30"
            value: M_plastic
            reading:
              status: corrected
              printed: max(M_ring, 0)
              why: {en: "Under a large force (6.44) exceeds what the stress blocks of 6.2.4 can carry, and leaves a moment even at the crushing load.", ru: "При большой силе (6.44) даёт больше, чем несут эпюры по 6.2.4, и оставляет момент даже при разрушающей силе."}
          - when: section.flanged and x <= t_fc
            clause: "6.2.29"
            formula: "6.35"
            value: max(blocks.moment with (blocks.x = x) + steel.M_sc with (steel.N_sc = N_sc), 0)
            reading: {status: restored, why: {en: "The terms are garbled. These are the moments of the stress blocks, taken about the bottom steel as in (6.27).", ru: "Слагаемые искажены. Приняты моменты эпюр относительно растянутой арматуры, как в (6.27)."}}
          - when: section.flanged
            clause: "6.2.29"
            formula: "6.37"
            value: max(blocks.moment with (blocks.x = x) + steel.M_sc with (steel.N_sc = N_sc), 0)
            reading: {status: restored, why: {en: "The terms are garbled. These are the moments of the stress blocks, taken about the bottom steel as in (6.27).", ru: "Слагаемые искажены. Приняты моменты эпюр относительно растянутой арматуры, как в (6.27)."}}
          - formula: "6.27"
            value: >-
              max(R_fb * b * x * (h - x / 2 - steel.a_t) + steel.M_sc with (steel.N_sc = N_sc)
              - R_fbt * b * (h - x) * ((h - x) / 2 - steel.a_t), 0)
            reading: {status: restored, why: {en: The lever arms are garbled; they are those of the stress blocks., ru: Плечи искажены; они приняты по эпюрам напряжений.}}
      compression.symmetric:
        title: {en: The two faces are alike, ru: Обе грани одинаковы}
        type: bool
        value: shape == 'ring' or (A_s == A_sc and a == a_c and A_sp == A_spc and a_p == a_pc and b_fc == b_ft and t_fc == t_ft)
      compression.Ne_far:
        title: {en: Moment of the force about the top steel, ru: Момент продольной силы относительно верхней арматуры}
        symbol: Ne'
        unit: kN*m
        sign: any
        value: N * (h - section.y_t - a_top + (e_a - e_static) * if(e_a > e_static, eta, 1))
        reading:
          status: assumed
          why:
            en: "The norm checks one face. The accidental eccentricity may point to the other, so (6.27) is applied there too."
            ru: "Норма проверяет одну грань. Случайный эксцентриситет может быть направлен к другой, поэтому (6.27) применено и к ней."
      compression.Ne_far_ult:
        title: {en: Moment of resistance with the bottom face crushing, ru: Предельный момент при разрушении со стороны нижней грани}
        symbol: (Ne')_{ult}
        unit: kN*m
        value: >-
          Ne_ult with (A_s = A_sc, a = a_c, A_sc = A_s, a_c = a, A_sp = A_spc, a_p = a_pc, A_spc = A_sp, a_pc = a_p,
          b_fc = b_ft, t_fc = t_ft, b_ft = b_fc, t_ft = t_fc, prestress.M = -prestress.M)
      compression.a_top:
        title: {en: Top face to the resultant of the top steel, ru: Расстояние от верхней грани до равнодействующей верхней арматуры}
        symbol: a'
        unit: mm
        value: steel.a_t with (A_s = A_sc, a = a_c, A_sc = A_s, a_c = a, A_sp = A_spc, a_p = a_pc, A_spc = A_sp, a_pc = a_p)
    checks:
      compression:
        title: {en: Eccentric compression, ru: Внецентренное сжатие}
        when: axial.strut
        covers: [N, M, N_long, M_long]
        cases:
          - {when: given(simplified) and simplified, clause: "6.2.27", formula: "6.33", require: N <= N_simple}
          - when: Ne <= 0 and Ne_ult == 0   # the resistance is held at zero, so the comparison would say nothing
            refuse:
              en: The bottom steel lies above the force, and (6.27) cannot judge so deep a compressed zone. Give bars above the centroid as A_sc.
              ru: Нижняя арматура лежит выше силы, и при столь большой сжатой зоне условие (6.27) неприменимо. Задайте стержни выше центра тяжести как A_sc.
          - {require: Ne <= Ne_ult}
      # About the centre, the ratio of (6.27) or (6.44) stays small until the force is close to crushing the section.
      compression.axial:
        title: {en: Crushing of the whole section, ru: Прочность полностью сжатого сечения}
        when: axial.strut and (shape == 'ring' or steel.a_t > h / 4)
        require: N <= N_c
      compression.far_face:
        title: {en: Crushing of the weaker face of an unsymmetrical section, ru: Разрушение несимметричного сечения со стороны слабой грани}
        when: axial.strut and not symmetric and Ne_far > 0
        require: Ne_far <= Ne_far_ult
        reading: {status: restored, why: {en: "The same condition with the faces exchanged, because the accidental eccentricity of 4.2.6 may point either way.", ru: "То же условие с переменой граней: случайный эксцентриситет по 4.2.6 может быть направлен в любую сторону."}}
    examples:
      - from: rect_blocks
        given: {compression.e_0: 100, compression.eta: 1.2, N: 600, a_c: 45}
        expect: {compression.Ne: 195 kN*m}
        how: "(600e3 * (120 + 205)) / 1e6"
      - {from: rect_blocks, given: {compression.e_0: 100, compression.eta: 1.2}, expect: {compression.e: 325 mm}, how: "120 + 250 - 45"}
      - {from: pipe, given: {compression.e_0: 100, compression.eta: 1.2}, expect: {compression.e: 120 mm}, how: "100 * 1.2"}
      - {from: i_blocks, given: {compression.e_0: 100, compression.eta: 1.2}, expect: {compression.e: 404.496 mm}, how: "120 + 334.4964 - 50"}
      - from: rect_blocks
        given: {N: 600}
        expect: {compression.x: 174.158 mm, compression.Ne_ult: 393.288 kN*m}
        how: "the bars yield; root of the block forces found by bisection, and their moments summed piece by piece"
      - from: rect_blocks
        given: {N: 2000}
        expect: {compression.x: 352.33 mm, compression.Ne_ult: 619.634 kN*m}
        how: "the bar stress falls linearly; root of the block forces found by bisection, and their moments summed piece by piece"
      - from: rect_blocks
        given: {N: 3380}
        expect: {compression.x: 499.366 mm, compression.Ne_ult: 648.032 kN*m}
        how: "the bars reach R_sc; root of the block forces found by bisection, and their moments summed piece by piece"
      - from: rect_blocks
        given: {N: 2400, A_s: 0, A_sc: 0}
        expect: {compression.x: 409.434 mm, compression.Ne_ult: 722.83 kN*m}
        how: "fibres alone; root of the block forces found by bisection, and their moments summed piece by piece"
      - from: rect_blocks
        given: {N: 3384.2}
        expect: {compression.N_c: 3384.2 kN, compression.x: 500 mm}
        how: "24 * 250 * 500 + 340 * 1130: the whole depth is compressed"
      - from: rect_blocks
        given: {compression.e_0: 100, compression.eta: 1.2, N: 3390}
        checks: {compression: fail}
        how: "above the 3384.2 kN of the whole section"
      - {from: rect_blocks, given: {N: -1}, ask: [compression.x], refused: "positive N"}
      - {from: pipe, given: {N: 100}, ask: [compression.x], refused: "alpha_r"}
      - from: rect_blocks
        given: {N: 0}
        expect: {compression.x: 83.5925 mm, compression.Ne_ult: 197.614 kN*m}
        how: "no force: the result of 6.2.19"
      - from: rect_blocks
        given: {A_sp: 300, a_p: 70, A_spc: 100, a_pc: 50, rebar_p: A800, prestress.sigma_2c: 520, prestress.sigma_2: 480, N: 2000, duration: long}
        expect: {compression.x: 366.52 mm, compression.Ne_ult: 604.116 kN*m, compression.N_c: 3368.6 kN}
        how: "the bottom tendons run from 695 MPa to 28 MPa of tension; root of the block forces found by bisection, and their moments summed piece by piece"
      - from: rect_blocks
        given: {compression.e_0: 100, compression.eta: 1.2, N: 600}
        checks: {compression: 0.495819}
        how: "600 * 0.325 / 393.288"
      - {from: rect_blocks, given: {N: 600, compression.e: 700}, checks: {compression: 1.06792}, how: "600 * 0.7 / 393.288"}
      - {from: rect_blocks, given: {N: 0.5, l_0: 3 m, compression.Ne: 300, compression.Ne_ult: 300}, checks: {compression: pass}}
      - {from: rect_blocks, given: {N: 0}, checks: {compression: skipped, compression.far_face: skipped, tension: skipped}}
      - from: rect_blocks
        given: {N: 100, A_s: 0, A_sc: 0, A_spc: 2000, a_pc: 20, steel.sigma_sc: -800}
        expect: {compression.Ne_ult: 0 kN*m}
        how: "the top tendons alone exhaust the section"
      - from: rect_blocks
        given: {length: 3 m, compression.eta: 1.2, A_s: 230, A_sc: 900, N: 2900, M: 14.5}
        checks: {compression.far_face: 0.975359}
        how: "2900 * (0.215 + (0.016667 - 0.005) * 1.2) / 680.878, the resistance being that of the section turned over"
      - from: rect_blocks
        given: {length: 3 m, compression.eta: 1.2, A_s: 230, A_sc: 900, N: 1000, M: 100}
        expect: {compression.Ne_far: 131.667 kN*m}
        how: "(1000e3 * (215 + 500 / 30 - 100)) / 1e6"
      - {from: rect_blocks, given: {N: 100, compression.Ne_far: 0}, checks: {compression.far_face: skipped}}
      - {from: column, checks: {compression.far_face: skipped}}
      - {from: rect_blocks, given: {N: 100, compression.Ne_far: 50, compression.Ne_far_ult: 50}, checks: {compression.far_face: pass}}
      - {from: rect_blocks, given: {N: 100, compression.Ne_far: 51, compression.Ne_far_ult: 50}, checks: {compression.far_face: fail}}
      - {from: column, given: {A_s: 700}, expect: {compression.symmetric: false}, how: "one thing differs between the faces"}
      - {from: column, given: {a: 50}, expect: {compression.symmetric: false}, how: "one thing differs between the faces"}
      - {from: column, given: {A_sp: 10, a_p: 0}, expect: {compression.symmetric: false}, how: "one thing differs between the faces"}
      - {from: column, given: {a_p: 20}, expect: {compression.symmetric: false}, how: "one thing differs between the faces"}
      - from: column
        given: {shape: i_section, b_fc: 500, t_fc: 60, b_ft: 600, t_ft: 60}
        expect: {compression.symmetric: false}
        how: "the flanges differ"
      - from: column
        given: {shape: i_section, b_fc: 500, t_fc: 60, b_ft: 500, t_ft: 70}
        expect: {compression.symmetric: false}
        how: "the flanges differ"
      - {from: pipe, given: {R_fb: 20, N: 2000}, checks: {compression.axial: 0.368414}, how: "2000 / (20 * 271.434)"}
      - {from: rect_blocks, given: {N: 3306, A_sc: 0, a: 126}, checks: {compression.axial: pass}, how: "24 * 250 * 500 + 340 * 900"}
      - {from: rect_blocks, given: {N: 3310, M: -1, A_sc: 0, a: 250}, checks: {compression.axial: 1.00121}, how: "the same, turned over"}
      - {from: rect_blocks, given: {N: 3306, A_sc: 0, a: 125}, checks: {compression.axial: skipped}}
      - {from: pipe, given: {N: 0}, checks: {compression.axial: skipped}}
      - {given: {shape: rect, b: 250, h: 500, R_fb: 24}, expect: {compression.N_end: 0 kN, compression.N_c: 3000 kN}, how: "24 * 250 * 500"}
      - from: i_blocks
        given: {N: 900, A_s: 0, A_sc: 0, A_spc: 3000, a_pc: 10, steel.sigma_sc: -700, compression.x: 50}
        expect: {compression.Ne_ult: 0 kN*m}
        how: "the top tendons alone exhaust the section"
      - {from: rect_blocks, given: {A_sc: 0, a: 400, N: 3000, compression.e_0: 150, compression.eta: 1}, checks: {compression: refused}, how: "the force is on the bars, and the blocks turn the other way about them"}
      - {from: rect_blocks, given: {N: 100, compression.Ne: -5, compression.Ne_ult: 20}, checks: {compression: pass}}
      - {from: rect_blocks, given: {N: 100, compression.Ne: 5, compression.Ne_ult: 0}, checks: {compression: fail}}
  - clause: "6.2.26"
    title: {en: Growth of the eccentricity with deflection, ru: Увеличение эксцентриситета от прогиба}
    quantities:
      compression.M_1:
        title: {en: Moment of all loads about the bottom steel, ru: Момент всех нагрузок относительно растянутой арматуры}
        symbol: M_1
        unit: kN*m
        sign: any
        cases:
          - {when: given(N_ser), value: "abs(if(given(M_ser), M_ser, e_static * N_ser)) + N_ser * z_s"}
          - {value: "if(given(M), M, 0) + N * z_s"}
      compression.z_s:
        title: {en: Centroid to the bottom steel, ru: Расстояние от центра тяжести до растянутой арматуры}
        symbol: z_s
        unit: mm
        sign: any
        cases:
          - {when: shape == 'ring', value: section.r_m}
          - {value: section.y_t - steel.a_t}
      compression.phi_l:
        title: {en: Factor for long-term load, ru: Коэффициент длительности нагрузки}
        symbol: φ_l
        plausible: [1, 2]
        cases:
          - when: given(N_long) and given(M_long) and M_1 > 0
            value: clamp(1 + (abs(M_long) + N_long * z_s) / M_1, 1, 2)
          - when: given(N_long) and M_1 > 0
            label: {en: the whole moment is taken as long-term, ru: весь момент принят длительным}
            value: clamp(2 - (if(given(N_ser), N_ser, N) - N_long) * z_s / M_1, 1, 2)
          - label: {en: "N_long is not given, so all load is taken as long-term", ru: "N_long не задана, поэтому вся нагрузка принята длительной"}
            value: 2
        valid:
          - {require: 1 <= phi_l <= 2, say: {en: The factor for long-term load lies between 1 and 2., ru: Коэффициент длительности лежит между 1 и 2.}}
        warn:
          - when: given(N_long) and not given(N_ser) and phi_l < 2 and not given(phi_l)
            say:
              en: With no N_ser, the long-term loads are held against the design ones, which understates φ_l unless they are design values too. Give N_ser.
              ru: Без N_ser длительные усилия сопоставлены с расчётными, что занижает φ_l, если сами они не расчётные. Задайте N_ser.
        reading:
          status: restored
          why:
            en: "The formula is damaged. Its legend gives 1 + M_l1/M_1, which cannot pass 2 while the long-term load is a part of the whole."
            ru: "Формула повреждена. По пояснениям это 1 + M_l1/M_1, что не больше 2, пока длительная нагрузка — часть полной."
      compression.delta_e:
        title: {en: Relative eccentricity, ru: Относительный эксцентриситет}
        symbol: δ_e
        value: max(e_0 / h, 0.15)
      compression.k_b:
        title: {en: Stiffness factor of the fibre concrete, ru: Коэффициент жёсткости сталефибробетона}
        symbol: k_b
        value: 0.15 / (phi_l * (0.3 + delta_e))
      compression.EI_s:
        title: {en: Stiffness of all the steel about the centroid, ru: Жёсткость всей арматуры относительно центра тяжести}
        symbol: E_sI_s
        unit: kN*m^2
        cases:
          - {when: not section.combined, value: 0}
          - {when: shape == 'ring', value: E_s * ring.A_s_tot * section.r_m^2 / 2}
          - value: >-
              E_s * (A_s * (section.y_t - a)^2 + A_sc * (h - a_c - section.y_t)^2)
              + if(section.prestressed, E_sp, 0) * (A_sp * (section.y_t - a_p)^2 + A_spc * (h - a_pc - section.y_t)^2)
      compression.D:
        title: {en: Stiffness of the member, ru: Жёсткость элемента}
        symbol: D
        unit: kN*m^2
        formula: "6.32"
        value: k_b * E_fb * section.I + 0.7 * EI_s
        reading: {status: restored, why: {en: The formula is lost; the legend names every factor., ru: Формула утрачена; все множители названы в пояснениях.}}
      compression.N_cr:
        title: {en: Conventional critical force, ru: Условная критическая сила}
        symbol: N_{cr}
        unit: kN
        formula: "6.31"
        value: pi^2 * D / l_0^2
      compression.eta:
        title: {en: Factor for deflection, ru: Коэффициент влияния прогиба}
        symbol: η
        plausible: [1, 10]
        cases:
          - {when: slenderness <= 14, clause: "6.2.2", label: {en: stocky, ru: малая гибкость}, value: 1}
          - {when: N < N_cr, formula: "6.30", value: 1 / (1 - N / N_cr)}
          - fail: {en: "The force N reaches the critical force, so the member buckles.", ru: "Сила N достигает критической, и элемент теряет устойчивость."}
    examples:
      - given: {shape: rect, h: 400, A_s: 600, a: 50, R_s: 355, N: 1000, M: 100, N_long: 600, M_long: 40}
        expect: {compression.phi_l: 1.52}
        how: "1 + (40 + 600 * 0.15) / (100 + 1000 * 0.15)"
      - given: {shape: rect, h: 400, A_s: 600, a: 50, R_s: 355, N: 1000, N_ser: 800, M_ser: -80, N_long: 600, M_long: -40}
        expect: {compression.phi_l: 1.65}
        how: "1 + (40 + 90) / (80 + 120)"
      - given: {shape: rect, h: 400, A_s: 600, a: 50, R_s: 355, N: 1000, M: 100, N_long: 600}
        expect: {compression.phi_l: 1.76}
        how: "1 + (100 + 90) / (100 + 150)"
      - given: {shape: rect, h: 400, A_s: 600, a: 50, R_s: 355, N: 1000, N_ser: 800, N_long: 600}
        expect: {compression.phi_l: 1.75}
        how: "1 + 90 / 120"
      - {given: {shape: rect, h: 400, A_s: 600, a: 50, R_s: 355, N: 1000, N_long: 600}, expect: {compression.phi_l: 1.6}, how: "1 + 90 / 150"}
      - given: {shape: rect, h: 400, A_s: 600, a: 50, R_s: 355, N: 1000, M: 10, N_long: 1000, M_long: 40}
        expect: {compression.phi_l: 2}
        how: "min(1 + 190 / 160, 2)"
      - {given: {shape: rect, h: 400, A_s: 600, a: 50, R_s: 355, N: 1000, N_long: 1100}, expect: {compression.phi_l: 2}, how: "min(1 + 165 / 150, 2)"}
      - {given: {shape: rect, h: 400, A_s: 600, a: 50, R_s: 355, N: 1000, N_long: -100}, expect: {compression.phi_l: 1}, how: "max(1 - 15 / 150, 1)"}
      - given: {shape: rect, h: 400, A_s: 600, a: 50, R_s: 355, N: 1000, N_long: -100, M_long: 5}
        expect: {compression.phi_l: 1}
        how: "max(1 - 10 / 150, 1)"
      - given: {shape: rect, h: 400, A_s: 600, a: 50, R_s: 355, N: 1000, N_ser: 0, N_long: 0, M_long: 0}
        expect: {compression.phi_l: 2}
        how: "no usable long-term force, so the greatest value"
      - given: {shape: rect, h: 400, A_s: 600, a: 50, R_s: 355, N: 1000, M: 100, M_long: 40}
        expect: {compression.phi_l: 2}
        how: "no usable long-term force, so the greatest value"
      - {given: {compression.phi_l: 99.5 %, compression.delta_e: 0.2}, ask: [compression.k_b], refused: "between 1 and 2"}
      - {given: {compression.phi_l: 201 %, compression.delta_e: 0.2}, ask: [compression.k_b], refused: "between 1 and 2"}
      - {from: pipe, expect: {compression.z_s: 540 mm}, how: "the mean radius"}
      - from: rect_blocks
        given: {N: 1500, l_0: 6 m, E_fb: 35000, compression.phi_l: 1.6, compression.e_0: 100}
        expect: {compression.D: 23873.4 kN*m^2, compression.N_cr: 6545.04 kN, compression.eta: 1.29732}
        how: "D = 0.15 / (1.6 * (0.3 + 0.2)) * 35000 * 250 * 500^3 / 12 + 0.7 * 200000 * (900 * 205^2 + 230 * 215^2)"
      - from: rect_blocks
        given: {N: 1500, l_0: 6 m, E_fb: 35000, compression.phi_l: 1.6, compression.e_0: 50}
        expect: {compression.D: 25772.3 kN*m^2, compression.N_cr: 7065.63 kN, compression.eta: 1.26951}
        how: "D = 0.15 / (1.6 * (0.3 + 0.15)) * 35000 * 250 * 500^3 / 12 + 0.7 * 200000 * (900 * 205^2 + 230 * 215^2)"
      - from: rect_blocks
        given: {A_sp: 300, a_p: 70, A_spc: 100, a_pc: 50, rebar_p: A800, prestress.sigma_2c: 520}
        expect: {compression.EI_s: 12434.9 kN*m^2}
        how: "as above plus 200000 * (300 * 180^2 + 100 * 200^2)"
      - {from: slab, expect: {compression.EI_s: 0 kN*m^2}, how: "no steel"}
      - {from: pipe, given: {A_s: 3000, rebar: A400}, expect: {compression.EI_s: 87480 kN*m^2}, how: "200000 * 3000 * 540^2 / 2"}
      - {given: {N: 500, compression.N_cr: 2000, compression.slenderness: 14}, expect: {compression.eta: 1}, how: "stocky"}
      - {given: {N: 500, compression.N_cr: 2000, compression.slenderness: 14.1}, expect: {compression.eta: 1.33333}, how: "1 / (1 - 500 / 2000)"}
      - {from: column, given: {compression.N_cr: 1200}, checks: {compression: fail}, how: "N equals the critical force"}
      - {given: {shape: rect, h: 400, A_s: 600, a: 50, R_s: 355, N: 1000, M: 100, N_ser: 800, N_long: 600}, expect: {compression.phi_l: 1.85}, warns: [], how: "1 + (80 + 90) / (80 + 120), the service moment being in proportion"}
      - {given: {shape: rect, h: 400, A_s: 600, a: 50, R_s: 355, N: 1000, N_long: 990}, expect: {compression.phi_l: 1.99, compression.M_1: 150 kN*m}, warns: [compression.phi_l], how: "1 + 990 / 1000"}
      - {given: {shape: rect, h: 400, A_s: 600, a: 50, R_s: 355, N: 1000, N_long: 1000}, expect: {compression.phi_l: 2}, warns: [], how: "the greatest value"}
      - {given: {shape: rect, h: 400, A_s: 600, a: 50, R_s: 355, N: 1000, N_long: 600, compression.phi_l: 1.5}, expect: {compression.phi_l: 1.5}, warns: [], how: "as given"}
  - clause: "6.2.27"
    title: {en: Nearly central compression, ru: Сжатие с малым эксцентриситетом}
    encoded_in: [compression]
    tables:
      table_6_3:
        number: "6.3"
        title: {en: Buckling factor under long-term load, ru: Коэффициент продольного изгиба при длительной нагрузке}
        unit: "1"
        rows: {label: l_0/h, lookup: linear}
        grid:
          6: 0.92
          10: 0.9
          15: 0.83
          20: 0.7
    quantities:
      compression.simplified:
        title: {en: Check by (6.33) in place of (6.27), ru: Проверять по (6.33) вместо (6.27)}
        type: bool
        default: "false"
      compression.phi:
        title: {en: Buckling factor, ru: Коэффициент продольного изгиба}
        symbol: φ
        cases:
          - when: l_0 / h > 20
            refuse: {en: Formula (6.34) holds only up to l_0/h = 20. Use the general check., ru: Формула (6.34) действует только до l_0/h = 20. Примените общую проверку.}
          - when: l_0 / h < 6
            value: table_6_3(6)
            reading: {status: assumed, why: {en: The table starts at 6; a stockier member takes its first value., ru: Таблица начинается с 6; для менее гибкого элемента принято её первое значение.}}
          - {when: duration == 'long', value: table_6_3(l_0 / h)}
          - {value: 0.9 - (0.9 - 0.85) * (l_0 / h - 10) / (20 - 10)}
      compression.N_simple:
        title: {en: Resistance to a nearly central force, ru: Предельная сила при малом эксцентриситете}
        symbol: N_{ult}
        unit: kN
        cases:
          - when: shape == 'ring' or section.flanged or section.prestressed or A_s == 0 or A_sc == 0
            refuse: {en: Formula (6.34) is for rectangles with ordinary bars at both faces. Use the general check., ru: Формула (6.34) дана для прямоугольных сечений с ненапрягаемой арматурой у обеих граней. Примените общую проверку.}
          - when: given(N) and e_0 > h / 30
            refuse: {en: Formula (6.34) holds only for e_0 up to h/30. Use the general check., ru: Формула (6.34) действует только при e_0 не более h/30. Примените общую проверку.}
          - formula: "6.34"
            value: phi * (R_fb * section.A + R_sc * (A_s + A_sc))
            reading: {status: restored, why: {en: The subscripts are garbled; the legend gives them., ru: Индексы искажены; они следуют из пояснений.}}
      compression.N_ult:
        title: {en: Resistance to a force of small eccentricity, ru: Предельная продольная сила при малом эксцентриситете}
        symbol: N_{ult}
        unit: kN
        cases:
          - {when: section.flanged, clause: "6.2.29", value: N_flanged}
          - {value: N_simple}
    examples:
      - {given: {h: 400, l_0: 5 m}, expect: {compression.phi: 0.865}, how: "(0.9 + 0.83) / 2"}
      - {given: {h: 400, l_0: 8 m}, expect: {compression.phi: 0.7}, how: "read from the clause"}
      - {given: {h: 400, l_0: 2.39 m, duration: short}, expect: {compression.phi: 0.92}, how: "read from the clause"}
      - {given: {h: 400, l_0: 2.42 m, duration: short}, expect: {compression.phi: 0.91975}, how: "0.9 + 0.005 * 3.95"}
      - {given: {h: 400, l_0: 7 m, duration: short}, expect: {compression.phi: 0.8625}, how: "0.9 - 0.005 * 7.5"}
      - {given: {h: 400, l_0: 8.04 m}, ask: [compression.phi], refused: "l_0/h = 20"}
      - {from: rect_blocks, given: {l_0: 5 m}, expect: {compression.N_ult: 3045.78 kN}, how: "(0.9 * (24 * 250 * 500 + 340 * 1130)) / 1e3"}
      - from: rect_blocks
        given: {l_0: 5 m, length: 5 m, determinate: false, compression.simplified: true, N: 2500}
        checks: {compression: 0.820808}
        how: "2500 / 3045.78"
      - from: rect_blocks
        given: {l_0: 5 m, length: 5 m, determinate: false, compression.simplified: true, N: 3100}
        checks: {compression: 1.0178}
        how: "3100 / 3045.78"
      - {from: rect_blocks, given: {l_0: 5 m, length: 5 m, determinate: false, compression.simplified: true, N: 3045.78}, checks: {compression: pass}}
      - from: rect_blocks
        given: {l_0: 5 m, length: 5 m, determinate: false, compression.simplified: true, N: 1000, M: 16.75}
        ask: [compression.N_ult]
        refused: "h/30"
      - {from: rect_blocks, given: {A_s: 0}, ask: [compression.N_simple], refused: "both faces"}
      - {from: rect_blocks, given: {A_sc: 0}, ask: [compression.N_simple], refused: "both faces"}
      - {from: rect_blocks, given: {A_sp: 100}, ask: [compression.N_simple], refused: "both faces"}
      - {from: i_blocks, ask: [compression.N_simple], refused: "both faces"}
      - {from: pipe, given: {A_s: 100, A_sc: 100}, ask: [compression.N_simple], refused: "both faces"}
      - {given: {h: 400, l_0: 8.04 m, duration: short}, ask: [compression.phi], refused: "general check"}
      - {given: {h: 400, l_0: 1 m, duration: short}, expect: {compression.phi: 0.92}, how: "the first value of the table"}
      - {from: rect_blocks, given: {compression.simplified: false, N: 600, compression.e: 700}, checks: {compression: 1.06792}, how: "the general check: 600 * 0.7 / 393.288"}
  - clause: "6.2.28"
    title: {en: Effective length, ru: Расчётная длина}
    tables:
      length_factors:
        title: {en: Effective length over length, ru: Отношение расчётной длины к длине}
        unit: "1"
        rows: {label: ends, lookup: exact}
        grid:
          pinned:              1.0
          cantilever:          2.0
          pinned_fixed:        0.7
          pinned_elastic:      0.9
          sway_pinned_fixed:   1.5
          sway_pinned_elastic: 2.0
          fixed:               0.5
          elastic:             0.8
          sway_fixed:          0.8
          sway_elastic:        1.2
    quantities:
      ends:
        title: {en: How the ends of the member are held, ru: Закрепление концов элемента}
        choices:
          pinned: {title: {en: both pinned, ru: оба шарнирные}}
          cantilever: {title: {en: one fixed and one free, ru: консоль}}
          pinned_fixed: {title: {en: a held pin and a rigid end, ru: несмещаемый шарнир и жёсткая заделка}}
          pinned_elastic: {title: {en: a held pin and an end that turns a little, ru: несмещаемый шарнир и податливая заделка}}
          sway_pinned_fixed: {title: {en: a pin that sways a little and a rigid end, ru: податливый шарнир и жёсткая заделка}}
          sway_pinned_elastic: {title: {en: a pin that sways a little and an end that turns a little, ru: податливый шарнир и податливая заделка}}
          fixed: {title: {en: both rigid and held, ru: две несмещаемые жёсткие заделки}}
          elastic: {title: {en: both held and turning a little, ru: две несмещаемые податливые заделки}}
          sway_fixed: {title: {en: both rigid and swaying a little, ru: две ограниченно смещаемые жёсткие заделки}}
          sway_elastic: {title: {en: both swaying and turning a little, ru: две ограниченно смещаемые податливые заделки}}
      l_0:
        title: {en: Effective length; or give ends, ru: Расчётная длина; либо задайте ends}
        symbol: l_0
        unit: mm
        sign: positive
        plausible: [100, 200000]
        input: true
        cases:
          - {when: given(ends), value: length_factors(ends) * length}
    examples:
      - {given: {ends: pinned_fixed, length: 4 m}, expect: {l_0: 2800 mm}, how: "0.7 * 4000"}
      - {given: {ends: sway_elastic, length: 4 m}, expect: {l_0: 4800 mm}, how: "1.2 * 4000"}
  - clause: "6.2.29"
    title: {en: Tees and I-sections in compression, ru: Сжатые тавровые и двутавровые сечения}
    summary:
      en: Up to ξ_R the stress blocks decide. Past it the force is held to a curve between the crushing load and the limit state; the stress blocks are checked there too.
      ru: До ξ_R расчёт ведут по эпюрам. За ним силу ограничивает кривая между центральным сжатием и граничным состоянием; эпюры здесь также проверяются.
    encoded_in: [compression.x_eq, compression.Ne_ult, compression.N_c]
    quantities:
      compression.N_in:
        title: {en: Force at the limit depth, ru: Продольная сила при граничной высоте сжатой зоны}
        symbol: N_{in}
        unit: kN
        sign: any
        cases:
          - when: steel.x_R <= t_fc
            formula: "6.41"
            value: blocks.force with (blocks.x = steel.x_R) + steel.N_top + steel.N_spc - steel.N_s
            reading: {status: restored, why: {en: The terms are garbled; this is the equilibrium of the stress blocks., ru: Слагаемые искажены; принято равновесие эпюр напряжений.}}
          - formula: "6.42"
            value: blocks.force with (blocks.x = steel.x_R) + steel.N_top + steel.N_spc - steel.N_s
            reading: {status: restored, why: {en: The terms are garbled; this is the equilibrium of the stress blocks., ru: Слагаемые искажены; принято равновесие эпюр напряжений.}}
      compression.e_in:
        title: {en: Eccentricity of that force from the centroid of the reduced section, ru: Эксцентриситет этой силы относительно центра тяжести приведённого сечения}
        symbol: e_{in}
        unit: mm
        sign: any
        formula: "6.43"
        value: (blocks.moment with (blocks.x = steel.x_R) + steel.M_sc with (steel.N_sc = steel.N_top + steel.N_spc)) / N_in - (reduced.y_t - steel.a_t)
        reading: {status: restored, why: {en: The terms are garbled; this is the equilibrium of the stress blocks., ru: Слагаемые искажены; принято равновесие эпюр напряжений.}}
      compression.N_flanged:
        title: {en: Resistance of a flanged section past the limit depth, ru: Предельная сила сечения с полками за граничной высотой}
        symbol: N_{ult}
        unit: kN
        cases:
          - when: N_in > 0 and e_0 * eta <= e_in
            formula: "6.39"
            value: N_c - (N_c - N_in) * (2 * e_0 * eta / e_in - (e_0 * eta / e_in)^2)
            reading: {status: restored, why: {en: The bracket is broken; it is the parabola from N_c to N_in., ru: Скобка разрушена; это парабола от N_c до N_in.}}
          - refuse: {en: "Formula (6.39) holds only for eccentricities up to that of the limit state. Compare compression.Ne with compression.Ne_ult.", ru: "Формула (6.39) действует лишь до эксцентриситета граничного состояния. Сравните compression.Ne с compression.Ne_ult."}
    checks:
      compression.small_eccentricity:
        title: {en: Flanged section past the limit depth, ru: Сечение с полками за граничной высотой сжатой зоны}
        when: axial.strut and section.flanged and steel.N_s > 0 and N > N_in > 0 and e_0 * eta <= e_in
        require: N <= N_flanged
    examples:
      - from: i_blocks
        given: {N: 100}
        expect: {compression.x: 58.8913 mm, compression.Ne_ult: 396.978 kN*m}
        how: "root of the block forces found by bisection, and their moments summed piece by piece"
      - from: i_blocks
        given: {N: 900}
        expect: {compression.x: 271.094 mm, compression.Ne_ult: 717.571 kN*m}
        how: "root of the block forces found by bisection, and their moments summed piece by piece"
      - from: i_blocks
        given: {N: 2400}
        expect: {compression.x: 512.717 mm, compression.Ne_ult: 839.467 kN*m}
        how: "root of the block forces found by bisection, and their moments summed piece by piece"
      - from: i_blocks
        given: {N: 2900}
        expect: {compression.x: 557.574 mm, compression.Ne_ult: 844.266 kN*m}
        how: "root of the block forces found by bisection, and their moments summed piece by piece"
      - from: i_blocks
        given: {N: 100, A_s: 0, A_sc: 0, A_spc: 3000, a_pc: 10, steel.sigma_sc: -700}
        expect: {compression.Ne_ult: 0 kN*m}
        how: "the top tendons alone exhaust the section"
      - from: i_blocks
        given: {xi_R: 0.55, steel.N_spc: 20, reduced.y_t: 320, compression.e_0: 50, compression.eta: 1.2, N: 2600}
        expect: {compression.N_c: 3370.4 kN, compression.N_in: 1107.32 kN, compression.e_in: 429.526 mm, compression.N_ult: 2782.31 kN}
        checks: {compression.small_eccentricity: 0.934477}
        how: "every force at x = 0.55 h and its moment about the centroid; then (6.39) at 60 mm"
      - from: i_blocks
        given: {xi_R: 0.11, steel.N_spc: 20, reduced.y_t: 320, compression.e_0: 50, compression.eta: 1.2, N: 2600}
        expect: {compression.N_c: 3370.4 kN, compression.N_in: 222.72 kN, compression.e_in: 1783.52 mm, compression.N_ult: 3162.18 kN}
        checks: {compression.small_eccentricity: 0.822218}
        how: "every force at x = 0.11 h and its moment about the centroid; then (6.39) at 60 mm"
      - from: i_blocks
        given: {compression.N_in: 1000, compression.e_in: 120, compression.eta: 1.2, compression.e_0: 100, N: 1100}
        checks: {compression.small_eccentricity: 1.1}
        how: "at e_in the curve ends on N_in"
      - from: i_blocks
        given: {compression.N_in: 1000, compression.e_in: 120, compression.eta: 1.2, compression.e_0: 100.5, N: 1100}
        checks: {compression.small_eccentricity: skipped}
      - from: i_blocks
        given: {compression.N_in: 1000, compression.e_in: 120, compression.eta: 1.2, compression.e_0: 50, N: 1000}
        checks: {compression.small_eccentricity: skipped}
      - from: i_blocks
        given: {compression.N_in: 1000, compression.e_in: 120, compression.eta: 1.2, compression.e_0: 50, N: 1500, compression.N_flanged: 1500}
        checks: {compression.small_eccentricity: pass}
      - from: i_blocks
        given: {compression.N_in: 1000, compression.e_in: 120, compression.eta: 1.2, compression.e_0: 50, N: 1500, A_s: 0}
        checks: {compression.small_eccentricity: skipped}
      - from: rect_blocks
        given: {compression.N_in: 1000, compression.e_in: 120, compression.eta: 1.2, compression.e_0: 50, N: 1500}
        checks: {compression.small_eccentricity: skipped}
      - {from: i_blocks, given: {compression.N_in: 0, N: 1500}, checks: {compression.small_eccentricity: skipped}}
      - from: i_blocks
        given: {compression.N_in: 1000, compression.e_in: 120, compression.eta: 1.2, compression.e_0: 100.5}
        ask: [compression.N_ult]
        refused: "(6.39)"
      - {from: i_blocks, given: {compression.N_in: 0}, ask: [compression.N_ult], refused: "(6.39)"}
      - {from: i_blocks, given: {N: -100}, checks: {compression.small_eccentricity: skipped}}
      - {from: i_blocks, checks: {compression.small_eccentricity: skipped}}
  - clause: "6.2.30"
    title: {en: Rings in compression, ru: Сжатые кольцевые сечения}
    summary:
      en: Under a small force (6.44) gives less than (6.25) does in pure bending, because it keeps its own tension term. That is the norm, and it is on the safe side.
      ru: При малой силе (6.44) даёт меньше, чем (6.25) при чистом изгибе, так как сохраняет своё слагаемое растяжения. Так в нормах, и это идёт в запас.
    encoded_in: [compression.Ne_ult]
    quantities:
      compression.alpha_first:
        title: {en: First estimate of the compressed share of the ring, ru: Первое значение относительной площади сжатой зоны}
        symbol: α_{r,1}
        formula: "6.45"
        value: (N + ring.R_fbt_r * section.A) / ((ring.R_fb_r + 3.35 * ring.R_fbt_r) * section.A)
      compression.alpha_r:
        title: {en: Compressed share of the ring, ru: Относительная площадь сжатой зоны кольца}
        symbol: α_r
        cases:
          - when: alpha_first < 0.15
            formula: "6.46"
            value: (N + 0.73 * ring.R_fbt_r * section.A) / ((ring.R_fb_r + 2 * ring.R_fbt_r) * section.A)
          - value: alpha_first
      compression.M_ring:
        title: {en: Moment of resistance of the ring by the norm's formula, ru: Предельный момент кольца по формуле норм}
        symbol: M_r
        unit: kN*m
        sign: any
        formula: "6.44"
        value: section.A * section.r_m * (ring.R_fb_r * sin(pi * alpha_r) / pi + ring.R_fbt_r * (1 - 1.35 * alpha_r) * 1.6 * alpha_r)
        reading: {status: restored, why: {en: The divisor π is lost; (6.23) has it., ru: Делитель π утрачен; он есть в (6.23).}}
      compression.M_plastic:
        title: {en: Moment of resistance of the ring by the stress blocks, ru: Предельный момент кольца по эпюрам напряжений}
        symbol: M_{pl}
        unit: kN*m
        value: >-
          section.A * section.r_m * (ring.R_fb_r + ring.R_fbt_r) / pi
          * sin(pi * (N_c - N) / ((ring.R_fb_r + ring.R_fbt_r) * section.A))
    examples:
      - from: pipe
        given: {R_fb: 20, R_fbt: 2.5, N: 200}
        expect: {compression.alpha_r: 0.102473, compression.M_ring: 347.005 kN*m, compression.M_plastic: 458.448 kN*m, compression.Ne_ult: 347.005 kN*m}
        how: "(6.46) in (6.44)"
      - from: pipe
        given: {R_fb: 20, R_fbt: 2.5, N: 1500}
        expect: {compression.alpha_r: 0.282862, compression.M_ring: 826.813 kN*m, compression.M_plastic: 945.196 kN*m, compression.Ne_ult: 826.813 kN*m}
        how: "(6.45) in (6.44)"
      - from: pipe
        given: {R_fb: 20, R_fbt: 2.5, N: 4500}
        expect: {compression.alpha_r: 0.672375, compression.M_ring: 835.992 kN*m, compression.M_plastic: 482.626 kN*m, compression.Ne_ult: 482.626 kN*m}
        how: "the stress blocks give less than (6.44)"
      - from: pipe
        given: {R_fb: 20, R_fbt: 2.5, N: 200, compression.alpha_first: 0.15}
        expect: {compression.alpha_r: 0.15}
        how: "on and just under the threshold"
      - from: pipe
        given: {R_fb: 20, R_fbt: 2.5, N: 200, compression.alpha_first: 0.149}
        expect: {compression.alpha_r: 0.102473}
        how: "on and just under the threshold"
      - {from: pipe, given: {N: 200, compression.M_ring: -5}, expect: {compression.Ne_ult: 0 kN*m}, how: "a resistance is never negative"}
      - {from: pipe, given: {compression.e_0: 100, compression.eta: 1.2, R_fb: 20, N: 5440}, checks: {compression: fail}, how: "above 20 * 271434"}
      - {from: pipe, given: {R_fb: 20, R_fbt: 2.5, N: 5000, compression.N_c: 5000}, expect: {compression.Ne_ult: 0 kN*m}, how: "at the crushing load no moment is left"}
