# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: "Detailing: sizes of members", ru: "Конструктивные требования: размеры элементов"}

quantities:
  detailing.precast: {title: {en: The member is precast, ru: Элемент сборный}, type: bool}
  detailing.floor: {title: {en: The member is a floor between storeys, ru: Элемент является междуэтажным перекрытием}, type: bool}

clauses:
  - clause: "8.1.1"
    title: {en: What detailing covers, ru: Состав конструктивных требований}
    summary:
      en: Besides passing the calculations, a member must meet rules on its sizes, its reinforcement and its protection from the surroundings.
      ru: Кроме расчёта элемент должен отвечать правилам по размерам, армированию и защите от воздействий среды.
    quantities:
      detailing.has_section:
        title: {en: "A member is described, not only a mix or a delivery", ru: "Задан элемент, а не только смесь или партия фибры"}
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
          column: {title: {en: column or other compressed bar, ru: колонна или иной сжатый линейный элемент}, aliases: [колонна]}
          wall: {title: {en: wall, ru: стена}, aliases: [стена]}
        reading:
          status: assumed
          why:
            en: The norm does not define the kinds. A flat rectangle a metre wide, or wider than four depths, is taken as a slab, or as a wall if it is compressed.
            ru: Норма не определяет виды элементов. Плоский прямоугольник шириной от метра или более четырёх высот принят за плиту, а при сжатии за стену.
        cases:
          - {when: compressed and plate, value: "'wall'"}
          - {when: compressed, value: "'column'"}
          - {when: plate, value: "'slab'"}
          - {value: "'beam'"}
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
      - {given: {shape: rect, b: 1000 mm, h: 300 mm}, expect: {detailing.element: slab}, how: "a metre wide"}
      - {given: {shape: rect, b: 995 mm, h: 300 mm}, expect: {detailing.element: beam}, how: "under a metre"}
      - {given: {shape: rect, b: 400 mm, h: 100 mm}, expect: {detailing.element: beam}, how: "four depths"}
      - {given: {shape: rect, b: 403 mm, h: 100 mm}, expect: {detailing.element: slab}, how: "over four depths"}
      - {given: {shape: rect, b: 1000 mm, h: 1000 mm}, expect: {detailing.element: beam}, how: "not flat"}
      - {given: {shape: rect, b: 1000 mm, h: 995 mm, N: 100 kN}, expect: {detailing.element: wall}, how: "flat and compressed"}
      - {given: {shape: rect, b: 400 mm, h: 400 mm, N: 10 kN}, expect: {detailing.element: column}, how: "compressed"}
      - {given: {shape: ring, r_i: 300 mm, r_e: 360 mm}, expect: {detailing.element: beam}, how: "not a rectangle"}
      - {given: {N: 0 kN, M: 0 kN*m}, expect: {detailing.compressed: false, detailing.stretched: false, detailing.bent: false}, how: "no load"}
      - given: {N: -1 kN, M: 1 kN*m}
        expect: {detailing.compressed: false, detailing.stretched: true, detailing.bent: true}
        how: "tension with bending"
      - given: {fibre: "ФЛА 50/0,8"}
        checks: {detailing.thickness: skipped, detailing.area: skipped, detailing.area_top: skipped, detailing.area_bottom: skipped,
                 detailing.fibre_range: skipped, detailing.fibre_max: skipped}
        how: "no member and no dose"
      - {given: {b: 1 m}, checks: {detailing.thickness: unchecked, detailing.fibre_range: unchecked, detailing.fibre_max: unchecked}}

  - clause: "8.2.1"
    title: {en: Aims in choosing a section, ru: Назначение размеров сечения}
    summary:
      en: A section must leave room for the bars and for sound casting, and be stiff enough. It must also give the fire resistance, tightness and other protection asked of it.
      ru: В сечении должно хватать места для арматуры и качественного бетонирования. Оно также должно давать нужные жёсткость, огнестойкость, непроницаемость и иную защиту.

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
        say: {en: "The thinnest part is {detailing.t}; at least 15 mm is recommended.", ru: "Толщина самой тонкой части {detailing.t}; рекомендуется не менее 15 мм."}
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
        how: "the flange"
      - given: {shape: i_section, b: 120 mm, h: 400 mm, b_fc: 200 mm, t_fc: 40 mm, b_ft: 160 mm, t_ft: 30 mm}
        expect: {detailing.t: 30 mm, detailing.t_plate: 40 mm}
        how: "the thinner flange"
      - {given: {shape: ring, r_i: 300 mm, r_e: 360 mm}, expect: {detailing.t: 60 mm, detailing.t_plate: 60 mm}, how: "the wall"}
      - {given: {shape: rect, b: 90 mm, h: 300 mm}, expect: {detailing.t: 90 mm, detailing.t_plate: 300 mm}, how: "the width"}
      - given: {shape: i_section, b: 20 mm, h: 400 mm, b_fc: 200 mm, t_fc: 40 mm, b_ft: 160 mm, t_ft: 30 mm}
        expect: {detailing.t: 20 mm}
        how: "the web"
      - given: {shape: i_section, b: 120 mm, h: 400 mm, b_fc: 200 mm, t_fc: 25 mm, b_ft: 160 mm, t_ft: 30 mm}
        expect: {detailing.t: 25 mm, detailing.t_plate: 30 mm}
        how: "the top flange"
      - {given: {shape: tee, b: 120 mm, h: 400 mm, b_ft: 500 mm, t_ft: 45 mm}, expect: {detailing.t: 45 mm}, how: "a tee upside down"}
      - {given: {shape: rect, b: 1 m, h: 15 mm}, checks: {detailing.thickness: pass}}
      - {given: {shape: rect, b: 1 m, h: 14.9 mm}, checks: {detailing.thickness: fail}}
      - {given: {shape: rect, b: 1 m, detailing.floor: true, h: 30 mm}, checks: {detailing.floor_thickness: pass}}
      - {given: {shape: rect, b: 1 m, detailing.floor: true, h: 29.8 mm}, checks: {detailing.floor_thickness: fail}}
      - {given: {shape: rect, b: 1 m, detailing.precast: true, h: 30 mm}, checks: {detailing.precast_thickness: pass}}
      - {given: {shape: rect, b: 1 m, detailing.precast: true, h: 30.2 mm}, checks: {detailing.precast_thickness: fail}}
      - given: {shape: tee, b: 120 mm, h: 400 mm, b_fc: 500 mm, t_fc: 40 mm, detailing.precast: true, detailing.floor: false}
        checks: {detailing.precast_thickness: fail, detailing.floor_thickness: skipped}
      - {given: {shape: rect, b: 300 mm, h: 400 mm, detailing.precast: true}, checks: {detailing.precast_thickness: skipped}}
      - given: {shape: tee, b: 120 mm, h: 400 mm, b_fc: 500 mm, t_fc: 40 mm, detailing.precast: false}
        checks: {detailing.precast_thickness: skipped}

  - clause: "8.2.3"
    title: {en: Taper of a rib cast upright, ru: Уширение ребра при вертикальном формовании}
    quantities:
      detailing.rib_taper:
        title: {en: "Width of the rib at its top, haunch included, less that at its bottom", ru: Разность ширины ребра по верху (с вутом) и по низу}
        symbol: Δb
        unit: mm
    checks:
      detailing.taper:
        title: {en: Taper of a rib, ru: Уширение ребра кверху}
        kind: recommendation
        when: given(rib_taper)
        require: rib_taper >= 0.5 * l_f
    examples:
      - {given: {l_f: 50 mm, detailing.rib_taper: 25 mm}, checks: {detailing.taper: pass}, how: "0.5 * 50"}
      - {given: {l_f: 50 mm, detailing.rib_taper: 24.8 mm}, checks: {detailing.taper: fail}}

  - clause: "8.2.4"
    title: {en: Where a rib meets a flange, ru: Сопряжение ребра с полкой}
    quantities:
      detailing.r_fillet: {title: {en: Radius of the fillet, ru: Радиус сопряжения}, symbol: r, unit: mm}
      detailing.l_haunch: {title: {en: Projection of the haunch, ru: Размер проекции вута}, symbol: l_h, unit: mm}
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
            en: The scan reads 0.15, but it often turns an italic 7 into 1, and so small a haunch could not stand in for a radius of 0.6.
            ru: В скане читается 0,15, но курсивная 7 в нём часто превращается в 1, а столь малый вут не заменил бы радиус 0,6.
    examples:
      - {given: {l_f: 50 mm, detailing.r_fillet: 30 mm}, checks: {detailing.fillet: pass}, how: "0.6 * 50"}
      - {given: {l_f: 50 mm, detailing.r_fillet: 29.8 mm}, checks: {detailing.fillet: fail}}
      - {given: {l_f: 50 mm, detailing.l_haunch: 37.5 mm}, checks: {detailing.haunch: pass}, how: "0.75 * 50"}
      - {given: {l_f: 50 mm, detailing.l_haunch: 37.3 mm}, checks: {detailing.haunch: fail}}

  - clause: "8.2.5"
    title: {en: Bending a fresh sheet, ru: Погиб свежеотформованного листа}
    summary:
      en: A tighter bend is allowed on test evidence, with a special folding mould or with a second vibration.
      ru: Меньший радиус допускают по опытным данным при специальном поддоне или повторном вибрировании.
    quantities:
      detailing.r_fold: {title: {en: Radius of the free bend, ru: Радиус свободного погиба}, symbol: r, unit: mm, sign: positive, plausible: [5, 50000]}
    checks:
      detailing.fold:
        title: {en: Radius of a free bend, ru: Радиус свободного погиба}
        kind: recommendation
        when: given(r_fold)
        require: r_fold >= max(3 * t, 100 * d_f)
    examples:
      - {given: {detailing.t: 30 mm, d_f: 0.8 mm, detailing.r_fold: 90 mm}, checks: {detailing.fold: pass}, how: "3 * 30"}
      - {given: {detailing.t: 30 mm, d_f: 0.8 mm, detailing.r_fold: 89.5 mm}, checks: {detailing.fold: fail}}
      - {given: {detailing.t: 20 mm, d_f: 0.8 mm, detailing.r_fold: 80 mm}, checks: {detailing.fold: pass}, how: "100 * 0.8"}
      - {given: {detailing.t: 20 mm, d_f: 0.8 mm, detailing.r_fold: 79.5 mm}, checks: {detailing.fold: fail}}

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
      - {given: {shape: rect, b: 1000 mm, h: 20 mm, length: 4 m}, checks: {detailing.span: pass}, how: "200 * 20"}
      - {given: {shape: rect, b: 1000 mm, h: 20 mm, length: 4.02 m}, checks: {detailing.span: fail}}
      - {given: {shape: tee, b: 120 mm, h: 400 mm, b_fc: 500 mm, t_fc: 40 mm, length: 9 m}, checks: {detailing.span: skipped}}
      - {given: {shape: tee, b: 120 mm, h: 400 mm, b_fc: 500 mm, t_fc: 40 mm, detailing.free_span: 500 mm}, checks: {detailing.span: pass}}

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
          why: {en: The fraction is broken; the square follows from the dimensions., ru: Дробь разрушена; квадрат диаметра следует из размерности.}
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
      - {given: {d_f: 0.8 mm, mu_fv: 1 %, k_or: 0.64}, expect: {detailing.A_min: 400 mm^2}, how: "4 * 0.64 / (0.01 * 0.64)"}
      - {given: {d_f: 0.8 mm, mu_fv: 1 %, k_or: 0.64, shape: rect, b: 25 mm, h: 16 mm}, checks: {detailing.area: pass}}
      - {given: {d_f: 0.8 mm, mu_fv: 1 %, k_or: 0.64, shape: rect, b: 25 mm, h: 15.9 mm}, checks: {detailing.area: fail}}
      - {given: {d_f: 0.8 mm, mu_fv: 1 %, k_or: 0.64, shape: tee, b_fc: 40 mm, t_fc: 10 mm}, checks: {detailing.area_top: pass}}
      - {given: {d_f: 0.8 mm, mu_fv: 1 %, k_or: 0.64, shape: tee, b_fc: 40 mm, t_fc: 9.95 mm}, checks: {detailing.area_top: fail}}
      - {given: {d_f: 0.8 mm, mu_fv: 1 %, k_or: 0.64, shape: i_section, b_ft: 40 mm, t_ft: 10 mm}, checks: {detailing.area_bottom: pass}}
      - {given: {d_f: 0.8 mm, mu_fv: 1 %, k_or: 0.64, shape: i_section, b_ft: 40 mm, t_ft: 9.95 mm}, checks: {detailing.area_bottom: fail}}
      - {given: {shape: rect, b: 200 mm, h: 300 mm}, checks: {detailing.area_top: skipped, detailing.area_bottom: skipped}}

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
            en: "Which limit holds depends on the kind of member, which is inferred from the section and the load."
            ru: "Предел зависит от вида элемента, который определён по сечению и нагрузке."
    checks:
      detailing.slenderness:
        title: {en: Slenderness in either direction, ru: Гибкость в любом направлении}
        kind: recommendation
        when: compressed
        require: max(l_0, compression.l_0_out) / i_min <= lambda_max
    examples:
      - {given: {shape: rect, b: 300 mm, h: 500 mm}, expect: {detailing.i_min: 86.6025 mm, detailing.lambda_max: 90}, how: "300 / sqrt(12); no bars"}
      - given: {shape: rect, b: 1000 mm, h: 200 mm, A_s: 500 mm^2, N: 10 kN}
        expect: {detailing.i_min: 57.735 mm, detailing.lambda_max: 200}
        how: "200 / sqrt(12); a wall"
      - given: {shape: i_section, b: 120 mm, h: 400 mm, b_fc: 200 mm, t_fc: 40 mm, b_ft: 160 mm, t_ft: 30 mm, A_s: 500 mm^2, N: 10 kN}
        expect: {detailing.i_min: 40.1397 mm, detailing.lambda_max: 120}
        how: "sqrt((40 * 200^3 + 330 * 120^3 + 30 * 160^3) / 12 / 52400); a column"
      - {given: {shape: ring, r_i: 300 mm, r_e: 360 mm}, expect: {detailing.i_min: 234.307 mm}, how: "sqrt(300^2 + 360^2) / 2"}
      - {given: {N: 10 kN, detailing.i_min: 50 mm, shape: rect, l_0: 4.5 m}, checks: {detailing.slenderness: pass}, how: "90 * 50"}
      - {given: {N: 10 kN, detailing.i_min: 50 mm, shape: rect, l_0: 4.52 m}, checks: {detailing.slenderness: fail}}

  - clause: "8.2.9"
    title: {en: Movement joints, ru: Деформационные швы}
    summary:
      en: Divide a structure by temperature and shrinkage joints to suit the climate and the order of work, and by settlement joints where the foundations may settle unevenly.
      ru: Сооружение делят температурно-усадочными швами с учётом климата и порядка работ, а при неравномерной осадке ещё и осадочными.
