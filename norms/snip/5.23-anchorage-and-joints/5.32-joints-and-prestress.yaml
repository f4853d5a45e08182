# yaml-language-server: $schema=../../../schemas/norm.schema.json
title:
  en: "Detailing: embedded parts, joints and prestressed members"
  ru: "Конструктивные требования: закладные изделия, стыки и преднапряжённые элементы"

clauses:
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

  - clause: "5.38"
    title: {en: Anchors of tendons, ru: Анкеры напрягаемой арматуры}
    summary:
      en: Tendons end in button heads on washers of 10Г2С1 steel. Deformed ones may do without, given strong enough
        concrete and the cover of 5.4 and 5.5.
      ru: Напрягаемую арматуру анкеруют высаженными головками на шайбах из стали 10Г2С1. Арматура периодического профиля
        обходится без них при достаточной прочности бетона и защитном слое по пп. 5.4 и 5.5.
    confirm: prestressed
