# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Bending, ru: Изгиб}
clauses:
  - clause: "6.2.3"
    title: {en: Reserve where the section fails on cracking, ru: Запас при разрушении в момент образования трещин}
    summary:
      en: Where the section would fail as soon as it cracks, its steel must be 15 % more than strength needs, or enough to carry the cracking force.
      ru: Если сечение разрушается сразу при образовании трещин, арматуры должно быть на 15 % больше требуемой по прочности либо достаточно для усилия трещинообразования.
    quantities:
      tension.M_crack:
        title: {en: Cracking moment with no axial force, ru: Момент образования трещин без продольной силы}
        symbol: M_{crc,0}
        unit: kN*m
        value: max(cracks.M_crc with (M_ser = M, N_ser = 0), 0)
      tension.N_crack:
        title: {en: Cracking force at the eccentricity of the design one, ru: Усилие образования трещин при эксцентриситете расчётной силы}
        symbol: N_{crc,e}
        unit: kN
        cases:
          - {when: no_moment, value: cracks.N_crc}
          - value: cracks.N_crc * M_crack / (M_crack + cracks.N_crc * e_0)
            reading: {status: assumed, why: {en: The norm has no cracking force for eccentric tension; a straight line joins the central force to the moment., ru: Усилия трещинообразования при внецентренном растяжении в нормах нет; принята прямая между центральной силой и моментом.}}
      compression.M_spare:
        title: {en: Excess of the strength over the cracking moment under N, ru: Превышение прочности над моментом трещинообразования при силе N}
        symbol: ΔM
        unit: kN*m
        sign: any
        value: Ne_ult - N * if(shape == 'ring', 0, z_s) - cracks.M_crc with (M_ser = M, N_ser = N)
      tension.holds:
        title: {en: The conditions of 6.3.4 and 6.3.5 are met, ru: Условия пп. 6.3.4 и 6.3.5 выполнены}
        type: bool
        cases:
          - {when: balanced, value: force <= N_ult}
          - {when: shape == 'ring', value: force / N_ult + M / M_ring <= 1}
          - {when: no_moment and force > N_ult, value: "false"}
          - {when: between, value: Ne <= M_ult and Ne_top <= M_ult_top}
          - {value: force <= N_limit and Ne <= M_ult}
    checks:
      bending.reserve:
        title: {en: Reserve against failure on cracking, ru: Запас на разрушение при образовании трещин}
        kind: requirement
        when: given(M) and not axial.counts and if(shape == 'ring', section.combined, steel.N_s > 0)
        require: >-
          M <= M_ult with (A_s = A_s / 1.15, A_sp = A_sp / 1.15, A_sc = if(shape == 'ring' or steel.mid_layer, A_sc / 1.15, A_sc))
          or M_ult >= cracks.M_crc with (M_ser = M, N_ser = 0)
        say: {en: The section is weaker than its cracking moment and lacks the 15 % of extra steel., ru: "Прочность сечения ниже момента трещинообразования, а запаса арматуры в 15 % нет."}
      compression.reserve:
        title: {en: Reserve against failure on cracking in compression, ru: Запас на разрушение при образовании трещин в сжатом элементе}
        kind: requirement
        when: axial.compressed and if(shape == 'ring', section.combined and N < N_c / 2, steel.N_s > 0 and x_eq <= steel.x_R)
        require: >-
          M_spare >= 0
          or Ne <= Ne_ult with (A_s = A_s / 1.15, A_sp = A_sp / 1.15, A_sc = if(shape == 'ring' or steel.mid_layer, A_sc / 1.15, A_sc))
        say: {en: The section is weaker than its cracking moment and lacks the 15 % of extra steel., ru: "Прочность сечения ниже момента трещинообразования, а запаса арматуры в 15 % нет."}
        reading:
          status: assumed
          why:
            en: The clause names no kind of member. It is applied wherever the stretched steel yields, since only there can cracking bring the failure.
            ru: Вид элемента в пункте не указан. Он применён там, где растянутая арматура течёт, поскольку лишь там трещина может вызвать разрушение.
      tension.reserve:
        title: {en: Reserve against failure on cracking in tension, ru: Запас на разрушение при образовании трещин в растянутом элементе}
        kind: requirement
        when: axial.stretched and section.combined
        require: >-
          holds with (A_s = A_s / 1.15, A_sc = A_sc / 1.15, A_sp = A_sp / 1.15, A_spc = A_spc / 1.15)
          or N_crack == 0 or holds with (N = -N_crack, M = N_crack * e_0)
        say: {en: The member is weaker than its cracking force and lacks the 15 % of extra steel., ru: "Прочность элемента ниже усилия трещинообразования, а запаса арматуры в 15 % нет."}
    examples:
      - from: rect_blocks
        given: {M: 181.8, N: 0, cracks.M_crc: 300.0}
        checks: {bending.reserve: pass}
        how: "M_ult is 197.61 kN·m, and 182.00 with the bars divided by 1.15"
      - from: rect_blocks
        given: {M: 182.2, N: 0, cracks.M_crc: 300.0}
        checks: {bending.reserve: fail}
        how: "M_ult is 197.61 kN·m, and 182.00 with the bars divided by 1.15"
      - from: rect_blocks
        given: {M: 182.2, N: 0, cracks.M_crc: 197.4}
        checks: {bending.reserve: pass}
        how: "M_ult is 197.61 kN·m, and 182.00 with the bars divided by 1.15"
      - from: rect_blocks
        given: {M: 182.2, N: 0, cracks.M_crc: 197.8}
        checks: {bending.reserve: fail}
        how: "M_ult is 197.61 kN·m, and 182.00 with the bars divided by 1.15"
      - from: rect_blocks
        given: {M: 179.6, A_s: 0, A_sp: 450, a_p: 45, R_sp: 695, cracks.M_crc: 300}
        checks: {bending.reserve: pass}
        how: "179.79 kN·m with the tendons divided by 1.15"
      - from: rect_blocks
        given: {M: 180.0, A_s: 0, A_sp: 450, a_p: 45, R_sp: 695, cracks.M_crc: 300}
        checks: {bending.reserve: fail}
        how: "179.79 kN·m with the tendons divided by 1.15"
      - {from: slab, checks: {bending.reserve: skipped}}
      - {from: column, checks: {bending.reserve: skipped}}
      - {from: rect_blocks, given: {M: 150, bending.M_ult: 150, cracks.M_crc: 300}, checks: {bending.reserve: pass}}
      - {from: rect_blocks, given: {M: 160, bending.M_ult: 150, cracks.M_crc: 150}, checks: {bending.reserve: pass}}
      - {from: pipe, given: {R_fb: 20, R_fbt: 2.5, rebar: A400, A_s: 1200, A_sc: 800, M: 514.0, cracks.M_crc: 900}, checks: {bending.reserve: pass}, how: "(6.25) gives 514.32 kN·m with all the bars divided by 1.15"}
      - {from: pipe, given: {R_fb: 20, R_fbt: 2.5, rebar: A400, A_s: 1200, A_sc: 800, M: 514.6, cracks.M_crc: 900}, checks: {bending.reserve: fail}}
      - {from: pipe, checks: {bending.reserve: skipped}}
      - {from: rect_blocks, given: {A_sc: 0, a: 250, M: -121.1, cracks.M_crc: 300}, checks: {bending.reserve: pass}, how: "a central layer divided by 1.15 gives 121.28 kN·m"}
      - {from: rect_blocks, given: {A_sc: 0, a: 250, M: -121.5, cracks.M_crc: 300}, checks: {bending.reserve: fail}}
      - {from: rect_blocks, given: {mu_fv: 1.25 %, A_sc: 900, a_c: 45, N: -555, cracks.N_crc: 640}, checks: {tension.reserve: pass}, how: "639 / 1.15 = 555.65 kN"}
      - {from: rect_blocks, given: {mu_fv: 1.25 %, A_sc: 900, a_c: 45, N: -556, cracks.N_crc: 640}, checks: {tension.reserve: fail}}
      - {from: rect_blocks, given: {mu_fv: 1.25 %, A_sc: 900, a_c: 45, N: -556, cracks.N_crc: 639}, checks: {tension.reserve: pass}, how: "the bars carry the cracking force"}
      - given: {shape: rect, b: 200, h: 200, A_sp: 230, a_p: 40, A_spc: 230, a_pc: 40, R_sp: 700, N: -279.5, cracks.N_crc: 400}
        checks: {tension.reserve: pass}
        how: "700 * 460 / 1.15 = 280 kN"
      - given: {shape: rect, b: 200, h: 200, A_sp: 230, a_p: 40, A_spc: 230, a_pc: 40, R_sp: 700, N: -280.5, cracks.N_crc: 400}
        checks: {tension.reserve: fail}
      - {given: {N: -100, M: 20, cracks.N_crc: 300, cracks.M_crc: 40}, expect: {tension.N_crack: 120 kN}, how: "120 / 300 + 120 * 0.2 / 40 = 1"}
      - {from: rect_blocks, given: {mu_fv: 1.25 %, N: -450, M: 45, cracks.N_crc: 900, cracks.M_crc: 300}, checks: {tension.reserve: pass}, how: "(319.5 / 1.15 * 420 + 281.25 * 215) / 315 = 562.4 kN"}
      - {from: rect_blocks, given: {mu_fv: 1.25 %, N: -600, M: 60, tension.N_crack: 617}, checks: {tension.reserve: pass}, how: "194.659 / 0.315 = 617.97 kN"}
      - {from: rect_blocks, given: {mu_fv: 1.25 %, N: -600, M: 60, tension.N_crack: 619}, checks: {tension.reserve: fail}}
      - {from: rect_blocks, given: {mu_fv: 1.25 %, N: -600, M: 60, cracks.N_crc: 900, cracks.M_crc: -5}, expect: {tension.M_crack: 0 kN*m}, checks: {tension.reserve: pass}, how: "the prestress has cracked this face already"}
      - {from: rect_blocks, given: {mu_fv: 1.25 %, N: 0}, checks: {tension.reserve: skipped}}
      - {from: slab, given: {N: -10}, checks: {tension.reserve: skipped}}
      - {from: rect_blocks, given: {mu_fv: 1.25 %, N: -401.15}, expect: {tension.holds: true}, how: "355 * 1130"}
      - {from: rect_blocks, given: {mu_fv: 1.25 %, N: -402}, expect: {tension.holds: false}, how: "355 * 1130"}
      - {from: rect_blocks, given: {mu_fv: 1.25 %, N: -100, M: 10, tension.M_ult: 10.5, tension.M_ult_top: 31.5}, expect: {tension.holds: true}, how: "arms of 105 and 315 mm"}
      - {from: rect_blocks, given: {mu_fv: 1.25 %, N: -100, M: 80, tension.M_ult: 59.5, tension.N_limit: 100}, expect: {tension.holds: true}, how: "an arm of 595 mm"}
      - {from: rect_blocks, given: {mu_fv: 1.25 %, N: -100, M: 200}, expect: {tension.holds: false}, how: "179.5 against 153.8 kN·m"}
      - {from: pipe, given: {R_fb: 20, R_fbt: 2.5, rebar: A400, A_s: 1200, A_sc: 800, N: -355, M: 100, tension.M_ring: 200}, expect: {tension.holds: true}, how: "355 / 710 + 100 / 200"}
      - {from: pipe, given: {R_fb: 20, R_fbt: 2.5, rebar: A400, A_s: 1200, A_sc: 800, N: -355, M: 102, tension.M_ring: 200}, expect: {tension.holds: false}, how: "355 / 710 + 102 / 200"}
      # With N = 100 kN, x = (312.5 + 319.5 + 100 - 78.2) / 6.625 = 98.687 mm, and (6.27) gives 240.198 + 32.844 - 39.041 = 234.001 kN·m.
      # With the bars divided by 1.15, x = 92.396 mm and it gives 226.630 + 32.844 - 40.455 = 219.019.
      - from: rect_blocks
        given: {N: 100, compression.Ne: 218.9, cracks.M_crc: 214}
        expect: {compression.M_spare: -0.499 kN*m}
        tolerance: 0.5 %
        checks: {compression.reserve: pass}
        how: "234.001 - 100 * 0.205 - 214"
      - {from: rect_blocks, given: {N: 100, compression.Ne: 219.2, cracks.M_crc: 214}, checks: {compression.reserve: fail}}
      - {from: rect_blocks, given: {N: 100, compression.Ne: 219.2, cracks.M_crc: 213}, checks: {compression.reserve: pass}}
      - {from: rect_blocks, given: {N: 1300}, checks: {compression.reserve: skipped}, how: "x = 279.8 mm is past 275"}
      - {from: rect_blocks, given: {N: 6}, checks: {compression.reserve: skipped}, how: "bending.reserve stands in"}
      - {from: pipe, given: {rebar: A400, A_s: 2000, N: 100, compression.Ne_ult: 300, cracks.M_crc: 300}, expect: {compression.M_spare: 0 kN*m}, checks: {compression.reserve: pass}}
      - {from: pipe, given: {rebar: A400, A_s: 2000, N: 100, compression.N_c: 200}, checks: {compression.reserve: skipped}}
  - clause: "6.2.18"
    title: {en: Strength in bending, ru: Условие прочности при изгибе}
    quantities:
      bending.M_N:
        title: {en: Moment with the most that a negligible axial force can add, ru: Момент с наибольшей добавкой от пренебрежимо малой продольной силы}
        symbol: M_N
        unit: kN*m
        value: if(given(M), M, 0) + abs(N) * h / 2
        reading:
          status: assumed
          why:
            en: The force is too small to make the member a column or a tie. It is counted at an arm of half the depth, whichever its sign.
            ru: Сила слишком мала, чтобы считать элемент сжатым или растянутым. При любом знаке она учтена с плечом в половину высоты.
    checks:
      bending:
        title: {en: Bending, ru: Изгиб}
        when: (given(M) or (given(N) and N != 0)) and not axial.counts
        covers: [M, N]
        formula: "6.15"
        cases:
          - {when: given(N) and N != 0, require: M_N <= bending.M_ult}
          - {require: M <= bending.M_ult}
    examples:
      - {from: slab, checks: {bending: 0.708043}, how: "20 / 28.2469"}
      - {from: slab, given: {M: -30, N: 0}, checks: {bending: 1.06206}, how: "30 / 28.2469"}
      - {from: slab, given: {bending.M_ult: 20}, checks: {bending: pass}}
      - {from: slab, given: {N: 100}, checks: {bending: skipped, bending.ductility: skipped}}
      - {from: slab, without: [M], checks: {bending: skipped}}
      - {from: slab, without: [M], given: {N: 0}, checks: {bending: skipped}}
      - {from: slab, given: {N: -6 kN}, checks: {bending: 0.723973, tension: skipped}, how: "(20 + 6 * 0.075) / 28.2469"}
      - {from: slab, without: [M], given: {N: 6 kN, bending.M_ult: 0.45}, checks: {bending: 1, compression: skipped}, how: "6 * 0.075"}
  - clause: "6.2.19"
    title: {en: Moment of resistance, ru: Предельный момент}
    quantities:
      bending.x_eq:
        title: {en: Depth of the compressed zone from equilibrium, ru: Высота сжатой зоны из условия равновесия}
        symbol: x_{eq}
        unit: mm
        cases:
          - when: shape == 'ring'
            refuse: {en: "The norm describes the compressed zone of a ring by its share of the area, ring.alpha.", ru: "Сжатая зона кольца задаётся в нормах долей площади, ring.alpha."}
          - when: section.flanged and blocks.in_flange with (blocks.F = steel.N_s - steel.N_sc)
            label: {en: the neutral axis is in the flange, ru: граница сжатой зоны в полке}
            clause: "6.2.20"
            formula: "6.20"
            value: blocks.depth with (blocks.F = steel.N_s - steel.N_sc)
            reading: {status: restored, why: {en: "Terms are lost. The zone is as wide as the flange, and the stretched part keeps its real shape.", ru: "Часть слагаемых утрачена. Сжатая зона имеет ширину полки, а растянутая сохраняет действительную форму."}}
          - when: section.flanged
            label: {en: the neutral axis is below the flange, ru: граница сжатой зоны ниже полки}
            clause: "6.2.20"
            formula: "6.22"
            value: blocks.depth with (blocks.F = steel.N_s - steel.N_sc)
            reading: {status: restored, why: {en: The subscripts are garbled; this is the equilibrium of the stress blocks., ru: Индексы искажены; принято равновесие эпюр напряжений.}}
          - formula: "6.19"
            solve: steel.N_sc + R_fb * b * x_eq == blocks.m * R_fbt * b * (h - x_eq) + steel.N_s
      bending.x:
        title: {en: Depth of the compressed zone, ru: Высота сжатой зоны}
        symbol: x
        unit: mm
        cases:
          - when: shape != 'ring' and not section.flanged and not section.combined
            label: {en: fibres alone, ru: фибровое армирование}
            formula: "6.17"
            value: R_fbt * h / (R_fb + R_fbt)
          - when: not over_reinforced
            value: x_free
          - when: A_sp == 0 and steel.mild and not (given(rebar) and rebar == 'A500') and matrix.B <= 30 MPa
            label: {en: over-reinforced, ru: переармированное сечение}
            clause: "6.2.24"
            value: steel.x_R
          - label: {en: over-reinforced, ru: переармированное сечение}
            clause: "6.2.24"
            value: steel.x_R
            reading:
              status: assumed
              why:
                en: The norm allows x = ξ_R·h only up to B30 with A240 to A400 or B500, and is silent otherwise. The same depth is taken; it gives less than the bar stress of (6.29) would.
                ru: Нормы разрешают x = ξ_R·h только до B30 при арматуре А240–А400 и В500, а об остальном молчат. Принята та же высота; момент выходит меньше, чем при напряжениях по (6.29).
        warn:
          - when: section.combined and steel.N_s > 0 and x > xi_R * (h - steel.a_t)
            say:
              en: The norm measures ξ on the whole depth. On the depth to the stretched steel, x = {bending.x} is past ξ_R, so that steel may not reach R_s and the resistance may be overstated.
              ru: Нормы относят ξ к полной высоте. По отношению к рабочей высоте x = {bending.x} превышает ξ_R, поэтому арматура может не достичь R_s, а прочность может быть завышена.
      bending.M_ult:
        title: {en: Moment of resistance, ru: Предельный изгибающий момент}
        symbol: M_{ult}
        unit: kN*m
        cases:
          - when: shape == 'ring' and ring.R_fbt_r > 0.38 * ring.R_fb_r
            clause: "6.2.22"
            formula: "6.23"
            value: section.A * section.r_m * (ring.R_fb_r * sin(pi * ring.alpha) / pi + ring.R_fbt_r * (1 - 1.35 * ring.alpha) * 1.6 * ring.alpha)
            reading: {status: restored, why: {en: The radius is lost; dimensions and (6.44) give it., ru: Радиус утрачен; он следует из размерности и (6.44).}}
          - when: shape == 'ring'
            clause: "6.2.22"
            formula: "6.25"
            value: section.A * section.r_m * (ring.R_fb_r * sin(pi * ring.alpha) / pi + 0.234 * ring.R_fbt_r)
            reading: {status: restored, why: {en: The radius and the divisor are lost; dimensions and (6.44) give them., ru: Радиус и делитель утрачены; они следуют из размерности и (6.44).}}
          - when: section.flanged
            clause: "6.2.20"
            formula: "6.21"
            value: max(blocks.moment with (blocks.x = x, blocks.m = m_fold) + steel.M_sc with (blocks.m = m_fold), 0)
            reading: {status: restored, why: {en: The lever arms are garbled; these are the moments of the stress blocks., ru: Плечи искажены; приняты моменты эпюр напряжений.}}
          - when: not section.combined
            label: {en: fibres alone, ru: фибровое армирование}
            formula: "6.16"
            value: R_fb * b * x * 0.5 * h
          - formula: "6.18"
            value: >-
              max(R_fb * b * x * (h - x / 2 - steel.a_t) + steel.M_sc with (blocks.m = m_fold)
              - m_fold * R_fbt * b * (h - x) * ((h - x) / 2 - steel.a_t), 0)
            reading: {status: restored, why: {en: The last term is cut off; it is the moment of the stretched block., ru: Последнее слагаемое оборвано; это момент растянутой эпюры.}}
    examples:
      - from: slab
        expect: {bending.x: 14.0119 mm, bending.M_ult: 28.2469 kN*m}
        how: "R_fb 26.8789 and R_fbt 2.76955 MPa; the stretched block times h/2"
      - from: rect_blocks
        expect: {bending.x: 83.5925 mm, bending.M_ult: 197.614 kN*m}
        how: "root of the block forces found by bisection, and their moments summed piece by piece"
      - from: rect_blocks
        given: {M: -50}
        expect: {bending.x: 45 mm, bending.M_ult: 105.063 kN*m}
        how: "turned over; the heavier bars are now on top and hold x at their own depth"
      - from: rect_blocks
        given: {A_s: 0, A_sc: 0, A_spc: 2000, a_pc: 20, steel.sigma_sc: -700}
        expect: {bending.M_ult: 0 kN*m}
        how: "the top tendons alone bend the section by -115.2 kN·m, so nothing is left"
      - {from: pipe, ask: [bending.x], refused: "ring.alpha"}
      - {from: rect_blocks, given: {A_sc: 0, a: 250, M: 50}, expect: {bending.x: 95.3962 mm, bending.M_ult: 127.855 kN*m}, warns: [], how: "a central layer; the blocks about the centroid"}
      - {from: rect_blocks, given: {A_sc: 0, a: 250, M: -50}, expect: {bending.x: 95.3962 mm, bending.M_ult: 127.855 kN*m}, how: "the same, by symmetry"}
      - {from: rect_blocks, given: {A_sc: 0, a: 250, bending.x_free: 137.5}, expect: {bending.x: 137.5 mm}, warns: [], how: "0.55 * 250"}
      - {from: rect_blocks, given: {A_sc: 0, a: 250, bending.x_free: 138}, expect: {bending.x: 138 mm}, warns: [bending.x], how: "just past it"}
      - {from: rect_blocks, given: {A_s: 0, bending.x_free: 300}, expect: {bending.x: 300 mm}, warns: [], how: "no stretched steel"}
  - clause: "6.2.20"
    title: {en: Tees and I-sections, ru: Тавровые и двутавровые сечения}
    summary:
      en: A flanged section is solved with the neutral axis in the flange or below it, each part at its own strength.
      ru: Сечение с полками считают с границей сжатой зоны в полке или ниже её, каждую часть со своим сопротивлением.
    encoded_in: [bending.x_eq, bending.M_ult]
    examples:
      - from: i_blocks
        expect: {bending.x: 51.9709 mm, bending.M_ult: 347.521 kN*m}
        how: "root of the block forces found by bisection, and their moments summed piece by piece"
      - from: i_blocks
        given: {A_s: 3000}
        expect: {bending.x: 155.528 mm, bending.M_ult: 593.838 kN*m}
        how: "root of the block forces found by bisection, and their moments summed piece by piece"
      - given: {shape: tee, b: 120, h: 600, b_ft: 260, t_ft: 90, R_fb: 24, R_fbt: 2.5, R_fb_ft: 25, R_fbt_ft: 2.7}
        expect: {bending.x: 67.9811 mm, bending.M_ult: 66.7318 kN*m}
        how: "an inverted tee; root of the block forces found by bisection, and their moments summed piece by piece"
      - given: {shape: tee, b: 120, h: 600, b_fc: 260, t_fc: 90, R_fb: 24, R_fbt: 2.5, M: -10}
        expect: {bending.x: 66.5094 mm, bending.M_ult: 64.4491 kN*m}
        how: "a negative moment stretches the flange; root of the block forces found by bisection, and their moments summed piece by piece"
      - from: i_blocks
        given: {A_s: 0, A_sc: 0, A_spc: 3000, a_pc: 10, steel.sigma_sc: -700}
        expect: {bending.M_ult: 0 kN*m}
        how: "the top tendons alone exhaust the section"
  - clause: "6.2.21"
    title: {en: Effective width of the flange, ru: Расчётная ширина полки}
    quantities:
      section.overhangs:
        title: {en: How the top flange is held, ru: Как оперта верхняя полка}
        choices:
          cantilever: {title: {en: free overhangs, ru: консольные свесы}}
          between_ribs: {title: {en: spans between ribs; b_fc reaches at most halfway to the next, ru: между продольными рёбрами; b_fc не дальше середины просвета}}
          cross_ribs: {title: {en: spans between ribs with close cross ribs, ru: между продольными рёбрами при частых поперечных}}
        default: "'cantilever'"   # counts the least width
      section.overhang_thin:
        title: {en: Overhang that the flange's thickness allows, ru: Свес по толщине полки}
        symbol: c_t
        unit: mm
        cases:
          - {when: overhangs == 'cross_ribs' or (overhangs == 'between_ribs' and t_fc >= 0.1 * h), value: (b_fc - b) / 2}
          - {when: overhangs == 'between_ribs' or t_fc >= 0.1 * h, value: "min((b_fc - b) / 2, 6 * t_fc)"}
          - {when: t_fc >= 0.05 * h, value: "min((b_fc - b) / 2, 3 * t_fc)"}
          - {value: 0}
      section.b_eff:
        title: {en: Effective width of the top flange, ru: Расчётная ширина сжатой полки}
        symbol: b'_{f,ef}
        unit: mm
        cases:
          - {when: t_fc == 0, value: 0}
          - {when: given(length), value: "b + 2 * min(overhang_thin, length / 6)"}
          - {value: b + 2 * overhang_thin}
        warn:
          - when: t_fc > 0 and not given(length) and not given(b_eff)
            say: {en: "No span is given, so the overhangs are not held to a sixth of it. Give length.", ru: "Пролёт не задан, поэтому свесы не ограничены его шестой частью. Задайте length."}
    examples:
      - {given: {shape: tee, b: 100, h: 600, b_fc: 2000, t_fc: 60}, expect: {section.b_eff: 820 mm}, warns: [section.b_eff], how: "100 + 12 * 60"}
      - given: {shape: tee, b: 100, h: 600, b_fc: 2000, t_fc: 59.6}
        expect: {section.b_eff: 457.6 mm}
        warns: [section.b_eff]
        how: "100 + 6 * 59.6"
      - {given: {shape: tee, b: 100, h: 600, b_fc: 2000, t_fc: 30}, expect: {section.b_eff: 280 mm}, warns: [section.b_eff], how: "100 + 6 * 30"}
      - given: {shape: tee, b: 100, h: 600, b_fc: 2000, t_fc: 29.8}
        expect: {section.b_eff: 100 mm}
        warns: [section.b_eff]
        how: "read from the clause"
      - given: {shape: tee, b: 100, h: 600, b_fc: 220, t_fc: 30}
        expect: {section.b_eff: 220 mm}
        warns: [section.b_eff]
        how: "read from the clause"
      - given: {shape: tee, b: 100, h: 600, b_fc: 500, t_fc: 60}
        expect: {section.b_eff: 500 mm}
        warns: [section.b_eff]
        how: "read from the clause"
      - given: {shape: tee, b: 100, h: 600, b_fc: 2000, t_fc: 60, section.overhangs: between_ribs}
        expect: {section.b_eff: 2000 mm}
        warns: [section.b_eff]
        how: "read from the clause"
      - given: {shape: tee, b: 100, h: 600, b_fc: 2000, t_fc: 59.6, section.overhangs: between_ribs}
        expect: {section.b_eff: 815.2 mm}
        warns: [section.b_eff]
        how: "100 + 12 * 59.6"
      - given: {shape: tee, b: 100, h: 600, b_fc: 2000, t_fc: 25, section.overhangs: cross_ribs}
        expect: {section.b_eff: 2000 mm}
        warns: [section.b_eff]
        how: "read from the clause"
      - given: {shape: tee, b: 100, h: 600, b_fc: 2000, t_fc: 80, length: 2.4 m}
        expect: {section.b_eff: 900 mm}
        warns: []
        how: "100 + 2 * 2400 / 6"
      - {from: slab, expect: {section.b_eff: 0 mm}, warns: [], how: "no flange"}
  - clause: "6.2.22"
    title: {en: Rings, ru: Кольцевые сечения}
    encoded_in: [bending.M_ult]
    quantities:
      ring.R_fb_r:
        title: {en: Compressive strength of the ring's wall, ru: Сопротивление стенки кольца сжатию}
        symbol: R_{fb,r}
        unit: MPa
        cases:
          - {when: A_s_tot == 0, value: R_fb}
          - value: R_fb + R_sc * A_s_tot / section.A
            reading: {status: assumed, why: {en: "The figure shows bars but the formulas have none. They are smeared over the wall, as in the ferrocement norm that these formulas come from.", ru: "На рисунке стержни есть, а в формулах их нет. Они распределены по стенке, как в нормах по армоцементу, откуда взяты эти формулы."}}
      ring.R_fbt_r:
        title: {en: Tensile strength of the ring's wall, ru: Сопротивление стенки кольца растяжению}
        symbol: R_{fbt,r}
        unit: MPa
        cases:
          - {when: A_s_tot == 0, value: R_fbt}
          - when: steel.mild
            value: R_fbt + R_s * A_s_tot / section.A
            reading: {status: assumed, why: {en: The bars are smeared over the wall as they are in compression., ru: Стержни распределены по стенке аналогично сжатию.}}
          - refuse: {en: "The ring formulas do not cover bars stronger than B500, which may not yield round the ring.", ru: "Формулы для кольца не охватывают стержни прочнее В500: по контуру они могут не достичь текучести."}
      ring.alpha:
        title: {en: Compressed share of the ring in bending, ru: Относительная площадь сжатой зоны кольца при изгибе}
        symbol: α_r
        cases:
          - when: R_fbt_r > 0.38 * R_fb_r
            formula: "6.24"
            value: R_fbt_r / (R_fb_r + 3.35 * R_fbt_r)
          - formula: "6.26"
            value: 0.73 * R_fbt_r / (R_fb_r + 2 * R_fbt_r)
    examples:
      - from: pipe
        given: {R_fb: 20, R_fbt: 2.5}
        expect: {ring.alpha: 0.073, bending.M_ult: 297.873 kN*m}
        how: "(6.26) in (6.25) with A = 271434 mm² and r_m = 540 mm"
      - from: pipe
        given: {R_fb: 20, R_fbt: 7.6}
        expect: {ring.alpha: 0.157614, bending.M_ult: 704.059 kN*m}
        how: "on the threshold, so (6.26) in (6.25) with A = 271434 mm² and r_m = 540 mm"
      - from: pipe
        given: {R_fb: 20, R_fbt: 7.65}
        expect: {ring.alpha: 0.167662, bending.M_ult: 701.798 kN*m}
        how: "(6.24) in (6.23) with A = 271434 mm² and r_m = 540 mm"
      - from: pipe
        given: {R_fb: 20, R_fbt: 2.5, rebar: A500, duration: short, A_s: 3000}
        expect: {ring.R_fb_r: 24.421 MPa, ring.R_fbt_r: 7.30781 MPa, bending.M_ult: 724.925 kN*m}
        how: "20 + 400 * 3000 / 271434; 2.5 + 435 * 3000 / 271434; then (6.25)"
      - {from: pipe, given: {rebar: A800, A_s: 3000}, ask: [bending.M_ult], refused: "stronger than B500"}
  - clause: "6.2.23"
    title: {en: Folded sections with high-strength wire, ru: Складчатые сечения с высокопрочной проволокой}
    quantities:
      section.folded:
        title: {en: The member is a folded plate entered as its equivalent section, ru: Элемент складчатый и задан приведённым сечением}
        type: bool
        default: "false"
      bending.fibre_share:
        title: {en: Tension in the fibre concrete over that in the steel, ru: Отношение растягивающих усилий в сталефибробетоне и арматуре}
        symbol: ρ_t
        value: (blocks.force with (blocks.x = x_eq, blocks.m = 0) - blocks.force with (blocks.x = x_eq)) / steel.N_s
      bending.m_fold:
        title: {en: Working factor of a folded section, ru: Коэффициент условий работы складчатого сечения}
        symbol: m_{fold}
        cases:
          - when: >-
              not (given(section.folded) and section.folded
              and (A_sp > 0 and rebar_p in ['Bp1200', 'Bp1300', 'Bp1400', 'Bp1500'] or steel.A_t > 0 and rebar in ['Bp1200', 'Bp1300', 'Bp1400', 'Bp1500']))
            value: 1
          - {when: fibre_share >= 0.5, value: 0.85}
          - {when: fibre_share >= 0.2, value: 0.9}
          - {value: 0.95}
      bending.x_free:
        title: {en: Depth of the compressed zone before the limit is applied, ru: Высота сжатой зоны без ограничения граничной}
        symbol: x
        unit: mm
        cases:
          - {when: m_fold == 1, clause: "6.2.19", value: x_eq}
          - {value: "x_eq with (blocks.m = m_fold)"}
    examples:
      - from: rect_blocks
        given: {section.folded: true, rebar: Bp1400}
        expect: {bending.fibre_share: 0.814569, bending.m_fold: 0.85, bending.x: 77.6153 mm, bending.M_ult: 189.369 kN*m}
        how: "2.5 * 250 * (500 - x) / 319500 with the unreduced x; then the blocks with 0.85"
      - from: i_blocks
        given: {section.folded: true, rebar: Bp1400, bending.fibre_share: 0.3}
        expect: {bending.x: 50.4238 mm, bending.M_ult: 341.16 kN*m}
        how: "root of the block forces found by bisection, and their moments summed piece by piece"
      - given: {section.folded: true, A_sp: 100, rebar_p: Bp1200, bending.fibre_share: 0.5}
        expect: {bending.m_fold: 0.85}
        how: "read from the clause"
      - given: {section.folded: true, A_sp: 100, rebar_p: Bp1200, bending.fibre_share: 0.497}
        expect: {bending.m_fold: 0.9}
        how: "read from the clause"
      - given: {section.folded: true, A_sp: 100, rebar_p: Bp1200, bending.fibre_share: 0.2}
        expect: {bending.m_fold: 0.9}
        how: "read from the clause"
      - given: {section.folded: true, A_sp: 100, rebar_p: Bp1200, bending.fibre_share: 0.199}
        expect: {bending.m_fold: 0.95}
        how: "read from the clause"
      - {given: {section.folded: true, A_sp: 100, rebar_p: K1400}, expect: {bending.m_fold: 1}, how: "the clause does not apply"}
      - {given: {section.folded: true, A_s: 100, rebar: A400}, expect: {bending.m_fold: 1}, how: "the clause does not apply"}
      - {given: {section.folded: false, A_s: 100, rebar: Bp1200}, expect: {bending.m_fold: 1}, how: "the clause does not apply"}
  - clause: "6.2.24"
    title: {en: Over-reinforced sections, ru: Переармированные сечения}
    encoded_in: [bending.x]
    quantities:
      bending.over_reinforced:
        title: {en: The concrete crushes before the steel yields, ru: Бетон разрушается раньше текучести арматуры}
        type: bool
        value: steel.N_s > 0 and x_free > steel.x_R
    checks:
      bending.ductility:
        title: {en: The compressed zone is within its limit, ru: Сжатая зона не выше граничной}
        kind: recommendation
        when: given(M) and not axial.counts and shape != 'ring' and steel.N_s > 0
        require: x_free <= steel.x_R
        say: {en: "The section is over-reinforced: it would fail without warning, and part of its steel is not counted.", ru: "Сечение переармировано: разрушение будет хрупким, и часть арматуры не учтена."}
    examples:
      - from: rect_blocks
        given: {A_s: 6000, M: 300, concrete: B30, rebar: A400}
        expect: {bending.x: 275 mm, bending.M_ult: 547.227 kN*m}
        checks: {bending.ductility: fail}
        how: "the blocks at x = 0.55 * 500"
      - from: rect_blocks
        given: {A_s: 6000, M: 300, concrete: B35, rebar: A400}
        expect: {bending.x: 275 mm, bending.M_ult: 547.227 kN*m}
        checks: {bending.ductility: fail}
        how: "the blocks at x = 0.55 * 500"
      - from: rect_blocks
        given: {M: 100, N: 0, bending.x_free: 275}
        expect: {bending.over_reinforced: false}
        checks: {bending.ductility: pass}
        how: "exactly at the limit"
      - {from: slab, checks: {bending.ductility: skipped}}
      - {from: column, checks: {bending.ductility: skipped}}
      - {from: beam, without: [M], checks: {bending.ductility: skipped}}
      - {from: pipe, given: {A_s: 500, rebar: A400}, checks: {bending.ductility: skipped}}
