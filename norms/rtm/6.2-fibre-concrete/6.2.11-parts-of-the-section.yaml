# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: Design strengths in the parts of a section, ru: Расчётные сопротивления частей сечения}

clauses:
  - clause: "6.2.11"
    title: {en: Parts of the section, ru: Части сечения}
    summary:
      en: Each flange, web or wall takes its own orientation factors from its own two sides.
      ru: Для каждой полки, ребра или стенки коэффициенты ориентации берут по её собственным размерам.
    quantities:
      section.flanged:
        title: {en: The section has an overhanging flange, ru: У сечения есть полка со свесами}
        type: bool
        cases:
          - {when: "shape in ['tee', 'i_section']", value: b_fc > b or b_ft > b}
          - when: given(b_fc) or given(t_fc) or given(b_ft) or given(t_ft)
            refuse:
              en: A flange is given for a section that has none. Set shape to tee or i_section, or leave the flange out.
              ru: "Задана полка у сечения без полок. Укажите shape: tee или i_section либо уберите полку."
          - {value: "false"}
        valid:
          - require:
              shape in ['rect', 'ring']
              or ((b_fc >= b and t_fc > 0 or b_fc == 0 and t_fc == 0)
                and (b_ft >= b and t_ft > 0 or b_ft == 0 and t_ft == 0))
            say:
              en: A flange needs a thickness and a width no less than the web's b.
              ru: У полки должна быть толщина и ширина не меньше ширины ребра b.
      section.t_w:
        title: {en: Depth of the web between the flanges, ru: Высота ребра между полками}
        symbol: t_w
        unit: mm
        value: h - t_fc - t_ft
        valid:
          - require: t_w > 0
            say:
              en: The flanges fill the whole depth h and leave no web.
              ru: Полки занимают всю высоту h и не оставляют ребра.
      part.width:
        title: {en: Width of the part considered, ru: Ширина рассматриваемой части}
        symbol: b_{part}
        unit: mm
        cases:
          - when: shape == 'ring'
            label: {en: mean circumference, ru: длина срединной окружности}
            value: 2 * pi * section.r_m
          - {value: b}
      part.depth:
        title: {en: Depth of the part considered, ru: Высота рассматриваемой части}
        symbol: h_{part}
        unit: mm
        cases:
          - {when: section.flanged, value: section.t_w}
          - {when: shape == 'ring', value: section.t_r}
          - {value: h}
      part.smaller:
        title: {en: Smaller side of the part in fibre lengths, ru: Меньшая сторона части в длинах фибры}
        symbol: h/l_f
        value: min(width, depth) / l_f
      part.larger:
        title: {en: Larger side of the part in fibre lengths, ru: Большая сторона части в длинах фибры}
        symbol: b/l_f
        value: max(width, depth) / l_f
    examples:
      - {from: i_blocks, expect: {part.width: 120 mm, part.depth: 440 mm, section.flanged: true}, how: 600 - 70 - 90}

  - clause: "6.2.12"
    title: {en: Fibre ratios by area, ru: Коэффициенты фибрового армирования по площади}
    quantities:
      mu_fa:
        title: {en: Fibre ratio by area in tension, ru: Коэффициент армирования по площади в растянутой зоне}
        symbol: μ_{fa}
        formula: "6.11"
        value: mu_fv * k_or^2
        reading:
          status: restored
          why:
            en: The formula is lost; it is the fibre term of (6.5).
            ru: Формула утрачена; она совпадает с фибровым множителем в (6.5).
      mu_fa_c:
        title: {en: Fibre ratio by area in compression, ru: Коэффициент армирования по площади в сжатой зоне}
        symbol: μ'_{fa}
        formula: "6.12"
        value: mu_fv * k_n^2
        reading:
          status: restored
          why:
            en: The exponent is garbled; it is the fibre term of (6.8).
            ru: Показатель степени искажён; формула совпадает с фибровым множителем в (6.8).
    examples:
      - {from: slab, expect: {mu_fa: 0.00294849, mu_fa_c: 0.00267289}, how: 0.01 * 0.543^2; 0.01 * 0.517^2}

  - clause: "6.2.13"
    title: {en: Strengths of the flanges, ru: Сопротивления полок}
    quantities:
      R_fb_fc:
        title: {en: Compressive strength of the top flange, ru: Сопротивление сжатию верхней полки}
        symbol: R'_{fb,f}
        unit: MPa
        cases:
          - {when: t_fc > 0, value: "R_fb with (part.width = b_fc, part.depth = t_fc)"}
          - {value: 0}
      R_fbt_fc:
        title: {en: Tensile strength of the top flange, ru: Сопротивление растяжению верхней полки}
        symbol: R'_{fbt,f}
        unit: MPa
        cases:
          - {when: t_fc > 0, value: "R_fbt with (part.width = b_fc, part.depth = t_fc)"}
          - {value: 0}
      R_fb_ft:
        title: {en: Compressive strength of the bottom flange, ru: Сопротивление сжатию нижней полки}
        symbol: R_{fb,f}
        unit: MPa
        cases:
          - {when: t_ft > 0, value: "R_fb with (part.width = b_ft, part.depth = t_ft)"}
          - {value: 0}
      R_fbt_ft:
        title: {en: Tensile strength of the bottom flange, ru: Сопротивление растяжению нижней полки}
        symbol: R_{fbt,f}
        unit: MPa
        cases:
          - {when: t_ft > 0, value: "R_fbt with (part.width = b_ft, part.depth = t_ft)"}
          - {value: 0}
        warn:
          - when: t_ft > 0 and (b_ft - b) / 2 > 6 * t_ft
            say:
              en: The stretched flange is counted over its whole width, since 6.2.21 limits only a compressed one. Its
                overhangs exceed six thicknesses; enter only the width that works with the web.
              ru: Растянутая полка учтена на всю ширину, так как п. 6.2.21 ограничивает только сжатую. Её свесы больше
                шести толщин; задайте лишь ширину, работающую вместе с ребром.
    examples:
      - from: slab
        given: {shape: i_section, b: 100, h: 500, b_fc: 500, t_fc: 50, b_ft: 250, t_ft: 100}
        expect: {R_fb_fc: 27.7734 MPa, R_fbt_fc: 3.19153 MPa, R_fb_ft: 26.2266 MPa, R_fbt_ft: 3.04436 MPa}
        how: (6.5) and (6.8) with k_or 0.624 and 0.597, k_n 0.563 and 0.484
