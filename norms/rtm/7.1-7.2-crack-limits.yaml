# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Service loads and the limits on cracks, ru: Эксплуатационные нагрузки и ограничение трещин}

recasts:
  reversed_in_service:
    title: {en: "The service moment is negative, so the member is turned over", ru: "Нормативный момент отрицателен, поэтому грани меняются местами"}
    groups: [cracks, deflection]
    when: given(M_ser) and M_ser < 0
    with: {
      M: -M, M_ser: -M_ser, M_long: -M_long, prestress.M: -prestress.M, prestress.e_0p: -prestress.e_0p,
      b_fc: b_ft, t_fc: t_ft, b_ft: b_fc, t_ft: t_fc,
      A_s: A_sc, a: a_c, n_s: n_sc, d_s: d_sc, s_s: s_sc, n_s2: n_sc2, d_s2: d_sc2,
      A_sc: A_s, a_c: a, n_sc: n_s, d_sc: d_s, s_sc: s_s, n_sc2: n_s2, d_sc2: d_s2,
      A_sp: A_spc, a_p: a_pc, n_sp: n_spc, d_sp: d_spc,
      A_spc: A_sp, a_pc: a_p, n_spc: n_sp, d_spc: d_sp}

# The sides of every part fall on keys of tables 6.1 and 6.2, so the examples need no interpolation.
samples:
  beam_in_service:
    title: {en: "Beam checked for strength, cracks and deflection", ru: "Балка с проверкой прочности, трещин и прогиба"}
    given: {concrete: B35, concrete_kind: heavy, duration: long, fibre: "ФЛА 50/0,8", mu_fv: 1 %, environment: dry, humidity: 50 %,
            shape: rect, b: 250 mm, h: 500 mm, rebar: A400, A_s: 4Ø20, a: 45 mm, A_sc: 2Ø12, a_c: 35 mm,
            length: 6 m, deflection.scheme: span_uniform, M: 150 kN*m, Q: 100 kN, M_ser: 125 kN*m, M_long: 80 kN*m}
  service_beam:
    given: {concrete: B35, concrete_kind: heavy, duration: long, fibre: "ФЛА 50/0,8", mu_fv: 1 %, environment: dry, humidity: 50 %,
            shape: rect, b: 250 mm, h: 500 mm, rebar: A400, A_s: 3Ø20, a: 45 mm, A_sc: 2Ø12, a_c: 35 mm,
            length: 6 m, deflection.scheme: span_uniform, M: 150 kN*m, Q: 100 kN, M_ser: 125 kN*m, M_long: 90 kN*m}
  service_slab:
    given: {concrete: B35, concrete_kind: heavy, fibre: "ФЛА 50/0,8", mu_fv: 1 %, environment: dry, humidity: 50 %,
            shape: rect, b: 1 m, h: 150 mm, M_ser: 15 kN*m, M_long: 6 kN*m}
  service_girder:
    given: {concrete: B35, concrete_kind: heavy, fibre: "ФЛА 50/0,8", mu_fv: 1 %, environment: dry, humidity: 50 %,
            shape: i_section, b: 100 mm, h: 400 mm, b_fc: 500 mm, t_fc: 100 mm, b_ft: 250 mm, t_ft: 50 mm,
            rebar: A400, A_s: 3Ø16, a: 30 mm, A_sc: 2Ø20, a_c: 40 mm, M_ser: 70 kN*m, M_long: 50 kN*m}
  service_prestressed:
    given: {concrete: B35, concrete_kind: heavy, fibre: "ФЛА 50/0,8", mu_fv: 1 %, environment: dry, humidity: 50 %,
            shape: rect, b: 250 mm, h: 500 mm, rebar: A240, A_s: 2Ø10, a: 30 mm,
            rebar_p: K1400, A_sp: 420 mm^2, d_sp: 15 mm, a_p: 60 mm, A_spc: 140 mm^2, d_spc: 18 mm, a_pc: 50 mm,
            prestress.P: 450 kN, prestress.e_0p: 90 mm, M_ser: 170 kN*m, M_long: 130 kN*m}
  service_pipe:
    given: {concrete: B35, concrete_kind: heavy, fibre: "ФЛА 50/0,8", mu_fv: 1 %, environment: dry, humidity: 50 %,
            shape: ring, r_i: 500 mm, r_e: 600 mm, rebar: A400, A_s: 12Ø12, M_ser: 380 kN*m, M_long: 250 kN*m}

clauses:
  - clause: "7.1.1"
    title: {en: What is checked in service, ru: Состав расчётов по второй группе}
    summary:
      en: The service checks are the forming of cracks, the width of normal and inclined cracks, and deformation. Closing of cracks is not checked.
      ru: По второй группе проверяют образование трещин, ширину нормальных и наклонных трещин и деформации. Закрытие трещин не проверяют.
    encoded_in: [cracks.formation, cracks.short, cracks.long, cracks.inclined_short, cracks.inclined_long, deflection]

  - clause: "7.1.2"
    title: {en: Why crack formation is found first, ru: Назначение расчёта по образованию трещин}
    quantities:
      cracks.formed:
        title: {en: The stretched face cracks in service, ru: При эксплуатации на растянутой грани образуются трещины}
        type: bool
        # Short-term loads can hide cracks that the long-term loads open.
        value: opens or ((N_l != N_n or M_l > M_n) and opens with (M_n = M_l, N_n = N_l))
    examples:
      - {from: service_beam, expect: {cracks.formed: true}, how: "125 is over M_crc"}
      - {from: service_beam, given: {M_ser: 20 kN*m, M_long: 10 kN*m}, expect: {cracks.formed: false}, how: "20 is under M_crc"}
      - from: service_beam
        given: {M_ser: 60 kN*m, M_long: 55 kN*m, N_ser: 600 kN, N_long: 50 kN}
        expect: {cracks.opens: false, cracks.formed: true}
        how: "only the long-term loads exceed their M_crc"
      - from: service_beam
        given: {M_ser: 60 kN*m, M_long: 20 kN*m, N_ser: 600 kN, N_long: 50 kN}
        expect: {cracks.formed: false}
        how: "neither combination cracks it"

  - clause: "7.1.3"
    title: {en: Service loads, ru: Нагрузки для второй группы}
    summary:
      en: The service checks take the loads with a load factor of 1.
      ru: В расчётах по второй группе коэффициент надёжности по нагрузке равен 1.
    quantities:
      cracks.M_n:
        title: {en: Service moment, ru: Нормативный момент}
        symbol: M
        unit: kN*m
        cases:
          # An absent service load is zero only where its design load is. Otherwise it is asked for.
          - when: given(M_ser) or (given(N_ser) and ((given(M) and M != 0) or (given(M_long) and M_long != 0)))
            value: M_ser
          - value: 0
      cracks.N_n:
        title: {en: "Service axial force, positive in compression", ru: "Нормативная продольная сила, сжатие положительно"}
        symbol: N
        unit: kN
        sign: any
        cases:
          - when: given(N_ser) or ((given(M_ser) or given(Q_ser)) and (axial.counts or axial.counts with (N = N_long)))
            value: N_ser
          - {value: 0}
      cracks.loaded:
        title: {en: A service moment or axial force acts, ru: Действует нормативный момент или продольная сила}
        type: bool
        value: M_n != 0 or N_n != 0
    checks:
      cracks.within_design:
        title: {en: The service moment lies within the design one, ru: Нормативный момент не выходит за расчётный}
        kind: recommendation
        when: given(M_ser) and given(M)
        require: min(M, 0) <= M_ser <= max(M, 0)
        say:
          en: M_ser is greater than M, or of the other sign, so the strength has not been checked under it.
          ru: M_ser больше M или имеет другой знак, поэтому прочность при нём не проверена.
      cracks.force_within_design:
        title: {en: The service axial force agrees with the design one, ru: Нормативная продольная сила согласуется с расчётной}
        kind: recommendation
        when: given(N_ser) and given(N) and axial.counts with (N = N_ser)
        require: N / N_ser >= 0.75   # a favourable force is factored down, but not so far
        say:
          en: N_ser is far greater than N, or of the other sign, so the strength has not been checked under it.
          ru: N_ser намного больше N или имеет другой знак, поэтому прочность при ней не проверена.
    examples:
      - from: service_slab
        without: [M_ser, M_long, environment]
        expect: {cracks.M_n: 0 kN*m, cracks.N_n: 0 kN}
        checks: {cracks.formation: skipped, cracks.short: skipped, cracks.long: skipped, deflection: skipped}
        how: "no service load"
      - from: service_beam
        given: {M: -150 kN*m, M_ser: -125 kN*m, M_long: -90 kN*m, A_s: 2Ø12, a: 35 mm, A_sc: 3Ø20, a_c: 45 mm}
        expect: {cracks.M_crc: 42.0786 kN*m, cracks.a_short: 0.231806 mm, cracks.a_long: 0.184082 mm, deflection.curvature: 1.04344e-05 1/mm}
        how: "the same beam upside down"
      - {from: service_beam, given: {N: 7 kN}, ask: [cracks.N_n], refused: "N_ser"}
      - {from: service_beam, given: {N: -6 kN}, expect: {cracks.N_n: 0 kN}, how: "negligible"}
      - {from: beam, given: {N: -7 kN, Q_ser: 50 kN}, ask: [cracks.N_n], refused: "N_ser"}
      - {from: service_beam, given: {N_long: -7 kN}, ask: [cracks.N_n], refused: "N_ser"}
      - {from: service_beam, given: {N: 0 kN, N_long: 0 kN}, expect: {cracks.N_n: 0 kN, cracks.loaded: true}, warns: [], how: "no tension"}
      - {given: {N: -100 kN}, expect: {cracks.loaded: false}, warns: [], how: "strength alone is asked for"}
      - {given: {N_ser: 500 kN, M: 1 kN*m}, ask: [cracks.loaded], refused: "M_ser", how: "bent, with no M_ser"}
      - {given: {N_ser: 500 kN, M_long: 1 kN*m}, ask: [cracks.loaded], refused: "M_ser", how: "bent, with no M_ser"}
      - {given: {N_ser: 500 kN, M: 0 kN*m, M_long: 0 kN*m}, expect: {cracks.loaded: true}, warns: [], how: "not bent"}
      - from: service_prestressed
        given: {M_ser: -0.5 kN*m, M_long: 0 kN*m, prestress.e_0p: -90 mm, A_s: 0, A_sc: 2Ø10, a_c: 30 mm,
                A_spc: 420 mm^2, a_pc: 60 mm, A_sp: 140 mm^2, a_p: 50 mm}
        expect: {cracks.M_crc: 119.13 kN*m}
        how: "the prestressed beam of 7.2.5 upside down, with its eccentricity given outright"
      - {given: {M: -10, M_ser: -10}, checks: {cracks.within_design: pass}}
      - {given: {M: 10, M_ser: 10}, checks: {cracks.within_design: pass}}
      - {given: {M: 10, M_ser: 10.1}, checks: {cracks.within_design: fail}}
      - {given: {M: 10, M_ser: -1}, checks: {cracks.within_design: fail}}
      - {given: {M_ser: 10}, checks: {cracks.within_design: skipped}}
      - {given: {N: -75, N_ser: -100}, checks: {cracks.force_within_design: pass}}
      - {given: {N: 74, N_ser: 100}, checks: {cracks.force_within_design: fail}}
      - {from: beam, given: {N: 0, N_ser: 1}, checks: {cracks.force_within_design: skipped}}

  - clause: "7.2.1"
    title: {en: When cracks form, ru: Условие образования трещин}
    quantities:
      cracks.central:
        title: {en: The member is in central tension, ru: Элемент центрально растянут}
        type: bool
        value: M_n == 0 and N_n < 0 and abs(prestress.e_0p) <= 0.1 mm
      cracks.opens:
        title: {en: The load exceeds the cracking load, ru: Усилие превышает усилие образования трещин}
        type: bool
        cases:
          - {when: central, formula: "7.2", value: -N_n > N_crc}
          - {formula: "7.1", value: M_n > M_crc}
      cracks.barred:
        title: {en: The member is held to having no cracks, ru: Элемент проверяется на отсутствие трещин}
        type: bool
        cases:
          - when: not given(environment) and not given(category) and not formed and not top_formed
            label: {en: an uncracked member suits any surroundings, ru: элемент без трещин пригоден в любых условиях}
            value: "true"
          - {clause: "4.2.7", value: category == 1}
    checks:
      cracks.formation:
        title: {en: No cracks form, ru: Трещины не образуются}
        when: loaded and barred
        covers: [M_ser, N_ser, M_long, N_long]
        cases:
          - when: formed and not opens
            fail: {en: The long-term loads alone crack the member., ru: Трещины образуются от одних длительных нагрузок.}
          - when: not formed and top_formed
            fail: {en: Cracks form on the face opposite to the one that M_ser stretches., ru: "Трещины образуются на грани, противоположной растянутой моментом M_ser."}
          - {when: central, formula: "7.2", require: -N_n <= N_crc}
          - {formula: "7.1", require: M_n <= M_crc}
    examples:
      - from: service_slab
        given: {environment: liquid, M_ser: 10 kN*m}
        checks: {cracks.formation: 0.7672, cracks.short: skipped, cracks.long: skipped}
        how: "10 / 13.0344"
      - from: service_slab
        without: [environment]
        given: {M_ser: 10 kN*m}
        checks: {cracks.formation: pass, cracks.short: skipped}
        how: "uncracked, so the surroundings are not asked for"
      - from: service_slab
        without: [environment]
        given: {M_ser: 10 kN*m, cracks.category: 2}
        expect: {cracks.barred: false}
        how: "the category is given"
      - {from: service_slab, without: [environment], ask: [cracks.barred], refused: "environment"}
      - from: service_slab
        given: {environment: liquid, cracks.M_crc: 15 kN*m}
        expect: {cracks.opens: false}
        checks: {cracks.formation: pass}
        how: "exactly at M_crc"
      - from: service_slab
        given: {environment: liquid, cracks.M_crc: 14.9 kN*m}
        expect: {cracks.opens: true}
        checks: {cracks.formation: fail}
        how: "just past it"
      - from: service_slab
        without: [M_ser, M_long]
        given: {environment: liquid, N_ser: -292.5 kN}
        expect: {cracks.opens: false}
        checks: {cracks.formation: 1}
        warns: []
        how: "exactly 1.95 * 150000"
      - from: service_slab
        without: [M_ser, M_long]
        given: {environment: liquid, N_ser: -294 kN}
        expect: {cracks.opens: true}
        checks: {cracks.formation: fail}
        how: "just past it"
      - from: service_beam
        given: {M_ser: 60 kN*m, M_long: 55 kN*m, N_ser: 600 kN, N_long: 50 kN, cracks.category: 1}
        checks: {cracks.formation: fail}
        how: "cracked by the long-term loads"
      - {from: service_beam, without: [M, M_ser, M_long], given: {N_ser: -100 kN}, expect: {cracks.central: true}, how: "no moment"}
      - from: service_prestressed
        without: [M_ser, M_long]
        given: {N_ser: -100 kN, prestress.e_0p: -0.1 mm}
        expect: {cracks.central: true}
        how: "the prestress is central to within 0.1 mm"
      - from: service_prestressed
        without: [M_ser, M_long]
        given: {N_ser: -100 kN, prestress.e_0p: -0.101 mm}
        expect: {cracks.central: false}
        how: "just past that"
      - {from: service_slab, without: [M_ser, M_long], expect: {cracks.central: false}, how: "no force"}

  - clause: "7.2.2"
    title: {en: Short-term and long-term loads, ru: Непродолжительное и продолжительное раскрытие}
    summary:
      en: The short-term width comes from all the service loads, the long-term width from the permanent and long-term ones.
      ru: Непродолжительное раскрытие находят от всех нагрузок, продолжительное — от постоянных и длительных.
    quantities:
      cracks.M_l:
        title: {en: Long-term service moment, ru: Момент от постоянных и длительных нагрузок}
        symbol: M_l
        unit: kN*m
        cases:
          - {when: given(M_long) and given(M_ser), value: M_long}
          - {label: {en: all of the moment is taken as long-term, ru: весь момент принят длительным}, value: M_n}
        valid:
          - require: min(M_n, 0) <= M_l <= max(M_n, 0)
            say:
              en: M_long is a part of M_ser, so it has the same sign and is no greater. Check a reversal of the moment as a load case of its own.
              ru: M_long — часть M_ser, поэтому имеет тот же знак и не больше его. Смену знака момента проверьте отдельным сочетанием.
      cracks.N_l:
        title: {en: Long-term service axial force, ru: Продольная сила от постоянных и длительных нагрузок}
        symbol: N_l
        unit: kN
        sign: any
        cases:
          - {when: given(N_long) and given(N_ser), value: N_long}
          - when: N_n > 0 and M_l < M_n
            value: N_n * M_l / M_n
            reading:
              status: assumed
              why:
                en: N_long is not given, so the compression is taken to last in the same share as the moment.
                ru: N_long не задана, поэтому длительная доля сжатия принята такой же, как у момента.
          - {label: {en: all of the force is taken as long-term, ru: вся сила принята длительной}, value: N_n}
    examples:
      - {from: service_beam, given: {N_ser: 200 kN}, expect: {cracks.M_l: 90 kN*m, cracks.N_l: 144 kN}, how: "200 * 90 / 125"}
      - {from: service_beam, given: {N_ser: 200 kN, N_long: 70 kN}, expect: {cracks.N_l: 70 kN}, how: "as given"}
      - {from: service_beam, without: [M_long], given: {N_ser: 200 kN}, expect: {cracks.M_l: 125 kN*m, cracks.N_l: 200 kN}, how: "all of it lasts"}
      - from: service_beam
        without: [M, M_ser, M_long]
        given: {N_ser: 200 kN, N_long: 70 kN}
        expect: {cracks.M_l: 0 kN*m}
        how: "M_long alone serves the strength checks"
      - {from: service_beam, without: [M, M_ser, M_long], given: {N_ser: 200 kN}, expect: {cracks.N_l: 200 kN}, how: "no moment to share by"}
      - {from: service_beam, given: {N_long: 1 kN}, expect: {cracks.N_l: 0 kN}, how: "negligible"}
      - {from: service_beam, given: {N_ser: -50 kN}, expect: {cracks.N_l: -50 kN}, how: "tension is never reduced"}
      - {from: service_beam, given: {M_long: 126 kN*m}, ask: [cracks.M_l], refused: "part of M_ser"}
      - {from: service_beam, given: {M_long: -1 kN*m}, ask: [cracks.M_l], refused: "part of M_ser"}

  - clause: "7.2.3"
    title: {en: Limit on crack width, ru: Ограничение ширины раскрытия трещин}
    checks:
      cracks.short:
        title: {en: Short-term crack width, ru: Непродолжительное раскрытие трещин}
        when: loaded and not barred
        covers: [M_ser, N_ser]
        formula: "7.3"
        require: a_short <= a_short_ult
      cracks.long:
        title: {en: Long-term crack width, ru: Продолжительное раскрытие трещин}
        when: loaded and not barred
        covers: [M_long, N_long]
        formula: "7.3"
        require: a_long <= a_long_ult
    examples:
      - {from: service_beam, checks: {cracks.short: 1.159, cracks.long: 1.2272, cracks.formation: skipped}, how: "0.231806 / 0.2 and 0.184082 / 0.15"}
      - from: service_beam
        given: {cracks.a_short: 0.2 mm, cracks.a_long: 0.15 mm}
        checks: {cracks.short: pass, cracks.long: pass}
        how: "exactly at the limits"
      - from: service_beam
        given: {cracks.a_short: 0.201 mm, cracks.a_long: 0.151 mm}
        checks: {cracks.short: fail, cracks.long: fail}
        how: "just past them"

  - clause: "7.2.4"
    title: {en: Short-term and long-term width, ru: Ширина непродолжительного и продолжительного раскрытия}
    quantities:
      cracks.sigma_l:
        title: {en: Nominal stress under the long-term loads, ru: Условное напряжение от длительных нагрузок}
        symbol: σ_{f,l}
        unit: MPa
        # Fibres that the full load has loosened stay loose.
        value: sigma_f with (M_n = M_l, N_n = N_l, k_an = k_an)
      cracks.a_1:
        title: {en: Width from the lasting action of the long-term loads, ru: Ширина от продолжительного действия длительных нагрузок}
        symbol: a_{crc,1}
        unit: mm
        value: a_2 with (sigma_f = sigma_l, phi_l = phi_lasting)
      cracks.a_3:
        title: {en: Width from the brief action of the long-term loads, ru: Ширина от непродолжительного действия длительных нагрузок}
        symbol: a_{crc,3}
        unit: mm
        value: a_2 with (sigma_f = sigma_l)
      cracks.w_long:
        title: {en: Long-term width at the stretched face, ru: Продолжительное раскрытие на растянутой грани}
        symbol: a_{crc,l,t}
        unit: mm
        cases:
          - {when: formed, formula: "7.4", value: a_1}
          - {label: {en: no cracks form, ru: трещины не образуются}, value: 0}
      cracks.w_short:
        title: {en: Short-term width at the stretched face, ru: Непродолжительное раскрытие на растянутой грани}
        symbol: a_{crc,t}
        unit: mm
        cases:
          - {when: not formed, label: {en: no cracks form, ru: трещины не образуются}, value: 0}
          - when: a_2 < a_3
            label: {en: the short-term loads close the cracks, ru: кратковременные нагрузки прикрывают трещины}
            value: a_1
          - formula: "7.5"
            value: a_1 + a_2 - a_3
            reading: {status: restored, why: {en: The first sign is lost; 7.2.9 says that it is a plus., ru: "Первый знак утрачен; по пункту 7.2.9 это плюс."}}
      cracks.a_long:
        title: {en: Long-term crack width, ru: Ширина продолжительного раскрытия трещин}
        symbol: a_{crc,l}
        unit: mm
        cases:
          - {when: top_formed, label: &both_faces {en: the wider of the two faces, ru: большее из раскрытий на двух гранях}, value: "max(w_long, top_long)"}
          - {value: w_long}
      cracks.a_short:
        title: {en: Short-term crack width, ru: Ширина непродолжительного раскрытия трещин}
        symbol: a_{crc}
        unit: mm
        cases:
          - {when: top_formed, label: *both_faces, value: "max(w_short, top_short)"}
          - {value: w_short}
        warn:
          - when: a_short > 0 and A_s == 0 and A_sp == 0 and A_sc > 0 and shape != 'ring' and h / 3 <= a_c < h / 2
            say:
              en: The only bars lie just inside the compressed half, so the crack is found as for fibres alone. With them at mid-depth the norm's formula can give a much wider one.
              ru: Единственные стержни лежат в сжатой половине у середины высоты, поэтому трещина рассчитана как при одной фибре. При стержнях посередине высоты формула норм может дать намного большую ширину.
    examples:
      - {given: {shape: rect, h: 300, A_sc: 400, a_c: 100, cracks.top_formed: false, cracks.w_short: 0.1}, expect: {cracks.a_short: 0.1 mm}, warns: [cracks.a_short], how: a third of the depth}
      - {given: {shape: rect, h: 300, A_sc: 400, a_c: 149, cracks.top_formed: false, cracks.w_short: 0.1}, expect: {cracks.a_short: 0.1 mm}, warns: [cracks.a_short], how: just above the centre}
      - {given: {shape: rect, h: 300, A_sc: 400, a_c: 99, cracks.top_formed: false, cracks.w_short: 0.1}, expect: {cracks.a_short: 0.1 mm}, warns: [], how: ordinary top bars}
      - {given: {shape: rect, h: 300, A_sc: 400, a_c: 150, cracks.top_formed: false, cracks.w_short: 0.1}, expect: {cracks.a_short: 0.1 mm}, warns: [], how: a central layer counts as stretched}
      - from: service_beam
        expect: {cracks.sigma_l: 295.318 MPa, cracks.a_1: 0.184082 mm, cracks.a_3: 0.122721 mm, cracks.a_long: 0.184082 mm,
                 cracks.a_short: 0.231806 mm}
        how: "a strain plane in equilibrium over thin strips, then (7.17) three times"
      - from: service_beam
        given: {N_ser: 200 kN}
        expect: {cracks.sigma_l: 208.428 MPa, cracks.a_long: 0.124902 mm, cracks.a_short: 0.157284 mm}
        how: "a strain plane in equilibrium over thin strips, with 144 kN long-term"
      - from: service_beam
        given: {M_ser: 60 kN*m, M_long: 55 kN*m, N_ser: 600 kN, N_long: 50 kN}
        expect: {cracks.a_long: 0.0755513 mm, cracks.a_short: 0.0755513 mm}
        how: "the long-term width governs"
      - {from: service_beam, given: {M_ser: 20 kN*m, M_long: 10 kN*m}, expect: {cracks.a_short: 0 mm, cracks.a_long: 0 mm}, how: "under M_crc"}

  - clause: "7.2.9"
    title: {en: Width in category 2, ru: Ширина раскрытия при второй категории}
    summary:
      en: >-
        The short-term width is the long-term width plus what the short-term loads add to it. Tension or prestress can also crack the face
        that M_ser compresses; its widths come from the same rules with the member turned over.
      ru: >-
        Непродолжительное раскрытие складывается из продолжительного и его прироста от кратковременных нагрузок. При растяжении или обжатии
        трещины возможны и на грани, сжимаемой моментом M_ser; их раскрытие находят по тем же правилам, поменяв грани местами.
    encoded_in: [cracks.a_short, cracks.a_long]
    quantities:
      cracks.top_formed:
        title: {en: The opposite face cracks too or instead, ru: Трещины образуются на противоположной грани}
        type: bool
        cases:
          - {when: "shape == 'ring' or uniform or (min(N_n, N_l) >= 0 and not section.prestressed)", value: "false"}
          - {when: formed and x == 0, label: {en: the cracks run right through, ru: трещины сквозные}, value: "true"}
          - value: >-
              formed with (M_n = -M_n, M_l = -M_l, N_l = N_l, prestress.P = prestress.P, prestress.e_0p = -prestress.e_0p,
              b_fc = b_ft, t_fc = t_ft, b_ft = b_fc, t_ft = t_fc, A_s = A_sc, a = a_c, A_sc = A_s, a_c = a,
              A_sp = A_spc, a_p = a_pc, A_spc = A_sp, a_pc = a_p)
            reading:
              status: assumed
              why:
                en: "The norm speaks of one face. Tension or prestress may crack the other, so the same condition is put to it."
                ru: "Норма говорит об одной грани. Растяжение или обжатие могут вызвать трещины у другой, поэтому условие проверено и для неё."
      cracks.top_long:
        title: {en: Long-term width at the opposite face, ru: Продолжительное раскрытие на противоположной грани}
        symbol: a'_{crc,l}
        unit: mm
        value: >-
          w_long with (formed = true, M_n = -M_n, M_l = -M_l, N_l = N_l, prestress.P = prestress.P, prestress.e_0p = -prestress.e_0p,
          b_fc = b_ft, t_fc = t_ft, b_ft = b_fc, t_ft = t_fc, A_s = A_sc, a = a_c, d_s = d_sc, A_sc = A_s, a_c = a,
          A_sp = A_spc, a_p = a_pc, d_sp = d_spc, A_spc = A_sp, a_pc = a_p)
      cracks.top_short:
        title: {en: Short-term width at the opposite face, ru: Непродолжительное раскрытие на противоположной грани}
        symbol: a'_{crc}
        unit: mm
        value: >-
          w_short with (formed = true, M_n = -M_n, M_l = -M_l, N_l = N_l, prestress.P = prestress.P, prestress.e_0p = -prestress.e_0p,
          b_fc = b_ft, t_fc = t_ft, b_ft = b_fc, t_ft = t_fc, A_s = A_sc, a = a_c, d_s = d_sc, A_sc = A_s, a_c = a,
          A_sp = A_spc, a_p = a_pc, d_sp = d_spc, A_spc = A_sp, a_pc = a_p)
    examples:
      - from: service_beam
        without: [M, M_ser, M_long]
        given: {N_ser: -400 kN}
        expect: {cracks.w_short: 0.160059 mm, cracks.a_short: 0.527684 mm, cracks.a_long: 0.527684 mm}
        how: "a strain plane over thin strips; the face with the lighter bars opens most"
      - from: service_beam
        given: {N_ser: -400 kN, M_ser: 10 kN*m, M_long: 4 kN*m, cracks.beta: 1}
        expect: {cracks.w_short: 0.192762 mm, cracks.w_long: 0.17641 mm, cracks.a_short: 0.498345 mm, cracks.a_long: 0.498345 mm}
        how: "thin strips; the short-term moment closes the top"
      - from: service_beam
        without: [M_long]
        given: {N_ser: -400 kN, M_ser: 45 kN*m, cracks.beta: 1}
        expect: {cracks.top_short: 0.197626 mm, cracks.top_long: 0.197626 mm, cracks.a_short: 0.344013 mm, cracks.a_long: 0.344013 mm}
        how: "thin strips; the bottom governs"
      - from: service_beam
        without: [M_long]
        given: {N_ser: -240 kN, M_ser: 10 kN*m}
        expect: {cracks.top_formed: true, cracks.top_long: 0.243264 mm}
        how: "under N_crc, but the crack from the bottom leaves no compressed zone; thin strips"
      - {from: service_beam, given: {N_ser: -100 kN}, expect: {cracks.top_formed: false}, how: "the top is compressed"}
      - {from: service_pipe, given: {N_ser: -900 kN, M_ser: 20 kN*m, M_long: 10 kN*m}, expect: {cracks.top_formed: false}, how: "a ring is alike all round"}
      - {from: service_slab, without: [M_ser, M_long], given: {N_ser: -400 kN}, expect: {cracks.top_formed: false}, how: "even tension has one width"}
      - from: service_beam
        given: {N_ser: 0 kN, N_long: -400 kN, M_ser: 10 kN*m, M_long: 0 kN*m}
        expect: {cracks.top_formed: true}
        how: "the long-term tension is over N_crc"
      - from: service_prestressed
        given: {prestress.e_0p: 220 mm, M_ser: 10 kN*m, M_long: 5 kN*m}
        expect: {cracks.formed: false, cracks.a_short: 0.133034 mm, cracks.a_long: 0.133034 mm}
        how: "the prestress cracks the top until M is about 20 kN*m; thin strips"
      - from: service_prestressed
        given: {prestress.e_0p: 220 mm, M_ser: 60 kN*m, M_long: 0 kN*m}
        expect: {cracks.a_short: 0.164735 mm, cracks.a_long: 0.164735 mm}
        how: "the top opens whenever the short-term load is off; thin strips"
      - from: service_prestressed
        given: {prestress.e_0p: 220 mm, M_ser: 60 kN*m, M_long: 30 kN*m}
        expect: {cracks.top_formed: false, cracks.a_short: 0 mm}
        how: "the long-term moment keeps the top closed"
      - from: service_prestressed
        given: {prestress.e_0p: 220 mm, M_ser: 10 kN*m, M_long: 5 kN*m, environment: wet}
        checks: {cracks.formation: fail}
        how: "category 1"
      - from: service_prestressed
        without: [environment]
        given: {prestress.e_0p: 220 mm, M_ser: 10 kN*m, M_long: 5 kN*m}
        ask: [cracks.barred]
        refused: "environment"
