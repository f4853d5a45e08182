# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: "Normal sections: the compressed zone", ru: "Нормальные сечения: сжатая зона"}

clauses:
  - clause: "6.2.14"
    title: {en: Relative depth of the compressed zone, ru: Относительная высота сжатой зоны}
    summary:
      en: The ratio ξ = x/h, taken on the full depth, is held against ξ_R, at which the concrete crushes just as the
        stretched steel reaches R_s.
      ru: Отношение ξ = x/h, взятое к полной высоте, сравнивают с ξ_R, при котором бетон разрушается одновременно с
        достижением R_s в растянутой арматуре.
    quantities:
      steel.x_R:
        title: {en: Limit depth of the compressed zone, ru: Граничная высота сжатой зоны}
        symbol: x_R
        unit: mm
        value: xi_R * h
    examples:
      - {from: rect_blocks, expect: {steel.x_R: 275 mm}, how: 0.55 * 500}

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
        title:
          en: Inelastic part of the prestress in rolled tendons
          ru: Неупругая часть предварительного напряжения стержней
        symbol: Δσ_{sp}
        unit: MPa
        value: 0
        reading:
          status: assumed
          why:
            en: The clause cited for it does not define it. Zero gives the lowest ξ_R.
            ru: В пункте, на который дана ссылка, эта величина не определена. Нуль даёт наименьшее ξ_R.
      steel.sigma_sR_bars:
        title: {en: Stress that sets the limit for the bars, ru: Напряжение в стержнях для граничной высоты}
        symbol: σ_{sR,b}
        unit: MPa
        cases:
          - {when: mild, value: R_s}
          - {value: R_s + 500 MPa}
      steel.sigma_sR_tendons:
        title:
          en: Stress that sets the limit for the tendons
          ru: Напряжение в напрягаемой арматуре для граничной высоты
        symbol: σ_{sR,p}
        unit: MPa
        cases:
          - when: prestress.hot_rolled
            value: R_sp + 500 MPa - prestress.gamma_low * prestress.sigma_2 - delta_sigma_sp
          - {value: R_sp + 500 MPa - prestress.gamma_low * prestress.sigma_2}
      steel.sigma_sR:
        title:
          en: Stress in the stretched steel for the limit depth
          ru: Напряжение в растянутой арматуре для граничной высоты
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
        valid:
          - require: xi_R < 1
            say:
              en: The limit depth must be less than the depth of the section.
              ru: Граничная высота должна быть меньше высоты сечения.
        reading:
          status: restored
          why:
            en: The formula is lost; its legend is that of the same formula in СНиП 2.03.01.
            ru: Формула утрачена; пояснения совпадают с такой же формулой СНиП 2.03.01.
    examples:
      - given: {concrete: B35, concrete_kind: heavy, duration: short, rebar: A400}
        expect: {xi_R: 0.549897}
        how: 0.694 / (1 + 355 / 500 * (1 - 0.694 / 1.1))

  - clause: "6.2.16"
    title: {en: Tendons in the compressed zone, ru: Напрягаемая арматура в сжатой зоне}
    quantities:
      steel.sigma_crush:
        title:
          en: Stress that crushing concrete adds to a tendon
          ru: Приращение напряжения в арматуре при разрушении бетона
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
            say:
              en: The top tendons must lie inside the depth h. Check a_pc.
              ru: Верхняя напрягаемая арматура должна лежать в пределах высоты h. Проверьте a_pc.
      steel.N_sp_end:
        title:
          en: Compression in the bottom tendons of a fully compressed section
          ru: Сжимающее усилие в нижней напрягаемой арматуре полностью сжатого сечения
        symbol: N_{s,p,c}
        unit: kN
        sign: any
        cases:
          - {when: A_sp > 0, value: A_sp * sigma_sc with (prestress.sigma_2c = prestress.sigma_2)}
          - {value: 0}
    examples:
      - given: {rebar_p: A800, duration: short, prestress.sigma_2c: 480}
        expect: {steel.sigma_sc: -128 MPa}
        how: 400 - 1.1 * 480
