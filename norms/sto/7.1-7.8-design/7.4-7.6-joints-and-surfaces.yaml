# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: "Joints, loaded zones and surfaces", ru: "Швы, зоны сосредоточенных нагрузок и поверхности"}

clauses:
  - clause: "7.4.1"
    title: {en: Position of construction joints, ru: Расположение швов бетонирования}
    summary:
      en: Joints are placed to suit the building sequence, and both the joint and the jointed structure must be strong
        enough.
      ru: Швы располагают по технологии возведения, обеспечивая прочность контакта и конструкции со швами.

  - clause: "7.4.2"
    title: {en: Pours, ru: Захватки}
    summary:
      en: The design sets out the pours from the stresses and the kind of joint.
      ru: Захватки назначают в проекте по напряжённому состоянию и способу устройства шва.

  - clause: "7.4.3"
    title: {en: Bars across working joints, ru: Стержни в рабочих швах}
    summary:
      en: A joint that carries bending, shear or tension gets bars, designed as plain reinforced concrete for the forces
        of the unjointed structure.
      ru: Шов, передающий изгиб, сдвиг или растяжение, армируют стержнями по расчёту как железобетонное сечение на
        усилия конструкции без шва.
    confirm: given(shape) and given(production.method) and production.method != 'precast'

  - clause: "7.4.4"
    title: {en: Edge bars, ru: Окаймляющая арматура}
    summary:
      en: Edge bars are added where the edges might spall.
      ru: Там, где возможны выколы граней, ставят окаймляющие стержни.

  - clause: "7.4.5"
    title: {en: Waterstops, ru: Гидрошпонки}
    summary:
      en: Waterstops and other seals in movement joints must be held in place, for example on extra bars.
      ru: Гидрошпонки и другие уплотнения деформационных швов фиксируют, например на дополнительных стержнях.

  - clause: "7.5.1"
    title: {en: Zones of concentrated load, ru: Зоны передачи сосредоточенных усилий}
    summary:
      en: Such a zone is checked both for bearing under the load and for the bursting tension behind it.
      ru: Такую зону проверяют и на сжатие под нагрузкой, и на возникающее за ней растяжение.
    confirm: given(bearing.F) or given(detailing.edge_distance)

  - clause: "7.5.2"
    title: {en: Load near an edge, ru: Нагрузка у грани}
    summary:
      en: No extra bars are needed where the load keeps 10 cm from the edge and the principal stresses are shown to be
        safe.
      ru: Дополнительные стержни не нужны, если нагрузка приложена не ближе 10 см к грани и прочность по главным
        напряжениям подтверждена расчётом.
    quantities:
      detailing.edge_distance:
        title: {en: Distance from a concentrated load to the edge, ru: Расстояние от сосредоточенной нагрузки до грани}
        symbol: c_{edge}
        unit: mm
        sign: nonnegative
        plausible: [15, 5000]
      detailing.edge_bars:
        title: {en: The loaded zone has extra bars, ru: В зоне нагрузки есть дополнительные стержни}
        type: bool
        default: false
    checks:
      detailing.load_near_edge:
        title: {en: Concentrated load near an edge, ru: Сосредоточенная нагрузка у грани}
        kind: requirement
        when: given(edge_distance) or given(bearing.F)
        require: edge_bars or edge_distance >= 10 cm
        say:
          en: A load this near the edge needs extra bars.
          ru: При нагрузке так близко к грани нужны дополнительные стержни.
    examples:
      - {given: {detailing.edge_distance: 100 mm}, checks: {detailing.load_near_edge: pass}, how: meets the limit}

  - clause: "7.5.3"
    title: {en: Anchorages and laps, ru: Зоны анкеровки и стыков}
    summary:
      en: Where calculation shows it, the fibre replaces extra links at anchorages and laps.
      ru: При расчётном обосновании фибра заменяет дополнительную поперечную арматуру в зонах анкеровки и стыков.

  - clause: "7.6.1"
    title: {en: Surface categories, ru: Категории поверхности}
    summary:
      en: Surfaces must meet the ГОСТ 13015 category named in the working documents.
      ru: Поверхности должны отвечать категории по ГОСТ 13015, заданной в рабочей документации.

  - clause: "7.6.2"
    title: {en: Fibres at the surface, ru: Выход фибры на поверхность}
    summary:
      en: Single fibres may show, and need no coating unless the client asks for it.
      ru: Точечный выход фибры допустим и не требует покрытия, если того не требует заказчик.
