# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: Assessment of conformity, ru: Оценка соответствия}

clauses:
  - clause: "9.3.1"
    title: {en: Assessment of conformity, ru: Оценка соответствия}
    summary:
      en: Finished work is judged from its records and from tests, non-destructive or on cores.
      ru: Законченные конструкции оценивают по исполнительной документации и по испытаниям — неразрушающим или на
        отобранных образцах.

  - clause: "9.3.2.1"
    title: {en: Preparing for tests, ru: Подготовка к испытаниям}
    summary:
      en: Specimens are prepared to ГОСТ 10180, and the machines meet ГОСТ 28840.
      ru: Образцы готовят по ГОСТ 10180, машины должны отвечать ГОСТ 28840.

  - clause: "9.3.2.2"
    title: {en: Prism tests, ru: Испытания призм}
    summary:
      en: Prism strength, modulus and Poisson's ratio are found to ГОСТ 24452.
      ru: Призменную прочность, модуль упругости и коэффициент Пуассона определяют по ГОСТ 24452.

  - clause: "9.3.2.3"
    title: {en: Compressive strength, ru: Прочность на сжатие}
    summary:
      en: The class reached is found to ГОСТ 18105 on normally cured specimens of the working mix.
      ru: Фактический класс определяют по ГОСТ 18105 на образцах рабочего состава нормального твердения.
    quantities:
      acceptance.B_actual:
        title:
          en: Class in compression reached, by ГОСТ 18105 (not the mean strength)
          ru: Фактический класс по прочности на сжатие по ГОСТ 18105 (не средняя прочность)
        symbol: B_ф
        unit: MPa
        sign: positive
        plausible: [3, 150]
    checks:
      acceptance.compressive_class:
        title: {en: Class in compression reached, ru: Фактический класс по прочности на сжатие}
        kind: requirement
        when: given(B_actual)
        require: B_actual >= scope.B
    examples:
      - from: acceptance
        expect: {beams.residual_class: 3.5b}
        checks: {acceptance.compressive_class: pass, acceptance.residual_strengths: pass, acceptance.release: pass}
        how: the beams give 3.907 and 3.372 MPa, a ratio of 0.863

  - clause: "9.3.2.4"
    title: {en: Frost resistance, ru: Морозостойкость}
    summary: {en: The frost grade is found to ГОСТ 10060., ru: Марку по морозостойкости определяют по ГОСТ 10060.}
    quantities:
      acceptance.F:
        title: {en: Frost grade reached, ru: Фактическая марка по морозостойкости}
        type: integer
        sign: positive
        plausible: [15, 1500]
        forms: ["F{acceptance.F}"]
    checks:
      acceptance.frost:
        title: {en: Frost grade reached, ru: Фактическая морозостойкость}
        kind: requirement
        when: given(acceptance.F)
        require: acceptance.F >= durability.F
    examples:
      - {given: {durability.F: 200, acceptance.F: F200}, checks: {acceptance.frost: pass}, how: meets the limit}

  - clause: "9.3.2.5"
    title: {en: Watertightness, ru: Водонепроницаемость}
    summary:
      en: The watertightness grade is found to ГОСТ 12730.5.
      ru: Марку по водонепроницаемости определяют по ГОСТ 12730.5.
    quantities:
      acceptance.W:
        title: {en: Watertightness grade reached, ru: Фактическая марка по водонепроницаемости}
        type: integer
        sign: nonnegative
        plausible: [0, 30]
        forms: ["W{acceptance.W}"]
    checks:
      acceptance.watertightness:
        title: {en: Watertightness grade reached, ru: Фактическая водонепроницаемость}
        kind: requirement
        when: given(acceptance.W)
        require: acceptance.W >= durability.W
    examples:
      - {given: {durability.W: 8, acceptance.W: W8}, checks: {acceptance.watertightness: pass}, how: meets the limit}

  - clause: "9.3.3"
    title: {en: Load tests, ru: Испытания конструкций}
    summary:
      en: Members are load-tested for strength, stiffness and cracking to ГОСТ 8829.
      ru: Прочность, жёсткость и трещиностойкость конструкций проверяют нагружением по ГОСТ 8829.

  - clause: "9.3.4"
    title: {en: Evidence for the buyer, ru: Сведения для потребителя}
    summary:
      en: On request the maker shows the certificates of the materials and the tests of strength, residual class, frost
        and watertightness.
      ru: По требованию изготовитель предъявляет документы на материалы и результаты испытаний на прочность, остаточную
        прочность, морозостойкость и водонепроницаемость.

  - clause: "9.3.5"
    title: {en: Recording conformity, ru: Оформление оценки соответствия}
    summary: {en: The assessment is recorded as СП 48.13330 requires., ru: Результаты оценки оформляют по СП 48.13330.}

  - clause: "9.3.6"
    title: {en: Inspection card, ru: Карта контроля}
    summary:
      en: Compliance with the standard is recorded on the card of appendix Ж.
      ru: Соблюдение стандарта фиксируют в карте по приложению Ж.
