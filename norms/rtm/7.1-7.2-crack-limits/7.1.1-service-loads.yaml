# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: Service loads, ru: Нагрузки для предельных состояний второй группы}

# The sides of every part fall on keys of tables 6.1 and 6.2, so the examples need no interpolation.
samples:
  beam_in_service:
    title: {en: "Beam checked for strength, cracks and deflection", ru: "Балка с проверкой прочности, трещин и прогиба"}
    given: {concrete: B35, concrete_kind: heavy, duration: long, fibre: "ФЛА 50/0,8", mu_fv: 1 %, environment: dry,
            humidity: 50 %, shape: rect, b: 250 mm, h: 500 mm, rebar: A400, A_s: 4Ø20, a: 45 mm, A_sc: 2Ø12, a_c: 35 mm,
            length: 6 m, deflection.scheme: span_uniform, M: 150 kN*m, Q: 100 kN, M_ser: 125 kN*m, M_long: 80 kN*m}
  service_beam:
    given: {concrete: B35, concrete_kind: heavy, duration: long, fibre: "ФЛА 50/0,8", mu_fv: 1 %, environment: dry,
            humidity: 50 %, shape: rect, b: 250 mm, h: 500 mm, rebar: A400, A_s: 3Ø20, a: 45 mm, A_sc: 2Ø12, a_c: 35 mm,
            length: 6 m, deflection.scheme: span_uniform, M: 150 kN*m, Q: 100 kN, M_ser: 125 kN*m, M_long: 90 kN*m}
  service_slab:
    given: {concrete: B35, concrete_kind: heavy, fibre: "ФЛА 50/0,8", mu_fv: 1 %, environment: dry, humidity: 50 %,
            shape: rect, b: 1 m, h: 150 mm, M_ser: 15 kN*m, M_long: 6 kN*m}
  service_girder:
    given: {concrete: B35, concrete_kind: heavy, fibre: "ФЛА 50/0,8", mu_fv: 1 %, environment: dry, humidity: 50 %,
            shape: i_section, b: 100 mm, h: 400 mm, b_fc: 500 mm, t_fc: 100 mm, b_ft: 250 mm, t_ft: 50 mm, rebar: A400,
            A_s: 3Ø16, a: 30 mm, A_sc: 2Ø20, a_c: 40 mm, M_ser: 70 kN*m, M_long: 50 kN*m}
  service_prestressed:
    given: {concrete: B35, concrete_kind: heavy, fibre: "ФЛА 50/0,8", mu_fv: 1 %, environment: dry, humidity: 50 %,
            shape: rect, b: 250 mm, h: 500 mm, rebar: A240, A_s: 2Ø10, a: 30 mm, rebar_p: K1400, A_sp: 420 mm^2,
            d_sp: 15 mm, a_p: 60 mm, A_spc: 140 mm^2, d_spc: 18 mm, a_pc: 50 mm, prestress.P: 450 kN,
            prestress.e_0p: 90 mm, M_ser: 170 kN*m, M_long: 130 kN*m}
  service_pipe:
    given: {concrete: B35, concrete_kind: heavy, fibre: "ФЛА 50/0,8", mu_fv: 1 %, environment: dry, humidity: 50 %,
            shape: ring, r_i: 500 mm, r_e: 600 mm, rebar: A400, A_s: 12Ø12, M_ser: 380 kN*m, M_long: 250 kN*m}

recasts:
  reversed_in_service:
    title:
      en: The service moment is negative, so the member is turned over
      ru: Нормативный момент отрицателен, поэтому грани меняются местами
    groups: [cracks, deflection]
    when: given(M_ser) and M_ser < 0
    with:
      M: -M
      M_ser: -M_ser
      M_long: -M_long
      prestress.M: -prestress.M
      prestress.e_0p: -prestress.e_0p
      b_fc: b_ft
      t_fc: t_ft
      b_ft: b_fc
      t_ft: t_fc
      A_s: A_sc
      a: a_c
      n_s: n_sc
      d_s: d_sc
      s_s: s_sc
      n_s2: n_sc2
      d_s2: d_sc2
      A_sc: A_s
      a_c: a
      n_sc: n_s
      d_sc: d_s
      s_sc: s_s
      n_sc2: n_s2
      d_sc2: d_s2
      A_sp: A_spc
      a_p: a_pc
      n_sp: n_spc
      d_sp: d_spc
      A_spc: A_sp
      a_pc: a_p
      n_spc: n_sp
      d_spc: d_sp

clauses:
  - clause: "7.1.1"
    title: {en: What is checked in service, ru: Состав расчётов по второй группе}
    summary:
      en: The service checks are the forming of cracks, the width of normal and inclined cracks, and deformation.
        Closing of cracks is not checked.
      ru: По второй группе проверяют образование трещин, ширину нормальных и наклонных трещин и деформации. Закрытие
        трещин не проверяют.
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
      - {from: service_beam, expect: {cracks.formed: true}, how: 125 is over M_crc}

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
          - {value: 0}
      cracks.N_n:
        title:
          en: Service axial force, positive in compression
          ru: Нормативная продольная сила, сжатие положительно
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
        title:
          en: The service axial force agrees with the design one
          ru: Нормативная продольная сила согласуется с расчётной
        kind: recommendation
        when: given(N_ser) and given(N) and axial.counts with (N = N_ser)
        require: N / N_ser >= 0.75   # a favourable force is factored down, but not so far
        say:
          en: N_ser is far greater than N, or of the other sign, so the strength has not been checked under it.
          ru: N_ser намного больше N или имеет другой знак, поэтому прочность при ней не проверена.
    examples:
      - from: service_beam
        given: {N: 0 kN, N_long: 0 kN}
        expect: {cracks.N_n: 0 kN, cracks.loaded: true}
        warns: []
        how: no tension
