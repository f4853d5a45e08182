# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Punching, ru: Продавливание}

# At an edge column X runs across the edge. The contour's own geometry is in 6.6-punching-contour.yaml.
quantities:
  punching.F:
    title: {en: Concentrated force on the slab, ru: Сосредоточенная продавливающая сила}
    symbol: F
    unit: kN
    load: true
  punching.M_x:
    title: {en: "Whole moment from the columns, in the plane of X", ru: Полный сосредоточенный момент от колонн в плоскости оси X}
    symbol: M_{loc,x}
    unit: kN*m
    load: true
  punching.M_y:
    title: {en: "Whole moment from the columns, in the plane of Y", ru: Полный сосредоточенный момент от колонн в плоскости оси Y}
    symbol: M_{loc,y}
    unit: kN*m
    load: true
  punching.position:
    title: {en: Where the loaded area stands in the slab, ru: Положение площадки передачи нагрузки}
    choices:
      inner: {title: {en: away from the edges, ru: внутри плиты}, aliases: [внутри, средняя]}
      edge: {title: {en: "at an edge, with X across it", ru: "у края, ось X поперёк края"}, aliases: [край, крайняя]}
      corner: {title: {en: at a corner, ru: у угла}, aliases: [угол, угловая]}
  punching.c_x:
    title: {en: Side of the loaded area along X, ru: Размер площадки вдоль оси X}
    symbol: c_x
    unit: mm
    sign: positive
    plausible: [20, 10000]
    search: {from: 100, to: 2000, step: 10}
  punching.c_y:
    title: {en: Side of the loaded area along Y, ru: Размер площадки вдоль оси Y}
    symbol: c_y
    unit: mm
    sign: positive
    plausible: [20, 10000]
    search: {from: 100, to: 2000, step: 10}
  punching.edge_x:
    title: {en: "Clear distance from the loaded area to the edge, along X", ru: Расстояние в свету от площадки до края плиты вдоль оси X}
    symbol: x_e
    unit: mm
    default: 0   # flush with the edge: the shortest contour
  punching.edge_y:
    title: {en: "Clear distance from the loaded area to the edge, along Y", ru: Расстояние в свету от площадки до края плиты вдоль оси Y}
    symbol: y_e
    unit: mm
    default: 0

samples:
  punching:
    title: {en: Flat slab in punching, ru: Плита на продавливание}
    given: {concrete: B35, concrete_kind: heavy, duration: long, fibre: "ФЛА 50/0,8", mu_fv: 1 %, shape: rect, b: 6 m, h: 220 mm,
            punching.position: inner, punching.c_x: 400 mm, punching.c_y: 400 mm, punching.F: 450 kN, punching.M_x: 40 kN*m}
  punched_slab:
    given: {shape: rect, h: 240 mm, punching.R_fbt: 2.2 MPa, punching.position: inner, punching.c_x: 500 mm, punching.c_y: 300 mm}
  punched_slab_with_bars:
    given: {shape: rect, h: 240 mm, punching.R_fbt: 2.2 MPa, punching.position: inner, punching.c_x: 500 mm, punching.c_y: 300 mm,
            R_sw: 170 MPa, A_sw: 101 mm^2, s_w: 110 mm, punching.l_sw: 380 mm}

clauses:
  - clause: "6.6.1"
    title: {en: The design section in punching, ru: Расчётное сечение при продавливании}
    summary:
      en: The section runs round the loaded area at half the slab's depth. Near an edge the closed and the open contours are all tried and the worst governs. Half of a column's moment goes into punching; the other half must be added to the bending of the slab beside the column.
      ru: Расчётное сечение обходит площадку на расстоянии половины толщины плиты. У края проверяют замкнутый и незамкнутые контуры и берут худший. Половину момента от колонны относят к продавливанию, другую нужно учесть в расчёте плиты на изгиб у колонны.
    confirm: given(punching.M_x) or given(punching.M_y)
    quantities:
      punching.depth:
        title: {en: Depth of the design section, ru: Рабочая высота расчётного сечения}
        symbol: h
        unit: mm
        sign: positive
        plausible: [8, 10000]
        cases:
          - when: given(shape) and shape != 'rect'
            refuse:
              en: Punching is checked only in a flat slab. Describe the slab, or the flange that is punched, as a rectangle of its own.
              ru: На продавливание рассчитывают только плоские плиты. Задайте плиту или продавливаемую полку отдельным прямоугольным сечением.
          - when: A_s + A_sc > 0
            value: h
            reading:
              status: assumed
              why:
                en: The norm writes h but calls it the working depth. Fibres act over the whole depth, so it is taken whole in a slab with bars too.
                ru: Норма пишет h, но называет её рабочей высотой. Фибры работают по всей толщине, поэтому и в плите со стержнями принята полная высота.
          - value: h
      punching.offset:
        title: {en: Distance from the loaded area to the contour, ru: Расстояние от площадки до расчётного контура}
        symbol: c
        unit: mm
        value: 0.5 * depth
      punching.near_x:
        title: {en: An edge of the slab lies across X, ru: Край плиты лежит поперёк оси X}
        type: bool
        value: position != 'inner' or given(edge_x)
      punching.near_y:
        title: {en: An edge of the slab lies across Y, ru: Край плиты лежит поперёк оси Y}
        type: bool
        value: position == 'corner' or given(edge_y)
      punching.ratio:
        title: {en: Utilisation of the worst contour, ru: Использование прочности по худшему контуру}
        symbol: k_{max}
        cases:
          - when: not near_x and not near_y
            value: interaction
          - when: not near_y
            value: max(interaction with (contour = 'closed'), interaction with (contour = 'open_x'))
          - when: not near_x
            value: max(interaction with (contour = 'closed'), interaction with (contour = 'open_y'))
          - value: >-
              max(interaction with (contour = 'closed'), interaction with (contour = 'open_x'),
              interaction with (contour = 'open_y'), interaction with (contour = 'open_xy'))
    checks:
      punching:
        title: {en: Punching, ru: Продавливание}
        when: given(F) or given(M_x) or given(M_y)
        covers: [punching.F, punching.M_x, punching.M_y]
        cases:
          - when: not near_x and not near_y and M_loc_x == 0 and M_loc_y == 0
            label: {en: a force alone, ru: только сосредоточенная сила}
            clause: "6.6.2"
            formula: "6.86"
            require: abs(F) <= F_ult
          - when: F == 0 and M_loc_x + M_loc_y > 0
            refuse:
              en: The norm counts a moment in punching only together with a force. Give punching.F, or check the moment as bending.
              ru: Норма учитывает момент при продавливании только вместе с силой. Задайте punching.F или проверьте момент расчётом на изгиб.
          - label: {en: "a force with moments, or off the centre of the contour", ru: сила с моментами или вне центра контура}
            clause: "6.6.4"
            require: ratio <= 1
    examples:
      - from: punched_slab
        given: {punching.F: -400 kN}
        expect: {punching.depth: 240 mm, punching.offset: 120 mm}
        checks: {punching: 0.591856}
        how: "400 / (2.2 * 2560 * 120)"
      - {from: punched_slab, given: {A_s: 1000 mm^2}, expect: {punching.depth: 240 mm}, how: "the whole depth"}
      - {from: punched_slab, given: {shape: tee}, ask: [punching.depth], refused: "flat slab"}
      - from: punched_slab
        given: {punching.F: 400 kN, punching.M_x: -60 kN*m, punching.M_y: 30 kN*m}
        checks: {punching: 0.746644}
        how: "(6.94) with half of each moment"
      - {from: punched_slab, given: {punching.F: 400 kN, punching.M_y: 30 kN*m}, checks: {punching: 0.64904}, how: "(6.92)"}
      - {from: punched_slab, given: {punching.F: 400 kN, punching.M_x: 30 kN*m}, checks: {punching: 0.640658}, how: "(6.92)"}
      - from: punched_slab
        given: {punching.position: edge, punching.edge_x: 0 mm, punching.F: 200 kN}
        checks: {punching: 0.73634}
        how: "the open contour, with the moment of the eccentric force"
      - from: punched_slab
        given: {punching.position: edge, punching.edge_x: 2000 mm, punching.F: 200 kN}
        checks: {punching: 0.295928}
        how: "far from the edge the closed contour governs"
      - from: punched_slab
        given: {punching.position: corner, punching.edge_x: 50 mm, punching.edge_y: 80 mm, punching.F: 150 kN}
        checks: {punching: 0.971251}
        how: "the worst of four contours is open_xy"
      - from: punched_slab
        given: {punching.position: corner, punching.edge_x: 50 mm, punching.edge_y: 4000 mm, punching.F: 150 kN}
        checks: {punching: 0.474486}
        how: "the worst of four contours is open_x"
      - from: punched_slab
        given: {punching.position: corner, punching.edge_x: 4000 mm, punching.edge_y: 80 mm, punching.F: 150 kN}
        checks: {punching: 0.596237}
        how: "the worst of four contours is open_y"
      - from: punched_slab
        given: {punching.position: corner, punching.edge_x: 4000 mm, punching.edge_y: 4000 mm, punching.F: 150 kN}
        checks: {punching: 0.221946}
        how: "the worst of four contours is closed"
      - {from: punched_slab, given: {punching.F: 0 kN, punching.M_x: 20 kN*m, punching.M_y: 20 kN*m}, checks: {punching: refused}}
      - {from: punched_slab, given: {punching.M_x: 20 kN*m}, checks: {punching: refused}}
      - {from: punched_slab, given: {punching.M_y: 20 kN*m}, checks: {punching: refused}}
      - {from: punched_slab, given: {punching.position: edge, punching.F: 0 kN}, checks: {punching: pass}}
      - {from: punched_slab, given: {punching.F: 675.84 kN}, checks: {punching: pass}, how: "2.2 * 2560 * 120"}
      - {from: punched_slab, given: {punching.F: 677 kN}, checks: {punching: fail}}
      - from: punched_slab
        given: {punching.M_x: 900 kN*m, punching.F: 337.92 kN}
        checks: {punching: pass}
        how: "the moment doubles the share of the force"
      - {from: punched_slab, given: {punching.M_x: 900 kN*m, punching.F: 339 kN}, checks: {punching: fail}}

  - clause: "6.6.2"
    title: {en: A force on a slab with fibres alone, ru: Сосредоточенная сила при фибровом армировании}
    quantities:
      R_fbt_w:
        title: {en: "Tensile resistance of the web, or of a section with no flanges", ru: Сопротивление растяжению для ребра или сечения без полок}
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
        title: {en: Resistance to a force at the centre of the contour, ru: "Предельная сила, приложенная в центре контура"}
        symbol: F_{ult}
        unit: kN
        cases:
          - when: bars_count
            label: {en: with transverse bars, ru: с поперечной арматурой}
            clause: "6.6.3"
            formula: "6.89"
            value: min(F_fb_ult + F_sw_ult, 2 * F_fb_ult)
          - label: {en: fibres alone, ru: только фибры}
            formula: "6.86"
            value: F_fb_ult
    examples:
      - from: punched_slab
        expect: {punching.u: 2560 mm, punching.A_fb: 307200 mm^2, punching.F_fb_ult: 675.84 kN, punching.F_ult: 675.84 kN}
        how: "2 * (740 + 540) * 120 * 2.2"
      - given: {concrete: B35, concrete_kind: heavy, duration: short, fibre: "ФЛА 50/0,8", mu_fv: 1 %, shape: rect, b: 6 m, h: 250 mm, punching.position: inner, punching.c_x: 400 mm, punching.c_y: 400 mm}
        expect: {punching.R_fbt: 2.65576 MPa, punching.F_ult: 863.123 kN}
        how: "k_or is 0.519 in (6.5); R_fbt * 2600 * 125"
      - {from: punched_slab_with_bars, expect: {punching.F_ult: 995.514 kN}, how: "675840 + 0.8 * 156.09 * 2560"}
      - {from: punched_slab_with_bars, given: {A_sw: 300 mm^2}, expect: {punching.F_ult: 1351.68 kN}, how: "held to twice 675.84"}

  - clause: "6.6.3"
    title: {en: A force on a slab with transverse bars, ru: Сосредоточенная сила при комбинированном армировании}
    summary:
      en: Here A_sw is the area of the bars within h/2 on both sides of the contour, repeated at s_w along it. The slab is checked again beyond the last bars. Give L_swx and L_swy for bars laid in a cross.
      ru: Здесь A_sw — площадь стержней в пределах h/2 по обе стороны контура, повторяющихся вдоль него с шагом s_w. За последними стержнями плиту проверяют ещё раз. При крестообразной расстановке задайте L_swx и L_swy.
    quantities:
      punching.l_sw:
        title: {en: Distance from the loaded area to the last transverse bars, ru: Расстояние от площадки до последнего ряда поперечной арматуры}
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
            say: {en: An arm cannot be wider than the side of the contour that it crosses., ru: Луч не может быть шире пересекаемой им стороны контура.}
      punching.L_swy:
        title: {en: "Width, along Y, of an arm of the cross", ru: Ширина луча креста вдоль оси Y}
        symbol: L_{sw,y}
        unit: mm
        sign: positive
        plausible: [20, 10000]
        valid:
          - require: L_swy <= c_y + depth
            say: {en: An arm cannot be wider than the side of the contour that it crosses., ru: Луч не может быть шире пересекаемой им стороны контура.}
      punching.cross:
        title: {en: The transverse bars are laid in a cross, ru: Поперечная арматура расположена крестообразно}
        type: bool
        value: given(L_swx) or given(L_swy)
      punching.q_sw:
        title: {en: Force in the transverse bars per unit length of the contour, ru: Усилие в поперечной арматуре на единицу длины контура}
        symbol: q_{sw}
        unit: kN/m
        cases:
          - {when: A_sw == 0, value: 0}
          - formula: "6.91"
            value: R_sw * A_sw / s_w
            reading:
              status: restored
              why: {en: "The formula is lost; its symbols are defined below it, and it is (6.74) again.", ru: Формула утрачена; обозначения описаны под ней и совпадают с (6.74).}
      punching.u_sw:
        title: {en: Length of the contour that has transverse bars, ru: Длина участков контура с поперечной арматурой}
        symbol: u_{sw}
        unit: mm
        cases:
          - {when: not cross, value: u}
          - {when: not near_x and not near_y, value: 2 * (L_swx + L_swy)}
          - refuse:
              en: The norm shows bars in a cross only round an inner column. At an edge or a corner, spread them evenly along the contour.
              ru: Крестообразная расстановка дана в норме только для средней колонны. У края и угла располагайте арматуру равномерно по контуру.
      punching.F_sw_ult:
        title: {en: Force that the transverse bars carry, ru: "Предельная сила, воспринимаемая поперечной арматурой"}
        symbol: F_{sw,ult}
        unit: kN
        formula: "6.90"
        value: 0.8 * q_sw * u_sw
        reading:
          status: restored
          why: {en: "The right side is lost; the factor is that of its twin for a moment, (6.96).", ru: Правая часть утрачена; множитель взят из парной формулы (6.96) для момента.}
      punching.bars_count:
        title: {en: The transverse bars are strong enough to be counted, ru: "Поперечной арматуры достаточно, чтобы её учитывать"}
        type: bool
        value: q_sw > 0 and F_sw_ult >= 0.25 * F_fb_ult
      punching.offset_outer:
        title: {en: Distance from the loaded area to the contour beyond the bars, ru: Расстояние от площадки до контура за поперечной арматурой}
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
          - value: ratio with (offset = offset_outer, q_sw = 0)
    checks:
      punching.outer:
        title: {en: Punching beyond the transverse bars, ru: Продавливание за границей поперечной арматуры}
        when: given(F) and bars_count
        require: ratio_outer <= 1
    examples:
      - from: punched_slab_with_bars
        given: {punching.F: 800 kN}
        expect: {punching.cross: false, punching.q_sw: 156.091 kN/m, punching.u_sw: 2560 mm, punching.F_sw_ult: 319.674 kN, punching.bars_count: true, punching.offset_outer: 500 mm}
        checks: {punching.outer: 0.541126}
        how: "170 * 101 / 110; beyond the bars 800 / (2.2 * 5600 * 120)"
      - from: punched_slab
        given: {punching.F: 400 kN}
        expect: {punching.q_sw: 0 kN/m, punching.bars_count: false}
        checks: {punching.outer: skipped}
        how: "no bars"
      - from: punched_slab
        given: {punching.q_sw: 82.5 kN/m}
        expect: {punching.bars_count: true, punching.F_ult: 844.8 kN}
        how: "0.8 * 82.5 is a quarter of 264"
      - from: punched_slab
        given: {punching.q_sw: 82 kN/m}
        expect: {punching.bars_count: false, punching.F_ult: 675.84 kN}
        how: "just short of a quarter"
      - from: punched_slab_with_bars
        given: {punching.L_swx: 420 mm, punching.L_swy: 260 mm, punching.F: 400 kN, punching.M_x: -60 kN*m, punching.M_y: 30 kN*m}
        expect: {punching.cross: true, punching.u_sw: 1360 mm, punching.F_sw_ult: 169.827 kN}
        checks: {punching.outer: 0.408444}
        how: "2 * (420 + 260); the outer contour is an octagon"
      - from: punched_slab_with_bars
        given: {punching.L_swx: 740 mm, punching.L_swy: 540 mm}
        expect: {punching.u_sw: 2560 mm}
        how: "arms as wide as the contour"
      - {from: punched_slab_with_bars, given: {punching.L_swx: 745 mm, punching.L_swy: 540 mm}, ask: [punching.u_sw], refused: "wider"}
      - {from: punched_slab_with_bars, given: {punching.L_swx: 740 mm, punching.L_swy: 544 mm}, ask: [punching.u_sw], refused: "wider"}
      - {from: punched_slab_with_bars, given: {punching.L_swx: 420 mm}, ask: [punching.u_sw], refused: "L_swy"}
      - from: punched_slab_with_bars
        given: {punching.L_swx: 420 mm, punching.L_swy: 260 mm, punching.position: edge}
        ask: [punching.F_ult]
        refused: "inner column"
      - from: punched_slab_with_bars
        given: {punching.position: edge, punching.F: 400 kN}
        checks: {punching.outer: 0.918274}
        how: "the open contour 500 mm from the column"
      - {from: punched_slab_with_bars, given: {punching.F: 1478.4 kN}, checks: {punching.outer: pass}, how: "2.2 * 5600 * 120"}
      - {from: punched_slab_with_bars, given: {punching.F: 1485 kN}, checks: {punching.outer: fail}}

  - clause: "6.6.4"
    title: {en: A force and moments on a slab with fibres alone, ru: Сила и моменты при фибровом армировании}
    summary:
      en: The shares of the force and of the moments add up, and by 6.6.1 that of the moments is taken as no more than that of the force. Formula (6.93) has the whole depth where (6.88) has half; both are used as printed.
      ru: Доли силы и моментов складываются, причём по п. 6.6.1 долю моментов принимают не больше доли силы. В (6.93) стоит полная высота, а в (6.88) половина; обе формулы приняты как напечатаны.
    quantities:
      punching.inward_x:
        title: {en: M_x is known to load the side far from the edge, ru: "Известно, что M_x догружает сторону, удалённую от края"}
        type: bool
        default: "false"   # the moment is then added to that of the eccentric force
      punching.inward_y:
        title: {en: M_y is known to load the side far from the edge, ru: "Известно, что M_y догружает сторону, удалённую от края"}
        type: bool
        default: "false"
      punching.M_loc_x:
        title: {en: Size of the moment in the plane of X, ru: Величина момента в плоскости оси X}
        symbol: M_{loc,x}
        unit: kN*m
        cases:
          - {when: given(M_x), value: abs(M_x)}
          - {value: 0}
      punching.M_loc_y:
        title: {en: Size of the moment in the plane of Y, ru: Величина момента в плоскости оси Y}
        symbol: M_{loc,y}
        unit: kN*m
        cases:
          - {when: given(M_y), value: abs(M_y)}
          - {value: 0}
      punching.M_x_ef:
        title: {en: "Moment about the centre of the contour, in the plane of X", ru: Момент относительно центра контура в плоскости оси X}
        symbol: M_x
        unit: kN*m
        cases:
          - {when: near_x and inward_x, value: abs(M_loc_x / 2 - abs(F) * e_x)}
          - {value: M_loc_x / 2 + abs(F * e_x)}
      punching.M_y_ef:
        title: {en: "Moment about the centre of the contour, in the plane of Y", ru: Момент относительно центра контура в плоскости оси Y}
        symbol: M_y
        unit: kN*m
        cases:
          - {when: near_y and inward_y, value: abs(M_loc_y / 2 - abs(F) * e_y)}
          - {value: M_loc_y / 2 + abs(F * e_y)}
      punching.M_fbx_ult:
        title: {en: Moment that the fibre concrete carries in the plane of X, ru: Предельный момент сталефибробетона в плоскости оси X}
        symbol: M_{fbx,ult}
        unit: kN*m
        formula: "6.93"
        value: punching.R_fbt * W_fbx * depth
      punching.M_fby_ult:
        title: {en: Moment that the fibre concrete carries in the plane of Y, ru: Предельный момент сталефибробетона в плоскости оси Y}
        symbol: M_{fby,ult}
        unit: kN*m
        formula: "6.93"
        value: punching.R_fbt * W_fby * depth
      punching.share_F:
        title: {en: Share of the resistance that the force takes, ru: "Доля несущей способности, занятая силой"}
        symbol: k_F
        value: abs(F) / F_ult
      punching.share_M:
        title: {en: Share of the resistance that the moments take, ru: "Доля несущей способности, занятая моментами"}
        symbol: k_M
        cases:
          - when: bars_count
            clause: "6.6.5"
            formula: ["6.95", "6.97"]
            value: M_x_ef / M_x_ult + M_y_ef / M_y_ult
          - formula: ["6.92", "6.94"]
            value: M_x_ef / M_fbx_ult + M_y_ef / M_fby_ult
      punching.interaction:
        title: {en: Utilisation of one contour, ru: Использование прочности по одному контуру}
        symbol: k
        value: share_F + min(share_M, share_F)
        warn:
          - when: share_M > share_F
            say:
              en: The moments' share is cut down to that of the force, as 6.6.1 has it. The rest of the moment must be carried in bending.
              ru: Доля моментов по п. 6.6.1 ограничена долей силы. Остальную часть момента должны воспринять нормальные сечения.
          - when: interaction <= 1 < share_F + min(2 * share_M, share_F)
            say:
              en: This contour holds with (6.93) as printed, on the whole depth. On the half depth that (6.88) takes for the force, it might not.
              ru: Контур проходит по (6.93) в напечатанном виде, с полной высотой. При половине высоты, принятой для силы в (6.88), он может не пройти.
    examples:
      - from: punched_slab
        given: {punching.F: 400 kN, punching.M_x: -60 kN*m, punching.M_y: 30 kN*m}
        expect: {punching.M_loc_x: 60 kN*m, punching.M_loc_y: 30 kN*m, punching.M_x_ef: 30 kN*m, punching.M_y_ef: 15 kN*m, punching.M_fbx_ult: 307.366 kN*m, punching.M_fby_ult: 262.31 kN*m, punching.share_F: 0.591856, punching.share_M: 0.154788, punching.interaction: 0.746644}
        warns: []
        how: "2.2 * W * 240; 400 / 675.84 + 30 / M_fbx_ult + 15 / M_fby_ult"
      - from: punched_slab
        given: {punching.F: -100 kN, punching.M_y: -300 kN*m}
        expect: {punching.M_loc_x: 0 kN*m, punching.M_loc_y: 300 kN*m, punching.interaction: 0.295928}
        warns: [punching.interaction]
        how: "twice 100 / 675.84"
      - {given: {punching.share_F: 0.4, punching.share_M: 0.4}, expect: {punching.interaction: 0.8}, warns: [], how: "equal shares are not cut"}
      - from: punched_slab
        given: {punching.position: corner, punching.edge_x: 50 mm, punching.edge_y: 80 mm, punching.F: -150 kN, punching.M_x: 20 kN*m, punching.M_y: 16 kN*m}
        expect: {punching.M_x_ef: 36.7244 kN*m, punching.M_y_ef: 32.4744 kN*m}
        how: "M / 2 + F * e"
      - from: punched_slab
        given: {punching.position: corner, punching.edge_x: 50 mm, punching.edge_y: 80 mm, punching.F: -150 kN, punching.M_x: 20 kN*m, punching.M_y: 16 kN*m, punching.inward_x: true, punching.inward_y: true}
        expect: {punching.M_x_ef: 16.7244 kN*m, punching.M_y_ef: 16.4744 kN*m}
        how: "F * e - M / 2"
      - {given: {punching.share_F: 0.7, punching.share_M: 0.15}, expect: {punching.interaction: 0.85}, warns: [], how: "holds on the half depth too"}
      - {given: {punching.share_F: 0.7, punching.share_M: 0.152}, expect: {punching.interaction: 0.852}, warns: [punching.interaction], how: "0.7 + 2 * 0.152 is over 1"}
      - {given: {punching.share_F: 0.7, punching.share_M: 0.3}, expect: {punching.interaction: 1}, warns: [punching.interaction], how: "just holds as printed"}
      - {given: {punching.share_F: 0.7, punching.share_M: 0.31}, expect: {punching.interaction: 1.01}, warns: [], how: "fails either way"}
      - {from: punched_slab, given: {punching.position: corner}, expect: {punching.u: 1040 mm}, how: "flush with both edges: 620 + 420"}

  - clause: "6.6.5"
    title: {en: A force and moments on a slab with transverse bars, ru: Сила и моменты при комбинированном армировании}
    quantities:
      punching.M_swx_ult:
        title: {en: Moment that the transverse bars carry in the plane of X, ru: Предельный момент поперечной арматуры в плоскости оси X}
        symbol: M_{sw,x,ult}
        unit: kN*m
        formula: "6.96"
        value: 0.8 * q_sw * W_swx
      punching.M_swy_ult:
        title: {en: Moment that the transverse bars carry in the plane of Y, ru: Предельный момент поперечной арматуры в плоскости оси Y}
        symbol: M_{sw,y,ult}
        unit: kN*m
        formula: "6.96"
        value: 0.8 * q_sw * W_swy
      punching.M_x_ult:
        title: {en: Moment resistance in the plane of X, ru: Предельный момент в плоскости оси X}
        symbol: M_{x,ult}
        unit: kN*m
        value: min(M_fbx_ult + M_swx_ult, 2 * M_fbx_ult)
      punching.M_y_ult:
        title: {en: Moment resistance in the plane of Y, ru: Предельный момент в плоскости оси Y}
        symbol: M_{y,ult}
        unit: kN*m
        value: min(M_fby_ult + M_swy_ult, 2 * M_fby_ult)
    examples:
      - from: punched_slab_with_bars
        given: {punching.F: 400 kN, punching.M_x: -60 kN*m, punching.M_y: 30 kN*m}
        expect: {punching.M_swx_ult: 72.6926 kN*m, punching.M_swy_ult: 62.0368 kN*m, punching.M_x_ult: 380.059 kN*m, punching.M_y_ult: 324.347 kN*m}
        checks: {punching: 0.526984}
        how: "0.8 * 156.09 * W, added to 2.2 * W * 240"
      - from: punched_slab_with_bars
        given: {A_sw: 500 mm^2}
        expect: {punching.M_x_ult: 614.733 kN*m, punching.M_y_ult: 524.621 kN*m}
        how: "held to twice 2.2 * W * 240"
