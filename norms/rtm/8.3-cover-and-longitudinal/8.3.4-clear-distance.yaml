# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: "Detailing: clear distance between bars", ru: "Конструктивные требования: расстояния между стержнями"}

clauses:
  - clause: "8.3.4"
    title: {en: Least clear distance between bars, ru: Наименьшее расстояние в свету между стержнями}
    quantities:
      detailing.bar_position:
        title: {en: Position of the bars during casting, ru: Положение стержней при бетонировании}
        choices:
          bottom: {title: {en: bottom bars in one or two rows, ru: "нижние, в один или два ряда"}, aliases: [низ]}
          top: {title: {en: top bars, ru: верхние}, aliases: [верх]}
          other:
            title:
              en: upright bars, or bottom bars above the second row
              ru: вертикальные или нижние выше второго ряда
            aliases: [вертикально]
        cases:
          - {when: compressed or shape == 'ring', value: "'other'"}
          - {value: "'top'"}
        reading:
          status: assumed
          why:
            en: No position is given. A compressed member or a ring is taken as cast upright, and any other as cast
              lying with the bars at its top.
            ru: Положение не задано. Сжатый элемент и кольцо считаются бетонируемыми вертикально, прочие — лёжа, со
              стержнями вверху.
      detailing.bundle:
        title: {en: Diameters of the bars in a bundle, ru: Диаметры стержней в пучке}
        symbol: d_{si}
        unit: mm
        list: 1
      detailing.d_red:
        title:
          en: Diameter of a bar, or of the bar equal to a bundle
          ru: Диаметр стержня или приведённый диаметр пучка
        symbol: d_{s,red}
        unit: mm
        cases:
          - when: given(bundle)
            formula: "8.2"
            value: sqrt(sum(bundle^2))
            reading:
              status: restored
              why:
                en: The formula is lost; the text asks for a bar of the same area.
                ru: Формула утрачена; по тексту это стержень той же площади.
          - {value: "if(steel.mid_layer, d_sc, d_s)"}
      detailing.row_spacing:
        title: {en: Spacing of the bars if they lie in one row, ru: Шаг стержней при укладке в один ряд}
        symbol: s_1
        unit: mm
        sign: any
        value: (b - 2 * if(given(cover), cover + d_s / 2, a)) / (n_s + if(given(n_s2), n_s2, 0) - 1)
      detailing.one_row:
        title:
          en: The stretched bars lie in one row across the width
          ru: Растянутые стержни лежат в один ряд по ширине
        type: bool
        cases:
          - {when: not given(n_s) or not several_bars or shape == 'ring' or t_ft > 0, value: "false"}
          - when: given(cover) and a <= cover + d_s / 2
            label: {en: the cover leaves no room for a second row, ru: защитный слой не оставляет места второму ряду}
            value: "true"
          # Bars that do not fit in one row may lie in two, so their spacing is asked for.
          - {value: row_spacing - d_s >= gap_min}
      detailing.several_bars:
        title: {en: There is more than one stretched bar, ru: Растянутых стержней больше одного}
        type: bool
        cases:
          - {when: steel.mid_layer, value: not (given(n_sc) and n_sc == 1 and not given(n_sc2))}
          - {value: A_s > 0 and not (given(n_s) and n_s == 1 and not given(n_s2))}
      detailing.spacing:
        title: {en: Distance between the axes of the stretched bars, ru: Расстояние между осями растянутых стержней}
        symbol: s
        unit: mm
        sign: positive
        plausible: [10, 3000]
        input: true
        cases:
          - {when: given(s_s), value: s_s}
          - {when: given(s_sc) and steel.mid_layer, value: s_sc}
          - {when: given(n_sc) and not given(n_sc2) and steel.mid_layer and plate, value: b / n_sc}
          - {when: given(n_s) and not given(n_s2) and plate, value: b / n_s}
          - {when: given(n_s) and not given(n_s2) and shape == 'ring' and A_sc == 0, value: 2 * pi * section.r_m / n_s}
          - when: not plate and one_row
            value: row_spacing
            reading:
              status: assumed
              why:
                en: No spacing is given, so the bars are spread evenly in one row, with the same cover at the sides as
                  below.
                ru: Шаг не задан, поэтому стержни расставлены равномерно в один ряд, с тем же защитным слоем сбоку, что
                  и снизу.
      detailing.gap_min:
        title: {en: Least clear distance, ru: Наименьшее расстояние в свету}
        symbol: s_{min}
        unit: mm
        cases:
          - {when: bar_position == 'bottom', value: "max(d_red, 25 mm)"}
          - {when: bar_position == 'top', value: "max(d_red, 30 mm)"}
          - {value: "max(d_red, 50 mm)"}
      detailing.gap:
        title: {en: Clear distance between the bars or bundles, ru: Расстояние в свету между стержнями или пучками}
        symbol: s_{cl}
        unit: mm
        sign: any
        cases:
          - when: given(bundle)
            label: {en: the bars of a bundle side by side, ru: стержни пучка в ряд}
            value: spacing - sum(bundle)
          - {value: "spacing - if(steel.mid_layer, d_sc, d_s)"}
      detailing.pitch:
        title:
          en: Least distance between the axes of bars in any position
          ru: Наименьшее расстояние между осями стержней при любом положении
        symbol: s_0
        unit: mm
        value: d_s + gap_min with (bar_position = 'bottom')
      detailing.a_packed:
        title:
          en: Face to the centroid of the bars packed as tightly as allowed
          ru: Расстояние от грани до центра тяжести стержней при самой плотной укладке
        symbol: a_{min}
        unit: mm
        sign: any
        value: d_s / 2 + sqrt(3) / 2 * pitch * (n_s / (floor((b - d_s) / pitch) + 1) - 1) / 2
        reading:
          status: assumed
          why:
            en: The rows are not given. Full staggered rows with no cover bring the centroid as near the face as it can
              be.
            ru: Ряды не заданы. Полные ряды в шахматном порядке без защитного слоя дают самое близкое к грани положение
              центра тяжести.
    checks:
      detailing.bars_fit:
        title: {en: Room for the bars, ru: Размещение стержней}
        kind: requirement
        when:
          given(n_s) and several_bars and not given(bundle) and not given(spacing) and shape != 'ring' and t_ft == 0
          and b > d_s and not one_row
        require: a >= a_packed
        say:
          en: So many bars do not fit with their centroid {a} from the face. In the tightest rows it is
            {detailing.a_packed}.
          ru: Столько стержней не разместить с центром тяжести в {a} от грани. При самой плотной укладке это
            {detailing.a_packed}.
      detailing.layers_fit:
        title: {en: Room for every layer of steel, ru: Размещение всех слоёв арматуры}
        kind: requirement
        when: section.combined
        require:
          layer.fits and layer.fits with (A_s = A_sc, a = a_c, n_s = n_sc, d_s = d_sc, s_s = s_sc, b_ft = b_fc)
          and (A_sp == 0 or layer.fits with (A_s = A_sp, a = a_p, n_s = n_sp, d_s = d_sp, s_s = s_sp))
          and (A_spc == 0 or layer.fits with (A_s = A_spc, a = a_pc, n_s = n_spc, d_s = d_spc, s_s = s_sp, b_ft = b_fc))
        say:
          en: Some layer has more steel than fits at its depth. Check A_s, A_sc and the tendons against the width and a,
            a_c, a_p and a_pc.
          ru: В одном из слоёв больше арматуры, чем помещается на его глубине. Сверьте A_s, A_sc и напрягаемую арматуру
            с шириной и с a, a_c, a_p и a_pc.
      detailing.stirrups_fit:
        title: {en: Room for the legs of the stirrups, ru: Размещение ветвей хомутов}
        kind: requirement
        when: given(n_sw) and shape != 'ring' and not given(punching.F)
        require: n_sw * d_sw + 2 * layer.c_least <= b
        say:
          en: So many legs do not fit the width even if they touch.
          ru: Столько ветвей не помещается по ширине даже вплотную.
      detailing.clear_distance:
        title: {en: Clear distance between bars, ru: Расстояние в свету между стержнями}
        kind: requirement
        when: several_bars
        require: gap >= gap_min
        say:
          en: The bars are {detailing.gap} apart and need {detailing.gap_min}. The limit depends on
            detailing.bar_position.
          ru: Между стержнями {detailing.gap} при требуемых {detailing.gap_min}. Предел зависит от
            detailing.bar_position.
    examples:
      - {given: {d_s: 12 mm, detailing.bar_position: bottom}, expect: {detailing.gap_min: 25 mm}, how: the fixed limit}
