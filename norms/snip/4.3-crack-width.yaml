# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Width of cracks, ru: Ширина раскрытия трещин}

clauses:
  - clause: "4.3"
    title: {en: Width of normal cracks with meshes alone, ru: Раскрытие нормальных трещин при сетчатом армировании}
    tables:
      table_phi_l:
        title:
          en: Factor for long-term or repeated load
          ru: Коэффициент для продолжительной или многократной нагрузки
        rows: {label: group, lookup: exact}
        grid:
          fine_A:  1.5
          fine_Be: 1.7
          fine_Ve: 1.65
    quantities:
      cracks.phi_long:
        title: {en: Factor for long-term load, ru: Коэффициент для продолжительного действия нагрузки}
        symbol: φ_l
        value: table_phi_l(concrete_kind)
      cracks.phi_l:
        title:
          en: Factor for short-term load, unless it is repeated
          ru: Коэффициент для непродолжительного действия нагрузки, если она не многократная
        symbol: φ_l
        value: if(repeated_load, phi_long, 1)
      cracks.eta_m:
        title: {en: Factor for the kind of mesh in (53), ru: Коэффициент вида сеток в формуле (53)}
        symbol: η_m
        value: if(mesh_kind == 'welded', 3, 3.5)
      cracks.a_crc:
        title:
          en: Width of a normal crack under the load considered
          ru: Ширина раскрытия нормальной трещины от рассматриваемой нагрузки
        symbol: a_{crc}
        unit: mm
        cases:
          - {when: not combined, formula: "53", value: eta_m * phi_l * sigma_m / E_m * S_m}
          - when: mu_t1 <= 0.4 %
            value: a_bare
            reading:
              status: assumed
              why:
                en: Formula (54) has no γ_m at a ratio this low. The bars are left out, which cannot narrow the crack.
                ru: При таком армировании в формуле (54) нет γ_m. Стержни не учтены, от чего трещина не может стать уже.
          - clause: "4.4"
            formula: "54"
            value: phi * phi_l * gamma_m * eta_m1 * sigma_m / E_m1 * 20 * (3.5 - 100 * min(mu_t1, 0.02)) * cbrt(d)
            empirical: {d: mm}
        warn:
          - when: combined and mu_t1 <= 0.4 %
            say:
              en: The reduced ratio is below the range of (54), so the crack is found for the meshes alone.
              ru: Приведённый коэффициент армирования ниже области формулы (54); трещина найдена по одним сеткам.
          - when: combined and not prestressed and (given(mesh) or given(S_m)) and a_crc > a_bare
            say:
              en: The bars put (54) in place of (53), and the calculated crack is wider than it would be with the meshes
                alone. That is the norm; try the member without them.
              ru: Из-за стержней вместо (53) действует (54), и расчётная трещина шире, чем была бы при одних сетках. Так
                в нормах; проверьте вариант без стержней.
      cracks.a_bare:
        title: {en: Width that (53) would give without the bars, ru: Ширина раскрытия по формуле (53) без стержней}
        symbol: a_{crc,m}
        unit: mm
        value: eta_m * phi_l * (sigma_m with (bars.A_t = 0, mu_s = 0, mu_s_ft = 0)) / E_m * S_m
    examples:
      - from: sheet
        given: {M_ser: 0.38 kN*m}
        expect: {cracks.a_crc: 0.0789954 mm}
        warns: []
        how: (53) with the stress of the cracked elastic section
      - from: sheet
        given: {M_ser: 0.38 kN*m, rebar: A240, A_s: Ø4 шаг 200, gamma_m_repeated: 0.8}
        expect: {cracks.a_bare: 0.118493 mm}
        how: a_bare = 1.5 * 0.0789954
      - from: sheet
        given: {cracks.sigma_m: 200 MPa, mesh: "12,5-0,5", concrete_kind: fine_Be, gamma_m_repeated: 0.8}
        expect: {cracks.a_crc: 0.085 mm}
        how: a_crc = 3 * 1.7 * 200 / 150000 * 12.5

  - clause: "4.4"
    title:
      en: Width of normal cracks with meshes and bars
      ru: Раскрытие нормальных трещин при комбинированном армировании
    summary:
      en: Any bars in the tension zone put (54) in place of (53). The two do not meet, and a few thin bars can make the
        calculated crack several times wider.
      ru: "При любых стержнях в растянутой зоне вместо (53) действует (54). Формулы не стыкуются: от нескольких тонких
        стержней расчётная ширина может вырасти в разы."
    encoded_in: [cracks.a_crc]
    quantities:
      cracks.combined:
        title: {en: The tension zone has bars or tendons, ru: В растянутой зоне есть стержни или напрягаемая арматура}
        type: bool
        value: A_bars + A_sp > 0
      cracks.A_zone:
        title:
          en: Area that the ratios of the tension zone refer to
          ru: Площадь, к которой отнесены коэффициенты армирования растянутой зоны
        symbol: A
        unit: mm^2
        cases:
          - {when: bars.F == 0 and not flanged, value: A_b}
          - value: A_w + A_ft
            reading:
              status: assumed
              why:
                en: The norm does not say what area concentrated bars refer to. The whole web and bottom flange are
                  taken, which gives the lower ratio.
                ru: Нормы не указывают, к какой площади относить сосредоточенные стержни. Приняты вся стенка и нижняя
                  полка, что даёт меньший коэффициент.
      cracks.A_mesh:
        title: {en: Meshes in that area, ru: Площадь сеток в этой зоне}
        symbol: A_m
        unit: mm^2
        value: mu_m * (A_zone - A_ft) + mu_mft * A_ft
      cracks.A_bars:
        title: {en: Ordinary bars in that area, ru: Площадь ненапрягаемых стержней в этой зоне}
        symbol: A_s
        unit: mm^2
        value: if(spread_s, 0, bars.A_t) + mu_s * (A_b - A_fc - A_ft) + mu_s_ft * A_ft
      cracks.mu_t1:
        title: {en: Reduced ratio of the tension zone, ru: Коэффициент приведённого армирования растянутой зоны}
        symbol: μ_{m1}
        value: (A_mesh + if(A_bars > 0, A_bars * R_s / R_m, 0) + if(A_sp > 0, A_sp * R_sp / R_m, 0)) / A_zone
      cracks.E_m1:
        title: {en: Reduced modulus of the reinforcement, ru: Приведённый модуль упругости арматуры}
        symbol: E_{m1}
        unit: MPa
        formula: "55"
        cases:
          - {when: A_sp == 0, value: "(E_m * A_mesh + if(A_bars > 0, E_s * A_bars, 0)) / (A_mesh + A_bars)"}
          - value: (E_m * A_mesh + if(A_bars > 0, E_s * A_bars, 0) + E_sp * A_sp) / (A_mesh + A_bars + A_sp)
            reading:
              status: assumed
              why:
                en: Formula (55) has no term for tendons. They are counted as the bars are.
                ru: В формуле (55) нет напрягаемой арматуры. Она учтена так же, как стержневая.
      cracks.phi:
        title: {en: Factor for the kind of member, ru: Коэффициент вида элемента}
        symbol: φ
        value: if(axial.stretched_ser, 1.2, 1)
      cracks.gamma_m:
        title: {en: Factor for the reduced ratio, ru: "Коэффициент, зависящий от приведённого армирования"}
        symbol: γ_m
        cases:
          - when: mu_t1 <= 0.4 %
            refuse:
              en: Formula (54) needs a reduced ratio above 0.4 % in the tension zone.
              ru: Формула (54) требует приведённого армирования растянутой зоны более 0,4 %.
          - {when: mu_t1 < 1 %, value: 4.5}
          - {when: mu_t1 < 2 %, value: 3.0}
          - when: mu_t1 == 2 %
            value: 3.0
            reading:
              status: assumed
              why:
                en: The page leaves exactly 2 % open. The larger factor is taken.
                ru: Ровно 2 % в тексте не охвачены. Принят больший коэффициент.
          - {value: 1.5}
      cracks.eta_m1:
        title: {en: Factor for the kind of mesh in (54) and (60), ru: Коэффициент вида сеток в формулах (54) и (60)}
        symbol: η_m
        value: if(mesh_kind == 'welded', 0.8, 1)
      cracks.d:
        title: {en: Diameter of the stretched bars or tendons, ru: Диаметр растянутой арматуры}
        symbol: d_s
        unit: mm
        value: max(if(A_bars > 0, if(bars.mid_layer, d_sc, d_s), 0), if(A_sp > 0, d_sp, 0))
        reading:
          status: assumed
          why:
            en: The norm names one diameter. Of several the greatest is taken, which gives the widest crack.
            ru: В нормах назван один диаметр. Из нескольких принят наибольший, дающий самую широкую трещину.
    examples:
      - from: panel
        given: {M_ser: 3.8 kN*m}
        expect: {cracks.mu_t1: 0.0264015, cracks.E_m1: 187723 MPa, cracks.a_crc: 0.145919 mm}
        warns: []
        how: (54) with a ratio above 2 %
      - from: i_beam
        given: {rebar: A300, mu_s: 0.1 %, mu_s_ft: 0.2 %, d_s: 4 mm, M_ser: 2.5 kN*m, N_ser: -4 kN}
        expect: {cracks.mu_t1: 0.0145026, cracks.E_m1: 155968 MPa, cracks.a_crc: 0.405034 mm}
        warns: [cracks.a_crc]
        how: spread bars, in tension
      - from: prestressed_panel
        given: {rebar: A240, A_s: 1Ø6, a: 15 mm}
        expect: {cracks.mu_t1: 0.0347278, cracks.E_m1: 187318 MPa, cracks.d: 6 mm}
        how: bars and tendons together
      - from: sheet
        given: {rebar: A240, A_s: Ø6 шаг 200, mesh: "12,5-0,5", M_ser: 0.4 kN*m}
        expect: {cracks.mu_t1: 0.00687324, cracks.a_crc: 0.599373 mm}
        how: welded meshes, a ratio below 1 %
      - from: prestressed_panel
        given: {M_ser: 5 kN*m, cracks.sigma_m: 200 MPa, cracks.E_m1: 200000 MPa, cracks.d: 8 mm}
        expect: {cracks.a_crc: 0.09 mm}
        warns: []
        how: a_crc = 1.5 * 200 / 200000 * 20 * 1.5 * 2
      - from: panel
        without: [mesh, mesh_layers]
        given: {mu_m: 0.5 %, M_ser: 3 kN*m, cracks.sigma_m: 200 MPa, cracks.E_m1: 200000 MPa, cracks.d: 8 mm}
        expect: {cracks.a_crc: 0.09 mm}
        warns: []
        how: the same with bars; (54) needs no mesh opening
      - from: panel
        given: {M_ser: 3 kN*m, cracks.sigma_m: 200 MPa, cracks.E_m1: 200000 MPa, cracks.d: 8 mm, cracks.a_bare: 0.09 mm}
        expect: {cracks.a_crc: 0.09 mm}
        warns: []
        how: no wider than without the bars
      - {given: {cracks.mu_t1: 0.4 %}, ask: [cracks.gamma_m], refused: "0.4"}
      - {given: {cracks.mu_t1: 0.402 %}, expect: {cracks.gamma_m: 4.5}, how: just above 0.4 %}
      - {given: {cracks.mu_t1: 0.995 %}, expect: {cracks.gamma_m: 4.5}, how: just below 1 %}
      - {given: {cracks.mu_t1: 1 %}, expect: {cracks.gamma_m: 3}, how: from 1 %}
      - given: {cracks.mu_t1: 2 %}
        expect: {cracks.gamma_m: 3}
        how: the page leaves exactly 2 % open; the larger factor is taken
      - {given: {cracks.mu_t1: 2.01 %}, expect: {cracks.gamma_m: 1.5}, how: above 2 %}
      - from: panel
        given: {M_ser: 3.8 kN*m, M_long: 2.5 kN*m}
        expect: {cracks.a_long: 0.143999 mm, cracks.a_short: 0.193919 mm}
        how: (54) with φ_l = 1.5 on the long-term part
      - from: prestressed_panel
        expect: {cracks.A_zone: 6450 mm^2, cracks.mu_t1: 0.030702, cracks.E_m1: 178130 MPa, cracks.d: 5 mm}
        how: A_zone = 30 * 215
      - from: prestressed_panel
        given: {R_sp: 245 MPa, mu_m: 0.5 %, A_sp: 10 mm^2}
        expect: {cracks.mu_t1: 0.00655039}
        how: mu_t1 = 0.005 + 10 / (30 * 215)
      - {from: pipe, expect: {cracks.A_zone: 49087.4 mm^2}, how: A_zone = pi * (325^2 - 300^2)}
      - from: sheet
        given: {M_ser: 0.38 kN*m, rebar: A240, A_s: Ø4 шаг 200, cracks.mu_t1: 0.4 %}
        expect: {cracks.a_crc: 0.0789954 mm}
        warns: [cracks.a_crc]
        how: as the sheet without its bars
      - {from: sheet, given: {N_ser: -1.25 kN}, expect: {cracks.phi: 1}, how: the tension is negligible}

  - clause: "4.5"
    title: {en: Stress in the meshes at a crack, ru: Напряжение в сетках в сечении с трещиной}
    quantities:
      cracks.x:
        title: {en: Depth of the compressed zone at a crack, ru: Высота сжатой зоны в сечении с трещиной}
        symbol: x
        unit: mm
        solve: (zone.S_bc with (zone.x = x)) / alpha == section.S_m - section.A_m * x
        between: [0, h]
        reading:
          status: restored
          why:
            en: Figure 15 is lost and y_c is not defined. The axis is that of the cracked elastic section, and y_c runs
              from it to the stretched face.
            ru: Черт. 15 утрачен, а y_c не определено. Принята ось упругого сечения с трещиной; y_c отсчитано от неё до
              растянутой грани.
      cracks.I_s1:
        title:
          en: Second moment of the cracked section reduced to steel
          ru: Момент инерции сечения, приведённого к стальному
        symbol: I_{s1}
        unit: mm^4
        value: (zone.I_bc with (zone.x = x)) / alpha + (zone.I_m with (zone.x = x))
      cracks.W_s1:
        title: {en: Modulus of that section, ru: Момент сопротивления этого сечения}
        symbol: W_{s1}
        unit: mm^3
        formula: "59"
        value: I_s1 / (1.3 * (h - x))
        reading:
          status: restored
          why:
            en: Figure 15 is lost and y_c is not defined. The axis is that of the cracked elastic section, and y_c runs
              from it to the stretched face.
            ru: Черт. 15 утрачен, а y_c не определено. Принята ось упругого сечения с трещиной; y_c отсчитано от неё до
              растянутой грани.
      cracks.N_tot:
        title:
          en: Axial force with the prestress, positive in compression
          ru: Равнодействующая продольной силы и обжатия, сжатие положительно
        symbol: N_{tot}
        unit: kN
        sign: any
        value: service.N + prestress.P
      cracks.sigma_eccentric:
        title: {en: Stress under an axial force and a moment, ru: Напряжение при внецентренном действии силы}
        symbol: σ_m
        unit: MPa
        formula: "58"
        value: (service.M - prestress.P * prestress.e_0p - N_tot * section.r) / W_s1
      cracks.sigma_central:
        title: {en: Stress in the meshes under central tension, ru: Напряжение в сетках при центральном растяжении}
        symbol: σ_{m0}
        unit: MPa
        value: -N_tot / (mu_mfc * A_fc + mu_m * (A_b - A_fc - A_ft) + mu_mft * A_ft)
      cracks.centrality:
        title:
          en: "Nearness of the tension to the centroid: 0 outside the core"
          ru: "Близость силы к центру тяжести: 0 вне ядра"
        symbol: k_e
        value: max(1 + abs(service.M - prestress.P * prestress.e_0p) / (N_tot * section.r), 0)
      cracks.sigma_least:
        title: {en: Least stress in the meshes under tension, ru: Наименьшее напряжение в сетках при растяжении}
        symbol: σ_{m,min}
        unit: MPa
        value: centrality * sigma_central - (1 - centrality) * N_tot / section.A_m
      cracks.sigma_m:
        title: {en: Stress in the meshes at the stretched face, ru: Напряжение в сетках у растянутой грани}
        symbol: σ_m
        unit: MPa
        cases:
          - {when: service.N == 0 and not prestressed, formula: "57", value: service.M / W_s1}
          - when: service.N == 0
            formula: "57"
            value: max(service.M - prestress.P * (prestress.e_0p + section.r), 0) / W_s1
          - {when: service.M == 0 and N_tot < 0 and prestress.e_0p == 0, formula: "56", value: sigma_central}
          - when: N_tot < 0 and sigma_eccentric < sigma_least
            label: {en: nearly central tension, ru: почти центральное растяжение}
            value: sigma_least
            reading:
              status: assumed
              why:
                en: At a very small eccentricity (58) gives less than the mean stress in the steel. That mean is taken,
                  rising to (56) as the force nears the centroid.
                ru: При очень малом эксцентриситете (58) даёт меньше среднего напряжения в арматуре. Принято это
                  среднее; с приближением силы к центру тяжести оно растёт до (56).
          - {value: "max(sigma_eccentric, 0)"}
    examples:
      - from: sheet
        given: {M_ser: 0.38 kN*m}
        expect: {cracks.x: 4.44841 mm, cracks.I_s1: 29988 mm^4, cracks.W_s1: 1122.43 mm^3, cracks.sigma_m: 338.552 MPa}
        how: the cracked elastic section, by thin strips
      - from: i_beam
        given: {M_ser: -2.5 kN*m}
        expect: {cracks.x: 27.6498 mm, cracks.W_s1: 6965.17 mm^3, cracks.sigma_m: 358.929 MPa}
        how: the flanges change places
      - from: pipe
        given: {M_ser: 15 kN*m}
        expect: {cracks.x: 81.6879 mm, cracks.I_s1: 4.19707e+07 mm^4, cracks.sigma_m: 264.043 MPa}
        how: a thin ring, by short arcs
      - from: prestressed_panel
        given: {M_ser: 5.5 kN*m}
        expect: {cracks.sigma_m: 431.343 MPa}
        how: (57) with prestress
      - from: i_beam
        given: {N_ser: -20 kN, M_ser: 0 kN*m}
        expect: {cracks.sigma_m: 170.442 MPa}
        how: sigma_m = 20000 / (2 * 0.123 * (120 + 197 + 160))
      - from: prestressed_panel
        given: {M_ser: 6 kN*m, N_ser: 8 kN}
        expect: {cracks.sigma_m: 465.718 MPa}
        how: (58) in compression
      - from: sheet
        given: {M_ser: 0.2 kN*m, N_ser: -20 kN}
        expect: {cracks.sigma_m: 252.428 MPa}
        how: (58) in tension
      - from: sheet
        given: {M_ser: 0.005 kN*m, N_ser: -20 kN}
        expect: {cracks.sigma_m: 93.8967 MPa}
        how: sigma_m = 20000 / (0.00852 * 25000)
      - from: sheet
        given: {M_ser: 0.01 kN*m, N_ser: 20 kN}
        expect: {cracks.sigma_m: 0 MPa}
        how: the whole section is compressed
      - from: prestressed_panel
        given: {M_ser: 1 kN*m}
        expect: {cracks.sigma_m: 0 MPa}
        how: the prestress keeps the bottom compressed
      - from: sheet
        given: {rebar: A240, A_s: Ø4 шаг 200, N_ser: -20 kN, M_ser: 0 kN*m}
        expect: {cracks.sigma_m: 93.8967 MPa}
        how: sigma_m = 20000 / (0.00852 * 25000)
      - {from: sheet, given: {N_ser: 20 kN, M_ser: 0 kN*m}, expect: {cracks.sigma_m: 0 MPa}, how: central compression}
      - from: sheet
        given: {M_ser: 0.02 kN*m, N_ser: -20 kN, section.r: 4 mm, section.A_m: 400 mm^2, cracks.sigma_eccentric: 60 MPa}
        expect: {cracks.sigma_m: 82.9225 MPa}
        how: sigma_m = 0.75 * 20000 / 213 + 0.25 * 20000 / 400
      - from: sheet
        given: {M_ser: 0.1 kN*m, N_ser: -20 kN, section.r: 4 mm, section.A_m: 400 mm^2, cracks.sigma_eccentric: 40 MPa}
        expect: {cracks.sigma_m: 50 MPa}
        how: outside the core, sigma_m = 20000 / 400
      - given: {service.M: 0.5 kN*m, prestress.P: 10 kN, prestress.e_0p: 60 mm, cracks.N_tot: -10 kN, section.r: 40 mm}
        expect: {cracks.centrality: 0.75}
        how: centrality = 1 - 0.1 / 0.4

  - clause: "4.6"
    title: {en: Short- and long-term width, ru: Непродолжительное и продолжительное раскрытие}
    quantities:
      cracks.a_long:
        title: {en: Long-term width of normal cracks, ru: Ширина продолжительного раскрытия нормальных трещин}
        symbol: a_{crc2}
        unit: mm
        cases:
          - {when: not open, label: {en: no cracks form, ru: трещины не образуются}, value: 0}
          - {value: "a_crc with (service.M = service.M_l, service.N = service.N_l, phi_l = phi_long)"}
      cracks.a_short:
        title: {en: Short-term width of normal cracks, ru: Ширина непродолжительного раскрытия нормальных трещин}
        symbol: a_{crc1}
        unit: mm
        cases:
          - {when: not open, label: {en: no cracks form, ru: трещины не образуются}, value: 0}
          - {value: "a_long + a_crc - (a_crc with (service.M = service.M_l, service.N = service.N_l))"}
      cracks.width_share:
        title: {en: The greater of those widths over its limit, ru: Большее из отношений ширины раскрытия к предельной}
        symbol: a/a_u
        value: max(a_short / a_short_ult, a_long / a_long_ult)
    examples:
      - from: sheet
        given: {M_ser: 0.38 kN*m, M_long: 0.2 kN*m}
        expect: {cracks.a_long: 0.0623648 mm, cracks.a_short: 0.0997837 mm}
        how: the long-term width plus the growth under the rest of the load
      - from: sheet
        given: {M_ser: 0.34 kN*m}
        expect: {cracks.a_long: 0 mm, cracks.a_short: 0 mm}
        how: below the cracking moment of 0.3466 kN·m

  - clause: "4.7"
    title: {en: Width of inclined cracks, ru: Раскрытие наклонных трещин}
    quantities:
      cracks.V:
        title: {en: Size of the shear force considered, ru: Рассматриваемая поперечная сила по абсолютной величине}
        symbol: Q
        unit: kN
        value: abs(Q_ser)
      cracks.V_l:
        title: {en: Size of its long-term part, ru: Её длительная часть по абсолютной величине}
        symbol: Q_l
        unit: kN
        value: if(given(Q_long), abs(Q_long), abs(Q_ser))
        valid:
          - require: V_l <= abs(Q_ser)
            say:
              en: Q_long is a part of Q_ser and cannot exceed it.
              ru: Q_long — часть Q_ser и не может её превышать.
      cracks.mu_w1:
        title:
          en: Reduced ratio of the web for the crack width
          ru: Приведённый коэффициент армирования стенки для ширины трещин
        symbol: μ_{mw1}
        cases:
          - when: A_sw > 0 and s_w > s_most
            label: {en: the stirrups are too far apart to be spread, ru: хомуты стоят слишком редко и не распределяются}
            clause: "3.2"
            value: mu_mw
          - {value: mu_mw1}
      cracks.mu_k:
        title: {en: Ratio that k_1 is found from, ru: Коэффициент армирования для k_1}
        symbol: μ_{m1}
        cases:
          - {when: "mu_m1 == mu_m or mu_m1 < if(mesh_kind == 'woven', 30 / 1500, 20 / 1200)", value: mu_m1}
          - value: mu_m
            reading:
              status: assumed
              why:
                en: With the bars counted k_1 would not be positive. The meshes alone give a wider crack.
                ru: С учётом стержней k_1 не был бы положителен. По одним сеткам трещина получается шире.
      cracks.k_1:
        title: {en: Factor for the kind and ratio of mesh, ru: "Коэффициент, зависящий от вида и количества сеток"}
        symbol: k_1
        cases:
          - when: mesh_kind == 'woven'
            value: 1000 * (30 - 1500 * mu_k)
            reading:
              status: restored
              why:
                en: The page calls these meshes textile; beside welded ones the norm has only woven.
                ru: В тексте эти сетки названы текстильными; кроме сварных, в нормах есть только тканые.
          - {value: 1000 * (20 - 1200 * mu_k)}
        valid:
          - require: k_1 > 0
            say:
              en: At this mesh ratio k_1 is not positive, so (60) of clause 4.7 gives no crack width.
              ru: При таком коэффициенте армирования k_1 не положителен, и формула (60) п. 4.7 не даёт ширины трещины.
      cracks.k_2:
        title: {en: Shear stress less the relief from prestress, ru: Касательное напряжение за вычетом влияния обжатия}
        symbol: k_2
        unit: MPa
        formula: "61"
        value: max(V / (t_w * h_w) - 0.25 * prestress.P / A_b, 0)
        reading:
          status: restored
          why:
            en: N_p is not defined here; 4.13 uses it for the prestressing force. The difference is held to zero or
              more.
            ru: N_p здесь не определена; в п. 4.13 это усилие обжатия. Разность принята не меньше нуля.
      cracks.a_inclined:
        title:
          en: Width of an inclined crack under the load considered
          ru: Ширина раскрытия наклонной трещины от рассматриваемой нагрузки
        symbol: a_{crc}
        unit: mm
        formula: "60"
        value: phi_l * k_1 * (h_w + 30 * d_m) * eta_m1 / mu_w1 * k_2^2 / E_m^2
        warn:
          - when: axial.stretched or (given(N_ser) and axial.stretched_ser)
            say:
              en: Formula (60) is for members in bending, and leaves out the axial tension that widens inclined cracks.
                Keep a margin.
              ru: Формула (60) дана для изгибаемых элементов и не учитывает растяжение, которое раскрывает наклонные
                трещины. Оставьте запас.
      cracks.a_inclined_long:
        title: {en: Long-term width of inclined cracks, ru: Ширина продолжительного раскрытия наклонных трещин}
        symbol: a_{crc2}
        unit: mm
        cases:
          - {when: not inclined_formed, label: {en: no cracks form, ru: трещины не образуются}, value: 0}
          - {value: "a_inclined with (V = V_l, phi_l = phi_long)"}
      cracks.a_inclined_short:
        title: {en: Short-term width of inclined cracks, ru: Ширина непродолжительного раскрытия наклонных трещин}
        symbol: a_{crc1}
        unit: mm
        cases:
          - {when: not inclined_formed, label: {en: no cracks form, ru: трещины не образуются}, value: 0}
          - {value: a_inclined_long + a_inclined - (a_inclined with (V = V_l))}
    examples:
      - from: narrow_rib
        given: {Q_ser: 6.5 kN}
        expect: {cracks.a_inclined: 0.0509012 mm}
        warns: []
        how: a_inclined = 1000 * (30 - 1500 * 0.00568) * (250 + 30) / 0.00568 * (6500 / 6250 / 150000)^2
      - from: prestressed_panel
        given: {Q_ser: -9 kN, Q_long: -7 kN, mesh: "12,5-0,5", mesh_layers: 4, R_bt_ser: 2 MPa}
        expect: {cracks.k_1: 17760, cracks.k_2: 1.01427 MPa, cracks.a_inclined_long: 0.0578751 mm,
                 cracks.a_inclined_short: 0.0993346 mm}
        how: welded meshes, with prestress
      - from: narrow_rib
        given: {Q_ser: 6.5 kN, N_ser: -2 kN}
        expect: {cracks.a_inclined: 0.0509012 mm}
        warns: [cracks.a_inclined]
        how: the same in tension
      - {from: narrow_rib, given: {Q_ser: 6 kN, mu_m: 2 %}, ask: [cracks.k_1], refused: "4.7"}
      - {from: narrow_rib, given: {Q_ser: 6 kN, Q_long: 6.05 kN}, ask: [cracks.V_l], refused: "Q_long"}
      - {given: {Q_ser: -6 kN}, expect: {cracks.V_l: 6 kN}, how: all of it is taken as long-term}
      - from: narrow_rib
        given: {A_sw: 1Ø6 шаг 260, h: 400 mm}
        expect: {cracks.mu_w1: 0.00568}
        how: over ten thicknesses
      - {from: narrow_rib, given: {mu_m1: 2 %}, expect: {cracks.k_1: 21480}, how: k_1 = 1000 * (30 - 1500 * 0.00568)}
      - {from: narrow_rib, given: {mu_m1: 1.99 %}, expect: {cracks.k_1: 150}, how: k_1 = 1000 * (30 - 1500 * 0.0199)}
      - from: sheet
        given: {mesh_kind: welded, mu_m: 1 %, mu_m1: 1.67 %}
        expect: {cracks.k_1: 8000}
        how: k_1 = 1000 * (20 - 12)
      - from: sheet
        given: {mesh_kind: welded, mu_m: 1 %, mu_m1: 1.66 %}
        expect: {cracks.k_1: 80}
        how: k_1 = 1000 * (20 - 19.92)
