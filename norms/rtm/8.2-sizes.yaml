# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: "Detailing: sizes of members", ru: "Конструктивные требования: размеры элементов"}

quantities:
  detailing.precast:
    title: {en: The member is precast, ru: Элемент сборный}
    type: bool
  detailing.floor:
    title: {en: The member is a floor between storeys, ru: Элемент является междуэтажным перекрытием}
    type: bool

clauses:
  - clause: "8.1.1"
    title: {en: What detailing covers, ru: Состав конструктивных требований}
    summary:
      en: Besides passing the calculations, a member must meet rules on its sizes, its reinforcement and its protection
        from the surroundings.
      ru: Кроме расчёта элемент должен отвечать правилам по размерам, армированию и защите от воздействий среды.
    quantities:
      detailing.has_section:
        title:
          en: A member is described, not only a mix or a delivery
          ru: Задан элемент, а не только смесь или партия фибры
        type: bool
        value: given(shape) or given(b)
      detailing.plate:
        title: {en: The section is a strip of a slab or wall, ru: Сечение является полосой плиты или стены}
        type: bool
        value: shape == 'rect' and b > h and (b >= 1 m or b > 4 * h)
      detailing.element:
        title: {en: "Kind of member, for the detailing rules", ru: Вид элемента для конструктивных требований}
        choices:
          slab: {title: {en: solid slab, ru: сплошная плита}, aliases: [плита]}
          ribbed_slab: {title: {en: slab with close ribs, ru: часторебристая плита}, aliases: [часторебристая]}
          beam: {title: {en: beam or rib, ru: балка или ребро}, aliases: [балка, ребро]}
          column:
            title: {en: column or other compressed bar, ru: колонна или иной сжатый линейный элемент}
            aliases: [колонна]
          wall: {title: {en: wall, ru: стена}, aliases: [стена]}
        cases:
          - {when: compressed and plate, value: "'wall'"}
          - {when: compressed, value: "'column'"}
          - {when: plate, value: "'slab'"}
          - {value: "'beam'"}
        reading:
          status: assumed
          why:
            en: The norm does not define the kinds. A flat rectangle a metre wide, or wider than four depths, is taken
              as a slab, or as a wall if it is compressed.
            ru: Норма не определяет виды элементов. Плоский прямоугольник шириной от метра или более четырёх высот
              принят за плиту, а при сжатии за стену.
      detailing.compressed:
        title: {en: The member is compressed, ru: Элемент сжат}
        type: bool
        value: axial.compressed
      detailing.stretched:
        title: {en: The member is in tension, ru: Элемент растянут}
        type: bool
        value: axial.stretched
      detailing.bent:
        title: {en: The member is bent, ru: Элемент изгибается}
        type: bool
        value: given(M) and M != 0
    examples:
      - {given: {shape: rect, b: 1000 mm, h: 300 mm}, expect: {detailing.element: slab}, how: a metre wide}

  - clause: "8.2.1"
    title: {en: Aims in choosing a section, ru: Назначение размеров сечения}
    summary:
      en: A section must leave room for the bars and for sound casting, and be stiff enough. It must also give the fire
        resistance, tightness and other protection asked of it.
      ru: В сечении должно хватать места для арматуры и качественного бетонирования. Оно также должно давать нужные
        жёсткость, огнестойкость, непроницаемость и иную защиту.

  - clause: "8.2.2"
    title: {en: Thickness of plates and walls, ru: "Толщина плит, полок и стенок"}
    quantities:
      detailing.t_plate:
        title: {en: Thickness of the slab or of its flange, ru: Толщина плиты или её полки}
        symbol: t_{pl}
        unit: mm
        cases:
          - {when: section.flanged, value: "max(t_fc, t_ft)"}
          - {when: shape == 'ring', value: section.t_r}
          - {value: h}
      detailing.t:
        title: {en: Thickness of the thinnest part, ru: Толщина самой тонкой части сечения}
        symbol: t
        unit: mm
        cases:
          - {when: shape == 'ring', value: section.t_r}
          - {when: t_fc > 0 and t_ft > 0, value: "min(b, t_fc, t_ft)"}
          - {value: "min(b, t_plate)"}
    checks:
      detailing.thickness:
        title: {en: Least thickness of a flange or wall, ru: Наименьшая толщина полки или стенки}
        kind: recommendation
        when: has_section
        require: t >= 15 mm
        say:
          en: The thinnest part is {detailing.t}; at least 15 mm is recommended.
          ru: Толщина самой тонкой части {detailing.t}; рекомендуется не менее 15 мм.
      detailing.floor_thickness:
        title: {en: Least thickness of a floor slab, ru: Наименьшая толщина плиты перекрытия}
        kind: recommendation
        when: given(detailing.floor) and detailing.floor
        require: if(t_fc > 0, t_fc, t_plate) >= 30 mm
      detailing.precast_thickness:
        title: {en: Greatest thickness of a precast plate or flange, ru: Наибольшая толщина сборной плиты или полки}
        kind: recommendation
        when: given(precast) and precast and (plate or section.flanged)
        require: t_plate <= 30 mm
    examples:
      - given: {shape: tee, b: 120 mm, h: 400 mm, b_fc: 500 mm, t_fc: 40 mm}
        expect: {detailing.t: 40 mm, detailing.t_plate: 40 mm}
        how: the flange

  - clause: "8.2.3"
    title: {en: Taper of a rib cast upright, ru: Уширение ребра при вертикальном формовании}
    quantities:
      detailing.rib_taper:
        title:
          en: Width of the rib at its top, haunch included, less that at its bottom
          ru: Разность ширины ребра по верху (с вутом) и по низу
        symbol: Δb
        unit: mm
    checks:
      detailing.taper:
        title: {en: Taper of a rib, ru: Уширение ребра кверху}
        kind: recommendation
        when: given(rib_taper)
        require: rib_taper >= 0.5 * l_f
    examples:
      - {given: {l_f: 50 mm, detailing.rib_taper: 25 mm}, checks: {detailing.taper: pass}, how: 0.5 * 50}

  - clause: "8.2.4"
    title: {en: Where a rib meets a flange, ru: Сопряжение ребра с полкой}
    quantities:
      detailing.r_fillet:
        title: {en: Radius of the fillet, ru: Радиус сопряжения}
        symbol: r
        unit: mm
      detailing.l_haunch:
        title: {en: Projection of the haunch, ru: Размер проекции вута}
        symbol: l_h
        unit: mm
    checks:
      detailing.fillet:
        title: {en: Radius between rib and flange, ru: Радиус сопряжения ребра с полкой}
        kind: recommendation
        when: given(r_fillet)
        require: r_fillet >= 0.6 * l_f
      detailing.haunch:
        title: {en: Haunch between rib and flange, ru: Вут в сопряжении ребра с полкой}
        kind: recommendation
        when: given(l_haunch)
        require: l_haunch >= 0.75 * l_f
        reading:
          status: unconfirmed
          why:
            en: The scan reads 0.15, but it often turns an italic 7 into 1, and so small a haunch could not stand in for
              a radius of 0.6.
            ru: В скане читается 0,15, но курсивная 7 в нём часто превращается в 1, а столь малый вут не заменил бы
              радиус 0,6.
    examples:
      - {given: {l_f: 50 mm, detailing.r_fillet: 30 mm}, checks: {detailing.fillet: pass}, how: 0.6 * 50}

  - clause: "8.2.5"
    title: {en: Bending a fresh sheet, ru: Погиб свежеотформованного листа}
    summary:
      en: A tighter bend is allowed on test evidence, with a special folding mould or with a second vibration.
      ru: Меньший радиус допускают по опытным данным при специальном поддоне или повторном вибрировании.
    quantities:
      detailing.r_fold:
        title: {en: Radius of the free bend, ru: Радиус свободного погиба}
        symbol: r
        unit: mm
        sign: positive
        plausible: [5, 50000]
    checks:
      detailing.fold:
        title: {en: Radius of a free bend, ru: Радиус свободного погиба}
        kind: recommendation
        when: given(r_fold)
        require: r_fold >= max(3 * t, 100 * d_f)
    examples:
      - {given: {detailing.t: 30 mm, d_f: 0.8 mm, detailing.r_fold: 90 mm}, checks: {detailing.fold: pass}, how: 3 * 30}

  - clause: "8.2.6"
    title: {en: Thickness against free span, ru: Толщина по свободному пролёту}
    quantities:
      detailing.free_span:
        title: {en: Free span of the plate or wall, ru: Свободный пролёт плиты или стенки}
        symbol: l
        unit: mm
        sign: positive
        plausible: [50, 100000]
        input: true
        cases:
          - {when: plate, value: length}
    checks:
      detailing.span:
        title: {en: Thickness against free span, ru: Толщина по свободному пролёту}
        kind: recommendation
        when: given(free_span) or (given(length) and plate)
        require: t >= free_span / 200
    examples:
      - {given: {shape: rect, b: 1000 mm, h: 20 mm, length: 4 m}, checks: {detailing.span: pass}, how: 200 * 20}

  - clause: "8.2.7"
    title: {en: Least area of a section or its part, ru: Наименьшая площадь сечения или его части}
    quantities:
      detailing.A_min:
        title: {en: Least area that holds enough fibres, ru: Наименьшая площадь с достаточным числом фибр}
        symbol: A_{min}
        unit: mm^2
        formula: "8.1"
        value: 4 * d_f^2 / (mu_fv * k_or)
        reading:
          status: restored
          why:
            en: The fraction is broken; the square follows from the dimensions.
            ru: Дробь разрушена; квадрат диаметра следует из размерности.
    checks:
      detailing.area:
        title: {en: Least area of the section or web, ru: Наименьшая площадь сечения или ребра}
        kind: requirement
        when: has_section
        require: part.width * part.depth >= A_min
      detailing.area_top:
        title: {en: Least area of the compressed flange, ru: Наименьшая площадь сжатой полки}
        kind: requirement
        when: has_section and t_fc > 0
        require: b_fc * t_fc >= A_min with (part.width = b_fc, part.depth = t_fc)
      detailing.area_bottom:
        title: {en: Least area of the stretched flange, ru: Наименьшая площадь растянутой полки}
        kind: requirement
        when: has_section and t_ft > 0
        require: b_ft * t_ft >= A_min with (part.width = b_ft, part.depth = t_ft)
    examples:
      - given: {d_f: 0.8 mm, mu_fv: 1 %, k_or: 0.64}
        expect: {detailing.A_min: 400 mm^2}
        how: 4 * 0.64 / (0.01 * 0.64)

  - clause: "8.2.8"
    title: {en: Greatest slenderness, ru: Предельная гибкость}
    quantities:
      detailing.i_min:
        title: {en: Least radius of gyration, ru: Наименьший радиус инерции сечения}
        symbol: i_{min}
        unit: mm
        cases:
          - {when: shape == 'ring', value: sqrt(section.I / section.A)}
          - {value: "sqrt(min(section.I, (t_fc * b_fc^3 + section.t_w * b^3 + t_ft * b_ft^3) / 12) / section.A)"}
      detailing.lambda_max:
        title: {en: Greatest slenderness, ru: Предельная гибкость}
        symbol: λ_{max}
        cases:
          - {when: not section.combined, label: {en: no bars, ru: без стержневой арматуры}, value: 90}
          - {when: element == 'column', label: {en: a column of a building, ru: колонна здания}, value: 120}
          - {value: 200}
        reading:
          status: assumed
          why:
            en: Which limit holds depends on the kind of member, which is inferred from the section and the load.
            ru: Предел зависит от вида элемента, который определён по сечению и нагрузке.
    checks:
      detailing.slenderness:
        title: {en: Slenderness in either direction, ru: Гибкость в любом направлении}
        kind: recommendation
        when: compressed
        require: max(l_0, compression.l_0_out) / i_min <= lambda_max
    examples:
      - given: {shape: rect, b: 300 mm, h: 500 mm}
        expect: {detailing.i_min: 86.6025 mm, detailing.lambda_max: 90}
        how: 300 / sqrt(12); no bars

  - clause: "8.2.9"
    title: {en: Movement joints, ru: Деформационные швы}
    summary:
      en: Divide a structure by temperature and shrinkage joints to suit the climate and the order of work, and by
        settlement joints where the foundations may settle unevenly.
      ru: Сооружение делят температурно-усадочными швами с учётом климата и порядка работ, а при неравномерной осадке
        ещё и осадочными.
