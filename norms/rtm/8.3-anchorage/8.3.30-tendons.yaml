# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: "Detailing: anchorage of tendons", ru: "Конструктивные требования: анкеровка напрягаемой арматуры"}

clauses:
  - clause: "8.3.30"
    title: {en: Ways to anchor a tendon, ru: Способы анкеровки напрягаемой арматуры}
    summary:
      en: A tendon is anchored either by bond along a straight end or by an end device.
      ru: Напрягаемую арматуру анкеруют либо сцеплением прямого конца, либо анкерным устройством.

  - clause: "8.3.31"
    title:
      en: Bond and the basic anchorage length of a tendon
      ru: Сцепление и базовая длина анкеровки напрягаемой арматуры
    quantities:
      anchorage.d_p:
        title:
          en: Diameter of the tendon, by default the member's thickest
          ru: Диаметр напрягаемой арматуры, по умолчанию наибольший
        symbol: d_{sp}
        unit: mm
        sign: positive
        plausible: [3, 50]
        cases:
          - {when: given(d_sp) and given(d_spc), value: "max(d_sp, d_spc)"}
          - {when: given(d_spc), value: d_spc}
          - {value: d_sp}
      anchorage.eta_p:
        title: {en: Factor for the tendon's surface, ru: Коэффициент вида поверхности напрягаемой арматуры}
        symbol: η
        cases:
          - {when: "rebar_p in ['A600', 'A800', 'A1000']", value: 2.5}
          - {when: "rebar_p in ['K1400', 'K1500'] and d_p >= 9 mm", value: 2.2}
          - {when: "rebar_p not in ['K1400', 'K1500'] and d_p >= 4 mm", value: 1.8}
          - {when: (rebar_p == 'Bp1500' and d_p == 3 mm) or (rebar_p == 'K1500' and d_p == 6 mm), value: 1.7}
          - refuse:
              en: The norm gives no bond for a tendon of this class and diameter. Give anchorage.eta_p.
              ru: Для арматуры такого класса и диаметра сцепление в норме не дано. Задайте anchorage.eta_p.
      anchorage.R_bond_p:
        title: {en: Bond resistance of a tendon, ru: Расчётное сопротивление сцепления напрягаемой арматуры}
        symbol: R_{bond}
        unit: MPa
        sign: positive
        formula: "8.9"
        value: eta_p * R_fbt
      anchorage.l_0_an_p:
        title: {en: Basic anchorage length of a tendon, ru: Базовая длина анкеровки напрягаемой арматуры}
        symbol: l_{0,an}
        unit: mm
        formula: "8.8"
        value: R_sp * (pi * d_p^2 / 4) / (R_bond_p * pi * d_p)
        reading:
          status: restored
          why:
            en: The formula is lost; the bond over this length balances the force in the bar.
            ru: Формула утрачена; сцепление на этой длине уравновешивает усилие в стержне.
    examples:
      - given: {rebar_p: A800, R_sp: 695 MPa, d_sp: 14 mm, R_fbt: 1.9 MPa}
        expect: {anchorage.R_bond_p: 4.75 MPa, anchorage.l_0_an_p: 512.105 mm}
        how: 2.5 * 1.9; 695 * 14 / (4 * 4.75)

  - clause: "8.3.32"
    title: {en: Anchorage length that a tendon needs, ru: Требуемая длина анкеровки напрягаемой арматуры}
    quantities:
      anchorage.l_tendon:
        title:
          en: Straight anchorage length that the tendon has
          ru: Фактическая длина прямой анкеровки напрягаемой арматуры
        symbol: l
        unit: mm
        sign: positive
        plausible: [20, 10000]
      anchorage.l_an_p:
        title: {en: Anchorage length that the tendon needs, ru: Требуемая длина анкеровки напрягаемой арматуры}
        symbol: l_{an}
        unit: mm
        formula: "8.10"
        value: max(l_0_an_p * stress_ratio, 15 * d_p, 200 mm)
        reading:
          status: restored
          why:
            en: The formula is lost in whole or part; its terms are defined below it.
            ru: Формула утрачена целиком или частично; её члены описаны под ней.
    checks:
      anchorage.tendon_length:
        title: {en: Anchorage length of a tendon, ru: Длина анкеровки напрягаемой арматуры}
        kind: requirement
        when: given(l_tendon)
        require: l_tendon >= l_an_p
    examples:
      - given: {anchorage.l_0_an_p: 1200 mm, d_sp: 14 mm, R_sp: 695 MPa, A_sp: 308 mm^2, anchorage.stress_ratio: 0.7}
        expect: {anchorage.l_an_p: 840 mm}
        how: 1200 * 0.7
