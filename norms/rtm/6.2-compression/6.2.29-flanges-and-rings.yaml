# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: "Compression: flanged and ring sections", ru: "Сжатие: тавровые и кольцевые сечения"}

clauses:
  - clause: "6.2.29"
    title: {en: Tees and I-sections in compression, ru: Сжатые тавровые и двутавровые сечения}
    summary:
      en: Up to ξ_R the stress blocks decide. Past it the force is held to a curve between the crushing load and the
        limit state; the stress blocks are checked there too.
      ru: До ξ_R расчёт ведут по эпюрам. За ним силу ограничивает кривая между центральным сжатием и граничным
        состоянием; эпюры здесь также проверяются.
    encoded_in: [compression.x_eq, compression.Ne_ult, compression.N_c]
    quantities:
      compression.N_in:
        title: {en: Force at the limit depth, ru: Продольная сила при граничной высоте сжатой зоны}
        symbol: N_{in}
        unit: kN
        sign: any
        cases:
          - when: steel.x_R <= t_fc
            formula: "6.41"
            value: blocks.force with (blocks.x = steel.x_R) + steel.N_top + steel.N_spc - steel.N_s
            reading:
              status: restored
              why:
                en: The terms are garbled; this is the equilibrium of the stress blocks.
                ru: Слагаемые искажены; принято равновесие эпюр напряжений.
          - formula: "6.42"
            value: blocks.force with (blocks.x = steel.x_R) + steel.N_top + steel.N_spc - steel.N_s
            reading:
              status: restored
              why:
                en: The terms are garbled; this is the equilibrium of the stress blocks.
                ru: Слагаемые искажены; принято равновесие эпюр напряжений.
      compression.e_in:
        title:
          en: Eccentricity of that force from the centroid of the reduced section
          ru: Эксцентриситет этой силы относительно центра тяжести приведённого сечения
        symbol: e_{in}
        unit: mm
        sign: any
        formula: "6.43"
        value:
          (blocks.moment with (blocks.x = steel.x_R) + steel.M_sc with (steel.N_sc = steel.N_top + steel.N_spc)) / N_in
          - (reduced.y_t - steel.a_t)
        reading:
          status: restored
          why:
            en: The terms are garbled; this is the equilibrium of the stress blocks.
            ru: Слагаемые искажены; принято равновесие эпюр напряжений.
      compression.past_limit:
        title: {en: Formula (6.39) applies, ru: Применима формула (6.39)}
        type: bool
        value: section.flanged and steel.N_s > 0 and N > N_in > 0 and e_0 * eta <= e_in
      compression.N_flanged:
        title:
          en: Resistance of a flanged section past the limit depth
          ru: Предельная сила сечения с полками за граничной высотой
        symbol: N_{ult}
        unit: kN
        cases:
          - when: N_in > 0 and e_0 * eta <= e_in
            formula: "6.39"
            value: N_c - (N_c - N_in) * (2 * e_0 * eta / e_in - (e_0 * eta / e_in)^2)
            reading:
              status: restored
              why:
                en: The bracket is broken; it is the parabola from N_c to N_in.
                ru: Скобка разрушена; это парабола от N_c до N_in.
          - refuse:
              en: Formula (6.39) holds only for eccentricities up to that of the limit state. Compare compression.Ne
                with compression.Ne_ult.
              ru: Формула (6.39) действует лишь до эксцентриситета граничного состояния. Сравните compression.Ne с
                compression.Ne_ult.
    checks:
      compression.small_eccentricity:
        title: {en: Flanged section past the limit depth, ru: Сечение с полками за граничной высотой сжатой зоны}
        when: axial.strut and past_limit
        require: N <= N_flanged
      compression.small_eccentricity_far:
        title: {en: The same at the other face, ru: То же у другой грани}
        when:
          axial.strut and section.flanged and not symmetric and e_a > e_static
          and past_limit with (e_0 = e_a - e_static, A_s = A_sc, a = a_c, A_sc = A_s, a_c = a, A_sp = A_spc, a_p = a_pc,
            A_spc = A_sp, a_pc = a_p, b_fc = b_ft, t_fc = t_ft, b_ft = b_fc, t_ft = t_fc, prestress.M = -prestress.M)
        require:
          N <= N_flanged with (e_0 = e_a - e_static, A_s = A_sc, a = a_c, A_sc = A_s, a_c = a, A_sp = A_spc, a_p = a_pc,
              A_spc = A_sp, a_pc = a_p, b_fc = b_ft, t_fc = t_ft, b_ft = b_fc, t_ft = t_fc, prestress.M = -prestress.M)
        reading:
          status: assumed
          why:
            en: The accidental eccentricity may point to either face, so (6.39) is applied to both.
            ru: Случайный эксцентриситет может быть направлен к любой грани, поэтому (6.39) применена к обеим.
    examples:
      - from: i_blocks
        given: {xi_R: 0.55, steel.N_spc: 20, reduced.y_t: 320, compression.e_0: 50, compression.eta: 1.2, N: 2600}
        expect: {compression.N_c: 3370.4 kN, compression.N_in: 1107.32 kN, compression.e_in: 429.526 mm,
                 compression.N_ult: 2782.31 kN}
        checks: {compression.small_eccentricity: 0.934477}
        how: every force at x = 0.55 h and its moment about the centroid; then (6.39) at 60 mm

  - clause: "6.2.30"
    title: {en: Rings in compression, ru: Сжатые кольцевые сечения}
    summary:
      en: Under a small force (6.44) gives less than (6.25) does in pure bending, because it keeps its own tension term.
        That is the norm, and it is on the safe side.
      ru: При малой силе (6.44) даёт меньше, чем (6.25) при чистом изгибе, так как сохраняет своё слагаемое растяжения.
        Так в нормах, и это идёт в запас.
    encoded_in: [compression.Ne_ult]
    quantities:
      compression.alpha_first:
        title:
          en: First estimate of the compressed share of the ring
          ru: Первое значение относительной площади сжатой зоны
        symbol: α_{r,1}
        formula: "6.45"
        value: (N + ring.R_fbt_r * section.A) / ((ring.R_fb_r + 3.35 * ring.R_fbt_r) * section.A)
      compression.alpha_r:
        title: {en: Compressed share of the ring, ru: Относительная площадь сжатой зоны кольца}
        symbol: α_r
        cases:
          - when: alpha_first < 0.15
            formula: "6.46"
            value: (N + 0.73 * ring.R_fbt_r * section.A) / ((ring.R_fb_r + 2 * ring.R_fbt_r) * section.A)
          - {value: alpha_first}
      compression.M_ring:
        title:
          en: Moment of resistance of the ring by the norm's formula
          ru: Предельный момент кольца по формуле норм
        symbol: M_r
        unit: kN*m
        sign: any
        formula: "6.44"
        value:
          section.A * section.r_m
          * (ring.R_fb_r * sin(pi * alpha_r) / pi + ring.R_fbt_r * (1 - 1.35 * alpha_r) * 1.6 * alpha_r)
        reading:
          status: restored
          why: {en: The divisor π is lost; (6.23) has it., ru: Делитель π утрачен; он есть в (6.23).}
      compression.M_plastic:
        title:
          en: Moment of resistance of the ring by the stress blocks
          ru: Предельный момент кольца по эпюрам напряжений
        symbol: M_{pl}
        unit: kN*m
        value:
          section.A * section.r_m * (ring.R_fb_r + ring.R_fbt_r) / pi
          * sin(pi * (N_c - N) / ((ring.R_fb_r + ring.R_fbt_r) * section.A))
    examples:
      - from: pipe
        given: {R_fb: 20, R_fbt: 2.5, N: 200}
        expect: {compression.alpha_r: 0.102473, compression.M_ring: 347.005 kN*m, compression.M_plastic: 458.448 kN*m,
                 compression.Ne_ult: 347.005 kN*m}
        how: (6.46) in (6.44)
