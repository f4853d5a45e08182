# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: "Detailing: cover, fibre content and longitudinal bars", ru: "Конструктивные требования: защитный слой, фибра и продольная арматура"}

clauses:
  - clause: "8.3.1"
    title: {en: What the cover is for, ru: Назначение защитного слоя}
    summary:
      en: Cover lets the bars bond, anchor and lap, and shields them from the surroundings and from fire.
      ru: Защитный слой нужен для сцепления, анкеровки и стыковки стержней и для их защиты от среды и огня.

  - clause: "8.3.2"
    title: {en: Least cover, ru: Наименьший защитный слой}
    tables:
      table_8_1:
        number: "8.1"
        title: {en: Least cover to working bars, ru: Наименьший защитный слой рабочей арматуры}
        unit: mm
        rows: {label: location, lookup: exact}
        grid:
          indoors:       10
          indoors_humid: 15
          outdoors:      25
          soil:          35
    quantities:
      detailing.location:
        title: {en: Where the member stands (row of table 8.1), ru: Условия эксплуатации (строка таблицы 8.1)}
        choices:
          indoors: {title: {en: indoors at normal or low humidity, ru: в помещении при нормальной или пониженной влажности}, aliases: ["1"]}
          indoors_humid: {title: {en: "indoors at high humidity, unprotected", ru: "в помещении при повышенной влажности, без защиты"}, aliases: ["2"]}
          outdoors: {title: {en: "in the open, unprotected", ru: "на открытом воздухе, без защиты"}, aliases: ["3"]}
          soil: {title: {en: "in soil unprotected, or a footing on blinding", ru: в грунте без защиты или в фундаменте по бетонной подготовке}, aliases: ["4"]}
        input: true
        cases:
          - {when: given(environment) and environment == 'dry', value: "'indoors'"}
      detailing.c_min:
        title: {en: Least cover for these surroundings, ru: Наименьший защитный слой по условиям эксплуатации}
        symbol: c_{min}
        unit: mm
        value: table_8_1(location)
      detailing.c:
        title: {en: Cover that the bars have, ru: Фактический защитный слой стержней}
        symbol: c
        unit: mm
        sign: any
        cases:
          - when: given(cover) or shape == 'ring' or not (given(d_s) or given(d_sc))
            value: cover
          - when: given(d_s) and given(d_sc)
            value: min(a - d_s / 2, a_c - d_sc / 2)
            reading: &one_row
              status: assumed
              why: {en: "No cover is given, so the bars are taken to lie in one row.", ru: "Защитный слой не задан, поэтому стержни считаются уложенными в один ряд."}
          - {when: given(d_s), value: a - d_s / 2, reading: *one_row}
          - {value: a_c - d_sc / 2, reading: *one_row}
    checks:
      detailing.cover:
        title: {en: Cover for the surroundings, ru: Защитный слой по условиям эксплуатации}
        kind: requirement
        when: A_s + A_sc > 0
        require: c >= c_min
        say: {en: "The cover is {detailing.c}, and table 8.1 asks for {detailing.c_min}.", ru: "Защитный слой {detailing.c}, а по таблице 8.1 нужен {detailing.c_min}."}
      detailing.cover_least:
        title: {en: Room for the least cover, ru: Место для наименьшего защитного слоя}
        kind: requirement
        when: section.combined
        require: >-
          layer.covered
          and layer.covered with (A_s = A_sc, a = a_c, n_s = n_sc, d_s = d_sc, s_s = s_sc, b_ft = b_fc)
          and (A_sp == 0 or layer.covered with (A_s = A_sp, a = a_p, n_s = n_sp, d_s = d_sp, s_s = s_sp))
          and (A_spc == 0 or layer.covered with (A_s = A_spc, a = a_pc, n_s = n_spc, d_s = d_spc, s_s = s_sp, b_ft = b_fc))
        say:
          en: Some bars or tendons lie too near a face to have even {layer.c_least} of cover, or their diameter less 10 mm. Check a, a_c, a_p and a_pc.
          ru: Часть арматуры лежит так близко к грани, что защитный слой меньше {layer.c_least} или диаметра без 10 мм. Проверьте a, a_c, a_p и a_pc.
      detailing.cover_stated:
        title: {en: The cover agrees with the depth of the bars, ru: Защитный слой согласуется с положением стержней}
        kind: requirement
        when: given(cover) and section.combined
        require: >-
          layer.as_stated
          and layer.as_stated with (A_s = A_sc, a = a_c, n_s = n_sc, d_s = d_sc, s_s = s_sc, b_ft = b_fc)
          and (A_sp == 0 or layer.as_stated with (A_s = A_sp, a = a_p, n_s = n_sp, d_s = d_sp, s_s = s_sp))
          and (A_spc == 0 or layer.as_stated with (A_s = A_spc, a = a_pc, n_s = n_spc, d_s = d_spc, s_s = s_sp, b_ft = b_fc))
        say:
          en: Some bars lie too near a face to have the cover of {cover}. Check cover against a and a_c, which run to the centres of the bars.
          ru: Часть стержней лежит слишком близко к грани для защитного слоя {cover}. Сверьте cover с a и a_c, отсчитанными до центров стержней.
    examples:
      - {given: {detailing.location: indoors}, expect: {detailing.c_min: 10 mm}, how: "row 1"}
      - {given: {detailing.location: indoors_humid}, expect: {detailing.c_min: 15 mm}, how: "row 2"}
      - {given: {detailing.location: outdoors}, expect: {detailing.c_min: 25 mm}, how: "row 3"}
      - {given: {detailing.location: soil}, expect: {detailing.c_min: 35 mm}, how: "row 4"}
      - {given: {environment: dry}, expect: {detailing.c_min: 10 mm}, how: "a dry heated room is row 1"}
      - {given: {environment: wet}, ask: [detailing.c_min], refused: "location"}
      - given: {shape: rect, A_s: 3Ø20, a: 45 mm, A_sc: 2Ø12, a_c: 30 mm}
        expect: {detailing.c: 24 mm, detailing.d_max: 20 mm}
        how: "30 - 6; the bottom bars are the thicker"
      - {given: {shape: rect, A_s: 3Ø20, a: 45 mm, A_sc: 2Ø12, a_c: 50 mm}, expect: {detailing.c: 35 mm}, how: "45 - 10"}
      - {given: {shape: rect, A_s: 3Ø20, a: 45 mm}, expect: {detailing.c: 35 mm, detailing.d_max: 20 mm}, how: "45 - 10"}
      - {given: {shape: rect, A_sc: 2Ø12, a_c: 30 mm}, expect: {detailing.c: 24 mm, detailing.d_max: 12 mm}, how: "30 - 6"}
      - {given: {shape: rect, A_s: 3Ø20, a: 45 mm, A_sc: 2Ø12, cover: 20 mm}, expect: {detailing.c: 20 mm}, how: "as given"}
      - {given: {shape: ring, A_s: 8Ø12}, ask: [detailing.c], refused: "cover"}
      - {given: {shape: rect, A_s: 500 mm^2}, ask: [detailing.c], refused: "cover"}
      - {given: {A_s: 500 mm^2, A_sc: 500 mm^2, detailing.location: outdoors, cover: 25 mm}, checks: {detailing.cover: pass}}
      - {given: {A_s: 500 mm^2, A_sc: 500 mm^2, detailing.location: outdoors, cover: 24.8 mm}, checks: {detailing.cover: fail}}
      - given: {shape: rect, b: 1000 mm, h: 150 mm}
        checks: {detailing.cover: skipped, detailing.cover_bar: skipped, detailing.cover_tendon: skipped, detailing.cover_transfer: skipped}
      - {from: slab, given: {A_s: 5Ø12, a: 21 mm, environment: wet}, checks: {detailing.cover_least: pass, detailing.cover: unchecked, detailing.cover_stated: skipped}, how: "15 + 6"}
      - {from: slab, given: {A_s: 5Ø12, a: 20.9 mm, environment: wet}, checks: {detailing.cover_least: fail}}
      - {from: slab, given: {A_sc: 500 mm^2, a_c: 9 mm}, checks: {detailing.cover_least: fail}, how: "under 10 mm whatever the diameter"}
      - {from: slab, given: {A_sp: 100 mm^2, a_p: 9 mm, cover: 10 mm}, checks: {detailing.cover_least: fail, detailing.cover_stated: fail}}
      - {from: slab, given: {A_spc: 100 mm^2, a_pc: 9 mm, cover: 10 mm}, checks: {detailing.cover_least: fail, detailing.cover_stated: fail}}
      - {from: beam, given: {cover: 29 mm}, checks: {detailing.cover_stated: pass}, how: "35 - 6 at the top"}
      - {from: beam, given: {cover: 30 mm}, checks: {detailing.cover_stated: fail}}
      - {from: beam, given: {cover: 29 mm, a: 15 mm}, checks: {detailing.cover_stated: fail}}
      - {from: slab, given: {cover: 20 mm}, checks: {detailing.cover_least: skipped, detailing.cover_stated: skipped, detailing.layers_fit: skipped}}

  - clause: "8.3.3"
    title: {en: Cover against the size of a bar or tendon, ru: Защитный слой по диаметру арматуры}
    quantities:
      detailing.waterproofed:
        title: {en: The member has a waterproof coating, ru: Конструкция имеет гидроизоляционное покрытие}
        type: bool
        default: "false"   # the thicker cover
      detailing.d_max:
        title: {en: Diameter of the thickest bar, ru: Наибольший диаметр стержней}
        symbol: d_{s,max}
        unit: mm
        cases:
          - {when: given(d_s) and given(d_sc), value: "max(d_s, d_sc)"}
          - {when: given(d_sc), value: d_sc}
          - {value: d_s}
      detailing.c_p:
        title: {en: Cover that the tendons have, ru: Фактический защитный слой напрягаемой арматуры}
        symbol: c_p
        unit: mm
        sign: any
        cases:
          - {when: A_sp > 0 and A_spc > 0, value: "min(a_p - d_sp / 2, a_pc - d_spc / 2)", reading: *one_row}
          - {when: A_sp > 0, value: a_p - d_sp / 2, reading: *one_row}
          - {value: a_pc - d_spc / 2, reading: *one_row}
    checks:
      detailing.cover_bar:
        title: {en: Cover against the bar's diameter, ru: Защитный слой по диаметру стержня}
        kind: requirement
        when: A_s + A_sc > 0
        require: c >= d_max - 10 mm
      detailing.cover_tendon:
        title: {en: Cover to the tendons for the surroundings, ru: Защитный слой напрягаемой арматуры по условиям эксплуатации}
        kind: requirement
        when: section.prestressed
        require: c_p >= max(c_min, anchorage.d_p - 10 mm)
      detailing.cover_transfer:
        title: {en: Cover to the tendons over the transfer length, ru: Защитный слой в зоне передачи напряжений}
        kind: requirement
        when: section.prestressed and not waterproofed
        require: c_p >= max(2 * anchorage.d_p, 15 mm)
    examples:
      - {given: {A_s: 2Ø32, A_sc: 2Ø32, cover: 22 mm}, checks: {detailing.cover_bar: pass}, how: "32 - 10"}
      - {given: {A_s: 2Ø32, A_sc: 2Ø32, cover: 21.9 mm}, checks: {detailing.cover_bar: fail}}
      - {given: {A_sp: 400 mm^2, d_sp: 16 mm, a_p: 40 mm, A_spc: 100 mm^2, d_spc: 10 mm, a_pc: 30 mm}, expect: {detailing.c_p: 25 mm}, how: "30 - 5"}
      - {given: {A_sp: 400 mm^2, d_sp: 16 mm, a_p: 40 mm, A_spc: 100 mm^2, d_spc: 10 mm, a_pc: 50 mm}, expect: {detailing.c_p: 32 mm}, how: "40 - 8"}
      - {given: {A_spc: 100 mm^2, d_spc: 10 mm, a_pc: 30 mm}, expect: {detailing.c_p: 25 mm}, how: "30 - 5"}
      - {given: {A_sp: 400 mm^2, d_sp: 16 mm, a_p: 40 mm}, checks: {detailing.cover_transfer: pass}, how: "2 * 16 + 8"}
      - {given: {A_sp: 400 mm^2, d_sp: 16 mm, a_p: 39.8 mm}, checks: {detailing.cover_transfer: fail}}
      - {given: {A_sp: 100 mm^2, d_sp: 5 mm, a_p: 17.5 mm}, checks: {detailing.cover_transfer: pass}, how: "15 + 2.5"}
      - {given: {A_sp: 100 mm^2, d_sp: 5 mm, a_p: 17.4 mm}, checks: {detailing.cover_transfer: fail}}
      - {given: {A_sp: 400 mm^2, d_sp: 16 mm, detailing.location: soil, a_p: 43 mm}, checks: {detailing.cover_tendon: pass}, how: "35 + 8"}
      - {given: {A_sp: 400 mm^2, d_sp: 16 mm, detailing.location: soil, a_p: 42.8 mm}, checks: {detailing.cover_tendon: fail}}
      - {given: {A_sp: 616 mm^2, d_sp: 28 mm, detailing.location: indoors, a_p: 32 mm}, checks: {detailing.cover_tendon: pass}, how: "28 - 10 + 14"}
      - {given: {A_sp: 616 mm^2, d_sp: 28 mm, detailing.location: indoors, a_p: 31.9 mm}, checks: {detailing.cover_tendon: fail}}
      - {given: {A_sp: 400 mm^2, d_sp: 16 mm, detailing.waterproofed: true}, checks: {detailing.cover_transfer: skipped}}

  - clause: "8.3.4"
    title: {en: Least clear distance between bars, ru: Наименьшее расстояние в свету между стержнями}
    quantities:
      detailing.bar_position:
        title: {en: Position of the bars during casting, ru: Положение стержней при бетонировании}
        choices:
          bottom: {title: {en: bottom bars in one or two rows, ru: "нижние, в один или два ряда"}, aliases: [низ]}
          top: {title: {en: top bars, ru: верхние}, aliases: [верх]}
          other: {title: {en: "upright bars, or bottom bars above the second row", ru: вертикальные или нижние выше второго ряда}, aliases: [вертикально]}
        reading:
          status: assumed
          why:
            en: No position is given. A compressed member or a ring is taken as cast upright, and any other as cast lying with the bars at its top.
            ru: Положение не задано. Сжатый элемент и кольцо считаются бетонируемыми вертикально, прочие — лёжа, со стержнями вверху.
        cases:
          - {when: compressed or shape == 'ring', value: "'other'"}
          - {value: "'top'"}
      detailing.bundle:
        title: {en: Diameters of the bars in a bundle, ru: Диаметры стержней в пучке}
        symbol: d_{si}
        unit: mm
        list: 1
      detailing.d_red:
        title: {en: "Diameter of a bar, or of the bar equal to a bundle", ru: Диаметр стержня или приведённый диаметр пучка}
        symbol: d_{s,red}
        unit: mm
        cases:
          - when: given(bundle)
            formula: "8.2"
            value: sqrt(sum(bundle^2))
            reading:
              status: restored
              why: {en: The formula is lost; the text asks for a bar of the same area., ru: Формула утрачена; по тексту это стержень той же площади.}
          - value: if(steel.mid_layer, d_sc, d_s)
      detailing.row_spacing:
        title: {en: Spacing of the bars if they lie in one row, ru: Шаг стержней при укладке в один ряд}
        symbol: s_1
        unit: mm
        sign: any
        value: (b - 2 * if(given(cover), cover + d_s / 2, a)) / (n_s + if(given(n_s2), n_s2, 0) - 1)
      detailing.one_row:
        title: {en: The stretched bars lie in one row across the width, ru: Растянутые стержни лежат в один ряд по ширине}
        type: bool
        cases:
          - {when: not given(n_s) or not several_bars or shape == 'ring' or t_ft > 0, value: "false"}
          - {when: given(cover) and a <= cover + d_s / 2, label: {en: the cover leaves no room for a second row, ru: защитный слой не оставляет места второму ряду}, value: "true"}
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
                en: No spacing is given, so the bars are spread evenly in one row, with the same cover at the sides as below.
                ru: Шаг не задан, поэтому стержни расставлены равномерно в один ряд, с тем же защитным слоем сбоку, что и снизу.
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
          - {when: given(bundle), label: {en: the bars of a bundle side by side, ru: стержни пучка в ряд}, value: spacing - sum(bundle)}
          - {value: "spacing - if(steel.mid_layer, d_sc, d_s)"}
      detailing.pitch:
        title: {en: Least distance between the axes of bars in any position, ru: Наименьшее расстояние между осями стержней при любом положении}
        symbol: s_0
        unit: mm
        value: d_s + gap_min with (bar_position = 'bottom')
      detailing.a_packed:
        title: {en: Face to the centroid of the bars packed as tightly as allowed, ru: Расстояние от грани до центра тяжести стержней при самой плотной укладке}
        symbol: a_{min}
        unit: mm
        sign: any
        value: d_s / 2 + sqrt(3) / 2 * pitch * (n_s / (floor((b - d_s) / pitch) + 1) - 1) / 2
        reading:
          status: assumed
          why:
            en: The rows are not given. Full staggered rows with no cover bring the centroid as near the face as it can be.
            ru: Ряды не заданы. Полные ряды в шахматном порядке без защитного слоя дают самое близкое к грани положение центра тяжести.
    checks:
      detailing.bars_fit:
        title: {en: Room for the bars, ru: Размещение стержней}
        kind: requirement
        when: given(n_s) and several_bars and not given(bundle) and not given(spacing) and shape != 'ring' and t_ft == 0 and b > d_s and not one_row
        require: a >= a_packed
        say:
          en: So many bars do not fit with their centroid {a} from the face. In the tightest rows it is {detailing.a_packed}.
          ru: Столько стержней не разместить с центром тяжести в {a} от грани. При самой плотной укладке это {detailing.a_packed}.
      detailing.layers_fit:
        title: {en: Room for every layer of steel, ru: Размещение всех слоёв арматуры}
        kind: requirement
        when: section.combined
        require: >-
          layer.fits
          and layer.fits with (A_s = A_sc, a = a_c, n_s = n_sc, d_s = d_sc, s_s = s_sc, b_ft = b_fc)
          and (A_sp == 0 or layer.fits with (A_s = A_sp, a = a_p, n_s = n_sp, d_s = d_sp, s_s = s_sp))
          and (A_spc == 0 or layer.fits with (A_s = A_spc, a = a_pc, n_s = n_spc, d_s = d_spc, s_s = s_sp, b_ft = b_fc))
        say:
          en: Some layer has more steel than fits at its depth. Check A_s, A_sc and the tendons against the width and a, a_c, a_p and a_pc.
          ru: В одном из слоёв больше арматуры, чем помещается на его глубине. Сверьте A_s, A_sc и напрягаемую арматуру с шириной и с a, a_c, a_p и a_pc.
      detailing.stirrups_fit:
        title: {en: Room for the legs of the stirrups, ru: Размещение ветвей хомутов}
        kind: requirement
        when: given(n_sw) and shape != 'ring' and not given(punching.F)
        require: n_sw * d_sw + 2 * layer.c_least <= b
        say: {en: So many legs do not fit the width even if they touch., ru: Столько ветвей не помещается по ширине даже вплотную.}
      detailing.clear_distance:
        title: {en: Clear distance between bars, ru: Расстояние в свету между стержнями}
        kind: requirement
        when: several_bars
        require: gap >= gap_min
        say:
          en: The bars are {detailing.gap} apart and need {detailing.gap_min}. The limit depends on detailing.bar_position.
          ru: Между стержнями {detailing.gap} при требуемых {detailing.gap_min}. Предел зависит от detailing.bar_position.
    examples:
      - {given: {d_s: 12 mm, detailing.bar_position: bottom}, expect: {detailing.gap_min: 25 mm}, how: "the fixed limit"}
      - given: {detailing.bundle: [40 mm, 36 mm], detailing.bar_position: bottom}
        expect: {detailing.gap_min: 53.8145 mm}
        how: "sqrt(40^2 + 36^2)"
      - {given: {d_s: 12 mm, detailing.bar_position: top}, expect: {detailing.gap_min: 30 mm}, how: "the fixed limit"}
      - {given: {detailing.bundle: [40 mm, 36 mm], detailing.bar_position: top}, expect: {detailing.gap_min: 53.8145 mm}, how: "sqrt(40^2 + 36^2)"}
      - {given: {d_s: 12 mm, detailing.bar_position: other}, expect: {detailing.gap_min: 50 mm}, how: "the fixed limit"}
      - {given: {detailing.bundle: [40 mm, 36 mm], detailing.bar_position: other}, expect: {detailing.gap_min: 53.8145 mm}, how: "sqrt(40^2 + 36^2)"}
      - {given: {detailing.bundle: [20 mm, 16 mm], detailing.spacing: 100 mm}, expect: {detailing.gap: 64 mm}, how: "100 - 36"}
      - {given: {shape: rect, b: 1000 mm, h: 150 mm, A_s: 8Ø12}, expect: {detailing.spacing: 125 mm, detailing.gap: 113 mm}, how: "1000 / 8 - 12"}
      - {given: {b: 1 m, A_s: Ø12@62, N: 10 kN}, checks: {detailing.clear_distance: pass}, how: "50 + 12"}
      - {given: {b: 1 m, A_s: Ø12@61.7, N: 10 kN}, checks: {detailing.clear_distance: fail}}
      - given: {shape: rect, b: 240 mm, h: 500 mm, A_s: 4Ø20, a: 45 mm}
        expect: {detailing.spacing: 50 mm, detailing.gap_min: 30 mm}
        checks: {detailing.clear_distance: pass, detailing.bar_spacing: pass}
        how: "(240 - 2 * 45) / 3; the bars just fit"
      - given: {shape: rect, b: 239.5 mm, h: 500 mm, A_s: 4Ø20, a: 45 mm}
        checks: {detailing.clear_distance: unchecked, detailing.bar_spacing: unchecked}
        how: "they may lie in two rows"
      - given: {shape: rect, b: 200 mm, h: 500 mm, A_s: 2Ø20+2Ø16, a: 35 mm, cover: 25 mm}
        expect: {detailing.spacing: 43.3333 mm}
        checks: {detailing.clear_distance: fail}
        how: "(200 - 2 * 35) / 3 in what can only be one row"
      - {given: {shape: rect, b: 200 mm, h: 500 mm, A_s: 4Ø20, a: 35.2 mm, cover: 25 mm}, checks: {detailing.clear_distance: unchecked}}
      - given: {shape: rect, b: 250 mm, h: 500 mm, A_s: 40Ø20, a: 120 mm}
        expect: {detailing.pitch: 45 mm, detailing.a_packed: 120.418 mm}
        checks: {detailing.bars_fit: fail}
        how: "six to a row: 10 + 0.866025 * 45 * (40 / 6 - 1) / 2"
      - {given: {shape: rect, b: 250 mm, h: 500 mm, A_s: 40Ø20, a: 121 mm}, checks: {detailing.bars_fit: pass}}
      - {given: {shape: rect, b: 250 mm, h: 500 mm, A_s: 4Ø20, a: 45 mm}, checks: {detailing.bars_fit: skipped}, how: one row}
      - {given: {shape: rect, b: 250 mm, h: 500 mm, A_s: 40Ø20, a: 45 mm, detailing.spacing: 50 mm}, checks: {detailing.bars_fit: skipped}}
      - {given: {shape: tee, b: 200 mm, h: 500 mm, b_ft: 600 mm, t_ft: 80 mm, A_s: 12Ø20, a: 40 mm}, checks: {detailing.bars_fit: skipped}}
      - {given: {shape: ring, r_i: 500 mm, r_e: 580 mm, A_s: 12Ø12}, checks: {detailing.bars_fit: skipped}}
      - {given: {shape: rect, b: 600 mm, h: 700 mm, A_s: 2Ø25, a: 50 mm}, checks: {detailing.bar_spacing: fail}, how: "500 is over 400"}
      - {given: {shape: tee, b: 200 mm, h: 500 mm, b_ft: 600 mm, t_ft: 80 mm, A_s: 2Ø20, a: 40 mm}, expect: {detailing.one_row: false}, how: "they may spread into the flange"}
      - {given: {shape: rect, b: 250 mm, h: 500 mm, A_s: 900 mm^2}, expect: {detailing.one_row: false}, how: "no count"}
      - {given: {shape: rect, b: 120 mm, h: 300 mm, A_s: 1Ø20}, expect: {detailing.one_row: false}, how: "one bar"}
      - given: {shape: ring, r_i: 500 mm, r_e: 580 mm, A_s: 12Ø12}
        expect: {detailing.spacing: 282.743 mm, detailing.gap_min: 50 mm}
        how: "2 * pi * 540 / 12"
      - {given: {shape: ring, r_i: 500 mm, r_e: 580 mm, A_s: 6Ø12, A_sc: 6Ø12}, ask: [detailing.spacing], refused: "spacing"}
      - given: {shape: rect, b: 1000 mm, h: 150 mm, A_s: 1Ø20+4Ø12}
        checks: {detailing.clear_distance: unchecked, detailing.bar_spacing: unchecked}
      - {given: {shape: rect, b: 120 mm, h: 300 mm, A_s: 1Ø20}, checks: {detailing.clear_distance: skipped, detailing.bar_spacing: skipped}}
      - {given: {shape: rect, b: 120 mm, h: 300 mm}, checks: {detailing.clear_distance: skipped, detailing.bar_spacing: skipped}}
      - from: slab
        given: {A_s: Ø10 шаг 150, a: 75 mm, M: -20 kN*m}
        expect: {detailing.spacing: 150 mm, detailing.gap: 140 mm, detailing.d_red: 10 mm, detailing.h_0: 75 mm}
        checks: {detailing.clear_distance: pass, detailing.combined: pass, detailing.bars_min: pass}
        how: a central mesh is the stretched steel under a negative moment too
      - {from: slab, given: {A_s: 4Ø10, a: 75 mm, M: -20 kN*m}, expect: {detailing.spacing: 250 mm}, checks: {detailing.bar_spacing: fail, detailing.bar_count: pass}, how: 1000 / 4}
      - {from: slab, given: {A_s: 1Ø8, a: 75 mm, M: -20 kN*m}, checks: {detailing.bar_spacing: skipped, detailing.bar_count: fail, detailing.bars_min: fail}, how: 50.3 is under 0.0008 * 75000}
      - {from: slab, given: {A_s: 1Ø12+2Ø10, a: 75 mm, M: -20 kN*m}, checks: {detailing.bar_spacing: unchecked, detailing.bar_count: skipped}}
      - {from: beam, checks: {detailing.layers_fit: pass}}
      - {from: beam, given: {A_sc: 12Ø25}, checks: {detailing.layers_fit: fail}, how: "three rows need 52.8 mm"}
      - {from: beam, given: {A_s: 12Ø25}, checks: {detailing.layers_fit: fail}}
      - {from: beam, given: {shape: tee, b_fc: 650 mm, t_fc: 80 mm, A_sc: 12Ø25}, checks: {detailing.layers_fit: pass}, how: "13 to a row in the flange"}
      - {from: beam, given: {rebar_p: A800, A_sp: 12Ø25, a_p: 50 mm}, checks: {detailing.layers_fit: fail}}
      - {from: beam, given: {rebar_p: A800, A_spc: 12Ø25, a_pc: 50 mm}, checks: {detailing.layers_fit: fail}}
      - {from: beam, given: {A_sw: 23Ø10}, checks: {detailing.stirrups_fit: pass}, how: "230 + 2 * 10"}
      - {from: beam, given: {A_sw: 23Ø10, b: 249.5 mm}, checks: {detailing.stirrups_fit: fail}}
      - {from: beam, checks: {detailing.stirrups_fit: skipped}}

  - clause: "8.3.5"
    title: {en: Bars in load-bearing members, ru: Комбинированное армирование несущих конструкций}
    summary:
      en: Load-bearing members are to have bars as well as fibres. Clause 4.1.10 lists where fibres alone will do, so a member without bars draws a warning and does not fail.
      ru: Несущим конструкциям нужно комбинированное армирование. Пункт 4.1.10 перечисляет случаи, где достаточно фибры, поэтому элемент без стержней получает предупреждение.
    checks:
      detailing.combined:
        title: {en: Bars in a load-bearing member, ru: Стержневая арматура в несущем элементе}
        kind: recommendation
        when: bent or stretched or compressed or given(punching.F)
        cases:
          - {when: bent and not compressed and shape != 'ring', label: {en: at the stretched face, ru: у растянутой грани}, require: steel.A_t + A_sp > 0}
          - {require: section.combined}
        say:
          en: A load-bearing member should have bars where it is stretched. Fibres alone are for the cases of 4.1.10, chiefly where a failure endangers nobody.
          ru: В несущем элементе нужна стержневая арматура в растянутой зоне. Одна фибра допустима в случаях п. 4.1.10, прежде всего когда разрушение не опасно для людей.
    examples:
      - {given: {shape: rect, M: 5 kN*m}, checks: {detailing.combined: fail}}
      - {given: {shape: rect, N: 5 kN}, checks: {detailing.combined: fail}}
      - {given: {shape: rect, N: -5 kN}, checks: {detailing.combined: fail}}
      - {given: {shape: rect, punching.F: 5 kN}, checks: {detailing.combined: fail}}
      - {given: {shape: rect, M: 5 kN*m, A_s: 300 mm^2}, checks: {detailing.combined: pass}}
      - {given: {shape: rect, M: 5 kN*m, A_sp: 300 mm^2}, checks: {detailing.combined: pass}}
      - {given: {shape: rect, M: -5 kN*m, A_s: 300 mm^2}, checks: {detailing.combined: fail}, how: "the bars are at the compressed face"}
      - {given: {shape: rect, M: -5 kN*m, N: 500 kN, A_s: 300 mm^2}, checks: {detailing.combined: pass}}
      - {given: {shape: ring, M: -5 kN*m, A_s: 300 mm^2}, checks: {detailing.combined: pass}}
      - {given: {shape: rect, bearing.F: 5 kN}, checks: {detailing.combined: skipped}}

  - clause: "8.3.6"
    title: {en: Range of the fibre content, ru: Пределы коэффициента фибрового армирования}
    checks:
      detailing.fibre_range:
        title: {en: Usual fibre content, ru: Рекомендуемое содержание фибры}
        kind: recommendation
        when: has_section or given(mu_fv) or given(fibre_dose)
        require: 0.005 <= mu_fv <= 0.018
        say:
          en: The fibre content should be from 0.5 to 1.8 %. More needs a reason, such as impact, wear, heat or strict limits on cracks.
          ru: Рекомендуется от 0,5 до 1,8 % фибры. Большее содержание обосновывают ударами, истиранием, нагревом или требованиями к трещиностойкости.
      detailing.fibre_max:
        title: {en: Greatest fibre content, ru: Наибольшее содержание фибры}
        kind: requirement
        when: has_section or given(mu_fv) or given(fibre_dose)
        require: mu_fv <= 0.022
        say: {en: The fibre content may not exceed 2.2 %., ru: "Содержание фибры не должно превышать 2,2 %."}
    examples:
      - {given: {mu_fv: 0.5 %}, checks: {detailing.fibre_range: pass}}
      - {given: {mu_fv: 0.497 %}, checks: {detailing.fibre_range: fail}}
      - {given: {mu_fv: 1.8 %}, checks: {detailing.fibre_range: pass}}
      - {given: {mu_fv: 1.81 %}, checks: {detailing.fibre_range: fail}}
      - {given: {mu_fv: 2.2 %}, checks: {detailing.fibre_max: pass}}
      - {given: {mu_fv: 2.21 %}, checks: {detailing.fibre_max: fail}}
      - {given: {fibre_dose: 180 kg/m^3}, checks: {detailing.fibre_range: fail, detailing.fibre_max: fail}, how: "180 / 7850 = 2.29 %"}

  - clause: "8.3.7"
    title: {en: Least fibre content, ru: Наименьшее содержание фибры}
    quantities:
      detailing.C:
        title: {en: Factor for the kind of stress, ru: Коэффициент вида напряжённого состояния}
        symbol: C
        cases:
          - {when: stretched and not bent, label: {en: central tension, ru: осевое растяжение}, value: 1.0}
          - when: stretched
            value: 1.0
            reading:
              status: assumed
              why:
                en: The clause gives 1.0 for small eccentricities and nothing for large ones; it is taken for all.
                ru: Значение 1,0 дано для малых эксцентриситетов, а для больших не дано ничего; оно принято для любых.
          - {label: {en: bending, ru: изгиб}, value: 0.6}
      detailing.k_f:
        title: {en: Share of the fibres' strength that a crack can use, ru: "Доля прочности фибр, используемая в трещине"}
        symbol: k_f
        sign: any
        value: 1 - 30 MPa / R_f - l_f_an / l_f
      detailing.mu_min:
        title: {en: Least fibre content, ru: Минимальный коэффициент фибрового армирования}
        symbol: μ_{min}
        cases:
          - when: k_f > 0
            formula: "8.3"
            value: 1.5 * C * R_bt / (R_f * k_or^2 * k_f)
            reading:
              status: restored
              why: {en: "The divisor is broken; it is the fibre term of (6.5), less 30 MPa.", ru: Знаменатель разрушен; это фибровый член формулы (6.5) за вычетом 30 МПа.}
          - fail:
              en: The fibre is too short for this matrix, and no content meets (8.3). Take a longer or thinner fibre.
              ru: Фибра слишком коротка для этой матрицы, и условие (8.3) невыполнимо при любом содержании. Возьмите фибру длиннее или тоньше.
    checks:
      detailing.fibre_min:
        title: {en: Least fibre content, ru: Наименьшее содержание фибры}
        kind: recommendation
        when: stretched or (bent and not compressed)
        require: mu_fv >= mu_min
    examples:
      - given: {R_bt: 1.3 MPa, R_f: 810 MPa, k_or: 0.543, l_f_an: 22 mm, l_f: 50 mm}
        expect: {detailing.C: 0.6, detailing.k_f: 0.522963, detailing.mu_min: 0.00936764}
        how: "1.5 * 0.6 * 1.3 / (810 * 0.543^2 * (1 - 30 / 810 - 22 / 50))"
      - given: {R_bt: 1.3 MPa, R_f: 810 MPa, k_or: 0.543, l_f_an: 22 mm, l_f: 50 mm, N: -5 kN, mu_fv: 1 %}
        expect: {detailing.mu_min: 0.0156127}
        checks: {detailing.fibre_min: fail}
        how: "the same with C = 1"
      - {given: {M: 50 kN*m, N: -5 kN}, expect: {detailing.C: 1}, how: "eccentric tension"}
      - {given: {M: 5 kN*m, detailing.mu_min: 0.009, mu_fv: 0.9 %}, checks: {detailing.fibre_min: pass}}
      - {given: {M: 5 kN*m, detailing.mu_min: 0.009, mu_fv: 0.895 %}, checks: {detailing.fibre_min: fail}}
      - {given: {M: 5 kN*m, mu_fv: 1 %, detailing.k_f: 0}, checks: {detailing.fibre_min: fail}}
      - {given: {M: 5 kN*m, N: 5 kN}, checks: {detailing.fibre_min: skipped}}

  - clause: "8.3.8"
    title: {en: Least area of longitudinal bars, ru: Наименьшая площадь продольной арматуры}
    quantities:
      detailing.h_0:
        title: {en: Working depth, ru: Рабочая высота сечения}
        symbol: h_0
        unit: mm
        sign: positive
        cases:
          - {when: shape != 'ring' and A_s + A_sp > 0, value: h - (A_s * a + A_sp * a_p) / (A_s + A_sp)}
          - {when: steel.mid_layer, value: a_c}
          - {value: h}
      detailing.mu_s_min:
        title: {en: Least ratio of bars at one face, ru: Наименьший коэффициент армирования у одной грани}
        symbol: μ_{s,min}
        cases:
          - {when: not compressed, value: 0.08 %}
          - {when: shape == 'rect', value: "0.08 % + (0.20 % - 0.08 %) * (clamp(l_0 / h, 5, 25) - 5) / (25 - 5)"}
          - {value: "0.08 % + (0.20 % - 0.08 %) * (clamp(l_0 / sqrt(section.I / section.A), 17, 87) - 17) / (87 - 17)"}
      detailing.all_round:
        title: {en: "The bars ring the section, or the tension is central", ru: Арматура распределена по контуру или растяжение центральное}
        type: bool
        value: shape == 'ring' or (stretched and (not bent or abs(M) <= abs(N) * h / 30))
      detailing.A_sc_needed:
        title: {en: The design relies on the compressed bars, ru: Сжатая арматура требуется по расчёту}
        type: bool
        cases:
          - {when: steel.A_top == 0 or all_round or stretched, value: "false"}
          - {when: compressed, value: "true"}
          - {value: "bent and abs(M) > bending.M_ult with (A_sc = 0)"}
    checks:
      detailing.bars_min:
        title: {en: Least area of the stretched bars, ru: Наименьшая площадь растянутой арматуры}
        kind: requirement
        when: steel.A_t + A_sp > 0 and not all_round
        require: steel.A_t + A_sp >= mu_s_min * b * h_0
      detailing.bars_min_compressed:
        title: {en: Least area of the compressed bars, ru: Наименьшая площадь сжатой арматуры}
        kind: requirement
        when: A_sc_needed
        require: A_sc >= mu_s_min * b * if(compressed and given(a_c), h - a_c, h_0)
      detailing.bars_min_total:
        title: {en: Least area of all the bars, ru: Наименьшая площадь всей продольной арматуры}
        kind: requirement
        when: section.combined and all_round
        require: A_s + A_sc + A_sp + A_spc >= 2 * mu_s_min * section.A
    examples:
      - given: {shape: rect, b: 300 mm, h: 500 mm, A_s: 600 mm^2, a: 40 mm, A_sp: 200 mm^2, a_p: 80 mm}
        expect: {detailing.h_0: 450 mm, detailing.mu_s_min: 0.0008}
        how: "500 - (600 * 40 + 200 * 80) / 800"
      - {given: {shape: rect, b: 300 mm, h: 500 mm}, expect: {detailing.h_0: 500 mm}, how: "no bars"}
      - given: {shape: ring, r_i: 300 mm, r_e: 360 mm, A_s: 600 mm^2}
        expect: {detailing.h_0: 720 mm, detailing.all_round: true}
        how: "the diameter"
      - {given: {shape: rect, b: 300 mm, h: 400 mm, N: 10 kN, l_0: 1.6 m}, expect: {detailing.mu_s_min: 0.0008}, how: "l_0 / h = 4"}
      - {given: {shape: rect, b: 300 mm, h: 400 mm, N: 10 kN, l_0: 5.2 m}, expect: {detailing.mu_s_min: 0.00128}, how: "l_0 / h = 13"}
      - {given: {shape: rect, b: 300 mm, h: 400 mm, N: 10 kN, l_0: 12 m}, expect: {detailing.mu_s_min: 0.002}, how: "l_0 / h = 30"}
      - {given: {shape: ring, r_i: 300 mm, r_e: 360 mm, N: 10 kN, l_0: 3 m}, expect: {detailing.mu_s_min: 0.0008}, how: "l_0 / i = 12.8"}
      - {given: {shape: ring, r_i: 300 mm, r_e: 360 mm, N: 10 kN, l_0: 10 m}, expect: {detailing.mu_s_min: 0.00124021}, how: "l_0 / i = 42.68"}
      - {given: {shape: ring, r_i: 300 mm, r_e: 360 mm, N: 10 kN, l_0: 22 m}, expect: {detailing.mu_s_min: 0.002}, how: "l_0 / i = 93.89"}
      - given: {shape: rect, b: 1000 mm, h: 230 mm, a: 30 mm, A_sp: 60 mm^2, a_p: 30 mm, A_s: 100 mm^2}
        checks: {detailing.bars_min: pass}
        how: "0.0008 * 1000 * 200"
      - given: {shape: rect, b: 1000 mm, h: 230 mm, A_sp: 150 mm^2, a_p: 30 mm}
        expect: {detailing.h_0: 200 mm}
        checks: {detailing.bars_min: fail}
        how: "tendons alone: 150 is under 160"
      - {given: {shape: rect, b: 1000 mm, h: 230 mm, a: 30 mm, A_sp: 60 mm^2, a_p: 30 mm, A_s: 99 mm^2}, checks: {detailing.bars_min: fail}}
      - given: {shape: rect, b: 400 mm, h: 500 mm, N: 100 kN, l_0: 2 m, A_s: 400 mm^2, a: 50 mm, A_sc: 144 mm^2}
        checks: {detailing.bars_min_compressed: pass}
        how: "0.0008 * 400 * 450"
      - given: {shape: rect, b: 400 mm, h: 500 mm, N: 100 kN, l_0: 2 m, A_s: 400 mm^2, a: 50 mm, A_sc: 143 mm^2}
        checks: {detailing.bars_min_compressed: fail}
      - given: {shape: rect, b: 400 mm, h: 500 mm, N: -100 kN, A_sc: 90 mm^2, A_sp: 70 mm^2, A_spc: 50 mm^2, A_s: 110 mm^2}
        checks: {detailing.bars_min_total: pass}
        how: "0.0016 * 400 * 500"
      - given: {shape: rect, b: 400 mm, h: 500 mm, N: -100 kN, A_sc: 90 mm^2, A_sp: 70 mm^2, A_spc: 50 mm^2, A_s: 109 mm^2}
        checks: {detailing.bars_min_total: fail}
      - given: {shape: rect, b: 400 mm, h: 500 mm, N: -100 kN}
        checks: {detailing.bars_min: skipped, detailing.bars_min_compressed: skipped, detailing.bars_min_total: skipped}
      - {given: {shape: rect, b: 400 mm, h: 500 mm}, checks: {detailing.bars_min: skipped}}
      - {given: {shape: ring, r_i: 300 mm, r_e: 360 mm, A_s: 900 mm^2}, checks: {detailing.bars_min: skipped, detailing.bars_min_total: pass}}
      - given: {shape: rect, h: 500 mm, N: -10 kN, M: 5 kN*m, A_sc: 200 mm^2}
        expect: {detailing.all_round: false, detailing.A_sc_needed: false}
        how: "eccentric tension"
      - {given: {shape: ring, N: 10 kN, A_sc: 200 mm^2}, expect: {detailing.A_sc_needed: false}, how: "counted with all the bars"}
      - given: {shape: rect, A_sc: 200 mm^2, bending.M_ult: 100 kN*m, M: 100 kN*m}
        expect: {detailing.A_sc_needed: false}
        how: "against the resistance without them"
      - given: {shape: rect, A_sc: 200 mm^2, bending.M_ult: 100 kN*m, M: 100.5 kN*m}
        expect: {detailing.A_sc_needed: true}
        how: "against the resistance without them"
      - {from: column, given: {A_s: 0, A_sc: 148 mm^2}, checks: {detailing.bars_min_compressed: pass}, how: "0.00104 * 400 * 355 = 147.7"}
      - {from: column, given: {A_s: 0, A_sc: 147 mm^2}, checks: {detailing.bars_min_compressed: fail}}

  - clause: "8.3.9"
    title: {en: Nominal bars where the design needs none, ru: Конструктивная арматура}
    summary:
      en: A member designed without bars still needs some at sudden changes of section and above and below openings in walls. So does the stretched face of a compressed member whose tensile zone is not counted.
      ru: В элементе без расчётной арматуры стержни всё же ставят у резких изменений сечения, над и под проёмами стен. Нужны они и у растянутой грани сжатого элемента, рассчитанного без растянутой зоны.
    confirm: detailing.has_section and not section.combined
    quantities:
      detailing.A_s_nominal:
        title: {en: "Nominal bars at the stretched face, not counted in the design", ru: "Конструктивная арматура у растянутой грани, не учтённая в расчёте"}
        symbol: A_{s,nom}
        unit: mm^2
    checks:
      detailing.nominal_bars:
        title: {en: Least area of nominal bars, ru: Наименьшая площадь конструктивной арматуры}
        kind: requirement
        when: given(A_s_nominal)
        require: A_s_nominal >= 0.025 % * b * h_0
    examples:
      - given: {shape: rect, b: 1000 mm, h: 200 mm, detailing.A_s_nominal: 50 mm^2}
        checks: {detailing.nominal_bars: pass}
        how: "0.00025 * 1000 * 200"
      - {given: {shape: rect, b: 1000 mm, h: 200 mm, detailing.A_s_nominal: 49.7 mm^2}, checks: {detailing.nominal_bars: fail}}

  - clause: "8.3.10"
    title: {en: Greatest spacing of longitudinal bars, ru: Наибольший шаг продольной арматуры}
    summary:
      en: Wider spacing, in view of the fibres, needs the consent of НИИЖБ.
      ru: Увеличить шаг с учётом фибрового армирования можно по согласованию с НИИЖБ.
    quantities:
      detailing.spacing_max:
        title: {en: Greatest distance between the bars' axes, ru: Наибольшее расстояние между осями стержней}
        symbol: s_{max}
        unit: mm
        cases:
          - {when: element == 'column', value: 400 mm}
          - {when: element == 'wall', value: "min(2 * h, 400 mm)"}
          - {when: h <= 150 mm, value: 200 mm}
          - {value: "min(1.5 * h, 400 mm)"}
      detailing.face_sound:
        title: {en: "The bars of this face meet 8.3.4, 8.3.8, 8.3.10 and 8.3.11", ru: "Стержни этой грани отвечают пп. 8.3.4, 8.3.8, 8.3.10 и 8.3.11"}
        type: bool
        value: >-
          (all_round or A_s + A_sp >= mu_s_min * b * h_0)
          and (not given(n_s) or given(n_s2) or A_sp > 0 or b <= 150 mm or n_s >= 2)
          and (not several_bars or (spacing <= spacing_max and gap >= gap_min))
      detailing.spacing_in_plane:
        title: {en: Spacing of a column's bars in the plane of bending, ru: Шаг стержней колонны в плоскости изгиба}
        symbol: s_h
        unit: mm
        sign: positive
        plausible: [10, 3000]
      detailing.spacing_horizontal:
        title: {en: Spacing of a wall's horizontal bars, ru: Шаг горизонтальной арматуры стены}
        symbol: s_{hor}
        unit: mm
        sign: positive
        plausible: [10, 3000]
    checks:
      detailing.bar_spacing:
        title: {en: Greatest spacing of the bars, ru: Наибольший шаг стержней}
        kind: requirement
        when: several_bars
        require: spacing <= spacing_max
        say: {en: "The bars are at {detailing.spacing}, and {detailing.spacing_max} is the most.", ru: "Шаг стержней {detailing.spacing} при наибольшем {detailing.spacing_max}."}
      detailing.other_face:
        title: {en: Bars at the other face of a column or tie, ru: Стержни у другой грани сжатого или растянутого элемента}
        kind: requirement
        when: >-
          (compressed or stretched) and shape != 'ring' and steel.A_top + A_spc > 0 and (not bent or abs(M) <= abs(N) * h / 2)
        require: >-
          face_sound with (A_s = A_sc, a = a_c, n_s = n_sc, d_s = d_sc, s_s = s_sc, n_s2 = n_sc2, A_sc = A_s, a_c = a,
          A_sp = A_spc, a_p = a_pc, b_ft = b_fc, t_ft = t_fc, b_fc = b_ft, t_fc = t_ft)
        say:
          en: The force lies within the section, so the bars of both faces work. Those of the less stretched face are too few, too far apart or too close.
          ru: Сила лежит в пределах сечения, поэтому работают стержни обеих граней. У менее растянутой грани их мало либо они стоят слишком редко или тесно.
      detailing.column_spacing:
        title: {en: Spacing of a column's bars in the plane of bending, ru: Шаг стержней колонны в плоскости изгиба}
        kind: requirement
        when: given(spacing_in_plane) or (compressed and element == 'column' and shape != 'ring' and min(A_s, A_sc) > 0 and h - a - a_c > 500 mm)
        require: spacing_in_plane <= 500 mm
      detailing.wall_spacing:
        title: {en: Spacing of a wall's horizontal bars, ru: Шаг горизонтальной арматуры стены}
        kind: requirement
        when: given(spacing_horizontal)
        require: spacing_horizontal <= 400 mm
    examples:
      - {given: {detailing.element: column, h: 150 mm}, expect: {detailing.spacing_max: 400 mm}, how: "across the plane of bending"}
      - {given: {detailing.element: wall, h: 160 mm}, expect: {detailing.spacing_max: 320 mm}, how: "2 * 160"}
      - {given: {detailing.element: wall, h: 250 mm}, expect: {detailing.spacing_max: 400 mm}, how: "the cap"}
      - {given: {detailing.element: slab, h: 150 mm}, expect: {detailing.spacing_max: 200 mm}, how: "a thin slab"}
      - {given: {detailing.element: slab, h: 151 mm}, expect: {detailing.spacing_max: 226.5 mm}, how: "1.5 * 151"}
      - {given: {detailing.element: beam, h: 500 mm}, expect: {detailing.spacing_max: 400 mm}, how: "the cap"}
      - {given: {shape: rect, b: 1000 mm, h: 150 mm, A_s: Ø12@200}, checks: {detailing.bar_spacing: pass}}
      - {given: {shape: rect, b: 1000 mm, h: 150 mm, A_s: Ø12@201}, checks: {detailing.bar_spacing: fail}}
      - {given: {detailing.spacing_in_plane: 500 mm}, checks: {detailing.column_spacing: pass}}
      - {given: {detailing.spacing_in_plane: 503 mm}, checks: {detailing.column_spacing: fail}}
      - {given: {shape: rect, b: 400 mm, h: 590 mm, N: 100 kN, A_s: 2Ø20, a: 50 mm, A_sc: 2Ø20, a_c: 40 mm}, checks: {detailing.column_spacing: skipped}}
      - given: {shape: rect, b: 400 mm, h: 592 mm, N: 100 kN, A_s: 2Ø20, a: 50 mm, A_sc: 2Ø20, a_c: 40 mm}
        checks: {detailing.column_spacing: unchecked}
        how: "the two faces are over 500 mm apart, so bars are needed between them"
      - {given: {shape: rect, b: 400 mm, h: 700 mm, N: 10 kN, A_s: 2Ø20, a: 50 mm}, checks: {detailing.column_spacing: skipped}}
      - {given: {detailing.spacing_horizontal: 400 mm}, checks: {detailing.wall_spacing: pass}}
      - {given: {detailing.spacing_horizontal: 402 mm}, checks: {detailing.wall_spacing: fail}}
      - {from: column, checks: {detailing.other_face: pass}}
      - {from: column, given: {A_sc: 1Ø25}, checks: {detailing.other_face: fail}, how: "one bar in a face 400 mm wide"}
      - {from: column, given: {b: 150 mm, A_sc: 1Ø25}, checks: {detailing.other_face: pass}}
      - {from: column, given: {A_sc: 2Ø8}, checks: {detailing.other_face: fail}, how: "100.5 is under 0.00104 * 400 * 355"}
      - {from: column, given: {A_sc: 2Ø10}, checks: {detailing.other_face: pass}, how: "157 against 147.7"}
      - {from: column, given: {b: 490 mm}, checks: {detailing.other_face: pass}, how: "490 - 90"}
      - {from: column, given: {b: 491 mm}, checks: {detailing.other_face: fail}}
      - {from: column, given: {A_sc: Ø20@70}, checks: {detailing.other_face: pass}, how: "50 + 20"}
      - {from: column, given: {A_sc: Ø20@69}, checks: {detailing.other_face: fail}}
      - {from: column, given: {M: 240 kN*m}, checks: {detailing.other_face: pass}, how: "1200 * 0.2"}
      - {from: column, given: {M: 241 kN*m}, checks: {detailing.other_face: skipped}}
      - {from: column, given: {A_sc: 0}, checks: {detailing.other_face: skipped}}
      - {from: beam, given: {M: 0}, checks: {detailing.other_face: skipped}}
      - {from: column, given: {N: -300 kN, M: 4 kN*m, A_sc: 2Ø8}, expect: {detailing.all_round: true}, checks: {detailing.other_face: pass}, how: "300 * 0.4 / 30"}
      - {from: column, given: {N: -300 kN, M: 4.02 kN*m, A_sc: 2Ø8}, checks: {detailing.other_face: fail}, how: "100.5 is under 0.0008 * 400 * 355"}

  - clause: "8.3.11"
    title: {en: Least number of stretched bars, ru: Наименьшее число растянутых стержней}
    checks:
      detailing.bar_count:
        title: {en: Two bars in a rib wider than 150 mm, ru: Два стержня в ребре шире 150 мм}
        kind: requirement
        when: if(steel.mid_layer, given(n_sc) and not given(n_sc2), given(n_s) and not given(n_s2)) and A_sp == 0 and shape != 'ring' and b > 150 mm
        require: if(steel.mid_layer, n_sc, n_s) >= 2
    examples:
      - {given: {shape: rect, b: 151 mm, h: 300 mm, A_s: 2Ø16}, checks: {detailing.bar_count: pass}}
      - {given: {shape: rect, b: 151 mm, h: 300 mm, A_s: 1Ø16}, checks: {detailing.bar_count: fail}}
      - {given: {shape: rect, b: 150 mm, h: 300 mm, A_s: 1Ø16}, checks: {detailing.bar_count: skipped}}
      - {given: {shape: rect, b: 200 mm, h: 300 mm, A_s: 1Ø16+2Ø12}, checks: {detailing.bar_count: skipped}}
      - {given: {shape: rect, b: 200 mm, h: 300 mm, A_s: 1Ø16, A_sp: 200 mm^2}, checks: {detailing.bar_count: skipped}}

  - clause: "8.3.12"
    title: {en: Bars carried to the support, ru: "Арматура, доводимая до опоры"}
    quantities:
      detailing.A_s_support: {title: {en: Area of the span's bars that reach the support, ru: "Площадь пролётной арматуры, доведённой до опоры"}, symbol: "A_{s,sup}", unit: mm^2}
      detailing.n_s_support: {title: {en: Number of a beam's bars that reach the support, ru: "Число стержней балки, доведённых до опоры"}, symbol: "n_{sup}", type: integer}
    checks:
      detailing.support_area:
        title: {en: Area of the bars at the support, ru: Площадь арматуры на опоре}
        kind: requirement
        when: given(A_s_support)
        cases:
          - {when: element == 'slab', require: A_s_support >= A_s / 3}
          - {require: A_s_support >= A_s / 2}
      detailing.support_count:
        title: {en: Number of a beam's bars at the support, ru: Число стержней балки на опоре}
        kind: requirement
        when: given(n_s_support)
        require: n_s_support >= 2
    examples:
      - {given: {detailing.element: slab, A_s: 900 mm^2, detailing.A_s_support: 300 mm^2}, checks: {detailing.support_area: pass}, how: "900 / 3"}
      - {given: {detailing.element: slab, A_s: 900 mm^2, detailing.A_s_support: 298 mm^2}, checks: {detailing.support_area: fail}}
      - {given: {detailing.element: beam, A_s: 900 mm^2, detailing.A_s_support: 450 mm^2}, checks: {detailing.support_area: pass}, how: "900 / 2"}
      - {given: {detailing.element: beam, A_s: 900 mm^2, detailing.A_s_support: 447 mm^2}, checks: {detailing.support_area: fail}}
      - {given: {detailing.n_s_support: 2}, checks: {detailing.support_count: pass}}
      - {given: {detailing.n_s_support: 1}, checks: {detailing.support_count: fail}}
