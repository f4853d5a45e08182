# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Compression about both axes, ru: Сжатие в обеих плоскостях}
recasts:
  own_slenderness:
    title: {en: Values given for the plane of M do not hold out of it, ru: "Величины, заданные для плоскости M, из плоскости не действуют"}
    groups: [sideways]
    when: >-
      given(compression.eta) or given(compression.e_0) or given(compression.slenderness)
      or given(compression.N_cr) or given(compression.D)
    anew: [compression.e_0, compression.slenderness, compression.D]
clauses:
  - clause: "6.2.2"
    title: {en: When deflection matters, ru: Когда учитывают прогиб}
    quantities:
      compression.slenderness:
        title: {en: Slenderness in the plane of the moment, ru: Гибкость в плоскости момента}
        symbol: l_0/i
        value: l_0 / sqrt(section.I / section.A)
      compression.l_0_out:
        title: {en: Effective length out of the plane of the moment, ru: Расчётная длина из плоскости момента}
        symbol: l_{0,y}
        unit: mm
        sign: positive
        plausible: [100, 200000]
        default: l_0   # with no bracing between the ends
      compression.weak_sideways:
        title: {en: The member may buckle out of the plane of the moment first, ru: Потеря устойчивости из плоскости момента может наступить раньше}
        type: bool
        cases:
          - {when: given(l_0_out) and l_0_out > l_0, value: "true"}
          - {when: shape == 'ring', value: phi_l_out > phi_l}
          - {when: section.flanged, value: sideways.I < 4 * section.I}
          - {value: b < 2 * h}
        reading:
          status: assumed
          why:
            en: Only a section four times as stiff sideways is spared the check, since the bars and the long-term share may differ between the planes.
            ru: Без проверки оставлено лишь сечение, вчетверо более жёсткое из плоскости, так как вклад арматуры и длительная доля в двух плоскостях различны.
      compression.phi_l_out:
        title: {en: Factor for long-term load out of the plane, ru: Коэффициент длительности нагрузки из плоскости}
        symbol: φ_{l,y}
        plausible: [1, 2]
        clause: "6.2.26"
        cases:
          - when: given(N_long) and (not given(N_ser) or N_ser > 0)
            label: {en: no moment acts in this plane, ru: в этой плоскости момента нет}
            value: clamp(1 + N_long / if(given(N_ser), N_ser, N), 1, 2)
          - {label: {en: all load is taken as long-term, ru: вся нагрузка принята длительной}, value: 2}
        reading:
          status: assumed
          why:
            en: "The norm gives 6.2.26 for the plane of the moment. It is applied about the other axis, with the accidental eccentricity alone."
            ru: "Пункт 6.2.26 дан для плоскости момента. Он применён относительно другой оси при одном случайном эксцентриситете."
      compression.a_out:
        title: {en: Side face to the centroid of half the bars, ru: Расстояние от боковой грани до центра тяжести половины стержней}
        symbol: a_y
        unit: mm
        value: (b / 2 + min(max(a, a_c, a_p, a_pc), b / 4)) / 2
        reading:
          status: assumed
          why:
            en: Where the bars lie across the width is not known. They are taken as spread evenly between the corners, which is on the safe side of bars at the corners.
            ru: Положение стержней по ширине неизвестно. Они приняты равномерно расставленными между углами, что идёт в запас по сравнению с угловыми стержнями.
      compression.Ne_out:
        title: {en: Moment of the force out of the plane, ru: Момент продольной силы из плоскости}
        symbol: (Ne)_y
        unit: kN*m
        cases:
          - {when: section.flanged, value: N * (sideways.e_a * sideways.eta + sideways.z)}
          - {value: sideways.Ne_turned}
      compression.Ne_out_ult:
        title: {en: Moment of resistance out of the plane, ru: Предельный момент из плоскости}
        symbol: (Ne)_{y,ult}
        unit: kN*m
        cases:
          - {when: section.flanged, value: sideways.Ne_ult}
          - {when: shape == 'ring', value: Ne_ult}
          - value: >-
              Ne_ult with (b = h, h = b, A_s = sideways.A_half, A_sc = sideways.A_half, a = a_out, a_c = a_out,
              A_sp = sideways.A_p_half, A_spc = sideways.A_p_half, a_p = a_out, a_pc = a_out,
              prestress.sigma_2 = sideways.sigma_p, prestress.sigma_2c = sideways.sigma_p)
      sideways.A_half:
        title: {en: Half of all the bars, ru: Половина всех стержней}
        symbol: A_{s,y}
        unit: mm^2
        value: (A_s + A_sc) / 2
      sideways.A_p_half:
        title: {en: Half of all the tendons, ru: Половина всей напрягаемой арматуры}
        symbol: A_{sp,y}
        unit: mm^2
        value: (A_sp + A_spc) / 2
      sideways.sigma_p:
        title: {en: Mean prestress after all losses, ru: Среднее преднапряжение после всех потерь}
        symbol: σ_{sp,y}
        unit: MPa
        value: prestress.P_2 / (A_sp + A_spc)
      sideways.Ne_turned:
        title: {en: Moment of the force on a rectangle or ring out of the plane, ru: Момент силы из плоскости для прямоугольника или кольца}
        symbol: (Ne)_{y,r}
        unit: kN*m
        cases:
          - when: shape == 'ring'
            value: compression.Ne with (l_0 = compression.l_0_out, M = 0, compression.phi_l = compression.phi_l_out)
          - value: >-
              compression.Ne with (b = h, h = b, l_0 = compression.l_0_out, M = 0, compression.phi_l = compression.phi_l_out,
              A_s = A_half, A_sc = A_half, a = compression.a_out, a_c = compression.a_out,
              A_sp = A_p_half, A_spc = A_p_half, a_p = compression.a_out, a_pc = compression.a_out)
        reading:
          status: assumed
          why:
            en: "The norm gives 6.2.26 for the plane of the moment. It is applied about the other axis, with the accidental eccentricity alone."
            ru: "Пункт 6.2.26 дан для плоскости момента. Он применён относительно другой оси при одном случайном эксцентриситете."
      # A flanged section on its side: three rectangles on one centre line. The depth x runs from the tip of the widest.
      sideways.b_top:
        title: {en: Width of the top flange that counts, ru: Расчётная ширина верхней полки}
        symbol: b'_{f,y}
        unit: mm
        value: section.b_eff
      sideways.b_bottom:
        title: {en: Width of the bottom flange that counts, ru: Расчётная ширина нижней полки}
        symbol: b_{f,y}
        unit: mm
        value: section.b_eff with (b_fc = b_ft, t_fc = t_ft)
      sideways.B:
        title: {en: Depth of the section out of the plane, ru: Высота сечения из плоскости момента}
        symbol: h_y
        unit: mm
        value: max(b_top, b_bottom)
      sideways.A:
        title: {en: Area of the parts that count, ru: Площадь учитываемых частей сечения}
        symbol: A_y
        unit: mm^2
        value: b_top * t_fc + b * section.t_w + b_bottom * t_ft
      sideways.I:
        title: {en: Second moment out of the plane, ru: Момент инерции из плоскости момента}
        symbol: I_y
        unit: mm^4
        value: (t_fc * b_top^3 + section.t_w * b^3 + t_ft * b_bottom^3) / 12
      sideways.z:
        title: {en: "Centre to half the bars, or to the tip without bars", ru: "Расстояние от центра до половины стержней, а без них до края полки"}
        symbol: z_y
        unit: mm
        value: if(A_half > 0, b / 2 - compression.a_out, B / 2)
      sideways.e_a:
        title: {en: Accidental eccentricity out of the plane, ru: Случайный эксцентриситет из плоскости}
        symbol: e_{a,y}
        unit: mm
        value: compression.e_a with (h = B)
      sideways.eta:
        title: {en: Factor for deflection out of the plane, ru: Коэффициент влияния прогиба из плоскости}
        symbol: η_y
        value: >-
          compression.eta with (l_0 = compression.l_0_out, h = B, section.A = A, section.I = I, compression.e_0 = e_a,
          compression.phi_l = compression.phi_l_out, compression.EI_s = E_s * (A_s + A_sc) * z^2)
        reading:
          status: assumed
          why:
            en: "The norm gives 6.2.26 for the plane of the moment. It is applied about the other axis, with the accidental eccentricity alone."
            ru: "Пункт 6.2.26 дан для плоскости момента. Он применён относительно другой оси при одном случайном эксцентриситете."
      sideways.x_trial:
        title: {en: Trial depth of the compressed zone out of the plane, ru: Пробная высота сжатой зоны из плоскости}
        symbol: x_y
        unit: mm
        value: B
        reading:
          status: assumed
          why:
            en: "The norm has no formulas for a flanged section on its side. These are the stress blocks of 6.2.4."
            ru: "Для сечения с полками из плоскости формул в нормах нет. Приняты эпюры по 6.2.4."
      sideways.c_top:
        title: {en: Compressed width of the top flange, ru: Сжатая ширина верхней полки}
        symbol: c'_f
        unit: mm
        value: clamp(x_trial - (B - b_top) / 2, 0, b_top)
      sideways.c_web:
        title: {en: Compressed width of the web, ru: Сжатая ширина ребра}
        symbol: c_w
        unit: mm
        value: clamp(x_trial - (B - b) / 2, 0, b)
      sideways.c_bottom:
        title: {en: Compressed width of the bottom flange, ru: Сжатая ширина нижней полки}
        symbol: c_f
        unit: mm
        value: clamp(x_trial - (B - b_bottom) / 2, 0, b_bottom)
      sideways.N_fb:
        title: {en: Net compression of the stress blocks out of the plane, ru: Равнодействующая эпюр из плоскости}
        symbol: N_{fb,y}
        unit: kN
        sign: any
        value: >-
          t_fc * (R_fb_fc * c_top - R_fbt_fc * (b_top - c_top)) + section.t_w * (R_fb * c_web - R_fbt * (b - c_web))
          + t_ft * (R_fb_ft * c_bottom - R_fbt_ft * (b_bottom - c_bottom))
        reading:
          status: assumed
          why:
            en: "The norm has no formulas for a flanged section on its side. These are the stress blocks of 6.2.4."
            ru: "Для сечения с полками из плоскости формул в нормах нет. Приняты эпюры по 6.2.4."
      sideways.M_fb:
        title: {en: Moment of those blocks about the centre, ru: Момент этих эпюр относительно центра}
        symbol: M_{fb,y}
        unit: kN*m
        value: >-
          (t_fc * (R_fb_fc + R_fbt_fc) * c_top * (b_top - c_top) + section.t_w * (R_fb + R_fbt) * c_web * (b - c_web)
          + t_ft * (R_fb_ft + R_fbt_ft) * c_bottom * (b_bottom - c_bottom)) / 2
        reading:
          status: assumed
          why:
            en: "The norm has no formulas for a flanged section on its side. These are the stress blocks of 6.2.4."
            ru: "Для сечения с полками из плоскости формул в нормах нет. Приняты эпюры по 6.2.4."
      sideways.N_s:
        title: {en: Net compression in the steel, ru: Равнодействующая усилий в арматуре}
        symbol: N_{s,y}
        unit: kN
        sign: any
        cases:
          - when: A_half > 0
            value: A_half * (R_sc - clamp(R_s * (1 - 2 * (x_trial / B - xi_R) / (1 - xi_R)), -R_sc, R_s)) - N_p
          - value: -N_p
        reading:
          status: assumed
          why:
            en: "The norm has no formulas for a flanged section on its side. These are the stress blocks of 6.2.4."
            ru: "Для сечения с полками из плоскости формул в нормах нет. Приняты эпюры по 6.2.4."
      sideways.N_p:
        title: {en: Pull that the tendons keep when the concrete crushes, ru: "Натяжение арматуры, остающееся при разрушении бетона"}
        symbol: N_{p,y}
        unit: kN
        cases:
          - when: section.prestressed
            label: {en: on the centre line and with no gain from bending, ru: на оси сечения и без прироста от изгиба}
            value: max(-steel.sigma_sc with (prestress.sigma_2c = sigma_p), 0) * (A_sp + A_spc)
          - value: 0
        reading:
          status: assumed
          why:
            en: "The norm has no formulas for a flanged section on its side. These are the stress blocks of 6.2.4."
            ru: "Для сечения с полками из плоскости формул в нормах нет. Приняты эпюры по 6.2.4."
      sideways.x:
        title: {en: Depth of the compressed zone out of the plane, ru: Высота сжатой зоны из плоскости}
        symbol: x_y
        unit: mm
        cases:
          - when: N > N_fb + N_s
            fail: {en: The force N exceeds what the whole section carries in compression., ru: Сила N больше несущей способности полностью сжатого сечения.}
          - when: N == N_fb + N_s
            value: B
          - solve: N_fb with (x_trial = x) + N_s with (x_trial = x) == N
            between: [0, B]
        reading:
          status: assumed
          why:
            en: "The norm has no formulas for a flanged section on its side. These are the stress blocks of 6.2.4."
            ru: "Для сечения с полками из плоскости формул в нормах нет. Приняты эпюры по 6.2.4."
      sideways.Ne_ult:
        title: {en: Moment of resistance of a flanged section out of the plane, ru: Предельный момент сечения с полками из плоскости}
        symbol: (Ne)_{y,f}
        unit: kN*m
        value: max(M_fb with (x_trial = x) + (N_fb with (x_trial = x) - N_p + if(A_half > 0, R_sc, 0) * (A_s + A_sc)) * z, 0)
        reading:
          status: assumed
          why:
            en: The norm has no formulas for a flanged section on its side. These are the stress blocks of 6.2.4 with the bar stress of (6.29), the bars lying within the width of the web.
            ru: Для сечения с полками из плоскости формул в нормах нет. Приняты эпюры по 6.2.4 и напряжения в стержнях по (6.29); стержни лежат в пределах ширины ребра.
    checks:
      compression.out_of_plane:
        title: {en: Compression out of the plane of the moment, ru: Сжатие из плоскости момента}
        when: axial.strut and weak_sideways
        require: Ne_out <= Ne_out_ult
        reading: {status: assumed, why: {en: "Condition (6.27) about the other axis, because the accidental eccentricity of 4.2.6 and the deflection may lie in either plane.", ru: "Условие (6.27) относительно другой оси: случайный эксцентриситет по 4.2.6 и прогиб возможны в любой плоскости."}}
    examples:
      - {from: column, expect: {compression.slenderness: 31.1769}, warns: [], how: "3600 / (400 / sqrt(12))"}
      - from: rect_blocks
        given: {E_fb: 35000, length: 5 m, l_0: 5 m, N: 1500, M: 60}
        expect: {compression.a_out: 85 mm, compression.Ne_out: 301.776 kN*m, compression.Ne_out_ult: 178.199 kN*m}
        checks: {compression.out_of_plane: 1.69348}
        how: "500 wide and 250 deep with 565 mm² at 40 mm on each side of the centre; e_a = 10 mm and η = 16.1184"
      - from: rect_blocks
        given: {E_fb: 35000, length: 5 m, l_0: 5 m, compression.l_0_out: 3 m, N: 1500, N_long: 750, A_s: 0, A_sc: 0}
        checks: {compression.out_of_plane: 0.717186}
        how: "fibres alone, braced at 3 m; φ_l = 1.5 and η = 1.3701"
      - {from: rect_blocks, given: {E_fb: 35000, length: 6 m, l_0: 6 m, N: 1500}, checks: {compression: pass, compression.out_of_plane: fail}, how: "N_cr is 1110 kN about the weaker axis"}
      - {from: rect_blocks, given: {a_c: 100}, expect: {compression.a_out: 93.75 mm}, how: "(125 + 62.5) / 2"}
      - {from: rect_blocks, given: {N: 100, compression.Ne_out: 50, compression.Ne_out_ult: 50}, checks: {compression.out_of_plane: pass}}
      - {from: rect_blocks, given: {N: 0}, checks: {compression.out_of_plane: skipped}}
      - from: i_blocks
        given: {E_fb: 35000, l_0: 5 m, N: 1500}
        expect: {sideways.I: 9.24347e+08 mm^4, sideways.e_a: 16.6667 mm, sideways.eta: 3.30699, sideways.x: 267.323 mm, compression.Ne_out_ult: 134.363 kN*m}
        checks: {compression.out_of_plane: 0.782764}
        how: "thin strips across the width, with 865 mm² at 15 mm on each side of the centre"
      - from: i_blocks
        given: {E_fb: 35000, l_0: 4 m, N: 200}
        expect: {sideways.eta: 1.0633, sideways.x: 179.1 mm, compression.Ne_out_ult: 84.9516 kN*m}
        checks: {compression.out_of_plane: 0.0770359}
        how: "thin strips; the bars yield"
      - from: i_blocks
        given: {E_fb: 35000, l_0: 9 m, compression.l_0_out: 1.2 m, N: 3340}
        expect: {sideways.eta: 1, sideways.x: 495.082 mm, compression.Ne_out_ult: 52.5698 kN*m}
        checks: {compression.out_of_plane: 2.01193}
        how: "thin strips; stocky, and the far bars reach R_sc"
      - from: i_blocks
        given: {E_fb: 35000, l_0: 4 m, N: 2000, A_s: 0, A_sc: 0, length: 12 m}
        expect: {sideways.eta: 2.50822, sideways.x: 297.431 mm, compression.Ne_out_ult: 587.077 kN*m}
        checks: {compression.out_of_plane: 1.02257}
        how: "thin strips; fibres alone, about the tip of the flange"
      - from: i_blocks
        given: {E_fb: 35000, l_0: 3 m, N: 900, b_ft: 900, t_ft: 40, b_fc: 200, R_sc: 355}
        expect: {sideways.B: 360 mm, sideways.eta: 1.99516, sideways.x: 176.63 mm, compression.Ne_out_ult: 74.0541 kN*m}
        checks: {compression.out_of_plane: 0.546014}
        how: "thin strips; the thin bottom flange counts for 120 + 2 * 3 * 40"
      - {from: i_blocks, given: {E_fb: 35000, l_0: 9 m, N: 1500}, checks: {compression: pass, compression.out_of_plane: fail}, how: "N_cr is about 660 kN out of the plane"}
      - {from: i_blocks, given: {A_s: 0, A_sc: 0, b_fc: 200, sideways.x_trial: 20}, expect: {sideways.A: 90200 mm^2, sideways.c_top: 0 mm, sideways.N_s: 0 kN}, how: "200 * 70 + 120 * 440 + 260 * 90"}
      - {from: i_blocks, given: {sideways.x_trial: 20}, expect: {sideways.c_bottom: 0 mm}, how: "the bottom flange starts 120 mm from the tip"}
      - {from: i_blocks, given: {N: 3350.4}, expect: {sideways.x: 500 mm}, how: "26 * 35000 + 24 * 52800 + 25 * 23400 + 340 * 1730: all is compressed"}
      - {from: i_blocks, given: {E_fb: 35000, l_0: 1 m, N: 3360}, checks: {compression.out_of_plane: fail}, how: "just past that"}
      - {from: i_blocks, given: {N: 100, sideways.I: 1.9e10}, checks: {compression.out_of_plane: skipped}, how: "4.73e9 in the plane"}
      - {from: i_blocks, given: {sideways.I: 2e10, section.I: 5e9}, expect: {compression.weak_sideways: false}, how: "four times as stiff"}
      - {from: i_blocks, given: {sideways.I: 1.99e10, section.I: 5e9}, expect: {compression.weak_sideways: true}}
      - {from: column, given: {b: 800, compression.l_0_out: 3.6 m}, checks: {compression.out_of_plane: skipped}}
      - {from: column, given: {b: 800, compression.l_0_out: 3.61 m}, checks: {compression.out_of_plane: pass}}
      - from: pipe
        given: {R_fb: 20, R_fbt: 2.5, E_fb: 35000, length: 10 m, l_0: 10 m, compression.l_0_out: 20 m, N: 1500}
        checks: {compression.out_of_plane: 0.0950399}
        how: "1500 * 1.16 / 30 * 1.35483 / 826.813"
      - {from: pipe, given: {N: 100}, checks: {compression.out_of_plane: skipped}}
      - {from: pipe, given: {N: 100, M: 50, N_ser: 80, N_long: 80, M_ser: 40, M_long: 0}, expect: {compression.weak_sideways: true}, how: "φ_l is 1.52 in the plane"}
      - {from: column, given: {b: 799}, checks: {compression.out_of_plane: pass}}
      - {from: column, given: {length: 9 m, l_0: 9 m, N: 3000, M: 0, compression.eta: 1}, checks: {compression.out_of_plane: fail}, how: "N_cr is about 1700 kN, and the given η is for the other plane"}
      - {given: {N: 1000, N_ser: 800, N_long: 600, M_ser: 500, M_long: 0}, expect: {compression.phi_l_out: 1.75}, how: "1 + 600 / 800"}
      - {given: {N: 1000, N_long: -100}, expect: {compression.phi_l_out: 1}}
      - {given: {N: 1000, N_long: 1100}, expect: {compression.phi_l_out: 2}}
      - {given: {N: 1000, N_long: 0, N_ser: 0}, expect: {compression.phi_l_out: 2}}
      - given: {shape: rect, b: 200, h: 400, R_fb: 24, R_fbt: 2.5, E_fb: 35000, xi_R: 0.55, duration: short, length: 3 m, l_0: 3 m, N: 300,
                rebar_p: A800, A_sp: 300, a_p: 40, A_spc: 100, a_pc: 40, prestress.P_2: 200}
        expect: {sideways.sigma_p: 500 MPa, compression.a_out: 70 mm, compression.Ne_out: 12.616 kN*m, compression.Ne_out_ult: 58.059 kN*m}
        how: >-
          200 mm² at 30 mm on each side of the centre. D = 1555.56 + 50.4 kN·m², N_cr = 1761.13 kN, η = 1.20532, Ne = 300 * (12.053 + 30).
          The near tendons pull 150 MPa; x = (200 + 139 + 300 + 30) / 10.6 = 63.113 mm; 59.646 - 1.8 + 0.213 is Ne_ult
      - from: i_blocks
        given: {A_s: 0, A_sc: 0, duration: short, rebar_p: A800, A_sp: 400, prestress.P_2: 200}
        expect: {sideways.N_p: 60 kN, sideways.N_s: -60 kN}
        how: "(1.1 * 500 - 400) * 400"
      - {from: i_blocks, given: {duration: short, rebar_p: A800, A_sp: 400, prestress.P_2: 100}, expect: {sideways.N_p: 0 kN}, how: "their compression is not counted"}
      - {from: i_blocks, given: {N: 3290.4, sideways.N_p: 60}, expect: {sideways.x: 500 mm, sideways.Ne_ult: 49.356 kN*m}, how: "3350.4 - 60 at 15 mm"}
      - {from: column, given: {length: 9 m, l_0: 9 m, N: 3000, M: 0, compression.slenderness: 10}, checks: {compression.out_of_plane: fail}}
      - {from: column, given: {length: 9 m, l_0: 9 m, N: 3000, M: 0, compression.N_cr: 90000}, checks: {compression.out_of_plane: fail}}
      - {from: column, given: {length: 9 m, l_0: 9 m, N: 3000, M: 0, compression.D: 900000}, checks: {compression.out_of_plane: fail}}
