# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: "Detailing: sizes, cover and reinforcement", ru: "Конструирование: размеры, защитный слой, армирование"}
clauses:
  - clause: "5.1"
    title: {en: Purpose of detailing, ru: Назначение требований}
    summary:
      en: These rules make members buildable and durable, and make concrete and steel act together.
      ru: Эти правила обеспечивают изготовление, долговечность и совместную работу бетона и арматуры.

  - clause: "5.2"
    title: {en: Least sizes, ru: Минимальные размеры}
    summary:
      en: Sizes found by calculation must also leave room for cover and anchorage, and suit standard sizes and the way of making.
      ru: Расчётные размеры должны также вмещать защитный слой и анкеровку и отвечать унификации и технологии.

  - clause: "5.3"
    title: {en: Thickness of walls and flanges, ru: Толщина стенок и полок}
    summary:
      en: Load-bearing walls and flanges are 15 to 30 mm thick. Ribs and diaphragms may be thicker, and above 40 mm may be ordinary reinforced concrete.
      ru: Несущие стенки и полки имеют толщину 15–30 мм. Рёбра и диафрагмы могут быть толще, а свыше 40 мм — из обычного железобетона.
    quantities:
      t_wall_most:
        title: {en: Greatest thickness of a ferrocement wall, ru: Наибольшая толщина армоцементной стенки}
        symbol: t_{max}
        unit: mm
        value: 30 mm
      t_wall:
        title:
          en: Thickness of the wall that makes the member ferrocement; other parts may be ribs
          ru: Толщина стенки, по которой элемент считается армоцементным; прочие части могут быть рёбрами
        symbol: t
        unit: mm
        cases:
          - {when: not flanged or shape == 'folded', value: t}
          - {when: t_fc > 0 and t_ft > 0, value: "min(t, max(t_fc, t_ft))"}
          - {label: {en: the flange of a tee, ru: полка тавра}, value: t_fc + t_ft}
      t_least:
        title: {en: Thinnest part of the section, ru: Наименьшая толщина части сечения}
        symbol: t_{min}
        unit: mm
        value: min(t, if(t_fc > 0, t_fc, t), if(t_ft > 0, t_ft, t))
    checks:
      scope.wall:
        title: {en: The wall is thin enough for ferrocement, ru: Толщина стенки отвечает армоцементу}
        kind: scope
        require: t_wall <= t_wall_most
        say:
          en: "A wall {t_wall} thick is not ferrocement: clause 5.3 allows {t_wall_most} at most."
          ru: "Стенка толщиной {t_wall} — не армоцемент: п. 5.3 допускает не более {t_wall_most}."
      detailing.least_wall:
        title: {en: Least thickness, ru: Наименьшая толщина}
        kind: requirement
        require: t_least >= 15 mm
      detailing.thick_parts:
        title: {en: Parts thicker than a wall, ru: Части толще стенки}
        kind: recommendation
        when: flanged
        require: max(t, t_fc, t_ft) <= t_wall_most
        say:
          en: Only ribs and diaphragms may be thicker than {t_wall_most}. The calculation counts meshes throughout them.
          ru: Толще {t_wall_most} могут быть лишь рёбра и диафрагмы. В расчёте принято, что сетки есть и в них.
    examples:
      - {from: sheet, given: {h: 30 mm}, checks: {scope.wall: pass, detailing.thick_parts: skipped}}
      - {from: sheet, given: {h: 30.2 mm}, checks: {scope.wall: refused}}
      - {from: sheet, given: {h: 15 mm}, checks: {detailing.least_wall: pass}}
      - {from: sheet, given: {h: 14.9 mm}, checks: {detailing.least_wall: fail}}
      - from: panel
        expect: {t_wall: 20 mm, t_least: 20 mm}
        checks: {detailing.thick_parts: pass}
        how: the flange
      - {from: panel, given: {b: 60 mm}, checks: {scope.wall: pass, detailing.thick_parts: fail}}
      - from: panel
        without: [b_fc, t_fc]
        given: {b_ft: 200 mm, t_ft: 22 mm}
        expect: {t_wall: 22 mm, t_least: 22 mm}
        how: an inverted tee
      - from: i_beam
        given: {b: 50 mm}
        expect: {t_wall: 25 mm, t_least: 18 mm}
        how: thin flanges on a rib
      - from: i_beam
        given: {t_fc: 50 mm}
        expect: {t_wall: 20 mm}
        how: a thin web between ribs
      - from: panel
        given: {t_fc: 28 mm, b: 20 mm}
        expect: {t_wall: 28 mm}
        how: the flange, however thin the rib
      - from: panel
        without: [b_fc, t_fc]
        given: {b_ft: 200 mm, t_ft: 28 mm, b: 20 mm}
        expect: {t_wall: 28 mm}
        how: the same upside down

  - clause: "5.4"
    title: {en: Cover, ru: Защитный слой}
    quantities:
      cover_m:
        title: {en: Clear cover to the meshes, ru: Защитный слой сеток}
        symbol: c_m
        unit: mm
        plausible: [1, 5000]
    checks:
      detailing.mesh_cover:
        title: {en: Cover to the meshes, ru: Защитный слой сеток}
        kind: requirement
        require: cover_m >= 4 mm
      detailing.cover:
        title: {en: Cover to bars that have meshes outside them, ru: Защитный слой стержней при сетках в его пределах}
        kind: requirement
        when: has_bars or prestressed
        require: cover >= 8 mm
      detailing.bar_depth:
        title: {en: The bars lie deep enough for that cover, ru: Положение стержней оставляет этот защитный слой}
        kind: requirement
        when: (given(a) and given(d_s)) or (given(a_c) and given(d_sc))
        require: (not (given(a) and given(d_s)) or a - d_s / 2 >= 8 mm) and (not (given(a_c) and given(d_sc)) or a_c - d_sc / 2 >= 8 mm)
      detailing.room_for_bars:
        title: {en: The wall has room for the bars and their cover, ru: Стержни с защитным слоем помещаются в стенке}
        kind: recommendation
        when: not flanged and (given(d_s) or given(d_sc))
        require: t >= d_bar + 2 * 8 mm
        say:
          en: A wall {t} thick leaves less than 8 mm on each side of a bar of {d_bar}. Thicken it at the bar.
          ru: В стенке толщиной {t} по сторонам стержня диаметром {d_bar} остаётся менее 8 мм. Утолщите её у стержня.
    examples:
      - {from: narrow_rib, given: {a: 13 mm, a_c: 11 mm, b: 26 mm}, checks: {detailing.bar_depth: pass, detailing.room_for_bars: pass}}
      - from: narrow_rib
        without: [A_sc, a_c]
        given: {a: 12.95 mm, b: 25.9 mm}
        checks: {detailing.bar_depth: fail, detailing.room_for_bars: fail}
      - {from: narrow_rib, without: [A_s, a], given: {a_c: 10.95 mm}, checks: {detailing.bar_depth: fail, detailing.room_for_bars: pass}}
      - {from: panel, given: {A_s: 79 mm^2, a: 6 mm}, checks: {detailing.bar_depth: skipped, detailing.room_for_bars: skipped}}
      - {from: panel, given: {A_sc: 28 mm^2, a_c: 6 mm}, checks: {detailing.bar_depth: pass, detailing.room_for_bars: skipped}}
      - {from: narrow_rib, given: {cover_m: 4 mm, cover: 8 mm}, checks: {detailing.mesh_cover: pass, detailing.cover: pass}}
      - {from: narrow_rib, given: {cover_m: 3.97 mm, cover: 7.95 mm}, checks: {detailing.mesh_cover: fail, detailing.cover: fail}}
      - {from: sheet, checks: {detailing.mesh_cover: unchecked, detailing.cover: skipped}}
      - {from: panel, without: [a], given: {A_sc: 1Ø6, a_c: 12 mm}, checks: {detailing.bar_depth: pass}}
      - {from: panel, without: [A_s, a], given: {A_sc: 1Ø6}, checks: {detailing.bar_depth: skipped}}

  - clause: "5.5"
    title: {en: Cover in the transfer zone, ru: Защитный слой в зоне передачи напряжений}
    quantities:
      detailing.cover_p:
        title:
          en: Cover to the tendons in the transfer zone, with no waterproofing
          ru: Защитный слой напрягаемой арматуры в зоне передачи напряжений без гидроизоляции
        symbol: c_p
        unit: mm
        plausible: [1, 5000]
    checks:
      detailing.tendon_cover:
        title: {en: Cover to the tendons in the transfer zone, ru: Защитный слой в зоне передачи напряжений}
        kind: requirement
        when: prestressed
        require: cover_p >= min(2 * d_p, 15 mm)
        reading:
          status: assumed
          why:
            en: The 15 mm is read as the most that two diameters can demand, not as a ban on more cover.
            ru: Значение 15 мм понято как предел требуемых двух диаметров, а не как запрет большего слоя.
    examples:
      - {from: prestressed_panel, given: {detailing.cover_p: 10 mm}, checks: {detailing.tendon_cover: pass}}
      - {from: prestressed_panel, given: {detailing.cover_p: 9.95 mm}, checks: {detailing.tendon_cover: fail}}
      - {from: prestressed_panel, given: {A_sp: 1Ø8, detailing.cover_p: 15 mm}, checks: {detailing.tendon_cover: pass}}
      - {from: prestressed_panel, given: {A_sp: 1Ø8, detailing.cover_p: 14.9 mm}, checks: {detailing.tendon_cover: fail}}

  - clause: "5.6"
    title: {en: Ends of bars, ru: Концы стержней}
    quantities:
      detailing.end_gap:
        title:
          en: End of a precast member to the ends of its ordinary bars
          ru: Расстояние от торца сборного элемента до концов ненапрягаемых стержней
        symbol: l_e
        unit: mm
        plausible: [1, 5000]
      detailing.end_cover:
        title: {en: Concrete over the ends and anchors of tendons, ru: Слой бетона на концах и анкерах напрягаемой арматуры}
        symbol: c_e
        unit: mm
        plausible: [1, 5000]
    checks:
      detailing.bar_ends:
        title: {en: Bars run to the end of the member, ru: Стержни доведены до торца}
        kind: requirement
        when: given(end_gap)
        require: end_gap <= 5 mm
      detailing.tendon_ends:
        title: {en: Ends of tendons are covered, ru: Концы напрягаемой арматуры защищены}
        kind: requirement
        when: given(end_cover)
        require: end_cover >= 5 mm
    examples:
      - {given: {detailing.end_gap: 5 mm}, checks: {detailing.bar_ends: pass}}
      - {given: {detailing.end_gap: 5.025 mm}, checks: {detailing.bar_ends: fail}}
      - {given: {detailing.end_cover: 5 mm}, checks: {detailing.tendon_ends: pass}}
      - {given: {detailing.end_cover: 4.975 mm}, checks: {detailing.tendon_ends: fail}}

  - clause: "5.7"
    title: {en: Holding the steel in place, ru: Фиксация арматуры}
    summary:
      en: Spacers must hold meshes and bars where they are drawn. If they cannot, the steel is galvanised.
      ru: Проектное положение сеток и стержней обеспечивают фиксаторами. Если это невозможно, арматуру оцинковывают.
    confirm: "true"

  - clause: "5.8"
    title: {en: Meshes near the faces, ru: Сетки у поверхности}
    summary:
      en: Meshes lie as near the faces as cover allows, against shrinkage, and close round bars where these anchor themselves.
      ru: Сетки ставят как можно ближе к поверхности для восприятия усадки и вплотную к стержням в зоне их самоанкеровки.

  - clause: "5.9"
    title: {en: Number of meshes, ru: Число сеток}
    summary:
      en: A wall has at least two meshes, symmetric about its middle. One will do in the tension zone of a bent rectangle or as nominal steel. A centimetre holds no more than four.
      ru: В стенке не менее двух сеток симметрично середине. Одна допустима в растянутой зоне изгибаемого прямоугольного сечения или как конструктивная. На 1 см — не более четырёх.
    quantities:
      detailing.n_fc:
        title: {en: Meshes in the top flange, ru: Число сеток в верхней полке}
        symbol: n'_f
        value: if(given(mesh_layers_fc), mesh_layers_fc, mesh_layers)
      detailing.n_ft:
        title: {en: Meshes in the bottom flange, ru: Число сеток в нижней полке}
        symbol: n_f
        value: if(given(mesh_layers_ft), mesh_layers_ft, mesh_layers)
    checks:
      detailing.least_meshes:
        title: {en: Two meshes in each wall and flange, ru: Две сетки в каждой стенке и полке}
        kind: requirement
        when: shape != 'rect' or N_design != 0
        require: min(mesh_layers, n_fc, n_ft) >= 2
      detailing.single_mesh:
        title: {en: A single mesh in a rectangle, ru: Одна сетка в прямоугольном сечении}
        kind: recommendation
        when: shape == 'rect' and N_design == 0
        require: mesh_layers >= 2
        say:
          en: A single working mesh must lie in the tension zone.
          ru: Единственная рабочая сетка должна лежать в растянутой зоне.
      detailing.most_meshes:
        title: {en: No more than four meshes in a centimetre, ru: Не более четырёх сеток на сантиметр}
        kind: requirement
        require: max(mesh_layers / t, if(t_fc > 0, n_fc / t_fc, 0), if(t_ft > 0, n_ft / t_ft, 0)) <= 4 / 10 mm
    examples:
      - {from: panel, checks: {detailing.least_meshes: pass, detailing.single_mesh: skipped}}
      - {from: panel, given: {mesh_layers_fc: 1}, checks: {detailing.least_meshes: fail}}
      - {from: i_beam, given: {mesh_layers_ft: 1}, checks: {detailing.least_meshes: fail}}
      - {from: wall, given: {mesh_layers: 1}, checks: {detailing.least_meshes: fail, detailing.single_mesh: skipped}}
      - {from: narrow_rib, given: {mesh_layers: 1}, checks: {detailing.least_meshes: skipped, detailing.single_mesh: fail}}
      - {from: sheet, given: {mesh_layers: 1}, checks: {detailing.least_meshes: skipped, detailing.single_mesh: fail}}
      - {from: sheet, given: {mesh_layers: 2}, checks: {detailing.single_mesh: pass}}
      - {from: sheet, given: {mesh_layers: 10}, checks: {detailing.most_meshes: pass}}
      - {from: sheet, given: {mesh_layers: 10, h: 24.8 mm}, checks: {detailing.most_meshes: fail}}
      - {from: i_beam, given: {mesh_layers_fc: 10, mesh_layers_ft: 7}, checks: {detailing.most_meshes: pass}}
      - {from: i_beam, given: {mesh_layers_fc: 11}, checks: {detailing.most_meshes: fail}}
      - {from: i_beam, given: {mesh_layers_ft: 8}, checks: {detailing.most_meshes: fail}}

  - clause: "5.10"
    title: {en: Bars in walls and flanges, ru: Стержни в стенках и полках}
    summary:
      en: Use many thin bars, evenly spread and at least 10 mm apart, in few classes and sizes, and fit for the way they are placed.
      ru: Ставят больше тонких стержней, равномерно и с зазором не менее 10 мм, немногих классов и диаметров, удобных для укладки.
    checks:
      detailing.bar_gap:
        title: {en: Clear distance between bars, ru: Расстояние между стержнями в свету}
        kind: requirement
        when: given(s_s) or given(s_sc) or given(s_sp)
        require: (not given(s_s) or s_s - d_s >= 10 mm) and (not given(s_sc) or s_sc - d_sc >= 10 mm) and (not given(s_sp) or s_sp - d_p >= 10 mm)
    examples:
      - {from: sheet, given: {A_s: Ø4 шаг 24, A_sc: Ø3 шаг 23}, checks: {detailing.bar_gap: pass}}
      - {given: {s_s: 14 mm, d_s: 4 mm, s_sc: 13 mm, d_sc: 3 mm, s_sp: 15 mm, d_p: 5 mm}, checks: {detailing.bar_gap: pass}}
      - {given: {s_s: 13.95 mm, d_s: 4 mm}, checks: {detailing.bar_gap: fail}}
      - {given: {s_sc: 12.95 mm, d_sc: 3 mm}, checks: {detailing.bar_gap: fail}}
      - {given: {s_sp: 14.95 mm, d_p: 5 mm}, checks: {detailing.bar_gap: fail}}

  - clause: "5.11"
    title: {en: Openings, ru: Отверстия}
    summary:
      en: An opening is trimmed with at least the working steel that it cuts. Edges under point loads are designed.
      ru: Отверстие окаймляют арматурой не меньше прерванной рабочей. Края под сосредоточенными нагрузками рассчитывают.
    quantities:
      detailing.A_cut: {title: {en: Working steel that the opening cuts, ru: "Рабочая арматура, прерванная отверстием"}, symbol: "A_{s,0}", unit: mm^2}
      detailing.A_trim: {title: {en: Steel added round the opening, ru: Окаймляющая арматура}, symbol: "A_{s,ad}", unit: mm^2}
    checks:
      detailing.opening:
        title: {en: Steel round an opening, ru: Окаймление отверстия}
        kind: requirement
        when: given(A_cut)
        require: A_cut <= A_trim
    examples:
      - {given: {detailing.A_cut: 60 mm^2, detailing.A_trim: 60 mm^2}, checks: {detailing.opening: pass}}
      - {given: {detailing.A_cut: 60 mm^2, detailing.A_trim: 59.5 mm^2}, checks: {detailing.opening: fail}}

  - clause: "5.12"
    title: {en: Meshes at the junction of web and flange, ru: Заведение сеток в узле стенки и полки}
    quantities:
      detailing.l_junction:
        title:
          en: Length of mesh past the line where the middle planes meet
          ru: Длина заведения сетки за линию пересечения срединных плоскостей
        symbol: l_j
        unit: mm
        plausible: [1, 5000]
    checks:
      detailing.junction:
        title: {en: Mesh carried past the junction, ru: Заведение сетки за узел}
        kind: requirement
        when: given(l_junction)
        require: l_junction >= max(3 * S_m, 30 mm)
    examples:
      - {given: {mesh: "12-1,2", detailing.l_junction: 36 mm}, checks: {detailing.junction: pass}}
      - {given: {mesh: "12-1,2", detailing.l_junction: 35.82 mm}, checks: {detailing.junction: fail}}
      - {given: {mesh: "8-1,2", detailing.l_junction: 30 mm}, checks: {detailing.junction: pass}}
      - {given: {mesh: "8-1,2", detailing.l_junction: 29.85 mm}, checks: {detailing.junction: fail}}

  - clause: "5.13"
    title: {en: Mesh ratio in compression, ru: Сетчатое армирование сжатых элементов}
    checks:
      detailing.compressed_ratio:
        title: {en: Mesh ratio of a compressed member, ru: Коэффициент сетчатого армирования сжатого элемента}
        kind: recommendation
        when: N_design > 0
        require: max(mu_m, mu_mfc, mu_mft) <= 1.5 %
    examples:
      - {from: wall, given: {mu_m: 1.5 %}, checks: {detailing.compressed_ratio: pass}}
      - {from: wall, given: {mu_m: 1.51 %}, checks: {detailing.compressed_ratio: fail}}
      - {from: sheet, checks: {detailing.compressed_ratio: skipped}}

  - clause: "5.14"
    title: {en: Bars in compressed members, ru: Стержни сжатых элементов}
    summary:
      en: Bars are no thicker than half the wall or 8 mm. A bar is advised where meshes are bent.
      ru: Диаметр стержней — не более половины толщины стенки и 8 мм. В перегибе сеток рекомендуется ставить стержень.
    checks:
      detailing.compressed_bars:
        title: {en: Diameter of bars in a compressed member, ru: Диаметр стержней сжатого элемента}
        kind: requirement
        when: N_design > 0 and (has_bars or prestressed)
        require: max(if(has_bars, d_bar, 0), d_p) <= min(t_least / 2, 8 mm)
    examples:
      - {from: wall, given: {A_s: 5Ø8}, checks: {detailing.compressed_bars: pass}}
      - {from: wall, given: {A_s: 5Ø8.05}, checks: {detailing.compressed_bars: fail}}
      - {from: wall, given: {A_s: 5Ø7.5, h: 15 mm}, checks: {detailing.compressed_bars: pass}}
      - {from: wall, given: {A_sp: 5Ø7.55, h: 15 mm}, checks: {detailing.compressed_bars: fail}}
      - {from: narrow_rib, checks: {detailing.compressed_bars: skipped}}

  - clause: "5.15"
    title: {en: Meshes in compressed members, ru: Сетки в сжатых элементах}
    summary:
      en: Meshes go as far from the centroid as they can, for stiffness.
      ru: Для жёсткости сетки отодвигают от центра тяжести как можно дальше.
    confirm: N_design > 0

  - clause: "5.16"
    title: {en: Bars in a stretched flange, ru: Стержни в растянутой полке}
    summary:
      en: Bars in a tension flange lie symmetrically about the vertical axis.
      ru: Стержни растянутой полки располагают симметрично относительно вертикальной оси.
    confirm: t_ft > 0 and has_bars

  - clause: "5.17"
    title: {en: Transverse reinforcement, ru: Поперечное армирование}
    summary:
      en: Transverse reinforcement is as a rule mesh with square openings.
      ru: Поперечной арматурой служат, как правило, сетки с квадратными ячейками.

  - clause: "5.18"
    title: {en: Anchorage of transverse reinforcement, ru: Анкеровка поперечной арматуры}
    summary:
      en: Transverse reinforcement is anchored in the flanges as 5.12 requires.
      ru: Поперечную арматуру анкеруют в полках по п. 5.12.
    encoded_in: [detailing.junction]

  - clause: "5.19"
    title: {en: "Folded, box and cylindrical members", ru: "Складчатые, коробчатые и цилиндрические элементы"}
    summary:
      en: Their meshes run on unbroken, bent along the lines where faces meet.
      ru: Их сетки делают неразрезными и перегибают по линиям примыкания граней.
    confirm: shape in ['folded', 'ring']

  - clause: "5.20"
    title: {en: Bars in members in bending, ru: Стержни изгибаемых элементов}
    summary:
      en: Bars must fit the wall. Those of 8 mm or more, and strands over 6 mm, go only in ribs.
      ru: Стержни должны размещаться в стенке. Стержни от 8 мм и канаты более 6 мм ставят только в рёбрах.
    checks:
      detailing.bars_in_wall:
        title: {en: Diameter of bars outside ribs, ru: Диаметр стержней вне рёбер}
        kind: requirement
        when: (is_sheet or shape == 'ring') and has_bars and N_design <= 0
        require: if(given(rebar) and rebar == 'K-7', d_bar <= 6 mm, d_bar < 8 mm)
      detailing.tendons_in_wall:
        title: {en: Diameter of tendons outside ribs, ru: Диаметр напрягаемой арматуры вне рёбер}
        kind: requirement
        when: (is_sheet or shape == 'ring') and prestressed and N_design <= 0
        require: if(rebar_p == 'K-7', d_p <= 6 mm, d_p < 8 mm)
    examples:
      - {from: sheet, given: {A_s: 5Ø7.95, rebar_p: Bp-II, A_sp: 5Ø7.95}, checks: {detailing.bars_in_wall: pass, detailing.tendons_in_wall: pass}}
      - {from: pipe, given: {A_s: 9Ø8, rebar_p: Bp-II, A_sp: 9Ø8}, checks: {detailing.bars_in_wall: fail, detailing.tendons_in_wall: fail}}
      - from: sheet
        given: {rebar: K-7, A_s: 90 mm^2, d_s: 6 mm, rebar_p: K-7, A_sp: 90 mm^2, d_sp: 6 mm}
        checks: {detailing.bars_in_wall: pass, detailing.tendons_in_wall: pass}
      - from: sheet
        given: {rebar: K-7, A_s: 90 mm^2, d_s: 6.05 mm, rebar_p: K-7, A_sp: 90 mm^2, d_sp: 6.05 mm}
        checks: {detailing.bars_in_wall: fail, detailing.tendons_in_wall: fail}
      - {from: panel, checks: {detailing.bars_in_wall: skipped, detailing.tendons_in_wall: skipped}}
      - {from: sheet, checks: {detailing.tendons_in_wall: skipped}}
      - {from: prestressed_panel, checks: {detailing.tendons_in_wall: skipped}}

  - clause: "5.21"
    title: {en: Spacing of tendons, ru: Расстояние между напрягаемой арматурой}
    checks:
      detailing.tendon_gap:
        title: {en: Clear distance between tendons, ru: Расстояние между напрягаемой арматурой в свету}
        kind: requirement
        when: prestressed
        require: s_sp - d_p >= 3 * d_p
        reading:
          status: assumed
          why:
            en: The clause does not say whether the distance is clear or between centres; the stricter is taken.
            ru: В пункте не сказано, в свету расстояние или в осях; принято более строгое.
    examples:
      - {from: prestressed_panel, given: {s_sp: 20 mm}, checks: {detailing.tendon_gap: pass}}
      - {from: prestressed_panel, given: {s_sp: 19.9 mm}, checks: {detailing.tendon_gap: fail}}

  - clause: "5.22"
    title: {en: Bars that hold the meshes, ru: Стержни-фиксаторы сеток}
    quantities:
      detailing.s_fixing:
        title: {en: Spacing of bars that also hold the meshes in place, ru: "Шаг стержней, фиксирующих положение сеток"}
        symbol: s_f
        unit: mm
        plausible: [1, 5000]
    checks:
      detailing.fixing_bars:
        title: {en: Spacing of the bars that hold the meshes, ru: Шаг стержней-фиксаторов}
        kind: requirement
        when: given(s_fixing)
        require: s_fixing <= 150 mm
        reading:
          status: restored
          why:
            en: The scan has «на более» for «не более», so the figure is an upper limit.
            ru: "В скане «на более» вместо «не более»: значение является верхним пределом."
    examples:
      - {given: {detailing.s_fixing: 150 mm}, checks: {detailing.fixing_bars: pass}}
      - {given: {detailing.s_fixing: 150.75 mm}, checks: {detailing.fixing_bars: fail}}
