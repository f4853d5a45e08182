# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: "Inclined sections: moment", ru: "Наклонные сечения: изгибающий момент"}

clauses:
  - clause: "6.4.5"
    title: {en: Moment on an inclined section, ru: Наклонное сечение на действие момента}
    summary:
      en: At the ends of a member and where bars stop, check the moment about the tip of an inclined crack. Give it as
        shear.M_incl, taken 2h from the crack's start unless shear.a_M is given too.
      ru: На концевых участках и в местах обрыва стержней проверяют момент относительно вершины наклонной трещины.
        Задайте его как shear.M_incl на расстоянии 2h от начала трещины либо вместе с shear.a_M.
    confirm: given(Q) and Q != 0 and not given(shear.M_incl)
    quantities:
      shear.M_incl:
        title:
          en: Moment about the tip of an inclined crack, positive where it stretches the bottom
          ru: Момент относительно вершины наклонного сечения, положительный растягивает низ
        symbol: M
        unit: kN*m
        load: true
      shear.a_M:
        title: {en: Projection of the section checked for moment, ru: Проекция наклонного сечения при расчёте на момент}
        symbol: a_q
        unit: mm
        plausible: [8, 20000]
        default: h   # the norm's short cut, and the least resistance in its range
        valid:
          - require: h <= a_M <= 2 * h
            say: {en: The projection must lie between h and 2h., ru: Проекцию принимают в пределах от h до 2h.}
        warn:
          - when: given(a_M) and A_sw == 0 and a_M < 2 * h
            say:
              en: With no stirrups, shear.M_incl must be the moment at a projection of 2h.
              ru: Без хомутов shear.M_incl нужно брать при длине проекции 2h.
      shear.z_s:
        title: {en: Lever arm of the bars, ru: Плечо внутренней пары для стержней}
        symbol: z_s
        unit: mm
        sign: positive
        value: min(0.9 * h, if(steel.mid_layer, a_c, h - a))
        reading:
          status: corrected
          printed: 0.9 * h
          why:
            en: In a thin member 0.9h reaches past the bars, so the arm is held to their depth.
            ru: В тонком элементе 0,9h выходит за арматуру, поэтому плечо ограничено рабочей высотой.
      shear.N_s:
        title: {en: Force in the bars that cross the crack, ru: "Усилие в стержнях, пересекающих наклонное сечение"}
        symbol: N_s
        unit: kN
        cases:
          - {when: steel.A_t == 0, value: 0}
          - {when: given(anchorage.l_s), label: {en: in the anchorage zone, ru: в зоне анкеровки}, value: anchorage.N_s}
          - {label: {en: fully anchored, ru: при полной анкеровке}, value: R_s * steel.A_t}
      shear.N_sp:
        title:
          en: Force in the tendons that cross the crack
          ru: Усилие в напрягаемой арматуре, пересекающей наклонное сечение
        symbol: N_{sp}
        unit: kN
        cases:
          - {when: A_sp == 0, value: 0}
          - when: given(anchorage.l_s)
            label: {en: in the anchorage zone, ru: в зоне анкеровки}
            value: anchorage.N_sp
          - {label: {en: fully anchored, ru: при полной анкеровке}, value: R_sp * A_sp}
      shear.M_s:
        title: {en: Moment carried by the bars and tendons, ru: "Момент, воспринимаемый продольной арматурой"}
        symbol: M_s
        unit: kN*m
        formula: "6.76"
        value: N_s * z_s + N_sp * z_s with (a = a_p, steel.mid_layer = false)
        warn:
          - when: steel.A_t + A_sp > 0 and not given(anchorage.l_s)
            say:
              en: The bars are taken as fully anchored at the crack. Near their end, give the length behind the crack as
                anchorage.l_s.
              ru: Арматура считается полностью заанкеренной. Вблизи её конца задайте длину за наклонным сечением как
                anchorage.l_s.
      shear.M_sw:
        title: {en: Moment carried by the stirrups, ru: "Момент, воспринимаемый хомутами"}
        symbol: M_{sw}
        unit: kN*m
        formula: "6.77"
        value: 0.5 * (q_sw * a_M) * a_M
      shear.M_fbt:
        title: {en: Moment carried by the fibre concrete, ru: "Момент, воспринимаемый сталефибробетоном"}
        symbol: M_{fbt}
        unit: kN*m
        formula: "6.78"
        value: 0.5 * Q_fbt * a_M
      shear.M_ult:
        title: {en: Moment resistance of an inclined section, ru: Предельный момент в наклонном сечении}
        symbol: M_{ult}
        unit: kN*m
        cases:
          - when: shape == 'ring'
            refuse:
              en: The lever arms of (6.76) to (6.78) do not hold in a ring. Check the moment at the tip of the crack as
                M.
              ru: Плечи в (6.76)–(6.78) к кольцу неприменимы. Проверьте момент у вершины трещины как M.
          - formula: "6.75"
            value: M_s + M_sw + M_fbt
            reading:
              status: restored
              why:
                en: The formula is lost; its three terms are defined below it.
                ru: Формула утрачена; три её слагаемых описаны под ней.
    checks:
      shear.moment:
        title: {en: Moment on an inclined section, ru: Наклонное сечение на действие момента}
        when: given(M_incl)
        covers: [shear.M_incl]
        formula: "6.75"
        cases:
          - when: M_incl < 0
            label: {en: the other face is stretched, ru: растянута противоположная грань}
            require: abs(M_incl) <= M_ult with (A_s = A_sc, a = a_c, A_sc = A_s, a_c = a, A_sp = A_spc, a_p = a_pc)
          - {require: M_incl <= M_ult}
    examples:
      - from: shear_web
        given: {R_s: 355 MPa, A_s: 942 mm^2, a: 40 mm, R_sw: 285 MPa, A_sw: 101 mm^2, s_w: 150 mm, shear.a_M: 700 mm,
                shear.M_incl: 200 kN*m}
        expect: {shear.z_s: 432 mm, shear.N_s: 334.41 kN, shear.M_s: 144.465 kN*m, shear.M_sw: 47.0155 kN*m,
                 shear.M_fbt: 85.008 kN*m, shear.M_ult: 276.489 kN*m}
        checks: {shear.moment: 0.723357}
        warns: [shear.M_s]
        how: 355 * 942 * 432 + 0.5 * 191.9 * 700^2 + 0.5 * 242880 * 700
