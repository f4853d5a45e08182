# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Eccentric compression, ru: Внецентренное сжатие}

clauses:
  - clause: "3.15"
    title: {en: Rectangle, ru: Прямоугольное сечение}
    quantities:
      compression.N_c:
        title: {en: Resistance to central compression, ru: Несущая способность при центральном сжатии}
        symbol: N_c
        unit: kN
        cases:
          - {when: shape == 'ring', value: R_cr1 * A_b}
          - when: mu_sp > 0
            label:
              en: all the spread tendons lie in the compressed zone
              ru: вся распределённая напрягаемая арматура лежит в сжатой зоне
            formula: "27"
            value: (R_c1 + mu_sp * min(sigma_sc, 0)) * b * h
            reading:
              status: assumed
              why:
                en: Formula (27) does not say how tendons count. They take the stress of 3.6 where it pulls, and none
                  where it pushes.
                ru: В формуле (27) не сказано об учёте напрягаемой арматуры. Напряжение по п. 3.6 учтено, только если
                  оно растягивающее.
          - {when: not flanged, formula: "27", value: R_c1 * b * h}
          - {clause: "3.16", formula: "32", value: R_cf1 * A_fe + R_c1 * A_w + R_f1 * A_ft}
      compression.y_c:
        title:
          en: Bottom face to the centroid of the reduced section
          ru: Расстояние от нижней грани до центра тяжести приведённого сечения
        symbol: y_c
        unit: mm
        cases:
          - {when: not flanged, value: h / 2}
          - {value: (R_cf1 * A_fe * (h - t_fc / 2) + R_c1 * A_w * (t_ft + h_w / 2) + R_f1 * A_ft * t_ft / 2) / N_c}
      compression.e_c:
        title:
          en: Eccentricity about that centroid, deflection included
          ru: Эксцентриситет относительно этого центра с учётом прогиба
        symbol: e_c
        unit: mm
        cases:
          - when: b_fe < b_fc
            label: {en: the overhangs left out lower the centroid, ru: неучитываемые свесы смещают центр тяжести вниз}
            value: eta * e_0 + (y_c with (b_fe = b_fc)) - y_c
            reading:
              status: assumed
              why:
                en: M is taken about the centroid of the whole section, and moved to that of the part that counts.
                ru: Момент M отнесён к центру тяжести всего сечения и перенесён к центру его учитываемой части.
          - {value: eta * e_0}
      compression.z_N:
        title: {en: Depth of the force below the top, ru: "Расстояние от верхней грани до силы, положительное вниз"}
        symbol: z_N
        unit: mm
        sign: any
        value: h - y_c - e_c
      compression.F_sc:
        title: {en: Compression in the top bars, ru: Усилие в верхних стержнях}
        symbol: R_{sc}A'_s
        unit: kN
        cases:
          - when: bars.F_sc == 0 or a_c <= z_N or (block.M with (block.x = a_c, block.z = z_N)) >= 0
            value: bars.F_sc
          - label: {en: the compressed zone would not reach the bars, ru: сжатая зона не доходит до стержней}
            value:
              max(bars.F_sc + (block.M with (block.x = a_c, block.z = z_N)) / (a_c - z_N), min(bars.F_sc, bars.F_s))
            reading:
              status: assumed
              why:
                en: The norm is silent on top bars outside the compressed zone. They take more than the bottom bars
                  balance only while its edge stays at their level.
                ru: Нормы не говорят о верхних стержнях вне сжатой зоны. Усилие в них превышает уравновешенное нижними
                  стержнями, лишь пока её граница остаётся на их уровне.
      compression.small_eccentricity:
        title: {en: The compressed zone would pass ξ_R·h (case б), ru: Высота сжатой зоны больше ξ_R·h (случай б)}
        type: bool
        value: z_N >= x_R or (block.M with (block.x = x_R, block.z = z_N)) > 0
      compression.x:
        title: {en: Depth of the compressed zone, ru: Высота сжатой зоны}
        symbol: x
        unit: mm
        cases:
          - when: shape == 'ring'
            refuse:
              en: A ring is described by its compressed share, compression.alpha_r.
              ru: Кольцо описывается долей сжатой зоны compression.alpha_r.
          - when: small_eccentricity
            refuse:
              en: The compressed zone passes ξ_R·h, and (26) gives the resistance without its depth.
              ru: Высота сжатой зоны больше ξ_R·h, и формула (26) даёт несущую способность без неё.
          - when: plain
            formula: "25"
            solve: R_c1 * b * x * (x / 2 - z_N) - R_m * mu_m1 * b * (h - x) * ((h + x) / 2 - z_N) == 0
            between: ["max(z_N, 0)", h]
          - formula: "25"
            solve: (block.M with (block.x = x, block.z = z_N, block.F_c = F_sc)) == 0
            between: ["max(z_N, 0)", 1.001 * x_R]
      compression.N_in:
        title: {en: Force at which x = ξ_R·h, ru: Продольная сила при x = ξ_R·h}
        symbol: N_{in}
        unit: kN
        sign: any
        cases:
          - {when: plain, formula: "28", value: R_c1 * b * x_R - R_m * mu_m1 * (h - x_R) * b}
          - when: x_R < t_fc
            clause: "3.16"
            formula: "33"
            value: block.N with (block.x = x_R)
            reading:
              status: restored
              printed: R_cf1 * A_bf - R_m * mu_mf1 * (A_bw + A_bf)
              why:
                en: The areas on the page are garbled; this is the sum of the stress blocks.
                ru: Площади в формуле искажены; принята сумма усилий по эпюрам.
          - clause: "3.16"
            formula: "34"
            value: block.N with (block.x = x_R)
            reading:
              status: restored
              printed: R_cf1 * A_bf + R_c1 * A_bw - R_m * mu_m1 * A_bw - R_m * mu_mf1 * A_ft
              why:
                en: The page gives the compressed and the stretched web the same area; this is the sum of the stress
                  blocks.
                ru: В формуле у сжатой и растянутой частей стенки одна площадь; принята сумма усилий по эпюрам.
      compression.M_in:
        title: {en: Moment about the centroid at which x = ξ_R·h, ru: Момент относительно центра тяжести при x = ξ_R·h}
        symbol: M_{in}
        unit: kN*m
        cases:
          - when: plain
            formula: "29"
            value: R_c1 * b * x_R * (h - x_R) / 2 + R_m * b * x_R / 2 * mu_m1 * (h - x_R)
            reading:
              status: corrected
              printed: R_c1 * b * x_R * (1 + h * mu_m1) * (h - x_R) / 2 + R_m * b * x_R / 2 * mu_m1 * (h - x_R)
              why:
                en: The printed S_c holds (1 + h·μ), which adds a length to a number; R_c1 already counts the meshes.
                ru: В напечатанном S_c есть множитель (1 + h·μ), где длина складывается с числом; сетки уже учтены в
                  R_c1.
          - when: x_R < t_fc
            clause: "3.16"
            formula: "35"
            value: block.M with (block.x = x_R, block.z = h - y_c)
            reading:
              status: corrected
              printed:
                R_cf1 * b_ft * t_fc * (h - y_c - t_fc / 2) + R_m * mu_m1 * A_w * (y_c - t_ft - h_w / 2)
                + R_m * mu_mf1 * A_ft * (y_c - t_ft / 2)
              why:
                en: The page compresses the whole depth of the top flange and gives it the width of the bottom one.
                  These are the moments of the stress blocks about the centroid.
                ru: В тексте верхняя полка сжата на всю толщину и взята с шириной нижней. Приняты моменты эпюр
                  относительно центра тяжести.
          - clause: "3.16"
            formula: "36"
            value: block.M with (block.x = x_R, block.z = h - y_c)
            reading:
              status: corrected
              printed:
                R_cf1 * b_ft * t_fc * (h - y_c - t_fc / 2) + R_c1 * b * (x_R - t_fc) * (h - y_c - (x_R + t_fc) / 2)
                + R_m * mu_m1 * b * (h_w - x_R + t_fc) * (y_c - (h_w - x_R + t_fc) / 2 - t_ft)
                + R_m * mu_mf1 * A_ft * (y_c - t_ft / 2)
              why:
                en: The page gives the top flange the width of the bottom one. These are the moments of the stress
                  blocks about the centroid, bars included.
                ru: В тексте верхняя полка взята с шириной нижней. Приняты моменты эпюр относительно центра тяжести
                  вместе со стержнями.
      compression.e_in:
        title: {en: Eccentricity at which x = ξ_R·h, ru: Эксцентриситет при x = ξ_R·h}
        symbol: e_{in}
        unit: mm
        value: M_in / N_in
      compression.N_curve:
        title: {en: Resistance on the curve between N_c and N_in, ru: Несущая способность по кривой между N_c и N_in}
        symbol: N_{(26)}
        unit: kN
        formula: "26"
        value: N_c - (N_c - N_in) * (2 * e_c / e_in - (e_c / e_in)^2)
      compression.N_top:
        title: {en: Central force at which the straight line starts, ru: Центральная сила в начале прямой}
        symbol: N_{c,p}
        unit: kN
        value: if(prestressed and not spread_sp, k_p, 1) * N_c
      compression.N_chord:
        title:
          en: Resistance on the straight line between the same two states
          ru: Несущая способность по прямой между теми же состояниями
        symbol: N_{lin}
        unit: kN
        cases:
          - {when: N_in > 0 and M_in > 0, value: N_top * M_in / (M_in + e_c * (N_top - N_in))}
          - when: bending.M_ult > 0 and N_top > 0
            label: {en: the line ends at pure bending, ru: прямая кончается в точке чистого изгиба}
            value: N_top * bending.M_ult / (bending.M_ult + e_c * N_top)
          - {fail: {en: The prestress alone uses up the section., ru: Прочность сечения исчерпана одним обжатием.}}
      compression.spread_only:
        title:
          en: All the steel is spread, as 3.15 and 3.16 require
          ru: Вся арматура распределённая, как требуют пп. 3.15 и 3.16
        type: bool
        value: bars.F == 0 and not bars.on_top
      compression.x_blocks:
        title:
          en: Depth past ξ_R·h at which the stress blocks would balance the force
          ru: Высота сжатой зоны сверх ξ_R·h, при которой эпюры уравновесили бы силу
        symbol: x
        unit: mm
        cases:
          - {when: e_c == 0, value: h}
          - {solve: "(block.M with (block.x = x_blocks, block.z = z_N)) == 0", between: [0.999 * x_R, h]}
      compression.N_blocks:
        title:
          en: Force in those blocks, which no section can exceed
          ru: Усилие в этих эпюрах — верхняя граница несущей способности
        symbol: N_{pl}
        unit: kN
        value: block.N with (block.x = x_blocks)
      compression.F_p:
        title:
          en: Pull left in the tendons when the concrete crushes
          ru: Усилие в напрягаемой арматуре при разрушении бетона
        symbol: F_p
        unit: kN
        value: max(-sigma_sc, 0) * prestress.A_p
      compression.e_p:
        title: {en: Its eccentricity in the concrete section, ru: Его эксцентриситет в бетонном сечении}
        symbol: e_p
        unit: mm
        sign: any
        value: prestress.z_p - section.z_b
      compression.k_p:
        title: {en: Share of the resistance that the tendons leave, ru: "Доля несущей способности, не занятая обжатием"}
        symbol: k_p
        cases:
          - {when: not prestressed, value: 1}
          - value: max(1 - F_p * (1 / A_b + max(e_p * (h - section.z_b), -e_p * section.z_b) / section.I_b) / R_b, 0)
            reading:
              status: assumed
              why:
                en: The norm leaves this to СНиП 2.03.01-84. The elastic edge stress from the tendons comes off R_b.
                ru: Нормы отсылают к СНиП 2.03.01-84. Из R_b вычтено упругое краевое напряжение от обжатия.
      compression.N_spread:
        title:
          en: Resistance by (26) with spread steel only; zero where it does not apply
          ru: Несущая способность по (26) с одной распределённой арматурой; ноль, если формула неприменима
        symbol: N_{(26)}
        unit: kN
        cases:
          - {when: N_in <= 0 or not small_eccentricity, value: 0}
          - {when: plain, value: N_curve}
          - {value: "min(N_curve, N_blocks)"}
      compression.N_bare:
        title: {en: The same for the section without its bars, ru: То же для сечения без стержней}
        symbol: N_m
        unit: kN
        value: N_spread with (A_s = 0, A_sc = 0, e_c = e_c)
      compression.N_small:
        title: {en: Resistance at a small eccentricity, ru: Несущая способность при малом эксцентриситете}
        symbol: N_u
        unit: kN
        cases:
          - when: prestressed and not spread_sp
            label: {en: concentrated tendons, ru: сосредоточенная напрягаемая арматура}
            value: N_chord
            reading:
              status: assumed
              why:
                en: Formula (26) is not given for concentrated tendons. The straight line is taken, from the central
                  force that they leave.
                ru: Формула (26) не дана для сосредоточенной напрягаемой арматуры. Принята прямая от центральной силы,
                  уменьшенной на обжатие.
          - when: not spread_only and N_bare > if(N_in > 0, min(N_curve, N_chord), N_chord)
            value: N_bare
            reading:
              status: assumed
              why:
                en: Formula (26) is not given for concentrated bars. They cannot weaken the section, so it is taken
                  without them.
                ru: Формула (26) не дана для сосредоточенных стержней. Ослабить сечение они не могут, поэтому оно
                  принято без них.
          - when:
              (plain and mu_s == 0 and not prestressed) or (N_in > 0 and N_curve <= if(spread_only, N_blocks, N_chord))
            value: N_curve
          - when: N_in > 0 and spread_only
            label:
              en: (26) exceeds what the stress blocks can carry
              ru: формула (26) даёт больше, чем воспринимают эпюры
            value: N_blocks
            reading:
              status: corrected
              printed: N_curve
              why:
                en: As N_in nears zero, (26) returns N_c at any eccentricity. It is held to the equilibrium of the
                  stress blocks of 3.3.
                ru: При N_in, близком к нулю, формула (26) даёт N_c при любом эксцентриситете. Она ограничена
                  равновесием эпюр п. 3.3.
          - label:
              en: concentrated bars, or N_in is not positive
              ru: сосредоточенные стержни или неположительная N_in
            value: N_chord
            reading:
              status: assumed
              why:
                en: Formula (26) is not given for concentrated bars and has no meaning once N_in is not positive. It is
                  held to the straight line between its two end states.
                ru: Формула (26) не дана для сосредоточенных стержней и теряет смысл при неположительной N_in. Она
                  ограничена прямой между её крайними состояниями.
      compression.about_flange:
        title:
          en: The compressed zone lies in the flange, so moments are taken about it
          ru: Сжатая зона лежит в полке, и моменты берут относительно неё
        type: bool
        value: t_fc > 0 and not small_eccentricity and not bars.on_top and x <= t_fc
      compression.e:
        title:
          en: "Arm of the force: to the bottom face, to the middle of the flange in (30), or to the centre of a ring"
          ru: "Плечо силы: до нижней грани, до середины полки в (30) или до центра кольца"
        symbol: e
        unit: mm
        cases:
          - {when: shape == 'ring', value: e_c}
          - {when: about_flange, value: t_fc / 2 - z_N}
          - {value: y_c + e_c}
      compression.Ne:
        title: {en: Moment of the force on that arm, ru: Момент силы на этом плече}
        symbol: Ne
        unit: kN*m
        value: N * e
      compression.Ne_ult:
        title: {en: Resistance to that moment, ru: Предельное значение этого момента}
        symbol: (Ne)_{ult}
        unit: kN*m
        cases:
          - {when: shape == 'ring', clause: "3.17", value: M_ring}
          - {when: small_eccentricity, value: N_small * e}
          - when: plain
            formula: "24"
            value: R_c1 * b * x * (h - x / 2) - R_m * mu_m1 * b * (h - x) * (h - x) / 2
            reading:
              status: corrected
              printed: R_c1 * b * x * (h - x / 2) + R_m * mu_m1 * b * (h - x) * (h - x) / 2
              why:
                en: About the stretched face the tension opposes the compression; the page adds them.
                ru: Относительно растянутой грани растяжение противодействует сжатию, а в тексте они складываются.
          - when: about_flange
            clause: "3.16"
            formula: "30"
            value:
              R_m * mu_m1 * A_w * (h_w + t_fc) / 2 + R_m * mu_mf1 * A_ft * (h - (t_ft + t_fc) / 2)
              + bars.F * (h - t_fc / 2 - bars.a_t)
            reading:
              status: corrected
              printed:
                R_m * mu_m1 * A_w * (h_w + t_ft) / 2 + R_m * mu_m1 * A_ft * (h - (t_ft + t_fc) / 2)
                + bars.F * (h - t_fc / 2 - bars.a_t)
              why:
                en: The page has the wrong flange in the arm of the web and the web's ratio in the flange. It now
                  matches (10), with bars as in (14).
                ru: В тексте в плече стенки стоит не та полка, а у полки — коэффициент стенки. Приведено к (10), стержни
                  учтены как в (14).
          - clause: "3.16"
            formula: "31"
            value: e * (block.N with (block.x = x, block.F_c = F_sc))
            reading:
              status: corrected
              printed:
                e * (R_cf1 * A_fe - R_c1 * (x - t_fc) * b + R_m * mu_m1 * (h - x - t_ft) * b - R_m * mu_mf1 * A_ft)
              why:
                en: The page subtracts the compressed web and adds the stretched one. This is the sum of the stress
                  blocks, bars included.
                ru: В тексте сжатая часть стенки вычтена, а растянутая прибавлена. Принята сумма усилий по эпюрам вместе
                  со стержнями.
      compression.N_ult:
        title: {en: Resistance at this eccentricity, ru: Несущая способность при данном эксцентриситете}
        symbol: N_{ult}
        unit: kN
        cases:
          - {when: shape != 'ring', value: Ne_ult / e}
          - {when: N_c * e_c <= (M_ring with (N = N_c)), clause: "3.17", value: N_c}
          - when: N_switch <= 0 or N_switch * e_c <= (M_ring with (N = N_switch))
            clause: "3.17"
            solve: N_ult * e_c == (M_ring with (N = N_ult))
            between: ["max(N_switch, 0)", N_c]
          - {clause: "3.17", solve: N_ult * e_c == (M_ring with (N = N_ult)), between: [0, N_switch]}
    checks:
      compression:
        title: {en: Eccentric compression, ru: Внецентренное сжатие}
        when: applies
        covers: [N, M, N_long, M_long]
        cases:
          - {when: shape == 'ring' and N > N_c, clause: "3.17", require: N <= N_c}
          - when: shape == 'ring' and not axial.compressed
            label: {en: a negligible force leaves the resistance to bending, ru: при малой силе — как при изгибе}
            require: Ne <= max(Ne_ult, bending.M_ult)
          - {require: Ne <= Ne_ult}
      compression.other_face:
        title: {en: Accidental eccentricity towards the other face, ru: Случайный эксцентриситет в сторону другой грани}
        when: applies and shape != 'ring' and not symmetric and M_design < N * e_a
        require:
          N <= N_ult with (M_design = 0, turned = true, prestress.M = -prestress.M, b_fc = b_ft, b_ft = b_fc,
              t_fc = t_ft, t_ft = t_fc, mu_mfc = mu_mft, mu_mft = mu_mfc, mu_s_fc = mu_s_ft, mu_s_ft = mu_s_fc,
              A_s = A_sc, A_sc = A_s, a = a_c, a_c = a, d_s = d_sc, d_sc = d_s, s_s = s_sc, s_sc = s_s, n_s = n_sc,
              n_sc = n_s, A_sp = A_spc, A_spc = A_sp, a_p = a_pc, a_pc = a_p, d_sp = d_spc, d_spc = d_sp)
        reading:
          status: assumed
          why:
            en: The norm is silent on the side of the accidental eccentricity. While it exceeds M / N, both are tried.
            ru: Нормы не задают направления случайного эксцентриситета. Пока он больше M / N, проверяются оба.
    examples:
      - from: wall
        expect: {compression.N_c: 477.185 kN, compression.x: 4.60595 mm, compression.e: 34.4322 mm,
                 compression.Ne: 1.37729 kN*m, compression.Ne_ult: 1.56133 kN*m, compression.N_ult: 45.3452 kN}
        checks: {compression: 0.882123, compression.other_face: skipped}
        how: moments of thin strips about the force, by bisection
      - {from: wall, given: {M: -0.9 kN*m}, checks: {compression: 1.6623}, how: a larger moment the other way}
      - from: wall
        given: {compression.e_0: 4 mm, compression.eta: 1.2}
        expect: {compression.N_in: 177.753 kN, compression.M_in: 1.62577 kN*m, compression.e_in: 9.14622 mm,
                 compression.N_curve: 245.368 kN, compression.N_ult: 245.368 kN}
        how: (26) to (29)
      - from: wall
        given: {compression.e_0: 0.5 mm, compression.eta: 1}
        expect: {compression.N_ult: 445.342 kN}
        how: near central compression
      - {from: wall, given: {compression.e_0: 0.5 mm, compression.eta: 1}, ask: [compression.x], refused: "(26)"}
      - from: narrow_rib
        given: {compression.e_0: 450 mm, compression.eta: 1.1}
        expect: {compression.x: 93.101 mm, compression.N_ult: 15.0447 kN}
        how: with bars, by thin strips
      - from: narrow_rib
        given: {compression.e_0: 900 mm, compression.eta: 1, A_sc: 2Ø10}
        expect: {compression.F_sc: 39.6605 kN, compression.x: 15 mm, compression.N_ult: 9.07721 kN}
        how: the top bars take what keeps x at their level
      - from: narrow_rib
        given: {compression.e_0: 900 mm, compression.eta: 1, A_sc: 2Ø10, a_c: 70 mm}
        expect: {compression.F_sc: 28.6670 kN}
        how: the bottom bar's 365 * 78.54
      - from: narrow_rib
        given: {compression.e_0: 900 mm, compression.eta: 1, A_sc: 1Ø8, a_c: 90 mm, R_sc: 340 MPa}
        expect: {compression.F_sc: 17.0903 kN}
        how: 340 * 50.265, as printed
      - from: narrow_rib
        given: {compression.e_0: 40 mm, compression.eta: 1}
        expect: {compression.N_in: 21.4305 kN, compression.M_in: 7.60572 kN*m, compression.N_chord: 72.6507 kN,
                 compression.N_ult: 72.6507 kN}
        how: the straight line governs
      - from: narrow_rib
        given: {compression.e_0: 300 mm, compression.eta: 1, A_s: 2Ø14}
        expect: {compression.N_in: -62.2772 kN, compression.N_ult: 24.9849 kN}
        how: N_in is negative, so the line runs from 104.32 kN to the 9.85592 kN·m of (7)
      - from: wall
        given: {compression.e_0: 1 mm, compression.eta: 1, rebar: A400, mu_s: 2.5 %}
        expect: {compression.N_curve: 470.886 kN, compression.N_blocks: 440.163 kN, compression.N_ult: 440.163 kN}
        how: spread bars; the stress blocks govern
      - from: i_beam
        given: {compression.e_0: 0 mm, compression.eta: 1}
        expect: {compression.x_blocks: 240 mm}
        how: no eccentricity at all
      - from: prestressed_panel
        given: {prestress.sigma_2: 700 MPa, compression.N_c: 300 kN, compression.N_in: 100 kN,
                compression.M_in: 10 kN*m, compression.e_c: 20 mm}
        expect: {compression.F_p: 14.5299 kN, compression.e_p: 112.016 mm, compression.k_p: 0.783366,
                 compression.N_small: 185.043 kN}
        how: F_p = (770 - 400) * 12.5 * pi / 1000; N_small = 235.01 * 10 / (10 + 0.02 * (235.01 - 100))
      - from: prestressed_panel
        without: [A_sp, a_p]
        given: {A_spc: 2Ø5, a_pc: 15 mm, prestress.sigma_2: 700 MPa}
        expect: {compression.k_p: 0.921009}
        how: the stress at the top, with the tendons 52.98 mm above the centroid
      - from: prestressed_panel
        given: {prestress.sigma_2: 300 MPa}
        expect: {compression.k_p: 1}
        how: the tendons are slack before the concrete crushes
      - from: prestressed_panel
        given: {compression.F_p: 70 kN, N: 40 kN, l_0: 1 m, M: 0 kN*m, compression.N_in: 0 kN}
        expect: {compression.k_p: 0}
        checks: {compression: fail}
        how: the tendons alone crush the edge
      - from: wall
        given: {compression.e_0: 3 mm, compression.eta: 1, rebar_p: Bp-II, A_sp: 5Ø3, s_sp: 200 mm,
                prestress.sigma_2: 700 MPa}
        expect: {compression.N_c: 464.108 kN, compression.N_curve: 375.783 kN, compression.N_ult: 368.041 kN}
        how: spread tendons still pull at 370 MPa when the concrete crushes; the stress blocks govern
      - from: wall
        given: {rebar_p: Bp-II, A_sp: 5Ø3, s_sp: 200 mm, prestress.sigma_2: 200 MPa}
        expect: {compression.N_c: 477.185 kN}
        how: compression in the bottom tendons is not counted
      - {from: wall, given: {compression.e: 20 mm}, expect: {compression.Ne: 0.8 kN*m}, warns: [], how: Ne = 40 * 0.02}
      - {from: sheet, given: {N: 0 kN}, checks: {compression: skipped, compression.other_face: skipped}}
      - {from: wall, given: {compression.Ne: 1 kN*m, compression.Ne_ult: 1 kN*m}, checks: {compression: pass}}
      - {from: wall, without: [M], checks: {compression.other_face: skipped}, how: both faces are alike}
      - from: wall
        given: {compression.z_N: 11 mm, x_R: 11 mm}
        expect: {compression.small_eccentricity: true}
        how: the force at the edge of the deepest zone
      - from: wall
        given: {compression.e_0: 15 mm, compression.eta: 1, rebar: A240, A_sc: Ø4 шаг 200}
        expect: {compression.F_sc: 0 kN}
        how: spread bars are part of R_c1
      - from: narrow_rib
        given: {compression.z_N: 15 mm}
        expect: {compression.F_sc: 10.3201 kN}
        how: F_sc = 365 * 9 * pi / 1000
      - from: narrow_rib
        given: {compression.e_0: 3000 mm, compression.eta: 1, A_s: 1 mm^2, a_c: 60 mm}
        expect: {compression.F_sc: 0.355 kN}
        how: the top bars lie far below the compressed zone, so they only balance 355 * 1
      - from: narrow_rib
        given: {compression.N_in: 0 kN, compression.N_chord: 70 kN}
        expect: {compression.N_small: 70 kN}
        how: (26) has no meaning
      - from: i_beam
        given: {compression.N_in: 0 kN, compression.N_chord: 70 kN}
        expect: {compression.N_small: 70 kN}
        how: nor has it with meshes alone
      - from: wall
        given: {compression.N_in: 0 kN, compression.N_curve: 90 kN}
        expect: {compression.N_small: 90 kN}
        how: a rectangle with meshes alone always takes (26)
      - from: narrow_rib
        given: {compression.z_N: -400 mm, compression.x: 0 mm, A_sc: 0 mm^2}
        expect: {compression.about_flange: false}
        how: there is no flange
      - from: panel
        given: {compression.small_eccentricity: false, compression.x: 20 mm}
        expect: {compression.about_flange: true}
        how: the zone just fills the flange
      - from: wall
        given: {compression.e_0: 0.5 mm, compression.eta: 1, rebar: A240, A_s: 0.01 mm^2, a: 11 mm}
        expect: {compression.N_ult: 445.342 kN}
        how: as the wall without that bar
      - from: wall
        given: {compression.e_0: 15 mm, compression.eta: 1}
        expect: {compression.N_spread: 0 kN}
        how: case а
      - from: i_beam
        given: {compression.e_c: 30 mm, compression.N_curve: 150 kN, compression.N_blocks: 140 kN}
        expect: {compression.N_spread: 140 kN}
        how: held to the stress blocks
      - from: prestressed_panel
        given: {compression.N_in: 0 kN, compression.N_top: 100 kN, bending.M_ult: 0 kN*m, N: 10 kN, l_0: 1 m, M: 0 kN*m}
        checks: {compression: fail}
      - from: panel
        given: {compression.N_in: 0 kN, compression.N_top: 100 kN, bending.M_ult: 5 kN*m, compression.e_c: 50 mm}
        expect: {compression.N_chord: 50 kN}
        how: N_chord = 100 * 5 / (5 + 0.05 * 100)
      - from: panel
        given: {compression.N_in: 20 kN, compression.M_in: 0 kN*m, compression.N_top: 100 kN, bending.M_ult: 5 kN*m,
                compression.e_c: 50 mm}
        expect: {compression.N_chord: 50 kN}
        how: the same

  - clause: "3.16"
    title: {en: Tee and I-section, ru: Тавровое и двутавровое сечения}
    summary:
      en: Flanged sections follow 3.15, with the stress blocks of their own parts.
      ru: Сечения с полками рассчитывают как в п. 3.15 по эпюрам их частей.
    encoded_in: [compression.N_c, compression.N_in, compression.M_in, compression.Ne_ult]
    examples:
      - from: i_beam
        given: {compression.e_0: 400 mm, compression.eta: 1}
        expect: {compression.y_c: 117.338 mm, compression.x: 15.7428 mm, compression.e: 289.838 mm,
                 compression.N_ult: 11.8168 kN}
        how: "(30): the compressed zone in the flange"
      - from: panel
        given: {compression.e_0: 200 mm, compression.eta: 1}
        expect: {compression.x: 15.9541 mm, compression.N_ult: 36.9444 kN}
        how: (30) with a bar
      - from: i_beam
        given: {compression.e_0: 150 mm, compression.eta: 1}
        expect: {compression.x: 78.7795 mm, compression.N_ult: 61.4836 kN}
        how: the compressed zone in the web, by thin strips
      - from: i_beam
        given: {compression.e_0: 30 mm, compression.eta: 1}
        expect: {compression.N_c: 195.689 kN, compression.N_in: 73.2124 kN, compression.M_in: 9.58788 kN*m,
                 compression.N_ult: 146.003 kN}
        how: a small eccentricity
      - from: panel
        given: {compression.e_0: 10 mm, compression.eta: 1, b_fc: 600 mm}
        expect: {compression.e_c: 28.8485 mm, compression.N_curve: 146.307 kN, compression.N_ult: 146.307 kN}
        how: a flange wider than 3.11 counts
      - from: panel
        given: {compression.e_0: 2 mm, compression.eta: 1, h: 45 mm, t_fc: 25 mm, a: 10 mm, A_s: 1Ø6}
        expect: {compression.N_in: 68.1982 kN, compression.N_ult: 105.396 kN}
        how: ξ_R·h lies in the flange
      - from: panel
        without: [M]
        given: {N: 60 kN, l_0: 3 m}
        checks: {compression: 0.341315, compression.other_face: 0.351601}
        how: "no moment: each face in turn"
      - from: panel
        without: [M]
        given: {N: 190 kN, l_0: 1.5 m}
        checks: {compression.other_face: 1.10985}
        how: overloaded
      - from: wall
        without: [M]
        given: {rebar: A240, A_sc: Ø4 шаг 100, l_0: 100 mm, compression.N_ult: 400 kN}
        checks: {compression.other_face: 0.1}
        how: other_face = 40 / 400
      - {from: panel, given: {N: 60 kN, l_0: 3 m, M: 0.4 kN*m}, checks: {compression.other_face: skipped}}
      - from: panel
        given: {N: 60 kN, l_0: 3 m, M: 0.39 kN*m, compression.N_ult: 60 kN}
        checks: {compression.other_face: pass}
        how: M is just under N * e_a
      - {from: panel, without: [M], given: {N: 0 kN}, checks: {compression.other_face: skipped}}
      - {from: panel, checks: {compression.other_face: skipped}}
      - {from: panel, without: [M], given: {N: -5 kN}, checks: {compression.other_face: skipped}}
      - {from: pipe, without: [M], given: {N: 100 kN, l_0: 3 m}, checks: {compression.other_face: skipped}}
      - from: panel
        given: {N: 60 kN, l_0: 3 m, M: -0.1 kN*m}
        checks: {compression: 0.361278, compression.other_face: 0.341315}
        how: "a small negative moment: each face in turn"

  - clause: "3.17"
    title: {en: Ring, ru: Кольцевое сечение}
    quantities:
      compression.N_switch:
        title: {en: Force at which (38) gives α_r = 0.15, ru: "Сила, при которой формула (38) даёт α_r = 0,15"}
        symbol: N_{0.15}
        unit: kN
        sign: any
        value: 0.15 * (R_b + 3.35 * R_m * mu_m1) * A_b - R_m * mu_m1 * A_b
      compression.alpha_r:
        title: {en: Compressed share of the ring, ru: Относительная площадь сжатой зоны кольца}
        symbol: α_r
        cases:
          - when: prestressed
            refuse:
              en: Formulas (38) and (39) leave out prestress. compression.M_ring gives the resistance without α_r.
              ru: Формулы (38) и (39) не учитывают обжатия. Несущую способность без α_r даёт compression.M_ring.
          - when: N >= N_switch
            formula: "38"
            value: (N + R_m * mu_m1 * A_b) / ((R_b + 3.35 * R_m * mu_m1) * A_b)
            reading:
              status: restored
              why:
                en: The area in the numerator has a subscript that is defined nowhere; it is that of the ring, as (19)
                  shows for N = 0.
                ru: У площади в числителе нигде не определённый индекс; это площадь кольца, что при N = 0 подтверждает
                  (19).
          - formula: "39"
            value: (N + 0.73 * R_m * mu_m1 * A_b) / ((R_b + 2 * R_m * mu_m1) * A_b)
            reading:
              status: restored
              why:
                en: The area in the numerator has a subscript that is defined nowhere; it is that of the ring, as (22)
                  shows for N = 0.
                ru: У площади в числителе нигде не определённый индекс; это площадь кольца, что при N = 0 подтверждает
                  (22).
      compression.M_ring:
        title: {en: Moment that the ring resists under N, ru: Предельный момент кольца при силе N}
        symbol: M_u
        unit: kN*m
        cases:
          - when: prestressed
            value: bending.M_ult * (1 - N / N_c)
            reading:
              status: assumed
              why:
                en: Formulas (38) and (39) leave out prestress. The straight line from pure bending to central
                  compression is taken, which is on the safe side.
                ru: Формулы (38) и (39) не учитывают обжатия. В запас принята прямая от чистого изгиба до центрального
                  сжатия.
          - formula: "37"
            value: A_b * (R_cr1 * sin(pi * alpha_r) / pi + R_m * mu_m1 * (1 - 1.35 * alpha_r) * 1.6 * alpha_r) * r_m
            reading:
              status: corrected
              printed:
                A_b
                * ((R_b + R_m * mu_m1) * sin(pi * alpha_r) / pi + R_m * mu_m1 * (1 - 1.35 * alpha_r) * 1.6 * alpha_r)
                * r_m
              why:
                en: The page takes compressed meshes at R_m, against 2.20, 3.3 and (18). The two agree for meshes alone
                  below 1.5 %.
                ru: В тексте сжатые сетки взяты с R_m вопреки пп. 2.20, 3.3 и формуле (18). При одних сетках менее 1,5 %
                  разницы нет.
        warn:
          - when: not prestressed and N < N_switch
            say:
              en: Under a small force (37) with (39) can give less than (21) gives in pure bending. That is the norm,
                and it errs on the safe side.
              ru: При малой силе формулы (37) и (39) могут дать меньше, чем (21) при чистом изгибе. Так в нормах;
                погрешность идёт в запас.
    examples:
      - from: pipe
        given: {N: 300 kN, M: 50 kN*m, l_0: 6 m}
        expect: {compression.N_switch: 83.0515 kN, compression.alpha_r: 0.34403, compression.Ne_ult: 88.4715 kN*m,
                 compression.N_ult: 454.113 kN}
        checks: {compression: 0.734843}
        warns: []
        how: (37) with (38)
      - from: pipe
        given: {N: 30 kN, M: 25 kN*m, l_0: 3 m}
        expect: {compression.alpha_r: 0.091457, compression.Ne_ult: 29.3033 kN*m, compression.N_ult: 36.6416 kN}
        checks: {compression: 0.875328}
        warns: [compression.M_ring]
        how: (37) with (39)
      - from: pipe
        given: {N: 950 kN, M: 1 kN*m, l_0: 3 m}
        checks: {compression: 1.03356}
        how: above the squash load
      - from: pipe
        given: {compression.e_0: 1 mm, compression.eta: 1}
        expect: {compression.N_c: 919.151 kN, compression.N_ult: 919.151 kN}
        how: the squash load governs
      - from: pipe
        given: {N: 80 kN, compression.N_switch: 80 kN}
        expect: {compression.alpha_r: 0.147271}
        warns: []
        how: exactly at the switch (38) holds
      - from: pipe
        given: {rebar: A400, mu_s: 1.2 %, compression.e_0: 900 mm, compression.eta: 1}
        expect: {compression.N_switch: -23.9123 kN, compression.N_ult: 105.872 kN}
        how: so much steel that (38) always holds
      - {from: pipe, given: {N: 30 kN, A_sp: 200 mm^2}, ask: [compression.alpha_r], refused: "prestress"}
      - {from: pipe, ask: [compression.x], refused: "alpha_r"}
      - from: pipe
        given: {N: 900 kN, compression.N_c: 900 kN, compression.Ne: 3 kN*m, compression.Ne_ult: 12 kN*m}
        checks: {compression: 0.25}
        how: compression = 3 / 12
      - from: pipe
        given: {N: 300 kN, A_sp: 200 mm^2, bending.M_ult: 60 kN*m, compression.N_c: 900 kN}
        expect: {compression.M_ring: 40 kN*m}
        warns: []
        how: M_ring = 60 * (1 - 300 / 900)
      - from: pipe
        given: {N: 2 kN, l_0: 1 m, compression.Ne: 18 kN*m, bending.M_ult: 24 kN*m, compression.Ne_ult: 20 kN*m}
        checks: {compression: 0.75}
        how: compression = 18 / 24
