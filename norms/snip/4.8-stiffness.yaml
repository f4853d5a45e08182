# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: "Stiffness, and curvature without cracks", ru: Жёсткость и кривизна без трещин}

# In the groups section and zone, depths run down from the top, and S and J are first and second moments about the top.
# Steel is counted as mesh of the same stiffness. A ring is taken as thin.
clauses:
  - clause: "4.8"
    title: {en: Curvature of cracked and uncracked members, ru: Кривизна элементов с трещинами и без них}
    summary:
      en: Deformation is counted from the state before prestress. A part is uncracked if all the service loads together
        do not crack it.
      ru: Деформации отсчитывают от состояния до обжатия. Участок считают без трещин, если их не вызывает полная
        нормативная нагрузка.
    quantities:
      deflection.curvature:
        title: {en: Total curvature, ru: Полная кривизна}
        symbol: ρ_{tot}
        unit: 1/mm
        sign: any
        cases:
          - when: not cracks.formed
            label: {en: no cracks, ru: без трещин}
            clause: "4.10"
            formula: "64"
            value: rho_uncracked
          - when: shape == 'ring'
            clause: "4.12"
            value: rho_5 - rho_6 + rho_7 - rho_4
            reading:
              status: assumed
              why:
                en: Formula (72) is given for rectangles, tees and I-sections. It is used for a ring too.
                ru: Формула (72) дана для прямоугольных, тавровых и двутавровых сечений. Она применена и к кольцу.
          - label: {en: cracked, ru: с трещинами}
            clause: "4.12"
            formula: "72"
            value: rho_5 - rho_6 + rho_7 - rho_4
            reading:
              status: restored
              printed: rho_5 - rho_6 + rho_1 - rho_4
              why:
                en: The page numbers this formula (64) again and garbles ρ_7 as ρ_1.
                ru: В тексте формула повторно пронумерована (64), а ρ_7 искажено до ρ_1.
        warn:
          - when: cracks.formed and curvature < rho_uncracked
            say:
              en: Formula (72) has little creep in it, and here gives less curvature than (64) would without cracks. The
                check takes the greater.
              ru: Формула (72) слабо учитывает ползучесть и даёт здесь меньшую кривизну, чем (64) без трещин. В проверке
                принята большая.
    examples:
      - from: sheet
        given: {M_ser: 0.3 kN*m, M_long: 0.2 kN*m}
        expect: {deflection.curvature: 3.83841e-05 1/mm}
        warns: []
        how: (64)
      - from: sheet
        given: {M_ser: 0.45 kN*m, M_long: 0.2 kN*m}
        expect: {deflection.curvature: 6.54812e-05 1/mm}
        warns: []
        how: (72)
      - from: sheet
        given: {M_ser: 0.35 kN*m}
        expect: {deflection.curvature: 4.34853e-05 1/mm}
        warns: [deflection.curvature]
        how: just cracked, all the load long-term

  - clause: "4.9"
    title: {en: Short-term stiffness, ru: Жёсткость при кратковременной нагрузке}
    quantities:
      alpha:
        title: {en: Modular ratio of mesh to concrete, ru: Отношение модулей упругости сеток и бетона}
        symbol: α
        value: E_m / E_b
      section.mu_fc:
        title:
          en: Ratio of the top flange, reduced by moduli
          ru: Коэффициент армирования верхней полки, приведённый по модулям
        symbol: μ'_{m1(E)}
        formula: "63"
        value: mu_mfc + if(mu_s_fc > 0, mu_s_fc * E_s / E_m, 0)
      section.mu_w:
        title:
          en: Ratio of the wall or web, reduced by moduli
          ru: Коэффициент армирования стенки, приведённый по модулям
        symbol: μ_{mw(E)}
        formula: "63"
        cases:
          - {when: mu_s + mu_sp == 0, value: mu_m}
          - value: mu_m + if(mu_s > 0, mu_s * E_s / E_m, 0) + if(mu_sp > 0, mu_sp * E_sp / E_m, 0)
            reading:
              status: assumed
              why:
                en: Formula (63) gives a web its meshes alone. Steel spread through it is added as in a flange.
                ru: По (63) в стенке учтены только сетки. Распределённая в ней арматура добавлена, как в полке.
      section.mu_ft:
        title:
          en: Ratio of the bottom flange, reduced by moduli
          ru: Коэффициент армирования нижней полки, приведённый по модулям
        symbol: μ_{m1(E)}
        formula: "63"
        value: mu_mft + if(mu_s_ft > 0, mu_s_ft * E_s / E_m, 0)
      section.A_1s:
        title: {en: Concentrated bottom bars as mesh, ru: "Сосредоточенные нижние стержни, приведённые к сеткам"}
        symbol: A_{s1}
        unit: mm^2
        value: if(bars.A_t == 0 or spread_s, 0, bars.A_t * E_s / E_m)
      section.A_1sc:
        title: {en: Concentrated top bars as mesh, ru: "Сосредоточенные верхние стержни, приведённые к сеткам"}
        symbol: A'_{s1}
        unit: mm^2
        value: if(bars.A_top == 0 or spread_sc, 0, A_sc * E_s / E_m)
      section.A_1sp:
        title:
          en: Concentrated bottom tendons as mesh
          ru: Сосредоточенная нижняя напрягаемая арматура, приведённая к сеткам
        symbol: A_{sp1}
        unit: mm^2
        value: if(A_sp == 0 or spread_sp, 0, A_sp * E_sp / E_m)
      section.A_1spc:
        title:
          en: Concentrated top tendons as mesh
          ru: Сосредоточенная верхняя напрягаемая арматура, приведённая к сеткам
        symbol: A'_{sp1}
        unit: mm^2
        value: if(A_spc == 0 or spread_sp, 0, A_spc * E_sp / E_m)
      section.z_w:
        title: {en: Depth of the middle of the web, ru: Глубина середины стенки}
        symbol: z_w
        unit: mm
        value: t_fc + h_w / 2
      section.z_f:
        title: {en: Depth of the middle of the bottom flange, ru: Глубина середины нижней полки}
        symbol: z_f
        unit: mm
        value: h - t_ft / 2
      section.z_b:
        title: {en: Depth of the centroid of the concrete, ru: Глубина центра тяжести бетонного сечения}
        symbol: z_b
        unit: mm
        cases:
          - {when: not flanged, value: h / 2}
          - {value: (A_fc * t_fc / 2 + A_w * z_w + A_ft * z_f) / A_b}
      section.I_b:
        title: {en: Second moment of the concrete about its centroid, ru: Момент инерции бетонного сечения}
        symbol: I_b
        unit: mm^4
        cases:
          - {when: shape == 'ring', value: A_b * r_m^2 / 2}
          - {when: not flanged, value: b * h^3 / 12}
          - {value: A_fc * t_fc^2 / 3 + A_w * (z_w^2 + h_w^2 / 12) + A_ft * (z_f^2 + t_ft^2 / 12) - A_b * z_b^2}
      section.A_m:
        title: {en: Area of all the steel, ru: Площадь всей арматуры}
        symbol: A_{m1}
        unit: mm^2
        cases:
          - {when: plain or shape == 'ring', value: mu_w * A_b}
          - {value: mu_fc * A_fc + mu_w * A_w + mu_ft * A_ft + A_1s + A_1sc + A_1sp + A_1spc}
      section.S_m:
        title: {en: First moment of the steel about the top, ru: Статический момент арматуры относительно верхней грани}
        symbol: S_{m1}
        unit: mm^3
        cases:
          - {when: plain or shape == 'ring', value: A_m * z_b}
          - value:
              mu_fc * A_fc * t_fc / 2 + mu_w * A_w * z_w + mu_ft * A_ft * z_f + if(A_1s > 0, A_1s * (h - bars.a_s), 0)
              + if(A_1sc > 0, A_1sc * a_c, 0) + if(A_1sp > 0, A_1sp * (h - a_p), 0) + if(A_1spc > 0, A_1spc * a_pc, 0)
      section.J_m:
        title: {en: Second moment of the steel about the top, ru: Момент инерции арматуры относительно верхней грани}
        symbol: J_{m1}
        unit: mm^4
        cases:
          - {when: plain or shape == 'ring', value: mu_w * I_b + A_m * z_b^2}
          - value:
              mu_fc * A_fc * t_fc^2 / 3 + mu_w * A_w * (z_w^2 + h_w^2 / 12) + mu_ft * A_ft * (z_f^2 + t_ft^2 / 12)
              + if(A_1s > 0, A_1s * (h - bars.a_s)^2, 0) + if(A_1sc > 0, A_1sc * a_c^2, 0)
              + if(A_1sp > 0, A_1sp * (h - a_p)^2, 0) + if(A_1spc > 0, A_1spc * a_pc^2, 0)
      section.I_m:
        title:
          en: Second moment of the steel about the centroid of the concrete
          ru: Момент инерции арматуры относительно центра тяжести бетона
        symbol: I_{m1}
        unit: mm^4
        value: zone.I_m with (zone.x = z_b)
      section.A_1:
        title: {en: Area of the section reduced to concrete, ru: "Площадь сечения, приведённого к бетонному"}
        symbol: A_1
        unit: mm^2
        value: A_b + alpha * A_m
      section.z_1:
        title: {en: Depth of its centroid, ru: Глубина его центра тяжести}
        symbol: z_1
        unit: mm
        value: (A_b * z_b + alpha * S_m) / A_1
      section.I_1:
        title:
          en: Second moment of the section reduced to concrete
          ru: Момент инерции сечения, приведённого к бетонному
        symbol: I_1
        unit: mm^4
        value: I_b + A_b * z_b^2 + alpha * J_m - A_1 * z_1^2
      section.r:
        title: {en: Centroid to the upper core point, ru: Расстояние от центра тяжести до верхней ядровой точки}
        symbol: r
        unit: mm
        value: I_1 / ((h - z_1) * A_1)
      deflection.B_f1:
        title: {en: Short-term stiffness, ru: Жёсткость при кратковременной нагрузке}
        symbol: B_{f1}
        unit: kN*m^2
        formula: "62"
        value: 0.85 * E_b * section.I_1
    examples:
      - from: sheet
        expect: {section.I_b: 1.30207e+06 mm^4, section.I_1: 1.36607e+06 mm^4, deflection.B_f1: 30.1902 kN*m^2}
        how: b * h^3 / 12 * (1 + α * μ)
      - from: i_beam
        given: {rebar: A240, A_s: 1Ø10, a: 12 mm, A_sc: 1Ø8, a_c: 30 mm, rebar_p: K-7, A_sp: 51 mm^2, a_p: 40 mm,
                A_spc: 23 mm^2, a_pc: 50 mm, mu_s_fc: 0.3 %, mu_s_ft: 0.5 %}
        expect: {section.z_b: 121.117 mm, section.I_b: 8.31654e+07 mm^4, section.A_m: 419.229 mm^2,
                 section.S_m: 61061.7 mm^3, section.J_m: 1.23786e+07 mm^4, section.I_m: 3.73717e+06 mm^4,
                 section.A_1: 12238.6 mm^2, section.z_1: 125.966 mm, section.I_1: 1.04438e+08 mm^4,
                 section.r: 74.8327 mm}
        how: thin strips and four groups of bars
      - from: pipe
        given: {rebar: A240, A_s: 12Ø6, rebar_p: K-7, A_sp: 300 mm^2}
        expect: {section.I_b: 2.39684e+09 mm^4, section.A_m: 1180.58 mm^2, section.S_m: 383690 mm^3,
                 section.J_m: 1.82345e+08 mm^4, section.I_1: 2.72942e+09 mm^4}
        how: a thin ring, by short arcs
      - given: {shape: i_section, b: 20 mm, h: 100 mm, b_fc: 200 mm, t_fc: 30 mm, b_ft: 200 mm, t_ft: 30 mm, mu_m: 1 %}
        expect: {section.I_b: 1.57067e+07 mm^4, section.J_m: 477067 mm^4}
        how: I_b = (200 * 100^3 - 180 * 40^3) / 12; J_m = 0.01 * ((200 * 100^3 - 180 * 40^3) / 12 + 12800 * 50^2)
      - from: sheet
        given: {rebar: A240, A_s: Ø4 шаг 200, A_sc: Ø4 шаг 200, rebar_p: K-7, A_sp: 50 mm^2, a_p: 10 mm,
                section.mu_w: 0.01}
        expect: {section.S_m: 4025 mm^3, section.J_m: 65583.3 mm^4}
        how: S_m = 250 * 12.5 + 60 * 15; J_m = 250 * 25^2 / 3 + 60 * 15^2
      - from: sheet
        given: {rebar: A240, A_s: 50 mm^2, a: 10 mm, rebar_p: K-7, A_sp: 50 mm^2, A_spc: 50 mm^2, s_sp: 200 mm,
                section.mu_w: 0.01}
        expect: {section.S_m: 4175 mm^3, section.J_m: 67833.3 mm^4}
        how: S_m = 250 * 12.5 + 70 * 15; J_m = 250 * 25^2 / 3 + 70 * 15^2

  - clause: "4.10"
    title: {en: Curvature without cracks, ru: Кривизна на участках без трещин}
    quantities:
      deflection.phi_b2:
        title: {en: Creep factor, ru: "Коэффициент, учитывающий ползучесть"}
        symbol: φ_{b2}
        cases:
          - {when: humidity >= 40 %, value: "if(steam_cured, 3, 2.6)"}
          - {value: "if(steam_cured, 4.5, 3.9)"}
      deflection.B_f2:
        title: {en: Long-term stiffness, ru: Жёсткость при продолжительной нагрузке}
        symbol: B_{f2}
        unit: kN*m^2
        formula: "67"
        value: 0.85 * B_f1
      deflection.rho_1:
        title: {en: Curvature from the short-term loads, ru: Кривизна от кратковременных нагрузок}
        symbol: ρ_1
        unit: 1/mm
        formula: "65"
        value: (service.M - service.M_l) / B_f1
      deflection.rho_2:
        title: {en: Curvature from the long-term loads, ru: Кривизна от постоянных и длительных нагрузок}
        symbol: ρ_2
        unit: 1/mm
        formula: "66"
        value: service.M_l * phi_b2 / B_f2
        reading:
          status: corrected
          printed: service.M_l * phi_b2 / B_f1
          why:
            en: The page divides by B_f1, yet defines the long-term B_f2 for this formula and uses it nowhere else.
            ru: В тексте стоит B_f1, хотя к этой формуле дана длительная жёсткость B_f2, которая больше нигде не
              используется.
      deflection.rho_3:
        title: {en: Camber from the prestress, ru: Кривизна выгиба от усилия обжатия}
        symbol: ρ_3
        unit: 1/mm
        sign: any
        formula: "68"
        value: prestress.P * prestress.e_0p / B_f1
      deflection.eps_b:
        title:
          en: Shrinkage and creep strain at the bottom tendons
          ru: Деформация усадки и ползучести у растянутой грани
        symbol: ε_b
        formula: "70"
        value: (prestress.time_losses with (prestress.z = if(prestress.e_0p > 0, prestress.z_p, h))) / E_m
      deflection.eps_bc:
        title: {en: Shrinkage and creep strain at the top, ru: Деформация усадки и ползучести у сжатой грани}
        symbol: ε'_b
        formula: "71"
        value: (prestress.time_losses with (prestress.z = 0)) / E_m
      deflection.rho_4:
        title:
          en: Camber from shrinkage and creep under the prestress
          ru: Кривизна выгиба от усадки и ползучести при обжатии
        symbol: ρ_4
        unit: 1/mm
        sign: any
        cases:
          - {when: not prestressed, value: 0}
          - {formula: "69", value: (eps_b - eps_bc) / h}
      deflection.rho_uncracked:
        title: {en: Total curvature without cracks, ru: Полная кривизна без трещин}
        symbol: ρ_{tot}
        unit: 1/mm
        sign: any
        formula: "64"
        value: k_13 * (rho_1 + rho_2 - rho_3) - k_4 * rho_4
    examples:
      - from: prestressed_panel
        given: {M_ser: 3 kN*m, M_long: 2 kN*m}
        expect: {deflection.rho_1: 5.12393e-07 1/mm, deflection.rho_2: 5.42534e-06 1/mm,
                 deflection.rho_3: 9.8194e-07 1/mm, deflection.eps_b: 0.000781543, deflection.eps_bc: 0.000433333,
                 deflection.rho_4: 1.45087e-06 1/mm, deflection.curvature: 3.50491e-06 1/mm}
        how: (64) to (71)
      - from: prestressed_panel
        given: {M_ser: -0.5 kN*m}
        expect: {deflection.rho_3: -9.8194e-07 1/mm, deflection.rho_4: -1.99444e-06 1/mm}
        how: turned over, the camber adds to the deflection
      - {given: {humidity: 40 %}, expect: {deflection.phi_b2: 3}, how: "steam-cured, from 40 %"}
      - {given: {humidity: 40 %, steam_cured: false}, expect: {deflection.phi_b2: 2.6}, how: from 40 %}
      - {given: {humidity: 39.8 %, steam_cured: false}, expect: {deflection.phi_b2: 3.9}, how: below 40 %}
      - {from: sheet, expect: {deflection.phi_b2: 4.5, humidity: 0.35}, how: "with no humidity given, the drier band"}
      - from: prestressed_panel
        given: {prestress.e_0p: 0 mm, prestress.P_1: 30 kN, section.A_1: 15000 mm^2, prestress.M: 0.9 kN*m,
                section.z_1: 90 mm, section.I_1: 90000000 mm^4}
        expect: {deflection.eps_b: 0.00046131}
        how: eps_b = (65 + (40 + 1.3 * 150) * (2 - 0.01 * 150) / 28) / 150000
      - from: prestressed_panel
        given: {M_ser: -0.5 kN*m, prestress.M: 0.6 kN*m}
        expect: {deflection.rho_4: -1.69919e-06 1/mm}
        how: the weight at transfer is turned over too

  - clause: "4.11"
    title: {en: Initial cracks in the compressed zone, ru: Начальные трещины в сжатой зоне}
    quantities:
      deflection.k_13:
        title: {en: "Increase of ρ_1, ρ_2 and ρ_3", ru: "Коэффициент увеличения ρ_1, ρ_2 и ρ_3"}
        symbol: k_{1-3}
        value: if(prestress.initial_cracks, 1.15, 1)
      deflection.k_4:
        title: {en: Increase of ρ_4, ru: Коэффициент увеличения ρ_4}
        symbol: k_4
        value: if(prestress.initial_cracks, 1.25, 1)
    examples:
      - from: prestressed_panel
        given: {M_ser: 3 kN*m, M_long: 2 kN*m, prestress.initial_cracks: true, prestress.lambda: 0.1}
        expect: {deflection.k_13: 1.15, deflection.k_4: 1.25, deflection.curvature: 3.88556e-06 1/mm,
                 cracks.M_crc: 3.75058 kN*m}
        how: (64) with the increases
