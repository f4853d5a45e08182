# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Formation of cracks and checks on their width, ru: Образование трещин и проверки их раскрытия}

clauses:
  - clause: "4.1"
    title: {en: Formation of cracks, ru: Образование трещин}
    summary:
      en: Cracking is checked as in СНиП 2.03.01-84, with W_pl from 4.13 and no factor γ_b on the tensile strength.
      ru: Образование трещин проверяют по СНиП 2.03.01-84, беря W_pl по п. 4.13 и не вводя γ_b к сопротивлению
        растяжению.
    quantities:
      design_hogging:
        title: {en: The design moment stretches the top, ru: Расчётный момент растягивает верхнюю грань}
        type: bool
        value: given(M) and M < 0
      service.hogging:
        title: {en: The service moment stretches the top, ru: Нормативный момент растягивает верхнюю грань}
        type: bool
        value: if(given(M_ser) and M_ser != 0, M_ser < 0, design_hogging)
      service.M:
        title: {en: Size of the service moment, ru: Абсолютная величина нормативного момента}
        symbol: M
        unit: kN*m
        cases:
          - when: given(M_ser) or M_design > 0 or (given(M_long) and M_long != 0) or not (given(N_ser) or given(Q_ser))
            value: abs(M_ser)
          - {label: {en: no moment acts, ru: момент не действует}, value: 0}
      service.N:
        title:
          en: Service axial force, positive in compression
          ru: Нормативная продольная сила, сжатие положительно
        symbol: N
        unit: kN
        sign: any
        cases:
          - {when: given(N_ser) or axial.counts or axial.counts_ser, value: N_ser}
          - {value: 0}
      N_design:
        title:
          en: Design axial force, zero if none is given
          ru: Расчётная продольная сила; ноль, если она не задана
        symbol: N
        unit: kN
        sign: any
        value: if(given(N), N, 0)
      service.M_l:
        title: {en: Size of the long-term service moment, ru: Абсолютная величина длительного нормативного момента}
        symbol: M_l
        unit: kN*m
        cases:
          - when: not given(M_long)
            label: {en: all the load is taken as long-term, ru: вся нагрузка принята длительной}
            value: M
          - {when: abs(M_long) <= M and (M_long == 0 or sign(M_long) == sign(M_ser)), value: abs(M_long)}
          - refuse:
              en: "M_long is a part of M_ser: it has the same sign and is no greater."
              ru: "M_long — часть M_ser: знак тот же, а величина не больше."
      service.N_l:
        title: {en: Long-term service axial force, ru: Длительная нормативная продольная сила}
        symbol: N_l
        unit: kN
        sign: any
        cases:
          - {when: given(N_long), value: N_long}
          - when: N <= 0 or M == 0
            label: {en: all the force is taken as long-term, ru: вся сила принята длительной}
            value: N
          - value: N * M_l / M
            reading:
              status: assumed
              why:
                en: With no N_long, the long-term compression is taken at the eccentricity of the whole load.
                ru: Без N_long длительное сжатие принято с эксцентриситетом полной нагрузки.
      cracks.sigma_b:
        title: {en: Elastic stress at the top, ru: Упругое напряжение у верхней грани}
        symbol: σ_b
        unit: MPa
        sign: any
        value:
          (service.N + prestress.P) / section.A_1
          + (service.M - prestress.P * prestress.e_0p) * section.z_1 / section.I_1
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
      cracks.r_c:
        title: {en: Arm of compressive forces to the core point, ru: Плечо сжимающих сил до ядровой точки}
        symbol: r
        unit: mm
        value: clamp(1.6 - sigma_b / R_b_ser, 0.7, 1) * section.r
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
      cracks.r_t:
        title: {en: Arm of a tensile force to the core point, ru: Плечо растягивающей силы до ядровой точки}
        symbol: r
        unit: mm
        value: section.W_pl / (A_b + 2 * alpha * section.A_m)
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
      cracks.M_r:
        title: {en: Moment of the loads about the core point, ru: Момент внешних сил относительно ядровой точки}
        symbol: M_r
        unit: kN*m
        sign: any
        cases:
          - {when: service.N == 0, value: service.M}
          - when: service.N > 0
            value: service.M - service.N * r_c
            reading:
              status: unconfirmed
              why:
                en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
                ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
          - value: service.M - service.N * r_t
            reading:
              status: unconfirmed
              why:
                en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
                ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
      cracks.formed:
        title:
          en: Normal cracks form under the service loads
          ru: При нормативных нагрузках образуются нормальные трещины
        type: bool
        value: M_r > M_crc
      cracks.excess:
        title: {en: Moment beyond the cracking moment, ru: Превышение момента трещинообразования}
        symbol: ΔM
        unit: kN*m
        sign: any
        value: M_r - M_crc
      cracks.by_long:
        title:
          en: The long-term loads alone come nearer to cracking than all the service loads
          ru: Одни длительные нагрузки ближе к образованию трещин, чем все нормативные
        type: bool
        value:
          (given(N_long) or prestressed) and (excess with (service.M = service.M_l, service.N = service.N_l)) > excess
      cracks.M_2:
        title: {en: Moment of the worse of those two sets, ru: Момент худшего из этих двух сочетаний}
        symbol: M
        unit: kN*m
        sign: any
        value: if(by_long, service.M_l, service.M)
      cracks.N_2:
        title: {en: Axial force of that set, ru: Продольная сила этого сочетания}
        symbol: N
        unit: kN
        sign: any
        value: if(by_long, service.N_l, service.N)
      cracks.open:
        title:
          en: Normal cracks form under all the service loads or their long-term part
          ru: Нормальные трещины образуются от всех нормативных нагрузок или их длительной части
        type: bool
        value: formed or (by_long and formed with (service.M = M_2, service.N = N_2))
      cracks.M_first:
        title: {en: Design moment for category 1, ru: Расчётный момент для 1-й категории}
        symbol: M
        unit: kN*m
        cases:
          - when: (service_bent and not given(M)) or (axial.counts_ser and not given(N))
            refuse:
              en: In category 1 cracks must not form under the design loads (table 2). Give M and N.
              ru: В 1-й категории трещины недопустимы при расчётных нагрузках (таблица 2). Задайте M и N.
          - when: service_bent and sign(M) != sign(M_ser)
            refuse:
              en: M and M_ser must bend the member the same way.
              ru: M и M_ser должны изгибать элемент в одну сторону.
          - {value: "if(given(M), abs(M), 0)"}
      cracks.by_service:
        title:
          en: The service loads come nearer to cracking than the design ones
          ru: Нормативные нагрузки ближе к образованию трещин, чем расчётные
        type: bool
        value:
          in_service
          and (excess with (service.M = M_first, service.N = N_design))
            < (excess with (service.M = M_2, service.N = N_2))
      cracks.M_1:
        title: {en: Moment that governs category 1, ru: Определяющий момент для 1-й категории}
        symbol: M
        unit: kN*m
        sign: any
        value: if(by_service, M_2, M_first)
      cracks.N_1:
        title: {en: Axial force that goes with it, ru: Соответствующая продольная сила}
        symbol: N
        unit: kN
        sign: any
        value: if(by_service, N_2, N_design)
      cracks.M_r1:
        title: {en: Their moment about the core point, ru: Их момент относительно ядровой точки}
        symbol: M_r
        unit: kN*m
        value: max(M_r with (service.M = M_1, service.N = N_1), 0)
      cracks.M_crc1:
        title: {en: Cracking moment under them, ru: Момент трещинообразования при этих усилиях}
        symbol: M_{crc}
        unit: kN*m
        sign: any
        value: M_crc with (service.M = M_1, service.N = N_1)
      cracks.first:
        title: {en: The member is loaded and may have no cracks, ru: "Элемент нагружен, и трещины в нём не допускаются"}
        type: bool
        value: (in_service or (given(environment) and (given(M) or given(N)))) and loads == 'design'
      cracks.top_stretched:
        title:
          en: Tension or prestress may crack the top of a section that is not symmetric
          ru: Растяжение или обжатие могут вызвать трещины у верхней грани несимметричного сечения
        type: bool
        value: (prestressed or axial.stretched or (in_service and axial.stretched_ser)) and not symmetric
      cracks.category_top:
        title: {en: Category of the other face, ru: Категория трещиностойкости другой грани}
        symbol: K'
        type: integer
        value: category with (service.hogging = true, turned = false)
      cracks.by_width:
        title:
          en: Some face is judged by the width of its cracks
          ru: Хотя бы одну грань проверяют по ширине раскрытия трещин
        type: bool
        value: not given(environment) or category == 2 or (top_stretched and category_top == 2)
      cracks.service_bent:
        title: {en: A service moment acts, ru: Действует нормативный момент}
        type: bool
        value: given(M_ser) and M_ser != 0
      cracks.in_service:
        title: {en: A service moment or axial force is given, ru: Заданы нормативный момент или продольная сила}
        type: bool
        value: given(M_ser) or given(N_ser)
      cracks.Q_shear:
        title:
          en: Shear force for the formation of inclined cracks
          ru: Поперечная сила для расчёта образования наклонных трещин
        symbol: Q
        unit: kN
        value: if(loads == 'design', max(abs(Q), if(given(Q_ser), abs(Q_ser), 0)), abs(Q_ser))
      cracks.sigma_x:
        title: {en: Axial tension that acts with that force, ru: "Осевое растяжение, действующее вместе с этой силой"}
        symbol: σ_x
        unit: MPa
        cases:
          - {when: not given(N_ser), value: "max(-N_design, 0) / A_b"}
          - {when: loads == 'service', value: "max(-N_ser, 0) / A_b"}
          - {value: "max(-N_ser, -N_design, 0) / A_b"}
      cracks.tau:
        title: {en: Peak shear stress in the web, ru: Наибольшее касательное напряжение в стенке}
        symbol: τ
        unit: MPa
        value: 1.5 * Q_shear / (t_w * h_w)
      cracks.sigma_mt:
        title: {en: Principal tension in the web, ru: Главное растягивающее напряжение в стенке}
        symbol: σ_{mt}
        unit: MPa
        cases:
          - when: loads == 'service' and sigma_x > 2 * tau
            value: (1 + sqrt(2)) * tau
            reading:
              status: assumed
              why:
                en: Tension past twice the shear stress opens cracks within 22.5° of the normal, and they are checked as
                  normal ones.
                ru: При растяжении больше удвоенного касательного напряжения трещины отклоняются от нормали менее чем на
                  22,5° и проверяются как нормальные.
          - {value: sigma_x / 2 + sqrt(sigma_x^2 / 4 + tau^2)}
      cracks.inclined_formed:
        title:
          en: Inclined cracks form under the service loads
          ru: Наклонные трещины образуются при нормативных нагрузках
        type: bool
        value: (sigma_mt with (loads = 'service', Q_shear = max(V, V_l))) > R_bt_ser
        reading:
          status: assumed
          why:
            en: Table 2 asks for a width only where cracks form. They are taken to form when the principal tension
              passes R_bt,ser.
            ru: По табл. 2 ширину раскрытия проверяют, лишь если трещины образуются. Принято, что они образуются, когда
              главное растягивающее напряжение превышает R_bt,ser.
    checks:
      cracks.formation:
        title: {en: No normal cracks (category 1), ru: Отсутствие нормальных трещин (1-я категория)}
        when: first
        covers: [M_ser, N_ser, M_long, N_long]
        require: M_r1 <= M_crc1
      cracks.formation_top:
        title: {en: No normal cracks at the other face, ru: Отсутствие нормальных трещин у другой грани}
        when: (in_service or given(environment)) and top_stretched and category_top == 1
        require:
          M_r1 with (M_first = -M_first, service.hogging = true, turned = false, service.M = -service.M,
            service.M_l = -service.M_l, service.N_l = service.N_l)
          <= M_crc1 with (M_first = -M_first, service.hogging = true, turned = false, service.M = -service.M,
            service.M_l = -service.M_l, service.N_l = service.N_l)
        reading:
          status: assumed
          why:
            en: The norm speaks of one stretched face. The other is checked by the same rules, with the moment relieving
              it.
            ru: Нормы говорят об одной растянутой грани. Другая проверяется по тем же правилам; момент её разгружает.
      cracks.inclined_formation:
        title: {en: No inclined cracks, ru: Отсутствие наклонных трещин}
        when:
          (given(Q_ser) and Q_ser != 0 and (loads == 'design' or mu_w1 == 0))
          or (given(Q) and Q != 0 and given(environment) and loads == 'design')
        covers: [Q_ser, Q_long]
        require: sigma_mt <= R_bt_ser
        reading:
          status: assumed
          why:
            en: СНиП 2.03.01-84 limits the principal tension. It is found from the peak shear stress of the web and any
              axial tension, with no relief from compression.
            ru: СНиП 2.03.01-84 ограничивает главные растягивающие напряжения. Они найдены по наибольшим касательным в
              стенке и осевому растяжению без учёта обжатия.
    examples:
      - from: sheet
        given: {environment: wet, M: 0.3 kN*m}
        checks: {cracks.formation: 0.865659, cracks.short: skipped}
        how: the design moment over W_pl * R_bt,ser
      - from: sheet
        given: {environment: wet, M: -0.4 kN*m, M_ser: -0.3 kN*m}
        checks: {cracks.formation: 1.15421}
        how: the design moment over W_pl * R_bt,ser
      - {from: sheet, given: {environment: wet, M: 0.3 kN*m, M_ser: -0.2 kN*m}, checks: {cracks.formation: refused}}
      - {from: sheet, without: [M], given: {environment: wet, M_ser: 0.2 kN*m}, checks: {cracks.formation: refused}}
      - {from: sheet, given: {environment: wet, N_ser: -10 kN}, checks: {cracks.formation: refused}}
      - from: pipe
        without: [M]
        given: {environment: liquid, N: -60 kN}
        expect: {cracks.r_t: 223.562 mm}
        checks: {cracks.formation: 0.628045}
        how: N over R_bt,ser * (A + 2 * α * A_m)
      - from: sheet
        given: {environment: dry, M_ser: 0.3 kN*m}
        checks: {cracks.formation: skipped, cracks.inclined_formation: skipped}
      - from: panel
        given: {M_ser: 3.8 kN*m, N_ser: 20 kN}
        expect: {cracks.sigma_b: 6.91842 MPa, cracks.r_c: 33.3437 mm, cracks.M_r: 3.13313 kN*m}
        how: compression at the elastic core point
      - from: prestressed_panel
        given: {M_ser: 5 kN*m, N_ser: 20 kN}
        expect: {cracks.sigma_b: 5.23839 MPa}
        how: with prestress
      - from: sheet
        given: {M_ser: 0.3 kN*m, cracks.sigma_b: 16 MPa}
        expect: {cracks.r_c: 3.63636 mm}
        how: r_c = (1.6 - 16 / 22) * 25 / 6
      - from: sheet
        given: {M_ser: 0.3 kN*m, cracks.sigma_b: 21 MPa}
        expect: {cracks.r_c: 2.91667 mm}
        how: r_c = 0.7 * 25 / 6
      - from: sheet
        given: {M_ser: 0.3 kN*m, cracks.M_crc: 0.3 kN*m}
        expect: {cracks.formed: false}
        how: exactly at the cracking moment
      - given: {M_ser: -4 kN*m, M_long: -3 kN*m, N_ser: 20 kN}
        expect: {service.hogging: true, service.M: 4 kN*m, service.M_l: 3 kN*m, service.N_l: 15 kN}
        how: N_l = 20 * 3 / 4
      - given: {M_ser: 4 kN*m, M_long: 4 kN*m, N_ser: -20 kN}
        expect: {service.hogging: false, service.M_l: 4 kN*m, service.N_l: -20 kN}
        how: tension is all long-term
      - given: {M_ser: 0 kN*m, M: -1 kN*m, N_ser: 20 kN}
        expect: {service.hogging: true, service.N_l: 20 kN}
        how: with no service moment the design one sets the side
      - given: {M: 0 kN*m, N_ser: 20 kN, N_long: 12 kN}
        expect: {service.hogging: false, service.M: 0 kN*m, service.N_l: 12 kN}
        how: an axial force alone
      - {given: {M_ser: 4 kN*m, M_long: 4.03 kN*m}, ask: [service.M_l], refused: "M_long"}
      - {given: {M_ser: 4 kN*m, M_long: -1 kN*m}, ask: [service.M_l], refused: "M_long"}
      - {from: wall, given: {M_ser: 0.4 kN*m}, ask: [service.N], refused: "N_ser"}
      - from: sheet
        given: {environment: dry, Q_ser: -6 kN}
        checks: {cracks.inclined_formation: 0.2}
        how: inclined_formation = 1.5 * 6000 / (1000 * 25) / 1.8
      - from: fold
        given: {environment: wet, Q: 14 kN}
        checks: {cracks.inclined_formation: 1.19048}
        how: inclined_formation = 1.5 * 14000 / (40 * 245) / 1.8
      - from: sheet
        given: {environment: wet, Q: 20 kN, N: -35 kN, N_ser: -20 kN}
        checks: {cracks.inclined_formation: 1.16069}
        how: inclined_formation = (0.7 + sqrt(0.7^2 + 1.2^2)) / 1.8
      - from: sheet
        given: {environment: dry, Q_ser: 20 kN, N: -35 kN, N_ser: -25 kN}
        expect: {cracks.sigma_x: 1 MPa, cracks.sigma_mt: 1.8 MPa}
        how: sigma_mt = 0.5 + sqrt(0.5^2 + 1.2^2)
      - {from: wall, given: {environment: dry}, expect: {cracks.sigma_x: 0 MPa}, how: compression gives no relief}
      - {from: sheet, given: {environment: wet, M: 0.3 kN*m, cracks.M_crc: 0.3 kN*m}, checks: {cracks.formation: pass}}
      - from: sheet
        checks: {cracks.formation: skipped, cracks.short: skipped, cracks.long: skipped}
        how: neither service loads nor conditions are given
      - {from: sheet, without: [M], given: {environment: wet}, checks: {cracks.formation: skipped}}
      - {from: sheet, given: {environment: dry}, checks: {cracks.short: skipped, cracks.long: skipped}}
      - from: sheet
        without: [M]
        given: {environment: wet, N: 40 kN}
        expect: {cracks.M_first: 0 kN*m}
        checks: {cracks.formation: 0}
        how: central compression cracks nothing
      - from: sheet
        given: {environment: wet, M_ser: 0 kN*m, N_ser: 0 kN}
        expect: {cracks.service_bent: false, cracks.M_first: 0.45 kN*m}
      - from: sheet
        given: {environment: wet, Q: -30 kN}
        expect: {cracks.Q_shear: 30 kN}
        checks: {cracks.inclined_formation: pass}
        how: 1.5 * 30000 / 25000 is exactly R_bt,ser
      - {from: sheet, given: {environment: wet, Q: 0 kN, Q_ser: 0 kN}, checks: {cracks.inclined_formation: skipped}}
      - {given: {M_ser: -3 kN*m, M_long: -3.02 kN*m}, ask: [service.M_l], refused: "M_long"}
      - {given: {M_ser: 4 kN*m, M_long: 0 kN*m}, expect: {service.M_l: 0 kN*m}, how: none of the load lasts}
      - {from: wall, given: {N_ser: 33 kN}, ask: [service.M], refused: "M_ser"}
      - {from: sheet, given: {Q_ser: 2 kN}, ask: [service.M], refused: "M_ser"}
      - {given: {N_ser: 33 kN, M_long: 1 kN*m}, ask: [service.M], refused: "M_ser"}
      - {given: {N_ser: 33 kN, M_long: 0 kN*m}, expect: {service.M: 0 kN*m}, how: no moment of any kind}
      - {from: sheet, given: {M_ser: 0.3 kN*m, N_long: -5 kN}, ask: [service.N], refused: "N_ser"}
      - {from: sheet, given: {M_ser: 0.3 kN*m, N: 1 kN}, expect: {service.N: 0 kN}, how: the force is negligible}
      - from: wall
        given: {environment: wet, M_ser: 0.5 kN*m, N_ser: 6 kN, N: 60 kN, cracks.M_crc: 0.35 kN*m, cracks.r_c: 4 mm}
        checks: {cracks.formation: 1.36}
        how: the service loads govern, so formation = (0.5 - 6 * 0.004) / 0.35
      - from: wall
        given: {environment: wet, M_ser: 0.5 kN*m, M_long: 0.45 kN*m, N_ser: 50 kN, N_long: 5 kN, N: 60 kN,
                cracks.M_crc: 0.35 kN*m, cracks.r_c: 4 mm}
        expect: {cracks.formed: false, cracks.open: true}
        checks: {cracks.formation: 1.22857}
        how: the long-term loads govern, so formation = (0.45 - 5 * 0.004) / 0.35
      - from: narrow_rib
        given: {environment: wet, rebar: A600, M: 0.1 kN*m, N: -10 kN, section.W_pl: 400000 mm^3, cracks.r_t: 60 mm}
        checks: {cracks.formation: 0.972222, cracks.formation_top: 0.694444}
        how: formation = (0.6 + 0.1) / 0.72; formation_top = (0.6 - 0.1) / 0.72
      - from: narrow_rib
        given: {environment: wet, rebar: A600, M: -0.1 kN*m, N: -10 kN, M_ser: -0.05 kN*m, N_ser: -10 kN,
                section.W_pl: 400000 mm^3, cracks.r_t: 60 mm}
        checks: {cracks.formation_top: 0.763889}
        how: formation_top = (0.6 - 0.05) / 0.72
      - {from: narrow_rib, given: {environment: wet, rebar: A600}, checks: {cracks.formation_top: skipped}}
      - {from: sheet, given: {environment: wet, N: -10 kN}, checks: {cracks.formation_top: skipped}}
      - from: sheet
        given: {environment: wet, Q: 5 kN, Q_ser: -6 kN, N: -5 kN, N_ser: -10 kN}
        expect: {cracks.Q_shear: 6 kN, cracks.sigma_x: 0.4 MPa}
        how: category 1 is never kinder than category 2
      - from: sheet
        given: {Q_ser: 30 kN}
        expect: {cracks.inclined_formed: false}
        how: exactly at the tensile strength
      - from: sheet
        given: {environment: dry, Q_ser: 5 kN, N_ser: -50 kN}
        expect: {cracks.sigma_mt: 0.724264 MPa}
        how: sigma_mt = 0.3 + sqrt(0.3^2 + 0.3^2)
      - from: sheet
        given: {environment: dry, Q_ser: 5 kN, N_ser: -14 kN}
        expect: {cracks.sigma_mt: 0.690366 MPa}
        how: sigma_mt = 0.28 + sqrt(0.28^2 + 0.3^2)
      - from: panel
        given: {environment: wet, N: -5 kN, M: -1 kN*m}
        expect: {cracks.category: 1, cracks.category_top: 2, cracks.by_width: true}
        how: the flange has meshes alone, and the rib has a bar
      - {given: {cracks.M_r: 3 kN*m, cracks.M_crc: 1 kN*m}, expect: {cracks.excess: 2 kN*m}, how: excess = 3 - 1}
      - from: wall
        given: {M_ser: 0.3 kN*m, M_long: 0.29 kN*m, N_ser: 30 kN, N_long: 5 kN}
        expect: {cracks.by_long: true, cracks.open: false}
        how: both sets are under the cracking moment of 0.3466 kN·m
      - from: sheet
        given: {environment: wet, M_ser: 0.3 kN*m, N_ser: -10 kN}
        ask: [cracks.M_first]
        refused: design loads
      - from: panel
        given: {environment: wet, N: -5 kN, rebar: A600}
        expect: {cracks.by_width: false}
        how: category 1
      - {from: sheet, given: {N: -25 kN}, expect: {cracks.sigma_x: 1 MPa}, how: sigma_x = 25 / 25}
      - {from: sheet, given: {environment: dry, N_ser: 25 kN}, expect: {cracks.sigma_x: 0 MPa}, how: no relief}
      - {from: wall, given: {environment: wet, N_ser: 25 kN}, expect: {cracks.sigma_x: 0 MPa}, how: nor in category 1}
      - from: sheet
        given: {environment: dry, Q_ser: 5 kN, N_ser: -15.3 kN}
        expect: {cracks.sigma_mt: 0.724264 MPa}
        how: just past twice the shear stress
      - from: prestressed_panel
        given: {environment: wet, M: 0.5 kN*m, prestress.P: 30 kN, cracks.r_c: 40 mm, section.W_pl: 2000000 mm^3,
                section.z_1: 120 mm, N: -20 kN, cracks.r_t: 100 mm}
        checks: {cracks.formation_top: 0.416667}
        how: formation_top = (20 * 0.1 - 0.5) / (2 * 2.1 - 30 * (0.06 - 0.04))
      - from: narrow_rib
        given: {environment: wet, rebar: A600, M: 0.3 kN*m, N: -10 kN, M_ser: 0.2 kN*m, M_long: 0.06 kN*m,
                N_ser: -10 kN, N_long: -10 kN, section.W_pl: 400000 mm^3, cracks.r_t: 60 mm}
        checks: {cracks.formation_top: 0.75}
        how: the lasting moment relieves least, so formation_top = (0.6 - 0.06) / 0.72
      - from: narrow_rib
        given: {environment: wet, rebar: A600, N: -10 kN, cracks.M_r1: 1 kN*m, cracks.M_crc1: 1 kN*m}
        checks: {cracks.formation_top: pass}

  - clause: "4.2"
    title: {en: Crack width checks, ru: Проверки ширины раскрытия трещин}
    summary:
      en: Both normal and inclined cracks are held to the limits of table 1. They are checked once service loads are
        given.
      ru: Ширину и нормальных, и наклонных трещин ограничивают по таблице 1. Для проверки нужны нормативные нагрузки.
    checks:
      cracks.short:
        title: {en: Short-term crack width, ru: Непродолжительное раскрытие трещин}
        when: in_service and category == 2
        covers: [M_ser, N_ser]
        require: a_short <= a_short_ult
      cracks.long:
        title: {en: Long-term crack width, ru: Продолжительное раскрытие трещин}
        when: in_service and category == 2
        covers: [M_long, N_long]
        require: a_long <= a_long_ult
      cracks.width_top:
        title: {en: Crack width at the other face, ru: Ширина раскрытия трещин у другой грани}
        when: in_service and top_stretched and category_top == 2
        require:
          width_share with (service.hogging = true, turned = false, service.M = -service.M, service.M_l = -service.M_l,
            service.N_l = service.N_l) <= 1
        reading:
          status: assumed
          why:
            en: The norm speaks of one stretched face. The other is checked by the same rules, with the moment relieving
              it.
            ru: Нормы говорят об одной растянутой грани. Другая проверяется по тем же правилам; момент её разгружает.
      cracks.inclined_short:
        title: {en: Short-term width of inclined cracks, ru: Непродолжительное раскрытие наклонных трещин}
        when: given(Q_ser) and Q_ser != 0 and category == 2 and mu_w1 > 0
        covers: [Q_ser]
        require: a_inclined_short <= a_short_ult
      cracks.inclined_long:
        title: {en: Long-term width of inclined cracks, ru: Продолжительное раскрытие наклонных трещин}
        when: given(Q_ser) and Q_ser != 0 and category == 2 and mu_w1 > 0
        covers: [Q_long]
        require: a_inclined_long <= a_long_ult
    examples:
      - from: sheet
        given: {environment: dry, M_ser: 0.38 kN*m, M_long: 0.2 kN*m}
        checks: {cracks.short: 0.665225, cracks.long: 0.623648}
        how: (53) over 0.15 and 0.1 mm
      - from: sheet
        given: {environment: sheltered, M_ser: 0.38 kN*m}
        checks: {cracks.short: 1.69276, cracks.long: 2.36986}
        how: (53) over 0.07 and 0.05 mm
      - from: narrow_rib
        given: {environment: dry, Q_ser: 6.5 kN, Q_long: 4 kN, R_bt_ser: 1.5 MPa}
        checks: {cracks.inclined_short: 0.302697, cracks.inclined_long: 0.192762, cracks.inclined_formation: skipped}
        how: (60) over 0.2 and 0.15 mm
      - from: narrow_rib
        given: {environment: liquid, Q_ser: 6.5 kN}
        checks: {cracks.inclined_short: 0, cracks.inclined_long: 0}
        how: 1.5 * 6500 / 6250 is under 1.8 MPa, so the web has no crack
      - from: narrow_rib
        without: [A_sc, a_c]
        given: {environment: dry, M_ser: 0 kN*m, N_ser: -15 kN}
        checks: {cracks.width_top: 1.47887}
        how: the top has no bar, so by (53) width_top = 3.5 * 1.5 * 15000 / 35.5 / 150000 * 10 / 0.1
      - from: narrow_rib
        without: [A_sc, a_c]
        given: {environment: dry, M_ser: -1e-9 kN*m, N_ser: -15 kN, N_long: 0 kN, cracks.a_short: 0.1 mm}
        checks: {cracks.width_top: 0.5}
        how: width_top = 0.1 / 0.2
      - from: narrow_rib
        given: {environment: dry, M_ser: 3 kN*m, N_ser: -2 kN}
        checks: {cracks.width_top: 0}
        how: the top is compressed
      - {from: narrow_rib, given: {environment: dry, M_ser: 3 kN*m}, checks: {cracks.width_top: skipped}}
      - from: narrow_rib
        given: {environment: liquid, Q_ser: 9 kN}
        checks: {cracks.inclined_short: 2.92757, cracks.inclined_long: 4.87929}
        how: (60) over 0.05 and 0.03 mm
      - from: sheet
        given: {environment: dry, Q_ser: 6 kN}
        checks: {cracks.inclined_short: skipped, cracks.inclined_long: skipped}
      - from: sheet
        given: {environment: dry, M_ser: 0.38 kN*m, cracks.a_short: 0.15 mm, cracks.a_long: 0.1 mm}
        checks: {cracks.short: pass, cracks.long: pass}
      - from: narrow_rib
        given: {environment: dry, Q_ser: 6 kN, cracks.a_inclined_short: 0.2 mm, cracks.a_inclined_long: 0.15 mm}
        checks: {cracks.inclined_short: pass, cracks.inclined_long: pass}
      - from: narrow_rib
        given: {environment: dry, Q_ser: 0 kN}
        checks: {cracks.inclined_short: skipped, cracks.inclined_long: skipped}
      - from: narrow_rib
        given: {environment: dry}
        checks: {cracks.inclined_short: skipped, cracks.inclined_long: skipped}
      - from: narrow_rib
        given: {environment: dry, M_ser: 3 kN*m, N_ser: -2 kN, cracks.width_share: 1}
        checks: {cracks.width_top: pass}
