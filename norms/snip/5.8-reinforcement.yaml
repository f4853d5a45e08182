# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: "Detailing: reinforcement", ru: "Конструирование: армирование"}

clauses:
  - clause: "5.8"
    title: {en: Meshes near the faces, ru: Сетки у поверхности}
    summary:
      en: Meshes lie as near the faces as cover allows, against shrinkage, and close round bars where these anchor
        themselves.
      ru: Сетки ставят как можно ближе к поверхности для восприятия усадки и вплотную к стержням в зоне их
        самоанкеровки.

  - clause: "5.9"
    title: {en: Number of meshes, ru: Число сеток}
    summary:
      en: A wall has at least two meshes, symmetric about its middle. One will do in the tension zone of a bent
        rectangle or as nominal steel. A centimetre holds no more than four.
      ru: В стенке не менее двух сеток симметрично середине. Одна допустима в растянутой зоне изгибаемого прямоугольного
        сечения или как конструктивная. На 1 см — не более четырёх.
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
        when: shape != 'rect' or axial.counts
        require: min(mesh_layers, n_fc, n_ft) >= 2
      detailing.single_mesh:
        title: {en: A single mesh in a rectangle, ru: Одна сетка в прямоугольном сечении}
        kind: recommendation
        when: shape == 'rect' and not axial.counts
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

  - clause: "5.10"
    title: {en: Bars in walls and flanges, ru: Стержни в стенках и полках}
    summary:
      en: Use many thin bars, evenly spread and at least 10 mm apart, in few classes and sizes, and fit for the way they
        are placed.
      ru: Ставят больше тонких стержней, равномерно и с зазором не менее 10 мм, немногих классов и диаметров, удобных
        для укладки.
    quantities:
      room.s_min:
        title: {en: Least clear distance between bars, ru: Наименьшее расстояние между стержнями в свету}
        symbol: s_{min}
        unit: mm
        value: 10 mm
      room.counted:
        title: {en: The number and diameter of some bars are known, ru: Известны число и диаметр стержней}
        type: bool
        value:
          given(n_s) or given(n_sc) or (given(A_s) and given(d_s)) or (given(A_sc) and given(d_sc)) or given(d_sp)
          or given(d_spc)
      room.d_flange:
        title:
          en: Diameter of a group that lies in a thin flange, outside the rib; otherwise zero
          ru: Диаметр группы, лежащей в тонкой полке вне ребра; иначе ноль
        symbol: d_f
        unit: mm
        value: if(A_g * d_g > 0 and in_flange and t_f <= t_wall_most and n_g * d_g + 2 * c_min > t, d_g, 0)
      room.spaced:
        title: {en: In a wall or flange the group keeps that distance, ru: В стенке или полке это расстояние выдержано}
        type: bool
        cases:
          - {when: A_g * d_g == 0, value: "true"}
          - {when: is_sheet or shape == 'ring', value: b / n_g >= d_g + s_min}
          - {value: d_flange == 0 or n_g <= (n_row with (gap = s_min))}
      room.loose:
        title: {en: In a rib the group has room for that distance, ru: В ребре есть место для этого расстояния}
        type: bool
        value: not deep or (deep with (gap = s_min))
    checks:
      detailing.bar_gap:
        title: {en: Clear distance between bars, ru: Расстояние между стержнями в свету}
        kind: requirement
        when: given(s_s) or given(s_sc) or given(s_sp) or room.counted
        require:
          (not given(s_s) or s_s - d_s >= room.s_min) and (not given(s_sc) or s_sc - d_sc >= room.s_min)
          and (not given(s_sp) or s_sp - d_p >= room.s_min)
          and (not room.counted
            or ( (room.spaced with (room.group = 'bottom')) and (room.spaced with (room.group = 'top'))
              and (room.spaced with (room.group = 'tendons')) and (room.spaced with (room.group = 'top_tendons'))))
      detailing.rib_gap:
        title: {en: Clear distance between the bars of a rib, ru: Расстояние между стержнями в ребре}
        kind: recommendation
        when: room.counted and not is_sheet and shape != 'ring' and A_s + A_sc > 0
        require: (room.loose with (room.group = 'bottom')) and (room.loose with (room.group = 'top'))
        say:
          en: At this depth the bars of the rib cannot lie {room.s_min} apart. They fit only if paired.
          ru: В этом положении между стержнями ребра не остаётся {room.s_min}. Они помещаются только вплотную.
    examples:
      - {given: {n_s: 2}, expect: {room.counted: true}, how: a number of bottom bars}

  - clause: "5.11"
    title: {en: Openings, ru: Отверстия}
    summary:
      en: An opening is trimmed with at least the working steel that it cuts. Edges under point loads are designed.
      ru: Отверстие окаймляют арматурой не меньше прерванной рабочей. Края под сосредоточенными нагрузками рассчитывают.
    quantities:
      detailing.A_cut:
        title: {en: Working steel that the opening cuts, ru: "Рабочая арматура, прерванная отверстием"}
        symbol: "A_{s,0}"
        unit: mm^2
      detailing.A_trim:
        title: {en: Steel added round the opening, ru: Окаймляющая арматура}
        symbol: "A_{s,ad}"
        unit: mm^2
    checks:
      detailing.opening:
        title: {en: Steel round an opening, ru: Окаймление отверстия}
        kind: requirement
        when: given(A_cut)
        require: A_cut <= A_trim
    examples:
      - {given: {detailing.A_cut: 60 mm^2, detailing.A_trim: 60 mm^2}, checks: {detailing.opening: pass}}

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

  - clause: "5.13"
    title: {en: Mesh ratio in compression, ru: Сетчатое армирование сжатых элементов}
    checks:
      detailing.compressed_ratio:
        title: {en: Mesh ratio of a compressed member, ru: Коэффициент сетчатого армирования сжатого элемента}
        kind: recommendation
        when: axial.compressed
        require: max(mu_m, mu_mfc, mu_mft) <= 1.5 %
    examples:
      - {from: wall, given: {mu_m: 1.5 %}, checks: {detailing.compressed_ratio: pass}}

  - clause: "5.14"
    title: {en: Bars in compressed members, ru: Стержни сжатых элементов}
    summary:
      en: Bars are no thicker than half the wall or 8 mm. A bar is advised where meshes are bent.
      ru: Диаметр стержней — не более половины толщины стенки и 8 мм. В перегибе сеток рекомендуется ставить стержень.
    checks:
      detailing.compressed_bars:
        title: {en: Diameter of bars in a compressed member, ru: Диаметр стержней сжатого элемента}
        kind: requirement
        when: axial.compressed and (has_bars or prestressed)
        require: max(if(has_bars, d_bar, 0), d_p) <= min(t_least / 2, 8 mm)
    examples:
      - {from: wall, given: {A_s: 5Ø8}, checks: {detailing.compressed_bars: pass}}

  - clause: "5.15"
    title: {en: Meshes in compressed members, ru: Сетки в сжатых элементах}
    summary:
      en: Meshes go as far from the centroid as they can, for stiffness.
      ru: Для жёсткости сетки отодвигают от центра тяжести как можно дальше.
    confirm: axial.compressed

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
    quantities:
      detailing.d_wall:
        title: {en: Thickest bar outside the ribs, ru: Наибольший диаметр стержней вне рёбер}
        symbol: d_s
        unit: mm
        cases:
          - {when: is_sheet or shape == 'ring', value: d_bar}
          - value:
              max(room.d_flange with (room.group = 'bottom'), room.d_flange with (room.group = 'top'),
                if(mu_s_fc + mu_s_ft > 0, room.d_spread, 0))
      detailing.d_p_wall:
        title: {en: Thickest tendon outside the ribs, ru: Наибольший диаметр напрягаемой арматуры вне рёбер}
        symbol: d_{sp}
        unit: mm
        cases:
          - {when: is_sheet or shape == 'ring', value: d_p}
          - {value: "max(room.d_flange with (room.group = 'tendons'), room.d_flange with (room.group = 'top_tendons'))"}
    checks:
      detailing.bars_in_wall:
        title: {en: Diameter of bars outside ribs, ru: Диаметр стержней вне рёбер}
        kind: requirement
        when: has_bars and not axial.compressed and d_wall > 0
        require: if(given(rebar) and rebar in ['K-7', 'K-19'], d_wall <= 6 mm, d_wall < 8 mm)
      detailing.tendons_in_wall:
        title: {en: Diameter of tendons outside ribs, ru: Диаметр напрягаемой арматуры вне рёбер}
        kind: requirement
        when: prestressed and not axial.compressed and d_p_wall > 0
        require: if(rebar_p in ['K-7', 'K-19'], d_p_wall <= 6 mm, d_p_wall < 8 mm)
    examples:
      - {from: fold, given: {mu_s: 1 %, d_s: 8 mm}, expect: {detailing.d_wall: 0 mm}, how: no bars in the flanges}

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
