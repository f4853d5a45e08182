# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: Curing, ru: Уход за фибробетоном}

clauses:
  - clause: "8.8.1"
    title: {en: Curing plan, ru: Уход по проекту производства работ}
    summary:
      en: The works plan sets how and how long to cure, what to monitor, and when to strip.
      ru: Проект производства работ задаёт способы и сроки ухода, контролируемые показатели и сроки распалубки.

  - clause: "8.8.2"
    title: {en: Covering fresh surfaces, ru: Укрытие свежих поверхностей}
    summary:
      en: Open surfaces are sheeted at once and kept so until the concrete has 70 % of its strength; moist curing goes
        on after that.
      ru: Открытые поверхности сразу укрывают плёнкой до набора 70 % прочности, а затем поддерживают
        температурно-влажностный режим.
    quantities:
      production.uncovering_share:
        title:
          en: Strength when the sheeting comes off, as a share of the design strength
          ru: Прочность при снятии укрытия в долях проектной
        symbol: k_{unc}
        unit: "1"
        sign: positive
        plausible: [0.02, 1.5]
    checks:
      production.uncovering:
        title: {en: Strength when the sheeting comes off, ru: Прочность при снятии укрытия}
        kind: requirement
        when: given(uncovering_share)
        require: uncovering_share >= 70 %
    examples:
      - {given: {production.uncovering_share: 70 %}, checks: {production.uncovering: pass}, how: meets the limit}

  - clause: "8.8.3"
    title: {en: Curing compounds, ru: Плёнкообразующие материалы}
    summary:
      en: A curing compound should go on a fresh surface with no water on it.
      ru: Плёнкообразующие материалы наносят на свежую поверхность без влаги.

  - clause: "8.8.4"
    title: {en: Walking on new concrete, ru: Движение по уложенному бетону}
    quantities:
      production.R_walking:
        title:
          en: Strength when people or formwork first go on it
          ru: Прочность к началу движения людей и установки опалубки
        symbol: R_{walk}
        unit: MPa
        sign: nonnegative
        plausible: [0, 100]
    checks:
      production.walking:
        title: {en: Strength for people and formwork, ru: Прочность для движения людей и установки опалубки}
        kind: requirement
        when: given(R_walking)
        require: R_walking >= 2.5 MPa
    examples:
      - {given: {production.R_walking: 2.5 MPa}, checks: {production.walking: pass}, how: meets the limit}

  - clause: "8.8.5"
    title: {en: Winter and dry heat, ru: Зима и сухая жаркая погода}
    summary:
      en: Work in winter or dry heat follows sections 17 and 18 of СТО НОСТРОЙ 2.6.54.
      ru: Работы зимой и в сухую жару ведут по разделам 17 и 18 СТО НОСТРОЙ 2.6.54.
