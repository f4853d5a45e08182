# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: Punching by a force, ru: Продавливание сосредоточенной силой}

clauses:
  - clause: "6.6.2"
    title: {en: A force on a slab with fibres alone, ru: Сосредоточенная сила при фибровом армировании}
    quantities:
      R_fbt_w:
        title:
          en: Tensile resistance of the web, or of a section with no flanges
          ru: Сопротивление растяжению для ребра или сечения без полок
        symbol: R_{fbt,w}
        unit: MPa
        value: R_fbt
      punching.R_fbt:
        title: {en: Tensile resistance of the slab, ru: Сопротивление сталефибробетона плиты растяжению}
        symbol: R_{fbt}
        unit: MPa
        sign: positive
        value: R_fbt_w
      punching.A_fb:
        title: {en: Area of the design section, ru: Площадь расчётного поперечного сечения}
        symbol: A_{fb}
        unit: mm^2
        formula: "6.88"
        value: u * 0.5 * depth
      punching.F_fb_ult:
        title: {en: Force that the fibre concrete carries, ru: "Предельная сила, воспринимаемая сталефибробетоном"}
        symbol: F_{fb,ult}
        unit: kN
        formula: "6.87"
        value: punching.R_fbt * A_fb
      punching.F_ult:
        title:
          en: Resistance to a force at the centre of the contour
          ru: Предельная сила, приложенная в центре контура
        symbol: F_{ult}
        unit: kN
        cases:
          - when: bars_count
            label: {en: with transverse bars, ru: с поперечной арматурой}
            clause: "6.6.3"
            formula: "6.89"
            value: min(F_fb_ult + F_sw_ult, 2 * F_fb_ult)
          - {label: {en: fibres alone, ru: только фибры}, formula: "6.86", value: F_fb_ult}
    examples:
      - from: punched_slab
        expect: {punching.u: 2560 mm, punching.A_fb: 307200 mm^2, punching.F_fb_ult: 675.84 kN,
                 punching.F_ult: 675.84 kN}
        how: 2 * (740 + 540) * 120 * 2.2

  - clause: "6.6.3"
    title: {en: A force on a slab with transverse bars, ru: Сосредоточенная сила при комбинированном армировании}
    summary:
      en: Here A_sw is the area of the bars within h/2 on both sides of the contour, repeated at s_w along it. The slab
        is checked again beyond the last bars. Give L_swx and L_swy for bars laid in a cross.
      ru: Здесь A_sw — площадь стержней в пределах h/2 по обе стороны контура, повторяющихся вдоль него с шагом s_w. За
        последними стержнями плиту проверяют ещё раз. При крестообразной расстановке задайте L_swx и L_swy.
    quantities:
      punching.l_sw:
        title:
          en: Distance from the loaded area to the last transverse bars
          ru: Расстояние от площадки до последнего ряда поперечной арматуры
        symbol: l_{sw}
        unit: mm
        sign: positive
        plausible: [20, 10000]
        search: {from: 50, to: 3000, step: 10}
      punching.L_swx:
        title: {en: "Width, along X, of an arm of the cross", ru: Ширина луча креста вдоль оси X}
        symbol: L_{sw,x}
        unit: mm
        sign: positive
        plausible: [20, 10000]
        valid:
          - require: L_swx <= c_x + depth
            say:
              en: An arm cannot be wider than the side of the contour that it crosses.
              ru: Луч не может быть шире пересекаемой им стороны контура.
      punching.L_swy:
        title: {en: "Width, along Y, of an arm of the cross", ru: Ширина луча креста вдоль оси Y}
        symbol: L_{sw,y}
        unit: mm
        sign: positive
        plausible: [20, 10000]
        valid:
          - require: L_swy <= c_y + depth
            say:
              en: An arm cannot be wider than the side of the contour that it crosses.
              ru: Луч не может быть шире пересекаемой им стороны контура.
      punching.cross:
        title: {en: The transverse bars are laid in a cross, ru: Поперечная арматура расположена крестообразно}
        type: bool
        value: given(L_swx) or given(L_swy)
      punching.q_sw:
        title:
          en: Force in the transverse bars per unit length of the contour
          ru: Усилие в поперечной арматуре на единицу длины контура
        symbol: q_{sw}
        unit: kN/m
        cases:
          - {when: A_sw == 0, value: 0}
          - formula: "6.91"
            value: R_sw * A_sw / s_w
            reading:
              status: restored
              why:
                en: The formula is lost; its symbols are defined below it, and it is (6.74) again.
                ru: Формула утрачена; обозначения описаны под ней и совпадают с (6.74).
      punching.u_sw:
        title: {en: Length of the contour that has transverse bars, ru: Длина участков контура с поперечной арматурой}
        symbol: u_{sw}
        unit: mm
        cases:
          - {when: not cross, value: u}
          - {when: not near_x and not near_y, value: 2 * (L_swx + L_swy)}
          - refuse:
              en: The norm shows bars in a cross only round an inner column. At an edge or a corner, spread them evenly
                along the contour.
              ru: Крестообразная расстановка дана в норме только для средней колонны. У края и угла располагайте
                арматуру равномерно по контуру.
      punching.F_sw_ult:
        title: {en: Force that the transverse bars carry, ru: "Предельная сила, воспринимаемая поперечной арматурой"}
        symbol: F_{sw,ult}
        unit: kN
        formula: "6.90"
        value: 0.8 * q_sw * u_sw
        reading:
          status: restored
          why:
            en: The right side is lost; the factor is that of its twin for a moment, (6.96).
            ru: Правая часть утрачена; множитель взят из парной формулы (6.96) для момента.
      punching.bars_count:
        title:
          en: The transverse bars are strong enough to be counted
          ru: Поперечной арматуры достаточно, чтобы её учитывать
        type: bool
        value: q_sw > 0 and F_sw_ult >= 0.25 * F_fb_ult
      punching.offset_outer:
        title:
          en: Distance from the loaded area to the contour beyond the bars
          ru: Расстояние от площадки до контура за поперечной арматурой
        symbol: c_{out}
        unit: mm
        value: l_sw + 0.5 * depth
      punching.ratio_outer:
        title: {en: Utilisation beyond the transverse bars, ru: Использование прочности за границей поперечной арматуры}
        symbol: k_{out}
        cases:
          - when: cross
            label: {en: along the diagonals between the arms, ru: по диагоналям между лучами}
            value: interaction with (offset = offset_outer, q_sw = 0, contour = 'diagonal')
          - {value: "ratio with (offset = offset_outer, q_sw = 0)"}
    checks:
      punching.outer:
        title: {en: Punching beyond the transverse bars, ru: Продавливание за границей поперечной арматуры}
        when: given(F) and bars_count
        require: ratio_outer <= 1
    examples:
      - from: punched_slab_with_bars
        given: {punching.F: 800 kN}
        expect: {punching.cross: false, punching.q_sw: 156.091 kN/m, punching.u_sw: 2560 mm,
                 punching.F_sw_ult: 319.674 kN, punching.bars_count: true, punching.offset_outer: 500 mm}
        checks: {punching.outer: 0.541126}
        how: 170 * 101 / 110; beyond the bars 800 / (2.2 * 5600 * 120)
