# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Design strengths of the fibre concrete, ru: Расчётные сопротивления сталефибробетона}
# k_or, k_n, R_fbt and R_fb belong to the whole section, or to the web where there are flanges. Those of the flanges
# are under 6.2.13. For any other piece write `R_fbt with (part.width = ..., part.depth = ...)`.
clauses:
  - clause: "6.2.5"
    title: {en: What the strengths depend on, ru: От чего зависят сопротивления}
    summary:
      en: The strengths of the fibre concrete follow from the class of the matrix, the fibre and the size of the section.
      ru: Сопротивления сталефибробетона выводят из класса матрицы, вида фибры и размеров сечения.
    encoded_in: [R_fbt, R_fb]
  - clause: "6.2.6"
    title: {en: Anchorage of a fibre, ru: Заделка фибры}
    quantities:
      eta_f:
        title: {en: Anchorage factor of the fibre, ru: Коэффициент анкеровки фибры}
        symbol: η_f
        sign: positive
        plausible: [0.3, 1.5]
        cases:
          - {when: fibre_type == 'ФЛГ', value: 1}
          - {when: fibre_type == 'ФЛП', value: 0.95}
          - {when: fibre_type == 'ФЛА', value: 0.85}
          - {when: d_f > 0.8 mm, value: 0.8}
          - {value: 0.75}
      l_f_an:
        title: {en: Embedment at which a fibre breaks, ru: Длина заделки для разрыва фибры}
        symbol: l_{f,an}
        unit: mm
        formula: "6.3"
        value: eta_f * d_f * R_f_ser / R_b_ser
        reading: {status: restored, why: {en: The numerator is lost; the legend names its factors., ru: Числитель утрачен; его множители названы в пояснениях.}}
      S_f: {title: {en: Nominal area of a fibre's section, ru: Площадь номинального сечения фибры}, symbol: S_f, unit: mm^2, sign: positive, plausible: [0.01, 8]}
      d_f_red:
        title: {en: Reduced diameter of a fibre, ru: Приведённый диаметр фибры}
        symbol: d_{f,red}
        unit: mm
        formula: "6.4"
        value: 1.13 * sqrt(S_f)
        reading: {status: restored, why: {en: The root is garbled; 1.13 is the factor of a circle of equal area., ru: "Корень искажён; 1,13 отвечает равновеликому кругу."}}
    examples:
      - {given: {concrete: B35, fibre: "ФПГ 30/0,6"}, expect: {l_f_an: 20 mm}, how: "1 * 0.6 * 850 / 25.5"}
      - {given: {concrete: B35, fibre: "ФЛПЦ 30/0,5"}, expect: {l_f_an: 15.8333 mm}, how: "0.95 * 0.5 * 850 / 25.5"}
      - {given: {concrete: B35, fibre: "ФЛА 50/0,8"}, expect: {l_f_an: 22.6667 mm}, how: "0.85 * 0.8 * 850 / 25.5"}
      - {given: {concrete: B35, fibre: "ФВ 50/0,8"}, expect: {l_f_an: 20 mm}, how: "0.75 * 0.8 * 850 / 25.5"}
      - {given: {concrete: B35, fibre: "ФВ 50/1,3"}, expect: {l_f_an: 28.1412 mm}, how: "0.8 * 1.3 * 690 / 25.5"}
      - {given: {fibre_type: ФВ, d_f: 0.805}, expect: {eta_f: 0.8}, how: "read from the clause"}
      - {given: {S_f: 0.4}, expect: {d_f: 0.714675 mm}, how: "1.13 * sqrt(0.4)"}
  - clause: "6.2.7"
    title: {en: Tensile strength where some fibres break, ru: Сопротивление растяжению при обрыве части фибр}
    quantities:
      k_or:
        title: {en: Orientation factor in tension, ru: Коэффициент ориентации при растяжении}
        symbol: k_{or}
        sign: positive
        plausible: [0.3, 1]
        cases:
          - when: part.smaller > 0.8 and part.larger < 2
            value: table_6_1(part.smaller, 2)
            reading: &small_part
              status: assumed
              why:
                en: Table 6.1 has dashes round so small a part. The factor falls as a side grows, so the next full column is on the safe side.
                ru: Для столь малой части в таблице 6.1 стоят прочерки. С ростом стороны коэффициент убывает, поэтому ближайший заполненный столбец идёт в запас.
          - when: part.smaller > 0.4 and part.larger < 1
            value: table_6_1(part.smaller, 1)
            reading: *small_part
          - value: table_6_1(part.smaller, part.larger)
      m_1:
        title: {en: Working factor where fibres break, ru: Коэффициент условий работы при обрыве фибр}
        symbol: m_1
        sign: positive
        plausible: [0.5, 1.5]
        cases:
          - {when: d_f <= 0.8 mm, value: 1.1}
          - {when: d_f >= 0.9 mm, value: 1}
          - value: 1
            reading: {status: assumed, why: {en: The clause skips diameters between 0.8 and 0.9 mm; the lower factor is taken., ru: "Диаметры между 0,8 и 0,9 мм в пункте пропущены; принят меньший коэффициент."}}
      K_T:
        title: {en: Factor for the fibre content, ru: Коэффициент содержания фибры}
        symbol: K_T
        cases:
          - when: 0.0025 <= mu_fv <= 0.0275
            formula: "6.6"
            value: sqrt(1 - min((1.2 - 80 * mu_fv)^2, 1))
            reading: {status: restored, why: {en: The exponent is illegible; the square is that of the sister norms., ru: Показатель степени не читается; квадрат принят по родственным нормам.}}
          - refuse:
              en: Formulas (6.5) to (6.7) have a value only for mu_fv from 0.25 % to 2.75 %. Give a fibre content in that range.
              ru: Формулы (6.5)–(6.7) имеют смысл только при mu_fv от 0,25 % до 2,75 %. Задайте содержание фибры в этих пределах.
      R_fbt:
        title: {en: Design tensile strength of the fibre concrete, ru: Расчётное сопротивление сталефибробетона растяжению}
        symbol: R_{fbt}
        unit: MPa
        sign: positive
        plausible: [0.2, 15]
        cases:
          - when: l_f_an < l_f / 2
            label: {en: some fibres break, ru: часть фибр обрывается}
            formula: ["6.1", "6.5"]
            value: m_1 * (K_T * k_or^2 * mu_fv * R_f * (1 - l_f_an / l_f) + 0.1 * R_b * (0.8 - sqrt(2 * mu_fv - 0.005)))
            reading: {status: restored, why: {en: The condition is lost and the subscripts are garbled; rebuilt from the legend and the sister norms., ru: Условие утрачено и индексы искажены; восстановлено по пояснениям и родственным нормам.}}
          - label: {en: all fibres pull out, ru: все фибры выдёргиваются}
            clause: "6.2.8"
            formula: ["6.2", "6.7"]
            value: m_2 * R_b * (K_T * k_or^2 * mu_fv * l_f / (8 * eta_f * d_f) + 0.08 - 0.5 * mu_fv)
            reading: {status: restored, why: {en: The fraction is lost; it is that of the successor norm СП 360.1325800., ru: Дробь утрачена; она принята как в позднейшем СП 360.1325800.}}
        warn:
          - when: not given(R_fbt) and 0.9 < l_f_an / (l_f / 2) < 1.1
            say:
              en: "l_f,an = {l_f_an} is within 10 % of half the fibre's length, where the norm switches between (6.5) and (6.7). They do not meet: one class of concrete can change R_fbt by half."
              ru: "l_f,an = {l_f_an} отличается от половины длины фибры менее чем на 10 %, а здесь нормы переходят от (6.5) к (6.7). Формулы не стыкуются: один класс бетона может изменить R_fbt в полтора раза."
    examples:
      - {from: slab, given: {b: 200}, expect: {k_or: 0.596}, how: "(0.612 + 0.580) / 2"}
      - {from: slab, given: {b: 150, h: 200}, expect: {k_or: 0.596}, how: "(0.612 + 0.580) / 2"}
      - {from: slab, given: {b: 200, h: 200}, expect: {k_or: 0.582}, how: "(0.612 + 0.580 + 0.580 + 0.556) / 4"}
      - {from: slab, given: {b: 1001}, expect: {k_or: 0.532}, how: "past 20 is a step"}
      - {from: slab, given: {b: 80, h: 80}, expect: {k_or: 0.686}, how: "column 2 at 1.6: 0.69 - 0.2 * 0.02"}
      - {from: slab, given: {b: 75, h: 40}, expect: {k_or: 0.825}, how: "the last full row: (0.90 + 0.75) / 2"}
      - {from: slab, given: {b: 75, h: 40.2}, expect: {k_or: 0.7496}, how: "column 2 at 0.804: 0.75 - 0.02 * 0.02"}
      - {from: slab, given: {b: 102, h: 50}, expect: {k_or: 0.72828}, how: "0.73 - 0.04 * 0.043"}
      - {from: slab, given: {b: 37.5, h: 20}, expect: {k_or: 0.945}, how: "(0.97 + 0.92) / 2"}
      - {from: slab, given: {b: 37.5, h: 20.2}, expect: {k_or: 0.9198}, how: "column 1 at 0.404: 0.92 - 0.02 * 0.01"}
      - {from: slab, given: {b: 51, h: 30}, expect: {k_or: 0.907}, how: "0.91 - 0.02 * 0.15"}
      - {from: slab, given: {h: 8}, ask: [k_or], refused: "6.1"}
      - {given: {d_f: 0.8}, expect: {m_1: 1.1, m_2: 1}, how: "read from 6.2.7 and 6.2.8"}
      - {given: {d_f: 0.805}, expect: {m_1: 1, m_2: 1.1}, how: "read from 6.2.7 and 6.2.8"}
      - {given: {d_f: 0.9}, expect: {m_1: 1, m_2: 1.1}, how: "read from 6.2.7 and 6.2.8"}
      - {given: {mu_fv: 0.25 %}, expect: {K_T: 0}, how: "sqrt(1 - 1.0^2)"}
      - {given: {mu_fv: 1 %}, expect: {K_T: 0.916515}, how: "sqrt(1 - 0.4^2)"}
      - {given: {mu_fv: 2.75 %}, expect: {K_T: 0}, how: "sqrt(1 - 1.0^2)"}
      - {given: {mu_fv: 0.249 %}, ask: [K_T], refused: "mu_fv"}
      - {given: {mu_fv: 2.76 %}, ask: [K_T], refused: "mu_fv"}
      - from: slab
        expect: {R_fbt: 2.76955 MPa}
        warns: [R_fbt]
        how: "1.1 * (sqrt(0.84) * 0.543^2 * 0.01 * 810 * (1 - 22.66667 / 50) + 1.95 * (0.8 - sqrt(0.015)))"
      - from: slab
        given: {l_f_an: 22.5}
        expect: {R_fbt: 2.77757 MPa}
        warns: []
        how: "1.1 * (sqrt(0.84) * 0.543^2 * 8.1 * (1 - 22.5 / 50) + 1.95 * (0.8 - sqrt(0.015)))"
      - from: slab
        given: {l_f_an: 24.9}
        expect: {R_fbt: 2.662 MPa}
        warns: [R_fbt]
        how: "1.1 * (sqrt(0.84) * 0.543^2 * 8.1 * (1 - 24.9 / 50) + 1.95 * (0.8 - sqrt(0.015)))"
      - from: slab
        given: {l_f_an: 25}
        expect: {R_fbt: 1.94683 MPa}
        warns: [R_fbt]
        how: "19.5 * (sqrt(0.84) * 0.543^2 * 0.5 / (8 * 0.85 * 0.8) + 0.075)"
      - from: slab
        given: {l_f_an: 27.4}
        expect: {R_fbt: 1.94683 MPa}
        warns: [R_fbt]
        how: "19.5 * (sqrt(0.84) * 0.543^2 * 0.5 / (8 * 0.85 * 0.8) + 0.075)"
      - from: slab
        given: {l_f_an: 27.5}
        expect: {R_fbt: 1.94683 MPa}
        warns: []
        how: "19.5 * (sqrt(0.84) * 0.543^2 * 0.5 / (8 * 0.85 * 0.8) + 0.075)"
  - clause: "6.2.8"
    title: {en: Tensile strength where all fibres pull out, ru: Сопротивление растяжению при выдёргивании фибр}
    encoded_in: [R_fbt]
    quantities:
      m_2:
        title: {en: Working factor where fibres pull out, ru: Коэффициент условий работы при выдёргивании фибр}
        symbol: m_2
        sign: positive
        plausible: [0.5, 1.5]
        cases:
          - {when: d_f <= 0.8 mm, value: 1}
          - {value: 1.1}
    examples:
      - given: {concrete: B20, fibre: "ФЛА 50/0,9", mu_fv: 1.25 %, k_or: 0.55}
        expect: {R_fbt: 1.18425 MPa}
        how: "1.1 * 10.35 * (sqrt(0.96) * 0.55^2 * 0.0125 * 50 / (8 * 0.85 * 0.9) + 0.08 - 0.00625)"
  - clause: "6.2.9"
    title: {en: Factors from tests, ru: Уточнение коэффициентов опытом}
    summary:
      en: Other values of m_1 and m_2 are allowed for an improved process once tests have justified them.
      ru: Для улучшенной технологии допустимы иные m_1 и m_2, если они подтверждены испытаниями.
    confirm: given(m_1) or given(m_2)
  - clause: "6.2.10"
    title: {en: Compressive strength, ru: Сопротивление сжатию}
    quantities:
      k_n:
        title: {en: Orientation factor in compression, ru: Коэффициент ориентации при сжатии}
        symbol: k_n
        sign: positive
        plausible: [0.05, 1]
        value: table_6_2(part.smaller, part.larger)
      confinement.L:
        title: {en: Relative strength of the confining fibres, ru: Относительная прочность косвенного армирования}
        symbol: L
        formula: "6.10"
        value: k_n^2 * mu_fv * R_f / R_b
      confinement.phi_f:
        title: {en: Efficiency of confinement by fibres, ru: Коэффициент эффективности косвенного армирования}
        symbol: φ_f
        formula: "6.9"
        value: (5 + L) / (1 + 4.5 * L)
      R_fb:
        title: {en: Design compressive strength of the fibre concrete, ru: Расчётное сопротивление сталефибробетона сжатию}
        symbol: R_{fb}
        unit: MPa
        sign: positive
        plausible: [2, 120]
        cases:
          - when: l_f_an < l_f / 2
            formula: ["6.1", "6.8"]
            value: R_b + k_n^2 * confinement.phi_f * mu_fv * R_f
          - label: {en: the fibres are too short to confine the matrix, ru: фибра слишком коротка для косвенного армирования}
            value: R_b
    examples:
      - from: slab
        expect: {k_n: 0.517, confinement.L: 0.111028, R_fb: 26.8789 MPa}
        how: "L = 0.517^2 * 8.1 / 19.5; 19.5 * (1 + L * (5 + L) / (1 + 4.5 * L))"
      - {from: slab, given: {l_f_an: 24.9}, expect: {R_fb: 26.8789 MPa}, how: "as above"}
      - {from: slab, given: {l_f_an: 25}, expect: {R_fb: 19.5 MPa}, how: "(6.1) does not hold"}
      - {from: slab, given: {b: 150, h: 200}, expect: {k_n: 0.449}, how: "(0.428 + 0.470) / 2"}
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
          - when: shape in ['tee', 'i_section']
            value: b_fc > b or b_ft > b
          - when: given(b_fc) or given(t_fc) or given(b_ft) or given(t_ft)
            refuse: {en: "A flange is given for a section that has none. Set shape to tee or i_section, or leave the flange out.", ru: "Задана полка у сечения без полок. Укажите shape: tee или i_section либо уберите полку."}
          - value: "false"
        valid:
          - require: shape in ['rect', 'ring'] or ((b_fc >= b and t_fc > 0 or b_fc == 0 and t_fc == 0) and (b_ft >= b and t_ft > 0 or b_ft == 0 and t_ft == 0))
            say: {en: A flange needs a thickness and a width no less than the web's b., ru: У полки должна быть толщина и ширина не меньше ширины ребра b.}
      section.t_w:
        title: {en: Depth of the web between the flanges, ru: Высота ребра между полками}
        symbol: t_w
        unit: mm
        value: h - t_fc - t_ft
        valid:
          - {require: t_w > 0, say: {en: The flanges fill the whole depth h and leave no web., ru: Полки занимают всю высоту h и не оставляют ребра.}}
      part.width:
        title: {en: Width of the part considered, ru: Ширина рассматриваемой части}
        symbol: b_{part}
        unit: mm
        cases:
          - when: shape == 'ring'
            label: {en: mean circumference, ru: длина срединной окружности}
            value: 2 * pi * section.r_m
          - value: b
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
      - {from: i_blocks, expect: {part.width: 120 mm, part.depth: 440 mm, section.flanged: true}, how: "600 - 70 - 90"}
      - {from: pipe, expect: {part.width: 3392.92 mm, part.depth: 80 mm}, how: "2 * pi * 540; 580 - 500"}
      - {from: i_blocks, given: {b_fc: 120, b_ft: 120}, expect: {part.depth: 600 mm, section.flanged: false}, how: "no overhang: a rectangle"}
      - {given: {shape: tee, b: 120, h: 400, b_ft: 300, t_ft: 60}, expect: {part.depth: 340 mm, b_fc: 0 mm}, how: "an inverted tee: 400 - 60"}
      - {from: slab, given: {b_fc: 300}, ask: [k_or], refused: "flange is given"}
      - {from: slab, given: {t_fc: 30}, ask: [k_or], refused: "flange is given"}
      - {from: slab, given: {b_ft: 300}, ask: [k_or], refused: "flange is given"}
      - {from: slab, given: {t_ft: 30}, ask: [k_or], refused: "flange is given"}
      - {from: i_blocks, given: {b_fc: 100}, ask: [part.depth], refused: "A flange needs"}
      - {from: i_blocks, given: {t_fc: 0}, ask: [part.depth], refused: "A flange needs"}
      - {from: i_blocks, given: {b_ft: 100}, ask: [part.depth], refused: "A flange needs"}
      - {from: i_blocks, given: {t_ft: 0}, ask: [part.depth], refused: "A flange needs"}
      - {from: i_blocks, given: {b_fc: 0}, ask: [part.depth], refused: "A flange needs"}
      - {from: i_blocks, given: {b_ft: 0}, ask: [part.depth], refused: "A flange needs"}
      - {from: i_blocks, given: {h: 160}, ask: [part.depth], refused: "no web"}
      - {given: {shape: i_section, b_ft: 300}, ask: [b_fc], refused: "b_fc"}
  - clause: "6.2.12"
    title: {en: Fibre ratios by area, ru: Коэффициенты фибрового армирования по площади}
    quantities:
      mu_fa:
        title: {en: Fibre ratio by area in tension, ru: Коэффициент армирования по площади в растянутой зоне}
        symbol: μ_{fa}
        formula: "6.11"
        value: mu_fv * k_or^2
        reading: {status: restored, why: {en: The formula is lost; it is the fibre term of (6.5)., ru: Формула утрачена; она совпадает с фибровым множителем в (6.5).}}
      mu_fa_c:
        title: {en: Fibre ratio by area in compression, ru: Коэффициент армирования по площади в сжатой зоне}
        symbol: μ'_{fa}
        formula: "6.12"
        value: mu_fv * k_n^2
        reading: {status: restored, why: {en: The exponent is garbled; it is the fibre term of (6.8)., ru: Показатель степени искажён; формула совпадает с фибровым множителем в (6.8).}}
    examples:
      - {from: slab, expect: {mu_fa: 0.00294849, mu_fa_c: 0.00267289}, how: "0.01 * 0.543^2; 0.01 * 0.517^2"}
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
              en: The stretched flange is counted over its whole width, since 6.2.21 limits only a compressed one. Its overhangs exceed six thicknesses; enter only the width that works with the web.
              ru: Растянутая полка учтена на всю ширину, так как п. 6.2.21 ограничивает только сжатую. Её свесы больше шести толщин; задайте лишь ширину, работающую вместе с ребром.
    examples:
      - from: slab
        given: {shape: i_section, b: 100, h: 500, b_fc: 500, t_fc: 50, b_ft: 250, t_ft: 100}
        expect: {R_fb_fc: 27.7734 MPa, R_fbt_fc: 3.19153 MPa, R_fb_ft: 26.2266 MPa, R_fbt_ft: 3.04436 MPa}
        how: "(6.5) and (6.8) with k_or 0.624 and 0.597, k_n 0.563 and 0.484"
      - {from: slab, expect: {R_fb_fc: 0 MPa, R_fbt_fc: 0 MPa, R_fb_ft: 0 MPa, R_fbt_ft: 0 MPa}, how: "no flanges"}
      - {given: {shape: tee, b: 100, b_ft: 700, t_ft: 50, R_fbt: 2.5}, expect: {R_fbt_ft: 2.5 MPa}, warns: [], how: "overhangs of six thicknesses"}
      - {given: {shape: tee, b: 100, b_ft: 704, t_ft: 50, R_fbt: 2.5}, expect: {R_fbt_ft: 2.5 MPa}, warns: [R_fbt_ft], how: "just wider"}
      - {given: {shape: rect, b: 100, b_ft: 704, t_ft: 0}, expect: {R_fbt_ft: 0 MPa}, warns: [], how: "no thickness, no flange"}
