# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: Punching by a force and moments, ru: Продавливание силой и моментами}

clauses:
  - clause: "6.6.4"
    title: {en: A force and moments on a slab with fibres alone, ru: Сила и моменты при фибровом армировании}
    summary:
      en: The shares of the force and of the moments add up, and by 6.6.1 that of the moments is taken as no more than
        that of the force. Formula (6.93) has the whole depth where (6.88) has half; both are used as printed.
      ru: Доли силы и моментов складываются, причём по п. 6.6.1 долю моментов принимают не больше доли силы. В (6.93)
        стоит полная высота, а в (6.88) половина; обе формулы приняты как напечатаны.
    quantities:
      punching.inward_x:
        title:
          en: M_x is known to load the side far from the edge
          ru: Известно, что M_x догружает сторону, удалённую от края
        type: bool
        default: "false"   # the moment is then added to that of the eccentric force
      punching.inward_y:
        title:
          en: M_y is known to load the side far from the edge
          ru: Известно, что M_y догружает сторону, удалённую от края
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
        title:
          en: Moment about the centre of the contour, in the plane of X
          ru: Момент относительно центра контура в плоскости оси X
        symbol: M_x
        unit: kN*m
        cases:
          - {when: near_x and inward_x, value: abs(M_loc_x / 2 - abs(F) * e_x)}
          - {value: M_loc_x / 2 + abs(F * e_x)}
      punching.M_y_ef:
        title:
          en: Moment about the centre of the contour, in the plane of Y
          ru: Момент относительно центра контура в плоскости оси Y
        symbol: M_y
        unit: kN*m
        cases:
          - {when: near_y and inward_y, value: abs(M_loc_y / 2 - abs(F) * e_y)}
          - {value: M_loc_y / 2 + abs(F * e_y)}
      punching.M_fbx_ult:
        title:
          en: Moment that the fibre concrete carries in the plane of X
          ru: Предельный момент сталефибробетона в плоскости оси X
        symbol: M_{fbx,ult}
        unit: kN*m
        formula: "6.93"
        value: punching.R_fbt * W_fbx * depth
      punching.M_fby_ult:
        title:
          en: Moment that the fibre concrete carries in the plane of Y
          ru: Предельный момент сталефибробетона в плоскости оси Y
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
          - {when: bars_count, clause: "6.6.5", formula: ["6.95", "6.97"], value: M_x_ef / M_x_ult + M_y_ef / M_y_ult}
          - {formula: ["6.92", "6.94"], value: M_x_ef / M_fbx_ult + M_y_ef / M_fby_ult}
      punching.interaction:
        title: {en: Utilisation of one contour, ru: Использование прочности по одному контуру}
        symbol: k
        value: share_F + min(share_M, share_F)
        warn:
          - when: share_M > share_F
            say:
              en: The moments' share is cut down to that of the force, as 6.6.1 has it. The rest of the moment must be
                carried in bending.
              ru: Доля моментов по п. 6.6.1 ограничена долей силы. Остальную часть момента должны воспринять нормальные
                сечения.
          - when: interaction <= 1 < share_F + min(2 * share_M, share_F)
            say:
              en: This contour holds with (6.93) as printed, on the whole depth. On the half depth that (6.88) takes for
                the force, it might not.
              ru: Контур проходит по (6.93) в напечатанном виде, с полной высотой. При половине высоты, принятой для
                силы в (6.88), он может не пройти.
    examples:
      - from: punched_slab
        given: {punching.F: 400 kN, punching.M_x: -60 kN*m, punching.M_y: 30 kN*m}
        expect: {punching.M_loc_x: 60 kN*m, punching.M_loc_y: 30 kN*m, punching.M_x_ef: 30 kN*m,
                 punching.M_y_ef: 15 kN*m, punching.M_fbx_ult: 307.366 kN*m, punching.M_fby_ult: 262.31 kN*m,
                 punching.share_F: 0.591856, punching.share_M: 0.154788, punching.interaction: 0.746644}
        warns: []
        how: 2.2 * W * 240; 400 / 675.84 + 30 / M_fbx_ult + 15 / M_fby_ult

  - clause: "6.6.5"
    title: {en: A force and moments on a slab with transverse bars, ru: Сила и моменты при комбинированном армировании}
    quantities:
      punching.M_swx_ult:
        title:
          en: Moment that the transverse bars carry in the plane of X
          ru: Предельный момент поперечной арматуры в плоскости оси X
        symbol: M_{sw,x,ult}
        unit: kN*m
        formula: "6.96"
        value: 0.8 * q_sw * W_swx
      punching.M_swy_ult:
        title:
          en: Moment that the transverse bars carry in the plane of Y
          ru: Предельный момент поперечной арматуры в плоскости оси Y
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
        expect: {punching.M_swx_ult: 72.6926 kN*m, punching.M_swy_ult: 62.0368 kN*m, punching.M_x_ult: 380.059 kN*m,
                 punching.M_y_ult: 324.347 kN*m}
        checks: {punching: 0.526984}
        how: 0.8 * 156.09 * W, added to 2.2 * W * 240
