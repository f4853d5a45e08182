# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Prestressed members, ru: Предварительно напряжённые элементы}

# The norm defers to СНиП 2.03.01-84 here. The losses are those of tendons tensioned mechanically on stops.
clauses:
  - clause: "1.20"
    title: {en: Prestressing force, ru: Усилие обжатия}
    summary:
      en: Prestressed members follow СНиП 2.03.01-84, with the meshes counted as ordinary reinforcement.
      ru: Преднапряжённые элементы проектируют по СНиП 2.03.01-84, считая сетки ненапрягаемой арматурой.
    quantities:
      prestress.A_p:
        title: {en: Area of all the tendons, ru: Площадь всей напрягаемой арматуры}
        symbol: ΣA_{sp}
        unit: mm^2
        value: A_sp + A_spc
      prestress.z_p:
        title:
          en: Depth of the centroid of the tendons below the top
          ru: Расстояние от верхней грани до центра тяжести напрягаемой арматуры
        symbol: z_p
        unit: mm
        cases:
          - {when: shape == 'ring', value: r_e}
          - {value: (A_sp * (h - a_p) + A_spc * a_pc) / A_p}
      prestress.e_0p:
        title:
          en: Eccentricity of the prestressing force, positive downward
          ru: Эксцентриситет усилия обжатия, положительный вниз
        symbol: e_{cp}
        unit: mm
        sign: any
        cases:
          - {when: not prestressed or shape == 'ring', value: 0}
          - {value: z_p - section.z_1}
      prestress.P:
        title: {en: Prestressing force after all losses, ru: Усилие обжатия с учётом всех потерь}
        symbol: P
        unit: kN
        cases:
          - {when: not prestressed, value: 0}
          - value: max(sigma_2 * A_p - time_losses * (section.A_m * E_m / E_sp - A_p), 0)
            reading:
              status: assumed
              why:
                en: Meshes and ordinary bars are taken to shorten as the tendons do, and their force comes off P along
                  its own line.
                ru: Принято, что сетки и ненапрягаемые стержни укорачиваются как напрягаемая арматура, а их усилие
                  вычитается из P по его линии.
    examples:
      - from: prestressed_panel
        given: {A_spc: 1Ø5, a_pc: 12 mm}
        expect: {prestress.A_p: 58.9049 mm^2, prestress.z_p: 124 mm, prestress.e_0p: 54.5867 mm,
                 prestress.P: 31.0175 kN}
        how: tendons at both faces, less the force that creep and shrinkage put in the meshes
      - from: pipe
        given: {rebar_p: Bp-II, A_sp: 12Ø5, sigma_sp: 900 MPa, prestress.R_bp: 22 MPa, length: 5 m}
        expect: {prestress.z_p: 325 mm, prestress.e_0p: 0 mm, prestress.P: 113.528 kN}
        how: concentric tendons
      - {from: sheet, expect: {prestress.P: 0 kN, prestress.e_0p: 0 mm}, how: no tendons}
      - from: prestressed_panel
        given: {prestress.sigma_2: 100 MPa, prestress.time_losses: 90 MPa}
        expect: {prestress.P: 0 kN}
        how: the meshes take up all that is left

  - clause: "1.21"
    title: {en: Cracks left by the transfer of prestress, ru: Начальные трещины от обжатия}
    summary:
      en: Cracks that form before service in the zone later compressed lower the cracking moment and raise the
        curvature. Repeated loading allows none.
      ru: Трещины, возникшие до эксплуатации в будущей сжатой зоне, снижают момент трещинообразования и увеличивают
        кривизну. При многократной нагрузке они недопустимы.
    quantities:
      prestress.sigma_least:
        title:
          en: Least compression at transfer, at either face, with the moment or without it
          ru: Наименьшее сжатие при обжатии на любой грани, с моментом или без него
        symbol: σ_{bp,min}
        unit: MPa
        sign: any
        value:
          min(sigma_bp with (z = 0), sigma_bp with (z = h), sigma_bp with (z = 0, M = 0), sigma_bp with (z = h, M = 0))
      prestress.k_bp:
        title:
          en: Share of its class that the concrete has at transfer
          ru: Отношение передаточной прочности к классу бетона
        symbol: R_{bp}/B
        value: min(R_bp / B, 1)
      prestress.cracks_top:
        title: {en: The top cracks at transfer, ru: При обжатии образуются трещины у верхней грани}
        type: bool
        value: face_cracks with (service.hogging = true, service.M = max(-M, 0))
      prestress.cracks_bottom:
        title: {en: The bottom cracks at transfer, ru: При обжатии образуются трещины у нижней грани}
        type: bool
        value: face_cracks with (service.hogging = false, service.M = max(M, 0))
      prestress.face_cracks:
        title: {en: The face considered cracks at transfer, ru: При обжатии образуются трещины у рассматриваемой грани}
        type: bool
        value:
          cracks.formed with (service.N = 0, P = P_1, initial_cracks = false,
            R_bt_ser = k_bp * table_R_bt_ser(concrete_kind, B), R_b_ser = k_bp * table_R_b(B, 'R_b_ser'))
      prestress.initial_cracks:
        title:
          en: The compressed zone cracks in making, transport or erection
          ru: В сжатой зоне есть трещины от изготовления, перевозки или монтажа
        type: bool
        input: true
        cases:
          - when: not prestressed or sigma_least >= 0
            label: {en: neither face is stretched at transfer, ru: при обжатии ни одна грань не растянута}
            value: "false"
      prestress.lambda:
        title:
          en: Share of the cracking moment lost to initial cracks, by СНиП 2.03.01-84
          ru: Доля момента трещинообразования, теряемая из-за начальных трещин, по СНиП 2.03.01-84
        symbol: λ
        plausible: [0, 0.9]
        input: true
        cases:
          - {when: not initial_cracks, value: 0}
    checks:
      prestress.uncracked:
        title:
          en: A member said to have no initial cracks has none at transfer
          ru: Отсутствие начальных трещин при обжатии
        kind: requirement
        when: prestressed and sigma_least < 0 and not initial_cracks
        require: not cracks_top and not cracks_bottom
        say:
          en: The member cracks at transfer. Set prestress.initial_cracks and give prestress.lambda, or change the
            tendons.
          ru: При обжатии образуются трещины. Задайте prestress.initial_cracks и prestress.lambda или измените арматуру.
        reading:
          status: assumed
          why:
            en: Cracking is checked as in 4.1, with the strengths of the class scaled down to the strength at transfer.
            ru: Образование трещин проверяется по п. 4.1; сопротивления класса уменьшены пропорционально передаточной
              прочности.
      prestress.repeated:
        title: {en: No initial cracks under repeated loading, ru: Отсутствие начальных трещин при многократной нагрузке}
        kind: requirement
        when: prestressed and repeated_load
        require: not initial_cracks
    examples:
      - from: prestressed_panel
        without: [prestress.initial_cracks]
        given: {a_p: 160 mm}
        expect: {prestress.initial_cracks: false, prestress.lambda: 0}
        how: the tendons lie inside the core
      - from: prestressed_panel
        without: [prestress.initial_cracks]
        ask: [prestress.initial_cracks]
        refused: "initial_cracks"
      - {from: prestressed_panel, given: {gamma_m_repeated: 0.7}, checks: {prestress.repeated: pass}}
      - from: prestressed_panel
        given: {gamma_m_repeated: 0.7, prestress.initial_cracks: true}
        checks: {prestress.repeated: fail}
      - {from: prestressed_panel, checks: {prestress.repeated: skipped}}
      - from: prestressed_panel
        without: [prestress.initial_cracks]
        given: {prestress.P_1: 30 kN, section.A_1: 15000 mm^2, prestress.e_0p: 60 mm, section.z_1: 80 mm,
                section.I_1: 72000000 mm^4}
        expect: {prestress.initial_cracks: false}
        how: 2 MPa less 30000 * 60 * 80 / 72e6 leaves the top unstressed
      - from: prestressed_panel
        without: [prestress.initial_cracks]
        given: {prestress.P_1: 30 kN, section.A_1: 15000 mm^2, prestress.e_0p: 60.3 mm, section.z_1: 80 mm,
                section.I_1: 72000000 mm^4}
        ask: [prestress.initial_cracks]
        refused: "initial_cracks"
      - from: prestressed_panel
        given: {prestress.P_1: 30 kN, section.A_1: 15000 mm^2, section.z_1: 80 mm, section.I_1: 72000000 mm^4,
                prestress.e_0p: 90 mm, prestress.M: 1.8 kN*m}
        expect: {prestress.sigma_least: -1 MPa}
        how: at the ends, sigma_least = 2 - 2.7 * 80 / 72
      - from: prestressed_panel
        given: {prestress.P_1: 30 kN, section.A_1: 15000 mm^2, section.z_1: 80 mm, section.I_1: 72000000 mm^4,
                prestress.e_0p: -45 mm, prestress.M: -0.9 kN*m}
        expect: {prestress.sigma_least: -1 MPa}
        how: the bottom at the ends, sigma_least = 2 - 1.35 * 160 / 72
      - from: prestressed_panel
        given: {prestress.P_1: 30 kN, section.A_1: 15000 mm^2, section.z_1: 80 mm, section.I_1: 72000000 mm^4,
                prestress.e_0p: 0 mm, prestress.M: 1.8 kN*m}
        expect: {prestress.sigma_least: -2 MPa}
        how: the bottom in the span, sigma_least = 2 - 1.8 * 160 / 72
      - from: prestressed_panel
        given: {prestress.P_1: 30 kN, section.A_1: 15000 mm^2, section.z_1: 80 mm, section.I_1: 72000000 mm^4,
                prestress.e_0p: 0 mm, prestress.M: -2.7 kN*m}
        expect: {prestress.sigma_least: -1 MPa}
        how: the top in the span, sigma_least = 2 - 2.7 * 80 / 72
      - from: prestressed_panel
        given: {prestress.P_1: 30 kN, section.W_pl: 1000000 mm^3, cracks.r_c: 30 mm, prestress.e_0p: 0 mm,
                R_bt_ser: 9 MPa, prestress.M: 2.38 kN*m}
        expect: {prestress.cracks_bottom: true, prestress.cracks_top: false}
        checks: {prestress.uncracked: fail}
        how: past 0.7 * 2.1 + 30 * 0.03, whatever the final strength
      - from: prestressed_panel
        given: {prestress.P_1: 30 kN, section.W_pl: 1000000 mm^3, cracks.r_c: 30 mm, prestress.e_0p: 0 mm,
                R_bt_ser: 9 MPa, prestress.M: -2.38 kN*m}
        expect: {prestress.cracks_bottom: false, prestress.cracks_top: true}
        checks: {prestress.uncracked: fail}
        how: the same the other way
      - from: prestressed_panel
        given: {prestress.P_1: 30 kN, section.W_pl: 1000000 mm^3, cracks.r_c: 30 mm, prestress.e_0p: 0 mm,
                R_bt_ser: 9 MPa, prestress.M: 2.37 kN*m}
        checks: {prestress.uncracked: pass}
      - {from: prestressed_panel, checks: {prestress.uncracked: pass}}
      - {from: prestressed_panel, given: {prestress.initial_cracks: true}, checks: {prestress.uncracked: skipped}}
      - {from: prestressed_panel, given: {a_p: 160 mm}, checks: {prestress.uncracked: skipped}}
      - from: prestressed_panel
        given: {prestress.R_bp: 45 MPa}
        expect: {prestress.k_bp: 1}
        how: no more than the class
      - from: prestressed_panel
        given: {prestress.P_1: 70 kN}
        expect: {prestress.cracks_top: true, prestress.cracks_bottom: false}
        how: at 28.4 kN the top has 0.9 MPa of tension, so here 2.3, past what 0.7 * 2.1 MPa lets it bear
      - {from: prestressed_panel, given: {prestress.sigma_least: 0 MPa}, checks: {prestress.uncracked: skipped}}

  - clause: "1.22"
    title: {en: Losses of prestress, ru: Потери предварительного напряжения}
    quantities:
      prestress.loss_relaxation:
        title: {en: Loss to relaxation, ru: Потери от релаксации}
        symbol: σ_1
        unit: MPa
        cases:
          - {when: steel_p == 'wire', value: "max((0.22 * sigma_sp / R_sp_ser - 0.1) * sigma_sp, 0)"}
          - {value: "max(0.1 * sigma_sp - 20 MPa, 0)"}
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
      prestress.delta_t:
        title: {en: Temperature of the tendons above that of the stops, ru: Разность температур арматуры и упоров}
        symbol: Δt
        unit: degC
        default: 65 degC
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
      prestress.loss_heating:
        title: {en: Loss to heat curing, ru: Потери от температурного перепада}
        symbol: σ_2
        unit: MPa
        value: if(steam_cured, 1.25 MPa * delta_t / 1 degC, 0)
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
      prestress.l_stops:
        title: {en: Length between the stops, ru: Расстояние между упорами}
        symbol: l
        unit: mm
        sign: positive
        plausible: [500, 300000]
        default: length   # the shortest it can be, which loses most
      prestress.loss_anchors:
        title: {en: Loss to the anchors and the form, ru: Потери от деформации анкеров и формы}
        symbol: σ_{3,5}
        unit: MPa
        value: 2 mm / l_stops * E_sp + 30 MPa
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
      prestress.P_1:
        title: {en: Prestressing force at transfer, ru: Усилие в стадии обжатия}
        symbol: P_1
        unit: kN
        sign: positive
        value: A_p * (sigma_sp - loss_relaxation - loss_heating - loss_anchors)
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
      prestress.z:
        title:
          en: Depth of the level considered below the top
          ru: Расстояние от верхней грани до рассматриваемого уровня
        symbol: z
        unit: mm
        value: z_p
      prestress.sigma_bp:
        title: {en: Compression of the concrete at transfer at that level, ru: Напряжение обжатия бетона на этом уровне}
        symbol: σ_{bp}
        unit: MPa
        sign: any
        value: P_1 / section.A_1 + (P_1 * e_0p - prestress.M) * (z - section.z_1) / section.I_1
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
      prestress.level:
        title: {en: That compression as a share of the strength at transfer, ru: Уровень обжатия}
        symbol: k_{bp}
        value: max(sigma_bp, 0) / R_bp
      prestress.alpha:
        title:
          en: Level at which early creep speeds up
          ru: Уровень, с которого быстронатекающая ползучесть ускоряется
        symbol: α
        value: min(0.25 + 0.025 * R_bp, 0.8)
        empirical: {R_bp: MPa}
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
      prestress.beta:
        title:
          en: Factor of early creep above that level
          ru: Коэффициент быстронатекающей ползучести выше этого уровня
        symbol: β
        value: clamp(5.25 - 0.185 * R_bp, 1.1, 2.5)
        empirical: {R_bp: MPa}
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
      prestress.loss_early_creep:
        title: {en: Loss to early creep, ru: Потери от быстронатекающей ползучести}
        symbol: σ_6
        unit: MPa
        value: 40 MPa * min(level, alpha) + 85 MPa * beta * max(level - alpha, 0)
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
      prestress.loss_shrinkage:
        title: {en: Loss to shrinkage, ru: Потери от усадки}
        symbol: σ_8
        unit: MPa
        value: table_groups(concrete_kind, 'shrinkage') * if(concrete_kind == 'fine_A' and B > 35 MPa, 50 MPa, 40 MPa)
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
      prestress.loss_creep:
        title: {en: Loss to creep, ru: Потери от ползучести}
        symbol: σ_9
        unit: MPa
        value: table_groups(concrete_kind, 'creep') * max(150 MPa * level, 300 MPa * (level - 0.375))
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
      prestress.time_losses:
        title: {en: Losses to shrinkage and creep together, ru: Сумма потерь от усадки и ползучести}
        symbol: σ_b
        unit: MPa
        value: loss_early_creep + loss_shrinkage + loss_creep
      prestress.losses:
        title: {en: All losses, ru: Полные потери}
        symbol: σ_{los}
        unit: MPa
        value: max(loss_relaxation + loss_heating + loss_anchors + time_losses, 100 MPa)
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
      prestress.sigma_2:
        title: {en: Prestress after all losses, ru: Предварительное напряжение с учётом всех потерь}
        symbol: σ_{sp2}
        unit: MPa
        sign: positive
        value: sigma_sp - losses
    examples:
      - from: prestressed_panel
        given: {prestress.M: 0.6 kN*m}
        expect: {prestress.loss_relaxation: 75.4386 MPa, prestress.loss_heating: 81.25 MPa,
                 prestress.loss_anchors: 118.889 MPa, prestress.P_1: 28.448 kN, prestress.sigma_bp: 5.40375 MPa,
                 prestress.level: 0.192991, prestress.alpha: 0.8, prestress.beta: 1.1,
                 prestress.loss_early_creep: 7.71964 MPa, prestress.loss_shrinkage: 65 MPa,
                 prestress.loss_creep: 37.6333 MPa, prestress.time_losses: 110.353 MPa, prestress.losses: 385.93 MPa,
                 prestress.sigma_2: 614.07 MPa}
        how: wire, steam-cured, group А, B40
      - from: prestressed_panel
        given: {rebar_p: A800, sigma_sp: 650 MPa, steam_cured: false, concrete: B35}
        expect: {prestress.loss_relaxation: 45 MPa, prestress.loss_heating: 0 MPa, prestress.loss_shrinkage: 52 MPa}
        how: loss_relaxation = 0.1 * 650 - 20; loss_shrinkage = 1.3 * 40
      - from: prestressed_panel
        given: {prestress.R_bp: 18 MPa, prestress.level: 0.85, concrete_kind: fine_Ve}
        expect: {prestress.loss_early_creep: 52.48 MPa, prestress.loss_creep: 121.125 MPa,
                 prestress.loss_shrinkage: 40 MPa}
        how: loss_early_creep = 40 * 0.7 + 85 * 1.92 * 0.15; loss_creep = 0.85 * 300 * (0.85 - 0.375)
      - {from: prestressed_panel, given: {prestress.R_bp: 12 MPa}, expect: {prestress.beta: 2.5}, how: the upper bound}
      - from: prestressed_panel
        given: {B: 35.3 MPa}
        expect: {prestress.loss_shrinkage: 65 MPa}
        how: loss_shrinkage = 1.3 * 50
      - from: prestressed_panel
        given: {prestress.sigma_bp: -2 MPa}
        expect: {prestress.level: 0}
        how: stretched concrete does not creep in compression
      - given: {prestress.loss_relaxation: 5 MPa, prestress.loss_heating: 0 MPa, prestress.loss_anchors: 35 MPa,
                prestress.time_losses: 45 MPa}
        expect: {prestress.losses: 100 MPa}
        how: the least total
      - from: prestressed_panel
        given: {sigma_sp: 500 MPa}
        expect: {prestress.loss_relaxation: 0 MPa}
        how: wire below 0.45 of its strength does not relax
      - from: prestressed_panel
        given: {rebar_p: A400, sigma_sp: 180 MPa}
        expect: {prestress.loss_relaxation: 0 MPa}
        how: nor do bars below 200 MPa
      - given: {concrete_kind: fine_Be, concrete: B30, prestress.level: 0.4, compression.long_share: 0.6}
        expect: {prestress.loss_shrinkage: 60 MPa, prestress.loss_creep: 90 MPa, compression.phi_l: 1.9}
        how: loss_shrinkage = 1.5 * 40; loss_creep = 1.5 * 150 * 0.4; phi_l = 1 + 1.5 * 0.6
      - given: {concrete_kind: fine_Ve, compression.long_share: 0.6}
        expect: {compression.phi_l: 1.6, cracks.phi_long: 1.65}
        how: phi_l = 1 + 0.6

  - clause: "1.23"
    title: {en: Compression at transfer, ru: Напряжения обжатия}
    quantities:
      prestress.level_ult:
        title: {en: "Greatest compression at transfer, as a share of the strength", ru: Предельный уровень обжатия}
        symbol: k_{bp,u}
        value: if(axial.compressed, 0.65, 0.85)
        reading:
          status: unconfirmed
          why:
            en: "Recalled from СНиП 2.03.01-84: its values for concentric pretensioning above −40 °C, which are lower
              than those for eccentric."
            ru: "По памяти из СНиП 2.03.01-84: значения для центрального обжатия при натяжении на упоры выше −40 °C; они
              меньше, чем для внецентренного."
      prestress.M_face:
        title:
          en: Resistance at transfer to a moment of the sign considered
          ru: Предельный момент рассматриваемого знака при обжатии
        symbol: M_{p,ult}
        unit: kN*m
        sign: any
        value: bending.M_ult with (R_b = k_bp * table_R_b(B, 'R_b'), gamma_b2 = 1, sigma_2 = P_1 / A_p)
      prestress.M_sag:
        title: {en: The same with the bottom stretched, ru: То же при растянутой нижней грани}
        symbol: M_{p,b}
        unit: kN*m
        sign: any
        value: M_face with (turned = true)
      prestress.M_hog:
        title: {en: The same with the top stretched, ru: То же при растянутой верхней грани}
        symbol: M_{p,t}
        unit: kN*m
        sign: any
        value: M_face with (design_hogging = true)
    checks:
      prestress.transfer:
        title: {en: Compression of the extreme fibre at transfer, ru: Обжатие крайнего волокна}
        when: prestressed
        require:
          max(sigma_bp with (z = 0), sigma_bp with (z = h), sigma_bp with (z = 0, M = 0), sigma_bp with (z = h, M = 0))
          <= level_ult * R_bp
      prestress.transfer_bending:
        title: {en: Strength at transfer, ru: Прочность в стадии обжатия}
        when: prestressed
        cases:
          - when: min(M_sag, M_hog) < 0
            fail: {en: The prestress alone breaks the member at transfer., ru: Элемент разрушается от одного обжатия.}
          - {when: M < 0, require: -M <= M_hog}
          - {require: M <= M_sag}
        reading:
          status: assumed
          why:
            en: Clause 1.11 asks for strength at every stage. The formulas for bending are used, with R_b scaled down to
              the strength at transfer.
            ru: Пункт 1.11 требует прочности на всех стадиях. Применены формулы для изгиба; R_b уменьшено
              пропорционально передаточной прочности.
    examples:
      - {from: prestressed_panel, checks: {prestress.transfer: 0.359448}, how: the bottom fibre over 0.85 * 28}
      - from: prestressed_panel
        given: {A_sp: 5Ø5, prestress.R_bp: 20 MPa, N: 5 kN}
        checks: {prestress.transfer: 1.50873}
        how: the bottom fibre over 0.65 * 20
      - {from: prestressed_panel, given: {N: 0 kN}, expect: {prestress.level_ult: 0.85}, how: no axial force}
      - from: prestressed_panel
        given: {prestress.sigma_bp: 23.8 MPa}
        checks: {prestress.transfer: pass}
        how: exactly 0.85 * 28
      - from: prestressed_panel
        without: [A_sp, a_p]
        given: {A_spc: 2Ø5, a_pc: 15 mm}
        checks: {prestress.transfer: 0.134971}
        how: tendons at the top compress the top fibre most
      - from: prestressed_panel
        given: {prestress.M: 1.5 kN*m}
        expect: {prestress.k_bp: 0.7, prestress.M_sag: 7.77129 kN*m}
        checks: {prestress.transfer: 0.359448, prestress.transfer_bending: 0.193018}
        how: the ends have no moment; M_sag = (245 * 0.142 * 215 * 120 + 1045 * 12.5 * pi * 167.5) / 1e6
      - from: prestressed_panel
        given: {prestress.M: -3.2 kN*m}
        checks: {prestress.transfer: pass, prestress.transfer_bending: 1.04647}
        how: the stress blocks at R_b = 15.4 with the tendons pulling at 15.585 kN give x = 63.02 and 3.0579 kN·m
      - from: prestressed_panel
        given: {prestress.M: -3.2 kN*m, R_b: 40 MPa, duration: long}
        expect: {prestress.M_hog: 3.05791 kN*m}
        how: a given final strength does not hold at transfer
      - {from: prestressed_panel, given: {prestress.M_hog: -0.1 kN*m}, checks: {prestress.transfer_bending: fail}}
      - {from: prestressed_panel, given: {prestress.M_hog: 0 kN*m}, checks: {prestress.transfer_bending: pass}}
      - from: prestressed_panel
        given: {prestress.P_1: 30 kN, section.A_1: 15000 mm^2, prestress.e_0p: 60 mm, section.z_1: 80 mm,
                section.I_1: 72000000 mm^4, prestress.M: -0.9 kN*m}
        checks: {prestress.transfer: 0.336134}
        how: transfer = (2 + 2.7 * 160 / 72) / (0.85 * 28)
      - from: prestressed_panel
        given: {prestress.P_1: 30 kN, section.A_1: 15000 mm^2, prestress.e_0p: -20 mm, section.z_1: 80 mm,
                section.I_1: 72000000 mm^4, prestress.M: 0.3 kN*m}
        checks: {prestress.transfer: 0.126050}
        how: transfer = (2 + 0.9 * 80 / 72) / (0.85 * 28)
      - from: prestressed_panel
        given: {prestress.M: -2 kN*m, prestress.M_hog: 2 kN*m}
        checks: {prestress.transfer_bending: pass}
      - from: prestressed_panel
        given: {prestress.M: 2 kN*m, prestress.M_sag: 2 kN*m}
        checks: {prestress.transfer_bending: pass}
      - from: prestressed_panel
        given: {M: -1 kN*m}
        expect: {prestress.M_sag: 7.77132 kN*m}
        how: the design moment plays no part at transfer

  - clause: "1.24"
    title: {en: Reinforcement of the precompressed zone, ru: Армирование обжатой зоны}
    summary:
      en: Keep the ordinary reinforcement of the precompressed zone to the least, with meshes symmetric about the
        tendons.
      ru: Ненапрягаемой арматуры в обжатой зоне ставят как можно меньше, сетки располагают симметрично относительно
        напрягаемой.
    confirm: prestressed

  - clause: "1.25"
    title: {en: Transfer zones, ru: Зоны передачи напряжений}
    summary:
      en: Where tendons have no anchors, the transfer length must stay uncracked under all the loads of table 2, even in
        category 2.
      ru: При арматуре без анкеров в зоне передачи напряжений трещины от всех нагрузок таблицы 2 недопустимы и во 2-й
        категории.
    confirm: prestressed and not given(prestress.M_end)
    quantities:
      prestress.l_x:
        title:
          en: End of the member to the section checked in the transfer zone
          ru: Расстояние от торца до проверяемого сечения в зоне передачи напряжений
        symbol: l_x
        unit: mm
        sign: positive
        plausible: [10, 3000]
      prestress.M_end:
        title:
          en: Moment there under the loads of table 2, in the sense of the service moment
          ru: Момент в этом сечении от нагрузок таблицы 2, в направлении нормативного момента
        symbol: M
        unit: kN*m
        load: true
        sign: nonnegative
      prestress.P_x:
        title: {en: Prestressing force that has built up there, ru: Усилие обжатия в этом сечении}
        symbol: P_x
        unit: kN
        value: P * min(l_x / l_p, 1)
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
    checks:
      prestress.transfer_zone:
        title: {en: No cracks in the transfer zone, ru: Отсутствие трещин в зоне передачи напряжений}
        when: prestressed and given(M_end)
        covers: [prestress.M_end]
        require:
          max(cracks.M_r with (prestress.P = P_x, service.M = M_end), 0)
          <= cracks.M_crc with (prestress.P = P_x, service.M = M_end)
    examples:
      - from: prestressed_panel
        given: {prestress.P: 20 kN, prestress.l_p: 400 mm, prestress.l_x: 100 mm, prestress.M_end: 1.5 kN*m,
                section.W_pl: 800000 mm^3, prestress.e_0p: 110 mm, cracks.r_c: 30 mm}
        expect: {prestress.P_x: 5 kN}
        checks: {prestress.transfer_zone: 0.630252}
        how: P_x = 20 * 100 / 400; transfer_zone = 1.5 / (0.8 * 2.1 + 5 * 0.14)
      - from: prestressed_panel
        given: {prestress.P: 20 kN, prestress.l_p: 400 mm, prestress.l_x: 450 mm, prestress.M_end: 5 kN*m,
                section.W_pl: 800000 mm^3, prestress.e_0p: 110 mm, cracks.r_c: 30 mm}
        checks: {prestress.transfer_zone: 1.11607}
        how: transfer_zone = 5 / (0.8 * 2.1 + 20 * 0.14)
      - {from: prestressed_panel, checks: {prestress.transfer_zone: skipped}}
      - from: prestressed_panel
        given: {prestress.l_x: 100 mm, prestress.M_end: 2 kN*m, cracks.M_crc: 2 kN*m}
        checks: {prestress.transfer_zone: pass}
