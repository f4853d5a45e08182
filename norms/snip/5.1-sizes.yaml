# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: "Detailing: sizes", ru: "Конструирование: размеры"}

clauses:
  - clause: "5.1"
    title: {en: Purpose of detailing, ru: Назначение требований}
    summary:
      en: These rules make members buildable and durable, and make concrete and steel act together.
      ru: Эти правила обеспечивают изготовление, долговечность и совместную работу бетона и арматуры.

  - clause: "5.2"
    title: {en: Least sizes, ru: Минимальные размеры}
    summary:
      en: Sizes found by calculation must also leave room for cover and anchorage, and suit standard sizes and the way
        of making.
      ru: Расчётные размеры должны также вмещать защитный слой и анкеровку и отвечать унификации и технологии.

  - clause: "5.3"
    title: {en: Thickness of walls and flanges, ru: Толщина стенок и полок}
    summary:
      en: Load-bearing walls and flanges are 15 to 30 mm thick. Ribs and diaphragms may be thicker, and above 40 mm may
        be ordinary reinforced concrete.
      ru: Несущие стенки и полки имеют толщину 15–30 мм. Рёбра и диафрагмы могут быть толще, а свыше 40 мм — из обычного
        железобетона.
    quantities:
      t_wall_most:
        title: {en: Greatest thickness of a ferrocement wall, ru: Наибольшая толщина армоцементной стенки}
        symbol: t_{max}
        unit: mm
        value: 30 mm
      t_wall:
        title:
          en: Thickness of the wall that makes the member ferrocement; other parts may be ribs
          ru: Толщина стенки, по которой элемент считается армоцементным; прочие части могут быть рёбрами
        symbol: t
        unit: mm
        cases:
          - {when: not flanged or shape == 'folded', value: t}
          - when: t_fc > 0 and t_ft > 0
            value: min(t, max(t_fc, t_ft))
            reading:
              status: assumed
              why:
                en: The norm does not tell a wall from a rib. Either the web or both flanges must be thin.
                ru: Нормы не разграничивают стенки и рёбра. Тонкими должны быть стенка или обе полки.
          - label: {en: the flange of a tee, ru: полка тавра}
            value: t_fc + t_ft
            reading:
              status: assumed
              why:
                en: The web of a tee is taken as a rib, which may be thicker.
                ru: Стенка тавра считается ребром, которое может быть толще.
      t_least:
        title: {en: Thinnest part of the section, ru: Наименьшая толщина части сечения}
        symbol: t_{min}
        unit: mm
        value: min(t, if(t_fc > 0, t_fc, t), if(t_ft > 0, t_ft, t))
    checks:
      scope.wall:
        title: {en: The wall is thin enough for ferrocement, ru: Толщина стенки отвечает армоцементу}
        kind: scope
        require: t_wall <= t_wall_most
        say:
          en: "A wall {t_wall} thick is not ferrocement: clause 5.3 allows {t_wall_most} at most."
          ru: "Стенка толщиной {t_wall} — не армоцемент: п. 5.3 допускает не более {t_wall_most}."
      scope.flange:
        title: {en: A flange is thin enough for ferrocement, ru: Толщина полки не выходит за пределы армоцемента}
        kind: scope
        when: flanged
        require: (t_fc <= t_wall_most or b_fc <= b + 2 * t_fc) and (t_ft <= t_wall_most or b_ft <= b + 2 * t_ft)
        say:
          en: A flange over {t_wall_most} thick is not ferrocement; clause 5.3 allows that only in ribs.
          ru: Полка толще {t_wall_most} — не армоцемент; п. 5.3 допускает это только в рёбрах.
        reading:
          status: assumed
          why:
            en: The norm does not tell a rib from a flange. A part is a rib while it overhangs by no more than its
              thickness.
            ru: Нормы не разграничивают рёбра и полки. Часть сечения считается ребром, пока её свес не больше толщины.
      detailing.least_wall:
        title: {en: Least thickness, ru: Наименьшая толщина}
        kind: requirement
        require: t_least >= 15 mm
      detailing.thick_parts:
        title: {en: Parts thicker than a wall, ru: Части толще стенки}
        kind: recommendation
        when: flanged
        require: max(t, t_fc, t_ft) <= t_wall_most
        say:
          en: Only ribs and diaphragms may be thicker than {t_wall_most}. The calculation counts meshes throughout them.
          ru: Толще {t_wall_most} могут быть лишь рёбра и диафрагмы. В расчёте принято, что сетки есть и в них.
    examples:
      - {from: panel, expect: {t_wall: 20 mm, t_least: 20 mm}, checks: {detailing.thick_parts: pass}, how: the flange}
