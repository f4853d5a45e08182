# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: "Normal sections: limit forces", ru: "Нормальные сечения: предельные усилия"}
# The depth x runs down from the top face. Moments are taken about the resultant of the bottom steel,
# or about the bottom face where there is none. Bars and tendons of one face enter as one force.
clauses:
  - clause: "6.2.1"
    title: {en: Sections checked, ru: Проверяемые сечения}
    summary:
      en: Moments and axial forces are checked on sections normal to the axis. Torsion, for members with bars only, is left to СП 52-101 and is not computed here.
      ru: На моменты и продольные силы проверяют сечения, нормальные к оси. Кручение, только при наличии стержней, отнесено к СП 52-101 и здесь не вычисляется.
    quantities:
      torsion.T: {title: {en: Design torque, ru: Расчётный крутящий момент}, symbol: T, unit: kN*m, load: true}
    checks:
      scope.torsion:
        title: {en: The member is not twisted, ru: Элемент не работает на кручение}
        kind: scope
        when: given(torsion.T)
        require: torsion.T == 0
        say:
          en: The norm has no formulas for torsion. It asks for bars with closed stirrups and a check by 6.2.36 to 6.2.41 of СП 52-101, which is not encoded.
          ru: Формул для кручения в нормах нет. Нужны стержни с замкнутыми хомутами и расчёт по пп. 6.2.36–6.2.41 СП 52-101, которого здесь нет.
    examples:
      - {from: beam, given: {torsion.T: -1}, checks: {scope.torsion: refused}}
      - {from: beam, given: {torsion.T: 0}, checks: {scope.torsion: pass}}
  - clause: "6.2.4"
    title: {en: Stress blocks and forces in the steel, ru: Эпюры напряжений и усилия в арматуре}
    summary:
      en: The fibre concrete carries a uniform R_fb where compressed and a uniform R_fbt where stretched. Steel carries no more than its design strength, and less where the compressed zone does not let it.
      ru: В сжатой зоне действует равномерное R_fb, в растянутой равномерное R_fbt. Напряжения в арматуре не выше расчётных сопротивлений и зависят от высоты сжатой зоны.
    quantities:
      steel.gamma_s3:
        title: {en: Allowance for tendons stressed past their proof strength, ru: Коэффициент работы напрягаемой арматуры выше условного предела текучести}
        symbol: γ_{s3}
        sign: positive
        default: 1
        valid:
          - {require: gamma_s3 <= 1.1, say: {en: The stress in a tendon may exceed R_s by 10 % at most., ru: Напряжение в арматуре может превышать R_s не более чем на 10 %.}}
        warn:
          - when: gamma_s3 > 1
            say:
              en: A tendon passes R_s only while the compressed zone is well short of ξ_R. The given steel.gamma_s3 is not held against that depth.
              ru: Напряжения в арматуре выше R_s возможны лишь при сжатой зоне заметно меньше ξ_R. Заданный steel.gamma_s3 с её высотой не сверяется.
      steel.mid_layer:
        title: {en: The only bars are given as top bars but lie at mid-depth or below, ru: "Единственные стержни заданы как верхние, но лежат посередине высоты или ниже"}
        type: bool
        value: A_s == 0 and A_sp == 0 and A_sc > 0 and given(a_c) and shape != 'ring' and a_c >= h / 2   # a central mesh, once a negative moment has turned it over
      steel.A_t:
        title: {en: Bars that work as the bottom ones, ru: "Стержни, работающие как нижние"}
        symbol: A_s
        unit: mm^2
        value: if(mid_layer, A_sc, A_s)
      steel.A_top:
        title: {en: Bars that work as the top ones, ru: "Стержни, работающие как верхние"}
        symbol: A'_s
        unit: mm^2
        value: if(mid_layer, 0, A_sc)
      steel.N_bars:
        title: {en: Tensile resistance of the bottom bars, ru: Предельное усилие растяжения нижних стержней}
        symbol: N_{s,b}
        unit: kN
        cases:
          - {when: A_t > 0, value: R_s * A_t}
          - {value: 0}
        valid:
          - require: A_s == 0 or (0 < a < h and (A_sc == 0 or a + a_c < h))
            say: {en: "The bottom bars must lie inside the depth h and below the top bars. Check a and a_c.", ru: "Нижние стержни должны лежать в пределах высоты h и ниже верхних. Проверьте a и a_c."}
      steel.N_tendons:
        title: {en: Tensile resistance of the bottom tendons, ru: Предельное усилие растяжения нижней напрягаемой арматуры}
        symbol: N_{s,p}
        unit: kN
        cases:
          - {when: A_sp > 0, value: R_sp * A_sp}
          - {value: 0}
        valid:
          - require: A_sp == 0 or (0 < a_p < h and (A_spc == 0 or a_p + a_pc < h))
            say: {en: "The bottom tendons must lie inside the depth h and below the top tendons. Check a_p and a_pc.", ru: "Нижняя напрягаемая арматура должна лежать в пределах высоты h и ниже верхней. Проверьте a_p и a_pc."}
      steel.N_s:
        title: {en: Tensile resistance of the bottom steel, ru: Предельное усилие в растянутой арматуре}
        symbol: N_s
        unit: kN
        cases:
          - {when: A_sp > 0, value: N_bars + gamma_s3 * N_tendons}
          - {value: N_bars}
      steel.a_t:
        title: {en: Bottom face to the resultant of the bottom steel, ru: Расстояние от нижней грани до равнодействующей растянутой арматуры}
        symbol: a
        unit: mm
        cases:
          - {when: A_sp > 0, value: (N_bars * a + (N_s - N_bars) * a_p) / N_s}
          - {when: A_s > 0, value: a}
          - {when: mid_layer, value: h - a_c}
          - {value: 0}
      steel.N_top:
        title: {en: Compressive resistance of the top bars, ru: Предельное усилие сжатия верхних стержней}
        symbol: N'_{s,b}
        unit: kN
        cases:
          - {when: A_top > 0, value: R_sc * A_top}
          - {value: 0}
        valid:
          - require: A_sc == 0 or 0 < a_c < h
            say: {en: The top bars must lie inside the depth h. Check a_c., ru: Верхние стержни должны лежать в пределах высоты h. Проверьте a_c.}
      steel.N_ext:
        title: {en: Axial force that the section balances, ru: Продольная сила в уравнении равновесия}
        symbol: N
        unit: kN
        sign: any
        value: 0
      steel.N_sc:
        title: {en: Force in the top steel, ru: Усилие в арматуре сжатой зоны}
        symbol: N'_s
        unit: kN
        sign: any
        cases:
          - when: A_top > 0 and N_top + N_spc > N_ext + N_s
            label: {en: the top bars outweigh the bottom steel, ru: верхние стержни сильнее нижней арматуры}
            value: N_spc + clamp(N_ext + N_s - N_spc - min(blocks.force with (blocks.x = a_c), 0), 0, N_top)
            reading:
              status: assumed
              why:
                en: The formulas always put R_sc in the top bars, which can give x below zero. Here they take more than the bottom steel balances only while they stay inside the compressed zone.
                ru: В формулах верхние стержни всегда работают с R_sc, и x может выйти отрицательным. Здесь усилие в них превышает уравновешенное нижней арматурой, лишь пока они остаются в сжатой зоне.
          - value: N_top + N_spc
      steel.M_sc:
        title: {en: Moment of the top steel, ru: Момент усилия в арматуре сжатой зоны}
        symbol: M'_s
        unit: kN*m
        sign: any
        cases:
          - {when: A_spc > 0, value: (N_sc - N_spc) * (h - a_t - a_c) + N_spc * (h - a_t - a_pc)}
          - {value: N_sc * (h - a_t - a_c)}
      blocks.x:
        title: {en: Trial depth of the compressed zone, ru: Пробная высота сжатой зоны}
        symbol: x
        unit: mm
      blocks.m:
        title: {en: Working factor on the stretched fibre concrete, ru: Коэффициент условий работы растянутого сталефибробетона}
        symbol: m
        value: 1
      blocks.x_fc:
        title: {en: Compressed depth of the top flange, ru: Сжатая высота верхней полки}
        symbol: x'_f
        unit: mm
        value: min(x, t_fc)
      blocks.x_w:
        title: {en: Compressed depth of the web, ru: Сжатая высота ребра}
        symbol: x_w
        unit: mm
        value: clamp(x - t_fc, 0, section.t_w)
      blocks.x_ft:
        title: {en: Compressed depth of the bottom flange, ru: Сжатая высота нижней полки}
        symbol: x_f
        unit: mm
        value: max(x - t_fc - section.t_w, 0)
      blocks.force:
        title: {en: Net compression of the stress blocks, ru: Равнодействующая эпюр сталефибробетона}
        symbol: N_{fb}
        unit: kN
        sign: any
        cases:
          - when: section.flanged
            value: >-
              section.b_eff * (R_fb_fc * x_fc - m * R_fbt_fc * (t_fc - x_fc))
              + b * (R_fb * x_w - m * R_fbt * (section.t_w - x_w))
              + b_ft * (R_fb_ft * x_ft - m * R_fbt_ft * (t_ft - x_ft))
          - value: R_fb * b * x - m * R_fbt * b * (h - x)
      blocks.S_top:
        title: {en: Moment of the stress blocks about the top face, ru: Момент эпюр относительно верхней грани}
        symbol: S_{fb}
        unit: kN*m
        sign: any
        cases:
          - when: section.flanged
            value: >-
              section.b_eff * (R_fb_fc * x_fc^2 - m * R_fbt_fc * (t_fc^2 - x_fc^2)) / 2
              + b * (R_fb * x_w * (t_fc + x_w / 2) - m * R_fbt * (section.t_w - x_w) * (t_fc + (section.t_w + x_w) / 2))
              + b_ft * (R_fb_ft * x_ft * (h - t_ft + x_ft / 2) - m * R_fbt_ft * (t_ft - x_ft) * (h - (t_ft - x_ft) / 2))
          - value: b * (R_fb * x^2 - m * R_fbt * (h^2 - x^2)) / 2
      blocks.moment:
        title: {en: Moment of the stress blocks about the bottom steel, ru: Момент эпюр относительно растянутой арматуры}
        symbol: M_{fb}
        unit: kN*m
        sign: any
        value: force * (h - steel.a_t) - S_top
      blocks.F:
        title: {en: Force that the stress blocks must balance, ru: Уравновешиваемое эпюрами усилие}
        symbol: F
        unit: kN
        sign: any
      blocks.k_s:
        title: {en: Fall of the bottom steel's force per unit of depth, ru: Убывание усилия в нижней арматуре на единицу высоты}
        symbol: k_s
        unit: N/mm
        value: 0
      blocks.in_flange:
        title: {en: The compressed zone stays in the top flange, ru: Сжатая зона не выходит из верхней полки}
        type: bool
        value: t_fc > 0 and F <= force with (x = t_fc) + k_s * t_fc
      blocks.depth:
        title: {en: Depth of the compressed zone of a flanged section, ru: Высота сжатой зоны сечения с полками}
        symbol: x
        unit: mm
        sign: any
        cases:
          - when: in_flange
            label: {en: in the top flange, ru: в верхней полке}
            solve: >-
              R_fb_fc * section.b_eff * depth + k_s * depth
              == F + m * (R_fbt_fc * section.b_eff * (t_fc - depth) + R_fbt * b * section.t_w + R_fbt_ft * b_ft * t_ft)
          - when: t_ft == 0 or F <= force with (x = h - t_ft) + k_s * (h - t_ft)
            label: {en: in the web, ru: в ребре}
            solve: >-
              R_fb_fc * section.b_eff * t_fc + R_fb * b * (depth - t_fc) + k_s * depth
              == F + m * (R_fbt * b * (h - t_ft - depth) + R_fbt_ft * b_ft * t_ft)
          - label: {en: in the bottom flange, ru: в нижней полке}
            solve: >-
              R_fb_fc * section.b_eff * t_fc + R_fb * b * section.t_w + R_fb_ft * b_ft * (depth - h + t_ft) + k_s * depth
              == F + m * R_fbt_ft * b_ft * (h - depth)
    examples:
      - from: rect_blocks
        given: {A_sp: 300, a_p: 70, A_spc: 100, a_pc: 50, rebar_p: A800, prestress.sigma_2c: 520, steel.gamma_s3: 1.1, duration: long}
        expect: {steel.N_s: 548.85 kN, steel.a_t: 55.4468 mm, steel.N_sc: 71 kN, steel.M_sc: 29.1863 kN*m}
        how: "355 * 900 + 1.1 * 695 * 300 at 45 and 70 mm; 340 * 230 + (500 - 1.1 * 520) * 100"
      - from: rect_blocks
        given: {A_sp: 300, a_p: 70, A_spc: 100, a_pc: 50, rebar_p: A800, prestress.sigma_2c: 520}
        expect: {steel.N_s: 528 kN}
        how: "(355 * 900 + 695 * 300) / 1e3"
      - from: rect_blocks
        given: {A_sp: 300, a_p: 70, A_spc: 100, a_pc: 50, rebar_p: A800, prestress.sigma_2c: 520, steel.gamma_s3: 1.105}
        ask: [steel.N_s]
        refused: "10 %"
      - {from: rect_blocks, given: {A_s: 0, A_sc: 0}, expect: {steel.a_t: 0 mm}, how: "no bottom steel"}
      - {from: rect_blocks, given: {a: 0}, ask: [steel.N_s], refused: "bottom bars"}
      - {from: rect_blocks, given: {a: 500, A_sc: 0}, ask: [steel.N_s], refused: "bottom bars"}
      - {from: rect_blocks, given: {a: 465}, ask: [steel.N_s], refused: "bottom bars"}
      - {from: rect_blocks, given: {a_c: 0}, ask: [steel.N_top], refused: "top bars"}
      - {from: rect_blocks, given: {a_c: 500}, ask: [steel.N_top], refused: "top bars"}
      - {from: rect_blocks, given: {A_sp: 300, a_p: 0, R_sp: 695, steel.sigma_sc: 50}, ask: [steel.N_s], refused: "bottom tendons"}
      - {from: rect_blocks, given: {A_sp: 300, a_p: 500, R_sp: 695, steel.sigma_sc: 50}, ask: [steel.N_s], refused: "bottom tendons"}
      - from: rect_blocks
        given: {A_sp: 300, a_p: 450, A_spc: 100, a_pc: 50, R_sp: 695, steel.sigma_sc: 50}
        ask: [steel.N_s]
        refused: "bottom tendons"
      - {from: rect_blocks, given: {A_spc: 300, a_pc: 0, R_sp: 695, steel.sigma_sc: 50}, ask: [steel.N_spc], refused: "top tendons"}
      - {from: rect_blocks, given: {A_spc: 300, a_pc: 500, R_sp: 695, steel.sigma_sc: 50}, ask: [steel.N_spc], refused: "top tendons"}
      - from: rect_blocks
        given: {A_s: 100, A_sc: 900}
        expect: {steel.N_sc: 116.125 kN}
        how: "(355 * 100 + 2.5 * 250 * 465 - 24 * 250 * 35) / 1e3"
      - from: rect_blocks
        given: {A_s: 100, A_sc: 900, steel.N_spc: -20, steel.N_ext: 30}
        expect: {steel.N_sc: 146.125 kN}
        how: "(30e3 + 355 * 100 + 2.5 * 250 * 465 - 24 * 250 * 35) / 1e3"
      - from: rect_blocks
        given: {A_s: 0, A_sc: 900, a_c: 60, steel.N_spc: -20}
        expect: {steel.N_sc: 0 kN}
        how: "the top bars lie below the compressed zone, so they only balance the tendons"
      - from: rect_blocks
        given: {b: 1000, h: 150, A_s: 565, A_sc: 900, a_c: 45}
        expect: {steel.N_sc: 200.575 kN, bending.M_ult: 37.5062 kN*m}
        how: "355 * 565; x = 2.5 * 150 / 26.5, and 24 * 1000 * x * 75 + 200575 * 60"
      - {from: rect_blocks, given: {A_s: 100, A_sc: 120, steel.N_spc: 2}, expect: {steel.N_sc: 42.8 kN}, how: "(340 * 120 + 2e3) / 1e3"}
      - from: rect_blocks
        given: {A_s: 340, A_sc: 355, a_c: 90, steel.N_spc: 10, steel.N_ext: 10}
        expect: {steel.N_sc: 130.7 kN}
        how: "the two sides are equal, so the printed force stands"
      - from: rect_blocks
        given: {A_s: 340, A_sc: 355, a_c: 90, steel.N_spc: 11, steel.N_ext: 10}
        expect: {steel.N_sc: 130.7 kN}
        how: "just past that, there is no jump: 10 + 355 * 340 / 1e3"
      - from: i_blocks
        given: {blocks.x: 40, blocks.m: 0.8}
        expect: {blocks.force: 329.056 kN, blocks.moment: 231.171 kN*m}
        how: "six blocks summed one by one"
      - from: i_blocks
        given: {blocks.x: 300, blocks.m: 0.8}
        expect: {blocks.force: 1471.46 kN, blocks.moment: 703.371 kN*m}
        how: "six blocks summed one by one"
      - from: i_blocks
        given: {blocks.x: 560, blocks.m: 0.8}
        expect: {blocks.force: 2479.74 kN, blocks.moment: 803.671 kN*m}
        how: "six blocks summed one by one"
      - from: rect_blocks
        given: {blocks.x: 120, blocks.m: 0.8}
        expect: {blocks.force: 530 kN, blocks.moment: 256.85 kN*m}
        how: "720 kN at 395 mm less 190 kN at 145 mm"
      - from: i_blocks
        given: {blocks.F: 409.056, blocks.m: 0.8, blocks.k_s: 2000}
        expect: {blocks.depth: 40 mm, blocks.in_flange: true}
        how: "the force is that of the blocks at 40 mm, plus 2 kN for each mm"
      - from: i_blocks
        given: {blocks.F: 885.776, blocks.m: 0.8, blocks.k_s: 2000}
        expect: {blocks.depth: 69.5 mm, blocks.in_flange: true}
        how: "the force is that of the blocks at 69.5 mm, plus 2 kN for each mm"
      - from: i_blocks
        given: {blocks.F: 896.416, blocks.m: 0.8, blocks.k_s: 2000}
        expect: {blocks.depth: 70.5 mm, blocks.in_flange: false}
        how: "the force is that of the blocks at 70.5 mm, plus 2 kN for each mm"
      - from: i_blocks
        given: {blocks.F: 2071.456, blocks.m: 0.8, blocks.k_s: 2000}
        expect: {blocks.depth: 300 mm, blocks.in_flange: false}
        how: "the force is that of the blocks at 300 mm, plus 2 kN for each mm"
      - from: i_blocks
        given: {blocks.F: 3141.536, blocks.m: 0.8, blocks.k_s: 2000}
        expect: {blocks.depth: 509 mm, blocks.in_flange: false}
        how: "the force is that of the blocks at 509 mm, plus 2 kN for each mm"
      - from: i_blocks
        given: {blocks.F: 3155.718, blocks.m: 0.8, blocks.k_s: 2000}
        expect: {blocks.depth: 511 mm, blocks.in_flange: false}
        how: "the force is that of the blocks at 511 mm, plus 2 kN for each mm"
      - from: i_blocks
        given: {blocks.F: 3599.736, blocks.m: 0.8, blocks.k_s: 2000}
        expect: {blocks.depth: 560 mm, blocks.in_flange: false}
        how: "the force is that of the blocks at 560 mm, plus 2 kN for each mm"
      - {from: i_blocks, given: {blocks.F: 714.82}, expect: {blocks.depth: 70 mm, blocks.in_flange: true}, how: "the force of the blocks at 70 mm"}
      - from: rect_blocks
        given: {A_s: 0, A_sc: 600, a_c: 260}
        expect: {steel.mid_layer: true, steel.N_s: 213 kN, steel.a_t: 240 mm, steel.N_top: 0 kN, steel.A_top: 0 mm^2, steel.N_tendons: 0 kN, steel.N_spc: 0 kN, steel.N_sp_end: 0 kN, steel.N_ext: 0 kN}
        how: "355 * 600 at 500 - 260"
      - {from: rect_blocks, given: {A_s: 0, a_c: 250}, expect: {steel.mid_layer: true}, how: "at mid-depth"}
      - {from: rect_blocks, given: {A_s: 0, a_c: 249}, expect: {steel.mid_layer: false, steel.N_bars: 0 kN}, how: "just above it"}
      - {from: rect_blocks, given: {a_c: 260}, expect: {steel.mid_layer: false}, how: "there are bottom bars"}
      - {from: rect_blocks, given: {A_s: 0, A_sp: 100, a_c: 260}, expect: {steel.mid_layer: false}, how: "there are bottom tendons"}
      - {from: rect_blocks, given: {A_s: 0, A_sc: 0, a_c: 260}, expect: {steel.mid_layer: false}, how: "there are no bars"}
      - {from: rect_blocks, given: {A_s: 0, A_sc: 900, a_c: 60}, expect: {steel.N_sc: 0 kN}, how: "the top bars lie below the compressed zone"}
      - {from: rect_blocks, given: {A_sc: 0, a_c: 480, A_sp: 100, a_p: 40, a_pc: 480, R_sp: 695}, expect: {steel.N_s: 389 kN}, how: "absent top steel has no place to check"}
      - {from: rect_blocks, given: {blocks.F: -400}, expect: {blocks.in_flange: false}, how: "there is no flange"}
      - {given: {steel.gamma_s3: 1.005}, ask: [steel.gamma_s3], warns: [steel.gamma_s3]}
      - {given: {steel.gamma_s3: 1}, ask: [steel.gamma_s3], warns: []}
  - clause: "6.2.14"
    title: {en: Relative depth of the compressed zone, ru: Относительная высота сжатой зоны}
    summary:
      en: The ratio ξ = x/h, taken on the full depth, is held against ξ_R, at which the concrete crushes just as the stretched steel reaches R_s.
      ru: Отношение ξ = x/h, взятое к полной высоте, сравнивают с ξ_R, при котором бетон разрушается одновременно с достижением R_s в растянутой арматуре.
    quantities:
      steel.x_R:
        title: {en: Limit depth of the compressed zone, ru: Граничная высота сжатой зоны}
        symbol: x_R
        unit: mm
        value: xi_R * h
    examples:
      - {from: rect_blocks, expect: {steel.x_R: 275 mm}, how: "0.55 * 500"}
  - clause: "6.2.15"
    title: {en: Limit of the relative depth, ru: Граничная относительная высота}
    quantities:
      steel.omega:
        title: {en: Characteristic of the compressed zone, ru: Характеристика сжатой зоны}
        symbol: ω
        sign: positive
        formula: "6.14"
        value: if(concrete_kind == 'heavy', 0.85, 0.8) - 0.008 * R_b
        empirical: {R_b: MPa}
      steel.delta_sigma_sp:
        title: {en: Inelastic part of the prestress in rolled tendons, ru: Неупругая часть предварительного напряжения стержней}
        symbol: Δσ_{sp}
        unit: MPa
        value: 0
        reading: {status: assumed, why: {en: "The clause cited for it does not define it. Zero gives the lowest ξ_R.", ru: "В пункте, на который дана ссылка, эта величина не определена. Нуль даёт наименьшее ξ_R."}}
      steel.sigma_sR_bars:
        title: {en: Stress that sets the limit for the bars, ru: Напряжение в стержнях для граничной высоты}
        symbol: σ_{sR,b}
        unit: MPa
        cases:
          - {when: mild, value: R_s}
          - {value: R_s + 500 MPa}
      steel.sigma_sR_tendons:
        title: {en: Stress that sets the limit for the tendons, ru: Напряжение в напрягаемой арматуре для граничной высоты}
        symbol: σ_{sR,p}
        unit: MPa
        cases:
          - {when: prestress.hot_rolled, value: R_sp + 500 MPa - prestress.gamma_low * prestress.sigma_2 - delta_sigma_sp}
          - {value: R_sp + 500 MPa - prestress.gamma_low * prestress.sigma_2}
      steel.sigma_sR:
        title: {en: Stress in the stretched steel for the limit depth, ru: Напряжение в растянутой арматуре для граничной высоты}
        symbol: σ_{sR}
        unit: MPa
        cases:
          - {when: A_sp == 0, value: sigma_sR_bars}
          - {when: A_s == 0, value: sigma_sR_tendons}
          - {value: "max(sigma_sR_bars, sigma_sR_tendons)"}
      steel.sigma_sc_u:
        title: {en: Limit stress in steel of the compressed zone, ru: Предельное напряжение в арматуре сжатой зоны}
        symbol: σ_{sc,u}
        unit: MPa
        sign: positive
        value: 500 MPa
      xi_R:
        title: {en: Limit of the relative depth of the compressed zone, ru: Граничная относительная высота сжатой зоны}
        symbol: ξ_R
        sign: positive
        plausible: [0.1, 0.9]
        formula: "6.13"
        value: steel.omega / (1 + steel.sigma_sR / steel.sigma_sc_u * (1 - steel.omega / 1.1))
        reading: {status: restored, why: {en: The formula is lost; its legend is that of the same formula in СНиП 2.03.01., ru: Формула утрачена; пояснения совпадают с такой же формулой СНиП 2.03.01.}}
        valid:
          - {require: xi_R < 1, say: {en: The limit depth must be less than the depth of the section., ru: Граничная высота должна быть меньше высоты сечения.}}
    examples:
      - given: {concrete: B35, concrete_kind: heavy, duration: short, rebar: A400}
        expect: {xi_R: 0.549897}
        how: "0.694 / (1 + 355 / 500 * (1 - 0.694 / 1.1))"
      - {given: {R_b: 20, concrete_kind: fine_A, rebar: A600}, expect: {xi_R: 0.345369}, how: "0.64 / (1 + 1020 / 500 * (1 - 0.64 / 1.1))"}
      - {given: {A_sp: 300, rebar_p: A800, prestress.sigma_2: 480}, expect: {steel.sigma_sR: 763 MPa}, how: "695 + 500 - 0.9 * 480"}
      - given: {A_sp: 300, rebar_p: A800, prestress.sigma_2: 480, steel.delta_sigma_sp: 50}
        expect: {steel.sigma_sR: 713 MPa}
        how: "695 + 500 - 0.9 * 480 - 50"
      - given: {A_sp: 300, rebar_p: K1400, prestress.sigma_2: 800, A_s: 100, rebar: A400}
        expect: {steel.sigma_sR: 995 MPa}
        how: "max(355, 1215 + 500 - 0.9 * 800)"
      - given: {A_sp: 300, rebar_p: K1400, prestress.sigma_2: 800, A_s: 100, rebar: A800}
        expect: {steel.sigma_sR: 1195 MPa}
        how: "max(695 + 500, 995)"
      - {from: rect_blocks, given: {xi_R: 100 %}, ask: [steel.x_R], refused: "less than"}
  - clause: "6.2.16"
    title: {en: Tendons in the compressed zone, ru: Напрягаемая арматура в сжатой зоне}
    quantities:
      steel.sigma_crush:
        title: {en: Stress that crushing concrete adds to a tendon, ru: Приращение напряжения в арматуре при разрушении бетона}
        symbol: σ_u
        unit: MPa
        cases:
          - {when: given(duration) and duration == 'long', value: 500 MPa}
          - {value: 400 MPa}
      steel.sigma_sc:
        title: {en: Compressive stress in the top tendons, ru: Сжимающее напряжение в верхней напрягаемой арматуре}
        symbol: σ_{sc}
        unit: MPa
        sign: any
        value: min(sigma_crush - prestress.gamma_high * prestress.sigma_2c, R_spc)
      steel.N_spc:
        title: {en: Compression in the top tendons, ru: Сжимающее усилие в верхней напрягаемой арматуре}
        symbol: N'_{s,p}
        unit: kN
        sign: any
        cases:
          - {when: A_spc > 0, value: sigma_sc * A_spc}
          - {value: 0}
        valid:
          - require: A_spc == 0 or 0 < a_pc < h
            say: {en: The top tendons must lie inside the depth h. Check a_pc., ru: Верхняя напрягаемая арматура должна лежать в пределах высоты h. Проверьте a_pc.}
      steel.N_sp_end:
        title: {en: Compression in the bottom tendons of a fully compressed section, ru: Сжимающее усилие в нижней напрягаемой арматуре полностью сжатого сечения}
        symbol: N_{s,p,c}
        unit: kN
        sign: any
        cases:
          - {when: A_sp > 0, value: "A_sp * sigma_sc with (prestress.sigma_2c = prestress.sigma_2)"}
          - {value: 0}
    examples:
      - {given: {rebar_p: A800, duration: short, prestress.sigma_2c: 480}, expect: {steel.sigma_sc: -128 MPa}, how: "400 - 1.1 * 480"}
      - {given: {rebar_p: A600, prestress.sigma_2c: 10, duration: long}, expect: {steel.sigma_sc: 470 MPa}, how: "min(500 - 11, 470)"}
      - {given: {rebar_p: A800, A_sp: 300, prestress.sigma_2: 480, duration: long}, expect: {steel.N_sp_end: -8.4 kN}, how: "((500 - 1.1 * 480) * 300) / 1e3"}
