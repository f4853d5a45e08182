# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: "Detailing: anchorage, laps and joints", ru: "Конструирование: анкеровка, нахлёстка, стыки"}

clauses:
  - clause: "5.23"
    title: {en: Bond, ru: Сцепление}
    summary:
      en: Reinforcement is bonded over its whole length. Anchors may be added to shorten the anchorage.
      ru: Арматура имеет сцепление по всей длине. Для сокращения зоны анкеровки можно ставить анкеры.

  - clause: "5.24"
    title: {en: Simple supports of flat members, ru: Свободные опоры плоских элементов}
    quantities:
      detailing.l_sup:
        title: {en: Length of the bearing, ru: Длина опорного участка}
        symbol: l_{sup}
        unit: mm
        plausible: [1, 5000]
      detailing.l_sup1:
        title: {en: Length of reinforcement past the face of the support, ru: Длина запуска арматуры за грань опоры}
        symbol: l_{sup1}
        unit: mm
        plausible: [1, 5000]
      detailing.support_wires:
        title: {en: Cross wires past the face of the support, ru: Число поперечных проволок за гранью опоры}
        symbol: "n_{sup}"
        type: integer
      detailing.l_an_m:
        title: {en: Anchorage length of the mesh, ru: Длина анкеровки сетки}
        symbol: l_{an}
        unit: mm
        value: if(mesh_kind == 'welded', 20, 30) * d_m
    checks:
      detailing.bearing_length:
        title: {en: Length of the bearing, ru: Длина опирания}
        kind: requirement
        when: given(l_sup)
        require: l_sup >= max(3 * t_wall, 40 mm)
      detailing.support_anchorage:
        title: {en: Reinforcement past the support, ru: Запуск арматуры за грань опоры}
        kind: requirement
        when: given(l_sup1)
        require: l_sup1 >= max(l_an_m, if(has_bars, 15 * d_bar, 0))
      detailing.anchoring_wires:
        title: {en: Cross wires past the support, ru: Анкерующие проволоки за гранью опоры}
        kind: requirement
        when: given(support_wires)
        require: support_wires >= 2
    examples:
      - {given: {detailing.support_wires: 2}, checks: {detailing.anchoring_wires: pass}}
      - {given: {detailing.support_wires: 1}, checks: {detailing.anchoring_wires: fail}}
      - {from: sheet, given: {detailing.l_sup: 75 mm}, checks: {detailing.bearing_length: pass}}
      - {from: sheet, given: {detailing.l_sup: 74.625 mm}, checks: {detailing.bearing_length: fail}}
      - {from: sheet, given: {h: 12 mm, detailing.l_sup: 40 mm}, checks: {detailing.bearing_length: pass}}
      - {from: sheet, given: {h: 12 mm, detailing.l_sup: 39.8 mm}, checks: {detailing.bearing_length: fail}}
      - {from: sheet, given: {mesh: "8-1,2", detailing.l_sup1: 36 mm}, checks: {detailing.support_anchorage: pass}}
      - {from: sheet, given: {mesh: "8-1,2", detailing.l_sup1: 35.82 mm}, checks: {detailing.support_anchorage: fail}}
      - {from: sheet, given: {A_s: 5Ø6, detailing.l_sup1: 90 mm}, checks: {detailing.support_anchorage: pass}}
      - {from: sheet, given: {A_s: 5Ø6, detailing.l_sup1: 89.55 mm}, checks: {detailing.support_anchorage: fail}}

  - clause: "5.25"
    title: {en: Anchorage of bars, ru: Анкеровка стержней}
    summary:
      en: Bars run past the section where they are fully used by the anchorage length of СНиП 2.03.01-84. The length for
        stretched bars, the longer one, is taken.
      ru: Стержни заводят за сечение, где они полностью используются, на длину анкеровки по СНиП 2.03.01-84. Принята
        длина для растянутых стержней как большая.
    confirm: has_bars and not given(anchorage.l)
    quantities:
      anchorage.l:
        title: {en: Anchorage length provided, ru: Фактическая длина анкеровки}
        symbol: l
        unit: mm
        plausible: [1, 5000]
      anchorage.omega:
        title: {en: Factor for the surface of the bar, ru: "Коэффициент, учитывающий профиль стержня"}
        symbol: ω_{an}
        value: if(rebar in ['A240', 'B-II'], 1.2, 0.7)
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
      anchorage.l_an:
        title: {en: Anchorage length of a stretched bar, ru: Длина анкеровки растянутого стержня}
        symbol: l_{an}
        unit: mm
        value: max((omega * R_s / R_b + 11) * d_bar, 20 * d_bar, 250 mm) + if(concrete_kind == 'fine_Be', 10 * d_bar, 0)
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
    checks:
      anchorage.bars:
        title: {en: Anchorage of the bars, ru: Анкеровка стержней}
        kind: requirement
        when: given(l)
        require: l >= l_an
    examples:
      - {from: narrow_rib, expect: {anchorage.l_an: 276.993 mm}, how: l_an = (0.7 * 365 / 15.3 + 11) * 10}
      - from: narrow_rib
        given: {rebar: A240, concrete_kind: fine_Be}
        expect: {anchorage.l_an: 386.471 mm}
        how: l_an = (1.2 * 225 / 15.3 + 11 + 10) * 10
      - from: narrow_rib
        given: {rebar: A300, A_s: 1Ø14, R_b: 30 MPa}
        expect: {anchorage.l_an: 280 mm}
        how: l_an = 20 * 14
      - {from: narrow_rib, given: {A_s: 1Ø6, anchorage.l: 250 mm}, checks: {anchorage.bars: pass}}
      - {from: narrow_rib, given: {A_s: 1Ø6, anchorage.l: 248.75 mm}, checks: {anchorage.bars: fail}}

  - clause: "5.26"
    title: {en: Where there is no room for anchorage, ru: Анкеровка при нехватке длины}
    summary:
      en: The bar is welded to a plate or embedded part, or bent round an arc with an extra mesh over the bend.
      ru: Стержень приваривают к пластине или закладной детали либо отгибают по дуге с дополнительной сеткой на отгибе.
    quantities:
      detailing.bend_diameter:
        title: {en: Diameter of the arc of the bend, ru: Диаметр дуги отгиба}
        symbol: D
        unit: mm
        plausible: [1, 5000]
      detailing.l_straight:
        title: {en: Straight length before the bend, ru: Длина прямого участка перед отгибом}
        symbol: l_{st}
        unit: mm
        plausible: [1, 5000]
    checks:
      detailing.bend:
        title: {en: Arc of an anchoring bend, ru: Дуга анкерного отгиба}
        kind: requirement
        when: given(bend_diameter)
        require: bend_diameter >= 10 * d_bar
      detailing.before_bend:
        title: {en: Straight length before the bend, ru: Прямой участок перед отгибом}
        kind: requirement
        when: given(l_straight)
        require: l_straight >= 5 * d_bar
    examples:
      - {given: {d_s: 6 mm, detailing.bend_diameter: 60 mm}, checks: {detailing.bend: pass}}
      - {given: {d_s: 6 mm, detailing.bend_diameter: 59.7 mm}, checks: {detailing.bend: fail}}
      - {given: {d_s: 6 mm, detailing.l_straight: 30 mm}, checks: {detailing.before_bend: pass}}
      - {given: {d_s: 6 mm, detailing.l_straight: 29.85 mm}, checks: {detailing.before_bend: fail}}

  - clause: "5.27"
    title: {en: Curtailment of meshes, ru: Обрыв сеток}
    quantities:
      detailing.l_curtail:
        title:
          en: Length of a stretched mesh past the section that needs it
          ru: Длина растянутой сетки за сечением, где она нужна по расчёту
        symbol: l_m
        unit: mm
        plausible: [1, 5000]
    checks:
      detailing.curtailment:
        title: {en: Mesh past the section that needs it, ru: Заведение сетки за место обрыва}
        kind: requirement
        when: given(l_curtail)
        require: l_curtail >= l_an_m
    examples:
      - {given: {mesh: "12,5-0,5", detailing.l_curtail: 10 mm}, checks: {detailing.curtailment: pass}}
      - {given: {mesh: "12,5-0,5", detailing.l_curtail: 9.95 mm}, checks: {detailing.curtailment: fail}}

  - clause: "5.28"
    title: {en: Where meshes are lapped, ru: Расположение стыков сеток}
    summary:
      en: Meshes may be lapped. In a tension zone laps are best put where the steel is not fully used.
      ru: Сетки можно стыковать внахлёстку. В растянутой зоне стыки лучше ставить там, где арматура недогружена.

  - clause: "5.29"
    title: {en: Laps of meshes, ru: Нахлёстка сеток}
    quantities:
      detailing.lap:
        title: {en: Lap of stretched meshes, ru: Длина нахлёстки растянутых сеток}
        symbol: l_{ov}
        unit: mm
        plausible: [1, 5000]
      detailing.lap_c:
        title: {en: Lap of compressed meshes, ru: Длина нахлёстки сжатых сеток}
        symbol: l'_{ov}
        unit: mm
        plausible: [1, 5000]
      detailing.lap_share:
        title:
          en: Share of the stretched meshes lapped at one place
          ru: Доля растянутых сеток, стыкуемых в одном месте
        symbol: "k_{ov}"
        plausible: [0, 1]
      detailing.lap_wires:
        title:
          en: Cross wires of each mesh within the lap
          ru: Число поперечных проволок каждой сетки на длине нахлёстки
        symbol: "n_{ov}"
        type: integer
    checks:
      detailing.tension_lap:
        title: {en: Lap in tension, ru: Нахлёстка растянутых сеток}
        kind: requirement
        when: given(lap)
        require: lap >= if(mesh_kind == 'welded', 60 mm, 100 mm)
      detailing.compression_lap:
        title: {en: Lap in compression, ru: Нахлёстка сжатых сеток}
        kind: requirement
        when: given(lap_c)
        require: lap_c >= if(mesh_kind == 'welded', 30 mm, 50 mm)
      detailing.staggered_laps:
        title: {en: Laps are staggered, ru: Стыки вразбежку}
        kind: requirement
        when: given(lap_share)
        require: lap_share <= 50 %
        reading:
          status: restored
          why:
            en: The scan has «на более» for «не более», so the figure is an upper limit.
            ru: "В скане «на более» вместо «не более»: значение является верхним пределом."
      detailing.wires_in_lap:
        title: {en: Cross wires in the lap, ru: Поперечные проволоки в стыке}
        kind: requirement
        when: given(lap_wires)
        require: lap_wires >= if(mesh_kind == 'welded', 4, 6)
    examples:
      - {given: {detailing.lap_share: 50 %}, checks: {detailing.staggered_laps: pass}}
      - {given: {detailing.lap_share: 50.25 %}, checks: {detailing.staggered_laps: fail}}
      - {given: {mesh_kind: woven, detailing.lap: 100 mm}, checks: {detailing.tension_lap: pass}}
      - {given: {mesh_kind: woven, detailing.lap: 99.5 mm}, checks: {detailing.tension_lap: fail}}
      - {given: {mesh_kind: welded, detailing.lap: 60 mm}, checks: {detailing.tension_lap: pass}}
      - {given: {mesh_kind: welded, detailing.lap: 59.7 mm}, checks: {detailing.tension_lap: fail}}
      - {given: {mesh_kind: woven, detailing.lap_c: 50 mm}, checks: {detailing.compression_lap: pass}}
      - {given: {mesh_kind: woven, detailing.lap_c: 49.75 mm}, checks: {detailing.compression_lap: fail}}
      - {given: {mesh_kind: welded, detailing.lap_c: 30 mm}, checks: {detailing.compression_lap: pass}}
      - {given: {mesh_kind: welded, detailing.lap_c: 29.85 mm}, checks: {detailing.compression_lap: fail}}
      - {given: {mesh_kind: woven, detailing.lap_wires: 6}, checks: {detailing.wires_in_lap: pass}}
      - {given: {mesh_kind: woven, detailing.lap_wires: 5}, checks: {detailing.wires_in_lap: fail}}
      - {given: {mesh_kind: welded, detailing.lap_wires: 4}, checks: {detailing.wires_in_lap: pass}}
      - {given: {mesh_kind: welded, detailing.lap_wires: 3}, checks: {detailing.wires_in_lap: fail}}

  - clause: "5.30"
    title: {en: No laps in fully used bars, ru: Запрет нахлёстки стержней}
    summary:
      en: Bars and wire used at their full strength may not be lapped in thin walls.
      ru: Полностью используемые стержни и проволоку нельзя стыковать внахлёстку в тонких стенках.
    confirm: has_bars

  - clause: "5.31"
    title: {en: Tying meshes in compression, ru: Связи между сжатыми сетками}
    summary:
      en: In compressed members the meshes should be tied to each other across the wall.
      ru: В сжатых элементах сетки рекомендуется связывать между собой поперёк стенки.
    confirm: axial.compressed

  - clause: "5.32"
    title: {en: Embedded parts, ru: Закладные детали}
    summary:
      en: They are ribbed pressed plates, resistance-welded to the reinforcement and to anchor bars.
      ru: Их делают из рифлёных штампованных пластин, приваренных контактной сваркой к арматуре и анкерным стержням.
    quantities:
      detailing.t_embedded:
        title: {en: Thickness of the embedded plate, ru: Толщина закладной пластины}
        symbol: t_{pl}
        unit: mm
        plausible: [1, 5000]
      detailing.d_anchor:
        title: {en: Diameter of its anchor bars, ru: Диаметр её анкерных стержней}
        symbol: d_{an}
        unit: mm
        plausible: [1, 5000]
    checks:
      detailing.plate:
        title: {en: Thickness of an embedded plate, ru: Толщина закладной пластины}
        kind: requirement
        when: given(t_embedded)
        require: t_embedded >= 5 mm
      detailing.plate_anchors:
        title: {en: Diameter of the anchor bars, ru: Диаметр анкерных стержней}
        kind: requirement
        when: given(d_anchor)
        require: d_anchor >= 3 mm and d_anchor <= 6 mm
    examples:
      - {given: {detailing.t_embedded: 5 mm}, checks: {detailing.plate: pass}}
      - {given: {detailing.t_embedded: 4.975 mm}, checks: {detailing.plate: fail}}
      - {given: {detailing.d_anchor: 3 mm}, checks: {detailing.plate_anchors: pass}}
      - {given: {detailing.d_anchor: 2.985 mm}, checks: {detailing.plate_anchors: fail}}
      - {given: {detailing.d_anchor: 6 mm}, checks: {detailing.plate_anchors: pass}}
      - {given: {detailing.d_anchor: 6.03 mm}, checks: {detailing.plate_anchors: fail}}

  - clause: "5.33"
    title: {en: Protection of embedded parts, ru: Защита закладных деталей}
    summary:
      en: Steel embedded parts are protected from corrosion as СНиП 2.03.01-84 requires.
      ru: Стальные закладные детали защищают от коррозии по СНиП 2.03.01-84.
    confirm: given(detailing.t_embedded)

  - clause: "5.34"
    title: {en: Joints between precast members, ru: Стыки сборных элементов}
    summary:
      en: A joint carries the design forces with erection eccentricities. It is made with diaphragms and welded plates,
        edge ribs and welded bars, prestressed bars, or bars running through.
      ru: Стык воспринимает расчётные усилия с монтажными эксцентриситетами. Его выполняют на диафрагмах с накладками,
        на контурных рёбрах со сваркой выпусков, на напрягаемых или сквозных стержнях.
    quantities:
      detailing.F_cut:
        title:
          en: Strength of the bars and meshes that stop at the joint
          ru: Прочность прерываемых в стыке стержней и сеток
        symbol: F_s
        unit: kN
      detailing.F_anchors:
        title: {en: Strength of the anchors of the embedded parts, ru: Прочность анкеров закладных деталей}
        symbol: "F_{an}"
        unit: kN
    checks:
      detailing.joint_anchors:
        title: {en: Anchors as strong as the steel they replace, ru: Равнопрочность анкеров и прерываемой арматуры}
        kind: requirement
        when: given(F_anchors)
        require: F_anchors >= F_cut
    examples:
      - {given: {detailing.F_cut: 40 kN, detailing.F_anchors: 40 kN}, checks: {detailing.joint_anchors: pass}}
      - {given: {detailing.F_cut: 40 kN, detailing.F_anchors: 39.8 kN}, checks: {detailing.joint_anchors: fail}}

  - clause: "5.35"
    title: {en: Filling of joints, ru: Замоноличивание стыков}
    summary:
      en: Joints are filled with fine-grained concrete; those under 10 mm may take polymer concrete.
      ru: Швы заполняют мелкозернистым бетоном; при ширине менее 10 мм допустим полимербетон.
    quantities:
      detailing.joint_width:
        title: {en: Width of the joint, ru: Ширина шва}
        symbol: b_j
        unit: mm
        plausible: [1, 5000]
    checks:
      detailing.joint:
        title: {en: Width of a joint, ru: Ширина шва}
        kind: requirement
        when: given(joint_width)
        require: joint_width >= 5 mm and joint_width <= 1.5 * t_wall
        reading:
          status: restored
          why:
            en: The clause is misnumbered 6.35, and its "1,5 т" is read as 1.5 wall thicknesses.
            ru: Пункт ошибочно пронумерован 6.35, а «1,5 т» прочитано как 1,5 толщины стенки.
    examples:
      - {from: sheet, given: {detailing.joint_width: 5 mm}, checks: {detailing.joint: pass}}
      - {from: sheet, given: {detailing.joint_width: 4.975 mm}, checks: {detailing.joint: fail}}
      - {from: sheet, given: {detailing.joint_width: 37.5 mm}, checks: {detailing.joint: pass}}
      - {from: sheet, given: {detailing.joint_width: 37.6875 mm}, checks: {detailing.joint: fail}}

  - clause: "5.36"
    title: {en: Meshes in the precompressed zone, ru: Сетки в обжатой зоне}
    summary:
      en: The precompressed zone has as few meshes as it can, but at least two, symmetric about the tendons.
      ru: В обжатой зоне сеток как можно меньше, но не менее двух, симметрично относительно напрягаемой арматуры.
    checks:
      detailing.prestressed_meshes:
        title: {en: Two meshes round the tendons, ru: Две сетки у напрягаемой арматуры}
        kind: requirement
        when: prestressed
        require: min(mesh_layers, n_ft) >= 2
    examples:
      - {from: prestressed_panel, checks: {detailing.prestressed_meshes: pass}}
      - from: prestressed_panel
        given: {mesh_layers: 1, mesh_layers_ft: 2}
        checks: {detailing.prestressed_meshes: fail}

  - clause: "5.37"
    title:
      en: Extra meshes at the ends of prestressed members
      ru: Дополнительные сетки у концов преднапряжённых элементов
    quantities:
      detailing.end_meshes:
        title: {en: Extra meshes in the anchorage zone, ru: Число дополнительных сеток в зоне анкеровки}
        symbol: "n_{ad}"
        type: integer
      detailing.l_end:
        title: {en: Length of those meshes, ru: Длина этих сеток}
        symbol: l_{ad}
        unit: mm
        plausible: [1, 5000]
    checks:
      detailing.end_zone:
        title: {en: Extra meshes in the anchorage zone, ru: Дополнительные сетки в зоне анкеровки}
        kind: requirement
        when: prestressed
        require: end_meshes >= 2 and l_end >= 50 * d_p
    examples:
      - from: prestressed_panel
        given: {detailing.end_meshes: 2, detailing.l_end: 250 mm}
        checks: {detailing.end_zone: pass}
      - from: prestressed_panel
        given: {detailing.end_meshes: 2, detailing.l_end: 248.75 mm}
        checks: {detailing.end_zone: fail}
      - from: prestressed_panel
        given: {detailing.end_meshes: 1, detailing.l_end: 300 mm}
        checks: {detailing.end_zone: fail}

  - clause: "5.38"
    title: {en: Anchors of tendons, ru: Анкеры напрягаемой арматуры}
    summary:
      en: Tendons end in button heads on washers of 10Г2С1 steel. Deformed ones may do without, given strong enough
        concrete and the cover of 5.4 and 5.5.
      ru: Напрягаемую арматуру анкеруют высаженными головками на шайбах из стали 10Г2С1. Арматура периодического профиля
        обходится без них при достаточной прочности бетона и защитном слое по пп. 5.4 и 5.5.
    confirm: prestressed
