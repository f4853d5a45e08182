# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: "Stresses, cracks and deformations in service", ru: "Напряжения, трещины и деформации при эксплуатации"}
clauses:
  - clause: "5.4.1"
    title: {en: Limit states in service, ru: Предельные состояния второй группы}
    summary: {en: "Stresses, crack widths and deformations are each limited.", ru: "Ограничивают напряжения, ширину раскрытия трещин и деформации."}
    encoded_in: [stresses.tension, cracks.short, deflection]
    checks:
      cracks.within_design:
        title: {en: The service loads are within the design ones, ru: Нормативные усилия не превышают расчётных}
        kind: recommendation
        when: (given(M_ser) and given(M)) or (given(N_ser) and given(N))
        # A favourable force is factored down, but not by a quarter.
        require: >-
          (not given(M_ser) or not given(M) or M_ser == 0 or M / M_ser >= 1)
          and (not given(N) or not (axial.compressed_ser or axial.stretched_ser) or N / N_ser >= 0.75)
        say:
          en: M_ser or N_ser is greater than its design load, or of the other sign, so the strength has not been checked under it.
          ru: M_ser или N_ser больше расчётного усилия либо имеет другой знак, поэтому прочность при нём не проверена.
        reading:
          status: assumed
          why:
            en: The standard takes it for granted that the design loads are the greater.
            ru: В стандарте подразумевается, что расчётные усилия больше нормативных.
    examples:
      - {from: lining, given: {M_ser: 120 kN*m, N_ser: 1600 kN}, checks: {cracks.within_design: pass}, how: on both limits}
      - {from: lining, given: {M_ser: 120.5 kN*m}, checks: {cracks.within_design: fail}, how: over 120}
      - {from: lining, given: {M_ser: -1 kN*m}, checks: {cracks.within_design: fail}, how: the other sign}
      - {from: lining, given: {N_ser: 1605 kN}, checks: {cracks.within_design: fail}, how: over 1200 / 0.75}
      - {from: lining, given: {M_ser: 0, N_ser: -1 kN}, checks: {cracks.within_design: pass}, how: negligible}
      - {from: lining, checks: {cracks.within_design: skipped}, how: no service loads}

  - clause: "5.4.2.1"
    title: {en: Allowable tensile stresses, ru: Допустимые растягивающие напряжения}
    summary:
      en: >-
        Give the stress from the analysis as stresses.sigma_t; concrete that softens once cracked may go without this check.
        Stresses in compression and in the bars follow СП 63.13330.
      ru: >-
        Напряжение из статического расчёта задают как stresses.sigma_t; для разупрочняющегося фибробетона проверку можно не выполнять.
        Напряжения сжатия и напряжения в арматуре ограничивают по СП 63.13330.
    confirm: cracks.loaded and not given(stresses.sigma_t) and not given(hardening) and R_F25_n > R_F05_n
    tables:
      table_5_4_1:
        number: "5.4.1"
        title: {en: Share of the tensile strength allowed in service, ru: Допустимая доля сопротивления растяжению}
        unit: "1"
        rows: {label: state, lookup: exact}
        grid: {eccentric: 0.8, axial: 0.8, cracked: 0.8}
    quantities:
      stresses.state:
        title: {en: State of the stretched concrete, ru: Состояние растянутого фибробетона}
        choices:
          eccentric: {title: {en: "uncracked, under an eccentric force", ru: "без трещин, внецентренное сжатие или растяжение"}}
          axial: {title: {en: "uncracked, in axial tension", ru: "без трещин, осевое растяжение"}}
          cracked: {title: {en: cracked, ru: с трещинами}}
      stresses.sigma_t:
        title: {en: Principal tensile stress under service loads, ru: Главное растягивающее напряжение от нормативных нагрузок}
        symbol: σ_t
        unit: MPa
        plausible: [0, 20]
      stresses.sigma_t_ult:
        title: {en: Allowable tensile stress, ru: Допустимое растягивающее напряжение}
        symbol: σ_{t,ult}
        unit: MPa
        sign: positive
        cases:
          - when: state == 'eccentric'
            value: table_5_4_1(state) * (1.6 - section.h_w / 1 m) * R_fbt_n
            reading: {status: restored, why: {en: "The table gives no unit for h; only metres make sense.", ru: "Единица h в таблице не указана; смысл имеют только метры."}}
          - {when: "state == 'axial'", value: table_5_4_1(state) * R_fbt_n}
          - value: table_5_4_1(state) * R_F05_n
    checks:
      stresses.tension:
        title: {en: Tensile stress in service, ru: Растягивающие напряжения при эксплуатации}
        when: given(sigma_t)
        require: sigma_t <= min(sigma_t_ult, sigma_t_ult with (delta_h = 0))
    examples:
      - {from: segment, given: {stresses.state: eccentric, stresses.sigma_t: 2 MPa}, expect: {stresses.sigma_t_ult: 2.376 MPa}, checks: {stresses.tension: 0.854701}, how: 0.8 * 1.32 * 2.25; before the layer is lost 0.8 * 1.3 * 2.25}
      - {from: segment, given: {stresses.state: axial, stresses.sigma_t: 2 MPa}, checks: {stresses.tension: 1.11111}, how: 0.8 * 2.25}
      - {from: segment, given: {stresses.state: cracked, stresses.sigma_t: 2 MPa}, checks: {stresses.tension: 0.625}, how: 0.8 * 4}
      - {from: segment, given: {stresses.state: cracked, stresses.sigma_t: 3.2 MPa}, checks: {stresses.tension: pass}, how: on the limit}

  - clause: "5.4.2.2"
    title: {en: Tension in hardening concrete, ru: Растяжение упрочняющегося фибробетона}
    checks:
      stresses.hardening_tension:
        title: {en: Principal tension in hardening concrete, ru: Главные напряжения в упрочняющемся фибробетоне}
        when: (given(sigma_t) or (given(hardening) and cracks.loaded)) and hardening
        formula: "5.35"
        require: sigma_t <= 0.27 * R_F05_n
    examples:
      - {given: {residual_class: 5e, hardening: true, stresses.sigma_t: 1.08 MPa}, checks: {stresses.hardening_tension: 0.8}, how: 0.27 * 5 = 1.35}
      - {given: {residual_class: 5e, hardening: true, stresses.sigma_t: 1.62 MPa}, checks: {stresses.hardening_tension: 1.2}, how: 1.62 / 1.35}
      - {given: {residual_class: 5e, hardening: true, M_ser: 10 kN*m}, checks: {stresses.hardening_tension: refused}, how: the check is mandatory and needs the stress}
      - {given: {residual_class: 5e, hardening: false, M_ser: 10 kN*m}, checks: {stresses.hardening_tension: skipped}, how: it softens}
      - {given: {residual_class: 5e, M_ser: 10 kN*m}, checks: {stresses.hardening_tension: skipped}, how: not known to harden}
      - {given: {residual_class: 5e, hardening: true}, checks: {stresses.hardening_tension: skipped}, how: no service loads}
      - {given: {residual_class: 5e, hardening: true, stresses.sigma_t: 1.35 MPa}, checks: {stresses.hardening_tension: pass}, how: on the limit}

  - clause: "5.4.3.1"
    title: {en: When fibres alone control cracks, ru: Когда трещины ограничивает одна фибра}
    summary:
      en: Fibres alone limit cracks only where the section is in compression or the structure can redistribute its forces. Elsewhere bars are needed.
      ru: Одна фибра ограничивает раскрытие трещин лишь при обжатии сечения или возможности перераспределения усилий. Иначе нужна стержневая арматура.
    confirm: cracks.loaded and not cracks.reinforced
    quantities:
      cracks.reinforced:
        title: {en: Working bars cross the zone stretched in service, ru: "В зоне, растянутой нормативной нагрузкой, есть рабочие стержни"}
        type: bool
        value: section.tension_bars
      cracks.unaided:
        title: {en: Cracks form where there are no bars, ru: "Трещины образуются там, где нет стержней"}
        type: bool
        value: >-
          loaded and not reinforced and in_equilibrium(state) and in_equilibrium(state with (delta_h = 0))
          and eps_most > eps_crc
      cracks.held_shut:
        title: {en: Compression governs the width of the cracks, ru: Раскрытие трещин определяется обжатием}
        type: bool
        value: axial.compressed_ser and M_n <= N_n * section.depth and abs(M_yn) <= N_n * width_of(section.whole)
        reading:
          status: assumed
          why:
            en: >-
              The standard names no least compression. It is taken to govern while its eccentricity is within the
              depth of the section.
            ru: >-
              Наименьшее обжатие в стандарте не названо. Принято, что оно определяет раскрытие, пока эксцентриситет не
              больше высоты сечения.
    checks:
      cracks.fibres_alone:
        title: {en: Fibres alone may control the cracks, ru: Трещины допустимо ограничивать одной фиброй}
        kind: requirement
        when: given(determinate) and unaided   # the duty to check cracks asks for it
        require: held_shut or not determinate
        reading: {status: assumed, why: {en: "The three conditions are listed with no conjunction; any one is taken as enough.", ru: "Три условия перечислены без союза; принято, что достаточно любого."}}
        say:
          en: A determinate member that cracks with little or no axial compression needs bars.
          ru: Статически определимому элементу с трещинами без заметного продольного сжатия нужна стержневая арматура.
    examples:
      - {from: lining, given: {N_ser: 0, M_ser: 30 kN*m, determinate: true}, checks: {cracks.fibres_alone: fail}, how: it cracks at about 19 kN*m}
      - {from: lining, given: {N_ser: 0, M_ser: 30 kN*m}, checks: {cracks.fibres_alone: pass}, how: indeterminate}
      - {from: lining, given: {M_ser: 30 kN*m, N_ser: 100 kN, determinate: true}, checks: {cracks.fibres_alone: pass}, how: 100 * 0.3}
      - {from: lining, given: {M_ser: 30 kN*m, N_ser: 99.5 kN, determinate: true}, checks: {cracks.fibres_alone: fail}, how: too little compression}
      - {from: skew_column, given: {M_ser: 0, M_y_ser: -40 kN*m, N_ser: 100 kN}, expect: {cracks.held_shut: true}, how: 100 * 0.4}
      - {from: skew_column, given: {M_ser: 0, M_y_ser: -40 kN*m, N_ser: 99.5 kN}, expect: {cracks.held_shut: false}, how: too little}
      - {from: lining, given: {N_ser: 0, M_ser: 10 kN*m, determinate: true}, checks: {cracks.fibres_alone: skipped}, how: no cracks}
      - {from: segment, given: {M_ser: 90 kN*m, determinate: true}, checks: {cracks.fibres_alone: skipped}, how: it has bars}
      - {from: lining, without: [determinate], given: {M_ser: 30 kN*m}, checks: {cracks.fibres_alone: skipped}, how: the result is incomplete}
      - {from: lining, given: {N_ser: 0, M_ser: 10 kN*m, cracks.eps_t: 0.0001}, checks: {cracks.fibres_alone: skipped}, how: about to crack}

  - clause: "5.4.3.2"
    title: {en: Crack checks, ru: Проверки трещиностойкости}
    quantities:
      cracks.loaded:
        title: {en: Service loads are given, ru: Заданы нормативные нагрузки}
        type: bool
        value: given(M_ser) or given(N_ser) or given(M_y_ser)
      cracks.eps_most:
        title: {en: Greatest strain in service with or without the lost layer, ru: Наибольшая деформация при нормативных нагрузках со слоем разрушения и без него}
        symbol: ε_{t,max}
        value: if(delta_h == 0, eps_t, max(eps_t, eps_t with (delta_h = 0)))
      cracks.eps_most_long:
        title: {en: The same under the long-term loads, ru: То же при длительной нагрузке}
        symbol: ε_{t,l}
        value: eps_most with (cracks.M_n = M_l, cracks.M_yn = M_yl, cracks.N_n = N_l)
    checks:
      cracks.formation:
        title: {en: No cracks form, ru: Отсутствие трещин}
        when: loaded and not allowed
        covers: [M_ser, N_ser, M_y_ser]
        cases:
          - when: M_n == 0 or M_yn != 0 or axial.stretched_ser or has_bars or shape != 'rect'
            require: eps_most <= eps_crc
          - require: M_n <= M_crc
        reading: &formation
          status: assumed
          why:
            en: The standard has no rule for it; a crack is taken to form at the corner of the diagram.
            ru: В стандарте правила нет; принято, что трещина образуется в точке перелома диаграммы.
      # The long-term loads alone may be worse, if the brief ones add compression.
      cracks.formation_long:
        title: {en: No cracks form under the long-term loads, ru: Отсутствие трещин при длительной нагрузке}
        when: loaded and not allowed and (given(M_long) or given(N_long) or given(M_y_long))
        covers: [M_long, N_long, M_y_long]
        require: eps_most_long <= eps_crc
        reading: *formation
      cracks.short:
        title: {en: Short-term crack width, ru: Непродолжительное раскрытие трещин}
        when: loaded and allowed
        covers: [M_ser, N_ser, M_y_ser]
        cases:
          # (5.36) gives a width before any crack forms. What meets the first category must meet the second.
          - when: not reinforced and eps_most <= eps_crc and a_short * eps_crc > a_short_ult * eps_most
            label: &whole {en: no cracks form, ru: трещины не образуются}
            require: eps_most <= eps_crc
          - require: a_short <= a_short_ult
      cracks.long:
        title: {en: Long-term crack width, ru: Продолжительное раскрытие трещин}
        when: loaded and allowed
        covers: [M_long, N_long, M_y_long]
        cases:
          - when: not reinforced and eps_most <= eps_crc and a_long * eps_crc > a_long_ult * eps_most_long and eps_most_long <= eps_crc
            label: *whole
            require: eps_most_long <= eps_crc
          - require: a_long <= a_long_ult
    examples:
      - {from: lining, given: {environment: liquid, N_ser: 900 kN, M_ser: 80 kN*m}, checks: {cracks.formation: 1.12876, cracks.short: skipped}, how: fibre mesh}
      - {from: lining, given: {M_ser: 0, environment: liquid, N_ser: -202.5 kN}, checks: {cracks.formation: 0.5}, how: 202.5 / (1.35 * 300)}
      - {from: lining, given: {M_ser: 0, environment: liquid, N_ser: -202.5 kN, N_long: -162 kN}, checks: {cracks.formation_long: 0.4}, how: "162 / (1.35 * 300), as the section is still elastic"}
      - from: lining
        given: {environment: wet, N_ser: 900 kN, M_ser: -110 kN*m, M_long: -95 kN*m, N_long: 800 kN}
        checks: {cracks.short: 1.09996, cracks.long: 1.21403, cracks.formation: skipped}
        how: fibre mesh
      - {from: lining, given: {environment: wet, N_ser: 900 kN, M_ser: 100 kN*m}, checks: {cracks.short: 0.64963, cracks.long: 1.08272}, how: fibre mesh with all the load long-term}
      - {from: lining, given: {environment: wet, N_ser: 900 kN, M_ser: 300 kN*m}, checks: {cracks.short: fail}, how: no equilibrium}
      - from: lining
        given: {environment: liquid, N_ser: 900 kN, M_ser: 60 kN*m, N_long: 500 kN}
        checks: {cracks.formation: 0.84657, cracks.formation_long: 1.55875}
        how: fibre mesh; with less compression it cracks
      - {from: lining, given: {M_ser: 0, environment: liquid, N_ser: 90 kN, N_long: 80 kN, cracks.eps_t: 0.0001}, checks: {cracks.formation: pass, cracks.formation_long: pass}, how: on the limit}
      - {from: lining, given: {environment: liquid, M_ser: 15 kN*m, cracks.M_crc: 15 kN*m}, checks: {cracks.formation: pass, cracks.formation_long: skipped}, how: on the limit}
      - {from: lining, given: {N_ser: 0, environment: wet, M_ser: 15 kN*m, M_long: 9 kN*m, cracks.a_short: 0.05 mm, cracks.a_long: 0.03 mm}, checks: {cracks.short: pass, cracks.long: pass, cracks.formation_long: skipped}, how: on the limits}
      - {from: lining, given: {environment: wet}, checks: {cracks.long: skipped}, how: no service loads}
      - from: lining
        given: {h: 2 m, environment: wet, N_ser: 0, M_ser: 720 kN*m, M_long: 450 kN*m, eps_b1: 0.00214815}
        expect: {cracks.a_short: 0.08 mm}
        checks: {cracks.short: 0.8, cracks.long: 0.5}
        how: elastic with 13500 MPa on both sides; 1.08 and 0.675 MPa against 1.35, so no crack forms
      - from: lining
        given: {h: 2 m, environment: wet, N_ser: 0, M_ser: 950 kN*m, M_long: 450 kN*m, eps_b1: 0.00214815}
        checks: {cracks.long: 1.66667}
        how: the full load has cracked it; 0.00005 * 1000 against 0.03
      - {from: lining, given: {environment: wet, N_ser: 0, M_ser: 10 kN*m}, checks: {cracks.short: 0.148148, cracks.long: 0.246914}, how: 0.00740741 by (5.36)}
      - from: lining
        given: {environment: wet, N_ser: 0, M_ser: 30 kN*m, cracks.a_short: 0.05 mm, cracks.a_long: 0.03 mm}
        checks: {cracks.short: pass, cracks.long: pass}
        how: cracked and on the limits
      - from: lining
        given: {environment: wet, N_ser: 0, M_ser: 9 kN*m, cracks.eps_t: 0.0001, cracks.a_short: 0.08 mm, cracks.a_long: 0.08 mm}
        checks: {cracks.short: pass, cracks.long: pass}
        how: about to crack
      - {from: lining, given: {environment: liquid, N_ser: -202.5 kN, M_ser: 1.5 kN*m}, checks: {cracks.formation: 0.574074}, how: (0.675 + 0.1) / 1.35}
      - from: lining_in_service
        given: {delta_h: 1 mm}
        expect: {cracks.eps_most: 0.000209743, cracks.a_short: 0.0188876 mm, cracks.a_long: 0.0128444 mm, cracks.M_crc: 70.8742 kN*m}
        how: fibre mesh; each is worse before the layer is lost
      - {from: lining_in_service, given: {exposure: XC2}, expect: {cracks.eps_most: 0.000209743}, how: 0.000204727 once it is}

  - clause: "5.4.3.3"
    title: {en: The section in service, ru: Сечение при нормативных нагрузках}
    quantities:
      # A service load that is left out is zero only where nothing shows that it acts.
      cracks.M_n:
        title: {en: Service moment, ru: Нормативный момент}
        unit: kN*m
        sign: any
        value: if(given(M_ser) or (given(M) and M != 0) or (given(M_long) and M_long != 0), M_ser, 0)
      cracks.M_yn:
        title: {en: Service moment in the horizontal plane, ru: Нормативный момент в горизонтальной плоскости}
        symbol: M_{y,n}
        unit: kN*m
        sign: any
        value: if(given(M_y_ser) or section.two_planes, M_y_ser, 0)
      cracks.N_n:
        title: {en: Service axial force, ru: Нормативная продольная сила}
        unit: kN
        sign: any
        value: if(given(N_ser) or axial.counts or axial.counts_long, N_ser, 0)
      cracks.as_built:
        title: {en: The section with characteristic strengths, ru: Сечение с нормативными сопротивлениями}
        type: object
        value: >-
          section.model with (R_b = R_b_ser, section.pull_stresses = tension_stresses_ser, R_s = R_s_ser,
          R_sc = if(composite_bars, 0, R_s_ser), section.w_bound = 0)
      cracks.tied:
        title: {en: Bars carry the service tension through a crack, ru: Нормативное растяжение в трещине воспринимают стержни}
        type: bool
        value: N_n < 0 and tension.tied
      cracks.model:
        title: {en: The section in service, ru: Сечение при нормативных нагрузках}
        type: object
        cases:
          - {when: tied, clause: "5.3.2.7", value: "as_built with (eps_t_one_sign = eps_t_ult, eps_t_uniform = eps_t_ult)"}
          - value: as_built
      cracks.state:
        title: {en: Strain plane under the service loads, ru: Плоскость деформаций при нормативных нагрузках}
        type: object
        value: skew_state_under(model, -N_n, M_n, M_yn)
      cracks.eps_t:
        title: {en: Greatest strain in service, ru: Наибольшая деформация при нормативных нагрузках}
        symbol: ε_t
        cases:
          - when: not in_equilibrium(state)
            fail: {en: No strain plane within the limits balances the service loads., ru: Равновесие при нормативных нагрузках невозможно.}
          - value: max(top_strain(state), bottom_strain(state), 0)
      cracks.eps_fb:
        title: {en: Compressive strain in service, ru: Деформация сжатия при нормативных нагрузках}
        symbol: ε_{fb}
        cases:
          - when: not in_equilibrium(state)
            fail: {en: No strain plane within the limits balances the service loads., ru: Равновесие при нормативных нагрузках невозможно.}
          - value: -min(top_strain(state), bottom_strain(state), 0)
      cracks.h_n:
        title: {en: "Depth across the neutral axis, less the lost layer", ru: Высота сечения поперёк нейтральной оси без слоя разрушения}
        symbol: h
        unit: mm
        cases:
          - when: not in_equilibrium(state)
            fail: {en: No strain plane within the limits balances the service loads., ru: Равновесие при нормативных нагрузках невозможно.}
          - value: depth_across(state)
      cracks.x:
        title: {en: Compressed depth in service, ru: Высота сжатой зоны при нормативных нагрузках}
        unit: mm
        cases:
          - {when: eps_t == 0, value: h_n}
          - value: h_n * eps_fb / (eps_fb + eps_t)
      cracks.uncracked_limits:
        title: {en: Limits up to the first crack, ru: Пределы до образования трещин}
        type: object
        value: strain_limits([eps_b_ult, eps_b_ult, eps_b_uniform], [eps_crc, eps_crc, eps_crc], 0)
      cracks.first_crack:
        title: {en: Strain plane at the first crack, ru: Плоскость деформаций при образовании трещин}
        type: object
        value: peak_state(as_built with (section.limits = uncracked_limits), -N_n)
      cracks.M_crc:
        title: {en: Cracking moment at the service axial force, ru: Момент образования трещин при нормативной продольной силе}
        symbol: M_{crc}
        unit: kN*m
        value: if(delta_h == 0, M_first, min(M_first, M_first with (delta_h = 0)))
      cracks.M_first:
        title: {en: The same of the section as described, ru: То же для расчётного сечения}
        symbol: M_{crc,Δ}
        unit: kN*m
        cases:
          - when: not in_equilibrium(first_crack) or moment_of(first_crack) <= 0
            fail: {en: The axial force alone cracks or crushes the section., ru: Сечение трескается или разрушается уже от продольной силы.}
          - value: moment_of(first_crack)
            reading: {status: assumed, why: {en: "The standard has no rule for it; a crack is taken to form at the corner of the diagram.", ru: "В стандарте правила нет; принято, что трещина образуется в точке перелома диаграммы."}}
    examples:
      - {from: lining, given: {N_ser: 900 kN, M_ser: 100 kN*m}, expect: {cracks.x: 192.956 mm, cracks.M_crc: 70.8742 kN*m}, how: fibre mesh}
      - {from: segment, given: {N_ser: 1400 kN}, expect: {cracks.M_first: 120.89 kN*m, cracks.M_crc: 116.112 kN*m}, how: fibre mesh with and without the lost layer}
      - {from: lining, given: {N_ser: 900 kN, M_ser: 20 kN*m}, expect: {cracks.x: 300 mm, cracks.a_short: 0 mm}, how: inside the kern}
      - {from: lining, given: {N_ser: 0, M_ser: 0}, expect: {cracks.x: 300 mm, cracks.a_short: 0 mm}, how: no strain}
      - {from: lining, given: {M_ser: 0, N_ser: -202.5 kN}, expect: {cracks.eps_fb: 0, cracks.a_short: 0 mm}, how: stretched but whole}
      - {from: lining, given: {N_ser: -500 kN}, ask: [cracks.M_crc], refused: axial force alone, how: above 1.35 * 300}
      - {from: lining, given: {N_ser: 0, M_ser: 300 kN*m}, ask: [cracks.eps_fb], refused: No strain plane, how: far above the capacity}
      - {from: lining, given: {N_ser: 0, M_ser: 300 kN*m}, ask: [cracks.h_n], refused: No strain plane, how: far above the capacity}
      - {from: lining, given: {N_ser: 900 kN, rebar: composite, R_s_ser: 800 MPa, E_s: 50 GPa, A_sc: 9000 mm^2, a_c: 50 mm}, expect: {cracks.M_crc: 70.8742 kN*m}, how: compressed composite bars add nothing}

  - clause: "5.4.3.4"
    title: {en: Crack width without bars, ru: Ширина трещин без стержневой арматуры}
    quantities:
      cracks.a_short:
        title: {en: Crack width under all service loads, ru: Ширина трещин от полной нормативной нагрузки}
        symbol: a_{cr}
        unit: mm
        value: if(delta_h == 0, a_full, max(a_full, a_full with (delta_h = 0)))
      cracks.a_long:
        title: {en: Crack width under the long-term loads, ru: Ширина трещин от длительной нагрузки}
        symbol: a_{cr,l}
        unit: mm
        value: if(delta_h == 0, a_held, max(a_held, a_held with (delta_h = 0)))
      cracks.a_full:
        title: {en: Width under all service loads in the section as described, ru: Ширина от полной нагрузки в расчётном сечении}
        symbol: a_{cr,Δ}
        unit: mm
        cases:
          - when: eps_t <= eps_crc and (section.tension_bars or eps_fb == 0)
            label: {en: no cracks form, ru: трещины не образуются}
            value: 0
          - when: section.tension_bars
            clause: "5.4.3.5"
            value: max(a_lasting + a_brief - a_brief with (cracks.M_n = M_l, cracks.M_yn = M_yl, cracks.N_n = N_l), a_brief, a_face)
            reading:
              status: assumed
              why:
                en: >-
                  СП 52-104 is not encoded. As in its relatives, the brief loads add their width to that of the
                  lasting ones.
                ru: >-
                  СП 52-104 не внесён. Как в родственных нормах, ширина от кратковременной нагрузки добавлена к ширине
                  от длительной.
          - when: eps_fb == 0
            clause: "5.4.3.1"
            fail: {en: A section cracked right through needs bars., ru: Сечению со сквозной трещиной нужна стержневая арматура.}
          - formula: "5.36"
            value: eps_fb * (h_n - x)^2 / x
      cracks.a_held:
        title: {en: Width under the long-term loads in the section as described, ru: Ширина от длительной нагрузки в расчётном сечении}
        symbol: a_{cr,l,Δ}
        unit: mm
        cases:
          - when: section.tension_bars and eps_t > eps_crc
            clause: "5.4.3.5"
            value: max(a_lasting, a_face with (cracks.M_n = M_l, cracks.M_yn = M_yl, cracks.N_n = N_l))
          - value: a_full with (cracks.M_n = M_l, cracks.M_yn = M_yl, cracks.N_n = N_l)
      cracks.M_l:
        title: {en: Long-term service moment, ru: Длительный нормативный момент}
        unit: kN*m
        sign: any
        cases:
          - when: given(M_long) and M_long < 0   # the member is already turned so that M_ser is positive
            refuse: {en: M_long and M_ser stretch different faces; check them as two load cases., ru: M_long и M_ser растягивают разные грани; проверьте их как два сочетания.}
          - {when: given(M_long), value: M_long}
          - {label: {en: the whole moment is taken as long-term, ru: весь момент принят длительным}, value: M_n}
      cracks.M_yl: {title: {en: Long-term service moment in the horizontal plane, ru: Длительный нормативный момент в горизонтальной плоскости}, symbol: "M_{y,l}", unit: kN*m, sign: any, value: "if(given(M_y_long), M_y_long, M_yn)"}
      cracks.N_l:
        title: {en: Long-term service axial force, ru: Длительная нормативная продольная сила}
        unit: kN
        sign: any
        cases:
          - {when: given(N_long), value: N_long}
          - {when: not axial.compressed_ser, value: N_n}
          - value: N_n
            reading:
              status: assumed
              why:
                en: >-
                  With no N_long the whole force is taken as lasting. Less compression would widen the cracks, so a
                  bent member's result is incomplete.
                ru: >-
                  Без N_long вся сила принята длительной. При меньшем обжатии трещины шире, поэтому при наличии
                  момента проверка неполная.
    examples:
      - {from: lining, given: {N_ser: 900 kN}, ask: [cracks.a_short], refused: M_ser, how: M shows that a moment acts}
      - {from: lining, given: {M_ser: 90 kN*m}, ask: [cracks.a_short], refused: N_ser, how: N shows that a force acts}
      - {from: skew_column, given: {N_ser: 700 kN, M_ser: 70 kN*m}, ask: [cracks.a_short], refused: M_y_ser, how: so does M_y}
      - {from: lining, given: {M: 0, M_long: 9 kN*m}, ask: [cracks.M_n], refused: M_ser, how: so does a lasting moment}
      - {from: lining, given: {N: 0, N_long: 90 kN}, ask: [cracks.N_n], refused: N_ser, how: and a lasting force}
      - {from: lining, given: {N: 15 kN, M: 0, M_long: 0}, expect: {cracks.M_n: 0 kN*m, cracks.N_n: 0 kN}, how: nothing does}
      - {from: segment, given: {N_ser: 1400 kN, M_ser: 100 kN*m}, expect: {cracks.a_short: 0 mm}, how: below the cracking moment}
      - {from: lining, given: {N_ser: 0, M_ser: 10 kN*m, M_long: -5 kN*m}, ask: [cracks.a_long], refused: different faces, how: opposite signs}
      - from: skew_column
        given: {N_ser: 700 kN, M_ser: 70 kN*m, M_y_ser: 40 kN*m, M_y_long: 25 kN*m}
        expect: {cracks.a_short: 0.038256 mm, cracks.a_long: 0.0200197 mm}
        how: mesh of fibres in two directions
      - {from: lining, given: {N_ser: -380 kN, M_ser: 2 kN*m}, ask: [cracks.a_short], refused: needs bars, how: 1.267 + 0.133 exceeds 1.35 with no compressed zone}
      - {from: lining, given: {N_ser: 0, M_ser: 10 kN*m}, expect: {cracks.a_short: 0.00740741 mm}, how: fibre mesh; (5.36) is applied before the corner of the diagram too}
      - {from: lining, given: {N_ser: 0, residual_class: 3e, M_ser: 55 kN*m}, expect: {cracks.a_short: 1.57822 mm}, how: fibre mesh}
      - {from: lining, given: {N_ser: 0, M_ser: 10 kN*m, M_long: 0}, expect: {cracks.a_long: 0 mm}, how: nothing lasts}
      - {from: lining, given: {bars: [[0, 50, 25]], rebar: A500, N_ser: 900 kN, M_ser: -110 kN*m}, expect: {cracks.a_short: 0.0520662 mm}, how: fibre mesh with the bar in compression}
      - {from: segment, given: {N_ser: 1400 kN, M_ser: 190 kN*m, cracks.eps_t: 0.0001}, expect: {cracks.a_short: 0 mm, cracks.a_long: 0 mm}, how: about to crack}

  - clause: "5.4.3.5"
    title: {en: Crack width with bars, ru: Ширина трещин при стержневой арматуре}
    quantities:
      cracks.sigma_s:
        title: {en: Stress of the bottom bars in a crack, ru: Напряжение нижней арматуры в трещине}
        symbol: σ_s
        unit: MPa
        cases:
          - when: section.z_low < section.depth / 2 or shape in ['ring', 'polygon'] or not is_symmetric(model) or composite_bars
            refuse:
              en: Crack width with bars is computed only for steel bars given as A_s and A_sc in a rectangle, tee or I-section bent in one plane.
              ru: Ширина трещин при стержнях определяется только для стальной арматуры A_s и A_sc в прямоугольном, тавровом или двутавровом сечении при изгибе в одной плоскости.
          - when: not in_equilibrium(state)
            fail: {en: No strain plane within the limits balances the service loads., ru: Равновесие при нормативных нагрузках невозможно.}
          - when: top_strain(state) > eps_crc and not top_bars and section.z_low > 2 * section.depth / 3
            refuse:
              en: The top face cracks too and has no bars, so no width can be found there. Give A_sc.
              ru: Трещины образуются и у верхней грани, где нет стержней, и их ширину определить нельзя. Задайте A_sc.
          - value: E_s * max(top_strain(state) + curvature_of(state) * section.z_low, 0)
      cracks.top_bars:
        title: {en: A second layer of working bars lies near the top, ru: У верхней грани есть второй слой рабочих стержней}
        type: bool
        value: A_s > 0 and A_sc >= 0.05 % * b * h and a_c < section.depth / 3
      cracks.sigma_sc:
        title: {en: Stress of the top bars in a crack that reaches them, ru: Напряжение верхней арматуры в дошедшей до неё трещине}
        symbol: σ'_s
        unit: MPa
        cases:
          - {when: not in_equilibrium(state) or top_strain(state) <= eps_crc or not top_bars, value: 0}
          - value: E_s * (top_strain(state) + curvature_of(state) * a_c)
      cracks.a_bars:
        title: {en: Width at the bottom bars, ru: Ширина у нижней арматуры}
        symbol: a_{cr,s}
        unit: mm
        cases:
          - {when: sigma_s == 0, label: {en: the bars are not stretched, ru: стержни не растянуты}, value: 0}
          - value: rtm::cracks.a_2
            reading: {status: assumed, why: {en: "СП 52-104 is not encoded, so the formula of the РТМ is used, with the bar stress from the deformation model.", ru: "СП 52-104 не внесён, поэтому применена формула РТМ с напряжением арматуры по деформационной модели."}}
      cracks.a_brief:
        title: {en: Width under loads taken as brief, ru: Ширина при непродолжительном действии нагрузки}
        symbol: a_{cr,sh}
        unit: mm
        cases:
          - when: sigma_sc > 0
            label: {en: the crack runs right through, ru: трещина сквозная}
            value: max(a_bars, a_bars with (cracks.sigma_s = sigma_sc, A_s = A_sc, d_s = d_sc, b_ft = b_fc, t_ft = t_fc))
          - value: a_bars
      cracks.a_face:
        title: {en: Least width where the bars lie far from the face, ru: "Наименьшая ширина при стержнях, удалённых от грани"}
        symbol: a_{cr,min}
        unit: mm
        cases:
          - {when: section.z_low > 2 * section.depth / 3, label: {en: the bars lie near the face, ru: стержни лежат у грани}, value: 0}
          - {when: delta_h <= 10 mm, value: a_surface, reading: &far_bars {status: assumed, why: {
              en: "Bars in the middle third of the depth are barely stretched while the face cracks, so the width is taken as no less than by (5.36).",
              ru: "Стержни в средней трети высоты почти не растянуты, когда грань уже трескается, поэтому ширина принята не меньше, чем по (5.36)."}}}
          # This width can peak while the layer is only partly lost, so the lesser rows of table 5.2.2 are tried too.
          - value: >-
              max(a_surface, a_surface with (delta_h = 10 mm), a_surface with (delta_h = min(delta_h, 20 mm)),
              a_surface with (delta_h = min(delta_h, 25 mm)))
            reading: *far_bars
      cracks.a_surface:
        title: {en: Width at the stretched face, ru: Ширина у растянутой грани}
        symbol: a_{cr,f}
        unit: mm
        value: eps_t * (h_n - x)
      cracks.a_lasting:
        title: {en: Width under the long-term loads acting long, ru: Ширина при продолжительном действии длительной нагрузки}
        symbol: a_{cr,l}
        unit: mm
        value: rtm::cracks.phi_lasting / rtm::cracks.phi_l * a_brief with (cracks.M_n = M_l, cracks.M_yn = M_yl, cracks.N_n = N_l)
        reading:
          status: assumed
          why:
            en: СП 52-104 is not encoded, so the factor for a lasting load is that of the РТМ.
            ru: СП 52-104 не внесён, поэтому коэффициент длительности принят по РТМ.
    examples:
      - from: segment
        given: {N_ser: 1400 kN, M_ser: 190 kN*m, M_long: 170 kN*m}
        expect: {cracks.sigma_s: 62.5458 MPa, cracks.a_short: 0.0639543 mm, cracks.a_long: 0.0468417 mm}
        how: stress by fibre mesh; stress / 200000 * 20 * (3.5 - 0.29322) * cbrt(14), and 1.5 times that when lasting
      - from: segment
        given: {A_s: 8Ø12, a: 45 mm, A_sc: 8Ø14, a_c: 50 mm, N_ser: 1400 kN, M_ser: -190 kN*m, M_long: -170 kN*m}
        expect: {cracks.a_short: 0.0639543 mm}
        how: the same member turned over
      - from: segment
        without: [A_s, a]
        given: {A_sc: Ø14 шаг 175, a_c: 50 mm, environment: dry, N_ser: 1400 kN, M_ser: -190 kN*m}
        expect: {cracks.sigma_s: 65.9761 MPa, cracks.a_short: 0.0764873 mm, cracks.a_short_ult: 0.2 mm}
        how: bars at the top alone; stress by fibre mesh; 1.5 * stress / 200000 * 20 * (3.5 - 0.29322) * cbrt(14)
      - from: central_layer
        given: {M_ser: -80 kN*m, M_long: -60 kN*m}
        expect: {cracks.sigma_s: 56.1784 MPa, cracks.a_brief: 0.0434192 mm, cracks.a_short: 0.166754 mm, cracks.a_long: 0.0464155 mm, cracks.a_short_ult: 0.2 mm}
        how: fibre mesh; the bars alone would give 0.048 and 0.013, so (5.36) governs
      - {from: central_layer, given: {M_ser: 80 kN*m, M_long: 60 kN*m}, expect: {cracks.sigma_s: 56.1784 MPa, cracks.a_short: 0.166754 mm}, how: the other sign}
      - {from: central_layer, given: {a: 149 mm, M_ser: -80 kN*m}, expect: {cracks.a_short: 0.168571 mm, cracks.a_short_ult: 0.15 mm}, how: "fibre mesh; in the compressed half, so as for fibres alone"}
      - {from: central_layer, given: {a: 149 mm, M_ser: -80 kN*m}, ask: [cracks.sigma_s], refused: only for steel bars, how: none in the stretched half}
      - from: central_layer
        given: {N_ser: 1400 kN, M_ser: 150 kN*m, M_long: 140 kN*m}
        expect: {cracks.sigma_s: 0 MPa, cracks.a_surface: 0.0220125 mm, cracks.a_short: 0.0238692 mm, cracks.a_long: 0.0172449 mm}
        how: fibre mesh with and without the lost layer; the face cracks while the bars are compressed
      - {from: central_layer, given: {a: 100 mm, M_ser: 90 kN*m}, expect: {cracks.a_short: 0.154777 mm}, how: fibre mesh; on the edge of the middle third}
      - {from: central_layer, given: {a: 99 mm, M_ser: 90 kN*m}, expect: {cracks.a_face: 0 mm, cracks.a_short: 0.109582 mm}, how: fibre mesh; past it the bars decide}
      - from: lining
        given: {b: 1480 mm, h: 182 mm, exposure: XD1, rebar: A500, A_s: 10Ø12, a: 61.4 mm, A_sc: 10Ø25, a_c: 54.1 mm, N_ser: 0, M_ser: 31.4 kN*m}
        expect: {cracks.a_face: 0.0952702 mm}
        how: fibre mesh; widest when 10 mm is lost
      - from: tie
        given: {A_sc: 8Ø20, N_ser: -1600 kN, M_ser: 20 kN*m}
        expect: {cracks.sigma_s: 107.912 MPa, cracks.sigma_sc: 131.793 MPa, cracks.a_bars: 0.0882716 mm, cracks.a_brief: 0.124563 mm}
        how: stresses by fibre mesh; at the top 1.2 * 131.793 / 200000 * 20 * (3.5 - 0.5984) * cbrt(20)
      - {from: tie, given: {a_c: 100 mm, N_ser: -1600 kN, M_ser: 20 kN*m}, ask: [cracks.a_short], refused: top face, how: cracked right through}
      - {from: tie, given: {A_sc: 210 mm^2, a_c: 99 mm}, expect: {cracks.top_bars: true}, how: 0.0005 * 420000}
      - {from: tie, given: {A_sc: 209 mm^2}, expect: {cracks.top_bars: false}, how: a token}
      - {from: tie, given: {a_c: 100 mm}, expect: {cracks.top_bars: false}, how: in the middle third}
      - {from: tie, given: {A_s: 0}, expect: {cracks.top_bars: false}, how: a lone layer}
      - from: tie
        given: {a: 100 mm, a_c: 100 mm, N_ser: -1600 kN, M_ser: 0}
        expect: {cracks.sigma_s: 87.129 MPa, cracks.sigma_sc: 0 MPa, cracks.a_face: 0.130694 mm}
        how: 420000 * (1.8 - 80.8 * (e - 0.0001)) + 9817.5 * 200000 * e = 1.6e6; 300 * e
      - {from: segment, given: {N_ser: 1400 kN, M_ser: 190 kN*m, M_long: 170 kN*m, cracks.repeated: true}, expect: {cracks.a_long: 0.0468417 mm}, how: a repeated load counts as lasting only once}
      - {from: segment, given: {N_ser: 1400 kN, M_ser: 20 kN*m}, expect: {cracks.a_brief: 0 mm}, how: inside the kern}
      - {from: segment, given: {N_ser: 0, M_ser: 900 kN*m}, ask: [cracks.sigma_s], refused: No strain plane, how: far above the capacity}
      - {from: segment, given: {N_ser: 0, M_ser: 90 kN*m, rebar: composite, R_s_ser: 800 MPa, E_s: 50 GPa}, ask: [cracks.a_short], refused: only for steel bars, how: their bond is unknown}
      - {from: segment, given: {N_ser: 0, M_ser: 90 kN*m, bars: [[300, 60, 20]]}, ask: [cracks.a_short], refused: only for steel bars, how: the neutral axis turns}
      - {from: lining, given: {N_ser: 0, M_ser: 60 kN*m, rebar: A500, bar_levels: [50], bar_areas: [900]}, ask: [cracks.a_short], refused: only for steel bars, how: no diameter is known}
