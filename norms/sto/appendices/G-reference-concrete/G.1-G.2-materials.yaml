# yaml-language-server: $schema=../../../../schemas/norm.schema.json
title: {en: "Appendix Г: materials of the reference concrete", ru: "Приложение Г: материалы эталонного бетона"}

clauses:
  - clause: "Г.1"
    title: {en: Reference concrete, ru: Эталонный бетон}
    summary:
      en: A fibre is judged by comparing a reference concrete with and without it, both made from the same lots of
        materials.
      ru: Фибру оценивают, сравнивая эталонный бетон с ней и без неё, приготовленный из одних и тех же партий
        материалов.
    quantities:
      acceptance.ref_d_max:
        title: {en: Largest grain of the reference concrete, ru: Наибольшая крупность заполнителя эталонного бетона}
        symbol: d_{max}
        unit: mm
        sign: positive
        plausible: [1, 120]
    checks:
      acceptance.reference_grain:
        title: {en: Largest grain of the reference concrete, ru: Крупность заполнителя эталонного бетона}
        kind: requirement
        when: given(ref_d_max)
        require: ref_d_max == 10 mm or ref_d_max == 20 mm
    examples:
      - {given: {acceptance.ref_d_max: 10 mm}, checks: {acceptance.reference_grain: pass}, how: meets the limit}

  - clause: "Г.2"
    title: {en: Equipment and materials, ru: Оборудование и материалы}
    summary:
      en: The mixer, moulds, aggregates, water, cement and admixtures of the reference concrete are fixed, so that
        fibres can be compared.
      ru: Смеситель, формы, заполнители, вода, цемент и добавки эталонного бетона заданы, чтобы результаты для разной
        фибры были сопоставимы.

  - clause: "Г.2.1"
    title: {en: Equipment, ru: Оборудование}
    summary:
      en: A forced-action pan mixer, stiff moulds and a high-frequency vibrating table.
      ru: Смеситель принудительного действия с вертикальным барабаном, жёсткие формы и высокочастотный вибростол.
    quantities:
      acceptance.ref_frequency:
        title: {en: Frequency of the vibrating table, ru: Частота вибростола}
        symbol: f
        unit: Hz
        sign: positive
        plausible: [5, 400]
    checks:
      acceptance.reference_table:
        title: {en: Frequency of the vibrating table, ru: Частота вибростола}
        kind: recommendation
        when: given(ref_frequency)
        require: ref_frequency >= 50 Hz
    examples:
      - {given: {acceptance.ref_frequency: 50 Hz}, checks: {acceptance.reference_table: pass}, how: meets the limit}

  - clause: "Г.2.2"
    title: {en: Aggregates, ru: Заполнители}
    summary:
      en: Dense, oven-dried and graded to the state standards. The recommended grading curve, figure Г.1, is missing
        from our source.
      ru: Плотные, высушенные, с зерновым составом по государственным стандартам. Рекомендуемой кривой рассева (рисунок
        Г.1) в нашем источнике нет.
    quantities:
      acceptance.ref_absorption:
        title:
          en: Water absorption of the reference aggregate, by mass
          ru: Водопоглощение эталонного заполнителя по массе
        symbol: W_m
        unit: "1"
        sign: nonnegative
        plausible: [0, 0.3]
      acceptance.ref_flaky_share:
        title:
          en: Flaky and elongated grains in the reference aggregate
          ru: Лещадные и игловатые зёрна в эталонном заполнителе
        symbol: p_{fl}
        unit: "1"
        sign: nonnegative
        plausible: [0, 0.7]
      acceptance.ref_clay_share:
        title: {en: Clay and silt in the reference aggregate, ru: Глинистые и илистые частицы в эталонном заполнителе}
        symbol: p_{cl}
        unit: "1"
        sign: nonnegative
        plausible: [0, 0.15]
      acceptance.ref_residue:
        title:
          en: Total residue of the blended aggregate on the 0.315 mm sieve
          ru: Полный остаток смеси заполнителей на сите 0,315 мм
        symbol: A_{0.315}
        unit: "1"
        sign: nonnegative
        plausible: [0, 1]
    checks:
      acceptance.reference_absorption:
        title:
          en: Water absorption of the reference aggregate, by mass
          ru: Водопоглощение эталонного заполнителя по массе
        kind: requirement
        when: given(ref_absorption)
        require: ref_absorption < 2 %
      acceptance.reference_flaky_grains:
        title:
          en: Flaky and elongated grains in the reference aggregate
          ru: Лещадные и игловатые зёрна в эталонном заполнителе
        kind: requirement
        when: given(ref_flaky_share)
        require: ref_flaky_share <= 10 %
      acceptance.reference_clay:
        title: {en: Clay and silt in the reference aggregate, ru: Глинистые и илистые частицы в эталонном заполнителе}
        kind: requirement
        when: given(ref_clay_share)
        require: ref_clay_share <= 1 %
      acceptance.reference_grading:
        title:
          en: Total residue of the blended aggregate on the 0.315 mm sieve
          ru: Полный остаток смеси заполнителей на сите 0,315 мм
        kind: requirement
        when: given(ref_residue)
        require: 80 % <= ref_residue <= 92 %
    examples:
      - given: {acceptance.ref_absorption: 1.99 %}
        checks: {acceptance.reference_absorption: pass}
        how: meets the limit

  - clause: "Г.2.3"
    title: {en: Water, ru: Вода}
    summary: {en: The water meets ГОСТ 23732., ru: Вода должна отвечать ГОСТ 23732.}

  - clause: "Г.2.4"
    title: {en: Cement, ru: Цемент}
    summary: {en: "The cement is ЦЕМ I 42,5Н or ПЦ500 Д0-Н.", ru: "Применяют цемент ЦЕМ I 42,5Н или ПЦ500 Д0-Н."}

  - clause: "Г.2.5"
    title: {en: Admixtures, ru: Добавки}
    summary:
      en: Workability is reached with a plasticiser or superplasticiser to ГОСТ 24211.
      ru: Удобоукладываемость обеспечивают пластификатором или суперпластификатором по ГОСТ 24211.

  - clause: "Г.2.6"
    title: {en: Sampling the fibre, ru: Отбор проб фибры}
    summary:
      en: Fibre is sampled by EN 14889, part 1 for steel and part 2 for polymer.
      ru: "Пробы отбирают по EN 14889: часть 1 для стальной фибры, часть 2 для полимерной."
