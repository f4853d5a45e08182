# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: Checks on the width of cracks, ru: Проверки раскрытия трещин}

clauses:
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
