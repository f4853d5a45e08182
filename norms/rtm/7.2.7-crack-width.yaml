# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Width of normal and inclined cracks, ru: Ширина раскрытия нормальных и наклонных трещин}

quantities:
  Q_ser: {title: {en: Shear force under all service loads, ru: Поперечная сила от полной нормативной нагрузки}, symbol: "Q_{ser}", unit: kN, load: true}
  Q_long: {title: {en: Long-term part of the service shear force, ru: Длительная часть нормативной поперечной силы}, symbol: Q_l, unit: kN, load: true}

clauses:
  - clause: "7.2.7"
    title: {en: Width of normal cracks, ru: Ширина раскрытия нормальных трещин}
    tables:
      bar_bond:
        title: {en: Bond factor of the bars, ru: Коэффициент профиля стержневой арматуры}
        unit: "1"
        rows: {label: surface, lookup: exact}
        grid:
          hot_ribbed:  1.0
          hot_smooth:  1.3
          cold_ribbed: 1.2
          cold_smooth: 1.4
    quantities:
      cracks.stretched:
        title: {en: The service tension is not negligible, ru: Нормативным растяжением нельзя пренебречь}
        type: bool
        value: N_n < 0 and -N_n > axial.negligible
      cracks.delta:
        title: {en: Factor for the kind of action, ru: Коэффициент вида напряжённого состояния}
        symbol: δ
        cases:
          - {when: stretched, label: {en: tension, ru: растяжение}, value: 1.2}
          - {label: {en: bending or compression, ru: изгиб или сжатие}, value: 1}
      cracks.repeated:
        title: {en: The load is repeated many times, ru: Нагрузка многократно повторяется}
        type: bool
        default: "false"
      cracks.phi_lasting:
        title: {en: Factor for lasting or repeated loads, ru: Коэффициент для продолжительной или повторной нагрузки}
        symbol: φ_l
        cases:
          - {when: concrete_kind == 'fine_A', value: 1.75}
          - {value: 1.5}
      cracks.phi_l:
        title: {en: Factor for the duration of the load, ru: Коэффициент продолжительности нагрузки}
        symbol: φ_l
        cases:
          - {when: repeated, value: phi_lasting}
          - {value: 1}

      cracks.uniform:
        title: {en: Central tension stretches the cracked section evenly, ru: Центральное растяжение равномерно и после образования трещин}
        type: bool
        cases:
          - {when: not central or not section.combined, value: central}
          - value: abs(S_bar / A_bar - z_1) <= h / 50
            reading:
              status: assumed
              why:
                en: The norm sets no bound. Bars whose centroid is more than h/50 off the force make the tension eccentric once cracks form.
                ru: Границы в нормах нет. Если центр тяжести стержней смещён от силы более чем на h/50, после образования трещин растяжение считается внецентренным.
        warn:
          - when: central and not uniform
            say:
              en: The bars lie off the line of the force, so the cracked section is in eccentric tension. If A_s stands for all the bars, share them between A_s and A_sc.
              ru: Стержни смещены от линии силы, поэтому сечение с трещиной растянуто внецентренно. Если A_s — вся арматура, разделите её между A_s и A_sc.
      cracks.all_bars:
        title: {en: The bars of both faces count, ru: Учитывается арматура обеих граней}
        type: bool
        value: uniform or shape == 'ring'
      cracks.A_bond:
        title: {en: Area of concrete that the bar ratio refers to, ru: Площадь бетона для коэффициента армирования}
        symbol: A_b
        unit: mm^2
        cases:
          - {when: all_bars, value: section.A}
          - value: b * h + over_t * t_ft
            reading:
              status: assumed
              why:
                en: The norm does not define μ_s; the stretched bars are set against the section without the compressed overhangs.
                ru: В нормах μ_s не определён; растянутая арматура отнесена к сечению без сжатых свесов.
      cracks.mu_bars:
        title: {en: Ratio of the stretched bars, ru: Коэффициент армирования растянутыми стержнями}
        symbol: μ_{s,s}
        value: if(all_bars, A_s + A_sc, steel.A_t) / A_bond
      cracks.mu_tendons:
        title: {en: Ratio of the stretched tendons, ru: Коэффициент армирования растянутой напрягаемой арматурой}
        symbol: μ_{s,p}
        value: if(all_bars, A_sp + A_spc, A_sp) / A_bond
      cracks.mu_s:
        title: {en: Ratio of all the stretched bars and tendons, ru: Коэффициент стержневого армирования}
        symbol: μ_s
        cases:
          - {when: mu_bars + mu_tendons > 0, value: mu_bars + mu_tendons}
          - label: {en: fibres alone, ru: только фибра}
            value: 0
            reading:
              status: assumed
              why:
                en: (7.17) is given for members with bars, yet table 4.1 limits the cracks of those without; it is applied with μ_s = 0.
                ru: Формула (7.17) дана для комбинированного армирования, но таблица 4.1 ограничивает трещины и без стержней; принято μ_s = 0.
      cracks.d_bars:
        title: {en: Diameter of the stretched bars, ru: Диаметр растянутых стержней}
        symbol: d_s
        unit: mm
        value: max(if(A_s > 0, d_s, 0), if((all_bars or steel.mid_layer) and A_sc > 0, d_sc, 0))
      cracks.d_tendons:
        title: {en: Diameter of the stretched tendons, ru: Диаметр растянутой напрягаемой арматуры}
        symbol: d_{sp}
        unit: mm
        value: max(if(A_sp > 0, d_sp, 0), if(all_bars and A_spc > 0, d_spc, 0))
      cracks.surface:
        title: {en: Make and surface of the bars, ru: Вид и профиль стержней}
        choices:
          hot_ribbed: {title: {en: "hot-rolled, ribbed", ru: горячекатаная периодического профиля}}
          hot_smooth: {title: {en: "hot-rolled, smooth", ru: горячекатаная гладкая}}
          cold_ribbed: {title: {en: "cold-drawn and ribbed, or strand", ru: холоднотянутая периодического профиля или канаты}}
          cold_smooth: {title: {en: "cold-drawn, smooth", ru: холоднотянутая гладкая}}
        cases:
          - {when: rebar == 'A240', value: "'hot_smooth'"}
          - {when: "rebar in ['A300', 'A400', 'A500', 'A600', 'A800', 'A1000']", value: "'hot_ribbed'"}
          - {value: "'cold_ribbed'"}
      cracks.eta_s:
        title: {en: Bond factor of the bars, ru: Коэффициент профиля стержней}
        symbol: η_s
        cases:
          - {when: mu_bars > 0, value: bar_bond(surface)}
          - {value: 0}
      cracks.eta_p:
        title: {en: Bond factor of the tendons, ru: Коэффициент профиля напрягаемой арматуры}
        symbol: η_{sp}
        cases:
          - {when: mu_tendons == 0, value: 0}
          - {when: prestress.hot_rolled, value: bar_bond('hot_ribbed')}
          - {value: bar_bond('cold_ribbed')}
      cracks.eta_f2:
        title: {en: Bond factor of the fibres, ru: Коэффициент профиля фибры}
        symbol: η_{f2}
        cases:
          - {when: fibre_type == 'ФЛА', value: 1}
          - {when: fibre_type == 'ФЛП', value: 1.15}
          - {when: fibre_type == 'ФЛГ', value: 1.2}
          - {when: d_f <= 0.8 mm, value: 1}
          - {value: 1.1}

      cracks.m:
        title: {en: Measure of how densely fibres cross the crack, ru: Показатель насыщения трещины фиброй}
        symbol: m
        cases:
          - {when: mu_faw == 0, value: 0}
          - formula: "7.19"
            value: 1 / (40 * d_f^2 * (mu_faw + 5 * mu_s) / (mu_faw^2 * section.A) + 1)
            reading:
              status: unconfirmed
              why:
                en: Only the 1 and μ_fa²·A survive; the rest is recalled from СП 52-104-2006, with the web's fibre ratio.
                ru: Уцелели только единица и μ_fa²·A; остальное приведено по памяти из СП 52-104-2006, с коэффициентом армирования ребра.
        warn:
          - when: m > 0 and shape == 'rect' and b > h
            say:
              en: Formula (7.19) holds the area of the section, so the crack width falls as a wider strip is entered for the same moment per metre. Enter no more than the width that cracks together.
              ru: В формулу (7.19) входит площадь сечения, поэтому при том же погонном моменте ширина трещин тем меньше, чем шире заданная полоса. Не задавайте полосу шире участка, трескающегося совместно.
      cracks.eta_f1:
        title: {en: Factor for the effect of the fibres, ru: Коэффициент влияния фибрового армирования}
        symbol: η_{f1}
        formula: "7.18"
        value: 0.5 / (0.5 + m)
      cracks.eta_red:
        title: {en: Mean bond factor, ru: Приведённый коэффициент профиля}
        symbol: η_{red}
        formula: "7.20"
        value: (eta_f2 * mu_faw + eta_s * mu_bars + eta_p * mu_tendons) / (mu_faw + mu_s)
      cracks.mu_red:
        title: {en: Ratio of all the steel, ru: Приведённый коэффициент армирования}
        symbol: μ_{red}
        value: min(mu_faw + mu_s, 0.02)
        reading:
          status: restored
          why:
            en: "The formula is damaged; its legend adds the fibres to the bars and caps the sum."
            ru: "Формула повреждена; по пояснениям фибра суммируется со стержнями, а сумма ограничена."
      cracks.d_red:
        title: {en: Mean diameter of the fibres and bars, ru: Приведённый диаметр фибры и стержней}
        symbol: d_{red}
        unit: mm
        formula: "7.21"
        value: (d_f^2 * mu_faw + d_bars^2 * mu_bars + d_tendons^2 * mu_tendons) / (d_f * mu_faw + d_bars * mu_bars + d_tendons * mu_tendons)
        reading: {status: restored, why: {en: The exponents are lost; the result must be a length., ru: Показатели степени утрачены; результат должен быть длиной.}}
      cracks.a_2:
        title: {en: Width from the brief action of all the loads, ru: Ширина от непродолжительного действия всех нагрузок}
        symbol: a_{crc,2}
        unit: mm
        formula: "7.17"
        value: delta * phi_l * eta_f1 * eta_red * sigma_f / E_f * 20 * (3.5 - 100 * mu_red) * cbrt(d_red)
        empirical: {cracks.d_red: mm}
        reading:
          status: unconfirmed
          why:
            en: The fraction and the root are illegible; they follow (54) of СНиП 2.03.03-85, and no clear copy of this formula was seen.
            ru: Дробь и корень не читаются; они приняты по формуле (54) СНиП 2.03.03-85, чёткая копия этой формулы не сверена.
    examples:
      - from: service_beam
        expect: {cracks.mu_s: 0.00753982, cracks.m: 0.366198, cracks.eta_f1: 0.577235, cracks.eta_red: 1, cracks.mu_red: 0.0097119,
                 cracks.d_red: 19.7813 mm, cracks.a_2: 0.170446 mm}
        how: "(7.17)-(7.21) on the stress from thin strips"
      - from: service_slab
        expect: {cracks.mu_s: 0, cracks.m: 0.939648, cracks.eta_f1: 0.347307, cracks.eta_red: 1, cracks.mu_red: 0.00265718, cracks.d_red: 0.8 mm,
                 cracks.a_2: 0.120302 mm}
        how: "(7.17)-(7.21) on the stress from thin strips"
      - from: service_girder
        expect: {cracks.mu_s: 0.0126986, cracks.m: 0.227221, cracks.eta_f1: 0.687549, cracks.eta_red: 1, cracks.mu_red: 0.0150792,
                 cracks.d_red: 15.8589 mm, cracks.a_2: 0.150718 mm}
        how: "(7.17)-(7.21) on the stress from thin strips"
      - from: service_prestressed
        expect: {cracks.mu_s: 0.00461664, cracks.m: 0.535361, cracks.eta_f1: 0.482923, cracks.eta_red: 1.14834, cracks.mu_red: 0.00707148,
                 cracks.d_red: 13.6028 mm, cracks.a_2: 0.100347 mm}
        how: "(7.17)-(7.21) on the stress from thin strips"
      - from: service_pipe
        expect: {cracks.mu_s: 0.00392727, cracks.m: 0.799495, cracks.eta_f1: 0.384765, cracks.eta_red: 1, cracks.mu_red: 0.00648787,
                 cracks.d_red: 11.5335 mm, cracks.a_2: 0.149664 mm}
        how: "(7.17)-(7.21) on the stress from thin strips"
      - {from: service_beam, given: {A_s: 4Ø28}, expect: {cracks.mu_red: 0.02, cracks.a_2: 0.0610286 mm}, how: "the ratio is capped"}
      - from: service_girder
        without: [M_ser, M_long]
        given: {N_ser: -400 kN, cracks.uniform: true}
        expect: {cracks.mu_s: 0.0140743, cracks.d_red: 19.8943 mm, cracks.a_2: 0.126705 mm}
        how: "central tension counts both faces, and δ = 1.2"
      - from: service_prestressed
        without: [M_ser, M_long]
        given: {N_ser: -800 kN, prestress.e_0p: 0 mm, cracks.uniform: true}
        expect: {cracks.mu_s: 0.00573664, cracks.d_red: 16.7014 mm, cracks.a_2: 0.207942 mm}
        how: "central tension counts both tendon groups"
      - from: service_beam
        given: {cracks.repeated: true, cracks.eta_f2: 1.15}
        expect: {cracks.eta_red: 1.03355, cracks.a_2: 0.264246 mm, cracks.a_short: 0.264246 mm}
        how: "φ_l = 1.5 throughout"
      - from: service_beam
        without: [M, M_ser, M_long]
        given: {N_ser: -400 kN, A_sc: 3Ø20, a_c: 65 mm, cracks.z_1: 250 mm}
        expect: {cracks.uniform: true}
        warns: []
        how: "(455 + 65) / 2 - 250 = 500 / 50"
      - from: service_beam
        without: [M, M_ser, M_long]
        given: {N_ser: -400 kN, A_sc: 3Ø20, a_c: 45 mm, a: 65.1 mm, cracks.z_1: 250 mm}
        expect: {cracks.uniform: false}
        warns: [cracks.uniform]
        how: "just past it, upwards"
      - {from: service_pipe, without: [M_ser, M_long], given: {N_ser: -100 kN}, expect: {cracks.uniform: true}, how: "the bars of a ring lie evenly"}
      - {from: service_beam, given: {A_s: 0}, expect: {cracks.mu_s: 0}, how: "bars at the compressed face only"}
      - from: service_slab
        given: {rebar: A400, A_s: 5Ø10, a: 75 mm, M_ser: -15 kN*m, M_long: -6 kN*m}
        expect: {cracks.mu_s: 0.00261799, cracks.d_bars: 10 mm}
        how: "a central mesh crosses the cracks of either face: 392.699 / 150000"
      - {from: service_prestressed, given: {A_s: 420 mm^2}, expect: {cracks.mu_s: 0.00672}, warns: [], how: "840 / 125000"}
      - {from: service_beam, given: {concrete_kind: fine_A}, expect: {cracks.phi_lasting: 1.75}}
      - {from: service_beam, given: {rebar: B500}, expect: {cracks.eta_s: 1.2}}
      - {from: service_beam, given: {cracks.surface: cold_smooth}, expect: {cracks.eta_s: 1.4}}
      - {from: service_prestressed, given: {rebar_p: A800}, expect: {cracks.eta_p: 1}}
      - {from: service_slab, expect: {cracks.eta_s: 0, cracks.eta_p: 0, cracks.d_bars: 0 mm, cracks.d_tendons: 0 mm}, how: "no bars"}
      - {from: service_slab, given: {fibre: "ФЛП 50/0,8"}, expect: {cracks.eta_f2: 1.15}}
      - {from: service_slab, given: {fibre: "ФЛГ 50/0,8"}, expect: {cracks.eta_f2: 1.2}}
      - {from: service_slab, given: {fibre: "ФВ 50/0,8"}, expect: {cracks.eta_f2: 1}}
      - {from: service_slab, given: {fibre: "ФВ 50/0,805"}, expect: {cracks.eta_f2: 1.1}}
      - {from: service_slab, given: {cracks.mu_faw: 0.003}, ask: [cracks.m], warns: [cracks.m], how: "a strip"}
      - {from: service_beam, given: {b: 500 mm}, ask: [cracks.m], warns: [], how: "a beam has its own width"}
      - {from: service_beam, given: {N_ser: -6.25 kN}, expect: {cracks.delta: 1}, how: "negligible"}

  - clause: "7.2.8"
    title: {en: Nominal stress in the fibres, ru: Условное напряжение в фибре}
    quantities:
      # The cracked section reduced to fibre steel: all the steel, and the concrete above a trial axis z.
      cracks.alpha_b:
        title: {en: Modular ratio of concrete to fibres, ru: Коэффициент приведения бетона к фибре}
        symbol: α_b
        value: E_b / E_f
      cracks.A_0:
        title: {en: Area of the steel in the cracked section, ru: Площадь арматуры в сечении с трещиной}
        symbol: A_0
        unit: mm^2
        value: k_an * A_fib + A_bar
      cracks.S_0:
        title: {en: First moment of that steel about the top face, ru: Её статический момент относительно верхней грани}
        symbol: S_0
        unit: mm^3
        value: k_an * S_fib + S_bar
      cracks.I_0:
        title: {en: Second moment of that steel about the top face, ru: Её момент инерции относительно верхней грани}
        symbol: I_0
        unit: mm^4
        value: k_an * I_fib + I_bar
      cracks.S_z:
        title: {en: First moment of the steel section about the axis, ru: Статический момент стального сечения относительно нулевой линии}
        symbol: S_x
        unit: mm^3
        sign: any
        value: alpha_b * S_bc + A_0 * z - S_0
      cracks.I_z:
        title: {en: Second moment of the steel section about the axis, ru: Момент инерции стального сечения относительно нулевой линии}
        symbol: I_x
        unit: mm^4
        value: alpha_b * I_bc + I_0 - 2 * z * S_0 + z^2 * A_0
      cracks.M_0:
        title: {en: Moment of the loads and the prestress about the top face, ru: Момент нагрузок и обжатия относительно верхней грани}
        symbol: M_0
        unit: kN*m
        sign: any
        value: M_n - prestress.P * prestress.e_0p - N_tot * z_1
      cracks.x_0:
        title: {en: Depth of the compressed zone in pure bending, ru: Высота сжатой зоны при чистом изгибе}
        symbol: x_0
        unit: mm
        solve: alpha_b * S_bc with (z = x_0) + A_0 * x_0 == S_0
        between: [0, h]
      cracks.x:
        title: {en: Depth of the compressed zone at a crack, ru: Высота сжатой зоны в сечении с трещиной}
        symbol: x
        unit: mm
        cases:
          - {when: N_tot == 0, value: x_0}
          - when: N_tot > 0 and N_tot * I_z >= (M_0 + N_tot * h) * S_z
            label: {en: the bottom face is compressed, ru: нижняя грань сжата}
            value: h
          - when: N_tot > 0
            label: {en: equilibrium under compression, ru: равновесие при сжатии}
            solve: N_tot * I_z with (z = x) == (M_0 + N_tot * x) * S_z with (z = x)
            between: [x_0, h]
          - when: -N_tot * I_0 < M_0 * S_0
            label: {en: equilibrium under tension, ru: равновесие при растяжении}
            solve: N_tot * I_z with (z = x) == (M_0 + N_tot * x) * S_z with (z = x)
            between: [0, x_0]
          - label: {en: the top face is stretched too, ru: верхняя грань тоже растянута}
            value: 0
      cracks.A_f1:
        title: {en: Area of the steel section, ru: "Площадь сечения, приведённого к стальному"}
        symbol: A_{f1}
        unit: mm^2
        value: alpha_b * A_bc with (z = x) + A_0
      cracks.y_c:
        title: {en: Centroid of the steel section to the stretched face, ru: Расстояние от центра тяжести стального сечения до растянутой грани}
        symbol: y_c
        unit: mm
        value: h - x + S_z with (z = x) / A_f1
      cracks.I_f1:
        title: {en: Second moment of the steel section, ru: "Момент инерции сечения, приведённого к стальному"}
        symbol: I_{f1}
        unit: mm^4
        value: I_z with (z = x) - A_f1 * (h - x - y_c)^2
      cracks.W_f1:
        title: {en: Section modulus of the steel section, ru: "Момент сопротивления сечения, приведённого к стальному"}
        symbol: W_{f1}
        unit: mm^3
        formula: "7.25"
        value: I_f1 / (1.3 * y_c)
        reading: {status: restored, why: {en: Only the 1.3 survives; the rest is (59) of СНиП 2.03.03-85., ru: "Уцелел только множитель 1,3; остальное принято по формуле (59) СНиП 2.03.03-85."}}
      cracks.r_f1:
        title: {en: Centroid of the steel section to its upper core point, ru: Ядровое расстояние стального сечения}
        symbol: r_{f1}
        unit: mm
        value: I_f1 / (A_f1 * y_c)
        reading:
          status: assumed
          why:
            en: The clause does not say which section e and r belong to. Those of the cracked steel section give the elastic solution that it asks for.
            ru: В пункте не сказано, к какому сечению относятся e и r. Для стального сечения с трещиной получается требуемое упругое решение.
      cracks.sigma_f:
        title: {en: Nominal stress at the stretched face, ru: Условное напряжение в крайнем растянутом волокне}
        symbol: σ_f
        unit: MPa
        cases:
          - {when: M_n <= 0 and N_n >= 0 and not section.prestressed, label: {en: no load stretches the face, ru: нагрузка не растягивает грань}, value: 0}
          - {when: uniform and not section.combined, formula: "7.22", value: -N_tot / A_fib}
          - when: uniform
            value: max(-N_tot, 0) / (A_fib + A_bar)
            reading:
              status: assumed
              why:
                en: (7.22) has fibres only; the bars are added, as in the steel section of the same clause.
                ru: В (7.22) учтена только фибра; стержни добавлены, как в стальном сечении того же пункта.
          - {when: N_n == 0 and not section.prestressed, formula: "7.23", value: M_n / W_f1}
          - when: N_n == 0
            formula: "7.23"
            value: max(M_n - prestress.P * (prestress.e_0p + z_1 - (h - y_c) + r_f1), 0) / W_f1
          - formula: "7.24"
            value: max(M_0 + N_tot * (h - y_c - r_f1), 0) / W_f1
            reading:
              status: restored
              why:
                en: The numerator is lost. It is N_tot·(e ± r) of (58) in СНиП 2.03.03-85, written as a moment so that N_tot may be zero.
                ru: Числитель утрачен. Это N_tot·(e ± r) из формулы (58) СНиП 2.03.03-85, записанное как момент, чтобы N_tot могла быть нулём.
    examples:
      - from: service_slab
        expect: {cracks.x: 16.0827 mm, cracks.y_c: 133.917 mm, cracks.I_f1: 2.38267e+06 mm^4, cracks.W_f1: 13686.3 mm^3, cracks.sigma_f: 1095.99 MPa}
        how: "a strain plane in equilibrium over thin strips"
      - from: service_beam
        expect: {cracks.x: 122.931 mm, cracks.y_c: 377.069 mm, cracks.I_f1: 1.49389e+08 mm^4, cracks.W_f1: 304757 mm^3, cracks.sigma_f: 410.163 MPa}
        how: "a strain plane in equilibrium over thin strips"
      - from: service_girder
        expect: {cracks.x: 65.609 mm, cracks.y_c: 334.391 mm, cracks.I_f1: 7.31323e+07 mm^4, cracks.W_f1: 168233 mm^3, cracks.sigma_f: 416.089 MPa}
        how: "a strain plane in equilibrium over thin strips"
      - from: service_prestressed
        expect: {cracks.x: 193.024 mm, cracks.y_c: 377.978 mm, cracks.I_f1: 1.08677e+08 mm^4, cracks.W_f1: 221171 mm^3, cracks.sigma_f: 257.842 MPa}
        how: "a strain plane in equilibrium over thin strips"
      - from: service_pipe
        expect: {cracks.x: 163.129 mm, cracks.y_c: 1036.87 mm, cracks.I_f1: 8.92939e+08 mm^4, cracks.W_f1: 662451 mm^3, cracks.sigma_f: 573.627 MPa}
        how: "a strain plane in equilibrium over thin strips"
      - from: service_beam
        given: {N_ser: 300 kN}
        expect: {cracks.x: 184.842 mm, cracks.y_c: 367.952 mm, cracks.I_f1: 1.53154e+08 mm^4, cracks.W_f1: 320180 mm^3, cracks.sigma_f: 234.702 MPa}
        how: "a strain plane in equilibrium over thin strips"
      - from: service_girder
        given: {N_ser: -60 kN}
        expect: {cracks.x: 57.1923 mm, cracks.y_c: 334.077 mm, cracks.I_f1: 7.27995e+07 mm^4, cracks.W_f1: 167625 mm^3, cracks.sigma_f: 459.719 MPa}
        how: "a strain plane in equilibrium over thin strips"
      - from: service_prestressed
        given: {N_ser: -450 kN}
        expect: {cracks.x: 102.57 mm, cracks.y_c: 397.43 mm, cracks.I_f1: 9.97172e+07 mm^4, cracks.W_f1: 193004 mm^3, cracks.sigma_f: 670.972 MPa}
        how: "the force cancels the prestress; a strain plane in equilibrium over thin strips"
      - from: service_slab
        without: [M_long]
        given: {N_ser: -350 kN, M_ser: 4 kN*m}
        expect: {cracks.x: 0 mm, cracks.y_c: 75 mm, cracks.I_f1: 453330 mm^4, cracks.W_f1: 4649.54 mm^3, cracks.sigma_f: 2742.21 MPa}
        how: "all in tension; a strain plane in equilibrium over thin strips"
      - from: service_slab
        without: [M_long]
        given: {N_ser: -350 kN, M_ser: 8.7 kN*m}
        expect: {cracks.x: 0 mm, cracks.sigma_f: 3753.06 MPa}
        tolerance: 0.002
        how: "the force leaves the core at 8.75 kN*m"
      - from: service_slab
        without: [M_long]
        given: {N_ser: -350 kN, M_ser: 8.8 kN*m}
        expect: {cracks.x: 0.295589 mm, cracks.sigma_f: 3772.91 MPa}
        tolerance: 0.002
        how: "the force leaves the core at 8.75 kN*m"
      - from: service_slab
        without: [M_long]
        given: {N_ser: 400 kN, M_ser: 9.95 kN*m}
        expect: {cracks.x: 150 mm, cracks.sigma_f: 0 MPa}
        tolerance: 0.002
        how: "the force leaves the core at 10 kN*m"
      - from: service_slab
        without: [M_long]
        given: {N_ser: 400 kN, M_ser: 10.05 kN*m}
        expect: {cracks.x: 149.625 mm, cracks.sigma_f: 0.0943975 MPa}
        tolerance: 0.002
        how: "the force leaves the core at 10 kN*m"
      - from: service_prestressed
        without: [M_long]
        given: {M_ser: 30 kN*m}
        expect: {cracks.x: 500 mm, cracks.sigma_f: 0 MPa}
        how: "the prestress keeps the face compressed"
      - from: service_beam
        without: [M_long]
        given: {N_ser: -400 kN, M_ser: 40.214 kN*m, cracks.beta: 1}
        expect: {cracks.x: 0 mm, cracks.sigma_f: 364.13 MPa}
        how: "the force meets the steel's centroid at 40.014 kN*m"
      - from: service_beam
        without: [M_long]
        given: {N_ser: -400 kN, M_ser: 39.814 kN*m, cracks.beta: 1}
        expect: {cracks.x: 0 mm, cracks.sigma_f: 362.295 MPa}
        how: "the force passes just above the steel's centroid; thin strips"
      - from: service_slab
        without: [M_ser, M_long]
        given: {N_ser: -300 kN}
        expect: {cracks.sigma_f: 678.313 MPa}
        how: "300000 / (0.01 * 0.543^2 * 150000)"
      - from: service_prestressed
        without: [M_ser, M_long]
        given: {N_ser: -800 kN, prestress.e_0p: 0 mm, cracks.uniform: true}
        expect: {cracks.sigma_f: 315.701 MPa}
        how: "350000 / (368.56 + (200 * 157.08 + 195 * 560) / 190)"
      - from: service_prestressed
        without: [M_ser, M_long]
        given: {N_ser: -400 kN, prestress.e_0p: 0 mm, cracks.uniform: true}
        expect: {cracks.sigma_f: 0 MPa}
        how: "the force is under the prestress"
      - {from: service_beam, given: {M_long: 0 kN*m}, expect: {cracks.sigma_l: 0 MPa, cracks.a_long: 0 mm}, how: "no long-term load"}

  - clause: "7.2.10"
    title: {en: Width of inclined cracks, ru: Ширина раскрытия наклонных трещин}
    summary:
      en: Inclined cracks in a bent member are held to the same widths as normal ones. Give Q_ser to have them checked.
      ru: Наклонные трещины изгибаемого элемента ограничены той же шириной, что и нормальные. Для их проверки задайте Q_ser.
    quantities:
      cracks.Q_n:
        title: {en: Service shear force, ru: Нормативная поперечная сила}
        symbol: Q
        unit: kN
        value: abs(Q_ser)
      cracks.Q_l:
        title: {en: Long-term service shear force, ru: Поперечная сила от постоянных и длительных нагрузок}
        symbol: Q_l
        unit: kN
        cases:
          - {when: given(Q_long), value: abs(Q_long)}
          - {label: {en: all of the force is taken as long-term, ru: вся сила принята длительной}, value: Q_n}
        valid:
          - {require: Q_l <= Q_n, say: {en: Q_long is a part of Q_ser and cannot exceed it., ru: Q_long — часть Q_ser и не может её превышать.}}
      cracks.tau:
        title: {en: Greatest shear stress in the uncracked web, ru: Наибольшее касательное напряжение в ребре без трещин}
        symbol: τ
        unit: MPa
        cases:
          - {when: shape == 'ring', value: 2 * Q_n / section.A}
          - {value: 1.5 * Q_n / (b * section.t_w)}
        reading: &principal
          status: assumed
          why:
            en: The norm does not say when inclined cracks form. They are taken to form when the elastic principal tension reaches R_bt,ser, with no help from compression.
            ru: Условия образования наклонных трещин в нормах нет. Принято, что они образуются, когда упругое главное растяжение достигает R_bt,ser, без учёта сжатия.
      cracks.sigma_mt:
        title: {en: Principal tensile stress in the web, ru: Главное растягивающее напряжение в ребре}
        symbol: σ_{mt}
        unit: MPa
        cases:
          - {when: N_n < 0, value: -N_n / (2 * section.A) + sqrt((N_n / (2 * section.A))^2 + tau^2)}
          - {value: tau}
        reading: *principal
      cracks.web_cracked:
        title: {en: Inclined cracks form, ru: Наклонные трещины образуются}
        type: bool
        value: sigma_mt > R_bt_ser
      cracks.web_barred:
        title: {en: The web is held to having no cracks, ru: Ребро проверяется на отсутствие трещин}
        type: bool
        cases:
          - {when: not given(environment) and not given(category) and not web_cracked, value: "true"}
          - {clause: "4.2.7", value: category == 1}
      cracks.k_type:
        title: {en: Constant of the fibre type in k_1, ru: Постоянная типа фибры в коэффициенте k_1}
        symbol: k_0
        cases:
          - {when: fibre_type == 'ФЛГ', value: 30}
          - {when: fibre_type == 'ФЛП', value: 25}
          - {when: fibre_type == 'ФВ', value: 22}
          - {value: 20}
      cracks.k_1:
        title: {en: Factor for the type and amount of fibre, ru: Коэффициент типа и количества фибры}
        symbol: k_1
        sign: positive
        value: (k_type - 1400 * mu_fa_c) * 1000
        reading:
          status: restored
          why:
            en: The ratio's own formula is lost; its legend points to k_n of table 6.2, which gives μ_fv·k_n².
            ru: Формула коэффициента армирования утрачена; пояснение отсылает к k_n по таблице 6.2, откуда μ_fv·k_n².
      cracks.k_2:
        title: {en: Nominal shear stress, ru: Условное касательное напряжение}
        symbol: k_2
        unit: MPa
        formula: "7.27"
        value: max(Q_n / (b * section.t_w) - 0.25 * prestress.P / section.A, 0)
        reading:
          status: unconfirmed
          why:
            en: The prestress term is lost and is taken from (61) of СНиП 2.03.03-85. The whole area stands for the compressed zone, which is the safe side.
            ru: Слагаемое с обжатием утрачено и принято по формуле (61) СНиП 2.03.03-85. Вместо площади сжатой зоны в запас взята вся площадь.
      cracks.a_q:
        title: {en: Inclined width from the brief action of all the loads, ru: Ширина наклонных трещин от непродолжительного действия всех нагрузок}
        symbol: a_{crc,q}
        unit: mm
        cases:
          - when: shape == 'ring' or stretched
            refuse:
              en: The norm gives the width of inclined cracks only for a bent member with a web, not for a ring or a member in tension.
              ru: Ширина наклонных трещин дана только для изгибаемого элемента с ребром, но не для кольца или растянутого элемента.
          - formula: "7.26"
            value: phi_l * k_1 * (section.t_w + 30 * d_f) * eta_f2 / mu_fa_c * (k_2 / E_f)^2
            reading:
              status: unconfirmed
              why:
                en: Both fractions are illegible and follow (60) of СНиП 2.03.03-85. The index of η looks like f1, which is at most 1; η_f2, at least 1, is taken to be safe.
                ru: Обе дроби не читаются и приняты по формуле (60) СНиП 2.03.03-85. Индекс η похож на f1, а η_f1 не больше 1; в запас взят η_f2, который не меньше 1.
      cracks.a_q_long:
        title: {en: Long-term width of inclined cracks, ru: Ширина продолжительного раскрытия наклонных трещин}
        symbol: a_{crc,q,l}
        unit: mm
        cases:
          - {when: web_cracked, value: "a_q with (Q_n = Q_l, phi_l = phi_lasting)"}
          - {label: {en: the web is not cracked, ru: трещин в ребре нет}, value: 0}
      cracks.a_q_short:
        title: {en: Short-term width of inclined cracks, ru: Ширина непродолжительного раскрытия наклонных трещин}
        symbol: a_{crc,q,sh}
        unit: mm
        cases:
          - {when: web_cracked, value: a_q_long + a_q - a_q with (Q_n = Q_l)}
          - {label: {en: the web is not cracked, ru: трещин в ребре нет}, value: 0}
    checks:
      cracks.inclined_formation:
        title: {en: No inclined cracks form, ru: Наклонные трещины не образуются}
        when: given(Q_ser) and Q_ser != 0 and web_barred
        covers: [Q_ser, Q_long]
        require: sigma_mt <= R_bt_ser
      cracks.inclined_short:
        title: {en: Short-term width of inclined cracks, ru: Непродолжительное раскрытие наклонных трещин}
        when: given(Q_ser) and Q_ser != 0 and not web_barred
        covers: [Q_ser]
        formula: "7.3"
        require: a_q_short <= a_short_ult
      cracks.inclined_long:
        title: {en: Long-term width of inclined cracks, ru: Продолжительное раскрытие наклонных трещин}
        when: given(Q_ser) and Q_ser != 0 and not web_barred
        covers: [Q_long]
        formula: "7.3"
        require: a_q_long <= a_long_ult
    examples:
      - from: service_beam
        given: {Q_ser: -80 kN, Q_long: -60 kN, cracks.web_cracked: true}
        expect: {cracks.k_1: 16638.6, cracks.k_2: 0.64 MPa, cracks.a_q: 0.0412011 mm, cracks.a_q_long: 0.0347634 mm, cracks.a_q_short: 0.0527889 mm}
        checks: {cracks.inclined_short: 0.26394, cracks.inclined_long: 0.23176}
        how: "16638.6 * 524 / 0.002401 * (0.64 / 190000)^2, and so for 60 kN"
      - from: service_girder
        given: {Q_ser: 40 kN, fibre: "ФЛГ 50/0,8", cracks.repeated: true}
        expect: {cracks.a_q: 0.398941 mm, cracks.a_q_short: 0.398941 mm}
        checks: {cracks.inclined_short: fail, cracks.inclined_long: fail}
        how: "1.5 * 26720.4 * 274 * 1.2 / 0.00234256 * (1.6 / 190000)^2"
      - {from: service_prestressed, given: {Q_ser: 200 kN}, expect: {cracks.k_2: 0.7 MPa}, how: "1.6 - 0.25 * 3.6"}
      - {from: service_prestressed, given: {Q_ser: 100 kN}, expect: {cracks.k_2: 0 MPa}, how: "0.8 is under 0.9"}
      - {from: service_slab, given: {fibre: "ФЛП 50/0,8"}, expect: {cracks.k_type: 25}}
      - {from: service_slab, given: {fibre: "ФВ 50/0,8"}, expect: {cracks.k_type: 22}}
      - from: service_beam
        given: {Q_ser: 80 kN, cracks.a_q_short: 0.2 mm, cracks.a_q_long: 0.15 mm}
        checks: {cracks.inclined_short: pass, cracks.inclined_long: pass}
        how: "exactly at the limits"
      - {from: service_beam, given: {Q_ser: 0 kN}, checks: {cracks.inclined_short: skipped, cracks.inclined_long: skipped}}
      - {from: service_slab, given: {Q_ser: 20 kN, environment: liquid}, checks: {cracks.inclined_formation: 0.102564, cracks.inclined_short: skipped, cracks.inclined_long: skipped}, how: "1.5 * 20 / 150 / 1.95"}
      - {from: service_pipe, given: {Q_ser: 80 kN}, ask: [cracks.a_q], refused: "ring"}
      - {from: service_beam, given: {Q_ser: 80 kN, N_ser: -7 kN}, ask: [cracks.a_q], refused: "tension"}
      - {from: service_beam, given: {Q_ser: 80 kN, Q_long: 80.5 kN}, ask: [cracks.Q_l], refused: "part of Q_ser"}
      - {from: service_beam, given: {Q_ser: 162.5 kN}, expect: {cracks.tau: 1.95 MPa, cracks.a_q_short: 0 mm, cracks.a_q_long: 0 mm}, checks: {cracks.inclined_formation: skipped}, how: "1.5 * 162.5 / 125 is just R_bt,ser"}
      - {from: service_beam, given: {Q_ser: 100 kN, N_ser: -125 kN}, expect: {cracks.sigma_mt: 1.8 MPa}, how: "0.5 + sqrt(0.25 + 1.44)"}
      - {from: service_beam, given: {Q_ser: 100 kN, N_ser: 125 kN}, expect: {cracks.sigma_mt: 1.2 MPa}}
      - {from: service_pipe, given: {Q_ser: 80 kN}, expect: {cracks.tau: 0.462996 MPa}, how: "2 * 80000 / 345575"}
      - {from: beam, given: {Q_ser: 162.5 kN}, checks: {cracks.inclined_formation: pass}, how: "an uncracked web suits any surroundings"}
      - {from: beam, given: {Q_ser: 163 kN}, ask: [cracks.web_barred], refused: "environment"}
      - {from: beam, given: {Q_ser: 100 kN, cracks.category: 2}, expect: {cracks.web_barred: false}}
      - {from: beam, given: {Q_ser: 0 kN}, checks: {cracks.inclined_formation: skipped}}
